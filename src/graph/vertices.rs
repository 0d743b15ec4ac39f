//! The vertices of G, numbered in sorted order and found by position.

use super::{DuoIndex, Vertex};
use crate::Instance;
use std::ops::Range;

#[derive(Default)]
pub(crate) struct Vertices {
    pub list: Vec<Vertex>,
    /// For each position of A, and one past them, the number of its first vertex.
    pub starts: Vec<u32>,
}

impl Vertices {
    pub fn new(index: &DuoIndex, n: usize) -> Self {
        let mut starts = vec![0; n + 1];
        for i in 0..n {
            starts[i + 1] = starts[i] + index.partners(i).len() as u32;
        }
        Self { list: index.vertices(), starts }
    }

    /// `None` if G is too large to build.
    pub fn of(instance: &Instance) -> Option<Self> {
        let index = DuoIndex::new(instance);
        index.buildable().then(|| Self::new(&index, instance.n()))
    }

    /// The vertices v(i, ·).
    pub fn row(&self, i: u32) -> Range<u32> {
        self.starts[i as usize]..self.starts[i as usize + 1]
    }

    pub fn find(&self, i: u32, j: u32) -> Option<u32> {
        self.row(i).find(|&v| self.list[v as usize].j == j)
    }

    pub fn select(&self, numbers: impl IntoIterator<Item = u32>) -> Vec<Vertex> {
        numbers.into_iter().map(|v| self.list[v as usize]).collect()
    }
}
