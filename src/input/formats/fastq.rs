//! FASTQ: `@name`, the bases, a line that starts with `+`, and a quality for each base.

use super::fasta;
use crate::input::error::malformed;
use crate::input::limits::MAX_RECORDS;
use crate::input::records::record::{Found, Record, Records};
use crate::input::words::counted;

pub fn records(text: &str) -> Option<Found<'_>> {
    let mut lines = text.lines().map(str::trim_ascii).filter(|line| !line.is_empty()).peekable();
    let is_bases = |line: &&str| line.bytes().all(fasta::is_residue);
    let mut ahead = lines.clone();
    // An empty read leaves a blank line.
    let is_empty = text.trim_ascii_start().lines().nth(1)?.trim_ascii().is_empty();
    let opens = ahead.next()?.starts_with('@') && (is_empty || is_bases(&ahead.next()?));
    if !opens || !ahead.find(|line| !is_bases(line))?.starts_with('+') {
        return None;
    }
    let (mut found, mut empty) = (Records::certain(Vec::new()), 0);
    while let Some(header) = lines.next().filter(|_| found.all.len() <= MAX_RECORDS) {
        let bases: String = std::iter::from_fn(|| lines.next_if(is_bases)).collect();
        if !header.starts_with('@') || lines.next_if(|line| line.starts_with('+')).is_none() {
            let problem = "should start a FASTQ record: “@name”, the bases, “+” and the qualities";
            return Some(Err(malformed(text, header, problem)));
        }
        // Qualities may be wrapped, and may start with any mark, so only their number ends them.
        let mut qualities = 0;
        while let Some(line) = lines.next_if(|_| qualities < bases.len()) {
            qualities += line.len();
        }
        if qualities != bases.len() {
            let problem =
                "starts a FASTQ record without one quality for each base; is it cut short?";
            return Some(Err(malformed(text, header, problem)));
        }
        let (name, circular) = (header[1..].trim_ascii(), fasta::is_circular(header));
        empty += usize::from(bases.is_empty());
        found.all.extend((!bases.is_empty()).then(|| Record::sequence(name, circular, bases)));
    }
    found.notices.extend((empty > 0).then(|| format!("Skipped {}.", counted(empty, "empty read"))));
    Some(Ok(found))
}
