//! BCH and Reed–Solomon codes: those whose generator has a run of consecutive powers for roots.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::LinearCode;
use super::cyclotomic::{coset, order_modulo};
use super::polynomial::{PolynomialCode, check_length};
use super::symbols::{Symbols, with_symbols};
use crate::error::{Error, ErrorKind, Result, fail};
use crate::field::{Arithmetic, Element, Field, Order, Polynomial, Polynomials, Ring};
use crate::limits;
use crate::markup::{Formula, say};

/// β^first, β^(first + 1), …, in a field that holds the symbols.
#[derive(Clone)]
pub struct Roots {
    pub field: Field,
    pub(super) symbols: Symbols,
    pub family: Family,
    pub beta: Element,
    pub first: usize,
    /// As many as were asked for.
    pub count: usize,
    /// As many as the generator has in a row, which conjugates can make more.
    pub run: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    /// The symbols lie in GF(p), and β has order n.
    Bch,
    /// The symbols lie in the field of the roots, and β is α.
    ReedSolomon,
}

impl LinearCode {
    /// The Reed–Solomon code whose generator has the roots α^`first_root`, α^(`first_root` + 1), …. It is shortened
    /// if `length` is below q − 1. α is x if that is primitive, and otherwise the least primitive element.
    pub fn reed_solomon(field: &Field, length: usize, dimension: usize, first_root: usize) -> Result<Self> {
        PolynomialCode::reed_solomon(field, length, dimension, first_root).map(Self::of_polynomial)
    }

    /// The BCH code over GF(p) whose generator has the `distance` − 1 roots from β^`first_root` on, where
    /// β = α^((q − 1)/`length`) in `field`. The usual first root is 1.
    pub fn bch(field: &Field, length: usize, distance: usize, first_root: usize) -> Result<Self> {
        PolynomialCode::bch(field, length, distance, first_root).map(Self::of_polynomial)
    }
}

impl PolynomialCode {
    /// The field of the roots, if it has any, and otherwise that of the symbols.
    pub fn widest_field(&self) -> &Field {
        self.roots.as_ref().map_or(&self.field, |roots| &roots.field)
    }

    pub fn needed_roots(&self) -> Result<&Roots> {
        let Some(roots) = &self.roots else {
            fail!(InvalidArgument, "This needs a BCH or Reed–Solomon code, whose roots are known.");
        };
        Ok(roots)
    }

    pub fn reed_solomon(field: &Field, length: usize, dimension: usize, first: usize) -> Result<Self> {
        check_length(length)?;
        if field.size() <= length.into() {
            let p = field.characteristic();
            let t = (1..).find(|&t| p.pow(t) > length.into()).expect("the powers of p grow");
            fail!(
                InvalidArgument,
                "Over {field}, a Reed–Solomon code has length at most {most}, not {length}. Shorten it, or take {larger} or a larger field.",
                field = field.full_name(),
                most = field.size() - 1u8,
                length,
                larger = field.order().with_degree(t as usize).full_name()
            );
        }
        if !(1..=length).contains(&dimension) {
            fail!(
                InvalidArgument,
                "With length {length}, the dimension k is from 1 to {length}, not {dimension}.",
                length,
                dimension
            );
        }
        let roots = Roots::new(field, Family::ReedSolomon, &BigUint::ONE, first, length - dimension)?;
        let generator = roots.product(0..roots.count);
        Ok(Self { roots: Some(roots), ..Self::shortened(field, length, &generator)? })
    }

    pub fn bch(field: &Field, length: usize, distance: usize, first: usize) -> Result<Self> {
        check_length(length)?;
        let group = field.size() - 1u8;
        if &group % length != BigUint::ZERO {
            return Err(no_root_of_order(field, length));
        }
        if !(1..=length).contains(&distance) {
            fail!(
                InvalidArgument,
                "With length {length}, the designed distance is from 1 to {length}, not {distance}.",
                length,
                distance
            );
        }
        let mut roots = Roots::new(field, Family::Bch, &(group / length), first % length, distance - 1)?;
        let mut is_root = vec![false; length];
        for i in 0..roots.count {
            coset(roots.first + i, field.characteristic(), length)
                .into_iter()
                .for_each(|j| is_root[j] = true);
        }
        is_root.rotate_left(roots.first);
        let Some(run) = is_root.iter().position(|is_root| !is_root) else {
            fail!(
                InvalidArgument,
                "With their conjugates, these roots are all {length} powers of β, which leaves no room for a message. Lower the distance, or start from $β^1$.",
                length
            );
        };
        roots.run = run;
        // The product is its own conjugate, so its coefficients lie in GF(p), where they have the same codes.
        let generator = roots.product((0..length).filter(|&i| is_root[i]));
        let prime =
            if field.degree() == 1 { field.clone() } else { Field::standard(&field.order().with_degree(1)) };
        Ok(Self { roots: Some(roots), ..Self::shortened(&prime, length, &generator)? })
    }
}

impl Roots {
    /// β is α to this `exponent`.
    fn new(field: &Field, family: Family, exponent: &BigUint, first: usize, count: usize) -> Result<Self> {
        field.order().needed_group_factors("A primitive element is not determined.")?;
        let x = Some(field.root()).filter(|x| field.is_primitive(x) == Some(true));
        let alpha = x.or_else(|| field.generator().cloned()).expect("the factors of q − 1 are known");
        let beta = field.pow(&alpha, exponent);
        Ok(Self { field: field.clone(), symbols: Symbols::of(field), family, beta, first, count, run: count })
    }

    /// β^(first + i).
    pub fn nth(&self, i: usize) -> Element {
        self.field.pow(&self.beta, &(BigUint::from(self.first) + i))
    }

    /// The monic polynomial with these of the roots.
    fn product(&self, indices: impl Iterator<Item = usize>) -> Polynomial {
        let roots: Vec<_> = indices.map(|i| self.nth(i)).collect();
        let highest_first =
            with_symbols!(&self.symbols, |a| a.encode_all(&multiply_out(a, &a.decode_all(&roots))));
        Polynomials::<Ring>(&self.field).with(highest_first.into_iter().rev().collect())
    }
}

/// The coefficients of (x − r₁)(x − r₂)… from the highest down, which are those of (1 − r₁x)(1 − r₂x)… from the lowest up.
pub fn multiply_out<A: Arithmetic>(arithmetic: &A, roots: &[A::Value]) -> Vec<A::Value> {
    let mut product = vec![arithmetic.one()];
    for root in roots {
        let before = product.clone();
        product.push(arithmetic.zero());
        arithmetic.subtract_multiple(&mut product[1..], root, &before);
    }
    product
}

/// Offers the lengths that fit this field, and the field that fits this length.
fn no_root_of_order(field: &Field, n: usize) -> Error {
    const OFFERED: usize = 6;
    let group = field.size() - 1u8;
    let mut lengths: Vec<_> =
        (2..=limits::MATRIX_SIDE).filter(|&m| (&group % m).to_u8() == Some(0)).collect();
    lengths.sort_unstable_by_key(|&m| (m.abs_diff(n), m));
    lengths.truncate(OFFERED);
    lengths.sort_unstable();
    let mut cause = say!(
        "The length of a BCH code must divide q − 1, and for {field} that rules out {n}.",
        field = field.full_name(),
        n
    );
    if !lengths.is_empty() {
        let lengths = Formula::either(lengths.iter().map(Formula::number));
        cause = cause.then(say!("Choose $n = {lengths}$.", lengths));
    }
    let p = field.characteristic();
    if let Some(t) = order_modulo(p, n).filter(|&t| Order::check_size(p, t).is_ok()) {
        let larger = field.order().with_degree(t).full_name();
        cause = cause.then(say!("To keep n, take the roots from {larger}.", larger));
    }
    ErrorKind::InvalidArgument.because(cause)
}
