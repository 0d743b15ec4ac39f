//! The budget. It counts work, not time, so that a trace is the same on every machine.

use super::IndependentSet;
use crate::graph::Graph;
use std::ops::ControlFlow;

/// The standard allowance, in neighbours looked at: about a second, and more for each vertex.
const ALLOWANCE: f64 = 2e8;
const ALLOWANCE_PER_VERTEX: f64 = 1e3;
const WORK_BETWEEN_REPORTS: u64 = 100_000;

type Report<'r> = dyn FnMut(&IndependentSet, usize) -> ControlFlow<()> + 'r;

pub(crate) struct Meter<'r> {
    /// An upper bound on any independent set, passed on in reports.
    pub bound: usize,
    spent: u64,
    limit: u64,
    next_report: u64,
    report: &'r mut Report<'r>,
}

impl<'r> Meter<'r> {
    pub fn new(graph: &Graph, budget: f64, report: &'r mut Report<'r>) -> Self {
        let limit = (budget * (ALLOWANCE + ALLOWANCE_PER_VERTEX * graph.len() as f64)) as u64;
        Self { bound: graph.len(), spent: 0, limit, next_report: 0, report }
    }

    pub fn running(&self) -> bool {
        self.spent < self.limit
    }

    /// Returns whether work may go on.
    pub fn spend(&mut self, work: usize, set: &IndependentSet) -> bool {
        self.spent += work as u64;
        if self.spent >= self.next_report && self.running() {
            self.next_report = self.spent + WORK_BETWEEN_REPORTS;
            if (self.report)(set, self.bound).is_break() {
                self.limit = 0;
            }
        }
        self.running()
    }
}
