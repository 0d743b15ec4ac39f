//! A trace turned inside out: for each vertex, when it changes. The state of any vertex at any step
//! is then one short search, so jumping costs no more than stepping.

use super::{Event, Trace};
use crate::Instance;
use crate::graph::{Graph, Lists, Vertex, conflict_graph};
use rustc_hash::FxHashSet;

/// What has become of a vertex. www/run/run.js has the same numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum State {
    Open = 0,
    /// Set aside with its series.
    Folded = 1,
    /// Chosen as a singleton or a leaf, and out of the graph.
    Taken = 2,
    /// A leaf's neighbour, and out of the graph.
    Struck = 3,
    Chosen = 4,
}

pub(crate) struct Timeline {
    /// For each vertex, `step << 3 | state` whenever it changes. It starts open.
    pub changes: Lists,
    /// G, and the edges that contraction adds.
    pub graph: Graph,
    /// For each entry of `graph`'s lists, how many series must be folded for that edge to exist.
    pub needs: Vec<u32>,
    /// After each step: the current graph's vertices and maximum degree, the duos so far, and the
    /// series that are folded.
    pub counts: Vec<[u32; 4]>,
}

impl Timeline {
    pub fn new(instance: &Instance, trace: &Trace) -> Self {
        let (graph, needs) = with_new_edges(instance, trace);
        let mut replay = Replay::new(&graph, &needs);
        let mut counts: Vec<[u32; 4]> = Vec::with_capacity(trace.events.len());
        let whole = [graph.len() as u32, replay.max_degree()];
        let mut reassembling = false;
        for (event, step) in trace.events.iter().zip(0..) {
            replay.step = step;
            replay.apply(event);
            reassembling |= matches!(event, Event::Union { .. });
            let [vertices, degree] =
                if reassembling { whole } else { [replay.left, replay.max_degree()] };
            let duos =
                if *event == Event::Result { trace.solution.duos as u32 } else { replay.duos };
            counts.push([vertices, degree, duos, replay.folded]);
        }
        let changes = Lists::grouped(graph.len(), replay.changes.iter().copied());
        Self { changes, graph, needs, counts }
    }
}

fn with_new_edges(instance: &Instance, trace: &Trace) -> (Graph, Vec<u32>) {
    let vertices: Vec<Vertex> =
        trace.vertices.iter().map(|&[i, j]| Vertex { i: i - 1, j: j - 1 }).collect();
    let mut edges: Vec<_> =
        conflict_graph(instance, &vertices).edges().map(|(u, v)| (u, v, 0)).collect();
    let contractions = trace.events.iter().filter_map(|event| match event {
        Event::Contract { new_edges, .. } => Some(new_edges),
        _ => None,
    });
    let mut seen = FxHashSet::default();
    for (new_edges, needs) in contractions.zip(1..) {
        edges.extend(
            new_edges.iter().filter(|&edge| seen.insert(edge)).map(|&[u, v]| (u, v, needs)),
        );
    }
    let ends = edges.iter().flat_map(|&(u, v, needs)| [(u, (v, needs)), (v, (u, needs))]);
    let Lists { offsets, items } = Lists::grouped(vertices.len(), ends);
    let (items, needs) = items.into_iter().unzip();
    (Graph(Lists { offsets, items }), needs)
}

struct Replay<'g> {
    graph: &'g Graph,
    needs: &'g [u32],
    step: u32,
    states: Vec<State>,
    changes: Vec<(u32, u32)>,
    degrees: Vec<u32>,
    /// How many vertices of the current graph have each degree. It never ends in a zero.
    histogram: Vec<u32>,
    left: u32,
    duos: u32,
    folded: u32,
}

impl<'g> Replay<'g> {
    fn new(graph: &'g Graph, needs: &'g [u32]) -> Self {
        let mut replay = Self {
            graph,
            needs,
            step: 0,
            states: vec![State::Open; graph.len()],
            changes: Vec::new(),
            degrees: vec![0; graph.len()],
            histogram: Vec::new(),
            left: graph.len() as u32,
            duos: 0,
            folded: 0,
        };
        for v in graph.vertices() {
            replay.enter(v, replay.neighbours(v).len() as u32);
        }
        replay
    }

    fn apply(&mut self, event: &Event) {
        match event {
            Event::Contract { straight, crossed, new_edges, .. } => {
                straight.iter().chain(crossed).for_each(|&v| self.remove(v, State::Folded));
                self.folded += 1;
                self.duos += straight.len() as u32;
                for &v in new_edges.as_flattened() {
                    self.recount(v);
                }
            }
            Event::RuledOut { vertices, .. } => {
                vertices.iter().for_each(|&v| self.remove(v, State::Struck));
            }
            Event::Singletons { vertices, .. } => vertices.iter().for_each(|&v| self.take(v)),
            Event::Leaf { leaf, neighbour, shared, .. } => {
                self.take(*leaf);
                if !shared {
                    self.remove(*neighbour, State::Struck);
                }
            }
            Event::Improve { add, remove } => {
                self.set_all(remove, State::Open);
                self.set_all(add, State::Chosen);
                self.duos += 1;
            }
            Event::Complement { best, size, wins: true, .. } => {
                self.replace(State::Chosen, State::Open);
                self.set_all(best, State::Chosen);
                self.duos += (best.len() - size) as u32;
            }
            Event::Union { .. } => {
                self.replace(State::Taken, State::Chosen);
                self.replace(State::Struck, State::Open);
            }
            Event::Expand { vertices, .. } => {
                self.set_all(vertices, State::Chosen);
                // The other half of the series: each of its vertices is next to a chosen one.
                for &w in vertices.iter().flat_map(|&v| self.graph.neighbours(v)) {
                    if self.states[w as usize] == State::Folded {
                        self.set_all(&[w], State::Open);
                    }
                }
                self.folded -= 1;
            }
            _ => {}
        }
    }

    fn set_all(&mut self, vertices: &[u32], state: State) {
        for &v in vertices {
            self.states[v as usize] = state;
            self.changes.push((v, self.step << 3 | state as u32));
        }
    }

    fn replace(&mut self, old: State, new: State) {
        let vertices: Vec<u32> =
            self.graph.vertices().filter(|&v| self.states[v as usize] == old).collect();
        self.set_all(&vertices, new);
    }

    fn take(&mut self, v: u32) {
        self.remove(v, State::Taken);
        self.duos += 1;
    }

    fn remove(&mut self, v: u32, state: State) {
        self.set_all(&[v], state);
        self.leave(v);
        self.left -= 1;
        for w in self.neighbours(v) {
            self.leave(w);
            self.enter(w, self.degrees[w as usize] - 1);
        }
    }

    fn recount(&mut self, v: u32) {
        self.leave(v);
        self.enter(v, self.neighbours(v).len() as u32);
    }

    /// The neighbours of `v` in the current graph.
    fn neighbours(&self, v: u32) -> Vec<u32> {
        let edges = self.graph.neighbours(v).iter().zip(&self.needs[self.graph.0.range(v)]);
        let present = edges
            .filter(|&(&w, &needs)| needs <= self.folded && self.states[w as usize] == State::Open);
        present.map(|(&w, _)| w).collect()
    }

    fn enter(&mut self, v: u32, degree: u32) {
        self.degrees[v as usize] = degree;
        self.histogram.resize(self.histogram.len().max(degree as usize + 1), 0);
        self.histogram[degree as usize] += 1;
    }

    fn leave(&mut self, v: u32) {
        self.histogram[self.degrees[v as usize] as usize] -= 1;
        while self.histogram.last() == Some(&0) {
            self.histogram.pop();
        }
    }

    fn max_degree(&self) -> u32 {
        self.histogram.len().saturating_sub(1) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::{Family, generate};
    use crate::trace::trace;

    fn state(timeline: &Timeline, v: u32, step: usize) -> u32 {
        timeline.changes[v]
            .iter()
            .rfind(|&&change| change >> 3 <= step as u32)
            .map_or(0, |change| change & 7)
    }

    #[test]
    fn counts_agree_with_a_recount_at_every_step() {
        for (family, seed) in
            [Family::Mixed, Family::Knot, Family::Dna].into_iter().cycle().zip(0..150)
        {
            let options = crate::Options { t: 1 + seed as u32 % 2, ..Default::default() };
            let instance = generate(family, 10 + seed as usize % 30, seed);
            let run = trace(&instance, &options);
            let timeline = Timeline::new(&instance, &run);
            let graph = &timeline.graph;
            let union =
                run.events.iter().position(|event| matches!(event, Event::Union { .. })).unwrap();
            for (step, &[vertices, degree, duos, folded]) in timeline.counts.iter().enumerate() {
                let count = |wanted: State| {
                    graph.vertices().filter(|&v| state(&timeline, v, step) == wanted as u32).count()
                        as u32
                };
                assert_eq!(
                    duos,
                    count(State::Chosen) + count(State::Taken) + count(State::Folded) / 2
                );
                let present = |v: u32| {
                    [State::Open as u32, State::Chosen as u32].contains(&state(&timeline, v, step))
                };
                let degree_of = |v: u32| {
                    graph
                        .0
                        .range(v)
                        .filter(|&at| timeline.needs[at] <= folded && present(graph.0.items[at]))
                        .count() as u32
                };
                if step < union || folded == 0 {
                    assert_eq!(vertices, count(State::Open) + count(State::Chosen));
                    assert_eq!(
                        degree,
                        graph.vertices().filter(|&v| present(v)).map(degree_of).max().unwrap_or(0)
                    );
                }
            }
        }
    }
}
