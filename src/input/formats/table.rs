//! Tables: CSV by RFC 4180, with tabs, semicolons, commas or Excel's `sep=` line; and Markdown.

use super::columns;
use super::free_text::{MOST_TITLES, is_remark, rows, unwrapped};
use crate::input::bytes::{count, has_any};
use crate::input::clean::{Changes, clean};
use crate::input::records::Records;
use crate::input::syntax::quote;
use crate::input::words::skipped;
use crate::input::{Layout, MAX_LETTERS, MAX_RECORDS, ReadOptions};

/// A table with a line for each row, and quotes round the cells that need them in a record.
#[derive(Default)]
struct Table {
    text: String,
    separator: u8,
    /// Whether only this format can read it: it names its delimiter, or has a cell of two lines.
    certain: bool,
    /// Whether its first row has a label or brackets, as a list in prose or code has.
    wrapped: bool,
    skipped: Option<String>,
}

pub fn records(raw: &str, options: &ReadOptions) -> Option<Records<'static>> {
    let raw = raw.trim_start_matches('\u{feff}').trim_start_matches(['\r', '\n']);
    let end = if raw.contains('\n') { '\n' } else { '\r' };
    let (first, rest) = raw.split_once(end)?;
    let named = first.trim_matches(['"', '\r']).strip_prefix("sep=").filter(|mark| mark.len() == 1);
    let lines = || rest.split(end).map(str::trim_ascii).filter(|line| !line.is_empty());
    let three_lines = lines().nth(1).is_some();
    let quoted = raw.contains('"');
    if let Some(mark) = named {
        return found(&Table::parse(rest, mark.as_bytes()[0], true)?, true, options);
    } else if options.literal || is_long_and_plain(raw) {
        return None;
    } else if three_lines && lines().all(|line| line.starts_with('|') && line.ends_with('|')) {
        return found(&Table::parse(raw, b'|', true)?, true, options);
    }
    // Rows without quotes mean the same as lines of free text.
    let mut likeliest = None;
    for &delimiter in
        b"\t;,".iter().filter(|x| (quoted || three_lines) && raw.as_bytes().contains(x))
    {
        match Table::parse(raw, delimiter, false).and_then(|table| found(&table, quoted, options)) {
            Some(found) if found.fits => return Some(found),
            found => likeliest = likeliest.or(found),
        }
    }
    likeliest
}

/// Names and numbers between one kind of delimiter read the same as free text, which saves a pass.
fn is_long_and_plain(raw: &str) -> bool {
    let plain =
        |x: u8| x.is_ascii_alphanumeric() | b"_.+-\r\n".iter().fold(false, |is, &y| is | (x == y));
    raw.len() > 100_000 && !raw.contains("---") && !raw.contains("___") && {
        let others = raw.len() - count(raw.as_bytes(), plain);
        b"\t;,".iter().any(|&delimiter| count(raw.as_bytes(), |x| x == delimiter) == others)
    }
}

/// The parser keeps a word for each cell of a row.
pub fn is_too_wide(raw: &str, delimiter: u8) -> bool {
    let cells = |line: &str| count(line.as_bytes(), |byte| byte == delimiter);
    raw.len() > 8 * MAX_LETTERS && raw.lines().any(|line| cells(line) > 2 * MAX_LETTERS)
}

fn found(table: &Table, by_rows: bool, options: &ReadOptions) -> Option<Records<'static>> {
    let lines: Vec<&str> = table.text.lines().collect();
    let by_rows = by_rows && !table.wrapped && options.layout != Layout::Columns;
    let rows = || by_rows.then(|| rows(&lines, options)).flatten().map(Records::into_owned);
    let columns = || {
        let found = columns::records(&lines, Some(table.separator), options)?;
        (options.layout != Layout::Rows && (found.fits || !table.wrapped)).then_some(found)
    };
    let two_rows = if lines.len() == 2 { rows().filter(|rows| rows.fits) } else { None };
    let mut found = two_rows.or_else(columns).or_else(rows)?;
    found.fits |= table.certain;
    found.notices.extend(table.skipped.clone());
    Some(found)
}

impl Table {
    /// Gives nothing if the rows differ in width or are not quoted as CSV is, unless it is `certain`.
    fn parse(raw: &str, delimiter: u8, certain: bool) -> Option<Self> {
        if is_too_wide(raw, delimiter) {
            return None;
        }
        let separator = if b",;".contains(&delimiter) { delimiter } else { b'\t' };
        let mut table = Self { separator, certain, ..Self::default() };
        let mut builder = csv::ReaderBuilder::new();
        builder.delimiter(delimiter).has_headers(false).flexible(true);
        let (mut reader, mut record) =
            (builder.from_reader(raw.as_bytes()), csv::StringRecord::new());
        let (mut width, mut rows, mut remarks, mut end) = (None, 0, Vec::new(), 0);
        let mut under_header = false;
        while reader.read_record(&mut record).ok()? {
            let start = std::mem::replace(&mut end, reader.position().byte() as usize);
            let line = raw.get(start..end)?.trim_matches(['\r', '\n']);
            // Markdown rules off its header, and only that.
            let rule = std::mem::take(&mut under_header)
                && line.starts_with('|')
                && line.trim_matches(['|', '-', ':', ' ']).is_empty();
            let cells = record.as_slice();
            if rule || cells.is_empty() || cells.trim_ascii().is_empty() && !line.contains('"') {
                continue;
            }
            if (record.len() == 1 || width.is_none() && !certain && line.starts_with(['#', '/']))
                && is_remark(line.trim_ascii())
                && remarks.len() < MAX_RECORDS
            {
                remarks.push(line);
                continue;
            }
            table.certain |= record.len() > 1 && has_any(line, b"\n\r");
            if record.len() > 1 && width.is_none() {
                let apostrophes = |x: &str| x.len() > 2 && x.starts_with('\'') && x.ends_with('\'');
                if record.iter().map(str::trim_ascii).all(apostrophes) {
                    return None;
                }
                let (_, wrapping) = unwrapped(line.into());
                table.wrapped =
                    !certain && (wrapping.label.is_some() || wrapping.brackets || wrapping.latex);
                (width, under_header) = (Some(record.len()), delimiter == b'|');
            }
            rows += 1;
            let regular =
                width.map_or(rows < MOST_TITLES && !line.starts_with('>'), |x| x == record.len());
            if !regular && !table.certain || rows > 2 * MAX_LETTERS {
                return None;
            }
            table.push(&record, line, certain)?;
        }
        table.certain &= !table.wrapped;
        table.skipped = remarks.first().map(|first| skipped(first, remarks.len()));
        (rows > 1 && (width.is_some() || certain)).then_some(table)
    }

    /// The parser is lenient, and does not say which cells had quotes; the `line` tells both.
    fn push(&mut self, record: &csv::StringRecord, line: &str, lenient: bool) -> Option<()> {
        let (any_quotes, mut rest) = (line.contains('"'), line);
        for cell in record {
            let quoted = rest.starts_with('"');
            if any_quotes {
                let written =
                    if quoted { &format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell };
                let after = rest.strip_prefix(written).filter(|_| quoted || !cell.contains('"'));
                rest = after.or(lenient.then_some(""))?.get(1..).unwrap_or("");
            }
            let cell = clean(cell, &mut Changes::default()).ok()?;
            let cell = if quoted { &cell } else { cell.trim_ascii() };
            if needs_quotes(cell) {
                quote(cell, &mut self.text);
            } else {
                self.text += cell;
            }
            self.text.push(self.separator.into());
        }
        self.text.pop();
        self.text.push('\n');
        Some(())
    }
}

/// Whether free text could take any of the cell for a separator, a label or other wrapping.
fn needs_quotes(cell: &str) -> bool {
    cell.bytes().any(|byte| !byte.is_ascii_alphanumeric() && b"\"'\\,;\t\n=:`".contains(&byte))
        || cell.len() > 1 && cell.starts_with(['#', '%', '$', '*', '>'])
        || cell.starts_with(['(', '[', '{', '<', '⟨', '«', '「', ' '])
        || cell.ends_with(' ')
        || cell.starts_with("- ")
        || cell.starts_with("//")
}
