//! The Lagrangian solver, for instances whose duos have many partners. It never builds the graph G.
//!
//! An answer cuts A and B into pieces, so that each substring (*word*) is a piece equally often in
//! both. A piece of l letters keeps l − 1 duos and appears once in each string, so each appearance
//! has the profit (l − 1)/2. The ways to cut both strings are the paths P through an acyclic
//! [`lattice`] whose arcs are occurrences of words:
//!
//! ```text
//! maximize  Σ_{a ∈ P} profit(a)   subject to   count_A(w, P) = count_B(w, P) for each word w
//! ```
//!
//! Relaxing the equations with a multiplier for each word leaves a [`longest_path`] problem, whose
//! value is an upper bound. The [`root`] lowers that bound by moving the multipliers. A search
//! [`tree`] then decides whether an answer reaches it; if none does, the bound falls by one and a
//! new tree begins. That takes exponential time at worst. It alternates with the primal heuristic,
//! [`belief_propagation`]. Paths from all three become answers by [`repair`] and [`crossover`].
//!
//! The integer program is that of Blum and Raidl, "Computational performance evaluation of two
//! integer linear programming models for the minimum common string partition problem", Optimization
//! Letters 10 (2016).

mod belief_propagation;
mod crossover;
mod dual;
mod forward_backward;
mod lanes;
mod lattice;
mod longest_path;
mod messages;
mod repair;
mod root;
mod tree;
mod words;

use super::scheduler::Solver;
use super::tuning::{self, BP_LANES};
use crate::Instance;
use crate::graph::Vertex;
use crate::methods::exact::rounding::rounded_down;
use crate::methods::run::{Flow, Run};
use belief_propagation::{BYTES_PER_ARC, BeliefPropagation, PrimalHeuristic};
pub use dual::StepRule;
use lattice::{Arc, Lattice, MAX_WORD_LENGTH};
use oorandom::Rand32;
use root::RootNode;
use std::ops::ControlFlow::Continue;
use tree::{Pseudocosts, SearchTree};

/// The limits on the memory of one solver.
#[derive(Clone, Copy)]
pub struct ResourceLimits {
    /// The most letters of a word. It must be at least 3.
    pub max_word_length: usize,
    /// The bytes for the lattice and all that works on it.
    pub lattice: u64,
    /// The bytes for [`SharedState::memory`].
    pub nodes: u64,
}

impl ResourceLimits {
    /// The limits for a subinstance with `letters` out of `all` letters. Short strings can afford
    /// longer words. Repeats that arise by chance stay below 24 letters even in a million letters
    /// of DNA.
    pub fn share(letters: usize, all: usize) -> Self {
        let share = |bytes: u64| bytes * letters as u64 / all as u64;
        Self {
            max_word_length: (20_000 / all).clamp(24, MAX_WORD_LENGTH),
            lattice: share(500 << 20),
            nodes: share(64 << 20),
        }
    }
}

/// What the root, the tree and the primal heuristic share.
pub struct SharedState {
    instance: Instance,
    lattice: Lattice,
    /// The best answer so far.
    incumbent: Vec<Vertex>,
    pseudocosts: Pseudocosts,
    /// The bytes that each of these may fill: the tree's open nodes, its batch, and the parallel
    /// runs of belief propagation.
    memory: u64,
}

impl SharedState {
    /// Repairs a path into an answer, and improves the incumbent with it.
    fn offer_path(&mut self, path: &[Arc], run: &mut Run) -> Flow {
        let kept = repair::repair(&self.instance, &self.lattice.cuts_of(path), run)?;
        if self.instance.n() <= tuning::CROSSOVER_MAX_LETTERS {
            return crossover::recombine(&self.instance, &mut self.incumbent, &kept, run);
        }
        self.offer_answer(kept);
        Continue(())
    }

    fn offer_answer(&mut self, kept: Vec<Vertex>) {
        if kept.len() > self.incumbent.len() {
            self.incumbent = kept;
        }
    }
}

pub struct LagrangianSolver {
    shared: SharedState,
    /// The optimum is at most the larger of this and the incumbent. An exhausted tree lowers it by
    /// one even if that tree found an answer.
    bound: usize,
    root: RootNode,
    /// The search for an answer that reaches the bound.
    tree: Option<SearchTree>,
    /// The current attempt of the primal heuristic.
    heuristic: Option<Box<dyn PrimalHeuristic>>,
    /// The rounds of belief propagation in the next attempt.
    rounds: usize,
    /// The number of attempts since the incumbent last improved, and its duos.
    failures: (u32, usize),
    rng: Rand32,
    /// The work that the root or the tree may do before the next attempt.
    credit: i64,
}

impl LagrangianSolver {
    /// `incumbent` is any answer. No circle of A may equal one of B.
    pub fn new(
        instance: Instance,
        incumbent: Vec<Vertex>,
        limits: ResourceLimits,
        run: &mut Run,
    ) -> Flow<Self> {
        let levels = words::levels(&instance, limits.max_word_length, limits.lattice, run)?;
        let lattice = Lattice::new(&instance, levels, run)?;
        let bound = instance.a.duos().min(instance.b.duos());
        let arcs = lattice.arcs.items.len() as u64;
        let heuristic_fits = arcs * BYTES_PER_ARC <= limits.lattice / 2;
        let credit = if heuristic_fits {
            (tuning::ROOT_HEAD_START.0 * arcs as i64).min(tuning::ROOT_HEAD_START.1)
        } else {
            i64::MAX
        };
        let rounds = tuning::BP_FIRST_ROUNDS[usize::from(lattice.is_large())];
        let (root, pseudocosts) = (RootNode::new(&lattice), Pseudocosts::new(lattice.len()));
        Continue(Self {
            shared: SharedState { instance, lattice, incumbent, pseudocosts, memory: limits.nodes },
            bound,
            root,
            tree: None,
            heuristic: None,
            rounds,
            failures: (0, 0),
            rng: Rand32::new(0),
            credit,
        })
    }

    pub fn instance(&self) -> &Instance {
        &self.shared.instance
    }

    /// Whether the root has converged and a tree is under way, so that the bound now falls only
    /// slowly.
    pub fn is_branching(&self) -> bool {
        self.root.has_converged() && self.tree.is_some()
    }

    /// Takes an answer from elsewhere, if it is the best so far.
    pub fn offer_answer(&mut self, kept: Vec<Vertex>) {
        self.shared.offer_answer(kept);
    }

    /// The work on the bound for every four units of work on the heuristic. It is greater when the
    /// gap is small, since a proof is then near.
    fn share_of_search(&self) -> i64 {
        match self.bound() - self.duos() {
            ..=40 if !self.is_branching() => 8,
            ..=2 => 12,
            3..=5 => 10,
            _ => 1,
        }
    }

    /// Works on the bound: at the root until that converges, and then in one tree for each value.
    fn search(&mut self, run: &mut Run) -> Flow {
        let Self { shared, root, .. } = self;
        let is_exhausted = if let Some(tree) = &mut self.tree {
            tree.step(shared, run)?
        } else {
            root.tighten(shared, run)?;
            self.bound = self.bound.min(rounded_down(root.bound).max(0) as usize);
            // Where common blocks are long, the bound with zero multipliers is often the optimum,
            // and few arcs reach it. So a tree is tried at once.
            let has_room = 8 * root.arcs.items.len() as u64 <= shared.memory;
            let is_promising = root.is_unstarted() && shared.lattice.has_long_blocks && has_room;
            if !is_promising && !root.has_converged() || self.bound <= shared.incumbent.len() {
                return Continue(());
            }
            let multipliers = &root.dual.multipliers;
            self.tree = SearchTree::new(shared, root.arcs.clone(), multipliers, self.bound, run)?;
            self.tree.is_none()
        };
        if is_exhausted {
            (self.tree, self.bound) = (None, self.bound - 1);
        }
        Continue(())
    }

    /// Begins an attempt of belief propagation from the root's multipliers.
    fn start_heuristic(&mut self, run: &mut Run) -> Flow {
        let (count, duos) = self.failures;
        self.failures = if self.duos() > duos { (0, self.duos()) } else { (count + 1, duos) };
        let (rounds, failures, rng) = (self.rounds, self.failures.0, &mut self.rng);
        // If the tree that was tried with zero multipliers is still open, give it up, so that the
        // root can converge.
        if failures > 0 && self.root.is_unstarted() {
            self.tree = None;
        }
        let (lattice, multipliers) = (&self.shared.lattice, &self.root.dual.multipliers);
        let bytes = (BP_LANES * lattice.arcs.items.len()) as u64 * BYTES_PER_ARC;
        let is_single = failures < tuning::BP_FAILURES_BEFORE_LANES
            || lattice.is_large()
            || bytes > self.shared.memory;
        self.heuristic = Some(if is_single {
            Box::new(BeliefPropagation::<1>::new(lattice, multipliers, rounds, failures, rng, run)?)
        } else {
            Box::new(BeliefPropagation::<BP_LANES>::new(
                lattice,
                multipliers,
                rounds,
                failures,
                rng,
                run,
            )?)
        });
        let (least, most) = tuning::BP_ROUNDS_LIMIT;
        self.rounds = (2 * rounds).min((3 * lattice.len() / 4).clamp(least, most));
        Continue(())
    }

    /// Turns belief propagation off.
    #[cfg(test)]
    pub fn without_heuristic(self) -> Self {
        Self { credit: i64::MAX, ..self }
    }
}

impl Solver for LagrangianSolver {
    fn step(&mut self, run: &mut Run) -> Flow {
        let (start, share) = (run.work(), self.share_of_search());
        if let Some(heuristic) = &mut self.heuristic {
            if heuristic.step(&mut self.shared, run)? {
                self.heuristic = None;
            }
            self.credit += (run.work() - start) as i64 * share / 4;
        } else if self.credit >= 0 {
            self.search(run)?;
            self.credit -= (run.work() - start) as i64;
        } else {
            self.start_heuristic(run)?;
        }
        Continue(())
    }

    fn duos(&self) -> usize {
        self.shared.incumbent.len()
    }

    fn bound(&self) -> usize {
        self.bound.max(self.duos())
    }

    fn kept(&mut self) -> Vec<Vertex> {
        self.shared.incumbent.clone()
    }
}
