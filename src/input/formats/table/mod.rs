//! Tables. One parser gives the rows of them all, and their heads or cells say what they hold.

mod coordinates;
mod frame;
mod genes;
mod headerless;
pub mod labelled;
pub mod renaming;
mod roles;
pub mod rows;
mod shape;
