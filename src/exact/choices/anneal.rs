//! Simulated annealing on the choices.

use super::signed::{Best, Signed};
use crate::exact::run::{Flow, Run};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;

/// The fourth root of the chance to accept the loss of one duo, at the start and at the end. The
/// start is just below where a random graph of degree 4 begins to freeze.
const HEAT: (f64, f64) = (0.46, 0.13);
/// The chance to accept a flip that loses nothing. At 1, sweeps in a fixed order could go in circles.
const SIDEWAYS: f64 = 0.9;

/// Heats a copy of the best state, cools it in `sweeps` passes over the nodes, and keeps what is better.
pub fn anneal(
    graph: &Signed,
    best: &mut Best,
    sweeps: u32,
    rng: &mut Rand32,
    run: &mut Run,
) -> Flow {
    let (mut sides, mut score) = (best.sides.clone(), best.score);
    // Twice the duos that a node's flip would lose.
    let mut losses = Vec::with_capacity(graph.len());
    for (links, &side) in graph.links.iter().zip(&sides) {
        run.spend(4 * links.len())?;
        let held =
            links.iter().map(|l| if sides[l.to as usize] == side { l.weight } else { -l.weight });
        losses.push(held.sum::<i32>());
    }
    for sweep in 1..=sweeps {
        let heat = HEAT.0 + (HEAT.1 - HEAT.0) * f64::from(sweep) / f64::from(sweeps);
        let chance = (heat * heat) * (heat * heat);
        let limits = [SIDEWAYS, chance, chance * chance, chance * chance * chance, 0.0]
            .map(|chance| (chance * f64::from(u32::MAX)) as u32);
        for v in 0..graph.len() {
            run.spend(3)?;
            let loss = losses[v];
            if loss >= 0 && rng.rand_u32() >= limits[(loss as usize / 2).min(4)] {
                continue;
            }
            let links = &graph.links[v as u32];
            run.spend(4 * links.len())?;
            sides[v] ^= true;
            losses[v] = -loss;
            score -= i64::from(loss / 2);
            for link in links {
                let agree = sides[link.to as usize] == sides[v];
                losses[link.to as usize] += link.weight * if agree { 2 } else { -2 };
            }
        }
        best.offer(&sides, score);
    }
    graft(graph, best, &sides, run)
}

/// Takes over each connected patch in which `sides` differs from the best state and is no worse.
fn graft(graph: &Signed, best: &mut Best, sides: &[bool], run: &mut Run) -> Flow {
    let mut seen = vec![false; sides.len()];
    let mut patch = Vec::new();
    for start in 0..sides.len() {
        run.spend(3)?;
        if sides[start] == best.sides[start] || std::mem::replace(&mut seen[start], true) {
            continue;
        }
        patch.clear();
        patch.push(start);
        let (mut done, mut loss) = (0, 0);
        while let Some(&v) = patch.get(done) {
            done += 1;
            run.spend(40)?;
            for link in &graph.links[v as u32] {
                let u = link.to as usize;
                if sides[u] == best.sides[u] {
                    loss += if best.sides[u] == best.sides[v] { link.weight } else { -link.weight };
                } else if !std::mem::replace(&mut seen[u], true) {
                    patch.push(u);
                }
            }
        }
        if loss <= 0 {
            patch.iter().for_each(|&v| best.sides[v] = sides[v]);
            best.score -= i64::from(loss / 2);
        }
    }
    Continue(())
}
