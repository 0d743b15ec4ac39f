//! Free text as its lines.

use crate::input::bytes::offset;
use crate::input::error::ReadError;
use crate::input::limits::MOST_LINES;
use crate::input::text::remarks::{is_furniture, is_remark};
use crate::input::words::skipped;

/// A clean text and its lines that can hold letters.
pub struct Lines<'t> {
    pub whole: &'t str,
    pub lines: Vec<&'t str>,
    /// The notice for the other lines.
    pub skipped: Option<String>,
}

impl<'t> Lines<'t> {
    pub fn new(whole: &'t str) -> Result<Self, ReadError> {
        let (mut lines, mut first_remark, mut remarks) = (Vec::new(), None, 0);
        for line in whole.lines() {
            // Without a space after it, `#` starts a comment only in a text that opens with one.
            if whole.starts_with('#') && line.starts_with('#') || is_remark(line.trim_ascii()) {
                (first_remark, remarks) = (first_remark.or(Some(line)), remarks + 1);
            } else if !is_furniture(line.trim_ascii()) {
                lines.push(line);
            }
            if lines.len() > MOST_LINES {
                return Err(ReadError::TooManyLetters);
            }
        }
        Ok(Self { whole, lines, skipped: first_remark.map(|first| skipped(first, remarks)) })
    }

    /// The text from the start of the first of `lines` to the end of the last.
    pub fn span(&self, lines: &[&'t str]) -> &'t str {
        let (Some(first), Some(last)) = (lines.first(), lines.last()) else { return "" };
        self.whole[offset(self.whole, first)..offset(self.whole, last) + last.len()].trim_ascii()
    }
}
