//! What several methods share.

mod contents;
mod event;
pub(crate) mod groups;
pub(crate) mod improving;
pub(crate) mod matching;
pub(crate) mod suffixes;
mod work;

pub(crate) use contents::Contents;
pub(crate) use event::{CommonEvent, Group, Link, Span, StepCount};
pub(crate) use work::{Spend, Tally};

use super::Refusal;
use crate::graph::GraphSize;
use crate::{Instance, Options};

/// The check of a method that knows neither signs nor circles.
pub(crate) fn needs_plain(instance: &Instance, _: &Options) -> Result<(), Refusal> {
    match instance.is_plain() {
        true => Ok(()),
        false if instance.has_reversed() => Err(Refusal::Signed),
        false => Err(Refusal::Circular),
    }
}

/// The check of a method that takes letters as switches.
pub(crate) fn needs_switches(instance: &Instance, _: &Options) -> Result<(), Refusal> {
    if instance.k() <= 2 { Ok(()) } else { Err(Refusal::Repeats { k: instance.k() }) }
}

/// The check of a method that works on all of G.
pub(crate) fn needs_graph(instance: &Instance, _: &Options) -> Result<(), Refusal> {
    match crate::graph_size(instance) {
        GraphSize { buildable: true, .. } => Ok(()),
        GraphSize { vertices, edges_at_most, .. } => {
            Err(Refusal::GraphTooLarge { vertices, edges_at_most })
        }
    }
}
