//! A repair heuristic, which makes a feasible answer from any way to cut A and B into pieces.
//!
//! A path of the relaxation may use a substring more often in one string than in the other. Equal
//! pieces of A and B are paired as far as possible, by hashing, and each pair keeps all its duos. A
//! piece also equals its reversal with all signs changed. The letters that remain form a smaller
//! instance, on which the greedy method takes the longest common substring again and again. The
//! cost is O(n log n) for n letters.

use crate::Instance;
use crate::graph::Vertex;
use crate::instance::Sequence;
use crate::methods::exact::presolve::{Subinstance, signed_letter};
use crate::methods::greedy;
use crate::methods::run::{Flow, Run};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::Continue;
use std::ops::Range;

/// `cuts` says for each position of A and then B whether a piece starts there. Returns the kept
/// duos.
pub fn repair(instance: &Instance, cuts: &[bool], run: &mut Run) -> Flow<Vec<Vertex>> {
    let strings = [&instance.a, &instance.b];
    let (in_a, in_b) = cuts.split_at(instance.a.len());
    let (a, b) = (Pieces::new(strings[0], in_a, run)?, Pieces::new(strings[1], in_b, run)?);
    // The unpaired pieces of B with each content form a stack.
    let mut tops = FxHashMap::default();
    let mut below = Vec::with_capacity(b.pieces.len());
    for (number, (piece, _)) in b.pieces.iter().enumerate() {
        run.spend(20 + piece.len())?;
        below.push(tops.insert(&b.letters[piece.clone()], Some(number)).flatten());
    }
    let mut kept = Vec::new();
    let mut free = strings.map(|string| vec![true; string.len()]);
    for (piece, is_reversed) in &a.pieces {
        run.spend(20 + piece.len())?;
        let Some(top) = tops.get_mut(&a.letters[piece.clone()]) else { continue };
        let Some(number) = *top else { continue };
        *top = below[number];
        let edges = a.positions[piece.clone()].iter().zip(&b.positions[b.pieces[number].0.clone()]);
        for (&i, &j) in edges.clone() {
            (free[0][i as usize], free[1][j as usize]) = (false, false);
        }
        let firsts = edges.skip(usize::from(*is_reversed)).take(piece.len() - 1);
        kept.extend(firsts.map(|(&i, &j)| Vertex { i, j }));
    }
    run.spend(2000 + 4 * cuts.len())?;
    let rest = rest(strings, &free);
    let mut more = greedy::kept(&rest.instance.a, &rest.instance.b, &mut |work| run.spend(work))?;
    rest.origins.restore(&mut more);
    kept.append(&mut more);
    Continue(kept)
}

/// The pieces of one string that have two letters or more. Each is read in its lexicographically
/// smaller direction, so that equal pieces have equal letters.
#[derive(Default)]
struct Pieces {
    letters: Vec<u32>,
    positions: Vec<u32>,
    /// Each piece's range in `letters` and `positions`, and whether it is read backwards.
    pieces: Vec<(Range<usize>, bool)>,
}

impl Pieces {
    fn new(string: &Sequence, cuts: &[bool], run: &mut Run) -> Flow<Self> {
        let mut result = Self::default();
        for first in (0..string.len() as u32).filter(|&p| cuts[p as usize]) {
            let start = result.positions.len();
            result.positions.push(first);
            result
                .positions
                .extend(string.walk(first, false).skip(1).take_while(|&p| !cuts[p as usize]));
            let positions = &mut result.positions[start..];
            run.spend(10 + 4 * positions.len())?;
            if positions.len() == 1 {
                result.positions.pop();
                continue;
            }
            let forwards = positions.iter().map(|&p| signed_letter(string, p));
            let is_reversed = forwards.clone().rev().map(|letter| letter ^ 1).lt(forwards);
            if is_reversed {
                positions.reverse();
            }
            result.letters.extend(
                positions.iter().map(|&p| signed_letter(string, p) ^ u32::from(is_reversed)),
            );
            result.pieces.push((start..result.letters.len(), is_reversed));
        }
        Continue(result)
    }
}

/// The subinstance of the duos whose letters are both still free.
fn rest(strings: [&Sequence; 2], free: &[Vec<bool>; 2]) -> Subinstance {
    let is_inside = |side: usize, p: u32| {
        free[side][p as usize]
            && strings[side].next(p).is_some_and(|next| free[side][next as usize])
    };
    let duos: [Vec<u32>; 2] = [0, 1]
        .map(|side| (0..strings[side].len() as u32).filter(|&p| is_inside(side, p)).collect());
    let mut numbers = FxHashMap::default();
    Subinstance::new(strings, [&duos[0], &duos[1]], is_inside, |side, p| {
        let next = numbers.len() as u32;
        *numbers.entry(strings[side].letters[p as usize]).or_insert(next)
    })
}
