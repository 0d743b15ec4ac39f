//! Each format by its own rules, the further readings, and signs and circles.

use crate::reading::{auto, check, check_with, instance, refuses, with};
use flate2::{Compression, write::GzEncoder};
use maxduo::input::{
    Case, Encoding, Ignore, MAX_BYTES, ReadError, ReadOptions, Reading, Split, read, read_files,
    read_pair, write,
};
use maxduo::{Chromosome, Instance};
use std::io::Write;

const ABCD: (&str, &str) = ("a b c d", "c d a b");
const BASES: (&str, &str) = ("A C G T A C", "T A C A C G");
const TWO_CHROMOSOMES: (&str, &str) = ("1 2 / 3 14", "3 / 14 1 2");

fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// The reading, whether or not the strings are permutations of each other.
fn closest(bytes: impl AsRef<[u8]>) -> Reading {
    match auto(bytes) {
        Err(ReadError::NotPermutations(reading)) => *reading,
        other => other.unwrap(),
    }
}

#[test]
fn csv() {
    check(
        ("x\"y a,b two\nlines", "two\nlines x\"y a,b"),
        &[
            "\"x\"\"y\",\"a,b\",\"two\r\nlines\"\r\n\"two\r\nlines\",\"x\"\"y\",\"a,b\"\r\n",
            "A;B\n\"x\"\"y\";\"two\nlines\"\na,b;\"x\"\"y\"\n\"two\nlines\";a,b",
            "sep=|\n\"x\"\"y\"|a,b|\"two\nlines\"\n\"two\nlines\"|\"x\"\"y\"|a,b",
        ],
    );
    check(
        ABCD,
        &["sep=|\na|b|c|d\nc|d|a|b", "\u{feff}\"sep=^\"\r\nA^B\r\na^c\r\nb^d\r\nc^a\r\nd^b"],
    );
    check(ABCD, &["#A,B\na,c\nb,d\nc,a\nd,b", "'a','c'\n'b','d'\n'c','a'\n'd','b'"]);
    check(ABCD, &["\"a\", \"c\"\n\"b\", \"d\"\n\"c\", \"a\"\n\"d\", \"b\""]);
    check(("x p;·q y z", "y z x p;·q"), &["x,p; q,y,z\ny,z,x,p; q"]);
    check(("say·\"a\",·b x", "x say·\"a\",·b"), &["\"say “a”, b\",x\nx,\"say “a”, b\""]);
    check(("# --- > %", "> % # ---"), &["A,B\n#,>\n---,%\n>,#\n%,---"]);
    check(("( a b )", "( b a )"), &["(,a,b,)\n(,b,a,)"]);
    check(
        ("a + - b", "b - + a"),
        &["a b\n+ -\n- +\nb a", "|A|B|\n|-|-|\n|a|b|\n|+|-|\n|-|+|\n|b|a|"],
    );
    refuses("A has one more “+”", &["A,B\na,b\n+,-\nb,a"]);
    check(("to or", "or to"), &["to; or,\nor; to"]);
}

#[test]
fn rows_of_a_name_and_a_string_are_offered_by_name() {
    let text = "id,sequence\nhuman,ACGTAC\nmouse,CCGTAA\nrat,TACACG\nfly,GGGTAC\n";
    let texts = [text, &text.replace(',', "\t"), &text.replace(',', " "), &text[12..]];
    refuses("four records: which two? They are 1 “human", &texts);
    check_with(&with(|o| o.records = Some(["human".into(), "rat".into()])), BASES, &texts);
}

#[test]
fn bullets_arrows_and_the_ends_of_strands_are_no_letters() {
    check(ABCD, &["a -> b -> c -> d\nc → d → a → b", "[1] a b c\n[4] d\n\n[1] c d a\n[4] b"]);
    check(BASES, &["5'-ACGTAC-3'\n5'-TACACG-3'", "x: 5’ ACGTAC 3’\ny: TACACG"]);
    check(ABCD, &["x:\n  - a\n  - b\n  - c\n  - d\ny:\n  - c\n  - d\n  - a\n  - b"]);
    let fields = read_pair("1. a\n2. b\n3. c\n4. d", "• c\n• d\n• a\n• b", &with(|_| ())).unwrap();
    assert_eq!(fields.instance, instance(ABCD.0, ABCD.1));
    assert!(fields.description.ends_with("labels ignored"));
}

#[test]
fn formats_that_are_not_read_are_named() {
    for (name, text) in [
        ("an EMBL", "ID   X; linear\nSQ   Sequence 4 BP;\n     acgt  4\n//"),
        ("a Stockholm alignment", "# STOCKHOLM 1.0\nx ACGT\ny TGCA\n//"),
        ("a NEXUS file", "#nexus\nbegin data;\nmatrix\nx ACGT\ny TGCA\n;\nend;"),
        ("a GTF or GFF2", &"chr1\tsrc\tgene\t1\t9\t.\t+\t.\tgene_id \"a\";\n".repeat(2)),
        ("a SAM file", &"r1\t0\tchr1\t1\t60\t4M\t*\t0\t0\tACGT\tIIII\n".repeat(2)),
        ("Git LFS", "version https://git-lfs.github.com/spec/v1\noid sha256:abc\nsize 12"),
    ] {
        refuses(name, &[text]);
    }
}

#[test]
fn json() {
    check(
        ("x/y p\tq é", "é x/y p\tq"),
        &[
            r#"[["x\/y", "p\tq", "\u00e9"], ["é", "x/y", "p\u0009q"]]"#,
            r#"{"title": "try", "data": {"s": ["x\/y", "p\tq", "é"], "t": ["é", "x/y", "p\tq"]}}"#,
            "[\"x\\/y\", \"p\\tq\", \"é\"]\n[\"é\", \"x/y\", \"p\\tq\"]",
        ],
    );
    check(
        ABCD,
        &[
            r#"[{"name": "x", "sequence": "abcd"}, {"name": "y", "sequence": "cdab"}]"#,
            "{\"id\": \"x\", \"seq\": \"abcd\"}\n{\"id\": \"y\", \"seq\": \"cdab\"}",
            r#"{"b": "cdab", "a": "abcd"}"#,
            "```json\n{\"a\": \"ab\\tcd\", \"b\": \"cdab\"}\n```\n",
            r#"{"k": 1, "strings": ["abcd", "cdab"]}"#,
            r#"{"source": "from a book", "old": "abcd", "new": "cdab"}"#,
        ],
    );
    check(TWO_CHROMOSOMES, &[r#"{"a": [[1, -2], [3, 14]], "b": [[3], [14, 1, 2]]}"#]);
    check(("1.50 1.5", "1.5 1.50"), &["[[1.50, 1.5], [1.5, 1.50]]"]);
    refuses("line 2 ends in the middle of the JSON", &["{\"a\": \"abcab\",\n\"b\": \"aba"]);
    refuses("three records", &[r#"{"x": "abc", "y": "cab", "z": "bca"}"#]);
    let titled = auto(r#"{"name": "first try", "k": 1, "a": "ab", "b": "ba"}"#).unwrap();
    assert_eq!(titled.notices, ["Skipped “k” and “name” in the JSON."]);
    let apart = read_pair(r#"["x\/y", "a“b”"]"#, r#"{"genes": ["a“b”", "x/y"]}"#, &with(|_| ()));
    assert_eq!(apart.unwrap().instance, instance("x/y a\"b\"", "a\"b\" x/y"));
}

const GENBANK: &str = "\
LOCUS       ONE    6 bp    DNA     circular PLN 01-JAN-2000
DEFINITION  Made up; with a LOCUS and an ORIGIN in its text.
FEATURES             Location/Qualifiers
     source          1..6
     gene            complement(3..4)
                     /gene=\"nad5\"
     CDS             complement(3..4)
                     /gene=\"nad5\"
                     /product=\"subunit 5\"
     gene            1..2
                     /gene=\"cox1\"
     tRNA            5..6
                     /product=\"tRNA #1 for
                     Leu\"
ORIGIN
        1 acgtac
//
LOCUS       TWO    6 bp    DNA     linear   PLN 01-JAN-2000
FEATURES             Location/Qualifiers
     gene            1..2
                     /locus_tag=\"T1\"
     tRNA            1..2
                     /locus_tag=\"T1\"
                     /product=\"tRNA #1 for Leu\"
     gene            join(complement(4..4),
                     complement(3..3))
                     /gene=\"cox1\"
     CDS             5..6
                     /gene=\"nad5\"
ORIGIN
        1 tacacg
//
";

#[test]
fn sequences() {
    check(
        BASES,
        &[
            "@x\nACGTAC\n+x\n@+>II#\n@y\nTAC\nACG\n+\n+II\n@II\n",
            "CLUSTAL O(1.2.4) multiple sequence alignment\n\nx  ACGT 4\ny  TACA 4\n   * :.\n\nx  AC 6\ny  CG 6",
            "MUSCLE (3.8) multiple sequence alignment\n\nx ACGTAC\ny TACACG\n",
            &("a note\n".repeat(30) + ">x\nACGTAC\n>y\nTACACG"),
            ">x\nACGTAC # the first\n;\n>y\nTACACG\n//\n",
        ],
    );
    check(("a c g t a c", "t a c a c g"), &[GENBANK]);
    check(
        ("A - - - C", "C - - - A"),
        &[">x\nA\n---\nC\n>y\nC\n---\nA", ">x\nA---C\n>y\nC\n---\nA"],
    );
    check(("M K V L R", "L R M K V"), &[">p\n  1 MKVLR\n>q\n  1 LRMKV"]);
    refuses("line 2 has a “>” inside it", &[">x\nACGT>y\nTGCA", ">x\n1 2 $>y\n2 1 $"]);
    refuses("line 5 starts a FASTQ record without", &["@x\nAC\n+\nII\n@y\nCA\n+\nI"]);
    refuses("line 18 starts a GenBank record that", &[GENBANK.trim_end_matches("//\n")]);
    refuses("line 4 is no row of a Clustal", &["CLUSTAL W\n\nx ACGT\ny AC GT TT\n"]);
    refuses("record without a sequence", &["LOCUS  X\nDEFINITION  x\nCONTIG  join(Y:1..9)\n//"]);
}

#[test]
fn genbank_offers_its_gene_order() {
    let offered = auto(GENBANK).unwrap().alternatives.pop().unwrap();
    assert_eq!(offered.options.split, Split::Genes);
    let options = with(|o| (o.split, o.signed, o.circular) = (Split::Genes, true, true));
    let a = Chromosome::circular(["cox1", "-nad5", "tRNA #1 for Leu"]);
    let b = Chromosome::linear(["tRNA #1 for Leu", "-cox1", "nad5"]);
    let expected = Instance::from_genomes([a], [b]);
    assert_eq!(read(GENBANK.as_bytes(), &options).unwrap().instance, expected);
    let (one, two) = GENBANK.split_at(GENBANK.find("LOCUS       TWO").unwrap());
    assert_eq!(read_pair(one, two, &options).unwrap().instance, expected);
}

#[test]
fn gene_orders() {
    check(
        TWO_CHROMOSOMES,
        &[
            ">x\n1 2 ; 3 14 ;\n>y\n3; 14 1 2;",
            "1 2 ; 3 14 ;\n3 ; 14 1 2 ;",
            ">x\n1 2 $#first\n3 14#second\n>y\n3 $\t# chr 1\n14 1 2",
            ">x\n//one\n1 2 |//two\n3 14 |\n>y\n3 )\n14 1 2 |",
            ">x\n1+ 2- $ 3+ 14- $\n>y\n3- $ 14+ 1+ 2+ $",
            ">x\n1, 2 | 3, 14 |\n>y\n3 | 14,1,2 |",
            "(+1 -2)(+3 +14)\n(-3) (+14 +1 +2)",
            "P = (1 2)(3 14)\nQ = (3)(14 1 2)",
            ">x\n(+1 -2)\n(+3 +14)\n>y\n(-3)(+14 +1 +2)",
            "s 1 -2\nc 3 14\n\ns 3\ns 14 1 2\n",
            "# one\ns\t1\t2\ns\t3\t14\n\n# two\ns\t3\ns\t14\t1\t2",
            ">x\ns 1 -2\nc 3 14\n>y\ns 3\ns 14 1 2",
        ],
    );
    check(("1 2 3", "3 / 1 2"), &["(+1 +2 +3)\n(+3)(+1 +2)"]);
    check(("1 2 3", "3 1 2"), &["s 1 2 3\nc 3 1 2", ">x\n1;2;3\n>y\n3;1;2"]);
    check(("a,b c;d e", "e a,b c;d"), &[">x\n-a,b c;d e|\n>y\ne a,b +c;d)"]);
    check(("s a c", "c a s"), &["s a c\nc a s"]);
}

#[test]
fn records_of_one_genome_are_its_named_chromosomes() {
    let text = ">sp1.chr1\n1 2\n>sp1.chr2\n3 14 $\n>sp10.chr1\n3 $\n>sp10.chr2\n14 1 2 $";
    refuses("or, as whole genomes, “sp1” and “sp10”", &[text]);
    let options = with(|o| o.records = Some(["sp1".into(), "sp10".into()]));
    check_with(
        &options,
        TWO_CHROMOSOMES,
        &[text, &text.replace('.', " "), &text.replace('.', "_")],
    );
    let names = |text: &str, options| -> Vec<String> {
        let instance = read(text.as_bytes(), options).unwrap().instance;
        instance.chromosomes_of_a().map(|x| x.name.unwrap_or("?").into()).collect()
    };
    assert_eq!(names(text, &options), ["sp1.chr1", "sp1.chr2"]);
    let commented = ">x\n# chr I\n1 $\n2 $ # chrII\n3 $\n4 $\n>y\n1 2 3 4";
    assert_eq!(names(commented, &ReadOptions::default()), ["chr I", "chrII", "?", "?"]);
}

#[test]
fn benchmark_files() {
    check(
        ("1 2 3 4 1 2", "1 2 1 2 3 4"),
        &[
            "FILE: x.dat\n4\n6\n5\n0.05\n41\n46\n123412 121234",
            "FILE: x.dat\r\n6\r\n4\r\n0.25\r\n123412\r\n121234\r\n",
            "6\n4\n123412\t121234",
        ],
    );
    refuses("A has one more “4”", &["FILE: x.dat\n4\n4\n1234 1233"]);
}

#[test]
fn two_files() {
    let files = |a: &str, b: &str, options| read_files(a.as_bytes(), b.as_bytes(), options);
    let plain = ReadOptions::default();
    let packed = read_files(&gzipped(b">x\nACG\nTAC"), b"@y\nTACACG\n+\nIIIIII", &plain);
    assert_eq!(packed.unwrap().instance, instance(BASES.0, BASES.1));
    assert_eq!(files("a\nb\nc\nd\n", "cdab", &plain).unwrap().instance, instance(ABCD.0, ABCD.1));
    assert_eq!(files("abcd", "\n", &plain), Err(ReadError::OneString));
    let (a, b) = (">chr1\n1 2 $\n>chr2\n3 14 $", ">chr1\n3 $\n>chr2\n14 1 2 $");
    assert!(files(a, b, &plain).unwrap_err().to_string().contains("4 “B: chr2”"));
    let whole = with(|o| o.records = Some(["A".into(), "B".into()]));
    assert_eq!(
        files(a, b, &whole).unwrap().instance,
        instance(TWO_CHROMOSOMES.0, TWO_CHROMOSOMES.1)
    );
    let own =
        with(|o| (o.records, o.compare_anyway) = (Some(["chr1".into(), "chr1".into()]), true));
    assert_eq!(files(a, b, &own).unwrap().instance, instance("1 2", "3"));
    assert!(matches!(files("abcd\ncdab", "abcd", &plain), Err(ReadError::WhichRecords(_))));
}

#[test]
fn gzip() {
    let members = [gzipped(b">x\nACGTAC\n"), gzipped(b">y\nTACACG\n")].concat();
    assert_eq!(auto(&members).unwrap().instance, instance(BASES.0, BASES.1));
    assert_eq!(auto(&members[..members.len() - 5]), Err(ReadError::DamagedArchive));
    let bomb = gzipped(&vec![b'a'; 1 << 20]).repeat(2 * (MAX_BYTES >> 20));
    assert_eq!(auto(bomb), Err(ReadError::TooManyBytes));
}

#[test]
fn legacy_encodings_are_detected_or_offered() {
    let mut only_offered = Vec::new();
    let samples = [
        ("windows-1251", "мороз и солнце день чудесный"),
        ("koi8-r", "мороз и солнце день чудесный"),
        ("windows-1253", "καλημέρα σε όλο τον κόσμο"),
        ("windows-1250", "příliš žluťoučký kůň úpěl ódy"),
        ("windows-1250", "zażółć gęślą jaźń"),
        ("windows-1252", "déjà été près du château à Noël"),
        ("gbk", "我们 今天 去 北京 学习 中文"),
        ("big5", "我們 今天 去 臺北 學習 中文"),
        ("shift_jis", "わたしは 今日 東京へ 行きます"),
        ("euc-jp", "わたしは 今日 東京へ 行きます"),
        ("iso-2022-jp", "わたしは 今日 東京へ 行きます"),
        ("euc-kr", "나는 오늘 학교에 갑니다"),
    ];
    for (label, a) in samples {
        let b: Vec<&str> = a.split(' ').rev().collect();
        let text = format!("{a}\r\n{}\r\n", b.join(" "));
        let bytes = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap().encode(&text).0;
        let expected = Instance::new(a.split(' '), b);
        let named = with(|o| o.encoding = label.parse().unwrap());
        assert_eq!(read(&bytes, &named).unwrap().instance, expected, "{label}");
        let guessed = closest(&bytes);
        let mut offered = guessed.alternatives.iter().map(|x| read(&bytes, &x.options));
        only_offered
            .extend((guessed.instance != expected).then_some((label, guessed.notices.clone())));
        assert!(
            guessed.instance == expected
                || offered.any(|x| x.is_ok_and(|x| x.instance == expected)),
            "{label}: {guessed:?}"
        );
    }
    assert_eq!(only_offered, []);
    assert_eq!(" Latin1".parse(), Ok(Encoding::Windows1252));
    assert!("replacement".parse::<Encoding>().is_err());
    let named = with(|o| o.encoding = Encoding::ShiftJis);
    let damaged = ReadError::Damaged { encoding: "Shift_JIS", line: 2 };
    assert_eq!(read(b"ab\nba\x82", &named), Err(damaged));
}

#[test]
fn a_reading_that_would_help_is_offered_and_gives_what_it_says() {
    type Change = fn(&mut ReadOptions);
    let cases: [(&str, Change, usize); 9] = [
        ("it's a\nsit a", |o| o.ignore = vec![Ignore::Punctuation], 4),
        ("Now, we go.\nWe go now.", |o| o.ignore = vec![Ignore::Punctuation], 3),
        ("żółw\nwloz", |o| o.ignore = vec![Ignore::Accents], 4),
        ("l'été\ntele", |o| o.ignore = vec![Ignore::Punctuation, Ignore::Accents], 4),
        (">x\nAC-GT\n>y\nGT--AC", |o| o.ignore = vec![Ignore::Gaps], 4),
        ("ACGT\nGUAC", |o| o.u_as_t = true, 4),
        ("AACG\nCGTT", |o| o.signed = true, 4),
        ("x = 1\ny = 2\nprint x\n\nprint x\nx = 1\ny = 2", |o| o.split = Split::Lines, 3),
        ("1 2 13\n12 1 3", |o| o.split = Split::Characters, 4),
    ];
    for (text, change, n) in cases {
        let (options, offers) = (with(change), closest(text).alternatives);
        let offer = offers.iter().find(|offer| offer.options == options).expect(text);
        let followed = read(text.as_bytes(), &options).unwrap();
        assert_eq!((followed.instance.n(), &followed.description), (n, &offer.description));
    }
}

#[test]
fn lists_never_fall_apart_into_characters() {
    refuses(
        "not permutations",
        &[
            "cox1 nad2 cob\ncox2 nad1 cob",
            "psbA ndhB\npsbB ndhA",
            "cat, dog\nact, god",
            "['cat', 'dog']\n['act', 'god']",
            "the cat sat down\nthe act sat down",
            ">x\ncob nad atp\n>y\nboc dan tap",
            "A,B\n12,21\n34,43\n5,5",
        ],
    );
    assert!(auto("134\n3\n\n413\n3").is_err());
    for anagram in ["the eyes\nthey see", "ACGTT GCA\nTGCAA CGT", "abc\ndef\ng\n\ngfe\ndcb\na"] {
        assert_eq!(auto(anagram).unwrap().split, Split::Characters, "{anagram}");
    }
}

#[test]
fn case_is_folded() {
    check(("s t r a s s e", "s t r a s s e"), &["STRASSE\nstraße"]);
    check(("STRASSE x", "x STRASSE"), &["STRASSE x\nx straße"]);
    assert_eq!(auto("Maß\nßam").unwrap().instance.n(), 3);
    assert!(read(b"STRASSE\nstra\xc3\x9fe", &with(|o| o.case = Case::Keep)).is_err());
}

#[test]
fn whatever_is_dropped_is_reported() {
    for (text, dropped) in [
        ("abcd\n// the other\ncdab", "// the other"),
        ("a = ['a', 'b']  # first\nb = ['b', 'a']", "# first"),
        ("A = (a,b) is one, and B = (b,a)", "is one"),
        ("A,B\na,b\n# halfway\nb,c\nc,a", "# halfway"),
        ("FILE: x\n4\nabcd cdab", "FILE: x"),
    ] {
        assert!(auto(text).unwrap().notices.concat().contains(dropped), "{text}");
    }
    let fields = read_pair("a\n---\nb", "b\n---\na", &ReadOptions::default()).unwrap();
    assert_eq!(fields.notices[0], "Skipped “---” as a title or remark.");
}

#[test]
fn signs_and_circles_count_only_when_asked() {
    let both = with(|o| (o.signed, o.circular) = (true, true));
    let counted = |text: &str| read(text.as_bytes(), &both).unwrap();
    let a = [Chromosome::circular(["1", "-2"]), Chromosome::linear(["3"])];
    let expected = Instance::from_genomes(a, [Chromosome::linear(["-3", "2", "1"])]);
    for text in
        ["1 -2 @ 3 $\n-3 2 1 $", ">x\n1+ 2- ) 3+ |\n>y\n3- 2+ 1+", "c 1 -2\ns 3\n\ns -3 2 1"]
    {
        assert_eq!(counted(text).instance, expected, "{text}");
        assert_eq!(
            counted(text).description,
            "3 genes on 2 and 1 chromosomes; signs and circles counted"
        );
        let plain = auto(text).unwrap();
        assert!(plain.has_signs && plain.has_circles && plain.instance.is_plain());
    }
    let circle = |genes: [&str; 2]| [Chromosome::circular(genes)];
    let unmarked = Instance::from_genomes(circle(["x", "-y"]), circle(["-y", "x"]));
    assert_eq!(counted("x -y\n-y x").instance, unmarked);
    assert_eq!(counted("[\"x\", \"-y\"]\n[\"-y\", \"+x\"]").instance, unmarked);
    assert!(auto("x -y\n-y x").unwrap().has_signs);
    assert!(!auto("ab-c\nc-ab").unwrap().has_signs);
}

#[test]
fn a_reversed_block_of_dna_is_a_reverse_complement() {
    let signed = with(|o| o.signed = true);
    for (text, duos) in [(">x\nAACCGR\n>y\nycggtt", 5), ("AACG\nCGUU", 3), ("AAC\nCAA", 1)] {
        let instance = read(text.as_bytes(), &signed).unwrap().instance;
        assert_eq!(maxduo::solve(&instance, &Default::default()).upper_bound, duos, "{text}");
    }
    let both = with(|o| (o.signed, o.circular) = (true, true));
    let instance =
        read_pair(">p [topology=circular]\nAAC\n>q\nGT", ">r\nTTGCA", &both).unwrap().instance;
    assert!(instance.chromosomes_of_a().map(|x| x.circular).eq([true, false]));
    assert_eq!(instance.b().collect::<String>(), "TTGCA");
    assert_eq!(read(write(&instance).as_bytes(), &both).unwrap().instance, instance);
}
