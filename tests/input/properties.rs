//! Any bytes give an instance or an error, and an instance written in any format reads back.

use crate::common::seeded;
use maxduo::Instance;
use maxduo::input::{Case, Header, Layout, ReadOptions, Split, read, read_pair, write, write_pair};
use proptest::prelude::*;
use proptest::sample::select;

type Strings = [Vec<&'static str>; 2];

const CHARACTERS: &[&str] = &["a", "b", "c", "A", "B", "7", "é", "ж", "字", "א", "👩‍🔬", "🇨🇦", "👍🏽"];
const WESTERN: &[&str] = &["a", "b", "c", "é", "ß", "œ", "€"];
const BASES: &[&str] = &["A", "C", "G", "T"];
const NAMES: &[&str] =
    &["1", "2", "12", "21", "x", "psbA", "PSBA", "trnH-GUG", "rrn4.5", "a_1", "基因"];
const AWKWARD: &[&str] = &[
    "a", "A", "ab", " ", "a b", ",", ";", "\"", "'", "\\", "\\alpha", "$", "|", ")", "(", "[", "]",
    "-1", "+", "#", ">", "=", "A =", ":", "<b>", "%_", "=1+1", "\t", "\n", "and", "\\u0041", "👍",
    "\u{301}", "\"\"", "```",
];
/// What steers the reader, for texts that get further than random bytes do.
const FRAGMENTS: &[&str] = &[
    "a", "b", "ab", "A", "B", "1", "2", "12", "é", "\u{301}", "\u{200d}", "\u{fe0f}", "👩", "🇨",
    "𝑎", " ", " ", "\n", "\n", "\r", "\t", ",", ";", "\"", "'", "“", "\\", "\\u", "(", ")", "[",
    "]", "{", "}", "⟨", "⟩", "<", ">", "=", " = ", ":", "$", "|", "@", "-", "+", "#", "# ", ".",
    " and ", "\\left", "\\begin", "\0",
];

/// A string of `letters`, and a shuffle of it.
fn strings(letters: &'static [&'static str], shortest: usize) -> impl Strategy<Value = Strings> {
    prop::collection::vec(select(letters), shortest..14)
        .prop_flat_map(|a| (Just(a.clone()), Just(a).prop_shuffle()))
        .prop_map(|(a, b)| [a, b])
}

/// Cuts after each letter whose bit is set.
fn chromosomes<'s>(string: &[&'s str], cuts: u16) -> Vec<Vec<&'s str>> {
    let mut parts = vec![vec![]];
    for (at, letter) in string.iter().enumerate() {
        parts.last_mut().unwrap().push(*letter);
        if cuts >> at & 1 == 1 && at + 1 < string.len() {
            parts.push(vec![]);
        }
    }
    parts
}

fn any_options() -> impl Strategy<Value = ReadOptions> {
    let splits = [Split::Auto, Split::Cells, Split::Tokens, Split::Genes, Split::Characters];
    let layouts = [Layout::Auto, Layout::Rows, Layout::Columns];
    let headers = [Header::Auto, Header::Yes, Header::No];
    let chosen = (
        select(splits.to_vec()),
        select(layouts.to_vec()),
        select(headers.to_vec()),
        any::<[bool; 4]>(),
    );
    prop::option::of(chosen).prop_map(|chosen| {
        let mut options = ReadOptions::default();
        if let Some((split, layout, header, [literal, anyway, make, pick])) = chosen {
            (options.split, options.layout, options.header) = (split, layout, header);
            (options.literal, options.compare_anyway) = (literal, anyway);
            options.b_from_a = make.then_some(1);
            options.records = pick.then(|| ["2".into(), "1".into()]);
        }
        options
    })
}

fn check_any(bytes: &[u8], options: &ReadOptions) {
    let reading = match read(bytes, options) {
        Ok(reading) => reading,
        Err(error) => return assert!((10..2000).contains(&error.to_string().len())),
    };
    let mut a: Vec<&str> = reading.instance.a().collect();
    let mut b: Vec<&str> = reading.instance.b().collect();
    assert!(!a.is_empty() && !b.is_empty() && !a.contains(&"") && !b.contains(&""));
    a.sort_unstable();
    b.sort_unstable();
    assert!(a == b || options.compare_anyway);
    assert_eq!(a == b, reading.surplus().is_none());
}

/// Saves `text` with each line end and in each Unicode encoding.
#[track_caller]
fn check_saved(text: &str, expected: &Instance) {
    let crlf = text.replace('\n', "\r\n");
    let marked = format!("\u{feff}{crlf}");
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let files: [Vec<u8>; 7] = [
        text.into(),
        text.replace('\n', "\r").into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&crlf, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
    ];
    for (form, bytes) in files.iter().enumerate() {
        let found = read(bytes, &ReadOptions::default()).map(|reading| reading.instance);
        assert_eq!(found.as_ref(), Ok(expected), "{text:?}, saved in form {form}");
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_bytes_give_an_instance_or_an_error(bytes: Vec<u8>, options in any_options()) {
        check_any(&bytes, &options);
    }

    #[test]
    fn any_text_gives_an_instance_or_an_error(
        parts in prop::collection::vec(select(FRAGMENTS), 0..24),
        options in any_options(),
    ) {
        let text = parts.concat();
        check_any(text.as_bytes(), &options);
        check_any(format!("{text}\n{text}").as_bytes(), &options);
    }

    #[test]
    fn written_instances_read_back(
        [a, b] in prop_oneof![strings(AWKWARD, 1), strings(NAMES, 1), strings(CHARACTERS, 1), strings(BASES, 1)],
        cuts in prop_oneof![Just([0, 0]), any::<[u16; 2]>()],
        lost in 0..3usize,
    ) {
        let b = &b[lost.min(b.len() - 1)..];
        let instance = Instance::from_chromosomes(chromosomes(&a, cuts[0]), chromosomes(b, cuts[1]));
        let mut options = ReadOptions::default();
        if b.len() < a.len() {
            (options.compare_anyway, options.case) = (true, Case::Keep);
        }
        let [x, y] = write_pair(&instance);
        assert_eq!(read_pair(&x, &y, &options).unwrap().instance, instance, "{x}\n{y}");
        assert_eq!(read(write(&instance).as_bytes(), &options).unwrap().instance, instance, "{x}\n{y}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn characters_read_back([a, b] in strings(CHARACTERS, 2)) {
        let (x, y) = (a.concat(), b.concat());
        for text in [
            format!("{x}\n{y}"),
            format!("“{x}”\n\n“{y}”\n"),
            format!("Some title\nA = {x}\nB = {y}\n"),
            format!("$A = \\texttt{{{x}}}$ and $B = \\texttt{{{y}}}$\n"),
            format!("{{\"a\": \"{x}\", \"b\": \"{y}\"}}\n"),
        ] {
            check_saved(&text, &Instance::new(&a, &b));
        }
    }

    #[test]
    fn windows_1252_reads_back([a, b] in strings(WESTERN, 1)) {
        let byte = |c| match c { 'œ' => 0x9c, '€' => 0x80, c => c as u8 };
        let bytes: Vec<u8> = format!("{}\r\n{}", a.concat(), b.concat()).chars().map(byte).collect();
        let mut options = ReadOptions::default();
        // "ßœ" is also UTF-8 for a Syriac letter, so only the user can tell.
        if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
            options.encoding = maxduo::input::Encoding::Windows1252;
        }
        assert_eq!(read(&bytes, &options).unwrap().instance, Instance::new(&a, &b));
    }

    #[test]
    fn rows_and_lists_read_back([a, b] in strings(NAMES, 2)) {
        for separator in [" ", "\t", ",", ", ", ";"] {
            let (x, y) = (a.join(separator), b.join(separator));
            for text in [format!("{x}\n{y}\n"), format!("Some title\n{x}\n{y}\n"), format!("A = ({x})\nB = ({y}).\n"), format!("A{separator}{x}\nB{separator}{y}\n")] {
                check_saved(&text, &Instance::new(&a, &b));
            }
        }
        check_saved(&format!("a = {a:?}\nb = {b:?}\n").replace('"', "'"), &Instance::new(&a, &b));
        check_saved(&serde_json::to_string_pretty(&[&a, &b]).unwrap(), &Instance::new(&a, &b));
    }

    #[test]
    fn columns_read_back([a, b] in strings(NAMES, 3)) {
        for (separator, quote) in [("\t", ""), (",", ""), (";", ""), (",", "\""), (" ", "")] {
            let row = |(x, y): (&&str, &&str)| format!("{quote}{x}{quote}{separator}{quote}{y}{quote}\n");
            let rows: String = a.iter().zip(&b).map(row).collect();
            for header in [String::new(), row((&"A", &"B")), row((&"human", &"mouse"))] {
                check_saved(&(header + &rows), &Instance::new(&a, &b));
            }
        }
    }

    #[test]
    fn fasta_reads_back([a, b] in strings(BASES, 1), width in 1..8usize, gap in select(&["\n", " "][..])) {
        let wrapped = |string: &[&str]| string.chunks(width).map(<[_]>::concat).collect::<Vec<_>>().join(gap);
        let text = format!(">one of two\n{}\n>two\n{}\n", wrapped(&a), wrapped(&b).to_lowercase());
        check_saved(&text, &Instance::new(&a, &b));
    }

    #[test]
    fn gene_orders_read_back(
        [a, b] in strings(NAMES, 1),
        cuts: [u16; 2],
        signs: u16,
        end in select(&[" $\n", "$ ", " |\n", " )\n", " @\n"][..]),
    ) {
        let (a, b) = (chromosomes(&a, cuts[0]), chromosomes(&b, cuts[1]));
        let genome = |chromosomes: &[Vec<&str>]| -> String {
            let signed = |(at, gene): (usize, &&str)| ["", "-", "+"][usize::from(signs >> at) % 3].to_owned() + gene;
            chromosomes.iter().map(|genes| genes.iter().enumerate().map(signed).collect::<Vec<_>>().join(" ") + end).collect()
        };
        check_saved(&format!(">x\n{}\n>y\n{}", genome(&a), genome(&b)), &Instance::from_chromosomes(a.clone(), b.clone()));
    }
}
