//! Quotes, brackets and labels, as they open a piece of clean text.

use super::clean::{Changes, clean};
use std::borrow::Cow;
use std::fmt::Write;

const BRACKETS: [(char, char); 6] =
    [('(', ')'), ('[', ']'), ('{', '}'), ('⟨', '⟩'), ('〈', '〉'), ('<', '>')];

/// The longest label, in bytes.
pub const LONGEST_LABEL: usize = 60;

/// What separates tokens.
pub fn is_separator(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\n' | b',' | b';')
}

/// The length, with both quotes, of the quoted text that `text` starts with. It must end a word.
/// A quote inside is doubled, as in CSV, or follows a backslash, as in code.
pub fn quoted_length(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let quote = *bytes.first().filter(|byte| matches!(byte, b'"' | b'\''))?;
    let search = |backslashes: bool| {
        let mut at = 1;
        loop {
            match (*bytes.get(at)?, bytes.get(at + 1)) {
                (b'\n', _) => return None,
                (b'\\', _) if backslashes => at += 2,
                (byte, Some(&next)) if byte == quote && next == quote => at += 2,
                (byte, next) if byte == quote => {
                    let ends = |next: &u8| is_separator(*next) || b")]}:.".contains(next);
                    return next.is_none_or(ends).then_some(at + 1);
                }
                _ => at += 1,
            }
        }
    };
    search(true).or_else(|| search(false))
}

/// What stands between the quotes of `quoted`, with its escapes undone.
pub fn unquoted(quoted: &str) -> Cow<'_, str> {
    let (quote, mut rest) = (char::from(quoted.as_bytes()[0]), &quoted[1..quoted.len() - 1]);
    if !rest.contains(['\\', quote]) {
        return rest.into();
    }
    let mut units = Vec::new();
    while let Some(mut c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        let hex = rest.strip_prefix('u').and_then(|digits| digits.get(..4)).filter(|_| c == '\\');
        if let Some(unit) = hex.and_then(|digits| u16::from_str_radix(digits, 16).ok()) {
            units.push(unit);
            rest = &rest[5..];
            continue;
        }
        if c == '\\' && rest.starts_with(['\\', '"', '\'']) || c == quote && rest.starts_with(c) {
            c = char::from(rest.as_bytes()[0]);
            rest = &rest[1..];
        }
        units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
    }
    let text = String::from_utf16_lossy(&units);
    clean(&text, &mut Changes::default()).map_or(quoted.into(), |text| text.into_owned().into())
}

/// Appends `letter` as a JSON string, which [`unquoted`] reads back.
pub fn quote(letter: &str, text: &mut String) {
    text.push('"');
    for c in letter.chars() {
        match c {
            '"' | '\\' => text.extend(['\\', c]),
            c if c.is_control() => _ = write!(text, "\\u{:04x}", u32::from(c)),
            c => text.push(c),
        }
    }
    text.push('"');
}

/// Whether a quote at `at` could open quoted text, unlike an apostrophe or a prime.
pub fn starts_word(text: &str, at: usize) -> bool {
    let before = text.as_bytes()[..at].last();
    before.is_none_or(|byte| is_separator(*byte) || b"([{=:".contains(byte))
}

pub fn closing_bracket(open: char) -> Option<char> {
    BRACKETS.iter().find(|pair| pair.0 == open).map(|pair| pair.1)
}

/// The length of the bracketed text that `text` starts with, if the bracket is ever closed.
pub fn bracketed_length(text: &str) -> Option<usize> {
    let open = text.chars().next()?;
    let close = closing_bracket(open)?;
    let (mut at, mut depth) = (0, 0);
    while let Some(c) = text[at..].chars().next() {
        let quoted = (matches!(c, '"' | '\'') && starts_word(text, at)).then(|| &text[at..]);
        at += quoted.and_then(quoted_length).unwrap_or(c.len_utf8());
        depth += i32::from(c == open) - i32::from(c == close);
        if depth == 0 {
            return Some(at);
        }
    }
    None
}

/// A name and its sign before a string: `A =`, `String B:`, `"a":`, `x <-`.
pub struct Label<'t> {
    pub name: &'t str,
    pub rest: &'t str,
    /// Whether a space, quote or bracket sets it off. `ab:c` may well be four letters.
    pub clear: bool,
}

pub fn label(text: &str) -> Option<Label<'_>> {
    let start = &text.as_bytes()[..text.len().min(LONGEST_LABEL)];
    let at = start.iter().position(|byte| b"=:\n".contains(byte));
    let arrow = start.windows(4).position(|window| window == b" <- ");
    let at = arrow.filter(|&arrow| at.is_none_or(|at| arrow < at)).or(at)?;
    let (name, after) = text.split_at(at);
    let rest = [":=", " <- ", "=", ":"].iter().find_map(|sign| after.strip_prefix(sign))?;
    let mut bare = name.trim_ascii();
    let quoted = quoted_length(bare) == Some(bare.len());
    if quoted {
        bare = &bare[1..bare.len() - 1];
    }
    let fits_name = |c: char| c.is_alphanumeric() || " _'′-.#^*&{}[]()<>".contains(c);
    if !bare.starts_with(char::is_alphabetic) || !bare.chars().all(fits_name) {
        return None;
    }
    let opens = |c| matches!(c, ' ' | '\t' | '\n' | '"' | '\'') || closing_bracket(c).is_some();
    let clear =
        quoted || rest.is_empty() || rest.starts_with(opens) || at + 4 == text.len() - rest.len();
    Some(Label { name: bare, rest: rest.trim_start_matches([' ', '\t', '\n']), clear })
}
