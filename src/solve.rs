//! The methods, and the one entrance to them.

use crate::event::Recorder;
use crate::graph::{DuoIndex, Vertices};
use crate::methods::{approx, exact, greedy, local};
use crate::progress::Progress;
use crate::{Instance, Solution};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// A way to find an answer. Each reports a true upper bound with it.
///
/// Where G is too large to build (see [`graph_size`](crate::graph_size)), the methods that need it
/// give greedy's answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// The paper's algorithm, certified to be within 1.4 + ε for k ≤ 2
    #[default]
    Approx,
    /// Search until the optimum is proven
    Exact,
    /// Longest common substring first
    Greedy,
    /// Local improvement straight on G (the 1.8 route)
    Local,
    /// Local improvement after deleting G's degree-6 vertices (the refuted 1.6 claim)
    DropDegreeSix,
}

/// Settings for [`solve`]. Start from `Options::default()` and set fields.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// The method; Approx by default.
    pub method: Method,
    /// The most vertices that one local improvement adds: 1 to [`Options::MAX_T`], 3 by default.
    pub t: u32,
    /// Approx works until it has proven the ratio 1.4 + ε; 0 by default.
    pub epsilon: f64,
    /// The work that local improvement and certifying may spend, in multiples of the standard
    /// allowance; 1 by default. It counts operations, so every machine gives the same answer.
    pub budget: f64,
}

impl Options {
    /// The largest `t`; a larger one counts as this.
    pub const MAX_T: u32 = 12;
}

impl Default for Options {
    fn default() -> Self {
        Self { method: Method::Approx, t: 3, epsilon: 0.0, budget: 1.0 }
    }
}

/// Runs the method to its end. For [`Method::Exact`] that can take very long: see [`solve_watched`].
pub fn solve(instance: &Instance, options: &Options) -> Solution {
    solve_watched(instance, options, |_| ControlFlow::Continue(()))
}

/// Like [`solve`], calling `watcher` often. When it returns `Break`, the run ends with a valid
/// matching and a true bound.
pub fn solve_watched(
    instance: &Instance,
    options: &Options,
    mut watcher: impl FnMut(&Progress) -> ControlFlow<()>,
) -> Solution {
    match options.method {
        Method::Exact => return exact::solve(instance, &mut watcher),
        Method::Greedy => return greedy::solve(instance),
        Method::Approx | Method::Local | Method::DropDegreeSix => {}
    }
    let index = DuoIndex::new(instance);
    if !index.buildable() {
        drop(index);
        return greedy::solve(instance);
    }
    if options.method != Method::Approx {
        return local::solve(instance, &index, options, &mut watcher);
    }
    let vertices = Vertices::new(&index, instance.n());
    drop(index);
    approx::solve(instance, &vertices, options, &mut Recorder::default(), &mut watcher)
}
