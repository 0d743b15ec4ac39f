use crate::{assert_says, run};
use serde_json::{Map, Value, json};
use std::path::Path;

#[test]
fn every_saved_file_gives_its_expected_result() {
    let expected = std::fs::read_to_string("tests/data/inputs/expected.json").unwrap();
    let expected: Map<String, Value> = serde_json::from_str(&expected).unwrap();
    assert!(expected.len() >= 27);
    for (name, expected) in expected {
        println!("{name}");
        let outcome = run(&format!("solve --json --method exact tests/data/inputs/{name}"), "");
        if let Some(message) = expected["error"].as_str() {
            outcome.refuses(&[message]);
            continue;
        }
        let result = outcome.json();
        assert_eq!(json!({"n": result["n"], "optimum": result["duos"]}), expected);
        assert_eq!(result["optimal"], true);
    }
}

#[test]
fn the_yeast_genomes_give_their_optima() {
    for (other, optimum) in [("Ncastellii", 123), ("Knaganishii", 105)] {
        let file = format!("../shared/public/yeast/Scerevisiae-{other}.grimm");
        if !Path::new(&file).exists() {
            eprintln!("skipped: {file} is absent");
            continue;
        }
        let approx = run(&format!("solve --json {file}"), "").json();
        let [duos, bound] = ["duos", "upper_bound"].map(|key| approx[key].as_u64().unwrap());
        assert!(duos <= optimum && optimum <= bound && 5 * bound <= 7 * duos);
        assert_eq!((&approx["n"], &approx["k"]), (&json!(290), &json!(2)));
        assert_says(&approx["notices"].to_string().to_lowercase(), &["sign"]);
        let exact = run(&format!("solve --json --method exact {file}"), "").json();
        assert_eq!((&exact["duos"], &exact["optimal"]), (&json!(optimum), &json!(true)));
    }
}

#[test]
fn an_error_names_the_flag_that_mends_it() {
    let fasta = ">x\nabc\n>y\ncab\n>z\nbca\n";
    let cases: [(&[u8], &str, &str); 5] = [
        (b"abcb\nabcd", "--compare-anyway", ""),
        (b"abcb\nabcd", "--b-from-a", ""),
        (b"abcdef", "--b-from-a", "=7"),
        (fasta.as_bytes(), "--records", " x,3"),
        (
            b"\xc3\xa9\xc3\xa9\xc3\xa9b\xe9\n\xe9b\xc3\xa9\xc3\xa9\xc3\xa9",
            "--encoding",
            " windows-1252",
        ),
    ];
    for (input, flag, value) in cases {
        run("solve", input).refuses(&[flag]);
        run(&format!("solve --json {flag}{value}"), input).json();
    }
    run("solve abcab", "").refuses(&["can't read abcab", "-a STRING"]);
    run("solve src", "").refuses(&["can't read src"]);
}

#[test]
fn each_flag_overrides_the_reading() {
    let cases = [
        ("--split characters", "ab cd\ncd ab", json!(["a", "b", "c", "d"])),
        ("--case fold", "aAb\nbaA", json!(["a", "a", "b"])),
        ("--literal", "(ab)\n(ba)", json!(["(", "a", "b", ")"])),
        ("--layout columns", "a,b\nb,a\nc,c", json!(["a", "b", "c"])),
        ("--layout columns --header yes", "c,c\na,b\nb,a", json!(["a", "b"])),
    ];
    for (flags, input, letters) in cases {
        assert_eq!(run(&format!("solve --json {flags}"), input).json()["a"], letters, "{flags}");
    }
}

#[test]
fn another_reading_is_offered_with_flags_that_give_it() {
    let input = "ab cd\ncd ab";
    let report = run("solve", input).text();
    let offer = report.lines().find_map(|line| line.strip_prefix("With ")).expect(&report);
    let (flags, reading) = offer.split_once(" it reads as ").unwrap();
    let result = run(&format!("solve --json {flags}"), input).json();
    assert_eq!(result["reading"], reading.trim_end_matches('.'));
    assert_eq!(result["n"], 4);
}

#[test]
fn surplus_letters_stay_unmatched() {
    let result = run("solve --json --compare-anyway", "abcb\nabcde").json();
    assert_eq!(result["matching"], json!([1, 2, 3, null]));
    let report = run("solve --compare-anyway", "abcb\nabcde").text();
    assert_says(&report, &["A = abc | (b)\n", "B = abc | (d) | (e)\n", "unmatched"]);
}

#[test]
fn letters_that_look_like_the_report_s_marks_are_quoted() {
    let report =
        run("solve", r#"["x y", "|", "(", "z"] ["z", "x y", "|", "("]"#.replace("] ", "]\n"));
    assert_says(&report.text(), &[r#"A = "x y" "|" "(" | z"#]);
}

#[test]
fn no_input_can_steer_the_terminal() {
    let inputs = [
        "a\u{1b}[2J b\u{9b}c \u{202e}d\n\u{202e}d b\u{9b}c a\u{1b}[2J",
        "[\"\\u001b[2J\", \"\\u009b\", \"b\"]\n[\"b\", \"\\u001b[2J\", \"\\u009b\"]",
        "[\"\\u001b[2J\", \"b\"]\n[\"b\", \"\\u0007\"]",
        ">\u{1b}[2J\nab\n>\u{9b}\nab\n>z\nba",
    ];
    let commands = ["solve", "solve --json", "export trace", "export dot", "solve no\u{1b}[2Jfile"];
    for (input, words) in inputs.iter().flat_map(|input| commands.map(|words| (input, words))) {
        let outcome = run(words, input);
        assert!(matches!(outcome.code, Some(0 | 2)));
        let text = outcome.out + &outcome.err;
        let steers = |c: char| c != '\n' && c.is_control() || c == '\u{202e}';
        assert!(!text.is_empty() && !text.contains(steers), "{text:?}");
    }
}

#[cfg(unix)]
#[test]
fn an_endless_input_is_refused() {
    run("solve /dev/zero", "").refuses(&["larger than the limit"]);
}
