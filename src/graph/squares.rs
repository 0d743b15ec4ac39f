//! Maximal series of squares, for k ≤ 2 (Lemmas 2.7 and 2.8).
//!
//! A square is a duo that each string has twice, in either direction. It uses up one side of each
//! of its two letters, so squares line up in paths, and on circles also in cycles.

use super::{Vertex, Vertices};
use crate::Instance;
use crate::instance::Sequence;

/// The paper's Sᵖ(i, i′; j, j′), 0-based: one substring of p + 1 letters, twice in each string.
///
/// Its letters are counted from 0 as the first copy in A has them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Series {
    /// Where each copy starts, read from left to right. It may run on round a circle.
    pub a: [u32; 2],
    pub b: [u32; 2],
    pub p: u32,
    /// For A and for B, whether each copy is reversed. The first copy in A is not.
    pub reversed: [[bool; 2]; 2],
    /// Whether its last square leads back to its first letter, so that it has only p letters.
    pub closed: bool,
}

/// A vertex just before or after a series. Choosing it settles how the copies are matched.
#[derive(Clone, Copy)]
pub(crate) struct Boundary {
    pub vertex: u32,
    pub crossed: bool,
    pub after: bool,
    /// Corollary 2.9 names only the boundary vertices at the first copy in B.
    pub in_paper: bool,
}

impl Series {
    /// The number of letters in a copy.
    pub fn letters(&self) -> u32 {
        self.p + u32::from(!self.closed)
    }

    /// Where letter `q` of a copy stands. The side is 0 for A and 1 for B.
    #[inline]
    pub fn position(&self, instance: &Instance, side: usize, copy: usize, q: u32) -> u32 {
        let (string, start) =
            if side == 0 { (&instance.a, self.a[copy]) } else { (&instance.b, self.b[copy]) };
        let last = self.letters() as i32 - 1;
        string.moved(start, if self.reversed[side][copy] { last - q as i32 } else { q as i32 })
    }

    /// The 2p vertices that match first copy to first (straight) or to second (crossed).
    pub fn half(
        &self,
        crossed: bool,
        instance: &Instance,
        vertices: &Vertices,
    ) -> impl Iterator<Item = u32> {
        [0, 1].into_iter().flat_map(move |x| {
            let y = x ^ usize::from(crossed);
            (0..self.p).map(move |square| {
                let q = square + u32::from(self.reversed[0][x]);
                let (i, j) = (self.position(instance, 0, x, q), self.position(instance, 1, y, q));
                vertices.find(i, j).expect("a square has all four vertices")
            })
        })
    }

    /// [`Self::half`], ascending.
    pub fn sorted_half(&self, crossed: bool, instance: &Instance, vertices: &Vertices) -> Vec<u32> {
        let mut half: Vec<u32> = self.half(crossed, instance, vertices).collect();
        half.sort_unstable();
        half
    }

    /// Those of the eight possible boundary vertices that exist; the ones that the paper names first.
    pub fn boundary(&self, instance: &Instance, vertices: &Vertices) -> Vec<Boundary> {
        let places = (0..8).map(|bits| (bits >> 2, bits & 2 == 0, bits & 1));
        let at = |(y, after, x): (usize, bool, usize)| {
            let q = if after { self.p } else { 0 };
            let (i, j) = (self.position(instance, 0, x, q), self.position(instance, 1, y, q));
            let vertex = if after != self.reversed[0][x] {
                vertices.find(i, j)?
            } else {
                let outer = instance.b.step(j, after == self.reversed[1][y])?;
                let vertex = vertices.find(instance.a.previous(i)?, outer)?;
                let arrives = vertices.list[vertex as usize].following(instance);
                (arrives == Some(Vertex { i, j })).then_some(vertex)?
            };
            Some(Boundary { vertex, crossed: x != y, after, in_paper: y == 0 })
        };
        places.filter(|_| !self.closed).filter_map(at).collect()
    }
}

/// All maximal series, from left to right in A, in O(n).
///
/// One pass is enough, because contracting a series neither creates nor merges others.
pub(crate) fn find_series(instance: &Instance, vertices: &Vertices) -> Vec<Series> {
    let squares = Squares::new(instance, vertices);
    let mut done = vec![false; instance.a.len()];
    let mut found = Vec::new();
    for i in 0..instance.a.len() as u32 {
        if done[i as usize] || squares.other_duo(i).is_none() {
            continue;
        }
        let start = squares.first_of_series(i);
        let letter = instance.a.letters[start as usize];
        let (mut at, mut p) = (start, 0);
        let mut cycle = false;
        while !cycle && let Some(other) = squares.other_duo(at) {
            (done[at as usize], done[other as usize]) = (true, true);
            (at, p) = (instance.a.moved(at, 1), p + 1);
            cycle = instance.a.letters[at as usize] == letter;
        }
        found.push(squares.series(start, p, cycle));
    }
    found
}

struct Squares<'s> {
    instance: &'s Instance,
    vertices: &'s Vertices,
    /// For each letter, the sum of its 1-based positions in A.
    sums: Vec<u32>,
}

impl<'s> Squares<'s> {
    fn new(instance: &'s Instance, vertices: &'s Vertices) -> Self {
        let mut sums = vec![0; instance.alphabet.len()];
        for (&letter, position) in instance.a.letters.iter().zip(1..) {
            sums[letter as usize] += position;
        }
        Self { instance, vertices, sums }
    }

    /// The position in A of the other copy of the letter at `i`, if it has one.
    fn twin(&self, i: u32) -> Option<u32> {
        (self.sums[self.instance.a.letters[i as usize] as usize] - (i + 1)).checked_sub(1)
    }

    /// If the duo at `i` forms a square, the position of its other occurrence in A. A single `x -x`
    /// has two vertices but forms no square.
    fn other_duo(&self, i: u32) -> Option<u32> {
        if self.vertices.row(i).len() < 2 {
            return None;
        }
        let (a, twin) = (&self.instance.a, self.twin(i)?);
        let backwards = a.is_reversed(twin) != a.is_reversed(i);
        let other = if backwards { a.previous(twin)? } else { twin };
        (other != i && a.read_duo(twin, backwards) == a.read_duo(i, false)).then_some(other)
    }

    /// The first square of the series that holds square `i`. A cycle starts at `i`.
    fn first_of_series(&self, i: u32) -> u32 {
        let a = &self.instance.a;
        let mut start = i;
        while let Some(before) = a.previous(start).filter(|&at| self.other_duo(at).is_some()) {
            if a.letters[before as usize] == a.letters[i as usize] {
                return i;
            }
            start = before;
        }
        start
    }

    /// The series of the `p` squares from `start` on.
    ///
    /// A cycle of squares is two circles, or one of twice the length. If A and B differ in that,
    /// no matching keeps it whole, and its last square is left out.
    fn series(&self, start: u32, p: u32, cycle: bool) -> Series {
        let Instance { a, b, .. } = self.instance;
        let in_a = [start, self.twin(start).expect("a square's letters occur twice")];
        let first = self.vertices.row(start).start as usize;
        let in_b = [first, first + 1].map(|v| self.vertices.list[v].j);
        let length = |string: &Sequence, at| string.circle_at(at).map(ExactSizeIterator::len);
        let closed = cycle && length(a, start) == length(b, in_b[0]);
        let last = (p - u32::from(cycle)) as i32;

        let reversed = |string: &Sequence, at| string.is_reversed(at) != a.is_reversed(start);
        let leftmost =
            |string: &Sequence, at| if reversed(string, at) { string.moved(at, -last) } else { at };
        Series {
            a: in_a.map(|at| leftmost(a, at)),
            b: in_b.map(|at| leftmost(b, at)),
            p: p - u32::from(cycle && !closed),
            reversed: [in_a.map(|at| reversed(a, at)), in_b.map(|at| reversed(b, at))],
            closed,
        }
    }
}
