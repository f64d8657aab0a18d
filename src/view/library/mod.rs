//! What the npm package asks for. Elements and polynomials cross as plain text.

pub mod code;
pub mod field;
pub mod flat;
pub mod matrix;
pub mod polynomials;
