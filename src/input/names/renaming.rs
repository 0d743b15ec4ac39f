//! Gives the genes of both genomes new names, and says what it did.

use super::standard::{is_of_plastid, standard_name};
use super::trna::{AMINO_ACIDS, Anticodon, Trna};
use crate::input::words::{counted, listed, number, shortened};
use rustc_hash::{FxHashMap, FxHashSet};
use std::borrow::Cow;

/// The most joined names that a notice lists.
const MOST_LISTED: usize = 24;

pub struct Gene<'n> {
    /// 0 in A, and 1 in B.
    pub side: usize,
    pub name: Cow<'n, str>,
    /// What the annotation says beside the name.
    pub anticodon: Option<Anticodon>,
}

/// Applies a user's table of old and new names.
pub fn rename<'n>(genes: &mut [Gene<'n>], table: &'n [(String, String)]) -> String {
    let new_names: FxHashSet<&str> = table.iter().map(|(_, new)| &**new).collect();
    let table: FxHashMap<&str, &str> = table
        .iter()
        .filter(|(_, new)| !new.is_empty())
        .map(|(old, new)| (&**old, &**new))
        .collect();
    let (mut renamed, mut missing, mut examples) = (0, 0, Vec::new());
    for gene in &mut *genes {
        if let Some(&new) = table.get(&*gene.name) {
            (gene.name, renamed) = (new.into(), renamed + 1);
        } else if !new_names.contains(&*gene.name) {
            missing += 1;
            examples.extend((missing <= 3).then(|| format!("“{}”", shortened(&gene.name))));
        }
    }
    let renamed = format!("Renamed {} of {}", number(renamed), counted(genes.len(), "gene"));
    match missing {
        0 => format!("{renamed}."),
        _ => format!("{renamed}; the table of names lacks {}.", listed(examples, missing)),
    }
}

pub fn is_known(name: &str) -> bool {
    Trna::parse(name).is_some() || standard_name(name, false).is_some()
}

/// Gives each gene of an organelle its standard name.
pub fn unify(genes: &mut [Gene]) -> Vec<String> {
    let plastid = genes.iter().any(|gene| is_of_plastid(&gene.name));
    let (mut names, mut trnas) = (Vec::new(), Vec::new());
    for (at, gene) in genes.iter().enumerate() {
        let trna = Trna::parse(&gene.name);
        names.push(trna.is_none().then(|| standard_name(&gene.name, plastid)).flatten());
        if let Some(trna) = trna {
            let anticodon = trna.anticodon.or(gene.anticodon).map(usual);
            trnas.push((at, gene.side, Trna { anticodon, ..trna }));
        }
    }
    let doubts = name_trnas(trnas, &mut names);
    let joined = joined(genes, &names);
    for (gene, name) in genes.iter_mut().zip(names) {
        gene.name = name.map_or(std::mem::take(&mut gene.name), Cow::from);
    }
    [joined].into_iter().chain(doubts).collect()
}

/// The same tRNA of serine, lysine or tryptophan has another anticodon in some lineages.
fn usual(anticodon: Anticodon) -> Anticodon {
    match &anticodon {
        b"UCU" => *b"GCU",
        b"CUU" => *b"UUU",
        b"CCA" => *b"UCA",
        _ => anticodon,
    }
}

/// An amino acid's tRNAs are told apart only by what the names of all of them say. Otherwise they
/// are copies of one gene, and the solver matches them. Returns the notices for what is in doubt.
fn name_trnas(mut trnas: Vec<(usize, usize, Trna)>, names: &mut [Option<String>]) -> Vec<String> {
    if (0..2).all(|side| trnas.iter().any(|trna| trna.1 == side && trna.2.initiator)) {
        trnas
            .extract_if(.., |trna| trna.2.initiator)
            .for_each(|x| names[x.0] = Some("trnfM".into()));
    }
    let (mut undecided, mut numbered) = (Vec::new(), Vec::new());
    for acid in &AMINO_ACIDS {
        let own: Vec<_> = trnas.iter().filter(|x| x.2.amino_acid.letter == acid.letter).collect();
        let all = |test: fn(&Trna) -> bool| own.iter().all(|x| test(&x.2));
        let by_anticodon = all(|trna| trna.anticodon.is_some());
        let by_number = all(|trna| trna.number.is_some() && trna.anticodon.is_none());
        let differ = own.windows(2).any(|two| two[0].2.anticodon != two[1].2.anticodon);
        for &&(at, _, trna) in &own {
            let detail = match (trna.anticodon, trna.number) {
                (Some(bases), _) if by_anticodon && differ => format!("-{}", bases.escape_ascii()),
                (_, Some(number)) if by_number => number.to_string(),
                _ => String::new(),
            };
            names[at] = Some(format!("trn{}{detail}", acid.letter));
        }
        if !by_anticodon && own.windows(2).any(|two| two[0].1 == two[1].1) {
            if by_number { &mut numbered } else { &mut undecided }.push(acid.name.to_owned());
        }
    }
    let notice = |acids: Vec<String>, outcome| {
        let which = (!acids.is_empty()).then(|| listed(acids, 0))?;
        Some(format!("Not every anticodon is given, so it is undecided which {which} {outcome}"))
    };
    let as_copies = "tRNA is which: they count as copies of one gene.";
    let by_numbers = "tRNA is which: they are matched by their numbers, which annotators assign \
                      in two ways.";
    notice(undecided, as_copies).into_iter().chain(notice(numbered, by_numbers)).collect()
}

/// The notice that lists the spellings which now have one name.
fn joined(genes: &[Gene], names: &[Option<String>]) -> String {
    let mut groups: Vec<(&str, Vec<&str>)> = Vec::new();
    for (gene, name) in genes.iter().zip(names) {
        let Some(name) = name else { continue };
        let at = groups.iter().position(|group| group.0 == name).unwrap_or(groups.len());
        groups.extend((at == groups.len()).then(|| (&**name, Vec::new())));
        let spellings = &mut groups[at].1;
        if spellings.len() < 6 && !spellings.contains(&&*gene.name) {
            spellings.push(&gene.name);
        }
    }
    groups.retain(|group| group.1.len() > 1);
    let total = groups.len();
    groups.retain(|(_, all)| all.iter().any(|spelling| !spelling.eq_ignore_ascii_case(all[0])));
    let phrase = |(name, spellings): &(&str, Vec<&str>)| {
        let spellings: Vec<String> = spellings.iter().map(|x| shortened(x)).collect();
        format!("{} as {name}", spellings.join(" = "))
    };
    let mut phrases: Vec<String> = groups.iter().take(MOST_LISTED).map(phrase).collect();
    match total - phrases.len() {
        _ if total == 0 => return "No two names are known spellings of one gene.".into(),
        0 => {}
        rest if groups.len() > MOST_LISTED => phrases.push(format!("{rest} more")),
        rest => phrases.push(format!("{rest} more whose spellings differ only in case")),
    }
    format!("Joined {}.", listed(phrases, 0))
}
