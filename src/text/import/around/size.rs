//! What the text around a matrix says of its size.

use winnow::combinator::{opt, peek};
use winnow::prelude::*;

use super::Around;
use crate::error::{Result, fail};
use crate::markup::excerpt;
use crate::text::import::scan::near;
use crate::text::import::token::{Kind, Parsed, Token, a, among, flat_tokens, one};
use crate::text::import::words::has_word;

pub const ROWS: &str = "rows nrows nrow n_rows num_rows";
pub const COLUMNS: &str = "columns cols ncols ncol n_cols num_cols";

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum StatedSide {
    #[default]
    Unstated,
    /// By a name such as n, or left for the program to work out.
    Named,
    Count(usize),
}

impl StatedSide {
    pub fn of(tokens: &[Token]) -> Self {
        match tokens {
            // R marks a whole number with an L.
            [number] | [number, Token { text: "L", .. }] if number.kind == Kind::Number => {
                Self::Count(number.text.parse().unwrap_or(usize::MAX))
            }
            _ => Self::Named,
        }
    }

    pub fn count(self) -> Option<usize> {
        match self {
            Self::Count(count) => Some(count),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Shape {
    /// The rows and the columns.
    pub sides: [StatedSide; 2],
    /// The one size in `Matrix(F, 2, …)` counts rows in Sage, and columns in Magma.
    pub either_side: bool,
    /// A flat list fills one column after another, as in R.
    pub by_columns: bool,
    /// The matrix is one argument of a function, so that a bracket after a comma is another.
    pub is_one_argument: bool,
    /// The code makes each entry true or false.
    pub is_logical: bool,
}

impl Around<'_> {
    /// Refuses a matrix that is not of the size that a banner or a comment states.
    pub fn check_size(&self, rows: usize, columns: usize) -> Result<()> {
        let mismatch = |line: &str| {
            fail!(
                SizeMismatch,
                "The text states “{line}”, but the entries make {rows} × {columns}. Copy all of it, or delete that line.",
                line = excerpt(line.trim_ascii()),
                rows,
                columns
            )
        };
        // A title may give the size of one part of an augmented matrix.
        for line in self.neighbours() {
            if stated_size(line).is_some_and(|(m, n)| rows < m || columns < n) {
                return mismatch(line);
            }
        }
        for line in self.aside.remarks.lines().chain([self.neighbours()[0]]) {
            let tokens: Vec<_> = flat_tokens(near(line)).collect();
            let differs = |window: &[Token]| {
                let side = if window[0].is(ROWS) { rows } else { columns };
                (window[0].is(ROWS) || window[0].is(COLUMNS))
                    && window[1].is("= :")
                    && StatedSide::of(&window[2..]).count().is_some_and(|count| count != side)
            };
            if tokens.windows(3).any(differs) {
                return mismatch(line);
            }
        }
        Ok(())
    }
}

/// The size that a line opens with: `3 x 3 dense matrix`, `3×3 uint8 matrix` or `[3 rows x 3 columns]`.
pub fn stated_size(line: &str) -> Option<(usize, usize)> {
    // The x of 3x3 must not start a word.
    let spaced = near(line).replacen('x', " x ", usize::from(near(line).split(' ').any(is_compact_size)));
    let tokens: Vec<_> = flat_tokens(&spaced).collect();
    let (rest, size) = size.parse_peek(&tokens).ok()?;
    rest.iter().any(|token| has_word(token.text)).then_some(size)
}

fn is_compact_size(word: &str) -> bool {
    word.split_once('x')
        .is_some_and(|(m, n)| m.parse::<usize>().is_ok() && n.starts_with(|c: char| c.is_ascii_digit()))
}

fn size(input: &mut &[Token]) -> Parsed<(usize, usize)> {
    let count = || a(Kind::Number).verify_map(|number| number.text.parse().ok());
    let (_, rows, _, _, columns, _) =
        (opt(among("[")), count(), opt(among("rows")), among("x × by"), count(), peek(one(|_| true)))
            .parse_next(input)?;
    Ok((rows, columns))
}
