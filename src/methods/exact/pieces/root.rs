//! Settles the prices of the whole lattice, from which every search and hunt starts.

use super::Board;
use super::lattice::{Arc, Lattice};
use super::market::Market;
use super::prices::BestPaths;
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, MARGIN, Run};
use std::ops::ControlFlow::Continue;

/// The heat at the start, without long blocks and with them.
const HEAT: [f64; 2] = [0.2, 0.1];

pub struct Root {
    /// The arcs that a better answer may use.
    pub arcs: Lists<Arc>,
    pub market: Market,
    /// The best paths under the market's prices.
    paths: BestPaths,
    /// The rounds of work, and the least bound that they gave.
    rounds: u32,
    pub bound: f64,
    /// A moving average of how much a round lowers the bound.
    pace: f64,
}

impl Root {
    pub fn new(lattice: &Lattice) -> Self {
        Self {
            arcs: lattice.arcs.clone(),
            market: Market::new(lattice, HEAT[usize::from(lattice.has_long_blocks)]),
            paths: BestPaths::new(lattice),
            rounds: 0,
            bound: f64::INFINITY,
            pace: 0.0,
        }
    }

    /// Whether the bound now falls only slowly.
    pub fn is_settled(&self) -> bool {
        self.rounds >= 10 && self.pace < 0.005
    }

    /// Whether the prices have not moved yet.
    pub fn is_fresh(&self) -> bool {
        self.rounds == 0
    }

    /// Moves the prices a little, and offers their best path now and then.
    pub fn tighten(&mut self, board: &mut Board, run: &mut Run) -> Flow {
        let Self { arcs, market, paths, .. } = self;
        let (worth, goal) = (&board.lattice.worth, (board.best.len() + 1) as f64 - MARGIN);
        // Where the blocks are long, no prices at all may be the best.
        if self.bound < f64::INFINITY {
            paths.odds(arcs, worth, &market.prices, market.heat, &mut market.odds, run)?;
            market.trade(arcs, run)?;
            self.rounds += 1;
            market.heat *= 1.0 - 3.0 / f64::from(9 + self.rounds);
        }
        let bound = paths.find(arcs, worth, &market.prices, run)?;
        let gain = if self.rounds <= 1 { 0.0 } else { (self.bound - bound).max(0.0) };
        self.pace += 0.1 * (gain - self.pace);
        self.bound = self.bound.min(bound);
        if bound < goal {
            return Continue(());
        }
        paths.discard(arcs, worth, &market.prices, goal, run)?;
        if self.is_settled() || self.rounds < 8 || self.rounds.is_multiple_of(4) {
            board.offer(&self.paths.path, run)?;
        }
        Continue(())
    }
}
