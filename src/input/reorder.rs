//! B made from A.

use crate::instance::Sequence;
use oorandom::Rand32;

/// A cut into pieces of about three letters, in another order. It differs from A unless all of A's
/// letters are equal, and its chromosomes have the same lengths.
pub fn reordered(a: &Sequence, seed: u32) -> Sequence {
    let mut rng = Rand32::new(seed.into());
    let mut pieces: Vec<&[u32]> = Vec::new();
    let mut rest = &a.letters[..];
    while !rest.is_empty() {
        let piece;
        (piece, rest) = rest.split_at(rest.len().min(rng.rand_range(1..6) as usize));
        pieces.push(piece);
    }
    for last in (1..pieces.len()).rev() {
        pieces.swap(last, rng.rand_range(0..last as u32 + 1) as usize);
    }
    let mut letters = pieces.concat();
    if letters == a.letters && !letters.is_empty() {
        letters.rotate_left(1);
    }
    Sequence { letters, joined: a.joined.clone(), ..Sequence::default() }
}
