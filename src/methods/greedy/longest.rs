//! Finds the longest common substring of the free letters again and again, in O(n log n)
//! altogether.
//!
//! The length counts down from that of the longest repeat. The suffixes of A and B that agree on
//! that many letters form a group, so groups only ever merge. A group with a suffix of each string
//! yields a block. If an earlier block has left one of those suffixes too few free letters, that
//! suffix leaves its group, and returns when the length has fallen to what it still has.

use super::Spend;
use super::groups::{Agenda, Groups};
use super::strands::Strands;
use crate::graph::Vertex;
use crate::instance::Sequence;
use crate::methods::common::{Tally, suffixes};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::ControlFlow;

/// Passes each streak to `take`, longest first, as long as they have at least `q` vertices.
pub(super) fn first(
    a: &Sequence,
    b: &Sequence,
    q: u32,
    spend: &mut Spend,
    take: &mut dyn FnMut(&[Vertex]),
) -> ControlFlow<()> {
    let work = &mut Tally::new(spend);
    let (mut strands, text) = Strands::new(a, b);
    let before = suffixes::predecessors(&text, &suffixes::sorted(&text, work)?, work)?;
    drop(text);
    let longest = before.iter().map(|&(_, shared)| shared).max().unwrap_or(0);
    let mut room = strands.room();
    let mut merging = Agenda::new(longest, before.len());
    let mut waiting = Agenda::new(longest, before.len());
    let mut groups = Groups::default();
    for (&(_, shared), p) in before.iter().zip(0..) {
        work.add(10)?;
        merging.push(shared, p);
        groups.add(strands.side(p));
    }

    // The first candidate in A of each group that has candidates in both strings.
    let mut ready = BinaryHeap::new();
    for length in (q + 1..=longest).rev() {
        loop {
            work.add(60)?;
            let group = if let Some(p) = merging.pop(length) {
                groups.merge(p, before[p as usize].0)
            } else if let Some(p) = waiting.pop(length) {
                groups.put_back(p, strands.side(p))
            } else if let Some(Reverse(i)) = ready.pop() {
                let group = groups.root(i);
                let Some(firsts) = groups.firsts(group).filter(|f| f[0] == i) else { continue };
                if let Some(side) = firsts.iter().position(|&p| room[p as usize] < length) {
                    groups.remove_first(group, side);
                    waiting.push(room[firsts[side] as usize], firsts[side]);
                } else {
                    take(strands.streak(firsts, length));
                    for (side, start) in firsts.into_iter().enumerate() {
                        strands.occupy(&mut room, start, length);
                        groups.remove_first(group, side);
                    }
                }
                group
            } else {
                break;
            };
            ready.extend(groups.firsts(group).map(|firsts| Reverse(firsts[0])));
        }
    }
    if q == 1 {
        pair_lone_circles(a, b, take);
    }
    work.flush()
}

/// A circle of one letter has a duo too, which only another such circle can keep.
fn pair_lone_circles(a: &Sequence, b: &Sequence, take: &mut dyn FnMut(&[Vertex])) {
    let [mut in_a, mut in_b] = [a, b].map(|string| {
        let lone = string.circles().iter().filter(|circle| circle.len() == 1);
        let mut heap = BinaryHeap::new();
        for circle in lone {
            heap.push(Reverse((string.letters[circle.start as usize], circle.start)));
        }
        heap
    });
    while let (Some(&Reverse((x, i))), Some(&Reverse((y, j)))) = (in_a.peek(), in_b.peek()) {
        if x == y {
            take(&[Vertex { i, j }]);
        }
        if x <= y {
            in_a.pop();
        }
        if y <= x {
            in_b.pop();
        }
    }
}
