//! The browser's view of the core: conversions only.

mod export;
mod input;
mod solve;
mod tables;
mod teach;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
