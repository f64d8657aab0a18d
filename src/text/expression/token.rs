//! Cuts an expression into tokens, however a keyboard, a word processor or LaTeX spells them.

use num_bigint::BigUint;
use winnow::ascii::{digit0, digit1, hex_digit1};
use winnow::combinator::{alt, delimited, opt, peek, preceded, repeat, terminated};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::one_of;

use super::latex::{after_silent_command, opens_font, switches_font};
use crate::error::{Result, fail};
use crate::limits;
use crate::markup::{Verbatim, excerpt};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    /// Digits with no prefix. What they mean depends on the entry that they stand in.
    Number(&'a str),
    /// The digits after `0x` or `0b`, and their radix.
    Code(&'a str, u32),
    Name(&'a str),
    /// An exponent in raised characters, such as `⁻¹`.
    Raised(&'a str),
    /// One of `+ - ⊕ * / ^ ( ) ,`, however it was typed, or the `{` of a font, which opens no byte.
    Sign(char),
    /// `{`, which may open a byte, and `}`.
    OpenBrace,
    CloseBrace,
    Mod,
    Fraction,
    /// A bar over what follows, as LaTeX writes it.
    BarOverNext,
    /// A bar over what came before, as Unicode writes it.
    BarOverLast,
    /// A letter that has its bar built in, such as `ā`.
    BarredName(&'a str),
}

pub const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
pub const LOWERED_DIGITS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
pub const MINUS_SIGNS: [char; 6] = ['-', '−', '–', '‐', '‑', '－'];
const BARS: [char; 5] = ['\u{304}', '\u{305}', '¯', '‾', 'ˉ'];
const BARRED_LETTERS: [(char, &str); 7] =
    [('ā', "a"), ('ē', "e"), ('ḡ', "g"), ('ū', "u"), ('ȳ', "y"), ('ᾱ', "α"), ('Ā', "A")];
/// Characters with no width, which come along from web pages and word processors.
const INVISIBLE: [char; 4] = ['\u{200b}', '\u{feff}', '\u{2061}', '\u{2062}'];

pub type Lexed<T> = Result<T, EmptyError>;

/// What is left of an expression.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    pub rest: &'a str,
    /// Whether a word of hex digits, such as `1b` or `af`, is a number.
    pub bare_hex: bool,
}

impl<'a> Tokens<'a> {
    /// Passes over spaces, and over whatever else shows nothing.
    pub fn skip_blanks(&mut self) {
        loop {
            self.rest = self.rest.trim_start_matches(|c: char| c.is_whitespace() || INVISIBLE.contains(&c));
            let Some(after) = after_silent_command(self.rest) else { return };
            self.rest = after;
        }
    }

    /// Takes the token at the front, where blanks have been skipped.
    pub fn take(&mut self) -> Result<Option<Token<'a>>> {
        match self.rest.chars().next() {
            None => Ok(None),
            Some('\\') if opens_font(self.rest) => Ok(Some(self.in_font())),
            Some(first) => self.plain(first).map(Some),
        }
    }

    pub fn next(&mut self) -> Result<Option<Token<'a>>> {
        self.skip_blanks();
        self.take()
    }

    /// After an opening brace, takes two hex digits and the closing brace.
    pub fn byte(&mut self) -> Option<&'a str> {
        let mut ahead = Self { bare_hex: true, ..*self };
        let Ok(Some(Token::Number(digits))) = ahead.next() else { return None };
        let is_byte = digits.len() == 2 && ahead.next() == Ok(Some(Token::CloseBrace));
        // The braces of {\bf 10} only bound its font.
        let is_switched = switches_font(self.rest.trim_start());
        if !is_byte || (is_switched && !ahead.since(self.rest).ends_with("\\}")) {
            return None;
        }
        self.rest = ahead.rest;
        Some(digits)
    }

    pub(super) fn plain(&mut self, first: char) -> Result<Token<'a>> {
        let start = self.rest;
        if first == '0'
            && let Ok(Some(code)) = opt(code).parse_next(&mut self.rest)
        {
            return Ok(code);
        }
        if self.bare_hex && first.is_ascii_hexdigit() {
            let after = start.trim_start_matches(|c: char| c.is_ascii_hexdigit());
            if !after.starts_with(char::is_alphabetic) && !after.starts_with(BARS) {
                self.rest = after;
                return Ok(Token::Number(self.since(start)));
            }
        }
        if first.is_ascii_digit() {
            return self.decimal();
        }
        self.rest = &start[first.len_utf8()..];
        Ok(match first {
            '*' => Token::Sign(if self.take_prefix("*") { '^' } else { '*' }),
            '+' | '/' | '^' | '(' | ')' | ',' | '⊕' => Token::Sign(first),
            '·' | '⋅' | '×' | '∗' | '•' | '∙' | '●' | '⊗' | '⊙' => Token::Sign('*'),
            '÷' | '⁄' => Token::Sign('/'),
            '⊻' | '⨁' => Token::Sign('⊕'),
            '{' => Token::OpenBrace,
            '}' => Token::CloseBrace,
            // Magma's name for a generator.
            '$' if self.take_prefix(".1") => Token::Name("$.1"),
            '\\' => self.command(start)?,
            _ if first.is_ascii_alphabetic() => self.word(start),
            _ if MINUS_SIGNS.contains(&first) => Token::Sign('-'),
            _ if BARS.contains(&first) => Token::BarOverLast,
            _ if RAISED_DIGITS.contains(&first) || (first == '⁻' && self.rest.starts_with(RAISED_DIGITS)) =>
            {
                self.rest = self.rest.trim_start_matches(RAISED_DIGITS);
                Token::Raised(self.since(start))
            }
            _ => match BARRED_LETTERS.iter().find(|(barred, _)| *barred == first) {
                Some((_, letter)) => Token::BarredName(letter),
                None if first.is_alphabetic() => self.word(start),
                None if first.is_ascii_graphic() => {
                    fail!(Syntax, "The character “{first}” has no meaning here.", first = Verbatim(first))
                }
                None => fail!(
                    Syntax,
                    "The character “{character}” has no meaning here.",
                    character = Verbatim(first.escape_debug())
                ),
            },
        })
    }

    fn decimal(&mut self) -> Result<Token<'a>> {
        let start = self.rest;
        self.rest = start.trim_start_matches(|c: char| c.is_ascii_digit());
        let whole = self.since(start);
        if self.rest.starts_with(BARS) {
            _ = barred_digits(&mut self.rest);
            return Ok(Token::Number(self.since(start)));
        }
        if self.rest.starts_with(['.', 'e', 'E'])
            && let Ok((fraction, scale)) = after_whole_part(&mut self.rest)
        {
            let number = excerpt(self.since(start));
            if scale.is_some() {
                fail!(
                    Syntax,
                    "{number} is in scientific notation, which loses digits. Write every digit.",
                    number
                );
            }
            if fraction.is_some_and(|digits| digits.bytes().any(|digit| digit != b'0')) {
                fail!(Syntax, "{number} is not a whole number.", number);
            }
        }
        // In 0x1g the writer meant a code, not zero times a variable.
        if whole == "0"
            && self.rest.starts_with(['x', 'X'])
            && self.rest[1..].starts_with(char::is_alphabetic)
        {
            fail!(Syntax, "After 0x come the hex digits 0 to 9 and a to f.");
        }
        Ok(Token::Number(whole))
    }

    /// An operator that is a word, or a name such as `x`, `z8`, `x_1` or Magma's `F.1`.
    fn word(&mut self, start: &'a str) -> Token<'a> {
        self.rest = self.rest.trim_start_matches(|c: char| c.is_alphabetic() && !BARS.contains(&c));
        match self.since(start) {
            "mod" | "Mod" | "MOD" | "modulo" => Token::Mod,
            "xor" | "Xor" | "XOR" => Token::Sign('⊕'),
            _ => self.name(start),
        }
    }

    pub(super) fn name(&mut self, start: &'a str) -> Token<'a> {
        if self.rest.starts_with(|c: char| c.is_ascii_digit() || c == '.' || c == '_') {
            _ = opt(index).parse_next(&mut self.rest);
        }
        Token::Name(self.since(start))
    }

    pub(super) fn take_prefix(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    /// What has been taken since `start` was the rest.
    pub fn since(&self, start: &'a str) -> &'a str {
        &start[..start.len() - self.rest.len()]
    }
}

/// A text with ordinary digits for its lowered ones.
pub fn plain_digits(text: &str) -> String {
    let lifted =
        |c| LOWERED_DIGITS.iter().position(|&lowered| lowered == c).map(|d| char::from(b'0' + d as u8));
    text.chars().map(|c| lifted(c).unwrap_or(c)).collect()
}

/// The value of a run of digits.
pub fn number(digits: &str, radix: u32) -> Result<BigUint> {
    if let Ok(small) = u64::from_str_radix(digits, radix) {
        return Ok(small.into());
    }
    if digits.len() > limits::DIGITS {
        fail!(Limit, "A number can have at most {most} digits.", most = limits::DIGITS);
    }
    match BigUint::parse_bytes(digits.replace(BARS, "").as_bytes(), radix) {
        Some(number) => Ok(number),
        None => fail!(Syntax, "{digits} is not a number in base {radix}.", digits = excerpt(digits), radix),
    }
}

fn code<'a>(text: &mut &'a str) -> Lexed<Token<'a>> {
    alt((
        preceded(('0', one_of(['x', 'X'])), hex_digit1).map(|digits| Token::Code(digits, 16)),
        preceded(('0', one_of(['b', 'B'])), hex_digit1)
            .verify(|digits: &str| digits.bytes().all(|digit| matches!(digit, b'0' | b'1')))
            .map(|digits| Token::Code(digits, 2)),
    ))
    .parse_next(text)
}

/// The further digits of a number that has a bar on each. The last bar is left, as a token of its own.
fn barred_digits(text: &mut &str) -> Lexed<()> {
    let digit = one_of(|c: char| c.is_ascii_digit());
    repeat(0.., terminated((one_of(BARS), digit), peek(one_of(BARS)))).parse_next(text)
}

/// The digits after a point, and the digits of a power of ten.
fn after_whole_part<'a>(text: &mut &'a str) -> Lexed<(Option<&'a str>, Option<&'a str>)> {
    let scale = preceded((one_of(['e', 'E']), opt(one_of(['+', '-']))), digit1);
    (opt(preceded('.', digit0)), opt(scale)).parse_next(text)
}

fn index<'a>(text: &mut &'a str) -> Lexed<&'a str> {
    alt((".1", digit1, preceded('_', digit1), delimited("_{", digit1, '}'))).parse_next(text)
}
