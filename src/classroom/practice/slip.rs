//! The mistakes that students make, and the arithmetic that comes of making them.

use num_bigint::BigUint;
use serde::Serialize;

use crate::field::{Arithmetic, Element, Polynomials, Ring};
use crate::markup::{Markup, say};
use crate::steps::Style;

/// A slip is named only when making it gives exactly what the student wrote.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Slip {
    NotReduced,
    CoefficientsNotReduced,
    TermsDropped,
    FlippedRule,
    CodesAsIntegers,
    AddedForSubtracted,
    RightHalfForgotten,
    Transposed,
    KeyNotInverted,
    NotDividedByDeterminant,
    MultipliedByDeterminant,
    CofactorsNotTransposed,
    CofactorSignsForgotten,
    MinorsAlone,
    SignsOfRoots,
    DiagonalTaken,
    PowerNotLeast,
    AdditiveOrder,
    ModulusGiven,
    ConjugatesRepeated,
    MinusSignDropped,
    ColumnsNotSwappedBack,
    NotInStandardForm,
    ErrorAdded,
    ErrorForCodeword,
    SyndromeReadAsPosition,
}

impl Slip {
    /// The slips that change what a product is. Only an extension field has them.
    pub fn of_arithmetic(ring: &Ring) -> &'static [Self] {
        if ring.degree() == 1 { &[] } else { &[Self::FlippedRule, Self::CodesAsIntegers, Self::TermsDropped] }
    }

    /// What went wrong, and what is right. Only the student knows what they did, so most say "may".
    pub fn describe(self, style: &Style) -> Markup {
        let ring = style.ring();
        let p = ring.characteristic();
        let t = ring.degree();
        let x = style.root();
        let rule = style.in_root(&ring.as_field().map(|field| field.rule()).unwrap_or_default());
        match self {
            Self::NotReduced => {
                say!("The product was not reduced by the modulus. Use it until the degree is below {t}.", t)
            }
            Self::CoefficientsNotReduced if t == 1 => say!("The product was not reduced mod {p}.", p),
            Self::CoefficientsNotReduced => say!("The coefficients were not reduced mod {p}.", p),
            Self::TermsDropped => say!(
                "You may have dropped the terms from ${x}^{t}$ up. Replace ${x}^{t}$ by {rule} instead.",
                x,
                t,
                rule
            ),
            Self::FlippedRule => say!(
                "You may have flipped the sign of the rule. Set the modulus equal to 0, and its lower terms change sign as they cross over: ${x}^{t} = {rule}$.",
                x,
                t,
                rule
            ),
            Self::CodesAsIntegers => say!(
                "You may have treated the elements as integers modulo {q}. They are polynomials, with coefficients mod {p}: the code {p} stands for {x}.",
                q = ring.size(),
                p,
                x
            ),
            Self::AddedForSubtracted => say!("You may have added where you should subtract."),
            Self::RightHalfForgotten => {
                say!("You may have forgotten the right half. An operation acts on the whole row.")
            }
            Self::Transposed => {
                say!("You may have transposed the matrix, so that its rows and columns are swapped.")
            }
            Self::MultipliedByDeterminant => {
                say!("You may have multiplied by the determinant, and not by its inverse.")
            }
            Self::CofactorsNotTransposed => {
                say!("You may have forgotten to transpose. What an entry in row 1 gives goes into column 1.")
            }
            Self::CofactorSignsForgotten => say!(
                "You may have forgotten the signs. They alternate as on a chessboard, with + in the corner."
            ),
            Self::MinorsAlone => say!(
                "You may have stopped at the minors. Give them the signs of a chessboard, and then transpose."
            ),
            Self::SignsOfRoots => say!(
                "You may have the signs of the roots the wrong way round. A root $r$ goes with the factor that subtracts $r$."
            ),
            Self::DiagonalTaken => say!(
                "You may have read off the diagonal. That works for a triangular matrix, and this is not one."
            ),
            Self::PowerNotLeast => {
                say!("You may have passed over a lower exponent. Try the divisors of your answer.")
            }
            Self::AdditiveOrder => say!(
                "You may have added the element to itself until it gave 0. Multiply it by itself until it gives 1."
            ),
            Self::ModulusGiven => say!(
                "You may have given the modulus. That is the minimal polynomial of {x} and its conjugates, and of no other element.",
                x
            ),
            Self::ConjugatesRepeated => say!(
                "You may have taken {t} conjugates. They come round sooner here, and each counts once.",
                t
            ),
            Self::MinusSignDropped => {
                say!("You may have dropped the minus sign in $[-A^T | I]$. It matters unless $-1 = 1$.")
            }
            Self::ColumnsNotSwappedBack => say!("You may have forgotten to swap the columns back."),
            Self::NotInStandardForm => {
                say!("You may have read $A$ off $G$ as it is given. First make its left part the identity.")
            }
            Self::ErrorAdded => say!("You may have added the error to $r$. Subtract it."),
            Self::ErrorForCodeword => say!("That is the error. Subtract it from $r$, to get the codeword."),
            Self::SyndromeReadAsPosition => say!(
                "You may have read the syndrome as a position in binary. That works only if the columns of $H$ count upwards."
            ),
            Self::KeyNotInverted => say!("You may have multiplied by the key, and not by its inverse."),
            Self::NotDividedByDeterminant => {
                say!(
                    "You may have forgotten to divide by the determinant. Multiply each entry by the determinant's inverse."
                )
            }
        }
    }
}

/// A ring's arithmetic as someone does it who makes this slip every time.
#[derive(Clone, Copy)]
pub struct Faulty<'a>(pub &'a Ring, pub Slip);

impl Faulty<'_> {
    pub fn add(self, a: &Element, b: &Element) -> Element {
        match self.1 {
            Slip::CodesAsIntegers => self.code(&a.0 + &b.0),
            _ => self.0.add(a, b),
        }
    }

    pub fn sub(self, a: &Element, b: &Element) -> Element {
        match self.1 {
            Slip::CodesAsIntegers => self.code(&a.0 + self.0.size() - &b.0),
            Slip::AddedForSubtracted => self.0.add(a, b),
            _ => self.0.sub(a, b),
        }
    }

    pub fn mul(self, a: &Element, b: &Element) -> Element {
        let Self(ring, slip) = self;
        match (slip, ring.as_field()) {
            (Slip::CodesAsIntegers, _) => self.code(&a.0 * &b.0),
            (Slip::FlippedRule | Slip::TermsDropped, Some(field)) => {
                let polynomials = Polynomials(field.order().prime_field());
                let lower = if slip == Slip::FlippedRule { field.rule() } else { polynomials.zero() };
                let modulus = polynomials.add(&polynomials.monomial(Element::ONE, ring.degree()), &lower);
                let product = polynomials.mul(&ring.polynomial(a), &ring.polynomial(b));
                Element(polynomials.div_rem(&product, &modulus).1.code(ring.characteristic()))
            }
            _ => ring.mul(a, b),
        }
    }

    pub fn product(self, left: &[Vec<Element>], right: &[Vec<Element>]) -> Vec<Vec<Element>> {
        let entry = |row: &[Element], j: usize| {
            row.iter()
                .zip(right)
                .fold(Element::ZERO, |sum, (a, other)| self.add(&sum, &self.mul(a, &other[j])))
        };
        left.iter().map(|row| (0..right[0].len()).map(|j| entry(row, j)).collect()).collect()
    }

    /// By expanding along the first row.
    pub fn determinant(self, rows: &[Vec<Element>]) -> Element {
        if let [only] = rows {
            return only[0].clone();
        }
        (0..rows.len()).fold(Element::ZERO, |sum, j| {
            let term = self.mul(&rows[0][j], &self.determinant(&struck_out(rows, 0, j)));
            if j % 2 == 0 { self.add(&sum, &term) } else { self.sub(&sum, &term) }
        })
    }

    fn code(self, integer: BigUint) -> Element {
        Element(integer % self.0.size())
    }
}

pub fn struck_out(rows: &[Vec<Element>], row: usize, column: usize) -> Vec<Vec<Element>> {
    let others = rows[..row].iter().chain(&rows[row + 1..]);
    others.map(|entries| [&entries[..column], &entries[column + 1..]].concat()).collect()
}
