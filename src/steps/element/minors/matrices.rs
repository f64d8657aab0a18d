//! Kubitsky's matrices, and where their entries come from. Rows and columns count from 0, as the powers of x do.

use num_bigint::BigInt;

use super::Minors;
use super::algebra::bands;
use crate::field::Element;
use crate::markup::{Formula, formula, say};
use crate::steps::element::coefficients::drawing::{Mark, grid, products, sum};
use crate::steps::element::coefficients::{Rows, column_of};
use crate::steps::working::Term;
use crate::steps::{Line, Panel};

/// A matrix whose entry (i, j) is a polynomial's coefficient number `offset` + i − j.
pub struct Band {
    symbol: Formula,
    rows: Rows,
    /// The polynomial's, and how many coefficients it has.
    letter: Formula,
    length: usize,
    offset: usize,
}

impl Band {
    fn explain(&self, i: usize, j: usize) -> Line {
        let Self { symbol, rows, letter, length, offset } = self;
        let rule = if *offset == 0 { formula!("i - j") } else { formula!("{offset} + i - j", offset) };
        let note = match (j..j + length).contains(&(offset + i)) {
            true => say!("entry $(i, j)$ is ${letter}_{rule}$", letter, rule),
            false => say!("entry $(i, j)$ is ${letter}_{rule}$, and {letter} has no such term", letter, rule),
        };
        let entry = formula!("({symbol})_({i}, {j})", symbol, i, j);
        let power = BigInt::from(offset + i) - j;
        Line::new(
            formula!("{entry} = {letter}_{power} = {value}", entry, letter, power, value = &rows[i][j].0),
            note,
        )
    }
}

impl Minors {
    /// P₁ and P₂.
    pub(super) fn modulus_bands(&self) -> [Band; 2] {
        let symbols = [formula!("P_1"), formula!("P_2")];
        self.bands_of(formula!("f"), self.field.modulus().coefficients(), self.field.degree() - 1, symbols)
    }

    /// A₁ and A₂*.
    pub(super) fn element_bands(&self) -> [Band; 2] {
        let symbols = [formula!("A_1"), formula!("A_2^*")];
        self.bands_of(formula!("a"), &self.field.coefficients(&self.a), self.field.degree(), symbols)
    }

    fn bands_of(
        &self,
        letter: Formula,
        g: &[Element],
        columns: usize,
        [low, high]: [Formula; 2],
    ) -> [Band; 2] {
        let m = self.field.degree();
        let [low_rows, high_rows] = bands(g, m, columns);
        let band =
            |symbol, rows, offset| Band { symbol, rows, letter: letter.clone(), length: g.len(), offset };
        [band(low, low_rows, 0), band(high, high_rows, m)]
    }

    pub(super) fn band_panel(&self, band: Band) -> Panel<'_> {
        grid(&self.field, &band.symbol, &band.rows, &|_, _| None).explained(move |i, j, _| band.explain(i, j))
    }

    pub(super) fn p2_inverse_panel(&self) -> Panel<'_> {
        let symbol = formula!("P_2^-1");
        grid(&self.field, &symbol, &self.p2_inverse, &|_, _| None).explained(move |i, j, _| {
            let entry = formula!("({symbol})_({i}, {j})", symbol, i, j);
            if i >= j {
                let stated = formula!("{entry} = {value}", entry, value = &self.p2_inverse[i][j].0);
                return vec![Line::new(stated, say!("triangular like $P_2$, with ones on the diagonal"))];
            }
            let [_, p2] = self.modulus_bands();
            let terms =
                products(p2.rows[i].iter().zip(&column_of(&self.p2_inverse, j)).skip(i + 1), |_| true);
            sum(&self.field, entry, &terms, say!("so that row {i} of $P_2$ times this column is 0", i))
        })
    }

    pub(super) fn operational_panel(&self) -> Panel<'_> {
        grid(&self.field, &formula!("P"), &self.operational, &|_, _| None).explained(|i, j, _| {
            let [p1, _] = self.modulus_bands();
            let terms = products(p1.rows[i].iter().zip(&column_of(&self.p2_inverse, j)), |_| false);
            let note = say!("row {i} of $P_1$ times column {j} of $P_2^-1$", i, j);
            sum(&self.field, formula!("P_({i}, {j})", i, j), &terms, note)
        })
    }

    /// A.
    pub(super) fn matrix_panel(&self, mark: Mark) -> Panel<'_> {
        grid(&self.field, &formula!("A"), &self.matrix, mark).explained(|i, j, _| self.explain_entry(i, j))
    }

    /// Of A.
    pub(super) fn explain_entry(&self, i: usize, j: usize) -> Vec<Line> {
        let [a1, a2] = self.element_bands();
        let mut terms = vec![Term::of(&a1.rows[i][j])];
        terms.extend(products(self.operational[i].iter().zip(&column_of(&a2.rows, j)), |_| true));
        let note = match self.field.degree() {
            1 => say!("the element $a$"),
            _ => say!("the entry of $A_1$, less row {i} of $P$ times column {j} of $A_2^*$", i, j),
        };
        sum(&self.field, formula!("A_({i}, {j})", i, j), &terms, note)
    }
}
