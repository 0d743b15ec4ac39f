//! Max-Duo: cut two strings into common blocks so that as many adjacent pairs of letters
//! (duos) as possible stay together.

mod bound;
mod event;
pub mod export;
pub mod generate;
mod graph;
pub mod input;
mod instance;
mod methods;
mod progress;
mod search;
mod solution;
mod solve;
#[cfg(any(feature = "wasm-full", test))]
mod teach;
pub mod trace;
#[cfg(feature = "wasm")]
mod wasm;

pub use graph::{GraphSize, graph_size};
pub use instance::{Chromosome, Extent, Instance};
pub use methods::{Basis, Claim, Measure, Method, Outcome, Refusal, Shortfall};
pub use progress::Progress;
pub use solution::{Block, Solution};
pub use solve::{Options, check, run, solve, solve_briefly, solve_watched};
