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

use super::expression::{Expression, Marks, PRIME_ROOT};
use super::integer::Integers;
use super::notation::GENERATOR;
use super::token::{RAISED_DIGITS, Token, Tokens, number};
use super::variable::same_name;
use crate::error::{Result, excerpt, fail};
use crate::field::{Arithmetic, Ring};
use crate::limits;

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
            fail!(Limit, "An entry or expression can have at most {} MiB.", limits::EXPRESSION >> 20);
        }
        let text = without_math_mode(text);
        let mut parser = Parser {
            grammar: self,
            tokens: Tokens { rest: text, bare_hex: self.bare_hex },
            next: None,
            from_next: text,
            gap: "",
            depth: 0,
            in_exponent: false,
            marks: Marks::default(),
        };
        parser.advance()?;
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

/// A formula without the `$…$` or `\(…\)` that LaTeX puts around it.
pub fn without_math_mode(text: &str) -> &str {
    let inside = |(open, close): &(&str, &str)| text.strip_prefix(open)?.strip_suffix(close);
    if !text.starts_with(['$', '\\']) {
        return text;
    }
    [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")].iter().find_map(inside).unwrap_or(text)
}

struct Parser<'a> {
    grammar: Grammar,
    /// What follows the next token.
    tokens: Tokens<'a>,
    next: Option<Token<'a>>,
    /// The text from the next token on, and the blanks before it.
    from_next: &'a str,
    gap: &'a str,
    depth: usize,
    /// An exponent is a whole number: no byte, residue or XOR.
    in_exponent: bool,
    marks: Marks<'a>,
}

type Parsed<'a> = Result<Expression<'a>>;

impl<'a> Parser<'a> {
    fn whole(&mut self) -> Parsed<'a> {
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
    fn modulus(&mut self, rule: fn(&mut Self) -> Parsed<'a>) -> Result<()> {
        self.refuse_in_exponent("“mod”")?;
        let (start, marks) = (self.from_next, std::mem::take(&mut self.marks));
        self.nested(rule)?;
        self.marks = marks;
        let modulus = start[..start.len() - self.from_next.len()].trim_end();
        if self.marks.moduli.last() != Some(&modulus) {
            self.marks.moduli.push(modulus);
        }
        Ok(())
    }

    fn sum(&mut self) -> Parsed<'a> {
        let (first, mut rest) = (self.product()?, Vec::new());
        while let Some(sign) = self.take_sign(&['+', '-', '⊕'])? {
            if sign == '⊕' {
                self.refuse_in_exponent("XOR")?;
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
                fail!(Ambiguous, "A sign such as + or * is missing after {}.", excerpt(digits))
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
        let base = self.atom()?;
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
        Ok(base.raised(exponent.evaluate(&mut Integers)?))
    }

    fn atom(&mut self) -> Parsed<'a> {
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
        let atom = match token {
            Some(Token::Number(digits)) => self.number(digits, start)?,
            // A name may follow a number, but 0x1g is a mistyped code.
            Some(Token::Code(..)) if matches!(self.next, Some(Token::Name(name)) if name != "x") => {
                return self.unexpected();
            }
            Some(Token::Code(digits, radix)) => Expression::Code(digits, radix),
            Some(Token::Name(name)) => self.named(name)?,
            Some(Token::BarredName(name)) => self.barred(Expression::Name(name))?,
            Some(Token::Mod) if self.next == Some(Token::Sign('(')) => self.residue()?,
            Some(Token::Sign('(')) => self.enclosed(Token::Sign(')'))?,
            Some(Token::OpenBrace | Token::Sign('{')) => self.enclosed(Token::CloseBrace)?,
            Some(Token::Fraction) => Expression::chain(self.argument()?, vec![('/', self.argument()?)]),
            Some(Token::BarOverNext) => self.argument().and_then(|under| self.barred(under))?,
            Some(_) => fail!(Syntax, "A number or the variable is missing before “{}”.", excerpt(typed)),
            None => fail!(Syntax, "A number or the variable is missing at the end."),
        };
        let takes_bar = matches!(token, Some(Token::Number(_) | Token::Name(_))) && atom.is_leaf();
        if self.next == Some(Token::BarOverLast) && self.gap.is_empty() && takes_bar {
            self.advance()?;
            return self.barred(atom);
        }
        Ok(atom)
    }

    /// `start` is the text from the number on.
    fn number(&mut self, digits: &'a str, start: &'a str) -> Parsed<'a> {
        match self.next {
            _ if self.in_exponent && digits.contains(char::is_alphabetic) => fail!(
                Syntax,
                "^ makes a power, and an exponent is decimal unless it has 0x. Write 0x{}, or ⊕ for XOR.",
                excerpt(digits)
            ),
            Some(Token::Name(name)) if self.gap.is_empty() && name.bytes().all(|c| c.is_ascii_hexdigit()) => {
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
            _ => fail!(Syntax, "Put braces around what a LaTeX command applies to, as in \\frac{{1}}{{2}}."),
        }
    }

    fn barred(&mut self, under: Expression<'a>) -> Parsed<'a> {
        self.refuse_in_exponent("a bar")?;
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

    fn close(&mut self, closing: Token) -> Result<()> {
        match self.next {
            Some(token) if token == closing => self.advance(),
            None | Some(Token::Sign(')') | Token::CloseBrace) => {
                fail!(Syntax, "A bracket is opened and never closed.")
            }
            Some(_) => self.unexpected(),
        }
    }

    fn nested(&mut self, rule: fn(&mut Self) -> Parsed<'a>) -> Parsed<'a> {
        if self.depth == limits::NESTING {
            fail!(Limit, "An expression can have at most {} levels of nesting.", limits::NESTING);
        }
        self.depth += 1;
        let inner = rule(self);
        self.depth -= 1;
        inner
    }

    fn refuse_in_exponent(&self, what: &str) -> Result<()> {
        if self.in_exponent {
            fail!(Syntax, "An exponent is a plain whole number, so {what} cannot stand in one.");
        }
        Ok(())
    }

    fn take_sign(&mut self, signs: &[char]) -> Result<Option<char>> {
        match self.next {
            Some(Token::Sign(sign)) if signs.contains(&sign) => self.advance().map(|()| Some(sign)),
            _ => Ok(None),
        }
    }

    fn advance(&mut self) -> Result<()> {
        let start = self.tokens.rest;
        self.tokens.skip_blanks();
        self.gap = self.tokens.since(start);
        self.from_next = self.tokens.rest;
        self.next = self.tokens.take()?;
        Ok(())
    }

    /// How the next token was typed.
    fn next_text(&self) -> &'a str {
        self.tokens.since(self.from_next)
    }

    fn unexpected<T>(&self) -> Result<T> {
        match self.next {
            Some(Token::Sign(',')) => fail!(Syntax, "The character “,” has no meaning here."),
            Some(Token::BarOverLast) => fail!(Syntax, "A bar stands over no number or letter."),
            _ => fail!(Syntax, "A sign such as + or * is missing before “{}”.", excerpt(self.next_text())),
        }
    }
}

/// Whether `name(argument)` is like `S(0x53)` or `log(x)`, and not like the product `a(a + 1)`.
fn is_call(name: &str, argument: &Expression) -> bool {
    match name {
        "x" | "z" | GENERATOR if argument.has_name() => false,
        "x" => matches!(argument, Expression::Number(_)),
        _ => !argument.has_leaf(&|leaf| matches!(leaf, Expression::Name(other) if same_name(other, name))),
    }
}

fn no_function<T>(name: &str) -> Result<T> {
    fail!(
        Syntax,
        "There is no function {}(…) here. For a product, write a * before the bracket.",
        excerpt(name)
    )
}

fn lowered(raised: &str) -> Result<BigInt> {
    let digit = |c| RAISED_DIGITS.iter().position(|&raised| raised == c).map(|d| char::from(b'0' + d as u8));
    let magnitude =
        Integers::bounded(number(&raised.chars().filter_map(digit).collect::<String>(), 10)?.into())?;
    Ok(if raised.starts_with('⁻') { -magnitude } else { magnitude })
}
