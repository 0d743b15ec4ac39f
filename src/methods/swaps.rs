//! One-for-two swaps: add a vertex that has no chosen neighbour, or else trade one vertex for two.
//!
//! Source: Boria, Cabodi, Camurati, Palena, Pasini and Quer (CPM 2016), reconstructed. Ratio: 3.5.
//! A chosen vertex conflicts with at most 6 of the optimum, and is the only conflict of at most one
//! of them. Cost: building G, and O(Δ²) for each vertex that a move disturbs.

use super::Outcome;
use super::common::{improving, needs_graph};
use super::hook::{Hook, Promise};
use super::run::Run;
use crate::bound::Partition;
use crate::graph::DuoIndex;

pub(super) const HOOK: Hook = Hook { check: needs_graph, t: 2, ..Hook::new(run) };

fn run(run: &mut Run) -> Outcome {
    let index = DuoIndex::new(run.instance);
    let vertices = index.vertices();
    let g = improving::graph_of(run.instance, &vertices);
    run.bound(index.counting_bound().min(Partition::matched_edges(&g.graph).total()));
    improving::search(run, &vertices, &g, &improving::show, |search, run| search.settle(2, run));
    if run.is_whole() {
        run.bound(7 * run.kept.len() / 2);
    }
    run.finish(&[Promise::duos(3.5).proved()])
}
