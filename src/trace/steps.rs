//! A run of any method, step by step.

use super::{Recording, record};
use crate::methods::{Log, Mark, MethodEvent, Outcome, Refusal};
use crate::{Instance, Options, Progress};
use serde::Serialize;
use std::ops::ControlFlow;

/// One step of any method. A vertex is an index into the run's vertices, and lists are ascending.
///
/// It is serialized as one object: the event's `kind` and fields, and the three lists.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(
    feature = "wasm",
    tsify(type = "MethodEvent & { chosen: number[]; struck: number[]; opened: number[] }")
)]
pub struct Step {
    #[serde(flatten)]
    event: MethodEvent,
    /// The vertices that become chosen.
    pub chosen: Vec<u32>,
    /// Those that are struck out.
    pub struck: Vec<u32>,
    /// Those that were chosen or struck out, and are open again.
    pub opened: Vec<u32>,
}

impl Step {
    /// What happens: an object with a `kind`. Each method's `event.rs` describes its own.
    pub fn event(&self) -> &impl Serialize {
        &self.event
    }

    /// The steps of a run on so many `vertices`. A step knows only three marks: a vertex that is
    /// taken counts as chosen, and one that is set aside as open.
    pub(crate) fn all(log: Log, vertices: usize) -> impl Iterator<Item = Self> {
        let mut marks = vec![Mark::Open; vertices];
        log.events.into_iter().zip(0..).map(move |(event, number)| {
            let mut step =
                Self { event, chosen: Vec::new(), struck: Vec::new(), opened: Vec::new() };
            for &(v, mark) in &log.changes[number] {
                let (mark, list) = match mark {
                    Mark::Open | Mark::Folded => (Mark::Open, &mut step.opened),
                    Mark::Chosen | Mark::Taken => (Mark::Chosen, &mut step.chosen),
                    Mark::Struck => (Mark::Struck, &mut step.struck),
                };
                if std::mem::replace(&mut marks[v as usize], mark) != mark {
                    list.push(v);
                }
            }
            step
        })
    }
}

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
    let Recording { vertices, log, outcome, .. } = record(instance, options, &mut watcher)?;
    Ok(Steps { events: Step::all(log, vertices.len()).collect(), vertices, outcome })
}
