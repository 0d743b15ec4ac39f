//! Runs both views on a part where either might be the better.
//!
//! Odd cycles win where nearly every duo has a partner or two, and word prices where the partners
//! are uneven or many. The prices are quick to settle, so they go first.

use super::choices::Choices;
use super::pieces::Pieces;
use super::run::{Flow, Run};
use super::turns::Solver;
use crate::graph::{DuoIndex, Vertex};
use std::ops::ControlFlow::Continue;

/// The view with the lower bound gets this many times the work of the other.
const LEAD: i64 = 10;

pub struct Race {
    pieces: Pieces,
    choices: Option<Choices>,
    /// The work that the choices may do before the pieces go on.
    credit: i64,
}

impl Race {
    pub fn new(pieces: Pieces) -> Self {
        Self { pieces, choices: None, credit: 0 }
    }
}

impl Solver for Race {
    fn step(&mut self, run: &mut Run) -> Flow {
        let start = run.work();
        let Some(choices) = &mut self.choices else {
            self.pieces.step(run)?;
            // The search soon closes a gap of one duo.
            if self.pieces.is_branching() && self.pieces.bound() > self.pieces.duos() + 1 {
                let instance = self.pieces.instance();
                let mut choices = Choices::new(instance, DuoIndex::new(instance), run)?;
                self.pieces.take(choices.kept());
                self.choices = Some(choices);
            }
            return Continue(());
        };
        let choices_lead = choices.bound() < self.pieces.bound();
        if self.credit >= 0 {
            choices.step(run)?;
            self.credit -= (run.work() - start + 1) as i64 * if choices_lead { 1 } else { LEAD };
            if choices.duos() > self.pieces.duos() {
                self.pieces.take(choices.kept());
            }
        } else {
            self.pieces.step(run)?;
            self.credit += (run.work() - start + 1) as i64 * if choices_lead { LEAD } else { 1 };
        }
        Continue(())
    }

    fn duos(&self) -> usize {
        self.pieces.duos()
    }

    fn bound(&self) -> usize {
        self.choices.iter().map(Choices::bound).fold(self.pieces.bound(), usize::min)
    }

    fn kept(&mut self) -> Vec<Vertex> {
        self.pieces.kept()
    }
}
