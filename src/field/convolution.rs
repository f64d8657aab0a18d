//! Products of polynomials over any ring, as lists of coefficients.

use super::{Arithmetic, Polynomial};

/// From this length on, Karatsuba's method is quicker than the definition.
pub const KARATSUBA_LENGTH: usize = 64;

/// Up to this length, a factor or a quotient leaves too little to add up in a column, and rows are quicker.
pub const SHORT: usize = 4;

/// For a representation whose rows are fast too.
pub fn by_terms_or_rows<A: Arithmetic>(ring: &A, a: &[A::Value], b: &[A::Value]) -> Vec<A::Value> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if short.len() > SHORT || long.len() < 3 * SHORT {
        return by_terms(ring, a, b);
    }
    let mut product = vec![ring.zero(); a.len() + b.len() - 1];
    for (power, c) in short.iter().enumerate() {
        ring.subtract_multiple(&mut product[power..], &ring.neg(c), long);
    }
    product
}

/// By the definition: each coefficient is an inner product. A square takes half the products.
fn by_terms<A: Arithmetic + ?Sized>(ring: &A, a: &[A::Value], b: &[A::Value]) -> Vec<A::Value> {
    let last = b.len() - 1;
    let mut reversed = b.to_vec();
    reversed.reverse();
    let mut product = Vec::with_capacity(a.len() + last);
    for k in 0..a.len() + last {
        let first = k.saturating_sub(last);
        let partners = &reversed[last.saturating_sub(k)..];
        product.push(if std::ptr::eq(a, b) {
            let half = ring.inner_product(&a[first..k.div_ceil(2)], partners);
            let pairs = ring.add(&half, &half);
            if k.is_multiple_of(2) { ring.add(&pairs, &ring.mul(&a[k / 2], &a[k / 2])) } else { pairs }
        } else {
            ring.inner_product(&a[first..], partners)
        });
    }
    product
}

/// Cuts both in halves, where three products do the work of four: a₀b₁ + a₁b₀ = (a₀ + a₁)(b₀ + b₁) − a₀b₀ − a₁b₁.
pub fn by_halves<A: Arithmetic + ?Sized>(ring: &A, a: &[A::Value], b: &[A::Value]) -> Vec<A::Value> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if short.len() < KARATSUBA_LENGTH {
        return by_terms(ring, a, b);
    }
    let combine = |target: &mut [A::Value], source: &[A::Value], operation: Operation<A>| {
        target.iter_mut().zip(source).for_each(|(term, other)| *term = operation(ring, term, other));
    };
    let half = long.len().div_ceil(2);
    let (long_low, long_high) = long.split_at(half);
    let (short_low, short_high) = short.split_at(half.min(short.len()));
    let low = by_halves(ring, long_low, short_low);
    let mut product = low.clone();
    product.resize(a.len() + b.len() - 1, ring.zero());
    if short_high.is_empty() {
        combine(&mut product[half..], &by_halves(ring, long_high, short), A::add);
        return product;
    }
    let high = by_halves(ring, long_high, short_high);
    let sums = [(long_low, long_high), (short_low, short_high)].map(|(low, high)| {
        let mut sum = low.to_vec();
        combine(&mut sum, high, A::add);
        sum
    });
    let mut middle = by_halves(ring, &sums[0], &sums[usize::from(!std::ptr::eq(a, b))]);
    combine(&mut middle, &low, A::sub);
    combine(&mut middle, &high, A::sub);
    combine(&mut product[half..], &middle, A::add);
    combine(&mut product[2 * half..], &high, A::add);
    product
}

type Operation<A> = fn(&A, &<A as Arithmetic>::Value, &<A as Arithmetic>::Value) -> <A as Arithmetic>::Value;

/// Pairs of short polynomials, with the coefficients of each power side by side. Each coefficient of the sum of their
/// products is then one inner product.
pub struct Planes<V> {
    rising: Vec<V>,
    falling: Vec<V>,
    count: usize,
    length: usize,
}

impl<V: Clone> Planes<V> {
    /// No polynomial has more than `length` coefficients.
    pub fn new(a: &[Polynomial<V>], b: &[Polynomial<V>], length: usize, zero: V) -> Self {
        let count = a.len().min(b.len());
        let (mut rising, mut falling) = (vec![zero.clone(); length * count], vec![zero; length * count]);
        let (up, down) = (rising.as_mut_slice(), falling.as_mut_slice());
        for k in 0..count {
            let (a, b) = (a[k].0.as_slice(), b[k].0.as_slice());
            for power in 0..a.len() {
                up[power * count + k] = a[power].clone();
            }
            for power in 0..b.len() {
                down[(length - 1 - power) * count + k] = b[power].clone();
            }
        }
        Self { rising, falling, count, length }
    }

    /// The two lists whose inner product is the coefficient of this power, which is below 2·length − 1.
    #[inline(always)]
    pub fn factors(&self, power: usize) -> (&[V], &[V]) {
        let last = self.length - 1;
        let (up, down) = (self.rising.as_slice(), self.falling.as_slice());
        (
            up.split_at(power.saturating_sub(last) * self.count).1,
            down.split_at(last.saturating_sub(power) * self.count).1,
        )
    }
}
