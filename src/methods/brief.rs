//! A good answer in about a second: greedy's, and then the exact method's under a fixed budget.

use super::hook::Promise;
use super::run::Run;
use super::{Outcome, Shortfall, exact, greedy};
use crate::{Progress, Solution};
use std::ops::ControlFlow::Break;

/// The exact method reports after a fixed amount of work; this many reports take about a second.
const REPORTS: u32 = 1600;

pub(crate) fn run(run: &mut Run) -> Outcome {
    let (instance, options) = (run.instance, run.options);
    let first = (greedy::HOOK.run)(run).solution;
    if first.optimal || run.is_stopped() {
        return run.judge(first, &[Promise::duos(1.0)]);
    }
    let mut reports = 0;
    let watcher = &mut |progress: &Progress| {
        reports += 1;
        run.bound(progress.upper_bound);
        if reports > REPORTS {
            run.fall_short(Shortfall::Budget);
            Break(())
        } else if progress.duos > run.kept.len() {
            run.pass_on(progress)
        } else {
            run.report()
        }
    };
    let second = (exact::HOOK.run)(&mut Run::new(instance, &options).watched_by(watcher)).solution;
    run.bound(second.upper_bound);
    let best = if second.duos >= first.duos { second } else { first };
    let (upper_bound, optimal) = (run.upper_bound(), best.duos == run.upper_bound());
    run.judge(Solution { upper_bound, optimal, ..best }, &[Promise::duos(1.0)])
}
