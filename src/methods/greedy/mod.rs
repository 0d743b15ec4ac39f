//! Longest common substring first; of several, the leftmost in A and then in B.
//!
//! Source: Chrobak, Kolman and Sgall (2004) analyse it in blocks, where it has no constant ratio.
//! Ratio: 3 in duos, on plain strings. A streak of s vertices costs the optimum at most 2s + 2, and
//! a leftmost single vertex at most 3. Cost: O(n log n), without G.

mod event;
mod groups;
mod longest;
mod strands;

pub(crate) use super::common::Spend;
pub(crate) use event::GreedyEvent;

use super::board::Repeat;
use super::hook::{Hook, Promise};
use super::run::Run;
use super::{Basis, Outcome};
use crate::graph::{DuoIndex, Vertex};
use crate::instance::Sequence;
use std::ops::ControlFlow::{self, Continue};

pub(super) const HOOK: Hook = Hook::new(run);

const STREAKS: Repeat = Repeat { kind: "streak", shown: 100 };

fn run(run: &mut Run) -> Outcome {
    run.bound(DuoIndex::new(run.instance).counting_bound());
    take_streaks(run, 1);
    run.finish(&[Promise::duos(3.0).resting_on(Basis::Proved, run.instance.is_plain())])
}

/// Stands in for a method whose graph is too large.
pub(super) fn stand_in(run: &mut Run) -> Outcome {
    run.fall_short(super::Shortfall::TooLarge);
    self::run(run)
}

/// The duos that greedy keeps, block by block.
pub(crate) fn kept(a: &Sequence, b: &Sequence, spend: &mut Spend) -> ControlFlow<(), Vec<Vertex>> {
    let mut kept = Vec::new();
    longest::first(a, b, 1, spend, &mut |streak| kept.extend(streak))?;
    Continue(kept)
}

/// Keeps streaks while one has `q` vertices. Returns the most that this can have cost the optimum.
pub(super) fn take_streaks(run: &mut Run, q: u32) -> usize {
    let instance = run.instance;
    let (mut kept, mut lengths) = (Vec::new(), Vec::new());
    _ = longest::first(&instance.a, &instance.b, q, &mut |work| run.spend(work), &mut |streak| {
        kept.extend(streak);
        lengths.push(streak.len() as u32);
    });
    let (mut total, mut total_cost) = (0, 0);
    for &s in &lengths {
        let streak = &kept[total..][..s as usize];
        let cost = if s == 1 && instance.is_plain() { 3 } else { 2 * s + 2 };
        (total, total_cost) = (total + streak.len(), total_cost + cost as usize);
        if let Some(board) = run.step_among(STREAKS) {
            board.take(&board.numbers(streak));
            let reversed = streak[0].is_reversed(instance);
            let b =
                if reversed { streak[streak.len() - 1].duo_in_b(instance) } else { streak[0].j };
            let (a, b) = (streak[0].i + 1, b + 1);
            board.show(GreedyEvent::Streak { a, b, reversed, s, cost, total, total_cost });
        }
    }
    if let Some(board) = run.step() {
        board.show(GreedyEvent::StreaksTaken { q, count: lengths.len(), total, total_cost });
    }
    run.kept = kept;
    total_cost
}
