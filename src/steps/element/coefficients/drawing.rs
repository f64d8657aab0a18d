//! Draws matrices over GF(p), in cells or as pictures, and explains the sums of products among them.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Rows;
use crate::field::{Element, Field};
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::working::Term;
use crate::steps::{Cell, Column, Line, Panel, Picture, Role, Row, Style, Table};
use crate::text::Notation;

/// Past this degree a matrix is a picture.
const MOST_CELLS: usize = 16;
const PICTURE_HEIGHT: usize = 128;

pub fn is_pictured(field: &Field) -> bool {
    field.degree() > MOST_CELLS
}

/// 0 for zero, and 1 to 255 by the code's place among the `size` codes.
pub fn shade(code: &BigUint, size: &BigUint) -> u8 {
    if *code == BigUint::ZERO {
        return 0;
    }
    let [code, size] = [code, size].map(|n| (n >> size.bits().saturating_sub(24)).to_u32().unwrap_or(0));
    (1 + code.saturating_sub(1) * 254 / (size - 2).max(1)) as u8
}

/// Gives the entry at a row and column its role.
pub type Mark<'a> = &'a dyn Fn(usize, usize) -> Option<Role>;

pub fn grid(field: &Field, name: &Formula, matrix: &Rows, mark: Mark) -> Table {
    let height = matrix.len();
    let width = matrix[0].len();
    if is_pictured(field) {
        let table = Table { picture: Some(picture(field, matrix, mark)), ..Table::default() };
        return table.captioned(say!("{name}, {height} × {width}", name, height, width));
    }
    let row = |i: usize| Row::unlabelled((0..width).map(|j| Cell::of(&matrix[i][j].0, mark(i, j))).collect());
    Table::new(width, (0..height).map(row).collect()).captioned(name.clone().into())
}

/// Values take the lower half of the shades. The last picks out multipliers, and lines that are struck out.
fn picture(field: &Field, matrix: &Rows, mark: Mark) -> Picture {
    // These matrices are thin diagonals, which the page would lose in shrinking them. So a pixel stands for
    // a block, and takes its highest shade.
    let block = field.degree().div_ceil(PICTURE_HEIGHT);
    let height = matrix.len().div_ceil(block);
    let width = matrix[0].len().div_ceil(block);
    let mut shades = vec![0; height * width];
    for (i, row) in matrix.iter().enumerate() {
        for (j, entry) in row.iter().enumerate() {
            let own = match mark(i, j) {
                Some(Role::Spent) => u8::MAX,
                Some(Role::Multiplier) if !entry.is_zero() => u8::MAX,
                _ => shade(&entry.0, field.characteristic()).div_ceil(2),
            };
            let pixel = &mut shades[i / block * width + j / block];
            *pixel = own.max(*pixel);
        }
    }
    Picture { width, height, shades }
}

/// A matrix times the coefficients of one polynomial, which gives those of another.
pub struct Application<'a> {
    pub field: &'a Field,
    /// Those of the matrix, the vector and the product.
    pub names: [Formula; 3],
    pub matrix: &'a Rows,
    pub vector: Vec<Element>,
    pub product: Vec<Element>,
}

impl<'a> Application<'a> {
    /// It explains the product itself, and is told how to explain the two factors.
    pub fn panel(
        self,
        product_role: Role,
        style: &Style,
        of_vector: impl Fn(usize, &Style) -> Vec<Line> + 'a,
        of_matrix: impl Fn(usize, usize, &Style) -> Vec<Line> + 'a,
    ) -> Panel<'a> {
        self.table(product_role, style).explained(move |row, column, style| match row.checked_sub(1) {
            None => of_vector(column, style),
            Some(i) if column < self.vector.len() => of_matrix(i, column, style),
            Some(i) => self.explain_product(i),
        })
    }

    /// The vector lies above the columns that it weighs, and the product stands on the right.
    fn table(&self, product_role: Role, style: &Style) -> Table {
        let [matrix, vector, product] = self.names.clone();
        let used = |j: usize, role| (!self.vector[j].is_zero()).then_some(role);
        if is_pictured(self.field) {
            let table = grid(self.field, &matrix, self.matrix, &|_, j| used(j, Role::Multiplier));
            return table.captioned(say!(
                "{matrix}, with the columns that {vector} uses picked out",
                matrix,
                vector
            ));
        }
        let mut table = grid(self.field, &matrix, self.matrix, &|_, j| used(j, Role::PivotRow));
        for (i, row) in table.rows.iter_mut().enumerate() {
            row.label = say!("${x}^{i}$", x = style.root(), i);
            row.cells.push(Cell::of(&self.product[i].0, Some(product_role)));
        }
        let weights = self.vector.iter().enumerate().map(|(j, c)| Cell::of(&c.0, used(j, Role::Multiplier)));
        table.rows.insert(0, Row { id: self.matrix.len(), ..Row::new(vector.into(), weights.collect()) });
        table.columns.push(Column { id: self.vector.len(), label: None });
        table.group([(matrix.into(), self.vector.len()), (product.into(), 1)]);
        Table { caption: None, ..table }
    }

    fn explain_product(&self, i: usize) -> Vec<Line> {
        let [matrix, vector, product] = &self.names;
        let terms = products(self.matrix[i].iter().zip(&self.vector), |_| false);
        let note = say!("row {i} of {matrix} times {vector}", i, matrix, vector);
        sum(self.field, formula!("{product}_{i}", product, i), &terms, note)
    }
}

/// The products that are not zero. `is_subtracted` is asked about each pair's index.
pub fn products<'a>(
    pairs: impl Iterator<Item = (&'a Element, &'a Element)>,
    is_subtracted: impl Fn(usize) -> bool,
) -> Vec<Term> {
    let term =
        |(k, (a, b))| if is_subtracted(k) { Term::product(a, b).subtracted() } else { Term::product(a, b) };
    pairs.enumerate().filter(|(_, (a, b))| !a.is_zero() && !b.is_zero()).map(term).collect()
}

/// Works out a sum in GF(p). The note goes beside its first line.
pub fn sum(field: &Field, name: Formula, terms: &[Term], note: Markup) -> Vec<Line> {
    if terms.is_empty() {
        return vec![Line::new(formula!("{name} = 0", name), note.with_subtitle(say!("every term is 0")))];
    }
    let style =
        Style::new(field.coefficient_ring(), Notation::Integer).expect("any ring can be written in integers");
    style.worked(name, terms, note)
}

/// Says that `value` is one coefficient of a polynomial.
pub fn coefficient(name: Formula, value: &Element, power: usize, of: Formula, style: &Style) -> Line {
    Line::new(
        formula!("{name} = {value}", name, value = &value.0),
        say!("the coefficient of ${x}^{power}$ in {of}", x = style.root(), power, of),
    )
}
