//! Branch and bound that lowers its bound one duo at a time.
//!
//! Each pass asks, depth first, whether the current bound can be reached. A pass costs several times
//! the one before, so little is repeated; the bound moves as in best-first search, yet only one path
//! of the tree is in memory.

use super::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// A yes/no variable of the problem, and the value that it gets.
#[derive(Clone, Copy)]
pub struct Decision {
    pub variable: u32,
    pub value: bool,
}

/// What is known of a node after some work on it.
pub struct Verdict {
    /// No answer in the node that reaches the goal and beats [`Problem::best`] scores more.
    pub bound: i64,
    /// How to split the node, once more work on it is not worthwhile.
    pub split: Option<Decision>,
}

impl Verdict {
    /// The node holds nothing of interest.
    pub const CLOSED: Self = Self { bound: i64::MIN, split: None };

    /// Rounds `bound` down, with a margin far above the error of the sums that made it.
    pub fn new(bound: f64, split: Option<Decision>) -> Self {
        Self { bound: (bound + MARGIN).floor() as i64, split }
    }
}

/// See [`Verdict::new`].
pub const MARGIN: f64 = 1e-3;

/// A maximisation with integer scores.
pub trait Problem {
    type Node: Clone;

    /// The score of the best answer known.
    fn best(&self) -> i64;

    /// Works a little on the node's bound. It may discard answers that score less than `goal`.
    fn tighten(&mut self, node: &mut Self::Node, goal: i64, run: &mut Run) -> Flow<Verdict>;

    fn decide(node: &mut Self::Node, decision: Decision, run: &mut Run) -> Flow;

    /// About how much memory the node fills, on any machine.
    fn bytes(node: &Self::Node) -> usize;
}

enum Other<N> {
    Searched,
    Saved(N),
    Forgotten,
}

pub struct Search<P: Problem> {
    /// No answer scores more.
    pub bound: i64,
    /// The bytes that copies of nodes may fill. Deeper nodes are rebuilt from the root.
    pub memory: usize,
    root: P::Node,
    /// The node in work, during a pass.
    node: Option<P::Node>,
    /// The decisions that lead to it, each with the state of its other branch.
    path: Vec<(Decision, Other<P::Node>)>,
}

impl<P: Problem> Search<P> {
    pub fn new(root: P::Node, bound: i64) -> Self {
        Self { bound, memory: 64 << 20, root, node: None, path: Vec::new() }
    }

    pub fn root(&self) -> &P::Node {
        &self.root
    }

    /// Whether the work on the root is over, so that the bound now falls only slowly.
    pub fn is_branching(&self) -> bool {
        self.node.is_some()
    }

    /// Does a little work. The bound must still exceed the best score.
    pub fn step(&mut self, problem: &mut P, run: &mut Run) -> Flow {
        let Some(node) = &mut self.node else {
            let verdict = problem.tighten(&mut self.root, problem.best() + 1, run)?;
            self.bound = self.bound.min(verdict.bound.max(problem.best()));
            self.node = verdict.split.map(|_| self.root.clone());
            return Continue(());
        };
        let verdict = problem.tighten(node, self.bound, run)?;
        if verdict.bound < self.bound {
            self.backtrack(problem, run)?;
        } else if let Some(decision) = verdict.split {
            let fits = self.path.len() < self.memory / P::bytes(node);
            let other = if fits { Other::Saved(node.clone()) } else { Other::Forgotten };
            self.path.push((decision, other));
            P::decide(node, decision, run)?;
        }
        Continue(())
    }

    fn backtrack(&mut self, problem: &P, run: &mut Run) -> Flow {
        while let Some((decision, other)) = self.path.pop() {
            let mut node = match other {
                Other::Searched => continue,
                Other::Saved(node) => node,
                Other::Forgotten => {
                    let mut node = self.root.clone();
                    for &(earlier, _) in &self.path {
                        P::decide(&mut node, earlier, run)?;
                    }
                    node
                }
            };
            let decision = Decision { value: !decision.value, ..decision };
            P::decide(&mut node, decision, run)?;
            self.path.push((decision, Other::Searched));
            self.node = Some(node);
            return Continue(());
        }
        self.node = None;
        self.bound = problem.best().max(self.bound - 1);
        Continue(())
    }
}
