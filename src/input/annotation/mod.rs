//! One model of an annotated genome, which every such format fills, and the gene order it gives.

mod join;
pub mod model;
pub mod order;
mod place;
