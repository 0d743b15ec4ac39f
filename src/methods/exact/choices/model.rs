//! For k ≤ 2, each letter is matched straight or crossed, and each vertex of G needs two such choices.
//!
//! Add a node, the ground, that is always straight. A vertex becomes a triangle of wishes between
//! its two letters and the ground: none is broken if the vertex is kept, and otherwise exactly two.
//! So a broken wish costs half a duo, and the task is a weighted Max-Cut.

use super::reduce::Network;
use crate::Instance;
use crate::graph::{DuoIndex, Vertex};
use crate::instance::Sequence;
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// A node, and whether it must be crossed.
type Need = (u32, bool);

pub struct Model {
    /// The vertices of G, each with what it needs.
    vertices: Vec<(Vertex, [Need; 2])>,
    /// The nodes before the ground are the letters.
    pub ground: u32,
}

impl Model {
    pub fn new(instance: &Instance, index: DuoIndex, run: &mut Run) -> Flow<Self> {
        let ground = instance.alphabet.len() as u32;
        let mut doubled = vec![false; ground as usize];
        let [in_a, in_b] = [&instance.a, &instance.b].map(|s| second_copies(s, &mut doubled));
        let need = |i: u32, j: u32| {
            let letter = instance.a.letters[i as usize];
            let node = if doubled[letter as usize] { letter } else { ground };
            (node, in_a[i as usize] != in_b[j as usize])
        };
        let mut vertices = Vec::with_capacity(instance.n());
        for i in 0..instance.n() as u32 {
            run.spend(20)?;
            for &j in index.partners(i as usize) {
                vertices.push((Vertex { i, j }, [need(i, j), need(i + 1, j + 1)]));
            }
        }
        Continue(Self { vertices, ground })
    }

    pub fn len(&self) -> usize {
        self.vertices.len()
    }

    pub fn network(&self, run: &mut Run) -> Flow<Network> {
        let mut network = Network::new(self.ground);
        let sign = |differ: bool| if differ { -1 } else { 1 };
        for &(_, [(x, x_crossed), (y, y_crossed)]) in &self.vertices {
            run.spend(80)?;
            network.add(x, self.ground, sign(x_crossed));
            network.add(y, self.ground, sign(y_crossed));
            network.add(x, y, sign(x_crossed != y_crossed));
        }
        Continue(network)
    }

    /// The duos that these choices keep.
    pub fn kept(&self, crossed: &[bool]) -> Vec<Vertex> {
        let met = |&(node, wanted): &Need| crossed[node as usize] == wanted;
        self.vertices.iter().filter(|(_, needs)| needs.iter().all(met)).map(|&(v, _)| v).collect()
    }
}

/// Whether each position repeats an earlier letter. Such letters are marked in `doubled`.
fn second_copies(string: &Sequence, doubled: &mut [bool]) -> Vec<bool> {
    let mut seen = vec![false; doubled.len()];
    let repeats = |&letter: &u32| {
        let again = std::mem::replace(&mut seen[letter as usize], true);
        doubled[letter as usize] |= again;
        again
    };
    string.letters.iter().map(repeats).collect()
}
