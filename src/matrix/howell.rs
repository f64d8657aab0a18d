//! Elimination modulo a composite m, where a pivot may have no inverse: the Howell form.
//!
//! Think of the rows as whole numbers, and add m times each unit vector to them, which changes nothing modulo m.
//! Those alone are a triangular matrix with m on its diagonal. Each further row is merged into it, column by
//! column, by Euclid's algorithm: the gcd of the two entries stays on the diagonal, and the row goes on with 0.
//!
//! So each pivot divides m, and every combination of the rows that starts with j zeros is a combination of the
//! triangle's rows from j down. Because of that, back substitution never meets a dead end.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::field::Arithmetic;

/// The span of some rows, as one row for each of the first columns. Later columns, such as the right-hand sides
/// of a system, are carried along. It holds over a field too, where each pivot is 1 or absent.
pub struct Howell<'a, A: Arithmetic> {
    ring: &'a A,
    m: BigUint,
    rows: Vec<PivotRow<A::Value>>,
}

#[derive(Clone)]
struct PivotRow<V> {
    pivot: BigUint,
    /// The entries after the pivot. `None` until a row reaches this column, and then they count as zeros.
    rest: Option<Vec<V>>,
}

impl<'a, A: Arithmetic> Howell<'a, A> {
    /// The span of no rows, with pivots in this many columns.
    pub fn new(ring: &'a A, columns: usize) -> Self {
        let m = ring.size();
        Self { ring, rows: vec![PivotRow { pivot: m.clone(), rest: None }; columns], m }
    }

    /// The span of these rows, with pivots in this many columns.
    pub fn of(ring: &'a A, columns: usize, rows: &[Vec<A::Value>]) -> Self {
        let mut form = Self::new(ring, columns);
        for row in rows {
            form.insert(row.clone());
        }
        form
    }

    /// Adds a row, and gives what is left of it in the later columns. In a system, an entry there that is
    /// not zero says that this equation contradicts those before it.
    pub fn insert(&mut self, mut entries: Vec<A::Value>) -> Vec<A::Value> {
        for (column, row) in self.rows.iter_mut().enumerate() {
            row.merge(self.ring, &mut entries[column..]);
        }
        entries.split_off(self.rows.len())
    }

    /// Whether these entries are a sum of multiples of the rows.
    pub fn contains(&self, entries: &[A::Value]) -> bool {
        let mut entries = entries.to_vec();
        self.rows.iter().enumerate().all(|(column, row)| row.cancel(self.ring, &mut entries[column..]))
    }

    /// Whether every pivot is 1, so that a system has at most one solution.
    pub fn has_unit_pivots(&self) -> bool {
        self.rows.iter().all(|row| row.pivot.is_one())
    }

    /// The solution for one right-hand side, counted from 0, with each unknown as small as the later ones allow.
    /// No equation may have contradicted that side.
    pub fn solution(&self, side: usize) -> Vec<A::Value> {
        let mut unknowns = vec![self.ring.zero(); self.rows.len()];
        self.substitute_back(&mut unknowns, self.rows.len(), Some(side));
        unknowns
    }

    /// The columns whose unknown can take several values, once the later ones are chosen.
    pub fn free_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.rows.len()).filter(|&column| !self.rows[column].pivot.is_one())
    }

    /// How many values this column's unknown can take.
    pub fn choices(&self, column: usize) -> &BigUint {
        &self.rows[column].pivot
    }

    /// The null vector that ends at a free column, with the least entry there: m over the pivot. Taking each
    /// such vector from 0 to [`Self::choices`] − 1 times gives every null vector, once.
    pub fn null_vector(&self, column: usize) -> Vec<A::Value> {
        let mut unknowns = vec![self.ring.zero(); self.rows.len()];
        unknowns[column] = self.ring.decode(&(&self.m / self.choices(column)));
        self.substitute_back(&mut unknowns, column, None);
        unknowns
    }

    /// Finds the unknowns before `end` from the others. With no side, the right-hand side is zero.
    fn substitute_back(&self, unknowns: &mut [A::Value], end: usize, side: Option<usize>) {
        let ring = self.ring;
        for (column, row) in self.rows[..end].iter().enumerate().rev() {
            let Some(rest) = &row.rest else { continue };
            let later = &unknowns[column + 1..];
            let right = side.map_or_else(|| ring.zero(), |side| rest[later.len() + side].clone());
            let multiple = ring.sub(&right, &ring.dot(rest.iter().zip(later)));
            unknowns[column] = ring.decode(&(ring.encode(&multiple) / &row.pivot));
        }
    }
}

/// n rows modulo m, with their first n columns made triangular by operations of determinant ±1.
pub struct Triangle<V> {
    pub rows: Vec<Vec<V>>,
    /// That determinant.
    pub sign: V,
}

impl<V: Clone> Triangle<V> {
    /// The rows are merged as above, but into a triangle of zeros, so that nothing is added to them. Merging
    /// keeps the determinant, and each row comes to rest at the first empty place that it reaches.
    pub fn of<A: Arithmetic<Value = V>>(ring: &A, rows: impl ExactSizeIterator<Item = Vec<V>>) -> Self {
        let n = rows.len();
        let mut places: Vec<Option<(usize, PivotRow<V>)>> = vec![None; n];
        let mut vanished = Vec::new();
        'rows: for (number, mut entries) in rows.enumerate() {
            for (column, place) in places.iter_mut().enumerate() {
                match place {
                    Some((_, row)) => row.merge(ring, &mut entries[column..]),
                    None if ring.is_zero(&entries[column]) => {}
                    None => {
                        let rest = Some(entries.split_off(column + 1));
                        *place = Some((number, PivotRow { pivot: ring.encode(&entries[column]), rest }));
                        continue 'rows;
                    }
                }
            }
            entries[..n].fill(ring.zero());
            vanished.push((number, entries));
        }
        let fill = |(column, place): (usize, Option<(usize, PivotRow<V>)>)| match place {
            Some((number, PivotRow { pivot, rest })) => (
                number,
                [vec![ring.zero(); column], vec![ring.decode(&pivot)], rest.unwrap_or_default()].concat(),
            ),
            None => vanished.pop().expect("each place has a row"),
        };
        let (numbers, rows): (Vec<_>, _) = places.into_iter().enumerate().map(fill).unzip();
        let inversions: usize =
            (0..n).map(|i| numbers[..i].iter().filter(|&&earlier| earlier > numbers[i]).count()).sum();
        Self { rows, sign: if inversions.is_multiple_of(2) { ring.one() } else { ring.neg(&ring.one()) } }
    }

    /// Of the rows as they were given.
    pub fn determinant<A: Arithmetic<Value = V>>(&self, ring: &A) -> V {
        self.rows.iter().enumerate().fold(self.sign.clone(), |product, (k, row)| ring.mul(&product, &row[k]))
    }
}

impl<V: Clone> PivotRow<V> {
    /// If the pivot divides the first entry, subtracts that multiple of this row from the others, and says so.
    fn cancel<A: Arithmetic<Value = V>>(&self, ring: &A, entries: &mut [V]) -> bool {
        if ring.is_zero(&entries[0]) {
            return true;
        }
        let (quotient, remainder) = ring.encode(&entries[0]).div_rem(&self.pivot);
        match &self.rest {
            Some(rest) if remainder.is_zero() => {
                ring.subtract_multiple(&mut entries[1..], &ring.decode(&quotient), rest);
                true
            }
            _ => false,
        }
    }

    /// Recombines this row and `entries` so that they span the same, and the first entry can be taken for 0.
    fn merge<A: Arithmetic<Value = V>>(&mut self, ring: &A, entries: &mut [V]) {
        if self.cancel(ring, entries) {
            return;
        }
        let (first, others) = entries.split_first_mut().expect("a row reaches its pivot");
        // A unit in a new column needs no gcd. Over a field, nothing else comes this far.
        if self.rest.is_none()
            && let Some(inverse) = ring.inv(first)
        {
            self.pivot = BigUint::ONE;
            self.rest = Some(others.iter().map(|entry| ring.mul(entry, &inverse)).collect());
            others.fill(ring.zero());
            return;
        }

        // With g = x·pivot + y·first, the matrix [x, y; −first/g, pivot/g] has determinant 1.
        let pivot = BigInt::from(self.pivot.clone());
        let first = BigInt::from(ring.encode(first));
        let bezout = pivot.extended_gcd(&first);
        let m = BigInt::from(ring.size());
        let rest = self.rest.take().unwrap_or_else(|| vec![ring.zero(); others.len()]);
        let combine = |of_rest: BigInt, of_others: BigInt| {
            let mut sum = vec![ring.zero(); rest.len()];
            for (factor, row) in [(of_rest, &rest[..]), (of_others, &others[..])] {
                ring.subtract_multiple(&mut sum, &ring.decode((-factor).mod_floor(&m).magnitude()), row);
            }
            sum
        };
        self.rest = Some(combine(bezout.x, bezout.y));
        let cancelled = combine(-first / &bezout.gcd, pivot / &bezout.gcd);
        others.clone_from_slice(&cancelled);
        self.pivot = bezout.gcd.into_parts().1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::{Element, Field, Ring};
    use crate::random::Random;

    #[test]
    fn a_span_holds_what_trying_every_combination_gives() {
        let mut random = Random::new(1);
        let residues = [4u8, 7, 12, 26].map(|m| Ring::residues(&m.into()));
        for ring in residues.iter().chain([&*Field::new("3^2").unwrap()]) {
            let size = u64::try_from(ring.size()).unwrap();
            let elements: Vec<_> = (0..size).map(|code| Element(code.into())).collect();
            for _ in 0..300 {
                let mut draw = || elements[random.below(size) as usize].clone();
                let [a, b, target] = [(); 3].map(|()| vec![draw(), draw()]);
                let gives =
                    |x, y| (0..2).all(|j| ring.dot([(x, &a[j]), (y, &b[j])].into_iter()) == target[j]);
                let expected = elements.iter().any(|x| elements.iter().any(|y| gives(x, y)));
                assert_eq!(Howell::of(ring, 2, &[a.clone(), b.clone()]).contains(&target), expected);
            }
        }
    }
}
