//! Guesses a text's family, and has that family's grammar cut it into a table and the text around it.

mod brackets;
mod formula;
mod latex;
mod lines;
mod titles;

pub use formula::{FONTS, spelled_out};
pub use latex::{ending, is_latex};
pub use lines::is_data;

use super::Setting;
use super::around::Around;
use super::report::Report;
use super::scan::lines as lines_of;
use super::table::{Arrangement, Separator, TextTable};
use super::tidy::Tidied;
use crate::error::{Error, ErrorKind, Result};
use crate::markup::{excerpt, say};

pub fn find<'a>(
    tidied: &'a Tidied,
    setting: Setting,
    report: &mut Report,
) -> Result<(TextTable<'a>, Around<'a>)> {
    let (mut table, around) = if tidied.latex {
        latex::find(tidied)?
    } else if let Some(found) = brackets::find(tidied)? {
        found
    } else {
        lines::find(tidied)?
    };
    around.report(report);
    if matches!(table.layout, Arrangement::Lines | Arrangement::Brackets) && !table.by_columns {
        table.choose_block(&mut report.choices);
    }
    if matches!(table.layout, Arrangement::Lines | Arrangement::Tabular) {
        let above = lines_of(around.head).filter(|line| !lines::is_empty_row(line)).last();
        table.drop_labels(
            above.filter(|_| table.layout == Arrangement::Lines).unwrap_or(""),
            setting,
            report,
        )?;
    }
    Ok((table, around))
}

pub fn second_matrix(text: &str) -> Error {
    let start = excerpt(text.split_ascii_whitespace().take(24).collect::<Vec<_>>().join(" "));
    ErrorKind::Ambiguous
        .because(say!("The text holds a second matrix, “{start}”. Paste one at a time.", start))
}

/// How much a piece of a session is like a matrix.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    None,
    OneRow,
    Rows,
}

pub fn likeness_of_code(code: &str) -> Likeness {
    // A bracket that never closes is kept, to be refused.
    match brackets::literals(code).map_or(Likeness::Rows, |(likeness, _)| likeness) {
        Likeness::OneRow if code.contains("atrix(") || code.contains("reshape") => Likeness::Rows,
        likeness => likeness,
    }
}

pub fn likeness_of_print(print: &str) -> Likeness {
    let plain = match lines_of(print).filter(|line| is_data(line)).take(2).collect::<Vec<_>>()[..] {
        [_, _] => Likeness::Rows,
        [row] if Separator::of(&[row], false).cells(row).nth(1).is_some() => Likeness::OneRow,
        _ => Likeness::None,
    };
    plain.max(likeness_of_code(print))
}
