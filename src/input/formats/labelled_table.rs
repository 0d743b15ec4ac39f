//! Tables whose columns have roles: a row for each gene or each sequence, with more said about it.
//! They come from data frames and annotations, and BED is one without a header.

use super::{Found, fasta, gene_order, table};
use crate::input::bytes::offset;
use crate::input::clean::{Changes, clean};
use crate::input::records::{Record, Records};
use crate::input::words::{listed, shortened, skipped};
use crate::input::{MAX_LETTERS, MAX_RECORDS, ReadError};
use csv::StringRecord;
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Sequence,
    Letter,
    /// A row's own name. Without a better column, the names are the letters.
    Name,
    Genome,
    Chromosome,
    Start,
    Strand,
    /// Row numbers and the like, which say nothing more.
    Spare,
    Other,
}

use Role::{Chromosome, Genome, Letter, Name, Other, Sequence, Spare, Start, Strand};

const HEADS: [(Role, &str); 8] = [
    (Sequence, "sequence seq string"),
    (Letter, "gene genes genename genesymbol symbol marker block family letter token word"),
    (Name, "name id geneid locustag label accession"),
    (Genome, "genome species organism taxon sample"),
    (Chromosome, "chr chrom chromosome contig scaffold seqid seqnames chromosomescaffoldname"),
    (Start, "start chromstart txstart genestart genestartbp begin position pos order rank index"),
    (Strand, "strand sign orientation"),
    (Spare, "end chromend txend geneend geneendbp stop row"),
];

pub struct Table<'t> {
    roles: Vec<Role>,
    header: Option<StringRecord>,
    /// The first of the lines above the table, and their number.
    remark: Option<(&'t str, usize)>,
    /// The whole file, and the table in it.
    raw: &'t str,
    text: &'t str,
    delimiter: u8,
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = csv::Result<StringRecord>> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).trim(csv::Trim::All);
    builder.from_reader(text.as_bytes()).into_records()
}

impl<'t> Table<'t> {
    /// With `has_header`, a single column needs no usual name.
    pub fn new(raw: &'t str, has_header: bool) -> Option<Self> {
        let mut text = raw.trim_start_matches('\u{feff}').trim_matches(['\r', '\n']);
        let mut remark = None;
        while ["track ", "browser ", "# ", "##"].iter().any(|start| text.starts_with(start)) {
            let (line, rest) = text.split_once(['\n', '\r'])?;
            let (first, count) = remark.unwrap_or((line, 0));
            (remark, text) = (Some((first, count + 1)), rest.trim_start_matches(['\r', '\n']));
        }
        let first = text.get(..text.bytes().take(2000).position(|x| x == b'\n' || x == b'\r')?)?;
        let delimiter = *b"\t;,".iter().find(|x| first.as_bytes().contains(x)).unwrap_or(&b'\t');
        if table::is_too_wide(text, delimiter) {
            return None;
        }
        let start: Vec<StringRecord> =
            rows(text, delimiter).take(12).collect::<Result<_, _>>().ok()?;
        let (first, below) = start.split_first()?;
        let role = |cell: &str| {
            let head = cell.to_ascii_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
            HEADS.iter().find(|x| x.1.split(' ').any(|known| known == head)).map_or(Other, |x| x.0)
        };
        let mut roles: Vec<Role> = first.iter().map(role).collect();
        let number = |row: &StringRecord, at| row.get(at)?.parse::<usize>().ok();
        let counts = |rows: &[StringRecord]| {
            (0..2).any(|from| rows.iter().zip(from..).all(|(row, n)| number(row, 0) == Some(n)))
        };
        let is_named = |row: &StringRecord, at| row.get(at).is_some() && number(row, at).is_none();
        let is_bed = |row: &StringRecord| {
            let has_span = number(row, 1).is_some_and(|start| Some(start) < number(row, 2));
            let shows =
                row.get(5).map_or(is_named(row, 0), |strand| matches!(strand, "+" | "-" | "."));
            has_span && is_named(row, 3) && shows
        };
        let mut header = Some(first.clone());
        if start.iter().all(is_bed) && delimiter == b'\t' {
            let bed = [Chromosome, Start, Spare, Letter, Spare, Strand].into_iter();
            (roles, header) = (bed.chain([Spare; 6]).take(first.len()).collect(), None);
        } else if first.len() == 2 && below.len() > 1 && counts(&start) && is_named(first, 1) {
            (roles, header) = (vec![Spare, Letter], None);
        } else if first.len() == 1 && has_header {
            roles = vec![Letter];
        } else if first.len() > 1 && (first[0].is_empty() || roles[0] == Name) && counts(below) {
            roles[0] = Spare;
            if roles[1..] == [Other] {
                roles[1] = Letter;
            }
        }
        if !roles.contains(&Sequence) && !roles.contains(&Letter) {
            *roles.iter_mut().rfind(|role| **role == Name)? = Letter;
        }
        // A line of words is no header just because one of them is "word".
        let is_head = |cell: &str| below.iter().all(|row| row.iter().all(|other| other != cell));
        let is_header = header.iter().flatten().all(|cell| role(cell) == Other || is_head(cell));
        let has_place =
            |at| below.iter().any(|row| row[at].starts_with(|c: char| c.is_ascii_digit()));
        let is_header =
            is_header && roles.iter().position(|&role| role == Start).is_none_or(has_place);
        let kinds = roles.iter().filter(|role| matches!(role, Sequence | Letter)).count();
        let is_told = roles.len() < 2 || roles.iter().filter(|&&role| role != Other).count() > 1;
        let is_one =
            kinds == 1 || kinds == 2 && roles.contains(&Sequence) && roles.contains(&Letter);
        (is_header && is_told && is_one).then_some(Self {
            roles,
            header,
            remark,
            raw,
            text,
            delimiter,
        })
    }

    /// Its header could then be a letter as well.
    pub fn is_one_column(&self) -> bool {
        self.roles.len() == 1
    }

    fn cell<'r>(&self, row: &'r StringRecord, role: Role) -> Option<&'r str> {
        row.get(self.roles.iter().position(|&own| own == role)?)
    }

    /// The rows under the header that have a cell.
    fn rows(&self) -> impl Iterator<Item = Result<StringRecord, ReadError>> {
        let rows = rows(self.text, self.delimiter).skip(usize::from(self.header.is_some()));
        let ragged = |error: csv::Error| {
            self.malformed(error.position(), "has more or fewer cells than the table's first row")
        };
        rows.filter(|row| !row.as_ref().is_ok_and(|row| row.as_slice().is_empty()))
            .map(move |row| row.map_err(ragged))
    }

    fn malformed(&self, place: Option<&csv::Position>, problem: &'static str) -> ReadError {
        let at = offset(self.raw, self.text) + place.map_or(0, |place| place.byte() as usize);
        super::malformed(self.raw, self.raw[at..].trim_start_matches(['\r', '\n']), problem)
    }

    pub fn records(&self) -> Found<'static> {
        let by_sequence = self.roles.contains(&Sequence);
        let all = if by_sequence { self.sequences()? } else { self.gene_orders()? };
        let mut found = Records::certain(all);
        let is_skipped = |role| match by_sequence {
            true => matches!(role, Other | Strand | Chromosome | Start),
            false => matches!(role, Other | Name),
        };
        let heads = || self.header.iter().flatten().zip(&self.roles);
        let names = |test: &dyn Fn(Role) -> bool| {
            let names = heads().filter(|x| test(*x.1)).map(|x| format!("“{}”", shortened(x.0)));
            listed(names.clone().take(6).collect(), names.count())
        };
        let own = names(&|role| role == if by_sequence { Sequence } else { Letter });
        let clause =
            |words, names: String| if names.is_empty() { names } else { format!("{words}{names}") };
        let order = clause(", in the order of ", names(&|role| !by_sequence && role == Start));
        let rest = clause(", and skipped ", names(&is_skipped));
        found.notices.extend(self.remark.map(|(first, count)| skipped(first, count)));
        found.notices.push(match self.header {
            None if self.roles.len() == 2 => "Skipped a column of row numbers.".into(),
            None => "Read as BED: the names, in the order of their starts.".into(),
            Some(_) => format!("Read the column under {own}{order}{rest}."),
        });
        Ok(found)
    }

    fn sequences(&self) -> Result<Vec<Record<'static>>, ReadError> {
        let record = |row: Result<StringRecord, _>| {
            let row = row?;
            let text = clean(self.cell(&row, Sequence).unwrap_or(""), &mut Changes::default())?;
            let name = [Name, Genome, Letter].into_iter().find_map(|role| self.cell(&row, role));
            let name = shortened(name.unwrap_or(&text));
            let is_bases = text.bytes().all(|x| b"ACGTUN-".contains(&x.to_ascii_uppercase()));
            Ok(match is_bases {
                true => fasta::record(&name, None, &text),
                false => Record { name, text: text.into_owned().into() },
            })
        };
        self.rows().take(MAX_RECORDS + 1).map(record).collect()
    }

    fn gene_orders(&self) -> Result<Vec<Record<'static>>, ReadError> {
        let (mut genomes, mut chromosomes) = (FxHashMap::default(), FxHashMap::default());
        let number = |numbers: &mut FxHashMap<String, u32>, name: Option<&str>| {
            let (name, next) = (name.unwrap_or(""), numbers.len() as u32);
            numbers
                .get(name)
                .copied()
                .unwrap_or_else(|| *numbers.entry(name.into()).or_insert(next))
        };
        // Each gene's place, and where it stands in `text`.
        let (mut genes, mut text) = (Vec::new(), String::new());
        for row in self.rows().take(2 * MAX_LETTERS + 1) {
            let row = row?;
            let cell = |role| self.cell(&row, role);
            let fault = |problem| self.malformed(row.position(), problem);
            let start = cell(Start).map_or(Ok(0.0), |start| start.replace(',', "").parse());
            let start = start.map_err(|_| fault("has no number for its gene's place"))?;
            let place =
                (number(&mut genomes, cell(Genome)), number(&mut chromosomes, cell(Chromosome)));
            let name = cell(Letter).filter(|name| !name.is_empty());
            let name = name.ok_or_else(|| fault("has no name in the column of genes"))?;
            let name = clean(name, &mut Changes::default())?;
            let from = text.len() as u32;
            gene_order::push(
                cell(Strand).map(|sign| sign.starts_with(['-', '−'])),
                &name,
                &mut text,
            );
            genes.push((place, start, from..text.len() as u32));
            if genomes.len() > MAX_RECORDS {
                break;
            }
        }
        genes.sort_by(|x, y| x.0.cmp(&y.0).then(f64::total_cmp(&x.1, &y.1)));
        let is_genome = self.roles.contains(&Chromosome) || self.roles.contains(&Strand);
        let mut all: Vec<_> = genomes.keys().map(|_| Record::unnamed("")).collect();
        for (name, &at) in &genomes {
            let name = shortened(name);
            let text = if is_genome { format!(">{name}") } else { String::new() };
            all[at as usize] = Record { name, text: text.into() };
        }
        for chromosome in genes.chunk_by(|x, y| x.0 == y.0) {
            let order = all[chromosome[0].0.0 as usize].text.to_mut();
            order.extend(is_genome.then_some('\n'));
            let names =
                chromosome.iter().map(|gene| &text[gene.2.start as usize..gene.2.end as usize]);
            order.extend(names.chain(is_genome.then_some("$")));
        }
        Ok(all)
    }
}
