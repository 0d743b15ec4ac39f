//! The anytime exact method; `docs/exact.md` explains it.
//!
//! The instance falls into independent [`parts`]. There are two views of a part: [`choices`] where
//! a duo has few partners, and [`pieces`] where it has many. In each, a local search raises the
//! answer while branch and bound lowers the bound. Only arithmetic that IEEE 754 fixes to the bit is
//! used, and work is counted rather than timed, so all machines agree.

mod choices;
mod parts;
mod pieces;
mod race;
mod run;
#[cfg(test)]
mod tests;
mod turns;

use crate::graph::DuoIndex;
use crate::methods::greedy;
use crate::progress::Watcher;
use crate::{Instance, Solution};
use choices::Choices;
use parts::{Origins, Size, Strings};
use pieces::Pieces;
use race::Race;
use run::{Flow, Run};
use turns::{Job, take_turns};

pub(crate) fn solve(instance: &Instance, watcher: &mut Watcher) -> Solution {
    let index = DuoIndex::new(instance);
    let mut run = Run::new(instance, index.counting_bound(), watcher);
    // Either ends by a proof or by the watcher's wish; the run holds the result in both cases.
    let _ = if instance.k() <= 2 {
        solve_whole(instance, index, &mut run)
    } else {
        drop(index);
        solve_in_parts(instance, &mut run)
    };
    run.solution()
}

/// For k ≤ 2, the choices' own reductions do all that pins and parts would.
fn solve_whole(instance: &Instance, index: DuoIndex, run: &mut Run) -> Flow {
    let job = Job::new(Choices::new(instance, index, run)?, Origins::default());
    take_turns(Vec::new(), vec![job], run)
}

/// Whether the choices are surely the better view of a component. Odd cycles describe a letter with
/// three copies well, and one with more badly.
fn is_mostly_doubled(size: Size) -> bool {
    size.copies <= 3 && 4 * size.crowded <= size.duos
}

/// Whether they have a chance. Rivals make them slow and their bound weak.
fn is_worth_a_race(size: Size) -> bool {
    size.rivals <= size.duos * if 2 * size.crowded <= size.duos { 10 } else { 2 }
}

fn solve_in_parts(instance: &Instance, run: &mut Run) -> Flow {
    let first = greedy::kept(&instance.a, &instance.b, &mut |work| run.spend(work))?;
    run.offer(first)?;
    run.report()?;
    let mut strings = Strings::new(instance);
    strings.pin_equal_circles(run)?;
    let contents = strings.pin_streaks(run)?;
    let split = parts::split(strings, contents, is_mostly_doubled, run)?;

    let mut jobs = Vec::new();
    let index = DuoIndex::new(&split.sparse.instance);
    let choices = Choices::new(&split.sparse.instance, index, run)?;
    jobs.push(Job::new(choices, split.sparse.origins));
    let starts = parts::survivors(run.kept(), &split.dense, instance);
    let letters = split.dense.iter().map(|part| part.instance.n()).sum();
    for ((part, size), start) in split.dense.into_iter().zip(split.sizes).zip(starts) {
        let room = pieces::Room::share(part.instance.n(), letters);
        let pieces = Pieces::new(part.instance, start, room, run)?;
        jobs.push(if is_worth_a_race(size) {
            Job::new(Race::new(pieces), part.origins)
        } else {
            Job::new(pieces, part.origins)
        });
    }
    take_turns(split.sure, jobs, run)
}
