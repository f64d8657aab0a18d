//! Undoes what a program does to fit a screen: prompts, drawn lines, raised exponents and blocks of columns.

use super::lines::is_data;
use super::scan::{ends, has_letter, in_name, is_digit, is_number, leading, listed, starts};
use crate::error::{Result, fail};
use crate::text::expression::token::RAISED_DIGITS;

/// Commands that neither hold a matrix nor may change one go `aside`.
pub fn plain(text: &str, aside: &mut String) -> Result<String> {
    let mut plain = String::with_capacity(text.len());
    let (bracketed, python) = (text.contains('['), text.contains(">>> "));
    let mut lines = text.split('\n').peekable();
    let (mut blocks, mut after_matrix) = (Blocks::default(), false);
    while let Some(line) = lines.next() {
        let lifted = lines.peek().and_then(|below| with_exponents(line, below));
        let line = lifted.as_deref().inspect(|_| _ = lines.next()).unwrap_or(line);
        let command = after_prompt(line, bracketed, python);
        let (line, trimmed) = (command.unwrap_or(line), line.trim_ascii());
        if ends(trimmed, "*") && trimmed.starts_with("1.0e") {
            fail!(
                Syntax,
                "MATLAB rounded these numbers to share the factor {trimmed}. Print them with mat2str."
            );
        }
        after_matrix = after_matrix || line.contains(['[', '{']);
        let stays =
            || line.contains(['[', '{', '\'']) || ends(trimmed, "(,") || after_matrix && line.contains('=');
        if command.is_some() && has_letter(line) && !stays() {
            *aside += line;
            aside.push('\n');
        } else if !is_rule(trimmed) && !blocks.take(trimmed)? {
            push_line(&mut plain, line);
        }
    }
    blocks.take_heading(1 + blocks.columns, 0)?;
    blocks.rows.iter().for_each(|row| push_line(&mut plain, row));
    Ok(plain)
}

fn push_line(plain: &mut String, line: &str) {
    // Bars separate the cells of a Markdown table. Anywhere else they only frame or divide a matrix.
    if line.contains('|') && !(starts(line.trim_ascii_start(), "|") && line.matches('|').count() > 2) {
        *plain += &line.replace('|', " ");
    } else if let Some((call, rest)) = line.split_once("matrix(").filter(|(_, rest)| starts(rest, "'\""))
        && let Some((rows, rest)) = rest[1..].split_once(&rest[..1])
    {
        *plain += &format!("{call}matrix([{rows}]{rest}");
    } else {
        *plain += line;
    }
    plain.push('\n');
}

/// A drawn line, such as `|---|---|` or `[---+--]`, or the fence around code.
fn is_rule(line: &str) -> bool {
    let drawn = leading(line, |c| "-=+|:[]─━ ".contains(c)).1.is_empty();
    line.starts_with("```")
        || drawn
            && ["---", "==", "|-", "-|", "-+", "──", "━", ":-", "[-]"].iter().any(|part| line.contains(part))
}

fn after_prompt(line: &str, bracketed: bool, python: bool) -> Option<&str> {
    let (name, rest) = leading(line.trim_ascii_start(), char::is_alphabetic);
    let (sign, command) = leading(rest.trim_start_matches(' '), |c| c != ' ');
    let numbered = starts(sign, "[") && ends(sign, ":=");
    let is_prompt = match name {
        // The shortest prompts could also be slips, but their programs always print brackets.
        "" => {
            listed(sign, ">> >>> ....: ...:")
                || bracketed && listed(sign, "> ?")
                || python && line.starts_with("... ")
        }
        _ => listed(name, "sage gap gp") && listed(sign, ": >") || listed(name, "in") && numbered,
    };
    if listed(name, "out") && starts(sign, "[") {
        return rest
            .split_once([':', '='])
            .map(|(_, value)| value)
            .filter(|value| value.contains(['[', '{']));
    }
    is_prompt.then_some(command)
}

/// Puts the exponents that SymPy and Mathematica print on a line of their own back into the line below.
fn with_exponents(above: &str, below: &str) -> Option<String> {
    let digits_alone = leading(above, |c| is_digit(c) || "[] ".contains(c)).1.is_empty();
    if !digits_alone || !above.contains(is_digit) || !below.contains(['[', '{']) || !has_letter(below) {
        return None;
    }
    let mut joined: Vec<char> = below.chars().collect();
    for (column, digit) in above.bytes().enumerate().filter(|(_, c)| c.is_ascii_digit()) {
        let [base, place] = joined.get_mut(column.checked_sub(1)?..=column)? else { return None };
        if *place != ' ' || is_digit(*base) || !(in_name(*base) || *base == ')') {
            return None;
        }
        *place = RAISED_DIGITS[usize::from(digit - b'0')];
    }
    Some(joined.into_iter().collect())
}

/// The rows of a wide matrix that MATLAB printed under `Columns 1 through 8`, `Columns 9 and 10` and so on.
#[derive(Default)]
struct Blocks {
    rows: Vec<String>,
    /// The last column so far.
    columns: usize,
    /// The rows of the block in hand so far.
    filled: usize,
}

impl Blocks {
    /// Whether the line is a heading or a row of a block.
    fn take(&mut self, line: &str) -> Result<bool> {
        let (word, range) = leading(line, char::is_alphabetic);
        if listed(word, "columns") || self.columns > 0 && listed(word, "column") {
            let (first, rest) = leading(range.trim_ascii_start(), is_digit);
            let last = leading(rest.trim_end_matches(':'), |c| c == ' ' || c.is_alphabetic()).1;
            if let Ok(from) = first.parse()
                && (last.is_empty() || is_number(last))
            {
                self.take_heading(from, last.parse().unwrap_or(from))?;
                return Ok(true);
            }
        }
        if self.columns == 0 || !is_data(line) {
            return Ok(false);
        }
        if self.filled == self.rows.len() {
            self.rows.push(String::new());
        }
        self.rows[self.filled] += " ";
        self.rows[self.filled] += line;
        self.filled += 1;
        Ok(true)
    }

    fn take_heading(&mut self, first: usize, last: usize) -> Result<()> {
        if first != self.columns + 1 || self.filled != self.rows.len() {
            fail!(
                Ragged,
                "Part of the output is missing near column {}. Copy every block of columns.",
                self.columns + 1
            );
        }
        (self.columns, self.filled) = (last.min(u16::MAX.into()), 0);
        Ok(())
    }
}
