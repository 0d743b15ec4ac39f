//! Local improvement on G itself, without the paper's reductions.

pub(crate) mod event;

use crate::event::Recorder;
use crate::graph::{DuoIndex, Subgraph, Vertices, conflict_graph};
use crate::progress::{Progress, Watcher};
use crate::search::{IndependentSet, LocalSearch, Meter};
use crate::{Instance, Method, Options, Solution};

/// With [`Method::DropDegreeSix`], G first loses its vertices of degree 6, as Boria, Kurpisz,
/// Leppänen and Mastrolilli (2014) proposed. That can lose every optimum.
pub(crate) fn solve(
    instance: &Instance,
    index: &DuoIndex,
    options: &Options,
    watcher: &mut Watcher,
) -> Solution {
    let vertices = Vertices::new(index, instance.n());
    let graph = conflict_graph(instance, &vertices.list);
    let dropped = |v: u32| options.method == Method::DropDegreeSix && graph.degree(v) == 6;
    let kept: Vec<u32> = graph.vertices().filter(|&v| !dropped(v)).collect();
    let subgraph = Subgraph { names: graph.vertices().collect(), graph }.restricted(&kept);

    let upper_bound = index.counting_bound();
    let duos_of = |set: &IndependentSet| vertices.select(subgraph.named(set.members()));
    let mut report = |set: &IndependentSet, _| {
        watcher(&Progress { duos: set.len(), upper_bound, instance, kept: &|| duos_of(set) })
    };
    let mut meter = Meter::new(&subgraph.graph, options.budget, &mut report);
    let mut search = LocalSearch::new(&subgraph);
    search.run(options.t.clamp(1, Options::MAX_T), &mut meter, &mut Recorder::default());
    Solution::new(instance, &duos_of(&search.set), upper_bound)
}
