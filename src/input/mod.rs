//! Text and files to an [`Instance`].

mod error;
mod marks;
mod options;
mod reorder;
mod words;
mod write;

use crate::Instance;
pub use error::ReadError;
pub use marks::Marks;
pub use options::{Case, Encoding, Header, Layout, ReadOptions, Split};
use unicode_segmentation::UnicodeSegmentation;
pub use write::{write, write_pair};

/// The largest input, in bytes.
pub const MAX_BYTES: usize = 64 << 20;

/// The most letters in one string.
pub const MAX_LETTERS: usize = 2_000_000;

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
    let text = String::from_utf8_lossy(bytes);
    let mut lines = text.lines().filter(|line| !line.trim().is_empty());
    read_pair(lines.next().unwrap_or(""), lines.next().unwrap_or(""), options)
}

/// Reads two strings that were given apart.
pub fn read_pair(a: &str, b: &str, options: &ReadOptions) -> Result<Reading, ReadError> {
    let tokens = options.split != Split::Characters && a.trim().contains(' ');
    let [a, b] = [a, b].map(|text| -> Vec<&str> {
        let words = text.split_whitespace();
        if tokens { words.collect() } else { words.flat_map(|w| w.graphemes(true)).collect() }
    });
    let mut instance = Instance::new(a, b);
    if let Some(seed) = options.b_from_a {
        let b = reorder::reordered(&instance.a, seed);
        instance = Instance::from_parts(instance.alphabet, instance.a, b);
    }
    match (instance.a.len(), instance.b.len()) {
        (0, 0) => return Err(ReadError::NoStrings),
        (0, _) | (_, 0) => return Err(ReadError::OneString),
        _ => {}
    }
    let description = words::counted(instance.n(), if tokens { "token" } else { "character" });
    let reading = Reading { instance, description, notices: vec![], alternatives: vec![] };
    if !options.compare_anyway && reading.surplus().is_some() {
        return Err(ReadError::NotPermutations(Box::new(reading)));
    }
    Ok(reading)
}
