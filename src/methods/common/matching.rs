//! Maximum matching in a bipartite graph that is too dense to list: each left node names a few
//! hubs, and is joined to every member of those.
//!
//! Depth-first search with lookahead, in phases (Pothen and Fan, 1990). A phase visits each right
//! node once, so it takes time linear in the lists rather than in the edges.

use super::Spend;
use crate::graph::Lists;
use std::ops::ControlFlow::{self, Continue};

pub(crate) struct Matching<'m> {
    hubs: &'m Lists,
    /// Ascending.
    members: &'m Lists,
    pub of_left: Vec<Option<u32>>,
    of_right: Vec<Option<u32>>,
    /// Once the matching is maximum: the right nodes that alternating paths reach from unmatched
    /// left ones.
    pub reached: Vec<bool>,
    /// For each hub, how many of its members are known to be matched, and how many to be reached.
    passed: Vec<[u32; 2]>,
}

impl<'m> Matching<'m> {
    /// The empty matching.
    pub fn new(hubs: &'m Lists, members: &'m Lists, rights: usize) -> Self {
        Self {
            hubs,
            members,
            of_left: vec![None; hubs.len()],
            of_right: vec![None; rights],
            reached: vec![false; rights],
            passed: vec![[0, 0]; members.len()],
        }
    }

    /// Each left node in turn takes its first free partner, or else an augmenting path.
    pub fn maximise(&mut self, spend: &mut Spend) -> ControlFlow<()> {
        let mut free: Vec<u32> = (0..self.hubs.len() as u32).collect();
        let mut path = Vec::new();
        // Turning round in every other phase keeps the search from retracing its long paths.
        for backwards in [false, true].into_iter().cycle() {
            spend(self.passed.len())?;
            self.reached.fill(false);
            self.passed.iter_mut().for_each(|passed| passed[1] = 0);
            for &root in &free {
                path.push(root);
                self.augment(&mut path, backwards, spend)?;
            }
            let before = free.len();
            free.retain(|&left| self.of_left[left as usize].is_none());
            if free.len() == before {
                break;
            }
        }
        Continue(())
    }

    fn augment(
        &mut self,
        path: &mut Vec<u32>,
        backwards: bool,
        spend: &mut Spend,
    ) -> ControlFlow<()> {
        while let Some(&left) = path.last() {
            spend(50)?;
            let hubs = &self.hubs[left];
            let mut right = hubs.iter().filter_map(|&hub| self.first_free(hub)).min();
            if right.is_some() {
                for left in path.drain(..).rev() {
                    self.of_right[right.expect("only the root is unmatched") as usize] = Some(left);
                    right = std::mem::replace(&mut self.of_left[left as usize], right);
                }
                break;
            }
            let mut onwards = |&hub: &u32| self.reach(hub, backwards);
            let next = match backwards {
                true => hubs.iter().rev().find_map(&mut onwards),
                false => hubs.iter().find_map(&mut onwards),
            };
            match next {
                Some(right) => path.extend(self.of_right[right as usize]),
                None => _ = path.pop(),
            }
        }
        Continue(())
    }

    fn first_free(&mut self, hub: u32) -> Option<u32> {
        let passed = &mut self.passed[hub as usize][0];
        loop {
            let right = *self.members[hub].get(*passed as usize)?;
            if self.of_right[right as usize].is_none() {
                return Some(right);
            }
            *passed += 1;
        }
    }

    /// A member that this phase has not reached before.
    fn reach(&mut self, hub: u32, backwards: bool) -> Option<u32> {
        let (members, passed) = (&self.members[hub], &mut self.passed[hub as usize][1]);
        while let Some(from_end) = members.len().checked_sub(*passed as usize + 1) {
            let right = members[if backwards { from_end } else { *passed as usize }];
            *passed += 1;
            if !std::mem::replace(&mut self.reached[right as usize], true) {
                return Some(right);
            }
        }
        None
    }
}
