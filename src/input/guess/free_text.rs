//! Lines that follows no format, where the strings have to be guessed.
//!
//! Each function proposes one arrangement. The first proposal whose strings are permutations of
//! each other wins; failing that, the likeliest one does, so that the error is about the right text.

use super::columns;
use super::inline::{grouped, halved, labelled};
use super::lines::Lines;
use super::rows::{each_line, paragraphs, row, under_names};
use crate::input::error::ReadError;
use crate::input::letters::choose::fit;
use crate::input::options::{Header, Layout, ReadOptions};
use crate::input::records::record::{Record, Records};
use crate::input::text::items::{Items, delimiter};
use crate::input::text::latex::printed;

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
    let text = Lines::new(whole)?;
    let plain = arrange(&text, two.filter(|_| text.lines.len() == 2), options);
    let settled = options.literal || plain.fits && plain.all.len() == 2;
    if let Some(printed) = (!settled).then(|| printed(whole.trim_ascii())).flatten() {
        let other = arrange(&Lines::new(&printed)?, None, options);
        if other.fits || !plain.fits && other.all.len() == 2 {
            return Ok(other.into_owned());
        }
    }
    Ok(plain)
}

fn arrange<'t>(text: &Lines<'t>, two: Option<Records<'t>>, options: &ReadOptions) -> Records<'t> {
    type Proposer = for<'t> fn(&Lines<'t>, &ReadOptions) -> Option<Records<'t>>;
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
fn side_by_side<'t>(text: &Lines<'t>, options: &ReadOptions) -> Option<Records<'t>> {
    let lines = &text.lines[..];
    let samples = [lines.len() / 2, lines.len().checked_sub(1)?, 0].map(|at| lines[at]);
    let asked = if Items::tokens(samples[0]).nth(1).is_some() { 1 } else { 3 };
    columns::records(lines, samples[..asked].iter().find_map(|row| delimiter(row)), options)
}
