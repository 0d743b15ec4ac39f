//! The linear relaxation of Max-Cut by cycle inequalities, solved approximately but with a valid
//! bound.
//!
//! An edge e of weight w_e is *frustrated* if w_e > 0 and it is cut, or w_e < 0 and it is not. Let
//! x_e say how far it is so. A *literal* is x_e or its negation 1 − x_e. Each known cycle C gives a
//! set of literals of which every cut makes at least one true:
//!
//! ```text
//! minimize  Σ_e |w_e| x_e   subject to   Σ_{l ∈ C} l ≥ 1 for each C,   0 ≤ x ≤ 1
//! ```
//!
//! Any multipliers y_C ≥ 0 give reduced costs r_e and a lower bound L, where n_C is the number of
//! negated literals in C:
//!
//! ```text
//! r_e = |w_e| − Σ_{C has x_e} y_C + Σ_{C has 1 − x_e} y_C
//! L   = Σ_C y_C (1 − n_C) + Σ_{e is free} min(0, r_e) + Σ_{e is fixed at 1} r_e
//! ```
//!
//! The proximal point method finds good multipliers. One step adds |x − x̄|² / 2τ to the objective,
//! where x̄ is the last point, so that the best x for given y is z = x̄ − τr clamped to [0, 1]. A
//! few passes of coordinate ascent on y solve that problem roughly, each in time linear in the
//! literals.
//!
//! See Barahona and Mahjoub, "On the cut polytope" (1986), for the inequalities, and Rockafellar,
//! "Augmented Lagrangians and applications of the proximal point algorithm in convex programming"
//! (1976), for the method.

use super::graph::SignedGraph;
use crate::graph::Lists;
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// 2e stands for x_e ("edge e is frustrated"), and 2e + 1 for 1 − x_e ("it is satisfied").
pub type Literal = u32;

/// The size of z for a fixed edge, which no multiplier can move back into [0, 1].
const FIXED: f64 = 1e9;

#[derive(Clone)]
pub struct CycleRelaxation {
    cycles: Lists<Literal>,
    /// τ · y_C for each cycle.
    multipliers: Vec<f64>,
    /// For each literal, its value before clamping: z_e or 1 − z_e.
    unclamped: Vec<f64>,
    /// r_e for each edge, as of the last proximal step.
    reduced_costs: Vec<f64>,
    /// For each fixed edge, whether it is frustrated.
    fixed: Vec<Option<bool>>,
}

/// 2 · clamp(z) − 1, computed without comparisons, which would be branches in wasm.
fn centred(z: f64) -> f64 {
    z.abs() - (z - 1.0).abs()
}

fn clamp(z: f64) -> f64 {
    0.5 + 0.5 * centred(z)
}

impl CycleRelaxation {
    pub fn new(graph: &SignedGraph) -> Self {
        Self {
            cycles: Lists::default(),
            multipliers: Vec::new(),
            unclamped: graph.edges.iter().flat_map(|_| [0.0, 1.0]).collect(),
            reduced_costs: graph.edges.iter().map(|edge| f64::from(edge.weight.abs())).collect(),
            fixed: vec![None; graph.edges.len()],
        }
    }

    pub fn bytes(&self) -> usize {
        4 * self.cycles.items.len() + 12 * self.multipliers.len() + 25 * self.fixed.len()
    }

    /// Whether the inequalities have reached their limit on memory.
    pub fn is_full(&self) -> bool {
        self.cycles.items.len() > 2_000_000 + 16 * self.fixed.len()
    }

    /// The literal's value at the current point.
    pub fn value(&self, literal: Literal) -> f64 {
        clamp(self.unclamped[literal as usize])
    }

    pub fn is_free(&self, edge: u32) -> bool {
        self.fixed[edge as usize].is_none()
    }

    pub fn fix(&mut self, edge: u32, frustrated: bool) {
        self.fixed[edge as usize] = Some(frustrated);
        self.set_unclamped(edge as usize, if frustrated { FIXED } else { -FIXED });
    }

    fn set_unclamped(&mut self, edge: usize, z: f64) {
        self.unclamped[2 * edge..][..2].copy_from_slice(&[z, 1.0 - z]);
    }

    /// Adds an inequality. It gets a first coordinate step at once, so that separation is less
    /// likely to find it again.
    pub fn add(&mut self, cycle: &[Literal]) {
        self.cycles.push(cycle.iter().copied());
        self.multipliers.push(0.0);
        self.coordinate_step(self.multipliers.len() - 1);
    }

    /// Moves a cycle's multiplier towards the value at which its inequality is tight, but not below
    /// 0. The step is the violation divided by the cycle's length. Returns that length.
    #[inline(always)]
    fn coordinate_step(&mut self, cycle: usize) -> usize {
        let literals = &self.cycles[cycle as u32];
        let centred_sum: f64 = literals.iter().map(|&l| centred(self.unclamped[l as usize])).sum();
        let wanted = (1.0 - 0.5 * centred_sum) / f64::from(literals.len() as i32) - 0.5;
        let multiplier = &mut self.multipliers[cycle];
        let change = if wanted > -*multiplier { wanted } else { -*multiplier };
        if change != 0.0 {
            *multiplier += change;
            for &literal in literals {
                let z = self.unclamped[literal as usize] + change;
                self.unclamped[literal as usize] = z;
                self.unclamped[literal as usize ^ 1] = 1.0 - z;
            }
        }
        literals.len()
    }

    /// Takes one proximal step, and returns the lower bound L on the frustrated weight.
    pub fn proximal_step(&mut self, graph: &SignedGraph, run: &mut Run) -> Flow<f64> {
        for _ in 0..tuning::PROXIMAL_SWEEPS {
            for cycle in 0..self.multipliers.len() {
                let length = self.coordinate_step(cycle);
                run.spend(8 + 2 * length)?;
            }
        }
        for (reduced_cost, edge) in self.reduced_costs.iter_mut().zip(&graph.edges) {
            *reduced_cost = f64::from(edge.weight.abs());
        }
        let mut bound = 0.0;
        for (literals, &multiplier) in
            self.cycles.iter().zip(&self.multipliers).filter(|(_, y)| **y > 0.0)
        {
            run.spend(8 + literals.len())?;
            let multiplier = multiplier / tuning::PROXIMAL_STEP_SIZE;
            let mut negated = 0;
            for &literal in literals {
                self.reduced_costs[literal as usize / 2] +=
                    [-multiplier, multiplier][literal as usize % 2];
                negated += literal % 2;
            }
            bound += multiplier * (1.0 - f64::from(negated));
        }
        for edge in 0..self.reduced_costs.len() {
            run.spend(3)?;
            let reduced_cost = self.reduced_costs[edge];
            if self.fixed[edge].unwrap_or(reduced_cost < 0.0) {
                bound += reduced_cost;
            }
            if self.fixed[edge].is_none() {
                let x = clamp(self.unclamped[2 * edge]);
                self.set_unclamped(edge, x - tuning::PROXIMAL_STEP_SIZE * reduced_cost);
            }
        }
        Continue(bound)
    }

    /// Fixes each edge whose other state would raise the last bound by more than `slack`.
    pub fn fix_by_reduced_cost(&mut self, slack: f64) {
        for edge in 0..self.reduced_costs.len() {
            if self.reduced_costs[edge].abs() > slack && self.fixed[edge].is_none() {
                self.fix(edge as u32, self.reduced_costs[edge] < 0.0);
            }
        }
    }

    /// Drops the inequalities that have multiplier 0 and are far from tight. If memory is full, it
    /// drops all that have multiplier 0.
    pub fn prune(&mut self, run: &mut Run) -> Flow {
        let (mut cycles, mut multipliers) =
            (Lists::default(), Vec::with_capacity(self.multipliers.len()));
        cycles.items.reserve(self.cycles.items.len());
        let keep_below = if self.is_full() { 0.0 } else { tuning::CYCLE_KEEP_BELOW };
        for (literals, &multiplier) in self.cycles.iter().zip(&self.multipliers) {
            run.spend(8 + literals.len())?;
            if multiplier > 0.0 || literals.iter().map(|&l| self.value(l)).sum::<f64>() < keep_below
            {
                cycles.push(literals.iter().copied());
                multipliers.push(multiplier);
            }
        }
        (self.cycles, self.multipliers) = (cycles, multipliers);
        Continue(())
    }

    /// The literals of each cycle, with τ times its multiplier.
    pub fn cycles(&self) -> impl Iterator<Item = (&[Literal], f64)> {
        self.cycles.iter().zip(self.multipliers.iter().copied())
    }
}
