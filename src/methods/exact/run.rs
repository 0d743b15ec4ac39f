//! The best answer and bound so far, and the count of work that paces the watcher.

use crate::graph::Vertex;
use crate::progress::{Progress, Watcher};
use crate::{Instance, Solution};
use std::ops::ControlFlow::{self, Break, Continue};

/// `Break` unwinds the whole method: the optimum is proven, or the watcher has had enough.
pub type Flow<T = ()> = ControlFlow<(), T>;

/// The work between two calls of the watcher. A unit takes a nanosecond or two.
const INTERVAL: u64 = 500_000;
/// From this length on, the data outgrow the caches and a unit takes several times as long.
const LONG: usize = 100_000;

/// Bounds get this margin, which is far above the error of the sums that make them.
pub const MARGIN: f64 = 1e-3;

pub fn rounded_down(bound: f64) -> i64 {
    (bound + MARGIN).floor() as i64
}

pub struct Run<'r, 'w> {
    instance: &'r Instance,
    watcher: &'r mut Watcher<'w>,
    kept: Vec<Vertex>,
    upper_bound: usize,
    work: u64,
    interval: u64,
    next_call: u64,
}

impl<'r, 'w> Run<'r, 'w> {
    pub fn new(instance: &'r Instance, upper_bound: usize, watcher: &'r mut Watcher<'w>) -> Self {
        let interval = if instance.n() < LONG { INTERVAL } else { INTERVAL / 4 };
        Self {
            instance,
            watcher,
            kept: Vec::new(),
            upper_bound,
            work: 0,
            interval,
            next_call: interval,
        }
    }

    pub fn duos(&self) -> usize {
        self.kept.len()
    }

    pub fn kept(&self) -> &[Vertex] {
        &self.kept
    }

    /// The length of A.
    pub fn letters(&self) -> usize {
        self.instance.n()
    }

    pub fn work(&self) -> u64 {
        self.work
    }

    /// Counts work, and calls the watcher when that is due.
    #[inline]
    pub fn spend(&mut self, work: usize) -> Flow {
        self.work += work as u64;
        if self.work < self.next_call { Continue(()) } else { self.report() }
    }

    /// Calls the watcher now.
    #[cold]
    pub fn report(&mut self) -> Flow {
        self.next_call = self.work + self.interval;
        (self.watcher)(&Progress {
            duos: self.kept.len(),
            upper_bound: self.upper_bound,
            instance: self.instance,
            kept: &|| self.kept.clone(),
        })
    }

    /// Takes `kept`, which must be free of conflicts, if it is the best answer so far.
    pub fn offer(&mut self, kept: Vec<Vertex>) -> Flow {
        if kept.len() > self.kept.len() {
            self.kept = kept;
        }
        self.unless_proven()
    }

    /// Takes note that no answer keeps more than `duos`.
    pub fn bound(&mut self, duos: usize) -> Flow {
        self.upper_bound = duos.min(self.upper_bound);
        self.unless_proven()
    }

    fn unless_proven(&self) -> Flow {
        if self.kept.len() < self.upper_bound { Continue(()) } else { Break(()) }
    }

    pub fn solution(&self) -> Solution {
        Solution::new(self.instance, &self.kept, self.upper_bound)
    }
}
