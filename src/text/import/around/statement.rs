//! The grammar of the statement that holds the matrix. It has rules only for what leaves the matrix as it is.
//!
//! ```text
//! statement = label? introduction value remark*
//! value     = (one "*")? (callee? MATRIX | callee "(" arguments ")" | "(" value ")" | object) method*
//! ```

use winnow::combinator::{alt, opt};
use winnow::prelude::*;

use super::idioms::{CONVERTERS, Callee, is_parent_name, is_space, method, number_type, opening, reshape};
use super::prose::{introduction, remark};
use super::size::{COLUMNS, ROWS};
use super::{Blamed, Shape, StatedSide};
use crate::text::import::field::field_name;
use crate::text::import::scan::{is_digit, listed};
use crate::text::import::token::{DEPTH, Kind, Token, among, inner_tokens, items, joined, keyed, span};
use crate::text::import::words::{has_any, has_word};

/// Functions that can take each row as an argument of its own.
const ROW_BY_ROW: &str = "matrix mat array";
/// Keys of options and of JSON that say nothing of the entries, or only name their field.
const HARMLESS_KEYS: &str = "dtype datatype type sparse immutable copy ndmin device requires_grad implementation \
    ring base_ring domain field p q t m n characteristic degree mod modulus poly polynomial minpoly irreducible_poly \
    name title label id description comment note author date created status source version index dimnames";

/// The tokens up to the last `=` or `:` before the matrix. They only name it.
pub fn label_of<'t, 'a>(statement: &'t [Token<'a>]) -> &'t [Token<'a>] {
    let before = &statement[..statement.iter().position(Token::holds_matrix).unwrap_or(0)];
    // C++ can do without the sign, as in `vector<vector<int>> a{…}`.
    if matches!(statement, [.., Token { text: ">", .. }, name, values] if name.kind == Kind::Word && values.opens("{"))
    {
        return before;
    }
    match before.iter().rposition(|token| token.is("= := <- : ≡")) {
        // In A *= B, the matrix is only an operand.
        Some(at @ 2..)
            if before[at - 1].is("+ - * / @ ^ ** // % & | \\")
                && !before[at].spaced
                && before[at - 2].text != "^"
                && before[0].text != before[at - 1].text =>
        {
            &[]
        }
        Some(at) => &before[..=at],
        None => &[],
    }
}

/// `earlier` are the statements before it.
pub fn check<'a>(
    text: &'a str,
    statement: &[Token<'a>],
    earlier: &[&[Token<'a>]],
) -> Result<Shape, Blamed<'a>> {
    let label = label_of(statement);
    let mut rest = &statement[label.len()..];
    _ = introduction(&mut rest);
    let mut reader = StatementReader {
        text,
        spaces: earlier.iter().filter_map(|statement| space(statement)).collect(),
        shape: Shape::default(),
        sizes: Vec::new(),
    };
    reader.value(rest, 0)?;
    // C states both sizes in the declaration.
    if let [.., rows, columns, _] = label
        && rows.opens("[")
        && columns.opens("[")
    {
        reader.sizes = vec![StatedSide::of(&inner_tokens(rows)), StatedSide::of(&inner_tokens(columns))];
    }
    let StatementReader { mut shape, sizes, .. } = reader;
    shape.is_logical = has_any(span(text, rest), "bool logical");
    shape.either_side &= sizes.len() == 1 && shape.sides == [StatedSide::Unstated; 2];
    shape.sides.iter_mut().zip(sizes).for_each(|(side, size)| *side = size);
    Ok(shape)
}

struct StatementReader<'a> {
    text: &'a str,
    /// The spaces of matrices that the text has named, with their arguments.
    spaces: Vec<(&'a str, Token<'a>)>,
    shape: Shape,
    /// The sizes that are given by their position.
    sizes: Vec<StatedSide>,
}

impl<'a> StatementReader<'a> {
    /// Some token holds the matrix.
    fn value(&mut self, tokens: &[Token<'a>], depth: usize) -> Result<(), Blamed<'a>> {
        let Some(at) = tokens.iter().position(Token::holds_matrix).filter(|_| depth < DEPTH) else {
            return Err(span(self.text, tokens));
        };
        let (mut before, holder, mut after) = (&tokens[..at], tokens[at], &tokens[at + 1..]);
        if let ([open, inner @ ..], [close, others @ ..]) = (before, after)
            && open.is("** ` $")
            && open.text == close.text
        {
            (before, after) = (inner, others);
        }
        let callee = opening.parse(before).map_err(|_| span(self.text, before))?;
        if callee.is_some_and(|callee| !callee.applies_to(&holder)) {
            return Err(span(self.text, before));
        }
        if let Some(arguments) = callee.and_then(|callee| self.space_of(callee)) {
            self.sizes.extend(items(&inner_tokens(&arguments)).skip(1).take(2).map(StatedSide::of));
        }
        self.shape.by_columns |= callee.is_some_and(|callee| callee.name == "c");
        if holder.kind != Kind::Matrix {
            let inside = inner_tokens(&holder);
            match callee {
                Some(callee) => self.call(callee.name, &inside, depth + 1)?,
                None if holder.opens("{") && keyed(&inside).is_some() => self.call("", &inside, depth + 1)?,
                None => self.value(&inside, depth + 1)?,
            }
        }
        while !after.is_empty() {
            let left = span(self.text, after);
            if let Ok(Some(sizes)) = opt(reshape).parse_next(&mut after) {
                self.sizes = sizes;
            } else if alt((method, remark)).parse_next(&mut after).is_err() {
                return Err(left);
            }
        }
        Ok(())
    }

    /// The arguments of the space of matrices that is called, on the spot or by its name.
    fn space_of(&self, callee: Callee<'a>) -> Option<Token<'a>> {
        let named =
            || self.spaces.iter().rfind(|(name, _)| *name == callee.name).map(|&(_, arguments)| arguments);
        callee.parent.filter(|_| is_space(callee.name)).or_else(named)
    }

    /// The arguments of a call, or with no name the members of an object.
    fn call(&mut self, name: &str, tokens: &[Token<'a>], depth: usize) -> Result<(), Blamed<'a>> {
        self.shape.either_side |= name == "Matrix";
        let mut is_past_matrix = false;
        let mut by_rows = false;
        for (i, item) in items(tokens).enumerate() {
            let key = keyed(item);
            let is_understood = if item.iter().any(Token::holds_matrix) {
                is_past_matrix = true;
                self.shape.is_one_argument |=
                    item.len() == 1 && item[0].kind == Kind::Matrix && !listed(name, ROW_BY_ROW);
                self.value(key.map_or(item, |(_, value)| value), depth)?;

                !key.is_some_and(|(key, _)| listed(key, COLUMNS) || speaks_of_columns(key))
                    && (i == 0 || !listed(name, "mod polynomialmod"))
            } else if let Some(("byrow", [flag])) = key {
                by_rows = flag.is("true t");
                flag.is("true t false f")
            } else if let Some((key, value)) = key {
                self.option(key, value)
            } else if listed(name, "map") && !is_past_matrix {
                // Mathematica maps a function, and Macaulay2 gives a target and a source.
                matches!(item, [field] | [field, Token { text: "^", .. }, _] if is_parent_name(field.text))
            } else {
                listed(name, CONVERTERS) || self.argument(item, i == 0, is_past_matrix)
            };
            if !is_understood {
                return Err(span(self.text, item));
            }
        }
        self.shape.by_columns &= !by_rows;
        Ok(())
    }

    /// Whether an option such as `nrows=2` is understood.
    fn option(&mut self, key: &str, value: &[Token<'a>]) -> bool {
        let side = [ROWS, COLUMNS].iter().position(|keys| listed(key, keys));
        match (side, value) {
            // The names of the rows or columns.
            (Some(_), [names]) if names.opens("[") => true,
            (Some(side), _) => {
                self.shape.sides[side] = StatedSide::of(value);
                true
            }
            (_, [.., pair]) if listed(key, "size shape dim dims dimensions") => {
                self.pair(pair) || value.len() == 1 && !has_word(pair.text)
            }
            // The order of the field, or of the entries in memory.
            _ if listed(key, "order") => {
                let value = joined(value);
                value.contains(is_digit) || listed(value.trim_matches(['"', '\'']), "c row-major")
            }
            _ => listed(key, HARMLESS_KEYS) && !(listed(key, "type") && speaks_of_columns(&joined(value))),
        }
    }

    /// Whether an argument is a size, a field or a type.
    fn argument(&mut self, item: &[Token<'a>], is_first: bool, is_past_matrix: bool) -> bool {
        match (StatedSide::of(item), item) {
            (size @ StatedSide::Count(_), _) => self.sizes.push(size),
            (_, [pair]) if pair.kind == Kind::Group => return self.pair(pair),
            // The field, by any name.
            _ if is_first => {}
            (_, [name])
                if name.kind == Kind::Word && (!is_past_matrix || name.text.len() == 1 && !name.is("T")) =>
            {
                if !is_past_matrix || !is_parent_name(name.text) {
                    self.sizes.push(StatedSide::Named);
                }
            }
            _ => return alt((field_name.void(), among("zz qq").void(), number_type)).parse(item).is_ok(),
        }
        true
    }

    /// Takes the sizes in `(2, 2)`.
    fn pair(&mut self, bracket: &Token) -> bool {
        let sizes: Vec<_> = items(&inner_tokens(bracket)).map(StatedSide::of).collect();
        let is_pair = bracket.kind == Kind::Group && sizes.len() == 2;
        if is_pair {
            self.sizes = sizes;
        }
        is_pair
    }
}

/// The name and the arguments in `MS = MatrixSpace(F, 2)`.
fn space<'a>(statement: &[Token<'a>]) -> Option<(&'a str, Token<'a>)> {
    let (name, [function, arguments, ..]) = keyed(statement)? else { return None };
    is_space(function.text).then_some((name, *arguments))
}

fn speaks_of_columns(text: &str) -> bool {
    ["column", "transpos"].iter().any(|part| text.to_ascii_lowercase().contains(part))
}
