//! B made from A.

use crate::instance::Sequence;
use oorandom::Rand32;

/// A cut into pieces of about three letters, in another order. It differs from A unless all of A's
/// letters are equal, and its chromosomes have the same lengths and shapes.
pub fn reordered(a: &Sequence, seed: u32) -> Sequence {
    let mut rng = Rand32::new(seed.into());
    let signed: Vec<u32> =
        (0..a.len()).map(|at| 2 * a.letters[at] + u32::from(a.is_reversed(at as u32))).collect();
    let mut pieces: Vec<&[u32]> = Vec::new();
    let mut rest = &signed[..];
    while !rest.is_empty() {
        let piece;
        (piece, rest) = rest.split_at(rest.len().min(rng.rand_range(1..6) as usize));
        pieces.push(piece);
    }
    for last in (1..pieces.len()).rev() {
        pieces.swap(last, rng.rand_range(0..last as u32 + 1) as usize);
    }
    let mut letters = pieces.concat();
    if letters == signed && !letters.is_empty() {
        letters.rotate_left(1);
    }
    let mut b = Sequence::default();
    letters.iter().for_each(|letter| b.push(letter / 2, letter % 2 == 1));
    Sequence { joined: a.joined.clone(), circles: a.circles.clone(), ..b }
}
