//! Where an exercise is set: in the user's ring if it suits pencil and paper, and otherwise in a stand-in.
//!
//! Links name exercises, so nothing here may change.

use num_traits::ToPrimitive;

use super::{Kind, Level, Recipe};
use crate::error::Result;
use crate::field::{Arithmetic, Field, IntegersMod, Ring};
use crate::markup::{Markup, say};

/// An order and its modulus.
type StandIn = (&'static str, &'static str);

const GF4: StandIn = ("2^2", "x^2 + x + 1");
const GF8: StandIn = ("2^3", "x^3 + x + 1");
const GF9: StandIn = ("3^2", "x^2 + 2x + 2");
const GF16: StandIn = ("2^4", "x^4 + x + 1");
const GF27: StandIn = ("3^3", "x^3 + 2x + 1");
const GF64: StandIn = ("2^6", "x^6 + x + 1");
const AES: StandIn = ("2^8", "0x11b");

pub struct ExerciseRing {
    pub ring: Ring,
    /// Why this is not the ring that was asked for.
    pub reason: Option<Markup>,
}

impl Recipe {
    pub fn setting(&self, wanted: &Ring) -> Result<ExerciseRing> {
        let own = match self.kind {
            Kind::Decode => return Ok(ExerciseRing { ring: IntegersMod::new("26")?.0, reason: None }),
            // Modulo a prime the stand-in is used too, so that a stored seed keeps its question.
            Kind::Irreducible => {
                wanted.named_field().map(|field| Ring::clone(&Field::standard(&field.order().with_degree(1))))
            }
            Kind::Eigenvalues | Kind::Order | Kind::ParityCheck | Kind::Syndrome => {
                wanted.is_field().then(|| wanted.clone())
            }
            Kind::Minimal => (wanted.degree() > 1).then(|| wanted.clone()),
            _ => Some(wanted.clone()),
        };
        let (least, most) = self.sizes(wanted);
        let size = own.as_ref().and_then(|ring| ring.size().to_u32()).unwrap_or(u32::MAX);
        if let Some(ring) =
            own.clone().filter(|ring| (least..=most).contains(&size) && self.has_variety(ring))
        {
            return Ok(ExerciseRing { ring, reason: None });
        }
        let ring = self.stand_in(wanted)?;
        let reason = match own {
            None => say!("In {wanted} this cannot be asked, so it is set in {ring}.", wanted, ring),
            Some(_) if size > most => say!(
                "In {wanted} this is too long for pencil and paper, so it is set in {ring}.",
                wanted,
                ring
            ),
            Some(_) => {
                say!("In {wanted} this is too easy for its level, so it is set in {ring}.", wanted, ring)
            }
        };
        Ok(ExerciseRing { ring, reason: Some(reason) })
    }

    /// The fewest and the most elements that the ring may have.
    fn sizes(&self, ring: &Ring) -> (u32, u32) {
        let least = self.level.of([7, 8, 16]);
        match (self.kind, ring.degree()) {
            (Kind::Irreducible, _) => (2, self.level.of([13, 13, 5])),
            (Kind::Multiply, 1) => (self.level.of([11, 17, 23]), 257),
            (Kind::Invert | Kind::Euclid, 1) => (least, 2000),
            (Kind::Multiply | Kind::Invert | Kind::Euclid, _) => (least, 343),
            (Kind::Order, 1) => (least, 101),
            (Kind::Order, _) => (least, 64),
            (Kind::Minimal, _) => (least, self.level.of([27, 32, 64])),
            (Kind::Eigenvalues, _) => (3, 16),
            (Kind::ParityCheck | Kind::Syndrome, _) => (2, 7),
            _ => (2, 32),
        }
    }

    /// A field of the same sort, prime or not.
    fn stand_in(&self, wanted: &Ring) -> Result<Ring> {
        let (primes, extensions) = match self.kind {
            Kind::Multiply | Kind::Invert => (["13", "29", "101"], [GF9, GF16, GF27]),
            Kind::Order => (["13", "31", "61"], [GF9, GF16, GF27]),
            Kind::Minimal => {
                let (order, modulus) = self.level.of([GF9, GF27, GF16]);
                return Ok(Ring::clone(&*Field::with_modulus(order, modulus)?));
            }
            Kind::Euclid => (["101", "257", "1009"], [GF27, GF64, AES]),
            Kind::Irreducible | Kind::ParityCheck => return Ok(Ring::clone(&*Field::new("3")?)),
            Kind::Syndrome => return Ok(Ring::clone(&*Field::new(self.level.of(["2", "2", "3"]))?)),
            _ => (["5", "7", "11"], [GF4, GF8, GF9]),
        };
        let (order, modulus) = self.level.of(extensions);
        let field = match wanted.degree() {
            1 => Field::new(self.level.of(primes))?,
            _ => Field::with_modulus(order, modulus)?,
        };
        Ok(Ring::clone(&field))
    }

    /// The n of a matrix that is worked by minors, of which 4 × 4 has too many.
    pub(super) fn side_for_minors(&self) -> usize {
        self.size.unwrap_or(self.level.of([2, 3, 3])).min(3)
    }

    /// The n of a matrix or system. The less arithmetic a ring has, the larger its matrices are.
    pub(super) fn side(&self, ring: &Ring) -> usize {
        self.size.unwrap_or(self.level.of(match ring.size().to_u32() {
            Some(2) => [3, 4, 5],
            Some(..=9) => [2, 3, 4],
            _ => [2, 3, 3],
        }))
    }
}

impl Level {
    /// The degree of a polynomial over GF(p) that takes about as long to test as the others of its level.
    pub(super) fn degree(self, p: u32) -> usize {
        self.of(match p {
            2 => [4, 5, 6],
            3 => [3, 4, 5],
            _ => [2, 3, 4],
        })
    }
}
