//! The settings, and the entrances to the methods.

use crate::methods::{Method, Outcome, Refusal, Run, brief};
use crate::progress::Progress;
use crate::{Instance, Solution};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;

/// Settings for [`solve`]. Start from [`Options::of`] a method, which has its usual `t`, and set fields.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// The method; Approx by default.
    pub method: Method,
    /// The most vertices that one local improvement adds: 1 to [`Options::MAX_T`], 3 by default.
    /// Swaps always has 2, and five-for-six 6.
    pub t: u32,
    /// The fewest duos in a streak that the streaks method takes: 1 to [`Options::MAX_Q`], 3 by default.
    pub q: u32,
    /// Approx works until it has proven the ratio 1.4 + ε, and vector rounding 1.2562 + ε; 0 by
    /// default.
    pub epsilon: f64,
    /// The work that a method's search may spend, in multiples of the standard allowance; 1 by
    /// default. It counts operations, so every machine gives the same answer.
    pub budget: f64,
}

impl Options {
    /// The largest `t`; a larger one counts as this.
    pub const MAX_T: u32 = 12;
    /// The largest `q`; a larger one counts as this.
    pub const MAX_Q: u32 = 12;

    /// The method as it was published. Streaks has t = 2.
    pub fn of(method: Method) -> Self {
        Self { method, t: method.hook().t, ..Self::default() }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self { method: Method::Approx, t: 3, q: 3, epsilon: 0.0, budget: 1.0 }
    }
}

/// Runs the method to its end. For [`Method::Exact`] that can take very long: see [`solve_watched`].
///
/// Where the method can't take the instance, this gives greedy's answer; [`run`] says why instead.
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
    let method = if check(instance, options).is_ok() { options.method } else { Method::Greedy };
    Run::new(instance, &Options { method, ..*options }).watched_by(&mut watcher).start().solution
}

/// Whether the method can take the instance, in O(n log n) at most.
///
/// ```
/// use maxduo::{Instance, Method, Options, Refusal, check};
/// let instance = Instance::new("a a a b".split(' '), "b a a a".split(' '));
/// assert_eq!(check(&instance, &Options::of(Method::LpRounding)), Err(Refusal::Repeats { k: 3 }));
/// ```
pub fn check(instance: &Instance, options: &Options) -> Result<(), Refusal> {
    (options.method.hook().check)(instance, options)
}

/// Like [`solve_watched`], and tells which ratios hold for this run, or why there is no run.
///
/// ```
/// use maxduo::{Basis, Instance, Method, Options, run};
/// use std::ops::ControlFlow::Continue;
/// let instance = Instance::new("a b c b b c d a".split(' '), "c d a b b a b c".split(' '));
/// let outcome = run(&instance, &Options::of(Method::Streaks), |_| Continue(()))?;
/// assert_eq!(outcome.solution.duos, 2);
/// assert_eq!((outcome.claims[0].ratio, outcome.claims[0].basis), (8.0 / 3.0, Basis::Proved));
/// # Ok::<(), maxduo::Refusal>(())
/// ```
pub fn run(
    instance: &Instance,
    options: &Options,
    mut watcher: impl FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Outcome, Refusal> {
    check(instance, options)?;
    Ok(Run::new(instance, options).watched_by(&mut watcher).start())
}

/// The best answer that the exact method finds with a fixed amount of work, about a second's. It is
/// the same on every machine, and never worse than greedy's unless `watcher` stops the run.
pub fn solve_briefly(
    instance: &Instance,
    mut watcher: impl FnMut(&Progress) -> ControlFlow<()>,
) -> Outcome {
    brief::run(&mut Run::new(instance, &Options::default()).watched_by(&mut watcher))
}
