//! Numbers the duos of both strings by *content*, which is a duo's pair of letters up to reversal.
//!
//! A content that occurs a times in A and b times in B gives ab vertices of the conflict graph G,
//! or twice as many if it equals its own reversal. These counts tell presolve enough about G
//! without building it. One pass with a hash table takes O(n) time for n letters. A *side* is 0 for
//! A and 1 for B.

use crate::instance::{Duo, Sequence};
use crate::methods::run::{Flow, Run};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::Continue;

/// The occurrences of one content.
#[derive(Clone, Copy, Default)]
pub struct Occurrences {
    /// How often A and B have it.
    pub counts: [u32; 2],
    /// Where its last occurrence starts in each string.
    pub places: [u32; 2],
    /// Whether it is `x -x`, which matches an equal duo in both directions.
    pub is_palindrome: bool,
}

impl Occurrences {
    /// The number of G's vertices that it gives.
    pub fn vertices(&self) -> u64 {
        (u64::from(self.counts[0]) * u64::from(self.counts[1])) << u32::from(self.is_palindrome)
    }
}

pub struct ContentTable {
    /// The occurrences of each content. Content 0 stands for no duo.
    pub list: Vec<Occurrences>,
    /// For each position of A and of B, the content that starts there; 0 if the other string lacks it.
    pub at: [Vec<u32>; 2],
}

impl ContentTable {
    pub fn new(strings: &[Sequence; 2], run: &mut Run) -> Flow<Self> {
        let mut numbers: FxHashMap<Duo, u32> = FxHashMap::default();
        let mut list = vec![Occurrences::default()];
        let mut at = strings.each_ref().map(|string| vec![0; string.len()]);
        for (side, string) in strings.iter().enumerate() {
            for (p, number) in at[side].iter_mut().enumerate() {
                run.spend(20)?;
                let Some(duo) = string.duo(p) else { continue };
                *number = *numbers.entry(duo).or_insert_with(|| {
                    list.push(Occurrences {
                        is_palindrome: duo.0 == duo.1 ^ 1,
                        ..Occurrences::default()
                    });
                    list.len() as u32 - 1
                });
                list[*number as usize].counts[side] += 1;
                list[*number as usize].places[side] = p as u32;
            }
        }
        for number in at.iter_mut().flatten() {
            *number *= u32::from(list[*number as usize].vertices() > 0);
        }
        Continue(Self { list, at })
    }

    /// The content next to `position` of the string on `side`, to the right unless `backwards`.
    pub fn beside(&self, string: &Sequence, side: usize, position: u32, backwards: bool) -> u32 {
        let start = if backwards { string.previous(position) } else { Some(position) };
        start.map_or(0, |start| self.at[side][start as usize])
    }

    /// Whether the content gives just one vertex.
    pub fn is_unique(&self, content: u32) -> bool {
        self.list[content as usize].vertices() == 1
    }
}
