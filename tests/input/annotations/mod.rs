//! Annotated genomes: GenBank, GFF3, BED, MCScanX's columns and gene tables, and their genes' names.

mod features;
mod names;
mod organelles;
mod properties;
mod tables;

use maxduo::Instance;
use maxduo::input::{ReadError, ReadOptions, Reading, Split, read_files, write_pair};

fn options() -> ReadOptions {
    crate::reading::with(|o| (o.split, o.signed, o.compare_anyway) = (Split::Genes, true, true))
}

fn pair(a: &str, b: &str, options: &ReadOptions) -> Result<Reading, ReadError> {
    read_files(a.as_bytes(), b.as_bytes(), options)
}

/// A file against itself.
#[track_caller]
fn alone(text: &str) -> Reading {
    pair(text, text, &options()).unwrap_or_else(|error| panic!("{text}\n{error}"))
}

/// Checks each file's gene order, as GRIMM writes it.
#[track_caller]
fn gives(order: &str, texts: &[&str]) {
    for text in texts {
        assert_eq!(write_pair(&alone(text).instance)[0], order, "{text}");
    }
}

#[track_caller]
fn fails(message: &str, texts: &[&str]) {
    for text in texts {
        let found = pair(text, text, &ReadOptions::default()).map(|x| x.description);
        let error = found.expect_err(text).to_string();
        assert!(error.starts_with(message), "{text}\n{error}");
    }
}

#[track_caller]
fn notices(reading: &Reading, phrase: &str) {
    assert!(reading.notices.iter().any(|x| x.contains(phrase)), "{:?}", reading.notices);
}

fn optimum(instance: &Instance) -> usize {
    let solution = maxduo::solve(instance, &maxduo::Options::of(maxduo::Method::Exact));
    assert!(solution.optimal);
    solution.duos
}

/// A GenBank record of features such as `gene 1..9 /gene="x"`.
fn genbank(length: u32, shape: &str, features: &[&str]) -> String {
    let lines = features.iter().map(|feature| {
        let (key, rest) = feature.split_once(' ').unwrap();
        format!("     {key:16}{}\n", rest.replace(" /", &format!("\n{:21}/", "")))
    });
    let features: String = lines.collect();
    format!(
        "LOCUS       x {length} bp    DNA     {shape}\nFEATURES\n{features}ORIGIN\n  1 acgt\n//\n"
    )
}
