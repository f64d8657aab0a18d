//! Modulo m, a pivot with no inverse. These steps lead to the Howell form, from which every solution can be read.

use num_bigint::BigUint;

use crate::field::{Arithmetic, Element, Ring};
use crate::steps::matrix::rows::{Operation, PivotRound, RowPhase, RowSteps};

/// The pivot is in its place, with zeros below it.
pub fn settle(steps: &mut RowSteps, round: &PivotRound) {
    let ring = steps.ring().clone();
    let (row, column) = round.pivot;
    let divisor = ring.shared_factor(&steps.store.rows[row][column]);

    let factor = unit_towards_divisor(&ring, &steps.store.rows[row][column]);
    if factor != Element::ONE {
        steps.record(RowPhase::ScaleToDivisor, round, vec![Operation::Scale { row, factor }]);
    }

    let quotients = (0..row).map(|above| (above, Element(&steps.store.rows[above][column].0 / &divisor)));
    let subtract =
        |(above, factor)| Operation::Subtract { row: above, factor, source: row, from_column: column };
    let operations: Vec<_> = quotients.filter(|(_, factor)| !factor.is_zero()).map(subtract).collect();
    if !operations.is_empty() {
        steps.record(RowPhase::ReduceAbove, round, operations);
    }

    // This multiple of the row has lost its pivot, and may still say something of the later unknowns.
    let factor = Element(ring.characteristic() / &divisor);
    if steps.store.rows[row].iter().any(|entry| !ring.mul(&factor, entry).is_zero()) {
        let append = Operation::Append { row: steps.store.rows.len(), factor, source: row };
        steps.record(RowPhase::Append, round, vec![append]);
    }
}

/// The least unit u with u·a = gcd(a, m).
fn unit_towards_divisor(ring: &Ring, a: &Element) -> Element {
    let divisor = ring.shared_factor(a);
    let cofactor = ring.characteristic() / &divisor;
    let least = (&a.0 / &divisor).modinv(&cofactor).expect("they share no factor now");
    let candidates = std::iter::successors(Some(least), |u: &BigUint| Some(u + &cofactor));
    candidates
        .map(Element)
        .find(|u| ring.is_unit(u))
        .expect("a unit modulo a divisor of m lifts to one modulo m")
}
