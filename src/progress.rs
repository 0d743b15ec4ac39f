//! How a caller follows a long run, and stops it. The core has no clock: time limits live here.

use crate::graph::Vertex;
use crate::{Instance, Solution};
use std::ops::ControlFlow;

/// Called every millisecond or so of work; `Break` ends the run with the best answer so far.
pub(crate) type Watcher<'w> = dyn FnMut(&Progress) -> ControlFlow<()> + 'w;

/// Where a running method stands.
pub struct Progress<'r> {
    /// The best answer so far keeps at least this many duos.
    pub duos: usize,
    /// The best bound so far.
    pub upper_bound: usize,
    pub(crate) instance: &'r Instance,
    pub(crate) kept: &'r dyn Fn() -> Vec<Vertex>,
}

impl Progress<'_> {
    /// The best answer so far. This takes time linear in n, so ask only when it is needed.
    pub fn solution(&self) -> Solution {
        Solution::new(self.instance, &(self.kept)(), self.upper_bound)
    }
}
