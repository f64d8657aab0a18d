//! Matrices in and out as whole texts.

mod code;
mod decks;
mod doubts;
mod equations;
mod exports;
mod files;
mod hostile;
mod implied_moduli;
mod latex;
mod listed;
mod named_fields;
mod neighbours;
mod pastes;
mod samples;
mod saved;
mod sessions;
mod sizes;
mod titles;

use galois_lab::view::field::FieldSpec;
use galois_lab::view::formats::Content;
use galois_lab::view::preview::preview_text;
use galois_lab::{Error, ErrorKind, Field, Notation, Result};
use serde_json::{Value, json};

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
fn assert_read(field: &str, expected: &str, texts: &[impl AsRef<str>]) {
    let outcomes = texts.iter().map(|text| (text.as_ref(), read(field, text.as_ref())));
    assert_none(outcomes.filter(|(_, read)| read.as_deref() != Ok(expected)));
}

/// `words` gives the cause, or the row and column. A `▸` in a text marks the place that the message must quote.
#[track_caller]
fn assert_all_refused(field: &str, kind: ErrorKind, words: &str, texts: &[impl AsRef<str>]) {
    let is_right = |text: &str, error: &Error| {
        let marked = text.split_once('▸').map(|(_, marked)| marked.split_whitespace().next().unwrap());
        let quoted = error.to_string().split(['“', '”']).nth(1).map(String::from);
        let is_placed = marked.is_none_or(|marked| {
            quoted.is_some_and(|quoted| {
                !quoted.is_empty() && quoted.chars().zip(marked.chars()).all(|(a, b)| a == b || a == '…')
            })
        });
        error.kind() == kind && error.to_string().contains(words) && is_placed
    };
    let outcomes = texts.iter().map(AsRef::as_ref).map(|text| (text, read(field, &text.replace('▸', ""))));
    assert_none(outcomes.filter(|(text, read)| !read.as_ref().is_err_and(|error| is_right(text, error))));
}

/// What the page is told about a text, once the user has given these answers.
fn preview(order: &str, text: &str, answers: &[(&str, usize)]) -> Value {
    let (order, modulus) =
        order.split_once(',').map_or((order, None), |(order, modulus)| (order, Some(modulus)));
    let answers: Vec<_> =
        answers.iter().map(|(doubt, reading)| json!({ "doubt": doubt, "reading": reading })).collect();
    let how = serde_json::from_value(json!({ "hex": false, "answers": answers })).unwrap();
    let spec = FieldSpec::new(order, modulus);
    serde_json::to_value(preview_text(spec, Content::Text(text.into()), how, Notation::Integer).unwrap())
        .unwrap()
}

/// Lists every case that went wrong, a line each.
#[track_caller]
fn assert_none(wrong: impl Iterator<Item = impl std::fmt::Debug>) {
    let lines: Vec<_> = wrong.map(|case| format!("{case:?}")).collect();
    assert!(lines.is_empty(), "{}", lines.join("\n"));
}
