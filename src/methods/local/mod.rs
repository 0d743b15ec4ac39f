//! Local improvement on G itself, without the paper's reductions.
//!
//! Source: Berman and Fujito (1999), reconstructed. Ratio: their theorem gives 1.8 + ε for k ≤ 2,
//! but only with a large t, so that is claimed where the run's bound earns it. Any t ≥ 2 includes
//! one-for-two swaps, and so has their 3.5. Cost: Δ^O(t) for each vertex, under the budget.

mod event;

pub(crate) use event::LocalEvent;

use super::board::Mark;
use super::common::improving;
use super::hook::{Hook, Promise};
use super::run::Run;
use super::{Basis, Outcome, greedy};
use crate::graph::DuoIndex;

pub(super) const HOOK: Hook = Hook::new(|run| improve(run, false));

/// G first loses its vertices of degree 6, as Boria, Kurpisz, Leppänen and Mastrolilli (2014)
/// proposed. That can lose every optimum, so no ratio is claimed.
pub(super) const WITHOUT_DEGREE_SIX: Hook = Hook::new(|run| improve(run, true));

fn improve(run: &mut Run, drops: bool) -> Outcome {
    let index = DuoIndex::new(run.instance);
    if !index.buildable() {
        drop(index);
        return greedy::stand_in(run);
    }
    run.bound(index.counting_bound());
    let vertices = index.vertices();
    let mut g = improving::graph_of(run.instance, &vertices);
    if drops {
        let (dropped, rest): (Vec<u32>, Vec<u32>) =
            g.graph.vertices().partition(|&v| g.graph.degree(v) == 6);
        if let Some(board) = run.step() {
            board.mark(&dropped, Mark::Struck);
            board.show(LocalEvent::DropDegreeSix { count: dropped.len() });
        }
        g = g.restricted(&rest);
    }
    let t = run.options.t;
    improving::search(run, &vertices, &g, &improving::show, |search, run| search.run(t, run));
    let promises = [
        Promise::duos(1.8 + run.options.epsilon.max(0.0)),
        Promise::duos(3.5).resting_on(Basis::Proved, t >= 2),
    ];
    run.finish(if drops { &[] } else { &promises })
}
