//! The lattice: an acyclic graph whose paths are the ways to cut A and B into shared substrings.
//!
//! A path runs through A and then B, and visits the node before a letter if it cuts there. Each arc
//! is a single letter, or an occurrence of a *word* that both strings have. A word of l letters
//! keeps l − 1 duos, and its arcs in A and in B each have half of that as their profit. The answers
//! are the *balanced* paths, which use each word equally often in A and in B (Blum and Raidl,
//! Optimization Letters 10, 2016).
//!
//! Two constructions extend this. Both admit every answer, so upper bounds stay valid. The first
//! also admits some balanced paths that are no answer.
//!
//! - Words have a greatest length L + 1, which limits the lattice to O(nL) arcs for n letters. A
//!   block of L letters or more runs along *inner nodes*. A head arc for its first L letters enters
//!   them, an arc for each window of L + 1 letters advances by one letter, and a tail arc for its
//!   last L letters leaves them. Head and tail count (L − 1)/2 duos each, and a window counts one.
//!   For L = 3, the block `abcde` is the head `abc`, the windows `abcd` and `bcde`, and the tail
//!   `cde`, which makes 1 + 1 + 1 + 1 duos. Each of those words is balanced by itself, so a path
//!   may pair the windows of one block with those of several. That is no answer.
//! - On a circular chromosome, the last arc may overhang the end, and the path must then have
//!   skipped as many letters at the start. An *entry* arc skips them, and an *exit* arc leaves from
//!   the end of the overhang. The two share an artificial word, which the entry uses as if in A and
//!   the exit as if in B, so that the word's equation makes them agree. For the circle `abcde` cut
//!   into `bcd` and `ea`, the path is:
//!
//! ```text
//! start ──entry──▶ a|b ──bcd──▶ d|e ──ea──▶ a|b in the overhang ──exit──▶ next chromosome
//! ```

use super::words::{OrientedWord, WordLevel};
use crate::Instance;
use crate::graph::Lists;
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::{Break, Continue};
use std::ops::Range;

/// The most letters of any word, and the most nodes that an arc can advance.
pub const MAX_WORD_LENGTH: usize = 120;
const MAX_SPAN: usize = 255;

/// An arc, packed as 24 bits of slot and 8 bits of span. It leaves the node whose list holds it.
#[derive(Clone, Copy, Default)]
pub struct Arc(u32);

impl Arc {
    pub fn new(word: u32, in_b: bool, span: u32) -> Self {
        Self(word << 9 | u32::from(in_b) << 8 | span)
    }

    /// Twice the word's number, plus 1 if the arc is in B. All single letters are word 0.
    pub fn slot(self) -> usize {
        self.0 as usize >> 8
    }

    /// How many nodes the arc advances. Nodes are numbered in topological order.
    pub fn span(self) -> usize {
        self.0 as usize & MAX_SPAN
    }
}

#[derive(Default)]
pub struct Lattice {
    /// The arcs from each node.
    pub arcs: Lists<Arc>,
    /// For each word, the profit of each of its arcs.
    pub profits: Vec<f32>,
    /// For each position of A and then B, the node before its letter.
    pub cuts: Vec<u32>,
    /// Whether there are inner nodes.
    pub has_long_blocks: bool,
    /// The most nodes that an arc advances.
    pub max_span: usize,
}

/// The words at each position, shortest first.
type WordsAt = Lists<OrientedWord>;

impl Lattice {
    /// No circle of A may equal one of B: the lattice cuts each circle somewhere.
    pub fn new(instance: &Instance, levels: Vec<WordLevel>, run: &mut Run) -> Flow<Self> {
        let mut builder = LatticeBuilder::new(&levels);
        let mut rests: Vec<_> =
            levels.iter().map(|level| level.occurrences.iter().peekable()).collect();
        let mut p = 0;
        for (string, in_b) in [(&instance.a, false), (&instance.b, true)] {
            for chromosome in string.chromosomes() {
                let mut words_at = WordsAt::default();
                for _ in chromosome.range {
                    let found = rests.iter_mut().map_while(|rest| rest.next_if(|at| at.0 == p));
                    words_at.push(found.map(|at| at.1));
                    p += 1;
                    run.spend(10 + 4 * words_at[words_at.len() as u32 - 1].len())?;
                }
                builder.add(&words_at, chromosome.circular, in_b, run)?;
            }
        }
        let mut lattice = builder.lattice;
        lattice.max_span = lattice.arcs.items.iter().map(|arc| arc.span()).max().unwrap_or(1);
        // If an arc cannot number all the words, the run ends with the answer that it has.
        if lattice.profits.len() > 1 << 23 { Break(()) } else { Continue(lattice) }
    }

    /// The number of nodes, without the one where all paths end.
    pub fn len(&self) -> usize {
        self.arcs.len()
    }

    /// Whether a good answer soon matters more than the very best one in the end.
    pub fn is_large(&self) -> bool {
        self.len() > tuning::LARGE_LATTICE_NODES
    }

    /// For each position, whether the path cuts before its letter. `path[p]` is the arc that it
    /// takes from node p; the entries of nodes that it does not visit are ignored.
    pub fn cuts_of(&self, path: &[Arc]) -> Vec<bool> {
        let mut visited = 0;
        let is_visited = |&node: &u32| {
            while visited < node as usize {
                visited += path[visited].span();
            }
            visited == node as usize
        };
        self.cuts.iter().map(is_visited).collect()
    }
}

struct LatticeBuilder {
    lattice: Lattice,
    /// The number of the first word of each length from 2 up.
    first_words: Vec<u32>,
    /// The length L from which blocks run along inner nodes.
    long: usize,
}

impl LatticeBuilder {
    /// Numbers the words and sets their profits. A word of L letters gets two numbers, one for each
    /// orientation, so that it can tell the two ends of a block apart: a tail is read backwards, and
    /// so matches the head of the same block reversed.
    fn new(levels: &[WordLevel]) -> Self {
        let is_complete = levels.last().is_some_and(|level| level.words == 0);
        let long = if is_complete { levels.len() + 1 } else { levels.len() };
        let (mut profits, mut first_words) = (vec![0.0], Vec::new());
        for (level, length) in levels.iter().zip(2..) {
            let (copies, duos) = match length.cmp(&long) {
                std::cmp::Ordering::Less => (1, (length - 1) as f32),
                std::cmp::Ordering::Equal => (2, (length - 1) as f32 / 2.0),
                std::cmp::Ordering::Greater => (1, 1.0),
            };
            first_words.push(profits.len() as u32);
            profits.resize(profits.len() + copies * level.words as usize, duos / 2.0);
        }
        let mut lattice = Lattice { profits, has_long_blocks: !is_complete, ..Lattice::default() };
        lattice.arcs.items.reserve(levels.iter().map(|level| level.occurrences.len()).sum());
        Self { lattice, first_words, long }
    }

    /// Adds the nodes of one chromosome.
    fn add(&mut self, words_at: &WordsAt, is_circle: bool, in_b: bool, run: &mut Run) -> Flow {
        let (letters, long) = (words_at.len(), self.long);
        let words = |p: usize| &words_at[p as u32];
        // How far the arcs reach. On a circle, that is beyond the last letter.
        let extent = (0..letters).map(|p| p + long.min(words(p).len() + 1)).max().unwrap_or(0);
        // Whether a window starts at the last letter, so that a long block can run on round the end.
        let wraps_inside = words(letters - 1).len() >= long;
        // The node before each letter, also for the overhang of a circle. An inner node comes
        // directly after the node of its position.
        let mut nodes = Vec::with_capacity(extent + 2);
        let mut next = self.lattice.len() as u32 + u32::from(is_circle);
        for p in 0..=extent + 1 {
            nodes.push(next);
            let is_long =
                if p < letters { words(p).len() + 1 >= long } else { p == letters && wraps_inside };
            next += 1 + u32::from(is_long);
        }
        // Each node of the overhang has an exit arc, and its counterpart at the start has an entry
        // arc.
        let exits = if is_circle { nodes[letters]..nodes[extent + 1] } else { 0..0 };
        let first_wrap_word = self.lattice.profits.len() as u32;
        self.lattice.profits.resize(first_wrap_word as usize + exits.len(), 0.0);
        if is_circle {
            let inner = wraps_inside.then_some(nodes[0] + 1);
            let entries = [nodes[0]]
                .into_iter()
                .chain(inner)
                .chain(nodes[1..=extent - letters].iter().copied());
            let arcs = entries
                .zip(first_wrap_word..)
                .map(|(to, word)| Arc::new(word, false, to + 1 - nodes[0]));
            self.lattice.arcs.push(arcs);
        }
        for p in 0..letters {
            run.spend(10 + 4 * words(p).len())?;
            self.add_letter(words(p), &nodes[p..], in_b);
        }
        self.add_exits(exits, first_wrap_word);
        Continue(())
    }

    /// Adds the node before a letter, and its inner node if it has one. `words` are the words that
    /// start at the letter, and `nodes` starts with the node before it.
    fn add_letter(&mut self, words: &[OrientedWord], nodes: &[u32], in_b: bool) {
        let (Self { lattice, first_words, long }, here) = (self, nodes[0]);
        let arc = |length: usize, word: u32, span: u32| {
            Arc::new(first_words[length - 2] + word, in_b, span)
        };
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
            let window =
                words.get(*long - 1).map(|window| arc(*long + 1, window.word(), nodes[1] - here));
            lattice.arcs.push([tail].into_iter().chain(window));
        }
    }

    fn add_exits(&mut self, nodes: Range<u32>, first_wrap_word: u32) {
        for (node, word) in nodes.clone().zip(first_wrap_word..) {
            self.lattice.arcs.push([Arc::new(word, true, nodes.end - node)]);
        }
    }
}
