//! The data structures of greedy's search: a bucket queue of suffixes by length, and a union–find
//! of suffixes in which each set knows its leftmost candidates.

const NONE: u32 = u32::MAX;

/// For each length, a stack of positions. A position is in at most one.
pub(super) struct Agenda {
    tops: Vec<u32>,
    below: Vec<u32>,
}

impl Agenda {
    pub fn new(longest: u32, positions: usize) -> Self {
        Self { tops: vec![NONE; longest as usize + 1], below: vec![NONE; positions] }
    }

    pub fn push(&mut self, length: u32, p: u32) {
        self.below[p as usize] = std::mem::replace(&mut self.tops[length as usize], p);
    }

    pub fn pop(&mut self, length: u32) -> Option<u32> {
        let p = self.tops[length as usize];
        self.tops[length as usize] = *self.below.get(p as usize)?;
        Some(p)
    }
}

/// Disjoint sets of positions. Each set has a skew heap of candidates from A and one from B.
#[derive(Default)]
pub(super) struct Groups {
    parent: Vec<u32>,
    /// At a root, the top of each heap.
    tops: Vec<[u32; 2]>,
    children: Vec<[u32; 2]>,
}

impl Groups {
    pub fn add(&mut self, side: usize) {
        let p = self.parent.len() as u32;
        self.parent.push(p);
        self.children.push([NONE; 2]);
        self.tops.push(if side == 0 { [p, NONE] } else { [NONE, p] });
    }

    pub fn root(&mut self, mut p: u32) -> u32 {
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

    pub fn merge(&mut self, p: u32, q: u32) -> u32 {
        let (p, q) = (self.root(p), self.root(q));
        let (group, other) = (p.min(q), p.max(q));
        self.parent[other as usize] = group;
        for side in 0..2 {
            self.absorb(group, side, self.tops[other as usize][side]);
        }
        group
    }

    pub fn put_back(&mut self, p: u32, side: usize) -> u32 {
        let group = self.root(p);
        self.children[p as usize] = [NONE; 2];
        self.absorb(group, side, p);
        group
    }

    /// The leftmost candidate in A and in B, if the group has both.
    pub fn firsts(&self, group: u32) -> Option<[u32; 2]> {
        Some(self.tops[group as usize]).filter(|tops| !tops.contains(&NONE))
    }

    pub fn remove_first(&mut self, group: u32, side: usize) {
        let [left, right] = self.children[self.tops[group as usize][side] as usize];
        self.tops[group as usize][side] = self.meld(left, right);
    }
}
