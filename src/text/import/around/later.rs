//! The statements after the one that gives the matrix its name.

use super::{Blamed, Shape, StatedSide, statement};
use crate::text::import::scan::offset;
use crate::text::import::token::{Kind, MATRIX, Token, flat_tokens, span, tokens};

/// How the names of methods that change a matrix begin.
const IN_PLACE: &str = "swap_ set_row set_col set_block rescale_ add_multiple permute_ echelonize randomize append \
    insert extend pop reverse resize sort fill row_swap col_swap row_del col_del row_op col_op";

/// A later statement may use the matrix by its name, but not change it.
pub fn check<'a>(
    text: &'a str,
    later: &[Token<'a>],
    name: &str,
    shape: &mut Shape,
) -> Result<(), Blamed<'a>> {
    let sign = later.iter().position(|token| token.is("= := <-"));
    let (target, value) = sign.map_or((&later[..0], later), |at| (&later[..at], &later[at + 1..]));
    let rebuilt = with_matrix_for(name, span(text, value)).map(|code| {
        let statement: Vec<_> = tokens(&code).collect();
        statement::check(&code, &statement, &[]).ok()
    });
    let is_changed = match target {
        [assigned] => assigned.text == name && rebuilt.flatten().is_none(),
        [] => works_in_place(value, name),
        // R's diag(A) <- 0.
        _ if later[target.len()].text == "<-" => {
            flat_tokens(span(text, target)).any(|token| token.text == name)
        }
        // A[0, 0] = 5, A.shape = (1, 4), A, B = B, A and A *= 2, but not the equation A*x = b.
        [assigned, how, ..] => {
            assigned.text == name
                && (how.opens("[(") || how.is(". ,") || target[target.len() - 1].kind == Kind::Sign)
        }
    };
    if is_changed {
        return Err(span(text, later));
    }
    // A list that is cut into rows later, as in matrix(F, 2, 2, entries).
    if let Some(Some(stated)) = rebuilt
        && shape.sides == [StatedSide::Unstated; 2]
    {
        *shape = Shape { by_columns: shape.by_columns && stated.by_columns, ..stated };
    }
    Ok(())
}

/// `A.swap_rows(0, 1)`, or Julia's `reverse!(A)`.
fn works_in_place(statement: &[Token], name: &str) -> bool {
    match statement {
        [object, Token { text: ".", .. }, method, ..] if object.text == name => {
            IN_PLACE.split(' ').any(|start| method.text.starts_with(start))
        }
        [_, Token { text: "!", .. }, arguments] => {
            flat_tokens(arguments.text).any(|token| token.text == name)
        }
        _ => false,
    }
}

/// The code with the matrix in place of the first use of its name.
fn with_matrix_for(name: &str, code: &str) -> Option<String> {
    let used = flat_tokens(code).find(|token| token.text == name)?;
    let (before, rest) = code.split_at(offset(code, used.text));
    Some([before, MATRIX, &rest[name.len()..]].concat())
}
