//! Long input takes shortcuts. They must read what the ordinary way does, and refuse only what is too long.

use crate::reading::{auto, with};
use maxduo::Instance;
use maxduo::input::{Layout, MAX_LETTERS, MAX_RECORDS, ReadError, Split, read, read_pair};

#[test]
fn long_tables_read_back() {
    for (odd, delimiter) in
        [("x-1", ","), ("---", ","), ("x y", ";"), ("#", "\t"), ("\"x,y\"", ",")]
    {
        let mut a: Vec<String> = (0..20_000).map(|at| format!("g{}", at / 2)).collect();
        a[12_345] = odd.into();
        let b: Vec<String> = a.iter().cycle().skip(777).take(a.len()).cloned().collect();
        let rows: String =
            a.iter().zip(&b).map(|(x, y)| format!("{x}{delimiter}{y}\r\n")).collect();
        let [a, b] = [&a, &b].map(|string| string.iter().map(|cell| cell.trim_matches('"')));
        let found = auto(format!("A{delimiter}B\r\n{rows}")).map(|reading| reading.instance);
        assert!(found == Ok(Instance::new(a, b)), "with a cell {odd}");
    }
}

#[test]
fn the_limit_counts_letters_and_not_their_characters() {
    let options = with(|_| ());
    let words = "abcdefghij klmnopqrst ".repeat(MAX_LETTERS / 16);
    let reading = read_pair(&words, &words, &options).unwrap();
    assert_eq!((reading.split, reading.instance.n()), (Split::Tokens, MAX_LETTERS / 8));
    let escapes = format!("\"{}\"", "\\u0061\\u0062".repeat(MAX_LETTERS / 8));
    let literal = "ba".repeat(MAX_LETTERS / 8);
    assert_eq!(read_pair(&escapes, &literal, &options).unwrap().instance.n(), MAX_LETTERS / 4);
}

#[test]
fn too_many_letters_are_refused_in_every_shape() {
    let pairs = MAX_LETTERS / 2 + 1;
    for (start, piece, middle, end) in [
        (">x\n", "AC\n", ">y\n", ""),
        (">x\n", "1 -2 ", "$\n>y\n", "$"),
        ("[[", "1,2,", "3],[", "3]]"),
        ("A,B\n", "ab,ab\n", "", ""),
    ] {
        let half = piece.repeat(pairs);
        let found =
            auto([start, &half, middle, &half, end].concat()).map(|reading| reading.description);
        assert_eq!(found, Err(ReadError::TooManyLetters), "{piece:?}");
    }
    let lines = "a\nb\n".repeat(2 * MAX_LETTERS);
    assert_eq!(auto(lines).map(|reading| reading.description), Err(ReadError::TooManyLetters));
}

#[test]
fn a_title_does_not_hide_records_past_the_limit() {
    for row in ["abcd\nbcda\n", "\"a\",\"b\",\"c\"\n\"c\",\"a\",\"b\"\n"] {
        let text = format!("My strings\n{}", row.repeat(MAX_RECORDS));
        let found = read(text.as_bytes(), &with(|o| o.layout = Layout::Rows));
        assert_eq!(found.map(|reading| reading.description), Err(ReadError::TooManyRecords));
    }
}

#[test]
fn a_mark_is_found_wherever_it_stands() {
    for before in 1..200 {
        let word = "x".repeat(before);
        let reading = auto(format!("{word};y z\ny z;{word}")).unwrap();
        assert!(reading.instance.a().eq([&*word, "y z"]), "after {before} bytes");
    }
}
