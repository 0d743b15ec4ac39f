//! Finds a good path by belief propagation with reinforcement.
//!
//! The paths tell each arc its chance, and the words answer with [`Messages`]. An arc that has
//! lately been likely is favoured, and ever more so, until the chances settle on one path.

use super::Board;
use super::lattice::{Arc, Lattice};
use super::messages::Messages;
use super::prices::{BestPaths, retain};
use super::traffic::Traffic;
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;

/// About what this needs for each arc of the lattice.
pub const BYTES_AN_ARC: u64 = 36;
/// Arcs that lose more duos than this under the prices are left out, in a small lattice and in a
/// large one.
const HOPELESS: [f64; 2] = [0.7, 0.4];
/// The loss that halves an arc's odds. Each run draws its own from this range.
const HEAT: (f64, f64) = (0.075, 0.1);
/// The width of the random factor on each arc's odds, which makes runs differ: the least, what each
/// fruitless run adds to the most, and the limit of that.
const NOISE: f32 = 0.2;
const MORE_NOISE: (f32, f32) = (0.15, 1.4);
/// The strength of the reinforcement in the first round and in the last.
const FAVOUR: (f32, f32) = (0.06, 0.85);
/// How much of an arc's habit is its latest chance, and the habit that makes it a contender.
const LATEST: f32 = 0.28;
const CONTENDER: f32 = 0.1;
/// The rounds between two looks at the likeliest path.
const LOOKS: u32 = 4;

pub struct Beliefs {
    arcs: Lists<Arc>,
    traffic: Traffic,
    messages: Messages,
    /// For each arc: its odds under the prices, and with message and reinforcement.
    priced: Vec<f32>,
    odds: Vec<f32>,
    /// For each arc: its chance, a moving average of that, and how far into the run it contended.
    chances: Vec<f32>,
    habits: Vec<f32>,
    lasted: Vec<f32>,
    path: Vec<Arc>,
    /// The most duos that a path has had in words that pair up.
    record: f64,
    /// The rounds done, and those planned.
    round: u32,
    rounds: u32,
}

impl Beliefs {
    pub fn new(
        lattice: &Lattice,
        prices: &[f32],
        rounds: u32,
        fruitless: u32,
        rng: &mut Rand32,
        run: &mut Run,
    ) -> Flow<Self> {
        let (mut arcs, mut paths, worth) =
            (lattice.arcs.clone(), BestPaths::new(lattice), &lattice.worth);
        let bound = paths.find(&arcs, worth, prices, run)?;
        let hopeless = HOPELESS[usize::from(lattice.is_large())];
        paths.discard(&mut arcs, worth, prices, bound - hopeless, run)?;
        let (heat, mut priced) =
            (HEAT.0 + (HEAT.1 - HEAT.0) * f64::from(rng.rand_float()), Vec::new());
        paths.odds(&arcs, worth, prices, heat, &mut priced, run)?;
        let noise = NOISE + rng.rand_float() * (MORE_NOISE.0 * fruitless as f32).min(MORE_NOISE.1);
        for odds in &mut priced {
            run.spend(12)?;
            *odds *= 1.0 + noise * (rng.rand_float() - 0.5);
        }
        let zeros = vec![0.0; priced.len()];
        Continue(Self {
            messages: Messages::new(&arcs.items, worth.len()),
            arcs,
            traffic: Traffic::new(lattice),
            odds: priced.clone(),
            priced,
            chances: zeros.clone(),
            habits: zeros.clone(),
            lasted: zeros,
            path: paths.path,
            record: 0.0,
            round: 0,
            rounds,
        })
    }

    /// Does one round, and offers the path if it is promising. Returns whether the run is over.
    pub fn step(&mut self, board: &mut Board, run: &mut Run) -> Flow<bool> {
        self.round += 1;
        let progress = self.round as f32 / self.rounds as f32;
        self.chances.fill(0.0);
        let note = |at: usize, _, chance| self.chances[at] = chance;
        self.traffic.spread(&self.arcs, &self.odds, |_| 1.0, note, run)?;
        self.messages.update(&self.arcs.items, &self.chances);
        self.reinforce(progress);
        run.spend(9 * self.odds.len())?;
        let is_over = self.round == self.rounds;
        if !is_over && !self.round.is_multiple_of(LOOKS) {
            return Continue(false);
        }
        run.spend(3 * self.odds.len())?;
        let Some(duos) = self.follow(&board.lattice.worth) else { return Continue(true) };
        // Repair wins back a few duos from the words that do not pair up.
        let missing = board.best.len() as f64 - duos;
        if is_over || missing < if duos > self.record { 8.0 } else { 1.0 } {
            board.offer(&self.path, run)?;
        }
        self.record = self.record.max(duos);
        Continue(is_over)
    }

    fn reinforce(&mut self, progress: f32) {
        let favour = FAVOUR.0 + (FAVOUR.1 - FAVOUR.0) * progress;
        for ((habit, chance), lasted) in
            self.habits.iter_mut().zip(&self.chances).zip(&mut self.lasted)
        {
            // The small term keeps a habit from sinking to where floats are slow.
            *habit += LATEST * (chance + 1e-9 - *habit);
            *lasted = if *habit > CONTENDER { progress } else { *lasted };
        }
        let factors = self.priced.iter().zip(&self.messages.factors).zip(&self.habits);
        for (odds, ((priced, message), habit)) in self.odds.iter_mut().zip(factors) {
            let favour = 1.0 + favour * habit;
            *odds = priced * message * favour * favour;
        }
    }

    /// Takes the likeliest arc at each stop. Returns the duos of the words that pair up.
    fn follow(&mut self, worth: &[f32]) -> Option<f64> {
        let mut counts = vec![0u32; 2 * worth.len()];
        let (mut p, mut duos) = (0, 0.0);
        while p < self.path.len() {
            let likelier =
                |x: usize, y: usize| if self.chances[y] > self.chances[x] { y } else { x };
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

    /// The arcs that still contended this far into the run, and all that keep one duo or none.
    pub fn contenders(&self, progress: f32, worth: &[f32], run: &mut Run) -> Flow<Lists<Arc>> {
        let (mut arcs, mut lasted) = (self.arcs.clone(), self.lasted.iter());
        retain(&mut arcs, run, |_, arc| {
            lasted.next() > Some(&progress) || worth[arc.slot() / 2] <= 0.5
        })?;
        Continue(arcs)
    }
}
