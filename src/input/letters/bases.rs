//! DNA and RNA, in the IUPAC codes.

use crate::input::bytes::has_any;
use crate::input::records::body::{Body, Kind};

/// How often each character occurs, in any case.
fn counts(body: &Body) -> [usize; 256] {
    let mut counts = [0; 256];
    body.text.bytes().for_each(|byte| counts[usize::from(byte.to_ascii_uppercase())] += 1);
    counts
}

fn total(counts: &[usize; 256], bases: &str) -> usize {
    bases.bytes().map(|base| counts[usize::from(base)]).sum()
}

/// Whether both strings are IUPAC codes, and three in four of them plain or unknown bases.
pub fn are_bases(bodies: &[Body; 2]) -> bool {
    let is_code = |byte: u8| b"ACGTUNRYKMBVDHSW-. \t\n".contains(&byte.to_ascii_uppercase());
    bodies.iter().all(|body| {
        // Between words, a minus is a gene's sign.
        let genes =
            body.kind != Kind::Sequence && body.text.contains('-') && has_any(&body.text, b" \t");
        body.kind != Kind::Genes && body.text.bytes().all(is_code) && !genes && {
            let counts = counts(body);
            total(&counts, "ACGTUN") >= (3 * total(&counts, "RYKMBVDHSW")).max(1)
        }
    })
}

/// Each base before its complement. N, S and W are their own, and U pairs with A only in RNA.
pub fn complements(bodies: &[Body; 2]) -> &'static str {
    let has = |bases| bodies.iter().any(|body| has_any(&body.text, bases));
    if has(b"Uu") && !has(b"Tt") { "AUCGRYKMBVDHaucgrykmbvdh" } else { "ATCGRYKMBVDHatcgrykmbvdh" }
}

pub fn complement(base: &str, complements: &str) -> Box<str> {
    let at = complements.bytes().position(|other| [other] == base.as_bytes());
    at.map_or(base, |at| &complements[at ^ 1..][..1]).into()
}

pub fn u_as_t(text: &str) -> String {
    let base = |c| match c {
        'U' => 'T',
        'u' => 't',
        c => c,
    };
    text.chars().map(base).collect()
}

/// Why two sequences are not permutations of each other, if it is one of the usual reasons.
pub fn cause(bodies: &[Body; 2]) -> Option<&'static str> {
    let [a, b] = are_bases(bodies).then(|| bodies.each_ref().map(counts))?;
    let has = |counts, base| total(counts, base) > 0;
    let opposite = |x, y| total(&a, x) == total(&b, y) && total(&a, y) == total(&b, x);
    if has(&a, "T") && has(&b, "U") || has(&a, "U") && has(&b, "T") {
        Some("One is RNA, with U for T.")
    } else if total(&a, "A") == total(&b, "A") && total(&a, "C") == total(&b, "C") {
        None
    } else if opposite("A", "TU") && opposite("C", "G") {
        Some("B seems to be from the other strand: it has the bases of A's reverse complement.")
    } else {
        let same = |bases| total(&a, bases) == total(&b, bases);
        (same("ATU") && same("CG")).then_some("Part of B may be from the other strand.")
    }
}

/// How many duos the strings can have in common at most, and how many of those are NN.
pub fn unknown_duos(bodies: &[Body; 2]) -> (usize, usize) {
    let [a, b] = bodies.each_ref().map(|body| {
        let mut duos = vec![0; 1 << 10];
        let bases = body.text.bytes().filter(u8::is_ascii_alphabetic).map(|x| usize::from(x & 31));
        bases.clone().zip(bases.skip(1)).for_each(|(x, y)| duos[x << 5 | y] += 1);
        duos
    });
    let n = usize::from(b'N' & 31);
    (a.iter().zip(&b).map(|(x, y)| x.min(y)).sum(), a[n << 5 | n].min(b[n << 5 | n]))
}
