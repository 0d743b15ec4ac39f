//! Solves the semidefinite program by turning one vector at a time.
//!
//! With all others held still, the best vᵢ points along its *pull* gᵢ = Σⱼ Cᵢⱼ vⱼ. A *sweep* turns
//! each vector there once. This is the mixing method of Wang, Chang and Kolter (2017), with
//! over-relaxation. Some optimum of m vectors needs only √(2m) coordinates (Barvinok; Pataki).
//! A sweep costs O(m) times the number of coordinates.
//!
//! Sums are taken in a fixed order, and use only operations that IEEE 754 defines to the last bit,
//! so every platform gets the same vectors.

use super::program::{Need, Program, pairs};
use crate::methods::run::{Flow, Run};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;

/// Coordinates are stored and summed in groups of this many, which fills vector registers.
pub const LANES: usize = 8;
pub type Lanes = [f32; LANES];

/// Long strings get fewer coordinates than √(2m), so that memory stays linear. That can only
/// weaken the answer and the bound; both stay true.
const MOST_COORDINATES: usize = 32;
/// Past so many groups in all, 8 MB, a sweep mostly waits for memory. So vectors get fewer, down to one.
const MOST_GROUPS: usize = 1 << 18;
/// A vector turns past its pull by about this share of its way there. On a knot of 1,000 letters,
/// that takes a fifth of the sweeps.
const OVERSHOOT: f32 = 0.8;
/// The first sweeps turn so far that overshooting would not help.
const PLAIN_SWEEPS: u32 = 4;

pub struct Vectors {
    /// The groups of coordinates in each vector.
    pub width: usize,
    coordinates: Vec<Lanes>,
    pub sweeps: u32,
}

pub fn dot(x: &[Lanes], y: &[Lanes]) -> f32 {
    let mut sums = [0.0; LANES];
    for (x, y) in x.iter().zip(y) {
        sums = std::array::from_fn(|lane| sums[lane] + x[lane] * y[lane]);
    }
    let halves: [f32; 4] = std::array::from_fn(|lane| sums[lane] + sums[lane + 4]);
    (halves[0] + halves[2]) + (halves[1] + halves[3])
}

/// Sets `x` to `keep`·x + `add`·y.
pub fn blend(x: &mut [Lanes], keep: f32, y: &[Lanes], add: f32) {
    for (x, y) in x.iter_mut().zip(y) {
        *x = std::array::from_fn(|lane| keep * x[lane] + add * y[lane]);
    }
}

/// Scales `x` to length 1, unless it has none to speak of.
pub fn normalize(x: &mut [Lanes]) {
    let length = dot(x, x).sqrt();
    if length > 1e-12 {
        x.as_flattened_mut().iter_mut().for_each(|coordinate| *coordinate /= length);
    }
}

impl Vectors {
    pub fn random(count: usize, random: &mut Rand32) -> Self {
        let width = ((2 * count).isqrt() + 1).min(MOST_COORDINATES).div_ceil(LANES);
        let width = width.min(MOST_GROUPS / count).max(1);
        let mut coordinates = vec![[0.0; LANES]; count * width];
        coordinates.as_flattened_mut().fill_with(|| random.rand_float() - 0.5);
        coordinates.chunks_exact_mut(width).for_each(normalize);
        Self { width, coordinates, sweeps: 0 }
    }

    pub fn get(&self, i: u32) -> &[Lanes] {
        &self.coordinates[i as usize * self.width..][..self.width]
    }

    pub fn iter(&self) -> impl Iterator<Item = &[Lanes]> {
        self.coordinates.chunks_exact(self.width)
    }

    /// Writes the pull on vector `i` into `pull`, and returns the work done.
    fn pull_on(&self, i: u32, program: &Program, pull: &mut [Lanes]) -> usize {
        pull.fill([0.0; LANES]);
        for &(j, weight) in &program.rows[i] {
            blend(pull, 1.0, self.get(j), weight);
        }
        2 * self.width * (program.rows[i].len() + 4)
    }

    /// Turns every vector once. Returns how far they were from rest: the mean gain in the objective
    /// that turning one exactly to its pull would bring.
    pub fn sweep(&mut self, program: &Program, run: &mut Run) -> Flow<f64> {
        let overshoot = if self.sweeps < PLAIN_SWEEPS { 0.0 } else { OVERSHOOT };
        let (mut way, mut unrest) = (vec![[0.0; LANES]; self.width], 0.0);
        for i in 0..program.len() {
            run.spend(self.pull_on(i as u32, program, &mut way))?;
            let strength = dot(&way, &way).sqrt();
            if strength < 1e-9 {
                continue;
            }
            let vector = &mut self.coordinates[i * self.width..][..self.width];
            blend(&mut way, 1.0 / strength, vector, -1.0);
            unrest += f64::from(strength * dot(&way, &way));
            blend(vector, 1.0, &way, 1.0 + overshoot);
            normalize(vector);
        }
        self.sweeps += 1;
        Continue(unrest / program.len() as f64)
    }

    /// For each vector, yᵢ = vᵢ·gᵢ. They sum to the objective less its constant, and at the optimum
    /// they solve the dual program.
    pub fn multipliers(&self, program: &Program, run: &mut Run) -> Flow<Vec<f64>> {
        let mut pull = vec![[0.0; LANES]; self.width];
        let mut multipliers = Vec::with_capacity(program.len());
        for i in 0..program.len() as u32 {
            run.spend(self.pull_on(i, program, &mut pull))?;
            multipliers.push(f64::from(dot(self.get(i), &pull)));
        }
        Continue(multipliers)
    }

    /// The cosines of the three angles among v₀ and the settings that a vertex needs.
    pub fn cosines(&self, needs: [Need; 2]) -> [f64; 3] {
        pairs(needs).map(|[a, b]| {
            let product = a.sign_with(b) * dot(self.get(a.vector), self.get(b.vector));
            if a.vector == b.vector { 1.0 } else { f64::from(product).clamp(-1.0, 1.0) }
        })
    }
}
