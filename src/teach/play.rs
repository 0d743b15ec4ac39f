//! An independent set of G that a student builds by hand.

use super::{Finding, Verdict, those};
use crate::event::{Event, Recorder};
use crate::graph::{DuoIndex, Subgraph, Vertex, conflict_graph};
use crate::search::{IndependentSet, LocalSearch, Meter};
use crate::{Instance, Options, Solution};
use std::ops::ControlFlow;

/// A hint's share of the standard allowance of work.
const HINT_BUDGET: f64 = 0.2;

pub(crate) struct Game<'i> {
    instance: &'i Instance,
    vertices: Vec<Vertex>,
    chosen: Vec<u32>,
    bound: usize,
}

impl<'i> Game<'i> {
    /// `None` if G is too large to build, or if `chosen` is not an independent set of it.
    pub fn new(instance: &'i Instance, chosen: &[u32]) -> Option<Self> {
        let index = DuoIndex::new(instance);
        let vertices = index.buildable().then(|| index.vertices())?;
        // For each string, the letter that each position is matched with.
        let mut partners = [instance.a.len(), instance.b.len()].map(|n| vec![u32::MAX; n]);
        let mut seen = vec![false; vertices.len()];
        for &v in chosen {
            let edges = vertices.get(v as usize)?.edges(instance);
            for (side, from, to) in edges.into_iter().flat_map(|(i, j)| [(0, i, j), (1, j, i)]) {
                let before = std::mem::replace(&mut partners[side][from as usize], to);
                (before == u32::MAX || before == to).then_some(())?;
            }
            (!std::mem::replace(&mut seen[v as usize], true)).then_some(())?;
        }
        Some(Self { instance, vertices, chosen: chosen.to_vec(), bound: index.counting_bound() })
    }

    /// Whether `v` can be chosen as well; if not, the chosen vertices in its way.
    pub fn add(&self, v: u32) -> Verdict {
        if v as usize >= self.vertices.len() || self.chosen.contains(&v) {
            return Finding::Unavailable.about(vec![v], Vec::new());
        }
        let rivals = self.in_the_way(&[v]);
        (if rivals.is_empty() { Finding::Right } else { Finding::Clash }).about(vec![v], rivals)
    }

    /// The first thing that local improvement would do from here: a smallest improvement, unless
    /// a complement step comes first. `Nothing` doesn't prove that the set is optimal.
    pub fn hint(&self) -> Verdict {
        let graph = conflict_graph(self.instance, &self.vertices);
        let g = Subgraph { names: graph.vertices().collect(), graph };
        let mut search = LocalSearch::new(&g);
        self.chosen.iter().for_each(|&v| search.set.insert(v));
        // Once the set has grown, the hint is on record.
        let mut report = |set: &IndependentSet, _| match set.len() > self.chosen.len() {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        };
        let mut meter = Meter::new(&g.graph, HINT_BUDGET, &mut report);
        let mut recorder = Recorder(Some(Vec::new()));
        search.run(Options::MAX_T, &mut meter, &mut recorder);
        for event in recorder.0.unwrap_or_default() {
            if let Event::Improve { add, .. } | Event::Complement { best: add, wins: true, .. } =
                event
            {
                let displaced = self.in_the_way(&add);
                return Finding::Right.about(add, displaced);
            }
        }
        Finding::Nothing.about(Vec::new(), Vec::new())
    }

    /// The set as a whole matching, with the letters that it leaves free matched too.
    pub fn completed(&self) -> Solution {
        let kept: Vec<Vertex> = self.chosen.iter().map(|&v| self.vertices[v as usize]).collect();
        Solution::new(self.instance, &kept, self.bound)
    }

    fn in_the_way(&self, newcomers: &[u32]) -> Vec<u32> {
        let at = |v: u32| self.vertices[v as usize];
        let mut blocks = vec![false; self.vertices.len()];
        for &w in &self.chosen {
            blocks[w as usize] = newcomers.iter().any(|&v| at(v).conflicts(at(w), self.instance));
        }
        those(blocks.len(), &|w| blocks[w as usize])
    }
}
