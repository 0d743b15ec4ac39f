//! The steps of phase 2. Phase 1 has greedy's. For q = 2, `live` is followed by `groups`,
//! `group-matching`, `clashes` and `halve`; for q ≥ 3, by `improve` and `settled`.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum StreaksEvent {
    /// Phase 2 sees only these vertices, of which at most `at_most` are independent.
    Live { vertices: Vec<u32>, at_most: usize },
}
