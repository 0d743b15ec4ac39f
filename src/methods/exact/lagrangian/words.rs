//! Finds and numbers the *words*, which are the substrings that A and B share, by increasing
//! length.
//!
//! A word of l letters is determined by its prefix and its suffix of l − 1 letters, and is shared
//! only if both of those are. So, with a hash table that numbers the pairs,
//!
//! ```text
//! name_l(p) = number of the pair (name_{l−1}(p), name_{l−1}(p + 1))
//! ```
//!
//! where p is a position, counted through A and then B. Names that only one string has are dropped.
//! A word and its reversal, with all signs changed, have the same number, and a bit tells them
//! apart. The cost is linear in the letters and the occurrences of words.
//!
//! This is the naming technique of Karp, Miller and Rosenberg, "Rapid identification of repeated
//! patterns in strings, trees and arrays" (STOC 1972), with one letter added at a time.

use crate::Instance;
use crate::methods::exact::presolve::signed_letter;
use crate::methods::run::{Flow, Run};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::Continue;

/// Estimates of the whole solver's memory for each occurrence of a word, and for each word.
const BYTES_PER_OCCURRENCE: u64 = 16;
const BYTES_PER_WORD: u64 = 100;

/// A word as it occurs at some position: its number among the words of its length, and two bits.
/// These say whether the occurrence is the word's reversal when read forwards, and when read
/// backwards. A palindrome has neither bit set.
#[derive(Clone, Copy, PartialEq)]
pub struct OrientedWord(u32);

impl OrientedWord {
    const NONE: Self = Self(u32::MAX);

    fn new(word: u32, reversed: [bool; 2]) -> Self {
        Self(word << 2 | u32::from(reversed[1]) << 1 | u32::from(reversed[0]))
    }

    pub fn word(self) -> u32 {
        self.0 >> 2
    }

    /// Twice the word's number, plus 1 if it is reversed when read in this direction.
    pub fn read(self, backwards: bool) -> u32 {
        2 * self.word() + (self.0 >> u32::from(backwards) & 1)
    }
}

/// The shared words of one length.
pub struct WordLevel {
    /// The position and word of each occurrence, from left to right.
    pub occurrences: Vec<(u32, OrientedWord)>,
    /// The number of different words.
    pub words: u32,
}

/// The words of 2 letters, of 3, and so on. The list ends with an empty level, at
/// `max_word_length`, or before it would need more than `memory` bytes. It always has at least two
/// levels.
pub fn levels(
    instance: &Instance,
    max_word_length: usize,
    memory: u64,
    run: &mut Run,
) -> Flow<Vec<WordLevel>> {
    let (a, b) = (&instance.a, &instance.b);
    let locate = |p: u32| if (p as usize) < a.len() { (a, 0) } else { (b, a.len() as u32) };
    let positions = 0..(a.len() + b.len()) as u32;
    let letter = |p: u32| {
        let (string, offset) = locate(p);
        let letter = signed_letter(string, p - offset);
        OrientedWord::new(letter / 2, [letter & 1 == 1, letter & 1 == 0])
    };
    // The word of the previous length at each position.
    let mut last: Vec<OrientedWord> = positions.clone().map(letter).collect();
    let mut starts: Vec<u32> = positions.collect();
    let mut levels = Vec::new();
    let mut bytes = last.len() as u64 * BYTES_PER_OCCURRENCE;
    for length in 2.. {
        let mut numbers = FxHashMap::default();
        let mut sides: Vec<[bool; 2]> = Vec::new();
        let mut occurrences = Vec::new();
        for &p in &starts {
            run.spend(25)?;
            let (string, offset) = locate(p);
            let Some(next) = string.next(p - offset) else { continue };
            let (prefix, suffix) = (last[p as usize], last[(next + offset) as usize]);
            let overlaps = string.circle_at(next).is_some_and(|circle| circle.len() < length);
            if suffix == OrientedWord::NONE || overlaps {
                continue;
            }
            let forwards = (prefix.read(false), suffix.read(false));
            let backwards = (suffix.read(true), prefix.read(true));
            let word = *numbers.entry(forwards.min(backwards)).or_insert(sides.len() as u32);
            sides.resize(numbers.len(), [false; 2]);
            sides[word as usize][usize::from(p as usize >= a.len())] = true;
            occurrences
                .push((p, OrientedWord::new(word, [forwards > backwards, backwards > forwards])));
        }
        let mut words = 0;
        let renumber = |&found: &[bool; 2]| {
            words += u32::from(found == [true; 2]);
            (found == [true; 2]).then(|| words - 1)
        };
        let shared: Vec<Option<u32>> = sides.iter().map(renumber).collect();
        starts.drain(..).for_each(|p| last[p as usize] = OrientedWord::NONE);
        occurrences.retain_mut(|(p, oriented)| {
            let Some(word) = shared[oriented.word() as usize] else { return false };
            *oriented = OrientedWord(word << 2 | oriented.0 & 3);
            last[*p as usize] = *oriented;
            starts.push(*p);
            true
        });
        let size =
            occurrences.len() as u64 * BYTES_PER_OCCURRENCE + u64::from(words) * BYTES_PER_WORD;
        bytes += size;
        levels.push(WordLevel { occurrences, words });
        // Another level is added only if there is room for it and for a second copy of this one,
        // which the lattice would then use at both ends of a long block.
        if length >= 3 && (words == 0 || length >= max_word_length || bytes + 2 * size > memory) {
            break;
        }
    }
    Continue(levels)
}
