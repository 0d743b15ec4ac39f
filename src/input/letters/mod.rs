//! Cuts two records into letters, in the most literal way that makes them permutations.

mod bases;
pub mod choose;
mod describe;
mod lists;
mod offers;
pub mod read;
mod renamed;
mod reorder;
pub mod scan;
mod tally;
