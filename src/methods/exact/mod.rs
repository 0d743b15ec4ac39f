//! The anytime exact method. `docs/exact.md` is its manual.
//!
//! The problem is maximum duo-preservation string mapping: match equal letters of the strings A and
//! B one to one, so that the most *duos* (pairs of adjacent letters) stay adjacent. A string may
//! consist of several linear or circular *chromosomes*. Its letters may have signs, and the duo
//! `x y` then also equals `-y -x`. The *partners* of a duo are the equal duos of the other string.
//!
//! The possible matches of letters are the edges of a bipartite graph H. A way to keep one duo is a
//! pair of those edges, and a vertex of the conflict graph G. An *answer* is an independent set of
//! G. It cuts both strings into the same *blocks*, also called pieces. The most copies of a letter
//! in one string is k.
//!
//! For k ≤ 2, [`maxcut`] takes the whole instance. For k ≥ 3, [`presolve`] splits it into
//! independent components. Those whose letters mostly have at most two copies go together to
//! [`maxcut`]. Each other one goes to a [`portfolio`] of both solvers if few of its vertices share a
//! duo, and otherwise to [`lagrangian`]. In each solver a primal heuristic raises the best answer,
//! while branch and bound lowers an upper bound. The [`scheduler`] shares the work among the
//! components. The worst case is exponential.
//!
//! Only arithmetic that IEEE 754 fixes to the bit is used, and work is counted rather than timed,
//! so all machines agree.

mod lagrangian;
mod maxcut;
mod portfolio;
mod presolve;
mod rounding;
mod scheduler;
#[cfg(test)]
mod tests;
mod tuning;

use crate::Instance;
use crate::graph::DuoIndex;
use crate::methods::common::CommonEvent;
use crate::methods::hook::{Hook, Promise};
use crate::methods::run::{Flow, Run};
use crate::methods::{Outcome, greedy};
use lagrangian::LagrangianSolver;
use maxcut::MaxCutSolver;
use portfolio::Portfolio;
use presolve::{ComponentSize, Origins, WorkingStrings};
use scheduler::{Job, solve_jobs};

pub(super) const HOOK: Hook = Hook::new(run);

/// The search is not shown step by step: a recorded run shows only its final answer.
fn run(run: &mut Run) -> Outcome {
    let instance = run.instance;
    let index = DuoIndex::new(instance);
    run.bound(index.counting_bound());
    // Either call returns once the optimum is proven, the caller stops the run, or a lattice has
    // too many words to number. The run then holds the result.
    let _ = if instance.k() <= 2 {
        solve_whole(instance, index, run)
    } else {
        drop(index);
        solve_in_parts(instance, run)
    };
    let solution = run.solution();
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

/// For k ≤ 2, the reductions of the Max-Cut solver do all that presolve would.
fn solve_whole(instance: &Instance, index: DuoIndex, run: &mut Run) -> Flow {
    let job = Job::new(MaxCutSolver::new(instance, index, run)?, Origins::default());
    solve_jobs(Vec::new(), vec![job], run)
}

/// Whether Max-Cut is surely the better formulation of a component. Its cycle inequalities give a
/// good bound for a letter with three copies, and a poor one for a letter with more.
fn suits_maxcut(size: ComponentSize) -> bool {
    size.copies <= tuning::MAXCUT_MAX_COPIES
        && tuning::MAXCUT_DUOS_PER_FREQUENT * size.frequent_duos <= size.duos
}

/// Whether Max-Cut may be the better formulation. Many vertices that share a duo make it slow, and
/// its bound weak.
fn suits_portfolio(size: ComponentSize) -> bool {
    let is_mostly_frequent = 2 * size.frequent_duos > size.duos;
    size.sharing_pairs
        <= size.duos * tuning::PORTFOLIO_PAIRS_PER_DUO[usize::from(is_mostly_frequent)]
}

/// Starts from greedy's answer, and gives each part of the presolved instance to a solver.
fn solve_in_parts(instance: &Instance, run: &mut Run) -> Flow {
    let first = greedy::kept(&instance.a, &instance.b, &mut |work| run.spend(work))?;
    run.offer(first)?;
    run.report()?;
    let mut strings = WorkingStrings::new(instance);
    strings.fix_equal_circles(run)?;
    let contents = strings.fix_streaks(run)?;
    let parts = presolve::decompose(strings, contents, suits_maxcut, run)?;

    let mut jobs = Vec::new();
    let index = DuoIndex::new(&parts.sparse.instance);
    let maxcut = MaxCutSolver::new(&parts.sparse.instance, index, run)?;
    jobs.push(Job::new(maxcut, parts.sparse.origins));
    let starts = presolve::restrict(&run.kept, &parts.dense, instance);
    let letters = parts.dense.iter().map(|part| part.instance.n()).sum();
    for ((part, size), start) in parts.dense.into_iter().zip(parts.sizes).zip(starts) {
        let limits = lagrangian::ResourceLimits::share(part.instance.n(), letters);
        let lagrangian = LagrangianSolver::new(part.instance, start, limits, run)?;
        jobs.push(if suits_portfolio(size) {
            Job::new(Portfolio::new(lagrangian), part.origins)
        } else {
            Job::new(lagrangian, part.origins)
        });
    }
    solve_jobs(parts.isolated, jobs, run)
}
