//! Local improvement for independent sets, after Berman and Fürer (1994) and Berman and Fujito
//! (1999). It is a reconstruction: see docs/algorithm.md. It knows graphs, not strings.

mod complement;
mod improve;
mod set;

pub(crate) use set::IndependentSet;

use crate::event::Event;
use crate::graph::Subgraph;
use improve::Finder;
use std::collections::VecDeque;

/// Whoever runs a search: it pays for the work, and hears of each step.
pub(crate) trait Observer {
    /// Counts neighbours looked at while `set` is the best so far. Returns whether work may go on.
    fn spend(&mut self, neighbours: usize, set: &IndependentSet) -> bool;

    fn has_budget(&self) -> bool;

    /// The event is made only if it is wanted.
    fn record(&mut self, event: impl FnOnce() -> Event);
}

/// A set that only grows, and the places where it might.
pub(crate) struct LocalSearch<'g> {
    pub set: IndependentSet<'g>,
    subgraph: &'g Subgraph,
    finder: Finder,
    /// Every connected improvement of size ≤ s + 1 contains a vertex of `queues[s]`.
    queues: Vec<VecDeque<u32>>,
    /// For each vertex, one bit for each queue that holds it.
    queued: Vec<u16>,
}

impl<'g> LocalSearch<'g> {
    /// Starts from the empty set.
    pub fn new(subgraph: &'g Subgraph) -> Self {
        let graph = &subgraph.graph;
        let (set, finder) = (IndependentSet::new(graph), Finder::new(graph));
        Self { set, subgraph, finder, queues: Vec::new(), queued: vec![0; graph.len()] }
    }

    /// Applies improvements of size ≤ `t` and complement steps until neither helps.
    pub fn run(&mut self, t: u32, observer: &mut impl Observer) {
        self.settle(t, observer);
        while self.complement(observer) {
            self.settle(t, observer);
        }
    }

    /// Applies improvements of size ≤ `t` until none is left.
    pub fn settle(&mut self, t: u32, observer: &mut impl Observer) {
        while self.queues.len() < t as usize {
            let bit = 1 << self.queues.len();
            self.queued.iter_mut().for_each(|bits| *bits |= bit);
            self.queues.push(self.subgraph.graph.vertices().collect());
        }
        let finished = self.improve(observer);
        observer.record(|| Event::Settled { t, size: self.set.len(), finished });
    }

    /// Smallest improvements first. Free vertices are added even when the budget is spent, so the
    /// set always ends maximal. Returns whether the search was complete.
    fn improve(&mut self, observer: &mut impl Observer) -> bool {
        while let Some(level) = self.queues.iter().position(|queue| !queue.is_empty()) {
            let root = self.queues[level].pop_front().expect("the queue is not empty");
            self.queued[root as usize] &= !(1 << level);
            if let Some((add, remove)) = self.finder.find(&self.set, root, level + 1, observer) {
                observer.record(|| Event::Improve {
                    add: self.subgraph.named(add.iter().copied()),
                    remove: self.subgraph.named(remove.iter().copied()),
                });
                self.exchange(&add, &remove);
            } else if level > 0 && !observer.has_budget() {
                return false;
            }
        }
        true
    }

    /// Returns whether the set was replaced.
    fn complement(&mut self, observer: &mut impl Observer) -> bool {
        let Some((candidates, best)) = complement::solve(&self.set) else { return false };
        let (size, wins) = (self.set.len(), best.len() > self.set.len());
        observer.record(|| Event::Complement {
            candidates: self.subgraph.named(candidates),
            best: self.subgraph.named(best.iter().copied()),
            size,
            wins,
        });
        if wins {
            self.exchange(&best, &self.set.members().collect::<Vec<_>>());
        }
        wins
    }

    /// A new improvement must contain a vertex that left the set or lost a neighbour in it.
    pub fn exchange(&mut self, add: &[u32], remove: &[u32]) {
        remove.iter().for_each(|&v| self.set.remove(v));
        add.iter().for_each(|&v| self.set.insert(v));
        for v in remove {
            for &w in self.subgraph.graph.neighbours(*v).iter().chain([v]) {
                let bits =
                    std::mem::replace(&mut self.queued[w as usize], (1 << self.queues.len()) - 1);
                for (level, queue) in self.queues.iter_mut().enumerate() {
                    if bits >> level & 1 == 0 {
                        queue.push_back(w);
                    }
                }
            }
        }
    }
}
