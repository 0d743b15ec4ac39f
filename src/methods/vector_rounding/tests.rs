//! The parts that no answer shows: the constant, the rounding's odds, and the dual under strain.

use super::dual::{self, MOST_ROWS};
use super::program::Program;
use super::shadow::Shadow;
use super::vectors::Vectors;
use super::{RATIO, Run};
use crate::generate::{Family, generate};
use crate::graph::{DuoIndex, Lists, Switches};
use crate::{Instance, Options};
use oorandom::Rand32;
use std::f64::consts::{PI, TAU};

fn program_of(instance: &Instance) -> Program {
    Program::new(&Switches::new(instance), &DuoIndex::new(instance).vertices())
}

/// Vectors after so many sweeps, their multipliers, and their worth.
fn swept(program: &Program, sweeps: u32, run: &mut Run) -> (Vectors, Vec<f64>, f64) {
    let mut vectors = Vectors::random(program.len(), &mut Rand32::new(7));
    (0..sweeps).for_each(|_| _ = vectors.sweep(program, run));
    let multipliers = vectors.multipliers(program, run).continue_value().unwrap();
    let worth = program.constant + multipliers.iter().sum::<f64>();
    (vectors, multipliers, worth)
}

#[test]
fn the_ratio_is_the_worst_over_all_triangles_on_the_sphere() {
    let mut worst: f64 = 0.0;
    let angles = || (0..=180).map(|degrees| f64::from(degrees) * PI / 180.0);
    for (a, b) in angles().flat_map(|a| angles().map(move |b| (a, b))).filter(|(a, b)| a <= b) {
        for c in angles().filter(|&c| b <= c && c <= a + b + 1e-9 && a + b + c < TAU + 1e-9) {
            let worth = (1.0 + a.cos() + b.cos() + c.cos()) / 4.0;
            let chance = 1.0 - (a + b + c) / TAU;
            assert!(worth <= RATIO * chance + 1e-9, "{a} {b} {c}");
            worst = worst.max(worth / chance.max(1e-6));
        }
    }
    assert!(worst > RATIO - 1e-4, "{worst}");
}

#[test]
fn the_random_line_keeps_each_vertex_as_often_as_its_angles_say() {
    let instance = generate(Family::Mixed, 30, 2);
    let (program, run) = (program_of(&instance), &mut Run::new(&instance, &Options::default()));
    let (vectors, ..) = swept(&program, 1, run);
    let (trials, random) = (20_000, &mut Rand32::new(1));
    let mut kept = vec![0; program.needs.len()];
    for _ in 0..trials {
        let shadow = Shadow::cast(&program, &vectors, random, run);
        let vertices = shadow.kept_by(shadow.random_line, &program);
        assert_eq!(vertices.len() as u32, shadow.duos[shadow.random_line as usize]);
        vertices.into_iter().for_each(|v| kept[v as usize] += 1);
    }
    for (&needs, kept) in program.needs.iter().zip(kept) {
        let chance = 1.0 - vectors.cosines(needs).map(f64::acos).iter().sum::<f64>() / TAU;
        assert!((f64::from(kept) / f64::from(trials) - chance).abs() < 0.015, "{kept} {chance}");
    }
}

#[test]
fn the_bound_is_true_whatever_the_multipliers_and_the_budget() {
    let random = &mut Rand32::new(3);
    for seed in 0..60 {
        let family = [Family::Knot, Family::Mixed, Family::Tangle][seed % 3];
        let instance = generate(family, 10 + 2 * seed, seed as u64);
        let (program, run) = (program_of(&instance), &mut Run::new(&instance, &Options::default()));
        let (_, best, reached) = swept(&program, 200, run);
        let early = swept(&program, 1, run).1;
        let too_low = best.iter().map(|y| y - 1e-3).collect();
        let wild = best.iter().map(|_| f64::from(random.rand_float()) - 0.3).collect();
        for multipliers in [best, early, too_low, wild] {
            for (shift, budget) in [(1e-9, u64::MAX), (1e-3, u64::MAX), (1e-3, 3000), (0.1, 0)] {
                run.allow(budget);
                let dual = dual::bound(&program, &multipliers, shift, run);
                let bound = dual.continue_value().unwrap().bound;
                // The vectors have single precision, so their worth may be a little too high.
                assert!(bound.is_finite() && bound >= reached - 1e-4, "{bound} < {reached}");
            }
        }
    }
}

#[test]
fn a_component_is_factored_up_to_a_size_and_bounded_past_it() {
    let instance = generate(Family::Knot, 4, 1);
    for rows in [MOST_ROWS as u32, MOST_ROWS as u32 + 1] {
        // A ring in which each vector repels the two before it and the two after it. At best, its
        // four products cos θ and cos 2θ add up to −9/4.
        let mut lists = Lists::default();
        lists.push([]);
        for i in 0..rows {
            let mut near = [1, 2, rows - 2, rows - 1].map(|by| 1 + (i + by) % rows);
            near.sort_unstable();
            lists.push(near.map(|j| (j, -1.0)));
        }
        let program = Program { places: vec![], needs: vec![], constant: 0.0, rows: lists };
        let run = &mut Run::new(&instance, &Options::default());
        let dual = dual::bound(&program, &vec![2.25; program.len()], 1e-3, run);
        let dual = dual.continue_value().unwrap();
        let for_each_row = dual.bound / f64::from(rows);
        let (factored, expected) =
            if rows as usize > MOST_ROWS { (false, 4.0) } else { (true, 2.251) };
        assert_eq!(dual.factored, factored);
        assert!((for_each_row - expected).abs() < 1e-3, "{for_each_row}");
    }
}
