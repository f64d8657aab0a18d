//! Tells whether a text is a system of equations, and parts the equations from the words around them.

use super::prose::{has_sum, is_title, is_word, modulus_in, without_leaders, words};
use super::typeset::{self, nesting};
use super::{each, numbering};
use crate::error::{Result, fail};
use crate::limits;
use crate::markup::excerpt;
use crate::text::import::table::too_large;

/// Before an equals sign, these letters state the field, unless an equation has them too.
const SETTINGS: [&str; 2] = ["p", "q"];
/// What follows one of these in a line is no longer the equation.
const TRAILERS: [&str; 7] = [" over ", " in ", " where ", " with ", " for ", " #", " //"];

pub struct EquationLines {
    /// Each equation, and whatever else is too like one to be a title.
    equations: Vec<String>,
    titles: String,
}

impl EquationLines {
    /// `None` for a text that is no system, such as `A = [1 2; 3 4]`, or `x^2 = x + 1` above a matrix.
    pub fn find(text: &str) -> Option<Self> {
        if text.len() > limits::EXPRESSION || !has_equals(text) || has_matrix(text) {
            return None;
        }
        let mut system = Self { equations: Vec::new(), titles: String::new() };
        for line in typeset::undo(text)?.lines() {
            system.add_line(line.trim());
        }
        system.move_settings();
        system.is_evident().then_some(system)
    }

    fn add_line(&mut self, mut line: &str) {
        if line.starts_with(['#', '%']) || line.starts_with("//") || (!line.contains('=') && is_title(line)) {
            return self.add_title(line);
        }
        // A brace that is never closed gathers the lines.
        if line.chars().map(nesting).sum::<isize>() > 0 {
            line = line.strip_prefix('{').unwrap_or(line);
        }
        let is_heading =
            |(before, _): &(&str, &str)| !before.contains('=') && (!has_sum(before) || is_title(before));
        let (heading, line) = line.split_once(':').filter(is_heading).unwrap_or(("", line));
        if is_title(heading) {
            self.add_title(heading);
        } else if !heading.is_empty() && !numbering::is_name(heading) {
            // It may be a field, such as Z5.
            self.add_title(&format!("over {heading}"));
        }
        let mut depth = 0;
        let pieces = line.split(|c| {
            depth = (depth + nesting(c)).max(0);
            depth == 0 && (c == ',' || c == ';')
        });
        for piece in pieces.flat_map(|piece| piece.split(" and ")) {
            if self.is_past_limit() {
                return;
            }
            self.add_piece(piece.trim().trim_end_matches('.'));
        }
    }

    /// It is then refused, so the rest need not be kept.
    fn is_past_limit(&self) -> bool {
        self.equations.len() > 2 * limits::MATRIX_SIDE
    }

    fn add_piece(&mut self, piece: &str) {
        let Some(equals) = piece.find('=').filter(|_| !piece.contains("= GF(") && !piece.contains("=GF("))
        else {
            match piece {
                "" => {}
                _ if is_title(piece) => self.add_title(piece),
                _ => self.equations.push(piece.into()),
            }
            return;
        };
        let end = TRAILERS
            .iter()
            .filter_map(|word| piece[equals..].find(word))
            .min()
            .map_or(piece.len(), |at| equals + at);
        let (equation, trailer) = (without_leaders(&piece[..end]), piece[end..].trim());
        self.add_title(&piece[..end - equation.len()]);
        self.equations.push(equation.trim().into());
        // Such as `where α^2 = α + 1`, which must then hold too.
        match trailer.contains('=') && !trailer.starts_with(['#', '/']) {
            true => self.equations.push(without_leaders(trailer).into()),
            false => self.add_title(trailer),
        }
    }

    fn add_title(&mut self, title: &str) {
        if !matches!(title.trim(), "" | "and" | "where" | "with") {
            let modulus =
                modulus_in(title).filter(|_| title.trim().starts_with('\\') && words(title).count() == 1);
            self.titles.extend(modulus.map_or(["", title.trim(), "\n"], |m| ["mod ", m, "\n"]));
        }
    }

    /// `p = 7` is no equation in p.
    fn move_settings(&mut self) {
        for letter in SETTINGS {
            let has_letter = |&i: &usize| words(&self.equations[i]).any(|word| word == letter);
            let mut naming = (0..self.equations.len()).filter(has_letter);
            if let (Some(i), None) = (naming.next(), naming.next())
                && let Some((left, right)) = self.equations[i].split_once('=')
                && left.trim() == letter
                && !right.contains(char::is_alphabetic)
            {
                let field = format!("over GF({})", right.trim());
                self.equations.remove(i);
                self.add_title(&field);
            }
        }
    }

    /// What stands before an equals sign is often the name of a matrix, so it must look like more than that.
    fn is_evident(&self) -> bool {
        let lefts = || self.equations.iter().filter_map(|equation| Some(equation.split_once('=')?.0.trim()));
        let is_sum_of_unknowns = |left: &str| {
            let mut names = left.match_indices(char::is_lowercase).map(|(at, letter)| {
                let index = left[at + letter.len()..].trim_start_matches(['_', '{']);
                (letter, index.chars().next().filter(char::is_ascii_digit))
            });
            let has_two = names.next().is_some_and(|first| names.any(|other| other != first));
            has_two && has_sum(left) && !words(left).any(is_word)
        };
        let is_one_value = |side: &str| {
            let words: Vec<_> = side.split_whitespace().collect();
            let are_apart = |pair: &[&str]| {
                pair[0].ends_with(|c: char| c.is_ascii_digit())
                    && pair[1].starts_with(|c: char| c.is_ascii_digit())
            };
            !words.is_empty() && !words.windows(2).any(are_apart)
        };
        // As in `[a 1] where a^2 = 2`.
        let is_before_rule = |left: &str| {
            !words(left).next().is_some_and(is_word) && TRAILERS.iter().any(|word| left.contains(word))
        };
        let is_equation = |equation: &String| {
            equation.split_once('=').is_some_and(|(left, right)| {
                !is_before_rule(left) && is_one_value(left) && is_one_value(right)
            })
        };
        let several = self.equations.len() > 1;
        let is_more_than_name = |left: &str| match left.chars().take(3).collect::<Vec<_>>()[..] {
            [_, 'x' | 'y' | 'z'] => true,
            ['x' | 'y' | 'z', ..] if several => true,
            [first, ..] if first.is_alphabetic() => {
                let is_power = first.is_uppercase() && left.contains('^');
                !is_power
                    && (has_sum(left) || (left.contains(['*', '/', '·', ' ']) && !words(left).any(is_word)))
            }
            _ => true,
        };
        let has_letter =
            self.equations.iter().any(|equation| equation.contains(char::is_lowercase) || has_sum(equation));
        lefts().any(is_sum_of_unknowns)
            || (has_letter && self.equations.iter().all(is_equation) && lefts().any(is_more_than_name))
    }

    /// The words around the equations, and the first modulus that one of them has.
    pub fn titles_and_modulus(&self) -> String {
        let modulus = self.equations.iter().find_map(|equation| modulus_in(equation));
        modulus.map_or_else(|| self.titles.clone(), |m| format!("{}mod {m}\n", self.titles))
    }

    pub fn sides(&self) -> Result<Vec<[&str; 2]>> {
        if self.equations.len() > limits::MATRIX_SIDE {
            return Err(too_large());
        }
        let mut equations: Vec<_> = self.equations.iter().map(String::as_str).collect();
        numbering::remove(&mut equations)?;
        each(equations, |equation| match equation.split_once('=') {
            _ if equation.contains(['<', '>', '≤', '≥', '≠', '≢']) || equation.contains("!=") => {
                fail!(
                    Syntax,
                    "“{equation}” is an inequality, and only equations are read.",
                    equation = excerpt(equation)
                )
            }
            Some((left, right)) if !right.contains('=') => Ok([left.trim(), right.trim()]),
            _ => fail!(
                Syntax,
                "“{equation}” must have one equals sign. Put each equation whole on a line of its own.",
                equation = excerpt(equation)
            ),
        })
    }
}

fn has_equals(text: &str) -> bool {
    text.contains('=') || ["≡", "＝", "\\equiv"].iter().any(|sign| text.contains(sign))
}

/// Whether the text has a matrix in brackets, or two rows of numbers. Any equation is then only a remark.
fn has_matrix(text: &str) -> bool {
    let is_row = |line: &&str| {
        !line.contains(char::is_alphabetic)
            && line.contains(|c: char| c.is_ascii_digit())
            && !has_equals(line)
    };
    ["[[", "= [", "=[", "(["].iter().any(|opening| text.contains(opening))
        || text.split(['\n', ';']).filter(is_row).nth(1).is_some()
}
