//! The judges of the opening, Predict, Play and the lesson.

use super::input::Problem;
use super::methods::options_from;
use crate::teach::Verdict;
use crate::teach::pieces::{Placing, Puzzle};
use crate::teach::play::Game;
use crate::teach::predict::Quiz;
use crate::teach::standoff::{self, Moves, Standoff};
use crate::teach::switches;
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

    /// @internal The matching `partners`, with the letters at the positions `flips` of A flipped.
    #[wasm_bindgen(js_name = _flipped)]
    pub fn flipped(&self, partners: &[u32], flips: &[u32]) -> Result<Ts<Solution>, JsError> {
        let solution = switches::flipped(&self.instance, partners, flips);
        Ok(solution.ok_or_else(|| JsError::new("Those letters are not switches."))?.into_ts()?)
    }

    fn game(&self, chosen: &[u32]) -> Result<Game<'_>, JsError> {
        Game::new(&self.instance, chosen)
            .ok_or_else(|| JsError::new("The chosen vertices are not an independent set of G."))
    }
}

/// @internal What a search with these moves does where `ours` vertices face the optimum's.
#[wasm_bindgen(js_name = _standoff)]
pub fn judge_standoff(
    ours: u32,
    theirs: &[u32],
    size: u32,
    cheap: bool,
    complement: bool,
) -> Result<Ts<Standoff>, JsError> {
    let verdict = standoff::judge(ours, theirs, Moves { size, cheap, complement });
    Ok(verdict.ok_or_else(|| JsError::new("An edge leads to no vertex of ours."))?.into_ts()?)
}
