//! LP rounding, for k ≤ 2. Each doubled letter is matched straight or crossed, like a coin. The LP
//! makes each vertex full, half or empty; the full ones fix their coins, and each other coin takes
//! the side with more expected duos.
//!
//! Source: Chen, Chen, Samatova, Peng, Wang and Tang (TCS 2014), reconstructed. Their LP equals G's
//! fractional independent set here, which a bipartite matching solves. Ratio: 2, since a half vertex
//! survives fair coins with probability at least ¼. The letters of a series share a coin, which is
//! the same as contracting it; G then has no more vertices than there are letters, and that gives
//! 1.5 in blocks. Cost: one matching on O(n) nodes, each phase in O(n).

mod coins;
mod event;

pub(crate) use event::LpRoundingEvent;

use super::board::{Board, Mark, Repeat};
use super::common::matching::Matching;
use super::common::needs_switches;
use super::hook::{Hook, Promise};
use super::run::Run;
use super::{Basis, Outcome};
use crate::graph::{DuoIndex, Lists, Series, Vertices, find_series};
use coins::Coins;
use std::ops::ControlFlow::{self, Continue};

pub(super) const HOOK: Hook = Hook { check: needs_switches, ..Hook::new(run) };

fn run(run: &mut Run) -> Outcome {
    let instance = run.instance;
    let index = DuoIndex::new(instance);
    run.bound(index.counting_bound());
    let vertices = Vertices::new(&index, instance.n());
    drop(index);
    let series = if instance.is_plain() { find_series(instance, &vertices) } else { Vec::new() };
    let mut coins = Coins::new(instance, &vertices.list, &series);
    let in_lp = outside_series(run, &vertices, &series);

    // A run that is stopped has no full vertices, and still tosses its coins.
    let full = full_vertices(run, &coins, &in_lp).continue_value().unwrap_or_default();
    for v in full {
        coins.satisfy(v);
    }
    if let Some(board) = run.step() {
        mark(board, &coins, board.graph.vertices());
        let (left, expected) = (coins.unsettled().len(), coins.expected());
        board.show(LpRoundingEvent::Fixed { coins: coins.settled(), left, expected });
    }
    for coin in coins.unsettled() {
        toss(run, &mut coins, coin);
    }

    run.kept = vertices.select((0..in_lp.len() as u32).filter(|&v| coins.fate(v) == Some(true)));
    let duos = run.kept.len();
    if let Some(board) = run.step() {
        board.show(LpRoundingEvent::Rounded { coins: coins.settled(), duos });
    }
    let in_blocks = instance.is_plain() && instance.is_balanced();
    run.finish(&[
        Promise::duos(2.0).proved(),
        Promise::blocks(1.5).resting_on(Basis::Proved, in_blocks),
    ])
}

/// For each vertex, whether it lies in no series.
fn outside_series(run: &mut Run, vertices: &Vertices, series: &[Series]) -> Vec<bool> {
    let mut outside = vec![true; vertices.list.len()];
    for series in series {
        let [straight, crossed] =
            [false, true].map(|crossed| series.sorted_half(crossed, run.instance, vertices));
        straight.iter().chain(&crossed).for_each(|&v| outside[v as usize] = false);
        if let Some(board) = run.step_among(Repeat { kind: "shared-coin", shown: 24 }) {
            board.show(LpRoundingEvent::SharedCoin { series: series.into(), straight, crossed });
        }
    }
    outside
}

/// Solves the LP on two copies of G, where each conflict joins either end's left copy to the
/// other's right. A largest independent set there has both, one or neither copy of a vertex.
fn full_vertices(run: &mut Run, coins: &Coins, in_lp: &[bool]) -> ControlFlow<(), Vec<u32>> {
    let vertices = (0..in_lp.len() as u32).filter(|&v| in_lp[v as usize]);
    let needs = vertices.clone().flat_map(|v| coins.needs[v].iter().map(move |&side| (side, v)));
    let rivals = Lists::grouped(in_lp.len(), needs.clone().map(|(side, v)| (v, side ^ 1)));
    let members = Lists::grouped(coins.sides(), needs);
    let mut matching = Matching::new(&rivals, &members, in_lp.len());
    matching.maximise(&mut |work| run.spend(work))?;

    let Matching { of_left, reached, .. } = matching;
    let mut by_halves = [const { Vec::new() }; 3];
    for v in vertices {
        let left = of_left[v as usize].is_none_or(|right| reached[right as usize].is_some());
        by_halves[usize::from(left) + usize::from(reached[v as usize].is_none())].push(v);
    }
    let [empty, half, full] = by_halves;
    let secured = in_lp.iter().filter(|&&in_lp| !in_lp).count() / 2;
    run.bound(secured + full.len() + half.len() / 2);
    if let Some(board) = run.step() {
        let value = full.len() as f64 + half.len() as f64 / 2.0;
        board.show(LpRoundingEvent::Fractional { full: full.clone(), half, empty, value, secured });
    }
    Continue(full)
}

/// In a tie the coin falls straight.
fn toss(run: &mut Run, coins: &mut Coins, coin: u32) {
    let before = coins.expected();
    let [if_straight, if_crossed] = coins.expected_after(coin);
    let side = 2 * coin + u32::from(if_crossed > if_straight);
    coins.settle(side);
    if let Some(board) = run.step_among(Repeat { kind: "coin", shown: 60 }) {
        mark(board, coins, coins.concerned(coin));
        let coin = coins.drawn(side);
        board.show(LpRoundingEvent::Coin { coin, before, if_straight, if_crossed });
    }
}

fn mark(board: &mut Board, coins: &Coins, vertices: impl Iterator<Item = u32>) {
    for v in vertices {
        if let Some(kept) = coins.fate(v) {
            board.mark(&[v], if kept { Mark::Chosen } else { Mark::Struck });
        }
    }
}
