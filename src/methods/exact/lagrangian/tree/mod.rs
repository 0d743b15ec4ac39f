//! Branch and bound on the lattice: decides whether some answer keeps a target number of duos.
//!
//! The search works on the [`reduced`] lattice, which has only the arcs that such an answer could
//! use. A node of the tree bans some of those arcs, and has Lagrangian multipliers of its own. Its
//! *slack* is its upper bound, the longest path under those multipliers, minus the target. A node
//! is closed when its slack is negative, and is otherwise split by [`branching`] once its bound
//! stalls.
//!
//! Open nodes wait on a stack, so the search is depth first. A [`batch`] takes one node at a time
//! while the tree is small, and later several, in the lanes of vector instructions. The tree may be
//! exponentially large.

mod batch;
mod batch_dual;
mod branching;
mod pseudocosts;
mod reduced;

use super::SharedState;
use super::lattice::Arc;
use crate::graph::Lists;
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use batch::Batch;
use branching::Candidates;
pub use pseudocosts::Pseudocosts;
use reduced::ReducedLattice;
use std::ops::ControlFlow::Continue;
use std::rc::Rc;

/// An estimate of a full batch's memory for each arc.
const BYTES_PER_ARC: u64 = 300;

/// A branching decision. Every path has exactly one arc that starts at or before the lattice node
/// `node` and ends after it. `is_long` says whether that arc must end after `limit`, or must not.
#[derive(Clone, Copy)]
struct ArcDecision {
    node: u32,
    limit: u32,
    is_long: bool,
}

/// The decisions that lead to a node of the tree, from the last to the first. It is a linked list,
/// so that nodes share their ancestors' decisions.
#[derive(Clone, Default)]
struct DecisionPath(Option<Rc<(ArcDecision, DecisionPath)>>);

impl DecisionPath {
    fn and(&self, decision: ArcDecision) -> Self {
        Self(Some(Rc::new((decision, self.clone()))))
    }

    fn iter(&self) -> impl Iterator<Item = ArcDecision> {
        std::iter::successors(self.0.as_ref(), |link| link.1.0.as_ref()).map(|link| link.0)
    }
}

/// A long list would overflow the stack if each link dropped the next.
impl Drop for DecisionPath {
    fn drop(&mut self) {
        while let Some((_, mut earlier)) = self.0.take().and_then(Rc::into_inner) {
            self.0 = earlier.0.take();
        }
    }
}

/// What the pseudocosts need to know about the branching that made a node.
#[derive(Clone, Copy, Default)]
struct Parent {
    /// The parent's slack.
    slack: f32,
    /// The probability, in the parent's distribution over paths, that the decision excluded. It is
    /// `None` if the pseudocosts did not select the decision.
    excluded: Option<f32>,
}

#[derive(Default)]
struct OpenNode {
    decisions: DecisionPath,
    parent: Parent,
    /// The parent's multipliers, each with its last step. If there was no memory for them, this is
    /// empty and the node starts from the root's.
    multipliers: Vec<[f32; 2]>,
}

/// What all nodes of the tree share.
struct TreeState {
    reduced: ReducedLattice,
    candidates: Candidates,
    open: Vec<OpenNode>,
    /// The bytes that the open nodes' multipliers may fill.
    memory: u64,
}

impl TreeState {
    fn has_room(&self) -> bool {
        8 * self.reduced.words as u64 * (self.open.len() as u64 + 1) <= self.memory
    }
}

enum AnyBatch {
    One(Box<Batch<1>>),
    Many(Box<Batch<{ tuning::BATCH_LANES }>>),
}

pub struct SearchTree {
    state: TreeState,
    batch: AnyBatch,
}

impl SearchTree {
    /// Returns `None` if `multipliers` show at once that no answer along `arcs` reaches `target`.
    pub fn new(
        shared: &SharedState,
        arcs: Lists<Arc>,
        multipliers: &[f32],
        target: usize,
        run: &mut Run,
    ) -> Flow<Option<Self>> {
        let Some(reduced) = ReducedLattice::new(&shared.lattice, arcs, multipliers, target, run)?
        else {
            return Continue(None);
        };
        let letters = shared.instance.n();
        let blocks = letters.saturating_sub(target).max(1);
        // The width is how far a decision's limit lies beyond its node: ⌊mean length of a block + 0.2⌋,
        // up to a cap. It errs on the short side, since a limit that few arcs pass is much worse
        // than one that many do.
        let width = ((letters + blocks / 5) / blocks).min(tuning::BRANCH_MAX_WIDTH);
        let candidates = Candidates::new(&reduced, width as u32);
        let open = vec![OpenNode::default()];
        let state = TreeState { reduced, candidates, open, memory: shared.memory };
        Continue(Some(Self { batch: AnyBatch::One(Box::new(Batch::new(&state))), state }))
    }

    /// Does one round. Returns whether the tree is exhausted; an answer that reaches the target has
    /// then been offered, or there is none.
    pub fn step(&mut self, shared: &mut SharedState, run: &mut Run) -> Flow<bool> {
        let state = &mut self.state;
        let is_idle = match &mut self.batch {
            AnyBatch::One(batch) => {
                batch.step(state, shared, run)?;
                let is_idle = batch.is_idle();
                let most = tuning::BATCH_MAX_ARCS.min(shared.memory / BYTES_PER_ARC);
                if is_idle
                    && batch.closed >= tuning::BATCH_AFTER_CLOSED
                    && state.reduced.reduced_profits.len() as u64 <= most
                {
                    self.batch = AnyBatch::Many(Box::new(Batch::new(state)));
                }
                is_idle
            }
            AnyBatch::Many(batch) => {
                batch.step(state, shared, run)?;
                batch.is_idle()
            }
        };
        Continue(is_idle && state.open.is_empty())
    }
}
