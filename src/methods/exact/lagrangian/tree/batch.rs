//! Processes a batch of `N` nodes of the branch-and-bound tree at once, one in each SIMD lane.
//!
//! An idle lane loads an open node: it bans the arcs that the node's decisions exclude, and starts
//! from the parent's multipliers. Each round improves the multipliers of all lanes, in time linear
//! in the arcs, and lowers their temperatures. A node's *slack* is its upper bound minus the
//! target. After a round, one of three things happens to each node:
//!
//! - It is closed, if its slack is negative and a longest path in 64-bit floats confirms that.
//! - It is branched on, if one more round at its present rate would not close it, or if it has had
//!   its share of rounds. The likelier child stays in the lane, and the other goes on the stack.
//! - Otherwise it stays for another round.
//!
//! When a node is closed or branched on, the decrease from its parent's bound updates the
//! pseudocosts, if they selected its last decision. It gets an offset, and is clamped to [0.001, 1].

use super::batch_dual::BatchDual;
use super::branching::{Candidate, nearest_tie};
use super::{ArcDecision, DecisionPath, OpenNode, Parent, TreeState};
use crate::methods::exact::lagrangian::SharedState;
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// The node that a lane is working on.
struct ActiveNode {
    decisions: DecisionPath,
    parent: Parent,
    /// The rounds so far, and the least slack that they gave.
    rounds: u32,
    slack: f32,
    /// A moving average of how much a round lowers the slack.
    progress: f32,
}

impl ActiveNode {
    fn new(decisions: DecisionPath, parent: Parent) -> Self {
        Self { decisions, parent, rounds: 0, slack: f32::INFINITY, progress: 0.0 }
    }

    /// Records a round that gave this slack. Returns whether the bound has stalled.
    fn is_stalled_after(&mut self, slack: f32) -> bool {
        let decrease = if self.rounds == 0 { 0.0 } else { (self.slack - slack).max(0.0) };
        self.progress += (decrease - self.progress) * if self.rounds == 1 { 1.0 } else { 0.6 };
        self.slack = self.slack.min(slack);
        self.rounds += 1;
        self.rounds >= 2 && self.progress < self.slack || self.rounds >= tuning::NODE_MAX_ROUNDS
    }
}

pub struct Batch<const N: usize> {
    dual: BatchDual<N>,
    active: [Option<ActiveNode>; N],
    /// How many nodes it has closed.
    pub closed: usize,
}

impl<const N: usize> Batch<N> {
    pub fn new(tree: &TreeState) -> Self {
        Self { dual: BatchDual::new(&tree.reduced), active: [const { None }; N], closed: 0 }
    }

    pub fn is_idle(&self) -> bool {
        self.active.iter().all(Option::is_none)
    }

    /// Fills the idle lanes with open nodes, and does one round.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn step(&mut self, tree: &mut TreeState, shared: &mut SharedState, run: &mut Run) -> Flow {
        for lane in 0..N {
            if self.active[lane].is_none()
                && let Some(node) = tree.open.pop()
            {
                self.load(lane, node, tree, run)?;
            }
        }
        let rule = tuning::NODE_STEP_RULES[usize::from(shared.lattice.has_long_blocks)];
        let bounds = self.dual.round(&tree.reduced, rule, run)?;
        let candidates = tree.candidates.select(&mut self.dual, &tree.reduced, &shared.pseudocosts);
        self.dual.temperature = self.dual.temperature.map(|temperature| {
            tuning::NODE_MIN_TEMPERATURE.max(tuning::NODE_COOLING * temperature)
        });
        for (lane, candidate) in candidates.into_iter().enumerate() {
            let Some(mut active) = self.active[lane].take() else { continue };
            let (reduced, slack) = (&tree.reduced, tree.reduced.slack as f32 + bounds.0[lane]);
            let is_closed = slack < 0.0
                && reduced.slack + self.dual.longest_paths(lane, reduced, run)?[0] < 0.0;
            // A node that restarted from the root's multipliers must cool down before it is
            // branched on.
            let is_stalled = active.is_stalled_after(slack)
                && self.dual.temperature.0[lane] < tuning::NODE_COOLING * tuning::NODE_TEMPERATURE;
            if !is_stalled && !is_closed {
                self.active[lane] = Some(active);
                continue;
            }
            if let (Some(last), Some(excluded)) =
                (active.decisions.iter().next(), active.parent.excluded)
            {
                let decrease = (active.parent.slack + tuning::PSEUDOCOST_OFFSET - active.slack)
                    .clamp(1e-3, 1.0);
                let node = reduced.origins[last.node as usize];
                shared.pseudocosts.record(node, last.is_long, excluded, decrease);
            }
            if !is_closed {
                self.branch(lane, active, candidate, tree, shared, run)?;
            }
            self.closed += usize::from(self.active[lane].is_none());
        }
        Continue(())
    }

    fn load(&mut self, lane: usize, node: OpenNode, tree: &TreeState, run: &mut Run) -> Flow {
        self.dual.allow_all(lane, &tree.reduced);
        for decision in node.decisions.iter() {
            self.apply(lane, decision, tree);
            run.spend(10 * tree.reduced.max_span)?;
        }
        let is_restart = node.multipliers.is_empty() && node.decisions.0.is_some();
        self.dual.temperature.0[lane] =
            if is_restart { tuning::NODE_RESTART_TEMPERATURE } else { tuning::NODE_TEMPERATURE };
        let saved = node.multipliers.into_iter().chain(std::iter::repeat([0.0; 2]));
        for ([multiplier, last], saved) in self.dual.multipliers.iter_mut().zip(saved) {
            [multiplier.0[lane], last.0[lane]] = saved;
        }
        self.active[lane] = Some(ActiveNode::new(node.decisions, node.parent));
        run.spend(tree.reduced.reduced_profits.len())
    }

    fn apply(&mut self, lane: usize, decision: ArcDecision, tree: &TreeState) {
        for (arc, _) in tree.reduced.affected(decision).filter(|&(_, is_allowed)| !is_allowed) {
            self.dual.ban(lane, arc);
        }
    }

    /// Continues with one child in this lane, and leaves the other open. If the node is nearly
    /// integral, its longest path is offered first, and the node is closed if no other path reaches
    /// the target.
    fn branch(
        &mut self,
        lane: usize,
        active: ActiveNode,
        (mut decision, excluded): Candidate,
        tree: &mut TreeState,
        shared: &mut SharedState,
        run: &mut Run,
    ) -> Flow {
        let (reduced, dual) = (&tree.reduced, &self.dual);
        // Each branch must ban an arc that the node allows, or the search might never end.
        let has = |branch| {
            reduced.affected(decision).any(|(arc, side)| side == branch && dual.allows(lane, arc))
        };
        let excluded =
            (excluded > tuning::BRANCH_MIN_EXCLUDED && has(false) && has(true)).then_some(excluded);
        if excluded.is_none_or(|probability| probability < tuning::BRANCH_REPAIR_BELOW) {
            let to_end = dual.longest_paths(lane, reduced, run)?;
            if reduced.slack + to_end[0] < 0.0 {
                return Continue(());
            }
            let (path, tie) = nearest_tie(dual, lane, reduced, &to_end);
            shared.offer_path(&reduced.in_lattice(&path), run)?;
            let Some(tie) = tie else { return Continue(()) };
            decision = if excluded.is_some() { decision } else { tie };
        }
        let multipliers = dual.multipliers.iter().map(|word| word.map(|lanes| lanes.0[lane]));
        let multipliers = if tree.has_room() { multipliers.collect() } else { Vec::new() };
        let decisions =
            active.decisions.and(ArcDecision { is_long: !decision.is_long, ..decision });
        let parent =
            Parent { slack: active.slack, excluded: excluded.map(|probability| 1.0 - probability) };
        tree.open.push(OpenNode { decisions, parent, multipliers });
        self.apply(lane, decision, tree);
        self.dual.temperature.0[lane] = tuning::NODE_TEMPERATURE;
        let parent = Parent { slack: active.slack, excluded };
        self.active[lane] = Some(ActiveNode::new(active.decisions.and(decision), parent));
        Continue(())
    }
}
