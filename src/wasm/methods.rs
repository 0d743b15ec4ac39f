//! Running any method, with or without its steps.

use super::input::Problem;
use super::tables::RunTables;
use super::watch::watched;
use crate::progress::Watcher;
use crate::trace::{Trace, record, trace};
use crate::{Options, Outcome, Refusal, Solution};
use js_sys::{Function, Reflect};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Why a method can't take the strings, as data and as a sentence.
#[derive(Serialize, Tsify)]
#[tsify(hashmap_as_object, type = "Refusal & { message: string }")]
pub struct Refused {
    #[serde(flatten)]
    refusal: Refusal,
    message: String,
}

#[wasm_bindgen]
impl Problem {
    /// Runs a method. It stops early, with a valid matching and a true bound, after `seconds` or
    /// when `onProgress` returns `true`. Throws an `Error` if the method can't take the strings, and
    /// hands on whatever `onProgress` throws.
    pub fn solve(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: Option<Ts<Options>>,
        #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(report: ProgressReport) => unknown")]
        on_progress: Option<Function>,
        #[wasm_bindgen(unchecked_optional_param_type = "number")] seconds: Option<f64>,
    ) -> Result<Ts<Solution>, JsValue> {
        let solution = self.outcome(options, on_progress, seconds)?.solution;
        Ok(solution.into_ts().map_err(JsError::from)?)
    }

    /// Like `solve`, and tells which of the method's ratios hold for this run.
    pub fn run(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: Option<Ts<Options>>,
        #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(report: ProgressReport) => unknown")]
        on_progress: Option<Function>,
        #[wasm_bindgen(unchecked_optional_param_type = "number")] seconds: Option<f64>,
    ) -> Result<Ts<Outcome>, JsValue> {
        Ok(self.outcome(options, on_progress, seconds)?.into_ts().map_err(JsError::from)?)
    }

    /// The best answer within a fixed amount of work, about a second's; never worse than greedy's.
    #[wasm_bindgen(js_name = solveBriefly)]
    pub fn solve_briefly(
        &self,
        #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(report: ProgressReport) => unknown")]
        on_progress: Option<Function>,
        #[wasm_bindgen(unchecked_optional_param_type = "number")] seconds: Option<f64>,
    ) -> Result<Ts<Solution>, JsValue> {
        let solve = |watcher: &mut Watcher| crate::solve_briefly(&self.instance, watcher);
        let outcome = watched(on_progress, seconds, true, solve)?;
        Ok(outcome.solution.into_ts().map_err(JsError::from)?)
    }

    /// Why the method can't take the strings; `null` if it can.
    #[wasm_bindgen(unchecked_return_type = "Refused | null")]
    pub fn refusal(&self, options: Option<Ts<Options>>) -> Result<JsValue, JsValue> {
        let Err(refusal) = crate::check(&self.instance, &settings(options)?) else {
            return Ok(JsValue::NULL);
        };
        Ok(Refused { refusal, message: sentence(refusal) }.into_js().map_err(JsError::from)?.into())
    }

    /// Runs Approx, and records each step.
    pub fn trace(&self, options: Option<Ts<Options>>) -> Result<Ts<Trace>, JsError> {
        Ok(trace(&self.instance, &options_from(options)?).into_ts()?)
    }

    /// @internal The page's form of a run of `options.method`; it may change in any release.
    #[wasm_bindgen(js_name = _tables)]
    pub fn tables(
        &self,
        options: Option<Ts<Options>>,
        #[wasm_bindgen(unchecked_optional_param_type = "(report: ProgressReport) => unknown")]
        on_progress: Option<Function>,
    ) -> Result<Ts<RunTables>, JsValue> {
        let (instance, options) = (&self.instance, settings(options)?);
        let run = watched(on_progress, None, false, |watcher| record(instance, &options, watcher))?;
        let tables = RunTables::new(instance, run.map_err(refused)?);
        Ok(tables.into_ts().map_err(JsError::from)?)
    }

    fn outcome(
        &self,
        options: Option<Ts<Options>>,
        on_progress: Option<Function>,
        seconds: Option<f64>,
    ) -> Result<Outcome, JsValue> {
        let options = settings(options)?;
        let run = |watcher: &mut Watcher| crate::run(&self.instance, &options, watcher);
        Ok(watched(on_progress, seconds, true, run)?.map_err(refused)?)
    }
}

pub(super) fn options_from(options: Option<Ts<Options>>) -> Result<Options, JsError> {
    Ok(options.map(|options| options.to_rust()).transpose()?.unwrap_or_default())
}

/// Like `options_from`, but a missing `t` is the method's own.
fn settings(options: Option<Ts<Options>>) -> Result<Options, JsValue> {
    let given = options.as_ref().map(|options| options.js_value());
    let options = options_from(options)?;
    let has_t =
        given.is_some_and(|it| Reflect::get(&it, &"t".into()).is_ok_and(|t| !t.is_undefined()));
    Ok(if has_t { options } else { Options { t: Options::of(options.method).t, ..options } })
}

fn sentence(refusal: Refusal) -> String {
    format!("This method can't take these strings: {refusal}.")
}

fn refused(refusal: Refusal) -> JsError {
    JsError::new(&sentence(refusal))
}
