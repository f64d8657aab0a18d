//! Reduces a session at a program's prompt to the part that holds the matrix.
//!
//! A session is a series of turns, each a command and its answer. Where the matrix is both typed and printed, the
//! printed one is kept, since that is what the program made of the input.

use winnow::prelude::*;

use super::prompts::{Turn, macaulay_type, turns};
use super::{Aside, GONE};
use crate::error::Result;
use crate::text::import::family::{Likeness, likeness_of_code, second_matrix};
use crate::text::import::scan::{leading, offset, starts};
use crate::text::import::token::{Kind, Token, tokens};
use crate::text::import::words::has_word;

/// Parts of the commands whose answer is the field's modulus.
const ASK_FOR_MODULUS: [&str; 5] =
    ["modulus(", "irreducible_poly", "definingpoly", "defining_poly", ".polynomial("];

/// `None` if the text has no prompt.
pub fn reduce(text: &str, aside: &mut Aside) -> Result<Option<String>> {
    let turns = turns(text, aside)?;
    if aside.prompt.is_none() {
        return Ok(None);
    }
    let best = turns.iter().map(|turn| turn.typed.max(turn.printed)).max().unwrap_or(Likeness::None);
    let shown = turns.iter().rposition(|turn| turn.printed == best && best != Likeness::None);
    if let Some(shown) = shown {
        refuse_second_matrix(&turns, shown, best)?;
    }
    let mut kept = String::with_capacity(text.len());
    for (i, turn) in turns.iter().enumerate() {
        // An assignment or a method may change a typed matrix, so it stays to be checked.
        if shown.is_none()
            && (turn.typed != Likeness::None
                || turn.typed < best && turn.command.contains(['=', '<', '.', '!']))
        {
            kept += &turn.command;
        } else {
            aside.remarks += &turn.command;
            leave_out(&mut kept, &turn.command);
        }
        if shown == Some(i) || turn.command.trim_ascii().is_empty() || best == Likeness::None {
            keep_answer(&mut kept, turn.answer, aside);
            continue;
        }
        let asked = statements(&turn.command).last().unwrap_or("").trim_ascii().to_ascii_lowercase();
        if ASK_FOR_MODULUS.iter().any(|part| asked.contains(part)) && !asked.contains('=')
            || asked.ends_with(".mod")
        {
            // On one line, since a long one may have been broken.
            let modulus: Vec<_> = turn.answer.split_ascii_whitespace().collect();
            aside.add_remark(&format!("modulus: {}", modulus.join(" ")));
            leave_out(&mut kept, turn.answer);
            continue;
        }
        for line in turn.answer.split_inclusive('\n') {
            if shown.is_none() && line.contains('=') && line.contains(['(', '\'']) {
                kept += line;
                continue;
            }
            *(if has_word(line) { &mut aside.remarks } else { &mut aside.answers }) += line;
            leave_out(&mut kept, line);
        }
        aside.remarks.push('\n');
    }
    Ok(Some(kept))
}

fn leave_out(kept: &mut String, lines: &str) {
    kept.extend(lines.matches('\n').flat_map(|_| [GONE, '\n']));
}

/// Macaulay2 ends an answer with a paragraph such as `o2 : Matrix F  <--- F`, which has lines of exponents.
fn keep_answer(kept: &mut String, answer: &str, aside: &mut Aside) {
    for paragraph in answer.split_inclusive("\n\n") {
        if !paragraph.lines().take(3).any(|line| macaulay_type.parse_peek(line).is_ok()) {
            *kept += paragraph;
            continue;
        }
        // It draws ZZ/7 as a fraction.
        if let [top, _, bottom] = paragraph.trim_ascii().lines().collect::<Vec<_>>()[..]
            && top.starts_with("ZZ")
        {
            aside.add_remark(&format!("ZZ/{}", leading(bottom.trim_ascii(), |c| c.is_ascii_digit()).0));
        }
        leave_out(kept, paragraph);
    }
}

/// Any other matrix in the session must be the printed one again: its input, or an earlier print of the same name.
fn refuse_second_matrix(turns: &[Turn], shown: usize, best: Likeness) -> Result<()> {
    let name = subject(&turns[shown].command);
    let shows = statements(&turns[shown].command).last();
    for (i, turn) in turns.iter().enumerate() {
        let is_input = |statement: &str| {
            let is_shown = shows.is_some_and(|shows| std::ptr::eq(shows, statement));
            i <= shown && (is_shown || name.is_some() && subject(statement) == name)
        };
        let is_other = |statement: &&str| likeness_of_code(statement) >= best && !is_input(statement);
        if let Some(second) = statements(&turn.command).find(is_other) {
            return Err(second_matrix(second));
        }
        // A row that only looks like a command, as after a stray `>`.
        let squeezed = |text: &str| text.lines().next().unwrap_or("").replace(' ', "");
        let (typed, printed) = (squeezed(&turn.command), squeezed(turn.answer));
        if turn.typed == Likeness::OneRow
            && starts(&typed, "[")
            && starts(&printed, "[")
            && typed.trim_end_matches(';') != printed
        {
            return Err(second_matrix(&turn.command));
        }
        let is_unchanged = || !turns[i + 1..=shown].iter().any(|later| later.command.contains(['=', '<']));
        if turn.printed == best && i != shown && !(statements(&turn.command).any(is_input) && is_unchanged())
        {
            return Err(second_matrix(turn.answer));
        }
    }
    Ok(())
}

fn statements(command: &str) -> impl Iterator<Item = &str> {
    let mut start = 0;
    let ends = tokens(command).filter(|token| token.text == ";" || token.kind == Kind::LineEnd);
    let ends = ends.map(|token| offset(command, token.text)).chain([command.len()]);
    ends.map(move |end| &command[std::mem::replace(&mut start, end + 1).min(end)..end])
        .filter(|statement| !statement.trim_ascii().is_empty())
}

/// The name that a command's last statement assigns to, or shows.
fn subject(command: &str) -> Option<&str> {
    match tokens(statements(command).last()?).take(3).collect::<Vec<Token>>()[..] {
        [name] if name.kind == Kind::Word => Some(name.text),
        [name, sign, ..] if sign.is("= := <-") => Some(name.text),
        [show, name] if show.is("display disp print println printarray show view pprint") => {
            Some(name.inner().trim_ascii())
        }
        _ => None,
    }
}
