//! What the parts of an expression mean in a polynomial.

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

use super::terms::Terms;
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Polynomial, Polynomials, Ring};
use crate::markup::Markup;
use crate::text::entry::prime_root;
use crate::text::expression::token::number;
use crate::text::expression::variable::{Names, same_name};
use crate::text::expression::{Domain, Expression, Marks, PRIME_ROOT};
use crate::text::integer::WholeNumbers;

pub struct PolynomialDomain<'a> {
    pub ring: &'a Ring,
    pub names: Names,
    pub variable: Option<String>,
    pub numbers_are_codes: bool,
}

impl<'a> PolynomialDomain<'a> {
    pub fn new(ring: &'a Ring) -> Self {
        let names = Names::new(None, ring.is_binary());
        Self { ring, names, variable: None, numbers_are_codes: false }
    }

    pub fn read(&mut self, expression: &Expression) -> Result<Polynomial> {
        Ok(expression.evaluate(self)?.collected(self.ring))
    }

    /// A text with no variable is a code, unless it counts its numbers as `residues`.
    pub fn read_numbers(
        &mut self,
        expression: &Expression,
        marks: &Marks,
        residues: bool,
    ) -> Result<Polynomial> {
        if marks.xor || expression.has_leaf(&|leaf| matches!(leaf, Expression::Code(..))) {
            self.numbers_are_codes = true;
            return self.read(expression);
        }
        let code = expression.evaluate(&mut WholeNumbers).map(|code| code.to_biguint());
        match code {
            Ok(Some(code)) if residues && code >= *self.ring.characteristic() => fail!(
                Ambiguous,
                "{code} may be a constant or the code of a polynomial. Write it alone for the code, or reduce it.",
                code
            ),
            _ if residues => self.read(expression),
            Ok(Some(code)) => Ok(self.code(code)?.collected(self.ring)),
            Ok(None) => fail!(OutOfRange, "The code of a polynomial cannot be negative."),
            Err(error) => Err(error),
        }
    }

    /// The polynomial that each side of `g(x) = … = …` spells. The last may be 0, which makes it an equation.
    pub fn read_chain(&mut self, sides: &[(Expression, Marks)]) -> Result<Polynomial> {
        let first = self.read(&sides[0].0)?;
        for (index, (side, marks)) in sides.iter().enumerate().skip(1) {
            let value =
                if side.has_name() { self.read(side)? } else { self.read_numbers(side, marks, false)? };
            if value != first && !(value.is_zero() && index + 1 == sides.len()) {
                fail!(
                    Ambiguous,
                    "The sides differ: one is {first} and another is {value}. Keep one of them.",
                    first,
                    value
                );
            }
        }
        Ok(first)
    }
}

pub fn bounded(ring: &Ring, f: Polynomial) -> Result<Polynomial> {
    ring.check_polynomial_degree(f.degree().unwrap_or(0)).map(|()| f)
}

impl Domain for PolynomialDomain<'_> {
    type Value = Terms;

    fn number(&mut self, digits: &str) -> Result<Terms> {
        let n = number(digits, 10)?;
        if self.numbers_are_codes { self.code(n) } else { Ok(Terms::monomial(self.ring.integer(&n), 0)) }
    }

    fn code(&mut self, code: BigUint) -> Result<Terms> {
        match self.ring.degree() {
            1 => {
                Ok(Terms::of(&bounded(self.ring, Polynomial::from_code(&code, self.ring.characteristic()))?))
            }
            _ => Ok(Terms::monomial(self.ring.element(code)?, 0)),
        }
    }

    fn name(&mut self, name: &str) -> Result<Terms> {
        match self.variable.as_deref() {
            _ if name == PRIME_ROOT => Ok(Terms::monomial(prime_root(self.ring)?, 0)),
            Some(variable) if variable == name => Ok(Terms::monomial(Element::ONE, 1)),
            _ if self.ring.degree() > 1 => Ok(Terms::monomial(self.ring.evaluate(name)?, 0)),
            Some(variable) if same_name(variable, name) => Ok(Terms::monomial(Element::ONE, 1)),
            variable => Err(self.names.refusal(name, variable, Markup::default())),
        }
    }

    fn negative(&mut self, f: Terms) -> Terms {
        f.negated(self.ring)
    }

    fn power(&mut self, base: Terms, exponent: &BigInt) -> Result<Terms> {
        if exponent.is_negative() {
            fail!(Syntax, "A polynomial has no negative powers.");
        }
        let (polynomials, exponent) = (Polynomials(self.ring), exponent.magnitude());
        let base = base.collected(self.ring);
        let (degree, leading) = base.terms().next().unwrap_or((0, &Element::ZERO));
        let degree = (exponent * degree).to_usize().unwrap_or(usize::MAX);
        self.ring.check_polynomial_degree(degree)?;
        if base.terms().count() <= 1 {
            let leading =
                if *leading == Element::ONE { Element::ONE } else { self.ring.pow(leading, exponent) };
            return Ok(Terms::monomial(leading, degree));
        }
        Ok(Terms::of(&(0..exponent.bits()).rev().fold(polynomials.one(), |power, bit| {
            let square = polynomials.mul(&power, &power);
            if exponent.bit(bit) { polynomials.mul(&square, &base) } else { square }
        })))
    }

    fn combine(&mut self, f: Terms, sign: char, g: Terms) -> Result<Terms> {
        match sign {
            '+' => Ok(f.plus(g, self.ring)),
            '-' => Ok(f.plus(g.negated(self.ring), self.ring)),
            '*' => self.product(f, &g),
            _ => self.quotient(&f.collected(self.ring), &g.collected(self.ring)),
        }
    }
}

impl PolynomialDomain<'_> {
    fn product(&self, f: Terms, g: &Terms) -> Result<Terms> {
        let f = f.collected(self.ring);
        // Nearly every product is a coefficient times a power.
        if let ([c], Some((power, d))) = (f.coefficients(), g.single()) {
            return Ok(Terms::monomial(self.ring.mul(c, d), power));
        }
        Ok(Terms::of(&bounded(self.ring, Polynomials(self.ring).mul(&f, &g.collected(self.ring)))?))
    }

    fn quotient(&self, f: &Polynomial, g: &Polynomial) -> Result<Terms> {
        if g.is_zero() {
            fail!(DivisionByZero, "This divides by zero.");
        }
        match Polynomials(self.ring).div_rem(f, g) {
            (quotient, remainder) if remainder.is_zero() => Ok(Terms::of(&quotient)),
            _ => fail!(Syntax, "The division leaves a remainder, so this is not a polynomial."),
        }
    }
}
