//! Undoes what terminals, editors and typesetters do to a text, so that later stages see one spelling.

use std::borrow::Cow;

use super::lines::has_word;
use super::scan::{ends, is_digit, leading, near, near_end, starts};
use super::{latex, screen};
use crate::error::Result;
use crate::text::expression::token::MINUS_SIGNS;

pub struct Tidied<'a> {
    pub text: Cow<'a, str>,
    /// The comments and commands that were taken out, a line each.
    pub aside: String,
    pub latex: bool,
    /// False spares a large text the search for brackets.
    pub has_brackets: bool,
    /// The text is bare numbers, so it has no word to look for.
    pub numeric: bool,
}

pub fn tidy(text: &str) -> Result<Tidied<'_>> {
    let text = text.trim_start_matches('\u{feff}');
    let mut seen = [false; 256];
    text.bytes().for_each(|c| seen[usize::from(c)] = true);
    let any = |test: fn(u8) -> bool| (0..=255).any(|c| seen[usize::from(c)] && test(c));
    let numeric = !any(|c| !b"0123456789 ,;-\"[]{}\t\r\n".contains(&c));
    let has_brackets = !numeric || any(|c| c == b'[' || c == b'{');
    let mut tidied = Tidied { text: text.into(), aside: String::new(), latex: false, has_brackets, numeric };
    // Large texts are mostly bare numbers, and those need no copy.
    if numeric {
        return Ok(tidied);
    }
    if any(|c| !matches!(c, b' '..=b'~' | b'\t' | b'\n')) {
        tidied.text = plain_characters(text).into();
    }
    tidied.latex = any(|c| c == b'\\') && latex::is_latex(&tidied.text);
    if any(|c| b"#%/\\*.".contains(&c)) {
        tidied.text = without_comments(&tidied.text, tidied.latex, &mut tidied.aside).into();
    }
    if tidied.latex {
        tidied.text = latex::plain(&tidied.text).into();
    }
    tidied.text = screen::plain(&tidied.text, &mut tidied.aside)?.into();
    Ok(tidied)
}

fn plain_characters(text: &str) -> String {
    let (mut plain, mut characters) = (String::with_capacity(text.len()), text.chars());
    while let Some(c) = characters.next() {
        plain.push(match c {
            ' '..='~' | '\t' | '\n' => c,
            '\r' if starts(characters.as_str(), "\n") => continue,
            '\r' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
            // A terminal's colour code ends at its first letter.
            '\u{1b}' => {
                characters.find(char::is_ascii_alphabetic);
                continue;
            }
            '\u{1a}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}' => {
                continue;
            }
            '！'..='～' => char::from_u32(u32::from(c) - 0xfee0).unwrap_or(c),
            '⎡' | '⎢' | '⎣' | '⎛' | '⎜' | '⎝' => '[',
            '⎤' | '⎥' | '⎦' | '⎞' | '⎟' | '⎠' => ']',
            '│' | '┃' => '|',
            '┌'..='╋' => ' ',
            '“' | '”' | '„' => '"',
            '‘' | '’' => '\'',
            '·' | '⋅' | '∗' => '*',
            _ if MINUS_SIGNS.contains(&c) => '-',
            _ if c.is_whitespace() => ' ',
            _ => c,
        });
    }
    plain
}

/// Moves comments aside, and joins the lines that a backslash or MATLAB's three dots continue.
fn without_comments(text: &str, latex: bool, aside: &mut String) -> String {
    // In NumPy's nested brackets, three dots stand for entries that were left out.
    let bracketed = text.contains('[');
    let dots_continue = bracketed && !text.contains("[[");
    let (mut kept, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(at) = next_marker(rest.as_bytes()) {
        kept += &rest[..at];
        rest = &rest[at..];
        let (behind, ahead) = (near_end(&kept), near(rest));
        let before = behind.trim_ascii_end();
        let opens_line = before.is_empty() || behind[before.len()..].contains('\n');
        let apart = opens_line || before.len() < behind.len() || ends(before, ",;");
        let next = leading(&ahead[1..], |c| "/#. ".contains(c)).1;
        // The length of what opens the comment, and what closes it if that is not the end of its line.
        let (marker, end) = match rest.as_bytes() {
            [b'\\', b'\n', ..] if !latex => (1, "\n"),
            [b'.', b'.', b'.', ..] if dots_continue && !opens_line && starts(next, "\n") => {
                kept.push(' ');
                (3, "\n")
            }
            [b'/', b'*', ..] => (2, "*/"),
            [b'(', b'*', ..] => (2, "*)"),
            [b'\\', b'\\', ..] if !latex && apart => (2, ""),
            // Not Mathematica's way to apply a function such as Transpose, nor Python's quotient.
            [b'/', b'/', ..] if before.ends_with("}}") && next.starts_with(char::is_uppercase) => (0, ""),
            [b'/', b'/', ..] if ends(before, "}]") && starts(next, "TIRD") || ends(behind, "]") => (0, ""),
            [b'/', b'/', ..] if before.ends_with("Form") => (0, ""),
            [b'/', b'/', ..] if opens_line || !next.starts_with(is_digit) => (2, ""),
            // Not a remainder, nor PARI's %1.
            [b'%', ..] if latex && !ends(before, "\\") => (1, ""),
            [b'%', b' ', ..] if opens_line => (1, ""),
            // Nor a spreadsheet's percentage, as in `50 %;20 %`.
            [b'%'] | [b'%', b'\n' | b'\t' | b';' | b',' | b'"', ..] if !bracketed && !opens_line => (0, ""),
            [b'%', ..] if apart && !next.starts_with(is_digit) => (1, ""),
            // Not a spreadsheet's #REF! or ####, nor Mathematica's # + 1.
            [b'#', b' ', ..] if apart && !starts(next, "+-&") => (1, ""),
            [b'#', b'#', ..] if opens_line && has_word(next.split('\n').next().unwrap_or("")) => (1, ""),
            _ => (0, ""),
        };
        let comment = match end {
            _ if marker == 0 => None,
            "" => Some(leading(&rest[marker..], |c| c != '\n')),
            _ => rest[marker..].split_once(end),
        };
        match comment {
            Some((comment, after)) => {
                *aside += comment;
                aside.push('\n');
                rest = after;
            }
            // A comment that never closes is left for the later stages to refuse.
            None if marker > 0 => break,
            None => {
                kept += &rest[..1];
                rest = &rest[1..];
            }
        }
    }
    kept + rest
}

/// Where a comment or a continued line may next begin.
fn next_marker(text: &[u8]) -> Option<usize> {
    (0..text.len()).find(|&at| {
        matches!(text[at..], [b'#' | b'%' | b'/' | b'\\', ..] | [b'(', b'*', ..] | [b'.', b'.', b'.', ..])
    })
}
