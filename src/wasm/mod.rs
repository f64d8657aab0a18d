//! The boundary with JavaScript. Every function takes and returns plain data, so callers free nothing.

mod boundary;
mod cache;
mod calculator_tab;
mod cipher_tab;
mod field;
mod field_bar;
mod field_tab;
mod formats;
mod grid;
mod job;
mod large;
mod listing;
mod matrix;
mod matrix_tab;
mod polynomials_tab;
mod practice_tab;
mod progress;
mod solution;
