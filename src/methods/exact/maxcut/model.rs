//! Writes the problem as unconstrained quadratic binary optimization, and that as Max-Cut.
//!
//! A *vertex* is a way to keep one duo. It needs two *edges*, each of which matches a position of A
//! to one of B. Each edge requires a value of one binary variable:
//!
//! - A letter with two copies has one variable: 0 if they are matched in order, and 1 if crossed.
//! - A more frequent letter has a variable for each edge that some vertex needs: 1 if it is used.
//! - A letter with one copy requires 0 of the *reference* variable, which is always 0.
//!
//! ```text
//! maximize  Σ_v [both requirements of vertex v hold]  −  Σ_{e,f} M_ef · x_e · x_f
//! ```
//!
//! The second sum is over the pairs of frequent letters' edges that share a position. The penalty
//! M_ef is the number of vertices that need e, or that need f if those are fewer. Dropping that
//! edge loses no more than the penalty, so the maximum is the optimum.
//!
//! For Max-Cut, each variable is a node, and has value 1 if the cut separates it from the reference
//! node. A vertex adds a triangle of signed edges of weight ±1 on its two variables and the
//! reference node. None of the three is frustrated if the vertex is kept, and otherwise exactly two
//! are, so a unit of frustrated weight costs half a duo. A penalty adds such a triangle times
//! −M_ef. The cost is linear in the vertices and penalties.
//!
//! The transformation is De Simone's, "The cut polytope and the Boolean quadric polytope", Discrete
//! Mathematics 79 (1990).

use super::reduce::ReducibleGraph;
use crate::Instance;
use crate::graph::{DuoIndex, Lists, Vertex};
use crate::instance::Sequence;
use crate::methods::run::{Flow, Run};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::Continue;

/// A variable, and the value that an edge requires of it.
type Requirement = (u32, bool);

/// Stands for the reference node until the variables are counted.
const REFERENCE: u32 = u32::MAX;

/// The variables of two edges that share a position. The first is needed by `duos` vertices, and
/// the second by at least as many.
struct Penalty {
    nodes: [u32; 2],
    duos: i32,
}

pub struct QuadraticModel {
    /// Each vertex, with the requirements of its two edges.
    vertices: Vec<(Vertex, [Requirement; 2])>,
    penalties: Vec<Penalty>,
    /// The reference node, which is last. First come the letters, and then the frequent letters'
    /// edges.
    pub reference: u32,
}

impl QuadraticModel {
    pub fn new(instance: &Instance, index: DuoIndex, run: &mut Run) -> Flow<Self> {
        let letters = instance.alphabet.len();
        let mut copies = vec![0; letters];
        let [in_a, in_b] = [&instance.a, &instance.b].map(|s| later_copies(s, &mut copies));
        let mut numbers = FxHashMap::default();
        // For each edge that has a variable: its two positions, and how many vertices need it.
        let mut edges: Vec<([u32; 2], i32)> = Vec::new();
        let mut numbered = |i: u32, j: u32| {
            let number = *numbers.entry((i, j)).or_insert(edges.len());
            edges.resize(numbers.len(), ([i, j], 0));
            edges[number].1 += 1;
            (letters + number) as u32
        };
        // Only letters with three or more copies need `numbered`. It is called through a pointer,
        // which keeps the other cases small enough to inline.
        let numbered: &mut dyn FnMut(u32, u32) -> u32 = &mut numbered;
        let mut requirement = |(i, j): (u32, u32)| {
            let letter = instance.a.letters[i as usize];
            match copies[letter as usize] {
                1 => (REFERENCE, false),
                2 => (letter, in_a[i as usize] != in_b[j as usize]),
                _ => (numbered(i, j), true),
            }
        };
        let partners = (0..instance.n()).map(|i| index.partners(i).len()).sum();
        let (mut vertices, is_plain) = (Vec::with_capacity(partners), instance.is_plain());
        for i in 0..instance.n() as u32 {
            run.spend(20)?;
            for &j in index.partners(i as usize) {
                let vertex = Vertex { i, j };
                let [first, second] =
                    if is_plain { [(i, j), (i + 1, j + 1)] } else { vertex.edges(instance) };
                vertices.push((vertex, [requirement(first), requirement(second)]));
            }
        }
        let reference = (letters + edges.len()) as u32;
        for (node, _) in vertices.iter_mut().flat_map(|(_, requirements)| requirements) {
            *node = reference.min(*node);
        }
        Continue(Self { vertices, penalties: penalties(instance, &edges, run)?, reference })
    }

    pub fn len(&self) -> usize {
        self.vertices.len()
    }

    /// The signed graph of the Max-Cut problem.
    pub fn reducible(&self, run: &mut Run) -> Flow<ReducibleGraph> {
        let mut reducible = ReducibleGraph::new(self.reference);
        // Most signed edges to the reference node cancel, so they are summed first.
        let mut to_reference = vec![0; self.reference as usize + 1];
        let rewards = self.vertices.iter().map(|&(_, requirements)| (requirements, 1));
        let triangle = |penalty: &Penalty| (penalty.nodes.map(|node| (node, true)), -penalty.duos);
        let penalties = self.penalties.iter().map(triangle);
        for ([(x, x_value), (y, y_value)], duos) in rewards.chain(penalties) {
            run.spend(80)?;
            let weight = |differ: bool| if differ { -duos } else { duos };
            to_reference[x as usize] += weight(x_value);
            to_reference[y as usize] += weight(y_value);
            reducible.add(x, y, weight(x_value != y_value));
        }
        for (weight, node) in to_reference.into_iter().zip(0..) {
            run.spend(10)?;
            reducible.add(node, self.reference, weight);
        }
        Continue(reducible)
    }

    /// The vertices whose requirements hold.
    fn satisfied(&self, assignment: &[bool]) -> impl Iterator<Item = Vertex> {
        let holds = |&(node, wanted): &Requirement| assignment[node as usize] == wanted;
        self.vertices.iter().filter(move |(_, both)| both.iter().all(holds)).map(|&(v, _)| v)
    }

    /// The objective: the number of satisfied vertices, less the penalties.
    pub fn score(&self, assignment: &[bool]) -> i64 {
        let incurred = self.penalties.iter().filter(|penalty| penalty.applies(assignment));
        self.satisfied(assignment).count() as i64
            - incurred.map(|penalty| i64::from(penalty.duos)).sum::<i64>()
    }

    /// A feasible answer with at least the assignment's objective. It drops the first edge of each
    /// penalized pair.
    pub fn kept(&self, assignment: &[bool]) -> Vec<Vertex> {
        let mut assignment = assignment.to_vec();
        for penalty in &self.penalties {
            assignment[penalty.nodes[0] as usize] &= !penalty.applies(&assignment);
        }
        self.satisfied(&assignment).collect()
    }
}

impl Penalty {
    fn applies(&self, assignment: &[bool]) -> bool {
        self.nodes.iter().all(|&node| assignment[node as usize])
    }
}

/// A penalty for each two of `edges` that share a position of A or of B.
fn penalties(instance: &Instance, edges: &[([u32; 2], i32)], run: &mut Run) -> Flow<Vec<Penalty>> {
    let mut penalties = Vec::new();
    let first_node = instance.alphabet.len() as u32;
    for (side, string) in [&instance.a, &instance.b].into_iter().enumerate() {
        let ends =
            edges.iter().zip(first_node..).map(|(edge, node)| (edge.0[side], (edge.1, node)));
        let positions = if edges.is_empty() { 0 } else { string.len() };
        for incident in Lists::grouped(positions, ends).iter() {
            for (at, &x) in incident.iter().enumerate() {
                run.spend(10 + 4 * at)?;
                penalties.extend(incident[..at].iter().map(|&y| {
                    let (weaker, stronger) = (x.min(y), x.max(y));
                    Penalty { nodes: [weaker.1, stronger.1], duos: weaker.0 }
                }));
            }
        }
    }
    Continue(penalties)
}

/// For each position, whether its letter has occurred before. Also raises each letter's entry of
/// `copies` to its count in this string, up to 3.
fn later_copies(string: &Sequence, copies: &mut [u8]) -> Vec<bool> {
    let mut seen = vec![0u8; copies.len()];
    let repeats = |&letter: &u32| {
        let (seen, copies) = (&mut seen[letter as usize], &mut copies[letter as usize]);
        *seen = 3.min(*seen + 1);
        *copies = (*copies).max(*seen);
        *seen > 1
    };
    string.letters.iter().map(repeats).collect()
}
