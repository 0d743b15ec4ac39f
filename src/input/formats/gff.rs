//! GFF3: a feature on each line of nine columns, which `ID` and `Parent` link to others.

use crate::input::annotation::model::{
    Annotation, Feature, Kind, MOST_FEATURES, Naming, Parts, Span, UNKNOWN_STRAND, argsort,
    position,
};
use crate::input::annotation::order::{Side, gene_orders};
use crate::input::bytes::offset;
use crate::input::error::{ReadError, malformed};
use crate::input::options::ReadOptions;
use crate::input::records::record::Found;
use crate::input::text::clean::{Changes, clean};
use memchr::memchr;
use percent_encoding::percent_decode_str;
use rustc_hash::FxHashMap;
use std::borrow::Cow;

const NO_FEATURE: &str = "is no GFF3 feature, which has nine columns and numbers for its ends";

struct Line<'t> {
    sequence: &'t str,
    term: &'t str,
    start: f64,
    end: f64,
    strand: &'t str,
    attributes: &'t str,
}

impl<'t> Line<'t> {
    fn parse(line: &'t str) -> Option<Self> {
        // Pasting often turns tabs into spaces.
        let cells: Vec<&str> = match line.contains('\t') {
            true => line.split('\t').map(str::trim_ascii).take(9).collect(),
            false => line.split_ascii_whitespace().take(9).collect(),
        };
        let [sequence, _, term, start, end, _, strand, _, ref last @ ..] = cells[..] else {
            return None;
        };
        let attributes = last.first().map_or("", |first| line[offset(line, first)..].trim_ascii());
        let (start, end) = (position(start)? - 1.0, position(end)?);
        Some(Self { sequence, term, start, end, strand, attributes: attributes.trim_matches('"') })
    }

    fn attributes(&self) -> impl Iterator<Item = (&'t str, &'t str)> + use<'t> {
        let pairs = self.attributes.split(';').filter_map(|pair| pair.split_once('='));
        pairs.map(|(key, value)| (key.trim_ascii(), value.trim_matches([' ', '"'])))
    }

    fn attribute(&self, wanted: &str) -> Option<&'t str> {
        self.attributes().find(|(key, _)| key.eq_ignore_ascii_case(wanted)).map(|(_, value)| value)
    }

    /// GTF and GFF2 write `key "value"`.
    fn is_gff3(&self) -> bool {
        let first = self.attributes.split(['=', ';']).next().unwrap_or("");
        !first.trim_ascii().contains([' ', '"'])
    }

    fn feature(&self, sequence: usize, kind: Kind) -> Feature<'t> {
        let mut feature = Feature { sequence, kind, ..Feature::default() };
        for (key, value) in self.attributes() {
            if let Some(naming) = Naming::of(key).filter(|_| key != "Name") {
                feature.add_name(naming, unescaped(value));
            }
        }
        // Where a gene has no symbol, `Name` repeats a tag. A product's is its transcript's or protein's.
        let name = unescaped(self.attribute("Name").unwrap_or(""));
        let is_product = kind != Kind::Gene && self.attribute("Parent").is_some();
        let may_repeat =
            |naming| naming == Naming::Id || naming == Naming::Accession && kind == Kind::Gene;
        if feature.names.iter().all(|other| other.1 != name || may_repeat(other.0)) {
            let is_symbol = !is_product && feature.name(Naming::Symbol).is_none();
            feature.add_name(if is_symbol { Naming::Symbol } else { Naming::Label }, name);
        }
        feature
    }
}

fn unescaped(value: &str) -> Cow<'_, str> {
    match percent_decode_str(value).decode_utf8_lossy() {
        Cow::Owned(text) => {
            clean(&text, &mut Changes::default()).unwrap_or_default().trim().to_owned().into()
        }
        plain => plain,
    }
}

pub fn records<'t>(text: &'t str, side: Side, options: &ReadOptions) -> Option<Found<'t>> {
    // A text that starts with so long a line is a string.
    memchr(b'\n', text.trim_ascii_start().as_bytes()).filter(|&end| end < 1 << 16)?;
    let mut lines = text.lines().filter(|line| !line.trim_ascii().is_empty());
    let declared = lines.clone().next()?.strip_prefix("##gff-version");
    let first = lines.find(|line| !line.starts_with('#')).and_then(Line::parse);
    let shows = |line: &Line| line.attributes.contains('=') && "+-.?".contains(line.strand);
    let is_gff3 = match declared {
        Some(version) => version.trim_ascii().starts_with('3') && first.is_none_or(|x| x.is_gff3()),
        None => first.is_some_and(|line| shows(&line) && line.is_gff3()),
    };
    is_gff3.then(|| {
        let found = gene_orders(vec![annotation(text)?], side, options);
        match found.all.is_empty() {
            true => {
                Err(malformed(text, text, "starts a GFF3 file without a named gene, CDS or RNA"))
            }
            false => Ok(found),
        }
    })
}

fn annotation(text: &str) -> Result<Annotation<'_>, ReadError> {
    let mut annotation = Annotation::default();
    // The lines of one feature share its ID, or else their parent.
    let mut by_id: FxHashMap<(usize, Kind, &str), usize> = FxHashMap::default();
    let mut parents = Vec::new();
    for row in text.lines().take_while(|row| !row.starts_with("##FASTA") && !row.starts_with('>')) {
        if let Some(region) = row.strip_prefix("##sequence-region")
            && let [name, "1", end] = region.split_ascii_whitespace().collect::<Vec<_>>()[..]
        {
            let sequence = annotation.sequence(&unescaped(name));
            annotation.sequences[sequence].length = position(end);
        }
        if row.starts_with('#') || row.trim_ascii().is_empty() {
            continue;
        }
        let line = Line::parse(row).ok_or_else(|| malformed(text, row, NO_FEATURE))?;
        let sequence = annotation.sequence(&unescaped(line.sequence));
        let Some(kind) = Kind::of(line.term) else {
            if let Some(circular) = line.attribute("Is_circular") {
                let sequence = &mut annotation.sequences[sequence];
                sequence.circular = Some(circular.eq_ignore_ascii_case("true"));
                sequence.length = sequence.length.or(Some(line.end));
            }
            continue;
        };
        let reversed = match line.strand {
            "+" => false,
            "-" => true,
            // So NCBI writes a trans-spliced gene's transcript, which says nothing more.
            _ if kind == Kind::Transcript && line.attribute("Parent").is_some() => continue,
            _ => return Err(malformed(text, row, UNKNOWN_STRAND)),
        };
        let parent = line.attribute("Parent").and_then(|parents| parents.split(',').next());
        let new = annotation.features.len();
        let id = line.attribute("ID").or(parent.filter(|_| kind == Kind::Coding));
        let at = id.map_or(new, |id| *by_id.entry((sequence, kind, id)).or_insert(new));
        if at == MOST_FEATURES {
            return Err(malformed(text, row, "is past the limit of 500,000 gene features"));
        } else if at == new {
            annotation.features.push(line.feature(sequence, kind));
            parents.push(parent);
        }
        annotation.features[at].parts.push(Span { start: line.start, end: line.end, reversed });
    }
    // Beside a sequence that is marked circular, the others are linear.
    if annotation.sequences.iter().any(|sequence| sequence.circular.is_some()) {
        annotation.sequences.iter_mut().for_each(|x| x.circular = x.circular.or(Some(false)));
    }
    for (feature, parent) in annotation.features.iter_mut().zip(parents) {
        let greater =
            [Kind::Transcript, Kind::Gene].into_iter().filter(|&kind| kind > feature.kind);
        let mut keys = greater.filter_map(|kind| Some((feature.sequence, kind, parent?)));
        feature.parent = keys.find_map(|key| by_id.get(&key).copied());
        let sequence = &annotation.sequences[feature.sequence];
        order_parts(
            &mut feature.parts,
            sequence.length.filter(|_| sequence.circular == Some(true)),
        );
    }
    Ok(annotation)
}

/// Lines may come in any order. On a `circle` of some length, the parts start after their widest gap.
fn order_parts(parts: &mut Parts, circle: Option<f64>) {
    let length = circle.unwrap_or(f64::INFINITY);
    // Past the origin, positions may count on.
    for part in parts.iter_mut().filter(|part| part.start >= length && part.end >= length) {
        (part.start, part.end) = (part.start - length, part.end - length);
    }
    let order = argsort(parts.len(), &|x, y| parts[x].start.total_cmp(&parts[y].start));
    *parts = order.into_iter().map(|at| parts[at]).collect();
    let gap = |at: usize| match at {
        0 => parts[0].start + length - parts[parts.len() - 1].end,
        _ => parts[at].start - parts[at - 1].end,
    };
    let widest = (0..parts.len()).rev().max_by(|&x, &y| gap(x).total_cmp(&gap(y)));
    parts.rotate_left(widest.unwrap_or(0));
    if parts[0].reversed {
        parts.reverse();
    }
}
