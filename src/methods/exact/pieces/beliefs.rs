//! Finds good paths by belief propagation with reinforcement, in `N` runs at once.
//!
//! The paths tell each arc its chance, and the words answer with [`Messages`]. An arc that has
//! lately been likely is favoured, and ever more so, until the chances settle on one path.

use super::Board;
use super::lanes::{Lanes, rough_exp2};
use super::lattice::{Arc, Lattice};
use super::messages::Messages;
use super::prices::BestPaths;
use super::traffic::Traffic;
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;

/// About what one run needs for each arc of the lattice.
pub const BYTES_AN_ARC: u64 = 36;
/// Arcs that lose more duos than this under the prices are left out, in a small lattice and in a
/// large one.
const HOPELESS: [f64; 2] = [0.55, 0.4];
/// The loss that halves an arc's odds. Each run draws its own from a range, which is narrower in a
/// large lattice, as that gets few runs.
const HEAT: [(f32, f32); 2] = [(0.05, 0.09), (0.068, 0.083)];
/// The width of the random factor on each arc's odds, which makes runs differ: the least, what each
/// fruitless hunt adds to the most, and the limit of that.
const NOISE: f32 = 0.2;
const MORE_NOISE: (f32, f32) = (0.25, 1.4);
/// The strength of the reinforcement in the first round and in the last.
const FAVOUR: (f32, f32) = (0.06, 0.85);
/// How much of an arc's habit is its latest chance.
const LATEST: f32 = 0.28;
/// The rounds between two looks at a run's likeliest path, for one run and for several.
const LOOKS: [usize; 2] = [4, 16];

/// Belief propagation with any number of runs.
pub trait Hunt {
    /// Does one round, and offers the paths that are promising. Returns whether the hunt is over.
    fn step(&mut self, board: &mut Board, run: &mut Run) -> Flow<bool>;
}

pub struct Beliefs<const N: usize> {
    arcs: Lists<Arc>,
    traffic: Traffic<N>,
    messages: Messages<N>,
    /// For each arc: its odds under the prices, and with message and reinforcement.
    priced: Vec<[f32; N]>,
    odds: Vec<[f32; N]>,
    /// For each arc: its chance, and a moving average of that.
    chances: Vec<[f32; N]>,
    habits: Vec<[f32; N]>,
    path: Vec<Arc>,
    /// The most duos that a path has had in words that pair up.
    record: f64,
    /// The rounds done, and those planned.
    round: usize,
    rounds: usize,
}

impl<const N: usize> Beliefs<N> {
    pub fn new(
        lattice: &Lattice,
        prices: &[f32],
        rounds: usize,
        fruitless: u32,
        rng: &mut Rand32,
        run: &mut Run,
    ) -> Flow<Self> {
        let (mut arcs, mut paths, worth) =
            (lattice.arcs.clone(), BestPaths::new(lattice), &lattice.worth);
        let bound = paths.find(&arcs, worth, prices, run)?;
        paths.discard(
            &mut arcs,
            worth,
            prices,
            bound - HOPELESS[usize::from(lattice.is_large())],
            run,
        )?;
        let heat = HEAT[usize::from(lattice.is_large())];
        let mut draw = || Lanes([(); N].map(|()| rng.rand_float()));
        let coldness = draw().map(|x| 1.0 / (heat.0 + (heat.1 - heat.0) * x));
        let more = (MORE_NOISE.0 * fruitless as f32).min(MORE_NOISE.1);
        let noise = draw().map(|x| NOISE + x * more);
        let mut priced = Vec::with_capacity(arcs.items.len());
        for (p, arcs) in arcs.iter().enumerate() {
            for &arc in arcs {
                run.spend(10 + 5 * N)?;
                let gain = Lanes::all(paths.gain(p, arc, worth, prices) as f32);
                let factor = noise.zip(draw(), |noise, x| 1.0 + noise * (x - 0.5));
                priced.push(((gain * coldness).map(rough_exp2) * factor).0);
            }
        }
        let zeros = vec![[0.0; N]; priced.len()];
        Continue(Self {
            messages: Messages::new(&arcs.items, worth.len()),
            arcs,
            traffic: Traffic::new(lattice),
            odds: priced.clone(),
            priced,
            chances: zeros.clone(),
            habits: zeros,
            path: paths.path,
            record: 0.0,
            round: 0,
            rounds,
        })
    }

    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    fn reinforce(&mut self) {
        let favour = FAVOUR.0 + (FAVOUR.1 - FAVOUR.0) * self.round as f32 / self.rounds as f32;
        let habits = self.habits.as_flattened_mut();
        for (habit, chance) in habits.iter_mut().zip(self.chances.as_flattened()) {
            // The small term keeps a habit from sinking to where floats are slow.
            *habit += LATEST * (chance + 1e-9 - *habit);
        }
        self.messages.update(&mut self.chances);
        let factors = self.priced.as_flattened().iter().zip(self.messages.factors.as_flattened());
        let odds = self.odds.as_flattened_mut().iter_mut().zip(habits);
        for ((odds, habit), (priced, message)) in odds.zip(factors) {
            let favour = 1.0 + favour * *habit;
            *odds = priced * message * favour * favour;
        }
    }

    /// Takes a run's likeliest arc at each stop. Returns the duos of the words that pair up.
    fn follow(&mut self, lane: usize, worth: &[f32]) -> Option<f64> {
        let mut counts = vec![0u32; 2 * worth.len()];
        let (mut p, mut duos) = (0, 0.0);
        while p < self.path.len() {
            let chance = |at: usize| self.chances[at][lane];
            let likelier = |x: usize, y: usize| if chance(y) > chance(x) { y } else { x };
            let arc = self.arcs.items[self.arcs.range(p as u32).reduce(likelier)?];
            counts[arc.slot()] += 1;
            if counts[arc.slot()] <= counts[arc.slot() ^ 1] {
                duos += f64::from(2.0 * worth[arc.slot() / 2]);
            }
            self.path[p] = arc;
            p += arc.step();
        }
        Some(duos)
    }
}

impl<const N: usize> Hunt for Beliefs<N> {
    fn step(&mut self, board: &mut Board, run: &mut Run) -> Flow<bool> {
        self.round += 1;
        self.chances.as_flattened_mut().fill(0.0);
        let chances = &mut self.chances[..];
        let note = |at: usize, _, Lanes(chance)| chances[at] = chance;
        self.traffic.spread(&self.arcs, &self.odds, |_, &odds| Lanes(odds), note, run)?;
        let is_over = self.round == self.rounds;
        if is_over || self.round.is_multiple_of(LOOKS[usize::from(N > 1)]) {
            for lane in 0..N {
                run.spend(2 * self.odds.len())?;
                let Some(duos) = self.follow(lane, &board.lattice.worth) else { continue };
                // Repair wins back a few duos from the words that do not pair up.
                let missing = board.best.len() as f64 - duos;
                if is_over || missing < if duos > self.record { 8.0 } else { 1.0 } {
                    board.offer(&self.path, run)?;
                }
                self.record = self.record.max(duos);
            }
        }
        self.reinforce();
        run.spend(9 * self.odds.len() * N.div_ceil(3))?;
        Continue(is_over)
    }
}
