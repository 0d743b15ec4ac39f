//! The rows of CSV by RFC 4180, with any delimiter or Excel's `sep=` line, and of Markdown.

use crate::input::bytes::{count, has_any};
use crate::input::limits::MAX_LETTERS;
use crate::input::text::clean::{Changes, clean};
use crate::input::text::remarks::is_remark;
use csv::StringRecord;
use std::borrow::Cow;
use std::io::Cursor;

/// A text, and how to cut it into cells.
#[derive(Clone, Copy)]
pub struct Table<'t> {
    pub text: &'t str,
    /// A space stands for any run of spaces and tabs.
    pub delimiter: u8,
    pub markdown: bool,
}

/// The text without a byte-order mark and empty lines before it.
pub fn without_lead(raw: &str) -> &str {
    raw.trim_start_matches('\u{feff}').trim_start_matches(['\r', '\n'])
}

/// The filled lines after the first, if that one ends.
pub fn later_lines(text: &str) -> Option<impl Iterator<Item = &str> + Clone> {
    let end = if has_any(text, b"\n") { '\n' } else { '\r' };
    Some(text.split_once(end)?.1.split(end).map(str::trim_ascii).filter(|line| !line.is_empty()))
}

impl<'t> Table<'t> {
    pub fn new(raw: &'t str, delimiter: u8) -> Self {
        Self { text: without_lead(raw), delimiter, markdown: false }
    }

    /// A table that has a `sep=` line, or Markdown's bars round each row.
    pub fn declared(raw: &'t str) -> Option<Self> {
        let text = without_lead(raw);
        let (first, rest) = text.split_once(if has_any(text, b"\n") { '\n' } else { '\r' })?;
        if let Some(&[delimiter]) =
            first.trim_matches(['"', '\r']).strip_prefix("sep=").map(str::as_bytes)
        {
            return Some(Self::new(rest, delimiter));
        }
        let mut lines = later_lines(text)?;
        let markdown = lines.clone().all(|line| line.starts_with('|') && line.ends_with('|'));
        (markdown && lines.nth(1).is_some()).then_some(Self { text, delimiter: b'|', markdown })
    }

    /// The ways in which a text could be a table, the likeliest first.
    pub fn candidates(raw: &'t str) -> Vec<Self> {
        // Without any delimiter, a table has one column.
        let delimiters = b"\t;,| ".iter().filter(|&&x| x == b'\t' || has_any(raw, &[x]));
        let any = || delimiters.map(|&delimiter| Self::new(raw, delimiter)).collect();
        Self::declared(raw).map_or_else(any, |table| vec![table])
    }

    /// Gives nothing if a row has far more cells than a string may have letters, since the parser
    /// keeps a word for each.
    pub fn rows(self) -> Option<Rows<'t>> {
        let Self { text, delimiter, .. } = self;
        let cells = |line: &str| count(line.as_bytes(), |byte| byte == delimiter);
        if text.len() > 8 * MAX_LETTERS && text.lines().any(|line| cells(line) > 2 * MAX_LETTERS) {
            return None;
        }
        let bytes = match delimiter {
            b' ' => Cow::from(text.replace('\t', " ").into_bytes()),
            _ => text.as_bytes().into(),
        };
        let mut builder = csv::ReaderBuilder::new();
        builder.delimiter(delimiter).has_headers(false).flexible(true);
        Some(Rows { table: self, reader: builder.from_reader(Cursor::new(bytes)), wide_rows: 0 })
    }
}

/// The rows that aren't blank.
pub struct Rows<'t> {
    table: Table<'t>,
    reader: csv::Reader<Cursor<Cow<'t, [u8]>>>,
    /// How many have had more than one cell.
    wide_rows: usize,
}

impl<'t> Rows<'t> {
    /// Puts the next row's cells into `cells` as they are written, and returns its text.
    pub fn read(&mut self, cells: &mut StringRecord) -> Option<&'t str> {
        loop {
            let start = self.reader.position().byte() as usize;
            self.reader.read_record(cells).ok().filter(|&more| more)?;
            let line = self.table.text.get(start..self.reader.position().byte() as usize)?;
            let (line, all) = (line.trim_matches(['\r', '\n']), cells.as_slice());
            if all.is_empty() || all.trim_ascii().is_empty() && !line.contains('"') {
                continue;
            }
            self.wide_rows += usize::from(cells.len() > 1);
            // Markdown rules off its header, and only that.
            let may_be_rule = self.wide_rows == 2 && self.table.delimiter == b'|';
            let is_bars = || line.trim_matches(['|', '-', ':', ' ']).is_empty();
            if !(may_be_rule && (line.starts_with('|') || line.starts_with("--")) && is_bars()) {
                return Some(line);
            }
        }
    }
}

/// A row's text, and its cells, which are clean and have no spaces around them.
pub struct Row<'t> {
    pub line: &'t str,
    pub cells: StringRecord,
}

impl<'t> Row<'t> {
    pub fn new<'c>(line: &'t str, cells: impl Iterator<Item = &'c str>) -> Self {
        let mut row = Self { line, cells: StringRecord::with_capacity(line.len(), 12) };
        for cell in cells {
            row.cells.push_field(clean(cell, &mut Changes::default()).unwrap_or_default().trim());
        }
        row
    }

    /// A missing cell is empty.
    pub fn cell(&self, at: usize) -> &str {
        self.cells.get(at).unwrap_or("")
    }

    pub fn number(&self, at: usize) -> Option<u64> {
        self.cell(at).parse().ok()
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    /// Whether it is a comment, or a setting for a genome browser.
    pub fn is_comment(&self) -> bool {
        let line = self.line.trim_ascii();
        ["track ", "browser "].iter().any(|start| line.starts_with(start)) || is_remark(line)
    }
}

impl<'t> Iterator for Rows<'t> {
    type Item = Row<'t>;

    fn next(&mut self) -> Option<Row<'t>> {
        let mut cells = StringRecord::with_capacity(128, 12);
        let line = self.read(&mut cells)?;
        let is_spaced = self.table.delimiter == b' ';
        Some(Row::new(line, cells.iter().filter(|cell| !is_spaced || !cell.is_empty())))
    }
}
