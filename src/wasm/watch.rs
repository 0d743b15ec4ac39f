//! Watching a run from JavaScript: a clock, and reports to a callback.

use crate::progress::Watcher;
use crate::{Progress, Solution};
use js_sys::{Function, Reflect};
use serde::Serialize;
use std::ops::ControlFlow;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::Performance;

/// Where a running method stands.
#[derive(Serialize, Tsify)]
pub struct ProgressReport {
    duos: usize,
    upper_bound: usize,
    seconds: f64,
    /// The best answer, whenever it is new. A caller that ends the worker keeps the last one.
    #[tsify(optional)]
    solution: Option<Solution>,
}

/// The least and the most time between two reports, in milliseconds.
const PAUSE: (f64, f64) = (10.0, 200.0);

/// Does `work` with a watcher that passes changes on to `callback`, with each better answer if
/// `solutions` are wanted. The work stops when the callback returns `true` or `seconds` have passed.
/// If the callback throws, the work stops and the exception is handed on.
pub(super) fn watched<T>(
    callback: Option<Function>,
    seconds: Option<f64>,
    solutions: bool,
    work: impl FnOnce(&mut Watcher) -> T,
) -> Result<T, JsValue> {
    let clock: Performance =
        Reflect::get(&js_sys::global(), &"performance".into())?.unchecked_into();
    let start = clock.now();
    let (mut sent, mut sent_at, mut pause) = (None, f64::NEG_INFINITY, PAUSE.0);
    let mut thrown = None;
    let result = work(&mut |progress: &Progress| {
        let (now, duos, upper_bound) = (clock.now(), progress.duos, progress.upper_bound);
        let mut stop = seconds.is_some_and(|limit| now - start >= limit * 1e3);
        let due = if sent == Some((duos, upper_bound)) { pause.max(PAUSE.1) } else { pause };
        if let Some(callback) = callback.as_ref().filter(|_| now - sent_at >= due) {
            let improved = sent.is_none_or(|(before, _)| duos > before);
            let solution = (solutions && improved).then(|| progress.solution());
            let report =
                ProgressReport { duos, upper_bound, seconds: (now - start) / 1e3, solution };
            match send(callback, &report) {
                Ok(reply) => stop |= reply == true,
                Err(exception) => (stop, thrown) = (true, Some(exception)),
            }
            (sent, sent_at) = (Some((duos, upper_bound)), clock.now());
            // Reports on long strings are costly: keep them under a fifth of the time.
            pause = PAUSE.0.max(4.0 * (sent_at - now));
        }
        if stop { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    thrown.map_or(Ok(result), Err)
}

fn send(callback: &Function, report: &ProgressReport) -> Result<JsValue, JsValue> {
    callback.call1(&JsValue::NULL, &report.into_js().map_err(JsError::from)?.into())
}
