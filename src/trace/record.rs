//! Recording a run of any method, from the two strings to the result.

use super::Event;
use crate::graph::{DuoIndex, Graph, Vertices};
use crate::methods::{Board, Log, Outcome, Refusal, Run, Shortfall};
use crate::progress::Watcher;
use crate::{Instance, Method, Options};

/// For k ≥ 3, the most edges of a G that is followed. A picture of more would show nothing.
const MAX_EDGES: u64 = 1_000_000;
/// The longest strings that are followed, except by Approx. Other methods' events list whole strings.
const MAX_LETTERS: usize = 100_000;

/// Everything that a method did. The public traces and the page's timeline are views of it.
pub(crate) struct Recording {
    /// The labels (i, j) of G's vertices, 1-based and sorted. Empty if G is too large to follow.
    pub vertices: Vec<[u32; 2]>,
    #[cfg_attr(not(any(feature = "wasm", test)), expect(dead_code, reason = "for the timeline"))]
    pub graph: Graph,
    pub log: Log,
    pub outcome: Outcome,
}

/// Runs `options.method` under `watcher`.
pub(crate) fn record(
    instance: &Instance,
    options: &Options,
    watcher: &mut Watcher,
) -> Result<Recording, Refusal> {
    crate::check(instance, options)?;
    let index = DuoIndex::new(instance);
    let size = index.size();
    let too_dense = instance.k() > 2 && size.edges_at_most > MAX_EDGES;
    let too_long =
        instance.a.len().max(instance.b.len()) > MAX_LETTERS && options.method != Method::Approx;
    let vertices = (!too_dense && !too_long).then(|| Vertices::new(&index, instance.n()));
    drop(index);

    let followed = vertices.is_some();
    let mut board = vertices.map(|vertices| Board::new(instance, vertices)).unwrap_or_default();
    board.show(Event::Strings);
    board.show(Event::Bipartite { edges: edges_of_h(instance) });
    if followed {
        show_building_g(&mut board);
    }
    let run = Run::new(instance, options).watched_by(watcher);
    let outcome = run.recorded_on(followed.then_some(&mut board)).start();
    board.begin(None).show(if followed {
        let blocks = outcome.solution.blocks.iter();
        Event::Complete { letters: blocks.filter(|block| block.duos() == 0).count() }
    } else {
        let built = outcome.shortfall != Some(Shortfall::TooLarge);
        Event::TooLarge { vertices: size.vertices, edges_at_most: size.edges_at_most, built }
    });
    board.show(Event::Result);

    let vertices = board.vertices.list.iter().map(|v| [v.i + 1, v.j + 1]).collect();
    Ok(Recording { vertices, graph: board.graph, log: board.log, outcome })
}

fn edges_of_h(instance: &Instance) -> u64 {
    let [in_a, in_b] =
        [&instance.a, &instance.b].map(|string| string.counts(instance.alphabet.len()));
    in_a.into_iter().zip(in_b).map(|(x, y)| u64::from(x) * u64::from(y)).sum()
}

/// One vertex and then all; one conflict and then all.
fn show_building_g(board: &mut Board) {
    let (count, conflict) = (board.graph.len(), board.graph.edges().next());
    if count > 0 {
        board.show(Event::Pair { vertex: 0 });
        board.show(Event::Vertices { count });
    }
    if let Some((vertex, other)) = conflict {
        board.show(Event::Conflict { vertex, other });
    }
    board.show(Event::Conflicts { count: board.graph.edge_count() });
}
