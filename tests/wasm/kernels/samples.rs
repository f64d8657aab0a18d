//! Seeded entries and matrices, and the product by its definition.

use galois_lab::{Element, Field, Matrix};
use num_bigint::BigUint;
use rand_xoshiro::Xoshiro256StarStar;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

pub type Rows = Vec<Vec<Element>>;

pub struct Samples {
    pub field: Field,
    pool: Vec<Element>,
    random: Xoshiro256StarStar,
}

impl Samples {
    /// With the default modulus, if none is listed.
    pub fn new(order: &str, modulus: &[&str]) -> Self {
        let field =
            modulus.first().map_or_else(|| Field::new(order), |m| Field::with_modulus(order, m)).unwrap();
        let pool = field.random_invertible(8, 1).unwrap().to_rows().concat();
        Self { field, pool, random: Xoshiro256StarStar::seed_from_u64(1) }
    }

    /// The number of elements.
    pub fn order(&self) -> BigUint {
        let p = self.field.evaluate("-1").unwrap().to_string().parse::<BigUint>().unwrap() + 1u8;
        p.pow(self.field.degree() as u32)
    }

    pub fn largest(&self) -> Element {
        self.field.evaluate(&(self.order() - 1u8).to_string()).unwrap()
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.random.next_u32() as usize % bound
    }

    pub fn entry(&mut self) -> Element {
        let index = self.below(self.pool.len());
        self.pool[index].clone()
    }

    pub fn rows(&mut self, rows: usize, columns: usize) -> Rows {
        table(rows, columns, |_, _| self.entry())
    }

    pub fn matrix(&self, rows: &Rows) -> Matrix {
        Matrix::from_rows(&self.field, rows).unwrap()
    }

    /// A lower triangle with ones on its diagonal, an upper one with no zero there, and the latter's determinant.
    pub fn triangles(&mut self, n: usize) -> (Rows, Matrix, Element) {
        let lower = table(n, n, |i, j| if j < i { self.entry() } else { bit(i == j) });
        let mut upper = table(n, n, |i, j| if j < i { Element::ZERO } else { self.entry() });
        let mut determinant = Element::ONE;
        for (i, row) in upper.iter_mut().enumerate() {
            row[i] = row[i].clone().max(Element::ONE);
            determinant = self.field.mul(&determinant, &row[i]);
        }
        (lower, self.matrix(&upper), determinant)
    }

    pub fn shuffled(&mut self, n: usize) -> Vec<usize> {
        let mut order: Vec<usize> = (0..n).collect();
        (1..n).for_each(|i| order.swap(i, self.below(i + 1)));
        order
    }

    pub fn naive_product(&self, left: &Rows, right: &Rows) -> Rows {
        table(left.len(), right[0].len(), |i, j| {
            let terms = left[i].iter().zip(right).map(|(a, row)| self.field.mul(a, &row[j]));
            terms.fold(Element::ZERO, |sum, term| self.field.add(&sum, &term))
        })
    }
}

pub fn table(rows: usize, columns: usize, mut entry: impl FnMut(usize, usize) -> Element) -> Rows {
    (0..rows).map(|i| (0..columns).map(|j| entry(i, j)).collect()).collect()
}

pub fn bit(set: bool) -> Element {
    if set { Element::ONE } else { Element::ZERO }
}
