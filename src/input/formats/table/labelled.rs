//! Tables whose columns have roles: a row for each gene or each sequence, with more said about it.

use super::frame::frame;
use super::genes::Columns;
use super::headerless::MCSCANX;
use super::roles::{LETTER, Role, are_annotation, by_header};
use super::rows::{Row, Table, without_lead};
use super::shape::{LONGEST_FIRST_ROW, SAMPLED_ROWS, Shape};
use crate::input::annotation::model::{Naming, position};
use crate::input::annotation::order::{Side, gene_orders};
use crate::input::error::{ReadError, malformed};
use crate::input::limits::{MAX_LETTERS, MAX_RECORDS};
use crate::input::options::{Header, ReadOptions};
use crate::input::records::record::{Found, Record, Records};
use crate::input::words::{listed, shortened, skipped};
use csv::StringRecord;

pub struct Labelled<'t> {
    raw: &'t str,
    /// Those below the header.
    rows: Box<dyn Iterator<Item = Row<'t>> + 't>,
    shape: Shape<'t>,
    is_json: bool,
}

impl<'t> Labelled<'t> {
    /// With `has_header`, a single column needs no usual head.
    pub fn new(raw: &'t str, has_header: bool, options: &ReadOptions) -> Option<Self> {
        if options.literal {
            return None;
        }
        let headed = options.header != Header::No;
        if let Some(mut rows) = frame(raw, options).filter(|_| headed) {
            let sample: Vec<Row> = rows.by_ref().take(SAMPLED_ROWS).collect();
            let below = Vec::from_iter(&sample[1..]);
            let roles = by_header(&sample[0], &below, false)?;
            let is_annotation = roles.contains(&LETTER) && are_annotation(&roles, &below);
            let header = Ok(sample[0].cells.clone());
            let shape = Shape { roles, header, titles: Vec::new(), is_annotation };
            let rows = Box::new(sample.into_iter().skip(1).chain(rows));
            return is_annotation.then_some(Self { raw, rows, shape, is_json: true });
        }
        without_lead(raw).bytes().take(LONGEST_FIRST_ROW).find(|byte| b"\n\r".contains(byte))?;
        let shapes = (Table::candidates(raw).into_iter())
            .filter_map(|table| Some((table, Shape::new(table, headed, has_header)?)));
        // A delimiter that parts nothing gives a single column.
        let (table, shape) = shapes.min_by_key(|(_, shape)| shape.roles.len() == 1)?;
        let above = shape.titles.len() + usize::from(shape.header.is_ok());
        Some(Self { raw, rows: Box::new(table.rows()?.skip(above)), shape, is_json: false })
    }

    /// Its header could then be a letter as well.
    pub fn is_one_column(&self) -> bool {
        self.shape.roles.len() == 1
    }

    fn has(&self, role: Role) -> bool {
        self.shape.roles.contains(&role)
    }

    /// Whether it can be nothing but an annotation.
    pub fn is_certain(&self) -> bool {
        let is_genome = self.has(Role::Strand) || self.has(Role::Chromosome);
        self.is_json || self.shape.is_annotation && self.shape.header.is_ok() && is_genome
    }

    /// Whether `other` is the better reading of the text. Where rows or columns are permutations of
    /// each other as they stand, their heads may be anything.
    pub fn gives_way_to(&self, other: &Records, options: &ReadOptions) -> bool {
        let is_unnamed = !self.has(LETTER) && !self.has(Role::Sequence);
        other.fits && (other.all.len() == 2 || is_unnamed)
            || is_unnamed && options.records.is_some()
    }

    pub fn records(mut self, side: Side, options: &ReadOptions) -> Found<'static> {
        let columns = self.columns()?;
        let Shape { titles, header, .. } = &self.shape;
        let mut notices = Vec::from_iter(titles.first().map(|first| skipped(first, titles.len())));
        notices.push(self.notice());
        let mut found = match columns.column(Role::Sequence) {
            Some(sequences) => sequence_records(&columns, sequences),
            None if columns.lines.is_empty() => Records::certain(Vec::new()),
            None => {
                let coded = *header == Err(MCSCANX)
                    && side.is_empty()
                    && columns.column(Role::Chromosome).into_iter().flatten().all(names_its_genome);
                let genome_of: fn(&str) -> &str = if coded { |name| &name[..2] } else { |_| "" };
                gene_orders(columns.annotations(genome_of, &mut notices)?, side, options)
            }
        };
        found.notices.splice(0..0, notices);
        Ok(found)
    }

    /// Reads the rows. Comments and notes among them join the titles.
    fn columns(&mut self) -> Result<Columns<'t>, ReadError> {
        let Shape { roles, titles, .. } = &mut self.shape;
        let is_used = |at: &usize| !matches!(roles[*at], Role::Spare | Role::Other);
        let used: Vec<usize> = (0..roles.len()).filter(is_used).collect();
        let columns = used.iter().map(|&at| (roles[at], StringRecord::new())).collect();
        let mut columns = Columns { raw: self.raw, lines: Vec::new(), columns };
        let most = if roles.contains(&Role::Genome) { 2 * MAX_LETTERS } else { MAX_LETTERS };
        // Editors drop the empty cells at the end of a line, where a name may be missing.
        let needed =
            roles.iter().rposition(|x| !matches!(x, Role::Spare | Role::Other | Role::Name(_)));
        for row in self.rows.by_ref().filter(|row| row.filled() > 0) {
            let has_extra = row.cells.iter().skip(roles.len()).any(|cell| !cell.is_empty());
            let is_ragged = row.cells.len() <= needed.unwrap_or(0) || has_extra;
            // A gene's name may start with `#`, but no chromosome's does.
            let is_no_row = is_ragged || row.filled() == 1 || roles[0] == Role::Chromosome;
            let is_comment = is_no_row && (row.is_comment() || row.line.starts_with('#'));
            let is_note = row.filled() == 1 && row.cell(0).contains(' ') && needed > Some(0);
            if roles.len() > 1 && (is_comment || is_note) {
                titles.push(row.line);
                continue;
            } else if is_ragged {
                let problem = "has more or fewer cells than the table's first row";
                return Err(malformed(self.raw, row.line, problem));
            } else if columns.lines.len() == most {
                return Err(ReadError::TooManyLetters);
            }
            columns.lines.push(row.line);
            columns.columns.iter_mut().zip(&used).for_each(|(x, &at)| x.1.push_field(row.cell(at)));
        }
        Ok(columns)
    }

    /// Says which columns were read, and which were not.
    fn notice(&self) -> String {
        let heads = match &self.shape.header {
            Ok(heads) => heads,
            Err(notice) => return (*notice).into(),
        };
        let clause = |words: &str, test: &dyn Fn(Role) -> bool| {
            let heads = heads
                .iter()
                .zip(&self.shape.roles)
                .filter(|(head, role)| test(**role) && !head.is_empty());
            let heads = heads.map(|(head, _)| format!("“{}”", shortened(head)));
            let heads = listed(heads.clone().take(6).collect(), heads.count());
            if heads.is_empty() { heads } else { format!("{words}{heads}") }
        };
        if self.has(Role::Sequence) {
            let is_skipped =
                |x| matches!(x, Role::Other | Role::Strand | Role::Chromosome | Role::Start);
            let own = clause("", &|role| role == Role::Sequence);
            return format!(
                "Read the column under {own}{}.",
                clause(", and skipped ", &is_skipped)
            );
        }
        let names = self.shape.roles.iter().filter(|role| matches!(role, Role::Name(_)));
        let best = names.min_by_key(|role| **role != LETTER).copied();
        let clauses = [
            clause("Read the column under ", &|role| Some(role) == best),
            clause(" or else ", &|role| matches!(role, Role::Name(_)) && Some(role) != best),
            clause(", in the order of ", &|role| role == Role::Start),
            clause(", and skipped ", &|role| role == Role::Other),
        ];
        clauses.concat() + "."
    }
}

/// MCScanX has all genomes in one file, on chromosomes such as `at1` and `vv12`.
fn names_its_genome(chromosome: &str) -> bool {
    chromosome.split_at_checked(2).is_some_and(|(genome, number)| {
        genome.bytes().all(|byte| byte.is_ascii_alphabetic()) && position(number).is_some()
    })
}

fn sequence_records(columns: &Columns, sequences: &StringRecord) -> Records<'static> {
    let is_own_name = |role: &Role| matches!(role, Role::Name(naming) if *naming > Naming::Product);
    let own = columns.columns.iter().find(|(role, _)| is_own_name(role)).map(|(_, names)| names);
    let names = own.or_else(|| columns.column(Role::Genome)).or_else(|| columns.column(LETTER));
    let record = |(row, text): (usize, &str)| {
        let name = shortened(names.map_or(text, |names| &names[row]));
        match text.bytes().all(|x| b"ACGTUN-".contains(&x.to_ascii_uppercase())) {
            true => Record::sequence(&name, None, text.into()),
            false => Record::new(name, text.to_owned()),
        }
    };
    Records::certain(sequences.iter().enumerate().take(MAX_RECORDS + 1).map(record).collect())
}
