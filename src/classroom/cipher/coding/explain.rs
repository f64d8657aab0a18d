use super::CodingSteps;
use super::narration::ProductNames;
use crate::classroom::cipher::Vectors;
use crate::classroom::cipher::alphabet::number;
use crate::classroom::cipher::strip::Track;
use crate::markup::{Formula, formula, say};
use crate::steps::{Line, Style};

impl CodingSteps {
    /// `place` counts in the whole message.
    pub(super) fn explain_place(&self, track: Track, place: usize, style: &Style) -> Vec<Line> {
        let coding = &self.coding;
        let Some(&number) = track.numbers().get(place) else { return Vec::new() };
        match track {
            Track::Symbols(kind, _) => coding.cipher.alphabet.explain_symbol(kind, number, style),
            Track::Numbers(_) => coding.cipher.alphabet.explain_symbol(coding.from, number, style),
            Track::Products(_) => self.explain_product(place, style),
        }
    }

    fn explain_product(&self, place: usize, style: &Style) -> Vec<Line> {
        let cipher = &self.coding.cipher;
        let ProductNames { matrix, made, .. } = self.names();
        let block = &self.coding.input[self.block(place / self.n)];
        let i = place % self.n;
        let name = made.subscript(Formula::number(i + 1));
        let note = match cipher.vectors {
            Vectors::Column => say!("row {row} of {matrix} times the block", row = i + 1, matrix),
            Vectors::Row => say!("the block times column {column} of {matrix}", column = i + 1, matrix),
        };
        style.worked(name, &cipher.vectors.terms(cipher.matrix(self.coding.from), block, i), note)
    }

    pub(super) fn explain_key(&self, row: usize, column: usize, style: &Style) -> Vec<Line> {
        let entry = Formula::entry('k', row, column);
        let value = style.write(&self.coding.cipher.key().get(row, column));
        vec![Line::new(formula!("{entry} = {value}", entry, value), say!("as given in the key"))]
    }

    /// An entry of the inverse is checked by the same entry of K·K⁻¹.
    pub(super) fn check_inverse(&self, row: usize, column: usize, style: &Style) -> Vec<Line> {
        let cipher = &self.coding.cipher;
        let entries: Vec<_> = Vectors::Row.factors(cipher.inverse_key(), column).iter().map(number).collect();
        let name = formula!("(K·K^-1)_({i}, {j})", i = row + 1, j = column + 1);
        let note = say!("a check: row {row} of $K$ times this column", row = row + 1);
        style.worked(name, &Vectors::Column.terms(cipher.key(), &entries, row), note)
    }
}
