//! Collects what a text says about its field, around the matrix or in its entries.
//!
//! A mention may stand anywhere, in prose or in code, so each rule is tried at every token.

use num_bigint::BigUint;

use super::modulus::Modulus;
use crate::error::{Error, ErrorKind, Result, fail};
use crate::markup::{excerpt, say};
use crate::text::import::around::Around;
use crate::text::import::family::spelled_out;
use crate::text::import::scan::is_digit;
use crate::text::import::token::{
    DEPTH, Kind, Token, flat_tokens, inner_tokens, joined, keyed, span, tokens,
};
use crate::text::read_integer;

/// No real text names more fields or polynomials, and each costs time.
pub const MOST_MENTIONS: usize = 32;
/// A name is looked up at each use, so a longer value would take quadratic time.
const LONGEST_NUMBER: usize = 256;

/// How firmly a text implies Conway's polynomial.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub enum Conway {
    #[default]
    No,
    /// It is the program's default, where the program knows one.
    ByDefault,
    Named,
}

/// Everything is kept as it was written, and is weighed together at the end.
#[derive(Default)]
pub struct Mentions {
    pub orders: Vec<String>,
    /// Each m of a "mod m".
    pub residues: Vec<String>,
    pub moduli: Vec<Modulus>,
    pub conway: Conway,
    /// The t of Sage's name `z8`.
    pub sage_degree: Option<usize>,
    /// The text builds an extension from a polynomial, so the degree of that is t.
    pub extends: bool,
    /// The text speaks of a modulus, so a polynomial in it may be one even if no order is named.
    pub has_modulus: bool,
    /// The text gives a rule such as `x^2 = x + 1`, or speaks of a root.
    pub has_rule: bool,
    /// The text names the matrix's own field, and not only one that some entries lie in.
    pub exact: bool,
    /// The element that galois was told to call α.
    pub primitive_element: Option<String>,
    /// An option that changes what the entries mean, and cannot be obeyed.
    pub refusal: Option<Error>,
    /// The names that the text assigns to, with their values.
    pub variables: Vec<(String, String)>,
    /// The text is a session at a prompt, so a program chose its modulus.
    pub is_session: bool,
    /// Some `Mod(1, p)` is only a coefficient, so one that stands alone is a constant of a larger field.
    pub has_coefficients: bool,
    /// The values of `p` and `q`, which count if nothing else names a field.
    pub letters: [Option<BigUint>; 2],
    /// A program could run the text.
    pub is_code: bool,
    /// How often a modulus was given by a name.
    pub lookups: usize,
    last_text: String,
}

impl Mentions {
    pub fn around(around: &Around) -> Self {
        let mut mentions =
            Self { is_session: around.aside.prompt.is_some(), is_code: around.is_code(), ..Self::default() };
        let said = format!("{}{}", around.aside.remarks, around.text);
        mentions.add_text(&if said.contains('\\') { spelled_out(&said).replace('$', " ") } else { said });
        mentions
    }

    pub fn add_text(&mut self, text: &str) {
        if self.last_text == text {
            return;
        }
        self.last_text = text.into();
        let all: Vec<_> = tokens(text).collect();
        for statement in all.split(|token| token.kind == Kind::LineEnd || token.text == ";") {
            if let Some((name, value)) = keyed(statement).filter(|_| self.variables.len() < MOST_MENTIONS) {
                let value = value.split(|token| token.text == ",").next().unwrap_or(value);
                self.variables.push((name.into(), span(text, value).into()));
            }
        }
        self.scan(text, &all, "", 0);
    }

    /// `within` is the function whose arguments these are.
    fn scan(&mut self, text: &str, all: &[Token], within: &str, depth: usize) {
        for (i, token) in all.iter().enumerate() {
            let (before, after) = (&all[..i], &all[i + 1..]);
            if let Some(arguments) = arguments_of(token, after) {
                let is_prose_next =
                    after.get(1).is_some_and(|next| next.kind == Kind::Word || next.text == "=");
                self.add_call(token, arguments, self.is_in_code(before, within) && !is_prose_next);
                // As in GF(2)[x]/(x^2 + x + 1).
                self.extends |= matches!(after, [_, ring, by, ..] if ring.opens("[") && by.text == "/");
            } else {
                self.add_phrase(text, before, &all[i..]);
            }
            if matches!(token.kind, Kind::Group | Kind::Quoted) && depth < DEPTH {
                let within = before.last().filter(|_| !token.spaced).map_or("", |name| name.text);
                self.scan(text, &inner_tokens(token), within, depth + 1);
            }
        }
        self.add_polynomials(all);
    }

    pub fn add_order(&mut self, order: &str) {
        self.exact = true;
        add(&mut self.orders, order);
    }

    pub fn imply_conway(&mut self) {
        if self.conway == Conway::No {
            self.conway = Conway::ByDefault;
        }
    }

    pub fn refuse(&mut self, option: &[Token]) {
        let option = excerpt(joined(option));
        let doubt = say!("The field's option “{option}” may change what the entries mean.", option);
        let way_out = say!("Print them as polynomials, with the modulus written out.");
        self.refusal.get_or_insert(ErrorKind::Ambiguous.because(doubt.then(way_out)));
    }

    /// `exact` is false for a coefficient, which only gives the characteristic.
    pub fn add_residues(&mut self, m: &str, exact: bool) {
        self.exact |= exact && !self.extends;
        add(&mut self.residues, m);
    }

    /// Notes GAP's Z(q).
    pub fn add_conway(&mut self, order: &str) -> Result<()> {
        if self.orders.len() == MOST_MENTIONS {
            fail!(Limit, "The text names more than {most} fields.", most = MOST_MENTIONS);
        }
        self.conway = Conway::Named;
        add(&mut self.orders, order);
        Ok(())
    }

    /// What the text last assigned to a name.
    pub fn value_of(&self, item: &[Token]) -> Option<&str> {
        let [name] = item else { return None };
        self.variables.iter().rfind(|(known, _)| known == name.text).map(|(_, value)| value.as_str())
    }

    pub fn number(&self, item: &[Token]) -> Option<String> {
        self.number_in(&joined(item))
    }

    /// A whole number such as `p^t`, with the numbers that its names were given.
    pub fn number_in(&self, text: &str) -> Option<String> {
        let filled = |token: Token| match self.value_of(&[token]) {
            Some(value) if token.kind == Kind::Word && value.len() <= LONGEST_NUMBER && is_whole(value) => {
                format!("({value})")
            }
            _ => token.text.into(),
        };
        let number: String = flat_tokens(text).take(64).map(filled).collect();
        is_whole(&number).then_some(number)
    }
}

fn add(list: &mut Vec<String>, mention: &str) {
    if list.len() < MOST_MENTIONS && !list.iter().any(|known| known == mention) {
        list.push(mention.into());
    }
}

pub fn is_whole(text: &str) -> bool {
    text.contains(is_digit) && whole(text).is_ok()
}

pub fn whole(text: &str) -> Result<BigUint> {
    match read_integer(text)?.to_biguint() {
        Some(n) if n.bits() > 0 => Ok(n),
        _ => fail!(Syntax, "No field has the size {text}.", text = excerpt(text)),
    }
}

/// The bracket after a name, if the two are a call.
fn arguments_of<'t, 'a>(name: &Token, after: &'t [Token<'a>]) -> Option<&'t Token<'a>> {
    let bracket = match after {
        // C's poly[4] = {…}.
        [size, sign, ..] if size.opens("[") && sign.text == "=" => return None,
        // Julia's mod.(A, 7).
        [dot, bracket, ..] if dot.text == "." && name.is("mod") => bracket,
        _ => after.first()?,
    };
    let is_attached = !bracket.spaced || name.is("gf") && bracket.opens("(");
    (name.kind == Kind::Word && bracket.opens("([") && is_attached).then_some(bracket)
}
