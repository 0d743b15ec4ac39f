//! Simpler methods to compare Approx with.

pub(crate) mod greedy;
