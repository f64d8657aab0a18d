//! The characteristic and minimal polynomials, from chains v, v·M, v·M², … that together form a basis.
//!
//! A chain ends where its next vector is a combination of those before it. So with v the chain's first vector,
//! v·f(M) lies in the earlier chains for a monic f whose degree is its length. In this basis M is block triangular,
//! and the product of the f is its characteristic polynomial.
//!
//! The first vectors are random, which makes for few chains. That affects only the time, and never the result.

use super::Matrix;
use super::dense::check_memory;
use super::packed::Packed;
use crate::error::Result;
use crate::field::{Arithmetic, Element, Polynomial, Polynomials, Ring};
use crate::random::Random;

/// The kernels reach most of their speed when the left factor has this many rows.
const EFFICIENT_ROWS: usize = 16;
/// The most copies of the matrix that are held at once.
const COPIES: usize = 8;

struct Chain {
    polynomial: Polynomial,
    /// v·f(M) is the sum of w·g(M) over these, where w is the first vector of the chain with that number.
    remainder: Vec<(usize, Polynomial)>,
}

impl Matrix {
    /// det(z·I − self), over a field.
    ///
    /// ```
    /// let field = galois_lab::Field::new("7")?;
    /// assert_eq!(field.matrix("1 2; 3 4")?.characteristic_polynomial()?.to_string(), "x^2 + 2x + 5");
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn characteristic_polynomial(&self) -> Result<Polynomial> {
        let polynomials = Polynomials(&self.ring);
        self.check_spectral("Only a square matrix over a field has a characteristic polynomial.")?;
        if let Some((core, rank)) = self.core()? {
            let rest = core.map_or(Ok(polynomials.one()), |core| core.characteristic_polynomial())?;
            return Ok(polynomials.mul(&rest, &polynomials.monomial(Element::ONE, self.rows() - rank)));
        }
        Ok(self
            .chains()?
            .iter()
            .fold(polynomials.one(), |product, chain| polynomials.mul(&product, &chain.polynomial)))
    }

    /// The monic polynomial f of least degree with f(self) = 0, over a field.
    pub fn minimal_polynomial(&self) -> Result<Polynomial> {
        let polynomials = Polynomials(&self.ring);
        self.check_spectral("Only a square matrix over a field has a minimal polynomial.")?;
        if let Some((core, _)) = self.core()? {
            let rest = core.map_or(Ok(polynomials.one()), |core| core.minimal_polynomial())?;
            return Ok(polynomials.mul(&rest, &polynomials.x()));
        }
        let chains = self.chains()?;
        let mut minimal = polynomials.one();
        for last in 0..chains.len() {
            minimal = annihilator(&self.ring, &chains[..=last], minimal);
        }
        Ok(minimal)
    }

    fn check_spectral(&self, rule: &str) -> Result<()> {
        let n = self.side(rule)?;
        self.ring.require_field(rule)?;
        check_memory(&self.ring, COPIES * n * n)
    }

    /// A matrix of rank r is C·R, where C has its r columns with a pivot, and R is the top of its echelon form. Its
    /// powers are C·(R·C)ᵏ·R, so its polynomials are those of the r × r core R·C, times a power of z.
    ///
    /// This gives the core, unless r is 0, and r. `None` where that would not halve the side.
    fn core(&self) -> Result<Option<(Option<Self>, usize)>> {
        let rank = self.rank()?;
        if rank == 0 || 2 * rank > self.rows() {
            return Ok((rank == 0).then_some((None, 0)));
        }
        let (reduced, pivots) = self.echelon()?;
        let transposed = self.entries.transposed();
        let columns = Vec::from_iter(pivots.iter().map(|&j| transposed.row(j).to_vec()));
        let rows = Vec::from_iter((0..rank).map(|i| reduced.entries.row(i).to_vec()));
        Ok(Some((Some(self.of_packed_rows(&rows).mul(&self.of_packed_columns(&columns))?), rank)))
    }

    /// Each round tries some new chains of one length. It keeps those that come to an end within that.
    fn chains(&self) -> Result<Vec<Chain>> {
        let n = self.rows();
        let mut random = Random::new(0);
        let mut chains: Vec<Chain> = Vec::new();
        let mut basis: Vec<Vec<u64>> = Vec::new();
        let mut expected_length = n;
        while basis.len() < n {
            let missing = n - basis.len();
            let length = missing.min(2 * expected_length) + 1;
            let starts = Self::random(&self.ring, (2 * missing / length).max(1), n, &mut random)?;
            let first = basis.len();
            let vectors = [basis.clone(), self.orbits(starts, length)?].concat();
            // A column with no pivot then holds its factors in terms of the columns that have one.
            let (reduced, pivots) = self.of_packed_columns(&vectors).into_echelon();
            for start in (first..vectors.len()).step_by(length) {
                let found = pivots.iter().filter(|&pivot| (start..start + length).contains(pivot)).count();
                expected_length = found.max(1);
                if found == length {
                    break;
                }
                if found > 0 {
                    basis.extend_from_slice(&vectors[start..start + found]);
                    let factors = (0..basis.len()).map(|i| reduced.get(i, start + found));
                    chains.push(Chain::new(&self.ring, &chains, factors));
                }
            }
        }
        Ok(chains)
    }

    /// The packed rows v, v·M, … up to this length, for each row v of `starts` in turn.
    fn orbits(&self, starts: Self, length: usize) -> Result<Vec<Vec<u64>>> {
        let count = starts.rows();
        let packed_rows = |block: &Self| (0..block.rows()).map(|i| block.entries.row(i).to_vec()).collect();
        let mut rows: Vec<Vec<u64>> = packed_rows(&starts);
        let mut block = starts;
        let mut stride = self.clone();
        while rows.len() < count * length {
            block = block.mul(&stride)?;
            rows.extend(packed_rows(&block));
            // Squaring the matrix pays where it halves a long run of products that each have few rows.
            if block.rows() < EFFICIENT_ROWS && length * EFFICIENT_ROWS > self.rows() * rows.len() / count {
                block = self.of_packed_rows(&rows[rows.len() - 2 * block.rows()..]);
                stride = stride.mul(&stride)?;
            }
        }
        let order = (0..count).flat_map(|start| (0..length).map(move |power| power * count + start));
        Ok(order.map(|index| std::mem::take(&mut rows[index])).collect())
    }

    /// It never leaves this module, so it may be larger than a matrix can be.
    fn of_packed_rows(&self, rows: &[Vec<u64>]) -> Self {
        let mut entries = Packed::zeros(self.entries.width(), rows.len(), self.columns());
        rows.iter().enumerate().for_each(|(i, row)| entries.row_mut(i).copy_from_slice(row));
        Self { ring: self.ring.clone(), entries }
    }

    fn of_packed_columns(&self, columns: &[Vec<u64>]) -> Self {
        Self { ring: self.ring.clone(), entries: self.of_packed_rows(columns).entries.transposed() }
    }
}

impl Chain {
    /// `factors` give the vector after its last, in terms of the `earlier` chains and then its own.
    fn new(ring: &Ring, earlier: &[Self], mut factors: impl Iterator<Item = Element>) -> Self {
        let polynomials = Polynomials(ring);
        let parts = earlier.iter().map(|chain| {
            polynomials.with(factors.by_ref().take(chain.polynomial.coefficients().len() - 1).collect())
        });
        let remainder = parts.enumerate().filter(|(_, part)| !part.is_zero()).collect();
        let polynomial = polynomials.with(factors.map(|c| ring.neg(&c)).chain([Element::ONE]).collect());
        Self { polynomial, remainder }
    }
}

/// The least multiple f of `known` with v·f(M) = 0, where v is the first vector of the last chain.
fn annihilator(ring: &Ring, chains: &[Chain], mut known: Polynomial) -> Polynomial {
    let polynomials = Polynomials(ring);
    // v·known(M), as a polynomial for each chain. It is cleared from the last chain down.
    let mut parts = vec![polynomials.zero(); chains.len() - 1];
    parts.push(known.clone());
    while let Some(mut part) = parts.pop() {
        if part.is_zero() {
            continue;
        }
        let chain = &chains[parts.len()];
        let (lacking, _) = polynomials.div_rem(&chain.polynomial, &polynomials.gcd(&part, &chain.polynomial));
        if lacking.degree() > Some(0) {
            for multiplied in parts.iter_mut().chain([&mut part, &mut known]) {
                *multiplied = polynomials.mul(multiplied, &lacking);
            }
        }
        let (quotient, _) = polynomials.div_rem(&part, &chain.polynomial);
        for (number, g) in &chain.remainder {
            parts[*number] = polynomials.add(&parts[*number], &polynomials.mul(&quotient, g));
        }
    }
    known
}
