//! Works on `N` nodes of the search at once, each in a lane, until it is closed or split.

use super::markets::Markets;
use super::split::{Doubt, closest_call};
use super::{Decision, Ground, Node, Trail};
use crate::methods::exact::pieces::Board;
use crate::methods::exact::pieces::market::Stride;
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// The heat at which a node starts, what each round leaves of it, and the least.
const HEAT: f32 = 0.012;
const COOLING: f32 = 0.75;
const LEAST_HEAT: f32 = 0.004;
/// A node without its parent's prices starts at this heat, and must cool before it is split.
const LOST_HEAT: f32 = 0.06;
/// Without long blocks, and with them.
const STRIDES: [Stride; 2] =
    [Stride { step: 1.2, momentum: (0.93, 0.6) }, Stride { step: 0.55, momentum: (0.88, 0.55) }];
/// A node is split if one more round at its present pace would not close it, or after this many.
const MOST_ROUNDS: u32 = 8;
/// About how much a bound would still fall when its node is split.
const UNSETTLED: f32 = 0.05;
/// A path is worth repairing if the decision to branch on rules out less than this chance,
/// and that decision is worthless below the second.
const CLEAR: f32 = 0.15;
const CERTAIN: f32 = 0.02;

struct Task {
    trail: Trail,
    /// The parent's slack, and the chance that the last decision ruled out if it came of a doubt.
    before: (f32, Option<f32>),
    /// The rounds of work since, and the least slack that they left above the goal.
    rounds: u32,
    slack: f32,
    /// A moving average of how much a round lowers that.
    pace: f32,
}

impl Task {
    fn new(trail: Trail, before: (f32, Option<f32>)) -> Self {
        Self { trail, before, rounds: 0, slack: f32::INFINITY, pace: 0.0 }
    }

    fn is_stalled_after(&mut self, slack: f32) -> bool {
        let gain = if self.rounds == 0 { 0.0 } else { (self.slack - slack).max(0.0) };
        self.pace += (gain - self.pace) * if self.rounds == 1 { 1.0 } else { 0.6 };
        self.slack = self.slack.min(slack);
        self.rounds += 1;
        self.rounds >= 2 && self.pace < self.slack || self.rounds >= MOST_ROUNDS
    }
}

pub struct Team<const N: usize> {
    markets: Markets<N>,
    tasks: [Option<Task>; N],
    /// How many nodes it has closed.
    pub closed: usize,
}

impl<const N: usize> Team<N> {
    pub fn new(ground: &Ground) -> Self {
        Self { markets: Markets::new(&ground.course), tasks: [const { None }; N], closed: 0 }
    }

    pub fn is_idle(&self) -> bool {
        self.tasks.iter().all(Option::is_none)
    }

    /// Fills the idle lanes with open nodes, and does one round.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn step(&mut self, ground: &mut Ground, board: &mut Board, run: &mut Run) -> Flow {
        for lane in 0..N {
            if self.tasks[lane].is_none()
                && let Some(node) = ground.open.pop()
            {
                self.take(lane, node, ground, run)?;
            }
        }
        let stride = STRIDES[usize::from(board.lattice.has_long_blocks)];
        let gains = self.markets.round(&ground.course, stride, run)?;
        let doubts = ground.limits.doubts(&mut self.markets, &ground.course, &board.costs);
        self.markets.heat = self.markets.heat.map(|heat| LEAST_HEAT.max(COOLING * heat));
        for (lane, doubt) in doubts.into_iter().enumerate() {
            let Some(mut task) = self.tasks[lane].take() else { continue };
            let (course, slack) = (&ground.course, ground.course.slack as f32 + gains.0[lane]);
            let is_closed =
                slack < 0.0 && course.slack + self.markets.best_paths(lane, course, run)?[0] < 0.0;
            let is_stalled =
                task.is_stalled_after(slack) && self.markets.heat.0[lane] < COOLING * HEAT;
            if !is_stalled && !is_closed {
                self.tasks[lane] = Some(task);
                continue;
            }
            if let (Some(last), (before, Some(ruled_out))) = (task.trail.iter().next(), task.before)
            {
                let fall = (before + UNSETTLED - task.slack).clamp(1e-3, 1.0);
                board.costs.learn(course.origins[last.node as usize], last.is_far, ruled_out, fall);
            }
            if !is_closed {
                self.split(lane, task, doubt, ground, board, run)?;
            }
            self.closed += usize::from(self.tasks[lane].is_none());
        }
        Continue(())
    }

    fn take(&mut self, lane: usize, node: Node, ground: &Ground, run: &mut Run) -> Flow {
        self.markets.allow_all(lane, &ground.course);
        for decision in node.trail.iter() {
            self.apply(lane, decision, ground);
            run.spend(10 * ground.course.reach)?;
        }
        let is_lost = node.prices.is_empty() && node.trail.0.is_some();
        self.markets.heat.0[lane] = if is_lost { LOST_HEAT } else { HEAT };
        let saved = node.prices.into_iter().chain(std::iter::repeat([0.0; 2]));
        for ([price, last], saved) in self.markets.prices.iter_mut().zip(saved) {
            [price.0[lane], last.0[lane]] = saved;
        }
        self.tasks[lane] = Some(Task::new(node.trail, node.before));
        run.spend(ground.course.gains.len())
    }

    fn apply(&mut self, lane: usize, decision: Decision, ground: &Ground) {
        for (arc, _) in ground.course.affected(decision).filter(|&(_, is_allowed)| !is_allowed) {
            self.markets.ban(lane, arc);
        }
    }

    /// Goes on in one branch, and leaves the other open. A node with just one path left is closed.
    fn split(
        &mut self,
        lane: usize,
        task: Task,
        (mut decision, ruled_out): Doubt,
        ground: &mut Ground,
        board: &mut Board,
        run: &mut Run,
    ) -> Flow {
        let (course, markets) = (&ground.course, &self.markets);
        // Each branch must ban an arc that the node allows, or the search might never end.
        let has =
            |side| course.affected(decision).any(|(arc, x)| x == side && markets.allows(lane, arc));
        let ruled_out = (ruled_out > CERTAIN && has(false) && has(true)).then_some(ruled_out);
        if ruled_out.is_none_or(|chance| chance < CLEAR) {
            let ahead = markets.best_paths(lane, course, run)?;
            if course.slack + ahead[0] < 0.0 {
                return Continue(());
            }
            let (path, call) = closest_call(markets, lane, course, &ahead);
            board.offer(&course.in_lattice(&path), run)?;
            let Some(call) = call else { return Continue(()) };
            decision = if ruled_out.is_some() { decision } else { call };
        }
        let prices = markets.prices.iter().map(|word| word.map(|lanes| lanes.0[lane]));
        let prices = if ground.has_room() { prices.collect() } else { Vec::new() };
        let trail = task.trail.and(Decision { is_far: !decision.is_far, ..decision });
        let before = (task.slack, ruled_out.map(|chance| 1.0 - chance));
        ground.open.push(Node { trail, before, prices });
        self.apply(lane, decision, ground);
        self.markets.heat.0[lane] = HEAT;
        self.tasks[lane] = Some(Task::new(task.trail.and(decision), (task.slack, ruled_out)));
        Continue(())
    }
}
