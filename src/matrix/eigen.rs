//! Eigenvalues in the matrix's own field, and their eigenvectors.

use num_bigint::BigUint;
use num_integer::Integer;

use super::Matrix;
use crate::error::Result;
use crate::field::{Arithmetic, Element, Polynomial};
use crate::poly::factor;

/// The vectors x with M·x = λ·x, for one eigenvalue λ.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Eigenspace {
    /// λ.
    pub value: Element,
    /// How many times λ is a root of the characteristic polynomial.
    pub multiplicity: usize,
    /// A vector to a row.
    pub basis: Matrix,
}

/// The characteristic polynomial in factors, and what its roots give.
pub struct Spectrum {
    pub characteristic: Polynomial,
    /// Each irreducible factor, and how often it divides.
    pub factors: Vec<(Polynomial, usize)>,
    pub spaces: Vec<Eigenspace>,
}

/// Whether M = P·D·P⁻¹ for some P over this field.
pub enum Diagonal<'a> {
    Found,
    /// This eigenvalue has fewer independent eigenvectors than its multiplicity.
    TooFewVectors(&'a Eigenspace),
    /// Some eigenvalues lie outside the field.
    NeedsExtension,
}

impl Matrix {
    /// The eigenvalues that lie in the matrix's field, in code order, each with its eigenvectors.
    ///
    /// ```
    /// let field = galois_lab::Field::new("7")?;
    /// let spaces = field.matrix("2 1; 0 2")?.eigenspaces()?;
    /// assert_eq!((spaces[0].value.to_string(), spaces[0].multiplicity), ("2".into(), 2));
    /// assert_eq!(spaces[0].basis, field.matrix("1 0")?);
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn eigenspaces(&self) -> Result<Vec<Eigenspace>> {
        Ok(self.spectrum()?.spaces)
    }

    pub(crate) fn spectrum(&self) -> Result<Spectrum> {
        self.side("Only a square matrix has eigenvalues.")?;
        self.ring.require_field("Only a matrix over a field has eigenspaces.")?;
        let characteristic = self.characteristic_polynomial()?;
        let factors = factor(&self.ring, &characteristic);
        let mut spaces = Vec::new();
        for (linear, multiplicity) in factors.iter().filter(|(g, _)| g.degree() == Some(1)) {
            let value = self.ring.neg(&linear.coefficients()[0]);
            let basis = self.minus_scalar(&value)?.null_space()?.expect("an eigenvalue has a vector");
            spaces.push(Eigenspace { value, multiplicity: *multiplicity, basis });
        }
        spaces.sort_unstable_by(|a, b| a.value.cmp(&b.value));
        Ok(Spectrum { characteristic, factors, spaces })
    }

    /// self − `value`·I.
    pub(crate) fn minus_scalar(&self, value: &Element) -> Result<Self> {
        let mut difference = self.working_copy()?;
        (0..self.rows()).for_each(|i| difference.set(i, i, &self.ring.sub(&self.get(i, i), value)));
        Ok(difference)
    }
}

impl Spectrum {
    /// The degree, over the matrix's field, of the least field that holds every eigenvalue.
    pub fn extension_degree(&self) -> BigUint {
        self.factors
            .iter()
            .fold(BigUint::ONE, |degree, (g, _)| degree.lcm(&(g.coefficients().len() - 1).into()))
    }

    /// Whether every eigenvalue lies in the matrix's field.
    pub fn splits(&self) -> bool {
        self.spaces.len() == self.factors.len()
    }

    pub fn diagonal(&self) -> Diagonal<'_> {
        match self.spaces.iter().find(|space| space.basis.rows() < space.multiplicity) {
            Some(space) => Diagonal::TooFewVectors(space),
            None if self.splits() => Diagonal::Found,
            None => Diagonal::NeedsExtension,
        }
    }

    /// Only where they are [`Diagonal::Found`].
    pub fn p_and_d(&self) -> Result<[Matrix; 2]> {
        let vectors: Vec<_> = self.vectors().collect();
        let ring = self.spaces[0].basis.ring();
        let n = vectors.len();
        let p = Matrix::from_fn(ring, n, n, |i, j| vectors[j].0.basis.get(vectors[j].1, i))?;
        let mut d = Matrix::zeros(ring, n, n)?;
        vectors.iter().enumerate().for_each(|(j, (space, _))| d.set(j, j, &space.value));
        Ok([p, d])
    }

    /// Each eigenvector, as its space and its row there.
    pub fn vectors(&self) -> impl Iterator<Item = (&Eigenspace, usize)> {
        self.spaces.iter().flat_map(|space| (0..space.basis.rows()).map(move |row| (space, row)))
    }
}
