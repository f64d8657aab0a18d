//! The answers that stand beside the steps. They come from the fast paths, so they go on where the steps stop.

use serde::Serialize;

use super::{PolynomialJob, PolynomialQuestion, input};
use crate::error::{ErrorKind, Result, fail};
use crate::field::{Arithmetic, Element, Order};
use crate::limits::POLYNOMIAL_DEGREE;
use crate::markup::{Formula, Markup, counted, say};
use crate::poly::{factored, is_irreducible};
use crate::steps::Style;
use crate::steps::polynomial::{Pair, Points, Sequence, Tested};
use crate::text::Notation;
use crate::view::field::{FieldSpec, order_text};

/// A longer register is not drawn.
const DRAWN_CELLS: usize = 64;

#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PolynomialAnswer {
    #[serde(skip_serializing_if = "Option::is_none")]
    verdict: Option<Verdict>,
    /// Each under its name.
    values: Vec<(Markup, Markup)>,
    /// The field that an irreducible polynomial over GF(p) is the modulus of, if that is within the limits.
    #[serde(skip_serializing_if = "Option::is_none")]
    extension: Option<Extension>,
    /// From the newest term to the oldest.
    register: Vec<RegisterCell>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Verdict {
    holds: bool,
    /// The same in words, with the field.
    headline: Markup,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Extension {
    field: FieldSpec,
    degree: usize,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RegisterCell {
    /// What it is loaded with.
    value: Markup,
    /// What that is multiplied by for the next term. It is empty for 1, and left out for 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    tap: Option<Markup>,
}

pub fn polynomial_answer(job: PolynomialJob, notation: Notation) -> Result<PolynomialAnswer> {
    let over = &job.over;
    let style = || Style::new(&over.ring()?, notation);
    match &job.task {
        PolynomialQuestion::Irreducibility { f, .. } => factors(&input::tested(over, f)?, &style()?),
        PolynomialQuestion::Primitivity { f, .. } => order(&input::tested(over, f)?),
        PolynomialQuestion::Division { a, b, .. } => division(&input::pair(over, a, b)?, &style()?),
        PolynomialQuestion::Gcd { a, b, .. } => gcd(&input::pair(over, a, b)?, &style()?),
        PolynomialQuestion::Interpolation { points, .. } => {
            interpolation(&input::points(over, points)?, &style()?)
        }
        PolynomialQuestion::Recurrence { terms, .. } => recurrence(&input::sequence(over, terms)?, &style()?),
        PolynomialQuestion::Sieve { .. } => fail!(InvalidArgument, "The sieve's answer is its last step."),
    }
}

impl PolynomialAnswer {
    fn of<const N: usize>(values: [(Markup, Formula); N]) -> Self {
        Self { values: values.map(|(name, value)| (name, value.into())).into(), ..Self::default() }
    }
}

fn factors(Tested { ring, f }: &Tested, style: &Style) -> Result<PolynomialAnswer> {
    let field = &ring.field;
    let degree = ring.testable_degree(f)?;
    let verdict = |holds: bool| {
        let headline = if holds {
            say!("Irreducible over {field}", field)
        } else {
            say!("Reducible over {field}", field)
        };
        Some(Verdict { holds, headline })
    };
    if degree > POLYNOMIAL_DEGREE {
        let factors = say!("sought only up to degree {most}", most = POLYNOMIAL_DEGREE);
        let values = vec![(say!("Factors"), factors)];
        return Ok(PolynomialAnswer {
            verdict: verdict(is_irreducible(field, f)),
            values,
            ..Default::default()
        });
    }
    let factors = ring.factor(f)?;
    let holds = matches!(factors[..], [(_, 1)]);

    let mut answer = PolynomialAnswer::of([(
        say!("Factors"),
        factored(f, &factors, |factor| style.polynomial_in_full(factor)),
    )]);
    let linear = factors.iter().filter(|(factor, _)| factor.degree() == Some(1));
    let mut roots: Vec<_> = linear.map(|(factor, _)| field.neg(&factor.coefficient(0))).collect();
    roots.sort_unstable();
    let listed = Formula::List(roots.iter().map(|root| style.coefficient_in_full(root)).collect());
    answer
        .values
        .push((say!("Roots in {field}", field), if roots.is_empty() { say!("none") } else { listed.into() }));

    let is_modulus =
        holds && degree > 1 && field.degree() == 1 && Order::check_size(ring.q(), degree).is_ok();
    let extension = is_modulus.then(|| Extension {
        field: FieldSpec::new(
            order_text(&field.order().with_degree(degree)),
            Some(&factors[0].0.to_string()),
        ),
        degree,
    });
    Ok(PolynomialAnswer { verdict: verdict(holds), extension, ..answer })
}

fn order(Tested { ring, f }: &Tested) -> Result<PolynomialAnswer> {
    let field = &ring.field;
    let largest = ring.q().pow(ring.testable_degree(f)? as u32) - 1u8;
    let (holds, order) = match ring.period_of(f) {
        Ok(order) => (order == largest, Formula::number(order).into()),
        Err(_) if f.coefficient(0).is_zero() => {
            (false, say!("none, as {x} divides it", x = field.indeterminate()))
        }
        Err(_) if !is_irreducible(field, f) => (false, say!("not determined")),
        Err(error) => return Err(error),
    };
    let headline =
        if holds { say!("Primitive over {field}", field) } else { say!("Not primitive over {field}", field) };
    let values =
        vec![(say!("Order"), order), (say!("The largest order for this degree"), say!("{largest}", largest))];
    Ok(PolynomialAnswer { verdict: Some(Verdict { holds, headline }), values, ..PolynomialAnswer::default() })
}

fn division(Pair { ring, a, b }: &Pair, style: &Style) -> Result<PolynomialAnswer> {
    let (quotient, remainder) = ring.divide(a, b)?;
    Ok(PolynomialAnswer::of([
        (say!("Quotient over {field}", field = ring.field), style.polynomial_in_full(&quotient)),
        (say!("Remainder"), style.polynomial_in_full(&remainder)),
    ]))
}

fn gcd(Pair { ring, a, b }: &Pair, style: &Style) -> Result<PolynomialAnswer> {
    let (s, t) = ring.bezout_coefficients(a, b)?;
    Ok(PolynomialAnswer::of([
        (
            say!("Greatest common divisor over {field}", field = ring.field),
            style.polynomial_in_full(&ring.gcd(a, b)?),
        ),
        (say!("$s$, in $gcd = s·a + t·b$"), style.polynomial_in_full(&s)),
        (say!("$t$"), style.polynomial_in_full(&t)),
    ]))
}

fn interpolation(Points { ring, points }: &Points, style: &Style) -> Result<PolynomialAnswer> {
    let f = ring.interpolate(points)?;
    Ok(PolynomialAnswer::of([
        (say!("The polynomial $f$ over {field}", field = ring.field), style.polynomial_in_full(&f)),
        (say!("$f(0)$, the secret if these are shares"), style.coefficient_in_full(&f.coefficient(0))),
    ]))
}

fn recurrence(Sequence { ring, terms }: &Sequence, style: &Style) -> Result<PolynomialAnswer> {
    let recurrence = ring.shortest_recurrence(terms)?;
    let length = recurrence.length();
    let name = match terms.len() < 2 * length {
        true => {
            say!("One of the shortest rules over {field}, for $n ≥ L = {length}$", field = ring.field, length)
        }
        false => say!("The shortest rule over {field}, for $n ≥ L = {length}$", field = ring.field, length),
    };
    let mut answer = PolynomialAnswer::of([
        (name, recurrence.formula(|c| style.coefficient_in_full(c))),
        (
            say!("Characteristic polynomial"),
            style.polynomial_in_full(&recurrence.characteristic_polynomial()),
        ),
        (say!("Connection polynomial"), style.polynomial_in_full(recurrence.connection_polynomial())),
    ]);
    let period = match (recurrence.period().map(Formula::number), recurrence.preperiod()) {
        (Ok(period), 0) => period.into(),
        (Ok(period), lead) => say!("{period}, after {terms}", period, terms = counted(lead, "term")),
        (Err(error), _) if [ErrorKind::NotDetermined, ErrorKind::Limit].contains(&error.kind()) => {
            say!("not determined")
        }
        (Err(error), _) => return Err(error),
    };
    answer.values.push((say!("Period"), period));
    if length <= DRAWN_CELLS {
        let cell = |(value, tap): (&Element, Element)| RegisterCell {
            value: style.coefficient(value).into(),
            tap: (!tap.is_zero()).then(|| {
                if tap == Element::ONE { Markup::default() } else { style.coefficient(&tap).into() }
            }),
        };
        answer.register = terms[..length].iter().rev().zip(recurrence.taps()).map(cell).collect();
    }
    Ok(answer)
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    /// The verdict, if there is one, and the values.
    fn answered(order: &str, mut job: Value) -> Vec<String> {
        job["over"] = json!({ "order": order });
        let answer = polynomial_answer(serde_json::from_value(job).unwrap(), Notation::Polynomial).unwrap();
        let values = answer.values.into_iter().map(|(_, value)| value);
        answer
            .verdict
            .map(|verdict| verdict.headline)
            .into_iter()
            .chain(values)
            .map(|markup| markup.to_string())
            .collect()
    }

    #[test]
    fn a_verdict_names_its_field() {
        let judged = |order, f| answered(order, json!({ "task": "irreducibility", "f": f }));
        assert_eq!(judged("2", "x^4 + x + 1"), ["Irreducible over GF(2)", "x^4 + x + 1", "none"]);
        assert_eq!(
            judged("4", "x^4 + x + 1"),
            ["Reducible over GF(2^2)", "(z^2 + z + x)(z^2 + z + x + 1)", "none"]
        );
        assert_eq!(judged("3", "2x^3 + x^2 + 2x"), ["Reducible over GF(3)", "2x(x + 1)^2", "0, 2"]);
    }

    #[test]
    fn a_polynomial_that_is_not_primitive_has_its_order_or_none() {
        let judged = |f| answered("2", json!({ "task": "primitivity", "f": f }));
        assert_eq!(judged("0x11d"), ["Primitive over GF(2)", "255", "255"]);
        assert_eq!(judged("0x11b"), ["Not primitive over GF(2)", "51", "255"]);
        assert_eq!(judged("x^2 + x"), ["Not primitive over GF(2)", "none, as x divides it", "3"]);
    }

    #[test]
    fn a_recurrence_has_both_polynomials_and_its_period() {
        let found = |terms| answered("2", json!({ "task": "recurrence", "terms": terms }));
        assert_eq!(
            found("1 0 0 1 1 0 1 0"),
            ["s_n = s_(n - 3) + s_(n - 4)", "x^4 + x + 1", "x^4 + x^3 + 1", "15"]
        );
        assert_eq!(found("0111"), ["s_n = s_(n - 1)", "x^2 + x", "x + 1", "1, after 1 term"]);
        assert_eq!(found("000"), ["s_n = 0", "1", "1", "1"]);
    }
}
