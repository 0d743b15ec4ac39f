//! Clean text, and the syntax that people write around and between letters.

pub mod clean;
pub mod heads;
pub mod items;
pub mod latex;
pub mod remarks;
pub mod syntax;
pub mod wrapping;
