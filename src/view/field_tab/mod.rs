//! What the Field tab asks for.

pub mod elements;
pub mod export;
pub mod subfields;
pub mod tables;

pub use subfields::subfield_of;
