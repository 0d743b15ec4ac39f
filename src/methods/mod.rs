//! The methods, one in each module.
#![allow(dead_code)]

pub(crate) mod approx;
mod colour_coding;
mod common;
pub(crate) mod exact;
mod five_for_six;
pub(crate) mod greedy;
mod hitting_set;
pub(crate) mod local;
mod lp_rounding;
mod outcome;
mod parity;
mod streaks;
mod triplets;
