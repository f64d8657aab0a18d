//! Which words may stand for the variable. It can have any one name, but a stray word must not pass for it.

use super::token::RAISED_DIGITS;
use crate::error::{Result, excerpt, fail};

/// Words that are a variable even when they stand alone.
pub const CUSTOMARY: &str =
    "alpha beta gamma delta zeta eta theta lambda mu nu xi rho sigma tau phi omega gen root";

/// The name in use in one matrix, polynomial or expression.
#[derive(Default)]
pub struct Variable(Option<String>);

impl Variable {
    pub fn name(&self) -> Option<&str> {
        self.0.as_deref()
    }

    /// Takes `name` for the variable if none is settled yet and `entry` leaves no doubt that it is one.
    pub fn offer(&mut self, name: &str, entry: &str, degree: usize) {
        let in_formula = entry.contains(['^', '*']) || entry.contains(RAISED_DIGITS) || entry.contains('+');
        let word = spelling(name);
        // Sage names the generator of GF(p^8) z8. Any other digit is more likely a lost exponent, as in x2.
        let plausible = if word.ends_with(|c: char| c.is_ascii_digit()) {
            let other_degree = degree > 0 && sage_degree(&word).is_some();
            word.ends_with(".1")
                || sage_degree(&word) == Some(degree)
                || !other_degree && entry.contains(&format!("{name}^"))
        } else {
            // A lone O or l is more likely a slip for 0 or 1.
            let letter = word.chars().count() == 1 && !matches!(name, "O" | "o" | "l" | "I");
            letter || CUSTOMARY.split(' ').any(|known| known == word) || in_formula
        };
        // In a file from another code page, x² can arrive as xý.
        let garbled = !word.is_ascii() && word.starts_with(|c: char| c.is_ascii_alphabetic());
        if self.0.is_none() && plausible && !garbled {
            self.0 = Some(name.into());
        }
    }

    /// Refuses any name but the settled one.
    pub fn check(&self, name: &str) -> Result<()> {
        let (shown, letters) = (excerpt(name), name.trim_end_matches(|c: char| c.is_ascii_digit()));
        match self.name() {
            Some(settled) if settled == name || spelling(settled) == spelling(name) => Ok(()),
            _ if sage_degree(name).is_some() => {
                let t = &name[1..];
                fail!(
                    Ambiguous,
                    "“{shown}” is Sage's name for the root where t = {t}. Choose that field, or for a power write z^{t}."
                )
            }
            _ if letters.chars().count() == 1 && letters != name => {
                let exponent = excerpt(&name[letters.len()..]);
                fail!(Ambiguous, "“{shown}” cannot be read. For a power, write {letters}^{exponent}.")
            }
            Some(settled) => {
                fail!(
                    Syntax,
                    "“{shown}” cannot be read: the variable is “{}”, and it has one name.",
                    excerpt(settled)
                )
            }
            None => fail!(Syntax, "“{shown}” cannot be read. Type a number, or a polynomial such as x + 1."),
        }
    }
}

fn sage_degree(name: &str) -> Option<usize> {
    name.strip_prefix('z')?.parse().ok()
}

fn spelling(name: &str) -> String {
    name.trim_start_matches('\\').chars().flat_map(char::to_lowercase).collect()
}
