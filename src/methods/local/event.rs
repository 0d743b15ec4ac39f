//! Local improvement has Approx's `improve`, `settled` and `complement`, and this.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum LocalEvent {
    /// The step strikes out the `count` vertices of degree 6.
    DropDegreeSix { count: usize },
}
