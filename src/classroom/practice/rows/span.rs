//! Which rows are combinations of others. Modulo m a rank cannot tell, so this eliminates by Euclid's steps.

use num_integer::Integer;

use crate::field::{Arithmetic, Element, Ring};

/// Whether `target` is a sum of multiples of `rows`.
pub fn spans(ring: &Ring, rows: &[Vec<Element>], target: &[Element]) -> bool {
    let (mut rows, mut target) = (rows.to_vec(), target.to_vec());
    (0..target.len()).all(|j| {
        let mut pivot = vec![Element::ZERO; target.len()];
        for row in &mut rows {
            while !row[j].is_zero() {
                let quotient = quotient(ring, &pivot[j], &row[j]);
                ring.subtract_multiple(&mut pivot, &quotient, row);
                std::mem::swap(&mut pivot, row);
            }
        }
        let Some((factor, annihilator)) = divide(ring, &target[j], &pivot[j]) else { return false };
        ring.subtract_multiple(&mut target, &factor, &pivot);
        // The multiple of the pivot's row that is 0 in this column may still be of use in later ones.
        rows.push(pivot.iter().map(|a| ring.mul(&annihilator, a)).collect());
        true
    })
}

/// The multiple of `b` that leaves a remainder of `a` smaller than `b`, which is not zero.
fn quotient(ring: &Ring, a: &Element, b: &Element) -> Element {
    ring.inv(b).map_or_else(|| Element(&a.0 / &b.0), |inverse| ring.mul(a, &inverse))
}

/// Some c with c·b = a, and the z whose multiples are all that give z·b = 0.
fn divide(ring: &Ring, a: &Element, b: &Element) -> Option<(Element, Element)> {
    if let Some(inverse) = ring.inv(b) {
        return Some((ring.mul(a, &inverse), Element::ZERO));
    }
    if b.is_zero() {
        return a.is_zero().then_some((Element::ZERO, Element::ONE));
    }
    let common = ring.shared_factor(b);
    let rest = ring.characteristic() / &common;
    let inverse = (&b.0 / &common).modinv(&rest).filter(|_| a.0.is_multiple_of(&common))?;
    Some((ring.integer(&(&a.0 / &common * inverse)), Element(rest)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn agrees_with_trying_every_combination() {
        let mut random = Random::new(1);
        for m in [4u64, 7, 12, 26] {
            let ring = Ring::residues(&m.into());
            let elements = |row: [u64; 2]| row.map(|a| Element(a.into())).to_vec();
            for _ in 0..300 {
                let [a, b, target] = [(); 3].map(|()| [random.below(m), random.below(m)]);
                let gives = |c: u64| (0..2).all(|j| (c / m * a[j] + c % m * b[j]) % m == target[j]);
                assert_eq!(
                    spans(&ring, &[elements(a), elements(b)], &elements(target)),
                    (0..m * m).any(gives)
                );
            }
        }
    }
}
