//! The statements and titles around the one that holds the matrix.

use super::prose::{is_item_letter, is_remark};
use super::statement::{self, label_of};
use super::{Blamed, Shape, later};
use crate::text::import::scan::starts;
use crate::text::import::token::{DEPTH, Kind, Token, joined, span, tokens};
use crate::text::import::words::has_word;

/// Words that would be taken for a title, were they not what is done to a matrix.
const OPERATIONS: &str = "inv adj det tr trace rref transpose transposed inverted squared cubed negated T ᵀ";

pub fn check(text: &str, depth: usize) -> Result<Shape, Blamed<'_>> {
    let all: Vec<_> = tokens(text).collect();
    let statements = statements(&all);
    let Some(own) = statements.iter().position(|statement| statement.iter().any(Token::holds_matrix)) else {
        return Ok(Shape::default());
    };
    let statement = without_ends(statements[own]);
    // A block of statements, such as the body of a function.
    if let Some(block) = statement.iter().find(|token| token.holds_matrix() && token.opens("{"))
        && block.text.contains(';')
        && depth < DEPTH
    {
        return check(block.inner(), depth + 1);
    }
    let mut shape = statement::check(text, &statement, &statements[..own])?;
    let label = label_of(&statement);
    if let Some(above) = statements[..own].last().filter(|_| label.is_empty())
        && !ends_well(above)
    {
        return Err(span(text, &without_ends(above)));
    }
    if let Some(below) = statements.get(own + 1).map(|below| without_ends(below))
        && !starts_well(&below)
    {
        return Err(span(text, &below));
    }
    if let Some(name) = label.iter().rfind(|token| token.kind == Kind::Word) {
        // MATLAB also parts statements with a comma.
        for following in statement[label.len()..].split(|token| token.text == ",").skip(1) {
            later::check(text, following, name.text, &mut shape)?;
        }
        for following in &statements[own + 1..] {
            later::check(text, &without_ends(following), name.text, &mut shape)?;
        }
    }
    Ok(shape)
}

fn is_end(token: &Token) -> bool {
    token.kind == Kind::LineEnd || token.text == ";"
}

fn without_ends<'a>(statement: &[Token<'a>]) -> Vec<Token<'a>> {
    statement.iter().copied().filter(|token| !is_end(token)).collect()
}

/// Each has what ends it. One that stops at `=` or `*` goes on in the matrix's line.
fn statements<'t, 'a>(all: &'t [Token<'a>]) -> Vec<&'t [Token<'a>]> {
    let mut statements: Vec<&[Token]> = Vec::new();
    let mut end = 0;
    let mut last_start = 0;
    for piece in all.split_inclusive(is_end) {
        let start = end;
        end += piece.len();
        if piece.iter().all(is_end) {
            continue;
        }
        match statements.last_mut() {
            Some(last) if goes_on(last) && piece.iter().any(Token::holds_matrix) => {
                *last = &all[last_start..end]
            }
            _ => {
                statements.push(piece);
                last_start = start;
            }
        }
    }
    statements
}

fn goes_on(statement: &[Token]) -> bool {
    // Not Markdown's emphasis, nor a CSV file's `sep=;`.
    matches!(statement, [first, .., last, end] if last.is("= := <- *") && first.text != "*" && end.text != ";")
}

/// Words with no call among them.
fn is_prose(tokens: &[Token]) -> bool {
    let is_call = |pair: &[Token]| pair[0].kind == Kind::Word && pair[1].opens("(") && !pair[1].spaced;
    tokens.iter().any(|token| has_word(token.text)) && !tokens.windows(2).any(is_call)
}

fn is_infix(word: &Token) -> bool {
    ["times", "plus", "minus"].contains(&word.text)
}

fn is_operation(tokens: &[Token]) -> bool {
    matches!(tokens, [word] if OPERATIONS.split(' ').any(|operation| operation == word.text))
}

/// The signs of mathematics, as against the punctuation and ornaments of a title.
fn is_operator(token: &Token) -> bool {
    let is_sign = |c| {
        "+-*/\\^@~<¬±²³¹×÷†‡•′″‴✕✖➕➖➗".contains(c)
            || matches!(c, '⁰'..='⁾' | '∀'..='⋿' | '⟀'..='⟯' | '⦀'..='⫿')
    };
    token.kind == Kind::Command
        || token.is("|> % %%")
        || token.kind == Kind::Sign && token.text.starts_with(is_sign)
}

/// Whether the statement above the matrix is complete, so that it is no factor or function of it.
fn ends_well(statement: &[Token]) -> bool {
    let tokens = without_ends(statement);
    let (Some(first), Some(last)) = (tokens.first(), tokens.last()) else { return true };
    let is_assignment = tokens.iter().any(|token| token.is("= := <- :"));
    if statement.last().is_some_and(|end| end.text == ";") || is_ornament(&tokens) || is_enumerator(&tokens) {
        return true;
    }
    if is_operator(last) {
        // A title's dash, or Markdown's emphasis.
        return is_prose(&tokens)
            && !is_assignment
            && (last.text == "-" || last.is("* **") && first.is("* **"));
    }
    match &tokens[..] {
        _ if is_operation(&tokens) || is_unfinished(&tokens) || last.is("( [") || is_infix(last) => false,
        [name] if name.kind == Kind::Word => {
            name.text != "x" && (name.text.is_ascii() || has_word(name.text) || is_remark(&tokens))
        }
        _ => {
            is_assignment
                || tokens.iter().any(|token| has_word(token.text))
                || is_remark(&tokens)
                || is_heading(&tokens)
        }
    }
}

/// `A = 2` or `A = 1/5`, which a matrix on the next line would complete. The usual names of numbers do not count.
fn is_unfinished(statement: &[Token]) -> bool {
    let Some(sign) = statement.iter().position(|token| token.text == "=") else { return false };
    let (name, value) = (statement[0].text, &statement[sign + 1..]);
    let is_factor = |token: &Token| {
        !has_word(token.text) && token.kind != Kind::Quoted && !token.opens("[{") && token.text != ","
    };
    let is_call =
        matches!(value, [function, arguments, ..] if function.kind == Kind::Word && arguments.opens("("));
    name.len() == 1
        && starts(name, "ABCDEGHKLMSUVWXY")
        && statement.get(1).is_some_and(|next| !next.opens("(") && next.text != ".")
        && (is_operation(value)
            || !value.is_empty() && value.iter().all(is_factor) && !is_call && !is_remark(value))
}

/// Names of columns or of the matrix, such as `a, b` or `"", "V1"`.
fn is_heading(tokens: &[Token]) -> bool {
    tokens.iter().all(|token| matches!(token.kind, Kind::Word | Kind::Quoted) || token.is(", | ."))
}

/// `(a)`, `b)` or `1.`, which numbers an exercise.
fn is_enumerator(tokens: &[Token]) -> bool {
    match tokens {
        [mark] => is_item_letter(mark),
        [mark, sign] => matches!(mark.kind, Kind::Word | Kind::Number) && sign.is(") ."),
        _ => false,
    }
}

/// Punctuation alone, or a line drawn with one sign.
fn is_ornament(tokens: &[Token]) -> bool {
    let drawn = tokens.len() > 1 && tokens.iter().all(|token| token.is("* ** ~ _ # - = =="));
    drawn || tokens.iter().all(|token| token.is(". , | & \" \"\" > ? $ ` # % { } :"))
}

/// Whether the statement below the matrix starts anew, and is no operator that applies to it.
fn starts_well(tokens: &[Token]) -> bool {
    let Some(first) = tokens.first() else { return true };
    if is_ornament(tokens) || is_remark(tokens) {
        return true;
    }
    match first.kind {
        Kind::Word => {
            let said = joined(tokens);
            !is_operation(tokens) && !is_infix(first) && said != "inverse" && !said.starts_with("tothepower")
        }
        // Sage's inverse of a matrix that has a name.
        _ if first.text == "~" => matches!(tokens, [_, name] if name.kind == Kind::Word),
        // A bullet, or Markdown's emphasis.
        _ if is_operator(first) => first.is("- * ** • <") && is_prose(tokens),
        _ if first.text == "." => is_prose(tokens) && tokens.get(1).is_some_and(|next| next.spaced),
        _ => tokens.iter().any(|token| has_word(token.text) || token.is("= :=")),
    }
}
