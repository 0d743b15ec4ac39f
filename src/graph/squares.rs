//! Maximal series of squares, for k ≤ 2 (Lemmas 2.7 and 2.8).

use super::Vertices;
use crate::Instance;

/// The paper's Sᵖ(i, i′; j, j′), 0-based: one substring of p + 1 letters, twice in each string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Series {
    pub a: [u32; 2],
    pub b: [u32; 2],
    pub p: u32,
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
    /// The 2p vertices that match first copy to first (straight) or to second (crossed), ascending.
    pub fn half(&self, crossed: bool, vertices: &Vertices) -> impl Iterator<Item = u32> {
        let copies = [0, 1].into_iter();
        copies.flat_map(move |x| {
            let column = (x ^ usize::from(crossed)) as u32;
            (0..self.p).map(move |q| vertices.row(self.a[x] + q).start + column)
        })
    }

    /// Those of the eight possible boundary vertices that exist; the ones that the paper names first.
    pub fn boundary(&self, vertices: &Vertices) -> Vec<Boundary> {
        let mut found = Vec::new();
        for (y, after, x) in (0..8).map(|bits| (bits >> 2, bits & 2 == 0, bits & 1)) {
            let shift = |at: u32| if after { Some(at + self.p) } else { at.checked_sub(1) };
            let place = shift(self.a[x]).zip(shift(self.b[y]));
            if let Some(vertex) = place.and_then(|(i, j)| vertices.find(i, j)) {
                found.push(Boundary { vertex, crossed: x != y, after, in_paper: y == 0 });
            }
        }
        found
    }
}

/// All maximal series, from left to right in A, in O(n).
///
/// One pass is enough, because contracting a series neither creates nor merges others.
pub(crate) fn find_series(instance: &Instance, vertices: &Vertices) -> Vec<Series> {
    let mut last = vec![0; instance.alphabet.len()];
    for (&letter, i) in instance.a.letters.iter().zip(0..) {
        last[letter as usize] = i;
    }
    let mut found: Vec<Series> = Vec::new();
    for (&letter, i) in instance.a.letters.iter().zip(0..) {
        let row = vertices.row(i);
        if row.len() < 2 {
            continue;
        }
        let twin = last[letter as usize];
        if twin == i || vertices.row(twin).len() < 2 {
            continue;
        }
        match found.last_mut() {
            Some(series) if series.a[0] + series.p == i => series.p += 1,
            _ => {
                let b = [row.start, row.start + 1].map(|v| vertices.list[v as usize].j);
                found.push(Series { a: [i, twin], b, p: 1 });
            }
        }
    }
    found
}
