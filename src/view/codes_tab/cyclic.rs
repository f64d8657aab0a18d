//! The cyclic codes of one length.

use num_bigint::BigUint;
use serde::Serialize;

use crate::code::cyclotomic::Cyclotomy;
use crate::error::Result;
use crate::field::{Arithmetic, Polynomial, Polynomials, Ring};
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::Style;
use crate::text::Notation;
use crate::view::code::read_generator;
use crate::view::field::FieldSpec;
use crate::view::library::polynomials::GivenPolynomial;

/// With more codes than this, the user builds one from the factors instead.
const LISTED: usize = 256;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CyclicCodes {
    pub(super) summary: Markup,
    /// Each as often as it divides xⁿ − 1.
    pub(super) factors: Vec<CyclicFactor>,
    /// Those that can carry a message, by falling dimension.
    pub(super) codes: Vec<CyclicCode>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CyclicFactor {
    shown: Markup,
    /// Whether it is in g.
    pub(super) chosen: bool,
    /// The g that comes of changing that, as it could be typed.
    pub(super) toggled: String,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CyclicCode {
    pub(super) dimension: usize,
    shown: Markup,
    typed: String,
    chosen: bool,
}

/// A `generator` that cannot be read counts as 1, so that the list still offers the way out.
pub fn list_cyclic(
    spec: FieldSpec,
    length: usize,
    generator: &str,
    notation: Notation,
) -> Result<CyclicCodes> {
    let field = spec.field()?;
    let polynomials = Polynomials::<Ring>(&field);
    let style = Style::new(&field, notation)?;
    let plain = Style::new(&field, Notation::Polynomial)?;
    let typed = |g: &Polynomial| plain.polynomial_in_full(g).to_string();
    let cyclotomy = Cyclotomy::new(&field, length)?;
    let times = cyclotomy.multiplicity();
    let given = read_generator(&field, &GivenPolynomial::Text(generator.into()))
        .ok()
        .filter(|g| !g.is_zero())
        .map_or(polynomials.one(), |g| polynomials.monic(&g));

    let mut parts = Vec::new();
    for coset in &cyclotomy.cosets {
        let mut rest = given.clone();
        for _ in 0..times {
            let (quotient, remainder) = polynomials.div_rem(&rest, &coset.factor);
            parts.push((&coset.factor, remainder.is_zero()));
            if remainder.is_zero() {
                rest = quotient;
            }
        }
    }
    let chosen = parts
        .iter()
        .filter(|(_, chosen)| *chosen)
        .fold(polynomials.one(), |g, (factor, _)| polynomials.mul(&g, factor));
    let factor = |&(factor, is_chosen): &(&Polynomial, bool)| {
        let toggled =
            if is_chosen { polynomials.div_rem(&chosen, factor).0 } else { polynomials.mul(&chosen, factor) };
        CyclicFactor { shown: style.polynomial(factor).into(), chosen: is_chosen, toggled: typed(&toggled) }
    };

    let count = BigUint::from(times + 1).pow(cyclotomy.cosets.len() as u32);
    let mut generators = if count <= LISTED.into() { cyclotomy.divisors() } else { Vec::new() };
    generators.sort_by_cached_key(|g| g.code(&field.size()));
    generators.pop();
    let code = |g: &Polynomial| CyclicCode {
        dimension: length + 1 - g.coefficients().len(),
        shown: style.polynomial(g).into(),
        typed: typed(g),
        chosen: *g == given,
    };
    let unity = formula!("{power} - 1", power = Formula::term(None, &style.variable(), length));
    Ok(CyclicCodes {
        summary: say!(
            "Each product of these factors of {unity} generates a cyclic code. With the zero code, there are {count}.",
            unity,
            count
        ),
        factors: parts.iter().map(factor).collect(),
        codes: generators.iter().map(code).collect(),
    })
}
