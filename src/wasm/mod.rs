//! The bindings for JavaScript. Each carries plain data to a function of `view` and back, and has no logic.

mod boundary;
mod bulk;
pub mod codes;
mod library;
pub mod page;
mod progress;
