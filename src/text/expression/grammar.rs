//! The grammar of expressions, by recursive descent.
//!
//! ```text
//! whole   = sum { "mod" sum | "(" "mod" sum ")" }
//! sum     = product { ("+" | "-" | "⊕") product }
//! product = signed { ["*" | "/"] signed }
//! signed  = { "+" | "-" } atom [ "^" signed | raised digits ]
//! atom    = number | code | byte | name | call | "(" whole ")" | "{" whole "}" | fraction | barred atom
//! ```

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::atom::{is_call, no_function};
use super::latex::without_math_mode;
use super::parser::{Parsed, Parser};
use super::token::{RAISED_DIGITS, Token, number};
use super::{Expression, Marks};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Ring};
use crate::limits;
use crate::markup::excerpt;
use crate::text::integer::WholeNumbers;

/// The spellings that only some rings have.
#[derive(Clone, Copy, Default)]
pub struct Grammar {
    /// A word of hex digits is a number.
    pub bare_hex: bool,
    /// Two hex digits in braces are a byte, as in the AES standard.
    pub bytes: bool,
    /// A bar over the variable is its conjugate in GF(4), which is its square.
    pub conjugates: bool,
}

impl Grammar {
    pub fn of(ring: &Ring) -> Self {
        let size = ring.size().to_u16().filter(|_| ring.degree() > 1);
        Self { bare_hex: false, bytes: size == Some(256), conjugates: size == Some(4) }
    }

    pub fn with_bare_hex(self) -> Self {
        Self { bare_hex: true, ..self }
    }

    pub fn parse(self, text: &str) -> Result<(Expression<'_>, Marks<'_>)> {
        if text.len() > limits::EXPRESSION {
            fail!(
                Limit,
                "An entry or expression can have at most {most} MiB.",
                most = limits::EXPRESSION >> 20
            );
        }
        let mut parser = Parser::new(self, without_math_mode(text))?;
        if parser.next.is_none() {
            fail!(Empty, "This is empty. Type a value, such as 0.");
        }
        let expression = parser.whole()?;
        match parser.next {
            None => Ok((expression, parser.marks)),
            Some(Token::Sign(')') | Token::CloseBrace) => {
                fail!(Syntax, "A bracket is closed that was never opened.")
            }
            Some(_) => parser.unexpected(),
        }
    }
}

impl<'a> Parser<'a> {
    pub(super) fn whole(&mut self) -> Parsed<'a> {
        let expression = self.sum()?;
        while self.is_at_modulus() {
            let bracketed = self.take_sign(&['('])?.is_some();
            self.advance()?;
            self.modulus(Self::sum)?;
            if bracketed {
                self.close(Token::Sign(')'))?;
            }
        }
        Ok(expression)
    }

    /// Whether `mod` or `(mod` is next. `(Mod(1, 3)*x + 1)` is a factor instead.
    fn is_at_modulus(&self) -> bool {
        let mut ahead = self.tokens;
        match self.next {
            Some(Token::Mod) => true,
            Some(Token::Sign('(')) => ahead.next() == Ok(Some(Token::Mod)) && !ahead.rest.starts_with('('),
            _ => false,
        }
    }

    /// Passes over a modulus, and keeps its text to be checked.
    pub(super) fn modulus(&mut self, rule: fn(&mut Self) -> Parsed<'a>) -> Result<()> {
        self.refuse_in_exponent("“mod” cannot stand in one.")?;
        let (start, marks) = (self.from_next, std::mem::take(&mut self.marks));
        self.nested(rule)?;
        self.marks = marks;
        let modulus = start[..start.len() - self.from_next.len()].trim_end();
        if self.marks.moduli.last() != Some(&modulus) {
            self.marks.moduli.push(modulus);
        }
        Ok(())
    }

    pub(super) fn sum(&mut self) -> Parsed<'a> {
        let (first, mut rest) = (self.product()?, Vec::new());
        while let Some(sign) = self.take_sign(&['+', '-', '⊕'])? {
            if sign == '⊕' {
                self.refuse_in_exponent("XOR cannot stand in one.")?;
                self.marks.xor = true;
            }
            rest.push((if sign == '-' { '-' } else { '+' }, self.product()?));
        }
        Ok(Expression::chain(first, rest))
    }

    fn product(&mut self) -> Parsed<'a> {
        let (first, mut rest) = (self.signed()?, Vec::<(char, Expression)>::new());
        loop {
            let next = match self.take_sign(&['*', '/'])? {
                Some(sign) => (sign, self.signed()?),
                None if !self.is_at_factor() => break,
                None => match rest.last() {
                    Some(('/', _)) => fail!(
                        Ambiguous,
                        "A quotient such as 1/2x can be read in two ways. Write (1/2)x or 1/(2x)."
                    ),
                    last => ('*', self.factor_beside(last.map_or(&first, |(_, last)| last))?),
                },
            };
            rest.push(next);
        }
        Ok(Expression::chain(first, rest))
    }

    fn is_at_factor(&self) -> bool {
        match self.next {
            Some(Token::Name(_) | Token::BarredName(_) | Token::BarOverNext | Token::Fraction) => true,
            Some(Token::Sign('(' | '{') | Token::OpenBrace) => !self.is_at_modulus(),
            _ => false,
        }
    }

    /// A factor with no sign before it, where nothing but a product can be meant.
    fn factor_beside(&mut self, last: &Expression) -> Parsed<'a> {
        if self.gap.contains('\n') {
            return self.unexpected();
        }
        let opening = self.next;
        let is_spaced_x = matches!(opening, Some(Token::Name("x" | "X"))) && !self.gap.is_empty();
        let before_bracket =
            self.tokens.rest.starts_with(' ') && self.tokens.rest.trim_start().starts_with(['(', '{']);
        if is_spaced_x && before_bracket && !matches!(last, Expression::Number(_)) {
            fail!(Ambiguous, "An x between spaces may be the variable, or a sign for times. Write * or *x*.");
        }
        let factor = self.signed()?;
        let mut last = last;
        while let Expression::Negative(inner) = last {
            last = inner;
        }
        match (last, opening) {
            // It may be a mixed number, or the next digit.
            (Expression::Number(digits), Some(Token::Fraction | Token::BarOverNext | Token::Sign('{')))
                if !factor.has_name() =>
            {
                fail!(Ambiguous, "A sign such as + or * is missing after {digits}.", digits = excerpt(digits))
            }
            (Expression::Name(name), Some(Token::Sign('('))) if is_call(name, &factor) => no_function(name),
            _ => Ok(factor),
        }
    }

    fn signed(&mut self) -> Parsed<'a> {
        match self.take_sign(&['+', '-'])? {
            Some('-') => Ok(Expression::Negative(Box::new(self.nested(Self::signed)?))),
            Some(_) => self.nested(Self::signed),
            None => self.power(),
        }
    }

    fn power(&mut self) -> Parsed<'a> {
        self.atom().and_then(|base| self.with_any_exponent(base))
    }

    fn with_any_exponent(&mut self, base: Expression<'a>) -> Parsed<'a> {
        if let Some(Token::Raised(raised)) = self.next {
            self.advance()?;
            return Ok(base.raised(lowered(raised)?));
        }
        if self.take_sign(&['^'])?.is_none() {
            return Ok(base);
        }
        let outer = std::mem::replace(&mut self.in_exponent, true);
        let exponent = self.nested(Self::signed)?;
        self.in_exponent = outer;
        Ok(base.raised(exponent.evaluate(&mut WholeNumbers)?))
    }
}

fn lowered(raised: &str) -> Result<BigInt> {
    let digit = |c| RAISED_DIGITS.iter().position(|&raised| raised == c).map(|d| char::from(b'0' + d as u8));
    let magnitude =
        WholeNumbers::bounded(number(&raised.chars().filter_map(digit).collect::<String>(), 10)?.into())?;
    Ok(if raised.starts_with('⁻') { -magnitude } else { magnitude })
}
