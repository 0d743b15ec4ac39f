//! Two records to a [`Reading`]: the instance, and all that must be said about it.

use super::choose::{Pair, search};
use super::renamed::renamed;
use super::reorder::reordered;
use super::tally::{Interned, Way, intern, spelling};
use super::{bases, describe, offers};
use crate::input::error::ReadError;
use crate::input::limits::MAX_LETTERS;
use crate::input::names::renaming::is_known;
use crate::input::options::{ReadOptions, Split};
use crate::input::reading::{Alternative, Reading};
use crate::input::records::body::{Body, Kind};
use crate::input::text::items::without_sign;

/// Reads two strings, whether or not they are permutations of each other.
pub fn read([a, b]: [&Body; 2], options: &ReadOptions) -> Result<Reading, ReadError> {
    let given = [a, if options.b_from_a.is_some() { a } else { b }];
    if given[1].text.is_empty() {
        let letters = Pair::new(given, options.literal, options).longest(Split::Characters);
        return Err(if letters == 0 { ReadError::NoStrings } else { ReadError::OneString });
    }
    let (pair, fitting) = search(given, options);
    let mut way = fitting.unwrap_or_else(|| pair.closest());
    let renames = options.renames() && way.split != Split::Characters;
    if renames {
        // A sign is no part of a name.
        let signed = options.split == Split::Auto && pair.has_signs();
        way = Way { split: if signed { Split::Genes } else { way.split }, fold: false };
    }
    let tallies = pair.tallies(way.split);
    match tallies.map(|tally| tally.letters) {
        [0, 0] => return Err(ReadError::NoStrings),
        [0, _] | [_, 0] => return Err(ReadError::OneString),
        [a, b] if a.max(b) > MAX_LETTERS => return Err(ReadError::TooManyLetters),
        _ => {}
    }
    let closes = pair.closes_unmarked(way.split);
    let mut interned = intern(&pair.bodies, way, pair.rules, options.circular, closes);
    let mut notices = describe::notices(&pair, way);
    if renames {
        let (new, remarks) = renamed(&interned, options);
        interned = new;
        notices.extend(remarks);
    } else if options.renames() {
        notices.push("Nothing was renamed, since the letters are characters.".into());
    }
    let Interned { mut instance, merged, .. } = interned;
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
        notices,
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
    reading.alternatives.extend(with_unified_names(given, &reading, options));
    if renames {
        return Ok(reading);
    } else if fitting.is_some() {
        reading.alternatives = offers::equals(given, &pair, way, &reading.instance, merged);
    } else {
        reading.cause = bases::cause(&pair.bodies);
    }
    reading.alternatives.extend(offers::remedies(given, &pair, way, fitting.is_some()));
    Ok(reading)
}

/// The reading with unified names, if more genes then have a partner.
fn with_unified_names(
    given: [&Body; 2],
    reading: &Reading,
    options: &ReadOptions,
) -> Option<Alternative> {
    /// Far more genes than any organelle has.
    const MOST_GENES: usize = 100_000;
    let Reading { instance, split, .. } = reading;
    let may_help = !options.unify_names && *split != Split::Characters && instance.n() < MOST_GENES;
    let unmatched = may_help.then(|| instance.unmatched()).filter(|&unmatched| unmatched > 0)?;
    instance.alphabet.iter().find(|name| name.len() > 1 && is_known(without_sign(name)))?;
    let options = ReadOptions { unify_names: true, ..options.clone() };
    let Reading { instance, description, .. } = read(given, &options).ok()?;
    (instance.unmatched() < unmatched).then_some(Alternative { description, options })
}
