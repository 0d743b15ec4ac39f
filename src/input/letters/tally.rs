//! Counts a string's letters without storing them, and turns the chosen reading into an instance.

use super::scan::{Piece, Rules, scan};
use crate::Instance;
use crate::input::limits::MAX_LETTERS;
use crate::input::names::trna::Anticodon;
use crate::input::options::Split;
use crate::input::records::body::Body;
use crate::input::text::clean::EMOJI_STYLE;
use crate::instance::Sequence;
use rustc_hash::FxHashMap;

/// A way to cut and compare letters.
#[derive(Clone, Copy, PartialEq)]
pub struct Way {
    pub split: Split,
    pub fold: bool,
}

/// What decides whether two letters are equal: the characters that `visit` gets.
fn key(letter: &str, fold: bool, mut visit: impl FnMut(char)) {
    for c in letter.chars().filter(|&c| c != EMOJI_STYLE) {
        match fold {
            true => c.to_lowercase().for_each(|c| match c {
                'ς' => visit('σ'),
                'ſ' => visit('s'),
                'ß' => "ss".chars().for_each(&mut visit),
                c => visit(c),
            }),
            false => visit(c),
        }
    }
}

/// The characters of [`key`].
pub fn spelling(letter: &str, fold: bool) -> String {
    let mut text = String::new();
    key(letter, fold, |c| text.push(c));
    text
}

fn equal(x: &str, y: &str, fold: bool) -> bool {
    spelling(x, fold) == spelling(y, fold)
}

pub fn hash(letter: &str, fold: bool) -> u64 {
    hashes(letter, [fold])[0]
}

/// Hashes of [`key`] that are the same on every machine: FNV-1a, then SplitMix64's finalizer.
/// An ASCII letter is passed over once, because it is the end of each loop that takes the time.
fn hashes<const N: usize>(letter: &str, folds: [bool; N]) -> [u64; N] {
    const START: u64 = 0xcbf2_9ce4_8422_2325;
    let step = |x: u64, c: char| (x ^ u64::from(c)).wrapping_mul(0x100_0000_01b3);
    let mut all = [START; N];
    for byte in letter.bytes() {
        if !byte.is_ascii() {
            all = folds.map(|fold| {
                let mut x = START;
                key(letter, fold, |c| x = step(x, c));
                x
            });
            break;
        }
        for (x, fold) in all.iter_mut().zip(folds) {
            *x = step(*x, if fold { byte.to_ascii_lowercase() } else { byte }.into());
        }
    }
    all.map(|mut x| {
        x = (x ^ x >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        x = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        x ^ x >> 31
    })
}

/// One string under one split.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    /// Counting stops just past [`MAX_LETTERS`].
    pub letters: usize,
    /// The sum of the letters' hashes, with case kept and folded. Permutations have equal sums.
    /// Equal sums only choose a reading; the letters themselves are compared afterwards.
    pub sums: [u64; 2],
    pub signs: usize,
    pub chromosomes: usize,
    pub circular: usize,
    /// Whether any chromosome is marked as linear or circular.
    pub marked: bool,
}

impl Tally {
    pub fn new(body: &Body, split: Split, rules: Rules) -> Self {
        let mut tally = Self::default();
        let mut open = false;
        scan(body, split, rules, &mut |piece| {
            match piece {
                Piece::Letter(letter) => {
                    let [kept, folded] = hashes(letter, [false, true]);
                    tally.sums[0] = tally.sums[0].wrapping_add(kept);
                    tally.sums[1] = tally.sums[1].wrapping_add(folded);
                    tally.letters += 1;
                    tally.chromosomes += usize::from(!std::mem::replace(&mut open, true));
                }
                Piece::Sign { .. } => tally.signs += usize::from(split == Split::Genes),
                Piece::ChromosomeEnd { circular } => tally.end(&mut open, Some(circular)),
                Piece::PartEnd(part) => tally.end(&mut open, part.circular),
            }
            tally.letters <= MAX_LETTERS
        });
        tally
    }

    fn end(&mut self, open: &mut bool, circular: Option<bool>) {
        self.marked |= circular.is_some();
        self.circular += usize::from(std::mem::take(open) && circular == Some(true));
    }
}

/// Numbers letters in the order in which they first occur.
#[derive(Default)]
struct Interner {
    fold: bool,
    /// Each letter as it is first written.
    alphabet: Vec<Box<str>>,
    /// Keyed by hash, so that each letter is stored once. A collision moves on to the next key.
    ids: FxHashMap<u64, u32>,
    /// Whether folding made one letter of two spellings.
    merged: bool,
    /// Letters that wait for their numbers: their text, and each one's hash and end in it.
    waiting: (String, Vec<(u64, usize)>),
}

impl Interner {
    const BATCH: usize = 128;

    fn push(&mut self, letter: &str, numbers: &mut [u32]) {
        let (text, letters) = &mut self.waiting;
        text.push_str(letter);
        letters.push((hash(letter, self.fold), text.len()));
        if letters.len() == Self::BATCH {
            self.flush(numbers);
        }
    }

    /// Numbers the waiting letters, whose places are the last of `numbers`.
    fn flush(&mut self, numbers: &mut [u32]) {
        let (mut text, mut letters) = std::mem::take(&mut self.waiting);
        // With a large alphabet each lookup misses the cache three times. In loops this short the
        // processor waits for many letters at once.
        let mut known = [None; Self::BATCH];
        for (known, (hash, _)) in known.iter_mut().zip(&letters) {
            *known = self.ids.get(hash);
        }
        let spellings = known.map(|id| id.map(|&id| self.alphabet[id as usize].as_bytes()));
        std::hint::black_box(spellings.map(|spelling| spelling.map(|bytes| bytes[0])));
        let mut start = 0;
        let first = numbers.len() - letters.len();
        for (number, (hash, end)) in numbers[first..].iter_mut().zip(letters.drain(..)) {
            *number = self.number(&text[start..end], hash);
            start = end;
        }
        text.clear();
        self.waiting = (text, letters);
    }

    #[inline]
    fn number(&mut self, letter: &str, mut slot: u64) -> u32 {
        loop {
            let id = *self.ids.entry(slot).or_insert_with(|| {
                self.alphabet.push(letter.into());
                self.alphabet.len() as u32 - 1
            });
            let known = &*self.alphabet[id as usize];
            if known == letter {
                return id;
            }
            if self.fold && (known.eq_ignore_ascii_case(letter) || equal(known, letter, true)) {
                self.merged = self.merged || !equal(known, letter, false);
                return id;
            }
            if equal(known, letter, false) {
                return id;
            }
            slot = slot.wrapping_add(1);
        }
    }
}

/// Two strings as numbered letters.
pub struct Interned {
    pub instance: Instance,
    /// Whether folding made one letter of two spellings.
    pub merged: bool,
    /// The anticodons that are given beside names, each after its string and position.
    pub anticodons: Vec<(usize, usize, Anticodon)>,
}

/// With `circular`, the marked circles are closed, and in each string of `closes_unmarked` the
/// chromosomes without a mark too.
pub fn intern(
    bodies: &[Body; 2],
    Way { split, fold }: Way,
    rules: Rules,
    circular: bool,
    closes_unmarked: [bool; 2],
) -> Interned {
    let mut anticodons = Vec::new();
    let mut interner = Interner { fold, ..Interner::default() };
    let [a, b] = [0, 1].map(|side| {
        let closes = |marked: Option<bool>| circular && marked.unwrap_or(closes_unmarked[side]);
        let mut string = Sequence::default();
        let (mut reversed, mut part_start) = (false, 0);
        scan(&bodies[side], split, rules, &mut |piece| {
            match piece {
                Piece::Letter(letter) => {
                    string.push(0, std::mem::take(&mut reversed));
                    interner.push(letter, &mut string.letters);
                }
                Piece::Sign { minus } => reversed = minus && rules.signed,
                Piece::ChromosomeEnd { circular } => {
                    string.end_chromosome(closes(Some(circular)), None);
                }
                Piece::PartEnd(part) => {
                    string.end_chromosome(closes(part.circular), None);
                    let start = std::mem::replace(&mut part_start, string.len());
                    anticodons.extend(part.anticodons.iter().map(|x| (side, start + x.0, x.1)));
                    let ends = string.joined[start..].iter().filter(|joined| !**joined);
                    if !part.name.is_empty() && ends.count() == 1 {
                        string.names.push((start as u32, part.name.as_str().into()));
                    }
                }
            }
            true
        });
        interner.flush(&mut string.letters);
        string
    });
    drop(interner.ids);
    let instance = Instance::from_parts(interner.alphabet, a, b);
    Interned { instance, merged: interner.merged, anticodons }
}

/// The same strings with other `letters`, first those of A and then those of B.
pub fn respell<'l>(
    instance: &Instance,
    mut letters: impl Iterator<Item = &'l str>,
    fold: bool,
) -> Interned {
    let mut interner = Interner { fold, ..Interner::default() };
    let [a, b] = [&instance.a, &instance.b].map(|string| {
        let own = letters.by_ref().take(string.len());
        let letters = own.map(|letter| interner.number(letter, hash(letter, fold))).collect();
        Sequence { letters, ..string.clone() }
    });
    let instance = Instance::from_parts(interner.alphabet, a, b);
    Interned { instance, merged: interner.merged, anticodons: Vec::new() }
}

/// The share of all letters that find a partner in the other string.
pub fn overlap(bodies: &[Body; 2], Way { split, fold }: Way, rules: Rules) -> f64 {
    let mut unmatched: FxHashMap<u64, u32> = FxHashMap::default();
    let (mut all, mut shared) = (0, 0);
    for (side, body) in bodies.iter().enumerate() {
        let most = all + MAX_LETTERS;
        scan(body, split, rules, &mut |piece| {
            let Piece::Letter(letter) = piece else { return true };
            let hash = hash(letter, fold);
            if side == 0 {
                *unmatched.entry(hash).or_insert(0) += 1;
            } else if let Some(count) = unmatched.get_mut(&hash).filter(|count| **count > 0) {
                *count -= 1;
                shared += 1;
            }
            all += 1;
            all <= most
        });
    }
    2.0 * f64::from(shared) / all.max(1) as f64
}
