//! The grammar of the names of fields and rings, such as `F_{2^8}` and `Z/26Z`, and of `mod m`.

use winnow::combinator::{alt, opt, preceded};
use winnow::error::EmptyError;
use winnow::prelude::*;

use super::mentions::is_whole;
use super::sums::polynomial;
use crate::text::import::scan::{is_digit, leading, starts};
use crate::text::import::token::{Kind, Parsed, Token, a, among, inner_tokens, joined, one};

/// Functions that build a field, and take Conway's polynomial if they are given none.
pub const CONSTRUCTORS: &str = "gf finitefield finite_field galoisfield field";
pub const RESIDUE_RINGS: &str =
    "zmod zmodnz integers integermodring integerring residue_ring residueclassring";
pub const MODULO: &str = "mod modulo modulus módulo modülo модулю мод 模 法 pmod bmod % %%";

/// A whole number as prose writes it: `7`, `2^8`, `{7}`, `0x11b`, `11B` or `2^61 - 1`.
pub fn size(input: &mut &[Token]) -> Parsed<String> {
    let operand = || one(|token| matches!(token.kind, Kind::Number | Kind::Word) || token.opens("({"));
    let hex = (a(Kind::Number), one(|digits| !digits.spaced && starts(digits.text, "xXabcdefABCDEF")));
    let power = (among("^ **"), operand(), opt((among("+ -"), a(Kind::Number))));
    let typed = alt((hex.take(), (operand(), opt(power)).take())).map(joined);
    alt((typed, a(Kind::Quoted).map(|size| size.inner().to_string()))).parse_next(input)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Symbol {
    Field,
    Residues,
    /// `F_2^8` is a field to some, and a space of vectors to others.
    Characteristic,
}

/// `F_5`, `𝔽₅`, `GF256`, `F_{2^8}`, `Z_26` or `Z/26Z`. In prose, also `F5`.
pub fn symbol<'t, 'a: 't>(is_prose: bool) -> impl Parser<&'t [Token<'a>], (Symbol, String), EmptyError> {
    move |input: &mut &'t [Token<'a>]| {
        let word = a(Kind::Word).parse_next(input)?.text;
        let (letters, index) = leading(word, char::is_alphabetic);
        let ring = match letters {
            "F" | "𝔽" | "GF" | "FF" => Symbol::Field,
            "Z" | "ℤ" | "ZZ" => Symbol::Residues,
            _ => return Err(EmptyError),
        };
        let lowered = |c: char| match c {
            '₀'..='₉' => char::from_digit(u32::from(c) - u32::from('₀'), 10),
            _ => Some(c).filter(|&c| c != '_'),
        };
        let is_marked = is_prose || letters.len() > 1 || !index.starts_with(is_digit);
        let size = match index {
            "" if ring == Symbol::Residues => {
                let m = alt((a(Kind::Number), one(|m| m.opens("({")), a(Kind::Word)));
                (among("/"), m, opt(among("z ℤ"))).map(|(_, m, _)| m.text.to_string()).parse_next(input)?
            }
            "" if letters == "GF" => {
                size.verify(|size: &str| size.starts_with(is_digit)).parse_next(input)?
            }
            "_" => one(|size| size.opens("({")).parse_next(input)?.text.into(),
            _ if is_marked && !index.is_empty() => index.chars().filter_map(lowered).collect(),
            _ => return Err(EmptyError),
        };
        let is_raised = matches!(input, [sign, power, ..] if sign.text == "^" && !power.text.contains('×'));
        Ok((if is_raised { Symbol::Characteristic } else { ring }, size))
    }
}

/// The name of a field or a ring, such as `GF(7)` or `F_{2^8}`.
pub fn field_name(input: &mut &[Token]) -> Parsed<String> {
    let call = (one(|name| name.is(CONSTRUCTORS) || name.is(RESIDUE_RINGS)), a(Kind::Group));
    alt((call.take(), symbol(true).take())).map(joined).parse_next(input)
}

/// `mod 7`, `% 7`, `mod p` or `modulo x^2 + 1`.
pub fn modulo(input: &mut &[Token]) -> Parsed {
    let is_size = |size: &str| is_whole(size) || size.trim_matches(['{', '}']).chars().count() == 1;
    let bracketed = a(Kind::Group).verify(|sum| polynomial.parse(&inner_tokens(sum)[..]).is_ok());
    preceded(among(MODULO), alt((polynomial.void(), bracketed.void(), size.verify(is_size).void())))
        .parse_next(input)
}
