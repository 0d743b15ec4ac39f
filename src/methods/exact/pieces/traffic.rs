//! Takes every path at once, each with the product of its arcs' odds, and finds each arc's chance.

use super::lattice::{Arc, FARTHEST, Lattice};
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// Sums beyond this, or below its inverse, are scaled back.
const HUGE: f64 = 1e100;
/// No chance is passed on from a node that has less than this.
const UNLIKELY: f64 = 1e-9;

pub struct Traffic {
    /// The odds of all paths from each node to the end, up to a factor that nearby nodes share.
    ahead: Vec<f64>,
    /// Where that factor changes, and by what.
    rescaled: Vec<(usize, f64)>,
    /// The chance that the path stops at each node.
    pub stops: Vec<f64>,
}

impl Traffic {
    pub fn new(lattice: &Lattice) -> Self {
        let zeros = vec![0.0; lattice.len() + 1];
        Self { ahead: zeros.clone(), rescaled: Vec::new(), stops: zeros }
    }

    /// An arc's odds are its entry of `odds` times `factor`. `take` gets each arc that has a
    /// chance, with its index and that chance.
    #[inline]
    pub fn spread(
        &mut self,
        arcs: &Lists<Arc>,
        odds: &[f32],
        factor: impl Fn(Arc) -> f32,
        mut take: impl FnMut(usize, Arc, f32),
        run: &mut Run,
    ) -> Flow {
        let end = arcs.len();
        let (ahead, stops) = (&mut self.ahead[..=end], &mut self.stops[..=end]);
        ahead[end] = 1.0;
        for p in (0..end).rev() {
            let range = arcs.range(p as u32);
            run.spend(6 + 3 * range.len())?;
            let mut total = 0.0;
            // The nearest node was the last to be summed, so its turn comes last.
            for (&arc, odds) in arcs.items[range.clone()].iter().zip(&odds[range]).rev() {
                total += f64::from(odds * factor(arc)) * ahead[p + arc.step()];
            }
            ahead[p] = total;
            if total > HUGE || total < 1.0 / HUGE && total > 0.0 {
                let scale = if total > 1.0 { 1.0 / HUGE } else { HUGE };
                rescale(&mut ahead[p..], scale);
                self.rescaled.push((p, scale));
            }
        }
        stops.fill(0.0);
        stops[0] = 1.0;
        let mut start = 0;
        loop {
            let next = self.rescaled.pop();
            let until = next.map_or(end, |(p, _)| p + 1);
            for p in start..until {
                if stops[p] > UNLIKELY {
                    let (range, scale) = (arcs.range(p as u32), stops[p] * (1.0 / ahead[p]));
                    for (index, (&arc, odds)) in
                        (range.start..).zip(arcs.items[range.clone()].iter().zip(&odds[range]))
                    {
                        let chance = f64::from(odds * factor(arc)) * ahead[p + arc.step()] * scale;
                        stops[p + arc.step()] += chance;
                        // The small term keeps it from sinking to where floats are slow.
                        take(index, arc, (chance + 1e-20) as f32);
                    }
                }
            }
            let Some((p, scale)) = next else { return Continue(()) };
            rescale(&mut ahead[p..], 1.0 / scale);
            start = until;
        }
    }
}

#[cold]
fn rescale(ahead: &mut [f64], scale: f64) {
    ahead.iter_mut().take(FARTHEST + 1).for_each(|sum| *sum *= scale);
}

/// Within 0.4% for -40 ≤ x ≤ 40, and the same on every machine, which the library's is not.
/// Anything less, or not a number, counts as -40, and anything more as 40.
pub fn rough_exp2(x: f32) -> f32 {
    let x = if x > -40.0 { x } else { -40.0 };
    let x = if x < 40.0 { x } else { 40.0 };
    // Adding 383 leaves x + 127 in the mantissa, with 15 bits after the point.
    let bits = (x + 383.0).to_bits() << 8 & 0x7fff_ffff;
    let mantissa = f32::from_bits(bits & 0x007f_ffff | 0x3f80_0000);
    f32::from_bits(bits & 0x7f80_0000) * (mantissa * mantissa + 2.0) * (1.0 / 3.0)
}
