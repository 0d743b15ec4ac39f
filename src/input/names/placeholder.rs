//! Names that only say that a gene has no name.

/// One of these makes a placeholder, if all the other words are among them or the `FILLERS`.
#[rustfmt::skip]
const VAGUE: &[&str] = &[
    "hypothetical", "uncharacterized", "uncharacterised", "unknown", "unnamed", "unassigned",
    "unidentified", "predicted", "putative", "conserved", "expressed", "orf", "none", "null", "nan",
    "n/a",
];
#[rustfmt::skip]
const FILLERS: &[&str] = &[
    "protein", "product", "gene", "cds", "function", "of", "with", "chloroplast", "mitochondrial",
    "partial",
];

/// Whether `name` is like "hypothetical protein", "unknown" or ".". "orf25" is a name.
pub fn is_placeholder(name: &str) -> bool {
    let is_among = |list: &[&str], word: &str| list.iter().any(|x| x.eq_ignore_ascii_case(word));
    let words = || name.split([' ', '_', '-', ',', '.', '?']).filter(|word| !word.is_empty());
    !name.contains(|c: char| c.is_ascii_digit())
        && words().all(|word| is_among(VAGUE, word) || is_among(FILLERS, word))
        && (words().any(|word| is_among(VAGUE, word)) || words().next().is_none())
}
