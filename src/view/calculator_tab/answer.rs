//! The answer beside the Calculator's steps. It takes the fast path, so it has none of their limits.

use serde::Serialize;

use super::{ElementJob, ElementQuestion, carried, logarithm, operands};
use crate::error::Result;
use crate::field::Element;
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::Style;
use crate::steps::element::{Operands, require_field};
use crate::text::{EntryReader, Notation};
use crate::view::isomorphism;

#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ElementAnswer {
    facts: Vec<Fact>,
    /// What the facts leave to be said.
    remark: Markup,
    /// For an isomorphism, where each sends the root.
    choices: Vec<Markup>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Fact {
    /// What stands before the value, such as "order =".
    name: Markup,
    /// Without its middle, if it is long.
    shown: Markup,
    /// Every digit.
    text: String,
}

impl Fact {
    fn new(name: Formula, value: Formula) -> Self {
        Self { name: say!("${name} =$", name), text: value.to_string(), shown: value.abridged().into() }
    }

    fn element(name: Formula, value: &Element, style: &Style) -> Result<Self> {
        let fact = Self::new(name, style.in_full(value));
        // A power alone may only repeat the question.
        let expanded = Style::new(style.ring(), Notation::Polynomial)?.write(value);
        if style.powers().is_none() || expanded == style.write(value) {
            return Ok(fact);
        }
        Ok(Self { shown: say!("${power} = {expanded}$", power = style.write(value), expanded), ..fact })
    }
}

impl From<Vec<Fact>> for ElementAnswer {
    fn from(facts: Vec<Fact>) -> Self {
        Self { facts, ..Self::default() }
    }
}

pub fn element_answer(job: ElementJob, notation: Notation) -> Result<ElementAnswer> {
    let spec = &job.field;
    let ring = spec.ring()?;
    let style = &Style::new(&ring, notation)?;
    let only = |name, value| Ok(vec![Fact::element(name, &value, style)?].into());
    match &job.task {
        ElementQuestion::Expression { text, hex, .. } => {
            only(Formula::Nothing, EntryReader::new(&ring, [text], *hex).read(text)?)
        }
        ElementQuestion::Inverse { a, .. } => only(formula!("a^-1"), ring.inverse(&ring.evaluate(a)?)?),
        ElementQuestion::Product { a, b, .. } => {
            let Operands { a, other, .. } = operands(spec, a, b)?;
            only(formula!("a·b"), ring.mul(&a, &other))
        }
        ElementQuestion::Quotient { a, c, .. } => {
            let Operands { a, other, .. } = operands(spec, a, c)?;
            only(formula!("c/a"), ring.mul(&other, &ring.inverse(&a)?))
        }
        ElementQuestion::Order { a, .. } => {
            let order = spec.field()?.element_order(&ring.evaluate(a)?)?;
            Ok(vec![Fact::new(formula!("order"), Formula::number(order))].into())
        }
        ElementQuestion::Conjugates { a, .. } => conjugates(&ring.evaluate(a)?, style),
        ElementQuestion::Logarithm { a, base, .. } => {
            let asked = logarithm(spec, a, base.as_deref())?;
            let field = spec.field()?;
            let k = field.log(&asked.a, asked.base.as_ref())?;
            let g =
                Style::new(&ring, Notation::Polynomial)?.write(&field.logarithm_base(asked.base.as_ref())?);
            let remark = if base.is_none() {
                say!("The base is the primitive element $g = {g}$.", g)
            } else {
                Markup::default()
            };
            Ok(ElementAnswer { remark, ..vec![Fact::new(formula!("log_g(a)"), Formula::number(k))].into() })
        }
        ElementQuestion::SquareRoots { a, .. } => {
            let roots = spec.field()?.square_roots(&ring.evaluate(a)?)?;
            let fact = |(root, index): (_, usize)| Fact::element(formula!("r_{index}", index), root, style);
            let facts = roots.iter().zip(1..).map(fact).collect::<Result<_>>()?;
            let remark = if roots.is_empty() {
                say!("It has no square root in {ring}.", ring)
            } else {
                Markup::default()
            };
            Ok(ElementAnswer { facts, remark, ..ElementAnswer::default() })
        }
        ElementQuestion::Isomorphism { a, modulus, choice, .. } => {
            let (target, carried) = carried(spec, a, modulus.as_deref(), *choice)?;
            let to = &carried.isomorphism.to;
            let new_style = Style::new(to, notation)?;
            let sends = |image| say!("${x} ↦ {image}$", x = style.root(), image = new_style.write(image));
            Ok(ElementAnswer {
                facts: vec![Fact::element(
                    formula!("φ(a)"),
                    &carried.isomorphism.map(&carried.a)?,
                    &new_style,
                )?],
                remark: say!("The new field has ${modulus} = 0$.", modulus = new_style.in_root(to.modulus())),
                choices: isomorphism::between(spec, &target)?
                    .iter()
                    .map(|each| sends(each.image()))
                    .collect(),
            })
        }
    }
}

fn conjugates(a: &Element, style: &Style) -> Result<ElementAnswer> {
    let field = require_field(style.ring())?;
    let minimal = field.minimal_polynomial(a)?;
    let all =
        field.conjugates(a).take(minimal.degree().unwrap_or(1)).map(|conjugate| style.in_full(&conjugate));
    let facts = vec![
        Fact { name: say!("Conjugates:"), ..Fact::new(Formula::Nothing, Formula::List(all.collect())) },
        Fact {
            name: say!("Minimal polynomial:"),
            ..Fact::new(Formula::Nothing, minimal.formula_in(&formula!("z"), |c| Formula::number(c)))
        },
        Fact::element(formula!("Tr(a)"), &field.trace(a)?, style)?,
        Fact::element(formula!("N(a)"), &field.norm(a)?, style)?,
    ];
    Ok(facts.into())
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn answer(order: &str, notation: Notation, mut job: Value) -> Vec<String> {
        job["field"] = json!({ "order": order });
        let ElementAnswer { facts, remark, choices } =
            element_answer(serde_json::from_value(job).unwrap(), notation).unwrap();
        let facts = facts.into_iter().map(|fact| fact.name.then(fact.shown));
        facts
            .chain([remark])
            .chain(choices)
            .filter(|line| !line.is_empty())
            .map(|line| line.to_string())
            .collect()
    }

    #[test]
    fn a_power_is_also_given_as_a_polynomial() {
        let job = json!({ "task": "expression", "text": "x^19" });
        assert_eq!(answer("16", Notation::Power, job), ["= x^4 = x + 1"]);
    }

    #[test]
    fn conjugates_are_listed_once_each() {
        let expected = ["Conjugates: x^5, x^10", "Minimal polynomial: z^2 + z + 1", "Tr(a) = 0", "N(a) = 1"];
        assert_eq!(answer("16", Notation::Power, json!({ "task": "conjugates", "a": "x^5" })), expected);
    }

    #[test]
    fn what_was_left_out_is_chosen_and_named() {
        let logarithm = answer("7", Notation::Polynomial, json!({ "task": "logarithm", "a": "6" }));
        assert_eq!(logarithm, ["log_g(a) = 3", "The base is the primitive element g = 3."]);
        // The roots of x³ + x + 1 are the inverses of those of y³ + y² + 1. A choice past the last is the first.
        let carried = answer("8", Notation::Power, json!({ "task": "isomorphism", "a": "x^2", "choice": 7 }));
        let expected =
            ["φ(a) = y^3 = y^2 + 1", "The new field has y^3 + y^2 + 1 = 0.", "x ↦ y^5", "x ↦ y^3", "x ↦ y^6"];
        assert_eq!(carried, expected);
    }
}
