//! Five-for-six: trade up to five vertices for one more, or else for as many of which fewer are
//! lone. A lone vertex is a block of just one duo.
//!
//! Source: Xu, Chen, Luo and Lin (arXiv 1702.01877), reconstructed. Ratio: 35/12, by a case analysis
//! in the paper that is not repeated here; the moves include one-for-two swaps, which prove 3.5.
//! Cost: Δ^O(6) for each vertex, under the budget, so it runs to its end only where k or n is small.

mod event;
mod reduce;

pub(crate) use event::FiveForSixEvent;

use super::common::{improving, needs_graph};
use super::hook::{Hook, Promise, Run};
use super::steps::{Board, Mark, Repeat};
use super::{Basis, Outcome};
use crate::bound::Partition;
use crate::event::{Event, Recorder};
use crate::graph::DuoIndex;
use crate::search::{LocalSearch, Meter};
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
    let events = improving::search(run, &vertices, &g, |search, meter, recorder| {
        search.settle(FIVE + 1, meter, recorder);
        let mut size = 1;
        while size <= FIVE && meter.running() {
            let moved = sweep(&diagonals, size, search, meter, recorder);
            size = if moved { 1 } else { size + 1 };
        }
    });
    show(run, &diagonals, events);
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
    meter: &mut Meter,
    recorder: &mut Recorder,
) -> bool {
    let mut reducer = Reducer::new(diagonals, size as usize);
    let mut moved = false;
    for root in search.set.graph.vertices() {
        if !meter.running() {
            break;
        }
        if let Some((add, remove)) = reducer.find(&search.set, root, meter) {
            search.exchange(&add, &remove);
            recorder.record(|| Event::Improve { add, remove });
            search.settle(FIVE + 1, meter, recorder);
            moved = true;
        }
    }
    moved
}

/// Both moves were recorded as improvements. A reduction adds no more than it removes.
fn show(run: &mut Run, diagonals: &Diagonals, events: Vec<Event>) {
    let lone_in = |chosen: &dyn Fn(u32) -> bool, board: &Board| -> Vec<u32> {
        board.graph.vertices().filter(|&v| diagonals.is_lone(v, chosen)).collect()
    };
    let lone = |board: &Board| lone_in(&|v| board.is_chosen(v), board);
    for event in events {
        let Event::Improve { add, remove } = event else { continue };
        let reduces = add.len() == remove.len();
        let repeat = match reduces {
            true => Repeat { kind: "reduce", shown: 60 },
            false => improving::repeat("replace", &remove),
        };
        let Some(board) = run.step_among(repeat) else { return };
        board.mark(&remove, Mark::Open);
        board.mark(&add, Mark::Chosen);
        board.show_with(|board| {
            if !reduces {
                return FiveForSixEvent::Replace { add, remove, lone: lone(board) };
            }
            let before = |v| remove.contains(&v) || board.is_chosen(v) && !add.contains(&v);
            let lone_before = lone_in(&before, board);
            FiveForSixEvent::Reduce { add, remove, lone_before, lone: lone(board) }
        });
    }
    let (size, finished) = (run.kept.len(), run.is_whole());
    if let Some(board) = run.step() {
        board.show(FiveForSixEvent::Stuck { size, lone: lone(board), finished });
    }
}
