//! The shared local search, as part of a run.

use crate::Instance;
use crate::event::Event;
use crate::graph::{Graph, Subgraph, Vertex, conflict_graph};
use crate::methods::board::{Board, Mark, Repeat};
use crate::methods::run::Run;
use crate::search::{IndependentSet, LocalSearch, Observer};

/// The standard allowance, in neighbours looked at: about a second, and more for each vertex.
const ALLOWANCE: f64 = 2e8;
const ALLOWANCE_PER_VERTEX: f64 = 1e3;
/// The units of work that it takes to look at a neighbour.
const NEIGHBOUR: usize = 5;

/// Turns an event of the search into a step of a recorded run.
type Show<'s> = &'s dyn Fn(&mut Run, Event);
/// The duos that a set of the search stands for.
type Duos<'s> = &'s dyn Fn(&IndependentSet) -> Vec<Vertex>;

/// A run, as a search sees it.
pub(crate) struct Searching<'s, 'r> {
    pub run: &'s mut Run<'r>,
    /// How many more duos a set stands for than it has vertices.
    secured: usize,
    duos: Duos<'s>,
    show: Show<'s>,
}

impl<'s, 'r> Searching<'s, 'r> {
    /// Starts the run's budget for a search in `graph`.
    pub fn new(
        run: &'s mut Run<'r>,
        graph: &Graph,
        secured: usize,
        duos: Duos<'s>,
        show: Show<'s>,
    ) -> Self {
        let allowance = ALLOWANCE + ALLOWANCE_PER_VERTEX * graph.len() as f64;
        run.allow(((run.options.budget * allowance) as u64).saturating_mul(NEIGHBOUR as u64));
        Self { run, secured, duos, show }
    }

    #[cold]
    fn report(&mut self, set: &IndependentSet) {
        _ = self.run.report_with(self.secured + set.len(), &|| (self.duos)(set));
    }
}

impl Observer for Searching<'_, '_> {
    #[inline]
    fn spend(&mut self, neighbours: usize, set: &IndependentSet) -> bool {
        if self.run.count(NEIGHBOUR * neighbours) && self.has_budget() {
            self.report(set);
        }
        self.has_budget()
    }

    #[inline]
    fn has_budget(&self) -> bool {
        self.run.has_budget()
    }

    fn record(&mut self, event: impl FnOnce() -> Event) {
        if self.run.board().is_some() {
            (self.show)(self.run, event());
        }
    }
}

/// The conflicts among `vertices`, each named by its index there.
pub(crate) fn graph_of(instance: &Instance, vertices: &[Vertex]) -> Subgraph {
    let graph = conflict_graph(instance, vertices);
    Subgraph { names: graph.vertices().collect(), graph }
}

/// Lets `moves` work on `subgraph`, whose names index `vertices`, under the run's budget and watcher.
/// The set that it leaves is added to the run's.
pub(crate) fn search(
    run: &mut Run,
    vertices: &[Vertex],
    subgraph: &Subgraph,
    show: Show,
    moves: impl FnOnce(&mut LocalSearch, &mut Searching),
) {
    let duos = |set: &IndependentSet| -> Vec<Vertex> {
        set.members().map(|v| vertices[subgraph.names[v as usize] as usize]).collect()
    };
    let mut search = LocalSearch::new(subgraph);
    moves(&mut search, &mut Searching::new(run, &subgraph.graph, 0, &duos, show));
    _ = run.within_budget();
    run.kept.extend(duos(&search.set));
}

/// Plain additions are many and alike, so fewer of them are shown than of the trades.
pub(crate) fn repeat(kind: &'static str, remove: &[u32]) -> Repeat {
    Repeat { kind, shown: if remove.is_empty() { 24 } else { 60 } }
}

/// Shows an event of the search. Improvements are merged once many have been seen.
pub(crate) fn show(run: &mut Run, event: Event) {
    let board = match &event {
        Event::Improve { remove, .. } => run.step_among(repeat("improve", remove)),
        _ => run.step(),
    };
    show_on(board, event);
}

/// Shows an event of the search as a step of its own.
pub(crate) fn show_singly(run: &mut Run, event: Event) {
    show_on(run.step(), event);
}

fn show_on(board: Option<&mut Board>, event: Event) {
    let Some(board) = board else { return };
    match &event {
        Event::Improve { add, remove } => {
            board.mark(remove, Mark::Open);
            board.mark(add, Mark::Chosen);
        }
        Event::Complement { best, wins: true, .. } => board.choose_only(best),
        _ => {}
    }
    board.show(event);
}
