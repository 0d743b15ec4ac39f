//! The work on one subproblem of branch and cut for Max-Cut: cutting planes, rounding and branching.
//!
//! A subproblem fixes some edges of the signed graph as frustrated or as satisfied. Its
//! linear [`relaxation`](super::relaxation) has a value x_e in [0, 1] for how far each edge is
//! frustrated, and gives a lower bound F on the frustrated weight. No cut in it then scores
//! more than (baseline − F)/2. One round does this:
//!
//! - It separates violated cycle inequalities, starting from random nodes of the graph.
//! - It takes a few steps on the linear program. After each, the subproblem is pruned if its bound
//!   is below the target score, and otherwise edges are fixed by their reduced costs.
//! - If the bound has stalled, it rounds x to a cut, and selects the free edge to branch on that
//!   maximizes x_e² (1 − x_e) (0.01 + τ Σ y), where y are the multipliers of the cycles through e
//!   and τ is the relaxation's proximal parameter.
//!
//! A round costs about the size of the graph and of the inequalities. See Barahona and Mahjoub, "On
//! the cut polytope", Mathematical Programming 36 (1986).
//!
//! [`graph`](super::graph) defines frustrated edges, the baseline and the score.

use super::graph::{BestCut, SignedGraph};
use super::relaxation::CycleRelaxation;
use super::search::{EdgeDecision, NodeResult};
use super::separation::Separator;
use crate::methods::exact::rounding::MARGIN;
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;

/// What all nodes of the search on one graph share.
pub struct CuttingPlanes {
    pub graph: SignedGraph,
    pub best: BestCut,
    rng: Rand32,
    separator: Separator,
}

/// A node of the search.
#[derive(Clone)]
pub struct CutNode {
    relaxation: CycleRelaxation,
    /// The rounds of work since the last decision, and the least bound that they gave.
    rounds: u32,
    bound: f64,
    /// A moving average of how much a round lowers the bound.
    progress: f64,
    is_root: bool,
}

impl CutNode {
    pub fn decide(&mut self, decision: EdgeDecision) {
        self.relaxation.fix(decision.edge, decision.frustrated);
        (self.rounds, self.progress, self.is_root) = (0, 0.0, false);
    }

    /// An estimate of its memory that is the same on every machine.
    pub fn bytes(&self) -> usize {
        self.relaxation.bytes()
    }

    /// Records a round that lowered the bound by `decrease`. Returns whether to branch now.
    fn is_stalled_after(&mut self, decrease: f64, target: i64) -> bool {
        self.rounds += 1;
        if self.is_root {
            self.progress += 0.2 * (decrease - self.progress);
            self.rounds >= tuning::CUT_ROOT_MIN_ROUNDS
                && self.progress < tuning::CUT_ROOT_MIN_PROGRESS
        } else {
            self.progress += 0.6 * (decrease - self.progress);
            tuning::CUT_NODE_LOOKAHEAD * self.progress < self.bound + MARGIN - target as f64
                || self.rounds > tuning::CUT_NODE_MAX_ROUNDS
        }
    }
}

impl CuttingPlanes {
    pub fn new(graph: SignedGraph) -> Self {
        let best = BestCut { sides: vec![false; graph.len()], score: 0 };
        Self { graph, best, rng: Rand32::new(0), separator: Separator::default() }
    }

    pub fn root(&self) -> CutNode {
        let bound = self.graph.baseline as f64 / 2.0;
        CutNode {
            relaxation: CycleRelaxation::new(&self.graph),
            rounds: 0,
            bound,
            progress: 0.0,
            is_root: true,
        }
    }

    /// The edge to branch on, with its likelier state first. Returns `None` if all edges are fixed.
    fn select_branching(&self, relaxation: &CycleRelaxation) -> Option<EdgeDecision> {
        let mut loads = vec![0.0; self.graph.edges.len()];
        for (cycle, multiplier) in relaxation.cycles() {
            cycle.iter().for_each(|&literal| loads[literal as usize / 2] += multiplier);
        }
        let score = |edge: u32| {
            let x = relaxation.value(2 * edge);
            x * x * (1.0 - x) * (0.01 + loads[edge as usize])
        };
        let free = (0..loads.len() as u32).filter(|&edge| relaxation.is_free(edge));
        let (edge, _) = free.map(|edge| (edge, score(edge))).max_by(|x, y| x.1.total_cmp(&y.1))?;
        Some(EdgeDecision { edge, frustrated: relaxation.value(2 * edge) > 0.5 })
    }

    /// Does one round on the subproblem. It may rule out bipartitions that score less than `target`.
    pub fn tighten(&mut self, node: &mut CutNode, target: i64, run: &mut Run) -> Flow<NodeResult> {
        let (graph, relaxation) = (&self.graph, &mut node.relaxation);
        let roots = (0..2 + graph.len() / 24).map(|_| self.rng.rand_range(0..graph.len() as u32));
        self.separator.separate(graph, relaxation, roots, run)?;
        let before = node.bound;
        for _ in 0..tuning::CUT_PROXIMAL_STEPS {
            let bound = (graph.baseline as f64 - relaxation.proximal_step(graph, run)?) / 2.0;
            let slack = bound + MARGIN - target as f64;
            if slack < 0.0 {
                return Continue(NodeResult::CLOSED);
            }
            relaxation.fix_by_reduced_cost(2.0 * slack);
            node.bound = node.bound.min(bound);
        }
        relaxation.prune(run)?;
        if !node.is_stalled_after(before - node.bound, target) {
            return Continue(NodeResult::new(node.bound, None));
        }
        let relaxation = &mut node.relaxation;
        let sides = self.separator.round(graph, relaxation, run)?;
        self.best.offer(&sides, graph.score(&sides));
        run.spend(relaxation.bytes() / 2)?;
        // If every edge is fixed, the rounded cut was the only one that the node could contain.
        Continue(match self.select_branching(relaxation) {
            None => NodeResult::CLOSED,
            branching => NodeResult::new(node.bound, branching),
        })
    }
}
