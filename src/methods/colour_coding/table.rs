//! The dynamic program for one colouring of B. For a prefix of A and a set of colours, it finds the
//! most duos kept by blocks in that prefix whose letters in B use each of those colours once. The
//! table is sparse: it gets an entry only when the value of a set improves.

use crate::graph::Vertex;
use crate::methods::common::{Span, Spend};
use std::ops::ControlFlow::{self, Continue};

pub(super) struct Table {
    /// The colour of each position of B.
    pub colours: Vec<u32>,
    /// G's vertices in sorted order, each with the number of vertices in the streak that ends at
    /// it.
    vertices: Vec<(Vertex, u32)>,
    /// The entries, ordered by where their last block ends in A. The first has no block.
    entries: Vec<Entry>,
    /// For each set of colours, the most duos of any entry.
    most: Vec<u8>,
}

#[derive(Clone, Copy, Default)]
struct Entry {
    set: u32,
    duos: u8,
    last: Span,
    /// The entry that holds the blocks before `last`.
    rest: u32,
}

impl Table {
    pub fn new(length_of_b: usize, sorted: Vec<Vertex>) -> Self {
        let mut vertices: Vec<(Vertex, u32)> = Vec::new();
        for &v in &sorted {
            let before = Vertex { i: v.i.wrapping_sub(1), j: v.j.wrapping_sub(1) };
            vertices.push((v, 1 + sorted.binary_search(&before).map_or(0, |at| vertices[at].1)));
        }
        Self { colours: vec![0; length_of_b], vertices, entries: Vec::new(), most: Vec::new() }
    }

    /// Fills the table for `colours`, which are below `count`, and returns the most duos.
    pub fn fill(&mut self, count: u32, spend: &mut Spend) -> ControlFlow<(), u32> {
        self.most.resize(1 << count, 0);
        self.entries.drain(..).for_each(|entry| self.most[entry.set as usize] = 0);
        self.entries.push(Entry::default());
        spend(3 * self.colours.len() + 4 * self.vertices.len())?;
        for &(vertex, streak) in &self.vertices {
            for (block, set) in ending_at(&self.colours, vertex, streak) {
                let earlier = self.entries.partition_point(|e| e.last.a + e.last.length <= block.a);
                spend(20 + 2 * earlier)?;
                for rest in 0..earlier {
                    let before = self.entries[rest];
                    let duos = before.duos + block.length as u8 - 1;
                    if before.set & set == 0 && duos > self.most[(before.set | set) as usize] {
                        let set = before.set | set;
                        self.most[set as usize] = duos;
                        self.entries.push(Entry { set, duos, last: block, rest: rest as u32 });
                    }
                }
            }
        }
        Continue(self.entries.iter().map(|entry| entry.duos).max().unwrap_or(0).into())
    }

    /// The blocks with the most duos, in A's order.
    pub fn best(&self) -> Vec<Span> {
        let last = self.entries.iter().rev().max_by_key(|entry| entry.duos);
        let chain = std::iter::successors(last, |entry| self.entries.get(entry.rest as usize));
        let mut blocks: Vec<Span> = chain.take_while(|e| e.duos > 0).map(|e| e.last).collect();
        blocks.reverse();
        blocks
    }

    /// The maximal colourful blocks. A block is colourful if its letters in B all differ in colour.
    pub fn colourful(&self) -> Vec<Span> {
        let longest = |&(vertex, streak): &(Vertex, u32)| {
            ending_at(&self.colours, vertex, streak).last().map(|(block, _)| block)
        };
        let grows = |v: Vertex, block: Span| {
            let next = Vertex { i: v.i + 1, j: v.j + 1 };
            let found = self.vertices.binary_search_by_key(&next, |&(vertex, _)| vertex);
            found.is_ok_and(|at| longest(&self.vertices[at]).is_some_and(|it| it.a == block.a))
        };
        let whole = |end: &(Vertex, u32)| longest(end).filter(|&block| !grows(end.0, block));
        self.vertices.iter().filter_map(whole).collect()
    }
}

/// The colourful blocks whose last duo is `vertex`, shortest first, each with its set of colours.
fn ending_at(colours: &[u32], vertex: Vertex, streak: u32) -> impl Iterator<Item = (Span, u32)> {
    (0..streak).scan(1 << colours[vertex.j as usize + 1], move |set: &mut u32, back| {
        let colour = 1 << colours[(vertex.j - back) as usize];
        (*set & colour == 0).then(|| {
            *set |= colour;
            (Span { a: vertex.i + 1 - back, b: vertex.j + 1 - back, length: back + 2 }, *set)
        })
    })
}
