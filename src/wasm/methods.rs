//! Running any method, or Approx with its trace.

use super::input::Problem;
use super::solve::{options_from, watcher};
use crate::trace::{Trace, trace};
use crate::{Options, Solution, solve_watched};
use js_sys::Function;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Problem {
    /// Runs a method. It stops early, with a valid matching and a true bound, after `seconds` or
    /// when `onProgress` returns `true`.
    pub fn solve(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: Option<Ts<Options>>,
        #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(report: ProgressReport) => unknown")]
        on_progress: Option<Function>,
        #[wasm_bindgen(unchecked_optional_param_type = "number")] seconds: Option<f64>,
    ) -> Result<Ts<Solution>, JsValue> {
        let watcher = watcher(on_progress, seconds, true)?;
        let solution = solve_watched(&self.instance, &options_from(options)?, watcher);
        Ok(solution.into_ts().map_err(JsError::from)?)
    }

    /// Runs Approx, and records each step.
    pub fn trace(&self, options: Option<Ts<Options>>) -> Result<Ts<Trace>, JsError> {
        Ok(trace(&self.instance, &options_from(options)?).into_ts()?)
    }
}
