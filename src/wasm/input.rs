//! The page's fields to a [`Problem`].

use crate::Instance;
use crate::generate::Family;
use crate::input::{self, Alternative, ReadError, ReadOptions, Reading};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The text of the two fields and the overrides. These alone define an instance.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Source {
    a: String,
    b: String,
    #[serde(default)]
    #[tsify(type = "ReadOptions")]
    options: ReadOptions,
}

/// How a [`Source`] was read. It stays small however long the strings are.
#[derive(Serialize, Tsify)]
pub struct ReadingReport {
    /// The length of A.
    n: usize,
    k: usize,
    description: String,
    notices: Vec<String>,
    alternatives: Vec<Alternative>,
}

/// What reading throws.
#[derive(Serialize, Tsify)]
pub struct ReadFailure {
    message: String,
}

fn failure(error: ReadError) -> JsValue {
    thrown(&ReadFailure { message: error.to_string() })
}

/// An argument of the wrong shape, such as the options of a damaged link.
fn malformed(error: tsify::Error) -> JsValue {
    thrown(&ReadFailure { message: error.to_string() })
}

fn thrown(failure: &ReadFailure) -> JsValue {
    failure.into_js().map_or_else(JsValue::from, Into::into)
}

/// Two strings that have been read.
#[wasm_bindgen]
pub struct Problem {
    pub(super) instance: Instance,
    report: ReadingReport,
}

#[wasm_bindgen]
impl Problem {
    /// Reads the two fields. Throws a `ReadFailure`.
    #[wasm_bindgen(constructor)]
    pub fn new(source: Ts<Source>) -> Result<Problem, JsValue> {
        let source = source.to_rust().map_err(malformed)?;
        let Reading { instance, description, notices, alternatives } =
            input::read_pair(&source.a, &source.b, &source.options).map_err(failure)?;
        let (n, k) = (instance.n(), instance.k());
        Ok(Self { instance, report: ReadingReport { n, k, description, notices, alternatives } })
    }

    /// How the fields were read.
    pub fn reading(&self) -> Result<Ts<ReadingReport>, JsError> {
        Ok(self.report.into_ts()?)
    }
}

/// A seeded instance of `n` letters a string, as the text of the two fields.
#[wasm_bindgen]
pub fn generate(family: Ts<Family>, n: usize, seed: u32) -> Result<Ts<Source>, JsValue> {
    let family = family.to_rust().map_err(malformed)?;
    if n > input::MAX_LETTERS {
        return Err(failure(ReadError::TooManyLetters));
    }
    let [a, b] = input::write_pair(&crate::generate::generate(family, n, seed.into()));
    Source { a, b, options: ReadOptions::default() }.into_ts().map_err(malformed)
}
