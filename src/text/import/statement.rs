//! Checks that the code around a bracketed matrix only builds it, and does not transpose, scale or invert it.

use super::cells::COMMA;
use super::scan::{
    ends, group, in_name, is_digit, leading, lines, listed, near, starts, trailing, until_closed, words,
};
use crate::error::{Error, ErrorKind, Result, excerpt};

/// Functions that give the matrix that they are given, perhaps over a field.
const BUILDERS: &str = "matrix mat array asarray tensor gf field mod int uint double sym dm domainmatrix \
    immutablematrix immutabledensematrix mutabledensematrix matrixspace kmatrixspace rmatrixspace matrixalgebra \
    matrixring matrixform map fromfinitefieldindex print display disp";

/// What the code says of the matrix's size.
#[derive(Clone, Copy)]
pub struct Shape {
    /// The rows and the columns, where they are given as numbers.
    pub sides: [Option<usize>; 2],
    /// A size is given, if only by a name.
    pub stated: bool,
    /// The one size in `Matrix(F, 2, …)` counts rows in Sage, and columns in Magma.
    pub either_side: bool,
}

/// The sizes among a call's arguments, in order. `None` is one that is not a number.
type Sizes = Vec<Option<usize>>;

/// Checks the statement that holds the matrix, and the later ones that use its name.
pub fn check(head: &str, tail: &str) -> Result<Shape> {
    let mut shape = check_statement(head, tail)?;
    check_line_above(head)?;
    let target = trailing(head, |c| c != '\n' && c != ';').1.split_once('=').map_or("", |(target, _)| target);
    let target = target.trim_end_matches([' ', ':']);
    // C has the sizes after the name.
    let name = trailing(if ends(target, "]") { leading(target, |c| c != '[').0 } else { target }, in_name).1;
    for statement in tail.split([';', '\n']).skip(1).filter(|_| !name.is_empty()).map(str::trim_ascii) {
        let (target, value) = statement.split_once('=').unwrap_or(("", statement));
        let (assigned, how) = leading(target.trim_end_matches([' ', ':']), in_name);
        let assigns = assigned == name && !value.is_empty() && !starts(value, "=");
        let mut uses = value.match_indices(name).map(|(at, _)| (&value[..at], &value[at + name.len()..]));
        let used = uses.find(|(before, after)| !before.ends_with(in_name) && !after.starts_with(in_name));
        match used.map(|(before, after)| check_statement(before, after)) {
            // A[0, 0] = 5, or A *= 2.
            _ if assigns && (starts(how, "[(") || ends(how, "*+-/^@")) => return Err(changes(statement)),
            None | Some(Err(_)) if assigns && how.is_empty() => return Err(changes(statement)),
            // A list that is cut into rows later, as in matrix(F, 2, 2, entries).
            Some(Ok(later)) if !shape.stated => shape = later,
            _ => {}
        }
    }
    Ok(shape)
}

/// Refuses a factor or a sign that ends the line above the matrix, as `A = 2 *` does.
pub fn check_line_above(head: &str) -> Result<()> {
    let above = trailing(head.trim_ascii_end(), |c| c != '\n').1;
    let (before, sign) = trailing(above, |c| "*+-".contains(c));
    // Not a title's dash, nor Markdown's emphasis.
    if sign.len() == 1 && before.contains(['=', '(']) && !starts(before, "*") {
        check_before(above)?;
    }
    Ok(())
}

fn check_statement(head: &str, tail: &str) -> Result<Shape> {
    let mut open = Vec::new();
    for (i, c) in head.bytes().enumerate() {
        match c {
            b'(' | b'[' | b'{' => open.push(i),
            b')' | b']' | b'}' => _ = open.pop(),
            _ => {}
        }
    }
    let mut sizes = Vec::new();
    match head.trim_end_matches([' ', '\\']).strip_suffix('!') {
        Some(parent) => check_call(parent.trim_ascii_end(), &mut sizes)?,
        None => check_before(head.strip_suffix('\\').unwrap_or(head))?,
    }
    // Inside a bracket, a statement goes on past the end of its line.
    let joined = |text, depth| if depth < open.len() { str::trim_ascii_start(text) } else { text };
    let mut rest = check_after(joined(tail, 0), &mut sizes)?;
    for (depth, &at) in open.iter().rev().enumerate() {
        if depth == 8 {
            return Err(changes(&head[at..]));
        }
        if !starts(&head[at..], "{") {
            check_call(&head[..at], &mut sizes)?;
            add_sizes(&head[at + 1..], &mut sizes);
        }
        rest = check_after(joined(until_closed(rest).map_or("", |(_, after)| after), depth + 1), &mut sizes)?;
    }
    if starts(rest.trim_start_matches([' ', ',', '\n']), ")]}")
        || leading(rest, |c| c == ',' || c == ' ').1.starts_with(is_digit)
    {
        return Err(ErrorKind::Syntax.because(format!(
            "“{}” follows the matrix, so its start may be cut off. Copy all of it.",
            excerpt(lines(rest.trim_ascii()).next().unwrap_or(""))
        )));
    }
    // C states both sizes in the declaration.
    let declared = head.trim_ascii_end().strip_suffix('=').unwrap_or("").trim_ascii_end();
    if let Some((start, columns)) = declared.strip_suffix(']').and_then(|name| name.rsplit_once("][")) {
        sizes = vec![trailing(start, in_name).1.parse().ok(), columns.parse().ok()];
    }
    let call = open.first().map_or_else(String::new, |&at| format!("{} {}", near(&head[at..]), near(tail)));
    let side = |i: usize, keys| sizes.get(i).copied().or_else(|| keyword(&call, keys));
    let (rows, columns) = (side(0, "rows nrows"), side(1, "columns cols ncols"));
    Ok(Shape {
        sides: [rows.flatten(), columns.flatten()],
        stated: rows.or(columns).is_some(),
        either_side: sizes.len() == 1 && head.contains("Matrix("),
    })
}

/// A size such as Sage's `nrows=2` or JSON's `"rows": 2`.
fn keyword(call: &str, keys: &str) -> Option<Option<usize>> {
    let (_, _, after) = words(call).find(|(_, word, _)| listed(word, keys))?;
    let value = after.trim_start_matches(['"', ' ']).strip_prefix([':', '='])?.trim_ascii_start();
    value.starts_with(in_name).then(|| leading(value, in_name).0.parse().ok())
}

/// Checks the function whose name ends the text. It may be a call itself, as in `MatrixSpace(F, 2)(…)`.
fn check_call(text: &str, sizes: &mut Sizes) -> Result<()> {
    let mut callee = text;
    if ends(text, ")") {
        let mut calls = text.rmatch_indices('(').take(8).map(|(at, _)| (at, group(&text[at..])));
        let Some((at, Some((arguments, _)))) = calls.find(|(_, call)| matches!(call, Some((_, "")))) else {
            return Err(changes(trailing(text, |c| c != '\n').1));
        };
        callee = &text[..at];
        if !listed(trailing(callee, in_name).1, "gf") {
            add_sizes(arguments, sizes);
        }
    }
    let (before, name) = trailing(callee, in_name);
    let letters = leading(name, char::is_alphabetic).0;
    // A name of one or two capitals, such as F or MS, is a field or a space of matrices.
    let is_parent = letters.len() <= 2 && !letters.contains(char::is_lowercase) && !listed(letters, "T LU");
    if !is_parent && !listed(letters, BUILDERS) {
        return Err(changes(name));
    }
    check_before(trailing(before, |c| in_name(c) || c == '.').0)
}

/// A first argument that is not a number is the field.
fn add_sizes(arguments: &str, sizes: &mut Sizes) {
    for (i, argument) in COMMA.cells(arguments).take(4).enumerate() {
        let size = argument.parse().ok();
        if size.is_some() || i > 0 && argument.starts_with(in_name) && !argument.contains(['=', '(']) {
            sizes.push(size);
        }
    }
}

fn check_before(text: &str) -> Result<()> {
    let factor = trailing(text, |c| !"=:;,\n".contains(c)).1.trim_ascii();
    let whole = trailing(text, |c| !"=:;\n".contains(c)).1.trim_ascii();
    let is_one = after_one(whole).is_some_and(|rest| rest.trim_ascii() == "*");
    let applies = listed(trailing(factor, in_name).1, "inv transpose det") || text.ends_with('.');
    if !is_one
        && (ends(factor, "*/+-^@\\~") || factor.ends_with(is_digit) || factor.ends_with('×') || applies)
    {
        return Err(changes(whole));
    }
    Ok(())
}

/// Skips what is harmless right after the matrix or a call around it, and refuses any other operator.
fn check_after<'a>(text: &'a str, sizes: &mut Sizes) -> Result<&'a str> {
    let mut rest = text.trim_start_matches(' ');
    loop {
        let (method, arguments) = leading(rest.strip_prefix('.').unwrap_or(""), in_name);
        rest = match group(arguments) {
            Some((shape, after)) if listed(method, "reshape") && !shape.contains('=') => {
                sizes.extend(
                    COMMA.cells(shape.trim_matches(['(', ')'])).take(2).map(|size| size.parse().ok()),
                );
                after
            }
            Some((_, after)) if listed(method, "astype view change_ring") => after,
            _ => match rest.strip_prefix('*').and_then(after_one).or_else(|| after_display(rest)) {
                Some(after) => after,
                None if !method.is_empty()
                    || starts(rest, "'~^*/+-@[{")
                    || leading(rest, in_name).0 == "T"
                    || rest.starts_with(['ᵀ', '⁻', '×']) =>
                {
                    return Err(changes(rest));
                }
                None if [".'", ".^", ".*", "./", "<<", ">>", "& 1", "\\ "]
                    .iter()
                    .any(|sign| rest.starts_with(sign)) =>
                {
                    return Err(changes(rest));
                }
                None if starts(rest, "(") && !rest.to_ascii_lowercase().contains("mod") => {
                    return Err(changes(rest));
                }
                None => return Ok(rest),
            },
        }
        .trim_start_matches(' ');
    }
}

/// What follows a field's one, written `One(F)`, `Mod(1, 7)` or `z^0`, which programs multiply a matrix by.
fn after_one(text: &str) -> Option<&str> {
    let (name, rest) = leading(text.trim_ascii_start(), in_name);
    let (arguments, rest) = group(rest).unwrap_or(("", rest));
    if listed(name, "one") || listed(name, "mod") && COMMA.cells(arguments).next() == Some("1") {
        return Some(rest);
    }
    rest.strip_prefix("^0").filter(|rest| !rest.starts_with(is_digit))
}

/// What follows Mathematica's `// MatrixForm` and its kin.
fn after_display(text: &str) -> Option<&str> {
    let (name, rest) = leading(text.strip_prefix("//")?.trim_start_matches(' '), in_name);
    (name.ends_with("Form") || name == "Grid").then_some(rest)
}

fn changes(code: &str) -> Error {
    let code = excerpt(lines(code).next().unwrap_or(""));
    ErrorKind::Ambiguous.because(format!(
        "“{code}” beside the matrix may change it. Paste the matrix alone, or the printed result."
    ))
}
