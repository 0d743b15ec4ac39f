//! G and the blocks of an answer, in the formats that other tools read.

mod blocks;
mod dot;
mod numbered;

pub use blocks::{BlockFormat, blocks};

use crate::Instance;
use crate::graph::{DuoIndex, Graph, GraphSize, Vertex, conflict_graph};
use serde::{Deserialize, Serialize};
use std::fmt;

/// A file format for graphs. In each, G's vertices are numbered from 1 in the order of (i, j).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum GraphFormat {
    /// An edge list, as clique and colouring solvers read it.
    Dimacs,
    /// Sorted adjacency lists, as METIS and KaMIS read them.
    Metis,
    /// Graphviz's language, with each vertex's label and duo.
    Dot,
}

/// G does not fit in memory. This happens only for k ≥ 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("G is too large to build: {} vertices and up to {} edges", .0.vertices, .0.edges_at_most)]
#[non_exhaustive]
pub struct TooLarge(pub GraphSize);

/// Builds G. The result writes the file piece by piece when it is formatted.
///
/// ```
/// use maxduo::export::{GraphFormat, graph};
/// let instance = maxduo::Instance::new("a a b b".split(' '), "a b a b".split(' '));
/// let text = graph(&instance, GraphFormat::Dimacs)?.to_string();
/// assert!(text.ends_with("c 1 v(2,1)\nc 2 v(2,3)\np edge 2 1\ne 1 2\n"));
/// # Ok::<(), maxduo::export::TooLarge>(())
/// ```
pub fn graph(instance: &Instance, format: GraphFormat) -> Result<impl fmt::Display, TooLarge> {
    let index = DuoIndex::new(instance);
    if !index.buildable() {
        return Err(TooLarge(index.size()));
    }
    let vertices = index.vertices();
    let graph = conflict_graph(instance, &vertices);
    Ok(GraphFile { instance, vertices, graph, format })
}

struct GraphFile<'i> {
    instance: &'i Instance,
    vertices: Vec<Vertex>,
    graph: Graph,
    format: GraphFormat,
}

impl GraphFile<'_> {
    /// Each vertex's number, counted from 1, and its label.
    fn labels(&self) -> impl Iterator<Item = (u32, Label)> {
        let label =
            |&vertex: &Vertex| Label { vertex, reversed: vertex.is_reversed(self.instance) };
        (1..).zip(self.vertices.iter().map(label))
    }

    /// Each edge once, by the numbers of its ends.
    fn edges(&self) -> impl Iterator<Item = (u32, u32)> {
        self.graph.edges().map(|(u, v)| (u + 1, v + 1))
    }
}

impl fmt::Display for GraphFile<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.format {
            GraphFormat::Dimacs => numbered::dimacs(self, out),
            GraphFormat::Metis => numbered::metis(self, out),
            GraphFormat::Dot => dot::write(self, out),
        }
    }
}

/// `v(i,j)`, or `v(i,-j)` for a reversed vertex.
struct Label {
    vertex: Vertex,
    reversed: bool,
}

impl fmt::Display for Label {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let sign = if self.reversed { "-" } else { "" };
        write!(out, "v({},{sign}{})", self.vertex.i + 1, self.vertex.j + 1)
    }
}
