//! Cuts clean text into letters, in each of the ways that [`Split`] names.

use super::Split;
use super::plain::Plain;
use super::syntax::{is_separator, quoted_length, unquoted};
use std::borrow::Cow;
use unicode_segmentation::UnicodeSegmentation;

/// A token or cell as it is written.
#[derive(Clone, Copy)]
pub struct Item<'t> {
    pub raw: &'t str,
    quoted: bool,
}

impl<'t> Item<'t> {
    pub fn text(self) -> Cow<'t, str> {
        if self.quoted { unquoted(self.raw) } else { self.raw.into() }
    }
}

/// The tokens or cells of a text. Empty cells are included, so that columns stay in place.
#[derive(Clone)]
pub struct Items<'t> {
    pub rest: &'t str,
    /// What ends a cell, besides a line end. For tokens, any separator does.
    delimiter: Option<u8>,
    quoting: bool,
}

impl<'t> Items<'t> {
    pub fn tokens(text: &'t str) -> Self {
        Self { rest: text, delimiter: None, quoting: true }
    }

    pub fn cells(text: &'t str, delimiter: u8) -> Self {
        Self { rest: text, delimiter: Some(delimiter), quoting: true }
    }

    fn ends_item(&self, byte: u8) -> bool {
        self.delimiter.map_or_else(|| is_separator(byte), |end| byte == end || byte == b'\n')
    }
}

impl<'t> Iterator for Items<'t> {
    type Item = Item<'t>;

    fn next(&mut self) -> Option<Item<'t>> {
        let padding = |byte: u8| match self.delimiter {
            Some(end) => byte != end && matches!(byte, b' ' | b'\t'),
            None => is_separator(byte),
        };
        let text = &self.rest[self.rest.bytes().position(|byte| !padding(byte))?..];
        let quoted = quoted_length(text).filter(|_| self.quoting);
        let from = quoted.unwrap_or(0);
        let length = text[from..].bytes().position(|byte| self.ends_item(byte));
        let end = length.map_or(text.len(), |length| from + length);
        self.rest = text.get(end + 1..).unwrap_or("");
        let raw = text[..end].trim_ascii_end();
        Some(Item { raw, quoted: quoted == Some(raw.len()) })
    }
}

/// The strongest of tab, semicolon and comma that stands between two tokens of `text`.
pub fn delimiter(text: &str) -> Option<u8> {
    let text = text.trim_any(" \t\n,;");
    let stands_between = |delimiter: &u8| {
        text.as_bytes().contains(delimiter)
            && Items::tokens(text).any(|token| {
                let after = text[offset(text, token.raw) + token.raw.len()..].bytes();
                after.take_while(|&byte| is_separator(byte)).any(|byte| byte == *delimiter)
            })
    };
    b"\t;,".iter().copied().find(stands_between)
}

/// Where `part`, a slice of `whole`, starts in it.
pub fn offset(whole: &str, part: &str) -> usize {
    part.as_ptr() as usize - whole.as_ptr() as usize
}

/// What a scan meets.
pub enum Piece<'p> {
    Letter(&'p str),
    /// The sign of the gene that follows.
    Sign,
    ChromosomeEnd {
        circular: bool,
    },
}

/// Gives each piece of `text` to `visit`, until that returns false.
pub fn scan(text: &str, split: Split, literal: bool, visit: &mut dyn FnMut(Piece) -> bool) {
    let delimiter = match split {
        Split::Cells => Some(delimiter(text).unwrap_or(b'\n')),
        _ => None,
    };
    if split == Split::Characters && literal {
        characters(text, visit);
        return;
    }
    Items { rest: text, delimiter, quoting: !literal }.all(|item| {
        let text = item.text();
        match split {
            // A space in quotes of its own is meant as a letter.
            Split::Characters if !text.trim_ascii().is_empty() => characters(&text, visit),
            Split::Genes if !item.quoted => gene(&text, visit),
            _ => text.is_empty() || visit(Piece::Letter(&text)),
        }
    });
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

/// Latin, Greek, Cyrillic and Han: two of these side by side are always two graphemes.
pub fn stands_alone(c: char) -> bool {
    matches!(c, ' '..'\u{300}' | '\u{370}'..'\u{483}' | '\u{3400}'..'\u{a000}')
}

/// A token without the marks that end a chromosome, which may touch the last gene.
/// The bracket of `trnL(UAA)` is part of the name.
pub fn without_end(token: &str) -> &str {
    let name = token.trim_end_any("$|@");
    if name.ends_with(')') && !name.contains('(') { name.trim_end_any(")") } else { name }
}

pub fn without_sign(gene: &str) -> &str {
    gene.strip_prefix(['+', '-', '–']).filter(|name| !name.is_empty()).unwrap_or(gene)
}

fn gene(token: &str, visit: &mut dyn FnMut(Piece) -> bool) -> bool {
    // No name holds a `$`, so it needs no space on either side.
    token.split_inclusive('$').all(|token| {
        let signed = without_end(token);
        let (name, end) = (without_sign(signed), &token[signed.len()..]);
        (name.len() == signed.len() || visit(Piece::Sign))
            && (name.is_empty() || visit(Piece::Letter(name)))
            && (end.is_empty()
                || visit(Piece::ChromosomeEnd { circular: end.contains(['@', ')']) }))
    })
}
