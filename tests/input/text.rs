//! Texts and the letters that they must give.

use crate::reading::{auto, check, check_with, instance, refuses, with};
use maxduo::input::{
    Case, Encoding, Header, Layout, MAX_BYTES, MAX_LETTERS, ReadError, ReadOptions, Split, read,
    read_pair,
};

const ABCD: (&str, &str) = ("a b c d", "c d a b");
const GENES: (&str, &str) = ("cox1 nad5 atp6 rps3", "atp6 rps3 cox1 nad5");
const NUMBERS: (&str, &str) = ("1 2 12 21", "12 21 1 2");

#[test]
fn separators_and_line_ends() {
    check(
        ABCD,
        &[
            "abcd\rcdab\r",
            "abcd\r\n\r\n\r\ncdab",
            "abcd\u{2028}cdab",
            "abcd\u{85}cdab",
            "  abcd \n \n\tcdab\t",
            "a b c d\ncdab",
            "a,b,c,d\nc d a b",
            "a; b; c; d;\nc;d;a;b",
            "a\tb\t\tc\td\nc, d, a, b,",
            "a\u{a0}b\u{2009}c\u{3000}d\ncdab",
            "a，b，c，d\nc、d、a、b",
            "abcd\ncdab\n\u{1a}",
        ],
    );
    check(
        ("New·York Paris Rome", "Rome New·York Paris"),
        &[
            "New York, Paris, Rome\nRome, New York, Paris",
            "New York\tParis\tRome\nRome\tNew York\tParis",
            "\"New York\" Paris Rome\nRome \"New York\" Paris",
            "A;B\nNew York;Rome\nParis;New York\nRome;Paris",
        ],
    );
    check(("4,5 3 2", "2 4,5 3"), &["4,5;3;2\n2;4,5;3", "\"4,5\",3,2\n2,\"4,5\",3"]);
}

#[test]
fn unicode() {
    check(
        ABCD,
        &[
            "𝑎𝑏𝑐𝑑\n𝐜𝐝𝐚𝐛",
            "ａｂｃｄ\ncdab",
            "a\u{200b}b\u{200d}c\u{2060}d\n\u{202a}cd\u{feff}ab\u{202c}",
            "\u{1b}[1;32mabcd\u{1b}[0m\ncdab",
            "ab\u{fe0f}cd\ncd\u{e0041}ab",
            "ab\0cd\ncdab",
            "ab\0cd\ncdab\n",
            "（a，b，c，d）\ncdab",
        ],
    );
    check(("f i h", "h i f"), &["ﬁℎ\nhif"]);
    check(("한 글", "글 한"), &["한글\n\u{1100}\u{1173}\u{11af}\u{1112}\u{1161}\u{11ab}"]);
    check(("ㄱ ㅏ", "ㅏ ㄱ"), &["ㄱㅏ\nㅏㄱ"]);
    check(("é x", "x é"), &["e\u{200b}\u{301}x\nxé", "[\"\\u00e9\", \"x\"]\nxé"]);
    check(("2 ² ½ ™", "™ ½ ² 2"), &["2²½™\n™½²2"]);
    check(("❤️ 1️⃣ 🏳️‍🌈", "🏳️‍🌈 ❤️ 1️⃣"), &["❤️1️⃣🏳️‍🌈\n🏳️‍🌈❤1️⃣", "❤️\u{200b}1️⃣🏳️‍🌈\u{200d}\n🏳️‍🌈❤️1️⃣"]);
    let scotland = "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}";
    check(
        (&format!("{scotland} 🏴"), &format!("🏴 {scotland}")),
        &[&format!("{scotland}🏴\n🏴{scotland}")],
    );
    check(("don't go", "go don't"), &["don’t go\ngo don't"]);
    // Accents compose wherever the text is cut into pieces.
    let (a, b) = ("e\u{301}xy".repeat(2000), "yxé".repeat(2000));
    assert_eq!(read_pair(&a, &b, &ReadOptions::default()).unwrap().instance.n(), 6000);
}

#[test]
fn labels_quotes_and_brackets() {
    check(
        ABCD,
        &[
            "A: abcd\nB: cdab",
            "A=abcd\nB=cdab",
            "s=abcd\ns=cdab",
            "String A = abcd,\nString B = cdab.",
            "A = abcd\ncdab",
            "A:\nabcd\nB:\ncdab",
            "String A\nabcd\nString B\ncdab",
            "A abcd\nB cdab",
            "A\tabcd\nB\tcdab",
            "seq1 abcd\nseq2 cdab",
            "human abcd\nmouse cdab",
            "A (a,b,c,d)\nB (c,d,a,b)",
            "A′ = ⟨a, b, c, d⟩\nB′ = <c, d, a, b>",
            "𝐴 = (𝑎, 𝑏, 𝑐, 𝑑)\n𝐵 = (𝑐, 𝑑, 𝑎, 𝑏)",
            "‘abcd’\n„cdab“",
            "«abcd»\n「cdab」",
            "`abcd`\n``cdab''",
            "- abcd\n- cdab",
            "1. abcd\n2. cdab",
            "(A) abcd\n(B) cdab",
            "> abcd\n> cdab",
            "- A: abcd\n- B: cdab",
            "A = (a, b,\n     c, d)\nB = (c, d,\n     a, b)",
            "const a = \"abcd\";\nconst b = 'cdab';",
            "a <- c(\"a\", \"b\", \"c\", \"d\")\nb <- c('c','d','a','b')",
            "a = list(\"abcd\")\nb = list(\"cdab\")",
            "a = ['a', 'b', 'c', 'd']  # first\nb = ['c', 'd', 'a', 'b']  # second",
            "['a' 'b' 'c' 'd']\n['c' 'd' 'a' 'b']",
            "char a[] = {'a','b','c','d'};\nchar b[] = {'c','d','a','b'};",
            "let a = vec!['a', 'b', 'c', 'd'];\nlet b = vec!['c', 'd', 'a', 'b'];",
            "[1] \"a\" \"b\" \"c\" \"d\"\n[1] \"c\" \"d\" \"a\" \"b\"",
            "\"abcd\"\n\"cdab\"",
            "[\"abcd\"]\n[\"cdab\"]",
        ],
    );
    check(
        GENES,
        &[
            "human,cox1,nad5,atp6,rps3\nmouse,atp6,rps3,cox1,nad5",
            "H. sapiens: cox1 nad5 atp6 rps3\nM. musculus: atp6 rps3 cox1 nad5",
            "A\tcox1\tnad5\tatp6\trps3\nB\tatp6\trps3\tcox1\tnad5",
            ",1,2,3,4\nA,cox1,nad5,atp6,rps3\nB,atp6,rps3,cox1,nad5",
        ],
    );
    check(
        NUMBERS,
        &[
            "human 1 2 12 21\nmouse 12 21 1 2",
            "np.array([ 1,  2, 12, 21])\narray([12, 21,  1,  2])",
            "{1, 2, 12, 21}\n(12 21 1 2)",
        ],
    );
    check((", \" \\", "\\ , \""), &["[',', '\"', '\\\\']\n[\"\\\\\", \",\", \"\\\"\"]"]);
    check(("\\ x \"", "x \" \\"), &["\"\\\",\"x\",\"\"\"\"\n\"x\",\"\"\"\",\"\\\""]);
}

#[test]
fn latex() {
    check(
        ABCD,
        &[
            "$abcd$\n$cdab$",
            "\\(A = abcd\\), \\(B = cdab\\)",
            "$A = \\texttt{abcd}$ and $B = \\mathtt{cdab}$.",
            "\\[ A = \\left( a,\\, b,\\, c,\\, d \\right) \\]\n\\[ B = \\langle c, d, a, b \\rangle \\]",
            "\\begin{align*}\nA &= (a,b,c,d) \\\\\nB &= (c,d,a,b)\n\\end{align*}",
            "$$A = \\{a,b,c,d\\}$$\n$$B = \\{c,d,a,b\\}$$",
            "Let $A = (a,b,c,d)$ and $B = (c,d,a,b)$ be two strings.",
            "$A$ = abcd\n$B$ = cdab",
            "$A = (a,b,c,d), \\quad B = (c,d,a,b)$",
            "$abcd$ and $cdab$",
        ],
    );
    check(("α a_1 a_{12}", "a_{12} α a_1"), &["$(\\alpha, a_1, a_{12})$\n$(a_{12}, α, a_1)$"]);
}

#[test]
fn marks_stay_letters_where_they_are_letters() {
    for (a, b) in [
        ("(ab)", "a()b"),
        ("ab:c", "ba:c"),
        ("a=b", "b=a"),
        ("#ab", "b#a"),
        (">ab", "b>a"),
        (">ab", ">ba"),
        ("$ab$", "a$$b"),
        ("banana$", "annb$aa"),
        ("ab$", "ba$"),
        ("\"ab\"", "a\"\"b"),
        ("-ab", "b-a"),
        ("(())", "()()"),
        ("---=", "=---"),
        ("ab.", "ba."),
    ] {
        let spaced = |text: &str| text.chars().map(String::from).collect::<Vec<_>>().join(" ");
        check((&spaced(a), &spaced(b)), &[&format!("{a}\n{b}")]);
    }
    check(("x = y + z", "y = x + z"), &["x = y + z\ny = x + z"]);
    check(
        ("chr1:5 chr2:7", "chr2:7 chr1:5"),
        &["chr1:5 chr2:7\nchr2:7 chr1:5", "Loci\nchr1:5 chr2:7\nchr2:7 chr1:5"],
    );
    check(("5' x 3'", "3' 5' x"), &["5' x 3'\n3' 5' x"]);
    check(("a b $", "b $ a"), &["a b $\nb $ a"]);
}

#[test]
fn titles_and_remarks() {
    check(
        ABCD,
        &[
            "Example\nabcd\ncdab",
            "Figure 2.1: an example\n\nabcd\ncdab",
            "# made today\nabcd\n// the other\ncdab\n",
            "#title\nabcd\ncdab",
            "#first\nabcd\n#second\ncdab",
            "```text\nabcd\ncdab\n```",
            "Strings\n=======\nabcd\n\ncdab\n",
            "4\nabcd\ncdab",
            "abcd\ncdab\nSent from my phone",
            "Exercise 3\nn = 4\nA = abcd\nB = cdab\nk = 1",
            "Two strings:\nabcd\ncdab",
            "A = abcd\nB = cdab\nThanks for looking",
            "abc\nd\n\ncda\nb",
            "sep=;\na;b;c;d\n;;;\nc;d;a;b",
        ],
    );
    assert_eq!(
        auto("Example\nabcd\ncdab").unwrap().notices,
        ["Skipped “Example” as a title or remark."]
    );
}

#[test]
fn both_strings_on_one_line() {
    check(
        ABCD,
        &[
            "abcd cdab",
            "abcd,cdab",
            "abcd\tcdab",
            "abcd and cdab",
            "abcd vs. cdab",
            "abcd → cdab",
            "a b c d; c d a b",
            "a,b,c,d | c,d,a,b",
            "A = abcd, B = cdab",
            "A=abcd B=cdab",
            "A: a b c d B: c d a b",
            "(a,b,c,d) (c,d,a,b)",
            "“abcd” and “cdab”",
            "[\"abcd\", \"cdab\"]",
            "An example\n$A = (a,b,c,d)$ and $B = (c,d,a,b)$",
            "solve(\"abcd\", \"cdab\")",
            "[[\"a\",\"b\",\"c\",\"d\"],[\"c\",\"d\",\"a\",\"b\"]]",
            "{\"a\":\"abcd\",\"b\":\"cdab\"}",
            "{\"name\": \"first try\", \"k\": 1, \"a\": \"a b c d\", \"b\": \"c d a b\", \"optimum\": 2}",
            "{\n  \"a\": [\n    \"a\",\n    \"b\",\n    \"c\",\n    \"d\"\n  ],\n  \"b\": [\"c\", \"d\", \"a\", \"b\"]\n}",
            "[\n  \"abcd\",\n  \"cdab\"\n]",
        ],
    );
    for (a, b) in [("abcd\ncdab", ""), (" ", "abcd\ncdab")] {
        assert_eq!(
            read_pair(a, b, &ReadOptions::default()).unwrap().instance,
            instance(ABCD.0, ABCD.1)
        );
    }
}

#[test]
fn columns() {
    check(
        ABCD,
        &[
            "a,c\nb,d\nc,a\nd,b",
            "A\tB\na\tc\nb\td\nc\ta\nd\tb\n\t\n",
            "a c\nb d\nc a\nd b",
            "A,B\nabcd,cdab",
            "My strings,\nold,new\na,c\nb,d\n,\nc,a\nd,b",
            "\"A\";\"B\"\n\"a\";\"c\"\n\"b\";\"d\"\n\"c\";\"a\"\n\"d\";\"b\"",
            ",A,B\n0,a,c\n1,b,d\n2,c,a\n3,d,b",
            ",,a,,c,\n,,b,,d,\n,,c,,a,\n,,d,,b,",
            "| A | B |\n|---|---|\n| a | c |\n| b | d |\n| c | a |\n| d | b |",
            "String A,String B\n(first),(second)\na,c\nb,d\nc,a\nd,b",
            "name,string\nfirst,abcd\nsecond,cdab",
            "An example of mine\na c\nb d\nc a\nd b",
        ],
    );
    check(
        GENES,
        &[
            "a,b\ncox1,atp6\nnad5,rps3\natp6,cox1\nrps3,nad5",
            "human,mouse\ncox1,atp6\nnad5,rps3\natp6,cox1\nrps3,nad5",
            "cox1, atp6\nnad5, rps3\natp6, cox1\nrps3, nad5",
        ],
    );
    check(("A B C", "C A B"), &["A,B\nA,C\nB,A\nC,B", "A,C\nB,A\nC,B"]);
    check(("1 2 3 4", "3 4 1 2"), &["1,3\n2,4\n3,1\n4,2", "pos,A,B\n1,1,3\n2,2,4\n3,3,1\n4,4,2"]);
    assert!(auto("gene,gene\na,b\nb,a").unwrap().notices[0].ends_with("could also be a header."));
    let pasted =
        read_pair("cox1\nnad5\natp6\nrps3\n", "atp6\nrps3\ncox1\nnad5", &ReadOptions::default());
    assert_eq!(pasted.unwrap().instance, instance(GENES.0, GENES.1));
}

#[test]
fn fasta() {
    check(
        ("A C G T A C", "T A C A C G"),
        &[
            ">x\nACG\nTAC\n>y\nTAC\nACG",
            ">x\nACG TAC\n>y\nTAC ACG",
            ">x\naCgTAC\n>y\nTACacg\n",
            "; old comment\n>x a=b, c\nACGTAC\n;another\n\n>y\nTACACG",
            ">x\n  1 ACG TAC\n>y\n  1 TAC\n  4 ACG",
            "My file\n>x\nACGTAC\n>none\n>y\nTACACG",
        ],
    );
    check(("A C A C", "A C A C"), &[">x\nACac\n>y\nacAC"]);
    check(("M K V L A E F", "E F M K V L A"), &[">p\nMKVLA EF\n>q\nEFMKV LA"]);
    let apart = read_pair(">x\nAC\ngt", "GTAC", &ReadOptions::default()).unwrap();
    assert_eq!(apart.instance, instance("A C G T", "G T A C"));
    assert_eq!(apart.description, "4 characters of FASTA; case ignored");
}

#[test]
fn gene_orders() {
    check(
        ("1 2 / 3 4", "3 / 4 1 2"),
        &[
            ">x\n1 2 $\n3 4 $\n>y\n3 $ 4 1 2 $",
            ">x\n+1 -2|\n3 4|\n>y\n3 ) 4 1\n2 |",
            ">x # one\n# chr 1\n1 −2 @ # circular\n3 4\n>y\n–3$4 1 2$",
            "1 2 $ 3 4 $\n3 $ 4 1 2 $",
            "#genomes\n>x\n#chr1\n1 2 $\n#chr2\n3 4 $\n#next\n>y\n3 $ 4 1 2 $",
            "1 -2 $ 3 4\n3 $ 4 1 2",
            "A: 1 2 $ 3 4 $\nB: 3 $ 4 1 2 $",
            ">x\n$ 1 2 $ $ 3 4\n>y\n3 | 4 1 2",
        ],
    );
    check(
        ("trnH-GUG trnL(UAA) a+ -b", "-b a+ trnH-GUG trnL(UAA)"),
        &[">x\n-trnH-GUG +trnL(UAA) a+ --b |\n>y\n+-b a+ trnH-GUG trnL(UAA) |"],
    );
    check(NUMBERS, &["1 -2 12 +21\n12 21 -1 2", ">x\n1 2 12 21\n>y\n12 21\n1 2"]);
    check(GENES, &[">x\ncox1 nad5 atp6 rps3\n>y\natp6 rps3 cox1 nad5"]);
    refuses("A has one more “2” and one more “13”", &[">x\n1 2 13 $\n>y\n12 1 3 $"]);
    let reading = auto(">x\n1 -2 ) 3 |\n>y\n3 1 2 |").unwrap();
    assert_eq!(reading.description, "3 genes on 2 and 1 chromosomes; signs ignored");
    assert!(reading.notices[0].starts_with("Signs are ignored"));
    assert_eq!(reading.notices[1], "A circular chromosome is cut where it starts.");
}

#[test]
fn encodings() {
    for (text, a, b) in [
        ("abé\r\néab", "a b é", "é a b"),
        ("一二三\n三一二\n", "一 二 三", "三 一 二"),
        ("ab ba", "a b", "b a"),
        ("жук\nкжу", "ж у к", "к ж у"),
    ] {
        for mark in ["", "\u{feff}"] {
            let marked = format!("{mark}{text}");
            for unit in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<u8> = marked.encode_utf16().flat_map(unit).collect();
                assert_eq!(auto(&bytes).unwrap().instance, instance(a, b), "{bytes:x?}");
            }
            assert_eq!(auto(marked).unwrap().instance, instance(a, b));
        }
    }
    let legacy = auto(b"\x93a\x80\x9c\x94\n\x93\x9ca\x80\x94").unwrap();
    assert_eq!(legacy.instance, instance("a € œ", "œ a €"));
    assert_eq!(legacy.notices, ["The file is not UTF-8, and was read as Windows-1252."]);
    let forced = read("é\né".as_bytes(), &with(|o| o.encoding = Encoding::Windows1252));
    assert_eq!(forced.unwrap().instance, instance("Ã ©", "Ã ©"));
    assert_eq!(
        auto(b"\xc3\xa9a\na\xc3\xa9\xff"),
        Err(ReadError::Damaged { encoding: "UTF-8", line: 2 })
    );
    assert_eq!(
        auto(b"\xff\xfea\0\n\0\0\xd8"),
        Err(ReadError::Damaged { encoding: "UTF-16", line: 2 })
    );
    let mut rng = oorandom::Rand32::new(1);
    let noise: Vec<u8> = (0..4000).map(|_| rng.rand_u32() as u8).collect();
    for binary in [&noise[..], &[0; 100], b"PK\x03\x04abc\ncab", b"%PDF-1.7\n%PDF-7.1"] {
        assert!(matches!(auto(binary), Err(ReadError::NotText(_))));
    }
}

#[test]
fn the_most_literal_reading_wins_and_the_others_are_offered() {
    for (text, description, others) in [
        ("abcd\ncdab", "4 characters", &[][..]),
        ("a b c\nc a b", "3 tokens, split at spaces", &[]),
        ("(a, b, c)\n(c, a, b)", "3 tokens, split at commas; brackets ignored", &[]),
        ("Listen\nSilent", "6 characters; case ignored", &[]),
        ("aAbB\nAbBa", "4 characters", &["4 characters; case ignored"]),
        ("to be\nbe to", "2 tokens, split at spaces", &["4 characters; spaces ignored"]),
        (
            "To be\nbe to",
            "2 tokens, split at spaces; case ignored",
            &["4 characters; spaces and case ignored"],
        ),
        ("(ab)\n(ba)", "2 characters; brackets ignored", &["4 characters, taken literally"]),
        ("a b, c\nc, a b", "2 cells, split at commas", &["3 tokens, split at commas"]),
        (
            "1 -1\n-1 1",
            "2 tokens, split at spaces",
            &["2 genes; signs ignored", "3 characters; spaces ignored"],
        ),
        (
            ">x\nACac\n>y\nacAC",
            "4 characters of FASTA; case ignored",
            &["4 characters of FASTA; case kept"],
        ),
    ] {
        let reading = auto(text).unwrap();
        assert_eq!(reading.description, description);
        assert_eq!(
            reading.alternatives.iter().map(|x| &x.description).collect::<Vec<_>>(),
            others,
            "{text}"
        );
        for other in reading.alternatives {
            let followed = read(text.as_bytes(), &other.options).unwrap();
            assert_eq!(followed.description, other.description.replace("; case kept", ""));
            assert_ne!(followed.instance, reading.instance);
        }
    }
}

#[test]
fn overrides() {
    check_with(
        &with(|o| o.split = Split::Characters),
        ("1 2 3", "3 1 2"),
        &["12 3\n3 12", "[12, 3]\n['3', '12']"],
    );
    check_with(&with(|o| o.split = Split::Tokens), ("ab", "ab"), &["ab\nab"]);
    check_with(&with(|o| o.split = Split::Genes), ("1 2", "2 1"), &["1 -2\n-2 1"]);
    check_with(&with(|o| o.case = Case::Fold), ("a a b", "a b a"), &["aAb\nAba"]);
    check_with(&with(|o| o.literal = true), ("( a , b )", "( b , a )"), &["(a,b)\n(b,a)"]);
    check_with(
        &with(|o| o.header = Header::Yes),
        ("ab cd", "cd ab"),
        &["xy,xy\nab,cd\ncd,ab", "ab cd ab\nab cd\ncd ab"],
    );
    let columns =
        with(|o| (o.layout, o.records) = (Layout::Columns, Some(["1".into(), "3".into()])));
    check_with(&columns, ("a b c", "c a b"), &["a b c\nb c a\nc a b"]);
    let kept = read(b"Listen\nSilent", &with(|o| o.case = Case::Keep));
    assert!(matches!(kept, Err(ReadError::NotPermutations(_))));
    for options in [with(|o| o.header = Header::No), with(|o| o.layout = Layout::Rows)] {
        assert!(read(b"A,B\nx,y\ny,z\nz,x", &options).is_err());
    }
}

#[test]
fn more_than_two_records() {
    let texts = [">x one\nabcd\n>y\ndcba\n>z\ncdab", "x = abcd\ny = dcba\nz = cdab"];
    refuses("three records: which two?", &texts);
    for records in [["1", "3"], ["x", "z"]] {
        check_with(&with(|o| o.records = Some(records.map(String::from))), ABCD, &texts);
    }
    let table = "human,mouse,rat\na,d,c\nb,c,d\nc,b,a\nd,a,b";
    check_with(&with(|o| o.records = Some(["human".into(), "rat".into()])), ABCD, &[table]);
    refuses(
        "three records: which two?",
        &[
            table,
            "abc\ncab\nbca",
            "abc\ncab\nxyz",
            "abc\nxyz\npqr",
            "Title\nabc\ncab\nbca",
            "[[1,2],[2,1],[1,2]]",
        ],
    );
    refuses("1 “A”, 2 “B” and 3 “notes”", &["A,B,notes\nx,y,new\ny,z,new\nz,x,old"]);
    refuses(
        "four records",
        &["abc\ncab\n\nxyz\nzyx", "abc\ncab\n\nabc\ncab", "1 2 3\n2 3 1\n3 1 2\n3 2 1"],
    );
    let missing = read(texts[0].as_bytes(), &with(|o| o.records = Some(["x".into(), "4".into()])));
    let message = "there is no record “4”; the records are 1 “x one”, 2 “y” and 3 “z”";
    assert_eq!(missing.unwrap_err().to_string(), message);
}

#[test]
fn missing_strings() {
    refuses("no strings", &["", " \n\t\n", "\u{feff}\u{200b}", "# nothing\n", ",,\n,,", "()\n[]"]);
    refuses(
        "only one string",
        &[
            "abcab",
            "a b c",
            "a b",
            "a,a",
            "hello world",
            "A = (a, b, c)",
            "['a', 'b']",
            ">x\nACGT\nACGT",
            ">x\nACGT",
            ">x\nACGT\n>y\n",
            "# title\nabc",
            "A\ncox1\nnad5\nnad5\ncox1",
            "a\nb\nc\nc",
            "[\n 'ab',\n 'cd',\n 'ef'\n]",
            "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12\n13\n14",
        ],
    );
}

#[test]
fn surplus_is_named_and_placed() {
    refuses(
        "A has one more b, B has one more d (b is at 2 and 5 in A; d is at 5 in B)",
        &[
            "abcab\nabcad",
            "Title\nabcab\nabcad",
            "A = (a,b,c,a,b)\nB = (a,b,c,a,d)",
            "A = abcab, B = abcad",
            "abcab abcad",
            "A,B\na,a\nb,b\nc,c\na,a\nb,d",
            "a,a\nb,b\nc,c\na,a\nb,d",
            "A,a,b,c,a,b\nB,a,b,c,a,d",
            "a b c a b\nabcad",
            ">x\nabcab\n>y\nabcad",
        ],
    );
    refuses(
        "A has one more x, B has one more y",
        &["x a b\ny b a", "x,a,b\ny,b,a", "x,y\na,b\nb,c\nc,a"],
    );
    refuses("A has one more “13”, B has one more “14”", &["13 1 2\n14 2 1"]);
    refuses(
        "A has one more e, B has one more x",
        &["eleven plus two\ntwelve plus onx", "Listen\nSilxnt"],
    );
    refuses("A has one more cat, B has one more dog", &["the cat sat down\nthe dog sat down"]);
    refuses("B has two more a (", &["ab\naaba", "A,B\na,a\nb,a\n,b\n,a"]);
    refuses("one more d and three other such letters", &["abcdefgz\nz"]);

    let anyway = read(b"abcab\nabcad", &with(|o| o.compare_anyway = true)).unwrap();
    assert_eq!(anyway.instance, instance("a b c a b", "a b c a d"));
    assert_eq!(
        anyway.notices,
        ["A has one more b, B has one more d; the surplus stays unmatched."]
    );
    let marks = anyway.surplus().unwrap();
    assert_eq!((marks.a, marks.b), (vec![2, 5], vec![5]));
    assert_eq!(anyway.repeated(), None);
    let marks = auto("banana\nnanaba").unwrap().repeated().unwrap();
    assert_eq!(marks.summary, "A and B each have 3 copies of a");
    assert_eq!((marks.a, marks.b), (vec![2, 4, 6], vec![2, 4, 6]));
}

#[test]
fn b_can_be_made_from_a() {
    for text in ["abcab", "A = (a, b, c, a, b)", "abcab\nabcad", ">x\nabc\nab"] {
        for seed in 0..20 {
            let made = read(text.as_bytes(), &with(|o| o.b_from_a = Some(seed))).unwrap();
            assert_eq!(made.instance.a().collect::<String>(), "abcab");
            let mut b: Vec<&str> = made.instance.b().collect();
            assert_ne!(b.concat(), "abcab");
            b.sort_unstable();
            assert_eq!(b.concat(), "aabbc");
        }
    }
}

#[test]
fn limits() {
    let options = ReadOptions::default();
    let most = "a".repeat(MAX_LETTERS);
    assert_eq!(read_pair(&most, &most, &options).unwrap().instance.k(), MAX_LETTERS);
    let more = most + "a";
    assert_eq!(read_pair(&more, &more, &options), Err(ReadError::TooManyLetters));
    assert_eq!(auto(vec![b'a'; MAX_BYTES + 1]), Err(ReadError::TooManyBytes));
    assert_eq!(auto(">x\nAC\n".repeat(10_001)), Err(ReadError::TooManyRecords));
    let long = auto(format!("{} y\nz y", "x ".repeat(50_000) + &"w".repeat(50_000))).unwrap_err();
    assert!(long.to_string().len() < 500, "{long}");
}
