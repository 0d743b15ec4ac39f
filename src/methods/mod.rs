//! The methods, one in each module.

pub(crate) mod approx;
pub(crate) mod exact;
pub(crate) mod greedy;
pub(crate) mod local;
