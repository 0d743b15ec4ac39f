//! Cuts two strings into common blocks, so that as many neighbouring pairs of letters (*duos*) as
//! possible stay together. This is Max-Duo, the complement of minimum common string partition.
//!
//! The problem is NP-hard, so every answer comes with a proven upper bound on the optimum.
//!
//! # Solving
//!
//! ```
//! use maxduo::{Instance, Options, solve};
//!
//! let a = ["to", "be", "or", "not", "to", "be"];
//! let b = ["not", "to", "be", "to", "be", "or"];
//! let solution = solve(&Instance::new(&a, &b), &Options::default());
//! assert_eq!((solution.duos, solution.upper_bound), (4, 4));
//!
//! // Positions count from 1: "to be or" moves to place 4, and "not to be" to the front.
//! let blocks: Vec<_> = solution.blocks.iter().map(|it| (it.a, it.b, it.length)).collect();
//! assert_eq!(blocks, [(1, 4, 3), (4, 1, 3)]);
//! ```
//!
//! The default [`Method`] is the (1.4 + ε)-approximation of Xu, Chen, Lin, Liu, Luo and Zhang
//! (ISAAC 2017), whose ratio holds when no letter occurs more than twice in a string.
//! [`Method::Exact`] goes on until its answer meets its bound:
//!
//! ```
//! use maxduo::input::{ReadOptions, read_pair};
//! use maxduo::{Method, Options, solve};
//!
//! let reading = read_pair("abcbdecad", "adecbcabd", &ReadOptions::default())?;
//! assert_eq!(solve(&reading.instance, &Options::default()).duos, 3);
//! assert_eq!(solve(&reading.instance, &Options::of(Method::Exact)).duos, 4);
//! # Ok::<(), maxduo::input::ReadError>(())
//! ```
//!
//! # A tour
//!
//! | To | Use |
//! |---|---|
//! | choose among the published approximations, and learn which ratio a run proved | [`Method`], [`run`], [`check`] |
//! | get a good answer in about a second, whatever the letters | [`solve_briefly`] |
//! | follow a long run, and stop it with its best answer | [`solve_watched`], [`Progress`] |
//! | read text, tables, sequences and gene orders | [`input`] |
//! | get a run's steps as data | [`trace`] |
//! | make seeded instances | [`generate`] |
//! | measure the conflict graph, or hand it to another solver | [`graph_size`], [`export`] |
//!
//! The crate reads no file or clock, and starts no thread. Its default feature, `cli`, builds the
//! `maxduo` command, which a library can leave out; `wasm` adds the JavaScript bindings.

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
#[cfg(any(feature = "wasm", test))]
#[cfg_attr(not(feature = "wasm"), allow(dead_code, reason = "the page is its only user"))]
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
