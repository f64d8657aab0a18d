//! The polynomials of Freyre's levels. They are kept, as choosing one costs more than using it.

use serde::Serialize;

use crate::error::Result;
use crate::field::{Field, Polynomial};
use crate::markup::Markup;
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::steps::matrix::freyre::polynomials::{check, for_level, write, write_in_full};
use crate::text::Notation;
use crate::view::Problem;
use crate::view::cache::Recent;

thread_local! {
    /// By the field, the degree and what was typed.
    static MODULI: Recent<(Field, usize, String), Polynomial> = const { Recent::new(128) };
}

/// Each level's polynomial, or what is wrong with the one that was typed for it.
fn each_level(matrix: &Matrix, typed: &[String]) -> Result<impl Iterator<Item = Result<Polynomial>>> {
    let (field, n) = check(matrix, typed.len())?;
    Ok((0..n).map(move |level| {
        let key = (field.clone(), n - level, typed.get(level).cloned().unwrap_or_default());
        MODULI.with(|kept| {
            kept.get_or_make(key, |(field, degree, text)| for_level(field, level, *degree, text))
        })
    }))
}

pub fn moduli(matrix: &Matrix, typed: &[String]) -> Result<Vec<Polynomial>> {
    each_level(matrix, typed)?.collect()
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LevelReadings(Vec<LevelReading>);

#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LevelReading {
    /// The polynomial as text that reads back, and as it is shown. Both are empty if there is a problem.
    text: String,
    shown: Markup,
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<Problem>,
}

/// Reads every level's polynomial, so that each problem can stand beside its cause.
pub fn read_levels(matrix: Matrix, typed: Vec<String>) -> Result<LevelReadings> {
    let style = Style::new(matrix.ring(), Notation::Polynomial)?;
    let reading = |modulus: Result<Polynomial>| match modulus {
        Ok(g) => LevelReading {
            text: write_in_full(&g, &style).to_string(),
            shown: write(&g, &style).into(),
            problem: None,
        },
        Err(error) => LevelReading { problem: Some(error.into()), ..LevelReading::default() },
    };
    Ok(LevelReadings(each_level(&matrix, &typed)?.map(reading).collect()))
}
