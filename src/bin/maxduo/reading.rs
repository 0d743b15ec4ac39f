//! Gets the strings, and says which flag would read them otherwise.

use crate::args::Source;
use crate::failure::Failure;
use crate::terminal::say;
use maxduo::Instance;
use maxduo::input::{self, Alternative, MAX_BYTES, ReadError, ReadOptions, Reading, Split};
use serde_json::{Value, json};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

pub struct Input {
    pub instance: Instance,
    /// "14 characters; spaces ignored".
    pub description: String,
    pub split: Split,
    /// The reader's notices, and then the other possible readings.
    pub notices: Vec<String>,
    /// The letters that make k ≥ 3, in words.
    pub repeated: Option<String>,
}

pub fn read(source: &Source) -> Result<Input, Failure> {
    let mut options = source.options();
    if let Some(path) = &source.rename {
        options.rename = input::read_renaming(&bytes(Some(path))?).map_err(|error| {
            let message = format!("in {}, {error}", path.display());
            Failure::BadInput { message, hints: Vec::new() }
        })?;
    }
    let mut faulty_file = None;
    let reading = match (&source.a, &source.file, &source.second_file) {
        (Some(a), ..) => input::read_pair(a, source.b.as_deref().unwrap_or(""), &options),
        (None, Some(first), Some(second)) => {
            let (a, b) = (bytes(Some(first))?, bytes(Some(second))?);
            input::read_files(&a, &b, &options).inspect_err(|error| {
                // A line's number needs its file. A's faults are met first.
                if matches!(error, ReadError::Malformed { .. } | ReadError::Damaged { .. }) {
                    let in_a = input::read_files(&a, &a, &options).err().as_ref() == Some(error);
                    let path = if in_a { first } else { second };
                    faulty_file = Some(format!("that line is in {}", path.display()));
                }
            })
        }
        (None, file, _) => input::read(&bytes(file.as_deref())?, &options),
    };
    let reading = reading.map_err(|error| Failure::BadInput {
        message: error.to_string(),
        hints: faulty_file
            .or(named_files(source))
            .into_iter()
            .chain(hints(&error, &options))
            .collect(),
    })?;
    let repeated = (reading.instance.k() > 2).then(|| reading.repeated()).flatten();
    let mut notices = reading.notices.clone();
    notices.extend(named_files(source));
    notices.extend(uncounted(&reading, &options));
    notices.extend(reading.alternatives.iter().map(|other| offer(other, &options)));
    Ok(Input {
        instance: reading.instance,
        description: reading.description,
        split: reading.split,
        notices,
        repeated: repeated.map(|marks| marks.summary),
    })
}

/// A warning, if what was given as a string is a file's name.
fn named_files(source: &Source) -> Option<String> {
    let is_file = |text: &Option<String>| text.as_ref().is_some_and(|x| Path::new(x).is_file());
    let which = match (is_file(&source.a), is_file(&source.b)) {
        (true, true) => "-a and -b name files, but are",
        (true, false) => "-a names a file, but is",
        (false, true) => "-b names a file, but is",
        (false, false) => return None,
    };
    Some(format!("{which} read as letters; for files, use maxduo solve A_FILE B_FILE."))
}

/// What the input has that was not counted, and the flag that counts it.
fn uncounted(reading: &Reading, options: &ReadOptions) -> impl Iterator<Item = String> {
    let remarks = [
        (
            reading.has_signs && !options.signed,
            "Reversed blocks were not counted; --signed counts them, as the page does by default.",
        ),
        (
            reading.has_bases && !options.signed,
            "Reversed blocks were not counted; --signed counts reverse complements.",
        ),
        (
            reading.has_circles && !options.circular,
            "Circles were not counted; --circular counts them, as the page does by default.",
        ),
    ];
    remarks.into_iter().filter(|(applies, _)| *applies).map(|(_, remark)| remark.into())
}

/// One byte past the limit is enough for the reader to refuse, so an endless stream ends too.
fn bytes(file: Option<&Path>) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let mut take = |from: &mut dyn Read| from.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes);
    let (name, outcome) = match file.filter(|path| path.as_os_str() != "-") {
        Some(path) => (path.to_string_lossy(), File::open(path).and_then(|mut f| take(&mut f))),
        None => {
            if io::stdin().is_terminal() {
                let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
                say(&format!("Type the two strings, a line each, and then {end}."));
            }
            ("standard input".into(), take(&mut io::stdin()))
        }
    };
    outcome.map_err(|error| {
        let missing = error.kind() == io::ErrorKind::NotFound;
        let hint =
            missing.then(|| "to give the strings themselves, use -a STRING -b STRING".into());
        Failure::BadInput {
            message: format!("can't read {name}: {error}"),
            hints: Vec::from_iter(hint),
        }
    })?;
    Ok(bytes)
}

fn hints(error: &ReadError, options: &ReadOptions) -> Vec<String> {
    const B_FROM_A: &str = "--b-from-a makes B by reordering pieces of A";
    let hints: &[&str] = match error {
        ReadError::NotPermutations(reading) if reading.split == Split::Genes => &[
            "--compare-anyway leaves the surplus genes unmatched",
            "--rename FILE gives genes other names, such as those of their families",
        ],
        ReadError::NotPermutations(_) => &[
            "--compare-anyway leaves the surplus letters unmatched",
            B_FROM_A,
            "--split and --case change what counts as a letter",
        ],
        ReadError::OneString => &[B_FROM_A],
        ReadError::WhichRecords(names) if names.iter().any(|name| name.starts_with("B: ")) => {
            &["--records A,B takes each file whole; or choose two by name or number"]
        }
        ReadError::WhichRecords(names) if names.iter().any(|name| name == "column 1") => &[
            "choose two by name or number, as in --records 1,2",
            "if each line is a string, add --layout rows",
        ],
        ReadError::TooManyLetters if options.split == Split::Auto => {
            &["for an annotated GenBank file, --split genes compares the order of its genes"]
        }
        ReadError::WhichRecords(_) | ReadError::NoSuchRecord { .. } => {
            &["choose two by name or number, as in --records 1,2"]
        }
        ReadError::Damaged { .. } => &["name the encoding, as in --encoding windows-1252"],
        _ => &[],
    };
    let mut all = Vec::new();
    if let ReadError::NotPermutations(reading) = error {
        all.extend(reading.notices.iter().cloned());
        all.extend(reading.alternatives.iter().map(|other| offer(other, options)));
    }
    all.into_iter().chain(hints.iter().map(|&hint| hint.into())).collect()
}

/// Each flag is named after its field of [`ReadOptions`], so those that differ give the flags.
fn offer(other: &Alternative, given: &ReadOptions) -> String {
    let (wanted, given) = (json!(other.options), json!(given));
    let word = |value: &Value| value.as_str().map_or_else(|| value.to_string(), String::from);
    let fields = wanted.as_object().into_iter().flatten();
    let flags = fields.filter(|&(name, value)| given[name] != *value).map(|(name, value)| {
        let flag = format!("--{}", name.replace('_', "-"));
        match value {
            Value::Bool(true) => flag,
            Value::Bool(false) | Value::Null => format!("no {flag}"),
            Value::Array(all) => {
                format!("{flag} {}", Vec::from_iter(all.iter().map(word)).join(","))
            }
            value => format!("{flag} {}", word(value)),
        }
    });
    format!("With {} it reads as {}.", flags.collect::<Vec<_>>().join(" "), other.description)
}
