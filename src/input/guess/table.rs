//! A table whose rows or columns are the strings.

use super::columns;
use super::rows::rows;
use crate::input::bytes::{count, has_any};
use crate::input::formats::table::rows::{Table, later_lines, without_lead};
use crate::input::limits::{MAX_LETTERS, MAX_RECORDS};
use crate::input::options::{Layout, ReadOptions};
use crate::input::records::record::Records;
use crate::input::text::clean::{Changes, clean};
use crate::input::text::remarks::{MOST_TITLES, is_remark};
use crate::input::text::syntax::quote;
use crate::input::text::wrapping::unwrapped;
use crate::input::words::skipped;

/// A table with a line for each row, and quotes round the cells that need them in a record.
#[derive(Default)]
struct Grid {
    text: String,
    separator: u8,
    /// Whether it can only be a table: it declares its delimiter, or has a cell of two lines.
    certain: bool,
    /// Whether its first row has a label or brackets, as a list in prose or code has.
    wrapped: bool,
    skipped: Option<String>,
}

pub fn records(raw: &str, options: &ReadOptions) -> Option<Records<'static>> {
    if let Some(table) = Table::declared(raw).filter(|table| !table.markdown || !options.literal) {
        return found(&Grid::new(table, true)?, true, options);
    }
    let (raw, quoted) = (without_lead(raw), has_any(raw, b"\""));
    // Rows without quotes mean the same as lines of free text.
    if options.literal || is_long_and_plain(raw) || later_lines(raw)?.nth(1).is_none() && !quoted {
        return None;
    }
    let mut likeliest = None;
    for &delimiter in b"\t;,".iter().filter(|x| raw.as_bytes().contains(x)) {
        let grid = Grid::new(Table::new(raw, delimiter), false);
        match grid.and_then(|grid| found(&grid, quoted, options)) {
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

fn found(table: &Grid, by_rows: bool, options: &ReadOptions) -> Option<Records<'static>> {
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

impl Grid {
    /// Gives nothing if the rows differ in width or are not quoted as CSV is, unless it is `certain`.
    fn new(source: Table, certain: bool) -> Option<Self> {
        let separator = if b",;".contains(&source.delimiter) { source.delimiter } else { b'\t' };
        let mut table = Self { separator, certain, ..Self::default() };
        let (mut reader, mut record) = (source.rows()?, csv::StringRecord::new());
        let (mut width, mut rows, mut remarks) = (None, 0, Vec::new());
        while let Some(line) = reader.read(&mut record) {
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
                width = Some(record.len());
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
