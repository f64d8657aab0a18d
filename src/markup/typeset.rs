//! Sets a formula as runs of characters, with the brackets and signs that it needs. Every output prints these.

use std::fmt;

use serde::Serialize;
use serde::ser::{SerializeStruct, Serializer};

use super::{Bracket, Formula, Sign};

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum TextRun {
    /// Its letters are in italics.
    Symbols(String),
    Upright {
        upright: String,
    },
    Raised {
        sup: Vec<TextRun>,
    },
    Lowered {
        sub: Vec<TextRun>,
    },
}

/// How tightly a formula holds together, from the loosest up.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    List,
    Relation,
    Sum,
    Product,
    Adjacent,
    Power,
    Atom,
}

impl Formula {
    pub(super) fn runs(&self) -> Vec<TextRun> {
        Typesetter::default().finish(self)
    }

    /// As another program's input, with a `*` in every product.
    pub fn to_code(&self) -> String {
        Plain(&Typesetter { as_code: true, ..Typesetter::default() }.finish(self)).to_string()
    }

    fn precedence(&self) -> Precedence {
        match self {
            Self::List(_) => Precedence::List,
            Self::Relation(..) => Precedence::Relation,
            Self::Sum(_) => Precedence::Sum,
            Self::Product(_) | Self::Quotient(..) => Precedence::Product,
            Self::Adjacent(_) => Precedence::Adjacent,
            Self::Power(..) => Precedence::Power,
            _ => Precedence::Atom,
        }
    }

    /// The leftmost part that has no parts of its own, unless it is in brackets.
    fn opening(&self) -> &Self {
        match self {
            Self::Subscript(first, _) | Self::Power(first, _) | Self::Quotient(first, _) => first.opening(),
            Self::Adjacent(parts) | Self::Product(parts) => parts.first().map_or(self, Self::opening),
            _ => self,
        }
    }
}

#[derive(Default)]
struct Typesetter {
    runs: Vec<TextRun>,
    as_code: bool,
}

impl Typesetter {
    fn finish(mut self, formula: &Formula) -> Vec<TextRun> {
        self.set(formula);
        self.runs
    }

    fn set(&mut self, formula: &Formula) {
        match formula {
            Formula::Nothing => {}
            Formula::Number(digits) => self.symbols(digits),
            Formula::Letter(c) | Formula::Symbol(c) => self.symbols(c.encode_utf8(&mut [0; 4])),
            Formula::Code(text) | Formula::Word(text) => {
                self.runs.push(TextRun::Upright { upright: text.clone() })
            }
            Formula::Subscript(base, index) => {
                self.operand(base, Precedence::Atom);
                self.runs.push(TextRun::Lowered { sub: index.runs() });
            }
            Formula::Power(base, exponent) => {
                self.operand(base, Precedence::Atom);
                self.runs.push(TextRun::Raised { sup: exponent.runs() });
            }
            Formula::Adjacent(parts) => self.factors(parts, gap_between_adjacent),
            // The brackets around a sum show the product without a dot.
            Formula::Product(factors) => self
                .factors(factors, |_, next| if next.precedence() < Precedence::Product { "" } else { "·" }),
            Formula::Quotient(above, below) => {
                self.operand(above, Precedence::Product);
                self.symbols("/");
                self.operand(below, Precedence::Power);
            }
            Formula::Sum(terms) => self.sum(terms),
            Formula::Relation(left, sign, right) => self.relation(left, sign, right),
            Formula::List(items) => {
                for (index, item) in items.iter().enumerate() {
                    self.symbols(if index == 0 { "" } else { ", " });
                    self.set(item);
                }
            }
            Formula::Bracketed(bracket, inside) => self.bracketed(*bracket, inside),
        }
    }

    /// In brackets, if it holds together less tightly than `least`.
    fn operand(&mut self, formula: &Formula, least: Precedence) {
        if formula.precedence() < least { self.bracketed(Bracket::Round, formula) } else { self.set(formula) }
    }

    fn bracketed(&mut self, bracket: Bracket, inside: &Formula) {
        let (open, close) = match bracket {
            Bracket::Round => ("(", ")"),
            Bracket::Square => ("[", "]"),
            Bracket::Curly => ("{", "}"),
        };
        self.symbols(open);
        self.set(inside);
        self.symbols(close);
    }

    fn factors(&mut self, factors: &[Formula], gap: fn(&Formula, &Formula) -> &'static str) {
        for (index, factor) in factors.iter().enumerate() {
            if index > 0 {
                self.symbols(if self.as_code { "*" } else { gap(&factors[index - 1], factor) });
            }
            self.operand(factor, Precedence::Product);
        }
    }

    /// A term that is itself a sum keeps its brackets, so that the reader sees where it came from.
    fn sum(&mut self, terms: &[(Sign, Formula)]) {
        for (index, (sign, term)) in terms.iter().enumerate() {
            self.symbols(match (index, sign) {
                (0, Sign::Plus) => "",
                (0, Sign::Minus) => "-",
                (_, Sign::Plus) => " + ",
                (_, Sign::Minus) => " - ",
            });
            self.operand(term, Precedence::Product);
        }
    }

    fn relation(&mut self, left: &Formula, sign: &str, right: &Formula) {
        self.set(left);
        self.symbols(if *left == Formula::Nothing { "" } else { " " });
        match sign.starts_with(char::is_alphabetic) {
            true => self.runs.push(TextRun::Upright { upright: sign.into() }),
            false => self.symbols(sign),
        }
        self.symbols(if *right == Formula::Nothing { "" } else { " " });
        self.set(right);
    }

    fn symbols(&mut self, text: &str) {
        match self.runs.last_mut() {
            _ if text.is_empty() => {}
            Some(TextRun::Symbols(before)) => *before += text,
            _ => self.runs.push(TextRun::Symbols(text.into())),
        }
    }
}

fn gap_between_adjacent(before: &Formula, next: &Formula) -> &'static str {
    match (before, next.opening()) {
        (_, Formula::Bracketed(_, inside)) if inside.continues() => " ",
        (_, Formula::Bracketed(..) | Formula::Sum(_) | Formula::Symbol(_)) => "",
        (Formula::Number(_), Formula::Word(word)) if word.len() == 1 => "",
        (Formula::Word(_), _) | (_, Formula::Word(_)) => " ",
        // Without it, 2 times 3 would read as 23.
        (_, Formula::Number(_) | Formula::Code(_)) | (Formula::Code(_), _) => "·",
        _ => "",
    }
}

/// Plain text, such as `x^2 + m_12`.
impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(digits) | Self::Code(digits) => f.write_str(digits),
            _ => Plain(&self.runs()).fmt(f),
        }
    }
}

struct Plain<'a>(&'a [TextRun]);

impl fmt::Display for Plain<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let script = |f: &mut fmt::Formatter, sign: char, runs: &[TextRun]| match runs {
            [TextRun::Symbols(text) | TextRun::Upright { upright: text }] if stands_alone(text) => {
                write!(f, "{sign}{text}")
            }
            _ => write!(f, "{sign}({})", Plain(runs)),
        };
        self.0.iter().try_for_each(|run| match run {
            TextRun::Symbols(text) | TextRun::Upright { upright: text } => f.write_str(text),
            TextRun::Raised { sup } => script(f, '^', sup),
            TextRun::Lowered { sub } => script(f, '_', sub),
        })
    }
}

/// Whether a script is one number or one letter, with or without a minus sign.
fn stands_alone(script: &str) -> bool {
    let magnitude = script.strip_prefix('-').unwrap_or(script);
    magnitude.chars().count() == 1 || magnitude.bytes().all(|c| c.is_ascii_digit())
}

/// The page draws `{ math: runs }`.
impl Serialize for Formula {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut formula = serializer.serialize_struct("Formula", 1)?;
        formula.serialize_field("math", &self.runs())?;
        formula.end()
    }
}
