//! Approx, greedy and the exact method, and the generators and exports around them.

mod approx;
mod audit;
#[path = "../common/mod.rs"]
mod common;
mod exact;
mod export;
mod generate;
#[path = "../common/genomes.rs"]
mod genomes;
mod greedy;
mod signs_and_circles;
