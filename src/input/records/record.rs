//! The strings that a text holds, and the choice of two.

use super::body::{Body, Kind};
use super::written::written;
use crate::input::error::ReadError;
use crate::input::limits::MAX_RECORDS;
use crate::input::options::ReadOptions;
use crate::input::reading::Alternative;
use crate::input::words::{SEPARATORS, shortened};
use std::borrow::Cow;

/// One string, and the name by which it can be picked.
pub struct Record<'t> {
    pub name: String,
    pub body: Body<'t>,
}

impl<'t> Record<'t> {
    /// A string whose letters are yet to be told from its syntax.
    pub fn new(name: impl Into<String>, text: impl Into<Cow<'t, str>>) -> Self {
        Self { name: name.into(), body: Body::new(text, Kind::Free) }
    }

    /// Goes by how it starts.
    pub fn unnamed(text: &'t str) -> Self {
        Self::new(shortened(text), text)
    }

    /// Bases or amino acids.
    pub fn sequence(name: &str, circular: Option<bool>, residues: String) -> Self {
        let name: String = name.chars().take(80).collect();
        let mut body = Body::new(residues, Kind::Sequence);
        body.parts[0].name = name.split([' ', '\t']).next().unwrap_or("").into();
        body.parts[0].circular = circular;
        Self { name, body }
    }

    pub fn text(&self) -> &str {
        &self.body.text
    }
}

/// Several records as the chromosomes of one string.
pub fn joined<'r>(records: &[&'r Record]) -> Body<'r> {
    match records {
        [only] => only.body.borrowed(),
        [first, rest @ ..] if records.iter().all(|record| record.body.kind != Kind::Free) => {
            let mut all = first.body.borrowed();
            rest.iter().for_each(|record| all.append(&record.body));
            all
        }
        _ => {
            let texts: Vec<_> = records.iter().map(|record| written(&record.body)).collect();
            Body::new(texts.join("\n"), Kind::Free)
        }
    }
}

pub type Found<'t> = Result<Records<'t>, ReadError>;

/// What a format found in a text.
#[derive(Default)]
pub struct Records<'t> {
    pub all: Vec<Record<'t>>,
    /// Whether two of them are permutations of each other, or nothing else can be meant.
    pub fits: bool,
    /// Whether the text could just as well be one string of two tokens.
    pub doubtful: bool,
    pub notices: Vec<String>,
    /// Other ways to get records from the same file.
    pub offers: Vec<Alternative>,
}

impl<'t> Records<'t> {
    pub fn certain(all: Vec<Record<'t>>) -> Self {
        Self { all, fits: true, ..Self::default() }
    }

    pub fn into_owned(self) -> Records<'static> {
        let Self { all, fits, doubtful, notices, offers } = self;
        let own = |x: Record| Record { name: x.name, body: x.body.into_owned() };
        Records { all: all.into_iter().map(own).collect(), fits, doubtful, notices, offers }
    }

    /// Adds the records of `other`, and those of its notices and offers that are new.
    pub fn append(&mut self, mut other: Self) {
        other.notices.retain(|notice| !self.notices.contains(notice));
        other.offers.retain(|offer| self.offers.iter().all(|own| own.options != offer.options));
        self.all.append(&mut other.all);
        self.notices.append(&mut other.notices);
        self.offers.append(&mut other.offers);
    }

    pub fn names(&self) -> Vec<String> {
        self.all.iter().map(|record| record.name.clone()).collect()
    }

    /// The two records that there are, or that `options` name. A missing one is empty.
    pub fn pick(&self, options: &ReadOptions) -> Result<[Body<'_>; 2], ReadError> {
        let body = |at: usize| joined(self.all.get(at).as_slice());
        // So `write` names the chromosomes of DNA.
        let is_sided = |record: &Record| ["A.", "B."].iter().any(|x| record.name.starts_with(x));
        match &options.records {
            _ if self.all.len() > MAX_RECORDS => Err(ReadError::TooManyRecords),
            Some([x, y]) if self.all.len() > 1 => Ok([self.named(x, "A")?, self.named(y, "B")?]),
            None if self.all.len() > 2 && self.all.iter().all(is_sided) => {
                Ok([self.named("A", "A")?, self.named("B", "B")?])
            }
            None if self.all.len() > 2 => Err(ReadError::WhichRecords(self.names())),
            _ => Ok([body(0), body(1)]),
        }
    }

    /// A record by its number or name, or all those whose names start with the word `wanted`.
    /// Of two files, that of `side` is searched first.
    fn named(&self, wanted: &str, side: &str) -> Result<Body<'_>, ReadError> {
        if let Some(record) =
            wanted.parse().ok().and_then(|n: usize| self.all.get(n.checked_sub(1)?))
        {
            return Ok(record.body.borrowed());
        }
        for file in [&format!("{side}: "), "", "A: ", "B: "] {
            for follows in [&[][..], &[' '], SEPARATORS] {
                let matches = |record: &&Record| {
                    let rest = record.name.strip_prefix(file).and_then(|x| x.strip_prefix(wanted));
                    rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(follows))
                };
                let found: Vec<&Record> = self.all.iter().filter(matches).collect();
                if let Some(first) = found.first() {
                    let headed = first.body.kind != Kind::Free || first.text().starts_with('>');
                    return Ok(joined(if headed || follows == SEPARATORS {
                        &found
                    } else {
                        &found[..1]
                    }));
                }
            }
        }
        Err(ReadError::NoSuchRecord { wanted: shortened(wanted), names: self.names() })
    }
}
