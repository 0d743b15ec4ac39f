//! An independent set of G that a student builds by hand.

use super::{Finding, Verdict, those};
use crate::graph::{DuoIndex, Vertex, Vertices};
use crate::methods::{Board, Run, improving};
use crate::{Instance, Options, Progress, Solution};
use std::ops::ControlFlow::{Break, Continue};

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
        let g = improving::graph_of(self.instance, &self.vertices);
        let mut board = Board::new(self.instance, Vertices::of(self.instance).unwrap_or_default());
        // Once the set has grown, the hint is on record.
        let watcher = &mut |progress: &Progress| match progress.duos > self.chosen.len() {
            true => Break(()),
            false => Continue(()),
        };
        let run = Run::new(self.instance, &Options { budget: HINT_BUDGET, ..Options::default() });
        let run = &mut run.watched_by(watcher).recorded_on(Some(&mut board));
        improving::search(run, &self.vertices, &g, &improving::show, |search, run| {
            self.chosen.iter().for_each(|&v| search.set.insert(v));
            search.run(Options::MAX_T, run);
        });
        // The board began with nothing chosen, so its first changes are the vertices that come in.
        let Some(changes) = board.log.changes.iter().find(|changes| !changes.is_empty()) else {
            return Finding::Nothing.about(Vec::new(), Vec::new());
        };
        let add: Vec<u32> = changes.iter().map(|&(v, _)| v).collect();
        let displaced = self.in_the_way(&add);
        Finding::Right.about(add, displaced)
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
