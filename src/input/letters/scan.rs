//! Cuts clean text into letters, in each of the ways that [`Split`] names.

use crate::input::bytes::has_any;
use crate::input::options::Split;
use crate::input::records::body::{Body, Part};
use crate::input::text::items::{Item, Items, delimiter, without_end, without_sign};
use crate::input::text::syntax::{quoted_length, unquoted};
use std::borrow::Cow;
use unicode_segmentation::UnicodeSegmentation;

/// What a scan meets.
pub enum Piece<'p> {
    Letter(&'p str),
    /// The sign of the letter that follows.
    Sign {
        minus: bool,
    },
    ChromosomeEnd {
        circular: bool,
    },
    PartEnd(&'p Part),
}

/// All that a scan heeds besides the split.
#[derive(Clone, Copy, Default)]
pub struct Rules {
    /// Quotes and commas are letters.
    pub literal: bool,
    /// What ends a cell, if it is not each string's own [`delimiter`].
    pub delimiter: Option<u8>,
    /// A sign counts even inside quotes.
    pub signed: bool,
    pub drop_punctuation: bool,
    pub drop_gaps: bool,
    /// If a base is to be its complement with a minus: the bases, each before its complement.
    pub complements: Option<&'static str>,
}

impl Rules {
    pub fn cell_end(self, text: &str) -> u8 {
        self.delimiter.or_else(|| delimiter(text)).unwrap_or(b'\n')
    }
}

/// Gives each piece of `body` to `visit`, until that returns false.
pub fn scan(body: &Body, split: Split, rules: Rules, visit: &mut dyn FnMut(Piece) -> bool) {
    if rules.drop_punctuation || rules.drop_gaps || rules.complements.is_some() {
        let plain = Rules { drop_punctuation: false, drop_gaps: false, complements: None, ..rules };
        return scan(body, split, plain, &mut |piece| match piece {
            Piece::Letter(letter) => respelled(letter, rules, visit),
            other => visit(other),
        });
    }
    if let Some(signs) = &body.signs {
        let mut signs = signs.iter();
        body.parts().all(|(names, part)| {
            let whole = names.lines().zip(&mut signs).all(|(name, sign)| {
                sign.is_none_or(|minus| visit(Piece::Sign { minus }))
                    && (name.is_empty() || visit(Piece::Letter(name)))
            });
            whole && visit(Piece::PartEnd(part))
        });
        return;
    }
    let delimiter = (split == Split::Cells).then(|| rules.cell_end(&body.text));
    let trailing = split == Split::Genes && signs_trail(&body.text);
    body.parts().all(|(text, part)| {
        let mut lines = text.lines().map(str::trim_ascii);
        let mut items = Items { rest: text, delimiter, quoting: !rules.literal };
        let whole = match split {
            Split::Lines => lines.all(|line| line.is_empty() || visit(Piece::Letter(line))),
            Split::Characters if rules.literal => characters(text, visit),
            Split::Genes => items.all(|item| gene(item, rules.signed, trailing, visit)),
            _ => items.all(|item| match item.text() {
                // A space in quotes of its own is meant as a letter.
                text if split == Split::Characters && !text.trim_ascii().is_empty() => {
                    characters(&text, visit)
                }
                text => text.is_empty() || visit(Piece::Letter(&text)),
            }),
        };
        whole && visit(Piece::PartEnd(part))
    });
}

fn respelled(letter: &str, rules: Rules, visit: &mut dyn FnMut(Piece) -> bool) -> bool {
    let mut letter = Cow::from(letter);
    if rules.drop_punctuation && letter.contains(is_punctuation) {
        letter.to_mut().retain(|c| !is_punctuation(c));
    }
    if letter.is_empty() || rules.drop_gaps && letter.trim_start_matches(['-', '.']).is_empty() {
        return true;
    }
    let bases = rules.complements.unwrap_or("");
    match bases.bytes().position(|base| [base] == letter.as_bytes()).filter(|at| at % 2 == 1) {
        Some(at) => visit(Piece::Sign { minus: true }) && visit(Piece::Letter(&bases[at - 1..at])),
        None => visit(Piece::Letter(&letter)),
    }
}

pub fn is_punctuation(c: char) -> bool {
    c.is_ascii_punctuation()
        || matches!(c, '¡' | '«' | '·' | '»' | '¿' | '،' | '؛' | '؟' | '।' | '。' | '・')
        || matches!(c, '\u{2010}'..='\u{203a}' | '〈'..='】')
}

fn characters(text: &str, visit: &mut dyn FnMut(Piece) -> bool) -> bool {
    text.split_ascii_whitespace().all(|mut word| {
        let mut chars = word.chars().peekable();
        while let Some(c) = chars.next() {
            if !stands_alone(c) || chars.peek().is_some_and(|&next| !stands_alone(next)) {
                break;
            }
            let letter;
            (letter, word) = word.split_at(c.len_utf8());
            if !visit(Piece::Letter(letter)) {
                return false;
            }
        }
        word.graphemes(true).all(|letter| visit(Piece::Letter(letter)))
    })
}

/// Latin, Greek, Cyrillic, dashes and Han: two of these side by side are always two graphemes.
pub fn stands_alone(c: char) -> bool {
    matches!(c, ' '..'\u{300}' | '\u{370}'..'\u{483}' | '\u{2010}'..='\u{2027}' | '\u{3400}'..'\u{a000}')
}

/// Whether signs stand after genes, as in `11+ 12-`, and never before.
fn signs_trail(text: &str) -> bool {
    let genes = || Items::tokens(text).map(|token| without_end(token.raw));
    has_any(text, b"+-")
        && genes().all(|gene| without_sign(gene).len() == gene.len())
        && genes().any(|gene| gene.len() > 1 && gene.ends_with(['+', '-']))
}

fn gene(item: Item, signed: bool, trailing: bool, visit: &mut dyn FnMut(Piece) -> bool) -> bool {
    let mut named = |name: &str, sign: &str, end: &str| {
        (sign.is_empty() || visit(Piece::Sign { minus: sign != "+" }))
            && (name.is_empty() || visit(Piece::Letter(name)))
            && (end.is_empty() || visit(Piece::ChromosomeEnd { circular: has_any(end, b"@)") }))
    };
    if item.quoted {
        let text = item.text();
        let name = if signed { without_sign(&text) } else { &text };
        return named(name, &text[..text.len() - name.len()], "");
    }
    if let [b'+' | b'-', b'"', ..] = item.raw.as_bytes()
        && quoted_length(&item.raw[1..]) == Some(item.raw.len() - 1)
    {
        return named(&unquoted(&item.raw[1..]), &item.raw[..1], "");
    }
    // No name holds a `$`, so it needs no space on either side.
    item.raw.split_inclusive(['$']).all(|token| {
        let (gene, end) = token.split_at(without_end(token).len());
        if trailing && gene.len() > 1 && gene.ends_with(['+', '-']) {
            let (name, sign) = gene.split_at(gene.len() - 1);
            return named(name, sign, end);
        }
        let (sign, name) = gene.split_at(gene.len() - without_sign(gene).len());
        named(name, sign, end)
    })
}
