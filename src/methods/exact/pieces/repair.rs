//! Makes an answer of any cutting of A and B: equal pieces are paired, and greedy does the rest.

use super::lattice::{Arc, joins};
use crate::Instance;
use crate::graph::Vertex;
use crate::instance::Sequence;
use crate::methods::exact::run::{Flow, Run};
use crate::methods::greedy;
use rustc_hash::FxHashMap;

pub fn offer(instance: &Instance, path: &[Arc], run: &mut Run) -> Flow {
    let (a, b) = (&instance.a, &instance.b);
    let joins = joins(path);
    let (in_a, in_b) = joins.split_at(a.len());
    // The unpaired pieces of B with each content form a stack.
    let mut tops = FxHashMap::default();
    let mut below = vec![None; b.len()];
    for (j, piece) in pieces(b, in_b) {
        run.spend(30 + piece.len())?;
        below[j] = tops.insert(piece, Some(j as u32)).flatten();
    }
    let mut kept = Vec::new();
    let mut free = [vec![true; a.len()], vec![true; b.len()]];
    for (i, piece) in pieces(a, in_a) {
        run.spend(30 + piece.len())?;
        let Some(top) = tops.get_mut(piece) else { continue };
        let Some(j) = *top else { continue };
        *top = below[j as usize];
        kept.extend((0..piece.len() as u32 - 1).map(|q| Vertex { i: i as u32 + q, j: j + q }));
        free[0][i..][..piece.len()].fill(false);
        free[1][j as usize..][..piece.len()].fill(false);
    }
    let mut numbers = FxHashMap::default();
    let (rest_of_a, i) = rest(a, &free[0], &mut numbers);
    let (rest_of_b, j) = rest(b, &free[1], &mut numbers);
    run.spend(2000 + 4 * path.len())?;
    let more = greedy::kept(&rest_of_a, &rest_of_b, &mut |work| run.spend(work))?;
    kept.extend(more.iter().map(|v| Vertex { i: i[v.i as usize], j: j[v.j as usize] }));
    run.offer(kept)
}

/// The pieces of two letters or more, each with its position.
fn pieces<'s>(string: &'s Sequence, joins: &'s [bool]) -> impl Iterator<Item = (usize, &'s [u32])> {
    let mut end = 0;
    joins.split_inclusive(|&joined| !joined).filter_map(move |piece| {
        let start = end;
        end += piece.len();
        (piece.len() > 1).then(|| (start, &string.letters[start..end]))
    })
}

/// The free letters as a string of their own, numbered afresh, and where each came from.
fn rest(
    string: &Sequence,
    free: &[bool],
    numbers: &mut FxHashMap<u32, u32>,
) -> (Sequence, Vec<u32>) {
    let (mut rest, mut origins) = (Sequence::default(), Vec::new());
    for p in (0..free.len()).filter(|&p| free[p]) {
        let next = numbers.len() as u32;
        rest.letters.push(*numbers.entry(string.letters[p]).or_insert(next));
        rest.joined.push(string.joined[p] && free[p + 1]);
        origins.push(p as u32);
    }
    (rest, origins)
}
