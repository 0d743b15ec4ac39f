//! What every run needs: its options, a clock, and reports to JavaScript.

use crate::{Options, Progress, Solution};
use js_sys::{Function, Reflect};
use serde::Serialize;
use std::ops::ControlFlow;
use tsify::{Ts, Tsify};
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

/// Passes changes on to `callback`, until it returns `true` or throws, or `seconds` have passed.
pub(super) fn watcher(
    callback: Option<Function>,
    seconds: Option<f64>,
    solutions: bool,
) -> Result<impl FnMut(&Progress) -> ControlFlow<()>, JsValue> {
    let clock: Performance =
        Reflect::get(&js_sys::global(), &"performance".into())?.unchecked_into();
    let start = clock.now();
    let (mut sent, mut sent_at, mut pause) = (None, f64::NEG_INFINITY, PAUSE.0);
    Ok(move |progress: &Progress| {
        let (now, duos, upper_bound) = (clock.now(), progress.duos, progress.upper_bound);
        let mut stop = seconds.is_some_and(|limit| now - start >= limit * 1e3);
        let due = if sent == Some((duos, upper_bound)) { pause.max(PAUSE.1) } else { pause };
        if let Some(callback) = callback.as_ref().filter(|_| now - sent_at >= due) {
            let improved = sent.is_none_or(|(before, _)| duos > before);
            let solution = (solutions && improved).then(|| progress.solution());
            let report =
                ProgressReport { duos, upper_bound, seconds: (now - start) / 1e3, solution };
            let reply = report
                .into_js()
                .ok()
                .and_then(|report| callback.call1(&JsValue::NULL, &report).ok());
            stop |= reply.is_none_or(|reply| reply == true);
            (sent, sent_at) = (Some((duos, upper_bound)), clock.now());
            // Reports on long strings are costly: keep them under a fifth of the time.
            pause = PAUSE.0.max(4.0 * (sent_at - now));
        }
        if stop { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })
}

pub(super) fn options_from(options: Option<Ts<Options>>) -> Result<Options, JsError> {
    Ok(options.map(|options| options.to_rust()).transpose()?.unwrap_or_default())
}
