//! JSON by RFC 8259, and JSON Lines. A string is a JSON string, a list of letters, or a list of
//! chromosomes; they may stand in lists and objects.

use crate::input::bytes::{after_last, has_any};
use crate::input::error::ReadError;
use crate::input::limits::{MAX_LETTERS, MAX_RECORDS};
use crate::input::options::ReadOptions;
use crate::input::records::record::{Record, Records};
use crate::input::text::clean::{Changes, clean};
use crate::input::text::syntax::quote;
use crate::input::words::{listed, shortened};
use serde::de::{Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::value::{RawValue, Value};
use std::borrow::Cow;

const DEEPEST: usize = 6;

/// The one string of a field or file.
pub fn string<'t>(raw: &'t str, options: &ReadOptions) -> Option<Records<'t>> {
    let [value] = values(raw, options)?[..] else { return None };
    if let Some(columns) = by_columns(value) {
        return string(&columns, options).map(Records::into_owned);
    }
    let mut walk = Walk::default();
    walk.member("", value, 0)?;
    walk.found.all.sort_by_key(|record| std::cmp::Reverse(record.text().len()));
    (!walk.found.all.is_empty()).then(|| walk.keeping(&[0]))
}

/// The error for a text that is JSON as far as it goes.
pub fn cut_short(text: &str) -> Option<ReadError> {
    let text =
        Some(text.trim_ascii_end()).filter(|text| text.trim_ascii().starts_with(['[', '{']))?;
    let error = serde_json::from_str::<&RawValue>(text).err().filter(serde_json::Error::is_eof)?;
    Some(ReadError::Malformed {
        line: error.line(),
        problem: "ends in the middle of the JSON; is it cut short?",
    })
}

/// The lists and objects that a text consists of.
pub fn values<'t>(raw: &'t str, options: &ReadOptions) -> Option<Vec<&'t str>> {
    let raw = raw.trim_start_matches('\u{feff}').trim_ascii();
    if options.literal || !raw.starts_with(['[', '{']) {
        return None;
    }
    let stream = serde_json::Deserializer::from_str(raw).into_iter::<&RawValue>();
    let values =
        stream.map(|value| value.ok().map(RawValue::get).filter(|x| x.starts_with(['[', '{'])));
    values.take(MAX_RECORDS + 1).collect()
}

/// The first `most` items of a list, or members of an object, in order and still unparsed.
pub fn members(value: &str, most: usize) -> Option<Vec<(String, &str)>> {
    struct Members<'m, 't>(&'m mut Vec<(String, &'t str)>, usize);
    impl<'t> Visitor<'t> for Members<'_, 't> {
        type Value = ();
        fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
            out.write_str("a list or an object")
        }
        fn visit_seq<S: SeqAccess<'t>>(self, mut list: S) -> Result<(), S::Error> {
            while let Some(item) = list.next_element::<&RawValue>()? {
                self.0.push((String::new(), item.get()));
                if self.0.len() == self.1 {
                    return Err(S::Error::custom("enough"));
                }
            }
            Ok(())
        }
        fn visit_map<M: MapAccess<'t>>(self, mut object: M) -> Result<(), M::Error> {
            while let Some((key, item)) = object.next_entry::<String, &RawValue>()? {
                self.0.push((key, item.get()));
                if self.0.len() == self.1 {
                    return Err(M::Error::custom("enough"));
                }
            }
            Ok(())
        }
    }
    let mut all = Vec::new();
    let outcome =
        serde_json::Deserializer::from_str(value).deserialize_any(Members(&mut all, most));
    (outcome.is_ok() || all.len() == most).then_some(all)
}

/// Whether a member with this name holds several strings, unlike a genome's chromosomes.
fn is_plural(name: &str) -> bool {
    ["strings", "sequences", "genomes", "permutations", "pair", "records"]
        .contains(&after_last(name, b"."))
}

/// Whether an object is a data frame's column: its keys count its rows, which hold letters.
fn is_column(object: &str) -> bool {
    let start = members(object, 3).unwrap_or_default();
    start.len() > 1
        && start
            .iter()
            .zip(0u8..)
            .all(|(x, n)| x.0.parse() == Ok(n) && !x.1.starts_with(['[', '{']))
}

/// A data frame's rows, `[{"A": 1, "B": 2}, …]`, as an object with a list for each column. Rows
/// that have a name are strings themselves, and so are just two.
pub fn by_columns(raw: &str) -> Option<String> {
    let rows = raw.strip_prefix('[').filter(|rows| rows.trim_ascii().starts_with('{'));
    let rows = members(rows.and(Some(raw))?, MAX_LETTERS + 1)?;
    let first = members(rows.first()?.1, MAX_RECORDS + 1)?;
    let is_cell = |x: &(String, &str)| {
        !x.1.starts_with(['[', '{']) && !["name", "sequence", "seq"].contains(&&*x.0)
    };
    let is_named = first.iter().any(|x| x.0 == "id" && x.1.starts_with('"'));
    if rows.len() < 3 || is_named || !first.iter().all(is_cell) {
        return None;
    }
    let mut columns = vec![String::new(); first.len()];
    for (_, row) in rows {
        let cells = members(row, MAX_RECORDS + 1)
            .filter(|x| x.iter().map(|x| &x.0).eq(first.iter().map(|x| &x.0)))?;
        columns.iter_mut().zip(cells).for_each(|(column, (_, cell))| column.extend([",", cell]));
    }
    let member = |(head, column): (&(String, &str), String)| {
        format!("{}:[{}]", Value::from(&*head.0), &column[1..])
    };
    Some(format!("{{{}}}", first.iter().zip(columns).map(member).collect::<Vec<_>>().join(",")))
}

#[derive(Default)]
pub struct Walk<'t> {
    pub found: Records<'t>,
    /// The names of the members that are no strings.
    skipped: Vec<String>,
    changes: Changes,
}

impl<'t> Walk<'t> {
    pub fn member(&mut self, name: &str, value: &'t str, depth: usize) -> Option<()> {
        if depth > DEEPEST {
            return None;
        } else if self.found.all.len().max(self.skipped.len()) > MAX_RECORDS {
            return Some(());
        }
        // What a list that is one string starts with.
        let first = value[1..].trim_ascii().bytes().next().filter(|_| !is_plural(name));
        let flat = !matches!(first, None | Some(b'[' | b'{'));
        let text: Cow<str> = match value.as_bytes()[0] {
            b'"' => self.text(value)?.into(),
            b'[' if flat && value.is_ascii() && !has_any(value, b"\\\r") => value.into(),
            b'[' if flat => format!("[{}]", self.letters(value, ", ")?).into(),
            b'[' if first == Some(b'[') => {
                let mut genes = String::new();
                for (_, chromosome) in members(value, MAX_LETTERS + 1)? {
                    genes.extend([&self.letters(chromosome, " ")?, " $ "]);
                }
                genes.into()
            }
            b'{' if depth > 0 && is_column(value) => {
                format!("[{}]", self.letters(value, ", ")?).into()
            }
            b'[' | b'{' => {
                for (key, item) in members(value, MAX_RECORDS + 1)? {
                    match key.is_empty() && item.starts_with('{') {
                        true => self.entry(item, depth + 1)?,
                        false if depth == 0 || key.is_empty() => {
                            self.member(&key, item, depth + 1)?
                        }
                        false => self.member(&format!("{name}.{key}"), item, depth + 1)?,
                    }
                }
                return Some(());
            }
            _ => {
                self.skipped.push(name.into());
                return Some(());
            }
        };
        let name = shortened(if name.is_empty() { &text } else { name });
        self.found.all.push(Record::new(name, text));
        Some(())
    }

    /// An object in a list, such as `{"name": "x", "sequence": "ACGT"}`: one string and its name.
    pub fn entry(&mut self, object: &'t str, depth: usize) -> Option<()> {
        let mut members = members(object, MAX_RECORDS + 1)?;
        let named =
            members.iter().position(|x| ["name", "id"].contains(&&*x.0) && x.1.starts_with('"'));
        let Some(name) = named.map(|at| members.remove(at).1) else {
            return self.member("", object, depth);
        };
        let longest = (0..members.len()).max_by_key(|&at| members[at].1.len())?;
        let (name, (_, value)) = (self.text(name)?, members.remove(longest));
        self.skipped.extend(members.into_iter().map(|(key, _)| key));
        self.member(&name, value, depth + 1)
    }

    fn text(&mut self, string: &str) -> Option<String> {
        let text: String = serde_json::from_str(string).ok()?;
        // Cleaning the whole text has counted all but the escaped characters.
        let mut counted = Changes::default();
        let changes = if string.is_ascii() { &mut self.changes } else { &mut counted };
        Some(clean(&text, changes).ok()?.into_owned())
    }

    /// A flat list's items. Numbers stay as they are written, so that they keep their signs.
    fn letters(&mut self, list: &str, separator: &str) -> Option<String> {
        let mut text = String::new();
        for (_, item) in members(list, MAX_LETTERS + 1)? {
            text += if text.is_empty() { "" } else { separator };
            match item.as_bytes()[0] {
                b'"' => quote(&self.text(item)?, &mut text),
                b'[' | b'{' => return None,
                _ => text += item,
            }
        }
        Some(text)
    }

    /// The records at `places`, with a notice for all else.
    pub fn keeping(mut self, places: &[usize]) -> Records<'t> {
        let mut found = Records::certain(Vec::new());
        let every = places.len() == self.found.all.len();
        for (at, record) in self.found.all.into_iter().enumerate() {
            match every || places.contains(&at) {
                true => found.all.push(record),
                false => self.skipped.push(record.name),
            }
        }
        self.changes.report(&mut found.notices);
        let names = self.skipped.iter().take(4).map(|name| format!("“{}”", shortened(name)));
        let names = listed(names.collect(), self.skipped.len());
        found
            .notices
            .extend((!self.skipped.is_empty()).then(|| format!("Skipped {names} in the JSON.")));
        found
    }
}
