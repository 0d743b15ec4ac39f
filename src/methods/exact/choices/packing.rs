//! The bound from odd cycles, as a linear programme that is solved roughly but bounded truly.
//!
//! Around a cycle, the wishes cannot all end in states whose parity is wrong. So each such cycle is
//! a clause: one of its literals ("this wish is broken", "this wish holds") is true. Any shares ≥ 0
//! given to the clauses yield a lower bound on the broken weight. Coordinate ascent on an augmented
//! Lagrangian finds good shares, and with them how far each wish is broken in the relaxation.

use super::signed::Signed;
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// Twice the number of a wish says that it is broken; one more, that it holds.
pub type Literal = u32;

/// A level that no share can move back into 0..1.
const PINNED: f64 = 1e9;
/// How far a level moves for each unit of its wish's price. Shares are stored times this.
const STRIDE: f64 = 3.0;
/// The passes over the clauses for each such move.
const SWEEPS: u32 = 3;

#[derive(Clone)]
pub struct Packing {
    clauses: Lists<Literal>,
    shares: Vec<f64>,
    /// For each literal, its truth in the relaxation, before clamping to 0..1.
    levels: Vec<f64>,
    /// For each wish, what breaking it costs beyond the shares of its clauses.
    prices: Vec<f64>,
    /// For each wish, whether it is broken, if that is decided.
    fixed: Vec<Option<bool>>,
}

/// From -1 at level 0 and below to 1 at level 1 and above. Comparisons would be branches in wasm.
fn lean(level: f64) -> f64 {
    level.abs() - (level - 1.0).abs()
}

fn clamp(level: f64) -> f64 {
    0.5 + 0.5 * lean(level)
}

impl Packing {
    pub fn new(graph: &Signed) -> Self {
        Self {
            clauses: Lists::default(),
            shares: Vec::new(),
            levels: graph.wishes.iter().flat_map(|_| [0.0, 1.0]).collect(),
            prices: graph.wishes.iter().map(|wish| f64::from(wish.weight.abs())).collect(),
            fixed: vec![None; graph.wishes.len()],
        }
    }

    pub fn bytes(&self) -> usize {
        4 * self.clauses.items.len() + 12 * self.shares.len() + 25 * self.fixed.len()
    }

    /// Whether the clauses are as large in all as they may get.
    pub fn is_full(&self) -> bool {
        self.clauses.items.len() > 2_000_000 + 16 * self.fixed.len()
    }

    pub fn truth(&self, literal: Literal) -> f64 {
        clamp(self.levels[literal as usize])
    }

    pub fn is_open(&self, wish: u32) -> bool {
        self.fixed[wish as usize].is_none()
    }

    pub fn fix(&mut self, wish: u32, broken: bool) {
        self.fixed[wish as usize] = Some(broken);
        self.set_level(wish as usize, if broken { PINNED } else { -PINNED });
    }

    fn set_level(&mut self, wish: usize, level: f64) {
        self.levels[2 * wish..][..2].copy_from_slice(&[level, 1.0 - level]);
    }

    /// Adds a clause, and gives it a first share so that it is less likely to be found again.
    pub fn add(&mut self, clause: &[Literal]) {
        self.clauses.push(clause.iter().copied());
        self.shares.push(0.0);
        self.adjust(self.shares.len() - 1);
    }

    /// Moves a clause's share to where the clause just holds, or to 0. Returns its length.
    #[inline(always)]
    fn adjust(&mut self, clause: usize) -> usize {
        let literals = &self.clauses[clause as u32];
        let leans: f64 = literals.iter().map(|&l| lean(self.levels[l as usize])).sum();
        let wanted = (1.0 - 0.5 * leans) / f64::from(literals.len() as i32) - 0.5;
        let share = &mut self.shares[clause];
        let change = if wanted > -*share { wanted } else { -*share };
        if change != 0.0 {
            *share += change;
            for &literal in literals {
                let level = self.levels[literal as usize] + change;
                self.levels[literal as usize] = level;
                self.levels[literal as usize ^ 1] = 1.0 - level;
            }
        }
        literals.len()
    }

    /// Improves the shares, and returns a lower bound on the broken weight.
    pub fn improve(&mut self, graph: &Signed, run: &mut Run) -> Flow<f64> {
        for _ in 0..SWEEPS {
            for clause in 0..self.shares.len() {
                let length = self.adjust(clause);
                run.spend(8 + 2 * length)?;
            }
        }
        for (price, wish) in self.prices.iter_mut().zip(&graph.wishes) {
            *price = f64::from(wish.weight.abs());
        }
        let mut bound = 0.0;
        for (literals, &share) in self.clauses.iter().zip(&self.shares).filter(|(_, s)| **s > 0.0) {
            run.spend(8 + literals.len())?;
            let share = share / STRIDE;
            let mut holding = 0;
            for &literal in literals {
                self.prices[literal as usize / 2] += [-share, share][literal as usize % 2];
                holding += literal % 2;
            }
            bound += share * (1.0 - f64::from(holding));
        }
        for wish in 0..self.prices.len() {
            run.spend(3)?;
            let price = self.prices[wish];
            if self.fixed[wish].unwrap_or(price < 0.0) {
                bound += price;
            }
            if self.fixed[wish].is_none() {
                self.set_level(wish, clamp(self.levels[2 * wish]) - STRIDE * price);
            }
        }
        Continue(bound)
    }

    /// Fixes each wish whose other state would raise the last bound by more than `slack`.
    pub fn fix_beyond(&mut self, slack: f64) {
        for wish in 0..self.prices.len() {
            if self.prices[wish].abs() > slack && self.fixed[wish].is_none() {
                self.fix(wish as u32, self.prices[wish] < 0.0);
            }
        }
    }

    /// Forgets the clauses that have no share and are well satisfied.
    pub fn prune(&mut self, run: &mut Run) -> Flow {
        let (mut clauses, mut shares) = (Lists::default(), Vec::with_capacity(self.shares.len()));
        clauses.items.reserve(self.clauses.items.len());
        let spare = if self.is_full() { 0.0 } else { 1.3 };
        for (literals, &share) in self.clauses.iter().zip(&self.shares) {
            run.spend(8 + literals.len())?;
            if share > 0.0 || literals.iter().map(|&l| self.truth(l)).sum::<f64>() < spare {
                clauses.push(literals.iter().copied());
                shares.push(share);
            }
        }
        (self.clauses, self.shares) = (clauses, shares);
        Continue(())
    }

    /// Each clause, with its share.
    pub fn clauses(&self) -> impl Iterator<Item = (&[Literal], f64)> {
        self.clauses.iter().zip(self.shares.iter().copied())
    }
}
