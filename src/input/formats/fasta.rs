//! FASTA: a sequence under each header, which may be wrapped, in blocks, or numbered.

use crate::input::bytes::has_any;
use crate::input::records::body::{Body, Kind};
use crate::input::text::remarks::uncommented;
use std::borrow::Cow;

/// A base, an amino acid, a stop or a gap.
pub fn is_residue(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || matches!(byte, b'*' | b'-' | b'.')
}

/// Whether a header says that its sequence is a circle or a line, as NCBI writes that.
pub fn is_circular(header: &str) -> Option<bool> {
    let says = |marks: [&str; 2]| marks.iter().any(|mark| header.contains(mark));
    let circular = says(["topology=circular", "circular=true"]);
    (circular || says(["topology=linear", "circular=false"])).then_some(circular)
}

/// The lines under `header`, if they are a sequence.
pub fn body<'t>(header: &str, lines: &'t str) -> Option<Body<'t>> {
    let is_symbol = |byte: u8| is_residue(byte) || byte.is_ascii_whitespace();
    let mut text = Cow::from(lines);
    let mut numbered = false;
    if !lines.bytes().all(is_symbol) {
        let mut kept = String::new();
        for line in lines.lines().map(|line| uncommented(line.trim_ascii()).0) {
            if matches!(line, "" | ";") {
                continue;
            }
            // GenBank numbers its lines at the start, and EMBL at the end.
            let bare = line.trim_matches(|c: char| c.is_ascii_digit());
            let counted = line.starts_with("1 ") || bare.ends_with(' ') && bare.len() > 10;
            numbered |= kept.is_empty() && counted;
            let apart = (bare.starts_with([' ', '\t']) || bare.ends_with([' ', '\t']))
                && !bare.trim_ascii().is_empty();
            let line = if numbered && apart { bare } else { line };
            if !line.bytes().all(is_symbol) {
                return None;
            }
            kept.extend([line.trim_ascii(), "\n"]);
        }
        text = kept.into();
    }
    let spaced =
        has_any(&text, b" \t") && text.lines().any(|line| has_any(line.trim_ascii(), b" \t"));
    let words = || text.split_ascii_whitespace();
    let only = |codes: &[u8]| {
        words().flat_map(str::bytes).all(|x| codes.contains(&x.to_ascii_lowercase()))
    };
    let in_blocks = || words().rev().skip(1).all(|word| word.len() % 5 == 0);
    let is_sequence = if spaced && words().any(|word| word.len() > 1 && word.starts_with('-')) {
        in_blocks() && only(b"acgtun-")
    } else {
        let long = || words().next().is_some_and(|word| word.len() > 3);
        !spaced && (!numbered || long()) || only(b"acgtun") || spaced && in_blocks()
    };
    let mut body = is_sequence.then(|| Body::new(text, Kind::Sequence))?;
    body.parts[0].circular = is_circular(header);
    if numbered {
        body.text.to_mut().retain(|c| c != ' ');
    }
    Some(body)
}
