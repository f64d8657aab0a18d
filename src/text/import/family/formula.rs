//! Writes the LaTeX around a matrix in plain signs, for the grammar that checks it.

use winnow::combinator::{alt, peek, preceded, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;

use crate::text::import::scan::{group, near, offset, starts};
use crate::text::import::tidy::GONE;
use crate::text::import::token::{Kind, MATRIX, Parsed, flat_tokens};
use crate::text::import::words::has_word;

/// Commands that only make space or set a size.
const SPACING: &str = r"\, \; \: \! \quad \qquad \displaystyle \textstyle \small \footnotesize \scriptsize \large \big \bigl \bigr \bigg \biggl \biggr \nonumber \notag \rm \bf \tt";
/// Commands that only set the type of their argument.
pub const FONTS: &str = r"\mathtt \texttt \mathrm \mathbf \textbf \boldsymbol \bm \mathit \textit \mathsf \text \textrm \mbox \operatorname \ensuremath \boxed";
/// Commands that lay out the page, with their arguments.
const PAGE: &str = r"\begin \end \label \tag \centering \noindent \newcommand \renewcommand \setlength \documentclass \usepackage \item \par \vspace \hspace \maketitle";
/// Commands whose argument is a title.
const HEADINGS: &str = r"\caption \title \section \subsection \paragraph";
/// What `\left` and `\right` may draw around a matrix.
const OUTLINES: &str = r"( ) [ ] . | \{ \} \| \lbrace \rbrace \lbrack \rbrack \lvert \rvert \lgroup \rgroup";
const SIGNS: [(&str, &str); 12] = [
    (r"\cdot", "*"),
    (r"\times", "×"),
    (r"\in", "∈"),
    (r"\equiv", "="),
    (r"\coloneqq", "="),
    (r"\colon", ":"),
    (r"\pmod", " mod "),
    (r"\bmod", " mod "),
    (r"\mod", " mod "),
    (r"\GF", "GF"),
    (r"\F", "F"),
    (r"\Z", "Z"),
];

/// The rule for an argument in one of these brackets. It gives the content.
pub fn argument<'a>(brackets: &'static str) -> impl Parser<&'a str, &'a str, EmptyError> {
    move |text: &mut &'a str| {
        let start = text.trim_ascii_start();
        let (content, _) = group(near(start)).filter(|_| starts(start, brackets)).ok_or(EmptyError)?;
        *text = &start[content.len() + 2..];
        Ok(content)
    }
}

/// Writes the commands that are known as plain signs, or drops them, and leaves the rest to be refused.
/// The formula with the matrix in it gets a line of its own.
pub fn spelled_out(latex: &str) -> String {
    let mut plain = String::with_capacity(latex.len());
    let mut rest = latex;
    while let Some(token) = flat_tokens(rest).next() {
        let mut after = &rest[offset(rest, token.text) + token.text.len()..];
        plain += &rest[..offset(rest, token.text)];
        match token.text {
            "~" | "&" | r"\ " => plain.push(' '),
            r"\[" | r"\]" | r"\(" | r"\)" | r"\\" => plain.push('$'),
            r"\left" | r"\right" => {
                // The space keeps a factor from passing for a function.
                plain += if token.text == r"\left" { " (" } else { ")" };
                let outline = flat_tokens(after).next().filter(|outline| outline.is(OUTLINES));
                after = outline
                    .map_or(after, |outline| &after[offset(after, outline.text) + outline.text.len()..]);
            }
            r"\mathbb" | r"\Bold" | r"\mathds" => {
                let letter = argument("{").parse_next(&mut after).unwrap_or("");
                plain += letter;
            }
            _ if token.kind != Kind::Command => plain += token.text,
            _ if token.is(SPACING) => plain.push(' '),
            _ if token.is(FONTS) || token.is(HEADINGS) => match argument("{").parse_next(&mut after) {
                Ok(content) => {
                    let edge = if token.is(HEADINGS) { "$" } else { " " };
                    plain.extend([edge, &spelled_out(content).replace('$', " ")]);
                    plain.extend((!starts(after, "_(")).then_some(edge));
                }
                Err(_) => plain += token.text,
            },
            _ if token.is(PAGE) => {
                _ = repeat::<_, _, (), _, _>(..4, attached_argument).parse_next(&mut after);
                plain.push('$');
            }
            command => {
                plain += SIGNS.iter().find(|(name, _)| *name == command).map_or(command, |(_, sign)| sign)
            }
        }
        rest = after;
    }
    match plain.split_once(MATRIX) {
        Some((head, tail)) => with_formula_apart(head, tail),
        None => plain,
    }
}

fn attached_argument<'a>(text: &mut &'a str) -> Parsed<&'a str> {
    preceded(peek(alt(('{', '['))), argument("{[").verify(|content: &str| !content.contains(MATRIX)))
        .parse_next(text)
}

/// A formula runs on over line ends, up to a dollar sign, a blank line or a line of prose.
fn with_formula_apart(head: &str, tail: &str) -> String {
    let is_outside = |line: &str| line.bytes().all(|c| b" \t".contains(&c)) || has_word(line);
    let (before, opening) = head.rsplit_once('$').unwrap_or(("", head));
    let (closing, after) = tail.split_once('$').unwrap_or((tail, ""));
    let mut above: Vec<_> = opening.split('\n').collect();
    let mut below: Vec<_> = closing.split('\n').collect();
    // Between dollar signs there is no prose.
    let is_bounded =
        head.contains('$') && tail.contains('$') && !opening.contains("\n\n") && !closing.contains("\n\n");
    let start = above[..above.len() - 1]
        .iter()
        .rposition(|line| !is_bounded && is_outside(line))
        .map_or(0, |i| i + 1);
    let end =
        below[1..].iter().position(|line| !is_bounded && is_outside(line)).map_or(below.len(), |i| i + 1);
    let gone = GONE.to_string();
    let formula = format!(
        "{} {MATRIX}{}",
        above.split_off(start).join(&gone),
        below.drain(..end).collect::<Vec<_>>().join(&gone)
    );
    [before.to_string(), above.join("\n"), formula, below.join("\n"), after.to_string()]
        .join("\n")
        .replace('$', " ")
}
