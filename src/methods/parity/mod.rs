//! Parity: duos at odd positions share no letter, and nor do those at even ones. So for each of the
//! four pairs of parities, equal duos can be paired from the left without any conflict.
//!
//! Source: Boria, Kurpisz, Leppänen and Mastrolilli (WABI 2014), reconstructed. Ratio: 4, since each
//! set is the largest of its class and some class has a quarter of the optimum. Cost: O(n), without G.

mod event;

pub(crate) use event::ParityEvent;

use super::Outcome;
use super::common::{Contents, needs_plain};
use super::hook::{Hook, Promise};
use super::run::Run;
use crate::graph::{Lists, Vertex};

pub(super) const HOOK: Hook = Hook { check: needs_plain, ..Hook::new(run) };

/// Whether i and j are odd.
const CLASSES: [(bool, bool); 4] = [(true, true), (true, false), (false, true), (false, false)];

fn run(run: &mut Run) -> Outcome {
    let contents = Contents::new(run.instance);
    run.bound(contents.counting_bound());
    if let Some(board) = run.step() {
        let starts = |side, odd| dominoes(&contents, side, odd).map(|(_, at)| at + 1).collect();
        let [a, b] = [0, 1].map(|side| [starts(side, true), starts(side, false)]);
        board.show(ParityEvent::Dominoes { a, b });
    }
    let (mut scores, mut winner) = (Vec::new(), 0);
    for (odd_a, odd_b) in CLASSES {
        let class = paired(&contents, odd_a, odd_b);
        scores.push(class.len());
        if let Some(board) = run.step() {
            let vertices = board.numbers(&class);
            board.choose_only(&vertices);
            board.show(ParityEvent::ParityClass { odd_a, odd_b, vertices, scores: scores.clone() });
        }
        if class.len() > run.kept.len() {
            (run.kept, winner) = (class, scores.len() - 1);
        }
        if scores.len() < CLASSES.len() && run.spend(10 * run.instance.n()).is_break() {
            break;
        }
    }
    let best = run.kept.clone();
    if let Some(board) = run.step() {
        let (vertices, (odd_a, odd_b)) = (board.numbers(&best), CLASSES[winner]);
        board.choose_only(&vertices);
        board.show(ParityEvent::ParityBest { odd_a, odd_b, vertices, scores, winner });
    }
    run.finish(&[Promise::duos(4.0).proved()])
}

/// The content and position of each duo whose position, counted from 1, has that parity.
fn dominoes(
    contents: &Contents,
    side: usize,
    odd: bool,
) -> impl Iterator<Item = (u32, u32)> + Clone {
    contents.duos(side).filter(move |(_, at)| (at % 2 == 0) == odd)
}

/// Pairs the r-th occurrence of each duo in A with its r-th occurrence in B.
fn paired(contents: &Contents, odd_a: bool, odd_b: bool) -> Vec<Vertex> {
    let in_b = Lists::grouped(contents.len(), dominoes(contents, 1, odd_b));
    let mut seen = vec![0u32; contents.len()];
    let pair = |(content, i): (u32, u32)| {
        let j = *in_b[content].get(seen[content as usize] as usize)?;
        seen[content as usize] += 1;
        Some(Vertex { i, j })
    };
    dominoes(contents, 0, odd_a).filter_map(pair).collect()
}
