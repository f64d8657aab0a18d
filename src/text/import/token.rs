//! The tokenizer that the reader's grammars share.
//!
//! A token is a slice of the text, so it knows its place. A bracket is one token with all that it holds, and is cut
//! up only when a rule looks inside. So no grammar has to count brackets, and a large matrix is passed in one stride.

use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::any;

use super::scan::{group, leading, listed, offset, starts};

/// Stands for the matrix in the text around it.
pub const MATRIX: &str = "\u{fffc}";
/// How far the grammars follow brackets into brackets.
pub const DEPTH: usize = 8;
/// Each bracket that never closes costs a search to the end of the text. After so many, none is searched for.
const MOST_UNCLOSED: usize = 8;
const LONG_SIGNS: [&str; 8] = [":=", "==", "<-", "->", "**", "//", "%%", "|>"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A word of any script, or a program's name such as `uint8_t`.
    Word,
    /// Decimal digits.
    Number,
    /// LaTeX's `\alpha`, `\\` or `\,`.
    Command,
    /// A bracket of any kind, with its content.
    Group,
    /// A string in quotes, on one line.
    Quoted,
    LineEnd,
    Matrix,
    /// Any other character, or a pair such as `:=`.
    Sign,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// Whether space stands before it.
    pub spaced: bool,
}

impl<'a> Token<'a> {
    /// What a bracket or a string holds. Any other token is its own content.
    pub fn inner(&self) -> &'a str {
        match self.kind {
            Kind::Group | Kind::Quoted => &self.text[1..self.text.len() - 1],
            _ => self.text,
        }
    }

    /// Whether it is among these, which have spaces between them, in either letter case.
    pub fn is(&self, list: &str) -> bool {
        listed(self.text, list)
    }

    /// Whether it is a bracket that opens with one of these characters.
    pub fn opens(&self, brackets: &str) -> bool {
        self.kind == Kind::Group && starts(self.text, brackets)
    }

    pub fn holds_matrix(&self) -> bool {
        self.text.contains(MATRIX)
    }
}

#[derive(Clone)]
pub struct Tokens<'a> {
    rest: &'a str,
    unclosed: usize,
    after_operand: bool,
    nests: bool,
}

pub fn tokens(text: &str) -> Tokens<'_> {
    Tokens { rest: text, unclosed: 0, after_operand: false, nests: true }
}

/// As [`tokens`], with each bracket and quote a sign of its own.
pub fn flat_tokens(text: &str) -> Tokens<'_> {
    Tokens { nests: false, ..tokens(text) }
}

/// The tokens inside a bracket, where the end of a line is only a space.
pub fn inner_tokens<'a>(bracket: &Token<'a>) -> Vec<Token<'a>> {
    tokens(bracket.inner()).filter(|token| token.kind != Kind::LineEnd).collect()
}

impl<'a> Tokens<'a> {
    /// The kind and the length of the token that `text` starts with.
    fn measure(&mut self, text: &str, first: char, attached: bool) -> (Kind, usize) {
        let after = &text[first.len_utf8()..];
        match first {
            '0'..='9' => return (Kind::Number, leading(text, |c| c.is_ascii_digit()).0.len()),
            '\n' | '\r' => return (Kind::LineEnd, if text.starts_with("\r\n") { 2 } else { 1 }),
            '\\' if after.starts_with(|c: char| c.is_ascii_alphabetic()) => {
                return (Kind::Command, 1 + leading(after, |c| c.is_ascii_alphabetic()).0.len());
            }
            '\\' if after.starts_with(|c: char| c.is_ascii_punctuation() || c == ' ') => {
                return (Kind::Command, 2);
            }
            '(' | '[' | '{' if self.nests && self.unclosed < MOST_UNCLOSED => match group(text) {
                Some((content, _)) => return (Kind::Group, content.len() + 2),
                None => self.unclosed += 1,
            },
            // An apostrophe after an operand is a transpose, or part of a word.
            '"' | '\'' if self.nests && !(first == '\'' && attached) => {
                if let Some(end) = after.find([first, '\n'])
                    && after[end..].starts_with(first)
                    && !after[end + 1..].starts_with(char::is_alphanumeric)
                {
                    return (Kind::Quoted, end + 2);
                }
            }
            _ if first.is_alphabetic() => return (Kind::Word, leading(text, in_word).0.len()),
            _ if text.starts_with(MATRIX) => return (Kind::Matrix, MATRIX.len()),
            _ if LONG_SIGNS.iter().any(|sign| text.starts_with(sign)) => return (Kind::Sign, 2),
            _ => {}
        }
        (Kind::Sign, first.len_utf8())
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let (space, text) = leading(self.rest, |c| matches!(c, ' ' | '\t' | '\u{c}'));
        let spaced = !space.is_empty();
        let (kind, length) = self.measure(text, text.chars().next()?, self.after_operand && !spaced);
        self.after_operand = !matches!(kind, Kind::Sign | Kind::LineEnd);
        self.rest = &text[length..];
        Some(Token { kind, text: &text[..length], spaced })
    }
}

fn in_word(c: char) -> bool {
    // Lowered digits, accents that are typed apart, and the marks of the scripts of India and Thailand.
    c.is_alphabetic()
        || matches!(c, '0'..='9' | '_' | '₀'..='₉' | '\u{300}'..='\u{36f}' | '\u{900}'..='\u{e7f}')
}

/// The text that some tokens cover. `text` is what they were cut from.
pub fn span<'a>(text: &'a str, tokens: &[Token]) -> &'a str {
    match (tokens.first(), tokens.last()) {
        (Some(first), Some(last)) => {
            &text[offset(text, first.text)..offset(text, last.text) + last.text.len()]
        }
        _ => &text[..0],
    }
}

/// What some tokens say, with no space between them.
pub fn joined(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text).collect()
}

/// A call's arguments, or a list's items.
pub fn items<'t, 'a>(tokens: &'t [Token<'a>]) -> impl Iterator<Item = &'t [Token<'a>]> {
    tokens.split(|token| token.text == ",").filter(|item| !item.is_empty())
}

/// The key and the value of `dtype=int` or `"rows": 2`.
pub fn keyed<'t, 'a>(item: &'t [Token<'a>]) -> Option<(&'a str, &'t [Token<'a>])> {
    match item.strip_prefix(&item[..usize::from(item.first()?.text == ".")])? {
        [key, sign, value @ ..] if matches!(key.kind, Kind::Word | Kind::Quoted) && sign.is("= : := ->") => {
            Some((key.inner(), value))
        }
        _ => None,
    }
}

/// A rule either matches or does not. Whoever applies it knows best what to say of the tokens that are left.
pub type Parsed<T = ()> = Result<T, EmptyError>;

/// The rule for one token that passes a test.
pub fn one<'t, 'a: 't>(
    test: impl Fn(&Token<'a>) -> bool,
) -> impl Parser<&'t [Token<'a>], Token<'a>, EmptyError> {
    any.verify(test)
}

/// The rule for one token of a kind.
pub fn a<'t, 'a: 't>(kind: Kind) -> impl Parser<&'t [Token<'a>], Token<'a>, EmptyError> {
    one(move |token| token.kind == kind)
}

/// The rule for one of some words or signs, which have spaces between them.
pub fn among<'t, 'a: 't>(list: &'static str) -> impl Parser<&'t [Token<'a>], Token<'a>, EmptyError> {
    one(move |token| token.is(list))
}
