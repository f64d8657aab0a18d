//! The grammar's atoms: numbers, bytes, names, the few functions, fractions and bars.

use super::parser::{Parsed, Parser};
use super::token::Token;
use super::variable::same_name;
use super::{Expression, PRIME_ROOT};
use crate::error::{Result, fail};
use crate::markup::{Verbatim, excerpt};
use crate::text::notation::GENERATOR;

impl<'a> Parser<'a> {
    /// Brackets nest through this, so its arms are calls: a debug build then needs little stack.
    pub(super) fn atom(&mut self) -> Parsed<'a> {
        let (token, start, typed) = (self.next, self.from_next, self.next_text());
        if token == Some(Token::OpenBrace)
            && self.grammar.bytes
            && !self.in_exponent
            && let Some(digits) = self.tokens.byte()
        {
            self.marks.byte = true;
            return self.advance().map(|()| Expression::Code(digits, 16));
        }
        self.advance()?;
        match token {
            Some(Token::Number(digits)) => {
                self.number(digits, start).and_then(|number| self.with_any_bar(number))
            }
            // A name may follow a number, but 0x1g is a mistyped code.
            Some(Token::Code(..)) if matches!(self.next, Some(Token::Name(name)) if name != "x") => {
                self.unexpected()
            }
            Some(Token::Code(digits, radix)) => Ok(Expression::Code(digits, radix)),
            Some(Token::Name(name)) => self.named(name).and_then(|named| self.with_any_bar(named)),
            Some(Token::BarredName(name)) => self.barred(Expression::Name(name)),
            Some(Token::Mod) if self.next == Some(Token::Sign('(')) => self.residue(),
            Some(Token::Sign('(')) => self.enclosed(Token::Sign(')')),
            Some(Token::OpenBrace | Token::Sign('{')) => self.enclosed(Token::CloseBrace),
            Some(Token::Fraction) => self.fraction(),
            Some(Token::BarOverNext) => self.argument().and_then(|under| self.barred(under)),
            _ => missing_before(typed),
        }
    }

    /// Unicode puts a bar after its number or letter.
    fn with_any_bar(&mut self, atom: Expression<'a>) -> Parsed<'a> {
        if self.next == Some(Token::BarOverLast) && self.gap.is_empty() && atom.is_leaf() {
            self.advance()?;
            return self.barred(atom);
        }
        Ok(atom)
    }

    fn fraction(&mut self) -> Parsed<'a> {
        Ok(Expression::chain(self.argument()?, vec![('/', self.argument()?)]))
    }

    /// `start` is the text from the number on.
    fn number(&mut self, digits: &'a str, start: &'a str) -> Parsed<'a> {
        match self.next {
            _ if self.in_exponent && digits.contains(char::is_alphabetic) => fail!(
                Syntax,
                "^ makes a power, and an exponent is decimal unless it has 0x. Write 0x{digits}, or ⊕ for XOR.",
                digits = excerpt(digits)
            ),
            Some(Token::Name(name)) if self.gap.is_empty() && continues_hex(digits, name) => {
                self.marks.like_hex.get_or_insert(self.tokens.since(start));
            }
            // SymPy and PARI/GP print a coefficient with its modulus, as in 2 mod 3*x.
            Some(Token::Mod) if !self.in_exponent && self.is_at_coefficient_modulus() => {
                self.advance()?;
                self.modulus(Self::atom)?;
            }
            _ => {}
        }
        Ok(Expression::Number(digits))
    }

    fn is_at_coefficient_modulus(&self) -> bool {
        let mut ahead = self.tokens;
        matches!(
            [(); 3].map(|()| ahead.next().ok().flatten()),
            [Some(Token::Number(_)), Some(Token::Sign('*')), Some(Token::Name(_))]
        )
    }

    /// A name, or a call of one of the few functions.
    fn named(&mut self, name: &'a str) -> Parsed<'a> {
        // Taking `x x` for a product would be a guess.
        if matches!(self.next, Some(Token::Name(_))) {
            return self.unexpected();
        }
        let opens = self.next == Some(Token::Sign('('));
        match name {
            "inv" | "Inv" | "inverse" | "Inverse" if opens || self.next == Some(Token::OpenBrace) => {
                Ok(self.nested(Self::atom)?.raised(-1))
            }
            "ZmodnZObj" | "ZmodpZObj" if opens => self.residue(),
            _ if !opens => Ok(Expression::Name(name)),
            _ => {
                match self.tokens.rest.trim_start_matches(|c: char| c.is_ascii_digit() || " ^".contains(c)) {
                    after if name == "Z" && after.starts_with(')') => {
                        self.advance()?;
                        self.modulus(Self::sum)?;
                        self.marks.residues = true;
                        self.close(Token::Sign(')')).map(|()| Expression::Name(PRIME_ROOT))
                    }
                    after if after.starts_with(',') => no_function(name),
                    _ => Ok(Expression::Name(name)),
                }
            }
        }
    }

    /// The `(a, m)` of `Mod(a, m)`.
    fn residue(&mut self) -> Parsed<'a> {
        self.advance()?;
        let value = self.nested(Self::sum)?;
        if self.take_sign(&[','])?.is_none() {
            fail!(Syntax, "Mod takes a value and a modulus, as in Mod(3, 7).");
        }
        self.modulus(Self::sum)?;
        self.marks.residues = true;
        self.close(Token::Sign(')')).map(|()| value)
    }

    /// What a LaTeX command takes: something in braces, which are then no byte's, or else one digit or letter.
    fn argument(&mut self) -> Parsed<'a> {
        match self.next {
            Some(Token::OpenBrace) => self.advance().and_then(|()| self.enclosed(Token::CloseBrace)),
            Some(Token::Number(digits)) if self.from_next.starts_with(digits) => {
                self.tokens.rest = &self.from_next[1..];
                self.advance().map(|()| Expression::Number(&digits[..1]))
            }
            Some(Token::Name(name)) => self.advance().map(|()| Expression::Name(name)),
            _ => fail!(
                Syntax,
                "Put braces around what a LaTeX command applies to, as in {example}.",
                example = Verbatim(r"\frac{1}{2}")
            ),
        }
    }

    fn barred(&mut self, under: Expression<'a>) -> Parsed<'a> {
        self.refuse_in_exponent("A bar cannot stand in one.")?;
        if !under.has_leaf(&|leaf| !matches!(leaf, Expression::Number(_))) {
            self.marks.residues = true;
            return Ok(under);
        }
        // Algebra books write the class of x with a bar, so only another letter is surely conjugated.
        let is_x = |leaf: &Expression| matches!(leaf, Expression::Name("x" | "X"));
        if self.grammar.conjugates && under.has_name() && !under.has_leaf(&is_x) {
            self.marks.conjugate = true;
            return Ok(under.raised(2));
        }
        fail!(
            Ambiguous,
            "A bar is read only over a whole number, and over ω in GF(4). Leave it out, or write a conjugate as a power."
        )
    }

    fn enclosed(&mut self, closing: Token) -> Parsed<'a> {
        let inner = self.nested(Self::whole)?;
        self.close(closing).map(|()| inner)
    }
}

fn missing_before<T>(typed: &str) -> Result<T> {
    if typed.is_empty() {
        fail!(Syntax, "A number or the variable is missing at the end.");
    }
    fail!(Syntax, "A number or the variable is missing before “{typed}”.", typed = excerpt(typed))
}

/// Whether a name after these digits may be the rest of a hex number, as in `1b` and `57h`.
fn continues_hex(digits: &str, name: &str) -> bool {
    let rest = name.strip_suffix(['h', 'H']).filter(|rest| digits.len() + rest.len() > 1).unwrap_or(name);
    rest.bytes().all(|c| c.is_ascii_hexdigit())
}

/// Whether `name(argument)` is like `S(0x53)` or `log(x)`, and not like the product `a(a + 1)`.
pub(super) fn is_call(name: &str, argument: &Expression) -> bool {
    match name {
        "x" | "z" | GENERATOR if argument.has_name() => false,
        "x" => matches!(argument, Expression::Number(_)),
        _ => !argument.has_leaf(&|leaf| matches!(leaf, Expression::Name(other) if same_name(other, name))),
    }
}

pub(super) fn no_function<T>(name: &str) -> Result<T> {
    fail!(
        Syntax,
        "There is no function {name}(…) here. For a product, write a * before the bracket.",
        name = excerpt(name)
    )
}
