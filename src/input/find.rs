//! Recognizes a text's format, which then finds its records. Text in no format is guessed at.

use super::annotation::order::Side;
use super::bytes::has_any;
use super::error::ReadError;
use super::formats::table::labelled::Labelled;
use super::formats::{benchmark, blocks, clustal, fastq, genbank, gff, headed, json, unread};
use super::guess;
use super::guess::free_text;
use super::guess::likeness::alike;
use super::limits::MAX_RECORDS;
use super::options::{Header, Layout, ReadOptions, Split};
use super::records::body::Kind;
use super::records::record::{Found, Record, Records, joined};
use super::text::clean::{Changes, Text};

/// The records of a text that holds both strings.
pub fn of_one<'t>(text: &'t Text, options: &ReadOptions) -> Found<'t> {
    if text.is_blank() {
        return Err(ReadError::NoStrings);
    }
    Ok(with_remarks(recognize(text, options)?, &[text]))
}

fn recognize<'t>(text: &'t Text, options: &ReadOptions) -> Found<'t> {
    let clean = text.clean();
    if options.split == Split::Lines {
        let paragraphs = blocks::paragraphs(clean).take(MAX_RECORDS + 1);
        return Ok(Records::certain(paragraphs.map(Record::unnamed).collect()));
    } else if options.layout != Layout::Auto {
        return guess(text, options);
    } else if let Some(found) = declared(clean, "", options) {
        return found;
    }
    let labelled = Labelled::new(&text.raw, false, options).filter(|x| !x.is_one_column());
    let labelled = match labelled {
        Some(table) if table.is_certain() => return table.records("", options),
        other => other,
    };
    let found = guess::json::records(&text.raw, options).or_else(|| blocks::records(clean));
    let found =
        found.or_else(|| benchmark::records(clean)).map_or_else(|| guess(text, options), Ok)?;
    match labelled {
        Some(table) if !table.gives_way_to(&found, options) => table.records("", options),
        _ => Ok(found),
    }
}

/// The records of a plain table, of `>name` records, or of free text.
fn guess<'t>(text: &'t Text, options: &ReadOptions) -> Found<'t> {
    let (clean, automatic) = (text.clean(), options.layout == Layout::Auto);
    let table = match guess::table::records(&text.raw, options) {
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

/// The records of a format that shows in its first lines.
fn declared<'t>(text: &'t str, side: Side, options: &ReadOptions) -> Option<Found<'t>> {
    if !has_any(text.trim_ascii(), b"\n") {
        return None;
    }
    let unread = || unread::name(text.trim_ascii()).map(|name| Err(ReadError::UnreadFormat(name)));
    gff::records(text, side, options)
        .or_else(unread)
        .or_else(|| genbank::records(text, side, options))
        .or_else(|| fastq::records(text))
        .or_else(|| clustal::records(text))
}

/// The records of two texts that should hold one string each. Free text is taken whole.
fn of_strings<'t>(texts: &'t [Text; 2], options: &ReadOptions, has_header: bool) -> [Found<'t>; 2] {
    let table = |at: usize| Labelled::new(&texts[at].raw, has_header, options);
    let of_string = |at: usize, options: &ReadOptions| -> Found<'t> {
        let (side, raw, clean) = (["A", "B"][at], &texts[at].raw, texts[at].clean());
        let whole = || Records::certain(vec![Record::unnamed(clean.trim_ascii())]);
        if options.split == Split::Lines {
            return Ok(whole());
        } else if let Some(found) = declared(clean, side, options) {
            return found;
        }
        let own = match table(at).filter(|own| !own.is_one_column() || table(1 - at).is_some()) {
            Some(own) if own.is_certain() => return own.records(side, options),
            other => other,
        };
        match json::string(raw, options).map_or_else(|| headed::records(clean), |x| Ok(Some(x)))? {
            Some(found) => Ok(found),
            None => own.map_or_else(|| Ok(whole()), |own| own.records(side, options)),
        }
    };
    let mut both = [0, 1].map(|at| of_string(at, options));
    // Beside a gene order, a file that has both a sequence and genes gives its genes.
    for at in 0..2 {
        if let (Ok(own), Ok(other)) = (&both[at], &both[1 - at])
            && let Some(offer) = own.offers.iter().find(|offer| offer.options.split == Split::Genes)
            && other.all.iter().any(|record| record.body.kind == Kind::Genes)
        {
            both[at] = of_string(at, &offer.options.clone());
        }
    }
    both
}

/// A record for each of two fields. Several in one field are its chromosomes.
pub fn of_fields<'t>(texts: &'t [Text; 2], options: &ReadOptions) -> Found<'t> {
    let mut both = Records::certain(Vec::new());
    for found in of_strings(texts, options, false) {
        let mut found = found?;
        if found.all.len() > MAX_RECORDS {
            return Err(ReadError::TooManyRecords);
        } else if found.all.len() != 1 {
            let body = joined(&Vec::from_iter(&found.all)).into_owned();
            found.all = vec![Record { name: String::new(), body }];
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
            let [a, b] = [two.all[0].text(), two.all[1].text()];
            let plain = options.split != Split::Lines && !a.starts_with('>');
            plain && two.fits && a != b && a.len().min(b.len()) > 3 && alike(a, b)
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
