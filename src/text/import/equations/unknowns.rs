//! Which letters of a system are its unknowns, in which order, and which one is the root of the field's modulus.

use std::collections::BTreeMap;

use super::{Equation, each};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Ring};
use crate::limits;
use crate::markup::excerpt;
use crate::text::entry::is_hex_word;
use crate::text::expression::token::number;
use crate::text::expression::variable::{is_generator, spelling, split_index};
use crate::text::expression::{Expression, PRIME_ROOT};

/// So many unknowns are named in a note.
const MOST_LISTED: usize = 12;

pub struct UnknownNames {
    /// By their one spelling.
    uses: BTreeMap<String, Use>,
    /// Whether the ring has a root that a letter may stand for.
    has_root: bool,
}

#[derive(Default)]
struct Use {
    is_on_left: bool,
    /// Some side has it after z or y, as the w of `x + y + z + w`.
    follows_y: bool,
}

impl UnknownNames {
    pub fn of(equations: &[Equation], ring: &Ring, hex: bool) -> Result<Self> {
        let has_root = ring.degree() > 1;
        let may_be_hex = |word: &str| {
            has_hex(ring)
                && !hex
                && is_hex_word(word)
                && number(word, 16).is_ok_and(|code| code < ring.size())
        };
        // Beside {02} or 02, the number 53 is as likely to be hex.
        let is_padded = |leaf: &Expression| matches!(leaf, Expression::Number(digits) if digits.len() > 1 && digits.starts_with('0'));
        let has_bytes =
            equations.as_flattened().iter().any(|(side, marks)| marks.byte || side.has_leaf(&is_padded));
        let mut uses = BTreeMap::<String, Use>::new();
        each(equations, |sides| {
            for (is_left, (side, marks)) in [true, false].into_iter().zip(sides) {
                let mut like_hex = marks.like_hex.filter(|word| may_be_hex(word));
                let mut after_y = false;
                side.for_each_leaf(&mut |leaf, _| {
                    if let Expression::Number(digits) = *leaf
                        && has_bytes
                        && has_hex(ring)
                        && !hex
                        && digits.len() == 2
                        && !digits.starts_with('0')
                    {
                        like_hex = like_hex.or(Some(digits));
                    }
                    let Expression::Name(name) = *leaf else { return };
                    if name != PRIME_ROOT && !(has_root && is_generator(name)) {
                        like_hex = like_hex.or(may_be_hex(name).then_some(name));
                        let used = uses.entry(spelled(name)).or_default();
                        used.is_on_left |= is_left;
                        used.follows_y |= after_y;
                        after_y |= matches!(name, "y" | "z" | "Y" | "Z");
                    }
                });
                if let Some(word) = like_hex.map(excerpt) {
                    fail!(Ambiguous, "{word} may be hex or not. Write 0x{word}, or choose hex input.", word);
                }
            }
            limits::check_side(uses.len())
        })?;
        Ok(Self { uses, has_root })
    }

    fn has(&self, name: &str) -> bool {
        self.uses.contains_key(name)
    }

    /// A letter to write the root with, which is the `usual` one unless the system has that.
    pub fn free_letter(&self, usual: char) -> char {
        [usual, 'α', 'ω', 'θ'].into_iter().find(|letter| !self.has(&letter.to_string())).unwrap_or(usual)
    }

    /// The root, where no product is needed to show it: the one Greek letter among Latin ones, or the a of
    /// `x + y = a`, or the x of `a + b = x`.
    pub fn evident_root(&self) -> Option<&str> {
        let mut greek = self.uses.keys().filter(|name| is_greek_letter(name));
        let is_only_right = |name: &&str| self.uses.get(*name).is_some_and(|used| !used.is_on_left);
        let root = match (greek.next(), greek.next()) {
            (Some(letter), None) if self.uses.len() > 1 => Some(letter.as_str()),
            _ if self.has("y") || self.has("z") => Some("a").filter(is_only_right).filter(|_| !self.has("b")),
            _ => ["a", "x"].into_iter().find(is_only_right),
        };
        root.filter(|_| self.has_root)
    }

    /// Of the names in a product, the coefficient is written first, unless it is the x of x and y.
    pub fn likely_root<'a>(&self, clash: &'a [String]) -> Option<&'a str> {
        let is_unknown = |name: &str| match name {
            "x" => self.has("y"),
            "y" => true,
            _ => !split_index(name).1.is_empty() && (!name.starts_with('z') || self.has("z1")),
        };
        clash.iter().map(String::as_str).find(|name| self.has_root && !is_unknown(name))
    }

    /// By letter and then by index, but as in x, y, z, w where they are written so.
    pub fn unknowns(&self, root: Option<&str>) -> Vec<String> {
        let mut unknowns: Vec<_> = self.uses.keys().filter(|name| Some(name.as_str()) != root).collect();
        unknowns.sort_unstable_by_key(|name| {
            let (letter, index) = split_index(name);
            let is_late = self.uses[*name].follows_y
                && matches!(&*name.to_lowercase(), "r" | "s" | "t" | "u" | "v" | "w");
            (is_late, letter, index.len(), index)
        });
        unknowns.into_iter().cloned().collect()
    }

    /// Refuses an unknown that is as likely to be something else. `may_be_root` says that no letter is the root yet.
    pub fn refuse_doubtful(&self, unknowns: &[String], may_be_root: bool) -> Result<()> {
        let has_late_letters = unknowns.iter().any(|name| name.starts_with(['x', 'y', 'z']));
        for name in unknowns {
            let (letter, index) = split_index(name);
            let is_unknown = |other: &str| other != name && unknowns.iter().any(|known| known == other);
            let is_only_right = !self.uses[name].is_on_left;
            let is_like_root = match name.as_str() {
                "a" => has_late_letters && !self.has("b"),
                "w" => is_only_right || !(self.has("z") || self.has("v")),
                "g" | "i" | "t" | "u" => is_only_right,
                _ => index.len() == 1 && letter == "z" && is_only_right && !self.has("z1"),
            };
            let shown = excerpt(name);
            let is_like_digit = matches!(letter, "O" | "o" | "I") || (letter == "l" && !self.has("k"));
            let is_foreign =
                !letter.is_ascii() && !is_greek_letter(&letter.to_lowercase()) && unknowns[0].is_ascii();
            if is_like_digit || is_foreign {
                fail!(
                    Ambiguous,
                    "“{shown}” looks like a digit or a Latin letter, but is another character. Type it again, or rename it.",
                    shown
                );
            }
            if may_be_root && is_like_root {
                fail!(
                    Ambiguous,
                    "“{shown}” may be an unknown, or the root of the modulus. Write α for the root, or rename the unknown.",
                    shown
                );
            }
            if is_only_right && has_late_letters && !name.starts_with(|c| ('p'..='z').contains(&c)) {
                fail!(
                    Ambiguous,
                    "“{shown}” may be an unknown or a parameter. Put a number for it, or move it to the left.",
                    shown
                );
            }
            if !index.is_empty() && self.has(letter) && is_unknown(letter) {
                fail!(
                    Ambiguous,
                    "Beside {letter}, “{shown}” may be a power of it. Give each unknown its own letter or index.",
                    letter = excerpt(letter),
                    shown
                );
            }
            if index.is_empty() && is_unknown(&name.to_lowercase()) {
                fail!(
                    Ambiguous,
                    "“{shown}” and “{lower}” may be one unknown or two. Write them alike, or rename one.",
                    shown,
                    lower = excerpt(name.to_lowercase())
                );
            }
        }
        Ok(())
    }
}

/// Whether the ring's elements are commonly written in hex.
pub fn has_hex(ring: &Ring) -> bool {
    ring.is_binary() && ring.degree() > 1
}

/// The one spelling of a name. Unlike in an entry, X stays a capital, as the Y beside it does.
pub fn spelled(name: &str) -> String {
    if name.starts_with('X') { spelling(name).replacen('x', "X", 1) } else { spelling(name) }
}

fn is_greek_letter(name: &str) -> bool {
    name.chars().all(|c| ('α'..='ω').contains(&c))
}

/// Such as `x, y and z`.
pub fn listed(unknowns: &[String]) -> String {
    match unknowns {
        [first, .., last] if unknowns.len() > MOST_LISTED => format!("{first}, …, {last}"),
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => unknowns.concat(),
    }
}
