//! The exact method for any k, on the ways to cut both strings into the same pieces.

mod lattice;
mod prices;
mod repair;
mod walk;

use super::run::{Flow, Run};
use super::search::Search;
use crate::Instance;
use crate::baselines::greedy;
use lattice::Lattice;
use prices::Pricing;

pub fn solve(instance: &Instance, run: &mut Run) -> Flow {
    let first = greedy::kept(&instance.a, &instance.b, &mut |work| run.spend(work))?;
    run.offer(first)?;
    run.report()?;
    let lattice = Lattice::new(instance, run)?;
    let mut pricing = Pricing::new(instance, &lattice);
    let mut search = Search::new(pricing.root(), run.upper_bound() as i64);
    let mut walk = walk::Walk::new(&lattice);
    let mut sweeps = 16;
    let mut turn = 0;
    loop {
        let end = run.work() + turn;
        while run.work() <= end {
            pricing.set_best(run.duos() as i64);
            search.step(&mut pricing, run)?;
            run.bound(search.bound)?;
        }
        let start = run.work();
        for (p, q) in walk.prices.iter_mut().zip(&search.root().prices) {
            *p = *q as f32;
        }
        for s in 0..sweeps {
            let f = s as f64 / sweeps as f64;
            let mix = |a: f64, b: f64| (a + (b - a) * f) as f32;
            walk.sweep(
                &lattice,
                mix(0.05_f64, 0.3_f64),
                0.005_f64 as f32 * mix(1.0, 1_f64),
                0.05_f64 as f32 * mix(1.0, 1_f64),
                run,
            )?;
            if walk.duos + 3_f64 as i64 > run.duos() as i64 && walk.defects > 0
                || walk.duos > run.duos() as i64
                || s + 1 == sweeps
            {
                repair::offer(instance, &walk.path, run)?;
            }
        }
        sweeps = (sweeps * 3 / 2).min(100000_f64 as u32);
        turn = ((run.work() - start) as f64 * 1_f64) as u64;
    }
}
