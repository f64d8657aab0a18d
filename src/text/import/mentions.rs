//! Collects what a text says about its field, around the matrix or in its entries.

use num_bigint::BigUint;

use super::cells::COMMA;
use super::lists::{Role, lists};
use super::scan::{
    ends, group, has_letter, is_digit, leading, listed, near, offset, starts, trailing, words,
};
use crate::error::{Result, excerpt, fail};
use crate::text::expression::variable::CUSTOMARY;
use crate::text::read_integer;

/// Stands for the matrix in the text around it.
pub const MATRIX: &str = "§";
/// The codes of the moduli that MATLAB's `gf` takes by default for t = 1 to 16. Several are not Conway's.
const MATLAB_MODULI: [u32; 16] =
    [3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643];
/// Spellings in lower case, and the plainer ones that they are searched as.
const SPELLINGS: [(&str, &str); 17] = [
    ("**", "^"),
    ("poly.int", "poly"),
    ("{", ""),
    ("}", ""),
    ("'x", "x"),
    ("#1", "x"),
    ("#", "x"),
    ("$.1", "x"),
    ("% ", "mod "),
    ("over f_", "gf "),
    ("mathbbf", "gf"),
    ("boldf", "gf"),
    ("𝔽", "gf"),
    ("over z_", "mod "),
    ("mathbbz", "mod"),
    ("ℤ", "mod"),
    ("z/", "mod "),
];
/// No real text names more fields or polynomials, and each costs time.
const MOST_MENTIONS: usize = 32;

/// Everything is kept as it was written, and is weighed together at the end.
#[derive(Default)]
pub struct Mentions {
    pub orders: Vec<String>,
    /// Each m of a "mod m".
    pub residues: Vec<String>,
    /// Polynomials, or their codes, that may be the modulus.
    pub moduli: Vec<String>,
    /// The text builds an extension from a polynomial, so the degree of that is t.
    pub extends: bool,
    /// The text speaks of a modulus, so a polynomial in it may be one even if no order is named.
    pub has_modulus: bool,
    /// What the text gives as the modulus itself. To pass over it would be a misread.
    pub given: Option<String>,
    /// A list of coefficients that can be read from either end.
    pub reversible: Option<String>,
    pub conway: bool,
    /// The text names the matrix's own field, and not only one that some entries lie in.
    pub exact: bool,
    /// Mathematica can number the elements by their logarithms.
    pub by_logarithm: bool,
    last_text: String,
}

impl Mentions {
    pub fn around(text: &str) -> Self {
        let mut mentions = Self::default();
        mentions.add_text(text);
        mentions
    }

    /// Looks through prose or code for the usual ways to name a field.
    pub fn add_text(&mut self, text: &str) {
        if self.last_text == text {
            return;
        }
        self.last_text = text.into();
        let lower = text.to_ascii_lowercase();
        let mut text = lower.clone();
        for (from, to) in SPELLINGS {
            text = text.replace(from, to);
        }
        let (mut mentions, sizes_fields) = (0, text.contains("finite field"));
        let (values, mut has_polynomial) = (assignments(&text), false);
        for (_, word, after) in words(&text) {
            has_polynomial |= listed(word, "modulus irreducible primitive poly polynomial pol polrev");
            let is_order = listed(word, "gf finitefield galoisfield ffgen ffinit")
                || word == "z" && starts(after, "(")
                || word == "order" && starts(after, "=\"")
                || word == "size" && sizes_fields;
            let is_residues =
                listed(word, "mod modulo modulus pmod bmod zmod zmodnz integers integermodring integerring");
            self.extends |= listed(word, "ext extensionfield extension algebraicextension ffgen finitefield");
            self.has_modulus |= listed(word, "mod modulo modulus irreducible primitive");
            self.by_logarithm |= word == "exponential" && starts(after, "\"");
            if !is_order && !is_residues && !listed(word, "poly polynomial primpoly") {
                continue;
            }
            mentions += 1;
            if mentions > MOST_MENTIONS {
                break;
            }
            let typed = arguments(after);
            let filled: Vec<_> = typed.iter().map(|argument| with_values(argument, &values)).collect();
            let mut arguments: Vec<_> = filled.iter().map(String::as_str).collect();
            if typed.len() > 1 && values.contains(&(typed[0], MATRIX)) {
                arguments[0] = MATRIX;
            }
            match arguments[..] {
                [MATRIX, t, ..] if word == "gf" => self.add_matlab(t, arguments.get(2).copied()),
                [p, t, ..] if is_order && is_whole(p) && is_whole(t) => {
                    self.add_order(&format!("({p})^({t})"), word)
                }
                [q, ..] if is_order && is_whole(q) => self.add_order(q, word),
                [.., m] if is_residues && is_whole(m) => self.add_residues(m, true),
                [code] if !is_order && is_whole(code) => {
                    (self.given, self.has_modulus) = (Some(code.into()), true);
                    self.add_modulus(code.into(), false)
                }
                _ => {}
            }
        }
        let written = polynomials(&text);
        for f in &written {
            let before = text[..offset(&text, f)].trim_end_matches([' ', '=', ':', '"']);
            let is_modulus =
                listed(trailing(before, char::is_alphabetic).1, "mod modulo modulus") && f.contains('^');
            self.given = self.given.take().or(is_modulus.then(|| f.to_string()));
            self.add_modulus(with_carets(f), is_modulus);
        }
        let any_list = (has_polynomial || self.extends) && !written.iter().any(|f| f.contains('^'));
        for list in lists(&lower).filter(|list| any_list || list.role != Role::Unnamed).take(MOST_MENTIONS) {
            if list.role != Role::Unnamed {
                (self.given, self.has_modulus) = (Some(list.text.into()), true);
            }
            if list.polynomials.len() > 1 {
                self.reversible = Some(list.text.into());
            }
            list.polynomials.into_iter().for_each(|f| self.add_modulus(f, list.role == Role::Modulus));
        }
    }

    fn add_order(&mut self, order: &str, function: &str) {
        self.conway |= function == "z";
        self.exact = true;
        add(&mut self.orders, order);
    }

    fn add_matlab(&mut self, t: &str, modulus: Option<&str>) {
        let Some(default) = t.parse::<usize>().ok().and_then(|t| MATLAB_MODULI.get(t.checked_sub(1)?)) else {
            return;
        };
        self.add_order(&format!("2^{t}"), "gf");
        self.add_modulus(modulus.map_or_else(|| default.to_string(), String::from), false);
    }

    /// `exact` is false for a coefficient, which only gives the characteristic.
    pub fn add_residues(&mut self, m: &str, exact: bool) {
        self.exact |= exact && !self.extends;
        add(&mut self.residues, m);
    }

    pub fn add_modulus(&mut self, modulus: String, extends: bool) {
        self.extends |= extends;
        add(&mut self.moduli, &modulus);
    }

    /// Notes GAP's Z(q).
    pub fn add_conway(&mut self, order: &str) -> Result<()> {
        if self.orders.len() == MOST_MENTIONS {
            fail!(Limit, "The text names more than {MOST_MENTIONS} fields.");
        }
        self.conway = true;
        add(&mut self.orders, order);
        Ok(())
    }
}

fn add(list: &mut Vec<String>, mention: &str) {
    if list.len() < MOST_MENTIONS && !list.iter().any(|known| known == mention) {
        list.push(mention.into());
    }
}

fn is_whole(text: &str) -> bool {
    whole(text).is_ok()
}

pub fn whole(text: &str) -> Result<BigUint> {
    match read_integer(text)?.to_biguint() {
        Some(n) if n.bits() > 0 => Ok(n),
        _ => fail!(Syntax, "No field has the size {}.", excerpt(text)),
    }
}

/// The names that are given a whole number or the matrix, as in `p := 5;`.
fn assignments(text: &str) -> Vec<(&str, &str)> {
    let values = words(text).filter_map(|(_, name, after)| {
        let value = leading(after, |c| c == ' ' || c == ':').1.strip_prefix('=')?;
        Some((name, leading(near(value), |c| !",;\n".contains(c)).0.trim_ascii()))
    });
    values.take(MOST_MENTIONS).filter(|&(_, value)| value == MATRIX || is_whole(value)).collect()
}

/// An argument such as `p` or `p^t`, with the numbers that its names were given.
fn with_values(argument: &str, values: &[(&str, &str)]) -> String {
    let value =
        |part| values.iter().rfind(|&&(name, value)| name == part && value != MATRIX).map(|found| found.1);
    match argument.split_once('^').map(|(p, t)| (p, t, value(p), value(t))) {
        Some((p, t, base, power)) if base.or(power).is_some() => {
            format!("({})^({})", base.unwrap_or(p), power.unwrap_or(t))
        }
        _ => value(argument).unwrap_or(argument).into(),
    }
}

/// The arguments of a call, or the one number that follows a word in prose.
fn arguments(text: &str) -> Vec<&str> {
    if let Some((inside, _)) = group(text.strip_prefix(' ').unwrap_or(text)) {
        return COMMA.cells(inside).take(3).collect();
    }
    let text = leading(text, |c| " =:\"'>-_/".contains(c)).1;
    let (number, rest) = leading(text, |c| c.is_alphanumeric() || "^+-".contains(c));
    // A number that starts a polynomial is no size.
    if starts(rest.trim_start_matches(' '), "+*") { Vec::new() } else { vec![number] }
}

/// The sums that have a variable in them.
fn polynomials(text: &str) -> Vec<&str> {
    let (mut found, mut start, mut rest) = (Vec::new(), 0, text);
    while found.len() < MOST_MENTIONS && start < text.len() {
        let (word, after) =
            leading(leading(rest, |c| c.is_numeric() || " +-*^=".contains(c)).1, char::is_alphabetic);
        let before = &text[start..text.len() - after.len() - word.len()];
        let in_sum = ends(before.trim_ascii_end(), "+-*")
            || before.ends_with(is_digit)
            || starts(after.trim_start_matches(' '), "^+-*")
            || after.starts_with(char::is_numeric);
        rest = after;
        if word.is_empty() || !in_sum || word.len() > 2 && !listed(word, CUSTOMARY) {
            let sum = before.trim_matches([' ', '=', '*', '+']);
            if has_letter(sum) && sum.contains(['+', '-']) {
                found.push(sum);
            }
            if word.is_empty() {
                rest = after.get(after.chars().next().map_or(0, char::len_utf8)..).unwrap_or("");
            }
            start = text.len() - rest.len();
        }
    }
    found
}

/// Restores the exponents of `x8 + x4 + 1`, as MATLAB allows it and as copying from a PDF leaves it.
fn with_carets(sum: &str) -> String {
    let mut restored = String::new();
    for piece in sum.split_inclusive(char::is_alphabetic) {
        if !restored.is_empty() && !matches!(leading(piece, is_digit).0, "" | "0" | "1") {
            restored.push('^');
        }
        restored += piece;
    }
    restored
}
