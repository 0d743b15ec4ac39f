//! Simpler methods to compare Approx with.

pub(crate) mod greedy;
pub(crate) mod local;
