//! One spelling for text that looks the same: normalized, with nothing invisible in it.
//!
//! In clean text every line end is `\n`, and the only other white space is the space and the tab.

use crate::input::bytes::{count, count_pairs};
use crate::input::error::ReadError;
use crate::input::limits::{MAX_BYTES, MOST_LINES};
use crate::input::reading::Alternative;
use crate::input::words::counted;
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use unicode_segmentation::UnicodeSegmentation;

const JOINER: char = '\u{200d}';
/// Asks for a character's emoji form. It is kept for display, and ignored in comparisons.
pub const EMOJI_STYLE: char = '\u{fe0f}';

/// A text as it came and as it is cleaned. Only formats with their own quoting read the first.
pub struct Text<'t> {
    pub raw: Cow<'t, str>,
    cleaned: Option<String>,
    pub changes: Changes,
    /// What decoding had to guess, and its other guesses.
    pub notice: Option<String>,
    pub offers: Vec<Alternative>,
}

impl<'t> Text<'t> {
    pub fn new(raw: Cow<'t, str>) -> Result<Self, ReadError> {
        let mut changes = Changes::default();
        let cleaned = match clean(&raw, &mut changes)? {
            Cow::Owned(cleaned) => Some(cleaned),
            Cow::Borrowed(_) => None,
        };
        let text = cleaned.as_deref().unwrap_or(&raw);
        let starts_filled = |x, y| (x == b'\n') & (y > b' ') & (y != b'#');
        if text.len() > 2 * MOST_LINES && count_pairs(text, starts_filled) > MOST_LINES {
            return Err(ReadError::TooManyLetters);
        }
        Ok(Self { raw, cleaned, changes, notice: None, offers: Vec::new() })
    }

    pub fn clean(&self) -> &str {
        self.cleaned.as_deref().unwrap_or(&self.raw)
    }

    pub fn is_blank(&self) -> bool {
        self.clean().trim_ascii_start().is_empty()
    }
}

/// What cleaning changed.
#[derive(Clone, Copy, Default)]
pub struct Changes {
    invisible: usize,
    styled: usize,
}

impl Changes {
    pub fn plus(self, other: Self) -> Self {
        Self { invisible: self.invisible + other.invisible, styled: self.styled + other.styled }
    }

    pub fn report(&self, notices: &mut Vec<String>) {
        if self.invisible > 0 {
            notices.push(format!("Dropped {}.", counted(self.invisible, "invisible character")));
        }
        if self.styled > 0 {
            let styled = counted(self.styled, "styled character");
            notices.push(format!("Read {styled} (math italics, ligatures, wide forms) as plain."));
        }
    }
}

/// Takes linear time, and copies nothing if `text` is plain ASCII.
pub fn clean<'t>(text: &'t str, changes: &mut Changes) -> Result<Cow<'t, str>, ReadError> {
    if text.len() > MAX_BYTES {
        return Err(ReadError::TooManyBytes);
    }
    if count(text.as_bytes(), |x| (b' '..=b'~').contains(&x) | (x == b'\t') | (x == b'\n'))
        == text.len()
    {
        return Ok(text.into());
    }
    let mut out = String::with_capacity(text.len());
    let mut plain: FxHashMap<u32, String> = FxHashMap::default();
    let mut chars = text.trim_start_matches('\u{feff}').chars();
    while let Some(c) = chars.next() {
        let rest = chars.as_str();
        match c {
            ' '..='~' | '\t' | '\n' => out.push(c),
            '\r' if rest.starts_with('\n') => {}
            '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => out.push('\n'),
            '‘' | '’' | '‚' | '‛' => out.push('\''),
            '“' | '”' | '„' | '‟' => out.push('"'),
            '−' | '‐' | '‑' => out.push('-'),
            '、' => out.push(','),
            '\u{1b}' => {
                chars = after_colour_code(rest).chars();
                changes.invisible += 1;
            }
            c if c.is_whitespace() => out.push(' '),
            c if is_invisible(c) && !belongs_to_emoji(&out, c, rest) => changes.invisible += 1,
            c if is_styled(c) => {
                let form = plain.entry(c.into()).or_insert_with(|| plain_form(c));
                changes.styled += usize::from(!form.starts_with(c));
                out.push_str(form);
            }
            c => out.push(c),
        }
    }
    let out = normalized(out, "NFC");
    if out.len() > MAX_BYTES { Err(ReadError::TooManyBytes) } else { Ok(out.into()) }
}

/// Terminals colour text with sequences like `ESC [ 1 ; 32 m`.
fn after_colour_code(text: &str) -> &str {
    let parameters = |c: char| c.is_ascii_digit() || c == ';';
    let code = text.strip_prefix('[').map(|rest| rest.trim_start_matches(parameters));
    code.and_then(|rest| rest.strip_prefix(['m', 'K'])).unwrap_or(text)
}

/// Controls, and Unicode's default-ignorable code points.
fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(u32::from(c),
            0xad | 0x34f | 0x61c | 0x115f | 0x1160 | 0x17b4 | 0x17b5 | 0x180b..=0x180f
            | 0x200b..=0x200f | 0x202a..=0x202e | 0x2060..=0x206f | 0x3164 | 0xfe00..=0xfe0f
            | 0xfeff | 0xffa0 | 0xfff0..=0xfffc | 0x1bca0..=0x1bca3 | 0x1d173..=0x1d17a
            | 0xe0000..=0xe0fff)
}

/// The blocks that hold emoji.
fn is_picture(c: char) -> bool {
    matches!(u32::from(c),
        0xa9 | 0xae | 0x203c | 0x2049 | 0x2122 | 0x2139 | 0x2190..=0x2bff | 0x3030 | 0x303d
        | 0x3297 | 0x3299 | 0x1f000..=0x1faff)
}

/// Whether the invisible `c` shapes an emoji: a joined family, a keycap, a region's flag.
fn belongs_to_emoji(before: &str, c: char, after: &str) -> bool {
    let is_tag = |c| matches!(c, '\u{e0020}'..='\u{e007e}');
    match c {
        JOINER => {
            before.trim_end_matches(EMOJI_STYLE).ends_with(is_picture)
                && after.starts_with(is_picture)
        }
        EMOJI_STYLE => before.ends_with(is_picture) || after.starts_with('\u{20e3}'),
        '\u{e0020}'..='\u{e007f}' => before.ends_with(|c| c == '🏴' || is_tag(c)),
        _ => false,
    }
}

/// Characters that are only a typeface's form of another. Superscripts, fractions, circled
/// digits and the like are not among them: they mean something else than their plain forms.
fn is_styled(c: char) -> bool {
    matches!(u32::from(c),
        0xb5 | 0x3d0 | 0x3d1 | 0x3d5 | 0x3d6 | 0x3f0 | 0x3f1 | 0x3f4 | 0x3f5 // variant Greek
        | 0x2102 | 0x210a..=0x210e | 0x2110..=0x2113 | 0x2115 | 0x2119..=0x211d | 0x2124 | 0x2128
        | 0x212c..=0x2134 | 0x2145..=0x2149 | 0x1d400..=0x1d7ff // mathematical alphabets
        | 0x2e80..=0x2fd5 // radicals, which PDFs give for Han characters
        | 0xfb00..=0xfdef | 0xfe70..=0xfefc // ligatures and presentation forms
        | 0xff01..=0xff9f | 0xffe0..=0xffe6) // wide and narrow forms
}

fn plain_form(c: char) -> String {
    let mut form = String::new();
    normalize(c.encode_utf8(&mut [0; 4]), "NFKC", &mut form);
    if form.contains(' ') { c.into() } else { form }
}

/// Latin, Greek and Cyrillic letters without their accents and strokes.
pub fn without_accents(text: &str) -> String {
    let bare = |c| match "øØłŁđĐ".chars().position(|stroked| stroked == c) {
        Some(at) => Some(char::from(b"oOlLdD"[at])),
        None => (!matches!(c, '\u{300}'..='\u{36f}')).then_some(c),
    };
    normalized(normalized(text.into(), "NFD").chars().filter_map(bare).collect(), "NFC")
}

/// Goes piece by piece, because sorting an endless run of accents can take quadratic time.
fn normalized(text: String, form: &str) -> String {
    if text.is_ascii() {
        return text;
    }
    let mut out = String::with_capacity(text.len());
    let mut rest = &text[..];
    while !rest.is_empty() {
        let mut end = rest.len();
        if let Some(most) = (1024..rest.len()).find(|&at| rest.is_char_boundary(at)) {
            let last = rest[..most].grapheme_indices(true).next_back();
            end = last.map(|(start, _)| start).filter(|&start| start > 0).unwrap_or(most);
        }
        let piece;
        (piece, rest) = rest.split_at(end);
        if piece.is_ascii() {
            out.push_str(piece);
        } else {
            normalize(piece, form, &mut out);
        }
    }
    out
}

/// Appends `text` in a normal form.
#[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
fn normalize(text: &str, form: &str, out: &mut String) {
    use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};
    match form {
        "NFKC" => out.extend(text.nfkc()),
        "NFD" => out.extend(text.nfd()),
        _ if is_nfc_quick(text.chars()) == IsNormalized::Yes => out.push_str(text),
        _ => out.extend(text.nfc()),
    }
}

/// The same from JavaScript's own tables, which spares the download a copy of them.
#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
fn normalize(text: &str, form: &str, out: &mut String) {
    out.push_str(&String::from(js_sys::JsString::from(text).normalize(form)));
}
