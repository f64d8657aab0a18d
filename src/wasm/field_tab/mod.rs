//! What the Field tab asks for, and the library's calls on a field's structure.

mod elements;
mod library;
mod subfields;
mod tables;

pub use subfields::subfield_of;
