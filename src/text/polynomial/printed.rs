//! What books and programs put around a polynomial: its name and its ring.

use num_bigint::BigUint;
use winnow::ascii::{digit1, space0};
use winnow::combinator::{alt, delimited, opt, preceded};
use winnow::prelude::*;
use winnow::token::{one_of, take_till, take_while};

use crate::error::{Result, fail};
use crate::field::{Arithmetic, Ring};
use crate::markup::excerpt;
use crate::text::expression::token::{LOWERED_DIGITS, Lexed, RAISED_DIGITS, Token, Tokens, plain_digits};
use crate::text::expression::variable::same_name;
use crate::text::expression::without_math_mode;
use crate::text::integer::read_integer;

/// A polynomial's text, with what stood around it taken off and checked.
#[derive(Default)]
pub struct Unwrapped<'a> {
    pub body: &'a str,
    /// The variable that the text declares, as `g(x)` and `Poly(…, x)` do.
    pub variable: Option<&'a str>,
    /// Whether it had a name, such as `g(x) =`.
    pub is_labelled: bool,
    pub names_its_ring: bool,
}

impl<'a> Unwrapped<'a> {
    /// `ring` holds the coefficients. A text that names another is refused.
    pub fn of(text: &'a str, ring: &Ring) -> Result<Self> {
        let body = without_math_mode(text.trim().trim_end_matches(';').trim_end()).trim();
        let mut printed = Self { body, ..Self::default() };
        if let Some((variable, value)) = split_label(body).filter(|_| !is_linear_rule(body, ring)) {
            printed = Self { body: value.trim(), variable, is_labelled: true, names_its_ring: false };
        }
        if let Some(arguments) = poly_arguments(printed.body) {
            // The polynomial itself has no comma.
            let mut arguments = arguments.split(',').map(str::trim);
            printed.body = arguments.next().unwrap_or_default();
            arguments.try_for_each(|argument| printed.obey(argument, ring))?;
        } else if let Some((body, over)) = split_ring(printed.body) {
            printed.body = body.trim_end().trim_end_matches(',');
            printed.obey(over, ring)?;
        }
        Ok(printed)
    }

    /// Checks one argument of `Poly(…)`, or the ring after `over`.
    fn obey(&mut self, argument: &'a str, ring: &Ring) -> Result<()> {
        let (key, value) = argument.split_once('=').unwrap_or(("", argument));
        let value = value.trim().trim_matches(['\'', '"']);
        let order = match (key.trim(), ring_name.parse(value)) {
            // It only changes how coefficients are printed.
            ("symmetric", _) => return Ok(()),
            ("modulus", _) => Some(read_integer(value)?),
            ("" | "domain" | "field", Ok((order, variable))) => {
                variable.map_or(Ok(()), |variable| self.declare(variable))?;
                order.map(|order| read_integer(&plain_digits(order))).transpose()?
            }
            ("", Err(_)) if name.parse(value).is_ok() => return self.declare(value),
            _ => {
                fail!(
                    Syntax,
                    "“{argument}” is not understood. Type the polynomial alone.",
                    argument = excerpt(argument.trim())
                )
            }
        };
        self.names_its_ring = true;
        match order.filter(|order| *order != ring.size().into()) {
            Some(order) => fail!(
                FieldMismatch,
                "The polynomial is over $GF({order})$, but here its coefficients are in $GF({size})$.",
                order,
                size = ring.size()
            ),
            None => Ok(()),
        }
    }

    fn declare(&mut self, variable: &'a str) -> Result<()> {
        match self.variable.replace(variable) {
            Some(other) if !same_name(other, variable) => fail!(
                Syntax,
                "The polynomial is in both “{other}” and “{variable}”, and can have only one variable.",
                other = excerpt(other),
                variable = excerpt(variable)
            ),
            _ => Ok(()),
        }
    }
}

/// Takes `g(x) =`, `f :=` or PARI/GP's `%1 =` off the front. Gives the variable in the brackets, and the rest.
pub fn split_label(text: &str) -> Option<(Option<&str>, &str)> {
    let mut rest = text.trim_start();
    let head = alt((name, ('%', digit1).take())).parse_next(&mut rest).ok()?;
    let argument = delimited((space0, opt("\\left"), '(', space0), name, (space0, opt("\\right"), ')'));
    let (variable, _, _) = (opt(argument), space0, alt((":=", "=", "≔", "≡"))).parse_next(&mut rest).ok()?;
    // In `a = a^2 + 1` the name is the variable, and the text is a rule.
    let mut tokens = Tokens { rest, bare_hex: false };
    let mut names = std::iter::from_fn(|| tokens.next().ok().flatten());
    let is_rule = variable.is_none()
        && (head == "x" || names.any(|token| matches!(token, Token::Name(name) if same_name(name, head))));
    (!is_rule && variable != Some(head)).then_some((variable, rest))
}

/// Whether a text is like `a = 3`: the rule of a modulus of degree 1, and not a name for a constant.
fn is_linear_rule(text: &str, ring: &Ring) -> bool {
    let is_constant =
        |value| read_integer(value).is_ok_and(|n| n.to_biguint().unwrap_or(BigUint::ZERO) < ring.size());
    text.split_once('=').is_some_and(|(left, right)| name.parse(left.trim()).is_ok() && is_constant(right))
}

/// What stands in the brackets of `Poly(…)`, as galois and SymPy print it, in text or in LaTeX.
fn poly_arguments(text: &str) -> Option<&str> {
    let calls = [("Poly(", ")"), ("PurePoly(", ")"), ("\\operatorname{Poly}{\\left(", "\\right)}")];
    calls.iter().find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))
}

/// Splits `x + 1 over GF(2)` and `x + 1 ∈ F_2[x]`.
fn split_ring(text: &str) -> Option<(&str, &str)> {
    [" over ", " in ", "∈", "\\in ", "\\in\\"].iter().find_map(|word| {
        let at = text.find(word)?;
        Some((&text[..at], &text[at + word.trim_end_matches('\\').len()..]))
    })
}

/// A name such as `g`, `\Phi_5`, `m₁` or `M_{\alpha}`.
fn name<'a>(text: &mut &'a str) -> Lexed<&'a str> {
    let in_name = |c: char| (c.is_alphanumeric() && !RAISED_DIGITS.contains(&c)) || c == '_' || c == '\'';
    let initial = (opt('\\'), one_of(char::is_alphabetic));
    let braced_index = delimited('{', take_till(1.., ['{', '}', '=']), '}');
    (initial, take_while(0.., in_name), opt(braced_index)).take().parse_next(text)
}

/// `GF(7)`, `F_7[x]`, `Z/7Z` and the like: the order, which the integers and the rationals lack, and the variable.
fn ring_name<'a>(text: &mut &'a str) -> Lexed<(Option<&'a str>, Option<&'a str>)> {
    let letter = || alt(("\\mathbb{F}", "\\mathbb{Z}", "\\mathrm{GF}", "GF", "FF", "F", "𝔽", "Z", "ℤ"));
    let order = alt((
        delimited('(', take_till(1.., ')'), ')'),
        delimited("_{", take_till(1.., '}'), '}'),
        delimited('/', digit1, opt(letter())),
        preceded(opt('_'), digit1),
        take_while(1.., LOWERED_DIGITS),
    ));
    let unbounded = alt(("ZZ", "QQ", "\\mathbb{Z}", "\\mathbb{Q}", "ℤ", "ℚ", "Z", "Q"));
    (alt((preceded(letter(), order).map(Some), unbounded.value(None))), opt(delimited('[', name, ']')))
        .parse_next(text)
}
