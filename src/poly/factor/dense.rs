//! Polynomials as lists of coefficients, each in its field's own representation.

use std::cell::OnceCell;

use num_bigint::BigUint;

use super::{Algebra, Modulo};
use crate::field::{Arithmetic, Element, Polynomial, Polynomials, Quotient};
use crate::progress;
use crate::random::Random;

pub struct Dense<'a, A>(pub &'a A);

impl<A: Arithmetic + Clone> Algebra for Dense<'_, A> {
    type Poly = Polynomial<A::Value>;

    fn pack(&self, f: &Polynomial) -> Self::Poly {
        Polynomials(self.0).with(f.coefficients().iter().map(|c| self.0.decode(&c.0)).collect())
    }

    fn unpack(&self, a: &Self::Poly) -> Polynomial {
        a.map(|c| Element(self.0.encode(c)))
    }

    fn degree(&self, a: &Self::Poly) -> Option<usize> {
        a.degree()
    }

    fn monomial(&self, power: usize) -> Self::Poly {
        Polynomials(self.0).monomial(self.0.one(), power)
    }

    fn random(&self, degree: usize, random: &mut Random) -> Self::Poly {
        let q = self.0.size();
        Polynomials(self.0).with((0..degree).map(|_| self.0.decode(&random.below_big(&q))).collect())
    }

    fn add(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        Polynomials(self.0).add(a, b)
    }

    fn sub(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        Polynomials(self.0).sub(a, b)
    }

    fn div_rem(&self, a: &Self::Poly, divisor: &Self::Poly) -> (Self::Poly, Self::Poly) {
        Polynomials(self.0).div_rem(a, divisor)
    }

    fn gcd(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        Polynomials(self.0).gcd(a, b)
    }

    fn modulo(&self, f: &Self::Poly) -> impl Modulo<Self::Poly> {
        let degree = f.coefficients().len() - 1;
        DenseModulo {
            field: self.0,
            degree,
            quotient: Quotient::new(self.0.clone(), f),
            frobenius: OnceCell::new(),
        }
    }
}

struct DenseModulo<'a, A: Arithmetic> {
    field: &'a A,
    degree: usize,
    quotient: Quotient<A>,
    /// a ↦ a^q is linear, so its matrix does in one pass what takes many products.
    frobenius: OnceCell<LinearMap<A::Value>>,
}

impl<A: Arithmetic> Modulo<Polynomial<A::Value>> for DenseModulo<'_, A> {
    fn mul(&self, a: &Polynomial<A::Value>, b: &Polynomial<A::Value>) -> Polynomial<A::Value> {
        self.quotient.mul(a, b)
    }

    fn pow(&self, a: &Polynomial<A::Value>, exponent: &BigUint) -> Polynomial<A::Value> {
        self.quotient.pow(a, exponent)
    }

    fn to_the_q(&self, a: &Polynomial<A::Value>) -> Polynomial<A::Value> {
        // A search for roots raises only x, and so never pays for the matrix.
        if a.degree() <= Some(1) {
            return self.pow(a, &self.field.size());
        }
        self.frobenius.get_or_init(|| self.frobenius_map()).apply(self.field, a)
    }
}

impl<A: Arithmetic> DenseModulo<'_, A> {
    /// It takes each x^i to (x^q)^i.
    fn frobenius_map(&self) -> LinearMap<A::Value> {
        let polynomials = Polynomials(self.field);
        let x = polynomials.x();
        let x_to_the_q = self.to_the_q(&x);
        let is_long = self.degree / 4 >= self.field.long_polynomial();
        if is_long || x_to_the_q.degree() < Some(self.degree / 4) {
            return self.linear_map(polynomials.one(), |image| self.mul(image, &x_to_the_q));
        }
        // Where products are quadratic, multiplying by a full x^q is quicker as a matrix, which needs no reduction.
        let times_x_to_the_q = self.linear_map(x_to_the_q, |image| self.mul(image, &x));
        self.linear_map(polynomials.one(), |image| times_x_to_the_q.apply(self.field, image))
    }

    /// From the image of 1, and what gives that of each next power of x.
    fn linear_map(
        &self,
        mut image: Polynomial<A::Value>,
        next: impl Fn(&Polynomial<A::Value>) -> Polynomial<A::Value>,
    ) -> LinearMap<A::Value> {
        let mut images = Vec::new();
        for power in 0..self.degree {
            progress::report("Preparing to factor", power, Some(self.degree));
            let following = next(&image);
            images.push(std::mem::replace(&mut image, following).coefficients().to_vec());
        }
        LinearMap(images)
    }
}

/// The coefficients of the image of each x^i.
struct LinearMap<V>(Vec<Vec<V>>);

impl<V: Clone> LinearMap<V> {
    fn apply(&self, field: &impl Arithmetic<Value = V>, a: &Polynomial<V>) -> Polynomial<V> {
        let mut sum = vec![field.zero(); self.0.len()];
        for (c, image) in a.coefficients().iter().zip(&self.0) {
            field.subtract_multiple(&mut sum, &field.neg(c), image);
        }
        Polynomials(field).with(sum)
    }
}
