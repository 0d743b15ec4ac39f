//! Recognizes a text's format, which then finds its records by its own rules.

mod benchmark;
mod blocks;
mod body;
mod brackets;
mod clustal;
mod columns;
mod fasta;
mod fastq;
mod free_text;
mod genbank;
mod gene_order;
mod headed;
mod json;
mod labelled_table;
pub mod names;
mod table;
mod unread;

use super::clean::{Changes, Text};
use super::records::{Record, Records};
use super::{Header, Layout, MAX_RECORDS, ReadError, ReadOptions, Split};
pub use body::{Body, Kind, Part, bodies};
pub use free_text::Wrapping;
use labelled_table::Table;

type Found<'t> = Result<Records<'t>, ReadError>;

/// The records of a text that holds both strings.
pub fn of_one<'t>(text: &'t Text, options: &ReadOptions) -> Found<'t> {
    if text.is_blank() {
        return Err(ReadError::NoStrings);
    }
    let mut found = recognize(text, options)?;
    // Where two rows or columns fit as they stand, their heads may be anything.
    if !(found.fits && found.all.len() == 2) && options.layout == Layout::Auto {
        let table = labelled(text, options, false).filter(|table| !table.is_one_column());
        found = table.map_or(Ok(found), |table| table.records())?;
    }
    Ok(with_remarks(found, &[text]))
}

fn labelled<'t>(text: &'t Text, options: &ReadOptions, has_header: bool) -> Option<Table<'t>> {
    let may_be = !options.literal && options.header != Header::No && options.split != Split::Lines;
    may_be.then(|| Table::new(&text.raw, has_header)).flatten()
}

fn recognize<'t>(text: &'t Text, options: &ReadOptions) -> Found<'t> {
    let clean = text.clean();
    if options.split == Split::Lines {
        let paragraphs = blocks::paragraphs(clean).take(MAX_RECORDS + 1);
        return Ok(Records::certain(paragraphs.map(Record::unnamed).collect()));
    }
    let automatic = options.layout == Layout::Auto;
    if automatic {
        let found = declared(clean, options)?.or_else(|| json::records(&text.raw, options));
        let found = found.or_else(|| blocks::records(clean)).or_else(|| benchmark::records(clean));
        if let Some(found) = found {
            return Ok(found);
        }
    }
    let table = match table::records(&text.raw, options) {
        Some(table) if table.fits => return Ok(table),
        table => table,
    };
    let two = match free_text::two_lines(clean, options) {
        Some(two) if two.fits => return Ok(two),
        two => two,
    };
    if automatic && let Some(found) = headed::records(clean)? {
        return Ok(found);
    }
    // A table whose strings differ could be free text that only looks like one.
    let guess = free_text::records(clean, two, options)?;
    let found = table.filter(|_| !guess.fits || guess.all.len() > 2).unwrap_or(guess);
    match (!found.fits && found.all.len() > 1).then(|| json::cut_short(clean)).flatten() {
        Some(error) => Err(error),
        None => Ok(found),
    }
}

/// The records of a format that names itself in its first line.
fn declared<'t>(text: &'t str, options: &ReadOptions) -> Result<Option<Records<'t>>, ReadError> {
    if !text.trim_ascii().contains('\n') {
        return Ok(None);
    } else if let Some(name) = unread::name(text.trim_ascii()) {
        return Err(ReadError::UnreadFormat(name));
    }
    let found = genbank::records(text, options).or_else(|| fastq::records(text));
    found.or_else(|| clustal::records(text)).transpose()
}

/// The records of two texts that should hold one string each. Free text is taken whole.
fn of_strings<'t>(texts: &'t [Text; 2], options: &ReadOptions, has_header: bool) -> [Found<'t>; 2] {
    let table = |side: usize| labelled(&texts[side], options, has_header);
    let of_string = |side: usize| {
        let (text, clean) = (&texts[side], texts[side].clean());
        let mut found = None;
        if options.split != Split::Lines {
            found = declared(clean, options)?.or_else(|| json::string(&text.raw, options));
            found = found.map_or_else(|| headed::records(clean), |found| Ok(Some(found)))?;
            if found.is_none()
                && let Some(own) = table(side)
                && (!own.is_one_column() || table(1 - side).is_some())
            {
                return own.records();
            }
        }
        Ok(found.unwrap_or_else(|| Records::certain(vec![Record::unnamed(clean.trim_ascii())])))
    };
    [of_string(0), of_string(1)]
}

/// A record for each of two fields. Several in one field are its chromosomes.
pub fn of_fields<'t>(texts: &'t [Text; 2], options: &ReadOptions) -> Found<'t> {
    let mut both = Records::certain(Vec::new());
    for found in of_strings(texts, options, false) {
        let mut found = found?;
        if found.all.len() > MAX_RECORDS {
            return Err(ReadError::TooManyRecords);
        } else if found.all.len() != 1 {
            let parts: Vec<&str> = found.all.iter().map(|record| &*record.text).collect();
            found.all = vec![Record { name: String::new(), text: parts.join("\n").into() }];
        }
        both.append(found);
    }
    Ok(with_remarks(both, &texts.each_ref()))
}

/// The records of two files, each named after its side: "A: chr1".
pub fn of_files<'t>(texts: &'t [Text; 2], options: &ReadOptions) -> Found<'t> {
    let mut both = Records::certain(Vec::new());
    let strings = of_strings(texts, options, options.header == Header::Yes);
    for ((side, text), found) in ["A", "B"].into_iter().zip(texts).zip(strings) {
        let mut found = found?;
        if text.is_blank() || found.all.is_empty() {
            return Err(ReadError::OneString);
        }
        // Two lines that are permutations of each other are no single string.
        let two = free_text::two_lines(text.clean(), options).filter(|two| {
            let [a, b] = [&two.all[0].text, &two.all[1].text];
            let plain = options.split != Split::Lines && !a.starts_with('>');
            plain && two.fits && a != b && a.len().min(b.len()) > 3 && free_text::alike(a, b)
        });
        found = two.unwrap_or(found);
        found.all.iter_mut().for_each(|record| record.name = format!("{side}: {}", record.name));
        both.append(found);
    }
    Ok(with_remarks(both, &texts.each_ref()))
}

/// Adds what decoding and cleaning have to say.
fn with_remarks<'t>(found: Records<'t>, texts: &[&Text]) -> Records<'t> {
    let mut all = Records { fits: found.fits, doubtful: found.doubtful, ..Records::default() };
    let mut changes = Changes::default();
    for text in texts {
        let (notices, offers) = (Vec::from_iter(text.notice.clone()), text.offers.clone());
        all.append(Records { notices, offers, ..Records::default() });
        changes = changes.plus(text.changes);
    }
    changes.report(&mut all.notices);
    all.append(found);
    all.notices.dedup();
    all
}

/// An error on the line of `text` where `part` of it starts.
fn malformed(text: &str, part: &str, problem: &'static str) -> ReadError {
    let line = 1 + text[..super::bytes::offset(text, part)].matches('\n').count();
    ReadError::Malformed { line, problem }
}
