//! The part of the `wasm-bindgen` command that Trunk uses here, on the official library. The whole
//! command also compiles a test runner, a web server and TLS, which take several times as long.

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (mut bindgen, mut folder) = (Bindgen::new(), String::new());
    bindgen.typescript(true).omit_default_module_path(false);
    for argument in std::env::args().skip(1) {
        match argument.split_once('=').unwrap_or((&argument, "")) {
            ("--version", _) => return Ok(println!("wasm-bindgen {}", env!("CARGO_PKG_VERSION"))),
            ("--target", "web") => _ = bindgen.web(true)?,
            ("--out-dir", path) => folder = path.into(),
            ("--out-name", name) => _ = bindgen.out_name(name),
            _ if argument.starts_with('-') => Err(format!("{argument} needs wasm-bindgen-cli"))?,
            _ => _ = bindgen.input_path(&argument),
        }
    }
    Ok(bindgen.generate(folder)?)
}
