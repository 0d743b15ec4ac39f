use crate::{FIGURE_2_4, assert_says, generated, run};
use serde_json::{Value, json};

const CITED: [&str; 8] = [
    "streaks",
    "parity",
    "swaps",
    "five-for-six",
    "triplets",
    "lp-rounding",
    "hitting-set",
    "colour-coding",
];

#[test]
fn each_method_has_a_result_and_a_trace() {
    for method in
        CITED.into_iter().chain(["greedy", "local", "drop-degree-six", "vector-rounding", "exact"])
    {
        let strings = "abcdefbcde\nfbcdeabcde";
        let result = run(&format!("solve --json --method {method}"), strings).json();
        assert_eq!(result["method"], method);
        assert!(result["duos"].as_u64() <= Some(8) && Some(8) <= result["upper_bound"].as_u64());

        let mut trace = run(&format!("export trace --method {method}"), strings).json();
        let [_, events] =
            ["vertices", "events"].map(|key| trace.as_object_mut().unwrap().remove(key).unwrap());
        assert_eq!(trace, result);
        assert!(events.as_array().unwrap().iter().any(|event| event["chosen"] != json!([])));
    }
    assert_eq!(run("export trace", FIGURE_2_4).json()["events"][0], json!({"kind": "strings"}));
}

#[test]
fn streaks_takes_q_and_t_and_claims_what_they_prove() {
    let strings = "abcddefbc\nfbceadbcd";
    let with = |flags: &str| {
        let result = run(&format!("solve --json --method streaks {flags}"), strings).json();
        ["q", "t", "duos", "claims"].map(|key| result[key].clone())
    };
    let proved = |ratio: f64| json!([{"ratio": ratio, "measure": "duos", "basis": "proved"}]);
    assert_eq!(with(""), [json!(3), json!(2), json!(2), proved(8.0 / 3.0)]);
    assert_eq!(with("-q 2"), [json!(2), json!(2), json!(4), proved(3.0)]);
    assert_eq!(with("-q 4 -t 9"), [json!(4), json!(9), json!(4), json!([])]);
    assert_says(&run("solve -m streaks", strings).text(), &["at most 2.667 in duos"]);
    assert_says(&run("solve -m streaks --budget 0", strings).text(), &["raise --budget"]);
    run("solve -m streaks -q 0", strings).refuses(&["1..=12"]);
    run("solve -q 2", strings).refuses(&["--method"]);
}

#[test]
fn a_method_that_cannot_take_the_strings_says_why() {
    let dna = generated("dna 10000");
    for words in ["solve", "export trace"] {
        let with = |method: &str| run(&format!("{words} --method {method}"), &dna);
        with("lp-rounding").refuses(&["lp-rounding can't take", "k ≤ 2", "--method streaks"]);
        with("vector-rounding").refuses(&["vector-rounding can't take", "k ≤ 2"]);
        with("swaps").refuses(&["needs G", "too many"]);
        with("colour-coding").refuses(&["at most 10 duos"]);
    }
}

#[test]
fn repeated_letters_get_a_short_exact_search_unless_approx_is_asked_for() {
    let method = |words: &str, strings: &str| run(words, strings).json()["method"].clone();
    assert_eq!(method("solve --json", FIGURE_2_4), "approx");
    let strings = "abacad\nadabac";
    for words in ["solve --json", "export result", "solve --json --time-limit 100"] {
        assert_eq!(method(words, strings), "exact");
    }
    for flags in ["--method approx", "-t 3", "--epsilon 0", "--budget 1"] {
        assert_eq!(method(&format!("solve --json {flags}"), strings), "approx");
    }
    assert_eq!(method("export trace", strings), "approx");

    let dna = generated("dna 2000");
    let result = run("solve --json", &dna).json();
    assert_eq!((&result["stopped"], &result["shortfall"]), (&Value::Null, &json!("budget")));
    assert_says(&result["notices"].to_string(), &["--method exact searches on"]);
    assert!(result["duos"].as_u64() >= run("solve --json -m greedy", &dna).json()["duos"].as_u64());
}

#[test]
fn greedy_and_the_methods_built_on_it_obey_the_time_limit() {
    let dna = generated("dna 50000");
    for flags in ["", "-m greedy", "-m approx", "-m streaks", "-m hitting-set", "-m parity"] {
        let result = run(&format!("solve --json --time-limit 0 {flags}"), &dna).json();
        assert_eq!(result["stopped"], "time-limit", "{flags}");
    }
}
