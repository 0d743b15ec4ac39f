//! The examples of docs/methods.md.

use crate::common::Pair;
use crate::{Recorded, outcome, streaks};
use maxduo::Method::*;
use maxduo::{Basis, Options, Solution, solve};

fn answer(a: &str, b: &str, options: &Options) -> Solution {
    solve(&Pair::new(a, b).instance(), options)
}

#[test]
fn each_method_does_badly_on_its_example() {
    let of = Options::of;
    let cases = [
        (of(Greedy), "abbcda", "dabcab", 1, 3),
        (streaks(1, 2), "abbcda", "dabcab", 1, 3),
        (streaks(2, 2), "abcdedfgbc", "abgbcdfcde", 2, 6),
        (of(Streaks), "abcbbcda", "cdabbabc", 2, 5),
        (streaks(4, 9), "abcbadeadeae", "cbadabadeaee", 4, 8),
        (of(Parity), "abccbda", "daccbab", 1, 4),
        (of(Swaps), "abcdabe", "dabeabc", 2, 5),
        (of(Triplets), "abcdbcbc", "cbcbcdba", 2, 5),
        (of(FiveForSix), "abcdefabcdg", "fabcdgabcde", 6, 9),
        (of(FiveForSix), "ababcdeabcdd", "babcdeabcdda", 6, 10),
        (of(FiveForSix), "abcdefgabcdhi", "gabcdhiabcdef", 11, 11),
        (of(LpRounding), "abcbac", "baacbc", 1, 2),
        (of(HittingSet), "ababab", "bababa", 0, 4),
    ];
    let found = cases.map(|(options, a, b, ..)| {
        (options, a, b, answer(a, b, &options).duos, Pair::new(a, b).brute_force())
    });
    assert_eq!(found.iter().zip(&cases).filter(|(x, y)| x != y).collect::<Vec<_>>(), []);
}

#[test]
fn and_badly_in_blocks() {
    for (method, a, b, blocks, fewest) in [
        (LpRounding, "abcbca", "bbcaca", 5, 4),
        (HittingSet, "ababab", "bababa", 6, 2),
        (Greedy, "abcdedfebc", "abebcdfcde", 8, 4),
    ] {
        let count = |method| answer(a, b, &Options::of(method)).blocks.len();
        assert_eq!((count(method), count(Exact)), (blocks, fewest), "{method:?}");
    }
}

#[test]
fn three_instances_tell_the_methods_apart() {
    let of = Options::of;
    let methods = [
        of(Parity),
        of(HittingSet),
        of(Triplets),
        of(Swaps),
        of(Greedy),
        streaks(2, 2),
        of(Streaks),
        of(FiveForSix),
        of(Exact),
    ];
    for (a, b, duos) in [
        ("abccadcade", "adecadcabc", [3, 4, 5, 7, 6, 6, 6, 7, 7]),
        ("abcddefbc", "fbceadbcd", [1, 4, 3, 2, 4, 4, 2, 4, 4]),
        ("abcbaacb", "bccbabaa", [3, 2, 4, 3, 2, 2, 3, 4, 4]),
    ] {
        assert_eq!(methods.map(|options| answer(a, b, &options).duos), duos, "{a}");
    }
}

#[test]
fn the_steps_choose_the_vertices_that_the_examples_name() {
    let record =
        |method, a, b| Recorded::new(&Pair::new(a, b).instance(), &Options::of(method)).unwrap();
    let parity = record(Parity, "abccbda", "daccbab");
    assert_eq!(parity.labels(&parity.first("parity-best")["vertices"]), [[3, 3]]);

    let swaps = record(Swaps, "abcdabe", "dabeabc");
    assert_eq!(swaps.labels(&swaps.chosen().into()), [[1, 2], [5, 5]]);

    let triplets = record(Triplets, "abcdbcbc", "cbcbcdba");
    let matched = triplets.labels(&triplets.first("clashes")["vertices"]);
    assert_eq!(matched, [[2, 2], [3, 5], [4, 6], [5, 4]]);
    assert_eq!(triplets.labels(&triplets.first("halve")["kept"]), [[2, 2], [5, 4]]);

    let lp = record(LpRounding, "abcbac", "baacbc");
    assert_eq!(lp.labels(&lp.first("fractional")["half"]), lp.vertices);

    let five = record(FiveForSix, "abcdefgabcdhi", "gabcdhiabcdef");
    let before = five.events.iter().take_while(|event| event["kind"] != "reduce");
    assert_eq!(before.filter(|event| event["kind"] == "replace").count(), 8);
}

#[test]
fn colour_coding_says_how_sure_it_is() {
    let basis = |a, b, budget| {
        let mut options = Options::of(ColourCoding);
        options.budget = budget;
        let outcome = outcome(&Pair::new(a, b).instance(), &options).unwrap();
        (outcome.solution.duos, outcome.claims.first().map(|claim| claim.basis))
    };
    assert_eq!(basis("abcdefbcde", "fbcdeabcde", 1.0), (8, Some(Basis::Earned)));
    assert_eq!(basis("abcbac", "baacbc", 1.0), (2, Some(Basis::Likely)));
    assert_eq!(basis("abcbac", "baacbc", 0.0).1, None);
}
