//! The field GF(p^t).

use std::ops::Deref;
use std::sync::OnceLock;

use super::naming::Naming;
use super::{Arithmetic, Element, Logarithms, Order, Polynomial, Polynomials, Ring};

/// GF(p^t): the polynomials over GF(p) modulo an irreducible one of degree t.
///
/// ```
/// use galois_lab::{Field, Notation};
///
/// let field = Field::new("11^2")?;
/// assert_eq!(field.write(&field.evaluate("x^2")?, Notation::Polynomial)?, "4x + 9");
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field(pub(super) Ring);

/// What a field has beyond its ring operations.
pub(super) struct Galois {
    pub order: Order,
    pub modulus: Polynomial,
    pub naming: Naming,
    pub generator: OnceLock<Option<Element>>,
    pub logarithms: OnceLock<Option<Logarithms>>,
}

impl Field {
    /// The caller vouches that the modulus is monic, irreducible and of degree t.
    pub(crate) fn unchecked(order: &Order, modulus: Polynomial) -> Self {
        Self::named(order, modulus, Naming::default())
    }

    pub(super) fn named(order: &Order, modulus: Polynomial, naming: Naming) -> Self {
        let galois = Galois {
            order: order.clone(),
            modulus,
            naming,
            generator: OnceLock::new(),
            logarithms: OnceLock::new(),
        };
        Self(Ring::of_field(galois))
    }

    /// GF(p) for the p of this order, with the modulus x, which takes no search.
    pub(crate) fn prime(order: &Order) -> Self {
        Self::unchecked(&order.with_degree(1), Polynomials(order.prime_field()).x())
    }

    /// The modulus, made monic.
    pub fn modulus(&self) -> &Polynomial {
        &self.parts().modulus
    }

    pub(crate) fn order(&self) -> &Order {
        &self.parts().order
    }

    /// The modulus's root, which is written x.
    pub(crate) fn root(&self) -> Element {
        match self.modulus().coefficients() {
            [constant, _] => self.neg(constant),
            _ => Element(self.characteristic().clone()),
        }
    }

    /// The modulus as a rule: what x^t equals.
    pub(crate) fn rule(&self) -> Polynomial {
        let polynomials = Polynomials(self.order().prime_field());
        polynomials.sub(&polynomials.monomial(Element::ONE, self.degree()), self.modulus())
    }

    pub(super) fn parts(&self) -> &Galois {
        self.0.galois().expect("only the ring of a field is wrapped as one")
    }
}

impl Deref for Field {
    type Target = Ring;

    fn deref(&self) -> &Ring {
        &self.0
    }
}
