//! Text and files to an [`Instance`], as people really paste and save them.
//!
//! Bytes are decoded and cleaned; the two strings are found in the text; each loses its wrapping;
//! and the most literal way to cut them into letters that makes them permutations of each other
//! is chosen. The result says what was done.
//!
//! ```
//! use maxduo::input::{ReadOptions, read};
//! let reading = read(b"eleven plus two\ntwelve plus one\n", &ReadOptions::default())?;
//! assert_eq!(reading.description, "13 characters; spaces ignored");
//! assert_eq!(reading.instance.k(), 3);
//! # Ok::<(), maxduo::input::ReadError>(())
//! ```

mod choose;
mod clean;
mod decode;
mod error;
#[cfg(feature = "wasm")]
pub(crate) mod fields;
mod latex;
mod layout;
mod letters;
mod lines;
pub(crate) mod marks;
mod names;
mod options;
mod plain;
mod reading;
mod reorder;
mod syntax;
mod tally;
mod words;
mod wrapping;
mod write;

use crate::Instance;
use clean::{Changes, clean};
pub use error::ReadError;
pub use marks::Marks;
pub use options::{Case, Encoding, Header, Layout, ReadOptions, Split};
use plain::Plain;
pub use write::{write, write_pair};

/// The largest input, in bytes.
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
    /// Other readings under which the strings are permutations of each other too.
    pub alternatives: Vec<Alternative>,
}

/// Another way to read the same text.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Alternative {
    /// What [`Reading::description`] would be.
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
    let mut notices = Vec::new();
    let text = decode::decode(bytes, options.encoding, &mut notices)?;
    read_texts(&text, "", options, notices)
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
    read_texts(a, b, options, Vec::new())
}

fn read_texts(
    a: &str,
    b: &str,
    options: &ReadOptions,
    mut notices: Vec<String>,
) -> Result<Reading, ReadError> {
    if a.len().saturating_add(b.len()) > MAX_BYTES {
        return Err(ReadError::TooManyBytes);
    }
    let mut changes = Changes::default();
    let (a, b) = (clean(a, &mut changes)?, clean(b, &mut changes)?);
    changes.report(&mut notices);
    let mut reading = match (a.trimmed(), b.trimmed()) {
        ("", "") => return Err(ReadError::NoStrings),
        (_, "") | ("", _) => {
            let both = if b.trimmed().is_empty() { &a } else { &b };
            let mut found = layout::find(both, options)?;
            notices.append(&mut found.notices);
            let [a, b] = found.pick(options)?;
            reading::read_strings(a, b, options)?
        }
        (a, b) => reading::read_strings(a, b, options)?,
    };
    reading.notices.splice(0..0, notices);
    if !reading.instance.is_balanced() {
        if !options.compare_anyway {
            return Err(ReadError::NotPermutations(Box::new(reading)));
        }
        let surplus = reading.surplus().map(|marks| marks.summary).unwrap_or_default();
        reading.notices.push(format!("{surplus}; the surplus stays unmatched."));
    }
    Ok(reading)
}
