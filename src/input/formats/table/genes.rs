//! A table with a row for each gene, as annotations.

use super::coordinates::{Numbers, range, strand};
use super::roles::Role;
use crate::input::annotation::model::{
    Annotation, Feature, Kind, Naming, Span, UNKNOWN_STRAND, argsort,
};
use crate::input::error::{ReadError, malformed};
use crate::input::limits::{MAX_LETTERS, MAX_RECORDS};
use crate::input::text::items::without_sign;
use crate::input::words::{counted, shortened};
use csv::StringRecord;
use rustc_hash::FxHashMap;
use std::cmp::Ordering;

const NO_NAMES: &str = "starts a table that has coordinates but names no gene. BED has the \
                        names in its fourth column, and other tables under a head such as “gene”";

/// The columns of a table that have a role.
pub struct Columns<'t> {
    /// The whole file, and the text of each row in it.
    pub raw: &'t str,
    pub lines: Vec<&'t str>,
    pub columns: Vec<(Role, StringRecord)>,
}

impl Columns<'_> {
    pub fn column(&self, role: Role) -> Option<&StringRecord> {
        self.columns.iter().find(|column| column.0 == role).map(|column| &column.1)
    }

    fn cell(&self, role: Role, row: usize) -> &str {
        self.column(role).map_or("", |column| &column[row])
    }

    fn fault(&self, row: usize, problem: &'static str) -> ReadError {
        malformed(self.raw, self.lines[row], problem)
    }

    /// An annotation for each genome. `genome_of` may tell that from a chromosome's name.
    pub fn annotations(
        &self,
        genome_of: fn(&str) -> &str,
        notices: &mut Vec<String>,
    ) -> Result<Vec<Annotation<'_>>, ReadError> {
        let named = self.columns.iter().filter_map(|(role, cells)| match role {
            Role::Name(naming) => Some((*naming, cells)),
            _ => None,
        });
        let names: Vec<(Naming, &StringRecord)> = named.collect();
        if names.is_empty() {
            return Err(self.fault(0, NO_NAMES));
        }
        let (spans, strands) = (self.spans(notices)?, self.strands(notices)?);
        let has = |role| self.column(role).is_some();
        let has_ends = spans.iter().any(|span| span.size() != 0.0);
        let is_list = !has(Role::Strand) && !has(Role::Chromosome) && !has_ends;
        let is_name = |cell: &str| is_list || cell.contains(char::is_alphanumeric);
        if !names.iter().any(|(_, cells)| cells.iter().any(is_name)) {
            return Err(self.fault(0, NO_NAMES));
        }
        // R writes NA for a missing name, and influenza has one gene of that name.
        let lacks_names = names.len() > 1 || names[0].1.iter().filter(|x| *x == "NA").count() > 2;
        let (mut all, mut genomes) = (Vec::<Annotation>::new(), FxHashMap::default());
        let mut has_signs = strands.is_some();
        for row in self.gene_rows(notices) {
            let chromosome = self.cell(Role::Chromosome, row);
            if has(Role::Chromosome) && ["", "NA", "NaN", "n/a", "#N/A"].contains(&chromosome) {
                return Err(self.fault(row, "has no chromosome for its gene"));
            }
            let genome = self.column(Role::Genome).map_or(genome_of(chromosome), |x| &x[row]);
            let at = *genomes.entry(genome).or_insert_with(|| {
                all.push(Annotation::named(&shortened(genome)));
                all.len() - 1
            });
            let mut span = spans.get(row).copied().unwrap_or_default();
            span.reversed = strands.as_ref().is_some_and(|strands| strands[row]);
            let kind = Kind::of(self.cell(Role::Type, row)).unwrap_or_default();
            let mut feature =
                Feature { sequence: all[at].sequence(chromosome), kind, ..Feature::default() };
            for &(naming, cells) in &names {
                let mut name = if &cells[row] == "NA" && lacks_names { "n/a" } else { &cells[row] };
                // Without a column for them, signs may stand before the names.
                if strands.is_none() && !is_list && naming == Naming::Symbol {
                    let bare = without_sign(name);
                    has_signs |= bare != name;
                    (span.reversed, name) = (bare != name && !name.starts_with('+'), bare);
                }
                feature.add_name(naming, name.into());
            }
            if feature.names.is_empty() && names.len() == 1 && !has(Role::Type) {
                return Err(self.fault(row, "has no name in the column of genes"));
            }
            feature.parts.push(span);
            all[at].features.push(feature);
            if all[at].features.len() > MAX_LETTERS {
                return Err(ReadError::TooManyLetters);
            } else if all.len() > MAX_RECORDS {
                return Err(ReadError::TooManyRecords);
            }
        }
        let turned = all.iter_mut().map(|x| turn_backward_rows(x, !has_signs)).sum::<usize>();
        if turned > 0 && !has_signs {
            notices.push(
                "A gene that ends before it starts is taken to be on the minus strand.".into(),
            );
        }
        for annotation in &mut all {
            (annotation.unstranded, annotation.is_list) = (!has_signs && turned == 0, is_list);
        }
        Ok(all)
    }

    /// All rows, but for the exons and the like of a table that has genes too.
    fn gene_rows(&self, notices: &mut Vec<String>) -> Vec<usize> {
        const OTHERS: [&str; 8] =
            ["exon", "intron", "utr", "codon", "region", "source", "misc_feature", "chromosome"];
        let mut rows: Vec<usize> = (0..self.lines.len()).collect();
        let types = self.column(Role::Type).filter(|x| x.iter().any(|x| Kind::of(x).is_some()));
        if let Some(types) = types {
            rows.retain(|&row| {
                !OTHERS.iter().any(|x| types[row].to_ascii_lowercase().ends_with(x))
            });
        }
        let others = self.lines.len() - rows.len();
        notices.extend(
            (others > 0)
                .then(|| format!("Skipped {} of other types than genes.", counted(others, "row"))),
        );
        rows
    }

    /// Each row's ends as they are written; none if the rows have no places.
    fn spans(&self, notices: &mut Vec<String>) -> Result<Vec<Span>, ReadError> {
        let Some(starts) = self.column(Role::Start) else { return Ok(Vec::new()) };
        let ends = self.column(Role::End);
        let pairs = || {
            starts.iter().enumerate().map(|(row, start)| match ends {
                Some(ends) => (start, &ends[row]),
                None => range(start).unwrap_or((start, "")),
            })
        };
        let cells = || pairs().flat_map(|(start, end)| [start, end]);
        let numbers = Numbers::new(cells());
        if let Some(cell) = cells().find(|cell| numbers.is_doubtful(cell)) {
            let digits = cell.replace([',', '.'], "");
            notices.push(format!("Read “{}” as {}.", shortened(cell), shortened(&digits)));
        }
        let span = |(row, (start, end))| {
            let start = numbers.parse(start);
            let start =
                start.ok_or_else(|| self.fault(row, "has no number for its gene's place"))?;
            Ok(Span { start, end: numbers.parse(end).unwrap_or(start), reversed: false })
        };
        pairs().enumerate().map(span).collect()
    }

    /// Whether each row is on the reverse strand, if the table says.
    fn strands(&self, notices: &mut Vec<String>) -> Result<Option<Vec<bool>>, ReadError> {
        let Some(cells) = self.column(Role::Strand) else { return Ok(None) };
        if cells.iter().all(|cell| matches!(cell, "" | ".")) {
            notices.push("No gene has a strand, so all point the same way.".into());
            return Ok(None);
        }
        // Beside a minus, 0 means that the strand is not known.
        let zero_is_minus = cells.iter().any(|cell| cell == "0")
            && cells.iter().all(|cell| cell == "1" || strand(cell).is_none());
        if zero_is_minus {
            notices.push("Read the strand 1 as plus, and 0 as minus.".into());
        }
        let reversed = |(row, cell)| {
            let zero = (cell == "0" && zero_is_minus).then_some(true);
            strand(cell).or(zero).ok_or_else(|| self.fault(row, UNKNOWN_STRAND))
        };
        cells.iter().enumerate().map(reversed).collect::<Result<_, _>>().map(Some)
    }
}

/// A row that ends before it starts crosses the origin if most other genes lie between its ends.
/// Otherwise it is written from 5' to 3': this swaps its ends, and returns how many there were.
fn turn_backward_rows(annotation: &mut Annotation, gives_strand: bool) -> usize {
    let is_backward = |feature: &Feature| feature.size() < 0.0;
    if !annotation.features.iter().any(is_backward) {
        return 0;
    }
    let middle = |x: &Feature| (x.sequence, x.parts[0].start.midpoint(x.parts[0].end));
    let middles: Vec<(usize, f64)> = annotation.features.iter().map(middle).collect();
    let compare =
        |x: usize, y: usize| middles[x].partial_cmp(&middles[y]).unwrap_or(Ordering::Equal);
    let order = argsort(middles.len(), &compare);
    let mut turned = 0;
    for feature in annotation.features.iter_mut().filter(|feature| is_backward(feature)) {
        let Span { start, end, reversed } = feature.parts[0];
        let before = |place| order.partition_point(|&at| middles[at] < (feature.sequence, place));
        let (between, all) = (before(start) - before(end), before(f64::MAX) - before(f64::MIN));
        // It lies between its ends itself.
        if 2 * between <= all + 1 {
            feature.parts[0] = Span { start: end, end: start, reversed: reversed || gives_strand };
            turned += 1;
        }
    }
    turned
}
