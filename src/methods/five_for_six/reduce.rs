//! Finds an exchange of equally many vertices that leaves fewer of them *lone*, which means chosen
//! with no chosen vertex before or after it in a streak.
//!
//! Such a move need not be connected in G. But it falls into parts that neither share a chosen
//! neighbour nor come close along a streak, and its effect is the sum of theirs. So a smallest move
//! has just one part. The search grows each such part once, from a *root* vertex whose addition
//! would remove a lone vertex or extend its streak.

use crate::Instance;
use crate::graph::Vertex;
use crate::search::{IndependentSet, Observer};

/// For each vertex, the one before it and the one after it in a streak.
pub(super) struct Diagonals(Vec<[Option<u32>; 2]>);

impl Diagonals {
    pub fn new(instance: &Instance, vertices: &[Vertex]) -> Self {
        let mut beside = vec![[None; 2]; vertices.len()];
        for (v, vertex) in vertices.iter().enumerate() {
            let next = vertex.following(instance);
            if let Some(w) = next.and_then(|next| vertices.binary_search(&next).ok()) {
                (beside[v][1], beside[w][0]) = (Some(w as u32), Some(v as u32));
            }
        }
        Self(beside)
    }

    fn beside(&self, v: u32) -> impl Iterator<Item = u32> + use<> {
        self.0[v as usize].into_iter().flatten()
    }

    pub fn is_lone(&self, v: u32, chosen: impl Fn(u32) -> bool) -> bool {
        chosen(v) && !self.beside(v).any(chosen)
    }
}

/// One sweep over the roots. It misses no move of its size, as long as the set does not change.
pub(super) struct Reducer<'d> {
    diagonals: &'d Diagonals,
    size: usize,
    added: Vec<u32>,
    evicted: Vec<u32>,
    /// Vertices that might be added next.
    frontier: Vec<u32>,
    /// For each vertex, whether it is in the frontier or has been a root.
    met: Vec<bool>,
    /// For each vertex, how many of its neighbours are added.
    excluded: Vec<u8>,
}

/// What to add and what to remove, ascending.
type Move = (Vec<u32>, Vec<u32>);

impl<'d> Reducer<'d> {
    pub fn new(diagonals: &'d Diagonals, size: usize) -> Self {
        let (met, excluded) = (vec![false; diagonals.0.len()], vec![0; diagonals.0.len()]);
        let (added, evicted, frontier) = (Vec::new(), Vec::new(), Vec::new());
        Self { diagonals, size, added, evicted, frontier, met, excluded }
    }

    /// A reduction that adds `root`, and no earlier root.
    pub fn find(
        &mut self,
        set: &IndependentSet,
        root: u32,
        observer: &mut impl Observer,
    ) -> Option<Move> {
        observer.spend(1 + set.graph.degree(root), set);
        let mut near =
            set.graph.neighbours(root).iter().copied().chain(self.diagonals.beside(root));
        if set.contains(root) || !near.any(|v| self.diagonals.is_lone(v, |w| set.contains(w))) {
            return None;
        }
        self.met[root as usize] = true;
        self.extend(set, root, 0, observer)
    }

    /// Tries adding `v`, and then frontier vertices from `next` on. Leaves everything as it was.
    fn extend(
        &mut self,
        set: &IndependentSet,
        v: u32,
        next: usize,
        observer: &mut impl Observer,
    ) -> Option<Move> {
        let neighbours = set.graph.neighbours(v);
        let (evicted, frontier) = (self.evicted.len(), self.frontier.len());
        for &w in neighbours.iter().filter(|&&w| set.contains(w)) {
            if !self.evicted.contains(&w) {
                self.evicted.push(w);
            }
        }
        self.added.push(v);
        let found = if !observer.spend(4 + neighbours.len(), set) || self.evicted.len() > self.size
        {
            None
        } else if self.added.len() == self.size {
            observer.spend(20 * self.size, set);
            self.reduction(set)
        } else {
            neighbours.iter().for_each(|&w| self.excluded[w as usize] += 1);
            self.widen(set, v, observer);
            for at in evicted..self.evicted.len() {
                self.widen(set, self.evicted[at], observer);
            }
            observer.spend(self.frontier.len() - next, set);
            let found = (next..self.frontier.len()).find_map(|at| {
                let x = self.frontier[at];
                (self.excluded[x as usize] == 0).then(|| self.extend(set, x, at + 1, observer))?
            });
            neighbours.iter().for_each(|&w| self.excluded[w as usize] -= 1);
            found
        };
        self.frontier.drain(frontier..).for_each(|x| self.met[x as usize] = false);
        self.evicted.truncate(evicted);
        self.added.pop();
        found
    }

    /// Adds to the frontier whatever would change the state of `v`, of a vertex beside it, or of one
    /// beside a chosen vertex beside it.
    fn widen(&mut self, set: &IndependentSet, v: u32, observer: &mut impl Observer) {
        let diagonals = self.diagonals;
        let beyond =
            diagonals.beside(v).filter(|&w| set.contains(w)).flat_map(|w| diagonals.beside(w));
        for w in diagonals.beside(v).chain(beyond.filter(|&w| w != v)).chain([v]) {
            let movers = if set.contains(w) { set.graph.neighbours(w) } else { &[w][..] };
            observer.spend(2 * movers.len(), set);
            for &x in movers {
                if set.blockers(x).is_some_and(|count| count <= self.size)
                    && !std::mem::replace(&mut self.met[x as usize], true)
                {
                    self.frontier.push(x);
                }
            }
        }
    }

    /// The current move, if it keeps the size and leaves fewer vertices lone.
    fn reduction(&self, set: &IndependentSet) -> Option<Move> {
        if self.evicted.len() != self.added.len() {
            return None;
        }
        let before = |v| set.contains(v);
        let after =
            |v| if before(v) { !self.evicted.contains(&v) } else { self.added.contains(&v) };
        let moved = self.added.iter().chain(&self.evicted);
        let mut affected: Vec<u32> =
            moved.flat_map(|&v| self.diagonals.beside(v).chain([v])).collect();
        affected.sort_unstable();
        affected.dedup();
        let lone = |chosen: &dyn Fn(u32) -> bool| {
            affected.iter().filter(|&&v| self.diagonals.is_lone(v, chosen)).count()
        };
        (lone(&after) < lone(&before)).then(|| {
            let (mut add, mut remove) = (self.added.clone(), self.evicted.clone());
            add.sort_unstable();
            remove.sort_unstable();
            (add, remove)
        })
    }
}
