//! Vector rounding, for k ≤ 2. Each switch becomes a unit vector, a semidefinite program places
//! the vectors, and a random hyperplane parts the straight switches from the crossed ones.
//!
//! Source: Goemans and Williamson's method for Max-DiCut (J. ACM 42, 1995), applied to the
//! [switches](crate::graph::Switches). Ratio: 1.2562 + ε, also with signs and circles. A vertex whose
//! settings and v₀ make the angles α, β and γ is worth (1 + cos α + cos β + cos γ) / 4 in the program.
//! It is kept with probability 1 − (α + β + γ) / 2π, which is at least 0.79607 of that. The argument
//! is about an average, so a run claims the ratio only when its own bound proves it. Cost: linear for
//! each sweep and each shadow, and a sparse factorization. The seed is fixed, so runs repeat.

mod dual;
mod event;
mod program;
mod shadow;
mod steps;
#[cfg(test)]
mod tests;
mod vectors;

pub(crate) use event::VectorRoundingEvent;

use super::Outcome;
use super::common::needs_switches;
use super::hook::{Hook, Promise};
use super::run::{Flow, Run};
use crate::graph::{DuoIndex, Switches, Vertex};
use dual::Dual;
use oorandom::Rand32;
use program::Program;
use shadow::Shadow;
use std::ops::ControlFlow::Continue;
use steps::Camera;
use vectors::{LANES, Vectors};

pub(super) const HOOK: Hook = Hook { check: needs_switches, ..Hook::new(run) };

/// 1 / 0.79607, rounded up.
const RATIO: f64 = 1.2562;
/// So many shadows are cast even if the first proves the ratio. They cost less than the program.
const SHADOWS: u32 = 32;
/// The sweeps after which a recorded run shows the vectors.
const SHOWN_SWEEPS: [u32; 2] = [1, 3];
/// How often the vectors settle further if the dual's bound is not yet close to their worth.
const ATTEMPTS: u32 = 6;

/// The standard allowance for solving, and again for rounding: a fixed part, and one for each vector.
const SOLVING: [f64; 2] = [8e9, 2e4];
const ROUNDING: [f64; 2] = [1e8, 3e3];

fn run(run: &mut Run) -> Outcome {
    let index = DuoIndex::new(run.instance);
    run.bound(index.counting_bound());
    let vertices = index.vertices();
    drop(index);
    let program = Program::new(&Switches::new(run.instance), &vertices);
    if let Some(board) = run.step() {
        steps::switches(board, &program);
    }
    let ratio = RATIO + run.options.epsilon.max(0.0);
    if program.places.is_empty() {
        run.kept = vertices;
    } else {
        let mut random = Rand32::new(1995);
        let mut vectors = Vectors::random(program.len(), &mut random);
        relax(run, &program, &mut vectors);
        Rounding { program: &program, vectors: &vectors, vertices: &vertices, random }
            .until_within(ratio, run);
    }
    run.finish(&[Promise::duos(ratio)])
}

fn allow(run: &mut Run, [fixed, each]: [f64; 2], program: &Program) {
    run.allow(((fixed + each * program.len() as f64) * run.options.budget) as u64);
}

/// Solves the program as far as the run allows, and lowers the run's bound by its dual.
fn relax(run: &mut Run, program: &Program, vectors: &mut Vectors) {
    let mut camera = Camera::default();
    if let Some(board) = run.step() {
        let (dimensions, state) = (vectors.width * LANES, camera.view(program, vectors));
        board.show(VectorRoundingEvent::Arrows { dimensions, state });
    }
    let mut best = Dual { bound: program.termwise_bound(), factored: false };
    run.bound(best.bound as usize);
    allow(run, SOLVING, program);
    let at_rest = solve(run, program, vectors, &mut camera, &mut best).is_continue();

    if let Some(board) = run.step() {
        board.show(VectorRoundingEvent::ArrowsSettled {
            state: camera.view(program, vectors),
            at_rest,
        });
    }
    let bound = run.upper_bound();
    if let Some(board) = run.step() {
        steps::bound(board, &best, bound);
    }
    if let Some(board) = run.step() {
        steps::chances(board, program, vectors);
    }
}

/// Sweeps until the vectors are nearly at rest, and factors. While the bound is not close to their
/// worth, it does both again, with more sweeps and a larger shift.
fn solve(
    run: &mut Run,
    program: &Program,
    vectors: &mut Vectors,
    camera: &mut Camera,
    best: &mut Dual,
) -> Flow {
    // The bound exceeds the worth by about one shift for each vector. That is 0.1 duos at 1,000
    // letters. Longer strings would need too many sweeps for it, and get up to 0.5% of their bound.
    let count = program.len() as f64;
    let mut shift = (4e-7 * count).clamp(2e-4, 5e-3);
    // A matrix that may prove too large to factor gains nothing from precision, so it starts coarse.
    let mut tolerance =
        if program.len() > dual::MOST_ROWS + 1 { 1e-4 } else { 0.1 * shift * shift };
    for _ in 0..ATTEMPTS {
        loop {
            run.within_budget()?;
            if vectors.sweep(program, run)? < tolerance {
                break;
            }
            if let Some(board) = run.step().filter(|_| SHOWN_SWEEPS.contains(&vectors.sweeps)) {
                board.show(VectorRoundingEvent::Pull { state: camera.view(program, vectors) });
            }
        }
        let multipliers = vectors.multipliers(program, run)?;
        let worth = program.constant + multipliers.iter().sum::<f64>();
        let Dual { bound, factored } = dual::bound(program, &multipliers, shift, run)?;
        *best = Dual { bound: bound.min(best.bound), factored };
        run.bound(best.bound as usize);
        run.within_budget()?;
        if !factored || best.bound <= worth + 2.0 * shift * count {
            break;
        }
        (tolerance, shift) = (tolerance / 8.0, shift * 1.5);
    }
    Continue(())
}

struct Rounding<'r> {
    program: &'r Program,
    vectors: &'r Vectors,
    vertices: &'r [Vertex],
    random: Rand32,
}

impl Rounding<'_> {
    /// Keeps the best line of [`SHADOWS`] shadows, and of more until the run's bound proves `ratio`.
    /// An answer that meets the bound ends it at once.
    fn until_within(&mut self, ratio: f64, run: &mut Run) {
        let (program, vectors) = (self.program, self.vectors);
        allow(run, ROUNDING, program);
        let mut best = self.cast(run);
        if let Some(board) = run.step() {
            let (cast, line) = (steps::cast(&best, program, vectors), best.random_line);
            board.choose_only(&best.kept_by(line, program));
            board.show(VectorRoundingEvent::RandomLine { cast, line });
        }
        if let Some(board) = run.step() {
            board.choose_only(&best.kept_by(best.best_line(), program));
            board.show(VectorRoundingEvent::BestLine { line: best.best_line() });
        }

        let (mut shadows, mut number) = (1, 1);
        loop {
            let (duos, bound) = (run.kept.len(), run.upper_bound());
            let is_done =
                duos == bound || shadows >= SHADOWS && bound as f64 <= ratio * duos as f64;
            if is_done || run.spend(0).is_break() || run.within_budget().is_break() {
                break;
            }
            let shadow = self.cast(run);
            shadows += 1;
            if shadow.most_duos() > best.most_duos() {
                (best, number) = (shadow, shadows);
            }
        }
        if let Some(board) = run.step().filter(|_| shadows > 1) {
            let (cast, line) = (steps::cast(&best, program, vectors), best.best_line());
            board.choose_only(&best.kept_by(line, program));
            board.show(VectorRoundingEvent::BestShadow { shadows, number, cast, line });
        }
    }

    /// Casts a shadow, and keeps its best line if that is the best so far.
    fn cast(&mut self, run: &mut Run) -> Shadow {
        let shadow = Shadow::cast(self.program, self.vectors, &mut self.random, run);
        if shadow.most_duos() as usize > run.kept.len() {
            let kept = shadow.kept_by(shadow.best_line(), self.program);
            run.kept = kept.iter().map(|&v| self.vertices[v as usize]).collect();
        }
        shadow
    }
}
