use super::narration::ProductNames;
use super::{CodingStep, CodingSteps};
use crate::classroom::cipher::alphabet::number;
use crate::classroom::cipher::strip::Track;
use crate::classroom::cipher::{TextKind, Vectors};
use crate::markup::{Formula, formula, say};
use crate::steps::{CellRef, Line, Style};

impl CodingSteps {
    pub(super) fn explain_cell(&self, step: CodingStep, cell: CellRef, style: &Style) -> Vec<Line> {
        let coding = &self.coding;
        let CellRef { table, row, column } = cell;
        let key_table = usize::from(coding.cipher.vectors == Vectors::Row);
        let (track, place) = match (step, table) {
            (CodingStep::Start, 1) | (CodingStep::InverseKey, 0) => {
                return self.explain_key(row, column, style);
            }
            (CodingStep::InverseKey, _) => return self.check_inverse(row, column, style),
            (CodingStep::Product { .. }, _) if table == key_table => {
                return match coding.from {
                    TextKind::Plaintext => self.explain_key(row, column, style),
                    TextKind::Ciphertext => self.check_inverse(row, column, style),
                };
            }
            // In a vector, either the row or the column is 0.
            (CodingStep::Product { block }, 0 | 1) => {
                (Track::Numbers(&coding.input), block * self.n + row + column)
            }
            (CodingStep::Product { block }, 2) => {
                (Track::Products(&coding.output), block * self.n + row + column)
            }
            _ => (self.tracks(step)[row], self.places(step).start + column),
        };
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
        let mut lines = cipher.vectors.work_out(name, cipher.matrix(self.coding.from), block, i, style);
        lines[0].note = match cipher.vectors {
            Vectors::Column => say!("row {row} of {matrix} times the block", row = i + 1, matrix),
            Vectors::Row => say!("the block times column {column} of {matrix}", column = i + 1, matrix),
        };
        lines
    }

    fn explain_key(&self, row: usize, column: usize, style: &Style) -> Vec<Line> {
        let entry = Formula::entry('k', row, column);
        let value = style.write(&self.coding.cipher.key().get(row, column));
        vec![Line::new(formula!("{entry} = {value}", entry, value), say!("as given in the key"))]
    }

    /// An entry of the inverse is checked by the same entry of K·K⁻¹.
    fn check_inverse(&self, row: usize, column: usize, style: &Style) -> Vec<Line> {
        let cipher = &self.coding.cipher;
        let entries: Vec<_> = Vectors::Row.factors(cipher.inverse_key(), column).iter().map(number).collect();
        let name = formula!("(K·K^-1)_({i}, {j})", i = row + 1, j = column + 1);
        let mut lines = Vectors::Column.work_out(name, cipher.key(), &entries, row, style);
        lines[0].note = say!("a check: row {row} of $K$ times this column", row = row + 1);
        lines
    }
}
