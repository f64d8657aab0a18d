//! Expressions in whole numbers: exponents, and primes such as 2^61 - 1.

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive, Zero};

use super::expression::token::number;
use super::expression::{Domain, Grammar};
use crate::error::{Error, ErrorKind, Result, fail};
use crate::limits::EXPONENT_BITS;
use crate::markup::{excerpt, say};
use crate::matrix::Matrix;

pub fn read_integer(text: &str) -> Result<BigInt> {
    let (expression, marks) = Grammar::default().parse(text)?;
    if marks.xor || marks.residues || !marks.moduli.is_empty() {
        fail!(Syntax, "“{text}” is not a plain whole number.", text = excerpt(text.trim()));
    }
    expression.evaluate(&mut WholeNumbers)
}

pub struct WholeNumbers;

impl WholeNumbers {
    pub fn bounded(n: BigInt) -> Result<BigInt> {
        if n.bits() > EXPONENT_BITS { Err(too_large()) } else { Ok(n) }
    }
}

fn too_large() -> Error {
    ErrorKind::Limit.because(say!(
        "An exponent or other whole number can have at most {most} bits.",
        most = EXPONENT_BITS
    ))
}

impl Domain for WholeNumbers {
    type Value = BigInt;

    fn number(&mut self, digits: &str) -> Result<BigInt> {
        self.code(number(digits, 10)?)
    }

    fn code(&mut self, code: BigUint) -> Result<BigInt> {
        Self::bounded(code.into())
    }

    fn name(&mut self, name: &str) -> Result<BigInt> {
        fail!(Syntax, "A whole number is needed where “{name}” stands.", name = excerpt(name))
    }

    fn negative(&mut self, a: BigInt) -> BigInt {
        -a
    }

    fn power(&mut self, base: BigInt, exponent: &BigInt) -> Result<BigInt> {
        if exponent.is_negative() {
            fail!(Syntax, "${base}^{exponent}$ is not a whole number.", base, exponent);
        }
        match exponent.to_u32() {
            Some(small) if base.bits().saturating_sub(1) * u64::from(small) <= EXPONENT_BITS => {
                Self::bounded(base.pow(small))
            }
            _ => Err(too_large()),
        }
    }

    fn combine(&mut self, a: BigInt, sign: char, b: BigInt) -> Result<BigInt> {
        Self::bounded(match sign {
            '+' => a + b,
            '-' => a - b,
            '*' => a * b,
            _ if b.is_zero() => fail!(DivisionByZero, "This divides by zero."),
            _ if (&a % &b).is_zero() => a / b,
            _ => fail!(Syntax, "${a}/{b}$ is not a whole number.", a, b),
        })
    }
}

impl Matrix {
    /// A square matrix to a whole power, which may be negative or an expression such as `10^18 + 3`.
    ///
    /// ```
    /// let field = galois_lab::Field::new("7")?;
    /// assert_eq!(field.matrix("1 1; 0 1")?.power("-10^18")?, field.matrix("1 6; 0 1")?);
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn power(&self, exponent: &str) -> Result<Self> {
        self.signed_power(&read_integer(exponent)?)
    }
}
