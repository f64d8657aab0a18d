//! Draws a matrix with a row and a column struck out, and works out a determinant.

use super::{Along, Square, sign};
use crate::field::{Polynomial, Polynomials};
use crate::markup::{Formula, Markup, Sign, formula, say};
use crate::steps::working::{Term, work_out};
use crate::steps::{Cell, Line, Role, Row, Style, Table};

/// A constant is written as any element is.
pub fn in_lambda(f: &Polynomial, style: &Style) -> Formula {
    match f.degree() {
        Some(1..) => f.formula_in(&formula!("λ"), |c| style.in_full(c)),
        _ => style.in_full(&f.coefficient(0)),
    }
}

/// For a method's About.
pub fn minor_term() -> (Markup, Markup) {
    (say!("Minor, $D_23$"), say!("The determinant of what is left when row 2 and column 3 are struck out."))
}

impl Square {
    pub fn table(&self, style: &Style) -> Table {
        let cell = |entry| Cell::of(in_lambda(entry, style).abridged(), None);
        Table::new(
            self.side(),
            self.rows.iter().map(|row| Row::unlabelled(row.iter().map(cell).collect())).collect(),
        )
    }

    pub fn struck_table(&self, (row, column): (usize, usize), style: &Style) -> Table {
        let mut table = self.table(style);
        table.mark(Role::PivotRow, |_, _| true);
        table.mark(Role::Spent, |i, j| i == row || j == column);
        table.mark(Role::Pivot, |i, j| (i, j) == (row, column));
        table
    }

    pub fn explain_minor(&self, place: (usize, usize), style: &Style) -> Vec<Line> {
        self.without(place).explain_determinant(Formula::entry('D', place.0, place.1), style)
    }

    pub fn explain_determinant(&self, name: Formula, style: &Style) -> Vec<Line> {
        let noted = |mut lines: Vec<Line>, note| {
            lines[0].note = note;
            lines
        };
        match self.side() {
            0 => {
                let one = in_lambda(&self.determinant(), style);
                vec![Line::new(
                    formula!("{name} = {one}", name, one),
                    say!("nothing is left, and an empty product is 1"),
                )]
            }
            1 => {
                let entry = in_lambda(self.entry((0, 0)), style);
                vec![Line::new(
                    formula!("{name} = {entry}", name, entry),
                    say!("a 1 × 1 determinant is its one entry"),
                )]
            }
            2 => noted(
                self.add_up(name, Along::Row(0), style),
                say!("one diagonal's product, minus the other's"),
            ),
            _ => {
                let sum = noted(
                    self.add_up(name, Along::Row(0), style),
                    say!("each top entry times its minor, with signs in turn"),
                );
                (0..self.side()).map(|j| self.top_minor(j, style)).chain(sum).collect()
            }
        }
    }

    /// The entries of a row or column times their minors, with their signs.
    pub fn add_up(&self, name: Formula, along: Along, style: &Style) -> Vec<Line> {
        self.work_out(name, &(0..self.side()).map(|k| along.place(k)).collect::<Vec<_>>(), style)
    }

    /// The sum of the terms at these places.
    pub fn work_out(&self, name: Formula, places: &[(usize, usize)], style: &Style) -> Vec<Line> {
        let products: Vec<_> = places.iter().map(|&at| (sign(at), self.entry(at), self.minor(at))).collect();
        if self.rows.iter().flatten().all(|entry| entry.degree() <= Some(0)) {
            let term = |(sign, entry, minor): &(Sign, &Polynomial, Polynomial)| {
                let product = Term::product(&entry.coefficient(0), &minor.coefficient(0));
                if *sign == Sign::Plus { product } else { product.subtracted() }
            };
            return work_out(name, &products.iter().map(term).collect::<Vec<_>>(), style);
        }
        let polynomials = Polynomials(&self.ring);
        let write = |f: &Polynomial| in_lambda(f, style).abridged();
        let given = products.iter().map(|(sign, a, b)| (*sign, Formula::product([write(a), write(b)])));
        let multiplied =
            Formula::signed_sum(products.iter().map(|(sign, a, b)| (*sign, write(&polynomials.mul(a, b)))));
        let sum = places.iter().fold(polynomials.zero(), |sum, &at| polynomials.add(&sum, &self.term(at)));
        let sum = in_lambda(&sum, style);
        let mut lines = vec![
            Line::bare(formula!("{name} = {given}", name, given = Formula::signed_sum(given))),
            Line::new(formula!("= {multiplied}", multiplied), say!("multiply out")),
        ];
        lines.extend(
            (sum != multiplied)
                .then(|| Line::new(formula!("= {sum}", sum), say!("collect the powers of $λ$"))),
        );
        lines
    }

    /// One line for the minor of an entry in the top row.
    fn top_minor(&self, j: usize, style: &Style) -> Line {
        let rest = self.without((0, j));
        let value = in_lambda(&rest.determinant(), style).abridged();
        if rest.side() > 2 {
            return Line::new(value, say!("the minor of top entry {j}, expanded in the same way", j = j + 1));
        }
        let [a, b, c, d] =
            [(0, 0), (0, 1), (1, 0), (1, 1)].map(|at| in_lambda(rest.entry(at), style).abridged());
        Line::new(
            formula!("{a}·{d} - {b}·{c} = {value}", a, b, c, d, value),
            say!("the minor of top entry {j}", j = j + 1),
        )
    }
}
