//! Cuts a session at its prompts.

use winnow::ascii::{digit1, space0};
use winnow::combinator::{alt, eof, opt, peek, terminated};
use winnow::prelude::*;
use winnow::token::take_till;

use super::Aside;
use crate::error::Result;
use crate::text::import::family::{Likeness, likeness_of_code, likeness_of_print};
use crate::text::import::scan::{offset, starts};
use crate::text::import::table::{MOST_PIECES, Separator, too_large};
use crate::text::import::token::Parsed;
use crate::text::import::words::{has_word, is_value};

/// A command and its answer, and how like a matrix each is.
pub struct Turn<'a> {
    /// Without its prompts. The text before the first prompt has none.
    pub command: String,
    pub answer: &'a str,
    pub typed: Likeness,
    pub printed: Likeness,
}

pub fn turns<'a>(text: &'a str, aside: &mut Aside) -> Result<Vec<Turn<'a>>> {
    let bracketed = text.contains('[');
    let mut pieces = vec![(String::new(), &text[..0])];
    // The brackets that the command in hand has left open.
    let mut open = 0usize;
    for line in text.split_inclusive('\n') {
        let (command, answer) = pieces.last_mut().expect("there is a first piece");
        let may_continue = answer.is_empty() && !command.is_empty();
        let typed = match continuation.parse_peek(line) {
            Ok((typed, sign)) if may_continue && (open > 0 || sign.starts_with('.')) => typed,
            _ if open > 0 => line,
            _ => match after_prompt(line, bracketed) {
                Some(typed) if !is_row(typed) => {
                    aside.prompt = Some(line[..offset(line, typed)].trim_ascii().into());
                    if pieces.len() == MOST_PIECES {
                        return Err(too_large());
                    }
                    pieces.push((String::new(), &text[..0]));
                    typed
                }
                _ => {
                    let end = offset(text, line) + line.len();
                    *answer = &text[end - line.len() - answer.len()..end];
                    continue;
                }
            },
        };
        let count = |brackets: &[u8]| typed.bytes().filter(|c| brackets.contains(c)).count();
        open = (open + count(b"([{")).saturating_sub(count(b")]}"));
        let (command, _) = pieces.last_mut().expect("there is a first piece");
        *command += typed;
        if !typed.ends_with('\n') {
            command.push('\n');
        }
    }
    if aside.prompt.is_none() {
        return Ok(Vec::new());
    }
    let turn = |(command, answer): (String, &'a str)| {
        let value = answer.trim_ascii_start().split("\n\n").find(|part| part.contains(" = "));
        let value = value.filter(|_| answer.lines().any(|line| macaulay_type.parse_peek(line).is_ok()));
        Turn {
            typed: likeness_of_code(&command),
            printed: likeness_of_print(value.unwrap_or(answer)),
            command,
            answer,
        }
    };
    Ok(pieces.into_iter().map(turn).collect())
}

/// To take a row for a command would drop it.
fn is_row(typed: &str) -> bool {
    let value = typed.rsplit('=').next().unwrap_or(typed);
    !value.contains(['[', '{', '('])
        && Separator::of(&[value], false).cells(value).filter(|cell| is_value(cell)).nth(1).is_some()
        && !has_word(value)
}

fn after_prompt(line: &str, bracketed: bool) -> Option<&str> {
    let (typed, sign) = prompt.parse_peek(line).ok()?;
    // The shortest prompts could also be slips, but their programs print brackets or are given words.
    let is_sure = !starts(sign, ">?") || sign.len() > 1 || bracketed;
    (is_sure || typed.starts_with(char::is_alphabetic) || typed.trim_ascii().is_empty()).then_some(typed)
}

fn prompt<'a>(line: &mut &'a str) -> Parsed<&'a str> {
    let clock = ('(', take_till(..12, ')'), ") ");
    let named = alt((
        ("octave", opt((':', digit1)), '>').void(),
        (opt(clock), "gp", space0, '>').void(),
        (alt(("julia", "gap", "brk", "magma")), '>').void(),
        "sage:".void(),
        ("In", space0, '[', digit1, "]:", opt('=')).void(),
        ('i', digit1, " :").void(),
    ));
    let sign = alt((named, alt(("-->", ">>>", ">>", ">", "?")).void())).take();
    (space0, terminated(sign, space_or_end)).map(|(_, sign)| sign).parse_next(line)
}

fn continuation<'a>(line: &mut &'a str) -> Parsed<&'a str> {
    terminated(alt(((space0, alt(("....:", "...:"))).map(|(_, sign)| sign), "...", ">", "+")), space_or_end)
        .parse_next(line)
}

fn space_or_end(line: &mut &str) -> Parsed {
    alt((" ", peek("\n"), eof)).void().parse_next(line)
}

/// `o2 : `, with which Macaulay2 gives the type of an answer.
pub fn macaulay_type(line: &mut &str) -> Parsed {
    ('o', digit1, " : ").void().parse_next(line)
}
