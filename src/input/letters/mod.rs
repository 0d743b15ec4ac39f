//! Two records to a [`Reading`]: the instance, and all that must be said about it.

mod bases;
mod choose;
mod describe;
mod lists;
mod offers;
pub mod scan;
mod tally;

use super::formats::Kind;
use super::reorder::reordered;
use super::{MAX_LETTERS, ReadError, ReadOptions, Reading, Split};
pub use choose::fit;
use choose::{Pair, search};
use tally::{intern, spelling};

/// Reads two strings, whether or not they are permutations of each other.
pub fn read([a, b]: [&str; 2], options: &ReadOptions) -> Result<Reading, ReadError> {
    let texts = [a, if options.b_from_a.is_some() { a } else { b }];
    if texts[1].is_empty() {
        let letters = Pair::new(texts, options.literal, options).longest(Split::Characters);
        return Err(if letters == 0 { ReadError::NoStrings } else { ReadError::OneString });
    }
    let (pair, fitting) = search(texts, options);
    let way = fitting.unwrap_or_else(|| pair.closest());
    let tallies = pair.tallies(way.split);
    match tallies.map(|tally| tally.letters) {
        [0, 0] => return Err(ReadError::NoStrings),
        [0, _] | [_, 0] => return Err(ReadError::OneString),
        [a, b] if a.max(b) > MAX_LETTERS => return Err(ReadError::TooManyLetters),
        _ => {}
    }
    let unmarked = !tallies.iter().any(|tally| tally.marked);
    let closes = |marked: Option<bool>| options.circular && marked.unwrap_or(unmarked);
    let (mut instance, merged) = intern(&pair.bodies, way, pair.rules, &closes);
    if merged && way.split == Split::Characters {
        for letter in &mut instance.alphabet {
            if pair.has(Kind::Sequence) {
                letter.make_ascii_uppercase();
            } else if letter.starts_with(char::is_uppercase) {
                *letter = spelling(letter, true).replace("ss", "ß").into();
            }
        }
    }
    if let Some(complements) = pair.rules.complements {
        let opposites = instance.alphabet.iter().map(|base| bases::complement(base, complements));
        let opposites = opposites.collect();
        instance = instance.with_opposites(opposites);
    } else if options.signed {
        instance = instance.signed();
    }
    let mut reading = Reading {
        instance,
        description: describe::description(&pair, way, merged),
        notices: describe::notices(&pair, way),
        alternatives: Vec::new(),
        split: way.split,
        has_signs: match way.split {
            Split::Genes => tallies.iter().any(|tally| tally.signs > 0),
            Split::Tokens | Split::Cells => pair.has_signs(),
            _ => false,
        },
        has_circles: tallies.iter().any(|tally| tally.circular > 0),
        has_bases: pair.has(Kind::Sequence) && bases::are_bases(&pair.bodies),
        cause: None,
    };
    if let Some(seed) = options.b_from_a {
        reading.instance.b = reordered(&reading.instance.a, seed);
        reading.notices.push("B was made by reordering pieces of A.".into());
        return Ok(reading);
    }
    if fitting.is_some() {
        reading.alternatives = offers::equals(texts, &pair, way, &reading.instance, merged);
    } else {
        reading.cause = bases::cause(&pair.bodies);
    }
    reading.alternatives.extend(offers::remedies(texts, &pair, way, fitting.is_some()));
    Ok(reading)
}
