//! Keeps long values and long workings short enough to read.

use std::fmt::Display;

use super::frame::Line;
use super::style::counted;
use crate::field::Ring;
use crate::text::abbreviate;

/// A longer explanation loses its middle.
const LINES_SHOWN: usize = 12;

/// A number or polynomial for use inside a formula. A long one loses its middle.
pub fn short(value: impl Display) -> String {
    abbreviate(value.to_string())
}

/// Such as `mod 3`.
pub fn mod_p(ring: &Ring) -> String {
    format!("mod {}", short(ring.characteristic()))
}

/// `count` lines, or the first and last of them, with the number of `what` that are left out.
pub fn elided(count: usize, what: &str, line: &dyn Fn(usize) -> Line) -> Vec<Line> {
    if count <= LINES_SHOWN {
        return (0..count).map(line).collect();
    }
    let gap = Line::new("…", counted(count - LINES_SHOWN, &format!("more {what}")));
    (0..LINES_SHOWN - 2).map(line).chain([gap]).chain((count - 2..count).map(line)).collect()
}
