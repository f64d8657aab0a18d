//! The expected values here were worked by hand, or come from plain integer arithmetic in the test.

mod codes;
mod cycle;
mod elements;
mod exercises;
mod marking;
mod matrices;
mod rows;
mod worksheets;

use super::{Exercise, Kind, Level, Recipe};
use crate::steps::Style;
use crate::{Field, IntegersMod, Notation, Ring};

const LEVELS: [Level; 3] = [Level::First, Level::Second, Level::Third];

/// Such as `3^2` or `Z/26`.
fn ring(name: &str) -> Ring {
    match name.strip_prefix("Z/") {
        Some(m) => IntegersMod::new(m).unwrap().0,
        None => Ring::clone(&Field::new(name).unwrap()),
    }
}

fn style(ring: &Ring) -> Style {
    Style::new(ring, Notation::Polynomial).unwrap()
}

fn exercises(kind: Kind, level: Level, name: &str, count: u32) -> Vec<Exercise> {
    let recipe = Recipe { kind, level, size: None };
    let setting = recipe.setting(&ring(name)).unwrap();
    (1..=count).map(|seed| recipe.exercise(&setting.ring, seed)).collect()
}

/// From "1, 2; 3, 4".
fn cells(text: &str) -> Vec<Vec<String>> {
    text.split(';').map(|row| row.split(',').map(|entry| entry.trim().into()).collect()).collect()
}
