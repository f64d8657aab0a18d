//! The engine through its public API. `tests/wasm` runs the tests of fixed cases in browsers too.

#![cfg(not(target_arch = "wasm32"))]

mod cipher;
mod codes;
mod element_theory;
mod elements;
mod expressions;
mod fields;
mod formats;
mod linear;
mod matrices;
mod notation;
mod polynomial_texts;
mod polynomials;
mod polynomials_over_fields;
mod properties;
mod reading;
mod residues;
mod spectra;
#[path = "../support/mod.rs"]
mod support;
mod systems;
