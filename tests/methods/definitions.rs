//! The fast implementations against the definitions, written out slowly.

use crate::common::{Pair, pairs, seeded};
use crate::genomes::genomes;
use crate::{Recorded, conflict, numbers};
use maxduo::{Method, Options};
use proptest::prelude::*;
use std::collections::BTreeSet;

fn record(pair: &Pair, method: Method) -> Recorded {
    Recorded::new(&pair.instance(), &Options::of(method)).unwrap()
}

/// The words that hitting set charges, in order.
fn charged(Pair { a, b }: &Pair) -> Vec<String> {
    let (mut words, mut phi) = (Vec::new(), Vec::<String>::new());
    for length in 2..=a.len().max(b.len()) {
        let [in_a, in_b] = [a, b].map(|string| {
            let windows = (length..=string.len()).map(|end| &string[end - length..end]);
            windows.filter(|word| !word.contains('|')).collect::<Vec<_>>()
        });
        for &word in in_a.iter().chain(&in_b) {
            let count = |words: &[&str]| words.iter().filter(|&&other| other == word).count();
            if count(&in_a) != count(&in_b) && !phi.iter().any(|duo| word.contains(duo)) {
                phi.extend([word[..2].into(), word[length - 2..].into()]);
                words.push(word.into());
            }
        }
    }
    words
}

/// Calls `visit` with every independent set of at most `most` of the `candidates`.
fn each_set(
    candidates: &[[u32; 2]],
    most: usize,
    set: &mut Vec<[u32; 2]>,
    visit: &mut dyn FnMut(&[[u32; 2]]),
) {
    visit(set);
    for (at, &v) in candidates.iter().enumerate() {
        if set.len() < most && !set.iter().any(|&w| conflict(v, w)) {
            set.push(v);
            each_set(&candidates[at + 1..], most, set, visit);
            set.pop();
        }
    }
}

fn lone(set: &[[u32; 2]]) -> usize {
    let is_lone =
        |&&[i, j]: &&[u32; 2]| !set.contains(&[i - 1, j - 1]) && !set.contains(&[i + 1, j + 1]);
    set.iter().filter(is_lone).count()
}

/// The heaviest matching of groups: `weight` for each pair, by trying them all.
fn heaviest(lefts: usize, rights: u32, used: u32, weight: &dyn Fn(usize, u32) -> usize) -> usize {
    let Some(x) = lefts.checked_sub(1) else { return 0 };
    let partners = (0..rights).filter(|&y| used >> y & 1 == 0 && weight(x, y) > 0);
    let matched = partners.map(|y| weight(x, y) + heaviest(x, rights, used | 1 << y, weight));
    matched.fold(heaviest(x, rights, used, weight), usize::max)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn hitting_set_charges_the_shortest_unbalanced_words(pair in prop_oneof![pairs(4, 8, true), pairs(2, 14, false)]) {
        let run = record(&pair, Method::HittingSet);
        let spelled = |event: &serde_json::Value| {
            serde_json::from_value::<Vec<String>>(event["word"].clone()).unwrap().concat()
        };
        assert_eq!(run.all("unbalanced").map(spelled).collect::<Vec<_>>(), charged(&pair));
        for event in run.all("unbalanced") {
            for (side, string) in [&pair.a, &pair.b].into_iter().enumerate() {
                let starts = (0..string.len()).filter(|&at| string[at..].starts_with(&spelled(event)));
                let places = starts.map(|at| string[..at].replace('|', "").len() + 1);
                assert_eq!(numbers(&event["places"][side]), places.collect::<Vec<_>>());
            }
        }
        // The pieces agree, so every duo that is not cut is kept.
        let duos: usize = pair.a.split('|').map(|it| it.len().saturating_sub(1)).sum();
        let cuts = numbers(&run.first("balanced")["cuts"][0]).len();
        assert_eq!(run.outcome.solution.chosen, duos - cuts);
    }

    #[test]
    fn five_for_six_leaves_neither_move(pair in prop_oneof![pairs(14, 2, true), pairs(6, 3, false)]) {
        let run = record(&pair, Method::FiveForSix);
        let chosen = run.labels(&run.chosen().into());
        assert_eq!(numbers(&run.first("stuck")["lone"]).len(), lone(&chosen));
        let outside: Vec<_> = run.vertices.iter().copied().filter(|v| !chosen.contains(v)).collect();
        each_set(&outside, 6, &mut Vec::new(), &mut |added| {
            let stays = chosen.iter().filter(|&&v| !added.iter().any(|&w| conflict(v, w)));
            let after: Vec<_> = stays.chain(added).copied().collect();
            assert!(after.len() <= chosen.len(), "{added:?} improves");
            let exchanges = after.len() == chosen.len() && added.len() <= 5;
            assert!(!exchanges || lone(&after) >= lone(&chosen), "{added:?} reduces");
        });
    }

    #[test]
    fn triplets_find_a_heaviest_matching_in_each_round(pair in pairs(3, 5, true)) {
        let run = record(&pair, Method::Triplets);
        for (shift, &weight) in (0..).zip(&numbers(&run.first("better-round")["weights"])) {
            let of_pair = |x: usize, y: u32| {
                let inside = |&&[i, j]: &&[u32; 2]| ((i - 1) / 2, (j - 1 + shift) / 2) == (x as u32, y);
                let inside: Vec<[u32; 2]> = run.vertices.iter().filter(inside).copied().collect();
                inside.iter().map(|&[i, j]| 1 + usize::from(inside.contains(&[i + 1, j + 1]))).max().unwrap_or(0)
            };
            assert_eq!(weight, heaviest(8, 8, 0, &of_pair));
        }
    }

    #[test]
    fn the_lp_is_solved_and_no_coin_lowers_the_expectation(pair in pairs(7, 2, true)) {
        let run = record(&pair, Method::LpRounding);
        let lp = run.first("fractional");
        let [empty, half, full] = ["empty", "half", "full"].map(|key| run.labels(&lp[key]));
        assert!(full.iter().all(|&v| full.iter().chain(&half).all(|&w| !conflict(v, w))));
        if run.all("shared-coin").count() == 0 {
            // Some optimum has an independent set full, its neighbours empty and the rest half.
            let mut most = 0;
            each_set(&run.vertices, usize::MAX, &mut Vec::new(), &mut |set| {
                let clear = run.vertices.iter().filter(|&&v| !set.iter().any(|&w| conflict(v, w)));
                most = most.max(clear.count() + set.len());
            });
            assert_eq!(lp["value"], most as f64 / 2.0);
            assert_eq!(empty.len() + half.len() + full.len(), run.vertices.len());
        }
        let mut expected = run.first("fixed")["expected"].as_f64().unwrap();
        for coin in run.all("coin") {
            let [straight, crossed] = ["if_straight", "if_crossed"].map(|key| coin[key].as_f64().unwrap());
            assert_eq!(straight + crossed, 2.0 * expected);
            expected = straight.max(crossed);
        }
        assert_eq!(expected, run.outcome.solution.duos as f64);
    }

    #[test]
    fn a_colouring_gives_its_best_colourful_set(pair in pairs(4, 3, true)) {
        let mut options = Options::of(Method::ColourCoding);
        options.budget = 0.002;
        let Ok(run) = Recorded::new(&pair.instance(), &options) else { return Ok(()) };
        for colouring in run.all("colouring") {
            let (colours, mut most) = (numbers(&colouring["colours"]), 0);
            each_set(&run.vertices, usize::MAX, &mut Vec::new(), &mut |set| {
                let letters: BTreeSet<u32> = set.iter().flat_map(|&[_, j]| [j - 1, j]).collect();
                let used: BTreeSet<usize> = letters.iter().map(|&j| colours[j as usize]).collect();
                most = most.max(if used.len() == letters.len() { set.len() } else { 0 });
            });
            assert_eq!(colouring["duos"], most);
        }
    }

    #[test]
    fn greedy_takes_a_longest_block_of_signed_circles(genomes in prop_oneof![genomes(8, 3), genomes(2, 9), genomes(1, 7)]) {
        let run = Recorded::new(&genomes.instance(), &Options::of(Method::Greedy)).unwrap();
        genomes.check(&run.outcome.solution);
        let mut live = genomes.vertices();
        let all = live.clone();
        for streak in run.all("streak") {
            // A block ends before it comes round to a letter of its own, in A or in B.
            let letters = |first: &[(usize, usize); 2]| {
                let mut edges = vec![first[0]];
                while let Some(next) = live.iter().find(|v| v[0] == edges[edges.len() - 1]) {
                    if edges.iter().any(|edge| edge.0 == next[1].0 || edge.1 == next[1].1) {
                        break;
                    }
                    edges.push(next[1]);
                }
                edges.len()
            };
            let taken: BTreeSet<_> = numbers(&streak["chosen"]).iter().flat_map(|&v| all[v]).collect();
            assert_eq!(Some(taken.len()), live.iter().map(letters).max());
            live.retain(|v| v.iter().all(|e| taken.iter().all(|f| e.0 != f.0 && e.1 != f.1)));
        }
        assert_eq!(live, Vec::<[(usize, usize); 2]>::new());
    }
}
