//! GenBank: each record runs from `LOCUS` to `//`, and gives its sequence or its signed gene order.

use super::{Found, fasta, gene_order, malformed};
use crate::input::records::{Record, Records};
use crate::input::words::counted;
use crate::input::{Alternative, MAX_RECORDS, ReadOptions, Split};
use rustc_hash::FxHashSet;

/// The features that stand for a gene. The others often repeat a `gene`, and then don't count.
const KEYS: [&str; 4] = ["gene", "CDS", "tRNA", "rRNA"];
/// The qualifiers that name one, the best first.
const NAMES: [&str; 3] = ["/gene=", "/product=", "/locus_tag="];

/// The most such features that a file may have. Each takes far more memory than its line.
const MOST_FEATURES: usize = 500_000;

#[derive(Default)]
struct Locus<'t> {
    line: &'t str,
    sequence: String,
    features: Vec<Feature>,
    ended: bool,
}

#[derive(Default)]
struct Feature {
    is_gene: bool,
    location: String,
    names: [String; 3],
}

pub fn records<'t>(text: &'t str, options: &ReadOptions) -> Option<Found<'t>> {
    // A release of the database has a few lines before its first record.
    let is_locus = |line: &str| line.starts_with("LOCUS ") || line.starts_with("LOCUS\t");
    let sections = ["\nORIGIN", "\nFEATURES", "\nDEFINITION"];
    if !text.trim_ascii().lines().take(20).any(is_locus)
        || !sections.iter().any(|x| text.contains(x))
    {
        return None;
    }
    let loci = loci(text);
    if let Some(locus) = loci.iter().take(MAX_RECORDS).find(|locus| !locus.ended) {
        let problem = "starts a GenBank record that does not end in “//”; is it cut short?";
        return Some(Err(malformed(text, locus.line, problem)));
    }
    let annotated = loci.iter().all(|locus| !locus.features.is_empty());
    let by_genes =
        options.split == Split::Genes || annotated && loci.iter().any(|x| x.sequence.is_empty());
    if by_genes && loci.iter().map(|locus| locus.features.len()).sum::<usize>() > MOST_FEATURES {
        let problem = "starts GenBank records with more than the limit of 500,000 gene features";
        return Some(Err(malformed(text, loci[0].line, problem)));
    }
    let (mut found, mut unnamed) = (Records::certain(Vec::new()), 0);
    for locus in &loci {
        let mut words = locus.line.split_ascii_whitespace();
        let name = words.nth(1).unwrap_or("");
        let circular =
            words.find(|word| matches!(*word, "linear" | "circular")).map(|x| x == "circular");
        let genes =
            if by_genes { gene_order(&locus.features, &mut unnamed) } else { String::new() };
        if genes.is_empty() && (by_genes || locus.sequence.is_empty()) {
            let lacks = [
                "starts a GenBank record without a sequence",
                "starts a GenBank record without named genes",
            ];
            return Some(Err(malformed(text, locus.line, lacks[usize::from(by_genes)])));
        }
        let end = if circular == Some(true) { '@' } else { '$' };
        found.all.push(match by_genes {
            true => Record { name: name.into(), text: format!(">{name}\n{genes}{end}").into() },
            false => fasta::record(name, circular, &locus.sequence),
        });
    }
    if unnamed > 0 {
        found.notices.push(format!("Skipped {} without a name.", counted(unnamed, "gene")));
    }
    if annotated && !by_genes {
        let options = ReadOptions { split: Split::Genes, ..options.clone() };
        found
            .offers
            .push(Alternative { description: "the order of the annotated genes".into(), options });
    }
    Some(Ok(found))
}

fn loci(text: &str) -> Vec<Locus<'_>> {
    let mut loci: Vec<Locus> = Vec::new();
    // The section, and within a wanted feature, what its next line continues: the location or a name.
    let (mut section, mut wanted, mut field, mut features) = ("", false, None, 0);
    for line in text.trim_ascii().lines() {
        let (indent, content) = (line.len() - line.trim_ascii_start().len(), line.trim_ascii());
        if indent == 0 && line.starts_with(|c: char| c.is_ascii_uppercase() || c == '/') {
            section = content.split_ascii_whitespace().next().unwrap_or("");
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
            locus.sequence.extend(residues);
        } else if section == "FEATURES" && (1..10).contains(&indent) {
            let (key, location) = content.split_once([' ', '\t']).unwrap_or((content, ""));
            features += usize::from(KEYS.contains(&key));
            (wanted, field) = (KEYS.contains(&key) && features <= MOST_FEATURES + 1, Some(None));
            let feature = Feature {
                is_gene: key == "gene",
                location: location.trim_ascii().into(),
                ..Feature::default()
            };
            locus.features.extend(wanted.then_some(feature));
        } else if let Some(feature) =
            locus.features.last_mut().filter(|_| section == "FEATURES" && wanted)
        {
            let mut value = content;
            if content.starts_with('/') {
                let name = NAMES.iter().position(|name| content.starts_with(name));
                field = name.filter(|&at| feature.names[at].is_empty()).map(Some);
                value = content.split_once('=').map_or("", |(_, value)| value);
            }
            match field {
                Some(Some(at)) => feature.names[at].extend([" ", value.trim_matches('"')]),
                Some(None) => feature.location += value,
                None => {}
            }
        }
    }
    loci
}

impl Feature {
    fn places(&self) -> impl Iterator<Item = u64> {
        self.location.split(|c: char| !c.is_ascii_digit()).filter_map(|x| x.parse().ok())
    }

    fn is_reversed(&self) -> bool {
        let parts = self.location.trim_start_matches("join(").trim_start_matches("order(");
        parts.starts_with("complement(")
    }

    /// Whether it lies within `gene`, and has no other name or tag.
    fn belongs_to(&self, gene: &Self) -> bool {
        let agree = |at: usize| {
            let (own, its) = (&self.names[at], &gene.names[at]);
            own == its || own.is_empty() || its.is_empty()
        };
        let within = gene.places().min() <= self.places().min()
            && self.places().max() <= gene.places().max();
        within && self.is_reversed() == gene.is_reversed() && agree(0) && agree(2)
    }
}

/// The genes in the order of their starts, each followed by a space.
fn gene_order(features: &[Feature], unnamed: &mut usize) -> String {
    let (mut genes, mut known) = (Vec::<(&Feature, [&str; 3])>::new(), FxHashSet::default());
    for feature in features {
        let names @ [name, _, tag] = feature.names.each_ref().map(|name| name.trim_ascii());
        if feature.is_gene {
            known.extend([name, tag].into_iter().filter(|x| !x.is_empty()));
        } else if let Some((gene, own)) = genes.last_mut()
            && gene.is_gene
            && feature.belongs_to(gene)
        {
            // What a gene makes may be all that names it.
            own.iter_mut()
                .zip(names)
                .filter(|x| x.0.is_empty())
                .for_each(|(own, name)| *own = name);
            continue;
        } else if known.contains(if tag.is_empty() { name } else { tag }) {
            continue;
        }
        genes.push((feature, names));
    }
    genes.sort_by_cached_key(|(feature, _)| feature.places().next());
    let mut text = String::new();
    for (feature, names) in genes {
        let Some(name) = names.into_iter().find(|name| !name.is_empty()) else {
            *unnamed += 1;
            continue;
        };
        gene_order::push(Some(feature.is_reversed()), name, &mut text);
    }
    text
}
