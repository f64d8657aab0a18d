//! Matrices in and out as whole texts.

mod code;
mod decks;
mod exports;
mod files;
mod hostile;
mod named_fields;
mod pastes;
mod sizes;
mod titles;

use galois_lab::{Field, Result};

use crate::support::*;

/// The codes, as `1 2; 3 4`. The field is an order, with any modulus after a comma.
fn read(field: &str, text: &str) -> Result<String> {
    let field = match field.split_once(',') {
        Some((order, modulus)) => Field::with_modulus(order, modulus),
        None => Field::new(field),
    };
    Ok(codes(&field?.matrix(text)?).iter().map(|row| row.join(" ")).collect::<Vec<_>>().join("; "))
}

#[track_caller]
fn assert_read(field: &str, expected: &str, texts: &[&str]) {
    let outcomes = texts.iter().map(|text| (text, read(field, text)));
    let wrong: Vec<_> = outcomes.filter(|(_, read)| read.as_deref() != Ok(expected)).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[track_caller]
fn assert_all_refused(field: &str, words: &str, texts: &[&str]) {
    let outcomes = texts.iter().map(|text| (text, read(field, text).map_err(|error| error.to_string())));
    let wrong: Vec<_> =
        outcomes.filter(|(_, read)| !read.as_ref().is_err_and(|error| error.contains(words))).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}
