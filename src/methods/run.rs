//! The context of a run: its task, its best answer and bound so far, its work, and its audience.
//!
//! Work is counted in units of a nanosecond or two. It is counted rather than timed, so that a
//! budget ends at the same point on every machine.

use super::board::{Board, Repeat};
use super::hook::Promise;
use super::{Outcome, Shortfall};
use crate::graph::Vertex;
use crate::progress::{Progress, Watcher};
use crate::{Instance, Options, Solution};
use std::ops::ControlFlow::{self, Break, Continue};

/// `Break` unwinds the method: the watcher has had enough, or the optimum is proven.
pub(crate) type Flow<T = ()> = ControlFlow<(), T>;

/// The work between two calls of the watcher.
const INTERVAL: u64 = 500_000;
/// From this length on, the data outgrow the caches and a unit takes several times as long.
const LONG: usize = 100_000;

pub(crate) struct Run<'r> {
    pub instance: &'r Instance,
    pub options: Options,
    /// The best answer so far. It is free of conflicts at all times.
    pub kept: Vec<Vertex>,
    upper_bound: usize,
    shortfall: Option<Shortfall>,
    stopped: bool,
    work: u64,
    /// The work at which the watcher is called next.
    next_report: u64,
    /// The work at which the current budget ends.
    limit: u64,
    watcher: Option<&'r mut Watcher<'r>>,
    board: Option<&'r mut Board>,
}

impl<'r> Run<'r> {
    /// A run that nobody watches or records.
    pub fn new(instance: &'r Instance, options: &Options) -> Self {
        let (t, q) = (options.t.clamp(1, Options::MAX_T), options.q.clamp(1, Options::MAX_Q));
        Self {
            instance,
            options: Options { t, q, ..*options },
            kept: Vec::new(),
            upper_bound: instance.a.duos(),
            shortfall: None,
            stopped: false,
            work: 0,
            next_report: interval(instance),
            limit: u64::MAX,
            watcher: None,
            board: None,
        }
    }

    pub fn watched_by(self, watcher: &'r mut Watcher<'r>) -> Self {
        Self { watcher: Some(watcher), ..self }
    }

    pub fn recorded_on(self, board: Option<&'r mut Board>) -> Self {
        Self { board, ..self }
    }

    /// Runs the method that the options name, whose check must have passed.
    pub fn start(mut self) -> Outcome {
        (self.options.method.hook().run)(&mut self)
    }

    // The answer and the bound.

    /// Takes `kept`, which must be free of conflicts, if it is the best answer so far.
    pub fn offer(&mut self, kept: Vec<Vertex>) -> Flow {
        if kept.len() > self.kept.len() {
            self.kept = kept;
        }
        self.unless_proven()
    }

    pub fn upper_bound(&self) -> usize {
        self.upper_bound
    }

    /// Takes note that no answer keeps more than `duos`.
    pub fn bound(&mut self, duos: usize) {
        self.upper_bound = self.upper_bound.min(duos);
    }

    /// Breaks once the answer meets the bound.
    pub fn unless_proven(&self) -> Flow {
        if self.kept.len() < self.upper_bound { Continue(()) } else { Break(()) }
    }

    /// `kept` as a whole matching.
    pub fn solution(&self) -> Solution {
        Solution::new(self.instance, &self.kept, self.upper_bound)
    }

    // Work, the budget and the watcher.

    pub fn work(&self) -> u64 {
        self.work
    }

    /// Counts work, and calls the watcher when that is due.
    #[inline]
    pub fn spend(&mut self, work: usize) -> Flow {
        if self.count(work) { self.report() } else { Continue(()) }
    }

    /// Counts work, and returns whether a report is due.
    #[inline]
    pub fn count(&mut self, work: usize) -> bool {
        self.work += work as u64;
        self.work >= self.next_report
    }

    /// Starts a budget of so much further work. The watcher hears of the first work that is done.
    pub fn allow(&mut self, work: u64) {
        self.limit = if self.stopped { 0 } else { self.work.saturating_add(work) };
        self.next_report = 0;
    }

    /// Whether some of the budget is left, and the watcher has not stopped the run.
    #[inline]
    pub fn has_budget(&self) -> bool {
        self.work < self.limit
    }

    /// Breaks once the budget is spent, and takes note that the run falls short.
    pub fn within_budget(&mut self) -> Flow {
        if self.has_budget() {
            return Continue(());
        }
        self.fall_short(Shortfall::Budget);
        Break(())
    }

    /// Tells the watcher of `kept` now.
    #[cold]
    pub fn report(&mut self) -> Flow {
        self.report_with(0, &Vec::new)
    }

    /// Tells the watcher of `kept`, and of `count` further vertices that `more` lists.
    pub fn report_with(&mut self, count: usize, more: &dyn Fn() -> Vec<Vertex>) -> Flow {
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
    pub fn pass_on(&mut self, progress: &Progress) -> Flow {
        if self.stopped || self.watcher.as_mut().is_some_and(|it| it(progress).is_break()) {
            (self.stopped, self.next_report, self.limit) = (true, 0, 0);
            self.fall_short(Shortfall::Stopped);
            return Break(());
        }
        self.next_report = self.work + interval(self.instance);
        Continue(())
    }

    pub fn is_stopped(&self) -> bool {
        self.stopped
    }

    // Steps.

    /// The board, if the run is recorded.
    pub fn board(&self) -> Option<&Board> {
        self.board.as_deref()
    }

    /// Begins a step, if the run is recorded. [`Board::show`] ends it.
    pub fn step(&mut self) -> Option<&mut Board> {
        Some(self.board.as_mut()?.begin(None))
    }

    /// Begins one of many like steps, of which only the first are shown singly.
    pub fn step_among(&mut self, repeat: Repeat) -> Option<&mut Board> {
        Some(self.board.as_mut()?.begin(Some(repeat)))
    }

    // The outcome.

    /// Whether the method has so far done all that it describes.
    pub fn is_whole(&self) -> bool {
        self.shortfall.is_none()
    }

    /// Keeps the first reason.
    pub fn fall_short(&mut self, reason: Shortfall) {
        self.shortfall.get_or_insert(reason);
    }

    /// Ends the run with `kept`, claiming those `promises` that hold.
    pub fn finish(&mut self, promises: &[Promise]) -> Outcome {
        if let Some(board) = &mut self.board {
            board.end_with(&self.kept);
        }
        self.judge(self.solution(), promises)
    }

    /// Like [`Self::finish`], for an answer that is complete already.
    pub fn judge(&self, solution: Solution, promises: &[Promise]) -> Outcome {
        let claims = promises.iter().filter_map(|it| it.claim(&solution, self.is_whole()));
        // A proven optimum leaves nothing undone.
        let shortfall = self.shortfall.filter(|&it| it == Shortfall::TooLarge || !solution.optimal);
        Outcome { claims: claims.collect(), shortfall, solution }
    }
}

fn interval(instance: &Instance) -> u64 {
    if instance.n() < LONG { INTERVAL } else { INTERVAL / 4 }
}
