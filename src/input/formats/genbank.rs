//! GenBank: each record runs from `LOCUS` to `//`, and gives its sequence or its annotation.

use crate::input::annotation::model::{
    Annotation, Feature, Kind, MOST_FEATURES, Naming, Parts, Span, position,
};
use crate::input::annotation::order::{Side, gene_orders};
use crate::input::bytes::offset;
use crate::input::error::{ReadError, malformed};
use crate::input::limits::MAX_RECORDS;
use crate::input::options::{ReadOptions, Split};
use crate::input::reading::Alternative;
use crate::input::records::record::{Found, Record, Records};
use std::borrow::Cow;
use std::iter;

/// The features that stand for a gene.
const KEYS: [&str; 4] = ["gene", "CDS", "tRNA", "rRNA"];

#[derive(Default)]
struct Locus<'t> {
    line: &'t str,
    residues: String,
    /// The lines of each feature with one of the `KEYS`.
    features: Vec<&'t str>,
    ended: bool,
}

pub fn records<'t>(text: &'t str, side: Side, options: &ReadOptions) -> Option<Found<'t>> {
    // A release of the database has a few lines before its first record.
    let is_locus = |line: &str| line.starts_with("LOCUS ") || line.starts_with("LOCUS\t");
    let sections = ["\nORIGIN", "\nFEATURES", "\nDEFINITION"];
    let is_genbank = text.trim_ascii().lines().take(20).any(is_locus)
        && sections.iter().any(|section| text.contains(section));
    is_genbank.then(|| read(text, side, options))
}

fn read<'t>(text: &'t str, side: Side, options: &ReadOptions) -> Found<'t> {
    let loci = loci(text);
    let fault = |locus: &Locus, problem| Err(malformed(text, locus.line, problem));
    if let Some(locus) = loci.iter().take(MAX_RECORDS).find(|locus| !locus.ended) {
        return fault(locus, "starts a GenBank record that does not end in “//”; is it cut short?");
    }
    let features: usize = loci.iter().map(|locus| locus.features.len()).sum();
    let unsequenced = loci.iter().find(|locus| locus.residues.is_empty());
    let wants_genes = unsequenced.is_some() || options.split == Split::Auto && options.renames();
    if options.split == Split::Genes || features > 0 && wants_genes {
        if features > MOST_FEATURES {
            let problem =
                "starts GenBank records with more than the limit of 500,000 gene features";
            return fault(&loci[0], problem);
        }
        let all = loci.iter().map(|locus| locus.annotation(text)).collect::<Result<_, _>>()?;
        let found = gene_orders(all, side, options);
        let needed = if side.is_empty() { 2 } else { 1 };
        let is_left_out = |locus: &&Locus| found.all.iter().all(|x| x.name != locus.name());
        return match loci.iter().take_while(|_| found.all.len() < needed).find(is_left_out) {
            Some(locus) => fault(locus, "starts a GenBank record without named genes"),
            None => Ok(found),
        };
    } else if let Some(locus) = unsequenced {
        return fault(locus, "starts a GenBank record without a sequence");
    }
    let record = |locus: Locus| Record::sequence(locus.name(), locus.circular(), locus.residues);
    let mut found = Records::certain(loci.into_iter().map(record).collect());
    if features > 0 {
        let description = "the order of the annotated genes".into();
        let options = ReadOptions { split: Split::Genes, ..options.clone() };
        found.offers.push(Alternative { description, options });
    }
    Ok(found)
}

fn loci(text: &str) -> Vec<Locus<'_>> {
    let mut loci: Vec<Locus> = Vec::new();
    let (mut section, mut wanted, mut features) = ("", false, 0);
    for line in text.trim_ascii().lines() {
        let (indent, content) = (line.len() - line.trim_ascii_start().len(), line.trim_ascii());
        let key = content.split_ascii_whitespace().next().unwrap_or("");
        if indent == 0 && line.starts_with(|c: char| c.is_ascii_uppercase() || c == '/') {
            (section, wanted) = (key, false);
            match loci.last_mut() {
                _ if section == "LOCUS" => loci.push(Locus { line, ..Locus::default() }),
                Some(locus) => locus.ended |= section == "//",
                None => {}
            }
            if loci.len() > MAX_RECORDS {
                break;
            }
            continue;
        }
        let Some(locus) = loci.last_mut() else { continue };
        if section == "ORIGIN" {
            let residues = content.chars().filter(|c| !c.is_ascii_digit() && !c.is_whitespace());
            locus.residues.extend(residues);
        } else if section == "FEATURES" && (1..10).contains(&indent) && !key.starts_with('/') {
            wanted = KEYS.contains(&key) && features <= MOST_FEATURES;
            features += usize::from(wanted);
            locus.features.extend(wanted.then_some(content));
        } else if let Some(feature) = locus.features.last_mut().filter(|_| wanted) {
            *feature = &text[offset(text, feature)..offset(text, line) + line.len()];
        }
    }
    loci
}

impl<'t> Locus<'t> {
    fn name(&self) -> &'t str {
        self.line.split_ascii_whitespace().nth(1).unwrap_or("")
    }

    fn circular(&self) -> Option<bool> {
        let mut words = self.line.split_ascii_whitespace().skip(2);
        words.find(|word| matches!(*word, "linear" | "circular")).map(|word| word == "circular")
    }

    fn annotation(&self, text: &str) -> Result<Annotation<'t>, ReadError> {
        let mut annotation = Annotation::named(self.name());
        let sequence = annotation.sequence(self.name());
        let words = self.line.split_ascii_whitespace();
        let length = words.clone().zip(words.skip(1)).find(|(_, unit)| *unit == "bp");
        annotation.sequences[sequence].length = length.and_then(|(length, _)| position(length));
        annotation.sequences[sequence].circular = Some(self.circular() == Some(true));
        for lines in &self.features {
            let unread = || malformed(text, lines, "has a location that can't be read");
            annotation.features.push(feature(lines).ok_or_else(unread)?);
        }
        Ok(annotation)
    }
}

/// A key, a location, and qualifiers that each start a line with `/`.
fn feature(lines: &str) -> Option<Feature<'_>> {
    let (key, rest) = lines.split_once([' ', '\t', '\n'])?;
    let mut feature = Feature { kind: Kind::of(key)?, ..Feature::default() };
    let mut lines = rest.lines().map(str::trim_ascii).peekable();
    let location: String = iter::from_fn(|| lines.next_if(|x| !x.starts_with('/'))).collect();
    let rest = parse_location(&location.replace(' ', ""), 0, &mut feature.parts)?.len();
    while let Some(line) = lines.next() {
        let (key, first) = line[1..].split_once('=').unwrap_or(("", ""));
        let mut value = Cow::from(first);
        // Within quotes, a line may start with a slash.
        let mut open = first.matches('"').count() % 2 == 1;
        let starts_next = |x: &str, open: bool| x.starts_with('/') && (!open || x.contains("=\""));
        while let Some(more) = lines.next_if(|line| !starts_next(line, open)) {
            value.to_mut().extend([" ", more]);
            open ^= more.matches('"').count() % 2 == 1;
        }
        if let Some(naming) =
            Naming::of(key).filter(|&x| x == Naming::Remark || feature.name(x).is_none())
        {
            let quoted = value.strip_prefix('"').and_then(|rest| rest.trim_end().strip_suffix('"'));
            let name = quoted.unwrap_or(value.trim_matches('"')).trim();
            feature.add_name(naming, name.replace("\"\"", "\"").into());
        }
    }
    (rest == 0 && !feature.parts.is_empty()).then_some(feature)
}

/// Adds the parts of the location that `text` starts with, such as `complement(join(1..9,<20..>30))`,
/// and returns what follows it. Parts on other sequences are left out.
fn parse_location<'l>(text: &'l str, depth: usize, parts: &mut Parts) -> Option<&'l str> {
    let (word, mut rest) = text.split_at(text.find(['(', ',', ')']).unwrap_or(text.len()));
    if !rest.starts_with('(') {
        if !word.contains(':') {
            let mut ends = word.split(['.', '^']).map(|end| position(end.trim_matches(['<', '>'])));
            let start = ends.next()??;
            let end = ends.next_back().unwrap_or(Some(start))?;
            parts.push(Span { start: start - 1.0, end, reversed: false });
        }
        return Some(rest);
    } else if depth > 8 || !["complement", "join", "order"].contains(&word) {
        return None;
    }
    let first = parts.len();
    while !rest.starts_with(')') {
        rest = parse_location(rest.strip_prefix(['(', ','])?, depth + 1, parts)?;
    }
    if word == "complement" {
        parts[first..].reverse();
        parts[first..].iter_mut().for_each(|part| part.reversed ^= true);
    }
    Some(&rest[1..])
}
