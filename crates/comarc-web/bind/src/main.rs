//! `comarc-web-bind MODULE.wasm FOLDER`: the step of the `wasm-bindgen` program, with nothing to
//! install. It writes `engine_bg.wasm`, and `engine.js` with its types.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let [_, module, folder] = &Vec::from_iter(std::env::args_os())[..] else {
        bail!("usage: comarc-web-bind MODULE.wasm FOLDER");
    };
    Bindgen::new()
        .input_path(module)
        .out_name("engine")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate(folder)
}
