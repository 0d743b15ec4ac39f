//! Strings that stand one under another.

use super::likeness::{alike, guessed};
use super::lines::Lines;
use crate::input::bytes::offset;
use crate::input::letters::choose::fit;
use crate::input::limits::MAX_RECORDS;
use crate::input::options::{Header, Layout, ReadOptions};
use crate::input::records::record::{Record, Records};
use crate::input::text::heads::{Shape, shape};
use crate::input::text::items::{Items, delimiter};
use crate::input::text::remarks::MOST_TITLES;
use crate::input::text::syntax::label;
use crate::input::words::{shortened, skipped};

fn two<'t>(a: &'t str, b: &'t str, options: &ReadOptions) -> Records<'t> {
    guessed(vec![row(a), row(b)], options)
}

pub fn row(line: &str) -> Record<'_> {
    let line = line.trim_ascii();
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

/// Two strings that are wrapped over several lines, with a blank line between them.
pub fn paragraphs<'t>(text: &Lines<'t>, options: &ReadOptions) -> Option<Records<'t>> {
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
pub fn under_names<'t>(text: &Lines<'t>, options: &ReadOptions) -> Option<Records<'t>> {
    let [x, a, y, b] = text.lines[..] else { return None };
    let anagrams = x != y && fit(x, y, options);
    if options.header == Header::No || anagrams || alike(x, a) || alike(y, b) || !alike(a, b) {
        return None;
    }
    let mut proposal = two(a, b, options);
    let (x, y) = (shortened(x.trim_ascii()), shortened(y.trim_ascii()));
    proposal.notices.push(format!("Took “{x}” and “{y}” as the strings' names."));
    Some(proposal)
}

/// A record for each line but the titles and remarks.
pub fn rows<'t>(lines: &[&'t str], options: &ReadOptions) -> Option<Records<'t>> {
    let (header, lines) = lines.split_at_checked(usize::from(options.header == Header::Yes))?;
    let records = lines.iter().take(MOST_TITLES + MAX_RECORDS + 1).map(|line| row(line));
    let mut found = without_remarks(records.collect(), options);
    found.notices.extend(header.first().map(|title| skipped(title, 1)));
    Some(found)
}

/// A string on each line.
pub fn each_line<'t>(text: &Lines<'t>, options: &ReadOptions) -> Option<Records<'t>> {
    let proposal = rows(&text.lines, options)?;
    let lines = &text.lines[usize::from(options.header == Header::Yes)..];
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
pub fn without_remarks<'t>(mut records: Vec<Record<'t>>, options: &ReadOptions) -> Records<'t> {
    if records.len() <= 2 || options.header == Header::No {
        return guessed(records, options);
    }
    let pairs = || records.windows(2).take(MOST_TITLES);
    // Settings like `k = 2` and `t = 2` fit each other, so the longest pair counts.
    let fitting = pairs().enumerate().filter(|(_, two)| fit(two[0].text(), two[1].text(), options));
    let longest = fitting
        .map(|(at, two)| (at, two[0].text().len()))
        .reduce(|best, next| if next.1 > 2 * best.1 { next } else { best });
    let fits = longest.is_some();
    let start = longest.map(|(at, _)| at);
    let Some(start) = start.or_else(|| pairs().position(|two| alike(two[0].text(), two[1].text())))
    else {
        return Records { all: records, ..Records::default() };
    };
    let string = records[start].text();
    let is_other =
        |record: &Record| !alike(record.text(), string) && !fit(record.text(), string, options);
    let is_remark = |record: &Record| {
        let mut words = record
            .text()
            .split(' ')
            .filter(|word| word.len() > 1 && word.starts_with(char::is_alphabetic));
        let setting = label(record.text()).is_some_and(|label| {
            label.name.len() > 1 || label.name.starts_with(char::is_lowercase)
        });
        (setting || words.nth(1).is_some()) && is_other(record)
    };
    // Among rows of numbers, another is no title, unless it is the only one over two that fit.
    let numbers = |text| Items::tokens(text).take_while(|x| shape(x.raw) == Shape::Number).nth(2);
    let numeric = numbers(string).is_some() && !(fits && records.len() == 3);
    let is_title = |at: &usize| {
        is_other(&records[*at]) && !(numeric && numbers(records[*at].text()).is_some())
    };
    let first = (0..start).take_while(is_title).count();
    let after = &records[start + 2..];
    let remarks = after.len() <= MOST_TITLES && after.iter().all(is_remark);
    let mut dropped: Vec<Record> =
        records.split_off(if remarks { start + 2 } else { records.len() });
    dropped.splice(0..0, records.drain(..first));
    let notices = dropped.first().map(|x| skipped(x.text(), dropped.len())).into_iter().collect();
    Records { all: records, fits, notices, ..Records::default() }
}
