//! The badges on a field or a modulus, each with what it means.

use serde::Serialize;

use crate::field::{Field, Ring};
use crate::markup::{Markup, say};
use crate::poly::{ModulusKind, tabulated, well_known};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Label {
    name: &'static str,
    meaning: Markup,
}

impl Label {
    /// `standard` is the field of the same order with the default modulus, if that is known.
    pub fn of_modulus(field: &Field, standard: Option<&Field>) -> Vec<Self> {
        let kind = (standard == Some(field)).then(|| Self::of_kind(ModulusKind::of(field.order())));
        let known = well_known(field.order()).filter(|(_, modulus)| modulus == field.modulus());
        let named = known.map(|(name, modulus)| match tabulated(field.order()) == Some(modulus) {
            true => Self::of_kind(ModulusKind::Conway),
            false => Self { name, meaning: say!("A standard of this name chose this modulus.") },
        });
        kind.into_iter().chain(named).collect()
    }

    fn of_kind(kind: ModulusKind) -> Self {
        match kind {
            ModulusKind::Conway => Self {
                name: "Conway",
                meaning: say!(
                    "The standard modulus for a field of this size, named after John Conway. Sage, GAP and galois choose the same one, so your answers match theirs."
                ),
            },
            ModulusKind::LowestWeight => Self {
                name: "lowest weight",
                meaning: say!(
                    "The first irreducible polynomial among those with the fewest terms. It is the default in large fields."
                ),
            },
        }
    }

    /// `None` is for where the factors of q − 1 were not found.
    pub fn of_primitivity(field: &Field, is_primitive: Option<bool>) -> Self {
        let root = field.root_name();
        let (name, meaning) = match is_primitive {
            Some(true) => (
                "primitive",
                say!("With this modulus, the powers of {root} are all the elements but 0.", root),
            ),
            Some(false) => (
                "not primitive",
                say!(
                    "With this modulus, the powers of {root} come back to 1 before they reach every element but 0. It is a field all the same.",
                    root
                ),
            ),
            None => (
                "primitive: not determined",
                say!(
                    "A modulus is primitive if the powers of {root} are all the elements but 0. To tell takes the factors of $p^t - 1$, which were not found.",
                    root
                ),
            ),
        };
        Self { name, meaning }
    }

    pub fn of_integers(ring: &Ring) -> Self {
        match ring.is_field() {
            true => {
                Self { name: "a field, as m is prime", meaning: say!("Every element but 0 has an inverse.") }
            }
            false => {
                Self { name: "not a field", meaning: say!("Some elements other than 0 have no inverse.") }
            }
        }
    }
}
