//! The shared local search, as part of a run.

use crate::Instance;
use crate::event::{Event, Recorder};
use crate::graph::{Subgraph, Vertex, conflict_graph};
use crate::methods::Shortfall;
use crate::methods::hook::Run;
use crate::methods::steps::{Board, Mark, Repeat};
use crate::search::{IndependentSet, LocalSearch, Meter};

/// The conflicts among `vertices`, each named by its index there.
pub(crate) fn graph_of(instance: &Instance, vertices: &[Vertex]) -> Subgraph {
    let graph = conflict_graph(instance, vertices);
    Subgraph { names: graph.vertices().collect(), graph }
}

/// Lets `moves` work on `subgraph`, whose names index `vertices`, under the run's budget and watcher.
/// The set that it leaves is added to the run's. Returns what it recorded.
pub(crate) fn search(
    run: &mut Run,
    vertices: &[Vertex],
    subgraph: &Subgraph,
    moves: impl FnOnce(&mut LocalSearch, &mut Meter, &mut Recorder),
) -> Vec<Event> {
    let duos_of = |set: &IndependentSet| -> Vec<Vertex> {
        set.members().map(|v| vertices[subgraph.names[v as usize] as usize]).collect()
    };
    let (budget, mut recorder) = (run.options.budget, Recorder(run.is_traced().then(Vec::new)));
    let mut search = LocalSearch::new(subgraph);
    let mut report = |set: &IndependentSet, _| run.report(set.len(), &|| duos_of(set));
    let mut meter = Meter::new(&subgraph.graph, budget, &mut report);
    moves(&mut search, &mut meter, &mut recorder);
    if !meter.running() {
        run.fall_short(Shortfall::Budget);
    }
    run.kept.extend(duos_of(&search.set));
    recorder.0.unwrap_or_default()
}

/// Plain additions are many and alike, so fewer of them are shown than of the trades.
pub(crate) fn repeat(kind: &'static str, remove: &[u32]) -> Repeat {
    Repeat { kind, shown: if remove.is_empty() { 24 } else { 60 } }
}

/// Shows the `events` of a search that started from nothing.
pub(crate) fn show(run: &mut Run, events: impl IntoIterator<Item = Event>) {
    for event in events {
        let board = match &event {
            Event::Improve { remove, .. } => run.step_among(repeat("improve", remove)),
            _ => run.step(),
        };
        if let Some(board) = board {
            mark(board, &event, &[]);
            board.show(event);
        }
    }
}

/// Marks what an event of the search does. The vertices chosen `before` the search stay.
pub(crate) fn mark(board: &mut Board, event: &Event, before: &[u32]) {
    match event {
        Event::Improve { add, remove } => {
            board.mark(remove, Mark::Open);
            board.mark(add, Mark::Chosen);
        }
        Event::Complement { best, wins: true, .. } => board.choose_only(&[before, best].concat()),
        _ => {}
    }
}
