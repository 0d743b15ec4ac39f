//! Variable fixing by an exchange argument: finds matches of letters that some optimum contains.
//!
//! Such an *edge* (i, j) is fixed by giving position i of A and position j of B a fresh letter. A
//! *streak* is a run of edges (i, j), (i + 1, j + 1), … that matches a substring of A to an equal
//! one of B; in a reversed streak, j falls as i rises. A duo *straddles* an end of a streak if it
//! has one letter inside and one outside.
//!
//! Suppose that no straddling duo can be kept, except by continuing the streak. Take an answer that
//! matches A's substring to pieces elsewhere in B, and B's substring to pieces elsewhere in A. It
//! can match those pieces to each other instead and keep the streak whole, which loses nothing. One
//! straddling duo is harmless too, if the streak's duo at that end is *unique*, which means that
//! G has just one vertex for it in either string. The exchange gains that duo for the one that it
//! may lose. Two equal circles are a streak without ends.
//!
//! Fixing removes partners, which can make more streaks safe, so it is repeated in rounds. A round
//! counts the duos in O(n), and then walks along the streak of each unique duo. In this
//! module a `Vertex` also stands for the single edge (i, j).

use super::content_table::ContentTable;
use crate::Instance;
use crate::graph::Vertex;
use crate::instance::Sequence;
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::Continue;

/// A copy of A and B in which edges can be fixed.
pub struct WorkingStrings {
    pub sides: [Sequence; 2],
    /// The letters from this one on mark fixed edges.
    first_fresh_letter: u32,
}

impl WorkingStrings {
    pub fn new(instance: &Instance) -> Self {
        let sides = [instance.a.clone(), instance.b.clone()];
        Self { sides, first_fresh_letter: instance.alphabet.len() as u32 }
    }

    /// Fixes the edge (i, j). Returns whether it was free before.
    fn fix(&mut self, i: u32, j: u32) -> bool {
        let fresh = self.first_fresh_letter + i;
        self.sides[1].letters[j as usize] = fresh;
        std::mem::replace(&mut self.sides[0].letters[i as usize], fresh) != fresh
    }

    /// Pairs equal circles of A and B by their least rotations, and fixes their edges. Afterwards,
    /// no other circle can be kept whole.
    pub fn fix_equal_circles(&mut self, run: &mut Run) -> Flow {
        let mut unpaired: FxHashMap<Vec<u32>, Vec<Vec<u32>>> = FxHashMap::default();
        for side in 0..2 {
            for circle in self.sides[side].circles().to_vec() {
                run.spend(100 + 20 * circle.len())?;
                let [forwards, backwards] = [false, true].map(|backwards| {
                    let string = &self.sides[side];
                    let walk = string.walk(circle.start, backwards).take(circle.len());
                    let mut positions: Vec<u32> = walk.collect();
                    let signed = |&p: &u32| super::signed_letter(string, p) ^ u32::from(backwards);
                    let mut letters: Vec<u32> = positions.iter().map(signed).collect();
                    let start = least_rotation(&letters);
                    letters.rotate_left(start);
                    positions.rotate_left(start);
                    (letters, positions)
                });
                let (letters, positions) = forwards.min(backwards);
                let equals = unpaired.entry(letters).or_default();
                if side == 0 {
                    equals.push(positions);
                } else if let Some(in_a) = equals.pop() {
                    for (i, j) in in_a.into_iter().zip(positions) {
                        self.fix(i, j);
                    }
                }
            }
        }
        Continue(())
    }

    /// Fixes the safe streaks around unique duos. Returns the contents of the new strings.
    pub fn fix_streaks(&mut self, run: &mut Run) -> Flow<ContentTable> {
        let mut contents = ContentTable::new(&self.sides, run)?;
        loop {
            // Fixing only removes vertices, so stale `contents` can only make a streak look less
            // safe.
            let mut fixed = 0;
            for content in contents.list.iter().filter(|content| content.vertices() == 1) {
                let streak = self.streak(content.places, &contents, run)?;
                fixed += streak.into_iter().filter(|edge| self.fix(edge.i, edge.j)).count();
            }
            if fixed > 0 {
                contents = ContentTable::new(&self.sides, run)?;
            }
            if fixed * tuning::FIXING_LETTERS_PER_EDGE <= self.sides[0].len() {
                return Continue(contents);
            }
        }
    }

    /// The vertex that keeps the duos which start at these places, if they are equal.
    pub fn vertex(&self, [i, j]: [u32; 2]) -> Option<Vertex> {
        let [a, b] = &self.sides;
        let readings = [(j, false), (b.next(j)?, true)].into_iter();
        let mut equal = readings.filter(|&(j, back)| b.read_duo(j, back) == a.read_duo(i, false));
        equal.next().map(|(j, _)| Vertex { i, j })
    }

    /// Whether a streak through `edge` runs backwards in B, given its direction in A.
    fn is_backwards_in_b(&self, edge: Vertex, backwards: bool) -> bool {
        backwards ^ self.sides[0].is_reversed(edge.i) ^ self.sides[1].is_reversed(edge.j)
    }

    /// The next edge of the streak through `edge`, if both strings continue with the same letter.
    pub fn along(&self, edge: Vertex, backwards: bool) -> Option<Vertex> {
        let ([a, b], in_b) = (&self.sides, self.is_backwards_in_b(edge, backwards));
        let next = Vertex { i: a.step(edge.i, backwards)?, j: b.step(edge.j, in_b)? };
        (a.read_duo(edge.i, backwards) == b.read_duo(edge.j, in_b)).then_some(next)
    }

    /// How many of the two duos that straddle this end of a streak could be kept, other than by
    /// continuing the streak.
    fn straddling_duos(&self, end: Vertex, backwards: bool, contents: &ContentTable) -> usize {
        let in_a = contents.beside(&self.sides[0], 0, end.i, backwards);
        let in_b =
            contents.beside(&self.sides[1], 1, end.j, self.is_backwards_in_b(end, backwards));
        let is_along = in_a == in_b && contents.is_unique(in_a);
        if is_along { 0 } else { usize::from(in_a != 0) + usize::from(in_b != 0) }
    }

    /// The edges of a safe streak through the duo at `places`, which must be unique. It is
    /// grown greedily, left end first, so the list may be empty even though a safe streak exists.
    fn streak(
        &self,
        places: [u32; 2],
        contents: &ContentTable,
        run: &mut Run,
    ) -> Flow<Vec<Vertex>> {
        let mut edges = Vec::new();
        let Some(first) = self.vertex(places) else { return Continue(edges) };
        let second = self.along(first, false).expect("a vertex has two edges");
        let mut allowed = 1;
        let mut ends = [(first, true), (second, false)];
        // The duo makes up for one straddling duo. Any other end is extended until it has none.
        for (end, backwards) in &mut ends {
            edges.push(*end);
            if self.straddling_duos(*end, *backwards, contents) == 1 && allowed == 1 {
                allowed = 0;
                continue;
            }
            while self.straddling_duos(*end, *backwards, contents) > 0 {
                run.spend(20)?;
                let Some(next) = self.along(*end, *backwards) else { return Continue(Vec::new()) };
                *end = next;
                edges.push(next);
            }
        }
        run.spend(80)?;
        Continue(edges)
    }
}

/// The start of the lexicographically least rotation, in linear time.
fn least_rotation(letters: &[u32]) -> usize {
    let n = letters.len();
    let (mut starts, mut shared) = ([0, 1], 0);
    while starts[0].max(starts[1]).max(shared) < n {
        let [x, y] = starts.map(|start| letters[(start + shared) % n]);
        shared += 1;
        if x != y {
            let loser = usize::from(y > x);
            starts[loser] += std::mem::take(&mut shared);
            starts[loser] += usize::from(starts[0] == starts[1]);
        }
    }
    starts[0].min(starts[1])
}
