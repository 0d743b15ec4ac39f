//! A run, step by step: of Approx by [`trace`], and of any method by [`steps`].

#[cfg(any(feature = "wasm-full", test))]
mod replay;
mod steps;
#[cfg(any(feature = "wasm", test))]
pub(crate) mod timeline;

pub use crate::event::{Event, SeriesLabel};
pub use crate::methods::Step;
pub use steps::{Steps, steps};

use crate::event::Recorder;
use crate::graph::{DuoIndex, GraphSize, Vertices, conflict_graph};
use crate::methods::{approx, greedy};
use crate::{Instance, Options, Progress, Solution};
use serde::Serialize;
use std::ops::ControlFlow;

/// For k ≥ 3, the most edges of a G that is traced. A picture of more would show nothing.
const MAX_EDGES: u64 = 1_000_000;

/// Everything that Approx did.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Trace {
    /// The labels (i, j) of G's vertices, 1-based and sorted. Empty if G is too large to follow.
    /// A vertex matches letter i of A to letter j of B, and is reversed if their signs differ.
    pub vertices: Vec<[u32; 2]>,
    /// One event for each step.
    pub events: Vec<Event>,
    /// The same answer as [`solve`](crate::solve) gives.
    pub solution: Solution,
}

/// Runs Approx, whatever `options.method` says, and records it.
///
/// ```
/// use maxduo::trace::{Event, trace};
/// let instance = maxduo::Instance::new("a b c a b".split(' '), "a b a b c".split(' '));
/// let run = trace(&instance, &Default::default());
/// assert!(run.events.iter().any(|event| matches!(event, Event::Expand { crossed: true, .. })));
/// ```
pub fn trace(instance: &Instance, options: &Options) -> Trace {
    trace_watched(instance, options, &mut |_| ControlFlow::Continue(()))
}

/// It bypasses the list of methods, so that the page's first core links no others.
pub(crate) fn trace_watched(
    instance: &Instance,
    options: &Options,
    watcher: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
) -> Trace {
    let mut events = vec![Event::Strings, Event::Bipartite { edges: edges_of_h(instance) }];
    let index = DuoIndex::new(instance);
    let size = index.size();
    if is_too_large(instance, size) {
        let (vertices, edges_at_most, built) = (size.vertices, size.edges_at_most, size.buildable);
        events.extend([Event::TooLarge { vertices, edges_at_most, built }, Event::Result]);
        let vertices = built.then(|| Vertices::new(&index, instance.n()));
        drop(index);
        let solution = match vertices {
            Some(it) => approx::solve(instance, &it, options, &mut Recorder::default(), watcher),
            None => greedy::solve(instance, watcher),
        };
        return Trace { vertices: Vec::new(), events, solution };
    }

    let vertices = Vertices::new(&index, instance.n());
    events.extend(building_g(instance, &vertices));
    let mut recorder = Recorder(Some(events));
    let solution = approx::solve(instance, &vertices, options, &mut recorder, watcher);
    let mut events = recorder.0.unwrap_or_default();
    events.extend([completion(&solution), Event::Result]);
    Trace { vertices: labels(&vertices), events, solution }
}

fn is_too_large(instance: &Instance, size: GraphSize) -> bool {
    instance.k() > 2 && size.edges_at_most > MAX_EDGES
}

fn labels(vertices: &Vertices) -> Vec<[u32; 2]> {
    vertices.list.iter().map(|v| [v.i + 1, v.j + 1]).collect()
}

fn completion(solution: &Solution) -> Event {
    Event::Complete { letters: solution.blocks.iter().filter(|block| block.duos() == 0).count() }
}

fn edges_of_h(instance: &Instance) -> u64 {
    let [in_a, in_b] =
        [&instance.a, &instance.b].map(|string| string.counts(instance.alphabet.len()));
    in_a.into_iter().zip(in_b).map(|(x, y)| u64::from(x) * u64::from(y)).sum()
}

/// One vertex and then all; one conflict and then all.
fn building_g(instance: &Instance, vertices: &Vertices) -> impl Iterator<Item = Event> + use<> {
    let graph = conflict_graph(instance, &vertices.list);
    let conflict = graph.edges().next().map(|(vertex, other)| Event::Conflict { vertex, other });
    let events = [
        (graph.len() > 0).then_some(Event::Pair { vertex: 0 }),
        (graph.len() > 0).then_some(Event::Vertices { count: graph.len() }),
        conflict,
        Some(Event::Conflicts { count: graph.edge_count() }),
    ];
    events.into_iter().flatten()
}
