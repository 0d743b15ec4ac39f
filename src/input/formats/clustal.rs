//! Clustal alignments: blocks of lines `name residues [count]`, each over a line of conservation marks.

use super::fasta;
use crate::input::error::malformed;
use crate::input::limits::MAX_RECORDS;
use crate::input::records::record::{Found, Record, Records};
use rustc_hash::FxHashMap;

/// The programs that write the format, as they name themselves in its first line.
const WRITERS: [&str; 6] = ["CLUSTAL", "MUSCLE", "PROBCONS", "MSAPROBS", "Kalign", "Biopython"];

pub fn records(text: &str) -> Option<Found<'_>> {
    let mut lines = text.trim_ascii().lines();
    let first = lines.next()?;
    let declared = first.starts_with("CLUSTAL") || first.contains("alignment");
    if !declared || !WRITERS.iter().any(|writer| first.starts_with(writer)) {
        return None;
    }
    let mut rows: Vec<(&str, String)> = Vec::new();
    let mut places = FxHashMap::default();
    for line in lines.filter(|line| !line.trim_matches([' ', '\t', '*', ':', '.']).is_empty()) {
        let words: Vec<&str> = line.split_ascii_whitespace().take(4).collect();
        let (name, residues) = match words[..] {
            [name, residues] => (name, residues),
            [name, residues, count] if count.parse::<u64>().is_ok() => (name, residues),
            _ => ("", " "),
        };
        if !residues.bytes().all(fasta::is_residue) {
            let problem = "is no row of a Clustal alignment, which has a name and then residues";
            return Some(Err(malformed(text, line, problem)));
        }
        let place = *places.entry(name).or_insert_with(|| {
            rows.push((name, String::new()));
            rows.len() - 1
        });
        rows[place].1 += residues;
        if rows.len() > MAX_RECORDS {
            break;
        }
    }
    let all = rows.into_iter().map(|(name, residues)| Record::sequence(name, None, residues));
    Some(Ok(Records::certain(all.collect())))
}
