//! Approx and the exact method behind the hook. Both make their own reports and answers.

use super::common::{CommonEvent, improving};
use super::hook::{Hook, Promise, Run};
use super::steps::Mark;
use super::{Outcome, Shortfall, approx, exact, greedy};
use crate::event::{Event, Recorder};
use crate::graph::{DuoIndex, Vertices};
use crate::{Progress, Solution};
use std::ops::ControlFlow::Break;

pub(super) const APPROX: Hook = Hook::new(run_approx);
pub(super) const EXACT: Hook = Hook::new(run_exact);
/// Greedy, and then the exact method under a fixed budget.
pub(crate) const BRIEF: Hook = Hook::new(run_briefly);

/// The exact method reports after a fixed amount of work; this many reports take about a second.
const BRIEF_REPORTS: u32 = 1600;

fn run_approx(run: &mut Run) -> Outcome {
    let (instance, options) = (run.instance, run.options);
    let index = DuoIndex::new(instance);
    if !index.buildable() {
        drop(index);
        return greedy::stand_in(run);
    }
    let vertices = Vertices::new(&index, instance.n());
    drop(index);
    let mut recorder = Recorder(run.is_traced().then(Vec::new));
    let watcher = &mut |progress: &Progress| run.pass_on(progress);
    let solution = approx::solve(instance, &vertices, &options, &mut recorder, watcher);
    let mut stripped = Vec::new();
    for event in recorder.0.unwrap_or_default() {
        let Some(board) = run.step() else { break };
        match &event {
            Event::Singletons { vertices, .. } | Event::Expand { vertices, .. } => {
                board.mark(vertices, Mark::Chosen);
            }
            Event::Leaf { leaf, neighbour, .. } => {
                board.mark(&[*leaf], Mark::Chosen);
                board.mark(&[*neighbour], Mark::Struck);
            }
            Event::RuledOut { vertices, .. } => board.mark(vertices, Mark::Struck),
            Event::Stripped { .. } => stripped = board.marked(Mark::Chosen),
            Event::Union { .. } => board.clear(Mark::Struck),
            _ => improving::mark(board, &event, &stripped),
        }
        board.show(event);
    }
    let promise = Promise::duos(1.4 + options.epsilon.max(0.0));
    if instance.k() <= 2 && !promise.is_earned_by(&solution) {
        run.fall_short(Shortfall::Budget);
    }
    run.judge(solution, &[promise])
}

fn run_exact(run: &mut Run) -> Outcome {
    let instance = run.instance;
    let solution = exact::solve(instance, &mut |progress| run.pass_on(progress));
    if let Some(board) = run.step() {
        let is_kept = |&v: &u32| {
            let edges = board.vertices.list[v as usize].edges(instance);
            edges.iter().all(|&(i, j)| solution.matching[i as usize] == Some(j + 1))
        };
        board.choose_only(&board.graph.vertices().filter(is_kept).collect::<Vec<_>>());
        board.show(CommonEvent::Best { duos: solution.duos });
    }
    run.judge(solution, &[Promise::duos(1.0)])
}

fn run_briefly(run: &mut Run) -> Outcome {
    let instance = run.instance;
    let first = (greedy::HOOK.run)(run).solution;
    if first.optimal || run.is_stopped() {
        return run.judge(first, &[Promise::duos(1.0)]);
    }
    let mut reports = 0;
    let second = exact::solve(instance, &mut |progress| {
        reports += 1;
        run.bound(progress.upper_bound);
        if reports > BRIEF_REPORTS {
            run.fall_short(Shortfall::Budget);
            Break(())
        } else if progress.duos > run.kept.len() {
            run.pass_on(progress)
        } else {
            run.report(0, &Vec::new)
        }
    });
    run.bound(second.upper_bound);
    let best = if second.duos >= first.duos { second } else { first };
    let (upper_bound, optimal) = (run.upper_bound(), best.duos == run.upper_bound());
    run.judge(Solution { upper_bound, optimal, ..best }, &[Promise::duos(1.0)])
}
