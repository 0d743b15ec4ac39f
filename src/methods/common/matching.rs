//! Maximum matching in a bipartite graph that is too dense to list. Each left node has a few
//! *hubs*, which are shared lists of right nodes, and is adjacent to every member of those.
//!
//! First, each left node in turn seeks an augmenting path depth first (Kuhn's algorithm), which
//! gives the matching that one would find by hand. That is quadratic, so on a large graph phases do
//! the rest. A phase grows disjoint alternating trees from all unmatched left nodes at once,
//! breadth first. It reaches each right node once, so its time is linear in the lists.

use super::Spend;
use crate::graph::Lists;
use std::collections::VecDeque;
use std::mem::replace;
use std::ops::ControlFlow::{self, Continue};

/// How many right nodes the depth-first searches may look at, before the phases take over.
const WORK_IN_TURNS: usize = 200_000;

pub(crate) struct Matching<'m> {
    hubs: &'m Lists,
    /// The right nodes of each hub, in ascending order.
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
        self.take_turns(spend)?;
        let mut free: Vec<u32> = (0..self.hubs.len() as u32).collect();
        let mut before = None;
        loop {
            free.retain(|&left| self.of_left[left as usize].is_none());
            if before.replace(free.len()) == Some(free.len()) {
                return Continue(());
            }
            spend(self.entered.len())?;
            self.reached.fill(None);
            self.entered.fill(false);
            self.grow(&free, spend)?;
        }
    }

    /// Each left node takes its first free partner, or else the first augmenting path.
    fn take_turns(&mut self, spend: &mut Spend) -> ControlFlow<()> {
        let (mut path, mut visited, mut work) = (Vec::new(), Vec::new(), 0);
        for root in 0..self.hubs.len() as u32 {
            path.push(root);
            while let Some(&left) = path.last() {
                spend(50)?;
                if self.augments_at(left) {
                    visited.iter().for_each(|&right| self.reached[right as usize] = None);
                    break;
                }
                let lists = self.hubs[left].iter().map(|&hub| &self.members[hub]);
                work += lists.clone().map(<[u32]>::len).sum::<usize>();
                if work > WORK_IN_TURNS {
                    return Continue(());
                }
                let unseen = lists.flatten().filter(|&&it| self.reached[it as usize].is_none());
                if let Some(&right) = unseen.min() {
                    self.reached[right as usize] = Some(left);
                    visited.push(right);
                    path.extend(self.of_right[right as usize]);
                } else {
                    path.pop();
                }
            }
            // No later augmenting path can use a node that a failed search visited, so those stay
            // marked.
            visited.clear();
            path.clear();
        }
        Continue(())
    }

    /// Runs one phase from the unmatched left nodes `roots`.
    fn grow(&mut self, roots: &[u32], spend: &mut Spend) -> ControlFlow<()> {
        let mut queue: VecDeque<(u32, u32)> = roots.iter().map(|&root| (root, root)).collect();
        while let Some((root, left)) = queue.pop_front() {
            spend(50)?;
            if self.of_left[root as usize].is_some() || self.augments_at(left) {
                continue;
            }
            let hubs = self.hubs[left].iter();
            let new = hubs.filter(|&&hub| !replace(&mut self.entered[hub as usize], true));
            for &right in new.flat_map(|&hub| &self.members[hub]) {
                if self.reached[right as usize].is_none() {
                    self.reached[right as usize] = Some(left);
                    queue.extend(self.of_right[right as usize].map(|mate| (root, mate)));
                }
            }
        }
        Continue(())
    }

    /// If `left` has a free partner, gives it the first, and flips the path that led to it.
    fn augments_at(&mut self, mut left: u32) -> bool {
        let hubs = self.hubs;
        let Some(mut right) = hubs[left].iter().filter_map(|&hub| self.first_free(hub)).min()
        else {
            return false;
        };
        loop {
            self.of_right[right as usize] = Some(left);
            let Some(former) = self.of_left[left as usize].replace(right) else { return true };
            (left, right) = (self.reached[former as usize].expect("it lies on the path"), former);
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

#[cfg(test)]
mod tests {
    use super::*;
    use oorandom::Rand32;

    /// By König's theorem, a vertex cover as large as the matching proves it maximum.
    #[test]
    fn what_is_reached_gives_a_cover_as_large_as_the_matching() {
        let rng = &mut Rand32::new(1);
        for (n, hub_count) in [(9, 7), (300, 200), (30_000, 40), (30_000, 22_000), (30_000, 40_000)]
        {
            let mut hubs = Lists::default();
            (0..n).for_each(|_| hubs.push([0; 2].map(|_| rng.rand_range(0..hub_count))));
            let pairs: Vec<_> =
                (0..2 * n).map(|it| (rng.rand_range(0..hub_count), it / 2)).collect();
            let members = Lists::grouped(hub_count as usize, pairs.into_iter());
            let mut matching = Matching::new(&hubs, &members, n as usize);
            assert!(matching.maximise(&mut |_| Continue(())).is_continue());

            let covers = |&right: &u32| matching.reached[right as usize].is_some();
            let hub_is_covered: Vec<bool> =
                members.iter().map(|it| it.iter().all(covers)).collect();
            let mut cover = (0..n).filter(covers).count();
            for (own, left) in hubs.iter().zip(0..) {
                cover += usize::from(!own.iter().all(|&hub| hub_is_covered[hub as usize]));
                if let Some(right) = matching.of_left[left as usize] {
                    assert_eq!(matching.of_right[right as usize], Some(left));
                    assert!(own.iter().any(|&hub| members[hub].binary_search(&right).is_ok()));
                }
            }
            assert_eq!(cover, matching.of_left.iter().flatten().count());
        }
    }
}
