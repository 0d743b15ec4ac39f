//! Streaks: greedy while a streak has q vertices, and then a finer method on the live vertices,
//! whose letters are all still free.
//!
//! Source: Dudek, Gawrychowski and Ostropolski-Nalewaja (CPM 2017), reconstructed. A streak of s ≥ q
//! costs the optimum at most 2s + 2, which is (2 + 2/q)s at worst.
//!
//! | q | Phase 2 | Its ratio | In all |
//! |---|---|---|---|
//! | 1 | none: this is greedy | | 3 |
//! | 2 | half of a matching of groups | 2 | 3 |
//! | 3 | improvements of size t ≥ 2 | 2.5 | 8/3 |
//! | more | the same | unconfirmed | the run's own bound; the paper reaches 2 + ε |
//!
//! Cost: O(n log n), then the matching, or the search under its budget. G is never built whole.

mod event;

pub(crate) use event::StreaksEvent;

use super::board::Mark;
use super::common::{Contents, groups, improving, needs_plain};
use super::hook::{Hook, Promise};
use super::run::Run;
use super::{Basis, Outcome, Refusal, Shortfall, greedy};
use crate::bound::Partition;
use crate::event::Event;
use crate::graph::{DuoIndex, Vertex};
use crate::{Instance, Options};

pub(super) const HOOK: Hook = Hook { run, check, t: 2 };

/// For q = 2 the duos are grouped in pairs from the left, which is only defined on plain strings.
fn check(instance: &Instance, options: &Options) -> Result<(), Refusal> {
    if options.q == 2 { needs_plain(instance, options) } else { Ok(()) }
}

fn run(run: &mut Run) -> Outcome {
    let Options { q, t, .. } = run.options;
    run.bound(DuoIndex::new(run.instance).counting_bound());
    let cost = greedy::take_streaks(run, q);
    let plain = run.instance.is_plain();
    if !run.is_stopped() {
        let rest = rest_of(run.instance, &run.kept);
        let live = match q {
            1 => 0,
            2 => match_groups(run, &rest),
            _ => improve(run, &rest),
        };
        if plain {
            run.bound(cost + live);
        }
    }
    run.finish(&match q {
        1 | 2 => vec![Promise::duos(3.0).resting_on(Basis::Proved, plain)],
        3 => vec![Promise::duos(8.0 / 3.0).resting_on(Basis::Proved, plain && t >= 2)],
        _ => Vec::new(),
    })
}

/// The strings with the letters of `kept` blanked out, so that its vertices are the live ones.
fn rest_of(instance: &Instance, kept: &[Vertex]) -> Instance {
    let (mut a, mut b) = (instance.a.clone(), instance.b.clone());
    let blank = instance.alphabet.len() as u32;
    for (i, j) in kept.iter().flat_map(|v| v.edges(instance)) {
        (a.letters[i as usize], b.letters[j as usize]) = (blank, blank + 1);
    }
    Instance::from_parts(vec![Box::default(); blank as usize + 2], a, b)
}

fn show_live(run: &mut Run, at_most: usize) {
    if let Some(board) = run.step() {
        board.show(StreaksEvent::Live { vertices: board.marked(Mark::Open), at_most });
    }
}

/// Phase 2 for q = 2. Like [`improve`], it returns a bound on the independent live vertices.
fn match_groups(run: &mut Run, rest: &Instance) -> usize {
    let contents = Contents::new(rest);
    show_live(run, contents.counting_bound());
    let [a, b] = [0, 1].map(|side| {
        let is_live = |at| contents.at(side, at).is_some_and(|content| contents.is_shared(content));
        groups::bracket(contents.letters(side), false, is_live)
    });
    let matched = groups::matched(run, &contents, &a, &b);
    // No two live vertices form a streak, so an independent set of them is such a matching.
    let at_most = if run.is_whole() { matched.len() } else { contents.counting_bound() };
    let half = groups::halve(run, matched);
    run.kept.extend(half);
    at_most
}

fn improve(run: &mut Run, rest: &Instance) -> usize {
    let index = DuoIndex::new(rest);
    if run.instance.k() > 2 && !index.buildable() {
        run.fall_short(Shortfall::TooLarge);
        let more = greedy::kept(&rest.a, &rest.b, &mut |work| run.spend(work));
        run.kept.extend(more.continue_value().unwrap_or_default());
        return index.counting_bound();
    }
    let live = index.vertices();
    let g = improving::graph_of(rest, &live);
    let at_most = index.counting_bound().min(Partition::matched_edges(&g.graph).total());
    show_live(run, at_most);

    let (Options { q, t, .. }, before) = (run.options, run.kept.len());
    // The search names a vertex by its index among the live ones, and a step by G's number.
    let show = |run: &mut Run, mut event| {
        if let (Event::Improve { add, remove }, Some(board)) = (&mut event, run.board()) {
            add.iter_mut().chain(remove).for_each(|v| *v = board.number(live[*v as usize]));
        }
        improving::show(run, event);
    };
    improving::search(run, &live, &g, &show, |search, run| search.settle(t, run));
    // A vertex conflicts with at most 4 of a live optimum, and is the only conflict of at most one.
    let proved = q == 3 && t >= 2 && run.is_whole();
    if proved { at_most.min(5 * (run.kept.len() - before) / 2) } else { at_most }
}
