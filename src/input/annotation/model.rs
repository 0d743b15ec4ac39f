//! Features with a sequence, parts, a strand and names.

use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::cmp::Ordering;
use tinyvec::TinyVec;

/// The most features in a GenBank or GFF3 file. Each takes far more memory than its line.
pub const MOST_FEATURES: usize = 500_000;

/// What is wrong with a line whose strand can't be told.
pub const UNKNOWN_STRAND: &str = "has an unknown strand; write + or -";

/// The features of one genome, in any order.
#[derive(Default)]
pub struct Annotation<'t> {
    pub name: String,
    pub sequences: Vec<Sequence>,
    pub features: Vec<Feature<'t>>,
    /// Whether it says nothing of strands.
    pub unstranded: bool,
    /// Whether it has only names and their order, which need not be those of genes.
    pub is_list: bool,
    numbers: FxHashMap<String, usize>,
}

impl Annotation<'_> {
    pub fn named(name: &str) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    /// The index of the sequence with this name, which is added if it is new.
    pub fn sequence(&mut self, name: &str) -> usize {
        self.numbers.get(name).copied().unwrap_or_else(|| {
            self.sequences.push(Sequence { name: name.into(), length: None, circular: None });
            *self.numbers.entry(name.into()).or_insert(self.sequences.len() - 1)
        })
    }
}

/// A chromosome, plasmid or contig.
pub struct Sequence {
    pub name: String,
    pub length: Option<f64>,
    pub circular: Option<bool>,
}

/// A gene, or something that a gene makes.
#[derive(Default)]
pub struct Feature<'t> {
    pub sequence: usize,
    pub kind: Kind,
    /// In the order in which they are transcribed. There is at least one.
    pub parts: Parts,
    pub names: TinyVec<[(Naming, Cow<'t, str>); 1]>,
    /// The feature that the file says it belongs to, which is of a greater kind.
    pub parent: Option<usize>,
}

impl<'t> Feature<'t> {
    pub fn name(&self, naming: Naming) -> Option<&str> {
        self.names.iter().find(|name| name.0 == naming).map(|name| &*name.1)
    }

    pub fn add_name(&mut self, naming: Naming, name: Cow<'t, str>) {
        self.names.extend((!name.is_empty()).then_some((naming, name)));
    }

    /// The length of its parts together.
    pub fn size(&self) -> f64 {
        self.parts.iter().map(Span::size).sum()
    }
}

/// A feature belongs only to one of its own kind or a greater one.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    Rna,
    Coding,
    Transcript,
    #[default]
    Gene,
}

impl Kind {
    /// By its term in the Sequence Ontology, which GenBank's keys share.
    pub fn of(term: &str) -> Option<Self> {
        match &*term.to_ascii_lowercase() {
            "trna" | "rrna" => Some(Self::Rna),
            "cds" => Some(Self::Coding),
            "mrna" | "transcript" => Some(Self::Transcript),
            "gene" | "pseudogene" => Some(Self::Gene),
            term => term.ends_with("_gene").then_some(Self::Gene),
        }
    }
}

/// The kinds of name, the best first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Naming {
    /// `cox1`
    #[default]
    Symbol,
    /// "cytochrome c oxidase subunit I"
    Product,
    /// What an editor shows beside the feature.
    Label,
    /// A locus tag, which no other gene of any genome has.
    Tag,
    /// A database's accession of the gene, its transcript or its protein.
    Accession,
    /// An identifier that may mean something only within its file.
    Id,
    /// Never a name: text that may give a tRNA's anticodon.
    Remark,
}

impl Naming {
    /// By the key of a GenBank qualifier, which GFF3's attributes share.
    pub fn of(key: &str) -> Option<Self> {
        match key {
            "gene" | "gene_name" => Some(Self::Symbol),
            "product" => Some(Self::Product),
            "Name" | "name" | "standard_name" | "label" => Some(Self::Label),
            "locus_tag" => Some(Self::Tag),
            "protein_id" | "transcript_id" | "gene_id" => Some(Self::Accession),
            "ID" => Some(Self::Id),
            "anticodon" | "codon_recognized" | "codons" | "note" | "Note" => Some(Self::Remark),
            _ => None,
        }
    }
}

pub type Parts = TinyVec<[Span; 1]>;

/// A stretch of a sequence, from 0 and without its end. One that ends before it starts crosses the
/// origin. Positions on a genetic map have fractions.
#[derive(Clone, Copy, Default)]
pub struct Span {
    pub start: f64,
    pub end: f64,
    pub reversed: bool,
}

impl Span {
    pub fn size(&self) -> f64 {
        self.end - self.start
    }
}

/// A position or length that is written as a whole number.
pub fn position(digits: &str) -> Option<f64> {
    digits.parse::<u64>().ok().map(|number| number as f64)
}

/// The indices below `count`, in the order that `compare` gives. Equal ones keep their order.
pub fn argsort(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|&x, &y| compare(x, y));
    order
}
