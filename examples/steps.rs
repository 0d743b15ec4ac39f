//! Reads the paper's Figure 2.4 from text, and prints what Approx does with it.
//!
//!     cargo run --example steps

use maxduo::input::{ReadError, ReadOptions, read};
use maxduo::trace::{Event, trace};

fn main() -> Result<(), ReadError> {
    let reading = read(b"abcdefgbcdehyx\ngbcdehabcdxyef", &ReadOptions::default())?;
    println!("read {}", reading.description);
    let run = trace(&reading.instance, &Default::default());
    for event in &run.events {
        match event {
            Event::Contract { series, .. } => println!("contract {} squares", series.p),
            Event::Leaf { leaf, .. } => {
                let [i, j] = run.vertices[*leaf as usize];
                println!("take the leaf v({i},{j})");
            }
            Event::Expand { crossed, .. } => {
                println!("re-expand {}", if *crossed { "crossed" } else { "straight" });
            }
            _ => {}
        }
    }
    println!("{} duos; the optimum is at most {}", run.solution.duos, run.solution.upper_bound);
    Ok(())
}
