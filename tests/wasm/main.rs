//! The engine as WebAssembly in a browser, where words are 32 bits and the SIMD kernels run.

#![cfg(target_arch = "wasm32")]

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

mod bindings;
#[path = "../engine/fields.rs"]
mod fields;
mod kernels;
#[path = "../engine/matrices.rs"]
mod matrices;
#[path = "../engine/reading.rs"]
mod reading;
#[path = "../support/mod.rs"]
mod support;
