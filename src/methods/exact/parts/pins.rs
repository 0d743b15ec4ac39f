//! Finds edges of H that some optimum has, and pins each by giving its two ends a new letter.
//!
//! Take a streak whose ends no kept duo can straddle, other than along it. An answer that sends A's
//! stretch elsewhere, and B's too, can pass those pieces on to each other and keep the streak whole.
//! That loses nothing. One straddler does no harm either, if the duo at that end has no other
//! partner: that duo is gained for it. Two equal circles are a streak with no ends at all.

use super::contents::Contents;
use crate::Instance;
use crate::graph::Vertex;
use crate::instance::Sequence;
use crate::methods::exact::run::{Flow, Run};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::Continue;

/// A round of pinning is followed by another if it pinned one letter in this many.
const WORTHWHILE: usize = 200;

/// A and B, with letters that can be changed.
pub struct Strings {
    pub sides: [Sequence; 2],
    /// The letters from this one on are pins.
    first_pin: u32,
}

impl Strings {
    pub fn new(instance: &Instance) -> Self {
        let sides = [instance.a.clone(), instance.b.clone()];
        Self { sides, first_pin: instance.alphabet.len() as u32 }
    }

    /// Returns whether the pin is new.
    fn pin(&mut self, i: u32, j: u32) -> bool {
        let pin = self.first_pin + i;
        self.sides[1].letters[j as usize] = pin;
        std::mem::replace(&mut self.sides[0].letters[i as usize], pin) != pin
    }

    /// Afterwards, only pinned circles can be kept whole.
    pub fn pin_equal_circles(&mut self, run: &mut Run) -> Flow {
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
                        self.pin(i, j);
                    }
                }
            }
        }
        Continue(())
    }

    /// Pins the safe streaks around duos with one partner. Returns the contents after that.
    pub fn pin_streaks(&mut self, run: &mut Run) -> Flow<Contents> {
        let mut contents = Contents::new(&self.sides, run)?;
        loop {
            // Pins only take vertices away, so `contents` errs on the safe side during a round.
            let mut pinned = 0;
            for content in contents.list.iter().filter(|content| content.vertices() == 1) {
                let streak = self.streak(content.places, &contents, run)?;
                pinned += streak.into_iter().filter(|edge| self.pin(edge.i, edge.j)).count();
            }
            if pinned > 0 {
                contents = Contents::new(&self.sides, run)?;
            }
            if pinned * WORTHWHILE <= self.sides[0].len() {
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

    /// Whether B runs backwards where A does so, or does not, at this edge.
    fn is_backwards_in_b(&self, edge: Vertex, backwards: bool) -> bool {
        backwards ^ self.sides[0].is_reversed(edge.i) ^ self.sides[1].is_reversed(edge.j)
    }

    /// The next edge of a streak, if the strings go on alike.
    pub fn along(&self, edge: Vertex, backwards: bool) -> Option<Vertex> {
        let ([a, b], in_b) = (&self.sides, self.is_backwards_in_b(edge, backwards));
        let next = Vertex { i: a.step(edge.i, backwards)?, j: b.step(edge.j, in_b)? };
        (a.read_duo(edge.i, backwards) == b.read_duo(edge.j, in_b)).then_some(next)
    }

    /// How many kept duos could straddle this end of a streak, other than along it.
    fn straddlers(&self, end: Vertex, backwards: bool, contents: &Contents) -> usize {
        let in_a = contents.beside(&self.sides[0], 0, end.i, backwards);
        let in_b =
            contents.beside(&self.sides[1], 1, end.j, self.is_backwards_in_b(end, backwards));
        let is_along = in_a == in_b && contents.is_unique(in_a);
        if is_along { 0 } else { usize::from(in_a != 0) + usize::from(in_b != 0) }
    }

    /// The edges of the shortest safe streak through a duo with one partner; none if there is none.
    fn streak(&self, places: [u32; 2], contents: &Contents, run: &mut Run) -> Flow<Vec<Vertex>> {
        let mut edges = Vec::new();
        let Some(first) = self.vertex(places) else { return Continue(edges) };
        let second = self.along(first, false).expect("a vertex has two edges");
        let mut allowed = 1;
        let mut ends = [(first, true), (second, false)];
        // The duo can make up for one straddler: the other end must then find a quiet place.
        for (end, backwards) in &mut ends {
            edges.push(*end);
            if self.straddlers(*end, *backwards, contents) == 1 && allowed == 1 {
                allowed = 0;
                continue;
            }
            while self.straddlers(*end, *backwards, contents) > 0 {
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

/// Where the rotation starts that sorts first, in linear time.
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
