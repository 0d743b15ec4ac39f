//! What a method provides: a way to run it, and the ratios that it aims at.

use super::run::Run;
use super::{Basis, Claim, Measure, Outcome, Refusal};
use crate::{Instance, Options, Solution};

pub(crate) struct Hook {
    /// Called only where `check` has passed.
    pub run: fn(&mut Run) -> Outcome,
    pub check: fn(&Instance, &Options) -> Result<(), Refusal>,
    /// Its usual `t`.
    pub t: u32,
}

impl Hook {
    /// A method that takes every instance.
    pub const fn new(run: fn(&mut Run) -> Outcome) -> Self {
        Self { run, check: |_, _| Ok(()), t: 3 }
    }
}

/// A ratio that a method aims at.
#[derive(Clone, Copy)]
pub(crate) struct Promise {
    ratio: f64,
    measure: Measure,
    basis: Option<Basis>,
}

impl Promise {
    /// It is claimed if the run's bound earns it.
    pub fn duos(ratio: f64) -> Self {
        Self { ratio, measure: Measure::Duos, basis: None }
    }

    pub fn blocks(ratio: f64) -> Self {
        Self { ratio, measure: Measure::Blocks, basis: None }
    }

    /// If the argument `applies`, it is also claimed for every run that reaches its end.
    pub fn resting_on(self, basis: Basis, applies: bool) -> Self {
        Self { basis: applies.then_some(basis), ..self }
    }

    pub fn proved(self) -> Self {
        self.resting_on(Basis::Proved, true)
    }

    pub fn is_earned_by(self, solution: &Solution) -> bool {
        // The margin is for ratios such as 8/3, which a float holds inexactly.
        let allowed = self.ratio * solution.duos as f64 + 1e-7;
        solution.optimal || self.measure == Measure::Duos && solution.upper_bound as f64 <= allowed
    }

    pub(super) fn claim(self, solution: &Solution, finished: bool) -> Option<Claim> {
        let basis = match self.basis.filter(|_| finished) {
            Some(Basis::Proved) => Basis::Proved,
            _ if self.is_earned_by(solution) => Basis::Earned,
            weaker => weaker?,
        };
        Some(Claim { ratio: self.ratio, measure: self.measure, basis })
    }
}
