//! Bytes to text: unpacked, and decoded.

mod legacy;

use super::bytes::count;
use super::error::ReadError;
use super::limits::MAX_BYTES;
use super::options::ReadOptions;
use super::text::clean::Text;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use flate2::bufread::MultiGzDecoder;
use std::borrow::Cow;
use std::io::Read;

/// How some files begin that people open by mistake.
const SIGNATURES: &[(&[u8], &str)] = &[
    (b"PK\x03\x04", "a spreadsheet, document or zip archive"),
    (b"\xd0\xcf\x11\xe0", "an Office document"),
    (GZIP, "a gzip archive within another"),
    (b"BZh91AY", "a bzip2 archive"),
    (b"\x28\xb5\x2f\xfd", "a Zstandard archive"),
    (b"7z\xbc\xaf", "a 7z archive"),
    (b"BAM\x01", "a BAM file"),
    (b"\xff\xfe\0\0", "a UTF-32 file"),
    (b"\0\0\xfe\xff", "a UTF-32 file"),
    (b"\xfd7zXZ", "an xz archive"),
    (b"%PDF-", "a PDF"),
    (b"{\\rtf", "an RTF document"),
    (b"\x89PNG", "an image"),
    (b"\xff\xd8\xff", "an image"),
    (b"\x7fELF", "a program"),
];
const GZIP: &[u8] = b"\x1f\x8b";
const BINARY: ReadError = ReadError::NotText("a binary file");

/// The text of a file. An encoding that had to be guessed gets a notice.
pub fn decode<'b>(bytes: &'b [u8], options: &ReadOptions) -> Result<Text<'b>, ReadError> {
    let bytes = if bytes.starts_with(GZIP) { unpacked(bytes)?.into() } else { Cow::from(bytes) };
    if bytes.len() > MAX_BYTES {
        return Err(ReadError::TooManyBytes);
    }
    if let Some((_, kind)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(ReadError::NotText(kind));
    }
    if bytes.get(257..263).is_some_and(|mark| mark.starts_with(b"ustar")) && bytes.contains(&0) {
        return Err(ReadError::NotText("a tar archive"));
    }
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    let (mut notice, mut offers) = (None, Vec::new());
    let encoding = if let Some(named) = options.encoding.decoder().or(marked) {
        named
    } else if let Some(utf16) = unmarked_utf16(&bytes) {
        notice = Some("The file has no byte-order mark, and was read as UTF-16.".into());
        utf16
    } else if legacy::is_utf8(&bytes) {
        UTF_8
    } else if controls(&bytes) > 0 {
        return Err(BINARY);
    } else {
        let guess;
        (guess, notice, offers) = legacy::guess(&bytes, options);
        guess
    };
    let text = match bytes {
        Cow::Borrowed(bytes) => decoded(bytes, encoding)?,
        Cow::Owned(bytes) => decoded(&bytes, encoding)?.into_owned().into(),
    };
    if controls(text.as_bytes()) > 2 + text.len() / 16 {
        return Err(BINARY);
    }
    let mut text = Text::new(text)?;
    (text.notice, text.offers) = (notice, offers);
    Ok(text)
}

/// Stops one byte past the limit, however much more the archive holds.
fn unpacked(archive: &[u8]) -> Result<Vec<u8>, ReadError> {
    let mut bytes = Vec::new();
    match MultiGzDecoder::new(archive).take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes) {
        _ if archive.len() > MAX_BYTES => Err(ReadError::TooManyBytes),
        Ok(_) => Ok(bytes),
        Err(_) => Err(ReadError::DamagedArchive),
    }
}

fn decoded<'b>(bytes: &'b [u8], encoding: &'static Encoding) -> Result<Cow<'b, str>, ReadError> {
    let utf16 = [UTF_16LE, UTF_16BE].contains(&encoding);
    // A shell's `echo >>` leaves a line end of one byte.
    let whole = bytes.strip_suffix(b"\n").filter(|whole| utf16 && whole.len() % 2 == 0);
    let (text, damaged) = encoding.decode_with_bom_removal(whole.unwrap_or(bytes));
    if !damaged {
        return Ok(text);
    }
    let before = text.split('\u{fffd}').next().unwrap_or("");
    let line = 1 + before.matches('\n').count().max(before.matches('\r').count());
    Err(ReadError::Damaged { encoding: if utf16 { "UTF-16" } else { encoding.name() }, line })
}

/// UTF-16 shows by its zero bytes: every line end and every ASCII character has one.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    if bytes.len() % 2 == 1 || !bytes.contains(&0) {
        return None;
    }
    let evidence = |unit: fn([u8; 2]) -> u16| {
        let units = || bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
        let count = |test: fn(u16) -> bool| units().filter(|&u| test(u)).count();
        let (ends, ascii) = (count(|u| u == 10 || u == 13), count(|u| u < 128));
        // In 8-bit text with a stray zero, nearly all line ends would be halves of other units.
        let halves = bytes.iter().filter(|&&byte| byte == 10 || byte == 13).count() - ends;
        let wide = bytes.iter().any(|&byte| byte >= 128 || byte < 9 && byte > 0);
        (4 * ascii > bytes.len() || ends > 0 && (wide || halves == 0)).then_some((ends, ascii))
    };
    let (little, big) = (evidence(u16::from_le_bytes), evidence(u16::from_be_bytes));
    little.or(big)?;
    let encoding = if big > little { UTF_16BE } else { UTF_16LE };
    decoded(bytes, encoding).is_ok_and(|text| controls(text.as_bytes()) == 0).then_some(encoding)
}

/// Counts the control characters that text doesn't use.
fn controls(text: &[u8]) -> usize {
    count(text, |byte| (byte <= 8) | (14..=25).contains(&byte) | (28..=31).contains(&byte))
}
