//! Searches for the optimum of a hard instance for one second, printing each gain.
//!
//!     cargo run --release --example deadline

use maxduo::generate::{Family, generate};
use maxduo::{Method, Options, solve_watched};
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

fn main() {
    let options = Options::of(Method::Exact);
    let deadline = Instant::now() + Duration::from_secs(1);
    let mut shown = None;
    let solution = solve_watched(&generate(Family::Knot, 600, 1), &options, |progress| {
        let now = (progress.duos, progress.upper_bound);
        if shown.replace(now) != Some(now) {
            println!("between {} and {}", now.0, now.1);
        }
        if Instant::now() < deadline { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    println!("{} duos; the optimum is at most {}", solution.duos, solution.upper_bound);
}
