//! Weighs what a text says about its field, to find the one ring that it names or implies.

mod calls;
mod letter;
mod mentions;
mod modulus;
mod phrases;
mod sums;
mod symbols;

use num_bigint::BigUint;
use num_integer::Integer;

pub use mentions::{Conway, Mentions};
pub use modulus::Role;
pub use symbols::{field_name, modulo};

use self::mentions::whole;
use self::modulus::Modulus;
use super::{Report, Setting};
use crate::error::{Result, excerpt, fail};
use crate::field::integers::{as_power, is_prime};
use crate::field::{Field, Order, Polynomial, Ring};
use crate::limits::ORDER_BITS;
use crate::markup::say;
use crate::text::choice::Doubt;
use crate::text::field::read_of_degree_t;
use crate::text::read_polynomial;

struct Named {
    ring: Ring,
    /// False if the text gives only the order, so that the modulus is the chosen one or the default.
    with_modulus: bool,
}

impl Mentions {
    /// The ring to read the entries in.
    pub fn ring(&mut self, setting: Setting, report: &mut Report) -> Result<Ring> {
        let chosen = setting.ring;
        let named = self.resolve(chosen, setting.may_switch)?;
        let ring = match named.as_ref().map(|named| (&named.ring, named.with_modulus)) {
            Some((ring, false)) => with_assumed_modulus(ring, report),
            Some((ring, true)) => ring.clone(),
            None if self.is_session => with_assumed_modulus(chosen, report),
            None => chosen.clone(),
        };
        report.named = (named.is_some() || ring != *chosen).then(|| ring.clone());
        if !setting.may_switch && ring != *chosen {
            fail!(
                FieldMismatch,
                "The text is over {}, not {}. Switch to its field.",
                described(&ring),
                described(chosen)
            );
        }
        Ok(ring)
    }

    /// What the text leaves open is taken from the chosen ring. Unless the caller `may_switch` to another
    /// field, no modulus is searched for.
    fn resolve(&mut self, chosen: &Ring, may_switch: bool) -> Result<Option<Named>> {
        if let Some(refusal) = self.refusal.take() {
            return Err(refusal);
        }
        let stated = self.size()?;
        let own_degree = if self.has_modulus && !self.extends { chosen.degree() } else { 1 };
        let (p, t) = stated.clone().unwrap_or_else(|| (chosen.characteristic().clone(), own_degree));
        let same_p = p == *chosen.characteristic();
        let has_field = same_p && chosen.as_field().is_some() || is_prime(&p);
        let modulus = if has_field && (t > 1 || self.extends) { self.modulus(&p, t)? } else { None };
        let t = modulus.as_ref().and_then(Polynomial::degree).unwrap_or(t);
        let is_exact = self.exact && !(self.has_coefficients && self.orders.is_empty());
        let in_subfield = !is_exact && modulus.is_none() && chosen.degree().is_multiple_of(t);
        let fits = same_p && (t == chosen.degree() || in_subfield || stated.is_none() && modulus.is_none());
        if self.sage_degree == Some(if fits { chosen.degree() } else { t }) && self.conway == Conway::No {
            self.conway = Conway::ByDefault;
        }
        if stated.is_none() && modulus.is_none() && (self.conway == Conway::No || chosen.degree() == 1) {
            return Ok(None);
        }
        if t == 1 && !has_field && self.orders.is_empty() || fits && chosen.degree() == 1 {
            let ring = if fits { chosen.clone() } else { Ring::residues(&p) };
            return Ok(Some(Named { ring, with_modulus: true }));
        }
        let chosen_field = chosen.as_field().filter(|_| fits);
        let order =
            chosen_field.as_ref().map_or_else(|| Order::new(&p, t), |field| Ok(field.order().clone()))?;
        if !may_switch && !fits && t > 1 && modulus.is_none() {
            fail!(FieldMismatch, "The text is over {order}, not {chosen}. Switch to its field.");
        }
        // Z(2) alone says nothing of the modulus of an extension.
        let is_prime_part = stated.is_some() && t == 1 && self.sage_degree.is_none();
        let modulus = if is_prime_part { modulus } else { self.with_implied(modulus, &order)? };
        let with_modulus = is_prime_part || modulus.is_some();
        let field = match (chosen_field, &modulus) {
            (Some(field), Some(f)) if field.modulus() == f => field,
            (_, Some(f)) => Field::checked(&order, f)?,
            (Some(field), None) => field,
            (None, None) => Field::standard(&order),
        };
        Ok(Some(Named { ring: Ring::clone(&field), with_modulus }))
    }

    /// The modulus that the text writes out, or else Conway's if the text implies it.
    fn with_implied(&self, written: Option<Polynomial>, order: &Order) -> Result<Option<Polynomial>> {
        if self.conway == Conway::No || self.conway == Conway::ByDefault && written.is_some() {
            return Ok(written);
        }
        match (Field::conway(order).ok().map(|field| field.modulus().clone()), written) {
            (Some(conway), Some(written)) if conway != written => fail!(
                Ambiguous,
                "The text has the modulus {}, but also Z(q) or the name of Conway's, which is {}. Keep one of them.",
                excerpt(written),
                excerpt(conway)
            ),
            (None, None) if self.conway == Conway::Named => fail!(
                NotDetermined,
                "The text uses the Conway polynomial of {order}, which is not known here. Write its modulus out."
            ),
            (conway, written) => Ok(written.or(conway)),
        }
    }

    /// The p and t that hold every field mentioned. A number that turns out to be a code joins the moduli.
    fn size(&mut self) -> Result<Option<(BigUint, usize)>> {
        if self.orders.is_empty() && self.residues.is_empty() {
            self.add_letters();
        }
        let mut bases = Vec::new();
        let mut t = 1;
        for order in &self.orders {
            let (p, degree) = as_power(&whole(order)?);
            bases.push(p);
            t = t.lcm(&degree).min(u16::MAX.into());
        }
        for text in self.residues.clone() {
            match whole(&text)? {
                // Beside GF(2^8), "modulus 283" is a code.
                m if t > 1 && m != bases[0] => self.add_written(text, Role::Given),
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

    /// Takes `p = 7` and `q = 9` to name the field, if they can.
    fn add_letters(&mut self) {
        let [p, q] = std::mem::take(&mut self.letters).map(|n| n.filter(|n| n.bits() <= ORDER_BITS));
        match (p, q) {
            (p, Some(q)) if is_prime(&as_power(&q).0) && p.as_ref().is_none_or(|p| *p == as_power(&q).0) => {
                self.add_order(&q.to_string())
            }
            (Some(p), None) if is_prime(&p) => self.add_residues(&p.to_string(), false),
            _ => {}
        }
    }

    /// The one polynomial of degree t, or of any higher degree where t is 1.
    fn modulus(&self, p: &BigUint, t: usize) -> Result<Option<Polynomial>> {
        let coefficients = Ring::residues(p);
        let order = Order::new(p, t).ok().filter(|_| t > 1);
        let fits = |f: &Polynomial| f.degree().is_some_and(|degree| degree > 1 && (t == 1 || degree == t));
        let fitting = |modulus: &Modulus| -> Vec<Polynomial> {
            let read = modulus.polynomials.iter().filter_map(|text| match &order {
                Some(order) => read_of_degree_t(order, text).ok(),
                None => read_polynomial(&coefficients, text).ok(),
            });
            read.filter(fits).collect()
        };
        let mut found =
            self.moduli.iter().flat_map(|modulus| fitting(modulus).into_iter().map(move |f| (f, modulus)));
        let Some((first, source)) = found.next() else {
            let Some(given) = self.moduli.iter().find(|modulus| modulus.role != Role::Possible && t > 1)
            else {
                return Ok(None);
            };
            fail!(
                WrongDegree,
                "The text's modulus, “{}”, is not of degree {t}. Write it as a polynomial, or delete it.",
                excerpt(&given.written)
            );
        };
        match found.find(|(other, _)| *other != first) {
            None => Ok(Some(first)),
            Some((other, same)) if same == source => fail!(
                Ambiguous,
                "The modulus {} may be {} or {}. Write it as a polynomial.",
                excerpt(&source.written),
                excerpt(first),
                excerpt(other)
            ),
            _ => fail!(
                Ambiguous,
                "The text has two polynomials that may be the modulus. Delete the one that is not."
            ),
        }
    }
}

/// Where the text leaves the modulus open, says which one is used, and offers Conway's.
fn with_assumed_modulus(ring: &Ring, report: &mut Report) -> Ring {
    let Some(mut field) = ring.as_field().filter(|field| field.degree() > 1) else { return ring.clone() };
    if let Some(conway) = Field::conway(field.order()).ok().filter(|conway| *conway != field) {
        let readings = [
            say!("{modulus}", modulus = field.modulus()),
            say!(
                "Conway's, {modulus}, which is the default of Sage, GAP, Magma and galois",
                modulus = conway.modulus()
            ),
        ];
        if report.choices.offer(Doubt::Modulus, readings) == 1 {
            field = conway;
        }
    }
    report.notes.push(say!(
        "The text names no modulus, so it is read with {modulus}. Check that it was made with that one.",
        modulus = field.modulus()
    ));
    Ring::clone(&field)
}

fn described(ring: &Ring) -> String {
    match ring.as_field().filter(|_| ring.degree() > 1) {
        Some(field) => format!("{ring} with the modulus {}", excerpt(field.modulus())),
        None => ring.to_string(),
    }
}
