//! An independent set that knows how many chosen neighbours each vertex has.

use crate::graph::Graph;

pub(crate) struct IndependentSet<'g> {
    pub graph: &'g Graph,
    /// Each vertex's chosen neighbours, or `MEMBER`. A byte is enough, since a vertex of G has
    /// four letters and each lies in at most two chosen duos.
    marks: Vec<u8>,
    len: usize,
}

const MEMBER: u8 = u8::MAX;

impl<'g> IndependentSet<'g> {
    pub fn new(graph: &'g Graph) -> Self {
        Self { graph, marks: vec![0; graph.len()], len: 0 }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn contains(&self, v: u32) -> bool {
        self.marks[v as usize] == MEMBER
    }

    /// How many neighbours of `v` are chosen; `None` if `v` itself is.
    pub fn blockers(&self, v: u32) -> Option<usize> {
        (!self.contains(v)).then_some(self.marks[v as usize].into())
    }

    pub fn members(&self) -> impl Iterator<Item = u32> {
        self.graph.vertices().filter(|&v| self.contains(v))
    }

    pub fn insert(&mut self, v: u32) {
        debug_assert_eq!(self.blockers(v), Some(0));
        self.marks[v as usize] = MEMBER;
        self.len += 1;
        self.graph.neighbours(v).iter().for_each(|&w| self.marks[w as usize] += 1);
    }

    pub fn remove(&mut self, v: u32) {
        self.marks[v as usize] = 0;
        self.len -= 1;
        self.graph.neighbours(v).iter().for_each(|&w| self.marks[w as usize] -= 1);
    }
}
