//! Takes every path at once, each with the product of its arcs' odds, and finds each arc's chance.

use super::lanes::Lanes;
use super::lattice::{Arc, Lattice};
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// Sums beyond this, or below its inverse, are scaled back.
const HUGE: f64 = 1e100;
/// No chance is passed on from a node that has less than this.
const UNLIKELY: f64 = 1e-9;

pub struct Traffic<const N: usize> {
    /// The odds of all paths from each node to the end, up to a factor that nearby nodes share.
    ahead: Vec<Lanes<N, f64>>,
    /// Where that factor changes, and by what.
    rescaled: Vec<(usize, Lanes<N, f64>)>,
    /// The chance that the path stops at each node.
    stops: Vec<Lanes<N, f64>>,
    reach: usize,
}

impl<const N: usize> Traffic<N> {
    pub fn new(lattice: &Lattice) -> Self {
        let zeros = vec![Lanes::all(0.0); lattice.len() + 1];
        Self { ahead: zeros.clone(), rescaled: Vec::new(), stops: zeros, reach: lattice.reach }
    }

    /// `odds` gives an arc's odds from its entry of `entries`. `take` gets each arc that has a
    /// chance, with its index and that chance.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    pub fn spread<T>(
        &mut self,
        arcs: &Lists<Arc>,
        entries: &[T],
        odds: impl Fn(Arc, &T) -> Lanes<N>,
        mut take: impl FnMut(usize, Arc, Lanes<N>),
        run: &mut Run,
    ) -> Flow {
        let (end, one) = (arcs.len(), Lanes::all(1.0));
        let (ahead, stops) = (&mut self.ahead[..=end], &mut self.stops[..=end]);
        ahead[end] = one;
        for p in (0..end).rev() {
            let range = arcs.range(p as u32);
            run.spend((6 + 3 * range.len()) * N.div_ceil(3))?;
            let mut total = Lanes::all(0.0);
            // The nearest node was the last to be summed, so its turn comes last.
            for (&arc, entry) in arcs.items[range.clone()].iter().zip(&entries[range]).rev() {
                total += odds(arc, entry).map(f64::from) * ahead[p + arc.step()];
            }
            ahead[p] = total;
            if total.any(|x| (x > HUGE) | (x < 1.0 / HUGE) & (x > 0.0)) {
                let scale =
                    total.map(|x| if x > 0.0 { (1.0 / x).clamp(1.0 / HUGE, HUGE) } else { 1.0 });
                rescale(&mut ahead[p..], self.reach, scale);
                self.rescaled.push((p, scale));
            }
        }
        stops.fill(Lanes::all(0.0));
        stops[0] = one;
        let mut start = 0;
        loop {
            let next = self.rescaled.pop();
            let until = next.map_or(end, |(p, _)| p + 1);
            for p in start..until {
                if stops[p].any(|chance| chance > UNLIKELY) {
                    let range = arcs.range(p as u32);
                    let scale = stops[p] * (one / ahead[p].at_least(Lanes::all(1e-300)));
                    for (index, (&arc, entry)) in
                        (range.start..).zip(arcs.items[range.clone()].iter().zip(&entries[range]))
                    {
                        let chance =
                            odds(arc, entry).map(f64::from) * ahead[p + arc.step()] * scale;
                        stops[p + arc.step()] += chance;
                        // The small term keeps it from sinking to where floats are slow.
                        take(index, arc, chance.map(|chance| (chance + 1e-20) as f32));
                    }
                }
            }
            let Some((p, scale)) = next else { return Continue(()) };
            rescale(&mut ahead[p..], self.reach, one / scale);
            start = until;
        }
    }
}

#[cold]
fn rescale<const N: usize>(ahead: &mut [Lanes<N, f64>], reach: usize, scale: Lanes<N, f64>) {
    ahead.iter_mut().take(reach + 1).for_each(|sum| *sum = *sum * scale);
}
