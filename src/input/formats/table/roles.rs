//! What each column of a table holds, by its head.

use super::coordinates::strand;
use super::rows::Row;
use crate::input::annotation::model::{Kind, Naming};
use Role::{Chromosome, End, Genome, Name, Other, Sequence, Spare, Start, Strand, Type};

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A whole string.
    Sequence,
    Name(Naming),
    /// Whether the row is a gene or its product.
    Type,
    Genome,
    Chromosome,
    Start,
    End,
    Strand,
    /// Row numbers and the like, which say nothing more.
    Spare,
    Other,
}

/// The column of genes, or of any other letters.
pub const LETTER: Role = Name(Naming::Symbol);

/// Heads, in lower case and without their spaces and marks. Those after a `+` count only in an
/// annotation. Of several columns with one role, that of the earliest entry is used.
const HEADS: [(Role, &str); 17] = [
    (Sequence, "sequence seq string"),
    (
        LETTER,
        "gene genes genename genesymbol symbol marker block family letter token word + name2 \
              hgncsymbol mgisymbol externalgenename genefamily orthogroup ortholog homolog",
    ),
    (Name(Naming::Product), "+ product"),
    (Name(Naming::Label), "name label + feature element"),
    (Name(Naming::Tag), "geneid locustag + locus genestableid ensemblgeneid"),
    (Name(Naming::Id), "id accession + proteinid"),
    (Type, "+ type ftype featuretype"),
    (Genome, "genome species organism taxon sample + strain molecule"),
    (Chromosome, "+ genomicaccession"),
    (
        Chromosome,
        "chr chrom chromosome contig scaffold seqid seqnames chromosomescaffoldname + \
                  seqname sequenceid sequencename seqregionname replicon linkagegroup lg",
    ),
    (Start, "start chromstart txstart genestart genestartbp begin + from left minimum"),
    (Start, "position pos + location coordinates cm bp"),
    (Start, "order rank index"),
    (End, "end chromend txend geneend geneendbp stop + to right maximum"),
    (Strand, "strand sign orientation + direction"),
    (Spare, "row"),
    (Other, ""),
];

/// Parts of a longer head in an annotation, such as `start_position` or "Contig name".
const STEMS: [(&str, &str); 12] = [
    ("length", ""),
    ("codon", ""),
    ("strand", "strand"),
    ("orientation", "strand"),
    ("start", "start"),
    ("begin", "start"),
    ("stop", "end"),
    ("end", "end"),
    ("pos", "pos"),
    ("chr", "chr"),
    ("contig", "chr"),
    ("scaffold", "chr"),
];

/// A head's entry in `HEADS`.
fn entry(head: &str, in_annotation: bool) -> usize {
    let key = head.to_ascii_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    let find = |key: &str| {
        HEADS.iter().position(|(_, heads)| {
            let mut heads = heads.split(' ').take_while(|head| in_annotation || *head != "+");
            heads.any(|head| head == key)
        })
    };
    let stem = || STEMS.iter().find(|(stem, _)| in_annotation && key.contains(stem));
    find(&key).or_else(|| find(stem()?.1)).unwrap_or(HEADS.len() - 1)
}

/// Whether the columns give places or strands, and their cells bear that out. A line of words is
/// no annotation just because it has "name" and "sign" in it.
pub fn are_annotation(roles: &[Role], rows: &[&Row]) -> bool {
    let at = |role| roles.iter().position(|&own| own == role);
    let most = |role, test: fn(&str) -> bool| {
        at(role).is_some_and(|at| 2 * rows.iter().filter(|x| test(x.cell(at))).count() > rows.len())
    };
    let is_genome = at(Chromosome).is_some() || most(Strand, |x| x == "0" || strand(x).is_some());
    let is_placed = most(Start, is_numeric);
    let are_spans = at(Start).zip(at(End)).is_some_and(|(start, end)| {
        is_genome || rows.iter().all(|row| row.number(start) < row.number(end))
    });
    let is_named = roles.iter().any(|role| matches!(role, Name(_)));
    !roles.contains(&Sequence) && (is_named && (is_genome || is_placed) || is_placed && are_spans)
}

fn is_numeric(cell: &str) -> bool {
    cell.trim_start_matches(['-', '<']).starts_with(|c: char| c.is_ascii_digit())
}

/// The roles of the columns under `header`, if it is one. With `has_header`, a single column needs
/// no usual head.
pub fn by_header(header: &Row, below: &[&Row], has_header: bool) -> Option<Vec<Role>> {
    if header.cells.len() == 1 && has_header {
        return Some(vec![LETTER]);
    }
    let entries = |wide| Vec::from_iter(header.cells.iter().map(|head| entry(head, wide)));
    let mut ranks = entries(true);
    let mut roles = in_annotation(header, below, &ranks);
    let is_annotation = are_annotation(&roles, below);
    if !is_annotation {
        ranks = entries(false);
        roles = ranks.iter().map(|&entry| HEADS[entry].0).collect();
    }
    // A line of words is no header just because one of them is "word".
    let recurs = |head: &str| below.iter().any(|row| row.cells.iter().any(|cell| cell == head));
    let is_header = header.cells.iter().zip(&roles).all(|(head, &x)| x == Other || !recurs(head));
    if roles.len() > 1 && (header.cell(0).is_empty() || is_own_name(roles[0])) && counts(below) {
        roles[0] = Spare;
        if roles[1..] == [Other] {
            roles[1] = LETTER;
        }
    }
    // Without a better column, the rows' own names are the letters.
    if !roles.contains(&Sequence) && !roles.contains(&LETTER) {
        roles.iter_mut().rfind(|role| is_own_name(**role)).into_iter().for_each(|x| *x = LETTER);
    }
    let how_many = |role| roles.iter().filter(|&&own| own == role).count();
    let is_table = match is_annotation {
        true => (roles.contains(&Start) || is_header) && are_annotation(&roles, below),
        false => {
            let start = roles.iter().position(|&role| role == Start);
            is_header
                && start.is_none_or(|at| has_numbers(below, at))
                && (roles.len() == 1 || roles.len() - how_many(Other) > 1)
                && how_many(Sequence).max(how_many(LETTER)) == 1
        }
    };
    is_table.then(|| once_each(&roles, &ranks))
}

/// The roles that the heads' `entries` have in an annotation, as far as the cells bear them out.
fn in_annotation(header: &Row, below: &[&Row], entries: &[usize]) -> Vec<Role> {
    let column = |at: usize| below.iter().map(move |row| row.cell(at));
    // "Feature" may head names or types.
    let is_types = |at| {
        header.cell(at).to_ascii_lowercase().contains("feature")
            && column(at).any(|x| Kind::of(x).is_some())
    };
    let borne_out = |(at, &own): (usize, &usize)| match HEADS[own].0 {
        Start | End if !has_numbers(below, at) => Other,
        Strand
            if entry(header.cell(at), false) != own && column(at).all(|x| strand(x).is_none()) =>
        {
            Other
        }
        Chromosome if column(at).all(str::is_empty) => Other,
        Name(_) if is_types(at) => Type,
        role => role,
    };
    let mut roles: Vec<Role> = entries.iter().enumerate().map(borne_out).collect();
    // A sequence or an accession that several rows share is what their genes lie on.
    let names = roles.iter().filter(|role| matches!(role, Name(_))).count();
    let is_shared = |at| column(at).zip(column(at).skip(1)).any(|(x, y)| x == y);
    let is_chromosome = |&at: &usize| match roles[at] {
        Sequence => names > 0 && is_shared(at),
        _ => names > 1 && header.cell(at).eq_ignore_ascii_case("accession") && is_shared(at),
    };
    if roles.contains(&Start)
        && !roles.contains(&Chromosome)
        && let Some(at) = (0..roles.len()).find(is_chromosome)
    {
        roles[at] = Chromosome;
    }
    roles
}

fn has_numbers(rows: &[&Row], at: usize) -> bool {
    rows.iter().any(|row| is_numeric(row.cell(at)))
}

fn is_own_name(role: Role) -> bool {
    matches!(role, Name(naming) if naming > Naming::Product)
}

/// Leaves each role to its best column. A rank is no start, so no end goes with it.
fn once_each(roles: &[Role], ranks: &[usize]) -> Vec<Role> {
    let best = |role| (0..roles.len()).filter(|&at| roles[at] == role).min_by_key(|&at| ranks[at]);
    let by_rank = best(Start).is_none_or(|at| ranks[at] == entry("rank", false));
    let own = |(at, &role): (usize, &Role)| match role {
        End if by_rank => Spare,
        Spare | Other => role,
        _ if best(role) == Some(at) => role,
        _ => Other,
    };
    roles.iter().enumerate().map(own).collect()
}

/// Whether the first column counts the rows.
pub fn counts(rows: &[&Row]) -> bool {
    (0..2).any(|from| rows.iter().zip(from..).all(|(row, n)| row.number(0) == Some(n)))
}
