//! Seeded instances with awkward letters, written in each format, read back whole.

use crate::common::seeded;
use maxduo::input::{ReadError, ReadOptions, Reading, Split, read, read_files, write};
use maxduo::{Chromosome, Instance};
use proptest::prelude::*;
use proptest::sample::select;

const AWKWARD: &[&str] = &[
    "a", "ab", "a b", ",", ";", "a; b", "\"", "'", "\\", "\\alpha", "(", "[", "]", "-1", "+", "-",
    "---", "#", "# x", "//", ">", "=", "x =", ":", "<b>", "%", "=1+1", "x\ty", "x\ny", "x/y", "👍",
    "字", "\\u0041", "\"\"", "```", "*", "1.50",
];
const RESIDUES: &[&str] = &["A", "C", "G", "T", "N", "R", "Y", "-", "-", "*"];
const GENES: &[&str] = &["1", "2", "12", "21", "cox1", "trnH-GUG", "rrn4.5", "a_1", "基因"];

type Strings = [Vec<&'static str>; 2];
/// Each chromosome's signed genes, and whether it is a circle.
type Genome = Vec<(Vec<String>, bool)>;

fn strings(letters: &'static [&'static str], shortest: usize) -> impl Strategy<Value = Strings> {
    prop::collection::vec(select(letters), shortest..14)
        .prop_flat_map(|a| (Just(a.clone()), Just(a).prop_shuffle()))
        .prop_map(|(a, b)| [a, b])
}

/// The bits of `shape` give the signs, the ends of chromosomes, and which are circles.
fn genome(genes: &[&str], shape: u64) -> Genome {
    let mut genome: Genome = Vec::new();
    for (at, gene) in genes.iter().enumerate() {
        let bits = shape >> (4 * at);
        if at == 0 || bits & 6 == 6 {
            genome.push((Vec::new(), bits & 8 == 8));
        }
        genome.last_mut().unwrap().0.push(format!("{}{gene}", ["+", "-"][bits as usize & 1]));
    }
    genome
}

fn signed(genomes: &[Genome; 2], all_circles: bool) -> Instance {
    let [a, b] = genomes.each_ref().map(|genome| {
        genome.iter().map(move |(genes, circular)| match *circular || all_circles {
            true => Chromosome::circular(genes),
            false => Chromosome::linear(genes),
        })
    });
    Instance::from_genomes(a, b)
}

fn counting() -> ReadOptions {
    let mut options = ReadOptions::default();
    (options.signed, options.circular) = (true, true);
    options
}

fn csv(rows: &[Vec<&str>], delimiter: u8, style: csv::QuoteStyle) -> String {
    let mut builder = csv::WriterBuilder::new();
    builder.delimiter(delimiter).quote_style(style).terminator(csv::Terminator::CRLF);
    let mut writer = builder.from_writer(Vec::new());
    rows.iter().for_each(|row| writer.write_record(row).unwrap());
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

#[track_caller]
fn check(text: &str, options: &ReadOptions, expected: &Instance) {
    let found = read(text.as_bytes(), options).map(|reading| write(&reading.instance));
    assert_eq!(found.map_err(|error| error.to_string()), Ok(write(expected)), "{text:?}");
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn tables_read_back([a, b] in strings(AWKWARD, 3), delimiter in select(&b",;\t"[..])) {
        let (expected, options) = (Instance::new(&a, &b), ReadOptions::default());
        let mut columns = vec![vec!["A", "B"]];
        columns.extend(a.iter().zip(&b).map(|(x, y)| vec![*x, *y]));
        for style in [csv::QuoteStyle::Necessary, csv::QuoteStyle::Always] {
            check(&csv(&columns, delimiter, style), &options, &expected);
        }
        let rows = [a, b];
        check(&csv(&rows, delimiter, csv::QuoteStyle::Always), &options, &expected);
        check(&format!("sep=|\r\n{}", csv(&rows, b'|', csv::QuoteStyle::Necessary)), &options, &expected);
    }

    #[test]
    fn json_reads_back([a, b] in strings(AWKWARD, 2)) {
        let (expected, options) = (Instance::new(&a, &b), ReadOptions::default());
        let object = serde_json::json!({"a": a, "b": b, "note": "seeded"});
        for text in [format!("{object:#}"), object.to_string().replace('/', "\\/"), serde_json::json!([a, b]).to_string()] {
            check(&text, &options, &expected);
        }
        let [x, y] = [a, b].map(|string| serde_json::to_vec(&string).unwrap());
        assert_eq!(read_files(&x, &y, &options).unwrap().instance, expected);
    }

    #[test]
    fn sequences_read_back([a, b] in strings(RESIDUES, 1), width in 1..8usize) {
        let lines = |string: &[&str]| -> Vec<String> { string.chunks(width).map(<[_]>::concat).collect() };
        let each = |record: &dyn Fn(&str, Vec<String>) -> String| record("x", lines(&a)) + &record("y", lines(&b));
        let qualities = |lines: &[String]| "@+>#".chars().cycle().take(lines.concat().len()).collect::<String>();
        let blocks: String = lines(&a).iter().zip(lines(&b)).map(|(x, y)| format!("\nx  {x}\ny  {y}\n   *\n")).collect();
        for text in [
            each(&|name, lines| format!(">{name} one, two\n{}\n", lines.join("\n"))),
            each(&|name, lines| format!("@{name}\n{}\n+\n{}\n", lines.concat(), qualities(&lines))),
            each(&|name, lines| format!("LOCUS  {name}\nORIGIN\n    1 {}\n//\n", lines.join(" "))),
            format!("CLUSTAL W\n{blocks}"),
        ] {
            check(&text, &ReadOptions::default(), &Instance::new(&a, &b));
        }
    }

    #[test]
    fn genomes_read_back([a, b] in strings(GENES, 2), shapes: [u64; 2]) {
        let genomes = [genome(&a, shapes[0]), genome(&b, shapes[1])];
        let written = |start: &str, line: &dyn Fn(&str, usize) -> String| -> String {
            let lines = |genome: &Genome| genome.iter().map(|(genes, circular)| line(&genes.join(" "), usize::from(*circular))).collect::<String>();
            genomes.iter().map(|genome| format!("{start}{}", lines(genome))).collect()
        };
        let expected = signed(&genomes, false);
        for text in [
            written(">g\n", &|genes, shape| format!("{genes} {}\t# a note\n", ["$", "@"][shape])),
            written(">g\n", &|genes, shape| format!("//a note\n{genes} {}\n", ["|", ")"][shape])),
            written("\n", &|genes, shape| format!("{} {genes}\n", ["s", "c"][shape])),
            write(&expected),
        ] {
            check(&text, &counting(), &expected);
        }
        let mut options = counting();
        options.records = Some(["p".into(), "q".into()]);
        let by_chromosome = written("\0", &|genes, shape| format!(">?.chr\n{genes} {}\n", ["$", "@"][shape]));
        let named = by_chromosome.split('\0').zip(["", "p", "q"]).map(|(text, name)| text.replace('?', name));
        check(&named.collect::<String>(), &options, &expected);
        check(&written("\n", &|genes, _| format!("({genes})")), &counting(), &signed(&genomes, true));
    }

    #[test]
    fn awkward_genomes_are_written_so_that_they_read_back([a, b] in strings(AWKWARD, 1), shapes: [u64; 2]) {
        let expected = signed(&[genome(&a, shapes[0]), genome(&b, shapes[1])], false);
        let text = write(&expected);
        assert_eq!(read(text.as_bytes(), &counting()).map(|reading| reading.instance), Ok(expected), "{text}");
    }

    /// Two names trade their digits, so that the characters still balance.
    #[test]
    fn lists_that_differ_are_refused(
        [a, b] in strings(GENES, 0),
        stems in select(&[("cox", "nad"), ("7", "8"), ("gene_", "orf")][..]),
        form in select(&[("", " ", ""), ("", ",", ""), ("", "\t", ""), ("(", ", ", ")"), (">g\n", " ", ""), (">g\n", "\n", "")][..]),
    ) {
        let ((x, y), (start, between, end)) = (stems, form);
        let line = |string: &[&str], own: [String; 2]| format!("{start}{}{end}\n", [string, &[&own[0], &own[1]]].concat().join(between));
        let text = line(&a, [format!("{x}5"), format!("{y}6")]) + &line(&b, [format!("{x}6"), format!("{y}5")]);
        match read(text.as_bytes(), &ReadOptions::default()) {
            Err(ReadError::NotPermutations(reading)) => assert_ne!(reading.split, Split::Characters, "{text}"),
            other => panic!("{text} gave {other:?}"),
        }
    }
}

#[test]
fn damaged_files_give_an_instance_or_an_error() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/reports");
    let mut paths: Vec<_> = std::fs::read_dir(folder).unwrap().map(|x| x.unwrap().path()).collect();
    paths.sort();
    let mut dice = oorandom::Rand32::new(1);
    let mut below = |n: usize| dice.rand_range(0..n as u32) as usize;
    for path in paths {
        let file = std::fs::read(path).unwrap();
        for round in 0..600 {
            let mut bytes = file.clone();
            for _ in 0..=below(3) {
                let at = below(bytes.len() + 1);
                let end = bytes.len().min(at + below(4));
                let mark = ["", "\n", " ", "\r", "$", "|", "@", AWKWARD[below(AWKWARD.len())]];
                bytes.splice(at..end, mark[below(16).min(7)].bytes());
            }
            let options = if round % 2 == 0 { ReadOptions::default() } else { counting() };
            match read(&bytes, &options) {
                Ok(Reading { instance, .. }) => check(&write(&instance), &options, &instance),
                Err(error) => assert!((10..2000).contains(&error.to_string().len())),
            }
        }
    }
}
