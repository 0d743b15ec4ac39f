//! G as a file, for the page's Export menu.

use super::input::Problem;
use crate::export::{self, GraphFormat};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Problem {
    /// The text of G in this format. Throws an `Error` if G is too large to build.
    #[wasm_bindgen(js_name = exportGraph)]
    pub fn export_graph(&self, format: Ts<GraphFormat>) -> Result<String, JsError> {
        Ok(export::graph(&self.instance, format.to_rust()?)?.to_string())
    }
}
