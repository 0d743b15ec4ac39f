//! Whether two texts could be the two strings.

use crate::input::letters::choose::fit;
use crate::input::options::ReadOptions;
use crate::input::records::record::{Record, Records};

/// The records, and whether two neighbours among the first few are permutations of each other.
pub fn guessed<'t>(all: Vec<Record<'t>>, options: &ReadOptions) -> Records<'t> {
    let fits = all.windows(2).take(3).any(|two| fit(two[0].text(), two[1].text(), options));
    Records { all, fits, ..Records::default() }
}

/// Whether two texts are made of much the same characters, as a string and a mistyped
/// permutation of it are, and a string and its title are not.
pub fn alike(a: &str, b: &str) -> bool {
    let counts = |text: &str| {
        let mut counts = [0usize; 256];
        for c in text.chars().filter(|c| !" \t\n,;\"'".contains(*c)) {
            counts[c.to_ascii_lowercase() as usize % 256] += 1;
        }
        counts
    };
    let (a, b) = (counts(a), counts(b));
    let shared: usize = a.iter().zip(&b).map(|(x, y)| x.min(y)).sum();
    3 * shared >= 2 * a.iter().sum::<usize>().max(b.iter().sum())
}
