//! Every way to cut A and B into substrings that they share, as the paths through one lattice.
//!
//! A path runs through A and then B. It stops at the node before a letter if it cuts there, and
//! each arc spells a word. It is an answer if it uses each word as often in A as in B (Blum and
//! Raidl's formulation). Two devices admit every answer and a few paths that are none, so bounds
//! stay true:
//!
//! - Words have a greatest length, which keeps the lattice linear in n. A longer block runs along
//!   inner nodes: a word marks each of its ends, and between them a window slides letter by letter.
//! - An arc may overhang the end of a circle. The path must then have skipped as much at the start.
//!   The two ferries that do this share a word, which one uses as if in A and the other as if in B.

use super::words::{Level, Spelling};
use crate::Instance;
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::{Break, Continue};
use std::ops::Range;

/// The most letters of any word, and the most nodes that an arc advances.
pub const LONGEST: usize = 120;
const FARTHEST: usize = 255;

/// A word at some node: 24 bits of slot, and eight for how many nodes it advances.
#[derive(Clone, Copy, Default)]
pub struct Arc(u32);

impl Arc {
    pub fn new(word: u32, in_b: bool, step: u32) -> Self {
        Self(word << 9 | u32::from(in_b) << 8 | step)
    }

    /// Twice the word's number, plus 1 in B. All single letters are word 0.
    pub fn slot(self) -> usize {
        self.0 as usize >> 8
    }

    pub fn step(self) -> usize {
        self.0 as usize & FARTHEST
    }
}

#[derive(Default)]
pub struct Lattice {
    /// The arcs from each node.
    pub arcs: Lists<Arc>,
    /// For each word, half the duos that it keeps: A and B each earn that.
    pub worth: Vec<f32>,
    /// For each position of A and then B, the node before its letter.
    pub cuts: Vec<u32>,
    /// Whether there are inner nodes.
    pub has_long_blocks: bool,
    /// The most nodes that an arc advances.
    pub reach: usize,
}

/// The words at each position, shortest first.
type Spelled = Lists<Spelling>;

impl Lattice {
    /// No circle of A may equal one of B: the lattice cuts each circle somewhere.
    pub fn new(instance: &Instance, levels: Vec<Level>, run: &mut Run) -> Flow<Self> {
        let mut builder = Builder::new(&levels);
        let mut rests: Vec<_> = levels.iter().map(|level| level.places.iter().peekable()).collect();
        let mut p = 0;
        for (string, in_b) in [(&instance.a, false), (&instance.b, true)] {
            for chromosome in string.chromosomes() {
                let mut spelled = Spelled::default();
                for _ in chromosome.range {
                    let found = rests.iter_mut().map_while(|rest| rest.next_if(|at| at.0 == p));
                    spelled.push(found.map(|at| at.1));
                    p += 1;
                    run.spend(10 + 4 * spelled[spelled.len() as u32 - 1].len())?;
                }
                builder.add(&spelled, chromosome.circular, in_b, run)?;
            }
        }
        let mut lattice = builder.lattice;
        lattice.reach = lattice.arcs.items.iter().map(|arc| arc.step()).max().unwrap_or(1);
        // With more words than an arc can name, the first answer stands.
        if lattice.worth.len() > 1 << 23 { Break(()) } else { Continue(lattice) }
    }

    /// The number of nodes, without the one where all paths end.
    pub fn len(&self) -> usize {
        self.arcs.len()
    }

    /// Whether a good answer soon matters more than the very best one in the end.
    pub fn is_large(&self) -> bool {
        self.len() > 3000
    }

    /// For each position, whether the path cuts before its letter. A path is given by the arc that
    /// it takes at each node where it stops; other entries mean nothing.
    pub fn cuts_of(&self, path: &[Arc]) -> Vec<bool> {
        let mut stop = 0;
        let is_stop = |&node: &u32| {
            while stop < node as usize {
                stop += path[stop].step();
            }
            stop == node as usize
        };
        self.cuts.iter().map(is_stop).collect()
    }
}

struct Builder {
    lattice: Lattice,
    /// The number of the first word of each length from 2 up.
    firsts: Vec<u32>,
    /// Blocks of this many letters or more run along inner nodes.
    long: usize,
}

impl Builder {
    fn new(levels: &[Level]) -> Self {
        let is_complete = levels.last().is_some_and(|level| level.words == 0);
        let long = if is_complete { levels.len() + 1 } else { levels.len() };
        let (mut worth, mut firsts) = (vec![0.0], Vec::new());
        for (level, length) in levels.iter().zip(2..) {
            let (copies, duos) = match length.cmp(&long) {
                std::cmp::Ordering::Less => (1, (length - 1) as f32),
                std::cmp::Ordering::Equal => (2, (length - 1) as f32 / 2.0),
                std::cmp::Ordering::Greater => (1, 1.0),
            };
            firsts.push(worth.len() as u32);
            worth.resize(worth.len() + copies * level.words as usize, duos / 2.0);
        }
        let mut lattice = Lattice { worth, has_long_blocks: !is_complete, ..Lattice::default() };
        lattice.arcs.items.reserve(levels.iter().map(|level| level.places.len()).sum());
        Self { lattice, firsts, long }
    }

    /// Adds the nodes of one chromosome.
    fn add(&mut self, spelled: &Spelled, is_circle: bool, in_b: bool, run: &mut Run) -> Flow {
        let (letters, long) = (spelled.len(), self.long);
        let words = |p: usize| &spelled[p as u32];
        let reach = (0..letters).map(|p| p + long.min(words(p).len() + 1)).max().unwrap_or(0);
        let wraps_inside = words(letters - 1).len() >= long;
        // The node before each letter, and before those that the overhangs of a circle would reach.
        let mut nodes = Vec::with_capacity(reach + 2);
        let mut next = self.lattice.len() as u32 + u32::from(is_circle);
        for p in 0..=reach + 1 {
            nodes.push(next);
            let is_long =
                if p < letters { words(p).len() + 1 >= long } else { p == letters && wraps_inside };
            next += 1 + u32::from(is_long);
        }
        // Each ferry lands on one node at the start, and leaves from its twin beyond the end.
        let ferries = if is_circle { nodes[letters]..nodes[reach + 1] } else { 0..0 };
        let first_ferry = self.lattice.worth.len() as u32;
        self.lattice.worth.resize(first_ferry as usize + ferries.len(), 0.0);
        if is_circle {
            let inner = wraps_inside.then_some(nodes[0] + 1);
            let landings = [nodes[0]]
                .into_iter()
                .chain(inner)
                .chain(nodes[1..=reach - letters].iter().copied());
            let arcs = landings
                .zip(first_ferry..)
                .map(|(to, word)| Arc::new(word, false, to + 1 - nodes[0]));
            self.lattice.arcs.push(arcs);
        }
        for p in 0..letters {
            run.spend(10 + 4 * words(p).len())?;
            self.add_letter(words(p), &nodes[p..], in_b);
        }
        self.add_departures(ferries, first_ferry);
        Continue(())
    }

    /// `nodes` starts with the node before the letter.
    fn add_letter(&mut self, words: &[Spelling], nodes: &[u32], in_b: bool) {
        let (Self { lattice, firsts, long }, here) = (self, nodes[0]);
        let arc =
            |length: usize, word: u32, step: u32| Arc::new(firsts[length - 2] + word, in_b, step);
        let short = words.iter().zip(2..*long);
        let short = short.map(|(word, length)| arc(length, word.word(), nodes[length] - here));
        let end = words.get(*long - 2);
        let head = end.map(|end| arc(*long, end.read(false), 1));
        lattice.cuts.push(here);
        lattice
            .arcs
            .push([Arc::new(0, in_b, nodes[1] - here)].into_iter().chain(short).chain(head));
        if let Some(end) = end {
            let tail = arc(*long, end.read(true), nodes[*long] - here - 1);
            let slide =
                words.get(*long - 1).map(|window| arc(*long + 1, window.word(), nodes[1] - here));
            lattice.arcs.push([tail].into_iter().chain(slide));
        }
    }

    fn add_departures(&mut self, nodes: Range<u32>, first_ferry: u32) {
        for (node, word) in nodes.clone().zip(first_ferry..) {
            self.lattice.arcs.push([Arc::new(word, true, nodes.end - node)]);
        }
    }
}
