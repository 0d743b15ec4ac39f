//! Branch and bound for Max-Cut by iterative deepening on the objective.
//!
//! The root is tightened until it stalls, which gives an integer upper bound U on the score. A pass
//! then searches depth first for a cut of score U, and prunes every node whose bound is below U. If
//! it finds none, U falls by one, the root is tightened again, and the next pass begins.
//!
//! A pass costs several times as much as the one before, so little work is repeated. The bound
//! falls as it would in best-first search, yet only one path of the tree is in memory. The idea is
//! Korf's, "Depth-first iterative-deepening", Artificial Intelligence 27 (1985).

use super::cutting_planes::{CutNode, CuttingPlanes};
use crate::methods::exact::rounding::rounded_down;
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// A branching decision, which fixes an edge as frustrated or as satisfied.
#[derive(Clone, Copy)]
pub struct EdgeDecision {
    pub edge: u32,
    pub frustrated: bool,
}

/// What is known of a node after some work on it.
pub struct NodeResult {
    /// An upper bound on those cuts in the node that reach the target and beat the incumbent.
    pub bound: i64,
    /// The decision to branch on, once more work on the node is not worthwhile.
    pub branching: Option<EdgeDecision>,
}

impl NodeResult {
    /// The node can be pruned.
    pub const CLOSED: Self = Self { bound: i64::MIN, branching: None };

    pub fn new(bound: f64, branching: Option<EdgeDecision>) -> Self {
        Self { bound: rounded_down(bound), branching }
    }
}

/// The other branch of a decision on the current path. Until it is searched, a copy of the parent
/// node is saved for it if memory allows.
enum Sibling {
    Searched,
    Saved(CutNode),
    Unsaved,
}

pub struct IterativeDeepening {
    /// No cut scores more.
    pub bound: i64,
    /// The bytes that copies of nodes may fill. Deeper nodes are rebuilt from the root.
    pub memory: usize,
    root: CutNode,
    /// The current node, during a pass.
    node: Option<CutNode>,
    /// The decisions that lead to it, each with the state of its other branch.
    path: Vec<(EdgeDecision, Sibling)>,
}

impl IterativeDeepening {
    pub fn new(root: CutNode, bound: i64) -> Self {
        Self { bound, memory: 64 << 20, root, node: None, path: Vec::new() }
    }

    #[cfg(test)]
    pub fn is_branching(&self) -> bool {
        self.node.is_some()
    }

    /// Does one round on the root or on the current node. It may be called only while the bound
    /// exceeds the best score.
    pub fn step(&mut self, planes: &mut CuttingPlanes, run: &mut Run) -> Flow {
        let Some(node) = &mut self.node else {
            let result = planes.tighten(&mut self.root, planes.best.score + 1, run)?;
            self.bound = self.bound.min(result.bound.max(planes.best.score));
            self.node = result.branching.map(|_| self.root.clone());
            return Continue(());
        };
        let result = planes.tighten(node, self.bound, run)?;
        if result.bound < self.bound {
            self.backtrack(planes.best.score);
        } else if let Some(decision) = result.branching {
            let fits = self.path.len() < self.memory / node.bytes();
            let sibling = if fits { Sibling::Saved(node.clone()) } else { Sibling::Unsaved };
            self.path.push((decision, sibling));
            node.decide(decision);
        }
        Continue(())
    }

    /// Moves to the deepest branch that is not yet searched, or ends the pass if there is none.
    fn backtrack(&mut self, best: i64) {
        while let Some((decision, sibling)) = self.path.pop() {
            let mut node = match sibling {
                Sibling::Searched => continue,
                Sibling::Saved(node) => node,
                Sibling::Unsaved => {
                    let mut node = self.root.clone();
                    for &(earlier, _) in &self.path {
                        node.decide(earlier);
                    }
                    node
                }
            };
            let decision = EdgeDecision { frustrated: !decision.frustrated, ..decision };
            node.decide(decision);
            self.path.push((decision, Sibling::Searched));
            self.node = Some(node);
            return;
        }
        self.node = None;
        self.bound = best.max(self.bound - 1);
    }
}
