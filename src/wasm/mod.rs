//! The browser's view of the core: conversions only.

mod export;
mod genomes;
mod input;
mod methods;
mod tables;
mod teach;
mod watch;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
