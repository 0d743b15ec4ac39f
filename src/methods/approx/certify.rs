//! Line 11, with a proof. A small t does not inherit the ratio of Berman and Fujito's theorem, so
//! each run earns it: tighten the bound and search deeper, by turns, until the two are close enough.

use crate::bound::{PART_SIZES, Partition};
use crate::event::Event;
use crate::graph::{Subgraph, Vertices};
use crate::methods::common::improving::Searching;
use crate::search::{IndependentSet, LocalSearch, Observer};
use crate::{Instance, Options};

pub(super) struct Task<'t> {
    pub instance: &'t Instance,
    pub vertices: &'t Vertices,
    pub g2: &'t Subgraph,
    /// The duos from squares and leaves. They count in full towards both answer and bound.
    pub secured: usize,
    pub options: Options,
}

impl<'t> Task<'t> {
    /// An independent set of G2, and an upper bound on the size of any.
    pub fn certified_set(&self, searching: &mut Searching) -> (IndependentSet<'t>, usize) {
        let graph = &self.g2.graph;
        let mut partition = self.first_partition();
        searching.run.bound(self.secured + partition.total());
        let mut t = self.options.t;
        let mut search = LocalSearch::new(self.g2);
        search.run(t, searching);
        if graph.len() > 0 {
            searching.record(|| self.bound_event(&partition, search.set.len()));
        }

        let mut sizes = PART_SIZES.into_iter();
        while self.instance.k() <= 2
            && partition.total() > self.enough(search.set.len())
            && searching.has_budget()
        {
            let (size, before) = (sizes.next(), (partition.total(), search.set.len()));
            if let Some(size) = size {
                let goal = self.enough(search.set.len());
                partition
                    .tighten(graph, size, goal, &mut |work| searching.spend(work, &search.set));
                searching.run.bound(self.secured + partition.total());
            }
            if partition.total() < before.0 {
                searching.record(|| self.bound_event(&partition, search.set.len()));
            } else if t < Options::MAX_T {
                t += 1;
                searching.record(|| Event::Deepen { t });
                search.run(t, searching);
                searching.record(|| self.bound_event(&partition, search.set.len()));
            } else if size.is_none() {
                break;
            }
        }
        (search.set, partition.total())
    }

    /// Matched edges; or, where letters repeat often, the vertices of each duo content.
    fn first_partition(&self) -> Partition {
        let matched = Partition::matched_edges(&self.g2.graph);
        if self.instance.k() <= 2 {
            return matched;
        }
        let in_g2 = self.vertices.select(self.g2.names.iter().copied());
        std::cmp::min_by_key(
            matched,
            Partition::by_content(self.instance, &in_g2),
            Partition::total,
        )
    }

    /// The largest bound on G2 that proves the ratio for a set of `size` vertices.
    fn enough(&self, size: usize) -> usize {
        let duos = (self.secured + size) as f64;
        // In fifths, so that 1.4 × duos is exact.
        let allowed = (7.0 + 5.0 * self.options.epsilon.max(0.0)) * duos / 5.0;
        allowed as usize - self.secured
    }

    fn bound_event(&self, partition: &Partition, size: usize) -> Event {
        let (parts, limits) = partition.numbered();
        Event::Bound {
            vertices: self.g2.names.clone(),
            parts,
            limits,
            total: partition.total(),
            upper_bound: self.secured + partition.total(),
            proven: partition.total() <= self.enough(size),
        }
    }
}
