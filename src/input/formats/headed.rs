//! Records that each start with a line `>name`, as FASTA, GRIMM and UniMoG have them.

use super::{fasta, gene_order};
use crate::input::bytes::{has_any, offset};
use crate::input::error::{ReadError, malformed};
use crate::input::limits::MAX_RECORDS;
use crate::input::records::body::{Body, Part};
use crate::input::records::record::{Record, Records};
use crate::input::records::written::SHAPELESS;
use crate::input::text::remarks::{is_furniture, uncommented};
use crate::input::words::{counted, skipped};

/// Each header's name, the lines under it, and both together.
fn split(text: &str) -> impl Iterator<Item = (&str, &str, &str)> {
    let opens = |&at: &usize| {
        let before = text[..at].trim_end_matches([' ', '\t']);
        before.is_empty() || before.ends_with('\n')
    };
    let mut starts = text.match_indices('>').map(|(at, _)| at).filter(opens).peekable();
    std::iter::from_fn(move || {
        let start = starts.next()?;
        let whole = text[start..*starts.peek().unwrap_or(&text.len())].trim_ascii();
        let (name, lines) = whole[1..].split_once('\n').unwrap_or((&whole[1..], ""));
        Some((name.trim_ascii(), lines, whole))
    })
}

fn is_idle(line: &str) -> bool {
    matches!(uncommented(line.trim_ascii()).0, "" | ";")
}

pub fn records(text: &str) -> Result<Option<Records<'_>>, ReadError> {
    let Some((.., first)) = split(text).next() else { return Ok(None) };
    let before = text[..offset(text, first)].lines();
    let mut titles = before.filter(|line| !is_idle(line) && !is_furniture(line.trim_ascii()));
    let (title, more_titles) = (titles.next(), titles.count());
    let (mut found, mut empty) = (Records::certain(Vec::new()), 0);
    for (name, lines, whole) in split(text) {
        if lines.lines().all(is_idle) {
            empty += 1;
        } else if found.all.len() > MAX_RECORDS {
            break;
        } else if let Some(line) = has_any(lines, b">").then(|| glued_header(lines)).flatten() {
            let problem = "has a “>” inside it, as when files are joined without a line end; \
                           start a new line there";
            return Err(malformed(text, line, problem));
        } else {
            found.all.push(Record::new(String::from_iter(name.chars().take(80)), whole));
        }
    }
    // A lone `>` among other lines is a letter, and so are those of a long column.
    let unnamed = found.all.iter().any(|record| record.name.is_empty());
    if found.all.len() <= usize::from(title.is_some()) || title.is_some() && unnamed {
        return Ok(None);
    }
    found.notices.extend(title.map(|title| skipped(title, 1 + more_titles)));
    found
        .notices
        .extend((empty > 0).then(|| format!("Skipped {}.", counted(empty, "empty record"))));
    Ok(Some(found))
}

/// The line in which a header follows a sequence or a chromosome's end.
fn glued_header(lines: &str) -> Option<&str> {
    let mut lines = lines.lines().peekable();
    while let (Some(line), Some(_)) = (lines.next(), lines.peek()) {
        let Some((before, name)) = uncommented(line.trim_ascii()).0.split_once('>') else {
            continue;
        };
        let ended =
            before.ends_with(['$', '|', '@', ')', ';']) || before.bytes().all(fasta::is_residue);
        if ended && name.starts_with(char::is_alphanumeric) {
            return Some(line);
        }
    }
    None
}

/// The body of a text that starts with a header. Further records are further chromosomes.
pub fn body(text: &str) -> Option<Body<'_>> {
    let mut filled = text.lines().filter(|line| !is_idle(line));
    let header = filled.find(|line| !is_furniture(line.trim_ascii()))?.trim_ascii();
    if !header.starts_with('>') || filled.next().is_none() {
        return None;
    }
    let mut bodies = split(&text[offset(text, header)..]).map(|(header, lines, _)| {
        let mut body = match header.ends_with(SHAPELESS) {
            true => Body { shapeless: true, ..gene_order::without_comments(lines) },
            false => fasta::body(header, lines).unwrap_or_else(|| gene_order::body(lines)),
        };
        if let [Part { name, .. }] = &mut body.parts[..]
            && name.is_empty()
        {
            *name = header.split([' ', '\t']).next().unwrap_or("").chars().take(80).collect();
        }
        body
    });
    let mut all = bodies.next()?;
    bodies.for_each(|body| all.append(&body));
    Some(all)
}
