//! Fields as the text that names them.

use serde::{Deserialize, Serialize};

use super::cache::Recent;
use crate::error::{Result, fail};
use crate::field::{Field, IntegersMod, Order, Ring};
use crate::text::read_order;

const INTEGERS_MOD: &str = "Z/";

/// What a cached value is taken to weigh, in bytes, beyond what is counted. It also bounds how many there are.
const ENTRY_BYTES: usize = 16 << 10;

// Making any of these tests a prime, and often a modulus too. There is room for a thousand or more of each.
thread_local! {
    static ORDERS: Recent<String, Order> = const { Recent::weighed(32 << 20, |text, _| ENTRY_BYTES + text.len()) };
    static RINGS: Recent<FieldSpec, Ring> =
        const { Recent::weighed(64 << 20, |spec, ring| ENTRY_BYTES + spec.length() + ring.bytes()) };
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct FieldSpec {
    /// Such as `2^8`, or `Z/26` for the integers modulo 26.
    pub order: String,
    /// Left out for the default.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub modulus: Option<String>,
    /// That of the modulus's root. It is left out for x.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub letter: Option<char>,
    /// The primitive element that the power notation refers to. It is left out for the least.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub generator: Option<String>,
}

pub fn order_named(text: &str) -> Result<Order> {
    ORDERS.with(|orders| orders.get_or_make(text.into(), |text| read_order(text)))
}

/// Such as `2^8`, with every digit.
pub fn order_text(order: &Order) -> String {
    format!("{}^{}", order.p(), order.t())
}

impl FieldSpec {
    pub fn new(order: impl Into<String>, modulus: Option<&str>) -> Self {
        Self { order: order.into(), modulus: modulus.map(String::from), letter: None, generator: None }
    }

    /// Names the modulus, so it means the same whatever the default is.
    pub fn of(ring: &Ring) -> Self {
        match ring.named_field() {
            Some(field) => Self {
                order: order_text(field.order()),
                modulus: Some(field.modulus().to_string()),
                letter: Some(field.letter()).filter(|&letter| letter != 'x'),
                generator: field.chosen_power_base().map(|base| field.polynomial(base).to_string()),
            },
            None => Self::new(format!("{INTEGERS_MOD}{}", ring.characteristic()), None),
        }
    }

    pub fn field(&self) -> Result<Field> {
        let ring = self.ring()?;
        let Some(field) = ring.as_field() else {
            fail!(NotAField, "This needs a field, and {ring} are not one.", ring = ring.full_name());
        };
        Ok(field)
    }

    pub fn ring(&self) -> Result<Ring> {
        RINGS.with(|rings| rings.get_or_make(self.clone(), Self::make_ring))
    }

    fn make_ring(&self) -> Result<Ring> {
        if let Some(m) = self.order.strip_prefix(INTEGERS_MOD) {
            return Ok(IntegersMod::new(m)?.0);
        }
        // A name is put on the field without it, so that the modulus is not sought or tested again.
        if let Some(letter) = self.letter {
            let ring = Self { letter: None, ..self.clone() }.ring()?;
            return Ok(if ring.can_be_lettered(letter) { ring.lettered(letter) } else { ring });
        }
        if let Some(generator) = &self.generator {
            let field = Self { generator: None, ..self.clone() }.field()?;
            return Ok(Ring::clone(&*field.with_power_base(&field.evaluate(generator)?)?));
        }
        let order = order_named(&self.order)?;
        let field = match &self.modulus {
            Some(modulus) => Field::read_modulus(&order, modulus)?,
            None => Field::standard(&order),
        };
        Ok(Ring::clone(&field))
    }

    fn length(&self) -> usize {
        self.order.len() + self.modulus.iter().chain(&self.generator).map(String::len).sum::<usize>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::integers::is_prime;

    #[test]
    fn hundreds_of_rings_in_use_are_each_made_once() {
        let primes = (2..3000u32).filter(|&p| is_prime(&p.into()));
        let orders = primes.flat_map(|p| [p.to_string(), format!("Z/{p}")]);
        let specs: Vec<_> = orders.map(|order| FieldSpec::new(order, None)).collect();
        let first: Vec<_> = specs.iter().map(|spec| spec.ring().unwrap()).collect();
        for (spec, ring) in specs.iter().zip(&first) {
            assert!(std::ptr::eq(spec.ring().unwrap().characteristic(), ring.characteristic()), "{ring}");
        }
    }

    #[test]
    fn a_table_of_logarithms_counts_towards_the_weight() {
        for order in ["65537", "Z/65537", "2^17"] {
            let spec = FieldSpec::new(order, None);
            let before = spec.ring().unwrap().bytes();
            spec.field().unwrap().logarithms().unwrap();
            assert!(spec.ring().unwrap().bytes() > before, "{order}");
        }
    }
}
