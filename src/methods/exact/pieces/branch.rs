//! Branch and bound on the lattice: a node of the search fixes where some cuts are, and are not.

use super::Board;
use super::costs::Costs;
use super::lattice::{Arc, Lattice};
use super::market::{Market, Prices};
use super::prices::{BestPaths, retain};
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use crate::methods::exact::search::{Decision, MARGIN, Problem, Verdict};
use std::ops::ControlFlow::Continue;

/// The moves of the prices in one round.
const TRADES: u32 = 8;
/// The heat at which the root starts, without long blocks and with them; and each other node.
const ROOT_HEAT: [f64; 2] = [0.2, 0.1];
const NODE_HEAT: f64 = 0.02;
/// A node whose bound is this far above the goal has a large tree below it, so cuts are tried out
/// before one is chosen: so many for each further duo, up to a limit.
const FAR: f64 = 0.4;
const TRIALS_A_DUO: f64 = 20.0;
const MOST_TRIALS: usize = 30;
/// About how much a child's bound would still fall after the one round of a trial.
const UNSETTLED: f64 = 0.1;
/// A path is worth repairing if the cut to branch on has a chance this near to 0 or 1.
const CLEAR: f32 = 0.2;

pub struct Cutting {
    pub board: Board,
    paths: BestPaths,
    /// Whether `paths` are those of the node in work.
    is_current: bool,
    market: Market,
    costs: Costs,
}

#[derive(Clone)]
pub struct Node {
    /// The arcs that may still be used.
    arcs: Lists<Arc>,
    is_decided: Vec<bool>,
    pub prices: Prices,
    /// The rounds of work since the last decision, and the least bound that they gave.
    rounds: u32,
    bound: f64,
    /// A moving average of how much a round lowers the bound.
    pace: f64,
    is_root: bool,
    /// The last decision, until its effect is known, and the bound and the cut's chance before it.
    decision: Option<Decision>,
    before: (f64, f32),
}

impl Node {
    pub fn root(lattice: &Lattice) -> Self {
        Self {
            is_root: true,
            ..Self::within(
                lattice.arcs.clone(),
                Prices::new(lattice, ROOT_HEAT[usize::from(lattice.has_long_blocks)]),
            )
        }
    }

    /// The answers along some of the arcs, with prices that nearly suit them.
    pub fn within(arcs: Lists<Arc>, prices: Prices) -> Self {
        Self {
            is_decided: vec![false; arcs.len()],
            arcs,
            prices,
            rounds: 0,
            bound: f64::INFINITY,
            pace: 0.0,
            is_root: false,
            decision: None,
            before: (0.0, 0.0),
        }
    }

    /// Takes note of a round that ended with `bound`, and cools. Returns whether to branch now.
    fn is_stalled_after(&mut self, bound: f64, guess: f64, goal: f64) -> bool {
        let gain = if self.rounds == 0 { 0.0 } else { (self.bound - bound).max(0.0) };
        self.bound = self.bound.min(bound);
        self.rounds += 1;
        if self.is_root {
            self.prices.heat *= 1.0 - 3.0 / f64::from(9 + self.rounds);
            self.pace += 0.1 * (gain - self.pace);
            self.rounds >= 10 && self.pace < 0.005
        } else {
            self.prices.heat *= 0.6;
            self.pace += 0.6 * (gain - self.pace);
            guess > goal - 0.04
                || self.rounds >= 3 && 3.5 * self.pace < self.bound - goal
                || self.rounds > 20
        }
    }
}

impl Cutting {
    pub fn new(board: Board) -> Self {
        let lattice = &board.lattice;
        let (paths, market) = (BestPaths::new(lattice), Market::new(lattice));
        Self { paths, is_current: false, market, costs: Costs::new(lattice.len()), board }
    }

    /// Takes note that the next node may be one of another search.
    pub fn change_search(&mut self) {
        self.is_current = false;
    }

    /// The bound that the node's prices give.
    fn bound(&mut self, node: &Node, run: &mut Run) -> Flow<f64> {
        self.is_current = true;
        self.paths.find(&node.arcs, &self.board.lattice.worth, &node.prices.of_words, run)
    }

    /// After [`Self::bound`], moves the prices. Returns a guess of the least bound that they can give.
    fn trade(&mut self, node: &mut Node, trades: u32, run: &mut Run) -> Flow<f64> {
        let (worth, Node { arcs, prices, .. }) = (&self.board.lattice.worth, node);
        self.paths.odds(arcs, worth, &prices.of_words, prices.heat, &mut self.market.odds, run)?;
        self.market.trade(arcs, worth, prices, trades, run)
    }

    fn learn(&mut self, node: &mut Node, bound: f64) {
        if let Some(decision) = node.decision.take() {
            self.costs.learn(decision, node.before.1, (node.before.0 - bound).max(0.0) as f32);
        }
    }

    /// The open cut whose two branches promise the lowest bounds, with its chance.
    fn split(&mut self, node: &Node, goal: f64, run: &mut Run) -> Flow<Option<(u32, f32)>> {
        run.spend(10 * self.board.lattice.cuts.len())?;
        let open = self.board.lattice.cuts.iter().filter(|&&cut| !node.is_decided[cut as usize]);
        let rated = |&cut: &u32| {
            let chance = self.market.chance_of_stop(cut);
            (self.costs.merit(cut, chance), (cut, chance))
        };
        let mut cuts: Vec<_> = open.map(rated).collect();
        let trials = (((node.bound - goal - FAR) * TRIALS_A_DUO) as usize).min(MOST_TRIALS);
        if (2..cuts.len()).contains(&trials) {
            cuts.sort_by(|x, y| y.0.total_cmp(&x.0));
            cuts.truncate(trials);
            for (merit, (cut, _)) in &mut cuts {
                *merit =
                    self.try_out(node, *cut, false, run)? * self.try_out(node, *cut, true, run)?;
            }
        }
        Continue(cuts.into_iter().reduce(|x, y| if y.0 > x.0 { y } else { x }).map(|best| best.1))
    }

    /// About how far a decision lowers the bound.
    fn try_out(&mut self, node: &Node, cut: u32, value: bool, run: &mut Run) -> Flow<f32> {
        let mut child = node.clone();
        Self::decide(&mut child, Decision { variable: cut, value }, run)?;
        self.bound(&child, run)?;
        self.trade(&mut child, TRADES + 2, run)?;
        Continue((node.bound + UNSETTLED - self.bound(&child, run)?).clamp(1e-3, 9.0) as f32)
    }
}

impl Problem for Cutting {
    type Node = Node;

    fn best(&self) -> i64 {
        self.board.best.len() as i64
    }

    fn tighten(&mut self, node: &mut Node, goal: i64, run: &mut Run) -> Flow<Verdict> {
        let goal = goal as f64 - MARGIN;
        if node.rounds == 0 || !self.is_current {
            let bound = self.bound(node, run)?;
            if bound < goal {
                self.learn(node, goal - UNSETTLED);
                self.is_current = false;
                return Continue(Verdict::CLOSED);
            }
            // Where the blocks are long, no prices at all may be the best.
            if node.is_root && node.bound == f64::INFINITY {
                node.bound = bound;
                self.board.offer(&self.paths.path, run)?;
                return Continue(Verdict::new(bound, None));
            }
        }
        let guess = self.trade(node, TRADES, run)?;
        let bound = self.bound(node, run)?;
        if bound < goal {
            self.learn(node, bound - UNSETTLED);
            self.is_current = false;
            return Continue(Verdict::CLOSED);
        }
        let worth = &self.board.lattice.worth;
        self.paths.discard(&mut node.arcs, worth, &node.prices.of_words, goal, run)?;
        let is_stalled = node.is_stalled_after(bound, guess, goal);
        if node.is_root && (is_stalled || node.rounds < 8 || node.rounds.is_multiple_of(4)) {
            self.board.offer(&self.paths.path, run)?;
        }
        if !is_stalled {
            return Continue(Verdict::new(node.bound, None));
        }
        self.learn(node, node.bound);
        let path = self.paths.path.clone();
        let split = self.split(node, goal, run)?;
        self.is_current = false;
        if split.is_none_or(|(_, chance)| !(CLEAR..1.0 - CLEAR).contains(&chance)) {
            self.board.offer(&path, run)?;
        }
        // With every cut decided, the path was the only cutting that the node could hold.
        let Some((cut, chance)) = split else { return Continue(Verdict::CLOSED) };
        node.before = (node.bound, chance);
        Continue(Verdict::new(node.bound, Some(Decision { variable: cut, value: chance > 0.5 })))
    }

    fn decide(node: &mut Node, decision: Decision, run: &mut Run) -> Flow {
        let cut = decision.variable as usize;
        node.is_decided[cut] = true;
        node.prices.reheat(NODE_HEAT);
        (node.rounds, node.bound, node.pace, node.is_root) = (0, f64::INFINITY, 0.0, false);
        node.decision = Some(decision);
        retain(&mut node.arcs, run, |p, arc| {
            if decision.value { !(p + 1..p + arc.step()).contains(&cut) } else { p != cut }
        })
    }

    fn bytes(node: &Node) -> usize {
        4 * node.arcs.items.len() + 5 * node.is_decided.len() + 8 * node.prices.of_words.len()
    }
}
