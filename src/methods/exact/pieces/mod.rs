//! The view for duos with many partners: the ways to cut both strings into the same pieces. It
//! never builds G.

mod beliefs;
mod crossing;
mod lanes;
mod lattice;
mod market;
mod messages;
mod prices;
mod repair;
mod root;
mod traffic;
mod tree;
mod words;

use super::run::{Flow, Run, rounded_down};
use super::turns::Solver;
use crate::Instance;
use crate::graph::Vertex;
use beliefs::{Beliefs, Hunt};
use lattice::{Arc, LONGEST, Lattice};
use oorandom::Rand32;
use root::Root;
use std::ops::ControlFlow::Continue;
use tree::{Costs, Tree};

/// The work on the prices before the first hunt, for each arc and at most. It often settles an easy
/// part.
const HEAD_START: (i64, i64) = (400, 120_000_000);

/// After so many hunts in vain, each has this many runs, unless the lattice is large.
const MORE_RUNS: u32 = 2;
const RUNS: usize = 8;
/// With more letters, crossing two answers takes longer than its few duos are worth.
const MOST_TO_CROSS: usize = 10_000;

/// What a part may use.
#[derive(Clone, Copy)]
pub struct Room {
    /// The most letters of a word, from 3 up.
    pub longest: usize,
    /// Bytes for the lattice with all that works on it, and for [`Board::memory`].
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

/// A part, the best answer for it so far, and what its searches share.
pub struct Board {
    instance: Instance,
    lattice: Lattice,
    best: Vec<Vertex>,
    costs: Costs,
    /// The bytes for each of these: the search's open nodes, its lanes, and a hunt's.
    memory: u64,
}

impl Board {
    /// Makes an answer of a path, and improves the best one with it.
    fn offer(&mut self, path: &[Arc], run: &mut Run) -> Flow {
        let kept = repair::answer(&self.instance, &self.lattice.cuts_of(path), run)?;
        if self.instance.n() <= MOST_TO_CROSS {
            return crossing::cross(&self.instance, &mut self.best, &kept, run);
        }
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
    board: Board,
    bound: usize,
    root: Root,
    /// The search for an answer that reaches the bound.
    tree: Option<Tree>,
    hunt: Option<Box<dyn Hunt>>,
    /// The rounds of belief propagation in the next hunt.
    rounds: usize,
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
        let arcs = lattice.arcs.items.len() as u64;
        let can_hunt = arcs * beliefs::BYTES_AN_ARC <= room.lattice / 2;
        let credit =
            if can_hunt { (HEAD_START.0 * arcs as i64).min(HEAD_START.1) } else { i64::MAX };
        let rounds = if lattice.is_large() { 60 } else { 24 };
        let (root, costs) = (Root::new(&lattice), Costs::new(lattice.len()));
        Continue(Self {
            board: Board { instance, lattice, best, costs, memory: room.nodes },
            bound,
            root,
            tree: None,
            hunt: None,
            rounds,
            fruitless: (0, 0),
            rng: Rand32::new(0),
            credit,
        })
    }

    pub fn instance(&self) -> &Instance {
        &self.board.instance
    }

    /// Whether the prices have settled, so that the bound now falls only slowly.
    pub fn is_branching(&self) -> bool {
        self.root.is_settled() && self.tree.is_some()
    }

    /// Takes an answer from elsewhere, if it is the best so far.
    pub fn take(&mut self, kept: Vec<Vertex>) {
        self.board.take(kept);
    }

    /// The work that the search gets for every four units of hunting: more, the nearer a proof is.
    fn share_of_search(&self) -> i64 {
        match self.bound() - self.duos() {
            ..=40 if !self.is_branching() => 8,
            ..=2 => 12,
            3..=5 => 10,
            _ => 1,
        }
    }

    /// Works on the bound: the root's prices until they settle, and then one search for each duo.
    fn search(&mut self, run: &mut Run) -> Flow {
        let Self { board, root, .. } = self;
        let is_searched = if let Some(tree) = &mut self.tree {
            tree.step(board, run)?
        } else {
            root.tighten(board, run)?;
            self.bound = self.bound.min(rounded_down(root.bound).max(0) as usize);
            // Where blocks are long, the first bound is often the optimum, and few arcs reach it.
            let has_room = 8 * root.arcs.items.len() as u64 <= board.memory;
            let is_promising = root.is_fresh() && board.lattice.has_long_blocks && has_room;
            if !is_promising && !root.is_settled() || self.bound <= board.best.len() {
                return Continue(());
            }
            self.tree = Tree::new(board, root.arcs.clone(), &root.market.prices, self.bound, run)?;
            self.tree.is_none()
        };
        if is_searched {
            (self.tree, self.bound) = (None, self.bound - 1);
        }
        Continue(())
    }

    fn start_hunt(&mut self, run: &mut Run) -> Flow {
        let (hunts, duos) = self.fruitless;
        self.fruitless = if self.duos() > duos { (0, self.duos()) } else { (hunts + 1, duos) };
        let (rounds, fruitless, rng) = (self.rounds, self.fruitless.0, &mut self.rng);
        // A search from the first bound has had its chance, and the prices should settle now.
        if fruitless > 0 && self.root.is_fresh() {
            self.tree = None;
        }
        let (lattice, prices) = (&self.board.lattice, &self.root.market.prices);
        let bytes = (RUNS * lattice.arcs.items.len()) as u64 * beliefs::BYTES_AN_ARC;
        let is_single = fruitless < MORE_RUNS || lattice.is_large() || bytes > self.board.memory;
        self.hunt = Some(if is_single {
            Box::new(Beliefs::<1>::new(lattice, prices, rounds, fruitless, rng, run)?)
        } else {
            Box::new(Beliefs::<RUNS>::new(lattice, prices, rounds, fruitless, rng, run)?)
        });
        self.rounds = (2 * rounds).min((3 * lattice.len() / 4).clamp(150, 4000));
        Continue(())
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
            if hunt.step(&mut self.board, run)? {
                self.hunt = None;
            }
            self.credit += (run.work() - start) as i64 * share / 4;
        } else if self.credit >= 0 {
            self.search(run)?;
            self.credit -= (run.work() - start) as i64;
        } else {
            self.start_hunt(run)?;
        }
        Continue(())
    }

    fn duos(&self) -> usize {
        self.board.best.len()
    }

    fn bound(&self) -> usize {
        self.bound.max(self.duos())
    }

    fn kept(&mut self) -> Vec<Vertex> {
        self.board.best.clone()
    }
}
