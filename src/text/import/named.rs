//! Weighs a text's mentions together, to find the one ring that it names.

use num_bigint::BigUint;
use num_integer::Integer;

use super::mentions::{Mentions, whole};
use crate::error::{Result, excerpt, fail};
use crate::field::integers::{as_power, is_prime};
use crate::field::{Field, Order, Polynomial, Ring};
use crate::poly::ModulusKind;
use crate::text::read_polynomial;

impl Mentions {
    /// The ring that the text names, if any, and whether it also settles the modulus. What it leaves open
    /// is taken from the chosen ring. Unless the caller `may_switch` to another field, no modulus is searched for.
    pub fn resolve(&self, chosen: &Ring, may_switch: bool) -> Result<Option<(Ring, bool)>> {
        if self.by_logarithm {
            fail!(
                Syntax,
                "Mathematica's “Exponential” elements cannot be read. Use the “Polynomial” representation."
            );
        }
        let mut moduli = self.moduli.clone();
        let stated = self.size(&mut moduli)?;
        let own_degree = if self.has_modulus && !self.extends { chosen.degree() } else { 1 };
        let (p, t) = stated.clone().unwrap_or_else(|| (chosen.characteristic().clone(), own_degree));
        let same_p = p == *chosen.characteristic();
        let has_field = same_p && chosen.as_field().is_some() || is_prime(&p);
        let has_modulus = has_field && (t > 1 || self.extends);
        let modulus = if has_modulus { self.modulus_among(&moduli, &p, t)? } else { None };
        if stated.is_none() && modulus.is_none() {
            return Ok(None);
        }
        let t = modulus.as_ref().and_then(Polynomial::degree).unwrap_or(t);
        let in_subfield = !self.exact && modulus.is_none() && chosen.degree().is_multiple_of(t);
        let fits = same_p && (t == chosen.degree() || in_subfield);
        if !may_switch && !fits && t > 1 && modulus.is_none() {
            fail!(
                FieldMismatch,
                "The text is over {}, not {chosen}. Switch to its field.",
                Order::new(&p, t)?
            );
        }
        Ok(Some(match t {
            1 if fits => (chosen.clone(), true),
            1 if !has_field && self.orders.is_empty() => (Ring::residues(&p), true),
            _ => {
                let field = self.field(chosen.as_field().filter(|_| fits), &p, t, modulus.as_ref())?;
                (Ring::clone(&field), t == 1 || self.conway || modulus.is_some())
            }
        }))
    }

    /// The p and t that hold every field mentioned. A number that turns out to be a modulus joins `moduli`.
    fn size(&self, moduli: &mut Vec<String>) -> Result<Option<(BigUint, usize)>> {
        let (mut bases, mut t) = (Vec::new(), 1);
        for order in &self.orders {
            let (p, degree) = as_power(&whole(order)?);
            bases.push(p);
            t = t.lcm(&degree).min(u16::MAX.into());
        }
        for text in &self.residues {
            match whole(text)? {
                // The first coefficient of "modulus 1 0 1 1".
                m if m.bits() == 1 && self.given.is_some() => {}
                // Beside GF(2^8), "modulus 283" is a code.
                m if t > 1 && m != bases[0] => moduli.push(text.clone()),
                m => bases.push(m),
            }
        }
        let Some(p) = bases.pop() else { return Ok(None) };
        if let Some(other) = bases.iter().find(|other| **other != p) {
            fail!(
                Ambiguous,
                "The text counts both modulo {} and modulo {}. Paste one matrix alone.",
                excerpt(other),
                excerpt(p)
            );
        }
        if p.bits() < 2 {
            fail!(InvalidArgument, "The text counts modulo 1, where every number is zero.");
        }
        Order::check_size(&p, 1).map(|()| Some((p, t)))
    }

    /// `chosen` is the chosen field, if the text's fits in it.
    fn field(
        &self,
        chosen: Option<Field>,
        p: &BigUint,
        t: usize,
        modulus: Option<&Polynomial>,
    ) -> Result<Field> {
        let order = chosen.as_ref().map_or_else(|| Order::new(p, t), |field| Ok(field.order().clone()))?;
        Ok(match (chosen, modulus) {
            (Some(field), Some(f)) if field.modulus() == f => field,
            (_, Some(f)) => Field::checked(&order, f)?,
            _ if self.conway && t > 1 && ModulusKind::of(&order) != ModulusKind::Conway => {
                fail!(
                    NotDetermined,
                    "GAP's Z(q) is the root of a Conway polynomial, and those are known here only up to order 2^24."
                )
            }
            (Some(field), _) if !self.conway => field,
            _ => Field::standard(&order),
        })
    }

    /// The one polynomial of degree t, or of any higher degree where t is 1.
    fn modulus_among(&self, texts: &[String], p: &BigUint, t: usize) -> Result<Option<Polynomial>> {
        let coefficients = Ring::residues(p);
        let polynomials = texts.iter().filter_map(|text| read_polynomial(&coefficients, text).ok());
        let mut fitting =
            polynomials.filter(|f| f.degree().is_some_and(|degree| degree > 1 && (t == 1 || degree == t)));
        let Some(modulus) = fitting.next() else {
            // Those beyond the mentioned ones are codes, as in "modulus 283".
            let Some(given) = self.given.as_ref().or(texts.get(self.moduli.len())).filter(|_| t > 1) else {
                return Ok(None);
            };
            fail!(
                WrongDegree,
                "The text's modulus, “{}”, is not of degree {t}. Write it as a polynomial, or delete it.",
                excerpt(given)
            );
        };
        match (fitting.find(|other| *other != modulus), &self.reversible) {
            (None, _) => Ok(Some(modulus)),
            (Some(other), Some(list)) => fail!(
                Ambiguous,
                "The modulus {} may be {} or {}. Write it as a polynomial.",
                excerpt(list),
                excerpt(modulus),
                excerpt(other)
            ),
            _ => fail!(
                Ambiguous,
                "The text has two polynomials that may be the modulus. Delete the one that is not."
            ),
        }
    }
}
