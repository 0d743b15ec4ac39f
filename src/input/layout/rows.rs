//! Strings that stand one under another.

use super::{Proposal, Record, Text, alike, skipped};
use crate::input::choose::fit;
use crate::input::letters::{Items, delimiter, offset};
use crate::input::names::{Shape, shape};
use crate::input::plain::Plain;
use crate::input::syntax::label;
use crate::input::words::{counted, shortened};
use crate::input::{Header, Layout, MAX_RECORDS, ReadOptions};

/// The most titles and remarks that may come before the strings.
pub const MOST_TITLES: usize = 12;

fn two<'t>(a: &'t str, b: &'t str, options: &ReadOptions) -> Proposal<'t> {
    Proposal::new(vec![row(a), row(b)], options)
}

pub fn row(line: &str) -> Record<'_> {
    let line = line.trimmed();
    let mut record = Record::unnamed(line);
    if let Some(label) = label(line).filter(|label| label.clear) {
        record.name = label.name.into();
    } else if let Some(delimiter) = delimiter(line) {
        // So that a row can be picked by its first cell, as by a name's first word.
        record.name =
            record.name.chars().map(|c| if c == char::from(delimiter) { ' ' } else { c }).collect();
    }
    record
}

/// FASTA, GRIMM and UniMoG: each record starts with a line `>name`.
pub fn headed<'t>(text: &Text<'t>) -> Option<Proposal<'t>> {
    let is_header = |line: &&str| line.trim_ascii_start().starts_with('>');
    let first = text.lines.iter().take(MOST_TITLES).position(is_header)?;
    let (titles, lines) = text.lines.split_at(first);
    let mut proposal = Proposal { fits: true, ..Proposal::default() };
    let mut empty = 0;
    for lines in lines.chunk_by(|_, next| !is_header(next)) {
        if lines.len() == 1 {
            empty += 1;
        } else if proposal.records.len() <= MAX_RECORDS {
            let name = lines[0].trimmed()[1..].trimmed().chars().take(80).collect();
            proposal.records.push(Record { name, text: text.span(lines).into() });
        }
    }
    // A lone `>` among other lines is a letter.
    if proposal.records.len() <= usize::from(!titles.is_empty()) {
        return None;
    }
    if let Some(title) = titles.iter().find(|line| !line.starts_any(";#")) {
        proposal.notices.push(skipped(title, titles.len()));
    }
    if empty > 0 {
        proposal.notices.push(format!("Skipped {}.", counted(empty, "empty record")));
    }
    Some(proposal)
}

/// Two strings that are wrapped over several lines, with a blank line between them.
pub fn paragraphs<'t>(text: &Text<'t>, options: &ReadOptions) -> Option<Proposal<'t>> {
    let adjacent = |line: &&str, next: &&str| {
        offset(text.whole, next) == offset(text.whole, line) + line.len() + 1
    };
    let paragraphs: Vec<_> = text.lines.chunk_by(adjacent).take(4).collect();
    let (title, a, b) = match paragraphs[..] {
        [a, b] => (None, a, b),
        [&[title], a, b] if options.header != Header::No => (Some(title), a, b),
        _ => return None,
    };
    // Lines that fit each other are strings themselves.
    let has_strings = |lines: &[&str]| matches!(lines, [.., x, y] if fit(x, y, options));
    if a.len() + b.len() == 2 || has_strings(a) && has_strings(b) {
        return None;
    }
    let wrapped = a.len() > 1 && b.len() > 1;
    let (a, b) = (text.span(a), text.span(b));
    let mut proposal = two(a, b, options);
    proposal.notices.extend(title.map(|title| skipped(title, 1)));
    let titled = title.is_none_or(|title| !alike(title, a));
    (titled && (proposal.fits || wrapped && alike(a, b))).then_some(proposal)
}

/// Two strings, each under a line with its name.
pub fn under_names<'t>(text: &Text<'t>, options: &ReadOptions) -> Option<Proposal<'t>> {
    let [x, a, y, b] = text.lines[..] else { return None };
    if options.header == Header::No || alike(x, a) || alike(y, b) || !alike(a, b) {
        return None;
    }
    let mut proposal = two(a, b, options);
    let (x, y) = (shortened(x.trimmed()), shortened(y.trimmed()));
    proposal.notices.push(format!("Took “{x}” and “{y}” as the strings' names."));
    Some(proposal)
}

/// A string on each line.
pub fn each_line<'t>(text: &Text<'t>, options: &ReadOptions) -> Option<Proposal<'t>> {
    let (header, lines) =
        text.lines.split_at_checked(usize::from(options.header == Header::Yes))?;
    let records = lines.iter().take(MAX_RECORDS + 1).map(|line| row(line)).collect();
    let mut proposal = without_remarks(records, options);
    proposal.notices.extend(header.first().map(|title| skipped(title, 1)));
    // A column of tokens is one string, unless they are permutations of each other.
    let is_column = || {
        let short = |line: &&str| line.len() < 40 && Items::tokens(line).nth(1).is_none();
        let coded = |line: &&str| shape(line) != Shape::Word;
        let repeats = || (1..lines.len()).any(|at| lines[..at].contains(&lines[at]));
        let differ_and_fit = |two: &[&str]| two[0] != two[1] && fit(two[0], two[1], options);
        lines.len() > 3
            && lines.iter().all(short)
            && (lines.len() > MOST_TITLES
                || (lines[1..].iter().all(coded) || repeats())
                    && !lines.windows(2).any(differ_and_fit))
    };
    let guessing = options.layout == Layout::Auto && options.records.is_none();
    let all_fit = || lines.windows(2).take(MOST_TITLES).all(|two| fit(two[0], two[1], options));
    (!(guessing && is_column() && !all_fit())).then_some(proposal)
}

/// Drops titles before the first pair of strings, and remarks after it if it is the only one.
pub fn without_remarks<'t>(mut records: Vec<Record<'t>>, options: &ReadOptions) -> Proposal<'t> {
    if records.len() <= 2 || options.header == Header::No {
        return Proposal::new(records, options);
    }
    let pairs = || records.windows(2).take(MOST_TITLES);
    // Settings like `k = 2` and `t = 2` fit each other, so the longest pair counts.
    let fitting = pairs().enumerate().filter(|(_, two)| fit(&two[0].text, &two[1].text, options));
    let longest = fitting
        .map(|(at, two)| (at, two[0].text.len()))
        .reduce(|best, next| if next.1 > 2 * best.1 { next } else { best });
    let fits = longest.is_some();
    let start = longest.map(|(at, _)| at);
    let Some(start) = start.or_else(|| pairs().position(|two| alike(&two[0].text, &two[1].text)))
    else {
        return Proposal { records, ..Proposal::default() };
    };
    let string = &records[start].text;
    let is_other =
        |record: &Record| !alike(&record.text, string) && !fit(&record.text, string, options);
    let is_remark = |record: &Record| {
        let mut words = record
            .text
            .split(' ')
            .filter(|word| word.len() > 1 && word.starts_with(char::is_alphabetic));
        let setting = label(&record.text).is_some_and(|label| {
            label.name.len() > 1 || label.name.starts_with(char::is_lowercase)
        });
        (setting || words.nth(1).is_some()) && is_other(record)
    };
    let first = records[..start].iter().take_while(|record| is_other(record)).count();
    let after = &records[start + 2..];
    let remarks = after.len() <= MOST_TITLES && after.iter().all(is_remark);
    let mut dropped: Vec<Record> =
        records.split_off(if remarks { start + 2 } else { records.len() });
    dropped.splice(0..0, records.drain(..first));
    let notices = dropped.first().map(|x| skipped(&x.text, dropped.len())).into_iter().collect();
    Proposal { records, fits, notices, doubtful: false }
}
