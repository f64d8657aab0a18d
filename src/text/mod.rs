//! Reading and writing elements, polynomials and matrices.

mod congruence;
pub mod deck;
pub mod entry;
pub mod evaluate;
pub mod export;
pub mod expression;
mod field;
pub mod grammar;
mod hex;
pub mod import;
pub mod integer;
mod names;
pub mod notation;
mod polynomial;
mod printed;
pub mod rewording;
pub mod token;
pub mod variable;

pub use entry::EntryReader;
pub use field::{read_characteristic, read_degree, read_order};
pub use integer::read_integer;
pub use notation::{Notation, Writer, abbreviate, group_digits};
pub use polynomial::read_polynomial;
