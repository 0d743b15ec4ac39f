//! The exact method for any k, on the ways to cut both strings into the same pieces. It never builds G.

mod branch;
mod lattice;
mod market;
mod prices;
mod repair;
#[cfg(test)]
mod tests;
mod walk;

use super::run::{Flow, Run};
use super::search::Search;
use crate::Instance;
use crate::methods::greedy;
use branch::{Cutting, Node};
use lattice::Lattice;
use oorandom::Rand32;

/// A gap between answer and bound that the search can usually close.
const NARROW: usize = 3;

pub fn solve(instance: &Instance, run: &mut Run) -> Flow {
    let first = greedy::kept(&instance.a, &instance.b, &mut |work| run.spend(work))?;
    run.offer(first)?;
    run.report()?;
    let lattice = Lattice::new(instance, lattice::affordable(instance), run)?;
    let mut cutting = Cutting::new(instance, &lattice);
    let mut search = Search::new(Node::root(&lattice), run.upper_bound() as i64);
    let mut rng = Rand32::new(0);
    let (mut sweeps, mut turn) = (16, 0);
    loop {
        let end = run.work() + turn;
        while run.work() <= end {
            search.step(&mut cutting, run)?;
            run.bound(search.bound)?;
        }
        let start = run.work();
        walk::walk(instance, &lattice, &search.root().prices.of_words, sweeps, &mut rng, run)?;
        sweeps += sweeps.min(1 << 14) / 2;
        let is_hopeful = !search.is_branching() || run.upper_bound() - run.duos() <= NARROW;
        turn = (run.work() - start) * if is_hopeful { 8 } else { 1 } / 4;
    }
}
