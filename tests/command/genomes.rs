use super::*;
use serde_json::json;

const PLASTOME: &str = ">A\n1 2 3 4 5 6 -4 -3 @\n>B\n1 2 3 4 -6 -5 -4 -3 @\n";
const TWO_CHROMOSOMES: &str = ">A\n1 2 3 $ 4 5 6 @\n>B\n-3 -2 -1 $ 5 6 4 @\n";

fn parsed(words: &str, input: &str) -> Value {
    serde_json::from_str(&run(words, input).text()).unwrap()
}

#[test]
fn the_report_marks_reversed_blocks_and_circles() {
    let lines = [
        "A = 1 2 3 4 | <5 6> | -4 -3 @\n",
        "B = 1 2 3 4 | <-6 -5> | -4 -3 @\n",
        "6 duos kept, in 2 blocks.\nA has 2 breakpoints; B has 1 block reversed.\nOptimal",
    ];
    assert_says(&run("solve --signed --circular", PLASTOME).text(), &lines);
    let report = run("solve --signed --circular", TWO_CHROMOSOMES).text();
    assert_says(&report, &["A = <1 2 3>\n    4 5 6 @\n", "5 duos kept, in 2 blocks"]);
    assert_says(&run("solve --circular", "1 2 3 @\n2 3 1 $").text(), &["A = 1 | 2 3 @\n"]);
    assert_says(&run("solve --circular", "1 2 3 @\n1 2 3 $").text(), &["A = 1 2 3 | @\n"]);
}

#[test]
fn without_the_flags_the_report_says_what_was_not_counted() {
    let report = run("solve", TWO_CHROMOSOMES).text();
    assert_says(&report, &["1 duo kept", "not counted", "--signed", "--circular"]);
    let result = run("solve --json", TWO_CHROMOSOMES).json();
    assert!(
        result["blocks"].as_array().unwrap().iter().all(|block| block.get("reversed").is_none())
    );
}

#[test]
fn the_json_has_directions_circles_and_breakpoints() {
    let result = parsed("solve --json --signed --circular", TWO_CHROMOSOMES);
    let blocks = json!([
        {"a": 1, "b": 1, "length": 3, "reversed": true},
        {"a": 4, "b": 6, "length": 3, "reversed": false, "closed": true},
    ]);
    assert_eq!(result["blocks"], blocks);
    assert_eq!(result["matching"], json!([3, 2, 1, 6, 4, 5]));
    assert_eq!(
        [&result["breakpoints"], &result["circles"]],
        [&json!(0), &json!([[[4, 6]], [[4, 6]]])]
    );
    assert_eq!(result["b"], json!(["-3", "-2", "-1", "5", "6", "4"]));
    let circle = json!({"name": null, "start": 4, "length": 3, "circular": true});
    assert_eq!(result["chromosomes"][0][1], circle);
}

#[test]
fn a_reversed_block_of_dna_is_a_reverse_complement() {
    assert_eq!(parsed("solve --json --signed -a GATTACA -b TGTAATC", "")["duos"], 6);
    assert_says(&run("solve --signed -a GATTACA -b TGTAATC", "").text(), &["B = <TGTAATC>\n"]);
}

#[test]
fn the_blocks_are_saved_as_a_table_and_as_paf() {
    let table = run("export tsv --signed --circular", PLASTOME).text();
    let rows = [
        "1\tA\t5\t6\tB\t5\t6\treversed\t2\t1\t[5 6]",
        "2\tA\t7\t4\tB\t7\t4\tforward\t6\t5\t[-4 -3 1 2 3 4]",
    ];
    assert_eq!(table.lines().skip(1).collect::<Vec<_>>(), rows);
    let paf = "\
A\t8\t4\t6\t-\tB\t8\t4\t6\t2\t2\t255\tbk:i:1
A\t8\t6\t8\t+\tB\t8\t6\t8\t2\t2\t255\tbk:i:2
A\t8\t0\t4\t+\tB\t8\t0\t4\t4\t4\t255\tbk:i:2
";
    assert_eq!(run("export paf --signed --circular", PLASTOME).text(), paf);
}

#[test]
fn a_graph_s_labels_mark_reversed_vertices() {
    let dimacs = run("export dimacs --signed", "1 2 3 $\n3 -2 -1 $").text();
    assert_says(&dimacs, &["c 1 v(1,-3)\np edge 1 0\n"]);
}
