//! The grammar of expressions, by recursive descent.

use num_bigint::BigInt;

use super::integer::Integers;
use super::token::{RAISED_DIGITS, Token, next_token, number};
use crate::error::{Result, excerpt, fail};
use crate::limits;

/// Sums and products are lists, so that only nesting, which is limited, makes the tree deep.
#[derive(Debug)]
pub enum Expression<'a> {
    Number(&'a str),
    Code(&'a str, u32),
    Name(&'a str),
    Negative(Box<Self>),
    Power(Box<Self>, BigInt),
    /// The first operand, and each further one with its sign: `+`, `-`, `*` or `/`.
    Chain(Box<Self>, Vec<(char, Self)>),
}

impl<'a> Expression<'a> {
    pub fn parse(text: &'a str, bare_hex: bool) -> Result<Self> {
        if text.len() > limits::EXPRESSION {
            fail!(Limit, "An entry or expression can have at most {} MiB.", limits::EXPRESSION >> 20);
        }
        let mut parser = Parser { rest: text, bare_hex, next: None, next_text: "", depth: 0 };
        parser.advance()?;
        if parser.next.is_none() {
            fail!(Empty, "This is empty. Type a value, such as 0.");
        }
        let expression = parser.sum()?;
        match parser.next {
            None => Ok(expression),
            Some(Token::Sign(')')) => fail!(Syntax, "A bracket is closed that was never opened."),
            Some(_) => parser.missing_sign(),
        }
    }

    /// The first name that passes the test.
    pub fn find_name(&self, test: &dyn Fn(&str) -> bool) -> Option<&'a str> {
        match self {
            Self::Number(_) | Self::Code(..) => None,
            Self::Name(name) => test(name).then_some(name),
            Self::Negative(inner) | Self::Power(inner, _) => inner.find_name(test),
            Self::Chain(first, rest) => {
                first.find_name(test).or_else(|| rest.iter().find_map(|(_, next)| next.find_name(test)))
            }
        }
    }

    fn chain(first: Self, rest: Vec<(char, Self)>) -> Self {
        if rest.is_empty() { first } else { Self::Chain(Box::new(first), rest) }
    }
}

struct Parser<'a> {
    rest: &'a str,
    bare_hex: bool,
    next: Option<Token<'a>>,
    /// How the next token was typed.
    next_text: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn sum(&mut self) -> Result<Expression<'a>> {
        let (first, mut rest) = (self.product()?, Vec::new());
        while let Some(sign) = self.take_sign(&['+', '-'])? {
            rest.push((sign, self.product()?));
        }
        Ok(Expression::chain(first, rest))
    }

    fn product(&mut self) -> Result<Expression<'a>> {
        let (first, mut rest) = (self.signed()?, Vec::new());
        loop {
            let sign = match self.take_sign(&['*', '/'])? {
                Some(sign) => sign,
                None if !matches!(self.next, Some(Token::Name(_) | Token::Sign('('))) => break,
                None if matches!(rest.last(), Some(('/', _))) => {
                    fail!(
                        Ambiguous,
                        "A quotient such as 1/2x can be read in two ways. Write (1/2)x or 1/(2x)."
                    )
                }
                None => '*',
            };
            rest.push((sign, self.signed()?));
        }
        Ok(Expression::chain(first, rest))
    }

    fn signed(&mut self) -> Result<Expression<'a>> {
        match self.take_sign(&['+', '-'])? {
            Some('-') => Ok(Expression::Negative(Box::new(self.nested(Self::signed)?))),
            Some(_) => self.nested(Self::signed),
            None => self.power(),
        }
    }

    fn power(&mut self) -> Result<Expression<'a>> {
        let base = self.atom()?;
        let exponent = if let Some(Token::Raised(raised)) = self.next {
            self.advance()?;
            lowered(raised)?
        } else if self.take_sign(&['^'])?.is_some() {
            self.nested(Self::signed)?.evaluate(&mut Integers)?
        } else {
            return Ok(base);
        };
        Ok(Expression::Power(Box::new(base), exponent))
    }

    fn atom(&mut self) -> Result<Expression<'a>> {
        let (token, typed) = (self.next, self.next_text);
        self.advance()?;
        match token {
            Some(Token::Number(digits)) => Ok(Expression::Number(digits)),
            Some(Token::Code(digits, radix)) => {
                // A name may follow a number, but 0x1g is a mistyped code.
                if matches!(self.next, Some(Token::Name(name)) if name != "x") {
                    return self.missing_sign();
                }
                Ok(Expression::Code(digits, radix))
            }
            Some(Token::Name(name)) => self.named(name),
            Some(Token::Sign('(')) => {
                let inner = self.nested(Self::sum)?;
                match self.next {
                    None => fail!(Syntax, "A bracket is opened and never closed."),
                    Some(Token::Sign(')')) => self.advance().map(|()| inner),
                    Some(_) => self.missing_sign(),
                }
            }
            Some(_) => fail!(Syntax, "A number or the variable is missing before “{}”.", excerpt(typed)),
            None => fail!(Syntax, "A number or the variable is missing at the end."),
        }
    }

    /// Taking `x x` or `Z(8)` for a product would be a guess.
    fn named(&mut self, name: &'a str) -> Result<Expression<'a>> {
        let argument = self.rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == ' ' || c == '^');
        match self.next {
            Some(Token::Name(_)) => self.missing_sign(),
            Some(Token::Sign('(')) if argument.starts_with([')', ',']) => {
                fail!(
                    Syntax,
                    "There is no function {}(…) here. For a product, write a * before the bracket.",
                    excerpt(name)
                )
            }
            _ => Ok(Expression::Name(name)),
        }
    }

    fn nested(&mut self, rule: fn(&mut Self) -> Result<Expression<'a>>) -> Result<Expression<'a>> {
        if self.depth == limits::NESTING {
            fail!(Limit, "An expression can have at most {} levels of nesting.", limits::NESTING);
        }
        self.depth += 1;
        let inner = rule(self);
        self.depth -= 1;
        inner
    }

    fn take_sign(&mut self, signs: &[char]) -> Result<Option<char>> {
        match self.next {
            Some(Token::Sign(sign)) if signs.contains(&sign) => self.advance().map(|()| Some(sign)),
            _ => Ok(None),
        }
    }

    fn advance(&mut self) -> Result<()> {
        let start = self.rest.trim_start();
        self.next = next_token(&mut self.rest, self.bare_hex)?;
        self.next_text = &start[..start.len() - self.rest.len()];
        Ok(())
    }

    fn missing_sign<T>(&self) -> Result<T> {
        fail!(Syntax, "A sign such as + or * is missing before “{}”.", excerpt(self.next_text))
    }
}

fn lowered(raised: &str) -> Result<BigInt> {
    let digit = |c| RAISED_DIGITS.iter().position(|&raised| raised == c).map(|d| char::from(b'0' + d as u8));
    let magnitude =
        Integers::bounded(number(&raised.chars().filter_map(digit).collect::<String>(), 10)?.into())?;
    Ok(if raised.starts_with('⁻') { -magnitude } else { magnitude })
}
