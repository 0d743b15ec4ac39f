//! Seeded instances. A seed gives the same strings on every machine and in every release.

mod cubic;
mod families;

use crate::Instance;
use crate::instance::Sequence;
use oorandom::Rand32;
use serde::{Deserialize, Serialize};

/// A kind of random instance. All but `Dna` have k ≤ 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Family {
    /// B is a shuffle of A: G is almost empty
    Shuffle,
    /// B is A cut into pieces and reordered: mostly isolated vertices
    BlockMoves,
    /// B is another Euler trail over A's duos: a large G2 of degrees 2 and 4
    Tangle,
    /// B swaps the stretches between interleaved letters: a nearly 4-regular G2
    Knot,
    /// A knot with letters grown into substrings, then block moves: every phase has work
    Mixed,
    /// Four letters, shuffled: k is about n / 4
    Dna,
    /// The hardness reduction from a random cubic graph; 118 letters at least
    Cubic,
}

/// Two strings of `n` letters each. [`Family::Cubic`] has 118 where `n` is less.
///
/// ```
/// use maxduo::generate::{Family, generate};
/// let knot = generate(Family::Knot, 40, 7);
/// assert_eq!((knot.n(), knot.k()), (40, 2));
/// ```
pub fn generate(family: Family, n: usize, seed: u64) -> Instance {
    let rng = &mut Rand32::new(seed);
    let (a, b) = match family {
        Family::Shuffle => families::shuffled(families::doubled(n, rng), rng),
        Family::BlockMoves => families::block_moves(n, rng),
        Family::Tangle => families::tangle(n, rng),
        Family::Knot => families::knot(n, rng),
        Family::Mixed => families::mixed(n, rng),
        Family::Cubic => cubic::cubic(n, rng),
        Family::Dna => families::shuffled((0..n).map(|_| rng.rand_range(0..4)).collect(), rng),
    };
    if family == Family::Dna {
        let spell = |string: Vec<u32>| string.into_iter().map(|x| ["A", "C", "G", "T"][x as usize]);
        return Instance::new(spell(a), spell(b));
    }
    named_by_first_use(a, b)
}

/// Letters are a to z and A to Z while those last, and otherwise numbers.
fn named_by_first_use(mut a: Vec<u32>, mut b: Vec<u32>) -> Instance {
    let mut ids = vec![None; a.iter().max().map_or(0, |&most| most as usize + 1)];
    let mut count = 0;
    for letter in a.iter_mut().chain(&mut b) {
        *letter = *ids[*letter as usize].get_or_insert_with(|| {
            count += 1;
            count - 1
        });
    }
    let alphabet = if count <= 52 {
        ('a'..='z').chain('A'..='Z').take(count as usize).map(|x| x.to_string().into()).collect()
    } else {
        (1..=count).map(|x| x.to_string().into()).collect()
    };
    Instance::from_parts(alphabet, Sequence::unbroken(a), Sequence::unbroken(b))
}
