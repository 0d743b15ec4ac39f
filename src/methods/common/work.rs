//! Counting work in tight loops.

use std::ops::ControlFlow::{self, Continue};

/// Told of each few operations done; `Break` abandons the work.
pub(crate) type Spend<'s> = dyn FnMut(usize) -> ControlFlow<()> + 's;

const BATCH: usize = 20_000;

/// Tells a [`Spend`] of work in batches, where a call would cost more than what it counts.
pub(crate) struct Tally<'t, 's> {
    spend: &'t mut Spend<'s>,
    pending: usize,
}

impl<'t, 's> Tally<'t, 's> {
    pub fn new(spend: &'t mut Spend<'s>) -> Self {
        Self { spend, pending: 0 }
    }

    #[inline]
    pub fn add(&mut self, work: usize) -> ControlFlow<()> {
        self.pending += work;
        if self.pending < BATCH { Continue(()) } else { self.flush() }
    }

    #[inline]
    pub fn flush(&mut self) -> ControlFlow<()> {
        (self.spend)(std::mem::take(&mut self.pending))
    }
}
