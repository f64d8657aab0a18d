//! The numbers that books give to equations. Left in place, `(2)` would be a factor.

use crate::error::{Result, fail};
use crate::markup::excerpt;
use crate::text::expression::token::MINUS_SIGNS;

const ROMAN: [&str; 9] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];

/// A number at one end of an equation.
struct Numbered<'a> {
    label: &'a str,
    rest: &'a str,
    /// It touches the equation, as a factor would: `(2)x`.
    is_tight: bool,
}

/// Takes off numbers that count up through all the equations, and refuses those that may do so.
pub fn remove(equations: &mut [&str]) -> Result<()> {
    for numbered in [in_front, behind] {
        let found: Vec<_> = equations.iter().filter_map(|equation| numbered(equation)).collect();
        let Some(first) = found.first() else { continue };
        let start = if found.len() > 1 { value(first.label) } else { Some(1) };
        let counts_up = found.len() == equations.len()
            && (0..).zip(&found).all(|(i, number)| value(number.label) == start.map(|start| start + i));
        if found.iter().all(|number| number.is_tight) && !(counts_up && start == Some(1) && found.len() > 1) {
            continue;
        }
        if !counts_up || found.iter().any(|number| number.is_tight) {
            fail!(
                Ambiguous,
                "({label}) may be the number of an equation, a factor or a modulus. Delete it, or write * or mod.",
                label = excerpt(first.label)
            );
        }
        equations.iter_mut().zip(found).for_each(|(equation, number)| *equation = number.rest);
    }
    if equations.len() > 1 && equations.iter().all(|equation| equation.starts_with("- ")) {
        fail!(
            Ambiguous,
            "The dashes may mark a list, or be minus signs. Delete them, or the spaces after them."
        );
    }
    Ok(())
}

/// Whether what stands before a colon only names an equation, as `2`, `II` and `E1` do.
pub fn is_name(heading: &str) -> bool {
    value(heading.trim().trim_start_matches(['E', 'e', 'q', 'L', 'R', '_', '(']).trim_end_matches(')'))
        .is_some()
}

/// `(1)`, `[1]`, `1)`, `1.`, or a number in a column of its own.
fn in_front(equation: &str) -> Option<Numbered<'_>> {
    let inside = equation.strip_prefix(['(', '[']);
    let (label, rest) = match inside {
        Some(inside) => inside.split_once([')', ']'])?,
        None => equation
            .split_once([')', '.', '\t'])
            .filter(|(_, rest)| !rest.starts_with(|c: char| c.is_ascii_digit()))?,
    };
    let is_tight = if inside.is_some() {
        rest.starts_with(char::is_alphabetic)
    } else {
        equation[label.len()..].starts_with('\t')
    };
    let is_operand = rest.trim_start().starts_with(['*', '+', '=', '/', '^'])
        || inside.is_some() && rest.starts_with(['(', '-']);
    value(label).filter(|_| !is_operand).map(|_| Numbered { label, rest: rest.trim(), is_tight })
}

/// `(1)` or `[1]`, which dots or dashes may lead up to.
fn behind(equation: &str) -> Option<Numbered<'_>> {
    let (before, label) = equation.strip_suffix([')', ']'])?.rsplit_once(['(', '['])?;
    let rest = before.trim_end_matches([' ', '\t', '.', '…']);
    let rest = if rest.ends_with("--") { rest.trim_end_matches(['-', ' ']) } else { rest };
    let is_operand = rest.ends_with(['=', '+', '*', '/', '^'])
        || rest.ends_with(MINUS_SIGNS)
        || rest.ends_with("mod")
        || rest.ends_with("inv");
    value(label).filter(|_| !is_operand).map(|_| Numbered {
        label,
        rest,
        is_tight: rest.len() == before.len(),
    })
}

fn value(label: &str) -> Option<u64> {
    let roman = ROMAN.iter().position(|numeral| numeral.eq_ignore_ascii_case(label));
    let is_decimal = label.starts_with(|c: char| c.is_ascii_digit());
    roman.map(|i| i as u64 + 1).or_else(|| label.parse::<u32>().ok().filter(|_| is_decimal).map(u64::from))
}
