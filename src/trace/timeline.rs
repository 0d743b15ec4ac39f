//! A recording turned inside out: for each vertex, when it changes. The mark of any vertex at any
//! step is then one short search, so jumping costs no more than stepping.

use super::Recording;
use crate::graph::{Graph, Lists};
use crate::methods::Mark;
use rustc_hash::FxHashSet;

pub(crate) struct Timeline {
    /// For each vertex, `step << 3 | mark` whenever it changes. It starts open.
    pub changes: Lists,
    /// G, and the edges that contraction adds.
    pub graph: Graph,
    /// For each entry of `graph`'s lists, how many series must be contracted for that edge to exist.
    pub needs: Vec<u32>,
    /// After each step: the current graph's vertices and maximum degree, the duos so far, and the
    /// series that are contracted.
    pub counts: Vec<[u32; 4]>,
}

impl Timeline {
    pub fn new(Recording { graph, log, outcome, .. }: &Recording) -> Self {
        // Two series can add the same edge, which then belongs to the first.
        let (mut new_edges, mut seen) = (Lists::default(), FxHashSet::default());
        for edges in log.new_edges.iter() {
            new_edges.push(edges.iter().copied().filter(|&edge| seen.insert(edge)));
        }
        let mut census = Census::new(graph, &new_edges);
        let mut counts = Vec::with_capacity(log.events.len());
        for (changes, &contracted) in log.changes.iter().zip(&log.contracted) {
            changes.iter().for_each(|&(v, mark)| census.mark(v, mark));
            census.contract_to(contracted);
            counts.push(census.counts());
        }
        // Completing the matching can keep further duos.
        if let Some([_, _, duos, _]) = counts.last_mut() {
            *duos = outcome.solution.duos as u32;
        }
        let changes = (0..log.changes.len() as u32).flat_map(|step| {
            log.changes[step].iter().map(move |&(v, mark)| (v, step << 3 | mark as u32))
        });
        let Census { graph, needs, .. } = census;
        Self { changes: Lists::grouped(graph.len(), changes), graph, needs, counts }
    }

    /// Whether `v` has this mark after `step`.
    pub fn is(&self, v: u32, mark: Mark, step: usize) -> bool {
        let last = self.changes[v].iter().rfind(|&&change| (change >> 3) as usize <= step);
        last.map_or(Mark::Open as u32, |change| change & 7) == mark as u32
    }
}

/// The counts of the current graph, kept up to date as marks change and series come and go.
struct Census<'e> {
    graph: Graph,
    needs: Vec<u32>,
    new_edges: &'e Lists<[u32; 2]>,
    contracted: u32,
    marks: Vec<Mark>,
    /// How many vertices have each mark.
    marked: [u32; 5],
    /// For every vertex, its neighbours in the current graph.
    degrees: Vec<u32>,
    /// How many vertices of the current graph have each degree.
    histogram: Vec<u32>,
}

fn is_in_graph(mark: Mark) -> bool {
    matches!(mark, Mark::Open | Mark::Chosen)
}

/// The timeline's `graph` and `needs`. A vertex lists its smaller neighbours in ascending order,
/// then its larger ones, and then those that it gains.
fn with_new_edges(g: &Graph, new_edges: &Lists<[u32; 2]>) -> (Graph, Vec<u32>) {
    let ends = (0..new_edges.len() as u32).flat_map(|series| {
        let both = move |&[u, v]: &[u32; 2]| [(u, (v, series + 1)), (v, (u, series + 1))];
        new_edges[series].iter().flat_map(both)
    });
    let gained = Lists::grouped(g.len(), ends);
    let (mut lists, mut needs) = (Lists::default(), Vec::new());
    for v in g.vertices() {
        let start = needs.len();
        lists.push(g.neighbours(v).iter().copied().chain(gained[v].iter().map(|&(w, _)| w)));
        lists.items[start..][..g.degree(v)].sort_by_key(|&w| w.min(v));
        needs.resize(start + g.degree(v), 0);
        needs.extend(gained[v].iter().map(|&(_, series)| series));
    }
    (Graph(lists), needs)
}

impl<'e> Census<'e> {
    fn new(g: &Graph, new_edges: &'e Lists<[u32; 2]>) -> Self {
        let (graph, needs) = with_new_edges(g, new_edges);
        let degrees: Vec<u32> = g.vertices().map(|v| g.degree(v) as u32).collect();
        let mut histogram = vec![0; graph.max_degree() + 1];
        degrees.iter().for_each(|&degree| histogram[degree as usize] += 1);
        let (marks, marked) = (vec![Mark::Open; g.len()], [g.len() as u32, 0, 0, 0, 0]);
        Self { graph, needs, new_edges, contracted: 0, marks, marked, degrees, histogram }
    }

    fn mark(&mut self, v: u32, mark: Mark) {
        let old = std::mem::replace(&mut self.marks[v as usize], mark);
        self.marked[old as usize] -= 1;
        self.marked[mark as usize] += 1;
        let change = i32::from(is_in_graph(mark)) - i32::from(is_in_graph(old));
        if change == 0 {
            return;
        }
        let alike = &mut self.histogram[self.degrees[v as usize] as usize];
        *alike = alike.wrapping_add_signed(change);
        for at in self.graph.0.range(v) {
            if self.needs[at] <= self.contracted {
                self.change_degree(self.graph.0.items[at], change);
            }
        }
    }

    /// A step contracts or gives back one series at most.
    fn contract_to(&mut self, contracted: u32) {
        let before = std::mem::replace(&mut self.contracted, contracted);
        if contracted == before {
            return;
        }
        let new_edges = &self.new_edges[contracted.min(before)];
        for [u, v] in new_edges.iter().flat_map(|&[u, v]| [[u, v], [v, u]]) {
            if is_in_graph(self.marks[u as usize]) {
                self.change_degree(v, contracted as i32 - before as i32);
            }
        }
    }

    fn change_degree(&mut self, v: u32, change: i32) {
        let counted = u32::from(is_in_graph(self.marks[v as usize]));
        let degree = &mut self.degrees[v as usize];
        self.histogram[*degree as usize] -= counted;
        *degree = degree.wrapping_add_signed(change);
        self.histogram[*degree as usize] += counted;
    }

    /// Half of the vertices of a contracted series will be chosen.
    fn counts(&self) -> [u32; 4] {
        let [open, folded, taken, _, chosen] = self.marked;
        let max_degree = self.histogram.iter().rposition(|&count| count > 0).unwrap_or(0);
        [open + chosen, max_degree as u32, chosen + taken + folded / 2, self.contracted]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::{Family, generate};
    use crate::trace::record;
    use crate::{Method, Options};
    use std::ops::ControlFlow::Continue;

    #[test]
    fn counts_agree_with_a_recount_at_every_step() {
        let methods = Method::ALL.iter().flat_map(|&method| [method, Method::Approx]).cycle();
        for (method, seed) in methods.zip(0..300) {
            let family = [Family::Mixed, Family::Knot, Family::Dna][seed as usize % 3];
            let instance = generate(family, 8 + seed as usize % 31, seed);
            let options = Options { budget: 0.001, t: 1 + seed as u32 % 5, ..Options::of(method) };
            let Ok(run) = record(&instance, &options, &mut |_| Continue(())) else { continue };
            let timeline = Timeline::new(&run);
            let Timeline { graph, needs, counts, .. } = &timeline;
            for (step, counts) in counts[..counts.len() - 1].iter().enumerate() {
                let count = |mark| graph.vertices().filter(|&v| timeline.is(v, mark, step)).count();
                let present = |&v: &u32| {
                    timeline.is(v, Mark::Open, step) || timeline.is(v, Mark::Chosen, step)
                };
                let exists = |&at: &usize| needs[at] <= counts[3] && present(&graph.0.items[at]);
                let degree = |v| graph.0.range(v).filter(exists).count();
                let recount = [
                    graph.vertices().filter(present).count(),
                    graph.vertices().filter(present).map(degree).max().unwrap_or(0),
                    count(Mark::Chosen) + count(Mark::Taken) + count(Mark::Folded) / 2,
                ];
                assert_eq!(counts.map(|count| count as usize)[..3], recount, "{method:?}");
                assert_eq!(counts[3] == 0, count(Mark::Folded) == 0, "{method:?}");
            }
        }
    }
}
