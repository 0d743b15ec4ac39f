//! Checks that texts give the letters, or the errors, that they must.

use maxduo::Instance;
use maxduo::input::{ReadError, ReadOptions, Reading, read};

pub fn with(change: impl FnOnce(&mut ReadOptions)) -> ReadOptions {
    let mut options = ReadOptions::default();
    change(&mut options);
    options
}

pub fn auto(text: impl AsRef<[u8]>) -> Result<Reading, ReadError> {
    read(text.as_ref(), &ReadOptions::default())
}

/// Letters are separated by spaces, chromosomes by ` / `, and `·` is a space within a letter.
pub fn instance(a: &str, b: &str) -> Instance {
    let split = |text: &str| -> Vec<Vec<String>> {
        text.split(" / ")
            .map(|part| part.split(' ').map(|x| x.replace('·', " ")).collect())
            .collect()
    };
    Instance::from_chromosomes(split(a), split(b))
}

#[track_caller]
pub fn check_with(options: &ReadOptions, (a, b): (&str, &str), texts: &[&str]) {
    let shown = |x: &Instance| maxduo::input::write_pair(x).join("  ‖  ");
    let wrong = texts.iter().filter_map(|text| match read(text.as_bytes(), options) {
        Ok(reading) if reading.instance == instance(a, b) => None,
        Ok(reading) => Some(format!("{text:?} gave {}", shown(&reading.instance))),
        Err(error) => Some(format!("{text:?}: {error}")),
    });
    let wrong: Vec<String> = wrong.collect();
    assert!(wrong.is_empty(), "not {a}  ‖  {b}:\n{}", wrong.join("\n"));
}

#[track_caller]
pub fn check(letters: (&str, &str), texts: &[&str]) {
    check_with(&ReadOptions::default(), letters, texts);
}

#[track_caller]
pub fn refuses(message: &str, texts: &[&str]) {
    let wrong = texts.iter().filter_map(|text| match auto(text) {
        Err(error) if error.to_string().contains(message) => None,
        Err(error) => Some(format!("{text:?}: {error}")),
        Ok(reading) => Some(format!("{text:?} gave {}", reading.description)),
    });
    let wrong: Vec<String> = wrong.collect();
    assert!(wrong.is_empty(), "not “{message}”:\n{}", wrong.join("\n"));
}
