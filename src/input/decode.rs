//! Bytes to text.

use super::{Encoding, MAX_BYTES, ReadError};
use std::borrow::Cow;

/// How some files begin that people open by mistake.
const SIGNATURES: [(&[u8], &str); 9] = [
    (b"PK\x03\x04", "a spreadsheet, document or zip archive"),
    (b"\xd0\xcf\x11\xe0", "an Office document"),
    (b"\x1f\x8b", "a gzip archive"),
    (b"\xfd7zXZ", "an xz archive"),
    (b"%PDF-", "a PDF"),
    (b"{\\rtf", "an RTF document"),
    (b"\x89PNG", "an image"),
    (b"\xff\xd8\xff", "an image"),
    (b"\x7fELF", "a program"),
];
const BINARY: ReadError = ReadError::NotText("a binary file");

/// What Windows-1252 has at 0x80 to 0x9f. Elsewhere it agrees with Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The text of a file. An encoding that had to be guessed gets a notice.
pub fn decode<'b>(
    bytes: &'b [u8],
    encoding: Encoding,
    notices: &mut Vec<String>,
) -> Result<Cow<'b, str>, ReadError> {
    if bytes.len() > MAX_BYTES {
        return Err(ReadError::TooManyBytes);
    }
    if let Some((_, kind)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(ReadError::NotText(kind));
    }
    let text = match (encoding, bytes) {
        (Encoding::Auto, [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..]) => {
            return Err(ReadError::NotText("a UTF-32 file"));
        }
        (Encoding::Utf8, _) | (Encoding::Auto, [0xef, 0xbb, 0xbf, ..]) => utf8(bytes)?.into(),
        (Encoding::Utf16Le, _) | (Encoding::Auto, [0xff, 0xfe, ..]) => utf16(bytes, false)?.into(),
        (Encoding::Utf16Be, _) | (Encoding::Auto, [0xfe, 0xff, ..]) => utf16(bytes, true)?.into(),
        (Encoding::Windows1252, _) => windows_1252(bytes).into(),
        (Encoding::Auto, _) => guess(bytes, notices)?,
    };
    if controls(&text) > 2 + text.len() / 16 {
        return Err(BINARY);
    }
    Ok(text)
}

fn guess<'b>(bytes: &'b [u8], notices: &mut Vec<String>) -> Result<Cow<'b, str>, ReadError> {
    if let Some(text) = unmarked_utf16(bytes) {
        notices.push("The file has no byte-order mark, and was read as UTF-16.".into());
        return Ok(text.into());
    }
    let damage = match utf8(bytes) {
        Ok(text) => return Ok(text.into()),
        Err(damage) => damage,
    };
    let text = windows_1252(bytes);
    if controls(&text) > 0 {
        return Err(BINARY);
    }
    // Legacy text seldom forms UTF-8 sequences by chance, so as many good as bad ones mean damage.
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    if good >= bad {
        return Err(damage);
    }
    notices.push("The file is not UTF-8, and was read as Windows-1252.".into());
    Ok(text.into())
}

/// UTF-16 shows by its zero bytes: every line end and every ASCII character has one.
fn unmarked_utf16(bytes: &[u8]) -> Option<String> {
    if bytes.len() % 2 == 1 || !bytes.contains(&0) {
        return None;
    }
    let evidence = |big_endian| {
        let count = |test: fn(u16) -> bool| units(bytes, big_endian).filter(|&u| test(u)).count();
        let (ends, ascii) = (count(|u| u == 10 || u == 13), count(|u| u < 128));
        // In 8-bit text with a stray zero, nearly all line ends would be halves of other units.
        let halves = bytes.iter().filter(|&&byte| byte == 10 || byte == 13).count() - ends;
        let wide = bytes.iter().any(|&byte| byte >= 128 || byte < 9 && byte > 0);
        (4 * ascii > bytes.len() || ends > 0 && (wide || halves == 0)).then_some((ends, ascii))
    };
    let (little, big) = (evidence(false), evidence(true));
    little.or(big)?;
    utf16(bytes, big > little).ok().filter(|text| controls(text) == 0)
}

/// Counts the control characters that text doesn't use.
fn controls(text: &str) -> usize {
    text.bytes().filter(|byte| matches!(byte, 0..=8 | 14..=25 | 28..=31)).count()
}

fn damaged(encoding: &'static str, before: &[u8]) -> ReadError {
    let count = |end| before.iter().filter(|&&byte| byte == end).count();
    ReadError::Damaged { encoding, line: 1 + count(b'\n').max(count(b'\r')) }
}

fn utf8(bytes: &[u8]) -> Result<&str, ReadError> {
    let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
    str::from_utf8(bytes).map_err(|error| damaged("UTF-8", &bytes[..error.valid_up_to()]))
}

fn units(bytes: &[u8], big_endian: bool) -> impl Iterator<Item = u16> {
    let (high, low) = if big_endian { (0, 1) } else { (1, 0) };
    bytes.chunks_exact(2).map(move |pair| u16::from_be_bytes([pair[high], pair[low]]))
}

fn utf16(bytes: &[u8], big_endian: bool) -> Result<String, ReadError> {
    let mut text = String::with_capacity(bytes.len() / 2);
    for c in char::decode_utf16(units(bytes, big_endian).skip_while(|&unit| unit == 0xfeff)) {
        text.push(c.map_err(|_| damaged("UTF-16", text.as_bytes()))?);
    }
    // A shell's `echo >>` leaves a line end of one byte.
    if bytes.len() % 2 == 1 && !bytes.ends_with(b"\n") {
        return Err(damaged("UTF-16", text.as_bytes()));
    }
    Ok(text)
}

fn windows_1252(bytes: &[u8]) -> String {
    let decode = |&byte: &u8| match byte {
        0x80..0xa0 => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(decode).collect()
}
