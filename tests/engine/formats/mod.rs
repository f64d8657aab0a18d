//! Matrices in and out as whole texts.

mod decks;
mod exports;
mod files;
mod hostile;
mod pastes;
mod sizes;
