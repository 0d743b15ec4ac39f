//! Each graph file, parsed again, must be the G that its definition gives.

use maxduo::Instance;
use maxduo::export::{GraphFormat, graph};
use maxduo::generate::{Family, generate};
use proptest::prelude::*;
use std::collections::BTreeSet;

/// The labels (i, j) in order, and the edges between their numbers.
type Parsed = (Vec<[usize; 2]>, BTreeSet<[usize; 2]>);

fn text(instance: &Instance, format: GraphFormat) -> String {
    graph(instance, format).unwrap().to_string()
}

fn numbers(line: &str) -> Vec<usize> {
    line.split(|c: char| !c.is_ascii_digit()).filter_map(|word| word.parse().ok()).collect()
}

/// Two kept duos conflict if their four edges of H are not a matching.
fn by_definition(pair: &crate::common::Pair) -> Parsed {
    let duos = |string: &str| -> Vec<Option<[char; 2]>> {
        let chromosomes = string.split('|').map(|c| c.chars().collect::<Vec<_>>());
        let within = |c: Vec<char>| (0..c.len()).map(move |p| Some([c[p], *c.get(p + 1)?]));
        chromosomes.flat_map(within).collect()
    };
    let (a, b) = (duos(&pair.a), duos(&pair.b));
    let cells = (1..=a.len()).flat_map(|i| (1..=b.len()).map(move |j| [i, j]));
    let labels: Vec<_> =
        cells.filter(|[i, j]| a[i - 1].is_some() && a[i - 1] == b[j - 1]).collect();
    let conflict = |&[u, v]: &[usize; 2]| {
        let ([i, j], [h, l]) = (labels[u - 1], labels[v - 1]);
        [(0, 0), (0, 1), (1, 0), (1, 1)].iter().any(|(x, y)| (i + x == h + y) != (j + x == l + y))
    };
    let pairs = (1..=labels.len()).flat_map(|v| (1..v).map(move |u| [u, v]));
    let edges = pairs.filter(conflict).collect();
    (labels, edges)
}

/// From lines whose first three numbers are a vertex's number, i and j.
fn labels<'t>(lines: impl Iterator<Item = &'t str>) -> Vec<[usize; 2]> {
    let rows = lines.filter(|line| line.contains("v(")).map(numbers).zip(1..);
    rows.inspect(|(row, number)| assert_eq!(row[0], *number)).map(|(r, _)| [r[1], r[2]]).collect()
}

fn edge_list(text: &str, mark: &str) -> BTreeSet<[usize; 2]> {
    let lines: Vec<_> = text.lines().filter(|line| line.contains(mark)).collect();
    let edges: BTreeSet<_> = lines.iter().map(|line| numbers(line).try_into().unwrap()).collect();
    assert_eq!(edges.len(), lines.len(), "an edge is listed twice");
    edges
}

fn dimacs(text: &str) -> Parsed {
    let (head, body) = text.split_once("p edge ").unwrap();
    let (labels, edges) = (labels(head.lines()), edge_list(body, "e "));
    assert_eq!(numbers(body.lines().next().unwrap()), [labels.len(), edges.len()]);
    (labels, edges)
}

fn metis(text: &str) -> Parsed {
    let rows: Vec<_> = text.lines().filter(|line| !line.starts_with('%')).map(numbers).collect();
    let mut edges = BTreeSet::new();
    for (u, row) in rows.iter().enumerate().skip(1) {
        assert!(row.is_sorted_by(|x, y| x < y) && row.iter().all(|&v| rows[v].contains(&u)));
        edges.extend(row.iter().map(|&v| [u.min(v), u.max(v)]));
    }
    assert_eq!(rows[0], [rows.len() - 1, edges.len()]);
    (labels(text.lines()), edges)
}

proptest! {
    #![proptest_config(crate::common::seeded(300))]

    #[test]
    fn every_format_holds_g(pair in (1..=4usize).prop_flat_map(|k| crate::common::pairs(6, k, true))) {
        let (instance, expected) = (pair.instance(), by_definition(&pair));
        prop_assert_eq!(&dimacs(&text(&instance, GraphFormat::Dimacs)), &expected);
        prop_assert_eq!(&metis(&text(&instance, GraphFormat::Metis)), &expected);
        let dot = text(&instance, GraphFormat::Dot);
        prop_assert_eq!((labels(dot.lines()), edge_list(&dot, " -- ")), expected);
    }
}

#[test]
fn the_known_instances_have_their_known_sizes() {
    for known in crate::common::known() {
        let (labels, edges) = metis(&text(&known.instance(), GraphFormat::Metis));
        assert_eq!((labels.len(), edges.len()), (known.vertices, known.edges), "{}", known.name);
    }
}

#[test]
fn letters_stay_text_in_dot() {
    let letters = ["\"]; x [\\", "&lt;\\N\n"];
    let dot = text(&Instance::new(letters, letters), GraphFormat::Dot);
    assert!(dot.contains(r#"label="v(1,1)\n\"]; x [\\ &amp;lt;\\N\\u000a"];"#), "{dot}");
}

#[test]
fn a_graph_that_would_not_fit_is_refused() {
    let error = graph(&generate(Family::Dna, 10_000, 1), GraphFormat::Metis).err().unwrap();
    assert!(error.0.vertices > 6_000_000);
}
