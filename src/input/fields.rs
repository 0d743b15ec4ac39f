//! Fills a form's two fields, such that reading them gives what reading the whole text would.

use super::choose::fit;
use super::clean::{Changes, clean};
use super::decode::decode;
use super::plain::Plain;
use super::{ReadError, ReadOptions, layout, read_pair, write_pair};
use serde::Serialize;

/// A text as two fields. While two strings can't be told, all of it is in `a`.
#[derive(Serialize, tsify::Tsify)]
pub struct Fields {
    a: String,
    b: String,
    /// The names of the text's records.
    records: Vec<String>,
    /// What was changed or skipped on the way.
    notices: Vec<String>,
}

pub fn from_file(bytes: &[u8], options: &ReadOptions) -> Result<Fields, ReadError> {
    let mut notices = Vec::new();
    let text = decode(bytes, options.encoding, &mut notices)?;
    Ok(separate(&text, options, notices)?.0)
}

/// Both fields, if `text` was put into one but holds several strings. `other` is the other field.
pub fn from_paste(text: &str, other: &str) -> Option<Fields> {
    let options = ReadOptions::default();
    let (fields, several) = separate(text, &options, Vec::new()).ok()?;
    let cleaned = |text| clean(text, &mut Changes::default()).ok();
    (several && !fit(&cleaned(text)?, &cleaned(other)?, &options)).then_some(fields)
}

fn separate(
    text: &str,
    options: &ReadOptions,
    mut notices: Vec<String>,
) -> Result<(Fields, bool), ReadError> {
    let mut changes = Changes::default();
    let text = clean(text, &mut changes)?;
    changes.report(&mut notices);
    let found = layout::find(&text, options)?;
    let [a, b] = match found.pick(options) {
        Ok([_, ""]) | Err(ReadError::WhichRecords(_)) => [text.trim_any("\n"), ""],
        picked => {
            notices.extend_from_slice(&found.notices);
            picked?
        }
    };
    let fields = Fields { a: a.into(), b: b.into(), records: found.names(), notices };
    Ok((fields, found.is_several()))
}

/// The fields with a B made from A. A is written anew only if it would not go with that B.
pub fn with_b_from_a(
    [a, b]: [&str; 2],
    options: &ReadOptions,
    seed: u32,
) -> Result<([String; 2], ReadOptions), ReadError> {
    let making = ReadOptions { b_from_a: Some(seed), ..options.clone() };
    let instance = read_pair(a, b, &making)?.instance;
    let [plain, b] = write_pair(&instance);
    let options = ReadOptions { compare_anyway: false, b_from_a: None, ..options.clone() };
    Ok(match read_pair(a, &b, &options) {
        Ok(reading) if reading.instance == instance => ([a.into(), b], options),
        _ => ([plain, b], ReadOptions::default()),
    })
}
