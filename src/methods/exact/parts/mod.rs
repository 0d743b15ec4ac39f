//! Shrinks an instance of any k, and splits it into parts that can be solved on their own.
//!
//! A part is a connected component of G, found from the duos' contents. It is an instance again:
//! the stretches of A and B where its duos lie. Copies of a letter that no chain of vertices links
//! get different letters there, so a part's k is often less than the whole's.

mod contents;
mod pins;
mod stretches;

pub use contents::Contents;
pub use pins::Strings;
pub use stretches::{Origins, Part, signed_letter, survivors};

use super::run::{Flow, Run};
use crate::graph::{Lists, Vertex};
use crate::instance::Sequence;
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::Continue;

pub struct Split {
    /// The vertices that conflict with nothing.
    pub sure: Vec<Vertex>,
    /// All the sparse components together, and each of the others.
    pub sparse: Part,
    pub dense: Vec<Part>,
    /// The size of each dense part.
    pub sizes: Vec<Size>,
}

/// How large a component is.
#[derive(Clone, Copy, Default)]
pub struct Size {
    /// Its duos in A and in B together.
    pub duos: u64,
    /// Those of them with a letter that has three copies or more.
    pub crowded: u64,
    /// The most copies of any letter, up to 255.
    pub copies: u8,
    pub vertices: u64,
    /// The pairs of its vertices that share a duo.
    pub rivals: u64,
}

pub fn split(
    strings: Strings,
    contents: Contents,
    is_sparse: impl Fn(Size) -> bool,
    run: &mut Run,
) -> Flow<Split> {
    let (mut components, mut letters) = link(&strings, &contents, run)?;
    let sizes = measure(&strings, &contents, &mut components, &mut letters);
    // Group 0 holds the duos that need no solver, and group 1 the sparse components.
    let (mut sure, mut groups, mut dense) = (Vec::new(), vec![0; sizes.len()], Vec::new());
    for (root, &size) in sizes.iter().enumerate() {
        run.spend(10)?;
        match size.vertices {
            0 => {}
            1 => sure.extend(strings.vertex(contents.list[root].places)),
            _ if is_sparse(size) => groups[root] = 1,
            _ => {
                groups[root] = 2 + dense.len() as u32;
                dense.push(size);
            }
        }
    }
    let count = 2 + dense.len() as u32;
    let groups: Vec<u32> =
        (0..groups.len()).map(|c| groups[components.root(c as u32) as usize]).collect();
    let group_of = |side: usize, p: u32| groups[contents.at[side][p as usize] as usize];
    let duos = [0, 1].map(|side| {
        let positions = 0..strings.sides[side].len() as u32;
        Lists::grouped(count as usize, positions.map(|p| (group_of(side, p), p)))
    });
    let mut parts = Vec::new();
    for group in 1..count {
        run.spend(200 + 30 * (duos[0][group].len() + duos[1][group].len()))?;
        let mut numbers = FxHashMap::default();
        let is_inside = |side, p| group_of(side, p) == group;
        let letter = |side: usize, p: u32| {
            let string = &strings.sides[side];
            let end = end_at(string, side, p, !is_inside(side, p), &contents);
            let next = numbers.len() as u32;
            *numbers.entry(letters.root(end)).or_insert(next)
        };
        let inside = duos.each_ref().map(|lists| &lists[group]);
        parts.push(Part::new(strings.sides.each_ref(), inside, is_inside, letter));
    }
    Continue(Split { sure, sparse: parts.remove(0), dense: parts, sizes: dense })
}

/// The size of each component, at its root.
fn measure(
    strings: &Strings,
    contents: &Contents,
    components: &mut Sets,
    letters: &mut Sets,
) -> Vec<Size> {
    let mut copies = vec![[0u8; 2]; 2 * contents.list.len()];
    for (side, string) in strings.sides.iter().enumerate() {
        for p in 0..string.len() as u32 {
            let mut directions = [false, true].into_iter();
            if let Some(back) = directions.find(|&back| contents.beside(string, side, p, back) != 0)
            {
                let letter = letters.root(end_at(string, side, p, back, contents));
                let count = &mut copies[letter as usize][side];
                *count = count.saturating_add(1);
            }
        }
    }
    let mut sizes = vec![Size::default(); contents.list.len()];
    for (content, number) in contents.list.iter().zip(0..).filter(|(c, _)| c.vertices() > 0) {
        let size = &mut sizes[components.root(number) as usize];
        let duos = u64::from(content.counts[0] + content.counts[1]);
        let ends = [0, 1].map(|end| copies[letters.root(2 * number + end) as usize]);
        size.duos += duos;
        let copies = ends.into_iter().flatten().fold(0, u8::max);
        size.crowded += duos * u64::from(copies > 2);
        size.copies = size.copies.max(copies);
        size.vertices += content.vertices();
        size.rivals = size.rivals.saturating_add((duos - 2).saturating_mul(content.vertices()) / 2);
    }
    sizes
}

/// Which end of which content the letter at `p` is, for its duo to the right unless `backwards`.
fn end_at(string: &Sequence, side: usize, p: u32, backwards: bool, contents: &Contents) -> u32 {
    let duo = string.read_duo(p, backwards).expect("the letter has a duo on that side");
    let content = contents.beside(string, side, p, backwards);
    // The only letter of a circle is both ends of its duo.
    let is_second = string.next(p) != Some(p) && duo.0 > duo.1 ^ 1;
    2 * content + u32::from(is_second)
}

/// The contents that conflict, and the ends of contents that must have the same letter.
fn link(strings: &Strings, contents: &Contents, run: &mut Run) -> Flow<(Sets, Sets)> {
    let mut components = Sets::new(contents.list.len());
    let mut letters = Sets::new(2 * contents.list.len());
    for (side, string) in strings.sides.iter().enumerate() {
        for p in 0..string.len() as u32 {
            run.spend(30)?;
            let around = [false, true].map(|back| contents.beside(string, side, p, back));
            if around.contains(&0) {
                continue;
            }
            let [right, left] = [false, true].map(|back| end_at(string, side, p, back, contents));
            letters.join(left, right);
            // The only edge at `p` that a duo beside it can have.
            let edge = |content: u32| {
                let places = contents.list[content as usize].places;
                let first = strings.vertex(places).filter(|_| contents.is_unique(content))?;
                let mut edges = [Some(first), strings.along(first, false)].into_iter().flatten();
                edges.find(|edge| [edge.i, edge.j][side] == p)
            };
            if edge(around[0]).is_none_or(|first| edge(around[1]) != Some(first)) {
                components.join(around[0], around[1]);
            }
        }
    }
    Continue((components, letters))
}

/// Disjoint sets.
struct Sets(Vec<u32>);

impl Sets {
    fn new(items: usize) -> Self {
        Self((0..items as u32).collect())
    }

    fn root(&mut self, mut item: u32) -> u32 {
        while self.0[item as usize] != item {
            self.0[item as usize] = self.0[self.0[item as usize] as usize];
            item = self.0[item as usize];
        }
        item
    }

    fn join(&mut self, x: u32, y: u32) {
        let (x, y) = (self.root(x), self.root(y));
        self.0[x.max(y) as usize] = x.min(y);
    }
}
