//! Files as people save them, and real gene orders.

use crate::common::Pair;
use maxduo::input::{ReadOptions, Reading, read, read_files};
use maxduo::{Instance, Options, solve};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

#[derive(Deserialize)]
#[serde(untagged)]
enum Expected {
    Instance { n: usize, optimum: usize },
    Error { error: String },
}

/// The optimum by brute force. Only the written form shows where chromosomes end.
fn optimum(instance: &Instance) -> usize {
    let letters: Vec<&str> = instance.a().collect();
    let rename =
        |letter| char::from(b'a' + letters.iter().position(|&x| x == letter).unwrap() as u8);
    let written = maxduo::input::write_pair(instance);
    let [a, b] =
        [(instance.a().collect::<Vec<_>>(), &written[0]), (instance.b().collect(), &written[1])]
            .map(|(letters, text)| match text.ends_with(" $") {
                true => text.split(' ').map(|x| if x == "$" { '|' } else { rename(x) }).collect(),
                false => letters.into_iter().map(rename).collect(),
            });
    Pair { a, b }.brute_force()
}

#[test]
fn each_sample_gives_its_expected_result() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/inputs");
    let expected: BTreeMap<String, Expected> =
        serde_json::from_slice(&fs::read(folder.join("expected.json")).unwrap()).unwrap();
    assert_eq!(expected.len(), 27);
    for (name, expected) in expected {
        match (read(&fs::read(folder.join(&name)).unwrap(), &ReadOptions::default()), expected) {
            (Ok(reading), Expected::Instance { n, optimum: best }) => {
                assert_eq!((reading.instance.n(), optimum(&reading.instance)), (n, best), "{name}");
            }
            (Err(found), Expected::Error { error }) => {
                assert!(found.to_string().contains(&error), "{name}: {found}");
            }
            (found, _) => panic!("{name}: {found:?}"),
        }
    }
}

#[test]
fn yeast_answers_are_consistent_with_the_known_optima() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/public/yeast");
    for (other, optimum) in [("Ncastellii", 123), ("Knaganishii", 105)] {
        let Ok(bytes) = fs::read(folder.join(format!("Scerevisiae-{other}.grimm"))) else {
            return eprintln!("skipped: the yeast gene orders are not in {}", folder.display());
        };
        let reading = read(&bytes, &ReadOptions::default()).unwrap();
        assert_eq!((reading.instance.n(), reading.instance.k()), (290, 2));
        assert!(reading.notices.iter().any(|notice| notice.starts_with("Signs are ignored")));
        let solution = solve(&reading.instance, &Options::default());
        assert!(solution.duos <= optimum && optimum <= solution.upper_bound, "{solution:?}");
        assert!(7 * solution.duos >= 5 * optimum);
    }
}

/// What release 8625af2 made of a sample file, or of a seeded text that it read rightly.
#[derive(Deserialize)]
struct Released {
    file: Option<String>,
    text: Option<String>,
    a: Vec<String>,
    b: Vec<String>,
    reading: String,
}

#[test]
fn what_the_release_read_rightly_reads_the_same() {
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data");
    let stored = fs::read_to_string(data.join("released-readings.jsonl")).unwrap();
    assert!(stored.lines().count() > 500);
    for line in stored.lines() {
        let Released { file, text, a, b, reading } = serde_json::from_str(line).unwrap();
        let saved = file.map(|name| fs::read(data.join("inputs").join(name)).unwrap());
        let bytes = saved.as_deref().or(text.as_deref().map(str::as_bytes)).unwrap();
        let now = read(bytes, &ReadOptions::default()).expect(line);
        assert!(now.instance.a().eq(&a) && now.instance.b().eq(&b), "{line}");
        // A format's own quotes and brackets are no longer listed as ignored.
        if saved.is_some() || !bytes.iter().any(|byte| b"\"[".contains(byte)) {
            assert_eq!(now.description, reading, "{line}");
        }
    }
}

/// What release f2509ff made of one or two seeded files: its reading and letters, or its error.
#[derive(Deserialize)]
struct Outcome {
    files: Vec<String>,
    options: ReadOptions,
    outcome: String,
}

#[test]
fn seeded_files_read_as_in_the_second_release() {
    let stored = include_str!("../data/readings-f2509ff.jsonl");
    assert!(stored.lines().count() > 350);
    for line in stored.lines() {
        let Outcome { files, options, outcome } = serde_json::from_str(line).unwrap();
        let found = match &files[..] {
            [a, b] => read_files(a.as_bytes(), b.as_bytes(), &options),
            _ => read(files[0].as_bytes(), &options),
        };
        let found = found.map_or_else(
            |error| error.to_string(),
            |Reading { instance, description, .. }| {
                let [a, b] = [Vec::from_iter(instance.a()), Vec::from_iter(instance.b())];
                format!("{description}: {} ‖ {}", a.join("·"), b.join("·"))
            },
        );
        assert_eq!(found, outcome, "{line}");
    }
}
