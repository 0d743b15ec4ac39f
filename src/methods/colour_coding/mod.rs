//! Colour coding: d duos use at most 2d letters of B. If a random colouring with 2d colours gives
//! those different colours, a table over the sets of colours finds them.
//!
//! Source: Beretta, Castelli and Dondi (2016), reconstructed. Ratio: exact, with probability above
//! 99% if the search for one more duo ran to its end; a failed search proves nothing. Cost: about
//! e^(2d) colourings of up to 4^d sets each, under the budget. The seed is fixed, so runs repeat.

mod event;
mod table;

pub(crate) use event::ColourCodingEvent;

use super::board::{Board, Mark};
use super::common::{Span, needs_plain};
use super::hook::{Hook, Promise};
use super::run::Run;
use super::{Basis, Outcome, Refusal, Shortfall, greedy};
use crate::graph::{DuoIndex, GraphSize, Vertex};
use crate::{Instance, Options};
use oorandom::Rand32;
use std::ops::ControlFlow::{self, Continue};
use table::Table;

pub(super) const HOOK: Hook = Hook { check, ..Hook::new(run) };

/// The largest d. Its table has a million sets.
const MAX_DUOS: u32 = 10;
const MAX_VERTICES: u64 = 100_000;
const MAX_LETTERS_FOR_GREEDY: usize = 50_000;
/// The standard allowance of work: about a second's.
const ALLOWANCE: f64 = 4e8;

fn check(instance: &Instance, options: &Options) -> Result<(), Refusal> {
    needs_plain(instance, options)?;
    let (index, limit) = (DuoIndex::new(instance), MAX_DUOS as usize);
    // Parity keeps a quarter of this bound. Greedy tells more, but no watcher could stop it here.
    let mut at_least = index.counting_bound().div_ceil(4);
    if at_least <= limit && instance.a.len() + instance.b.len() <= MAX_LETTERS_FOR_GREEDY {
        at_least = (greedy::HOOK.run)(&mut Run::new(instance, options)).solution.duos;
    }
    let GraphSize { vertices, edges_at_most, .. } = index.size();
    if at_least > limit {
        Err(Refusal::AnswerTooLarge { at_least, limit })
    } else if vertices > MAX_VERTICES {
        Err(Refusal::GraphTooLarge { vertices, edges_at_most })
    } else {
        Ok(())
    }
}

struct Search {
    table: Table,
    rng: Rand32,
    best: Vec<Span>,
}

fn run(run: &mut Run) -> Outcome {
    let index = DuoIndex::new(run.instance);
    run.bound(index.counting_bound());
    run.allow((ALLOWANCE * run.options.budget) as u64);
    let mut search = Search {
        table: Table::new(run.instance.b.len(), index.vertices()),
        rng: Rand32::new(2016),
        best: Vec::new(),
    };
    while run.kept.len() < run.upper_bound() {
        let d = run.kept.len() as u32 + 1;
        if d > MAX_DUOS {
            run.fall_short(Shortfall::Budget);
        }
        if d > MAX_DUOS || !search.finds(run, d) {
            break;
        }
    }
    let (duos, optimal) = (run.kept.len() as u32, run.kept.len() == run.upper_bound());
    if let Some(board) = run.step() {
        board.clear(Mark::Struck);
        board.choose_only(&board.numbers(&vertices_of(&search.best)));
        board.show(ColourCodingEvent::ColoursDone { blocks: search.best, duos, optimal });
    }
    run.finish(&[Promise::duos(1.0).resting_on(Basis::Likely, true)])
}

impl Search {
    /// Tries colourings until one shows `d` duos, or enough have failed.
    fn finds(&mut self, run: &mut Run, d: u32) -> bool {
        let colours = 2 * d;
        let chance: f64 = (1..=colours).map(|free| f64::from(free) / f64::from(colours)).product();
        // All of them miss with probability below e⁻⁷, and so some d does with less than 1%.
        let needed = (7.0 / chance).ceil();
        if let Some(board) = run.step() {
            board.show(ColourCodingEvent::Target { d, colours, chance, needed });
        }
        let (mut tried, mut risk) = (0, 1.0);
        while f64::from(tried) < needed {
            let Continue(duos) = self.try_one(run, colours) else { break };
            (tried, risk) = (tried + 1, risk * (1.0 - chance));
            if let Some(board) = run.step().filter(|_| duos >= d || tried == 1) {
                self.show(board, d, tried, duos);
            }
            if duos >= d {
                self.best = self.table.best();
                run.kept = vertices_of(&self.best);
                return true;
            }
        }
        let finished = run.is_whole();
        if let Some(board) = run.step() {
            board.show(ColourCodingEvent::GivenUp { d, tried, risk, finished });
        }
        false
    }

    fn try_one(&mut self, run: &mut Run, colours: u32) -> ControlFlow<(), u32> {
        self.table.colours.fill_with(|| self.rng.rand_range(0..colours));
        self.table.fill(colours, &mut |work| {
            run.spend(work)?;
            run.within_budget()
        })
    }

    fn show(&self, board: &mut Board, d: u32, attempt: u32, duos: u32) {
        let (colours, best) = (self.table.colours.clone(), self.table.best());
        let is_dull = |&v: &u32| {
            let j = board.vertices.list[v as usize].j as usize;
            colours[j] == colours[j + 1]
        };
        let dull: Vec<u32> = board.graph.vertices().filter(is_dull).collect();
        board.clear(Mark::Struck);
        board.choose_only(&board.numbers(&vertices_of(&best)));
        board.mark(&dull, Mark::Struck);
        let (colourful, found) = (self.table.colourful(), duos >= d);
        board.show(ColourCodingEvent::Colouring {
            d,
            attempt,
            colours,
            colourful,
            best,
            duos,
            found,
        });
    }
}

fn vertices_of(blocks: &[Span]) -> Vec<Vertex> {
    blocks.iter().flat_map(|block| block.vertices()).collect()
}
