//! An exercise's answer, and the working that leads to it.

use num_bigint::BigInt;

use super::Exercise;
use super::exercise::{Message, Task};

use crate::classroom::cipher::{Alphabet, HillCipher, Padding, Vectors};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Order, Polynomial, Polynomials, Ring};
use crate::matrix::{Matrix, Side, System};
use crate::poly::{PolynomialRing, factor};
use crate::steps::element::euclid::{EuclidTable, Integers};
use crate::steps::element::{Calculation, Euclid};
use crate::steps::polynomial::Test;
use crate::steps::{InversionMethod, Style, Trace};

/// The two decisions on a polynomial, as an answer spells them.
pub const IRREDUCIBLE: &str = "irreducible";
pub const REDUCIBLE: &str = "reducible";

pub const EUCLID_COLUMNS: [&str; 4] = ["Q", "T_1", "T_2", "T_3"];

impl Exercise {
    /// The answer as a student might type it.
    pub fn key(&self, style: &Style) -> Result<Vec<Vec<String>>> {
        let (ring, write) = (&self.ring, |a: Element| style.in_full(&a));
        Ok(match &self.task {
            Task::Multiply(a, b) => vec![vec![write(ring.mul(a, b))]],
            Task::Invert(a) => vec![vec![write(ring.inverse(a)?)]],
            Task::Euclid(a) => {
                let rows =
                    euclid_rows(ring, a).into_iter().skip(2).map(|row| row.map(|entry| entry.text).into());
                rows.chain([vec![write(ring.inverse(a)?)]]).collect()
            }
            Task::Irreducible(f) => match factor(ring, f).swap_remove(0).0 {
                least if least == *f => vec![vec![IRREDUCIBLE.into()]],
                least => vec![vec![REDUCIBLE.into(), least.to_string()]],
            },
            Task::Matrix(m) => m.inverse()?.map(write),
            Task::Solve(a, b) => a.inverse()?.mul(b)?.map(write),
            Task::Decode(message) => vec![vec![message.word.into()]],
        })
    }

    /// The worked solution.
    pub fn trace(&self) -> Result<Box<dyn Trace>> {
        let ring = &self.ring;
        match &self.task {
            Task::Multiply(a, b) => {
                let product = format!("({})*({})", ring.polynomial(a), ring.polynomial(b));
                Ok(Box::new(Calculation::new(ring, &product)?))
            }
            Task::Invert(a) | Task::Euclid(a) => Ok(Box::new(Euclid::new(ring, a)?)),
            Task::Irreducible(f) => {
                PolynomialRing::of(&Order::new(ring.characteristic(), 1)?).examination(f, Test::TrialDivision)
            }
            Task::Matrix(m) => m.inversion_trace(InversionMethod::GaussJordan),
            Task::Solve(a, b) => System::new(a, b, Side::Right)?.trace_with(["A", "u", "b"]),
            Task::Decode(Message { key, word, .. }) => {
                cipher(key)?.decoding(&encode(key, word)?, Padding::None)?.trace()
            }
        }
    }
}

/// An entry of Euclid's table.
#[derive(Clone, Default)]
pub struct EuclidEntry {
    /// As it is written there: an integer keeps its sign.
    pub text: String,
    pub value: Element,
}

/// Q, T1, T2 and T3 for each row of the table that inverts `a`. The first two rows are given, and have no Q.
pub fn euclid_rows(ring: &Ring, a: &Element) -> Vec<[EuclidEntry; 4]> {
    fn rows<V: ToString>(table: EuclidTable<V>, value: &dyn Fn(&V) -> Element) -> Vec<[EuclidEntry; 4]> {
        let entry = |v: &V| EuclidEntry { text: v.to_string(), value: value(v) };
        let quotients =
            std::iter::repeat_n(EuclidEntry::default(), 2).chain(table.quotients.iter().map(entry));
        quotients.zip(&table.triples).map(|(q, [t1, t2, t3])| [q, entry(t1), entry(t2), entry(t3)]).collect()
    }
    let p = ring.characteristic();
    match ring.as_field().filter(|field| field.degree() > 1) {
        Some(field) => {
            let (polynomials, modulus) = (Polynomials(field.order().prime_field()), field.modulus());
            let value = |f: &Polynomial| Element(polynomials.div_rem(f, modulus).1.code(p));
            rows(EuclidTable::new(&polynomials, modulus.clone(), ring.polynomial(a)), &value)
        }
        None => rows(EuclidTable::new(&Integers, p.clone().into(), a.0.clone().into()), &|n: &BigInt| {
            let magnitude = ring.integer(n.magnitude());
            if *n < BigInt::ZERO { ring.neg(&magnitude) } else { magnitude }
        }),
    }
}

fn cipher(key: &Matrix) -> Result<HillCipher> {
    HillCipher::new(&Alphabet::letters(), key, Vectors::Column)
}

pub fn encode(key: &Matrix, word: &str) -> Result<String> {
    cipher(key)?.encode(word, Padding::None)
}
