//! An inverse by the extended Euclidean algorithm.
//!
//! It keeps A = (1, 0, m) and B = (0, 1, a). While B3 is neither 0 nor a unit: Q = A3 div B3,
//! T = A − Q·B, A ← B, B ← T. All along B2·a ≡ B3, so the inverse is B2 / B3.

mod brief;
mod explain;
mod narration;
mod table;

pub use narration::METHOD;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
pub use table::EuclidTable;
use table::Integers;

use super::{Counted, Counts};
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Field, Polynomial, Polynomials, Ring};

/// One run, on polynomials or, for a constant, on integers.
pub(super) struct Euclid {
    ring: Ring,
    a: Element,
    table: EuclidTable<TableEntry>,
    finish: Finish,
    inverse: Element,
    counts: Counts,
    steps: Vec<EuclidStep>,
}

#[derive(Clone)]
pub enum TableEntry {
    /// It keeps its sign.
    Integer(BigInt),
    Polynomial(Polynomial),
}

impl TableEntry {
    pub fn element(&self, ring: &Ring) -> Element {
        match self {
            Self::Integer(n) if n.is_negative() => ring.neg(&ring.integer(n.magnitude())),
            Self::Integer(n) => ring.integer(n.magnitude()),
            // Only the modulus itself has so high a degree.
            Self::Polynomial(f) if f.degree() >= Some(ring.degree()) => Element::ZERO,
            Self::Polynomial(f) => Element(f.code(ring.characteristic())),
        }
    }
}

/// What makes the last B2 the inverse.
#[derive(PartialEq)]
enum Finish {
    Nothing,
    /// B2 is a negative integer.
    AddModulus,
    /// B3 is a constant other than 1, and this is its inverse.
    Scale(Element),
}

/// Row 0 holds A and B as they start, and each later row is one round.
#[derive(Clone, Copy)]
pub(super) struct EuclidStep {
    row: usize,
    kind: StepKind,
}

#[derive(Clone, Copy, PartialEq)]
enum StepKind {
    Start,
    Divide,
    Subtract,
    Move,
    Result,
}

type Solved = (EuclidTable<TableEntry>, Finish, Element);

impl Euclid {
    /// Works modulo any m, and fails if `a` is not a unit.
    pub(super) fn new(ring: &Ring, a: &Element) -> Result<Self> {
        let counted = Counted::under(ring);
        let (table, finish, inverse) = match ring.as_field() {
            Some(field) if a.0 >= *ring.characteristic() => on_polynomials(&counted, &field, a),
            _ => on_integers(&counted, ring, a)?,
        };
        let rounds = table.quotients.len();
        let mut steps = vec![EuclidStep { row: 0, kind: StepKind::Start }];
        for row in 1..=rounds {
            steps.extend(
                [StepKind::Divide, StepKind::Subtract, StepKind::Move].map(|kind| EuclidStep { row, kind }),
            );
        }
        steps.push(EuclidStep { row: rounds, kind: StepKind::Result });
        Ok(Self { ring: ring.clone(), a: a.clone(), table, finish, inverse, counts: counted.take(), steps })
    }

    fn rounds(&self) -> usize {
        self.table.quotients.len()
    }

    fn is_on_polynomials(&self) -> bool {
        matches!(self.table.remainder(0), TableEntry::Polynomial(_))
    }

    /// Back-substitution, which the table makes needless but a student does by hand.
    ///
    /// Entry j is the (u, v) for which the last remainder is (−1)ʲ·(u·rₖ − v·rₖ₊₁), with k = rounds − 1 − j.
    fn worked_back(&self) -> Vec<[TableEntry; 2]> {
        let polynomials = Polynomials(self.ring.coefficient_ring());
        let one = self.table.triples[0][0].clone();
        let mut quotients = self.table.quotients.iter().rev();
        let first = quotients.next().map(|q| [one, q.clone()]);
        let substitute = |[u, v]: &[TableEntry; 2]| {
            let next = match (u, v, quotients.next()?) {
                (TableEntry::Integer(u), TableEntry::Integer(v), TableEntry::Integer(q)) => {
                    TableEntry::Integer(u + v * q)
                }
                (TableEntry::Polynomial(u), TableEntry::Polynomial(v), TableEntry::Polynomial(q)) => {
                    TableEntry::Polynomial(polynomials.add(u, &polynomials.mul(v, q)))
                }
                _ => unreachable!("a table's entries are all of one kind"),
            };
            Some([v.clone(), next])
        };
        std::iter::successors(first, substitute).collect()
    }
}

/// The table alone. In GF(p^t) it takes even a constant for a polynomial.
pub fn table_for(ring: &Ring, a: &Element) -> EuclidTable<TableEntry> {
    let counted = Counted::under(ring);
    match ring.as_field().filter(|field| field.degree() > 1) {
        Some(field) => on_polynomials(&counted, &field, a).0,
        None => integer_table(&counted, ring, a).map(TableEntry::Integer),
    }
}

fn integer_table(counted: &Counted, ring: &Ring, a: &Element) -> EuclidTable<BigInt> {
    EuclidTable::new(&Integers(counted), ring.characteristic().clone().into(), a.0.clone().into())
}

fn on_polynomials(counted: &Counted, field: &Field, a: &Element) -> Solved {
    let polynomials = Polynomials(counted);
    let table = EuclidTable::new(&polynomials, field.modulus().clone(), field.polynomial(a));
    let [_, b2, b3] = table.last();
    let constant = b3.coefficients().first().filter(|&c| *c != Element::ONE);
    let (finish, inverse) = match constant.and_then(|c| counted.inv(c)) {
        Some(scale) => (Finish::Scale(scale.clone()), polynomials.scale(b2, &scale)),
        None => (Finish::Nothing, b2.clone()),
    };
    (table.map(TableEntry::Polynomial), finish, Element(inverse.code(field.characteristic())))
}

fn on_integers(counted: &Counted, ring: &Ring, a: &Element) -> Result<Solved> {
    let table = integer_table(counted, ring, a);
    let [_, b2, b3] = table.last();
    if b3.is_zero() {
        let gcd = table.remainder(table.quotients.len());
        fail!(
            DivisionByZero,
            "{a} has no inverse in {ring}: its gcd with the modulus is {gcd}.",
            a = a.0,
            ring = ring.full_name(),
            gcd
        );
    }
    let magnitude = Element(b2.magnitude().clone());
    let (finish, inverse) = if b2.is_negative() {
        (Finish::AddModulus, counted.neg(&magnitude))
    } else {
        (Finish::Nothing, magnitude)
    };
    Ok((table.map(TableEntry::Integer), finish, inverse))
}
