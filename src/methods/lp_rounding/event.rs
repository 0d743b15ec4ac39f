//! The steps: `shared-coin` for each series, `fractional`, `fixed`, `coin` for each coin that is
//! left, and `rounded`. A vertex is chosen once all its coins fall its way, and struck out once one
//! does not.

use crate::event::SeriesLabel;
use serde::Serialize;

/// How the two copies of a letter, or of each letter of a series, are matched.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Coin {
    /// The positions of its letters in A, ascending.
    pub a: Vec<u32>,
    /// Those in B.
    pub b: Vec<u32>,
    /// Straight matches first copy to first copy; crossed does not.
    pub crossed: bool,
    /// The edges (i, j) of H that this side gives.
    pub edges: Vec<[u32; 2]>,
}

/// An expectation counts all of G's vertices, with fair coins for those not yet settled.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum LpRoundingEvent {
    /// The letters of a series get one coin between them. Either `straight` or `crossed` will be
    /// kept whole, so the LP leaves both out.
    SharedCoin { series: SeriesLabel, straight: Vec<u32>, crossed: Vec<u32> },
    /// The LP's optimum: the vertices with y = 1, ½ and 0, and `value`, the sum of y. With the
    /// `secured` duos of the series, that bounds the optimum.
    Fractional { full: Vec<u32>, half: Vec<u32>, empty: Vec<u32>, value: f64, secured: usize },
    /// These coins are laid down as the full vertices need them; `left` remain.
    Fixed { coins: Vec<Coin>, left: usize, expected: f64 },
    /// A coin takes the side with more expected duos. `before` is the mean of the two.
    Coin { coin: Coin, before: f64, if_straight: f64, if_crossed: f64 },
    /// All the coins lie like this, which keeps `duos`.
    Rounded { coins: Vec<Coin>, duos: usize },
}
