//! Gets the strings, and says which flag would read them otherwise.

use crate::args::Source;
use crate::failure::Failure;
use crate::terminal::say;
use maxduo::Instance;
use maxduo::input::{self, Alternative, MAX_BYTES, ReadError, ReadOptions};
use serde_json::{Value, json};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

pub struct Input {
    pub instance: Instance,
    /// "14 characters; spaces ignored".
    pub description: String,
    /// The reader's notices, and then the other possible readings.
    pub notices: Vec<String>,
    /// The letters that make k ≥ 3, in words.
    pub repeated: Option<String>,
}

pub fn read(source: &Source) -> Result<Input, Failure> {
    let options = source.options();
    let reading = match &source.a {
        Some(a) => input::read_pair(a, source.b.as_deref().unwrap_or(""), &options),
        None => input::read(&bytes(source.file.as_deref())?, &options),
    };
    let reading = reading
        .map_err(|error| Failure::BadInput { message: error.to_string(), hints: hints(&error) })?;
    let repeated = (reading.instance.k() > 2).then(|| reading.repeated()).flatten();
    let mut notices = reading.notices;
    notices.extend(reading.alternatives.iter().map(|other| offer(other, &options)));
    Ok(Input {
        instance: reading.instance,
        description: reading.description,
        notices,
        repeated: repeated.map(|marks| marks.summary),
    })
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

fn hints(error: &ReadError) -> Vec<String> {
    const B_FROM_A: &str = "--b-from-a makes B by reordering pieces of A";
    let hints: &[&str] = match error {
        ReadError::NotPermutations(_) => &[
            "--compare-anyway leaves the surplus letters unmatched",
            B_FROM_A,
            "--split and --case change what counts as a letter",
        ],
        ReadError::OneString => &[B_FROM_A],
        ReadError::WhichRecords(_) | ReadError::NoSuchRecord { .. } => {
            &["choose two by name or number, as in --records 1,2"]
        }
        ReadError::Damaged { .. } => &["name the encoding, as in --encoding windows-1252"],
        _ => &[],
    };
    hints.iter().map(|&hint| hint.into()).collect()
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
            Value::Array(pair) => format!("{flag}={},{}", word(&pair[0]), word(&pair[1])),
            value => format!("{flag}={}", word(value)),
        }
    });
    format!("With {} it reads as {}.", flags.collect::<Vec<_>>().join(" "), other.description)
}
