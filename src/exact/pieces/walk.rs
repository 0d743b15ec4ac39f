//! Local search on the lattice.

use super::lattice::{Arc, Lattice};
use crate::exact::run::{Flow, Run};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;

const OFF: Arc = Arc { slot: 0, length: 0, step: 0 };

pub struct Walk {
    pub path: Vec<Arc>,
    counts: Vec<i32>,
    values: Vec<f32>,
    pub prices: Vec<f32>,
    pub duos: i64,
    penalty: f32,
    rng: Rand32,
    noise: Vec<f32>,
    pub defects: i32,
}

impl Walk {
    pub fn new(lattice: &Lattice) -> Self {
        let words = lattice.worth.len();
        let mut rng = Rand32::new(0_f64 as u64);
        Self {
            path: lattice.arcs.iter().map(|arcs| arcs[0]).collect(),
            counts: vec![0; 2 * words],
            values: vec![0.0; 2 * words],
            prices: vec![0.0; words],
            duos: 0,
            penalty: 0.0,
            noise: (0..8192).map(|_| rng.rand_float()).collect(),
            rng,
            defects: 0,
        }
    }

    fn revalue(&mut self, lattice: &Lattice, word: usize) {
        let surplus = self.counts[2 * word] - self.counts[2 * word + 1];
        let (worth, price) = (lattice.worth[word] as f32, self.prices[word]);
        let pen = self.penalty * (1.0 + 0.5_f64 as f32 * (worth - 1.0));
        let q = 0_f64 as f32 * pen * surplus as f32;
        self.values[2 * word] = worth + price - q - if surplus < 0 { -pen } else { pen };
        self.values[2 * word + 1] = worth - price + q - if surplus > 0 { -pen } else { pen };
    }

    fn count(&mut self, lattice: &Lattice, arc: Arc, change: i32) {
        let slot = arc.slot as usize;
        if slot >= 2 {
            let before = self.counts[slot].min(self.counts[slot ^ 1]);
            self.counts[slot] += change;
            let after = self.counts[slot].min(self.counts[slot ^ 1]);
            self.duos += i64::from(after - before) * arc.duos() as i64;
            self.revalue(lattice, slot / 2);
        }
    }

    pub fn sweep(
        &mut self,
        lattice: &Lattice,
        penalty: f32,
        step: f32,
        noise: f32,
        run: &mut Run,
    ) -> Flow {
        self.penalty = penalty;
        self.defects = 0;
        for word in 1..self.prices.len() {
            run.spend(4)?;
            let surplus = self.counts[2 * word] - self.counts[2 * word + 1];
            self.defects += surplus.abs();
            self.prices[word] -= step * surplus.signum() as f32;
            self.revalue(lattice, word);
        }
        let mut start = 0;
        let mut best = [0f32; 256];
        let mut choice = [OFF; 256];
        while start < lattice.len() {
            let w = 20_f64 as u32;
            let width = self.rng.rand_range(w / 2..w * 3 / 2) as usize;
            let mut end = start;
            while end < lattice.len().min(start + width) {
                let arc = self.path[end];
                self.count(lattice, arc, -1);
                end += usize::from(arc.step);
            }
            let mut at = self.rng.rand_u32() as usize;
            let width = end - start;
            best[width..width + 32].fill(-1e9);
            best[width] = 0.0;
            for q in (0..width).rev() {
                let arcs = &lattice.arcs[(start + q) as u32];
                let (mut top, mut pick) = (-1e9, 0);
                for (x, arc) in arcs.iter().enumerate() {
                    let value =
                        self.values[arc.slot as usize] + best[(q + usize::from(arc.step)) & 255];
                    if value > top {
                        (top, pick) = (value, x);
                    }
                }
                at += 1;
                best[q] = top + noise * (self.noise[at % 8192] - 0.5);
                choice[q] = arcs[pick];
            }
            run.spend(20 * width)?;
            let mut p = start;
            while p < end {
                let arc = choice[p - start];
                self.path[p] = arc;
                self.count(lattice, arc, 1);
                p += usize::from(arc.step);
            }
            start = end;
        }
        Continue(())
    }
}
