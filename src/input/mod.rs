//! Text and files to an [`Instance`], as people really paste and save them.
//!
//! Bytes are unpacked and decoded; their format is recognized, and gives records by its own rules;
//! and two records are cut into letters, in the most literal way that makes them permutations of
//! each other. The result says what was done.
//!
//! ```
//! use maxduo::input::{ReadOptions, read};
//! let reading = read(b"eleven plus two\ntwelve plus one\n", &ReadOptions::default())?;
//! assert_eq!(reading.description, "13 characters; spaces ignored");
//! assert_eq!(reading.instance.k(), 3);
//! # Ok::<(), maxduo::input::ReadError>(())
//! ```

mod bytes;
mod clean;
mod decode;
mod encoding;
mod error;
#[cfg(feature = "wasm")]
pub(crate) mod fields;
mod formats;
mod letters;
pub(crate) mod marks;
mod options;
pub(crate) mod records;
mod reorder;
mod syntax;
mod words;
mod write;

use crate::Instance;
use clean::Text;
use decode::decode;
pub use encoding::Encoding;
pub use error::ReadError;
pub use marks::Marks;
pub use options::{Case, Header, Ignore, Layout, ReadOptions, Split};
use records::Records;
pub use write::{write, write_pair};

/// The largest input, in bytes, once it is unpacked.
pub const MAX_BYTES: usize = 64 << 20;

/// The most letters in one string.
pub const MAX_LETTERS: usize = 2_000_000;

/// The most records that one file may offer to pick from.
pub const MAX_RECORDS: usize = 10_000;

/// An instance, and how the text was read to get it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The two strings.
    pub instance: Instance,
    /// One line that should always be shown: "14 characters; spaces ignored".
    pub description: String,
    /// Sentences on whatever was changed, skipped or assumed.
    pub notices: Vec<String>,
    /// Other readings that may be meant.
    pub alternatives: Vec<Alternative>,
    /// What a letter is. It is never [`Split::Auto`].
    pub split: Split,
    /// Whether genes have signs, counted or not. See [`ReadOptions::signed`].
    pub has_signs: bool,
    /// Whether a chromosome is marked circular, counted or not. See [`ReadOptions::circular`].
    pub has_circles: bool,
    /// Whether the strings are DNA or RNA by their format and letters.
    pub has_bases: bool,
    /// Why the strings are not permutations of each other, if that can be told.
    pub(crate) cause: Option<&'static str>,
}

/// Another way to read the same text.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Alternative {
    /// What it would be read as: [`Reading::description`], or a sample in another encoding.
    pub description: String,
    /// The options that choose it.
    pub options: ReadOptions,
}

impl Reading {
    /// The letters that one string has more often than the other, if there are any.
    pub fn surplus(&self) -> Option<Marks> {
        marks::surplus(&self.instance)
    }

    /// The letters that make k ≥ 3, if there are any.
    pub fn repeated(&self) -> Option<Marks> {
        marks::repeated(&self.instance)
    }
}

/// Reads a file that holds both strings.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    read_records(formats::of_one(&decode(bytes, options)?, options)?, options)
}

/// Reads two files that hold one string each. If they hold more,
/// [`records`](ReadOptions::records) picks two.
pub fn read_files(a: &[u8], b: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    let texts = [decode(a, options)?, decode(b, options)?];
    read_records(formats::of_files(&texts, options)?, options)
}

/// Reads two strings that were given apart. If one is blank, the other may hold both.
///
/// ```
/// use maxduo::input::{ReadOptions, read_pair};
/// let reading = read_pair("A = (a, b, c)", "cab", &ReadOptions::default())?;
/// assert!(reading.instance.b().eq(["c", "a", "b"]));
/// # Ok::<(), maxduo::input::ReadError>(())
/// ```
pub fn read_pair(a: &str, b: &str, options: &ReadOptions) -> Result<Reading, ReadError> {
    if a.len().saturating_add(b.len()) > MAX_BYTES {
        return Err(ReadError::TooManyBytes);
    }
    let texts = [Text::new(a.into())?, Text::new(b.into())?];
    match texts.iter().position(Text::is_blank) {
        Some(blank) => read_records(formats::of_one(&texts[1 - blank], options)?, options),
        None => {
            let options = ReadOptions { records: None, ..options.clone() };
            read_records(formats::of_fields(&texts, &options)?, &options)
        }
    }
}

fn read_records(found: Records, options: &ReadOptions) -> Result<Reading, ReadError> {
    let [a, b] = found.pick(options)?;
    let mut reading = letters::read([&a, &b], options)?;
    reading.notices.retain(|notice| !found.notices.contains(notice));
    reading.notices.splice(0..0, found.notices.iter().cloned());
    reading.alternatives.extend_from_slice(&found.offers);
    if let Some(surplus) = (!reading.instance.is_balanced()).then(|| reading.surplus()).flatten() {
        if !options.compare_anyway {
            return Err(ReadError::NotPermutations(Box::new(reading)));
        }
        reading.notices.push(format!("{}; the surplus stays unmatched.", surplus.summary));
    }
    Ok(reading)
}
