//! LaTeX: the environment that holds the matrix, and its rows.
//!
//! ```text
//! matrix = "\begin{pmatrix}" layout rows "\end{pmatrix}" | "\pmatrix{" rows "}" | rows
//! rows   = rule* row ("\\" spacing? rule* row)*
//! ```

use winnow::ascii::{alpha1, multispace0};
use winnow::combinator::{alt, cond, opt, preceded, repeat};
use winnow::prelude::*;

use super::formula::{argument, spelled_out};
use super::second_matrix;
use crate::error::{Result, fail};
use crate::markup::excerpt;
use crate::text::import::around::Around;
use crate::text::import::scan::{group, listed, near, offset};
use crate::text::import::table::{AMPERSAND, Arrangement, TextTable, push};
use crate::text::import::tidy::Tidied;
use crate::text::import::token::Parsed;

const ENVIRONMENTS: &str = "matrix pmatrix bmatrix vmatrix smallmatrix psmallmatrix bsmallmatrix amatrix \
    nicematrix pnicematrix bnicematrix";
/// These have a layout of columns after their name.
const TABLES: &str = "array tabular longtable";

pub fn is_latex(text: &str) -> bool {
    text.contains("\\begin{")
        || text.contains("matrix{") && !text.contains("matrix{{")
        || text.contains('&') && text.contains("\\\\")
}

pub fn find<'a>(tidied: &'a Tidied) -> Result<(TextTable<'a>, Around<'a>)> {
    let text = &*tidied.text;
    let Environment { whole, body, layout } = Environment::first_in(text)?.unwrap_or(Environment {
        whole: text,
        body: text,
        layout: Arrangement::Latex,
    });
    if let Some(second) = Environment::first_in(&text[offset(text, whole) + whole.len()..])? {
        return Err(second_matrix(second.whole));
    }
    let mut around = Around::new(tidied, whole)?;
    around.text = spelled_out(&around.text);
    around.check()?;
    let rows = rows(body)?;
    if rows.is_empty() {
        fail!(Empty, "There is no matrix in the text. Give its rows, such as 1 2; 3 4.");
    }
    Ok((TextTable::new(text, rows, AMPERSAND, layout), around))
}

struct Environment<'a> {
    whole: &'a str,
    body: &'a str,
    layout: Arrangement,
}

impl<'a> Environment<'a> {
    fn first_in(text: &'a str) -> Result<Option<Self>> {
        for (at, _) in text.match_indices('\\') {
            let start = &text[at..];
            let unclosed = || {
                let start = excerpt(near(start).lines().next().unwrap_or(""));
                fail!(Syntax, "The matrix at “{start}” is never closed. The text may be cut off.", start)
            };
            if let Some(after) = start.strip_prefix("\\pmatrix").or(start.strip_prefix("\\matrix")) {
                let Some((body, rest)) = group(after) else { return unclosed() };
                return Ok(Some(Self {
                    whole: &start[..offset(start, rest)],
                    body,
                    layout: Arrangement::Latex,
                }));
            }
            let Ok((_, name)) = opening.parse_peek(near(start)) else { continue };
            let (end, after) = (format!("\\end{{{name}}}"), &start["\\begin{}".len() + name.len()..]);
            let Some(length) = after.find(&end) else { return unclosed() };
            let mut body = &after[..length];
            (opt(argument("[")), cond(listed(name, TABLES), argument("{")))
                .parse_next(&mut body)
                .map(drop)
                .or_else(|_| unclosed().map(drop))?;
            let layout =
                if listed(name, "tabular longtable") { Arrangement::Tabular } else { Arrangement::Latex };
            let whole = &start[..offset(start, after) + length + end.len()];
            return Ok(Some(Self { whole, body, layout }));
        }
        Ok(None)
    }
}

/// What would close the first matrix of a text that is cut off.
pub fn ending(text: &str) -> String {
    let name = text.match_indices('\\').find_map(|(at, _)| opening.parse_peek(near(&text[at..])).ok());
    name.map(|(_, name)| format!("\\end{{{name}}}")).unwrap_or_default()
}

/// The name in `\begin{pmatrix}`.
fn opening<'a>(text: &mut &'a str) -> Parsed<&'a str> {
    let name =
        (alpha1.verify(|name: &str| listed(name, ENVIRONMENTS) || listed(name, TABLES)), opt('*')).take();
    ("\\begin{", name, '}').map(|(_, name, _)| name).parse_next(text)
}

/// What may stand between `\\` and the next row: its spacing, and ruled lines.
fn between_rows(text: &mut &str) -> Parsed {
    let rule = alt((
        alt(("\\hline", "\\hdashline", "\\toprule", "\\midrule", "\\bottomrule", "\u{c}")).void(),
        (alt(("\\cline", "\\cmidrule", "\\noalign")), argument("{")).void(),
    ));
    let spacing = argument("[").verify(|length: &str| length.ends_with(char::is_alphabetic));
    (opt('*'), opt(spacing), repeat::<_, _, (), _, _>(0.., preceded(multispace0, rule)))
        .void()
        .parse_next(text)
}

fn rows(body: &str) -> Result<Vec<&str>> {
    let end = if body.contains("\\\\") { "\\\\" } else { "\\cr" };
    let mut rows = Vec::new();
    for mut row in body.split(end) {
        _ = between_rows(&mut row);
        if !row.trim_ascii().is_empty() {
            push(&mut rows, row)?;
        }
    }
    Ok(rows)
}
