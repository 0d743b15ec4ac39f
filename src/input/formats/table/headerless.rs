//! Tables without a header, which show by their cells: BED, and MCScanX's four columns.

use super::coordinates::strand;
use super::roles::Role::{Chromosome, End, Spare, Start, Strand};
use super::roles::{LETTER, Role, counts};
use super::rows::Row;

const BED: &str = "Read as BED: the names, in the order of their places.";
pub const MCSCANX: &str = "Read as MCScanX's columns: chromosome, gene, start and end.";

/// BED has up to 12 columns, and its extensions a few more.
const WIDEST: usize = 16;

/// The first few rows of a table.
struct Sample<'s, 't> {
    rows: &'s [&'s Row<'t>],
    width: usize,
}

/// The roles of the columns, and the notice for them. Coordinates in a layout that is not known
/// give roles without a name.
pub fn by_cells(rows: &[&Row], delimiter: u8) -> Option<(Vec<Role>, &'static str)> {
    let sample = Sample { rows, width: rows.first()?.cells.len() };
    let (width, tabbed) = (sample.width, delimiter == b'\t');
    if width == 2 {
        let is_numbered = rows.len() > 2 && counts(rows) && rows[0].number(1).is_none();
        let roles = (vec![Spare, LETTER], "Skipped a column of row numbers.");
        return (is_numbered && b"\t;,".contains(&delimiter)).then_some(roles);
    } else if rows.len() < 2 || width > WIDEST {
        return None;
    }
    let strands = sample.strands();
    let starts = sample.starts(strands.is_some())?;
    let is_bed = starts == 1 && width > 3 && !(sample.are_signs(3) && rows[0].cell(3) != ".");
    // Where the first column has far more names than the second, it may well be the genes'.
    let is_mcscanx = starts == 2
        && (width == 4 || width == 5 && strands.is_some())
        && sample.distinct(0) < 2 * sample.distinct(1);

    // Rows of tokens can have two numbers side by side too, so something more must show.
    let (several, on_one) = (rows.len() > 2, sample.repeats(0));
    let is_far = rows.iter().any(|row| row.number(starts + 1) >= Some(100));
    let is_spread = several && 4 * sample.distinct(starts) > 3 * rows.len();
    let texts = (0..width).filter(|&at| sample.is_text(at)).count();
    let has_names = match is_bed {
        true => sample.is_text(3),
        false => texts > 0 && width - texts <= 3,
    };
    let shows = is_bed && (strands == Some(5) || tabbed && sample.is_text(0) && has_names)
        || width < 6
            && (several || rows[0].cell(0).starts_with("chr"))
            && sample.is_text(0)
            && on_one > 0
        || is_spread && (0..width).any(|at| sample.are_signs(at))
        || is_spread && is_far && (has_names || 2 * on_one >= rows.len());
    let (mut roles, notice) = match (is_bed, is_mcscanx) {
        (true, _) => (vec![Chromosome, Start, End, LETTER], BED),
        (_, true) => (vec![Chromosome, LETTER, Start, End], MCSCANX),
        _ => (vec![Start, End], ""),
    };
    roles.resize(width, Spare);
    strands.into_iter().for_each(|at| roles[at] = Strand);
    shows.then_some((roles, notice))
}

impl Sample<'_, '_> {
    /// Whether the first row and the others pass. One faulty row among many must not hide the
    /// table, since its line is to be named.
    fn all(&self, test: impl Fn(&Row) -> bool) -> bool {
        let failed = self.rows.iter().filter(|row| !test(row)).count();
        test(self.rows[0]) && failed <= usize::from(self.rows.len() > 4)
    }

    fn is_text(&self, at: usize) -> bool {
        self.all(|row| at < row.cells.len() && row.number(at).is_none())
    }

    fn are_signs(&self, at: usize) -> bool {
        self.all(|row| matches!(row.cell(at), "+" | "-" | "."))
    }

    /// How many rows have the same cell as the one above.
    fn repeats(&self, at: usize) -> usize {
        self.rows.windows(2).filter(|two| two[0].cell(at) == two[1].cell(at)).count()
    }

    fn distinct(&self, at: usize) -> usize {
        let is_new =
            |row: usize| self.rows[..row].iter().all(|x| x.cell(at) != self.rows[row].cell(at));
        (0..self.rows.len()).filter(|&row| is_new(row)).count()
    }

    /// The column of strands: BED's sixth, or the fifth where the score is left out.
    fn strands(&self) -> Option<usize> {
        let is_strand = |cell: &str| {
            matches!(cell, "+" | "-" | ".") || cell.len() > 1 && strand(cell).is_some()
        };
        let shows = |&at: &usize| {
            2 * self.rows.iter().filter(|row| is_strand(row.cell(at))).count() > self.rows.len()
        };
        let fifth = self.are_signs(4) && self.rows.iter().any(|row| row.cell(4) != ".");
        let is_binary = self.all(|row| matches!(row.cell(5), "1" | "-1")) && self.is_text(3);
        if fifth {
            Some(4)
        } else {
            Some(5).filter(|at| *at < self.width && (shows(at) || is_binary && self.is_text(0)))
        }
    }

    /// The column of starts, which the ends follow.
    fn starts(&self, has_strands: bool) -> Option<usize> {
        let span = |row: &Row, at| row.number(at).zip(row.number(at + 1));
        let are_spans = |&at: &usize| {
            let ascend = self.rows.iter().filter(|row| span(row, at).is_some_and(|(x, y)| x < y));
            // A gene over the origin ends before it starts, and so may each on the minus strand.
            match has_strands && at == 1 {
                true => span(self.rows[0], at).is_some() && ascend.count() > 0,
                false => {
                    self.all(|row| span(row, at).is_some() && row.cells.len() == self.width)
                        && ascend.count() + (self.rows.len() + 1) / 4 >= self.rows.len()
                }
            }
        };
        let first = (1..self.width).chain([0]).find(are_spans)?;
        // In `chr1 7 100 190`, the gene is 7 if the rows would otherwise all overlap.
        let overlap = || self.all(|row| row.number(1) < self.rows[0].number(2));
        Some(if first == 1 && self.width == 4 && are_spans(&2) && overlap() { 2 } else { first })
    }
}
