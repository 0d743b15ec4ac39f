//! Fills a form's two fields, such that reading them gives what reading the whole text would.

use super::decode::decode;
use super::error::ReadError;
use super::find::{of_files, of_one};
use super::letters::choose::fit;
use super::options::ReadOptions;
use super::read::read_pair;
use super::reading::Alternative;
use super::records::record::Records;
use super::records::written::written;
use super::text::clean::Text;
use super::words::genomes;
use super::write::write_pair;
use serde::Serialize;

/// A text as two fields. While two strings can't be told, all of it is in `a`.
#[derive(Serialize, tsify::Tsify)]
pub struct Fields {
    a: String,
    b: String,
    /// The names of the text's records, and of the genomes that they make up.
    records: Vec<String>,
    genomes: Vec<String>,
    /// What was changed or skipped on the way.
    notices: Vec<String>,
    /// Other ways to fill the fields from the same file.
    alternatives: Vec<Alternative>,
}

pub fn from_files(a: &[u8], b: Option<&[u8]>, options: &ReadOptions) -> Result<Fields, ReadError> {
    let a = decode(a, options)?;
    let Some(b) = b else { return filled(of_one(&a, options)?, [a.clean(), ""], options) };
    let texts = [a, decode(b, options)?];
    filled(of_files(&texts, options)?, texts.each_ref().map(Text::clean), options)
}

/// Both fields, if `text` was put into one but surely holds several strings, unlike a column of
/// tokens, say. `other` is the other field.
pub fn from_paste(text: &str, other: &str) -> Result<Option<Fields>, ReadError> {
    let options = ReadOptions::default();
    let (text, other) = (Text::new(text.into())?, Text::new(other.into())?);
    let found = of_one(&text, &options)?;
    let [a, b, more @ ..] = &found.all[..] else { return Ok(None) };
    let only_two = more.is_empty() && found.notices.is_empty();
    if found.doubtful || !(only_two || a.text() != b.text() && (found.fits || more.is_empty())) {
        return Ok(None);
    }
    let apart = !fit(text.clean(), other.clean(), &options);
    apart.then(|| filled(found, [text.clean(), ""], &options)).transpose()
}

fn filled(found: Records, whole: [&str; 2], options: &ReadOptions) -> Result<Fields, ReadError> {
    let [a, b] = match found.pick(options) {
        Ok([a, b]) if !b.text.is_empty() => [written(&a).into_owned(), written(&b).into_owned()],
        Ok(_) | Err(ReadError::WhichRecords(_)) => whole.map(|text| text.trim_matches('\n').into()),
        Err(error) => return Err(error),
    };
    let records = found.names();
    let genomes = genomes(&records);
    Ok(Fields { a, b, records, genomes, notices: found.notices, alternatives: found.offers })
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
    let ReadOptions { signed, circular, .. } = options;
    Ok(match read_pair(a, &b, &options) {
        Ok(reading) if reading.instance == instance => ([a.into(), b], options),
        _ => ([plain, b], ReadOptions { signed, circular, ..ReadOptions::default() }),
    })
}
