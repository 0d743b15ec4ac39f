//! Guesses the encoding of text that is not UTF-8.

use crate::input::options::ReadOptions;
use crate::input::reading::Alternative;
use crate::input::words::shortened;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use rustc_hash::FxHashSet;

/// The detector gives its best guess for a region, named by a top-level domain.
const REGIONS: [&str; 9] = ["cn", "jp", "kr", "tw", "ru", "gr", "cz", "fr", "tr"];
/// With fewer bytes beyond ASCII, a guess is often wrong.
const ENOUGH: usize = 80;
/// The most bytes that a guess looks at.
const SAMPLE: usize = 1 << 16;

/// ISO-2022-JP is valid UTF-8 too, and shows by its escapes.
pub fn is_utf8(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_ok_and(|text| !text.contains('\u{1b}') || !text.contains("\u{1b}$B"))
}

/// The likeliest encoding, the notice for it and, if it is unsure, the other likely ones.
pub fn guess(
    bytes: &[u8],
    options: &ReadOptions,
) -> (&'static Encoding, Option<String>, Vec<Alternative>) {
    let first = bytes.iter().position(|&byte| byte >= 128 || byte == 0x1b).unwrap_or(0);
    let from = first.saturating_sub(16);
    let sample = &bytes[from..bytes.len().min(from + SAMPLE)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Allow);
    detector.feed(sample, from + sample.len() == bytes.len());
    let ask = |region: Option<&str>| detector.guess(region.map(str::as_bytes), Utf8Detection::Deny);
    let short = sample.iter().filter(|byte| !byte.is_ascii()).count() < ENOUGH;
    let mut likely = vec![ask(None)];
    if short {
        likely.extend(REGIONS.map(|region| ask(Some(region))));
        likely.retain(|encoding| encoding.is_single_byte() || pairs_up(sample, encoding));
        likely.insert(if is_western(sample) { 0 } else { likely.len() }, WINDOWS_1252);
    }
    let best = likely[0];
    // Legacy text seldom forms UTF-8 sequences by chance, so as many good as bad ones mean damage.
    let chunks = || bytes.utf8_chunks();
    let good = chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    let bad = chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    if bad > 0 && good >= bad && (best.is_single_byte() || good > 3 * bad || !pairs_up(bytes, best))
    {
        return (UTF_8, None, Vec::new());
    }
    let mut seen = Vec::new();
    let mut offers = Vec::new();
    for encoding in likely {
        let (text, damaged) = encoding.decode_without_bom_handling(sample);
        if !damaged
            && !seen.contains(&text)
            && let Ok(named) = encoding.name().parse()
        {
            let start = shortened(text.split(['\n', '\r']).find(|x| !x.is_ascii()).unwrap_or(""));
            let options = ReadOptions { encoding: named, ..options.clone() };
            offers.push(Alternative { description: format!("“{start}”"), options });
            seen.push(text);
        }
    }
    // Western text among ASCII letters is by far the usual case, and needs no offers.
    let sure = !short || best == WINDOWS_1252 && is_western(sample) && has_ascii_letters(sample);
    let offers = offers.into_iter().skip(1).take(if sure { 0 } else { 4 }).collect::<Vec<_>>();
    let doubt = if offers.is_empty() { "" } else { "; it is too short to be sure" };
    let name = best.name().replace("windows", "Windows");
    (best, Some(format!("The file is not UTF-8, and was read as {name}{doubt}.")), offers)
}

fn has_ascii_letters(bytes: &[u8]) -> bool {
    bytes
        .split(|&byte| byte == b'\n')
        .any(|line| !line.is_ascii() && line.iter().any(u8::is_ascii_alphabetic))
}

/// Whether Windows-1252 shows only a few Western letters and signs: too few to detect anything by.
fn is_western(bytes: &[u8]) -> bool {
    let text = WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let marks = "€‘’“”„–—…«»\u{a0}";
    let kinds: FxHashSet<char> = text.chars().filter(|c| !c.is_ascii()).collect();
    let letters = kinds.iter().filter(|c| ('À'..='ÿ').contains(*c)).count();
    !kinds.is_empty()
        && kinds.iter().all(|&c| ('À'..='ÿ').contains(&c) || "œŒ".contains(c) || marks.contains(c))
        && letters <= if has_ascii_letters(bytes) { 3 } else { 2 }
}

/// Whether most characters beyond ASCII occur twice, as they do in two permutations. Those of a
/// wrong multi-byte encoding don't, since moving a block regroups its bytes.
fn pairs_up(bytes: &[u8], encoding: &'static Encoding) -> bool {
    let (text, damaged) = encoding.decode_without_bom_handling(bytes);
    let (mut odd, mut all) = (FxHashSet::default(), 0);
    for c in text.chars().filter(|c| !c.is_ascii()) {
        all += 1;
        if !odd.insert(c) {
            odd.remove(&c);
        }
    }
    // A file with one string has nothing to pair up with.
    let lines = text.lines().filter(|line| !line.is_ascii()).count();
    !damaged && (lines < 2 || 3 * odd.len() <= all)
}
