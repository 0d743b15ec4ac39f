//! The forward–backward algorithm on the acyclic lattice, for `N` sets of weights at once.
//!
//! Each arc a has a weight w_a, and a path's probability is proportional to the product of its
//! weights. An arc's *marginal* is the probability that the path uses it. For arcs a from p to q:
//!
//! ```text
//! backward:  β(end) = 1,    β(p) = Σ_{a from p} w_a β(q)
//! forward:   π(0) = 1,      marginal(a) = π(p) w_a β(q) / β(p),    π(q) = Σ_{a into q} marginal(a)
//! ```
//!
//! So π(p) is the probability that the path visits p. On a long lattice β would overflow or
//! underflow. When it nears that, the values that earlier nodes can still reach are rescaled, and
//! the forward pass undoes this as it goes by. Both passes are linear in the arcs.
//!
//! See Rabiner, "A tutorial on hidden Markov models and selected applications in speech
//! recognition", Proceedings of the IEEE 77 (1989).

use super::lanes::Lanes;
use super::lattice::{Arc, Lattice};
use crate::graph::Lists;
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// β is rescaled when it exceeds this, or falls below its inverse.
const MAX_SUM: f64 = 1e100;
/// The forward pass skips a node that is visited with no more than this probability.
const NEGLIGIBLE: f64 = 1e-9;

pub struct ForwardBackward<const N: usize> {
    /// β for each node, up to a factor that nearby nodes share.
    backward: Vec<Lanes<N, f64>>,
    /// The nodes at which β was rescaled, each with the scale.
    rescaled: Vec<(usize, Lanes<N, f64>)>,
    /// π for each node.
    visits: Vec<Lanes<N, f64>>,
    /// The most nodes that an arc advances.
    max_span: usize,
}

impl<const N: usize> ForwardBackward<N> {
    pub fn new(lattice: &Lattice) -> Self {
        let zeros = vec![Lanes::all(0.0); lattice.len() + 1];
        Self {
            backward: zeros.clone(),
            rescaled: Vec::new(),
            visits: zeros,
            max_span: lattice.max_span,
        }
    }

    /// Runs both passes. `entries` has an item for each arc, from which `weight` computes its
    /// weight. `emit` gets the index, the arc and the marginal of each arc whose node is not
    /// skipped.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    pub fn marginals<T>(
        &mut self,
        arcs: &Lists<Arc>,
        entries: &[T],
        weight: impl Fn(Arc, &T) -> Lanes<N>,
        mut emit: impl FnMut(usize, Arc, Lanes<N>),
        run: &mut Run,
    ) -> Flow {
        let (end, one) = (arcs.len(), Lanes::all(1.0));
        let (backward, visits) = (&mut self.backward[..=end], &mut self.visits[..=end]);
        backward[end] = one;
        for p in (0..end).rev() {
            let range = arcs.range(p as u32);
            run.spend((6 + 3 * range.len()) * N.div_ceil(3))?;
            let mut total = Lanes::all(0.0);
            // The shortest arc needs the sum that was computed last, so adding it last hides
            // latency.
            for (&arc, entry) in arcs.items[range.clone()].iter().zip(&entries[range]).rev() {
                total += weight(arc, entry).map(f64::from) * backward[p + arc.span()];
            }
            backward[p] = total;
            if total.any(|x| (x > MAX_SUM) | (x < 1.0 / MAX_SUM) & (x > 0.0)) {
                let scale = total
                    .map(|x| if x > 0.0 { (1.0 / x).clamp(1.0 / MAX_SUM, MAX_SUM) } else { 1.0 });
                rescale(&mut backward[p..], self.max_span, scale);
                self.rescaled.push((p, scale));
            }
        }
        visits.fill(Lanes::all(0.0));
        visits[0] = one;
        let mut start = 0;
        loop {
            let next = self.rescaled.pop();
            let until = next.map_or(end, |(p, _)| p + 1);
            for p in start..until {
                if visits[p].any(|visit| visit > NEGLIGIBLE) {
                    let range = arcs.range(p as u32);
                    let scale = visits[p] * (one / backward[p].at_least(Lanes::all(1e-300)));
                    for (index, (&arc, entry)) in
                        (range.start..).zip(arcs.items[range.clone()].iter().zip(&entries[range]))
                    {
                        let marginal =
                            weight(arc, entry).map(f64::from) * backward[p + arc.span()] * scale;
                        visits[p + arc.span()] += marginal;
                        // The small term avoids subnormal floats, which are slow.
                        emit(index, arc, marginal.map(|marginal| (marginal + 1e-20) as f32));
                    }
                }
            }
            let Some((p, scale)) = next else { return Continue(()) };
            rescale(&mut backward[p..], self.max_span, one / scale);
            start = until;
        }
    }
}

#[cold]
fn rescale<const N: usize>(backward: &mut [Lanes<N, f64>], max_span: usize, scale: Lanes<N, f64>) {
    backward.iter_mut().take(max_span + 1).for_each(|sum| *sum = *sum * scale);
}
