//! Polynomials as lists of coefficients, each in its field's own representation.

use std::cell::{Cell, OnceCell};

use num_bigint::BigUint;

use super::{Algebra, Modulo};
use crate::field::{Arithmetic, Element, Polynomial, Polynomials, Quotient, Ring};
use crate::progress;
use crate::random::Random;

pub struct Dense<'a, A> {
    pub field: &'a Ring,
    pub coefficients: &'a A,
}

impl<A> Dense<'_, A> {
    fn polynomials(&self) -> Polynomials<'_, A> {
        Polynomials(self.coefficients)
    }
}

impl<A: Arithmetic + Clone> Algebra for Dense<'_, A> {
    type Poly = Polynomial<A::Value>;

    fn pack(&self, f: &Polynomial) -> Self::Poly {
        self.polynomials().with(self.coefficients.decode_all(f.coefficients()))
    }

    fn unpack(&self, a: &Self::Poly) -> Polynomial {
        a.map(|c| Element(self.coefficients.encode(c)))
    }

    fn degree(&self, a: &Self::Poly) -> Option<usize> {
        a.degree()
    }

    fn monomial(&self, power: usize) -> Self::Poly {
        self.polynomials().monomial(self.coefficients.one(), power)
    }

    fn random(&self, degree: usize, random: &mut Random) -> Self::Poly {
        let q = self.coefficients.size();
        self.polynomials()
            .with((0..degree).map(|_| self.coefficients.decode(&random.below_big(&q))).collect())
    }

    fn add(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        self.polynomials().add(a, b)
    }

    fn sub(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        self.polynomials().sub(a, b)
    }

    fn div_rem(&self, a: &Self::Poly, divisor: &Self::Poly) -> (Self::Poly, Self::Poly) {
        self.polynomials().div_rem(a, divisor)
    }

    fn gcd(&self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        self.polynomials().gcd(a, b)
    }

    fn modulo(&self, f: &Self::Poly) -> impl Modulo<Self::Poly> {
        let degree = f.coefficients().len() - 1;
        DenseModulo {
            dense: self,
            degree,
            quotient: Quotient::new(self.coefficients.clone(), f),
            x_to_the_q: OnceCell::new(),
            raisings_left: Cell::new(degree / (4 * self.field.code_bits())),
            frobenius: OnceCell::new(),
        }
    }
}

struct DenseModulo<'a, A: Arithmetic> {
    dense: &'a Dense<'a, A>,
    degree: usize,
    quotient: Quotient<A>,
    x_to_the_q: OnceCell<Polynomial<A::Value>>,
    /// Many searches end early. So the matrix below waits until raising has cost a part of what it will.
    raisings_left: Cell<usize>,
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
        if *a == self.dense.polynomials().x() {
            return self.x_to_the_q.get_or_init(|| self.raise(a)).clone();
        }
        if let Some(left) = self.raisings_left.get().checked_sub(1) {
            self.raisings_left.set(left);
            return self.raise(a);
        }
        self.frobenius.get_or_init(|| self.frobenius_map()).apply(self.dense.coefficients, a)
    }
}

impl<A: Arithmetic> DenseModulo<'_, A> {
    /// a^q, as t powers of p.
    fn raise(&self, a: &Polynomial<A::Value>) -> Polynomial<A::Value> {
        let field = self.dense.field;
        (0..field.degree())
            .fold(a.clone(), |power, _| self.quotient.frobenius(&power, field.characteristic()))
    }

    /// It takes each x^i to (x^q)^i.
    fn frobenius_map(&self) -> LinearMap<A::Value> {
        let (coefficients, polynomials) = (self.dense.coefficients, self.dense.polynomials());
        let x = polynomials.x();
        let x_to_the_q = self.to_the_q(&x);
        let is_long = self.degree / 4 >= coefficients.long_polynomial();
        if is_long || x_to_the_q.degree() < Some(self.degree / 4) {
            return self.linear_map(polynomials.one(), &|image| self.mul(image, &x_to_the_q));
        }
        // Where products are quadratic, multiplying by a full x^q is quicker as a matrix, which needs no reduction.
        let times_x_to_the_q = self.linear_map(x_to_the_q, &|image| self.mul(image, &x));
        self.linear_map(polynomials.one(), &|image| times_x_to_the_q.apply(coefficients, image))
    }

    /// From the image of 1, and what gives that of each next power of x.
    fn linear_map(&self, mut image: Polynomial<A::Value>, next: &Next<A::Value>) -> LinearMap<A::Value> {
        let mut rows = vec![vec![self.dense.coefficients.zero(); self.degree]; self.degree];
        for power in 0..self.degree {
            progress::report("Preparing to factor", power, Some(self.degree));
            let (rows, column) = (rows.as_mut_slice(), image.coefficients());
            for k in 0..column.len() {
                rows[k].as_mut_slice()[power] = column[k].clone();
            }
            image = next(&image);
        }
        LinearMap(rows)
    }
}

type Next<'a, V> = dyn Fn(&Polynomial<V>) -> Polynomial<V> + 'a;

/// Row k has the coefficient of x^k in the image of each power of x.
struct LinearMap<V>(Vec<Vec<V>>);

impl<V: Clone> LinearMap<V> {
    fn apply(&self, field: &impl Arithmetic<Value = V>, a: &Polynomial<V>) -> Polynomial<V> {
        Polynomials(field).with(self.0.iter().map(|row| field.inner_product(row, a.coefficients())).collect())
    }
}
