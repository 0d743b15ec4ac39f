//! The anytime exact method; `docs/exact.md` explains it.
//!
//! There are two views of the problem: [`choices`] for k ≤ 2 and [`pieces`] for any k. In each, a
//! local search raises the answer while [`search`] lowers the bound. Only arithmetic that IEEE 754
//! fixes to the bit is used, and work is counted rather than timed, so all machines agree.

mod choices;
mod pieces;
mod run;
mod search;
#[cfg(test)]
mod testing;

use crate::graph::DuoIndex;
use crate::progress::Watcher;
use crate::{Instance, Solution};
use run::Run;

pub(crate) fn solve(instance: &Instance, watcher: &mut Watcher) -> Solution {
    let index = DuoIndex::new(instance);
    let mut run = Run::new(instance, index.counting_bound(), watcher);
    // Either ends by a proof or by the watcher's wish; the run holds the result in both cases.
    let _ = if instance.k() <= 2 {
        choices::solve(instance, index, &mut run)
    } else {
        drop(index);
        pieces::solve(instance, &mut run)
    };
    run.solution()
}
