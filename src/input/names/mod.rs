//! What genes are called: placeholders, the usual spellings, and a user's own table of names.

pub mod placeholder;
pub mod renaming;
mod standard;
pub mod trna;
