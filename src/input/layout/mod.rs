//! Finds the two strings in one text.
//!
//! Each module here proposes one arrangement. The first proposal whose strings are permutations of
//! each other wins; failing that, the likeliest one does, so that the error is about the right text.

mod columns;
mod inline;
mod rows;

use super::choose::fit;
use super::letters::offset;
use super::lines::is_furniture;
use super::plain::Plain;
use super::words::shortened;
use super::{Header, Layout, MAX_LETTERS, MAX_RECORDS, ReadError, ReadOptions, latex};
use std::borrow::Cow;

/// One string of a text, with its wrapping.
struct Record<'t> {
    name: String,
    text: Cow<'t, str>,
}

/// One way to see records in a text.
#[derive(Default)]
pub struct Proposal<'t> {
    records: Vec<Record<'t>>,
    /// Whether two of the records are permutations of each other, or nothing else can be meant.
    fits: bool,
    pub notices: Vec<String>,
    /// Whether the text could just as well be one string of two tokens.
    doubtful: bool,
}

/// A clean text and its lines that can hold letters.
struct Text<'t> {
    whole: &'t str,
    lines: Vec<&'t str>,
}

impl<'t> Text<'t> {
    fn new(whole: &'t str) -> Result<Self, ReadError> {
        let mut lines = Vec::new();
        for line in whole.each_line() {
            // Without a space after it, `#` starts a comment only in a text that opens with one.
            let remark = whole.starts_with('#') && line.starts_with('#');
            if !remark && !is_furniture(line.trimmed()) {
                lines.push(line);
            }
            // Two gene orders with a line for each gene have the most.
            if lines.len() > 2 * MAX_LETTERS + 100 {
                return Err(ReadError::TooManyLetters);
            }
        }
        Ok(Self { whole, lines })
    }

    /// The text from the start of the first of `lines` to the end of the last.
    fn span(&self, lines: &[&'t str]) -> &'t str {
        let (Some(first), Some(last)) = (lines.first(), lines.last()) else { return "" };
        self.whole[offset(self.whole, first)..offset(self.whole, last) + last.len()].trimmed()
    }
}

impl<'t> Proposal<'t> {
    fn new(records: Vec<Record<'t>>, options: &ReadOptions) -> Self {
        let fits = records.windows(2).take(3).any(|two| fit(&two[0].text, &two[1].text, options));
        Self { records, fits, ..Self::default() }
    }

    pub fn names(&self) -> Vec<String> {
        self.records.iter().map(|record| record.name.clone()).collect()
    }

    /// The two records that there are, or that `options` name. A missing one is empty.
    pub fn pick(&self, options: &ReadOptions) -> Result<[&str; 2], ReadError> {
        let text = |at: usize| self.records.get(at).map_or("", |record| &*record.text);
        match &options.records {
            _ if self.records.len() > MAX_RECORDS => Err(ReadError::TooManyRecords),
            Some([x, y]) if self.records.len() > 1 => {
                let names = self.names();
                Ok([text(position(x, &names)?), text(position(y, &names)?)])
            }
            None if self.records.len() > 2 => Err(ReadError::WhichRecords(self.names())),
            _ => Ok([text(0), text(1)]),
        }
    }

    /// Whether the text surely holds more than one string, unlike a column of tokens, say.
    #[cfg(feature = "wasm")]
    pub fn is_several(&self) -> bool {
        let [a, b, more @ ..] = &self.records[..] else { return false };
        let only_two = more.is_empty() && self.notices.is_empty();
        !self.doubtful && (only_two || a.text != b.text && (self.fits || more.is_empty()))
    }
}

/// A record by its number, its name, or its name's first word.
fn position(wanted: &str, names: &[String]) -> Result<usize, ReadError> {
    let number = wanted.parse::<usize>().ok().filter(|number| (1..=names.len()).contains(number));
    let found = (number.map(|number| number - 1))
        .or_else(|| names.iter().position(|name| name == wanted))
        .or_else(|| {
            names.iter().position(|name| name.cut(" ").is_some_and(|(first, _)| first == wanted))
        });
    found
        .ok_or_else(|| ReadError::NoSuchRecord { wanted: shortened(wanted), names: names.to_vec() })
}

/// Finds the records of a clean text.
pub fn find<'t>(whole: &'t str, options: &ReadOptions) -> Result<Proposal<'t>, ReadError> {
    let mut filled = whole.each_line().map(str::trimmed).filter(|line| !line.is_empty());
    let as_rows = options.layout != Layout::Columns && options.header != Header::Yes;
    let mut two = None;
    if as_rows && let (Some(a), Some(b), None) = (filled.next(), filled.next(), filled.next()) {
        let records = vec![rows::row(a), rows::row(b)];
        // Two lines that fit are the strings, whatever marks they start with. So are two that are
        // too long for a title, which saves reading them twice.
        if a.len().min(b.len()) > 10_000 || fit(a, b, options) {
            return Ok(Proposal { records, fits: true, ..Proposal::default() });
        }
        two = Some(Proposal { records, ..Proposal::default() });
    }
    let text = Text::new(whole)?;
    if options.layout == Layout::Auto
        && let Some(records) = rows::headed(&text)
    {
        return Ok(records);
    }
    let two = two.filter(|_| text.lines.len() == 2);
    let plain = arrange(&text, two, options);
    let rewritten = || match options.literal {
        true => None,
        false => columns::from_markdown(&text).or_else(|| latex::printed(whole.trimmed())),
    };
    let settled = plain.fits && plain.records.len() == 2 && !whole.trimmed().starts_with('|');
    if let Some(rewritten) = (!settled).then(rewritten).flatten() {
        let other = arrange(&Text::new(&rewritten)?, None, options);
        if other.fits || !plain.fits && other.records.len() == 2 {
            let own = |x: Record| Record { name: x.name, text: x.text.into_owned().into() };
            let Proposal { records, fits, notices, doubtful } = other;
            let records = records.into_iter().map(own).collect();
            return Ok(Proposal { records, fits, notices, doubtful });
        }
    }
    Ok(plain)
}

fn arrange<'t>(text: &Text<'t>, two: Option<Proposal<'t>>, options: &ReadOptions) -> Proposal<'t> {
    type Proposer = for<'t> fn(&Text<'t>, &ReadOptions) -> Option<Proposal<'t>>;
    let proposers: &[Proposer] = match options.layout {
        Layout::Rows => &[rows::each_line],
        Layout::Columns => &[columns::columns],
        Layout::Auto if options.header == Header::Yes => &[columns::columns, rows::each_line],
        Layout::Auto if two.is_some() => &[inline::labelled, columns::columns],
        Layout::Auto => &[
            inline::labelled,
            inline::grouped,
            inline::halved,
            columns::columns,
            rows::paragraphs,
            rows::under_names,
            rows::each_line,
        ],
    };
    let mut likeliest = None;
    for proposal in proposers.iter().filter_map(|propose| propose(text, options)) {
        if proposal.fits {
            return proposal;
        }
        likeliest = likeliest.or(Some(proposal));
    }
    let all = || Proposal {
        records: vec![Record::unnamed(text.span(&text.lines))],
        ..Proposal::default()
    };
    likeliest.or(two).unwrap_or_else(all)
}

impl<'t> Record<'t> {
    /// Goes by how it starts.
    fn unnamed(text: &'t str) -> Self {
        Self { name: shortened(text), text: text.into() }
    }
}

/// Whether two texts are made of much the same characters, as a string and a mistyped
/// permutation of it are, and a string and its title are not.
fn alike(a: &str, b: &str) -> bool {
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

/// The notice for text that was passed over.
fn skipped(first: &str, count: usize) -> String {
    let first = shortened(first.trimmed());
    match count {
        1 => format!("Skipped “{first}” as a title or remark."),
        _ => format!("Skipped “{first}” and {} more as titles or remarks.", count - 1),
    }
}
