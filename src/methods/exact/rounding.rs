//! From a bound that is computed in floating point to a whole number of duos.

/// Bounds get this margin, which is far above the rounding error of the sums that make them.
pub const MARGIN: f64 = 1e-3;

pub fn rounded_down(bound: f64) -> i64 {
    (bound + MARGIN).floor() as i64
}
