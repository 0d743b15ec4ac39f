//! A run, step by step: of Approx by [`trace`], and of any method by [`steps`].

mod record;
mod steps;
#[cfg(any(feature = "wasm", test))]
pub(crate) mod timeline;

pub use crate::event::{Event, SeriesLabel};
pub(crate) use record::{Recording, record};
pub use steps::{Step, Steps, steps};

use crate::methods::MethodEvent;
use crate::{Instance, Method, Options, Solution};
use serde::Serialize;
use std::ops::ControlFlow::Continue;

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
    Trace::new(record_approx(instance, options))
}

pub(crate) fn record_approx(instance: &Instance, options: &Options) -> Recording {
    let options = Options { method: Method::Approx, ..*options };
    record(instance, &options, &mut |_| Continue(())).expect("Approx takes every instance")
}

impl Trace {
    /// The recording must be of Approx.
    pub(crate) fn new(Recording { vertices, log, outcome, .. }: Recording) -> Self {
        let events = log.events.into_iter().map(|event| match event {
            MethodEvent::Shared(event) => event,
            _ => unreachable!("Approx has only the shared events"),
        });
        Self { vertices, events: events.collect(), solution: outcome.solution }
    }
}
