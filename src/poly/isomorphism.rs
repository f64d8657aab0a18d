//! The isomorphisms between two fields of one order. Each sends x to a root of the first field's modulus.

use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Field, Polynomial, Polynomials, Ring};
use crate::matrix::Matrix;
use crate::random::Random;
use crate::{limits, progress};

/// A renaming of one field's elements as another's that keeps sums and products.
///
/// ```
/// use galois_lab::Field;
///
/// let aes = Field::with_modulus("2^8", "0x11b")?;
/// let isomorphisms = aes.isomorphisms(&Field::with_modulus("2^8", "0x11d")?)?;
/// assert_eq!(isomorphisms[0].image().to_string(), "3");
/// assert_eq!(isomorphisms[0].map(&aes.evaluate("x^2")?)?.to_string(), "5");
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Isomorphism {
    pub(crate) from: Field,
    pub(crate) to: Field,
    pub(crate) image: Element,
}

impl Field {
    /// All t isomorphisms onto a field of the same order, in the code order of their images of x. t can be up to 256.
    pub fn isomorphisms(&self, other: &Self) -> Result<Vec<Isomorphism>> {
        if self.size() != other.size() {
            fail!(
                FieldMismatch,
                "{ring} and {other} differ in size, so they are not isomorphic.",
                ring = self.full_name(),
                other = other.full_name()
            );
        }
        self.check_isomorphism_degree()?;
        let root = if self == other { self.root() } else { root_of_modulus(self, other)? };
        let mut images: Vec<_> = other.conjugates(&root).collect();
        images.sort_unstable();
        Ok(images
            .into_iter()
            .map(|image| Isomorphism { from: self.clone(), to: other.clone(), image })
            .collect())
    }

    pub(crate) fn check_isomorphism_degree(&self) -> Result<()> {
        if self.degree() > limits::ISOMORPHISM_DEGREE {
            fail!(Limit, "Isomorphisms are found for t up to {most}.", most = limits::ISOMORPHISM_DEGREE);
        }
        Ok(())
    }
}

impl Isomorphism {
    /// Where x goes.
    pub fn image(&self) -> &Element {
        &self.image
    }

    /// Where an element of the first field goes.
    pub fn map(&self, a: &Element) -> Result<Element> {
        let polynomial = self.from.polynomial(&self.from.element(a.0.clone())?);
        Ok(Polynomials(&*self.to).evaluate(&polynomial, &self.image))
    }

    /// The change of basis, over GF(p). It takes an element's coefficients, as a column with the constant term first,
    /// to those of its image. So column j is the image of xʲ.
    pub fn matrix(&self) -> Result<Matrix> {
        let t = self.to.degree();
        let columns: Vec<_> =
            self.images_of_powers().iter().map(|power| self.to.coefficients(power)).collect();
        Matrix::from_fn(&Field::prime(self.to.order()), t, t, |i, j| columns[j][i].clone())
    }

    /// Those of 1, x, …, x^(t−1).
    pub(crate) fn images_of_powers(&self) -> Vec<Element> {
        let next = |power: &Element| Some(self.to.mul(power, &self.image));
        std::iter::successors(Some(Element::ONE), next).take(self.to.degree()).collect()
    }
}

/// Berlekamp's trace algorithm. For a random c, the trace of c·r is a random number mod p at each root r, and so
/// parts the roots. Only one root is wanted, so the smaller part is kept each time.
fn root_of_modulus(from: &Field, to: &Field) -> Result<Element> {
    let t = from.degree();
    let polynomials = Polynomials(&**to);
    // The polynomials z^(p^i) mod f, which are just the conjugates of x in the first field.
    let frobenius: Vec<_> =
        from.conjugates(&from.root()).map(|conjugate| from.coefficients(&conjugate)).collect();
    let mut random = Random::new(0);
    let mut factor = from.modulus().clone();
    while let Some(degree @ 2..) = factor.degree() {
        progress::report("Finding a root of the modulus", t - degree, Some(t));
        let drawn = Matrix::random(to, 1, 2, &mut random)?;
        let mut trace = vec![Element::ZERO; t];
        trace[0] = to.integer(&drawn.get(0, 0).0);
        for (c, power) in to.conjugates(&drawn.get(0, 1)).zip(&frobenius) {
            to.subtract_multiple(&mut trace, &c, power);
        }
        let part = polynomials.gcd(&factor, &vanishing_on_half(to, &polynomials.with(trace), &factor));
        factor = match part.degree() {
            Some(found @ 1..) if 2 * found <= degree => part,
            Some(found) if found < degree => polynomials.div_rem(&factor, &part).0,
            _ => factor,
        };
    }
    Ok(to.neg(&factor.coefficients()[0]))
}

/// `g` has a value in GF(p) at each root of `f`. The result is 0 at about half of those values.
fn vanishing_on_half(field: &Ring, g: &Polynomial, f: &Polynomial) -> Polynomial {
    let polynomials = Polynomials(field);
    let reduced = |h: Polynomial| polynomials.div_rem(&h, f).1;
    let g = reduced(g.clone());
    // This is g^((p − 1)/2) − 1, which is 0 at the squares. For p = 2 it is g − 1.
    let exponent = field.characteristic() >> 1u8;
    let power = (0..exponent.bits() - 1).rev().fold(g.clone(), |power, bit| {
        let square = reduced(polynomials.mul(&power, &power));
        if exponent.bit(bit) { reduced(polynomials.mul(&square, &g)) } else { square }
    });
    polynomials.sub(&power, &polynomials.one())
}
