//! Approx, from Xu, Chen, Lin, Liu, Luo and Zhang (ISAAC 2017). Line numbers are the paper's.

mod certify;
mod contract;
mod expand;
mod leaves;

use crate::event::{Event, Recorder};
use crate::graph::{Vertices, find_series};
use crate::progress::{Progress, Watcher};
use crate::search::{IndependentSet, Meter};
use crate::{Instance, Options, Solution};

pub(crate) fn solve(
    instance: &Instance,
    // Line 1. G's edges follow from its vertices, and are built only once the squares are gone.
    vertices: &Vertices,
    options: &Options,
    recorder: &mut Recorder,
    watcher: &mut Watcher,
) -> Solution {
    // Lines 2 to 7. The lemmas on squares need k ≤ 2.
    let series = if instance.k() <= 2 { find_series(instance, vertices) } else { Vec::new() };
    let g1 = contract::contract(instance, vertices, &series, recorder);

    // Lines 8 to 10.
    let (l1, g2) = leaves::strip(g1, recorder);
    let secured = contract::duos_in(&series) + l1.len();

    // Lines 12 and 13, for whichever set line 11 holds when it ends or is asked for its best.
    let finish = |i2: &IndependentSet, recorder: &mut Recorder| {
        recorder.record(|| Event::Union { stripped: l1.len(), improved: i2.len() });
        let i1 = l1.iter().copied().chain(i2.members().map(|v| g2.names[v as usize]));
        expand::expand(instance, vertices, &series, i1, recorder)
    };

    // Line 11.
    let mut report = |i2: &IndependentSet, bound: usize| {
        let kept = &|| finish(i2, &mut Recorder::default());
        watcher(&Progress {
            duos: secured + i2.len(),
            upper_bound: secured + bound,
            instance,
            kept,
        })
    };
    let meter = Meter::new(&g2.graph, options.budget, &mut report);
    let task = certify::Task { instance, vertices, g2: &g2, secured, options };
    let (i2, bound) = task.certified_set(meter, recorder);

    Solution::new(instance, &finish(&i2, recorder), secured + bound)
}
