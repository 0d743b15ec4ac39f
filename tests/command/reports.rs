//! Files of the kinds that are in bug reports, each with its right result.

use crate::{assert_says, run};

fn solve(words: &str) -> crate::Outcome {
    let path = |word: &str| match word.contains('.') {
        true => format!("tests/data/reports/{word}"),
        false => word.into(),
    };
    run(
        &format!("solve --method exact {}", Vec::from_iter(words.split(' ').map(path)).join(" ")),
        "",
    )
}

#[test]
fn each_gives_its_length_and_optimum() {
    for (words, n, duos) in [
        ("semicolon-ends.grimm", 4, 2),
        ("comment-after-tab.grimm", 3, 1),
        ("slashes-comment.unimog", 3, 1),
        ("bracket-chromosomes-as-characters.txt", 6, 2),
        ("bracket-chromosomes-glued-token.txt", 7, 2),
        ("line-marker-chromosomes.block", 6, 2),
        ("record-per-chromosome.txt --records sp1,sp2", 6, 2),
        ("rows-of-signs.csv", 7, 4),
        ("quoted-line-break.csv", 5, 3),
        ("escapes.json", 3, 1),
        ("numbered-with-iupac.fa", 12, 10),
        ("two-records.gb", 12, 10),
        ("two-reads.fastq", 8, 6),
        ("pair.fa.gz", 8, 6),
        ("two-blocks.aln", 20, 17),
        ("first.fa second.fa", 8, 6),
        ("benchmark-with-header.dat", 12, 9),
        ("rows-offered-as-columns.txt --records 1,3", 5, 3),
        ("windows-1251.txt", 8, 2),
        ("gbk.txt", 10, 7),
        ("gbk.txt --encoding GB2312", 10, 7),
        ("aligned-with-gaps.fa --ignore gaps", 8, 7),
        ("rna-against-dna.fa --u-as-t", 9, 8),
        ("anagram-with-apostrophe.txt --ignore punctuation", 7, 2),
        ("anagram-with-accent.txt --ignore accents,gaps", 8, 1),
        ("sentences-with-punctuation.txt --ignore punctuation", 6, 4),
        ("moved-lines.txt --split lines", 5, 2),
    ] {
        let result = solve(&format!("{words} --json")).json();
        assert_eq!(
            [&result["n"], &result["duos"], &result["upper_bound"]],
            [n, duos, duos],
            "{words}"
        );
    }
}

#[test]
fn each_report_says_what_the_user_must_know() {
    for (words, phrases) in [
        ("one-digit-genes.grimm", &["1 2 3"][..]),
        ("windows-1251.txt", &["Windows-1251", "ель"]),
        ("aligned-with-gaps.fa", &["gaps count as letters", "--ignore gaps"]),
        ("run-of-n.fa", &["Most kept duos are of unknown bases"]),
        ("sentences-with-punctuation.txt", &["--ignore punctuation it reads as 6 tokens"]),
        ("moved-lines.txt", &["--split lines it reads as 5 lines"]),
        (
            "bracket-chromosomes-glued-token.txt",
            &["not counted; --signed", "not counted; --circular"],
        ),
        ("other-strand.fa --signed", &["9 duos kept"]),
        ("-a first.fa -b first.fa", &["-a and -b name files"]),
    ] {
        assert_says(&solve(words).text(), phrases);
    }
}

#[test]
fn each_error_names_its_cause_and_the_way_on() {
    for (words, phrases) in [
        ("gene-names-as-characters.txt", &["one more cox1", "one more nad1"][..]),
        ("numbers-as-digits.txt", &["one more “14”", "one more “24”"]),
        ("header-glued-by-cat.fa", &["line 2 has a “>”"]),
        ("rows-offered-as-columns.txt", &["eight records", "8 “25 61 70 18 42 84”"]),
        ("record-per-chromosome.txt", &["“sp1” and “sp2”", "--records"]),
        ("rna-against-dna.fa", &["U for T", "--u-as-t"]),
        ("other-strand.fa", &["the other strand", "--signed"]),
        ("anagram-with-apostrophe.txt", &["--ignore punctuation"]),
        ("anagram-with-accent.txt", &["--ignore accents"]),
        ("-a first.fa -b second.fa", &["-a and -b name files"]),
        ("gbk.txt --encoding klingon", &["WHATWG"]),
    ] {
        solve(words).refuses(phrases);
    }
}
