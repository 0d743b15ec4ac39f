//! A and B as one text, in which every possible block is a substring.
//!
//! Plain strings simply follow each other. A circle is written out twice, and where letters have
//! signs B is also written backwards, so that a letter stands in up to four places.

use crate::graph::{Lists, Vertex};
use crate::instance::Sequence;

pub(super) struct Strands<'s> {
    a: &'s Sequence,
    b: &'s Sequence,
    /// Where B starts in the text, and where it starts again backwards.
    starts: [u32; 2],
    copies: Option<Copies>,
    streak: Vec<Vertex>,
}

/// The map between *places* of the text and *positions*, which count through A and then B.
struct Copies {
    /// The position that each place of the text is a copy of.
    positions: Vec<u32>,
    /// The places of each position's copies.
    places: Lists,
    room: Vec<u32>,
}

impl<'s> Strands<'s> {
    pub fn new(a: &'s Sequence, b: &'s Sequence) -> (Self, Vec<u32>) {
        let signed = a.has_reversed() || b.has_reversed();
        let starts = [a.len(), a.len() + b.len()].map(|start| start as u32);
        let mut strands = Self { a, b, starts, copies: None, streak: Vec::new() };
        if !signed && a.circles().is_empty() && b.circles().is_empty() {
            return (strands, [&a.letters[..], &b.letters].concat());
        }
        let (mut text, mut positions, mut room) = (Vec::new(), Vec::new(), Vec::new());
        let mut write = |string: &Sequence, offset: usize, backwards: bool| {
            for chromosome in string.chromosomes() {
                let (start, length) = (chromosome.range.start, chromosome.range.len());
                let written = if chromosome.circular { 2 * length - 1 } else { length };
                for q in 0..written {
                    let at = start + if backwards { length - 1 - q % length } else { q % length };
                    let minus = string.is_reversed(at as u32) != backwards;
                    text.push(2 * string.letters[at] + u32::from(minus));
                    positions.push((offset + at) as u32);
                    room.push(length.min(written - q) as u32);
                }
            }
            text.len() as u32
        };
        strands.starts = [write(a, 0, false), write(b, a.len(), false)];
        if signed {
            write(b, a.len(), true);
        }
        let places = Lists::grouped(a.len() + b.len(), positions.iter().copied().zip(0u32..));
        strands.copies = Some(Copies { positions, places, room });
        (strands, text)
    }

    /// 0 in A, and 1 in B.
    pub fn side(&self, place: u32) -> usize {
        usize::from(place >= self.starts[0])
    }

    /// For each place, its *room*: the most letters of a block that starts there. This moves the
    /// list out, so it must be called only once.
    pub fn room(&mut self) -> Vec<u32> {
        if let Some(copies) = &mut self.copies {
            return std::mem::take(&mut copies.room);
        }
        let n = self.a.len() + self.b.len();
        let mut room = vec![0u32; n + 1];
        for (p, &joined) in (0..n).rev().zip(self.a.joined.iter().chain(&self.b.joined).rev()) {
            room[p] = 1 + if joined { room[p + 1] } else { 0 };
        }
        room
    }

    /// The vertices of the block with `length` letters at these places of A and of B.
    pub fn streak(&mut self, [in_a, in_b]: [u32; 2], length: u32) -> &[Vertex] {
        let position = |place: u32| match &self.copies {
            Some(copies) => copies.positions[place as usize],
            None => place,
        };
        let edge =
            |q| Vertex { i: position(in_a + q), j: position(in_b + q) - self.a.len() as u32 };
        let (first, last) = (edge(0), edge(length - 1));
        let closed = self.a.next(last.i) == Some(first.i)
            && self.b.step(last.j, in_b >= self.starts[1]) == Some(first.j);
        self.streak.clear();
        self.streak.extend((0..length - u32::from(!closed)).map(edge));
        &self.streak
    }

    /// Marks the letters at `length` places from `start` on as used, in all their copies.
    pub fn occupy(&self, room: &mut [u32], start: u32, length: u32) {
        let taken = start as usize..(start + length) as usize;
        let Some(copies) = &self.copies else {
            room[taken].fill(0);
            return shorten_before(room, start, length);
        };
        let places = copies.positions[taken].iter().flat_map(|&at| &copies.places[at]);
        places.clone().for_each(|&place| room[place as usize] = 0);
        places.for_each(|&place| shorten_before(room, place, length));
    }
}

/// Limits the room of the places before a used `place`. No later block is longer than `length`, so
/// only that many of them need an update.
fn shorten_before(room: &mut [u32], place: u32, length: u32) {
    for (room, distance) in room[..place as usize].iter_mut().rev().zip(1..length) {
        if *room <= distance {
            return;
        }
        *room = distance;
    }
}
