//! The judges of the opening, Predict and Play.

use super::input::Problem;
use super::methods::options_from;
use crate::teach::Verdict;
use crate::teach::pieces::{Placing, Puzzle};
use crate::teach::play::Game;
use crate::teach::predict::Quiz;
use crate::{Options, Solution};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// @internal Lays on B the pieces that were cut from A.
#[wasm_bindgen(js_name = _placePieces)]
pub fn place_pieces(puzzle: Ts<Puzzle>) -> Result<Ts<Placing>, JsError> {
    Ok(puzzle.to_rust()?.place().into_ts()?)
}

#[wasm_bindgen]
impl Problem {
    /// @internal Judges `picks` as a prediction of a step of the trace.
    #[wasm_bindgen(js_name = _judge)]
    pub fn judge(
        &self,
        options: Ts<Options>,
        step: usize,
        picks: &[u32],
    ) -> Result<Ts<Verdict>, JsError> {
        let quiz = Quiz::new(&self.instance, &options_from(Some(options))?);
        Ok(quiz.judge(step, picks).into_ts()?)
    }

    /// @internal Whether `vertex` can join `chosen`; without one, a hint.
    #[wasm_bindgen(js_name = _play)]
    pub fn play(&self, chosen: &[u32], vertex: Option<u32>) -> Result<Ts<Verdict>, JsError> {
        let game = self.game(chosen)?;
        Ok(vertex.map_or_else(|| game.hint(), |v| game.add(v)).into_ts()?)
    }

    /// @internal `chosen` as a whole matching.
    #[wasm_bindgen(js_name = _completed)]
    pub fn completed(&self, chosen: &[u32]) -> Result<Ts<Solution>, JsError> {
        Ok(self.game(chosen)?.completed().into_ts()?)
    }

    fn game(&self, chosen: &[u32]) -> Result<Game<'_>, JsError> {
        Game::new(&self.instance, chosen)
            .ok_or_else(|| JsError::new("The chosen vertices are not an independent set of G."))
    }
}
