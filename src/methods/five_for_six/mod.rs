//! Five-for-six: trade up to five vertices for one more, or else for as many of which fewer are
//! lone. A lone vertex is a block of just one duo.
//!
//! Source: Xu, Chen, Luo and Lin (arXiv 1702.01877), reconstructed. Ratio: 35/12, by a case analysis
//! in the paper that is not repeated here; the moves include one-for-two swaps, which prove 3.5.
//! Cost: Δ^O(6) for each vertex, under the budget, so it runs to its end only where k or n is small.

mod event;
mod reduce;

pub(crate) use event::FiveForSixEvent;

use super::board::{Board, Mark, Repeat};
use super::common::{improving, needs_graph};
use super::hook::{Hook, Promise};
use super::run::Run;
use super::{Basis, Outcome};
use crate::bound::Partition;
use crate::event::Event;
use crate::graph::DuoIndex;
use crate::search::{LocalSearch, Observer};
use reduce::{Diagonals, Reducer};

/// The most vertices that a move removes.
const FIVE: u32 = 5;

pub(super) const HOOK: Hook = Hook { check: needs_graph, t: FIVE + 1, ..Hook::new(run) };

fn run(run: &mut Run) -> Outcome {
    let index = DuoIndex::new(run.instance);
    let vertices = index.vertices();
    let g = improving::graph_of(run.instance, &vertices);
    run.bound(index.counting_bound().min(Partition::matched_edges(&g.graph).total()));
    let diagonals = Diagonals::new(run.instance, &vertices);
    let show = |run: &mut Run, event| show(run, &diagonals, event);
    improving::search(run, &vertices, &g, &show, |search, run| {
        search.settle(FIVE + 1, run);
        let mut size = 1;
        while size <= FIVE && run.has_budget() {
            size = if sweep(&diagonals, size, search, run) { 1 } else { size + 1 };
        }
    });
    let (size, finished) = (run.kept.len(), run.is_whole());
    if let Some(board) = run.step() {
        let lone = lone(board, &diagonals, &|v| board.is_chosen(v));
        board.show(FiveForSixEvent::Stuck { size, lone, finished });
    }
    if run.is_whole() {
        run.bound(7 * run.kept.len() / 2);
    }
    run.finish(&[
        Promise::duos(35.0 / 12.0).resting_on(Basis::Cited, run.instance.is_plain()),
        Promise::duos(3.5).proved(),
    ])
}

/// Looks for a reduction of `size` at each vertex in turn. Returns whether it made any.
fn sweep(
    diagonals: &Diagonals,
    size: u32,
    search: &mut LocalSearch,
    run: &mut impl Observer,
) -> bool {
    let mut reducer = Reducer::new(diagonals, size as usize);
    let mut moved = false;
    for root in search.set.graph.vertices() {
        if !run.has_budget() {
            break;
        }
        if let Some((add, remove)) = reducer.find(&search.set, root, run) {
            search.exchange(&add, &remove);
            run.record(|| Event::Improve { add, remove });
            search.settle(FIVE + 1, run);
            moved = true;
        }
    }
    moved
}

/// Both moves are recorded as improvements. A reduction adds no more than it removes.
fn show(run: &mut Run, diagonals: &Diagonals, event: Event) {
    let Event::Improve { add, remove } = event else { return };
    let reduces = add.len() == remove.len();
    let repeat = match reduces {
        true => Repeat { kind: "reduce", shown: 60 },
        false => improving::repeat("replace", &remove),
    };
    let Some(board) = run.step_among(repeat) else { return };
    board.mark(&remove, Mark::Open);
    board.mark(&add, Mark::Chosen);
    board.show_with(|board| {
        let lone_now = lone(board, diagonals, &|v| board.is_chosen(v));
        if !reduces {
            return FiveForSixEvent::Replace { add, remove, lone: lone_now };
        }
        let before = |v| remove.contains(&v) || board.is_chosen(v) && !add.contains(&v);
        let lone_before = lone(board, diagonals, &before);
        FiveForSixEvent::Reduce { add, remove, lone_before, lone: lone_now }
    });
}

/// The `chosen` vertices that are lone.
fn lone(board: &Board, diagonals: &Diagonals, chosen: &dyn Fn(u32) -> bool) -> Vec<u32> {
    board.graph.vertices().filter(|&v| diagonals.is_lone(v, chosen)).collect()
}
