//! What the methods that strike out a row and a column share: determinants by Laplace's expansion.

mod drawing;

pub use drawing::{in_lambda, minor_term};
use serde::Deserialize;

use crate::error::{Result, fail};
use crate::field::{Element, Polynomial, Polynomials, Ring};
use crate::markup::Sign;
use crate::matrix::Matrix;

/// An expansion has n! terms, and an adjugate n² minors to be looked at.
pub const EXPANDED_SIDE: usize = 6;

/// A square matrix of polynomials in λ. Those of a plain matrix are constants.
#[derive(Clone)]
pub struct Square {
    pub ring: Ring,
    pub rows: Vec<Vec<Polynomial>>,
}

/// A row or a column, counted from 0.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Along {
    Row(usize),
    Column(usize),
}

impl Along {
    /// The row and column of its k-th entry.
    pub fn place(self, k: usize) -> (usize, usize) {
        match self {
            Self::Row(i) => (i, k),
            Self::Column(j) => (k, j),
        }
    }
}

/// The sign of a cofactor, as on a chessboard.
pub fn sign((i, j): (usize, usize)) -> Sign {
    if (i + j).is_multiple_of(2) { Sign::Plus } else { Sign::Minus }
}

impl Square {
    /// `rule` is a sentence that says what needs a square matrix.
    pub fn of(matrix: &Matrix, rule: &str) -> Result<Self> {
        let n = matrix.side(rule)?;
        if n > EXPANDED_SIDE {
            fail!(
                Limit,
                "Steps with minors are shown up to {most} × {most}, and this matrix is {n} × {n}.",
                most = EXPANDED_SIDE,
                n
            );
        }
        Ok(Self { ring: matrix.ring().clone(), rows: matrix.map(Polynomial::constant) })
    }

    pub fn side(&self) -> usize {
        self.rows.len()
    }

    pub fn entry(&self, (i, j): (usize, usize)) -> &Polynomial {
        &self.rows[i][j]
    }

    pub fn without(&self, (row, column): (usize, usize)) -> Self {
        let mut rest = self.clone();
        rest.rows.remove(row);
        rest.rows.iter_mut().for_each(|entries| drop(entries.remove(column)));
        rest
    }

    pub fn minor(&self, place: (usize, usize)) -> Polynomial {
        self.without(place).determinant()
    }

    pub fn cofactor(&self, place: (usize, usize)) -> Polynomial {
        let polynomials = Polynomials(&self.ring);
        match sign(place) {
            Sign::Plus => self.minor(place),
            Sign::Minus => polynomials.sub(&polynomials.zero(), &self.minor(place)),
        }
    }

    /// An entry times its cofactor.
    pub fn term(&self, place: (usize, usize)) -> Polynomial {
        Polynomials(&self.ring).mul(self.entry(place), &self.cofactor(place))
    }

    pub fn expand(&self, along: Along) -> Polynomial {
        let polynomials = Polynomials(&self.ring);
        let terms = (0..self.side()).map(|k| self.term(along.place(k)));
        terms.fold(polynomials.zero(), |sum, term| polynomials.add(&sum, &term))
    }

    pub fn determinant(&self) -> Polynomial {
        if self.rows.is_empty() { Polynomial::constant(Element::ONE) } else { self.expand(Along::Row(0)) }
    }

    /// The first row or column with the most zeros, which has the fewest minors to find.
    pub fn easiest(&self) -> Along {
        let n = self.side();
        let used = |along: &Along| (0..n).filter(|&k| !self.entry(along.place(k)).is_zero()).count();
        (0..n).map(Along::Row).chain((0..n).map(Along::Column)).min_by_key(used).expect("it has a row")
    }
}
