//! Each vertex of G needs two yes/no choices, one for each of its edges.
//!
//! A doubled letter is one choice: it is matched straight or crossed. A more frequent letter has a
//! choice for each edge that some vertex has, and two edges with a common end pay a fine if both
//! are chosen. The fine is the most that one of them can earn, so it never pays to be fined.
//!
//! Add a node, the ground, that is always straight. A vertex becomes a triangle of wishes between
//! its two choices and the ground: none is broken if the vertex is kept, and otherwise exactly two.
//! So a broken wish costs half a duo, and the task is a weighted Max-Cut. A fine is the opposite.

use super::reduce::Network;
use crate::Instance;
use crate::graph::{DuoIndex, Lists, Vertex};
use crate::instance::Sequence;
use crate::methods::exact::run::{Flow, Run};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow::Continue;

/// A node, and whether it must be crossed. An edge is chosen by crossing its node.
type Need = (u32, bool);

/// Stands for the ground until the nodes are counted.
const GROUND: u32 = u32::MAX;

/// Two edges with a common end. The first can earn no more than `duos`.
struct Fine {
    nodes: [u32; 2],
    duos: i32,
}

pub struct Model {
    /// The vertices of G, each with what it needs.
    vertices: Vec<(Vertex, [Need; 2])>,
    fines: Vec<Fine>,
    /// The nodes before the ground are the letters, and then the edges of frequent letters.
    pub ground: u32,
}

impl Model {
    pub fn new(instance: &Instance, index: DuoIndex, run: &mut Run) -> Flow<Self> {
        let letters = instance.alphabet.len();
        let mut copies = vec![0; letters];
        let [in_a, in_b] = [&instance.a, &instance.b].map(|s| later_copies(s, &mut copies));
        let mut numbers = FxHashMap::default();
        // The ends of each edge that has a node, and the number of its vertices.
        let mut edges: Vec<([u32; 2], i32)> = Vec::new();
        let mut numbered = |i: u32, j: u32| {
            let number = *numbers.entry((i, j)).or_insert(edges.len());
            edges.resize(numbers.len(), ([i, j], 0));
            edges[number].1 += 1;
            (letters + number) as u32
        };
        // Called through a pointer, the rare case leaves the others small enough to inline.
        let numbered: &mut dyn FnMut(u32, u32) -> u32 = &mut numbered;
        let mut need = |(i, j): (u32, u32)| {
            let letter = instance.a.letters[i as usize];
            match copies[letter as usize] {
                1 => (GROUND, false),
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
                vertices.push((vertex, [need(first), need(second)]));
            }
        }
        let ground = (letters + edges.len()) as u32;
        for (node, _) in vertices.iter_mut().flat_map(|(_, needs)| needs) {
            *node = ground.min(*node);
        }
        Continue(Self { vertices, fines: fines(instance, &edges, run)?, ground })
    }

    pub fn len(&self) -> usize {
        self.vertices.len()
    }

    pub fn network(&self, run: &mut Run) -> Flow<Network> {
        let mut network = Network::new(self.ground);
        // Most wishes towards the ground cancel, so they are summed first.
        let mut grounded = vec![0; self.ground as usize + 1];
        let rewards = self.vertices.iter().map(|&(_, needs)| (needs, 1));
        let fines = self.fines.iter().map(|fine| (fine.nodes.map(|node| (node, true)), -fine.duos));
        for ([(x, x_crossed), (y, y_crossed)], duos) in rewards.chain(fines) {
            run.spend(80)?;
            let weight = |differ: bool| if differ { -duos } else { duos };
            grounded[x as usize] += weight(x_crossed);
            grounded[y as usize] += weight(y_crossed);
            network.add(x, y, weight(x_crossed != y_crossed));
        }
        for (weight, node) in grounded.into_iter().zip(0..) {
            run.spend(10)?;
            network.add(node, self.ground, weight);
        }
        Continue(network)
    }

    fn met(&self, crossed: &[bool]) -> impl Iterator<Item = Vertex> {
        let is_met = |&(node, wanted): &Need| crossed[node as usize] == wanted;
        self.vertices.iter().filter(move |(_, needs)| needs.iter().all(is_met)).map(|&(v, _)| v)
    }

    /// The vertices whose needs are met, less the fines.
    pub fn score(&self, crossed: &[bool]) -> i64 {
        let due = self.fines.iter().filter(|fine| fine.is_due(crossed));
        self.met(crossed).count() as i64 - due.map(|fine| i64::from(fine.duos)).sum::<i64>()
    }

    /// An answer with at least the score of these choices.
    pub fn kept(&self, crossed: &[bool]) -> Vec<Vertex> {
        let mut crossed = crossed.to_vec();
        for fine in &self.fines {
            crossed[fine.nodes[0] as usize] &= !fine.is_due(&crossed);
        }
        self.met(&crossed).collect()
    }
}

impl Fine {
    fn is_due(&self, crossed: &[bool]) -> bool {
        self.nodes.iter().all(|&node| crossed[node as usize])
    }
}

fn fines(instance: &Instance, edges: &[([u32; 2], i32)], run: &mut Run) -> Flow<Vec<Fine>> {
    let mut fines = Vec::new();
    let first_node = instance.alphabet.len() as u32;
    for (side, string) in [&instance.a, &instance.b].into_iter().enumerate() {
        let ends =
            edges.iter().zip(first_node..).map(|(edge, node)| (edge.0[side], (edge.1, node)));
        let positions = if edges.is_empty() { 0 } else { string.len() };
        for rivals in Lists::grouped(positions, ends).iter() {
            for (at, &x) in rivals.iter().enumerate() {
                run.spend(10 + 4 * at)?;
                fines.extend(rivals[..at].iter().map(|&y| {
                    let (weaker, stronger) = (x.min(y), x.max(y));
                    Fine { nodes: [weaker.1, stronger.1], duos: weaker.0 }
                }));
            }
        }
    }
    Continue(fines)
}

/// Whether each position repeats an earlier letter. Raises `copies` to this string's counts, up to 3.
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
