//! Signed and circular genomes: a brute force and a checker that share no code with the solver.
#![allow(dead_code)]

use maxduo::{Chromosome, Instance, Solution};
use proptest::prelude::*;
use serde::Deserialize;

/// Chromosomes of signed genes, each with whether it is a circle.
#[derive(Clone, Debug, PartialEq)]
pub struct Genome(pub Vec<(Vec<i32>, bool)>);

/// A gene, with the positions of its neighbours.
#[derive(Clone, Copy)]
struct Site {
    gene: i32,
    left: Option<usize>,
    right: Option<usize>,
}

impl Genome {
    /// GRIMM's notation: `$` ends a linear chromosome and `@` a circle.
    pub fn parse(text: &str) -> Self {
        let chromosome = |text: &str| {
            let genes = text.trim_end_matches(['$', '@']).split_whitespace();
            (genes.map(|gene| gene.parse().unwrap()).collect(), text.ends_with('@'))
        };
        Self(text.trim().split_inclusive(['$', '@']).map(chromosome).collect())
    }

    pub fn grimm(&self) -> String {
        let line = |(genes, circular): &(Vec<i32>, bool)| {
            let genes: Vec<String> = genes.iter().map(i32::to_string).collect();
            format!("{} {}\n", genes.join(" "), if *circular { '@' } else { '$' })
        };
        self.0.iter().map(line).collect()
    }

    fn sites(&self) -> Vec<Site> {
        let mut sites = Vec::new();
        for (genes, circular) in &self.0 {
            let (start, n) = (sites.len(), genes.len());
            sites.extend(genes.iter().enumerate().map(|(q, &gene)| Site {
                gene,
                left: (*circular || q > 0).then_some(start + (q + n - 1) % n),
                right: (*circular || q + 1 < n).then_some(start + (q + 1) % n),
            }));
        }
        sites
    }

    fn chromosomes(&self) -> impl Iterator<Item = Chromosome> {
        self.0.iter().map(|(genes, circular)| {
            let genes = genes.iter().map(i32::to_string);
            if *circular { Chromosome::circular(genes) } else { Chromosome::linear(genes) }
        })
    }

    /// The same genome written otherwise: chromosomes reordered, reversed and rotated.
    pub fn rewritten(&self, seed: u64) -> Self {
        let mut dice = Dice::new(seed);
        let mut chromosomes = Vec::new();
        for (mut genes, circular) in self.0.clone() {
            if dice.below(2) == 0 {
                reverse(&mut genes);
            }
            let turn = if circular { dice.below(genes.len()) } else { 0 };
            genes.rotate_left(turn);
            chromosomes.insert(dice.below(chromosomes.len() + 1), (genes, circular));
        }
        Self(chromosomes)
    }
}

#[derive(Clone, Debug)]
pub struct Genomes {
    pub a: Genome,
    pub b: Genome,
}

/// Whether the matching keeps the duo at `i`.
fn keeps(a: &[Site], b: &[Site], matching: &[Option<usize>], i: usize) -> bool {
    let kept = || {
        let (next, j) = (a[i].right?, matching[i]?);
        let (l, agree) = (matching[next]?, a[i].gene == b[j].gene);
        let wanted = if agree { b[j].right } else { b[j].left };
        Some(wanted == Some(l) && agree == (a[next].gene == b[l].gene))
    };
    kept() == Some(true)
}

impl Genomes {
    pub fn parse(a: &str, b: &str) -> Self {
        Self { a: Genome::parse(a), b: Genome::parse(b) }
    }

    pub fn instance(&self) -> Instance {
        Instance::from_genomes(self.a.chromosomes(), self.b.chromosomes())
    }

    /// The optimum, by trying every maximum matching.
    pub fn brute_force(&self) -> usize {
        fn best(a: &[Site], b: &[Site], matching: &mut Vec<Option<usize>>) -> usize {
            let i = matching.len();
            if i == a.len() {
                return (0..i).filter(|&i| keeps(a, b, matching, i)).count();
            }
            let same = |site: &Site| site.gene.abs() == a[i].gene.abs();
            let mut options: Vec<_> = (0..b.len()).filter(|&j| same(&b[j])).map(Some).collect();
            options.retain(|j| !matching.contains(j));
            if a[i..].iter().filter(|site| same(site)).count() > options.len() {
                options.push(None);
            }
            let with = |option| {
                matching.push(option);
                let duos = best(a, b, matching);
                matching.pop();
                duos
            };
            options.into_iter().map(with).max().unwrap()
        }
        best(&self.a.sites(), &self.b.sites(), &mut Vec::new())
    }

    /// Each vertex of G as its two edges, 0-based and sorted.
    pub fn vertices(&self) -> Vec<[(usize, usize); 2]> {
        let (a, b) = (self.a.sites(), self.b.sites());
        let vertex = |i: usize, j: usize| {
            let sign = if a[i].gene == b[j].gene { 1 } else { -1 };
            let (h, l) = (a[i].right?, if sign == 1 { b[j].right? } else { b[j].left? });
            let equal = (a[i].gene, a[h].gene) == (sign * b[j].gene, sign * b[l].gene);
            (equal && (h == i) == (l == j)).then_some([(i, j), (h, l)])
        };
        (0..a.len()).flat_map(|i| (0..b.len()).filter_map(move |j| vertex(i, j))).collect()
    }

    /// Panics unless the solution is a maximum matching with the duos and blocks that it claims.
    pub fn check(&self, solution: &Solution) {
        let (a, b) = (self.a.sites(), self.b.sites());
        let matching: Vec<_> =
            solution.matching.iter().map(|j| j.map(|j| j as usize - 1)).collect();
        assert_eq!(matching.len(), a.len());
        let mut used = vec![false; b.len()];
        let mut unmatched = std::collections::BTreeSet::new();
        for (site, j) in a.iter().zip(&matching) {
            if let Some(j) = *j {
                assert_eq!(site.gene.abs(), b[j].gene.abs(), "an edge joins different genes");
                assert!(!std::mem::replace(&mut used[j], true), "a gene of B is used twice");
            } else {
                unmatched.insert(site.gene.abs());
            }
        }
        assert!((0..b.len()).all(|j| used[j] || !unmatched.contains(&b[j].gene.abs())));
        let duos = (0..a.len()).filter(|&i| keeps(&a, &b, &matching, i)).count();
        assert_eq!(solution.duos, duos, "{self:?}");
        assert_eq!(solution.breakpoints + duos, a.iter().filter(|x| x.right.is_some()).count());

        let mut rebuilt = vec![None; a.len()];
        for block in &solution.blocks {
            let along = |sites: &[Site], start: u32| -> Vec<usize> {
                let walk = std::iter::successors(Some(start as usize - 1), |&at| sites[at].right);
                walk.take(block.length as usize).collect()
            };
            let (in_a, mut in_b) = (along(&a, block.a), along(&b, block.b));
            if block.is_reversed() {
                in_b.reverse();
            }
            assert_eq!([in_a.len(), in_b.len()], [block.length as usize; 2]);
            for (q, (&i, &j)) in in_a.iter().zip(&in_b).enumerate() {
                assert_eq!(rebuilt[i].replace(j), None, "blocks overlap");
                assert_eq!(a[i].gene != b[j].gene, block.is_reversed());
                assert_eq!(keeps(&a, &b, &matching, i), q + 1 < in_a.len() || block.closed);
            }
        }
        assert_eq!(rebuilt, matching, "{self:?}");
        assert!(solution.blocks.is_sorted_by_key(|block| block.a));
        assert!(solution.chosen <= solution.duos && solution.duos <= solution.upper_bound);
        assert_eq!(solution.optimal, solution.duos == solution.upper_bound);
    }
}

/// The lines of `tests/data/signed.jsonl`: a name, the genomes and their optimum.
pub fn known_genomes() -> Vec<(String, Genomes, usize)> {
    #[derive(Deserialize)]
    struct Line {
        name: String,
        optimum: usize,
        a: String,
        b: String,
    }
    let lines = include_str!("../data/signed.jsonl").lines();
    let cases = lines.map(|line| serde_json::from_str::<Line>(line).unwrap());
    cases.map(|case| (case.name, Genomes::parse(&case.a, &case.b), case.optimum)).collect()
}

struct Dice(oorandom::Rand32);

impl Dice {
    fn new(seed: u64) -> Self {
        Self(oorandom::Rand32::new(seed))
    }

    fn below(&mut self, limit: usize) -> usize {
        self.0.rand_range(0..limit as u32) as usize
    }

    /// Up to `most` reversals and block moves.
    fn rearrange(&mut self, genes: &mut [i32], most: usize) {
        for _ in 0..self.below(most + 1) {
            let mut cuts = [0; 3].map(|_| self.below(genes.len() + 1));
            cuts.sort_unstable();
            match self.below(3) {
                0 => genes[cuts[0]..cuts[2]].rotate_left(cuts[1] - cuts[0]),
                _ => reverse(&mut genes[cuts[0]..cuts[2]]),
            }
        }
    }

    /// Loses a gene now and then, and cuts the rest into chromosomes, often between the copies.
    fn genome(&mut self, mut genes: Vec<i32>, copy: usize) -> Genome {
        if genes.len() > 1 && self.below(4) == 0 {
            genes.remove(self.below(genes.len()));
        }
        let mut chromosomes = Vec::new();
        for _ in 0..self.below(3) {
            let cut = if self.below(2) == 0 { copy } else { self.below(genes.len()) };
            if 0 < cut && cut < genes.len() {
                chromosomes.push((genes.split_off(cut), self.below(3) > 0));
            }
        }
        chromosomes.push((genes, self.below(3) > 0));
        Genome(chromosomes)
    }
}

fn reverse(genes: &mut [i32]) {
    genes.reverse();
    genes.iter_mut().for_each(|gene| *gene = -*gene);
}

/// Up to `genes` genes, each at most `k` times: a duplicated genome and its rearranged child.
pub fn random_genomes(genes: usize, k: usize, seed: u64) -> Genomes {
    let mut dice = Dice::new(seed);
    let genes = 1 + dice.below(genes);
    let mut a: Vec<i32> = (0..genes * k).map(|at| (at % genes) as i32 + 1).collect();
    dice.rearrange(&mut a, genes);
    let mut b = a.clone();
    dice.rearrange(&mut b, genes.min(4) + genes / 3);
    let (a, b) = (dice.genome(a, genes), dice.genome(b, genes));
    Genomes { a: a.rewritten(seed ^ 1), b: b.rewritten(seed ^ 2) }
}

pub fn genomes(genes: usize, k: usize) -> impl Strategy<Value = Genomes> {
    any::<u64>().prop_map(move |seed| random_genomes(genes, k, seed))
}

/// Pairs with k = 1 to 4 that are small enough for [`Genomes::brute_force`].
pub fn small_genomes() -> impl Strategy<Value = Genomes> {
    prop_oneof![genomes(10, 1), genomes(3, 2), genomes(8, 2), genomes(4, 3), genomes(2, 4)]
}
