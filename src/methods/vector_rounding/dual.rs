//! A true bound on the semidefinite program, from its dual.
//!
//! If diag(y) − C is positive semidefinite, no vectors reach more than `constant` + Σ yᵢ. A sparse
//! Cholesky factorization shows that it is. Eliminating row i with a pivot p > 0 is the inequality
//!
//! ```text
//! 2 vᵢ·gᵢ  ≤  p + |gᵢ|² / p,   where gᵢ = Σⱼ Cᵢⱼ vⱼ,
//! ```
//!
//! whose right side no longer holds vᵢ. It is true for any p > 0. So where the given multipliers
//! leave a pivot too small, it is raised, as in Gill and Murray's modified Cholesky factorization,
//! and the bound is weaker but still true. v₀ comes last, and gets the least y₀ that will do.
//!
//! Rows are taken in order of minimum degree. Those with up to three entries cause no net fill,
//! and are always eliminated. Each connected component of the others is factored if it is small
//! enough. Any row that remains is made diagonally dominant, so memory stays linear.

use super::program::{Program, REFERENCE};
use crate::methods::run::{Flow, Run};
use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;
use std::ops::ControlFlow::Continue;

/// The most rows of a component that is factored. A knot of 10,000 letters has 5,000, and its
/// factor ends in a dense block of over 1,000.
pub const MOST_ROWS: usize = 5000;
/// Once the shortest row has one entry in so many, dense arithmetic is the faster.
const DENSE_FROM: usize = 5;

pub struct Dual {
    /// At least the program's optimum, rounding errors included.
    pub bound: f64,
    /// Whether every row was eliminated, rather than made dominant.
    pub factored: bool,
}

/// The bound from the `multipliers`, each increased by `shift` > 0. If that makes the matrix
/// positive definite and all of it is factored, the bound exceeds their value by at most m·`shift`.
pub fn bound(program: &Program, multipliers: &[f64], shift: f64, run: &mut Run) -> Flow<Dual> {
    let mut matrix = Elimination::new(program, multipliers, shift);
    let all: Vec<u32> = (1..program.len() as u32).collect();
    matrix.eliminate_among(&all, 3, run)?;
    let mut seen = vec![false; program.len()];
    for &i in &all {
        let component = matrix.component_of(i, &mut seen);
        run.spend(20 * component.len())?;
        if component.len() <= MOST_ROWS {
            matrix.eliminate_among(&component, MOST_ROWS, run)?;
        }
    }

    let left = all.iter().map(|&i| &matrix.rows[i as usize]).filter(|row| !row.is_eliminated);
    let dominant: f64 = left.clone().map(|row| row.off_diagonal() + row.reference.abs()).sum();
    // Each entry, and each part of the total, is a sum of at most m rounded terms. So the errors
    // together stay below (3m + 4)·2⁻⁵³ times the magnitudes of all terms (Higham, "Accuracy and
    // Stability of Numerical Algorithms", section 3.1), and no product of vectors exceeds 1.
    let magnitudes = matrix.magnitudes + dominant + program.termwise_bound();
    let margin = 2.0 * (program.len() + 4) as f64 * f64::EPSILON * magnitudes;
    let bound = program.constant + matrix.total + dominant + margin;
    Continue(Dual { bound, factored: left.count() == 0 })
}

/// A row of what is left of the matrix: the Schur complement.
#[derive(Default)]
struct Row {
    diagonal: f64,
    /// Cᵢ₀. It is kept apart, so that the long row of v₀ is never updated.
    reference: f64,
    /// The other entries (j, Cᵢⱼ), by j.
    entries: Vec<(u32, f64)>,
    is_eliminated: bool,
}

impl Row {
    /// The diagonal that would make the row dominant.
    fn off_diagonal(&self) -> f64 {
        self.reference.abs() + self.entries.iter().map(|it| it.1.abs()).sum::<f64>()
    }
}

struct Elimination {
    rows: Vec<Row>,
    /// A smaller pivot is raised.
    least_pivot: f64,
    /// The sum of the squares of the factor's entries so far, which is their share of Σ yᵢ.
    total: f64,
    /// The sum of the magnitudes of all products of two entries in a column of the factor.
    magnitudes: f64,
}

impl Elimination {
    fn new(program: &Program, multipliers: &[f64], shift: f64) -> Self {
        let mut rows = vec![Row::default()];
        for (entries, multiplier) in program.rows.iter().zip(multipliers).skip(1) {
            let mut row = Row { diagonal: multiplier + shift, ..Row::default() };
            for &(j, weight) in entries {
                match j {
                    REFERENCE => row.reference = weight.into(),
                    _ => row.entries.push((j, weight.into())),
                }
            }
            rows.push(row);
        }
        Self { rows, least_pivot: shift / 2.0, total: 0.0, magnitudes: 0.0 }
    }

    /// The rows that are connected to row `start`; none if it is eliminated or `seen` already.
    fn component_of(&self, start: u32, seen: &mut [bool]) -> Vec<u32> {
        let mut is_new = |i: u32| {
            !self.rows[i as usize].is_eliminated && !std::mem::replace(&mut seen[i as usize], true)
        };
        let mut component = Vec::from_iter(is_new(start).then_some(start));
        let mut visited = 0;
        while let Some(&i) = component.get(visited) {
            let neighbours = self.rows[i as usize].entries.iter().map(|it| it.0);
            component.extend(neighbours.filter(|&j| is_new(j)));
            visited += 1;
        }
        component
    }

    /// Eliminates the shortest of `rows` again and again, while it has at most `longest` entries
    /// and the budget lasts.
    fn eliminate_among(&mut self, rows: &[u32], longest: usize, run: &mut Run) -> Flow {
        let (mut queue, mut changed) = (BinaryHeap::new(), rows.to_vec());
        let mut left = rows.len();
        while run.has_budget() {
            let lengths = changed.drain(..).map(|i| (self.rows[i as usize].entries.len(), i));
            queue.extend(lengths.filter(|it| it.0 <= longest).map(Reverse));
            let Some(Reverse((length, i))) = queue.pop() else { break };
            let row = &self.rows[i as usize];
            if row.is_eliminated || row.entries.len() != length {
                continue;
            }
            if DENSE_FROM * length >= left {
                let mut rest = rows.to_vec();
                rest.retain(|&i| !self.rows[i as usize].is_eliminated);
                rest.sort_unstable();
                return self.eliminate_densely(&rest, run);
            }
            changed.extend(row.entries.iter().map(|it| it.0));
            run.spend(self.eliminate(i))?;
            left -= 1;
        }
        Continue(())
    }

    /// The row's own diagonal, unless that shows that the matrix is not safely positive definite.
    fn pivot_for(&self, row: &Row) -> f64 {
        let outweighs = |&(j, entry): &(u32, f64)| {
            entry * entry > row.diagonal * self.rows[j as usize].diagonal
        };
        if row.entries.is_empty() {
            // Only v₀ pulls on it, and then dominance is the best choice.
            row.off_diagonal().max(f64::EPSILON)
        } else if row.diagonal < self.least_pivot || row.entries.iter().any(outweighs) {
            row.off_diagonal().max(row.diagonal).max(self.least_pivot)
        } else {
            row.diagonal
        }
    }

    /// Turns row `i` into a column of the factor, and updates the diagonal and v₀'s row. Returns
    /// the column, whose outer product the caller must add to the other entries.
    fn take_column(&mut self, i: u32) -> Vec<(u32, f64)> {
        let gone = Row { is_eliminated: true, ..Row::default() };
        let mut column = std::mem::replace(&mut self.rows[i as usize], gone);
        let root = self.pivot_for(&column).sqrt();
        column.reference /= root;
        column.entries.iter_mut().for_each(|it| it.1 /= root);
        let squares = column.entries.iter().map(|it| it.1 * it.1).sum::<f64>();
        self.total += root * root + column.reference * column.reference + squares;
        let magnitude = root + column.off_diagonal();
        self.magnitudes += magnitude * magnitude;
        for &(j, factor) in &column.entries {
            self.rows[j as usize].diagonal -= factor * factor;
            self.rows[j as usize].reference += factor * column.reference;
        }
        column.entries
    }

    /// Returns the work done.
    fn eliminate(&mut self, i: u32) -> usize {
        let (column, mut work, mut merged) = (self.take_column(i), 100, Vec::new());
        for &(j, factor) in &column {
            let entries = &mut self.rows[j as usize].entries;
            add_multiple(entries, factor, &column, &mut merged);
            entries.clear();
            entries.extend(merged.iter().filter(|it| it.0 != i && it.0 != j));
            work += 30 + 3 * merged.len();
        }
        work
    }

    /// Eliminates all of `rows` as one dense triangle. They are ascending, and have no other entries.
    fn eliminate_densely(&mut self, rows: &[u32], run: &mut Run) -> Flow {
        let mut triangle: Vec<Vec<f64>> = Vec::new();
        for (at, &i) in rows.iter().enumerate() {
            let mut earlier = vec![0.0; at];
            for (j, entry) in std::mem::take(&mut self.rows[i as usize].entries) {
                if let Ok(place) = rows[..at].binary_search(&j) {
                    earlier[place] = entry;
                }
            }
            triangle.push(earlier);
        }
        while let Some(last) = triangle.pop() {
            let i = rows[triangle.len()];
            self.rows[i as usize].entries = rows.iter().copied().zip(last).collect();
            let column: Vec<f64> = self.take_column(i).into_iter().map(|it| it.1).collect();
            for (earlier, factor) in triangle.iter_mut().zip(&column) {
                earlier.iter_mut().zip(&column).for_each(|(entry, other)| *entry += factor * other);
            }
            run.spend(100 + column.len() * (10 + column.len() / 4))?;
        }
        Continue(())
    }
}

/// Writes the sparse vector x + `factor`·y into `sum`.
fn add_multiple(x: &[(u32, f64)], factor: f64, y: &[(u32, f64)], sum: &mut Vec<(u32, f64)>) {
    sum.clear();
    let (mut in_x, mut in_y) = (0, 0);
    while let (Some(&(i, of_x)), Some(&(j, of_y))) = (x.get(in_x), y.get(in_y)) {
        sum.push(match i.cmp(&j) {
            Ordering::Less => (i, of_x),
            Ordering::Equal => (i, of_x + factor * of_y),
            Ordering::Greater => (j, factor * of_y),
        });
        (in_x, in_y) = (in_x + usize::from(i <= j), in_y + usize::from(j <= i));
    }
    sum.extend(&x[in_x..]);
    sum.extend(y[in_y..].iter().map(|&(j, of_y)| (j, factor * of_y)));
}
