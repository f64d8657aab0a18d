//! Which word stands for the variable. It can have any one name, but a stray word must not pass for it.

use super::{Expression, PRIME_ROOT};
use crate::error::{Error, ErrorKind};
use crate::markup::{Markup, excerpt, say};
use crate::text::entry::is_hex_word;
use crate::text::notation::GENERATOR;

/// Words that are a variable even when they stand alone.
pub const CUSTOMARY: &str =
    "alpha beta gamma delta zeta eta theta lambda mu nu xi rho sigma tau phi omega gen root";

/// The names of α to ω, in the order of Unicode.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho \
    varsigma sigma tau upsilon phi chi psi omega";
/// Letters that are more likely a slip for 0 or 1.
const LIKE_DIGITS: &str = "OolIΟοОо";

/// So many uses of one name settle it, and a longer text need not be looked over.
const ENOUGH_USES: usize = 256;
const MOST_NAMES: usize = 32;

/// The names in one matrix, polynomial or expression.
pub struct Names {
    /// The t of the field whose root is named, or `None` for the variable of a polynomial.
    degree: Option<usize>,
    /// Whether a word such as `af` may be a number.
    hex_words: bool,
    candidates: Vec<Candidate>,
}

struct Candidate {
    /// As it was first typed.
    name: String,
    uses: usize,
    is_raised: bool,
    is_in_formula: bool,
}

impl Names {
    pub fn new(degree: Option<usize>, hex_words: bool) -> Self {
        Self { degree, hex_words, candidates: Vec::new() }
    }

    /// Counts the names in an expression, which was parsed from `text`.
    pub fn add(&mut self, expression: &Expression, text: &str) {
        // A minus alone makes no formula, since a spreadsheet writes a date as 2-Jan.
        let is_in_formula = text.contains(['+', '*']);
        expression.for_each_leaf(&mut |leaf, exponent| {
            let Expression::Name(name) = *leaf else { return };
            if name == PRIME_ROOT || (self.degree.is_some() && is_generator(name)) {
                return;
            }
            let known = self.candidates.iter().position(|candidate| same_name(&candidate.name, name));
            if known.is_none() && self.candidates.len() < MOST_NAMES {
                self.candidates.push(Candidate {
                    name: name.into(),
                    uses: 0,
                    is_raised: false,
                    is_in_formula,
                });
            } else if known.is_none() {
                return;
            }
            let index = known.unwrap_or(self.candidates.len() - 1);
            let candidate = &mut self.candidates[index];
            candidate.uses += 1;
            candidate.is_raised |= exponent.is_some_and(|exponent| *exponent > 1.into());
            candidate.is_in_formula |= is_in_formula;
        });
    }

    pub fn are_settled(&self) -> bool {
        self.candidates.iter().any(|candidate| candidate.uses >= ENOUGH_USES && self.is_plausible(candidate))
    }

    /// Among hex entries, the letters a to f are digits.
    pub fn forget_hex_digits(&mut self) {
        self.candidates.retain(|candidate| !candidate.name.bytes().all(|c| c.is_ascii_hexdigit()));
    }

    /// The plausible name with the most uses, so that a stray one is blamed. A tie goes to x, and then to the first.
    pub fn variable(&self) -> Option<&str> {
        let plausible = self.candidates.iter().rev().filter(|candidate| self.is_plausible(candidate));
        plausible.max_by_key(|candidate| (candidate.uses, candidate.name == "x")).map(|found| &*found.name)
    }

    fn is_plausible(&self, candidate: &Candidate) -> bool {
        let name = spelling(&candidate.name);
        // `pi` is a word, though `\pi` is a letter.
        let (letters, index) =
            split_index(if candidate.name.starts_with('\\') { &name } else { &candidate.name });
        if self.hex_words && is_hex_word(&name) {
            return false;
        }
        if !index.is_empty() {
            return match (sage_degree(&name), self.degree) {
                (Some(named), Some(t)) => named == t,
                // GAP's first indeterminate.
                (_, None) if candidate.name == "x_1" => true,
                // Any other digit is more likely a lost exponent, as in x2.
                _ => index == ".1" || candidate.is_raised,
            };
        }
        let mut characters = letters.chars();
        if let (Some(letter), None) = (characters.next(), characters.next()) {
            return is_letter(letter) && !LIKE_DIGITS.contains(letter);
        }
        // xy is more likely a product, and in a file from another code page x² can arrive as xý.
        let is_word = letters.is_ascii() && !(letters.len() == 2 && letters.contains('x'));
        let is_customary = CUSTOMARY.split(' ').any(|known| known.eq_ignore_ascii_case(letters));
        is_customary || (is_word && (candidate.is_raised || (candidate.is_in_formula && candidate.uses > 1)))
    }

    /// Why a name cannot be read, where it is not the variable's. `way_to_hex` follows the advice on a word of hex digits.
    pub fn refusal(&self, name: &str, variable: Option<&str>, way_to_hex: Markup) -> Error {
        let (shown, (letters, index)) = (excerpt(name), split_index(name));
        let may_be_hex = self.hex_words && is_hex_word(name);
        match (sage_degree(&spelling(name)), variable) {
            (Some(t), _) if self.degree.is_some() => {
                let doubt = say!("“{shown}” is Sage's name for the root where t = {t}.", shown, t);
                let way_out = say!("Choose that field, or for a power write z^{t}.", t);
                ErrorKind::Ambiguous.because(doubt.then(way_out))
            }
            _ if letters.chars().count() == 1 && index.starts_with(|c: char| c.is_ascii_digit()) => {
                let mut cause = say!(
                    "“{shown}” cannot be read. For a power, write {letter}^{index}.",
                    shown,
                    letter = excerpt(letters),
                    index = excerpt(index)
                );
                if may_be_hex {
                    cause = cause.then(say!("For hex, write 0x{shown}.", shown)).then(way_to_hex);
                }
                ErrorKind::Ambiguous.because(cause)
            }
            _ if may_be_hex => ErrorKind::Ambiguous
                .because(say!("“{shown}” may be hex or a name. Write 0x{shown}.", shown).then(way_to_hex)),
            (_, Some(variable)) => ErrorKind::Syntax.because(say!(
                "“{shown}” cannot be read: the variable is “{variable}”, and it has one name.",
                shown,
                variable = excerpt(variable)
            )),
            (_, None) => ErrorKind::Syntax.because(say!(
                "“{shown}” cannot be read. Type a number, or a polynomial such as x + 1.",
                shown
            )),
        }
    }
}

/// Whether two names are one: α, `alpha` and `\alpha` are. Capitals differ, as tables of GF(4) use both w and W.
pub fn same_name(a: &str, b: &str) -> bool {
    a == b || spelling(a) == spelling(b)
}

/// Whether this is γ, the name of the least primitive element. Spelled out, it is a name like any other.
pub fn is_generator(name: &str) -> bool {
    name == GENERATOR || name == "\\gamma"
}

/// The letter with this name in LaTeX, such as α for `alpha` and Ω for `Omega`.
pub fn greek_letter(name: &str) -> Option<char> {
    let name = name.strip_prefix("var").unwrap_or(name);
    let (initial, rest) = name.split_at_checked(1)?;
    let is_named = |known: &str| known[1..] == *rest && known[..1].eq_ignore_ascii_case(initial);
    let first = if initial.starts_with(char::is_uppercase) { 'Α' } else { 'α' };
    char::from_u32(u32::from(first) + GREEK.split(' ').position(is_named)? as u32)
}

/// The one form of a name, among its spellings.
pub fn spelling(name: &str) -> String {
    let (letters, index) = split_index(name);
    let letters = match letters.trim_start_matches('\\') {
        // A spreadsheet or a phone capitalises it unasked.
        "X" | "𝑥" => "x".into(),
        "𝛼" => "α".into(),
        "𝜔" => "ω".into(),
        "ϕ" => "φ".into(),
        "ϑ" => "θ".into(),
        "µ" => "μ".into(),
        word => greek_letter(word).map_or_else(|| word.into(), String::from),
    };
    letters + &index.replace(['_', '{', '}'], "")
}

pub fn split_index(name: &str) -> (&str, &str) {
    name.split_at(name.find(|c: char| c.is_ascii_digit() || c == '.' || c == '_').unwrap_or(name.len()))
}

/// Whether a character is a letter of an alphabet with capitals, or of Unicode's for mathematics. 一 and ᵀ are not.
fn is_letter(c: char) -> bool {
    let has_case = !c.to_lowercase().eq(c.to_uppercase());
    (has_case && !c.is_numeric()) || ('𝐀'..='𝟋').contains(&c)
}

/// Sage names the generator of GF(p^8) z8.
fn sage_degree(name: &str) -> Option<usize> {
    name.strip_prefix('z')?.parse().ok()
}
