//! Branch and bound that lowers its bound one duo at a time.
//!
//! Each pass asks, depth first, whether the current bound can be reached. A pass costs several times
//! the one before, so little is repeated; the bound moves as in best-first search, yet only one path
//! of the tree is in memory.

use super::cut::{Cut, Node};
use crate::methods::exact::run::{Flow, Run, rounded_down};
use std::ops::ControlFlow::Continue;

/// A wish, and whether it is broken.
#[derive(Clone, Copy)]
pub struct Decision {
    pub variable: u32,
    pub value: bool,
}

/// What is known of a node after some work on it.
pub struct Verdict {
    /// No answer in the node that reaches the goal and beats the best one scores more.
    pub bound: i64,
    /// How to split the node, once more work on it is not worthwhile.
    pub split: Option<Decision>,
}

impl Verdict {
    /// The node holds nothing of interest.
    pub const CLOSED: Self = Self { bound: i64::MIN, split: None };

    pub fn new(bound: f64, split: Option<Decision>) -> Self {
        Self { bound: rounded_down(bound), split }
    }
}

enum Other {
    Searched,
    Saved(Node),
    Forgotten,
}

pub struct Search {
    /// No answer scores more.
    pub bound: i64,
    /// The bytes that copies of nodes may fill. Deeper nodes are rebuilt from the root.
    pub memory: usize,
    root: Node,
    /// The node in work, during a pass.
    node: Option<Node>,
    /// The decisions that lead to it, each with the state of its other branch.
    path: Vec<(Decision, Other)>,
}

impl Search {
    pub fn new(root: Node, bound: i64) -> Self {
        Self { bound, memory: 64 << 20, root, node: None, path: Vec::new() }
    }

    #[cfg(test)]
    pub fn is_branching(&self) -> bool {
        self.node.is_some()
    }

    /// Does a little work. The bound must still exceed the best score.
    pub fn step(&mut self, cut: &mut Cut, run: &mut Run) -> Flow {
        let Some(node) = &mut self.node else {
            let verdict = cut.tighten(&mut self.root, cut.best.score + 1, run)?;
            self.bound = self.bound.min(verdict.bound.max(cut.best.score));
            self.node = verdict.split.map(|_| self.root.clone());
            return Continue(());
        };
        let verdict = cut.tighten(node, self.bound, run)?;
        if verdict.bound < self.bound {
            self.backtrack(cut.best.score);
        } else if let Some(decision) = verdict.split {
            let fits = self.path.len() < self.memory / node.bytes();
            let other = if fits { Other::Saved(node.clone()) } else { Other::Forgotten };
            self.path.push((decision, other));
            node.decide(decision);
        }
        Continue(())
    }

    fn backtrack(&mut self, best: i64) {
        while let Some((decision, other)) = self.path.pop() {
            let mut node = match other {
                Other::Searched => continue,
                Other::Saved(node) => node,
                Other::Forgotten => {
                    let mut node = self.root.clone();
                    for &(earlier, _) in &self.path {
                        node.decide(earlier);
                    }
                    node
                }
            };
            let decision = Decision { value: !decision.value, ..decision };
            node.decide(decision);
            self.path.push((decision, Other::Searched));
            self.node = Some(node);
            return;
        }
        self.node = None;
        self.bound = best.max(self.bound - 1);
    }
}
