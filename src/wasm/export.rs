//! G and the blocks of an answer as files, for the page's Export menu.

use super::input::Problem;
use crate::Solution;
use crate::export::{self, BlockFormat, GraphFormat};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Problem {
    /// The text of G in this format. Throws an `Error` if G is too large to build.
    #[wasm_bindgen(js_name = exportGraph)]
    pub fn export_graph(&self, format: Ts<GraphFormat>) -> Result<String, JsError> {
        Ok(export::graph(&self.instance, format.to_rust()?)?.to_string())
    }

    /// The blocks of a solution's `matching` in this format. Throws an `Error` unless it gives
    /// each letter of A an equal letter of B of its own, or none.
    #[wasm_bindgen(js_name = exportBlocks)]
    pub fn export_blocks(
        &self,
        format: Ts<BlockFormat>,
        #[wasm_bindgen(unchecked_param_type = "ArrayLike<number | null>")] matching: &[u32],
    ) -> Result<String, JsError> {
        let (a, b) = (&self.instance.a.letters, &self.instance.b.letters);
        let mut used = vec![false; b.len()];
        let mut fits = |(letter, &j): (&u32, &u32)| {
            let Some(j) = (j as usize).checked_sub(1) else { return true };
            b.get(j) == Some(letter) && !std::mem::replace(&mut used[j], true)
        };
        if matching.len() != a.len() || !a.iter().zip(matching).all(&mut fits) {
            return Err(JsError::new("This is not a matching of these two strings."));
        }
        let matching = matching.iter().map(|&j| (j > 0).then_some(j)).collect();
        let solution = Solution::of_matching(&self.instance, matching, 0, usize::MAX);
        Ok(export::blocks(&self.instance, &solution, format.to_rust()?).to_string())
    }
}
