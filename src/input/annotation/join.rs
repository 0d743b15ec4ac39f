//! Finds the features that are one gene: a gene and its products, or the isoforms of a gene.

use super::model::{Feature, Kind, Naming, Span, argsort};
use std::cmp::{Ordering, Reverse};

/// How many overlapping features, and parts of each, are compared. It keeps the work linear.
const MOST_COMPARED: usize = 32;

/// Why one feature is taken to belong to another, the weakest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Evidence {
    /// It lies within a gene. That counts only if the gene has no surer product.
    Within,
    /// They have nearly the same place.
    Place,
    Name,
}

/// For each feature, the one that stands for its gene. The features must have been stretched.
pub fn representatives(features: &[Feature], lengths: &[f64]) -> Vec<usize> {
    let rank = |x: usize, y: usize| {
        let key = |at: usize| (features[at].kind, features[at].size(), Reverse(at));
        key(x).partial_cmp(&key(y)).unwrap_or(Ordering::Equal)
    };
    // Each feature's likeliest owner, with the evidence and the share that they have in common.
    let mut owners: Vec<Option<(usize, (Evidence, f64))>> =
        features.iter().map(|x| x.parent.map(|parent| (parent, (Evidence::Name, 1.0)))).collect();
    let mut open: Vec<(usize, f64)> = Vec::new();
    for (at, span) in stretches(features, lengths) {
        let sequence = features[at].sequence;
        open.retain(|&(other, end)| features[other].sequence == sequence && end > span.start);
        for &(other, _) in open.iter().filter(|open| open.0 != at) {
            let (lesser, greater) = if rank(at, other).is_lt() { (at, other) } else { (other, at) };
            if let Some(found) = evidence(&features[lesser], &features[greater], lengths[sequence])
                && owners[lesser].is_none_or(|(_, best)| found > best)
            {
                owners[lesser] = Some((greater, found));
            }
        }
        let is_settled = owners[at].is_some_and(|(owner, (evidence, _))| {
            evidence == Evidence::Name && features[owner].kind > features[at].kind
        });
        if !is_settled && open.len() < MOST_COMPARED {
            open.push((at, span.end));
        }
    }
    let mut has_product = vec![false; features.len()];
    for &(owner, (evidence, _)) in owners.iter().flatten() {
        has_product[owner] |= evidence > Evidence::Within;
    }
    let links: Vec<(usize, usize)> = (owners.into_iter().enumerate())
        .filter_map(|(at, owner)| {
            let (owner, (evidence, _)) = owner?;
            (evidence > Evidence::Within || !has_product[owner]).then_some((at, owner))
        })
        .collect();
    let mut representatives: Vec<usize> = (0..features.len()).collect();
    // An owner outranks what it owns, so it is settled first.
    for link in argsort(links.len(), &|x, y| rank(links[y].0, links[x].0)) {
        let (at, owner) = links[link];
        representatives[at] = representatives[owner];
    }
    representatives
}

/// The stretches of the features without a parent, from left to right. One that crosses the origin
/// stands at both ends.
fn stretches(features: &[Feature], lengths: &[f64]) -> Vec<(usize, Span)> {
    let mut all = Vec::new();
    for (at, feature) in features.iter().enumerate().filter(|x| x.1.parent.is_none()) {
        let length = lengths[feature.sequence];
        for &span in feature.parts.iter().filter(|span| span.size() > 0.0) {
            let before = Span { start: span.start - length, end: span.end - length, ..span };
            all.push((at, span));
            all.extend((before.end > 0.0).then_some((at, before)));
        }
    }
    let order = argsort(all.len(), &|x, y| {
        let [(x, p), (y, q)] = [all[x], all[y]].map(|(at, span)| (&features[at], span.start));
        x.sequence.cmp(&y.sequence).then(p.total_cmp(&q)).then(y.kind.cmp(&x.kind))
    });
    order.into_iter().map(|at| all[at]).collect()
}

fn evidence(lesser: &Feature, greater: &Feature, length: f64) -> Option<(Evidence, f64)> {
    let same = |naming| Some(lesser.name(naming)?.eq_ignore_ascii_case(greater.name(naming)?));
    let named = same(Naming::Tag).or_else(|| same(Naming::Symbol));
    let common = overlap(lesser, greater, length);
    let share = common / lesser.size().max(greater.size());
    let evidence = match named {
        _ if lesser.kind == greater.kind => {
            let named = named.or_else(|| same(Naming::Product)).or_else(|| same(Naming::Label));
            (named == Some(true) && share > 0.5).then_some(Evidence::Name)?
        }
        Some(true) if 2.0 * common >= lesser.size().min(greater.size()) => Evidence::Name,
        // A gene and its product may spell their symbol in two ways.
        Some(false) if share == 1.0 && same(Naming::Tag).is_none() => Evidence::Place,
        None if share >= 0.9 => Evidence::Place,
        None if common >= lesser.size() && (share >= 0.5 || lesser.kind > Kind::Rna) => {
            (greater.kind > Kind::Coding).then_some(Evidence::Within)?
        }
        _ => return None,
    };
    Some((evidence, share))
}

/// How much two features have in common on one strand.
fn overlap(x: &Feature, y: &Feature, length: f64) -> f64 {
    let mut common = 0.0;
    for p in x.parts.iter().take(MOST_COMPARED) {
        for q in y.parts.iter().take(MOST_COMPARED).filter(|q| q.reversed == p.reversed) {
            for turn in [-length, 0.0, length] {
                common += (p.end.min(q.end + turn) - p.start.max(q.start + turn)).max(0.0);
            }
        }
    }
    common
}
