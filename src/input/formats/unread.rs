//! The formats that are recognized only so that the error can name them.

use crate::input::bytes::has_any;

/// How their files start, in any case.
const STARTS: &[(&[&str], &str)] = &[
    (&["# STOCKHOLM"], "a Stockholm alignment"),
    (&["#NEXUS"], "a NEXUS file"),
    (&["#MEGA"], "a MEGA alignment"),
    (&["##maf"], "a MAF alignment"),
    (&["#FormatVersion Mauve"], "an XMFA alignment"),
    (&["PileUp\n", "PileUp of", "!!NA_MULTIPLE", "!!AA_MULTIPLE"], "an MSF alignment"),
    (&["########################################\n# Program:"], "an EMBOSS report"),
    (&["BLASTN 2.", "BLASTP 2.", "BLASTX 2.", "TBLASTN 2."], "a BLAST report"),
    (&[">P1;", ">DL;"], "a PIR file"),
    (&["##gff-version"], "a GTF or GFF2 annotation"),
    (&["##fileformat=VCF"], "a VCF file"),
    (&["@HD\t", "@SQ\t"], "a SAM file"),
    (&["H\tVN:Z:"], "a GFA graph"),
    (&["<?xml"], "an XML document"),
    (&["<!DOCTYPE", "<html"], "a web page"),
    (&["version https://git-lfs"], "Git LFS's pointer to a file"),
];

pub fn name(text: &str) -> Option<&'static str> {
    let opens = |mark: &&str| text.get(..mark.len()).is_some_and(|x| x.eq_ignore_ascii_case(mark));
    if let Some((_, name)) = STARTS.iter().find(|(marks, _)| marks.iter().any(opens)) {
        return Some(name);
    } else if text.starts_with("ID   ") && text.contains("\nSQ   ") {
        return Some("an EMBL or UniProt file");
    } else if text.starts_with("HEADER    ") {
        return Some("a PDB structure");
    }
    // These need no header, and show by the cells of their first row.
    let row = text.lines().find(|line| !line.starts_with('#'))?;
    let cells: Vec<&str> = row.split('\t').take(13).collect();
    let are_numbers = |cells: &[&str]| cells.iter().all(|cell| cell.parse::<u64>().is_ok());
    let is_cigar = |cell: &str| {
        cell.starts_with(|c| matches!(c, '1'..='9'))
            && cell.ends_with(['M', 'I', 'D', 'N', 'S', 'H', 'X', '='])
    };
    match cells[..] {
        [_, _, _, from, to, _, "+" | "-" | ".", "." | "0" | "1" | "2", notes]
            if are_numbers(&[from, to]) && has_any(notes, b"=\"") =>
        {
            Some("a GTF or GFF2 annotation")
        }
        [_, flag, _, at, quality, cigar, "*" | "=", _, _, _, _, ..]
            if are_numbers(&[flag, at, quality]) && is_cigar(cigar) =>
        {
            Some("a SAM file")
        }
        _ => None,
    }
}
