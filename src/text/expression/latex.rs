//! The LaTeX commands that an expression may have. Any other is refused.

use winnow::ascii::{alpha1, space0};
use winnow::combinator::{alt, preceded, repeat};
use winnow::prelude::*;
use winnow::token::any;

use super::token::{Lexed, Token, Tokens};
use super::variable::greek_letter;
use crate::error::{Result, fail};
use crate::markup::excerpt;

/// LaTeX commands that only space or size.
const SILENT: &str = ", ; : ! quad qquad left right big bigl bigr Big Bigl Bigr bigg biggl biggr \
    displaystyle textstyle";
const FONT_SWITCHES: &str = "tt rm bf it sf";
/// LaTeX commands that set their argument in a font.
const FONTS: &str = "mathtt texttt mathrm textrm mathbf textbf mathit textit mathsf textsf boldsymbol bm \
    text mbox operatorname";

impl<'a> Tokens<'a> {
    pub(super) fn command(&mut self, start: &'a str) -> Result<Token<'a>> {
        self.rest = start;
        Ok(match command(&mut self.rest).unwrap_or_default() {
            "{" | "lbrace" => Token::OpenBrace,
            "}" | "rbrace" => Token::CloseBrace,
            "*" | "cdot" | "times" | "ast" | "bullet" | "otimes" | "odot" => Token::Sign('*'),
            "div" => Token::Sign('/'),
            "oplus" | "veebar" => Token::Sign('⊕'),
            "mod" | "bmod" | "pmod" => Token::Mod,
            "frac" | "dfrac" | "tfrac" => Token::Fraction,
            "bar" | "overline" | "widebar" | "overbar" => Token::BarOverNext,
            name if greek_letter(name).is_some() => self.name(start),
            name if is_among(FONTS, name) => {
                fail!(Syntax, "Put braces around what follows \\{name}.", name = excerpt(name))
            }
            name => {
                fail!(Syntax, "The LaTeX command “\\{name}” is not understood here.", name = excerpt(name))
            }
        })
    }

    /// A font around one token leaves no trace. Around more, its braces are brackets that make no byte.
    pub(super) fn in_font(&mut self) -> Token<'a> {
        _ = opening_font(&mut self.rest);
        let mut inner = *self;
        let more_fonts: usize = repeat(0..=3, opening_font).parse_next(&mut inner.rest).unwrap_or(0);
        inner.skip_blanks();
        if let Some(first) = inner.rest.chars().next()
            && let Ok(token) = inner.plain(first)
            && !matches!(token, Token::OpenBrace | Token::CloseBrace)
            && (0..=more_fonts).all(|_| inner.take_closing_brace())
        {
            *self = inner;
            return token;
        }
        Token::Sign('{')
    }

    fn take_closing_brace(&mut self) -> bool {
        self.skip_blanks();
        self.take_prefix("}")
    }
}

/// What follows a command at the front that shows nothing.
pub fn after_silent_command(mut text: &str) -> Option<&str> {
    let name = command(&mut text).ok()?;
    (name == " " || is_among(SILENT, name) || is_among(FONT_SWITCHES, name)).then_some(text)
}

pub fn opens_font(mut text: &str) -> bool {
    opening_font(&mut text).is_ok()
}

pub fn switches_font(mut text: &str) -> bool {
    command(&mut text).is_ok_and(|name| is_among(FONT_SWITCHES, name))
}

fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|listed| listed == word)
}

fn command<'a>(text: &mut &'a str) -> Lexed<&'a str> {
    preceded('\\', alt((alpha1, any.take()))).parse_next(text)
}

fn opening_font(text: &mut &str) -> Lexed<()> {
    (command.verify(|name: &str| is_among(FONTS, name)), space0, '{').void().parse_next(text)
}

/// A formula without the `$…$` or `\(…\)` that LaTeX puts around it.
pub fn without_math_mode(text: &str) -> &str {
    let inside = |(open, close): &(&str, &str)| text.strip_prefix(open)?.strip_suffix(close);
    if !text.starts_with(['$', '\\']) {
        return text;
    }
    [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")].iter().find_map(inside).unwrap_or(text)
}
