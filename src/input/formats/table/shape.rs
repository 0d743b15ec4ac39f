//! Finds where a table starts, and what its columns hold, from its first rows.

use super::headerless::by_cells;
use super::roles::{Role, are_annotation, by_header};
use super::rows::{Row, Table};
use crate::input::text::remarks::MOST_TITLES;
use csv::StringRecord;
use std::iter;

/// How many bytes and rows tell what a table is.
const SAMPLED_BYTES: usize = 1 << 16;
pub const SAMPLED_ROWS: usize = 12;
/// A longer line is a string, and no header.
pub const LONGEST_FIRST_ROW: usize = 2000;

/// What the first rows of a table show.
pub struct Shape<'t> {
    pub roles: Vec<Role>,
    /// The heads, or the notice for a table without them.
    pub header: Result<StringRecord, &'static str>,
    /// The lines above the table.
    pub titles: Vec<&'t str>,
    pub is_annotation: bool,
}

impl<'t> Shape<'t> {
    /// Only if `headed` may there be a header. With `has_header`, a single column needs no usual head.
    pub fn new(table: Table<'t>, headed: bool, has_header: bool) -> Option<Self> {
        let end = (SAMPLED_BYTES..table.text.len()).find(|&at| table.text.is_char_boundary(at));
        let text = &table.text[..end.unwrap_or(table.text.len())];
        let mut all = Table { text, ..table }.rows()?.peekable();
        let mut rows: Vec<Row> = iter::from_fn(|| all.next_if(Row::is_comment)).collect();
        let comments = rows.len();
        // A line such as `>chr1 gene order` starts a record, and no table.
        let rest =
            all.take_while(|row| !row.line.trim_ascii().starts_with('>') || row.cell(0) == ">");
        rows.extend(rest.take(MOST_TITLES + SAMPLED_ROWS));
        // The last comment may be the header.
        let mut starts = comments.saturating_sub(1)..rows.len().min(comments + MOST_TITLES);
        starts.find_map(|at| {
            let (above, rows) = rows.split_at(at);
            Self::starting(above, rows, table.delimiter, headed, has_header)
        })
    }

    /// The table that starts with the first of `rows`, if one does.
    fn starting(
        above: &[Row<'t>],
        rows: &[Row<'t>],
        delimiter: u8,
        headed: bool,
        has_header: bool,
    ) -> Option<Self> {
        let (first, width) = (&rows[0], rows[0].cells.len());
        let below = rows[1..].iter().filter(|row| !row.is_comment() || row.filled() > 1);
        let sample: Vec<&Row> = iter::once(first).chain(below).take(SAMPLED_ROWS).collect();
        let titles = || above.iter().skip_while(|row| row.is_comment());
        let is_no_title = |row: &Row| {
            let has_number = (0..width).any(|at| row.number(at).is_some());
            row.filled() == first.filled() && has_number
        };
        if sample.len() < 2 || first.line.len() > LONGEST_FIRST_ROW || titles().any(is_no_title) {
            return None;
        }
        // Only an annotation is sure enough to be ragged, set apart by spaces, or under wide titles.
        let is_regular = delimiter != b' '
            && !first.is_comment()
            && sample.iter().all(|row| row.cells.len() == width)
            && titles().all(|title| title.filled() == 1 && width > 1)
            && (width > 1 || delimiter == b'\t' && !first.line.contains([',', ';']));
        let known = by_cells(&sample, delimiter).filter(|_| !first.is_comment());
        let (is_annotation, roles, header) = match known {
            Some((roles, notice)) => (roles.contains(&Role::Start), roles, Err(notice)),
            None if headed => {
                let (header, below) = (header(&sample, delimiter), &sample[1..]);
                let roles = by_header(&header, below, has_header && is_regular)?;
                (are_annotation(&roles, below), roles, Ok(header.cells))
            }
            None => return None,
        };
        let is_doubtful = roles.contains(&Role::Strand) && titles().next().is_some();
        let titles = above.iter().map(|row| row.line).collect();
        let shape = Self { roles, header, titles, is_annotation };
        (is_annotation || is_regular && headed && !is_doubtful).then_some(shape)
    }
}

/// The first of the rows as heads. R gives the column of row names no head, and a `#` before a
/// header heads nothing.
fn header<'t>(rows: &[&Row<'t>], delimiter: u8) -> Row<'t> {
    let heads = rows[0].cells.iter().skip_while(|head| delimiter == b' ' && *head == "#");
    let width = heads.clone().count();
    let has_row_names = width > 1 && rows[1..].iter().all(|row| row.filled() == width + 1);
    Row::new(rows[0].line, has_row_names.then_some("").into_iter().chain(heads))
}
