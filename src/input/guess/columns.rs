//! Strings that stand side by side, as a spreadsheet's columns.

use super::likeness::guessed;
use crate::input::letters::choose::fit;
use crate::input::limits::{MAX_LETTERS, MAX_RECORDS};
use crate::input::options::{Header, Layout, ReadOptions};
use crate::input::reading::Alternative;
use crate::input::records::record::{Record, Records};
use crate::input::text::heads::{Shape, are_usual, likeness, shape};
use crate::input::text::items::{Item, Items};
use crate::input::text::remarks::MOST_TITLES;
use crate::input::words::{shortened, skipped};
use rustc_hash::FxHashSet;

struct Table<'l, 't> {
    rows: &'l [&'t str],
    /// Without one, spaces separate the columns.
    delimiter: Option<u8>,
}

impl<'t> Table<'_, 't> {
    fn cells(&self, row: &'t str) -> impl Iterator<Item = (usize, Item<'t>)> + use<'t> {
        let cells = self.delimiter.map_or(Items::tokens(row), |end| Items::cells(row, end));
        cells.take(MAX_RECORDS + 1).enumerate().filter(|(_, cell)| !matches!(cell.raw, "" | "\"\""))
    }

    /// Each column that has letters under the first `skip` rows, written as a row.
    fn columns(&self, skip: usize) -> Vec<Record<'static>> {
        let separator = match self.delimiter {
            Some(b'\t') => "\t",
            Some(b';') => "; ",
            Some(_) => ", ",
            None => " ",
        };
        let mut columns: Vec<String> = Vec::new();
        for (at, cell) in self.rows[skip..].iter().flat_map(|row| self.cells(row)) {
            columns.resize(columns.len().max(at + 1), String::new());
            let column = &mut columns[at];
            column.extend([if column.is_empty() { "" } else { separator }, cell.raw]);
        }
        let mut records: Vec<Record> =
            columns.into_iter().map(|text| Record::new("", text)).collect();
        for (at, cell) in self.rows[..skip].iter().take(1).flat_map(|row| self.cells(row)) {
            if let Some(record) = records.get_mut(at) {
                record.name = shortened(&cell.text());
            }
        }
        records.retain(|record| !record.text().is_empty());
        if let [first, second, _] = &records[..]
            && is_row_number(first, second)
        {
            records.remove(0);
        }
        records
    }

    /// Whether a row is longer than the one above it, or a permutation of an earlier one.
    fn looks_like_rows(&self, options: &ReadOptions) -> bool {
        let rows = &self.rows[..self.rows.len().min(MOST_TITLES)];
        let width = |row| self.cells(row).last().map(|(at, _)| at);
        let repeats =
            |at: usize| rows[..at].iter().any(|x| *x != rows[at] && fit(x, rows[at], options));
        (1..rows.len()).any(|at| at > 1 && width(rows[at]) > width(rows[at - 1]) || repeats(at))
    }

    /// Whether each row under the first `skip` is a name of its own, and then a string like no name.
    fn names_its_rows(&self, skip: usize) -> bool {
        let cell = |row, at| self.cells(row).nth(at).map_or("", |(_, cell)| cell.raw);
        let mut seen = FxHashSet::default();
        let rows = || self.rows[skip..].iter().take(MAX_RECORDS);
        rows().all(|row| shape(cell(row, 0)) != Shape::Number && seen.insert(cell(row, 0)))
            && rows().all(|row| cell(row, 1).len() > 3 && !seen.contains(cell(row, 1)))
    }

    /// How many rows the header has, the columns under it, and whether the first row that is
    /// taken as letters could be a header too.
    fn under_header(&self, options: &ReadOptions) -> (usize, Records<'static>, bool) {
        let as_they_stand = ReadOptions { header: Header::No, ..options.clone() };
        let propose = |records| guessed(records, &as_they_stand);
        if options.header != Header::Auto {
            let skip = usize::from(options.header == Header::Yes);
            return (skip, propose(self.columns(skip)), false);
        }
        let below = self.columns(1);
        let usual_pair = below.windows(2).take(4).find(|two| are_usual(&two[0].name, &two[1].name));
        let [a, b, ..] = usual_pair.unwrap_or(&below) else {
            return (0, propose(self.columns(0)), false);
        };
        let like = likeness([&a.name, &b.name], [a.text(), b.text()]);
        let (usual, same) = (are_usual(&a.name, &b.name), a.name == b.name);
        let hashed = below[0].name.len() > 1 && below[0].name.starts_with('#');
        if like.recurs || same || !(usual || hashed || like.stand_out || like.words) {
            let all = propose(self.columns(0));
            // Columns named A and B may hold those letters too.
            let named = (usual && !all.fits).then(|| propose(below)).filter(|named| named.fits);
            let could_be_header = same && like.words && !like.recurs;
            return named.map_or((0, all, could_be_header), |named| (1, named, false));
        }
        let named = propose(below);
        // A second row of the header, such as units, shows only by what is left without it.
        if !named.fits && self.rows.len() > 3 {
            let second = Table { rows: &self.rows[1..], ..*self }.columns(1);
            if let [a, b] = &second[..]
                && likeness([&a.name, &b.name], [a.text(), b.text()]).stand_out
                && fit(a.text(), b.text(), &as_they_stand)
            {
                return (2, propose(self.columns(2)), false);
            }
        }
        (1, named, false)
    }
}

/// Whether a column only counts the rows, and is not the identity permutation.
fn is_row_number(column: &Record, next: &Record) -> bool {
    let numbers = || Items::tokens(column.text()).map(|cell| cell.text().parse::<usize>().ok());
    let counts = |from: usize| numbers().zip(from..).all(|(number, row)| number == Some(row));
    let names = ["#", "i", "n", "no", "id", "index", "pos", "position", "row"];
    let unnamed = column.name.is_empty() && !next.name.is_empty();
    (counts(0) || counts(1))
        && (unnamed
            || names.iter().any(|name| column.name.eq_ignore_ascii_case(name))
            || !fit(column.text(), next.text(), &ReadOptions::default()))
}

/// The columns of `lines`, if they are likelier to be the strings than the rows are.
pub fn records(
    lines: &[&str],
    delimiter: Option<u8>,
    options: &ReadOptions,
) -> Option<Records<'static>> {
    let forced = options.layout == Layout::Columns;
    let mut table = Table { rows: lines, delimiter };
    // Titles come first and the shorter column ends early, so ask several rows.
    let samples = [lines.len() / 2, lines.len().checked_sub(1)?].map(|at| lines[at]);
    let width = samples.iter().map(|row| table.cells(row).count()).max()?.max(2);
    let is_title = |row: &&&str| {
        let cells = table.cells(row).count();
        cells < 2 || table.delimiter.is_none() && cells > width
    };
    let titles = match options.header {
        Header::No => 0,
        _ => lines.iter().take(MOST_TITLES).take_while(is_title).count(),
    };
    table.rows = &lines[titles..];
    let height = table.rows.len();
    if height < 2 || !forced && (width > height.max(2) || lines.len() > 2 && titles == MOST_TITLES)
    {
        return None;
    }

    let (skip, mut proposal, could_be_header) = table.under_header(options);
    let two = proposal.all.len() == 2;
    // Nothing else can be meant, and the error should name the limit.
    proposal.fits |= two && height > MAX_LETTERS;
    let rows_fit = || lines.windows(2).take(MOST_TITLES).all(|x| fit(x[0], x[1], options));
    let tall = height > proposal.all.len().max(3);
    let like_rows = || {
        !proposal.fits
            && if two { table.names_its_rows(skip) } else { table.looks_like_rows(options) }
    };
    let likely =
        two && proposal.fits || tall && proposal.all.len() > 1 && !rows_fit() && !like_rows();
    if !forced && !likely {
        return None;
    }
    for (record, number) in proposal.all.iter_mut().zip(1..).filter(|x| x.0.name.is_empty()) {
        record.name = format!("column {}", number as usize);
    }
    proposal.notices.extend((titles > 0).then(|| skipped(lines[0], titles)));
    let first = shortened(table.rows[0].trim_ascii());
    proposal.notices.push(match skip {
        0 if could_be_header => {
            format!("Read as columns, from the first row; “{first}” could also be a header.")
        }
        0 => "Read as columns.".into(),
        1 => format!("Read as columns, under the header “{first}”."),
        _ => format!("Read as columns, under a header of {skip} rows."),
    });
    // Several genomes are as often written a line each, and only their letters could tell.
    if !forced && !proposal.fits && proposal.all.len() > 2 && skip == 0 {
        let options = ReadOptions { layout: Layout::Rows, ..options.clone() };
        proposal.offers.push(Alternative { description: "a string on each line".into(), options });
    }
    Some(proposal)
}
