//! The view for duos with many partners: the ways to cut both strings into the same pieces. It
//! never builds G.

mod beliefs;
mod branch;
mod costs;
mod hunt;
mod lattice;
mod market;
mod messages;
mod prices;
mod repair;
mod traffic;
mod words;

use super::run::{Flow, Run};
use super::search::Search;
use super::turns::Solver;
use crate::Instance;
use crate::graph::Vertex;
use beliefs::Beliefs;
use branch::{Cutting, Node};
use hunt::Hunt;
use lattice::{Arc, LONGEST, Lattice};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;

/// The work on the prices before the first hunt, for each arc and at most. It often settles an easy
/// part.
const HEAD_START: (i64, i64) = (400, 120_000_000);

/// What a part may use.
#[derive(Clone, Copy)]
pub struct Room {
    /// The most letters of a word, from 3 up.
    pub longest: usize,
    /// Bytes for the lattice with all that works on it, and for copies of the search's nodes.
    pub lattice: u64,
    pub nodes: u64,
}

impl Room {
    /// The room for a part of `letters` out of `all`. Short strings can afford longer words; chance
    /// repeats stay below 24 even in a million letters of DNA.
    pub fn share(letters: usize, all: usize) -> Self {
        let share = |bytes: u64| bytes * letters as u64 / all as u64;
        Self {
            longest: (20_000 / all).clamp(24, LONGEST),
            lattice: share(500 << 20),
            nodes: share(64 << 20),
        }
    }
}

/// A part, and the best answer for it so far.
pub struct Board {
    instance: Instance,
    lattice: Lattice,
    best: Vec<Vertex>,
}

impl Board {
    /// Makes an answer of a path, and keeps it if it is the best.
    fn offer(&mut self, path: &[Arc], run: &mut Run) -> Flow {
        let kept = repair::answer(&self.instance, &self.lattice.cuts_of(path), run)?;
        self.take(kept);
        Continue(())
    }

    fn take(&mut self, kept: Vec<Vertex>) {
        if kept.len() > self.best.len() {
            self.best = kept;
        }
    }
}

pub struct Pieces {
    cutting: Cutting,
    search: Search<Cutting>,
    hunt: Option<Hunt>,
    /// The rounds of belief propagation in the next hunt.
    rounds: u32,
    /// The hunts since the answer last improved, and that answer's duos.
    fruitless: (u32, usize),
    rng: Rand32,
    /// The work that the search may do before the next hunt.
    credit: i64,
}

impl Pieces {
    /// `best` is any answer. No circle of A may equal one of B.
    pub fn new(instance: Instance, best: Vec<Vertex>, room: Room, run: &mut Run) -> Flow<Self> {
        let levels = words::levels(&instance, room.longest, room.lattice, run)?;
        let lattice = Lattice::new(&instance, levels, run)?;
        let bound = instance.a.duos().min(instance.b.duos());
        let mut search = Search::new(Node::root(&lattice), bound as i64);
        search.memory = room.nodes as usize;
        let arcs = lattice.arcs.items.len() as u64;
        let can_hunt = arcs * beliefs::BYTES_AN_ARC <= room.lattice / 2;
        let credit =
            if can_hunt { (HEAD_START.0 * arcs as i64).min(HEAD_START.1) } else { i64::MAX };
        let rounds = if lattice.is_large() { 60 } else { 24 };
        let cutting = Cutting::new(Board { instance, lattice, best });
        Continue(Self {
            cutting,
            search,
            hunt: None,
            rounds,
            fruitless: (0, 0),
            rng: Rand32::new(0),
            credit,
        })
    }

    pub fn instance(&self) -> &Instance {
        &self.cutting.board.instance
    }

    /// Whether the prices have settled, so that the bound now falls only slowly.
    pub fn is_branching(&self) -> bool {
        self.search.is_branching()
    }

    /// Takes an answer from elsewhere, if it is the best so far.
    pub fn take(&mut self, kept: Vec<Vertex>) {
        self.cutting.board.take(kept);
    }

    /// The work that the search gets for every four units of hunting: more, the nearer a proof is.
    fn share_of_search(&self) -> i64 {
        match self.bound() - self.duos() {
            ..=40 if !self.is_branching() => 8,
            ..=2 => 10,
            3..=5 => 4,
            _ => 1,
        }
    }

    /// Leaves all the work to the search.
    #[cfg(test)]
    pub fn unaided(self) -> Self {
        Self { credit: i64::MAX, ..self }
    }
}

impl Solver for Pieces {
    fn step(&mut self, run: &mut Run) -> Flow {
        let (start, share) = (run.work(), self.share_of_search());
        if let Some(hunt) = &mut self.hunt {
            if hunt.step(&mut self.cutting, &self.search.root().prices, run)? {
                self.hunt = None;
                self.cutting.change_search();
            }
            self.credit += (run.work() - start) as i64 * share / 4;
        } else if self.credit >= 0 {
            self.search.step(&mut self.cutting, run)?;
            self.credit -= (run.work() - start) as i64;
        } else {
            let (hunts, duos) = self.fruitless;
            self.fruitless = if self.duos() > duos { (0, self.duos()) } else { (hunts + 1, duos) };
            let (lattice, prices) =
                (&self.cutting.board.lattice, &self.search.root().prices.of_words);
            let beliefs =
                Beliefs::new(lattice, prices, self.rounds, self.fruitless.0, &mut self.rng, run)?;
            self.hunt = Some(Hunt::new(beliefs, self.search.memory / 2));
            self.rounds = (2 * self.rounds).min(lattice.len().clamp(200, 4000) as u32);
        }
        Continue(())
    }

    fn duos(&self) -> usize {
        self.cutting.board.best.len()
    }

    fn bound(&self) -> usize {
        self.search.bound as usize
    }

    fn kept(&mut self) -> Vec<Vertex> {
        self.cutting.board.best.clone()
    }
}
