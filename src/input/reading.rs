//! Two clean strings to a [`Reading`]: the instance, and all that must be said about it.

use super::choose::{Pair, Way, search};
use super::letters::{delimiter, without_sign};
use super::plain::Plain;
use super::reorder::reordered;
use super::tally::{hash, intern, spelling};
use super::words::{counted, listed, number, shortened};
use super::wrapping::{Record, Wrapping};
use super::{Alternative, Case, MAX_LETTERS, ReadError, ReadOptions, Reading, Split};
use crate::Instance;

/// Reads `a` and `b`, whether or not they are permutations of each other.
pub fn read_strings(a: &str, b: &str, options: &ReadOptions) -> Result<Reading, ReadError> {
    let texts = [a, if options.b_from_a.is_some() { a } else { b }];
    if texts[1].is_empty() {
        let letters = Pair::new(texts, options.literal).longest(Split::Characters);
        return Err(if letters == 0 { ReadError::NoStrings } else { ReadError::OneString });
    }
    let (pair, fitting) = search(texts, options);
    let way = fitting.unwrap_or_else(|| pair.closest(options));
    match pair.tallies(way.split).map(|tally| tally.letters) {
        [0, 0] => return Err(ReadError::NoStrings),
        [0, _] | [_, 0] => return Err(ReadError::OneString),
        [a, b] if a.max(b) > MAX_LETTERS => return Err(ReadError::TooManyLetters),
        _ => {}
    }
    let (mut instance, merged) = intern(pair.bodies(), way.split, pair.literal, way.fold);
    if merged && way.split == Split::Characters {
        for letter in &mut instance.alphabet {
            if pair.has(Record::Fasta) {
                letter.make_ascii_uppercase();
            } else if letter.starts_with(char::is_uppercase) {
                *letter = spelling(letter, true).into();
            }
        }
    }
    let mut notices = notices(&pair, way, options);
    let mut alternatives = Vec::new();
    if let Some(seed) = options.b_from_a {
        instance.b = reordered(&instance.a, seed);
        notices.push("B was made by reordering pieces of A.".into());
    } else if fitting.is_some() {
        alternatives = other_readings(texts, &pair, way, (&instance, merged), options);
    }
    Ok(Reading { instance, description: describe(&pair, way, merged), notices, alternatives })
}

/// "14 characters; spaces ignored".
fn describe(pair: &Pair, way: Way, case_ignored: bool) -> String {
    let [a, b] = pair.tallies(way.split);
    let both = |x: usize, y: usize, noun: &str| match x == y {
        true => counted(x, noun),
        false => format!("{} and {} {noun}s", number(x), number(y)),
    };
    let noun = match way.split {
        Split::Cells => "cell",
        Split::Tokens => "token",
        Split::Genes => "gene",
        _ => "character",
    };
    let mut text = both(a.letters, b.letters, noun);
    if a.chromosomes.max(b.chromosomes) > 1 {
        text += &format!(" on {}", both(a.chromosomes, b.chromosomes, "chromosome"));
    }
    let has = |test: fn(&Wrapping) -> bool| pair.fields.iter().any(|field| test(&field.wrapping));
    let characters = way.split == Split::Characters;
    let fasta = pair.has(Record::Fasta);
    if matches!(way.split, Split::Cells | Split::Tokens) && a.letters > 1 {
        text += match delimiter(&pair.fields[0].body) {
            Some(b'\t') => ", split at tabs",
            Some(b';') => ", split at semicolons",
            Some(_) => ", split at commas",
            None if pair.fields[0].body.has_any(" ") && way.split == Split::Tokens => {
                ", split at spaces"
            }
            None => ", one a line",
        };
    } else if fasta {
        text += " of FASTA";
    }
    if pair.literal {
        text += ", taken literally";
    }
    let ignored = [
        (has(|wrapping| wrapping.label.is_some()) || pair.names.is_some(), "labels"),
        (has(|wrapping| wrapping.latex), "LaTeX"),
        (has(|wrapping| wrapping.brackets), "brackets"),
        (has(|wrapping| wrapping.quotes), "quotes"),
        (characters && pair.contains(b" \t"), "spaces"),
        (characters && !fasta && pair.contains(b"\n"), "line ends"),
        (characters && !pair.literal && pair.contains(b","), "commas"),
        (characters && !pair.literal && pair.contains(b";"), "semicolons"),
        (a.signs + b.signs > 0, "signs"),
        (case_ignored, "case"),
    ];
    let ignored: Vec<String> = ignored.iter().filter(|x| x.0).map(|x| x.1.into()).collect();
    if !ignored.is_empty() {
        text += &format!("; {} ignored", listed(ignored, 0));
    }
    text
}

fn notices(pair: &Pair, way: Way, options: &ReadOptions) -> Vec<String> {
    let mut notices = Vec::new();
    if let Some([x, y]) = &pair.names {
        let (x, y) = (shortened(x), shortened(y));
        notices.push(format!("Took “{x}” and “{y}” as the strings' names."));
    }
    let [a, b] = pair.tallies(way.split);
    if a.signs + b.signs > 0 {
        notices.push("Signs are ignored: a gene is the same letter on either strand.".into());
    }
    match a.circular + b.circular {
        0 => {}
        1 => notices.push("A circular chromosome is cut where it starts.".into()),
        n => notices.push(format!("{} circular chromosomes are cut where they start.", number(n))),
    }
    if way.split == Split::Characters
        && options.split == Split::Auto
        && !pair.has(Record::Fasta)
        && pair.longest(Split::Tokens) < pair.longest(Split::Characters)
        && pair.is_list()
    {
        notices.push("As tokens, the strings are not permutations of each other.".into());
    }
    notices
}

/// The readings that fit too and give another instance, among those that `options` leave open.
fn other_readings(
    texts: [&str; 2],
    pair: &Pair,
    way: Way,
    (instance, merged): (&Instance, bool),
    options: &ReadOptions,
) -> Vec<Alternative> {
    let mut found = Vec::new();
    let mut offer = |description: String, change: &dyn Fn(&mut ReadOptions)| {
        let mut options = options.clone();
        change(&mut options);
        found.push(Alternative { description, options });
    };
    let merges = |name: fn(&str) -> &str, fold: bool| {
        let mut hashes: Vec<u64> = instance.alphabet.iter().map(|x| hash(name(x), fold)).collect();
        hashes.sort_unstable();
        hashes.windows(2).any(|two| two[0] == two[1])
    };
    let mut lengths = vec![instance.n()];
    for split in pair.splits(options).filter(|&split| split != way.split) {
        let Some(other) = pair.fitting_case(split, options) else { continue };
        let tally = &pair.tallies(split)[0];
        if !lengths.contains(&tally.letters) || tally.signs > 0 && merges(without_sign, way.fold) {
            lengths.push(tally.letters);
            let case_ignored = !pair.fits(Way { split, fold: false });
            offer(describe(pair, other, case_ignored), &|options| options.split = split);
        }
    }
    let other = Way { fold: !way.fold, ..way };
    let cased = pair.tallies(way.split)[0].sums;
    if options.case == Case::Auto && pair.fits(other) && cased[0] != cased[1] {
        if way.fold && merged {
            offer(describe(pair, other, false) + "; case kept", &|o| o.case = Case::Keep);
        } else if !way.fold && merges(|letter| letter, true) {
            offer(describe(pair, other, true), &|options| options.case = Case::Fold);
        }
    }
    // Nobody means a list's commas and quotes as letters, but a short string's brackets may be.
    let characters = way.split == Split::Characters;
    let may_be_letters = |x: &Wrapping| x.label.is_some() || characters && (x.brackets || x.latex);
    if !pair.literal
        && (pair.fields.iter().any(|field| may_be_letters(&field.wrapping))
            || characters && pair.contains(b",;"))
    {
        let literal = Pair::new(texts, true);
        if let Some(other) = literal.fitting(options) {
            offer(describe(&literal, other, other.fold), &|options| options.literal = true);
        }
    }
    found
}
