//! Fields as the text that names them.

use serde::{Deserialize, Serialize};

use super::cache::Recent;
use crate::error::{Result, fail};
use crate::field::{Field, IntegersMod, Order, Ring};
use crate::text::read_order;

const INTEGERS_MOD: &str = "Z/";

thread_local! {
    static ORDERS: Recent<String, Order> = const { Recent::new(8) };
    static FIELDS: Recent<FieldSpec, Field> = const { Recent::new(8) };
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct FieldSpec {
    /// Such as `2^8`, or `Z/26` for the integers modulo 26.
    pub order: String,
    /// Left out for the default.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub modulus: Option<String>,
}

pub fn order_named(text: &str) -> Result<Order> {
    ORDERS.with(|orders| orders.get_or_make(text.into(), |text| read_order(text)))
}

/// Such as `2^8`, with every digit.
pub fn order_text(order: &Order) -> String {
    format!("{}^{}", order.p(), order.t())
}

impl FieldSpec {
    /// Names the modulus, so it means the same whatever the default is.
    pub fn of(ring: &Ring) -> Self {
        match ring.named_field() {
            Some(field) => {
                Self { order: order_text(field.order()), modulus: Some(field.modulus().to_string()) }
            }
            None => Self { order: format!("{INTEGERS_MOD}{}", ring.characteristic()), modulus: None },
        }
    }

    pub fn field(&self) -> Result<Field> {
        if self.order.starts_with(INTEGERS_MOD) {
            fail!(NotAField, "This needs a field GF(p^t), not the integers modulo m.");
        }
        let make = |spec: &Self| match &spec.modulus {
            Some(modulus) => Field::read_modulus(&order_named(&spec.order)?, modulus),
            None => Ok(Field::standard(&order_named(&spec.order)?)),
        };
        FIELDS.with(|fields| fields.get_or_make(self.clone(), make))
    }

    pub fn ring(&self) -> Result<Ring> {
        match self.order.strip_prefix(INTEGERS_MOD) {
            Some(m) => IntegersMod::new(m).map(|ring| ring.0),
            None => self.field().map(|field| Ring::clone(&field)),
        }
    }
}
