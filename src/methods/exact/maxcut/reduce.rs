//! Exact reductions for Max-Cut on a signed graph, and the split into connected components.
//!
//! An edge of positive weight costs that weight if it is cut, and one of negative weight costs its
//! absolute value if it is not. A node is eliminated by replacing it with edges among its
//! neighbours that cost the same, up to a constant, as the node does on its better side. Let its
//! edges have the weights w_u, and let W = Σ |w_u|.
//!
//! - Dominant edge: if |w_d| ≥ W/2, some optimum satisfies that edge, so it is contracted. Each
//!   other neighbour u gets an edge to d of weight sign(w_d) · w_u.
//! - Star–triangle: otherwise, if there are just three neighbours x, y and z, then x and y get an
//!   edge of weight sign(w_x · w_y) · (W/2 − |w_z|), and likewise the other two pairs.
//!
//! The neighbours are then examined again. No elimination adds to the number of edges, and each
//! costs the sum of the neighbours' degrees. The *reference* node, whose side is fixed, is never
//! eliminated. [`Postsolve`] gives the eliminated nodes their sides afterwards.
//!
//! On the conflict graph G, these rules cover the usual reductions for independent sets at vertices
//! of degree 1 and 2, and the contraction of 4-cycles by Xu et al. (ISAAC 2017). For such rules in
//! general, see Rehfeldt, Koch and Shinano, "Faster exact solution of sparse MaxCut and QUBO
//! problems" (2023).

use super::graph::{SignedEdge, SignedGraph};
use crate::graph::Lists;
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::Continue;
use tinyvec::TinyVec;

/// A signed graph that can be changed. The weights at each node always have an even sum.
pub struct ReducibleGraph {
    /// The neighbours and weights of each node but the reference node, which is numbered last. An
    /// eliminated node keeps the list that it had.
    neighbours: Vec<TinyVec<[(u32, i32); 4]>>,
    is_removed: Vec<bool>,
    /// The eliminated nodes, in order.
    removed: Vec<u32>,
}

/// A connected component of the reduced graph.
pub struct Component {
    /// The original number of each node of `graph`. If the reference node is among them, it is
    /// last.
    pub nodes: Vec<u32>,
    pub graph: SignedGraph,
}

impl ReducibleGraph {
    pub fn new(variables: u32) -> Self {
        let variables = variables as usize;
        Self {
            neighbours: vec![TinyVec::new(); variables],
            is_removed: vec![false; variables],
            removed: vec![],
        }
    }

    /// Adds `weight` to the edge between `u` and `v`. An edge whose weight becomes 0 is removed.
    pub fn add(&mut self, u: u32, v: u32, weight: i32) {
        if u != v && weight != 0 {
            self.add_at(u, v, weight);
            self.add_at(v, u, weight);
        }
    }

    #[inline(always)]
    fn add_at(&mut self, u: u32, v: u32, weight: i32) {
        let Some(neighbours) = self.neighbours.get_mut(u as usize) else { return };
        match neighbours.iter_mut().enumerate().find(|(_, edge)| edge.0 == v) {
            None => neighbours.push((v, weight)),
            Some((at, edge)) if edge.1 == -weight => drop(neighbours.swap_remove(at)),
            Some((_, edge)) => edge.1 += weight,
        }
    }

    /// Eliminates nodes until neither rule applies.
    pub fn reduce(&mut self, run: &mut Run) -> Flow {
        let mut pending: Vec<u32> = (0..self.neighbours.len() as u32).rev().collect();
        while let Some(v) = pending.pop() {
            if self.is_removed.get(v as usize) != Some(&false) {
                continue;
            }
            let neighbours = std::mem::take(&mut self.neighbours[v as usize]);
            run.spend(20 + neighbours.len())?;
            if self.eliminate(&neighbours) {
                for &(u, weight) in neighbours.iter() {
                    let degree = self.neighbours.get(u as usize).map_or(0, |list| list.len());
                    run.spend(40 + degree)?;
                    self.add_at(u, v, -weight);
                    pending.push(u);
                }
                self.is_removed[v as usize] = true;
                self.removed.push(v);
            }
            self.neighbours[v as usize] = neighbours;
        }
        Continue(())
    }

    /// If a rule applies to a node with these `neighbours`, adds the edges that replace it, and
    /// returns true.
    fn eliminate(&mut self, neighbours: &[(u32, i32)]) -> bool {
        let total: i32 = neighbours.iter().map(|edge| edge.1.abs()).sum();
        if let Some(&(dominant, dominant_weight)) =
            neighbours.iter().find(|edge| 2 * edge.1.abs() >= total)
        {
            for &(u, weight) in neighbours {
                self.add(dominant, u, weight * dominant_weight.signum());
            }
        } else if let &[x, y, z] = neighbours {
            for (u, v, opposite) in [(x, y, z), (y, z, x), (z, x, y)] {
                self.add(u.0, v.0, (total / 2 - opposite.1.abs()) * u.1.signum() * v.1.signum());
            }
        } else {
            return neighbours.is_empty();
        }
        true
    }

    /// The components, by breadth-first search. The reference node connects nothing, since its side
    /// is fixed; each component next to it gets a copy.
    pub fn components(&self, run: &mut Run) -> Flow<Vec<Component>> {
        let reference = self.neighbours.len();
        let mut seen = self.is_removed.clone();
        seen.push(true);
        let mut local = vec![0; reference + 1];
        let mut components = Vec::new();
        for start in 0..reference {
            if std::mem::replace(&mut seen[start], true) {
                continue;
            }
            let mut nodes = vec![start as u32];
            let (mut done, mut has_reference) = (0, false);
            while let Some(&v) = nodes.get(done) {
                run.spend(100)?;
                local[v as usize] = done as u32;
                done += 1;
                for &(u, _) in self.neighbours[v as usize].iter() {
                    has_reference |= u as usize == reference;
                    if !std::mem::replace(&mut seen[u as usize], true) {
                        nodes.push(u);
                    }
                }
            }
            local[reference] = done as u32;
            let mut edges = Vec::new();
            for &v in &nodes {
                run.spend(100)?;
                let later = self.neighbours[v as usize].iter().filter(|edge| edge.0 > v);
                edges.extend(later.map(|&(u, weight)| SignedEdge {
                    ends: [local[v as usize], local[u as usize]],
                    weight,
                }));
            }
            nodes.extend(has_reference.then_some(reference as u32));
            components.push(Component { graph: SignedGraph::new(nodes.len(), edges), nodes });
        }
        Continue(components)
    }

    /// Keeps only what is needed to assign the eliminated nodes.
    pub fn into_postsolve(self, run: &mut Run) -> Flow<Postsolve> {
        let mut neighbours = Lists::default();
        for &v in self.removed.iter().rev() {
            run.spend(40)?;
            neighbours.push(self.neighbours[v as usize].iter().copied());
        }
        // Freeing many lists takes long enough that it must count as work.
        for list in self.neighbours {
            run.spend(20)?;
            drop(list);
        }
        Continue(Postsolve { nodes: self.removed, neighbours })
    }
}

/// The eliminated nodes in order, and in reverse order the edges that each had when it was
/// eliminated.
pub struct Postsolve {
    nodes: Vec<u32>,
    neighbours: Lists<(u32, i32)>,
}

impl Postsolve {
    /// Gives each eliminated node its better side, given the sides of all the remaining nodes.
    pub fn assign(&self, assignment: &mut [bool]) {
        for (&v, neighbours) in self.nodes.iter().rev().zip(self.neighbours.iter()) {
            let field =
                neighbours.iter().map(|&(u, w)| if assignment[u as usize] { w } else { -w });
            assignment[v as usize] = field.sum::<i32>() > 0;
        }
    }
}
