//! Finds and numbers the substrings that A and B share, one length after another.
//!
//! Positions count through A and then B. A word and its reversal, with all signs changed, are one.

use crate::Instance;
use crate::methods::exact::parts::signed_letter;
use crate::methods::exact::run::{Flow, Run};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::Continue;

/// About what the whole method needs for each place of a word, and for each word.
const BYTES_A_PLACE: u64 = 16;
const BYTES_A_WORD: u64 = 100;

/// A word as it stands somewhere: its number among those of its length, and a bit for each
/// direction that is set if the word reads reversed that way. A palindrome has neither set.
#[derive(Clone, Copy, PartialEq)]
pub struct Spelling(u32);

impl Spelling {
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
pub struct Level {
    /// Where they start, from left to right.
    pub places: Vec<(u32, Spelling)>,
    pub words: u32,
}

/// The levels from two letters up. They end with an empty one, at `longest` letters, or before they
/// would need more than `memory` bytes; but there are at least two.
pub fn levels(instance: &Instance, longest: usize, memory: u64, run: &mut Run) -> Flow<Vec<Level>> {
    let (a, b) = (&instance.a, &instance.b);
    let locate = |p: u32| if (p as usize) < a.len() { (a, 0) } else { (b, a.len() as u32) };
    let positions = 0..(a.len() + b.len()) as u32;
    let letter = |p: u32| {
        let (string, offset) = locate(p);
        let letter = signed_letter(string, p - offset);
        Spelling::new(letter / 2, [letter & 1 == 1, letter & 1 == 0])
    };
    // The word of the last length at each position.
    let mut last: Vec<Spelling> = positions.clone().map(letter).collect();
    let mut starts: Vec<u32> = positions.collect();
    let mut levels = Vec::new();
    let mut bytes = last.len() as u64 * BYTES_A_PLACE;
    for length in 2.. {
        let mut numbers = FxHashMap::default();
        let mut sides: Vec<[bool; 2]> = Vec::new();
        let mut places = Vec::new();
        for &p in &starts {
            run.spend(25)?;
            let (string, offset) = locate(p);
            let Some(next) = string.next(p - offset) else { continue };
            let (prefix, suffix) = (last[p as usize], last[(next + offset) as usize]);
            let overlaps = string.circle_at(next).is_some_and(|circle| circle.len() < length);
            if suffix == Spelling::NONE || overlaps {
                continue;
            }
            let forwards = (prefix.read(false), suffix.read(false));
            let backwards = (suffix.read(true), prefix.read(true));
            let word = *numbers.entry(forwards.min(backwards)).or_insert(sides.len() as u32);
            sides.resize(numbers.len(), [false; 2]);
            sides[word as usize][usize::from(p as usize >= a.len())] = true;
            places.push((p, Spelling::new(word, [forwards > backwards, backwards > forwards])));
        }
        let mut words = 0;
        let renumber = |&found: &[bool; 2]| {
            words += u32::from(found == [true; 2]);
            (found == [true; 2]).then(|| words - 1)
        };
        let shared: Vec<Option<u32>> = sides.iter().map(renumber).collect();
        starts.drain(..).for_each(|p| last[p as usize] = Spelling::NONE);
        places.retain_mut(|(p, spelling)| {
            let Some(word) = shared[spelling.word() as usize] else { return false };
            *spelling = Spelling(word << 2 | spelling.0 & 3);
            last[*p as usize] = *spelling;
            starts.push(*p);
            true
        });
        let size = places.len() as u64 * BYTES_A_PLACE + u64::from(words) * BYTES_A_WORD;
        bytes += size;
        levels.push(Level { places, words });
        // The last level but one counts twice, as it marks both ends of a long block.
        if length >= 3 && (words == 0 || length >= longest || bytes + 2 * size > memory) {
            break;
        }
    }
    Continue(levels)
}
