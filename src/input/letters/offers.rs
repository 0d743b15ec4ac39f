//! The other readings that are worth offering.

use super::bases::are_bases;
use super::choose::{Pair, search};
use super::describe::description;
use super::scan::is_punctuation;
use super::tally::{Way, hash};
use crate::Instance;
use crate::input::options::{Case, Ignore, ReadOptions, Split};
use crate::input::reading::Alternative;
use crate::input::records::body::{Body, Kind};
use crate::input::text::items::without_sign;
use crate::input::text::wrapping::Wrapping;
use rustc_hash::FxHashMap;

type Change = fn(&mut ReadOptions);

/// The readings that fit too and give another instance, among those that the options leave open.
pub fn equals(
    given: [&Body; 2],
    pair: &Pair,
    way: Way,
    instance: &Instance,
    merged: bool,
) -> Vec<Alternative> {
    let mut found = Vec::new();
    let mut offer = |description: String, change: &dyn Fn(&mut ReadOptions)| {
        let mut options = pair.options.clone();
        change(&mut options);
        found.push(Alternative { description, options });
    };
    let merges = |name: fn(&str) -> &str, fold: bool| {
        let mut seen: FxHashMap<u64, u32> = FxHashMap::default();
        instance.alphabet.iter().any(|letter| seen.insert(hash(name(letter), fold), 0).is_some())
    };
    let mut lengths = vec![instance.n()];
    for split in pair.splits().filter(|&split| split != way.split) {
        let Some(other) = pair.fitting_case(split) else { continue };
        let tally = &pair.tallies(split)[0];
        if !lengths.contains(&tally.letters) || tally.signs > 0 && merges(without_sign, way.fold) {
            lengths.push(tally.letters);
            let case_ignored = !pair.fits(Way { split, fold: false });
            offer(description(pair, other, case_ignored), &|options| options.split = split);
        }
    }
    let other = Way { fold: !way.fold, ..way };
    let cased = pair.tallies(way.split)[0].sums;
    if pair.options.case == Case::Auto && pair.fits(other) && cased[0] != cased[1] {
        if way.fold && merged {
            offer(description(pair, other, false) + "; case kept", &|o| o.case = Case::Keep);
        } else if !way.fold && merges(|letter| letter, true) {
            offer(description(pair, other, true), &|options| options.case = Case::Fold);
        }
    }
    // Nobody means a list's commas and quotes as letters, but a short string's brackets may be.
    let characters = way.split == Split::Characters;
    let may_be_letters = |x: &Wrapping| x.label.is_some() || characters && (x.brackets || x.latex);
    if !pair.rules.literal
        && (pair.bodies.iter().any(|body| may_be_letters(&body.wrapping))
            || characters && pair.contains(b",;"))
    {
        let literal = Pair::new(given, true, pair.options);
        if let Some(other) = literal.fitting() {
            offer(description(&literal, other, other.fold), &|options| options.literal = true);
        }
    }
    found
}

/// The readings that are never chosen unasked, where they would help: they make the strings
/// permutations of each other, or give the words, lines or bases that were probably meant.
pub fn remedies(given: [&Body; 2], pair: &Pair, way: Way, fits: bool) -> Vec<Alternative> {
    let any = |test: fn(&str) -> bool| pair.texts().into_iter().any(test);
    let (auto, characters) = (pair.options.split == Split::Auto, way.split == Split::Characters);
    let bases = characters && are_bases(&pair.bodies);
    let prose = !pair.has(Kind::Sequence) && !pair.has(Kind::Genes);
    let words = characters && pair.contains(b" ");
    let punctuation = prose && (!fits || words) && any(|text| text.contains(is_punctuation));
    let accents = !fits && any(|text| !text.is_ascii());
    let lines = prose && pair.contains(b" \t") && given.iter().all(|body| body.text.contains('\n'));
    let gaps = (bases || pair.has(Kind::Sequence)) && pair.contains(b"-.");
    let wishes: [(bool, Change); 9] = [
        (gaps, |o| o.ignore.push(Ignore::Gaps)),
        (!fits && bases, |o| o.u_as_t = true),
        (!fits && bases, |o| o.signed = true),
        (punctuation && !gaps, |o| o.ignore.push(Ignore::Punctuation)),
        (accents, |o| o.ignore.push(Ignore::Accents)),
        (auto && lines, |o| o.split = Split::Lines),
        (auto && !fits && !characters && !pair.has(Kind::Genes), |o| o.split = Split::Characters),
        // These two are tried only if nothing else has helped.
        (punctuation && accents, |o| o.ignore = vec![Ignore::Punctuation, Ignore::Accents]),
        (!fits && bases, |o| (o.u_as_t, o.signed) = (true, true)),
    ];
    let mut found = Vec::new();
    for (rank, (wanted, change)) in wishes.into_iter().enumerate() {
        let mut options = pair.options.clone();
        change(&mut options);
        if !wanted || options == *pair.options || rank >= 7 && !found.is_empty() {
            continue;
        }
        let (other, Some(new)) = search(given, &options) else { continue };
        let shorter = other.longest(new.split) < pair.longest(way.split);
        if !fits || shorter && (gaps || new.split != Split::Characters) {
            let case_ignored = !other.fits(Way { fold: false, ..new });
            let description = description(&other, new, case_ignored);
            found.push(Alternative { description, options: options.clone() });
        }
    }
    found
}
