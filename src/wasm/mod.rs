//! The browser's view of the core: conversions only.
//!
//! The page first loads a build without `wasm-full`, in which the linker drops the other methods.

#[cfg(feature = "wasm-full")]
mod export;
mod genomes;
mod input;
#[cfg(feature = "wasm-full")]
mod methods;
mod solve;
mod tables;
#[cfg(feature = "wasm-full")]
mod teach;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
