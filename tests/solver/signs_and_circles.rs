//! Signs and circles: G, Approx and the block files, against brute force and known optima.

use crate::common::seeded;
use crate::genomes::{Genome, Genomes, genomes, known_genomes, random_genomes, small_genomes};
use maxduo::export::{self, BlockFormat, GraphFormat};
use maxduo::trace::{Event, SeriesLabel, trace};
use maxduo::{Chromosome, Instance, Method, Options, Solution, graph_size, solve};
use proptest::prelude::*;
use std::collections::BTreeSet;

fn by(method: Method, instance: &Instance) -> Solution {
    let mut options = Options::default();
    options.method = method;
    solve(instance, &options)
}

/// The pairs of vertices that give some position two partners.
fn conflicts(pair: &Genomes) -> BTreeSet<[u32; 2]> {
    let vertices = pair.vertices();
    let clash = |&[u, v]: &[u32; 2]| {
        let [these, those] = [u, v].map(|v| vertices[v as usize]);
        these.iter().any(|e| those.iter().any(|f| (e.0 == f.0) != (e.1 == f.1)))
    };
    (0..vertices.len() as u32).flat_map(|v| (0..v).map(move |u| [u, v])).filter(clash).collect()
}

fn independence_number(left: &BTreeSet<u32>, edges: &BTreeSet<[u32; 2]>) -> usize {
    let mut rest = left.clone();
    let Some(v) = rest.pop_first() else { return 0 };
    let apart: BTreeSet<u32> = rest.iter().copied().filter(|&w| !edges.contains(&[v, w])).collect();
    let with = 1 + independence_number(&apart, edges);
    if rest.len() - apart.len() < 2 { with } else { with.max(independence_number(&rest, edges)) }
}

/// Follows the events alone, and checks that each reduction keeps the optimum.
fn replay(pair: &Genomes, optimum: usize) {
    let run = trace(&pair.instance(), &Options::default());
    let mut left: BTreeSet<u32> = (0..run.vertices.len() as u32).collect();
    let (mut edges, mut secured) = (conflicts(pair), 0);
    let degree = |v: u32, left: &BTreeSet<u32>, edges: &BTreeSet<[u32; 2]>| {
        left.iter().filter(|&&w| edges.contains(&[v.min(w), v.max(w)])).count()
    };
    for event in &run.events {
        match event {
            Event::Contract { series, straight, crossed, new_edges } => {
                assert_eq!([straight.len(), crossed.len()], [2 * series.p as usize; 2]);
                assert!(straight.is_sorted() && crossed.is_sorted());
                assert!(straight.iter().chain(crossed).all(|v| left.remove(v)), "{pair:?}");
                edges.extend(new_edges);
                secured += straight.len();
            }
            Event::RuledOut { vertices, .. } => assert!(vertices.iter().all(|v| left.remove(v))),
            Event::Singletons { vertices, .. } => {
                assert!(vertices.iter().all(|&v| degree(v, &left, &edges) == 0), "{pair:?}");
                assert!(vertices.iter().all(|v| left.remove(v)));
                secured += vertices.len();
            }
            Event::Leaf { leaf, neighbour, shared, .. } => {
                assert_eq!(degree(*leaf, &left, &edges), usize::from(!shared), "{pair:?}");
                assert!(left.remove(leaf) && left.remove(neighbour) != *shared);
                secured += 1;
            }
            Event::Contracted { .. } => {
                assert_eq!(secured + independence_number(&left, &edges), optimum, "{pair:?}");
            }
            Event::Stripped { .. } => {
                let most = if run.solution.k <= 2 { 4 } else { usize::MAX };
                let fits = |&v: &u32| (2..=most).contains(&degree(v, &left, &edges));
                assert!(left.iter().all(fits), "{pair:?}");
            }
            _ => {}
        }
    }
}

fn check_approx(pair: &Genomes, optimum: usize) {
    let solution = by(Method::Approx, &pair.instance());
    pair.check(&solution);
    assert!((solution.duos..=solution.upper_bound).contains(&optimum), "{pair:?}");
    assert!(solution.k > 2 || 5 * solution.upper_bound <= 7 * solution.duos, "{pair:?}");
}

fn check_methods(pair: &Genomes, optimum: usize) {
    check_approx(pair, optimum);
    for method in [Method::Exact, Method::Greedy, Method::Local] {
        let solution = by(method, &pair.instance());
        pair.check(&solution);
        assert!((solution.duos..=solution.upper_bound).contains(&optimum), "{method:?} {pair:?}");
        assert!(method != Method::Exact || solution.optimal, "{pair:?}");
    }
}

/// The edges of H that the lines of a PAF file stand for, by chromosome and offset.
fn paf_edges(paf: &str) -> Vec<[(String, usize); 2]> {
    let mut edges = Vec::new();
    for line in paf.lines() {
        let cells: Vec<&str> = line.split('\t').collect();
        let at = |column: usize| cells[column].parse::<usize>().unwrap();
        assert!(at(2) < at(3) && at(3) <= at(1) && at(8) <= at(6), "{line}");
        assert_eq!([at(3) - at(2), at(8) - at(7), at(10)], [at(9); 3], "{line}");
        edges.extend((0..at(9)).map(|q| {
            let j = if cells[4] == "+" { at(7) + q } else { at(8) - 1 - q };
            [(cells[0].to_owned(), at(2) + q), (cells[5].to_owned(), j)]
        }));
    }
    edges.sort();
    edges
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn g_is_as_defined(pair in small_genomes()) {
        let instance = pair.instance();
        let labels = pair.vertices().into_iter().map(|[(i, j), _]| [i as u32 + 1, j as u32 + 1]);
        assert_eq!(trace(&instance, &Options::default()).vertices, labels.collect::<Vec<_>>());
        let dimacs = export::graph(&instance, GraphFormat::Dimacs).unwrap().to_string();
        let edges: Vec<[u32; 2]> = dimacs
            .lines()
            .filter_map(|line| line.strip_prefix("e ")?.split_once(' '))
            .map(|(u, v)| [u, v].map(|number| number.parse::<u32>().unwrap() - 1))
            .collect();
        assert!(graph_size(&instance).edges_at_most >= edges.len() as u64);
        assert_eq!(edges.len(), conflicts(&pair).len());
        assert_eq!(BTreeSet::from_iter(edges), conflicts(&pair));
    }

    #[test]
    fn approx_reduces_without_loss_and_earns_its_ratio(pair in small_genomes()) {
        let optimum = pair.brute_force();
        replay(&pair, optimum);
        check_approx(&pair, optimum);
    }

    #[test]
    fn every_method_agrees_with_brute_force(pair in small_genomes()) {
        check_methods(&pair, pair.brute_force());
    }

    #[test]
    fn paf_holds_exactly_the_matching(pair in small_genomes()) {
        let instance = pair.instance();
        let solution = by(Method::Approx, &instance);
        let places = |genome: &Genome, side: char| -> Vec<(String, usize)> {
            let numbered = genome.0.iter().zip(1..);
            numbered.flat_map(|(c, n)| (0..c.0.len()).map(move |q| (format!("{side}{n}"), q))).collect()
        };
        let (a, b) = (places(&pair.a, 'A'), places(&pair.b, 'B'));
        let edges = a.into_iter().zip(&solution.matching);
        let edges: Vec<_> = edges.filter_map(|(i, j)| Some([i, b[(*j)? as usize - 1].clone()])).collect();
        assert_eq!(paf_edges(&export::blocks(&instance, &solution, BlockFormat::Paf).to_string()), edges);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_optimum_ignores_how_a_genome_is_written(
        pair in prop_oneof![genomes(60, 1), genomes(60, 2), genomes(8, 3), genomes(5, 4)],
        seeds: [u64; 2],
    ) {
        let best = by(Method::Exact, &pair.instance());
        assert!(best.optimal);
        let (a, b) = (pair.a.rewritten(seeds[0]), pair.b.rewritten(seeds[1]));
        check_methods(&Genomes { a: a.clone(), b: b.clone() }, best.duos);
        check_methods(&Genomes { a: b, b: a }, best.duos);
    }
}

#[test]
fn every_known_optimum_is_proven() {
    for (_, pair, optimum) in known_genomes() {
        check_methods(&pair, optimum);
    }
}

#[test]
fn the_yeasts_keep_182_and_178_duos() {
    for (species, optimum) in [("Ncastellii", 182), ("Knaganishii", 178)] {
        let path = format!("../shared/public/yeast/Scerevisiae-{species}.grimm");
        let Ok(text) = std::fs::read_to_string(&path) else {
            return eprintln!("skipped: {path} is absent");
        };
        let genomes: Vec<_> =
            text.split('>').filter_map(|record| record.split_once('\n')).collect();
        check_methods(&Genomes::parse(genomes[0].1, genomes[1].1), optimum);
    }
}

/// The series that Approx contracts, and how many vertices they rule out.
fn series(pair: &Genomes) -> (Vec<SeriesLabel>, usize) {
    let (mut all, mut ruled_out) = (Vec::new(), 0);
    for event in trace(&pair.instance(), &Options::default()).events {
        match event {
            Event::Contract { series, .. } => all.push(series),
            Event::RuledOut { vertices, .. } => ruled_out += vertices.len(),
            _ => {}
        }
    }
    (all, ruled_out)
}

#[test]
fn series_are_reversed_wrap_round_and_close_circles() {
    let cases = [
        ("1 2 3 4 5 6 -4 -3 @", "1 2 3 4 -6 -5 -4 -3 @", ([3, 7], [3, 7], 1, false, 0)),
        ("3 7 1 2 3 8 1 2 @", "1 2 3 $ 1 2 3 $ 7 8 $", ([3, 7], [1, 4], 2, false, 0)),
        ("1 2 3 @ 1 2 3 @", "3 1 2 @ -2 -1 -3 @", ([1, 4], [2, 6], 3, true, 0)),
        ("1 2 1 2 @", "2 1 2 1 @", ([1, 3], [2, 4], 2, true, 0)),
        ("1 2 1 2 @", "1 2 @ 1 2 @", ([1, 3], [1, 3], 1, false, 4)),
        ("1 2 @ 1 2 $", "1 2 1 2 $", ([1, 3], [1, 3], 1, false, 1)),
    ];
    for (a, b, expected) in cases {
        let (found, ruled_out) = series(&Genomes::parse(a, b));
        let [series] = found[..] else { panic!("{a} / {b} has {found:?}") };
        assert_eq!((series.a, series.b, series.p, series.closed, ruled_out), expected, "{a} / {b}");
    }
    let inverted = series(&Genomes::parse(cases[0].0, cases[0].1)).0[0];
    assert_eq!(inverted.reversed, [[false, true], [false, true]]);
}

#[test]
fn the_random_genomes_reach_every_kind_of_series() {
    let mut seen = [0; 3];
    for seed in 0..500 {
        let (found, ruled_out) = series(&random_genomes(3, 2, seed));
        seen[0] += found.iter().filter(|series| series.reversed != [[false; 2]; 2]).count();
        seen[1] += found.iter().filter(|series| series.closed).count();
        seen[2] += usize::from(ruled_out > 0);
    }
    assert!(seen.iter().all(|&count| count >= 5), "{seen:?}");
}

#[test]
fn the_table_keeps_names_as_text() {
    let a = Chromosome::circular(["SEPT2", "-cox1", "=1+1", "a\tb"]).named("=cmd|x y");
    let b = [
        Chromosome::linear(["-=1+1", "cox1"]).named("chr"),
        Chromosome::linear(["a\tb", "SEPT2"]).named("chr"),
    ];
    let instance = Instance::from_genomes([a], b);
    let solution = by(Method::Approx, &instance);
    let table = export::blocks(&instance, &solution, BlockFormat::Tsv).to_string();
    let rows = [
        "1\t'=cmd|x_y\t2\t3\tchr\t1\t2\treversed\t2\t1\t[-cox1 =1+1]",
        "2\t'=cmd|x_y\t4\t1\tchr.2\t1\t2\tforward\t2\t1\t[\"a\\u0009b\" SEPT2]",
    ];
    assert_eq!(table.lines().skip(1).collect::<Vec<_>>(), rows);
    assert!(table.lines().all(|line| line.split('\t').count() == 11));
}
