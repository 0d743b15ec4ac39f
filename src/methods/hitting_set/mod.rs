//! Hitting set: while some uncut word occurs unequally often in A and B, cut every occurrence of
//! its first and of its last duo. The pieces then agree.
//!
//! Source: Kolman and Waleń (Electron. J. Combin. 2007), reconstructed. Ratio: 4k in blocks, where B
//! is a permutation of A, and none in duos. The optimum cuts an occurrence of each word that is
//! charged, no two of them share a duo, and each adds at most 2k cuts. Cost: O(n log n), without G.

mod event;
mod words;

pub(crate) use event::HittingSetEvent;

use super::board::{Mark, Repeat};
use super::common::{Contents, Span, needs_plain};
use super::hook::{Hook, Promise};
use super::run::Run;
use super::{Basis, Outcome};
use crate::graph::Lists;
use crate::instance::Sequence;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::ops::ControlFlow::{self, Continue};
use words::{Word, Words};

pub(super) const HOOK: Hook = Hook { check: needs_plain, ..Hook::new(run) };

/// The cuts so far. Positions count through A and then B.
#[derive(Default)]
struct Cuts {
    /// Where the duos start that are cut.
    at: BTreeSet<u32>,
    /// The number of unbalanced words that have caused cuts.
    charged: usize,
    /// The size of Φ, the set of duos whose occurrences are all cut.
    duos: usize,
}

fn run(run: &mut Run) -> Outcome {
    let instance = run.instance;
    let contents = Contents::new(instance);
    run.bound(contents.counting_bound());
    let mut cuts = Cuts::default();
    let finished = cut_unbalanced(run, &contents, &mut cuts).is_continue();
    // The optimum breaks a duo of its own, in A or in B, for each charged word.
    run.bound((instance.a.duos() + instance.b.duos() - cuts.charged) / 2);

    let Cuts { at, charged, duos } = cuts;
    let cuts = by_side(instance.n(), at);
    let blocks = paired(pieces(&instance.a, &cuts[0]), pieces(&instance.b, &cuts[1]));
    run.kept = blocks.iter().flat_map(|block| block.vertices()).collect();
    if let Some(board) = run.step() {
        board.show(HittingSetEvent::Balanced { charged, duos, cuts, finished });
        let vertices = blocks.iter().flat_map(|block| block.vertices());
        board.choose_only(&board.numbers(&vertices.collect::<Vec<_>>()));
        board.show(HittingSetEvent::Pieces { blocks });
    }
    let ratio = 4.0 * instance.k().max(1) as f64;
    run.finish(&[Promise::blocks(ratio).resting_on(Basis::Proved, instance.is_balanced())])
}

fn cut_unbalanced(run: &mut Run, contents: &Contents, cuts: &mut Cuts) -> ControlFlow<()> {
    let n = run.instance.n() as u32;
    let words = Words::new(run.instance, &mut |work| run.spend(work))?;
    let in_b = contents.duos(1).map(|(content, j)| (content, n + j));
    let occurrences = Lists::grouped(contents.len(), contents.duos(0).chain(in_b));
    let content = |at: u32| if at < n { contents.at(0, at) } else { contents.at(1, at - n) };
    for word in &words.unbalanced {
        run.spend(50)?;
        let last = word.start + word.length - 2;
        if cuts.at.range(word.start..=last).next().is_some() {
            continue;
        }
        let ends = [word.start, last];
        let ends = &ends[..if content(word.start) == content(last) { 1 } else { 2 }];
        let new = ends.iter().filter_map(|&at| content(at)).flat_map(|duo| &occurrences[duo]);
        cuts.at.extend(new.clone());
        (cuts.charged, cuts.duos) = (cuts.charged + 1, cuts.duos + ends.len());
        show(run, &words, word, ends, new.clone().copied());
        run.spend(100 * new.count())?;
    }
    Continue(())
}

fn show(run: &mut Run, words: &Words, word: &Word, ends: &[u32], cuts: impl Iterator<Item = u32>) {
    let (instance, n) = (run.instance, run.instance.n());
    let Some(board) = run.step_among(Repeat { kind: "unbalanced", shown: 60 }) else { return };
    let cuts = by_side(n, cuts);
    let cut = cuts[0].iter().flat_map(|&i| board.vertices.row(i - 1));
    board.mark(&cut.collect::<Vec<_>>(), Mark::Struck);
    let letter = |at: u32| match at.checked_sub(n as u32) {
        Some(j) => instance.letter(&instance.b, j).to_owned(),
        None => instance.letter(&instance.a, at).to_owned(),
    };
    board.show_with(|_| HittingSetEvent::Unbalanced {
        word: (word.start..word.start + word.length).map(letter).collect(),
        places: by_side(n, words.occurrences(word)),
        duos: ends.iter().map(|&at| [letter(at), letter(at + 1)]).collect(),
        cuts,
    });
}

/// Splits positions into those in A and those in B, each ascending and counted from 1.
fn by_side(n: usize, positions: impl IntoIterator<Item = u32>) -> [Vec<u32>; 2] {
    let mut in_a: Vec<u32> = positions.into_iter().map(|at| at + 1).collect();
    in_a.sort_unstable();
    let mut in_b = in_a.split_off(in_a.partition_point(|&at| at as usize <= n));
    in_b.iter_mut().for_each(|at| *at -= n as u32);
    [in_a, in_b]
}

/// The start, from 1, and the letters of each piece that holds a duo.
fn pieces<'s>(string: &'s Sequence, cuts: &[u32]) -> Vec<(u32, &'s [u32])> {
    let mut joined = string.joined.clone();
    cuts.iter().for_each(|&at| joined[at as usize - 1] = false);
    let mut end = 0;
    let pieces = joined.split_inclusive(|&joined| !joined).map(|piece| {
        let start = end;
        end += piece.len();
        (start as u32 + 1, &string.letters[start..end])
    });
    pieces.filter(|(_, letters)| letters.len() > 1).collect()
}

/// Pairs equal pieces from left to right. Pieces are left over only if the run was stopped.
fn paired(in_a: Vec<(u32, &[u32])>, in_b: Vec<(u32, &[u32])>) -> Vec<Span> {
    let mut free: FxHashMap<&[u32], Vec<u32>> = FxHashMap::default();
    for (b, letters) in in_b.into_iter().rev() {
        free.entry(letters).or_default().push(b);
    }
    let pair = |(a, letters): (u32, &[u32])| {
        Some(Span { a, b: free.get_mut(letters)?.pop()?, length: letters.len() as u32 })
    };
    in_a.into_iter().filter_map(pair).collect()
}
