//! Simulated annealing on the choices: 64 runs at once, one in each bit of a word.

use super::signed::{Best, Signed};
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;

/// The fourth root of the chance to accept the loss of one duo, at the start and at the end. The
/// start is about where a random graph of degree 4 begins to freeze.
const HEAT: (f64, f64) = (0.48, 0.11);
/// The chance to accept a flip that loses nothing. At 1, sweeps in a fixed order could go in circles.
const SIDEWAYS: f64 = 0.9;

pub struct Annealer {
    /// Each node's wishes, once for each unit of weight: twice the neighbour, plus 1 to differ.
    units: Lists<u32>,
    sides: Vec<u64>,
    rng: Rand32,
}

impl Annealer {
    pub fn new(graph: &Signed, run: &mut Run) -> Flow<Self> {
        let mut rng = Rand32::new(0);
        let (mut units, mut sides) = (Lists::default(), Vec::new());
        for links in graph.links.iter() {
            run.spend(10 * links.len())?;
            units.push(links.iter().flat_map(|link| {
                let unit = 2 * link.to + u32::from(link.weight < 0);
                std::iter::repeat_n(unit, link.weight.unsigned_abs() as usize)
            }));
            sides.push(u64::from(rng.rand_u32()) << 32 | u64::from(rng.rand_u32()));
        }
        Continue(Self { units, sides, rng })
    }

    /// The runs in which a wish of `v` is broken.
    fn broken(&self, v: usize, unit: u32) -> u64 {
        self.sides[v] ^ self.sides[unit as usize / 2] ^ u64::from(unit % 2).wrapping_neg()
    }

    /// Heats the runs, cools them in `sweeps` passes over the nodes, and offers the best.
    pub fn anneal(&mut self, graph: &Signed, best: &mut Best, sweeps: u32, run: &mut Run) -> Flow {
        for sweep in 1..=sweeps {
            let heat = HEAT.0 + (HEAT.1 - HEAT.0) * f64::from(sweep) / f64::from(sweeps);
            let chance = (heat * heat) * (heat * heat);
            let limits = [SIDEWAYS, chance, chance * chance, chance * chance * chance];
            self.sweep(limits.map(|chance| (chance * f64::from(u32::MAX)) as u32), run)?;
        }
        let winner = self.least_broken(run)?;
        let sides: Vec<bool> = self.sides.iter().map(|runs| runs >> winner & 1 == 1).collect();
        best.offer(&sides, graph.score(&sides));
        Continue(())
    }

    /// A flip may lose `d` duos if the node's random number is below `limits[d]`.
    fn sweep(&mut self, limits: [u32; 4], run: &mut Run) -> Flow {
        for v in 0..self.sides.len() {
            let units = &self.units[v as u32];
            let luck = self.rng.rand_u32();
            let leeway = limits.iter().filter(|&&limit| luck < limit).count();
            // A flip gains one duo for each broken unit beyond half of them.
            let needed = (units.len() / 2 + 1).saturating_sub(leeway);
            self.sides[v] ^= if let Ok(four) = <[u32; 4]>::try_from(units) {
                run.spend(7)?;
                let [a, b, c, d] = four.map(|unit| self.broken(v, unit));
                let (both, either) = (a & b | c & d, (a | b) & (c | d));
                [u64::MAX, a | b | c | d, both | either, both & either][needed % 4]
            } else {
                run.spend(10 + 4 * units.len())?;
                self.at_least(needed, v)
            };
        }
        Continue(())
    }

    /// The runs with at least `needed` broken units at `v`: a binary counter for each, set to overflow.
    fn at_least(&self, needed: usize, v: usize) -> u64 {
        if needed == 0 {
            return u64::MAX;
        }
        let mut counter = [0u64; 32];
        let counter = &mut counter[..needed.next_power_of_two().ilog2() as usize];
        for (place, digit) in counter.iter_mut().enumerate() {
            *digit = ((needed as u64).wrapping_neg() >> place & 1).wrapping_neg();
        }
        let units = self.units[v as u32].iter();
        units.fold(0, |overflow, &unit| overflow | add(counter, self.broken(v, unit)))
    }

    /// The run that breaks the least weight.
    fn least_broken(&self, run: &mut Run) -> Flow<u32> {
        let mut counter = [0u64; 32];
        let counter = &mut counter[..=self.units.items.len().ilog2() as usize];
        for (v, units) in self.units.iter().enumerate() {
            run.spend(8 * units.len())?;
            for &unit in units.iter().filter(|&&unit| unit as usize / 2 < v) {
                add(counter, self.broken(v, unit));
            }
        }
        let least = |runs: u64, digit: &u64| if runs & !digit == 0 { runs } else { runs & !digit };
        Continue(counter.iter().rev().fold(u64::MAX, least).trailing_zeros())
    }
}

/// Adds 1 in the runs of `carry`, and returns those that overflow. The lowest digit is first.
fn add(counter: &mut [u64], mut carry: u64) -> u64 {
    for digit in counter {
        (*digit, carry) = (*digit ^ carry, *digit & carry);
    }
    carry
}
