//! Longest common substring first, in nearly linear time.
//!
//! The length falls from the longest repeat to 2. Suffixes of A and B that agree on that many
//! letters form a group, so groups only merge. A group with a suffix of each string yields a block,
//! unless an earlier block has cut one of them short: that one waits until the length suits it.

mod suffixes;

use crate::graph::{DuoIndex, Vertex};
use crate::instance::Sequence;
use crate::{Instance, Solution};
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
    for p in 0..n {
        spend(10)?;
        merging.push(before[p].1, p as u32);
        groups.add(usize::from(p >= a.len()));
    }

    let mut kept = Vec::new();
    for length in (2..=longest).rev() {
        loop {
            spend(50)?;
            let group = if let Some(p) = merging.pop(length) {
                groups.merge(p, before[p as usize].0)
            } else if let Some(p) = waiting.pop(length) {
                groups.put_back(p, usize::from(p as usize >= a.len()))
            } else {
                break;
            };
            while let Some(firsts) = groups.firsts(group) {
                spend(20)?;
                if let Some(side) = firsts.iter().position(|&p| room[p as usize] < length) {
                    groups.remove_first(group, side);
                    waiting.push(room[firsts[side] as usize], firsts[side]);
                    continue;
                }
                let (i, j) = (firsts[0], firsts[1] - a.len() as u32);
                kept.extend((0..length - 1).map(|q| Vertex { i: i + q, j: j + q }));
                for start in firsts {
                    occupy(&mut room, start as usize, length as usize);
                }
            }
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

/// Disjoint sets of positions. Each set has a ring of candidates from A and one from B.
#[derive(Default)]
struct Groups {
    parent: Vec<u32>,
    /// At a root, the last candidate of each ring.
    lasts: Vec<[u32; 2]>,
    next: Vec<u32>,
}

impl Groups {
    fn add(&mut self, side: usize) {
        let p = self.parent.len() as u32;
        self.parent.push(p);
        self.next.push(p);
        self.lasts.push(if side == 0 { [p, NONE] } else { [NONE, p] });
    }

    fn root(&mut self, mut p: u32) -> u32 {
        while self.parent[p as usize] != p {
            self.parent[p as usize] = self.parent[self.parent[p as usize] as usize];
            p = self.parent[p as usize];
        }
        p
    }

    fn append(&mut self, group: u32, side: usize, ring: u32) {
        if ring != NONE {
            let last = std::mem::replace(&mut self.lasts[group as usize][side], ring);
            if last != NONE {
                self.next.swap(last as usize, ring as usize);
            }
        }
    }

    fn merge(&mut self, p: u32, q: u32) -> u32 {
        let (p, q) = (self.root(p), self.root(q));
        let (group, other) = (p.min(q), p.max(q));
        self.parent[other as usize] = group;
        for side in 0..2 {
            self.append(group, side, self.lasts[other as usize][side]);
        }
        group
    }

    fn put_back(&mut self, p: u32, side: usize) -> u32 {
        let group = self.root(p);
        self.next[p as usize] = p;
        self.append(group, side, p);
        group
    }

    fn firsts(&self, group: u32) -> Option<[u32; 2]> {
        let [a, b] = self.lasts[group as usize];
        Some([*self.next.get(a as usize)?, *self.next.get(b as usize)?])
    }

    fn remove_first(&mut self, group: u32, side: usize) {
        let last = &mut self.lasts[group as usize][side];
        let first = self.next[*last as usize];
        self.next[*last as usize] = self.next[first as usize];
        if first == *last {
            *last = NONE;
        }
    }
}
