//! How two strings were read, in words.

use super::bases::{are_bases, unknown_duos};
use super::choose::Pair;
use super::tally::Way;
use crate::input::options::{Ignore, Split};
use crate::input::records::body::Kind;
use crate::input::text::items::delimiter;
use crate::input::text::wrapping::Wrapping;
use crate::input::words::{counted, listed, number, shortened};

/// "14 characters; spaces ignored".
pub fn description(pair: &Pair, way: Way, case_ignored: bool) -> String {
    let ([a, b], options, literal) = (pair.tallies(way.split), pair.options, pair.rules.literal);
    let both = |x: usize, y: usize, noun: &str| match x == y {
        true => counted(x, noun),
        false => format!("{} and {} {noun}s", number(x), number(y)),
    };
    let noun = match way.split {
        Split::Lines => "line",
        Split::Cells => "cell",
        Split::Tokens => "token",
        Split::Genes => "gene",
        _ => "character",
    };
    let mut text = both(a.letters, b.letters, noun);
    let fasta = pair.has(Kind::Sequence);
    let by_items = matches!(way.split, Split::Cells | Split::Tokens) && a.letters > 1;
    if fasta && !by_items {
        text += " of FASTA";
    }
    if a.chromosomes.max(b.chromosomes) > 1 {
        text += &format!(" on {}", both(a.chromosomes, b.chromosomes, "chromosome"));
    }
    if by_items {
        text += match pair.rules.delimiter.or_else(|| delimiter(pair.texts()[0])) {
            Some(b'\t') => ", split at tabs",
            Some(b';') => ", split at semicolons",
            Some(_) => ", split at commas",
            None if pair.texts()[0].contains(' ') && way.split == Split::Tokens => {
                ", split at spaces"
            }
            None => ", one a line",
        };
    }
    text += if literal { ", taken literally" } else { "" };
    text += if options.u_as_t { ", with U as T" } else { "" };
    if way.split != Split::Characters {
        text += if options.rename.is_empty() { "" } else { ", renamed" };
        text += if options.unify_names { ", with unified names" } else { "" };
    }
    let mut add = |things: &[(bool, &str)], verb: &str| {
        let things: Vec<String> = things.iter().filter(|x| x.0).map(|x| x.1.into()).collect();
        if !things.is_empty() {
            text += &format!("; {} {verb}", listed(things, 0));
        }
    };
    let has = |test: fn(&Wrapping) -> bool| pair.bodies.iter().any(|body| test(&body.wrapping));
    let characters = way.split == Split::Characters;
    let commas = characters && !literal && !pair.rules.drop_punctuation;
    let ignored = [
        (has(|wrapping| wrapping.label.is_some()) || pair.names.is_some(), "labels"),
        (has(|wrapping| wrapping.latex), "LaTeX"),
        (has(|wrapping| wrapping.brackets), "brackets"),
        (has(|wrapping| wrapping.quotes), "quotes"),
        (characters && pair.contains(b" \t"), "spaces"),
        (characters && !fasta && pair.contains(b"\n"), "line ends"),
        (commas && pair.contains(b","), "commas"),
        (commas && pair.contains(b";"), "semicolons"),
        (pair.rules.drop_punctuation, "punctuation"),
        (options.ignore.contains(&Ignore::Accents), "accents"),
        (pair.rules.drop_gaps, "gaps"),
        (!options.signed && a.signs + b.signs > 0, "signs"),
        (case_ignored, "case"),
    ];
    add(&ignored, "ignored");
    let strands = pair.rules.complements.is_some();
    let closed = pair.closes_unmarked(way.split).contains(&true);
    let circles = closed || options.circular && a.circular + b.circular > 0;
    let signs = if strands { "both strands" } else { "signs" };
    add(&[(options.signed, signs), (circles, "circles")], "counted");
    text
}

/// Whatever was skipped or assumed, and what may mislead.
pub fn notices(pair: &Pair, way: Way) -> Vec<String> {
    let ([a, b], options) = (pair.tallies(way.split), pair.options);
    let mut notices: Vec<String> = Vec::new();
    if let Some([x, y]) = &pair.names {
        let (x, y) = (shortened(x), shortened(y));
        notices.push(format!("Took “{x}” and “{y}” as the strings' names."));
    }
    notices.extend(pair.bodies.iter().filter_map(|body| body.wrapping.skipped.clone()));
    notices.dedup();
    if !options.signed && a.signs + b.signs > 0 {
        notices.push("Signs are ignored: a gene is the same letter on either strand.".into());
    }
    let shapeless = pair.bodies.iter().any(|body| body.shapeless);
    match (options.circular, a.circular + b.circular) {
        (true, _) if shapeless => notices.push(
            "Where an annotation marks no shapes, each chromosome is taken as a circle.".into(),
        ),
        (true, 0) if a.marked || b.marked => {
            notices.push("No chromosome is marked circular.".into())
        }
        (true, _) | (false, 0) => {}
        (false, 1) => notices.push("A circular chromosome is cut where it starts.".into()),
        (false, n) => {
            notices.push(format!("{} circular chromosomes are cut where they start.", number(n)));
        }
    }
    if way.split != Split::Characters {
        return notices;
    }
    let sequence = pair.has(Kind::Sequence);
    if sequence && pair.contains(b"-.") && !pair.rules.drop_gaps && !pair.rules.drop_punctuation {
        notices.push("Alignment gaps count as letters.".into());
    }
    if pair.contains(b"Nn") && are_bases(&pair.bodies) {
        let (shared, unknown) = unknown_duos(&pair.bodies);
        if unknown > 0 && (sequence || shared > 12) {
            let share = if 2 * unknown > shared { "Most" } else { "Some" };
            notices.push(format!(
                "{share} kept duos are of unknown bases: N matches N, which gives up to {}.",
                counted(unknown, "duo")
            ));
        }
    }
    if pair.rules.complements.is_some() && pair.contains(b"NSWnsw") {
        notices.push("N, S and W have no strand, and are never part of a reversed block.".into());
    }
    notices
}
