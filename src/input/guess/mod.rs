//! Where the two strings are, if no format says so. Each guess is tried by asking whether its
//! strings are permutations of each other.

mod columns;
pub mod free_text;
mod inline;
pub mod json;
pub mod likeness;
mod lines;
mod rows;
pub mod table;
