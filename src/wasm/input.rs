//! The page's fields to a [`Problem`], and files and pasted text to fields.

use crate::Instance;
use crate::generate::Family;
use crate::input::fields::{self, Fields};
use crate::input::marks::{ShownLetter, excerpt};
use crate::input::words::genomes;
use crate::input::{self, Alternative, Marks, ReadError, ReadOptions, Reading};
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

/// Letters that need a look, among their neighbours.
#[derive(Serialize, Tsify)]
pub struct MarkedLetters {
    summary: String,
    places: String,
    a: Vec<ShownLetter>,
    b: Vec<ShownLetter>,
    /// The lengths of A and B.
    lengths: (usize, usize),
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
    /// The letters that one string has more often than the other.
    surplus: Option<MarkedLetters>,
    /// The letters that make k ≥ 3.
    repeated: Option<MarkedLetters>,
    /// Whether genes have signs, a chromosome is marked circular, and the strings are DNA or RNA;
    /// whether or not the options count signs and circles.
    has_signs: bool,
    has_circles: bool,
    has_bases: bool,
    /// Why the strings are not permutations of each other, if that can be told.
    #[tsify(type = "string | undefined")]
    cause: Option<&'static str>,
}

impl ReadingReport {
    fn new(reading: &Reading) -> Self {
        let instance = &reading.instance;
        let shown = |marks: Marks| MarkedLetters {
            a: excerpt(instance, &instance.a, &marks.a),
            b: excerpt(instance, &instance.b, &marks.b),
            summary: marks.summary,
            places: marks.places,
            lengths: (instance.a.len(), instance.b.len()),
        };
        Self {
            n: instance.n(),
            k: instance.k(),
            description: reading.description.clone(),
            notices: reading.notices.clone(),
            alternatives: reading.alternatives.clone(),
            surplus: reading.surplus().map(shown),
            repeated: reading.repeated().map(shown),
            has_signs: reading.has_signs,
            has_circles: reading.has_circles,
            has_bases: reading.has_bases,
            cause: reading.cause,
        }
    }
}

/// What reading throws.
#[derive(Serialize, Tsify)]
pub struct ReadFailure {
    message: String,
    #[tsify(type = r#""no-strings" | "one-string" | "which-records" | "surplus" | "other""#)]
    kind: &'static str,
    /// For "which-records", their names, and those of the genomes that they make up.
    records: Vec<String>,
    genomes: Vec<String>,
    /// For "surplus", the closest reading.
    reading: Option<ReadingReport>,
}

impl ReadFailure {
    fn new(message: String) -> Self {
        Self { message, kind: "other", records: Vec::new(), genomes: Vec::new(), reading: None }
    }

    fn thrown(self) -> JsValue {
        self.into_js().map_or_else(JsValue::from, Into::into)
    }
}

fn failure(error: ReadError) -> JsValue {
    let other = ReadFailure::new(error.to_string());
    let failure = match error {
        ReadError::NoStrings => ReadFailure { kind: "no-strings", ..other },
        ReadError::OneString => ReadFailure { kind: "one-string", ..other },
        ReadError::WhichRecords(records) => {
            ReadFailure { kind: "which-records", genomes: genomes(&records), records, ..other }
        }
        ReadError::NotPermutations(reading) => {
            ReadFailure { kind: "surplus", reading: Some(ReadingReport::new(&reading)), ..other }
        }
        _ => other,
    };
    failure.thrown()
}

/// An argument of the wrong shape, such as the options of a damaged link.
fn malformed(error: tsify::Error) -> JsValue {
    ReadFailure::new(error.to_string()).thrown()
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
        let Source { a, b, options } = source.to_rust().map_err(malformed)?;
        let reading = input::read_pair(&a, &b, &options).map_err(failure)?;
        Ok(Self { report: ReadingReport::new(&reading), instance: reading.instance })
    }

    /// How the fields were read.
    pub fn reading(&self) -> Result<Ts<ReadingReport>, JsError> {
        Ok(self.report.into_ts()?)
    }
}

/// @internal
/// A file, or two with a string each, as the text of the two fields. Throws a `ReadFailure`.
#[wasm_bindgen(js_name = _fieldsFromFile)]
pub fn fields_from_file(
    bytes: &[u8],
    options: Ts<ReadOptions>,
    second: Option<Vec<u8>>,
) -> Result<Ts<Fields>, JsValue> {
    let options = options.to_rust().map_err(malformed)?;
    let fields = fields::from_files(bytes, second.as_deref(), &options).map_err(failure)?;
    fields.into_ts().map_err(malformed)
}

/// @internal
/// The options that rename genes by the table in a file. Throws a `ReadFailure`.
#[wasm_bindgen(js_name = _renamingFromFile)]
pub fn renaming_from_file(bytes: &[u8]) -> Result<Ts<ReadOptions>, JsValue> {
    let rename = input::read_renaming(bytes).map_err(failure)?;
    ReadOptions { rename, ..ReadOptions::default() }.into_ts().map_err(malformed)
}

/// @internal
/// Both fields, if the `text` of one holds several strings. `other` is the other field's text.
#[wasm_bindgen(js_name = _fieldsFromPaste)]
pub fn fields_from_paste(text: &str, other: &str) -> Result<Option<Ts<Fields>>, JsValue> {
    match fields::from_paste(text, other) {
        Ok(Some(fields)) => fields.into_ts().map(Some).map_err(malformed),
        // Whatever is wrong with the text shows when its field is read.
        _ => Ok(None),
    }
}

/// @internal
/// The source with B made by reordering pieces of A. Throws a `ReadFailure`.
#[wasm_bindgen(js_name = _makeB)]
pub fn make_b(source: Ts<Source>, seed: u32) -> Result<Ts<Source>, JsValue> {
    let Source { a, b, options } = source.to_rust().map_err(malformed)?;
    let ([a, b], options) = fields::with_b_from_a([&a, &b], &options, seed).map_err(failure)?;
    Source { a, b, options }.into_ts().map_err(malformed)
}

/// @internal
/// The source with a repeat added to both strings, which gives G a square, if that can be done.
#[wasm_bindgen(js_name = _withRepeat)]
pub fn with_repeat(source: Ts<Source>) -> Result<Option<Ts<Source>>, JsValue> {
    let Source { a, b, options } = source.to_rust().map_err(malformed)?;
    let longer = crate::teach::repeat::with_repeat([&a, &b], &options);
    longer
        .map(|([a, b], options)| Source { a, b, options }.into_ts().map_err(malformed))
        .transpose()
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
