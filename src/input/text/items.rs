//! The tokens and cells of a text, and the marks that a gene may carry.

use super::syntax::{is_separator, quoted_length, unquoted};
use crate::input::bytes::{has_any, offset};
use std::borrow::Cow;

/// A token or cell as it is written.
#[derive(Clone, Copy)]
pub struct Item<'t> {
    pub raw: &'t str,
    pub quoted: bool,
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
    pub delimiter: Option<u8>,
    pub quoting: bool,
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
        // A gene's sign stands before its quotes.
        let sign = usize::from(matches!(text.as_bytes(), [b'+' | b'-', b'"', ..]));
        let quoted = self.quoting.then(|| quoted_length(&text[sign..])).flatten();
        let from = quoted.map_or(0, |length| sign + length);
        let length = text[from..].bytes().position(|byte| self.ends_item(byte));
        let end = length.map_or(text.len(), |length| from + length);
        self.rest = text.get(end + 1..).unwrap_or("");
        let raw = text[..end].trim_ascii_end();
        Some(Item { raw, quoted: quoted == Some(raw.len()) })
    }
}

/// The strongest of tab, semicolon and comma that stands between two tokens of `text`.
pub fn delimiter(text: &str) -> Option<u8> {
    let text = text.trim_matches([' ', '\t', '\n', ',', ';']);
    let stands_between = |delimiter: &u8| {
        has_any(text, &[*delimiter])
            && Items::tokens(text).any(|token| {
                let after = text[offset(text, token.raw) + token.raw.len()..].bytes();
                after.take_while(|&byte| is_separator(byte)).any(|byte| byte == *delimiter)
            })
    };
    b"\t;,".iter().copied().find(stands_between)
}

/// A token without the marks that end a chromosome, which may touch the last gene.
/// The bracket of `trnL(UAA)` is part of the name.
pub fn without_end(token: &str) -> &str {
    let name = token.trim_end_matches(['$', '|', '@']);
    if name.ends_with(')') && !name.contains('(') { name.trim_end_matches(')') } else { name }
}

pub fn without_sign(gene: &str) -> &str {
    gene.strip_prefix(['+', '-', '–']).filter(|name| !name.is_empty()).unwrap_or(gene)
}
