//! The conflict graph G, and the plain graph types under it. Positions here are 0-based.

mod adjacency;
mod conflict;
mod duos;
mod lists;

pub(crate) use adjacency::Graph;
pub(crate) use conflict::{Vertex, conflict_graph};
pub(crate) use duos::{DuoIndex, GraphSize};
pub(crate) use lists::Lists;
