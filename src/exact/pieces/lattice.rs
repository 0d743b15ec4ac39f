//! Every way to cut A and B into substrings that they share, as the paths through one lattice.
//!
//! Positions count through A and then B. A path is an answer if it uses each word as often in A as
//! in B (Blum and Raidl's formulation). Words have a greatest length, which keeps the lattice linear
//! in n: a longer block slides along by words one letter longer, each of which advances one
//! position. That admits every answer and a few paths that are none, so bounds stay true.

use crate::Instance;
use crate::exact::run::{Flow, Run};
use crate::graph::Lists;
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::Continue;

/// The most letters of a word, and the most arcs that words of over 3 letters may fill up to.
const LONGEST: u8 = 24;
const MOST_ARCS: usize = 16_000_000;

/// A word at some position.
#[derive(Clone, Copy, Default)]
pub struct Arc {
    /// Twice the word's number, plus 1 in B. All single letters are word 0.
    pub slot: u32,
    /// The letters of the word.
    pub length: u8,
    /// How far it advances: its length, or 1 if it slides.
    pub step: u8,
}

impl Arc {
    /// The duos that it keeps. They are the first ones from its position on.
    pub fn duos(self) -> usize {
        usize::from(self.step) - usize::from(self.step == self.length)
    }
}

pub struct Lattice {
    /// The arcs from each position, shortest first.
    pub arcs: Lists<Arc>,
    /// For each word, half the duos that it keeps: A and B each earn that.
    pub worth: Vec<f64>,
}

impl Lattice {
    pub fn new(instance: &Instance, run: &mut Run) -> Flow<Self> {
        let (a, b) = (&instance.a, &instance.b);
        let letters = [&a.letters[..], &b.letters].concat();
        let joined = [&a.joined[..], &b.joined].concat();
        let side = |p: u32| u32::from(p as usize >= a.len());
        // For each length, the positions where a shared word starts, and its number.
        let mut levels: Vec<Vec<(u32, u32)>> = vec![(0..).zip(letters.iter().copied()).collect()];
        let (mut worth, mut total, mut slides) = (vec![0.0], letters.len(), false);
        while !slides {
            let length = levels.len();
            let mut numbers = FxHashMap::default();
            let mut sides = Vec::new();
            let mut level = Vec::new();
            for &(p, prefix) in
                levels[length - 1].iter().filter(|l| joined[l.0 as usize + length - 1])
            {
                run.spend(20)?;
                let word = (prefix, letters[p as usize + length]);
                let number = *numbers.entry(word).or_insert(sides.len() as u32);
                sides.resize(numbers.len(), 0u32);
                sides[number as usize] |= 1 << side(p);
                level.push((p, number));
            }
            total += level.len();
            slides =
                length + 1 == usize::from(LONGEST) || length > 1 && total + level.len() > MOST_ARCS;
            for word in &mut sides {
                *word = if *word == 0b11 { worth.len() as u32 } else { 0 };
                worth.extend((*word != 0).then_some(if slides {
                    0.5
                } else {
                    length as f64 / 2.0
                }));
            }
            level.retain_mut(|(_, number)| {
                *number = sides[*number as usize];
                *number != 0
            });
            levels.push(level);
        }

        let mut arcs = Lists::default();
        arcs.items.reserve_exact(levels.iter().map(Vec::len).sum());
        let mut rests: Vec<_> = levels[1..].iter().map(|level| level.iter().peekable()).collect();
        for p in 0..letters.len() as u32 {
            let words = rests.iter_mut().zip(2..).map_while(|(rest, length)| {
                let &(_, word) = rest.next_if(|entry| entry.0 == p)?;
                let step = if usize::from(length) == levels.len() { 1 } else { length };
                Some(Arc { slot: 2 * word + side(p), length, step })
            });
            arcs.push([Arc { slot: side(p), length: 1, step: 1 }].into_iter().chain(words));
            run.spend(8 * arcs[p].len())?;
        }
        Continue(Self { arcs, worth })
    }

    /// The number of positions.
    pub fn len(&self) -> usize {
        self.arcs.len()
    }
}

/// For each position, whether the path keeps the duo there. `path` is read only where the path stops.
pub fn joins(path: &[Arc]) -> Vec<bool> {
    let mut joins = vec![false; path.len()];
    let mut p = 0;
    while let Some(arc) = path.get(p) {
        joins[p..p + arc.duos()].fill(true);
        p += usize::from(arc.step);
    }
    joins
}
