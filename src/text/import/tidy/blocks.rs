//! Joins the blocks of columns that MATLAB, Octave and R print a wide matrix in.

use winnow::ascii::{Caseless, dec_uint, space0, space1};
use winnow::combinator::{alt, delimited, opt, preceded, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;

use super::{Aside, GONE};
use crate::error::{Result, fail};
use crate::text::import::family::is_data;
use crate::text::import::table::Separator;
use crate::text::import::token::{Kind, Parsed, tokens};

/// The rows of a matrix that was printed in blocks of columns, each under a heading.
#[derive(Default)]
pub struct Blocks {
    rows: Vec<String>,
    /// Where the first row stood in the plain text.
    place: usize,
    /// The last column so far.
    columns: usize,
    /// The columns of the block in hand.
    width: usize,
    /// The rows of the block in hand so far.
    filled: usize,
    /// The headings are R's, which also begins each row with its number or its name.
    labelled: bool,
}

impl Blocks {
    /// Whether the line is a heading or a row of a block.
    pub fn take(&mut self, line: &str, below: &str, place: usize, aside: &mut Aside) -> Result<bool> {
        if let Ok((first, last)) = matlab_heading.parse(line) {
            return self.start(first, last).map(|()| true);
        }
        if let Ok(numbers) = r_heading.parse(line) {
            self.labelled = true;
            return self.start(numbers[0], numbers[numbers.len() - 1]).map(|()| true);
        }
        if let Ok((_, 1)) = r_label.parse_peek(below)
            && let Some(count) = count_names(line)
        {
            aside.answers += &format!("{line}\n");
            self.labelled = true;
            return self.start(self.columns + 1, self.columns + count).map(|()| true);
        }
        let entries = match r_label.parse_peek(line) {
            Ok((entries, number)) if !entries.is_empty() && !entries.contains('[') => {
                if number != self.filled + 1 {
                    fail!(
                        Ragged,
                        "Row {row} is missing from the output. Copy all of it.",
                        row = self.filled + 1
                    );
                }
                entries
            }
            _ if self.columns == 0 => return Ok(false),
            _ if self.labelled => match line.split_once(' ') {
                Some((_name, entries)) if is_data(entries) => entries,
                _ => return Ok(false),
            },
            _ if is_data(line) => line,
            _ => return Ok(false),
        };
        if self.columns > 0 && Separator::Spaces.extent(entries, usize::MAX).1 != self.width {
            fail!(
                Ragged,
                "Row {row} does not have the columns that its heading names. Copy all of it.",
                row = self.filled + 1
            );
        }
        if self.rows.is_empty() {
            self.place = place;
        }
        if self.filled == self.rows.len() {
            self.rows.push(String::new());
        }
        self.rows[self.filled] += " ";
        self.rows[self.filled] += entries;
        self.filled += 1;
        Ok(true)
    }

    fn start(&mut self, first: usize, last: usize) -> Result<()> {
        if first != self.columns + 1 || self.filled != self.rows.len() {
            fail!(
                Ragged,
                "Part of the output is missing near column {column}. Copy every block of columns.",
                column = self.columns + 1
            );
        }
        self.columns = last.min(u16::MAX.into());
        self.width = (self.columns + 1).saturating_sub(first);
        self.filled = 0;
        Ok(())
    }

    /// Puts the whole rows where the first block stood.
    pub fn put_back(mut self, plain: &mut String) -> Result<()> {
        self.start(self.columns + 1, 0)?;
        if !self.rows.is_empty() {
            let gone = format!("{GONE}\n");
            let after = plain.split_off(self.place).replacen(&gone, "", self.rows.len());
            self.rows.iter().for_each(|row| plain.extend([row, "\n"]));
            *plain += &after;
        }
        Ok(())
    }
}

/// `Columns 1 through 8`, `Columns 9 and 10:` or `Column 11`.
fn matlab_heading(line: &mut &str) -> Parsed<(usize, usize)> {
    let last = preceded((space1, alt(("through", "thru", "and", "to")), space1), dec_uint);
    let range = (dec_uint, opt(last)).map(|(first, last)| (first, last.unwrap_or(first)));
    let (first, last) =
        delimited((Caseless("column"), opt('s'), space1), range, opt(':')).parse_next(line)?;
    // Alone, “Column 1” is a title.
    if last == 1 { Err(EmptyError) } else { Ok((first, last)) }
}

/// `[,1] [,2] [,3]`.
fn r_heading(line: &mut &str) -> Parsed<Vec<usize>> {
    repeat(1.., delimited((space0, "[,"), dec_uint::<_, usize, _>, ']')).parse_next(line)
}

/// `[2,]`.
fn r_label(line: &mut &str) -> Parsed<usize> {
    delimited((space0, '['), dec_uint, ",]").parse_next(line)
}

/// How many names of columns a line has, if it has nothing else.
fn count_names(line: &str) -> Option<usize> {
    let is_name =
        tokens(line).all(|token| matches!(token.kind, Kind::Word | Kind::Number) || token.is(". _"));
    Some(line.split_ascii_whitespace().count()).filter(|&count| is_name && count > 0)
}
