//! The answers that the page and the npm package ask for. Every function takes and returns plain data.

mod cache;
pub mod calculator_tab;
pub mod cipher_tab;
pub mod code;
pub mod codes_tab;
pub mod field;
pub mod field_bar;
pub mod field_tab;
pub mod formats;
pub mod grid;
pub mod isomorphism;
pub mod job;
mod label;
pub mod large;
pub mod library;
mod listing;
pub mod matrix;
pub mod matrix_tab;
pub mod notation_menu;
pub mod polynomials_tab;
pub mod practice_tab;
pub mod preview;
pub mod rewording;
pub mod solution;
pub mod stepper;
pub mod written;

#[cfg(not(feature = "wasm"))]
use std::time::Instant;

use serde::{Deserialize, Serialize};
#[cfg(feature = "wasm")]
use web_time::Instant;

use crate::error::Error;
use crate::markup::Markup;

/// An error that is part of an answer, to be shown beside its cause.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Problem {
    code: String,
    message: Markup,
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        Self { code: error.kind().code().into(), message: error.message() }
    }
}

/// Text for each entry of a matrix, row by row.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TextRows(pub Vec<Vec<String>>);

/// Each entry of a matrix as it is shown, row by row.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ShownRows(pub Vec<Vec<Markup>>);
