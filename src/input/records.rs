//! The strings that a text holds, and the choice of two.

use super::letters::fit;
use super::words::shortened;
use super::{Alternative, MAX_RECORDS, ReadError, ReadOptions};
use std::borrow::Cow;

/// One string, written as it could stand in a field of the page. So the page, which keeps only its
/// fields, reads what the command reads.
pub struct Record<'t> {
    pub name: String,
    pub text: Cow<'t, str>,
}

impl<'t> Record<'t> {
    /// Goes by how it starts.
    pub fn unnamed(text: &'t str) -> Self {
        Self { name: shortened(text), text: text.into() }
    }
}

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

    pub fn guessed(all: Vec<Record<'t>>, options: &ReadOptions) -> Self {
        let fits = all.windows(2).take(3).any(|two| fit(&two[0].text, &two[1].text, options));
        Self { all, fits, ..Self::default() }
    }

    pub fn into_owned(self) -> Records<'static> {
        let Self { all, fits, doubtful, notices, offers } = self;
        let own = |x: Record| Record { name: x.name, text: x.text.into_owned().into() };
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
    pub fn pick(&self, options: &ReadOptions) -> Result<[Cow<'_, str>; 2], ReadError> {
        let text = |at: usize| self.all.get(at).map_or("", |record| &*record.text).into();
        // So `write` names the chromosomes of DNA.
        let written = |record: &Record| ["A.", "B."].iter().any(|x| record.name.starts_with(x));
        match &options.records {
            _ if self.all.len() > MAX_RECORDS => Err(ReadError::TooManyRecords),
            Some([x, y]) if self.all.len() > 1 => Ok([self.named(x, "A")?, self.named(y, "B")?]),
            None if self.all.len() > 2 && self.all.iter().all(written) => {
                Ok([self.named("A", "A")?, self.named("B", "B")?])
            }
            None if self.all.len() > 2 => Err(ReadError::WhichRecords(self.names())),
            _ => Ok([text(0), text(1)]),
        }
    }

    /// A record by its number or name, or all those whose names start with the word `wanted`.
    /// Of two files, that of `side` is searched first.
    fn named(&self, wanted: &str, side: &str) -> Result<Cow<'_, str>, ReadError> {
        if let Some(record) =
            wanted.parse().ok().and_then(|n: usize| self.all.get(n.checked_sub(1)?))
        {
            return Ok((*record.text).into());
        }
        for file in [&format!("{side}: "), "", "A: ", "B: "] {
            for follows in [&[][..], &[' '], SEPARATORS] {
                let matches = |record: &&Record| {
                    let rest = record.name.strip_prefix(file).and_then(|x| x.strip_prefix(wanted));
                    rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(follows))
                };
                let found: Vec<&str> = self.all.iter().filter(matches).map(|x| &*x.text).collect();
                match found[..] {
                    [] => {}
                    [first, _, ..] if first.starts_with('>') || follows == SEPARATORS => {
                        return Ok(found.join("\n").into());
                    }
                    [first, ..] => return Ok(first.into()),
                }
            }
        }
        Err(ReadError::NoSuchRecord { wanted: shortened(wanted), names: self.names() })
    }
}

/// What stands between a genome's name and its chromosome's.
const SEPARATORS: &[char] = &['.', ':', '_', '|', '#', '-'];

/// The genomes that records such as `sp1.chr1` and `sp1.chr2` make up, if they do.
pub fn genomes(names: &[String]) -> Vec<String> {
    let mut genomes: Vec<String> = Vec::new();
    for name in names {
        let word = name.split_once(' ').map_or(&**name, |(word, _)| word);
        let genome = word.rsplit_once(SEPARATORS).map_or(word, |(genome, _)| genome);
        if !genomes.iter().any(|known| known == genome) {
            genomes.push(genome.into());
        }
    }
    let named = genomes.iter().all(|genome| genome.starts_with(char::is_alphabetic));
    if named && (2..names.len()).contains(&genomes.len()) { genomes } else { Vec::new() }
}
