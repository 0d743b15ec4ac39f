//! Strings that labels, brackets or a word like "and" set apart, wherever the lines end.

use super::likeness::{alike, guessed};
use super::lines::Lines;
use super::rows::without_remarks;
use crate::input::bytes::{after_last, has_any, offset};
use crate::input::limits::MAX_RECORDS;
use crate::input::options::ReadOptions;
use crate::input::records::record::{Record, Records};
use crate::input::text::syntax::{
    LONGEST_LABEL, bracketed_length, closing_bracket, label, quoted_length, starts_word,
};
use crate::input::words::skipped;

/// What may stand between two strings on one line, the plainest first. After the last, ` | `,
/// come those that also separate tokens.
const BETWEEN: [&str; 12] =
    ["\t", " and ", " vs. ", " vs ", "->", "→", " / ", " | ", ";", "/", ",", " "];
const SURE: usize = 8;

/// The top level of a text: single characters, and whole quoted or bracketed groups.
fn top_level(text: &str) -> impl Iterator<Item = &str> {
    let (mut at, mut brackets_close) = (0, true);
    std::iter::from_fn(move || {
        let rest = &text[at..];
        let c = rest.chars().next()?;
        let mut length = None;
        if matches!(c, '"' | '\'') && starts_word(text, at) {
            length = quoted_length(rest);
        } else if brackets_close && c != '<' && closing_bracket(c).is_some() {
            length = bracketed_length(rest);
            // Searching to the end once is enough.
            brackets_close = length.is_some();
        }
        let length = length.unwrap_or(c.len_utf8());
        at += length;
        Some(&rest[..length])
    })
}

fn is_group(part: &str) -> bool {
    part.chars().nth(1).is_some()
}

/// The text without furniture at its ends, or brackets around all of it, as JSON has.
fn content<'t>(text: &Lines<'t>) -> (&'t str, bool) {
    let all = text.span(&text.lines).trim_end_matches([';', '.']);
    // A call, such as `solve("abc", "cab")`.
    let call = all.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '_');
    let list = if call.starts_with("(\"") || call.starts_with("('") { call } else { all };
    match list.starts_with(['(', '[', '{']) && bracketed_length(list) == Some(list.len()) {
        true => (&list[1..list.len() - 1], true),
        false => (all, false),
    }
}

/// `A = …` and `B = …`, on one line or many, in prose, code or JSON.
pub fn labelled<'t>(text: &Lines<'t>, options: &ReadOptions) -> Option<Records<'t>> {
    let (content, _) = content(text);
    if !has_any(content, b"=:") {
        return None;
    }
    let mut starts: Vec<usize> = Vec::new();
    let mut last_sign = 0;
    for sign in top_level(content).filter(|part| matches!(*part, "=" | ":")) {
        let at = offset(content, sign);
        let from = std::mem::replace(&mut last_sign, at + 1);
        let before = content[from..at].trim_end_matches(' ');
        let start_after =
            |marks: &[u8]| Some(offset(before, after_last(before, marks))).filter(|&at| at > 0);
        // A label takes all of its line, or else the last word and any "String" before that.
        let line = start_after(b"\n").or((from == 0).then_some(0));
        let word = start_after(b" \t\n,;");
        let word = word.map(|word| {
            let kinds = ["String ", "string ", "Sequence ", "Genome "];
            let start = kinds.iter().find_map(|kind| before[..word].strip_suffix(kind));
            start.map_or(word, str::len)
        });
        let opens = |&start: &usize| {
            before.len() - start < LONGEST_LABEL && label(&content[from + start..]).is_some()
        };
        starts.extend(line.filter(opens).or(word.filter(opens)).map(|start| from + start));
        if starts.len() > MAX_RECORDS {
            return None;
        }
    }
    let ends = starts.iter().skip(1).copied().chain([content.len()]);
    let (mut clear, mut prose) = (true, vec![content[..*starts.first()?].trim_ascii()]);
    let mut records = Vec::new();
    for (&start, end) in starts.iter().zip(ends) {
        let mut part = content[start..end].trim_ascii();
        let Some(label) = label(part).filter(|label| !label.rest.is_empty()) else { continue };
        clear &= label.clear;
        // Prose may follow a bracketed string; more tokens may follow a quoted one.
        let first = top_level(label.rest).next().filter(|first| is_group(first));
        let after =
            first.map(|first| label.rest[first.len()..].trim_start_matches([',', ' ', '.', ';']));
        if let (Some(first), Some(after)) = (first, after)
            && (after.starts_with('\n')
                || !first.starts_with(['"', '\'']) && !after.starts_with(['(', '[']))
        {
            prose.push(after.trim_matches([' ', '\n', ',', '.', ';']));
            part = &part[..offset(part, first) + first.len()];
        }
        let part = part.strip_suffix(" and").unwrap_or(part).trim_end_matches([',', ';', ' ']);
        records.push(Record::new(label.name, part));
    }
    if records.len() < 2 {
        return None;
    }
    let mut proposal = without_remarks(records, options);
    prose.retain(|words| !matches!(*words, "" | "and"));
    proposal.notices.splice(0..0, prose.first().map(|first| skipped(first, prose.len())));
    let [a, b, ..] = &proposal.all[..] else { return None };
    let two = proposal.all.len() == 2;
    // Tokens like `chr1:200` look like labels too.
    let believable = clear || two && (proposal.fits || alike(a.text(), b.text()));
    believable.then_some(proposal)
}

/// Lists or quoted strings side by side: `["abc", "cab"]`, `(a, b) and (b, a)`.
pub fn grouped<'t>(text: &Lines<'t>, options: &ReadOptions) -> Option<Records<'t>> {
    let (content, enclosed) = content(text);
    if !enclosed && !top_level(content).next().is_some_and(is_group) {
        return None;
    }
    let mut records = Vec::new();
    let mut end = 0;
    for group in top_level(content).filter(|part| is_group(part)) {
        let between =
            content[end..offset(content, group)].trim_matches([' ', '\t', '\n', ',', ';']);
        let joins = between.is_empty() || BETWEEN.iter().any(|word| word.trim_ascii() == between);
        if !joins || records.len() > MAX_RECORDS {
            return None;
        }
        end = offset(content, group) + group.len();
        records.push(Record::unnamed(group));
    }
    let [a, b, ..] = &records[..] else { return None };
    let quoted = a.text().starts_with(['"', '\'']);
    // Quoted text on several lines is a table, and more than two quoted words are one list.
    let is_list =
        quoted && (text.lines.len() > 1 && !enclosed || records.len() > 2 || a.text().len() < 4);
    if is_list || !content[end..].trim_matches([' ', '\n', ',']).is_empty() {
        let one_list = enclosed && text.lines.len() > 1;
        let whole = || guessed(vec![Record::unnamed(text.span(&text.lines))], options);
        return one_list.then(whole);
    }
    let believable = !quoted || alike(a.text(), b.text());
    let proposal = guessed(records, options);
    (believable || proposal.fits).then_some(proposal)
}

/// One line with a mark in its middle: `abc and cab`, `a b c; c b a`, `abc cab`.
pub fn halved<'t>(text: &Lines<'t>, options: &ReadOptions) -> Option<Records<'t>> {
    let [line] = text.lines[..] else { return None };
    let line = line.trim_ascii();
    BETWEEN.iter().enumerate().find_map(|(rank, mark)| {
        let (a, b) = line.split_once(mark)?;
        let (a, b) = (a.trim_ascii(), b.trim_ascii());
        let shortest = a.chars().take(4).count().min(b.chars().take(4).count());
        if b.contains(mark) || shortest < 2 {
            return None;
        }
        let mut proposal = guessed(vec![Record::unnamed(a), Record::unnamed(b)], options);
        proposal.doubtful = rank >= SURE;
        if proposal.doubtful {
            proposal.notices.push("Read the two halves of the line as A and B.".into());
        }
        (proposal.fits || shortest == 4 && alike(a, b)).then_some(proposal)
    })
}
