//! What the reader gives: an instance, and how it was read.

use super::marks::{Marks, repeated, surplus};
use super::options::{ReadOptions, Split};
use crate::Instance;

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
        surplus(&self.instance)
    }

    /// The letters that make k ≥ 3, if there are any.
    pub fn repeated(&self) -> Option<Marks> {
        repeated(&self.instance)
    }
}
