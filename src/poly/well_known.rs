//! Moduli that people know from standards.

use num_bigint::BigUint;

use super::conway::tabulated;
use crate::field::{Order, Polynomial};

/// Each is over GF(2), and is given by the powers of x in it.
const MODULI: &[(&str, &[usize])] = &[
    ("Mini-AES", &[4, 1, 0]),
    ("AES", &[8, 4, 3, 1, 0]),
    ("QR codes", &[8, 4, 3, 2, 0]),
    ("Data Matrix", &[8, 5, 3, 2, 0]),
    ("Twofish", &[8, 6, 5, 3, 0]),
    ("CCSDS", &[8, 7, 2, 1, 0]),
    ("PAR2", &[16, 12, 3, 1, 0]),
    ("GCM, which numbers its bits in reverse", &[128, 7, 2, 1, 0]),
    ("NIST B-163", &[163, 7, 6, 3, 0]),
    ("NIST B-233", &[233, 74, 0]),
    ("NIST B-283", &[283, 12, 7, 5, 0]),
    ("NIST B-409", &[409, 87, 0]),
    ("NIST B-571", &[571, 10, 5, 2, 0]),
];

/// The named moduli of this order. Conway's is among them where it is not the default by rule.
pub fn well_known(order: &Order) -> impl Iterator<Item = (&'static str, Polynomial)> {
    let fits = |powers: &[usize]| order.prime_field().is_binary() && powers[0] == order.t();
    let standards = MODULI.iter().filter(move |(_, powers)| fits(powers)).map(|(name, powers)| {
        let code: BigUint = powers.iter().map(|&power| BigUint::ONE << power).sum();
        (*name, Polynomial::from_code(&code, order.p()))
    });
    standards.chain(tabulated(order).map(|modulus| ("Conway", modulus)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Field;

    #[test]
    fn every_named_modulus_is_irreducible() {
        for (name, powers) in MODULI {
            let order = Order::new(&2u8.into(), powers[0]).unwrap();
            let (_, modulus) = well_known(&order).find(|(found, _)| found == name).unwrap();
            assert!(Field::checked(&order, &modulus).is_ok(), "{name}");
        }
    }
}
