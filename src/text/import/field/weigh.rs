//! Weighs a text's mentions together.

use num_bigint::BigUint;
use num_integer::Integer;

use super::mentions::{Conway, Mentions, whole};
use super::modulus::{Modulus, PolynomialRole};
use crate::error::{Result, fail};
use crate::field::integers::{as_power, is_prime};
use crate::field::{Field, Order, Polynomial, Ring};
use crate::limits::ORDER_BITS;
use crate::markup::excerpt;
use crate::text::field::read_of_degree_t;
use crate::text::import::Setting;
use crate::text::read_polynomial;

pub struct Named {
    pub ring: Ring,
    /// False if the text leaves the modulus open, so that it is the chosen one or the default.
    pub with_modulus: bool,
}

/// What a text says outright. Where it is silent, p and t are those of the chosen ring.
struct Stated {
    p: BigUint,
    t: usize,
    modulus: Option<Polynomial>,
    /// Whether p is prime.
    is_field: bool,
    /// It gives a size or a modulus.
    is_named: bool,
}

impl Mentions {
    /// `None` if the text neither names a ring nor implies a modulus.
    pub(super) fn weigh(&mut self, setting: Setting) -> Result<Option<Named>> {
        let chosen = setting.ring;
        if let Some(refusal) = self.refusal.take() {
            return Err(refusal);
        }
        let stated = self.stated(chosen)?;
        let fits = self.fits(&stated, chosen);
        if self.sage_degree == Some(if fits { chosen.degree() } else { stated.t }) {
            self.imply_conway();
        }
        let settled = |ring| Ok(Some(Named { ring, with_modulus: true }));
        match stated {
            Stated { is_named: false, .. } if self.conway == Conway::No || chosen.degree() == 1 => Ok(None),
            _ if fits && chosen.degree() == 1 => settled(chosen.clone()),
            Stated { p, t: 1, is_field: false, .. } if self.orders.is_empty() => settled(Ring::residues(&p)),
            // To find the other field's modulus could take long, and the refusal does not need it.
            Stated { p, t: t @ 2.., modulus: None, .. } if !fits && !setting.may_switch => {
                fail!(
                    FieldMismatch,
                    "The text is over {stated}, not {chosen}. Switch to its field.",
                    stated = Order::new(&p, t)?.full_name(),
                    chosen = chosen.full_name()
                )
            }
            _ => self.field(stated, chosen.as_field().filter(|_| fits)).map(Some),
        }
    }

    fn stated(&mut self, chosen: &Ring) -> Result<Stated> {
        self.extends |= self.has_rule && chosen.degree() > 1;
        let size = self.size()?;
        // A modulus of any degree counts if the text extends by it. Otherwise only one of the chosen degree does.
        let degree = if self.has_modulus && !self.extends { chosen.degree() } else { 1 };
        let (p, t) = size.clone().unwrap_or_else(|| (chosen.characteristic().clone(), degree));
        let is_field = p == *chosen.characteristic() && chosen.as_field().is_some() || is_prime(&p);
        let modulus = if is_field && (t > 1 || self.extends) { self.modulus(&p, t)? } else { None };
        let is_named = size.is_some() || modulus.is_some();
        let t = if is_named {
            modulus.as_ref().and_then(Polynomial::degree).unwrap_or(t)
        } else {
            chosen.degree()
        };
        Ok(Stated { p, t, modulus, is_field, is_named })
    }

    /// Whether the text's order is the chosen one, or is only that of a subfield which some entries lie in.
    fn fits(&self, stated: &Stated, chosen: &Ring) -> bool {
        let is_exact = self.exact && !(self.has_coefficients && self.orders.is_empty());
        let in_subfield = !is_exact && stated.modulus.is_none() && chosen.degree().is_multiple_of(stated.t);
        stated.p == *chosen.characteristic() && (stated.t == chosen.degree() || in_subfield)
    }

    /// `chosen` is the chosen field, if the text's fits it.
    fn field(&self, stated: Stated, chosen: Option<Field>) -> Result<Named> {
        let order = match &chosen {
            Some(field) => field.order().clone(),
            None => Order::new(&stated.p, stated.t)?,
        };
        // Z(2) alone says nothing of the modulus of an extension, and needs none.
        let in_prime_field = stated.t == 1 && self.sage_degree.is_none();
        let modulus = if in_prime_field { None } else { self.with_implied(stated.modulus, &order)? };
        let with_modulus = modulus.is_some() || in_prime_field && !self.has_coefficients;
        let field = match (chosen, &modulus) {
            (Some(field), Some(f)) if field.modulus() == f => field,
            (_, Some(f)) => Field::checked(&order, f)?,
            (Some(field), None) => field,
            (None, None) => Field::standard(&order),
        };
        Ok(Named { ring: Ring::clone(&field), with_modulus })
    }

    /// The modulus that the text writes out, or else Conway's if the text implies it.
    fn with_implied(&self, written: Option<Polynomial>, order: &Order) -> Result<Option<Polynomial>> {
        if self.conway == Conway::No || self.conway == Conway::ByDefault && written.is_some() {
            return Ok(written);
        }
        match (Field::conway(order).ok().map(|field| field.modulus().clone()), written) {
            (Some(conway), Some(written)) if conway != written => fail!(
                Ambiguous,
                "The text has the modulus {written}, but also Z(q) or the name of Conway's, which is {conway}. Keep one of them.",
                written,
                conway
            ),
            (None, None) if self.conway == Conway::Named => fail!(
                NotDetermined,
                "The text uses the Conway polynomial of {order}, which is not known here. Write its modulus out.",
                order = order.full_name()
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
                m if t > 1 && m != bases[0] => self.add_written(text, PolynomialRole::Given),
                m => bases.push(m),
            }
        }
        let Some(p) = bases.pop() else { return Ok(None) };
        if let Some(other) = bases.iter().find(|other| **other != p) {
            fail!(
                Ambiguous,
                "The text counts both modulo {other} and modulo {p}. Paste one matrix alone.",
                other,
                p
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
            let Some(given) =
                self.moduli.iter().find(|modulus| modulus.role != PolynomialRole::Possible && t > 1)
            else {
                return Ok(None);
            };
            fail!(
                WrongDegree,
                "The text's modulus, “{written}”, is not of degree {t}. Write it as a polynomial, or delete it.",
                written = excerpt(&given.written),
                t
            );
        };
        match found.find(|(other, _)| *other != first) {
            None => Ok(Some(first)),
            Some((other, same)) if same == source => fail!(
                Ambiguous,
                "The modulus {written} may be {first} or {other}. Write it as a polynomial.",
                written = excerpt(&source.written),
                first,
                other
            ),
            _ => fail!(
                Ambiguous,
                "The text has two polynomials that may be the modulus. Delete the one that is not."
            ),
        }
    }
}
