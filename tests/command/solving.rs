use crate::{FIGURE_2_4, assert_says, generated, run};
use serde_json::json;

#[test]
fn the_report_shows_both_strings_in_blocks() {
    let expected = "\
Read 14 characters; k = 2.

A = abcd | ef | gbcdeh | y | x
B = gbcdeh | abcd | x | y | ef

9 duos kept, in 5 blocks.
Optimal: no partition keeps more.
";
    for words in ["solve", "solve -", "solve -a abcdefgbcdehyx -b gbcdehabcdxyef"] {
        let outcome = run(words, FIGURE_2_4);
        assert_eq!(outcome.err, "");
        assert_eq!(outcome.text(), expected);
    }
}

#[test]
fn the_json_has_the_documented_keys() {
    let result = run("solve --json", "abcab\nababc").json();
    let expected = json!({
        "n": 5, "k": 2, "duos": 3, "upper_bound": 3, "optimal": true, "ratio": 1.0,
        "blocks": [{"a": 1, "b": 3, "length": 3}, {"a": 4, "b": 1, "length": 2}],
        "matching": [3, 4, 5, 1, 2], "method": "approx", "stopped": null, "notices": [],
        "reading": "5 characters", "a": ["a", "b", "c", "a", "b"], "b": ["a", "b", "a", "b", "c"],
    });
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(result.get(key), Some(value), "{key}");
    }
}

#[test]
fn every_method_brackets_the_optimum() {
    for method in ["approx", "exact", "greedy", "local", "drop-degree-six"] {
        let result =
            run(&format!("solve --json --method {method}"), "abcdefbcde\nfbcdeabcde").json();
        assert_eq!(result["method"], method);
        assert!(result["duos"].as_u64() <= Some(8) && Some(8) <= result["upper_bound"].as_u64());
    }
}

#[test]
fn the_settings_reach_the_solver() {
    let knot = generated("knot 2000");
    let duos = |flags: &str| run(&format!("solve --json {flags}"), &knot).json()["duos"].as_u64();
    assert!(duos("-t 1 --epsilon 9") < duos("-t 4 --epsilon 9"));
    assert!(duos("--budget 0") < duos(""));
}

#[test]
fn an_unproven_ratio_is_pointed_out() {
    // Matched edges alone prove only 1.5 here.
    let report = |flags: &str| run(&format!("solve {flags}"), "abcdebfaecfd\naebcfabfdecd").text();
    assert_says(&report("--budget 0"), &["the proven ratio is 1.5", "raise --budget"]);
    assert!(!report("--budget 0 --epsilon 0.1").contains("raise --budget"));
    assert!(!report("").contains("raise --budget"));
}

#[test]
fn the_printed_ratio_is_rounded_up() {
    for seed in 1..6 {
        let knot = generated(&format!("knot 300 --seed {seed}"));
        let ratio = run("solve --json", &knot).json()["ratio"].as_f64().unwrap();
        let report = run("solve", &knot).text();
        let printed = report.rsplit_once("the proven ratio is ").unwrap().1;
        let printed: f64 = printed.trim_end_matches(['.', '\n']).parse().unwrap();
        assert!(ratio <= printed && printed < ratio + 0.001 && printed <= 1.4, "{printed}");
    }
}

#[test]
fn three_of_a_letter_void_the_guarantee() {
    let report = run("solve --method approx", "abacad\nadabac").text();
    assert_says(
        &report,
        &["k = 3", "1.4 guarantee doesn't hold", "proven ratio is", "3 copies of a"],
    );
    assert!(!run("solve", FIGURE_2_4).text().contains("guarantee"));
}

#[test]
fn a_graph_that_is_too_large_still_gives_an_answer() {
    let dna = generated("dna 10000");
    let result = run("solve --json --method approx", &dna).json();
    assert_says(&result["notices"].to_string(), &["G was not built", "greedy's answer"]);
    assert!(result["duos"].as_u64() > Some(7000));
    run("export dimacs", &dna).refuses(&["G is too large", "maxduo solve"]);
}

#[test]
fn bad_settings_are_refused() {
    for flag in ["--time-limit", "--epsilon", "--budget"] {
        for value in ["-1", "NaN", "inf", "soon"] {
            run(&format!("solve {flag} {value}"), FIGURE_2_4).refuses(&[flag, "0 or more"]);
        }
    }
    run("solve -t 0", FIGURE_2_4).refuses(&["1..=12"]);
    run("solve --method best", FIGURE_2_4).refuses(&["approx, exact"]);
    run("generate knot 0", "").refuses(&["1..="]);
    run("generate knot 3000000000", "").refuses(&["1..="]);
}

#[test]
fn generated_strings_follow_the_seed_and_read_back() {
    for family in ["shuffle", "block-moves", "tangle", "knot", "mixed", "dna"] {
        for n in [1, 2, 41, 300] {
            let strings = generated(&format!("{family} {n} --seed 5"));
            assert_eq!(run("solve --json --method greedy", strings).json()["n"], n, "{family}");
        }
        let with = |seed| generated(&format!("{family} 60 --seed {seed}"));
        assert!(with(5) == with(5) && with(5) != with(6));
    }
}
