//! The usual benchmark for minimum common string partition: a line `FILE: name`, lines of one
//! number each (the length, the alphabet's size, known values), and then both strings.

use crate::input::bytes::has_any;
use crate::input::records::record::{Record, Records};
use crate::input::words::{counted, shortened};

const MOST_HEADERS: usize = 12;

pub fn records(text: &str) -> Option<Records<'_>> {
    let filled = text.lines().map(str::trim_ascii).filter(|line| !line.is_empty());
    let lines: Vec<&str> = filled.take(MOST_HEADERS + 3).collect();
    let named = lines.first()?.starts_with("FILE:");
    let (header, a, b) = match lines[..] {
        _ if lines.len() > MOST_HEADERS + 2 => return None,
        [ref header @ .., last] if has_any(last, b" \t") => {
            let (a, b) = last.split_once([' ', '\t'])?;
            (header, a, b.trim_ascii())
        }
        [ref header @ .., a, b] => (header, a, b),
        _ => return None,
    };
    let numbers = header.get(usize::from(named)..)?;
    let is_number = |line: &&str| {
        line.len() < 16
            && line.trim_start_matches(|c| matches!(c, '0'..='9' | '.' | 'e' | '-')).is_empty()
    };
    if header.is_empty()
        || !numbers.iter().all(is_number)
        || has_any(a, b" \t")
        || has_any(b, b" \t")
    {
        return None;
    }
    // Without its first line, the format shows by the length that it gives.
    let length = a.chars().count();
    if !named && (length < 6 || !numbers.contains(&&*length.to_string())) {
        return None;
    }
    let mut found = Records::certain(vec![Record::unnamed(a), Record::unnamed(b)]);
    let (lines, first) = (counted(header.len(), "line"), shortened(header[0]));
    found.notices.push(format!("Skipped a benchmark's header of {lines}, from “{first}”."));
    Some(found)
}
