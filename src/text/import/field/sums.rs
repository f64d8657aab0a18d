//! Finds where a polynomial ends, in the midst of prose or code, and writes it in x.

use winnow::combinator::{alt, opt, preceded, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::any;

use crate::limits::DEGREE;
use crate::text::expression::token::RAISED_DIGITS;
use crate::text::expression::variable::CUSTOMARY;
use crate::text::import::scan::{is_digit, listed, trailing};
use crate::text::import::token::{Kind, Parsed, Token, a, among, joined, one};

/// One term of a sum, written in x, and the name that it had for the variable.
pub struct SpeltTerm<'a> {
    text: String,
    variable: Option<&'a str>,
}

/// A sum of several terms in one variable, or a rule such as `x^2 = x + 1`. It is given in x.
pub fn polynomial(input: &mut &[Token]) -> Parsed<String> {
    let mut terms = sum.parse_next(input)?;
    if terms.iter().any(|term| term.text.contains('^'))
        && let Some(mut right) = opt(preceded(among("="), sum)).parse_next(input)?
    {
        right[0].text.insert(0, '=');
        terms.append(&mut right);
    }
    let mut names = terms.iter().filter_map(|term| term.variable);
    let has_one_variable =
        names.next().is_some_and(|first| names.all(|name| name.eq_ignore_ascii_case(first)));
    let has_sum = terms.iter().skip(1).any(|term| !term.text.starts_with('='));
    // x^2 = 2 is a rule, but x^8 = 1 only gives an order.
    let is_rule = matches!(&terms[..], [_, constant] if constant.variable.is_none() && constant.text != "=1");
    if has_one_variable && (has_sum || is_rule) {
        Ok(terms.into_iter().map(|term| term.text).collect())
    } else {
        Err(EmptyError)
    }
}

pub fn sum<'a>(input: &mut &[Token<'a>]) -> Parsed<Vec<SpeltTerm<'a>>> {
    let signed = |(sign, term): (Token, SpeltTerm<'a>)| SpeltTerm {
        text: format!(" {} {}", sign.text, term.text),
        ..term
    };
    let (minus, first) = (opt(among("-")), term).parse_next(input)?;
    let mut terms = vec![match minus {
        Some(minus) => signed((minus, first)),
        None => first,
    }];
    let others: Vec<_> = repeat(..=DEGREE, (among("+ -"), term).map(signed)).parse_next(input)?;
    terms.extend(others);
    Ok(terms)
}

fn term<'a>(input: &mut &[Token<'a>]) -> Parsed<SpeltTerm<'a>> {
    let number = a(Kind::Number).take();
    let residue = (among("mod z"), one(|arguments| arguments.opens("(")), opt(power)).take();
    // The x of 0x11b is no variable.
    if matches!(input, [zero, digits, ..] if zero.text == "0" && !digits.spaced && digits.kind == Kind::Word)
    {
        return Err(EmptyError);
    }
    let coefficient = opt(alt((number, residue))).parse_next(input)?.map(joined);
    let monomial = opt((opt(among("*")), variable, opt(power))).parse_next(input)?;
    let Some((_, name, exponent)) = monomial else {
        return coefficient.map(|text| SpeltTerm { text, variable: None }).ok_or(EmptyError);
    };
    // MATLAB allows D3 for D^3, and copying from a PDF leaves it.
    let (letters, digits) = trailing(name, is_digit);
    let (variable, exponent) = match exponent {
        None if !letters.ends_with('_') && !listed(digits, " 0 1") && !name.starts_with('z') => {
            (letters, format!("^{digits}"))
        }
        exponent => (name, exponent.unwrap_or_default()),
    };
    Ok(SpeltTerm {
        text: format!("{}x{exponent}", coefficient.unwrap_or_default()),
        variable: Some(variable),
    })
}

fn variable<'a>(input: &mut &[Token<'a>]) -> Parsed<&'a str> {
    let is_name = |name: &Token| {
        let letters = trailing(name.text, |c| is_digit(c) || c == '_').0.trim_start_matches('\\');
        matches!(name.kind, Kind::Word | Kind::Command)
            && (letters.chars().count() == 1 || listed(letters, CUSTOMARY))
    };
    alt((
        // PARI/GP's 'x, Mathematica's #1 and Magma's $.1.
        preceded(opt(among("'")), one(is_name)).map(|name| name.text),
        (among("#"), opt(among("1"))).value("#"),
        (among("$"), among("."), among("1")).value("$"),
    ))
    .parse_next(input)
}

fn power(input: &mut &[Token]) -> Parsed<String> {
    let digit =
        any.verify_map(|sign: Token| RAISED_DIGITS.iter().position(|&digit| sign.text.starts_with(digit)));
    let raised = repeat(1..5, digit)
        .fold(|| 0, |exponent, digit| 10 * exponent + digit)
        .map(|exponent| exponent.to_string());
    let typed = preceded(among("^ **"), alt((a(Kind::Number), a(Kind::Group))))
        .map(|exponent| exponent.text.to_string());
    alt((typed, raised)).map(|exponent| format!("^{exponent}")).parse_next(input)
}
