//! Cuts two sentences into the fewest common phrases.
//!
//!     cargo run --example partition

use maxduo::{Instance, Options, solve};

fn main() {
    let a: Vec<_> = "to be or not to be that is the question".split(' ').collect();
    let b: Vec<_> = "the question is not to be or to be that".split(' ').collect();
    let solution = solve(&Instance::new(&a, &b), &Options::default());
    for block in &solution.blocks {
        let words = &a[block.a as usize - 1..][..block.length as usize];
        println!("at {} in A and {} in B: {}", block.a, block.b, words.join(" "));
    }
    println!("{} duos; the optimum is at most {}", solution.duos, solution.upper_bound);
}
