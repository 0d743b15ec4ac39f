//! Searching clean text for ASCII marks.
//!
//! The standard library's patterns do the same, but are expanded at every use, which the page's
//! download pays for.

pub trait Plain {
    fn trimmed(&self) -> &str;
    fn trim_start_any(&self, marks: &str) -> &str;
    fn trim_end_any(&self, marks: &str) -> &str;
    fn trim_any(&self, marks: &str) -> &str;
    fn has_any(&self, marks: &str) -> bool;
    fn starts_any(&self, marks: &str) -> bool;
    fn ends_any(&self, marks: &str) -> bool;
    /// What follows the last of `marks`; all of the text if it has none.
    fn after_last(&self, marks: &str) -> &str;
    /// The text before and after the first `mark`.
    fn cut(&self, mark: &str) -> Option<(&str, &str)>;
    fn each_line(&self) -> Lines<'_>;
}

/// Where `part`, a slice of `whole`, starts in it.
pub fn offset(whole: &str, part: &str) -> usize {
    part.as_ptr() as usize - whole.as_ptr() as usize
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

/// Where `mark` first is. Vectors skip the chunks without it.
#[inline(never)]
pub fn find(text: &str, mark: u8) -> Option<usize> {
    let lacks = |chunk: &&[u8; 64]| chunk.iter().fold(0, |any, &x| any | u8::from(x == mark)) == 0;
    let from = 64 * text.as_bytes().as_chunks().0.iter().take_while(lacks).count();
    Some(from + text.as_bytes()[from..].iter().position(|&byte| byte == mark)?)
}

fn among(marks: &str, byte: u8) -> bool {
    marks.bytes().any(|mark| mark == byte)
}

impl Plain for str {
    #[inline(never)]
    fn trimmed(&self) -> &str {
        self.trim_ascii()
    }

    #[inline(never)]
    fn trim_start_any(&self, marks: &str) -> &str {
        &self[self.bytes().take_while(|&byte| among(marks, byte)).count()..]
    }

    #[inline(never)]
    fn trim_end_any(&self, marks: &str) -> &str {
        &self[..self.bytes().rposition(|byte| !among(marks, byte)).map_or(0, |last| last + 1)]
    }

    fn trim_any(&self, marks: &str) -> &str {
        self.trim_start_any(marks).trim_end_any(marks)
    }

    #[inline(never)]
    fn has_any(&self, marks: &str) -> bool {
        marks.bytes().any(|mark| find(self, mark).is_some())
    }

    #[inline(never)]
    fn starts_any(&self, marks: &str) -> bool {
        self.bytes().next().is_some_and(|byte| among(marks, byte))
    }

    #[inline(never)]
    fn ends_any(&self, marks: &str) -> bool {
        self.bytes().next_back().is_some_and(|byte| among(marks, byte))
    }

    #[inline(never)]
    fn after_last(&self, marks: &str) -> &str {
        &self[self.bytes().rposition(|byte| among(marks, byte)).map_or(0, |last| last + 1)..]
    }

    #[inline(never)]
    fn cut(&self, mark: &str) -> Option<(&str, &str)> {
        let mark = mark.as_bytes();
        let at = self.as_bytes().windows(mark.len()).position(|x| x[0] == mark[0] && x == mark)?;
        Some((&self[..at], &self[at + mark.len()..]))
    }

    fn each_line(&self) -> Lines<'_> {
        Lines(self)
    }
}

#[derive(Clone)]
pub struct Lines<'t>(&'t str);

impl<'t> Iterator for Lines<'t> {
    type Item = &'t str;

    #[inline(never)]
    fn next(&mut self) -> Option<&'t str> {
        let all = Some(self.0).filter(|all| !all.is_empty())?;
        let end = find(all, b'\n').unwrap_or(all.len());
        self.0 = all.get(end + 1..).unwrap_or("");
        Some(&all[..end])
    }
}
