//! Text that follows no format, where the strings have to be guessed.
//!
//! Each function proposes one arrangement. The first proposal whose strings are permutations of
//! each other wins; failing that, the likeliest one does, so that the error is about the right text.

mod inline;
mod latex;
mod rows;
mod wrapping;

use super::columns;
use crate::input::bytes::offset;
use crate::input::clean::MOST_LINES;
use crate::input::letters::fit;
use crate::input::letters::scan::{Items, delimiter};
use crate::input::records::{Record, Records};
use crate::input::words::skipped;
use crate::input::{Header, Layout, ReadError, ReadOptions};
use rows::row;
pub use rows::{MOST_TITLES, rows};
pub use wrapping::{Wrapping, unwrapped};

/// Whether a trimmed line is a comment, a rule or a code fence.
pub fn is_remark(line: &str) -> bool {
    let starts = ["# ", "##", "// ", "% ", "```", "~~~", "\\begin{", "\\end{"];
    let ruled = || ["---", "===", "___", "|-", "-|"].iter().any(|rule| line.contains(rule));
    !line.starts_with(|c: char| c.is_ascii_alphanumeric())
        && (line.trim_start_matches(['-', '=', '_', '|', ':', '+', ' ', '\t']).is_empty()
            && ruled()
            || starts.iter().any(|start| line.starts_with(start))
            || ["#", "$$", "\\[", "\\]"].contains(&line))
}

/// Whether a trimmed line is a remark, blank, or a spreadsheet's empty row.
pub fn is_furniture(line: &str) -> bool {
    let empty = |cell: &str| matches!(cell, "" | "\"\"");
    let blank = || line.split([',', ';', '\t', ' ']).all(empty) && line != "\"\"";
    !line.starts_with(|c: char| c.is_ascii_alphanumeric()) && (is_remark(line) || blank())
}

/// A clean text and its lines that can hold letters.
struct Text<'t> {
    whole: &'t str,
    lines: Vec<&'t str>,
    /// The notice for the other lines.
    skipped: Option<String>,
}

impl<'t> Text<'t> {
    fn new(whole: &'t str) -> Result<Self, ReadError> {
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
    fn span(&self, lines: &[&'t str]) -> &'t str {
        let (Some(first), Some(last)) = (lines.first(), lines.last()) else { return "" };
        self.whole[offset(self.whole, first)..offset(self.whole, last) + last.len()].trim_ascii()
    }
}

/// A text of two lines as two rows. If they fit they are the strings, whatever marks they start with.
pub fn two_lines<'t>(whole: &'t str, options: &ReadOptions) -> Option<Records<'t>> {
    let mut filled = whole.lines().map(str::trim_ascii).filter(|line| !line.is_empty());
    let (Some(a), Some(b), None) = (filled.next(), filled.next(), filled.next()) else {
        return None;
    };
    // No title is so long, which saves reading such lines twice.
    let fits = || a.len().min(b.len()) > 10_000 || fit(a, b, options);
    let as_rows = options.layout != Layout::Columns && options.header != Header::Yes;
    as_rows.then(|| Records { all: vec![row(a), row(b)], fits: fits(), ..Records::default() })
}

/// The records of a clean text, given what [`two_lines`] made of it.
pub fn records<'t>(
    whole: &'t str,
    two: Option<Records<'t>>,
    options: &ReadOptions,
) -> Result<Records<'t>, ReadError> {
    let text = Text::new(whole)?;
    let plain = arrange(&text, two.filter(|_| text.lines.len() == 2), options);
    let settled = options.literal || plain.fits && plain.all.len() == 2;
    if let Some(printed) = (!settled).then(|| latex::printed(whole.trim_ascii())).flatten() {
        let other = arrange(&Text::new(&printed)?, None, options);
        if other.fits || !plain.fits && other.all.len() == 2 {
            return Ok(other.into_owned());
        }
    }
    Ok(plain)
}

fn arrange<'t>(text: &Text<'t>, two: Option<Records<'t>>, options: &ReadOptions) -> Records<'t> {
    use inline::{grouped, halved, labelled};
    use rows::{each_line, paragraphs, under_names};
    type Proposer = for<'t> fn(&Text<'t>, &ReadOptions) -> Option<Records<'t>>;
    let proposers: &[Proposer] = match options.layout {
        Layout::Rows => &[each_line],
        Layout::Columns => &[side_by_side],
        Layout::Auto if options.header == Header::Yes => &[side_by_side, each_line],
        Layout::Auto if two.is_some() => &[labelled, side_by_side],
        Layout::Auto => {
            &[labelled, grouped, halved, side_by_side, paragraphs, under_names, each_line]
        }
    };
    let mut likeliest = None;
    for proposal in proposers.iter().filter_map(|propose| propose(text, options)) {
        if proposal.fits {
            likeliest = Some(proposal);
            break;
        }
        likeliest = likeliest.or(Some(proposal));
    }
    let all =
        || Records { all: vec![Record::unnamed(text.span(&text.lines))], ..Records::default() };
    let mut found = likeliest.or(two).unwrap_or_else(all);
    found.notices.extend(text.skipped.clone());
    found
}

/// Columns that are no regular table: ragged, oddly quoted, or set apart by spaces.
fn side_by_side<'t>(text: &Text<'t>, options: &ReadOptions) -> Option<Records<'t>> {
    let lines = &text.lines[..];
    let samples = [lines.len() / 2, lines.len().checked_sub(1)?, 0].map(|at| lines[at]);
    let asked = if Items::tokens(samples[0]).nth(1).is_some() { 1 } else { 3 };
    columns::records(lines, samples[..asked].iter().find_map(|row| delimiter(row)), options)
}

/// Whether two texts are made of much the same characters, as a string and a mistyped
/// permutation of it are, and a string and its title are not.
pub fn alike(a: &str, b: &str) -> bool {
    let counts = |text: &str| {
        let mut counts = [0usize; 256];
        for c in text.chars().filter(|c| !" \t\n,;\"'".contains(*c)) {
            counts[c.to_ascii_lowercase() as usize % 256] += 1;
        }
        counts
    };
    let (a, b) = (counts(a), counts(b));
    let shared: usize = a.iter().zip(&b).map(|(x, y)| x.min(y)).sum();
    3 * shared >= 2 * a.iter().sum::<usize>().max(b.iter().sum())
}
