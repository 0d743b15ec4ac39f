//! Greedy really takes a longest common substring each time, at any size.

mod common;

use common::{Pair, check, known, pairs, seeded};
use maxduo::generate::{Family, generate};
use maxduo::{Instance, Method, Options, Solution, solve};
use proptest::prelude::*;

fn greedy(instance: &Instance) -> Solution {
    let mut options = Options::default();
    options.method = Method::Greedy;
    solve(instance, &options)
}

/// Replays the blocks from the longest down; none may be shorter than what the free letters share.
fn assert_longest_first(pair: &Pair) {
    let solution = greedy(&pair.instance());
    pair.check(&solution);
    let mut strings = [&pair.a, &pair.b].map(|string| string.chars().collect::<Vec<_>>());
    let places = strings.clone().map(|s| (0..s.len()).filter(|&p| s[p] != '|').collect::<Vec<_>>());
    let mut blocks = solution.blocks;
    blocks.sort_by_key(|block| std::cmp::Reverse(block.length));
    for block in blocks {
        let [a, b] = &strings;
        let shared =
            |i, j| a[i..].iter().zip(&b[j..]).take_while(|&(x, y)| x == y && *x != '|').count();
        let longest = (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| shared(i, j))).max();
        assert_eq!(longest, Some(block.length as usize), "{pair:?}");
        for (side, start) in [block.a, block.b].into_iter().enumerate() {
            strings[side][places[side][start as usize - 1]..][..block.length as usize].fill('|');
        }
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn takes_the_longest_of_moved_blocks(pair in pairs(6, 6, true)) {
        assert_longest_first(&pair);
    }

    #[test]
    fn takes_the_longest_in_repetitive_strings(
        a in "(a|b|ab|aab|aaaa|abab|\\|){0,20}",
        b in "(a|b|ab|aab|aaaa|abab){0,20}",
    ) {
        assert_longest_first(&Pair { a, b });
    }
}

#[test]
fn brackets_every_known_optimum() {
    for case in known() {
        let solution = greedy(&case.instance());
        check(&case.instance(), &solution);
        assert!((solution.duos..=solution.upper_bound).contains(&case.optimum), "{}", case.name);
    }
}

#[test]
fn answers_where_g_would_have_billions_of_vertices() {
    let n = 200_000;
    let run = "a".repeat(n / 2);
    for (a, b, duos) in [
        ("a".repeat(n), "a".repeat(n), n - 1),
        ("ab".repeat(n / 2), "ba".repeat(n / 2), n - 2),
        ("a".repeat(n), "aaab".repeat(n / 4), n / 2),
        (format!("{run}b{run}"), format!("b{run}{run}"), n - 1),
    ] {
        let pair = Pair { a, b };
        let solution = greedy(&pair.instance());
        pair.check(&solution);
        assert_eq!(solution.duos, duos);
    }
    let dna = generate(Family::Dna, n, 1);
    let solution = greedy(&dna);
    check(&dna, &solution);
    assert!(solution.duos > n * 4 / 5);
}
