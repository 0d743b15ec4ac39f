//! Pairs of small annotations, each of a kind that is easily misread.

use crate::{Outcome, assert_says, run};
use serde_json::Value;

const FOLDER: &str = "tests/data/annotations";
const CIRCLE: &str = "--split genes --signed --circular";

/// Runs `words` on the pair that `file`, such as `nested.gb`, stands for.
fn on_pair(words: &str, file: &str) -> Outcome {
    let [a, b] = ["-a.", "-b."].map(|side| file.replace('.', side));
    run(&format!("{words} {FOLDER}/{a} {FOLDER}/{b} -m exact"), "")
}

#[test]
fn each_pair_gives_its_length_and_optimum() {
    for (file, flags, n, duos) in [
        ("strand-words.tsv", "--signed", 5, 2),
        ("strand-zero-one.csv", "--signed", 5, 2),
        ("nested.gb", CIRCLE, 5, 5),
        ("spliced.gb", CIRCLE, 5, 5),
        ("equal-locations.gb", CIRCLE, 4, 4),
        ("over-the-origin.gb", CIRCLE, 4, 4),
        ("cds-first.gb", "--split genes --signed", 3, 2),
        ("hypothetical.gb", &format!("{CIRCLE} --compare-anyway"), 4, 0),
        ("name-qualifier.gb", CIRCLE, 4, 4),
        ("empty-contig.gb", &format!("{CIRCLE} --records A,B"), 3, 1),
        ("synonyms.gb", &format!("{CIRCLE} --unify-names"), 5, 5),
        ("circle.bed", "--signed --circular", 4, 4),
        ("mcscanx.gff", "--signed", 4, 2),
        ("wrapping.bed", "--signed", 4, 2),
        ("numbered-genes.bed", "--signed", 4, 1),
        ("spaces.bed", "--signed", 4, 1),
        ("chromosome-column.csv", "--signed", 4, 2),
        ("hash-header.tsv", "--signed", 4, 2),
        ("decimal-commas.csv", "", 4, 3),
    ] {
        let result = on_pair(&format!("solve --json {flags}"), file).text();
        let result: Value = serde_json::from_str(&result).unwrap();
        assert_eq!(
            [&result["n"], &result["duos"], &result["upper_bound"]],
            [n, duos, duos],
            "{file}"
        );
    }
}

#[test]
fn each_report_says_what_the_user_must_know() {
    for (file, flags, phrase) in [
        ("strand-words.tsv", "--signed", "1 block reversed"),
        ("strand-words.tsv", "", "--signed counts them, as the page does by default"),
        ("hypothetical.gb", "--split genes --compare-anyway", "Placeholders match nothing"),
        ("empty-contig.gb", "--split genes --records A,B", "A has 1 record without named genes"),
        ("synonyms.gb", "--unify-names", "COX1 = COI as cox1"),
        ("hash-header.tsv", "", "on 2 chromosomes"),
    ] {
        assert_says(&on_pair(&format!("solve {flags}"), file).text(), &[phrase]);
    }
    on_pair("solve --split genes", "synonyms.gb").refuses(&["With --unify-names it reads as 5"]);
    on_pair("solve", "no-names.bed").refuses(&["names no gene", "that line is in", "no-names-a"]);
    run(&format!("solve {FOLDER}/circle-a.bed {FOLDER}/no-names-b.bed"), "")
        .refuses(&["no-names-b"]);
    let long = format!("LOCUS  x\nORIGIN\n {}\n//\n", "a".repeat(2_000_001)).repeat(2);
    run("solve", long).refuses(&["longer than the limit", "--split genes"]);
}

#[test]
fn chromosomes_keep_their_names() {
    for format in ["tsv", "paf"] {
        let blocks = on_pair(&format!("export {format} --signed"), "chromosome-names.bed").text();
        assert_says(&blocks, &["chr1\t", "chr10\t", "chr2\t", "chrX\t", "chrY\t"]);
    }
}

#[test]
fn genomes_on_a_line_each_are_offered() {
    let words = format!("solve {FOLDER}/genome-per-line.txt --signed --compare-anyway");
    run(&words, "").refuses(&["--layout rows"]);
    assert_says(&run(&format!("{words} --records 1,2"), "").text(), &["With --layout rows"]);
    let rows = run(&format!("{words} --records 1,2 --layout rows"), "").text();
    assert_says(&rows, &["2 duos kept"]);
}

#[test]
fn a_table_of_names_comes_from_a_file() {
    let families = "gp,one\ngq,two\ngr,one\ngs,two\n";
    let report =
        run(&format!("solve {FOLDER}/mcscanx-a.gff {FOLDER}/mcscanx-b.gff --rename -"), families);
    assert_says(&report.text(), &["A = one two one two", "Renamed 8 of 8 genes.", "3 duos kept"]);
    run("solve -a x -b y --rename -", "x,1\nx,2").refuses(&["in -, line 2"]);
    run("solve -a x -b y --rename none.csv", "").refuses(&["can't read none.csv"]);
}
