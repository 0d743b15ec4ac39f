//! One attempt at a better answer: belief propagation, and then branch and bound among the arcs
//! that it hesitated over. Those searches take in more and more arcs while their allowance lasts.
//! In a large lattice they would get nowhere, and are left out.

use super::beliefs::Beliefs;
use super::branch::{Cutting, Node};
use super::market::Prices;
use crate::methods::exact::run::{Flow, Run};
use crate::methods::exact::search::{Problem, Search};
use std::ops::ControlFlow::Continue;

/// How far into the propagation an arc must have contended, for each of the searches.
const STAGES: [f32; 6] = [0.7, 0.4, 0.25, 0.15, 0.08, 0.03];
/// The heat at which they start.
const HEAT: f64 = 0.05;

pub struct Hunt {
    beliefs: Beliefs,
    /// The searches begun. None are while the propagation runs.
    stages: usize,
    search: Option<Search<Cutting>>,
    /// The work that the searches may do, which is as much as the propagation has done.
    allowance: i64,
    /// The bytes for copies of nodes.
    memory: usize,
}

impl Hunt {
    pub fn new(beliefs: Beliefs, memory: usize) -> Self {
        Self { beliefs, stages: 0, search: None, allowance: 0, memory }
    }

    /// Does a little work, from the root's prices. Returns whether the hunt is over.
    pub fn step(&mut self, cutting: &mut Cutting, prices: &Prices, run: &mut Run) -> Flow<bool> {
        let start = run.work();
        if let Some(search) = &mut self.search {
            search.step(cutting, run)?;
            self.allowance -= (run.work() - start) as i64;
            if self.allowance < 0 || search.bound > cutting.best() {
                return Continue(self.allowance < 0);
            }
        } else {
            let is_over = self.beliefs.step(&mut cutting.board, run)?;
            self.allowance += (run.work() - start) as i64 * 3 / 2;
            if !is_over || cutting.board.lattice.is_large() {
                return Continue(is_over);
            }
        }
        let Some(&progress) = STAGES.get(self.stages) else { return Continue(true) };
        self.stages += 1;
        let arcs = self.beliefs.contenders(progress, &cutting.board.lattice.worth, run)?;
        let mut prices = prices.clone();
        prices.reheat(HEAT);
        // One duo more will do: the next search includes this one, and asks for another.
        let mut search = Search::new(Node::within(arcs, prices), cutting.best() + 1);
        search.memory = self.memory;
        self.search = Some(search);
        Continue(false)
    }
}
