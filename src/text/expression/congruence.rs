//! Checks what an expression says about its own arithmetic, with `mod m` or `⊕`, against the chosen ring.

use super::Marks;
use crate::error::{ErrorKind, Result, fail};
use crate::field::{Polynomials, Ring};
use crate::markup::excerpt;
use crate::text::field::read_of_degree_t;
use crate::text::integer::read_integer;

impl Marks<'_> {
    /// Refuses marks that do not fit the ring. Gives whether they make its numbers residue classes.
    pub fn check(&self, ring: &Ring) -> Result<bool> {
        if self.xor && !ring.is_binary() {
            fail!(
                Syntax,
                "XOR is addition only where 1 + 1 = 0, and not in {ring}. To add, write +.",
                ring = ring.full_name()
            );
        }
        self.moduli.iter().try_fold(self.residues, |residues, m| Ok(is_characteristic(ring, m)? || residues))
    }
}

/// Whether a modulus is the ring's p or m. Otherwise it is the field's polynomial, or is refused.
fn is_characteristic(ring: &Ring, modulus: &str) -> Result<bool> {
    let whole = read_integer(modulus);
    if whole.as_ref().is_ok_and(|m| m.to_biguint().as_ref() == Some(ring.characteristic())) {
        return Ok(true);
    }
    let field = ring.as_field().filter(|field| field.degree() > 1);
    // In GF(2^3), "mod 11" is more likely about integers than the code of x^3 + x + 1.
    let is_decimal = !modulus.contains(char::is_alphabetic);
    match (whole, field) {
        (Err(error), _) if error.kind() == ErrorKind::Limit => Err(error),
        (Ok(m), field) if is_decimal || field.is_none() => fail!(
            FieldMismatch,
            "This counts modulo {m}, but here numbers count modulo {ours}. Switch to its modulus, or delete it.",
            m,
            ours = ring.characteristic()
        ),
        (_, Some(field)) => {
            let stated = read_of_degree_t(field.order(), modulus)?;
            if stated.is_zero() || Polynomials(field.order().prime_field()).monic(&stated) != *field.modulus()
            {
                fail!(
                    FieldMismatch,
                    "This counts modulo {modulus}, but the modulus of {ring} is {ours}. Switch to its modulus, or delete it.",
                    modulus = excerpt(modulus),
                    ring = ring.full_name(),
                    ours = field.modulus()
                );
            }
            Ok(false)
        }
        (_, None) => fail!(
            FieldMismatch,
            "This counts modulo “{modulus}”, but here the only modulus is {ours}. Delete it, or write that number.",
            modulus = excerpt(modulus),
            ours = ring.characteristic()
        ),
    }
}
