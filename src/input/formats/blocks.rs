//! Block files: a line for each chromosome, after `s` if it is linear and `c` if it is circular.
//! A blank line parts the genomes.

use crate::input::bytes::{has_any, offset};
use crate::input::limits::MAX_RECORDS;
use crate::input::records::record::{Record, Records};
use crate::input::words::shortened;

/// A line's genes, and the mark that ends them in a gene order.
fn chromosome(line: &str) -> Option<(&str, &str)> {
    let (marker, genes) =
        line.split_at_checked(1).filter(|(_, genes)| genes.starts_with([' ', '\t']))?;
    let end = [("s", " $\n"), ("c", " @\n")].into_iter().find(|entry| entry.0 == marker)?.1;
    Some((genes, end))
}

fn filled(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim_ascii).filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// Among genes that are single letters, `s` and `c` are genes too.
fn is_blocks(text: &str) -> bool {
    let letter = |gene: &str| gene.len() == 1 && gene.starts_with(char::is_alphabetic);
    let is_line =
        |line| chromosome(line).is_some_and(|x| !x.0.split_ascii_whitespace().any(letter));
    filled(text).all(is_line) && filled(text).any(|line| has_any(line, b"0123456789+-"))
}

pub fn genes(text: &str) -> Option<String> {
    let lines = filled(text).filter_map(chromosome);
    is_blocks(text).then(|| lines.flat_map(|(genes, end)| [genes, end]).collect())
}

/// The runs of lines between blank ones.
pub fn paragraphs(text: &str) -> impl Iterator<Item = &str> {
    let mut lines = text.lines().map(str::trim_ascii);
    std::iter::from_fn(move || {
        let first = lines.find(|line| !line.is_empty())?;
        let last = lines.by_ref().take_while(|line| !line.is_empty()).last().unwrap_or(first);
        Some(&text[offset(text, first)..offset(text, last) + last.len()])
    })
}

pub fn records(text: &str) -> Option<Records<'_>> {
    let genomes = (text.trim_ascii().contains('\n') && is_blocks(text))
        .then(|| paragraphs(text))?
        .filter(|x| filled(x).next().is_some());
    let mut genomes: Vec<&str> = genomes.take(MAX_RECORDS + 1).collect();
    if genomes.len() == 1 && filled(text).count() == 2 {
        genomes = filled(text).collect();
    }
    let named = genomes.into_iter().map(|genome| match genome.strip_prefix('#') {
        Some(rest) => Record::new(shortened(filled(rest).next().unwrap_or("")), genome),
        None => Record::unnamed(genome),
    });
    Some(Records::certain(named.collect()))
}
