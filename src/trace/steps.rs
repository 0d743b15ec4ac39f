//! A run of any method, step by step.

use super::{Event, building_g, completion, edges_of_h, is_too_large, labels};
use crate::graph::{DuoIndex, Vertices, conflict_graph};
use crate::methods::{Board, Outcome, Refusal, Run, Shortfall, Step};
use crate::{Instance, Method, Options, Progress};
use serde::Serialize;
use std::ops::ControlFlow;

/// The longest strings that are followed, but by Approx. Other methods' events list whole strings.
const MAX_LETTERS: usize = 100_000;

/// Everything that a method did.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Steps {
    /// The labels (i, j) of G's vertices, 1-based and sorted. Empty if G is too large to follow.
    pub vertices: Vec<[u32; 2]>,
    /// From `strings`, `bipartite` and the building of G, to `complete` and `result`. If G is too
    /// large to follow, `too-large` stands for all between `bipartite` and `result`.
    pub events: Vec<Step>,
    /// The same as [`run`](crate::run) gives.
    pub outcome: Outcome,
}

/// Runs `options.method` under `watcher`, and records it.
///
/// ```
/// use maxduo::{Instance, Method, Options, trace};
/// let instance = Instance::new("a b c a b".split(' '), "a b a b c".split(' '));
/// let run = trace::steps(&instance, &Options::of(Method::Greedy), |_| std::ops::ControlFlow::Continue(()))?;
/// let first = run.events.iter().find(|step| !step.chosen.is_empty()).unwrap();
/// assert_eq!(first.chosen.iter().map(|&v| run.vertices[v as usize]).collect::<Vec<_>>(), [[1, 3], [2, 4]]);
/// # Ok::<(), maxduo::Refusal>(())
/// ```
pub fn steps(
    instance: &Instance,
    options: &Options,
    mut watcher: impl FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Steps, Refusal> {
    let mut events = vec![Event::Strings, Event::Bipartite { edges: edges_of_h(instance) }];
    let index = DuoIndex::new(instance);
    let size = index.size();
    let too_long = instance.a.len().max(instance.b.len()) > MAX_LETTERS;
    if is_too_large(instance, size) || too_long && options.method != Method::Approx {
        drop(index);
        let outcome = crate::run(instance, options, watcher)?;
        let built = outcome.shortfall != Some(Shortfall::TooLarge);
        let (vertices, edges_at_most) = (size.vertices, size.edges_at_most);
        events.extend([Event::TooLarge { vertices, edges_at_most, built }, Event::Result]);
        let events = events.into_iter().map(Step::of).collect();
        return Ok(Steps { vertices: Vec::new(), events, outcome });
    }

    crate::check(instance, options)?;
    let vertices = Vertices::new(&index, instance.n());
    events.extend(building_g(instance, &vertices));
    let graph = conflict_graph(instance, &vertices.list);
    let mut board = Board::new(vertices, graph, events.into_iter().map(Step::of).collect());
    let hook = options.method.hook();
    let outcome = (hook.run)(&mut Run::new(instance, options, &mut watcher, Some(&mut board)));
    let (vertices, mut events) = board.into_parts();
    events.extend([completion(&outcome.solution), Event::Result].map(Step::of));
    Ok(Steps { vertices: labels(&vertices), events, outcome })
}
