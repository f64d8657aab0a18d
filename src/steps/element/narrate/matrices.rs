//! Draws matrices over GF(p), in cells or as pictures, and explains the sums of products among them.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::field::{Element, Field};
use crate::steps::Style;
use crate::steps::brief::short;
use crate::steps::element::matrices::Rows;
use crate::steps::frame::{CellRef, Column, Group, Line, Picture, Role, Row, Table};
use crate::steps::style::cell;
use crate::steps::working::{Term, work_out};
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

pub fn grid(field: &Field, name: &str, matrix: &Rows, mark: Mark) -> Table {
    let (height, width) = (matrix.len(), matrix[0].len());
    if is_pictured(field) {
        let caption = Some(format!("{name}, {height} × {width}"));
        return Table { caption, picture: Some(picture(field, matrix, mark)), ..Table::default() };
    }
    let cells = |i: usize| (0..width).map(|j| cell(short(&matrix[i][j]), mark(i, j))).collect();
    Table::new(width, (0..height).map(|i| Row::new("", cells(i))).collect()).captioned(name)
}

/// Values take the lower half of the shades. The last picks out multipliers, and lines that are struck out.
fn picture(field: &Field, matrix: &Rows, mark: Mark) -> Picture {
    // These matrices are thin diagonals, which the page would lose in shrinking them. So a pixel stands for
    // a block, and takes its highest shade.
    let block = field.degree().div_ceil(PICTURE_HEIGHT);
    let (height, width) = (matrix.len().div_ceil(block), matrix[0].len().div_ceil(block));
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
    /// Those of the matrix, the vector and the product, without dollar signs.
    pub names: [&'a str; 3],
    pub matrix: &'a Rows,
    pub vector: Vec<Element>,
    pub product: Vec<Element>,
}

/// The parts of an [`Application`]'s table.
pub enum Part {
    Vector(usize),
    Matrix(usize, usize),
    Product(usize),
}

impl Application<'_> {
    /// The vector lies above the columns that it weighs, and the product stands on the right.
    pub fn table(&self, product_role: Role) -> Table {
        let [matrix, vector, product] = self.names.map(|name| format!("${name}$"));
        let used = |j: usize, role| (!self.vector[j].is_zero()).then_some(role);
        if is_pictured(self.field) {
            let caption = format!("{matrix}, with the columns that {vector} uses picked out");
            return grid(self.field, &caption, self.matrix, &|_, j| used(j, Role::Multiplier));
        }
        let mut table = grid(self.field, &matrix, self.matrix, &|_, j| used(j, Role::PivotRow));
        for (i, row) in table.rows.iter_mut().enumerate() {
            row.label = format!("$x^{i}$");
            row.cells.push(cell(short(&self.product[i]), Some(product_role)));
        }
        let weights = self.vector.iter().enumerate().map(|(j, c)| cell(short(c), used(j, Role::Multiplier)));
        table.rows.insert(0, Row { id: self.matrix.len(), ..Row::new(&vector, weights.collect()) });
        table.columns.push(Column { id: self.vector.len(), label: None });
        table.groups =
            vec![Group { label: matrix, span: self.vector.len() }, Group { label: product, span: 1 }];
        Table { caption: None, ..table }
    }

    pub fn part(&self, CellRef { row, column, .. }: CellRef) -> Part {
        match row.checked_sub(1) {
            None => Part::Vector(column),
            Some(i) if column < self.vector.len() => Part::Matrix(i, column),
            Some(i) => Part::Product(i),
        }
    }

    pub fn explain_product(&self, i: usize) -> Vec<Line> {
        let [matrix, vector, product] = self.names;
        let terms = products(self.matrix[i].iter().zip(&self.vector), &|_| false);
        let note = format!("row {i} of ${matrix}$ times ${vector}$");
        sum(self.field, &format!("{product}_{i}"), terms, &note)
    }
}

/// The products that are not zero. `subtracted` is asked about each pair's index.
pub fn products<'a>(
    pairs: impl Iterator<Item = (&'a Element, &'a Element)>,
    subtracted: &dyn Fn(usize) -> bool,
) -> Vec<Term<'a>> {
    let used = pairs.enumerate().filter(|(_, (a, b))| !a.is_zero() && !b.is_zero());
    used.map(|(k, (a, b))| if subtracted(k) { Term::product(a, b).subtracted() } else { Term::product(a, b) })
        .collect()
}

/// Works out a sum in GF(p). The note goes beside its first line.
pub fn sum(field: &Field, formula: &str, terms: Vec<Term>, note: &str) -> Vec<Line> {
    if terms.is_empty() {
        return vec![Line::new(format!("{formula} = 0"), format!("{note}: every term is 0"))];
    }
    let style = Style::new(field.order().prime_field(), Notation::Integer, false);
    let mut lines = work_out(formula, &terms, &style.expect("any ring can be written in integers"));
    lines[0].note = note.into();
    lines
}

/// Says that `value` is one coefficient of a polynomial.
pub fn coefficient(name: &str, value: &Element, power: usize, of: &str) -> Line {
    Line::new(format!("{name} = {}", short(value)), format!("the coefficient of $x^{power}$ in ${of}$"))
}
