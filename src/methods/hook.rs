//! What a method provides, and what it is given.

use super::steps::{Board, Repeat};
use super::{Basis, Claim, Measure, Outcome, Refusal, Shortfall};
use crate::graph::Vertex;
use crate::progress::{Progress, Watcher};
use crate::{Instance, Options, Solution};
use std::ops::ControlFlow::{self, Break, Continue};

/// The work between two calls of the watcher. A unit takes a nanosecond or two.
pub(super) const INTERVAL: usize = 500_000;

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

    fn claim(self, solution: &Solution, finished: bool) -> Option<Claim> {
        let basis = match self.basis.filter(|_| finished) {
            Some(Basis::Proved) => Basis::Proved,
            _ if self.is_earned_by(solution) => Basis::Earned,
            weaker => weaker?,
        };
        Some(Claim { ratio: self.ratio, measure: self.measure, basis })
    }
}

/// One run of a method: its task, its best answer and bound so far, and its audience.
pub(crate) struct Run<'r> {
    pub instance: &'r Instance,
    pub options: Options,
    /// Free of conflicts at all times.
    pub kept: Vec<Vertex>,
    upper_bound: usize,
    shortfall: Option<Shortfall>,
    stopped: bool,
    work: usize,
    watcher: &'r mut Watcher<'r>,
    board: Option<&'r mut Board>,
}

impl<'r> Run<'r> {
    pub fn new(
        instance: &'r Instance,
        options: &Options,
        watcher: &'r mut Watcher<'r>,
        board: Option<&'r mut Board>,
    ) -> Self {
        let (t, q) = (options.t.clamp(1, Options::MAX_T), options.q.clamp(1, Options::MAX_Q));
        Self {
            instance,
            options: Options { t, q, ..*options },
            kept: Vec::new(),
            upper_bound: instance.a.duos(),
            shortfall: None,
            stopped: false,
            work: 0,
            watcher,
            board,
        }
    }

    pub fn upper_bound(&self) -> usize {
        self.upper_bound
    }

    /// Takes note that no answer keeps more than `duos`.
    pub fn bound(&mut self, duos: usize) {
        self.upper_bound = self.upper_bound.min(duos);
    }

    /// Whether the method has so far done all that it describes.
    pub fn is_whole(&self) -> bool {
        self.shortfall.is_none()
    }

    pub fn is_stopped(&self) -> bool {
        self.stopped
    }

    /// Keeps the first reason.
    pub fn fall_short(&mut self, reason: Shortfall) {
        self.shortfall.get_or_insert(reason);
    }

    /// Counts work, and calls the watcher when that is due.
    #[inline]
    pub fn spend(&mut self, work: usize) -> ControlFlow<()> {
        self.work += work;
        if self.work < INTERVAL && !self.stopped {
            return Continue(());
        }
        self.work = 0;
        self.report(0, &Vec::new)
    }

    /// Tells the watcher of `kept`, and of `count` further vertices that `more` lists.
    pub fn report(&mut self, count: usize, more: &dyn Fn() -> Vec<Vertex>) -> ControlFlow<()> {
        let kept = std::mem::take(&mut self.kept);
        let flow = self.pass_on(&Progress {
            duos: kept.len() + count,
            upper_bound: self.upper_bound,
            instance: self.instance,
            kept: &|| [&kept[..], &more()].concat(),
        });
        self.kept = kept;
        flow
    }

    /// Calls the watcher, unless it has had enough already.
    pub fn pass_on(&mut self, progress: &Progress) -> ControlFlow<()> {
        if self.stopped || (self.watcher)(progress).is_break() {
            self.stopped = true;
            self.fall_short(Shortfall::Stopped);
            return Break(());
        }
        Continue(())
    }

    pub fn is_traced(&self) -> bool {
        self.board.is_some()
    }

    /// Begins a step, if the run is traced. [`Board::show`] ends it.
    pub fn step(&mut self) -> Option<&mut Board> {
        Some(self.board.as_mut()?.begin(None))
    }

    /// Begins one of many like steps, of which only the first are shown singly.
    pub fn step_among(&mut self, repeat: Repeat) -> Option<&mut Board> {
        Some(self.board.as_mut()?.begin(Some(repeat)))
    }

    /// Ends the run with `kept`, claiming those `promises` that hold.
    pub fn finish(&mut self, promises: &[Promise]) -> Outcome {
        if let Some(board) = &mut self.board {
            board.end_with(&self.kept);
        }
        self.judge(Solution::new(self.instance, &self.kept, self.upper_bound), promises)
    }

    /// Like [`Self::finish`], for an answer that is complete already.
    pub fn judge(&self, solution: Solution, promises: &[Promise]) -> Outcome {
        let claims = promises.iter().filter_map(|it| it.claim(&solution, self.is_whole()));
        // A proven optimum leaves nothing undone.
        let shortfall = self.shortfall.filter(|&it| it == Shortfall::TooLarge || !solution.optimal);
        Outcome { claims: claims.collect(), shortfall, solution }
    }
}
