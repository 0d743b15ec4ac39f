//! An algorithm portfolio: runs both solvers on a component where either might be the better.
//!
//! The Max-Cut solver wins where nearly every duo has one or two partners, and the Lagrangian
//! solver where the partners are many or unevenly spread. The Lagrangian root converges quickly, so
//! it runs first and alone. If it leaves a gap of two duos or more between bound and answer, the
//! solvers then alternate, and the one with the better bound gets most of the work. The
//! Lagrangian solver holds the best answer of both, and the portfolio's bound is the lower of their
//! two.

use super::lagrangian::LagrangianSolver;
use super::maxcut::MaxCutSolver;
use super::scheduler::Solver;
use super::tuning;
use crate::graph::{DuoIndex, Vertex};
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

pub struct Portfolio {
    lagrangian: LagrangianSolver,
    maxcut: Option<MaxCutSolver>,
    /// The work that the Max-Cut solver may do before it is the Lagrangian solver's turn.
    credit: i64,
}

impl Portfolio {
    pub fn new(lagrangian: LagrangianSolver) -> Self {
        Self { lagrangian, maxcut: None, credit: 0 }
    }
}

impl Solver for Portfolio {
    fn step(&mut self, run: &mut Run) -> Flow {
        let start = run.work();
        let Some(maxcut) = &mut self.maxcut else {
            self.lagrangian.step(run)?;
            // Branch and bound soon closes a gap of one duo.
            if self.lagrangian.is_branching()
                && self.lagrangian.bound() > self.lagrangian.duos() + 1
            {
                let instance = self.lagrangian.instance();
                let mut maxcut = MaxCutSolver::new(instance, DuoIndex::new(instance), run)?;
                self.lagrangian.offer_answer(maxcut.kept());
                self.maxcut = Some(maxcut);
            }
            return Continue(());
        };
        let maxcut_leads = maxcut.bound() < self.lagrangian.bound();
        if self.credit >= 0 {
            maxcut.step(run)?;
            self.credit -= (run.work() - start + 1) as i64
                * if maxcut_leads { 1 } else { tuning::PORTFOLIO_WORK_RATIO };
            if maxcut.duos() > self.lagrangian.duos() {
                self.lagrangian.offer_answer(maxcut.kept());
            }
        } else {
            self.lagrangian.step(run)?;
            self.credit += (run.work() - start + 1) as i64
                * if maxcut_leads { tuning::PORTFOLIO_WORK_RATIO } else { 1 };
        }
        Continue(())
    }

    fn duos(&self) -> usize {
        self.lagrangian.duos()
    }

    fn bound(&self) -> usize {
        self.maxcut.iter().map(MaxCutSolver::bound).fold(self.lagrangian.bound(), usize::min)
    }

    fn kept(&mut self) -> Vec<Vertex> {
        self.lagrangian.kept()
    }
}
