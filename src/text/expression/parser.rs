//! The place that the grammar has reached in a text, and the moves that all its rules make.

use super::token::{Token, Tokens};
use super::{Expression, Grammar, Marks};
use crate::error::{ErrorKind, Result, fail};
use crate::limits;
use crate::markup::{Markup, excerpt, say};

pub struct Parser<'a> {
    pub grammar: Grammar,
    /// What follows the next token.
    pub tokens: Tokens<'a>,
    pub next: Option<Token<'a>>,
    /// The text from the next token on, and the blanks before it.
    pub from_next: &'a str,
    pub gap: &'a str,
    depth: usize,
    /// An exponent is a whole number: no byte, residue or XOR.
    pub in_exponent: bool,
    pub marks: Marks<'a>,
}

pub type Parsed<'a> = Result<Expression<'a>>;

impl<'a> Parser<'a> {
    pub fn new(grammar: Grammar, text: &'a str) -> Result<Self> {
        let mut parser = Self {
            grammar,
            tokens: Tokens { rest: text, bare_hex: grammar.bare_hex },
            next: None,
            from_next: text,
            gap: "",
            depth: 0,
            in_exponent: false,
            marks: Marks::default(),
        };
        parser.advance().map(|()| parser)
    }

    pub fn close(&mut self, closing: Token) -> Result<()> {
        match self.next {
            Some(token) if token == closing => self.advance(),
            None | Some(Token::Sign(')') | Token::CloseBrace) => {
                fail!(Syntax, "A bracket is opened and never closed.")
            }
            Some(_) => self.unexpected(),
        }
    }

    pub fn nested(&mut self, rule: fn(&mut Self) -> Parsed<'a>) -> Parsed<'a> {
        if self.depth == limits::NESTING {
            fail!(Limit, "An expression can have at most {most} levels of nesting.", most = limits::NESTING);
        }
        self.depth += 1;
        let inner = rule(self);
        self.depth -= 1;
        inner
    }

    /// `rule` is a sentence that says what cannot stand in one.
    pub fn refuse_in_exponent(&self, rule: &str) -> Result<()> {
        if self.in_exponent {
            let cause = say!("An exponent is a plain whole number.").then(Markup::verbatim(rule));
            return Err(ErrorKind::Syntax.because(cause));
        }
        Ok(())
    }

    pub fn take_sign(&mut self, signs: &[char]) -> Result<Option<char>> {
        match self.next {
            Some(Token::Sign(sign)) if signs.contains(&sign) => self.advance().map(|()| Some(sign)),
            _ => Ok(None),
        }
    }

    pub fn advance(&mut self) -> Result<()> {
        let start = self.tokens.rest;
        self.tokens.skip_blanks();
        self.gap = self.tokens.since(start);
        self.from_next = self.tokens.rest;
        self.next = self.tokens.take()?;
        Ok(())
    }

    /// How the next token was typed.
    pub fn next_text(&self) -> &'a str {
        self.tokens.since(self.from_next)
    }

    pub fn unexpected<T>(&self) -> Result<T> {
        match self.next {
            Some(Token::Sign(',')) => fail!(Syntax, "The character “,” has no meaning here."),
            Some(Token::BarOverLast) => fail!(Syntax, "A bar stands over no number or letter."),
            _ => fail!(
                Syntax,
                "A sign such as + or * is missing before “{next}”.",
                next = excerpt(self.next_text())
            ),
        }
    }
}
