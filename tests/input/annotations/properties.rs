//! A seeded annotation, in each format, turned, on the other strand and shuffled, is one genome.

use super::*;
use oorandom::Rand32;

const NAMES: &[&str] =
    &["cox1", "nad 5", "a,b;c=d", "基因", "trnL(UAA)", "x#1", "7", "rrn4.5", "e>f"];

#[derive(Clone)]
struct Gene {
    name: &'static str,
    reversed: bool,
    /// From left to right, counted from 0 and without their ends, which may pass the origin.
    exons: Vec<(u32, u32)>,
}

#[derive(Clone)]
struct Circle {
    name: String,
    length: u32,
    genes: Vec<Gene>,
}

fn shuffle<T>(items: &mut [T], dice: &mut Rand32) {
    (1..items.len()).for_each(|at| items.swap(at, dice.rand_range(0..at as u32 + 1) as usize));
}

/// The genes are made in the order in which they must be read. Neighbours may overlap a little,
/// and a gene may have another, named `inner`, in the second half of its intron.
fn circle(number: u32, dice: &mut Rand32) -> Circle {
    let (mut genes, mut at) = (Vec::new(), 100);
    for _ in 0..dice.rand_range(5..12) {
        let name = NAMES[dice.rand_range(0..NAMES.len() as u32) as usize];
        let [reversed, other] = [0; 2].map(|_| dice.rand_range(0..2) == 1);
        let (kind, end) = (dice.rand_range(0..4), at + dice.rand_range(200..300));
        let exons = if kind < 2 { vec![(at, end)] } else { vec![(at, at + 20), (end - 30, end)] };
        genes.push(Gene { name, reversed, exons });
        let inner = Gene { name: "inner", reversed: other, exons: vec![(end - 90, end - 40)] };
        genes.extend((kind == 3).then_some(inner));
        at = end - 10 + dice.rand_range(0..50);
    }
    Circle { name: format!("c{number}"), length: at + 100, genes }
}

impl Circle {
    fn moved(&self, turn: u32, other_strand: bool) -> Self {
        let (mut moved, length) = (self.clone(), self.length);
        for Gene { reversed, exons, .. } in &mut moved.genes {
            if other_strand {
                *exons = exons.iter().rev().map(|(x, y)| (length - y, length - x)).collect();
                *reversed ^= true;
            }
            let start = exons[0].0;
            let shift = |x: u32| x - start + (start + turn) % length;
            *exons = exons.iter().map(|&(x, y)| (shift(x), shift(y))).collect();
        }
        moved
    }

    /// Counted from 1, and cut at the origin.
    fn pieces(&self, exons: &[(u32, u32)]) -> Vec<(u32, u32)> {
        let length = self.length;
        let cut = |&(x, y): &(u32, u32)| {
            [(x, y.min(length)), (x.max(length) - length, y.max(length) - length)]
        };
        exons.iter().flat_map(cut).filter(|(x, y)| x < y).map(|(x, y)| (x + 1, y)).collect()
    }

    fn genbank(&self, dice: &mut Rand32) -> String {
        let mut features = Vec::new();
        for gene in &self.genes {
            let keys = [&["gene"][..], &["CDS"], &["gene", "CDS"]][dice.rand_range(0..3) as usize];
            for &key in keys {
                let whole = [gene.span()];
                let pieces = self.pieces(if key == "gene" { &whole } else { &gene.exons });
                let ranges = pieces.iter().map(|(x, y)| format!("{x}..{y}"));
                let list = |ranges: Vec<String>| format!("join({})", ranges.join(","));
                let location = match (gene.reversed, dice.rand_range(0..2)) {
                    (false, _) => list(ranges.collect()),
                    (true, 0) => format!("complement({})", list(ranges.collect())),
                    (true, _) => list(ranges.rev().map(|x| format!("complement({x})")).collect()),
                };
                features.push(format!("{key} {location} /gene=\"{}\"", gene.name));
            }
        }
        shuffle(&mut features, dice);
        let features: Vec<&str> = features.iter().map(String::as_str).collect();
        genbank(self.length, "circular", &features).replacen(" x ", &format!(" {} ", self.name), 1)
    }

    fn gff(&self, dice: &mut Rand32) -> Vec<String> {
        let line = |term: &str, (start, end): (u32, u32), strand: char, attributes: String| {
            format!("{}\t.\t{term}\t{start}\t{end}\t.\t{strand}\t.\t{attributes}\n", self.name)
        };
        let mut lines = vec![line("region", (1, self.length), '+', "Is_circular=true".into())];
        for (at, gene) in self.genes.iter().enumerate() {
            let escape = |byte| format!("%{byte:02X}");
            let name = format!("Name={}", gene.name.bytes().map(escape).collect::<String>());
            let (id, (start, end), strand) =
                (format!("{}.{at}", self.name), gene.span(), gene.strand());
            let mut own = name.clone();
            if dice.rand_range(0..2) == 0 {
                lines.push(line("gene", (start + 1, end), strand, format!("ID=g{id};{name}")));
                lines.push(line(
                    "mRNA",
                    (start + 1, end),
                    strand,
                    format!("ID=t{id};Parent=g{id}"),
                ));
                own = format!("Parent=t{id}");
            }
            let exon = |piece| line("CDS", piece, strand, format!("ID=p{id};{own}"));
            lines.extend(self.pieces(&gene.exons).into_iter().map(exon));
        }
        lines
    }
}

impl Gene {
    fn span(&self) -> (u32, u32) {
        (self.exons[0].0, self.exons[self.exons.len() - 1].1)
    }

    fn strand(&self) -> char {
        if self.reversed { '-' } else { '+' }
    }
}

/// The least of a circle's readings, from any gene and on either strand.
fn canonical(genes: Vec<(String, bool)>) -> Vec<(String, bool)> {
    let other = genes.iter().rev().map(|(name, reversed)| (name.clone(), !reversed)).collect();
    let turns =
        |genes: Vec<_>| (0..genes.len()).map(move |at| [&genes[at..], &genes[..at]].concat());
    turns(genes).chain(turns(other)).min().unwrap()
}

#[track_caller]
fn check(text: &str, genome: &[Circle], signed: bool) {
    let mut options = options();
    (options.circular, options.records) = (true, Some(["A".into(), "B".into()]));
    let instance = pair(text, text, &options).unwrap_or_else(|x| panic!("{text}\n{x}")).instance;
    let letters: Vec<&str> = instance.a().collect();
    assert_eq!(instance.chromosomes_of_a().count(), genome.len(), "{text}");
    for circle in genome {
        let found = instance.chromosomes_of_a().find(|x| x.name == Some(&circle.name)).expect(text);
        let gene = |x: &&str| (x.trim_start_matches('-').to_owned(), x.starts_with('-'));
        let read = canonical(letters[found.range].iter().map(gene).collect());
        let made = circle.genes.iter().map(|x| (x.name.to_owned(), x.reversed && signed));
        // Without strands, the other strand is the same names backwards.
        let expected = [canonical(made.clone().collect()), canonical(made.rev().collect())];
        assert!(found.circular && expected[..2 - usize::from(signed)].contains(&read), "{text}");
    }
}

#[test]
fn every_format_gives_the_same_genome() {
    for seed in 0..120 {
        let dice = &mut Rand32::new(seed);
        let genome: Vec<Circle> = (0..dice.rand_range(1..4)).map(|at| circle(at, dice)).collect();
        let moved = |x: &Circle| x.moved(dice.rand_range(0..x.length), dice.rand_range(0..2) == 1);
        let moved: Vec<Circle> = genome.iter().map(moved).collect();
        check(&moved.iter().map(|x| x.genbank(dice)).collect::<String>(), &genome, true);
        let mut lines: Vec<String> = moved.iter().flat_map(|x| x.gff(dice)).collect();
        shuffle(&mut lines, dice);
        check(&format!("##gff-version 3\n{}", lines.concat()), &genome, true);

        // A table doesn't give a circle's length, so it can't place a gene against one that lies
        // within it on the other side of the origin.
        let crosses = |x: &Circle, at: usize| x.genes[at].span().1 > x.length;
        let is_host =
            |x: &Circle, at: usize| x.genes.get(at + 1).is_some_and(|x| x.name == "inner");
        if moved.iter().any(|x| (0..x.genes.len()).any(|at| crosses(x, at) && is_host(x, at))) {
            continue;
        }
        let mut rows: Vec<_> =
            moved.iter().flat_map(|x| x.genes.iter().map(move |gene| (x, gene))).collect();
        shuffle(&mut rows, dice);
        let table = |header: &str, row: &str| {
            let rows = rows.iter().map(|(circle, gene)| {
                let (start, end) = gene.span();
                let end = (end - 1) % circle.length + 1;
                row.replace("CHR", &circle.name)
                    .replace("START", &start.to_string())
                    .replace("END", &end.to_string())
                    .replace("STRAND", &gene.strand().to_string())
                    .replace("GENE", gene.name)
            });
            header.to_owned() + &rows.collect::<String>()
        };
        check(&table("", "CHR\tSTART\tEND\tGENE\t0\tSTRAND\n"), &genome, true);
        check(&table("", "CHR\tGENE\tSTART\tEND\n"), &genome, false);
        check(
            &table("Gene,Contig,Start,Stop,Strand\n", "\"GENE\",CHR,START,END,STRAND\n"),
            &genome,
            true,
        );
        let object =
            r#"{"name": "GENE", "chr": "CHR", "start": START, "end": END, "strand": "STRAND"}"#;
        check(&table("", &format!("{object}\n")), &genome, true);
    }
}
