//! The semidefinite program.
//!
//! Each switch that some vertex needs gets a unit vector, and v₀ stands for "straight". A setting
//! is then its switch's vector if it is straight, and the opposite vector if it is crossed.
//!
//! ```text
//! maximize  Σ (1 + v₀·a + v₀·b + a·b) / 4   over the vertices, where each needs settings a and b
//! ```
//!
//! A vertex that needs fewer than two settings has v₀ in their place. If every vector is ±v₀, a
//! term is 1 where the vertex is kept and 0 otherwise, so the maximum is at least the optimum.

use crate::graph::{Lists, Switches, Vertex};

/// The number of v₀. The switches' vectors follow, in the order of A.
pub const REFERENCE: u32 = 0;

/// A setting that a vertex needs: a vector, or its opposite if `crossed`.
#[derive(Clone, Copy, Default)]
pub struct Need {
    pub vector: u32,
    pub crossed: bool,
}

impl Need {
    /// The factor that turns the product of two vectors into that of their settings.
    pub fn sign_with(self, other: Need) -> f32 {
        if self.crossed == other.crossed { 1.0 } else { -1.0 }
    }
}

/// The three pairs among v₀ and the two settings of a vertex.
pub fn pairs([a, b]: [Need; 2]) -> [[Need; 2]; 3] {
    let straight = Need { vector: REFERENCE, crossed: false };
    [[straight, a], [straight, b], [a, b]]
}

/// The objective, written as `constant` + Σ Cᵢⱼ vᵢ·vⱼ over all i ≠ j.
pub struct Program {
    /// For each switch that has a vector, its first position in A.
    pub places: Vec<u32>,
    /// For each vertex of G, its two settings.
    pub needs: Vec<[Need; 2]>,
    pub constant: f64,
    /// For each i, the entries (j, Cᵢⱼ) that are not zero, by j. They are multiples of 1/8, and exact.
    pub rows: Lists<(u32, f32)>,
}

impl Program {
    /// Takes linear time.
    pub fn new(switches: &Switches, vertices: &[Vertex]) -> Self {
        let mut needs = vec![[Need::default(); 2]; vertices.len()];
        let mut is_needed = vec![false; switches.instance.alphabet.len()];
        for setting in vertices.iter().flat_map(|&vertex| switches.needs(vertex)) {
            is_needed[setting.letter as usize] = true;
        }
        let (mut places, mut vector_of) = (Vec::new(), vec![REFERENCE; is_needed.len()]);
        for letter in switches.letters().filter(|&letter| is_needed[letter as usize]) {
            places.push(switches.places(letter)[0][0]);
            vector_of[letter as usize] = places.len() as u32;
        }
        for (both, &vertex) in needs.iter_mut().zip(vertices) {
            for (need, it) in both.iter_mut().zip(switches.needs(vertex)) {
                *need = Need { vector: vector_of[it.letter as usize], crossed: it.crossed };
            }
        }
        let (constant, rows) = objective(places.len() + 1, &needs);
        Self { places, needs, constant, rows }
    }

    /// The number of vectors, with v₀.
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// The objective if every product could be ±1 as it likes. That is a bound, and it is exact in
    /// floating point.
    pub fn termwise_bound(&self) -> f64 {
        self.constant + self.rows.items.iter().map(|it| f64::from(it.1.abs())).sum::<f64>()
    }
}

fn objective(vectors: usize, needs: &[[Need; 2]]) -> (f64, Lists<(u32, f32)>) {
    let mut constant = needs.len() as f64 / 4.0;
    // Two of a vertex's three terms are with v₀. Those are summed as they come, to save memory.
    let mut with_reference = vec![0.0; vectors];
    let mut terms = Vec::new();
    for [a, b] in needs.iter().copied().flat_map(pairs) {
        let (low, high) = (a.vector.min(b.vector), a.vector.max(b.vector));
        let weight = a.sign_with(b) / 8.0;
        if high == REFERENCE {
            constant += 0.25;
        } else if low == REFERENCE {
            with_reference[high as usize] += weight;
        } else {
            terms.push((low, high, weight));
        }
    }
    terms.extend((1..vectors as u32).map(|i| (REFERENCE, i, with_reference[i as usize])));
    let entries = terms.iter().flat_map(|&(i, j, weight)| [(i, (j, weight)), (j, (i, weight))]);
    let mut repeated = Lists::grouped(vectors, entries);

    let mut rows = Lists::default();
    for i in 0..vectors as u32 {
        let range = repeated.range(i);
        let row = &mut repeated.items[range];
        row.sort_unstable_by_key(|it| it.0);
        let alike = row.chunk_by(|x, y| x.0 == y.0);
        let sums = alike.map(|terms| (terms[0].0, terms.iter().map(|it| it.1).sum::<f32>()));
        rows.push(sums.filter(|&(_, weight)| weight != 0.0));
    }
    (constant, rows)
}
