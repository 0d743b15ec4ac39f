//! The gene order of an annotation.

use super::join::representatives;
use super::model::{Annotation, Feature, Naming, argsort};
use super::place::{Place, place, stretch_features};
use crate::input::names::placeholder::is_placeholder;
use crate::input::names::trna::{Anticodon, Trna};
use crate::input::options::ReadOptions;
use crate::input::records::body::{Body, Kind, Part};
use crate::input::records::record::{Record, Records};
use crate::input::records::written::push_gene;
use crate::input::words::{counted, shortened};
use rustc_hash::FxHashSet;
use std::borrow::Cow;
use std::cmp::Ordering;

/// Which text is being read: "A", "B", or "" for one that holds both strings.
pub type Side = &'static str;

/// A record for each annotation that has a gene, with the notices for them all.
pub fn gene_orders(all: Vec<Annotation>, side: Side, options: &ReadOptions) -> Records<'static> {
    let renamed = options.rename.iter().map(|(old, _)| &**old).collect();
    let mut orders = Orders { side, renamed, ..Orders::default() };
    let mut found = Records::certain(Vec::new());
    for mut annotation in all {
        let lengths = stretch_features(&mut annotation);
        let genes = orders.genes(&annotation, &lengths);
        orders.empty += usize::from(genes.is_empty());
        found.all.extend((!genes.is_empty()).then(|| orders.record(&annotation, &genes)));
    }
    found.notices = orders.notices();
    found
}

struct Gene<'a> {
    sequence: usize,
    place: Place,
    name: Cow<'a, str>,
    anticodon: Option<Anticodon>,
}

/// What the genomes of one text share, and what has been met in them.
#[derive(Default)]
struct Orders<'o> {
    side: Side,
    /// The names that the user's table replaces.
    renamed: FxHashSet<&'o str>,
    /// The first placeholder that stood for a gene's name, and how many did.
    placeholders: (String, usize),
    identified: usize,
    unnamed: usize,
    repeated: usize,
    empty: usize,
}

impl Orders<'_> {
    fn genes<'a>(&mut self, annotation: &'a Annotation, lengths: &[f64]) -> Vec<Gene<'a>> {
        let features = &annotation.features;
        let representatives = representatives(features, lengths);
        let key = |at: usize| (representatives[at], at != representatives[at]);
        let members = argsort(features.len(), &|x, y| key(x).cmp(&key(y)));
        let mut genes = Vec::new();
        for members in members.chunk_by(|&x, &y| representatives[x] == representatives[y]) {
            let (gene, all) = (&features[members[0]], members.iter().map(|&at| &features[at]));
            self.repeated += all.clone().skip(1).filter(|other| other.kind == gene.kind).count();
            let Some(name) = self.name(all.clone(), annotation.is_list) else {
                self.unnamed += 1;
                continue;
            };
            let (sequence, anticodon) = (gene.sequence, anticodon(&name, all));
            genes.push(Gene { sequence, place: place(gene, lengths[sequence]), name, anticodon });
        }
        forget_needless_anticodons(&mut genes);
        genes
    }

    /// The best name among the features of one gene, of which the first stands for it.
    fn name<'a, 't: 'a>(
        &mut self,
        features: impl Iterator<Item = &'a Feature<'t>>,
        is_list: bool,
    ) -> Option<Cow<'a, str>> {
        let (mut best, mut placeholder) = (None, None);
        for (at, feature) in features.enumerate() {
            for (naming, name) in feature.names.iter().filter(|name| name.0 != Naming::Remark) {
                // In a list of words, "unknown" is a word like any other.
                if is_placeholder(name) && (!is_list || name.contains(' ')) {
                    placeholder = placeholder.or(Some(&**name));
                    continue;
                }
                let rank = (!self.renamed.contains(&**name), *naming, at > 0, &**name);
                best = Some(best.map_or(rank, |best| rank.min(best)));
            }
        }
        match (best, placeholder) {
            (Some((unlisted, naming, _, name)), _) if !unlisted || naming < Naming::Tag => {
                Some(name.into())
            }
            (_, Some(placeholder)) => {
                let (first, count) = &mut self.placeholders;
                if *count == 0 {
                    *first = shortened(placeholder);
                }
                *count += 1;
                let tag = best.filter(|best| best.1 < Naming::Id).map(|best| best.3.into());
                Some(tag.unwrap_or_else(|| format!("{placeholder} {}{count}", self.side).into()))
            }
            (_, None) => {
                self.identified += usize::from(best.is_some());
                best.map(|best| best.3.into())
            }
        }
    }

    fn record(&self, annotation: &Annotation, genes: &[Gene]) -> Record<'static> {
        let order = argsort(genes.len(), &|x, y| left_to_right(&genes[x], &genes[y]));
        let genes: Vec<&Gene> = order.into_iter().map(|at| &genes[at]).collect();
        let (name, mut text) = (annotation.name.clone(), String::new());
        if annotation.is_list {
            genes.iter().for_each(|gene| push_gene(None, &gene.name, &mut text));
            return Record::new(name, text);
        }
        let mut parts = Vec::new();
        for genes in genes.chunk_by(|x, y| x.sequence == y.sequence) {
            let sequence = &annotation.sequences[genes[0].sequence];
            let own = [&sequence.name, &name].into_iter().find(|name| !name.is_empty());
            let own = own.cloned().unwrap_or_else(|| format!("{}1", self.side));
            let anticodons =
                genes.iter().enumerate().filter_map(|(at, x)| Some((at, x.anticodon?)));
            parts.push(Part {
                start: text.len(),
                name: own.replace(char::is_whitespace, "_").chars().take(80).collect(),
                circular: sequence.circular,
                anticodons: anticodons.collect(),
            });
            for gene in genes {
                text.extend(gene.name.chars().map(|c| if c == '\n' { ' ' } else { c }));
                text.push('\n');
            }
        }
        let sign = |gene: &&Gene| (!annotation.unstranded).then_some(gene.place.reversed);
        let signs = Some(genes.iter().map(sign).collect());
        let shapeless = parts.iter().all(|part| part.circular.is_none());
        Record { name, body: Body { parts, signs, shapeless, ..Body::new(text, Kind::Genes) } }
    }

    fn notices(&self) -> Vec<String> {
        let text = if self.side.is_empty() { "The file" } else { self.side };
        let (placeholder, placeholders) = &self.placeholders;
        let vague = format!(
            "with a placeholder such as “{placeholder}” for a name. Placeholders match nothing; \
             a locus tag stands in where there is one"
        );
        let notices = [
            (*placeholders, "gene", &*vague),
            (self.identified, "gene", "named only by a locus tag or an identifier"),
            (self.unnamed, "gene", "without a name, left out"),
            (self.repeated, "feature", "over another of the same name, counted once with it"),
            (self.empty, "record", "without named genes, left out"),
        ];
        let met = notices.into_iter().filter(|notice| notice.0 > 0);
        met.map(|(count, noun, rest)| format!("{text} has {} {rest}.", counted(count, noun)))
            .collect()
    }
}

/// A tRNA's anticodon, if its name lacks it and something else that is said of it doesn't.
fn anticodon<'a, 't: 'a>(
    name: &str,
    features: impl Iterator<Item = &'a Feature<'t>>,
) -> Option<Anticodon> {
    let mut remarks = features.flat_map(|x| &x.names).filter(|other| other.1 != name).peekable();
    remarks.peek()?;
    let trna = Trna::parse(name).filter(|trna| trna.anticodon.is_none())?;
    remarks.filter_map(|(_, remark)| trna.anticodon_in(remark)).min()
}

/// An amino acid's only tRNA needs none, unless it is one of the two that leucine and serine have.
fn forget_needless_anticodons(genes: &mut [Gene]) {
    if genes.iter().all(|gene| gene.anticodon.is_none()) {
        return;
    }
    let acid = |gene: &Gene| Trna::parse(&gene.name).map(|trna| trna.amino_acid.letter);
    let all: String = genes.iter().filter_map(acid).chain(["LS"]).collect();
    for gene in genes.iter_mut().filter(|gene| gene.anticodon.is_some()) {
        if acid(gene).is_some_and(|letter| all.matches(letter).nth(1).is_none()) {
            gene.anticodon = None;
        }
    }
}

/// Genes in the very same stretch go by their names, along their strand. Markers at one point keep
/// the order of their rows.
fn left_to_right(x: &Gene, y: &Gene) -> Ordering {
    let (p, q) = (&x.place, &y.place);
    let by_place = (x.sequence, p.middle, p.head).partial_cmp(&(y.sequence, q.middle, q.head));
    by_place.unwrap_or(Ordering::Equal).then_with(|| match p.reversed {
        _ if p.head == 0.0 => Ordering::Equal,
        true => y.name.cmp(&x.name),
        false => x.name.cmp(&y.name),
    })
}
