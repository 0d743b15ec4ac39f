//! The steps: `replace` and `reduce` in any order, and then `stuck`.

use serde::Serialize;

/// `lone` lists the chosen vertices with no chosen vertex next to them on their diagonal, after
/// the step.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum FiveForSixEvent {
    /// `add` replaces `remove`, which is one smaller and may be empty.
    Replace { add: Vec<u32>, remove: Vec<u32>, lone: Vec<u32> },
    /// `add` replaces `remove`, which is as large, and fewer vertices are lone.
    Reduce { add: Vec<u32>, remove: Vec<u32>, lone_before: Vec<u32>, lone: Vec<u32> },
    /// Neither move is left for the `size` vertices, or else the budget ran out (`finished` is false).
    Stuck { size: usize, lone: Vec<u32>, finished: bool },
}
