//! Maximum matching in a bipartite graph that is too dense to list: each left node names a few
//! hubs, and is joined to every member of those.
//!
//! A phase grows disjoint alternating trees from all unmatched left nodes at once, breadth first,
//! and a tree stops when it has augmented. It reaches each right node once, so it takes time linear
//! in the lists rather than in the edges.

use super::Spend;
use crate::graph::Lists;
use std::collections::VecDeque;
use std::mem::replace;
use std::ops::ControlFlow::{self, Continue};

pub(crate) struct Matching<'m> {
    hubs: &'m Lists,
    /// Ascending.
    members: &'m Lists,
    pub of_left: Vec<Option<u32>>,
    of_right: Vec<Option<u32>>,
    /// The left node that each right one was reached from. Once the matching is maximum, these are
    /// all that alternating paths reach from unmatched left nodes.
    pub reached: Vec<Option<u32>>,
    /// For each hub, how many of its members are known to be matched.
    passed: Vec<u32>,
    /// For each hub, whether this phase has reached its members.
    entered: Vec<bool>,
}

impl<'m> Matching<'m> {
    /// The empty matching.
    pub fn new(hubs: &'m Lists, members: &'m Lists, rights: usize) -> Self {
        Self {
            hubs,
            members,
            of_left: vec![None; hubs.len()],
            of_right: vec![None; rights],
            reached: vec![None; rights],
            passed: vec![0; members.len()],
            entered: vec![false; members.len()],
        }
    }

    pub fn maximise(&mut self, spend: &mut Spend) -> ControlFlow<()> {
        let mut free: Vec<u32> = (0..self.hubs.len() as u32).collect();
        let mut queue = VecDeque::new();
        // In the first phase each left node has its turn: its first free partner, or else a path.
        let mut at_once = 1;
        loop {
            spend(self.passed.len())?;
            self.reached.fill(None);
            self.entered.fill(false);
            for roots in free.chunks(at_once) {
                queue.extend(roots.iter().map(|&root| (root, root)));
                self.grow(&mut queue, spend)?;
            }
            let before = free.len();
            free.retain(|&left| self.of_left[left as usize].is_none());
            if free.len() == before {
                return Continue(());
            }
            at_once = usize::MAX;
        }
    }

    /// Works off `queue`, which holds left nodes, each after the root of its tree.
    fn grow(&mut self, queue: &mut VecDeque<(u32, u32)>, spend: &mut Spend) -> ControlFlow<()> {
        while let Some((root, left)) = queue.pop_front() {
            spend(50)?;
            if self.of_left[root as usize].is_some() {
                continue;
            }
            let hubs = &self.hubs[left];
            if let Some(right) = hubs.iter().filter_map(|&hub| self.first_free(hub)).min() {
                self.reached[right as usize] = Some(left);
                self.augment(right);
                continue;
            }
            let new = hubs.iter().filter(|&&hub| !replace(&mut self.entered[hub as usize], true));
            for &right in new.flat_map(|&hub| &self.members[hub]) {
                if self.reached[right as usize].is_none() {
                    self.reached[right as usize] = Some(left);
                    queue.extend(self.of_right[right as usize].map(|mate| (root, mate)));
                }
            }
        }
        Continue(())
    }

    /// Flips the path from its root to the free node `end`.
    fn augment(&mut self, end: u32) {
        let mut next = Some(end);
        while let Some(right) = next {
            let left = self.reached[right as usize].expect("the path lies in a tree");
            self.of_right[right as usize] = Some(left);
            next = self.of_left[left as usize].replace(right);
        }
    }

    fn first_free(&mut self, hub: u32) -> Option<u32> {
        let passed = &mut self.passed[hub as usize];
        loop {
            let right = *self.members[hub].get(*passed as usize)?;
            if self.of_right[right as usize].is_none() {
                return Some(right);
            }
            *passed += 1;
        }
    }
}
