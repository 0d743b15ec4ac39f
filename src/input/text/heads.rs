//! Tells names at the head of two rows or columns from letters.

use super::items::Items;

/// Whether two names are a usual pair: A and B, S and T, `seq1` and `seq2`, "from" and "to".
pub fn are_usual(x: &str, y: &str) -> bool {
    const WORDS: [(&str, &str); 5] = [
        ("first", "second"),
        ("one", "two"),
        ("from", "to"),
        ("source", "target"),
        ("before", "after"),
    ];
    let (Some((&p, stem)), Some((&q, other))) =
        (x.as_bytes().split_last(), y.as_bytes().split_last())
    else {
        return false;
    };
    let lettered = matches!(&[p.min(q), p.max(q)], b"AB" | b"ST" | b"XY");
    let numbered = matches!(&[p, q], b"12" | b"ab") && !stem.is_empty();
    stem == other && x.starts_with(char::is_alphabetic) && (lettered || numbered)
        || WORDS.iter().any(|(p, q)| x.eq_ignore_ascii_case(p) && y.eq_ignore_ascii_case(q))
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Number,
    Capital,
    Character,
    Word,
}

pub fn shape(token: &str) -> Shape {
    let digits = token.trim_start_matches(['+', '-']);
    if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
        Shape::Number
    } else if token.chars().nth(1).is_some() {
        Shape::Word
    } else if token.starts_with(char::is_uppercase) {
        Shape::Capital
    } else {
        Shape::Character
    }
}

/// How two would-be names compare with the tokens after them.
pub struct Likeness {
    /// One of them occurs again.
    pub recurs: bool,
    /// They are words, capitals or a pair like `a` and `b`, and no later token has their shape.
    pub stand_out: bool,
    /// Both are words, with a letter in them.
    pub words: bool,
}

pub fn likeness(names: [&str; 2], rests: [&str; 2]) -> Likeness {
    let shapes = names.map(shape);
    let named = names.iter().all(|name| name.contains(char::is_alphabetic));
    let mut likeness = Likeness {
        recurs: names
            .iter()
            .any(|name| name.contains(' ') && rests.iter().any(|x| x.contains(name))),
        stand_out: named
            && (!shapes.contains(&Shape::Character)
                || matches!(names, ["a", "b"] | ["s", "t"] | ["x", "y"])),
        words: named && shapes == [Shape::Word; 2],
    };
    for token in rests.into_iter().flat_map(Items::tokens) {
        let token = token.text();
        likeness.recurs |= names.contains(&&*token);
        likeness.stand_out = likeness.stand_out && !shapes.contains(&shape(&token));
    }
    likeness
}
