//! Max-Duo: cut two strings into common blocks so that as many adjacent pairs of letters
//! (duos) as possible stay together.

mod baselines;
mod exact;
pub mod export;
pub mod generate;
mod graph;
pub mod input;
mod instance;
mod progress;
mod solution;
mod solve;
#[cfg(feature = "wasm")]
mod wasm;

pub use instance::Instance;
pub use progress::Progress;
pub use solution::{Block, Solution};
pub use solve::{Method, Options, solve, solve_watched};
