//! Searching and counting in long text, a vector of bytes at a time.

/// Where `part`, a slice of `whole`, starts in it.
pub fn offset(whole: &str, part: &str) -> usize {
    part.as_ptr() as usize - whole.as_ptr() as usize
}

/// Whether `text` has one of the ASCII `marks`. On long text, a search for each mark is many times
/// faster than one search for a set of characters.
pub fn has_any(text: &str, marks: &[u8]) -> bool {
    marks.iter().any(|&mark| memchr::memchr(mark, text.as_bytes()).is_some())
}

/// What follows the last of the ASCII `marks`; all of the text if it has none.
pub fn after_last<'t>(text: &'t str, marks: &[u8]) -> &'t str {
    &text[text.bytes().rposition(|byte| marks.contains(&byte)).map_or(0, |last| last + 1)..]
}

/// How many bytes pass `test`. Counting a byte's worth at a time lets the compiler use vectors.
pub fn count(bytes: &[u8], test: impl Fn(u8) -> bool) -> usize {
    let of_chunk = |chunk: &[u8]| chunk.iter().fold(0u8, |sum, &byte| sum + u8::from(test(byte)));
    bytes.chunks(128).map(|chunk| usize::from(of_chunk(chunk))).sum()
}

/// The same for bytes that follow each other.
pub fn count_pairs(text: &str, test: impl Fn(u8, u8) -> bool) -> usize {
    let chunks =
        text.as_bytes().chunks(128).zip(text.as_bytes().get(1..).unwrap_or(&[]).chunks(128));
    let add = |sum: u8, (&x, &y): (&u8, &u8)| sum + u8::from(test(x, y));
    chunks.map(|(xs, ys)| usize::from(xs.iter().zip(ys).fold(0, add))).sum()
}
