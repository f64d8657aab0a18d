//! A ring as a run-time value, working on [`Element`]s.

use std::fmt;
use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::galois::Galois;
use super::integers::is_prime;
use super::{Arithmetic, Element, Field, Logarithms, Order, Polynomial, Representation, with_arithmetic};
use crate::error::{Result, fail};
use crate::markup::{Argument, Formula, Piece, Verbatim, excerpt};

/// What the entries of a matrix live in. Every [`Field`] dereferences to one. Cloning is cheap.
///
/// ```
/// let field = galois_lab::Field::new("7")?;
/// let three = field.evaluate("3")?;
/// assert_eq!(field.mul(&three, &three).to_string(), "2");
/// assert_eq!(field.inverse(&three)?.to_string(), "5");
/// # Ok::<(), galois_lab::Error>(())
/// ```
#[derive(Clone)]
pub struct Ring(Arc<Definition>);

struct Definition {
    characteristic: BigUint,
    size: BigUint,
    representation: Representation,
    for_long_loops: OnceLock<Option<Representation>>,
    kind: RingKind,
}

/// Whether a ring is a field is settled here, once, when it is made.
enum RingKind {
    /// GF(p^t), with its modulus.
    Galois(Galois),
    /// The integers modulo a prime. They keep that name, and hold the GF(p) with the same elements once asked.
    PrimeResidues(OnceLock<Field>),
    CompositeResidues,
}

impl Ring {
    /// The integers modulo `m`, which is at least 2. This tests whether it is prime.
    pub(crate) fn residues(m: &BigUint) -> Self {
        let kind =
            if is_prime(m) { RingKind::PrimeResidues(OnceLock::new()) } else { RingKind::CompositeResidues };
        Self::residues_of_kind(m, kind)
    }

    fn residues_of_kind(m: &BigUint, kind: RingKind) -> Self {
        Self::new(m.clone(), m.clone(), Representation::residues(m), kind)
    }

    pub(super) fn of_field(galois: Galois) -> Self {
        let characteristic = galois.order.p().clone();
        let representation = Representation::quotient(&characteristic, &galois.modulus);
        Self::new(characteristic, galois.order.q().clone(), representation, RingKind::Galois(galois))
    }

    fn new(characteristic: BigUint, size: BigUint, representation: Representation, kind: RingKind) -> Self {
        Self(Arc::new(Definition {
            characteristic,
            size,
            representation,
            for_long_loops: OnceLock::new(),
            kind,
        }))
    }

    /// a + b.
    pub fn add(&self, a: &Element, b: &Element) -> Element {
        with_arithmetic!(self.representation(), |r| Element(
            r.encode(&r.add(&r.decode(&a.0), &r.decode(&b.0)))
        ))
    }

    /// a − b.
    pub fn sub(&self, a: &Element, b: &Element) -> Element {
        with_arithmetic!(self.representation(), |r| Element(
            r.encode(&r.sub(&r.decode(&a.0), &r.decode(&b.0)))
        ))
    }

    /// a·b.
    pub fn mul(&self, a: &Element, b: &Element) -> Element {
        with_arithmetic!(self.representation(), |r| Element(
            r.encode(&r.mul(&r.decode(&a.0), &r.decode(&b.0)))
        ))
    }

    /// a⁻¹, or an error if there is none.
    pub fn inverse(&self, a: &Element) -> Result<Element> {
        match self.inv(a) {
            Some(inverse) => Ok(inverse),
            None => fail!(
                DivisionByZero,
                "{a} has no inverse in {ring}.",
                a = self.polynomial(a),
                ring = self.full_name()
            ),
        }
    }

    /// The t of GF(p^t): how many coefficients an element has.
    pub fn degree(&self) -> usize {
        self.galois().map_or(1, |galois| galois.order.t())
    }

    pub(crate) fn characteristic(&self) -> &BigUint {
        &self.0.characteristic
    }

    /// The length of the largest code.
    pub(crate) fn code_bits(&self) -> usize {
        (&self.0.size - 1u8).bits() as usize
    }

    /// Whether this is GF(2^t).
    pub(crate) fn is_binary(&self) -> bool {
        *self.characteristic() == BigUint::from(2u8)
    }

    /// Whether every element but zero has an inverse. The integers modulo a prime are a field.
    pub(crate) fn is_field(&self) -> bool {
        !matches!(self.0.kind, RingKind::CompositeResidues)
    }

    /// The field with these elements, if there is one. For the integers modulo a prime p, it is GF(p).
    pub(crate) fn as_field(&self) -> Option<Field> {
        match &self.0.kind {
            RingKind::Galois(_) => Some(Field(self.clone())),
            RingKind::PrimeResidues(field) => Some(field.get_or_init(|| self.prime_field()).clone()),
            RingKind::CompositeResidues => None,
        }
    }

    /// As [`Self::as_field`], if the ring was made as GF(p^t). Only its name depends on that.
    pub(crate) fn named_field(&self) -> Option<Field> {
        self.galois().map(|_| Field(self.clone()))
    }

    fn prime_field(&self) -> Field {
        // A copy, since a field that held this ring would be held by it in turn, and never be freed.
        let coefficients =
            Self::residues_of_kind(self.characteristic(), RingKind::PrimeResidues(OnceLock::new()));
        Field::prime(&Order::of(coefficients, 1))
    }

    /// Roughly the memory that the ring holds. It grows when logarithms or tables are first asked for.
    pub(crate) fn bytes(&self) -> usize {
        match &self.0.kind {
            RingKind::Galois(galois) => {
                let logarithms = galois.logarithms.get().and_then(Option::as_ref);
                let tables = match self.0.for_long_loops.get() {
                    Some(Some(Representation::Tables(tables))) => tables.bytes(),
                    _ => 0,
                };
                2 * size_of_val(galois.modulus.coefficients())
                    + logarithms.map_or(0, Logarithms::bytes)
                    + tables
            }
            RingKind::PrimeResidues(field) => field.get().map_or(0, |field| field.bytes()),
            RingKind::CompositeResidues => 0,
        }
    }

    /// What the coefficients of an element live in.
    pub(crate) fn coefficient_ring(&self) -> &Self {
        self.galois().map_or(self, |galois| galois.order.prime_field())
    }

    /// Whether the two are clones of one ring, which is quicker to tell than whether they are equal.
    #[cfg(feature = "wasm")]
    pub(crate) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    pub(crate) fn representation(&self) -> &Representation {
        &self.0.representation
    }

    /// The fastest representation, which may take some time to prepare when it is first asked for.
    pub(crate) fn for_long_loops(&self) -> &Representation {
        let faster = self.0.for_long_loops.get_or_init(|| Representation::for_long_loops(self));
        faster.as_ref().unwrap_or(self.representation())
    }

    pub(super) fn galois(&self) -> Option<&Galois> {
        match &self.0.kind {
            RingKind::Galois(galois) => Some(galois),
            _ => None,
        }
    }

    /// The element with this code.
    pub(crate) fn element(&self, code: BigUint) -> Result<Element> {
        if code >= self.0.size {
            let last = &self.0.size - 1u8;
            fail!(
                OutOfRange,
                "{code} is not an element of {ring}: codes run from 0 to {last}.",
                code,
                ring = self.full_name(),
                last
            );
        }
        Ok(Element(code))
    }

    /// 1 + 1 + … + 1, `n` times.
    pub(crate) fn integer(&self, n: &BigUint) -> Element {
        Element(n % self.characteristic())
    }

    /// An element as a polynomial in x.
    pub(crate) fn polynomial(&self, a: &Element) -> Polynomial {
        Polynomial::from_code(&a.0, self.characteristic())
    }

    /// The variable of a polynomial with coefficients here: z where x belongs to the field, and otherwise x.
    pub(crate) fn indeterminate(&self) -> Formula {
        Formula::Letter(if self.degree() > 1 { 'z' } else { 'x' })
    }

    /// All t coefficients of an element, constant term first.
    pub(crate) fn coefficients(&self, a: &Element) -> Vec<Element> {
        let mut coefficients = self.polynomial(a).0;
        coefficients.resize(self.degree(), Element::ZERO);
        coefficients
    }
}

/// Lets generic code, such as that for polynomials, work over a ring chosen at run time.
impl Arithmetic for Ring {
    type Value = Element;

    fn size(&self) -> BigUint {
        self.0.size.clone()
    }

    fn decode(&self, code: &BigUint) -> Element {
        Element(code.clone())
    }

    fn encode(&self, a: &Element) -> BigUint {
        a.0.clone()
    }

    fn is_zero(&self, a: &Element) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &Element, b: &Element) -> Element {
        Ring::add(self, a, b)
    }

    fn sub(&self, a: &Element, b: &Element) -> Element {
        Ring::sub(self, a, b)
    }

    fn mul(&self, a: &Element, b: &Element) -> Element {
        Ring::mul(self, a, b)
    }

    fn inv(&self, a: &Element) -> Option<Element> {
        with_arithmetic!(self.representation(), |r| r.inv(&r.decode(&a.0)).map(|a| Element(r.encode(&a))))
    }

    fn pow(&self, a: &Element, exponent: &BigUint) -> Element {
        with_arithmetic!(self.representation(), |r| Element(r.encode(&r.pow(&r.decode(&a.0), exponent))))
    }

    fn inner_product(&self, a: &[Element], b: &[Element]) -> Element {
        let count = a.len().min(b.len());
        with_arithmetic!(self.for_long_loops(), |r| {
            Element(r.encode(&r.inner_product(&r.decode_all(&a[..count]), &r.decode_all(&b[..count]))))
        })
    }

    fn convolve(&self, a: &[Element], b: &[Element]) -> Vec<Element> {
        with_arithmetic!(self.for_long_loops(), |r| r
            .encode_all(&r.convolve(&r.decode_all(a), &r.decode_all(b))))
    }

    fn subtract_multiple(&self, target: &mut [Element], factor: &Element, source: &[Element]) {
        if factor.is_zero() {
            return;
        }
        with_arithmetic!(self.representation(), |r| {
            let factor = r.decode(&factor.0);
            for (a, b) in target.iter_mut().zip(source).filter(|(_, b)| !b.is_zero()) {
                a.0 = r.encode(&r.sub(&r.decode(&a.0), &r.mul(&factor, &r.decode(&b.0))));
            }
        })
    }
}

impl PartialEq for Ring {
    fn eq(&self, other: &Self) -> bool {
        self.characteristic() == other.characteristic()
            && self.galois().map(|galois| &galois.modulus) == other.galois().map(|galois| &galois.modulus)
    }
}

impl Eq for Ring {}

impl fmt::Display for Ring {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.galois() {
            Some(galois) => galois.order.fmt(f),
            None => write!(f, "the integers modulo {}", excerpt(self.characteristic().to_string())),
        }
    }
}

impl Ring {
    /// How a message names it: GF(2^61 − 1), or "the integers modulo 26".
    pub(crate) fn full_name(&self) -> impl Argument {
        FullName(self)
    }
}

struct FullName<'a>(&'a Ring);

impl Argument for FullName<'_> {
    fn in_math(&self) -> Formula {
        self.0.galois().map_or_else(|| Verbatim(self.0).in_math(), |galois| galois.order.full_name())
    }

    fn in_prose(&self) -> Piece {
        if self.0.galois().is_some() { Piece::Math(self.in_math()) } else { Verbatim(self.0).in_prose() }
    }
}

impl fmt::Debug for Ring {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
