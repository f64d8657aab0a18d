//! Reading and writing elements, polynomials and matrices.

pub mod choice;
pub mod deck;
pub mod entry;
pub mod export;
pub mod expression;
mod field;
pub mod import;
pub mod integer;
pub mod lists;
mod names;
pub mod notation;
mod polynomial;
mod powers;
pub mod rewording;
mod word;

pub use entry::EntryReader;
pub use field::{read_characteristic, read_degree, read_order};
pub use integer::read_integer;
pub use notation::{Notation, Writer};
pub use polynomial::{LoneX, read_over_extension, read_polynomial};
pub use powers::Powers;
pub use word::read_word;
