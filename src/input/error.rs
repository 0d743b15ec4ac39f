//! Why a text gave no instance.

use super::bytes::offset;
use super::limits::{MAX_BYTES, MAX_LETTERS, MAX_RECORDS};
use super::reading::Reading;
use super::words::{genomes, listed, number, spelled};

/// Why a text gave no instance. Each message names the cause, and fits on after "error: ".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// There are no letters at all.
    #[error("found no strings; give two, such as abcab and ababc")]
    NoStrings,
    /// One string is missing. [`b_from_a`](super::ReadOptions::b_from_a) can supply it.
    #[error("found only one string; two are needed")]
    OneString,
    /// There are more than two records, whose names these are. Set
    /// [`records`](super::ReadOptions::records).
    #[error("found {} records: which two? They are {}", spelled(.0.len()), numbered(.0))]
    WhichRecords(Vec<String>),
    /// [`records`](super::ReadOptions::records) names one that is not there.
    #[error("there is no record “{wanted}”; the records are {}", numbered(.names))]
    NoSuchRecord {
        /// The name or number that was asked for.
        wanted: String,
        /// The names of the records that there are.
        names: Vec<String>,
    },
    /// The strings have different letters. This holds the closest reading, which
    /// [`compare_anyway`](super::ReadOptions::compare_anyway) accepts.
    #[error("the strings are not permutations of each other: {}", surplus(.0))]
    NotPermutations(Box<Reading>),
    /// The file is not text; this says what it is.
    #[error("this is {0}, not plain text; save the strings as text or CSV, in UTF-8")]
    NotText(&'static str),
    /// Some bytes stand for no character.
    #[error("line {line} is not valid {encoding}; save the file again, or name its encoding")]
    Damaged {
        /// The encoding of the rest of the file.
        encoding: &'static str,
        /// The first bad line, counted from 1.
        line: usize,
    },
    /// The text is longer than [`MAX_BYTES`].
    #[error("the input is larger than the limit of {} MiB", MAX_BYTES >> 20)]
    TooManyBytes,
    /// A string is longer than [`MAX_LETTERS`].
    #[error("a string is longer than the limit of {} letters", number(MAX_LETTERS))]
    TooManyLetters,
    /// There are more than [`MAX_RECORDS`] to pick from.
    #[error("found more than {} records; keep only the two to compare", number(MAX_RECORDS))]
    TooManyRecords,
    /// The text is in a known format that is not read; this names it.
    #[error("this is {0}, which is not read; convert it to FASTA, GenBank, GFF3, GRIMM or CSV")]
    UnreadFormat(&'static str),
    /// The text breaks a rule of its format.
    #[error("line {line} {problem}")]
    Malformed {
        /// Counted from 1.
        line: usize,
        /// What is wrong with it.
        problem: &'static str,
    },
    /// A gzip archive is cut short or corrupt.
    #[error("the gzip archive is damaged or cut short; fetch or pack it again")]
    DamagedArchive,
    /// Never given. It remains so that programs which name it still compile.
    #[doc(hidden)]
    #[deprecated = "the reader never gives this error"]
    #[error("this text needs the full core")]
    NeedsFullCore,
}

fn numbered(names: &[String]) -> String {
    let shown = names.iter().take(8).zip(1..).map(|(name, i): (_, usize)| format!("{i} “{name}”"));
    let genomes: Vec<String> = genomes(names).iter().map(|name| format!("“{name}”")).collect();
    let whole = listed(genomes.iter().take(8).cloned().collect(), genomes.len());
    let or = if genomes.is_empty() { "" } else { "; or, as whole genomes, " };
    format!("{}{or}{whole}", listed(shown.collect(), names.len()))
}

fn surplus(reading: &Reading) -> String {
    let Some(marks) = reading.surplus() else { return String::new() };
    let cause = reading.cause.map_or(String::new(), |cause| format!("{cause} "));
    format!("{} ({}). {cause}Read as {}", marks.summary, marks.places, reading.description)
}

/// An error on the line of `text` where `part` of it starts.
pub fn malformed(text: &str, part: &str, problem: &'static str) -> ReadError {
    let before = &text[..offset(text, part)];
    let line = 1 + before.matches('\n').count().max(before.matches('\r').count());
    ReadError::Malformed { line, problem }
}
