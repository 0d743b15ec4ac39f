//! Triplets: bracket the duos in twos, match the brackets, and keep half. A second round shifts B's
//! brackets by one.
//!
//! Source: Brubach (CPM 2018), reconstructed for duos without weights. Ratio: 8/3. A streak of the
//! optimum fits whole where the brackets line up, and half of it in the other round, so one round
//! matches 3/4 of the optimum. Cost: two bipartite matchings, each phase in O(n), without G.

mod event;

pub(crate) use event::TripletsEvent;

use super::Outcome;
use super::board::Mark;
use super::common::{Contents, Group, Link, groups, needs_plain};
use super::hook::{Hook, Promise};
use super::run::Run;
use crate::graph::Vertex;
use rustc_hash::FxHashMap;

pub(super) const HOOK: Hook = Hook { check: needs_plain, ..Hook::new(run) };

fn run(run: &mut Run) -> Outcome {
    let contents = Contents::new(run.instance);
    run.bound(contents.counting_bound());
    let (mut weights, mut scores, mut better) = ([0; 2], [0; 2], 1);
    for round in [1, 2] {
        if run.is_stopped() {
            break;
        }
        let matched = heaviest_matching(run, &contents, round);
        weights[round as usize - 1] = matched.len();
        let half = groups::halve(run, matched);
        scores[round as usize - 1] = half.len();
        if half.len() > run.kept.len() {
            (run.kept, better) = (half, round);
        }
    }
    if run.is_whole() {
        run.bound(2 * (weights[0] + weights[1]) / 3);
    }
    let best = run.kept.clone();
    if let Some(board) = run.step() {
        let vertices = board.numbers(&best);
        board.clear(Mark::Struck);
        board.choose_only(&vertices);
        board.show(TripletsEvent::BetterRound { round: better, weights, scores, vertices });
    }
    run.finish(&[Promise::duos(8.0 / 3.0).proved()])
}

/// Equal triplets first, and then single duos among the other groups. No matching of the groups
/// has more vertices.
fn heaviest_matching(run: &mut Run, contents: &Contents, round: u32) -> Vec<Vertex> {
    let [a, b] = [(0, false), (1, round == 2)].map(|(side, shifted)| {
        groups::bracket(contents.letters(side), shifted, |at| contents.at(side, at).is_some())
    });
    let thick = equal_triplets(contents, &a, &b);
    let both =
        |x: usize, y: usize| a[x].positions().zip(b[y].positions()).map(|(i, j)| Vertex { i, j });
    if let Some(board) = run.step() {
        board.clear(Mark::Struck);
        board.clear(Mark::Chosen);
        board.show(TripletsEvent::TripletRound { round, a: a.clone(), b: b.clone() });
        let link = |&[x, y]: &[usize; 2]| Link {
            a: a[x],
            b: b[y],
            vertices: both(x, y).map(|v| board.number(v)).collect(),
        };
        board.show(TripletsEvent::ThickLinks { round, links: thick.iter().map(link).collect() });
    }
    let [other_a, other_b] = [(0, &a), (1, &b)].map(|(side, groups)| {
        let mut free: Vec<Option<Group>> = groups.iter().copied().map(Some).collect();
        thick.iter().for_each(|pair| free[pair[side]] = None);
        free.into_iter().flatten().collect::<Vec<_>>()
    });
    let mut vertices = groups::matched(run, contents, &other_a, &other_b);
    vertices.extend(thick.iter().flat_map(|&[x, y]| both(x, y)));
    vertices
}

/// Each triplet of A, from the left, with the leftmost free equal triplet of B.
fn equal_triplets(contents: &Contents, a: &[Group], b: &[Group]) -> Vec<[usize; 2]> {
    let triplet = |side, group: Group| {
        (group.duos == 2).then(|| [group.start - 1, group.start].map(|at| contents.at(side, at)))
    };
    // The leftmost free group with each triplet, and for each group the next one like it.
    let mut first: FxHashMap<_, Option<usize>> = FxHashMap::default();
    let mut next = vec![None; b.len()];
    for (y, &group) in b.iter().enumerate().rev() {
        next[y] = triplet(1, group).and_then(|key| first.insert(key, Some(y))?);
    }
    let pair = |(x, &group): (usize, &Group)| {
        let free = first.get_mut(&triplet(0, group)?)?;
        let y = (*free)?;
        *free = next[y];
        Some([x, y])
    };
    a.iter().enumerate().filter_map(pair).collect()
}
