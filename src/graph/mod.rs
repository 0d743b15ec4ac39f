//! The conflict graph G, and the plain graph types under it. Positions here are 0-based.

mod adjacency;
mod conflict;
mod duos;
mod lists;
mod squares;
mod switches;
mod vertices;

pub(crate) use adjacency::{Graph, Subgraph};
pub(crate) use conflict::{Vertex, clash, clash_graph, conflict_graph};
pub(crate) use duos::DuoIndex;
pub use duos::{GraphSize, graph_size};
pub(crate) use lists::Lists;
pub(crate) use squares::{Boundary, Series, find_series};
pub(crate) use switches::{Setting, Switches};
pub(crate) use vertices::Vertices;
