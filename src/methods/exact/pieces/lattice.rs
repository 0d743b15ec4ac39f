//! Every way to cut A and B into substrings that they share, as the paths through one lattice.
//!
//! Positions count through A and then B. A path is an answer if it uses each word as often in A as
//! in B (Blum and Raidl's formulation). Words have a greatest length, which keeps the lattice linear
//! in n: a longer block slides along by words one letter longer, each of which advances one
//! position. That admits every answer and a few paths that are none, so bounds stay true.

use crate::Instance;
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::{Break, Continue};

/// The most letters of any word.
pub const LONGEST: usize = 127;

/// The most letters of a word for this instance: short strings can afford more. Chance repeats stay
/// below 24 even in a million letters of DNA.
pub fn affordable(instance: &Instance) -> usize {
    (20_000 / instance.n().max(1)).clamp(24, LONGEST)
}

/// Words get no longer than keeps the whole method within about this many bytes.
const MEMORY: u64 = 500 << 20;
const BYTES_AN_ARC: u64 = 16;
const BYTES_A_WORD: u64 = 100;

/// A word at some position: 24 bits of slot, one for sliding, and seven of length.
#[derive(Clone, Copy, Default)]
pub struct Arc(u32);

impl Arc {
    fn new(word: u32, in_b: bool, slides: bool, length: usize) -> Self {
        Self(word << 9 | u32::from(in_b) << 8 | u32::from(slides) << 7 | length as u32)
    }

    /// Twice the word's number, plus 1 in B. All single letters are word 0.
    pub fn slot(self) -> usize {
        self.0 as usize >> 8
    }

    pub fn slides(self) -> bool {
        self.0 & 128 != 0
    }

    /// The letters of the word.
    pub fn length(self) -> usize {
        self.0 as usize & 127
    }

    /// How far it advances.
    pub fn step(self) -> usize {
        if self.slides() { 1 } else { self.length() }
    }

    /// The duos that it keeps, which are the first ones from its position on.
    pub fn duos(self) -> usize {
        if self.slides() { 1 } else { self.length() - 1 }
    }
}

pub struct Lattice {
    /// The arcs from each position, shortest first.
    pub arcs: Lists<Arc>,
    /// For each word, half the duos that it keeps: A and B each earn that.
    pub worth: Vec<f32>,
}

/// The positions where a shared word of some length starts, each with the number of that word.
type Level = Vec<(u32, u32)>;

impl Lattice {
    /// `longest` is from 2 to [`LONGEST`].
    pub fn new(instance: &Instance, longest: usize, run: &mut Run) -> Flow<Self> {
        let (a, b) = (&instance.a, &instance.b);
        let letters = [&a.letters[..], &b.letters].concat();
        let joined = [&a.joined[..], &b.joined].concat();
        let in_b = |p: u32| p as usize >= a.len();
        let mut levels: Vec<Level> = vec![(0..).zip(letters.iter().copied()).collect()];
        let mut worth = vec![0.0];
        let mut bytes = letters.len() as u64 * BYTES_AN_ARC;
        for length in 2..=longest {
            let mut numbers = FxHashMap::default();
            let mut strings: Vec<[bool; 2]> = Vec::new();
            let mut level = Level::new();
            for &(p, prefix) in &levels[length - 2] {
                run.spend(25)?;
                let last = p as usize + length - 1;
                if joined[last - 1] {
                    let word = (prefix, letters[last]);
                    let number = *numbers.entry(word).or_insert(strings.len() as u32);
                    strings.resize(numbers.len(), [false; 2]);
                    strings[number as usize][usize::from(in_b(p))] = true;
                    level.push((p, number));
                }
            }
            let mut words = worth.len() as u32;
            let renumber = |&found: &[bool; 2]| {
                words += u32::from(found == [true; 2]);
                if found == [true; 2] { words - 1 } else { 0 }
            };
            let shared: Vec<u32> = strings.iter().map(renumber).collect();
            level.retain_mut(|(_, number)| {
                *number = shared[*number as usize];
                *number != 0
            });
            let size = level.len() as u64 * BYTES_AN_ARC
                + (u64::from(words) - worth.len() as u64) * BYTES_A_WORD;
            bytes += size;
            let is_last = length == longest || bytes + size > MEMORY;
            worth.resize(words as usize, if is_last { 0.5 } else { (length - 1) as f32 / 2.0 });
            levels.push(level);
            if is_last {
                break;
            }
        }
        if worth.len() > 1 << 23 {
            return Break(()); // More different duos than an arc can name: greedy's answer stands.
        }

        let mut arcs = Lists::default();
        arcs.items.reserve_exact(levels.iter().map(Vec::len).sum());
        let mut rests: Vec<_> = levels[1..].iter().map(|level| level.iter().peekable()).collect();
        for p in 0..letters.len() as u32 {
            let words = rests.iter_mut().zip(2..).map_while(|(rest, length)| {
                let &(_, word) = rest.next_if(|entry| entry.0 == p)?;
                Some(Arc::new(word, in_b(p), length == levels.len(), length))
            });
            arcs.push([Arc::new(0, in_b(p), false, 1)].into_iter().chain(words));
            run.spend(8 * arcs[p].len())?;
        }
        Continue(Self { arcs, worth })
    }

    /// The number of positions.
    pub fn len(&self) -> usize {
        self.arcs.len()
    }
}

/// For each position, whether the path keeps the duo there. A path is given by the arc that it
/// takes at each position where it stops; other entries mean nothing.
pub fn joins(path: &[Arc]) -> Vec<bool> {
    let mut joins = vec![false; path.len()];
    let mut p = 0;
    while let Some(arc) = path.get(p) {
        joins[p..p + arc.duos()].fill(true);
        p += arc.step();
    }
    joins
}
