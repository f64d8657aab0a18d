//! Words as they stand in a frame, and the workings that the methods on codes share.

use crate::code::layout::Layout;
use crate::field::{Arithmetic, Element, Polynomial, Polynomials};
use crate::markup::{Bracket, Formula, Markup, formula, say};
use crate::steps::working::Term;
use crate::steps::{Cell, Line, Role, Row, Style, Table};

/// A sum of more terms than this is not worked out on paper.
const TERMS_WORKED: usize = 32;
/// Nor are its products, once its terms have more coefficients than this between them.
const COEFFICIENTS_WORKED: usize = 9;

impl Style {
    /// Such as `(1, 0, 2)`. A long one loses its middle.
    pub fn word(&self, word: &[Element]) -> Formula {
        Formula::list(Bracket::Round, word.iter().map(|a| self.write(a))).abridged()
    }

    pub(super) fn word_row(&self, label: Markup, word: &[Element], role: Option<Role>) -> Row {
        Row::new(label, word.iter().map(|a| self.cell(a).marked(role)).collect())
    }

    /// With ? for each erasure.
    pub(super) fn received_row(&self, word: &[Option<Element>]) -> Row {
        let erased = || Cell::of(formula!("?"), Some(Role::Spent));
        Row::new(
            say!("received $r$"),
            word.iter().map(|symbol| symbol.as_ref().map_or_else(erased, |a| self.cell(a))).collect(),
        )
    }

    pub(super) fn explain_received(&self, name: Formula, symbol: &Option<Element>) -> Vec<Line> {
        match symbol {
            Some(symbol) => self.stated(name, symbol, say!("as received")),
            None => vec![Line::new(
                formula!("{name} = ?", name),
                say!("erased, and taken to be 0 until it is found"),
            )],
        }
    }

    /// A sum of products, without those that have a factor 0.
    pub(super) fn worked_dot<'a>(
        &self,
        name: Formula,
        pairs: impl Iterator<Item = (&'a Element, &'a Element)>,
        note: Markup,
    ) -> Vec<Line> {
        let pairs: Vec<_> = pairs.filter(|(a, b)| !a.is_zero() && !b.is_zero()).collect();
        if pairs.is_empty() || pairs.len() > TERMS_WORKED {
            return self.stated(name, &self.ring().dot(pairs.into_iter()), note);
        }
        // Multiplied out as polynomials, such a sum would fill the screen.
        if pairs.len() > 1
            && self.ring().degree() > 1
            && pairs.len() * self.ring().degree() > COEFFICIENTS_WORKED
        {
            return self.summed_products(name, &pairs, note);
        }
        self.worked(name, &pairs.iter().map(|(a, b)| Term::product(a, b)).collect::<Vec<_>>(), note)
    }

    /// Each product at once, and then their sum.
    fn summed_products(&self, name: Formula, pairs: &[(&Element, &Element)], note: Markup) -> Vec<Line> {
        let ring = self.ring();
        let given = Formula::sum(pairs.iter().map(|(a, b)| Formula::product([self.write(a), self.write(b)])));
        let products = Formula::sum(pairs.iter().map(|(a, b)| self.write(&ring.mul(a, b))));
        let adding = match ring.is_binary() {
            true => say!("add the coefficients mod 2, which is XOR"),
            false => say!("add the coefficients mod {p}", p = ring.characteristic()),
        };
        vec![
            Line::new(formula!("{name} = {given}", name, given), note),
            Line::new(formula!("= {products}", products), say!("multiply in {ring}", ring)),
            Line::new(formula!("= {sum}", sum = self.in_full(&ring.dot(pairs.iter().copied()))), adding),
        ]
    }

    /// The coefficient of one power in a product.
    pub(super) fn worked_coefficient(
        &self,
        name: Formula,
        [f, g]: [&[Element]; 2],
        power: usize,
        note: Markup,
    ) -> Vec<Line> {
        let pair = |i: usize| Some((f.get(i)?, g.get(power - i)?));
        self.worked_dot(name, (0..=power).filter_map(pair), note)
    }

    /// f at a point.
    pub(super) fn worked_value(&self, name: Formula, f: &Polynomial, point: &Element) -> Vec<Line> {
        let powers: Vec<_> = f.terms().map(|(power, _)| self.ring().pow(point, &power.into())).collect();
        let note = say!("each coefficient times its power of {point}", point = self.write(point));
        self.worked_dot(name, f.terms().map(|(_, c)| c).zip(&powers), note)
    }

    /// The polynomials' letter to a power.
    pub(super) fn monomial(&self, power: usize) -> Formula {
        Formula::term(None, &self.variable(), power)
    }

    /// x − a.
    pub(super) fn linear_factor(&self, root: &Element) -> Polynomial {
        Polynomials(self.ring()).with(vec![self.ring().neg(root), Element::ONE])
    }

    /// With its power over each position.
    pub(super) fn by_powers(&self, layout: Layout, length: usize, rows: Vec<Row>) -> Table {
        Table::headed((0..length).map(|position| self.monomial(layout.power(position, length)).into()), rows)
    }
}

/// With its number, from 1, over each position.
pub fn by_positions(length: usize, rows: Vec<Row>) -> Table {
    Table::headed((1..=length).map(|position| say!("{position}", position)), rows)
}

/// Such as `r_3`. The index is as it is shown.
pub fn indexed(letter: char, index: usize) -> Formula {
    Formula::Letter(letter).subscript(Formula::number(index))
}

/// Places that count from 0, as a list that counts from 1.
pub fn places(places: &[usize]) -> Formula {
    Formula::List(places.iter().map(|place| Formula::number(place + 1)).collect()).abridged()
}

/// For a method's About.
pub fn code_term() -> (Markup, Markup) {
    (say!("$[n, k]$ code"), say!("One that turns each message of $k$ symbols into a codeword of $n$."))
}

pub fn checks_term() -> (Markup, Markup) {
    (
        say!("Parity-check matrix $H$"),
        say!("Each row is a check. A word $c$ is a codeword just when $H·c^T = 0$."),
    )
}

pub fn generator_term() -> (Markup, Markup) {
    (say!("Generator matrix $G$"), say!("The codewords are the combinations of its rows."))
}

pub fn polynomial_term() -> (Markup, Markup) {
    (
        say!("Generator polynomial $g$"),
        say!("A word is read as the coefficients of a polynomial. The codewords are the multiples of $g$."),
    )
}

pub fn textbook() -> Markup {
    say!("Any textbook of coding theory.")
}
