//! Finds a subfield's generator, and lists its powers (C. Kościelny, 1997).

mod narration;

pub use narration::METHOD;
use num_bigint::BigUint;

use crate::field::{Arithmetic, Element, Subfield};

/// The steps go through at most this many powers.
const POWERS_STEPPED: usize = 64;

struct SubfieldPowers {
    subfield: Subfield,
    /// Each k with β^k, from 1 to the group's size. A long list loses all but its start and its end.
    powers: Vec<(BigUint, Element)>,
    steps: Vec<SubfieldStep>,
}

/// They are ordered as they happen. Each but the first and the last fills one row.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum SubfieldStep {
    Start,
    Exponent,
    Alpha,
    /// The one in this place. The first is β itself.
    Power(usize),
    Result,
}

impl SubfieldPowers {
    fn new(subfield: &Subfield) -> Self {
        let mut powers: Vec<_> = subfield.powers_from(BigUint::ONE).take(POWERS_STEPPED - 1).collect();
        let mut steps = vec![SubfieldStep::Start, SubfieldStep::Exponent, SubfieldStep::Alpha];
        // The last power is 1, and is left to the result unless it is β.
        steps.extend((0..powers.len().max(1)).map(SubfieldStep::Power));
        steps.push(SubfieldStep::Result);
        powers.push((subfield.group_size.clone(), subfield.field.pow(&subfield.beta, &subfield.group_size)));
        Self { subfield: subfield.clone(), powers, steps }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Field;

    #[test]
    fn alpha_is_primitive_where_x_is_not() {
        // The AES tables take 3 for their base, and give 3^17 = 0xe1.
        let subfield = Field::with_modulus("2^8", "0x11b").unwrap().subfield(4).unwrap();
        assert_eq!([subfield.alpha, subfield.beta], [3u8, 0xe1].map(|code| Element(code.into())));
    }

    #[test]
    fn only_the_last_power_is_one() {
        for (order, s) in
            [("2", 1), ("2^4", 1), ("2^4", 2), ("3^2", 1), ("3^6", 6), ("2^100", 4), ("(2^61-1)^2", 1)]
        {
            let powers = SubfieldPowers::new(&Field::new(order).unwrap().subfield(s).unwrap()).powers;
            let first_one = powers.iter().position(|(_, power)| *power == Element::ONE);
            assert_eq!(first_one, Some(powers.len() - 1), "{order}");
        }
    }
}
