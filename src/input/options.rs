//! What a user can override. Every default is "work it out".

use super::encoding::Encoding;
use serde::{Deserialize, Serialize};

/// What counts as one letter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Split {
    /// The first of the others under which the strings are permutations of each other
    #[default]
    Auto,
    /// Text between tabs, semicolons or commas; it may hold spaces
    Cells,
    /// Text between spaces, tabs, commas or semicolons
    Tokens,
    /// Tokens that may have signs, where $, |, @ and ) end a chromosome
    Genes,
    /// Each character as a reader sees it (a grapheme)
    Characters,
    /// Each line, as it stands; in one file, a blank line parts the strings
    Lines,
}

/// Whether `a` and `A` are different letters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Case {
    /// Kept if the strings are then permutations of each other; ignored in FASTA
    #[default]
    Auto,
    /// a and A are different letters
    Keep,
    /// a and A are one letter
    Fold,
}

/// Where the two strings are in one text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Layout {
    /// Whatever the text shows
    #[default]
    Auto,
    /// Each line is a string
    Rows,
    /// Each column is a string
    Columns,
}

/// Whether the first row of a text is a title or the columns' names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Header {
    /// Only if the strings are not permutations of each other with it
    #[default]
    Auto,
    /// The first row holds no letters
    Yes,
    /// The first row holds letters, and so does the first cell of each row
    No,
}

/// What can be left out of the letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Ignore {
    /// Stops, dashes, apostrophes and the other marks
    Punctuation,
    /// é is e
    Accents,
    /// The - and . of an alignment
    Gaps,
}

/// Settings for [`read`](super::read). Start from `ReadOptions::default()` and set fields.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// What counts as one letter.
    pub split: Split,
    /// Whether `a` and `A` are different letters.
    pub case: Case,
    /// Take labels, quotes, brackets and (between characters) commas as letters too.
    pub literal: bool,
    /// Accept strings that are not permutations of each other; the surplus stays unmatched.
    pub compare_anyway: bool,
    /// Make B by reordering pieces of A, with this seed. Any B in the text is set aside.
    pub b_from_a: Option<u32>,
    /// Which two records are A and B: each a name, or a number counted from 1. The start that
    /// several names share, as `sp1` of `sp1.chr1` and `sp1.chr2`, takes them as chromosomes.
    pub records: Option<[String; 2]>,
    /// Whether the strings of one text are its rows or its columns.
    pub layout: Layout,
    /// Whether the first row of one text is a title or header.
    pub header: Header,
    /// How a file's bytes stand for characters.
    pub encoding: Encoding,
    /// What is left out of the letters.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub ignore: Vec<Ignore>,
    /// Read RNA's U as DNA's T.
    pub u_as_t: bool,
    /// Count signs, so that a block may be reversed. In DNA it is then a reverse complement.
    pub signed: bool,
    /// Close the chromosomes that are marked circular. Without any marks, each is a circle.
    pub circular: bool,
    /// Give the genes of mitochondria and plastids their standard names, so that COI is COX1.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub unify_names: bool,
    /// Each gene's name, and the name to give it, such as its family's. This comes before
    /// `unify_names`. [`read_renaming`](super::read_renaming) reads such a table from a file.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub rename: Vec<(String, String)>,
}

impl ReadOptions {
    /// Whether genes get other names.
    pub(super) fn renames(&self) -> bool {
        self.unify_names || !self.rename.is_empty()
    }
}
