//! The order of a matrix: its least power that is the identity.

use num_bigint::BigUint;

use super::Matrix;
use crate::error::{Result, fail};
use crate::field::factoring::{Factors, factor_integer, least_period, raise_to};
use crate::field::{Arithmetic, Field, Order};
use crate::markup::say;
use crate::poly::{period, period_multiple};

impl Matrix {
    /// The least k > 0 for which the k-th power is the identity, in decimal. It fails for a singular matrix, and
    /// where it needs factors that a bounded search does not find.
    ///
    /// ```
    /// let ring = galois_lab::IntegersMod::new("26")?;
    /// assert_eq!(ring.matrix("1 1; 0 1")?.order()?, "26");
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn order(&self) -> Result<String> {
        Ok(self.multiplicative_order()?.to_string())
    }

    pub(crate) fn multiplicative_order(&self) -> Result<BigUint> {
        self.require_an_order()?;
        if let Some(field) = self.ring.as_field() {
            return period(&field, &self.minimal_polynomial()?);
        }
        let multiple = self.order_multiple()?;
        let identity = Self::identity(&self.ring, self.rows())?;
        // Room for the products is checked once, here.
        self.mul(self)?;
        Ok(least_period(&multiple, |k| self.pow(k).is_ok_and(|power| power == identity)))
    }

    /// A multiple of the order, in factors.
    pub(crate) fn order_multiple(&self) -> Result<Factors> {
        self.require_an_order()?;
        if let Some(field) = self.ring.as_field() {
            return period_multiple(&field, &self.minimal_polynomial()?);
        }
        let m = self.ring.characteristic();
        let Some(primes) = factor_integer(m) else {
            fail!(
                NotDetermined,
                "The order is not determined: a bounded search did not find the factors of {m}.",
                m
            );
        };
        let mut multiple = Factors::new();
        for (p, exponent) in primes {
            let field = Field::prime(&Order::new(&p, 1)?);
            let modulo_p =
                Self::from_fn(&field, self.rows(), self.rows(), |i, j| field.integer(&self.get(i, j).0))?;
            // What is I modulo p^k has a p-th power that is I modulo p^(k + 1).
            let mut factors = modulo_p.order_multiple()?;
            *factors.entry(p).or_default() += exponent - 1;
            raise_to(&mut multiple, factors);
        }
        Ok(multiple)
    }

    fn require_an_order(&self) -> Result<()> {
        self.side("Only a square matrix has an order.")?;
        if self.ring.is_unit(&self.determinant()?) {
            return Ok(());
        }
        Err(self.why_singular()?.then(say!("So none of its powers is the identity, and it has no order.")))
    }
}
