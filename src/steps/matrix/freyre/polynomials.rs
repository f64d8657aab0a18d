//! The polynomials gᵢ: accepted from the user, or chosen. Their variable is z, as x belongs to the field.

use num_integer::Integer;

use crate::error::{ErrorKind, Result, fail};
use crate::field::{Arithmetic, Element, Field, Polynomial, Polynomials, Ring};
use crate::markup::{Formula, say};
use crate::matrix::Matrix;
use crate::poly::{factor, irreducible_after, is_irreducible, least_factor_degree};
use crate::progress;
use crate::random::Random;
use crate::steps::Style;
use crate::steps::matrix::check_stepped;
use crate::text::Notation;

const VARIABLE: Formula = Formula::Letter('z');
/// A reducible polynomial has a factor named in its error message while it has at most this many bits.
const FACTORED_BITS: usize = 128;

/// g₁ … gₙ for a matrix that the method can take. One that is not `typed` is chosen.
pub fn for_levels(matrix: &Matrix, typed: &[&str]) -> Result<Vec<Polynomial>> {
    let (field, n) = check(matrix, typed.len())?;
    (0..n).map(|level| for_level(&field, level, n - level, typed.get(level).unwrap_or(&""))).collect()
}

/// The field and the number of levels, if the method can take this matrix and this many polynomials.
pub fn check(matrix: &Matrix, polynomials: usize) -> Result<(Field, usize)> {
    let Some(field) = matrix.ring().as_field() else {
        fail!(
            NotAField,
            "Freyre's method needs irreducible polynomials over a field GF(q). Modulo m, use the cycle or Gauss–Jordan."
        );
    };
    let n = matrix.side("Only a square matrix has Freyre's decomposition.")?;
    check_stepped(matrix)?;
    if polynomials > n {
        fail!(
            SizeMismatch,
            "A {n} × {n} matrix takes one polynomial for each row, not {polynomials} in all.",
            n,
            polynomials
        );
    }
    Ok((field, n))
}

/// `level` counts from 0.
pub fn for_level(field: &Field, level: usize, degree: usize, typed: &str) -> Result<Polynomial> {
    if typed.trim().is_empty() {
        return Ok(choose(field, degree));
    }
    let level = level + 1;
    let g = field.read_polynomial(typed).map_err(|error| error.about(say!("Level {level}", level)))?;
    let style = Style::new(field, Notation::Polynomial)?;
    let shown = write(&g, &style).abridged();
    if g.degree() != Some(degree) {
        let found = g.degree().unwrap_or(0);
        let mut cause = say!(
            "{shown} has degree {found}, but level {level} needs degree {degree}.",
            shown,
            found,
            level,
            degree
        );
        if found == 0 && field.degree() > 1 {
            cause = cause.then(say!("Write it in z, as x is an element of the field."));
        }
        return Err(ErrorKind::WrongDegree.because(cause));
    }
    if let Some(least) = least_factor_degree(field, &g) {
        let name = field.full_name();
        let cause = match degree * field.code_bits() {
            ..=FACTORED_BITS => say!(
                "{shown} is reducible over {name}: it has the factor {factor}.",
                shown,
                name,
                factor = write(&factor(field, &g)[0].0, &style)
            ),
            _ => say!(
                "{shown} is reducible over {name}: it has a factor of degree {least}.",
                shown,
                name,
                least
            ),
        };
        let need = say!("Level {level} needs an irreducible polynomial.", level);
        return Err(ErrorKind::Reducible.because(cause.then(need)));
    }
    Ok(g)
}

/// A monic irreducible polynomial with few terms, and always the same one.
fn choose(field: &Field, degree: usize) -> Polynomial {
    // What is irreducible over GF(p) stays so over GF(p^t) when its degree is prime to t.
    if degree.gcd(&field.degree()) == 1 {
        let mut over_prime_field = irreducible_after(&field.order().with_degree(degree), None);
        return over_prime_field.find(|g| !g.coefficients()[0].is_zero()).expect("every degree has one");
    }
    // Not in code order: over a large field, that can run for ever among polynomials that all factor.
    let mut random = Random::new(0);
    let size = field.size();
    let candidate = |tried: usize| {
        progress::report("Choosing the polynomials", tried, None);
        let mut coefficients = vec![Element::ZERO; degree];
        coefficients[..degree.min(2 + tried / degree)].fill_with(|| Element(random.below_big(&size)));
        coefficients.push(Element::ONE);
        Polynomials::<Ring>(field).with(coefficients)
    };
    (0..).map(candidate).find(|g| is_irreducible(field, g)).expect("every degree has one")
}

/// With every term. In the polynomial notation it reads back.
pub fn write_in_full(f: &Polynomial, style: &Style) -> Formula {
    f.formula_in(&VARIABLE, |c| style.in_full(c))
}

/// A long one loses its middle.
pub fn write(f: &Polynomial, style: &Style) -> Formula {
    write_in_full(f, style).abridged()
}

pub fn power_of_z(power: usize) -> Formula {
    Formula::term(None, &VARIABLE, power)
}
