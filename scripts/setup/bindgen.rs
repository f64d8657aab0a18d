//! Stands in for the `wasm-bindgen` command where that cannot be downloaded. It calls the same generator, with
//! the flags of `tools.mjs`, but spares compiling the test runner's web server and TLS client.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [wasm, folder] = &arguments[..] else { return Err("Usage: bindgen WASM FOLDER".into()) };
    Bindgen::new()
        .input_path(wasm)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(true)
        .demangle(false)
        .generate(folder)?;
    Ok(())
}
