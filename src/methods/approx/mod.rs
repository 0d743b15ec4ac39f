//! Approx, from Xu, Chen, Lin, Liu, Luo and Zhang (ISAAC 2017). Line numbers are the paper's.

mod certify;
mod contract;
mod expand;
mod leaves;

use super::common::improving::{Searching, show_singly};
use super::hook::{Hook, Promise};
use super::run::Run;
use super::{Outcome, Shortfall, greedy};
use crate::Solution;
use crate::graph::{Vertices, find_series};
use crate::search::IndependentSet;

pub(super) const HOOK: Hook = Hook::new(run);

fn run(run: &mut Run) -> Outcome {
    let instance = run.instance;

    // Line 1. G's edges follow from its vertices, and are built only once the squares are gone.
    let Some(vertices) = &Vertices::of(instance) else { return greedy::stand_in(run) };

    // Lines 2 to 7. The lemmas on squares need k ≤ 2.
    let series = if instance.k() <= 2 { find_series(instance, vertices) } else { Vec::new() };
    let g1 = contract::contract(run, vertices, &series);

    // Lines 8 to 10.
    let (l1, g2) = leaves::strip(run, g1);
    let secured = contract::duos_in(&series) + l1.len();

    // Lines 12 and 13, for whichever set line 11 holds when it ends or is asked for its best.
    let finish = |i2: &IndependentSet, board: Option<&mut _>| {
        let i2: Vec<u32> = i2.members().map(|v| g2.names[v as usize]).collect();
        expand::expand(instance, vertices, &series, [&l1, &i2], board)
    };

    // Line 11.
    let best_so_far = |i2: &IndependentSet| finish(i2, None);
    let task = certify::Task { instance, vertices, g2: &g2, secured, options: run.options };
    let (i2, bound) = task.certified_set(&mut Searching::new(
        run,
        &g2.graph,
        secured,
        &best_so_far,
        &show_singly,
    ));

    let solution = Solution::new(instance, &finish(&i2, run.step()), secured + bound);
    let promise = Promise::duos(1.4 + run.options.epsilon.max(0.0));
    if instance.k() <= 2 && !promise.is_earned_by(&solution) {
        run.fall_short(Shortfall::Budget);
    }
    run.judge(solution, &[promise])
}
