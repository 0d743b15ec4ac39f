//! Longest common substring first; of several, the leftmost in A and then in B. O(n log n) time.
//!
//! The length falls from the longest repeat to 2. Suffixes of A and B that agree on that many
//! letters form a group, so groups only merge. A group with a suffix of each string yields a block,
//! unless an earlier block has cut one of them short: that one waits until the length suits it.

pub(crate) mod event;
mod suffixes;

use crate::graph::{DuoIndex, Vertex};
use crate::instance::Sequence;
use crate::{Instance, Solution};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::ControlFlow::{self, Continue};

/// Told of each few operations done; `Break` abandons the work.
pub(crate) type Spend<'s> = dyn FnMut(usize) -> ControlFlow<()> + 's;

const NONE: u32 = u32::MAX;

pub(crate) fn solve(instance: &Instance) -> Solution {
    let kept = kept(&instance.a, &instance.b, &mut |_| Continue(())).continue_value();
    Solution::new(instance, &kept.unwrap_or_default(), DuoIndex::new(instance).counting_bound())
}

/// The duos that greedy keeps, block by block.
pub(crate) fn kept(a: &Sequence, b: &Sequence, spend: &mut Spend) -> ControlFlow<(), Vec<Vertex>> {
    // Positions count through A and then B.
    let before = suffixes::predecessors(&[&a.letters[..], &b.letters].concat(), spend)?;
    let n = before.len();
    let longest = before.iter().map(|&(_, shared)| shared).max().unwrap_or(0);
    // How many letters from each position on are free and in one chromosome.
    let mut room = vec![0u32; n + 1];
    for (p, &joined) in (0..n).rev().zip(a.joined.iter().chain(&b.joined).rev()) {
        room[p] = 1 + if joined { room[p + 1] } else { 0 };
    }
    let mut merging = Agenda::new(longest, n);
    let mut waiting = Agenda::new(longest, n);
    let mut groups = Groups::default();
    for (p, &(_, shared)) in before.iter().enumerate() {
        spend(10)?;
        merging.push(shared, p as u32);
        groups.add(usize::from(p >= a.len()));
    }

    let mut kept = Vec::new();
    // The first candidate in A of each group that has candidates in both strings.
    let mut ready = BinaryHeap::new();
    for length in (2..=longest).rev() {
        loop {
            spend(60)?;
            let group = if let Some(p) = merging.pop(length) {
                groups.merge(p, before[p as usize].0)
            } else if let Some(p) = waiting.pop(length) {
                groups.put_back(p, usize::from(p as usize >= a.len()))
            } else if let Some(Reverse(i)) = ready.pop() {
                let group = groups.root(i);
                let Some(firsts) = groups.firsts(group).filter(|f| f[0] == i) else { continue };
                if let Some(side) = firsts.iter().position(|&p| room[p as usize] < length) {
                    groups.remove_first(group, side);
                    waiting.push(room[firsts[side] as usize], firsts[side]);
                } else {
                    let j = firsts[1] - a.len() as u32;
                    kept.extend((0..length - 1).map(|q| Vertex { i: i + q, j: j + q }));
                    for (side, start) in firsts.into_iter().enumerate() {
                        occupy(&mut room, start as usize, length as usize);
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
    Continue(kept)
}

/// Room beyond `length` no longer matters, so only that many earlier positions need an update.
fn occupy(room: &mut [u32], start: usize, length: usize) {
    room[start..start + length].fill(0);
    for (room, distance) in room[..start].iter_mut().rev().zip(1..length as u32) {
        *room = distance.min(*room);
    }
}

/// For each length, a stack of positions. A position is in at most one.
struct Agenda {
    tops: Vec<u32>,
    below: Vec<u32>,
}

impl Agenda {
    fn new(longest: u32, positions: usize) -> Self {
        Self { tops: vec![NONE; longest as usize + 1], below: vec![NONE; positions] }
    }

    fn push(&mut self, length: u32, p: u32) {
        self.below[p as usize] = std::mem::replace(&mut self.tops[length as usize], p);
    }

    fn pop(&mut self, length: u32) -> Option<u32> {
        let p = self.tops[length as usize];
        self.tops[length as usize] = *self.below.get(p as usize)?;
        Some(p)
    }
}

/// Disjoint sets of positions. Each set has a skew heap of candidates from A and one from B.
#[derive(Default)]
struct Groups {
    parent: Vec<u32>,
    /// At a root, the top of each heap.
    tops: Vec<[u32; 2]>,
    children: Vec<[u32; 2]>,
}

impl Groups {
    fn add(&mut self, side: usize) {
        let p = self.parent.len() as u32;
        self.parent.push(p);
        self.children.push([NONE; 2]);
        self.tops.push(if side == 0 { [p, NONE] } else { [NONE, p] });
    }

    fn root(&mut self, mut p: u32) -> u32 {
        while self.parent[p as usize] != p {
            self.parent[p as usize] = self.parent[self.parent[p as usize] as usize];
            p = self.parent[p as usize];
        }
        p
    }

    /// Joins two heaps, and returns the top.
    fn meld(&mut self, p: u32, q: u32) -> u32 {
        let (mut at, mut other) = (p.min(q), p.max(q));
        while other != NONE {
            let [left, right] = self.children[at as usize];
            self.children[at as usize] = [right.min(other), left];
            (at, other) = (right.min(other), right.max(other));
        }
        p.min(q)
    }

    fn absorb(&mut self, group: u32, side: usize, heap: u32) {
        self.tops[group as usize][side] = self.meld(self.tops[group as usize][side], heap);
    }

    fn merge(&mut self, p: u32, q: u32) -> u32 {
        let (p, q) = (self.root(p), self.root(q));
        let (group, other) = (p.min(q), p.max(q));
        self.parent[other as usize] = group;
        for side in 0..2 {
            self.absorb(group, side, self.tops[other as usize][side]);
        }
        group
    }

    fn put_back(&mut self, p: u32, side: usize) -> u32 {
        let group = self.root(p);
        self.children[p as usize] = [NONE; 2];
        self.absorb(group, side, p);
        group
    }

    fn firsts(&self, group: u32) -> Option<[u32; 2]> {
        Some(self.tops[group as usize]).filter(|tops| !tops.contains(&NONE))
    }

    fn remove_first(&mut self, group: u32, side: usize) {
        let [left, right] = self.children[self.tops[group as usize][side] as usize];
        self.tops[group as usize][side] = self.meld(left, right);
    }
}
