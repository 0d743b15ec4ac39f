//! The user's own strings with a repeat added, so that G has a square.
//!
//! A square needs a duo that occurs twice in each string, and Approx contracts squares only while
//! no letter occurs three times.

use crate::Instance;
use crate::input::{ReadOptions, Split, read_pair, write_pair};
use crate::instance::Sequence;

/// Repeats to add, as characters and as tokens. The first whose letters are not in use is taken.
const SYLLABLES: [&str; 12] =
    ["ha", "go", "hi", "up", "by", "we", "ox", "my", "zq", "jv", "αβ", "γδ"];
const PHRASES: [[&str; 2]; 3] = [["once", "more"], ["tick", "tock"], ["x1", "x2"]];

/// Two letters, and whether they go in front of each string as well as after it.
struct Repeat {
    letters: [String; 2],
    in_front: bool,
}

/// The two fields with a repeat added, and how to read them. They keep their spaces and
/// punctuation if they can. `None` if they can't be read, have k ≥ 3, or leave no letters to use.
pub(crate) fn with_repeat(
    fields: [&str; 2],
    options: &ReadOptions,
) -> Option<([String; 2], ReadOptions)> {
    let instance = read_pair(fields[0], fields[1], options).ok()?.instance;
    if instance.k() > 2 {
        return None;
    }
    let repeat = own_duo(&instance).or_else(|| new_duo(&instance))?;
    let written = write_pair(&extended(&instance, &repeat));

    // A word that both strings have can tip the reader towards tokens.
    let characters = ReadOptions { split: Split::Characters, ..options.clone() };
    let as_typed = [("", options), (" ", options), ("", &characters)].map(|(gap, options)| {
        let duo = repeat.letters.join(gap);
        let front = if repeat.in_front { format!("{duo} ") } else { String::new() };
        (fields.map(|text| format!("{front}{} {duo}", text.trim())), options.clone())
    });
    let ReadOptions { signed, circular, compare_anyway, .. } = *options;
    let plain = ReadOptions { signed, circular, compare_anyway, ..ReadOptions::default() };
    as_typed.into_iter().chain([(written.clone(), plain)]).find(|([a, b], options)| {
        read_pair(a, b, options).is_ok_and(|reading| write_pair(&reading.instance) == written)
    })
}

/// A duo that both strings have, of two letters that occur nowhere else. One more copy will do.
fn own_duo(instance: &Instance) -> Option<Repeat> {
    let [in_a, in_b] = [&instance.a, &instance.b].map(|string| {
        let counts = string.counts(instance.alphabet.len());
        let lone =
            |at: usize| counts[string.letters[at] as usize] == 1 && !string.is_reversed(at as u32);
        let mut followers = vec![None; counts.len()];
        for at in (0..string.len()).filter(|&at| string.joined[at] && lone(at) && lone(at + 1)) {
            followers[string.letters[at] as usize] = Some(string.letters[at + 1] as usize);
        }
        followers
    });
    let first = (0..in_a.len()).find(|&x| in_a[x].is_some() && in_a[x] == in_b[x])?;
    let letters = [first, in_a[first]?].map(|x| instance.alphabet[x].to_string());
    Some(Repeat { letters, in_front: false })
}

/// Two letters that neither string has.
fn new_duo(instance: &Instance) -> Option<Repeat> {
    let characters = instance.alphabet.iter().all(|letter| letter.chars().count() == 1);
    let syllables = SYLLABLES.iter().filter(|_| characters).map(|syllable| {
        let (first, second) = syllable.split_at(syllable.len() / 2);
        [first, second]
    });
    let is_free = |new: &&str| instance.alphabet.iter().all(|old| old.to_lowercase() != *new);
    let letters = syllables.chain(PHRASES).find(|letters| letters.iter().all(is_free))?;
    Some(Repeat { letters: letters.map(String::from), in_front: true })
}

fn extended(instance: &Instance, repeat: &Repeat) -> Instance {
    let mut alphabet = instance.alphabet.clone();
    let duo = repeat.letters.each_ref().map(|letter| {
        alphabet.iter().position(|known| **known == **letter).unwrap_or_else(|| {
            alphabet.push(letter.as_str().into());
            alphabet.len() - 1
        }) as u32
    });
    let [a, b] = [&instance.a, &instance.b].map(|string| {
        let mut longer = Sequence::default();
        for chromosome in string.chromosomes() {
            if repeat.in_front && chromosome.range.start == 0 {
                duo.iter().for_each(|&letter| longer.push(letter, false));
            }
            for at in chromosome.range.clone() {
                longer.push(string.letters[at], string.is_reversed(at as u32));
            }
            if chromosome.range.end == string.len() {
                duo.iter().for_each(|&letter| longer.push(letter, false));
            }
            longer.end_chromosome(chromosome.circular, chromosome.name);
        }
        longer
    });
    let longer = Instance::from_parts(alphabet, a, b);
    if instance.is_signed() { longer.signed() } else { longer }
}
