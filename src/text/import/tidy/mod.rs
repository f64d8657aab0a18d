//! Undoes what terminals, editors and typesetters do to a text, so that the grammars see one spelling.
//!
//! Every line keeps its number, so that a refusal can name it.

mod blocks;
mod comments;
mod prompts;
mod screen;
mod transcript;

use std::borrow::Cow;

use super::family::is_latex;
use super::scan::starts;
use crate::error::Result;
use crate::text::expression::token::MINUS_SIGNS;

/// Marks where something was taken out. It counts as a space, but a line that holds it was not blank.
pub const GONE: char = '\u{c}';

pub struct Tidied<'a> {
    pub text: Cow<'a, str>,
    pub aside: Aside,
    pub latex: bool,
    /// False spares a large text the search for brackets.
    pub has_brackets: bool,
}

/// What was taken out of a text, a line each.
#[derive(Default)]
pub struct Aside {
    /// Comments, commands and banners, any of which may name the field.
    pub remarks: String,
    /// What a program answered to commands that ask for neither the matrix nor its field.
    pub answers: String,
    /// The last prompt, which shows what program wrote the text.
    pub prompt: Option<String>,
}

impl Aside {
    fn add_remark(&mut self, remark: &str) {
        self.remarks += remark;
        self.remarks.push('\n');
    }
}

pub fn tidy(text: &str) -> Result<Tidied<'_>> {
    let text = text.trim_start_matches('\u{feff}');
    let mut seen = [false; 256];
    text.bytes().for_each(|c| seen[usize::from(c)] = true);
    let any = |test: fn(u8) -> bool| (0..=255).any(|c| seen[usize::from(c)] && test(c));
    let mut aside = Aside::default();
    let mut text = Cow::Borrowed(text);
    // Large texts are mostly bare numbers, and those need no copy.
    if !any(|c| !b"0123456789 ,;-\"[]{}\t\r\n".contains(&c)) && !screen::may_have_marks(&text) {
        return Ok(Tidied { text, aside, latex: false, has_brackets: any(|c| c == b'[' || c == b'{') });
    }
    if any(|c| !matches!(c, b' '..=b'~' | b'\t' | b'\n')) {
        text = plain_characters(&text).into();
    }
    // R's notebooks put a comment sign before each line of output.
    if any(|c| c == b'#') && text.contains("[,1]") {
        text = text.replace("#> ", "   ").replace("## ", "   ").into();
    }
    let latex = any(|c| c == b'\\') && is_latex(&text);
    if any(|c| b"#%/\\*.".contains(&c)) {
        text = comments::set_aside(&text, latex, &mut aside).into();
    }
    if !latex {
        if any(|c| b">?:".contains(&c)) {
            text = transcript::reduce(&text, &mut aside)?.map_or(text, Cow::Owned);
        }
        text = screen::undo(&text, &mut aside)?.into();
    }
    Ok(Tidied { text, aside, latex, has_brackets: true })
}

fn plain_characters(text: &str) -> String {
    // Under a banner such as `2×2 Diagonal{Int64, Vector{Int64}}:`, Julia prints a zero as a raised dot.
    let dot_is_zero =
        text.contains('⋅') && text.lines().take(8).any(|line| line.contains('×') && line.contains('{'));
    let mut plain = String::with_capacity(text.len());
    let mut characters = text.chars();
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
            // The sign of a picture that was lost in copying, which must not pass for the matrix.
            '\u{fffc}' => char::REPLACEMENT_CHARACTER,
            '！'..='～' => char::from_u32(u32::from(c) - 0xfee0).unwrap_or(c),
            '⎡' | '⎢' | '⎣' | '⎛' | '⎜' | '⎝' => '[',
            '⎤' | '⎥' | '⎦' | '⎞' | '⎟' | '⎠' => ']',
            '│' | '┃' => '|',
            '┌'..='╋' => ' ',
            '“' | '”' | '„' => '"',
            '‘' | '’' => '\'',
            '⋅' if dot_is_zero => '0',
            '·' | '⋅' | '∗' => '*',
            _ if MINUS_SIGNS.contains(&c) => '-',
            _ if c.is_whitespace() => ' ',
            _ => c,
        });
    }
    plain
}
