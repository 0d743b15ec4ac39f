//! Three records of NCBI's RefSeq, where they are at hand.

use super::*;

fn record(name: &str) -> Option<String> {
    let path = format!("{}/../shared/public/organelles/{name}.gb", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(&path).inspect_err(|_| eprintln!("skipped: {path} is absent")).ok()
}

fn circles() -> ReadOptions {
    crate::reading::with(|o| (o.split, o.signed, o.circular) = (Split::Genes, true, true))
}

#[test]
fn human_and_zebrafish_mitochondria_have_one_gene_order() {
    let Some((a, b)) = record("human-NC_012920").zip(record("zebrafish-NC_002333")) else { return };
    let Err(ReadError::NotPermutations(refused)) = pair(&a, &b, &circles()) else { panic!() };
    let unified = pair(&a, &b, &refused.alternatives[0].options).unwrap();
    assert_eq!((unified.instance.k(), optimum(&unified.instance)), (1, 37));
    notices(&unified, "RNR1 = mt-rnr1 as rrnS");
}

/// The record on its other strand: each range is mirrored, and each location complemented.
fn reverse_complement(record: &str, length: u32) -> String {
    let (head, rest) = record.split_once("\n     source").unwrap();
    let (features, tail) = rest.split_once("\nORIGIN").unwrap();
    let mut text = format!("{head}\n     source");
    let mut lines = features.lines().peekable();
    while let Some(line) = lines.next() {
        if line.get(..6).is_none_or(|start| start.trim().len() != 1) {
            text += &format!("{line}\n");
            continue;
        }
        let mut location = line[21..].replace(['<', '>'], "");
        while let Some(more) = lines.next_if(|_| location.ends_with(',')) {
            location += more.trim();
        }
        let mirrored = location.split_inclusive(['(', ',', ')']).map(|piece| {
            let range = piece.trim_end_matches([',', ')']);
            let Some((start, end)) = range.split_once("..") else { return piece.to_owned() };
            let [start, end] = [start, end].map(|x| length + 1 - x.parse::<u32>().unwrap());
            format!("complement({end}..{start}){}", &piece[range.len()..])
        });
        text += &format!("{}{}\n", &line[..21], mirrored.collect::<String>());
    }
    format!("{text}ORIGIN{tail}")
}

#[test]
fn a_plastome_has_no_breakpoint_against_its_other_strand() {
    let Some(plastome) = record("tobacco-NC_001879") else { return };
    let instance =
        pair(&plastome, &reverse_complement(&plastome, 155_943), &circles()).unwrap().instance;
    assert_eq!(instance.n(), plastome.matches("\n     gene  ").count());
    let turned = |gene: &str| gene.strip_prefix('-').map_or(format!("-{gene}"), String::from);
    assert!(Vec::from_iter(instance.b()).into_iter().rev().map(turned).eq(instance.a()));
}
