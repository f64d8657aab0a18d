//! What the Calculator tab asks for.

pub mod answer;

use serde::{Deserialize, Serialize};

use super::Problem;
use super::field::FieldSpec;
use super::isomorphism;
use super::written::Written;
use crate::error::Result;
use crate::markup::Markup;
use crate::poly::irreducible_after;
use crate::registry::{
    ConjugatesMethod, ElementMethod, ElementOrderMethod, ElementProductMethod, ElementQuotientMethod,
    ExpressionMethod, IsomorphismMethod, LogarithmMethod, SquareRootsMethod, Task,
};
use crate::steps::element::isomorphism::Carried;
use crate::steps::element::{Counts, Inverted, Logarithm, Operand, Operands, Subject, Typed};
use crate::steps::{Style, Trace};
use crate::text::{EntryReader, Notation};

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ElementJob {
    field: FieldSpec,
    // Unless the type is named, tsify has an interface extend it, which a union does not allow.
    #[cfg_attr(feature = "wasm", tsify(type = "ElementQuestion"))]
    #[serde(flatten)]
    task: ElementQuestion,
}

/// Each text is an expression. With no `method`, a task takes its first.
#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "task", rename_all = "kebab-case")]
pub enum ElementQuestion {
    Expression {
        #[serde(default)]
        method: Option<ExpressionMethod>,
        text: String,
        #[serde(default)]
        hex: bool,
    },
    Inverse {
        #[serde(default)]
        method: Option<ElementMethod>,
        a: String,
    },
    /// a·b.
    Product {
        #[serde(default)]
        method: Option<ElementProductMethod>,
        a: String,
        b: String,
    },
    /// c/a.
    Quotient {
        #[serde(default)]
        method: Option<ElementQuotientMethod>,
        a: String,
        c: String,
    },
    Order {
        #[serde(default)]
        method: Option<ElementOrderMethod>,
        a: String,
    },
    Conjugates {
        #[serde(default)]
        method: Option<ConjugatesMethod>,
        a: String,
    },
    Logarithm {
        #[serde(default)]
        method: Option<LogarithmMethod>,
        a: String,
        #[serde(default)]
        base: Option<String>,
    },
    SquareRoots {
        #[serde(default)]
        method: Option<SquareRootsMethod>,
        a: String,
    },
    /// With no `modulus`, another is chosen. `choice` counts the isomorphisms from 0.
    Isomorphism {
        #[serde(default)]
        method: Option<IsomorphismMethod>,
        a: String,
        #[serde(default)]
        modulus: Option<String>,
        choice: usize,
    },
}

impl ElementJob {
    pub fn trace(&self) -> Result<Trace> {
        let field = &self.field;
        match &self.task {
            ElementQuestion::Expression { method, text, hex } => {
                Task::trace(*method, &Typed { ring: field.ring()?, text: text.clone(), hex: *hex })
            }
            ElementQuestion::Inverse { method, a } => Task::trace(*method, &operand(field, a)?),
            ElementQuestion::Product { method, a, b } => Task::trace(*method, &operands(field, a, b)?),
            ElementQuestion::Quotient { method, a, c } => Task::trace(*method, &operands(field, a, c)?),
            ElementQuestion::Order { method, a } => Task::trace(*method, &subject(field, a)?),
            ElementQuestion::Conjugates { method, a } => Task::trace(*method, &subject(field, a)?),
            ElementQuestion::Logarithm { method, a, base } => {
                Task::trace(*method, &logarithm(field, a, base.as_deref())?)
            }
            ElementQuestion::SquareRoots { method, a } => Task::trace(*method, &subject(field, a)?),
            ElementQuestion::Isomorphism { method, a, modulus, choice } => {
                Task::trace(*method, &carried(field, a, modulus.as_deref(), *choice)?.1)
            }
        }
    }
}

fn operand(field: &FieldSpec, a: &str) -> Result<Operand> {
    let ring = field.ring()?;
    Operand::new(&ring, &ring.evaluate(a)?)
}

fn subject(field: &FieldSpec, a: &str) -> Result<Subject> {
    let ring = field.ring()?;
    Ok(Subject { a: ring.evaluate(a)?, ring })
}

fn logarithm(field: &FieldSpec, a: &str, base: Option<&str>) -> Result<Logarithm> {
    let Subject { ring, a } = subject(field, a)?;
    Ok(Logarithm { base: base.map(|base| ring.evaluate(base)).transpose()?, ring, a })
}

/// Also gives the new field, which has a letter of its own.
fn carried(spec: &FieldSpec, a: &str, modulus: Option<&str>, choice: usize) -> Result<(FieldSpec, Carried)> {
    let field = spec.field()?;
    field.check_isomorphism_degree()?;
    let modulus = match modulus {
        Some(modulus) => modulus.into(),
        None => other_modulus(spec)?,
    };
    let letter = if field.letter() == 'y' { 'w' } else { 'y' };
    let target = FieldSpec { letter: Some(letter), ..FieldSpec::new(&spec.order, Some(&modulus)) };
    // A choice may be left over from a larger field.
    let isomorphism = isomorphism::numbered(spec, &target, if choice < field.degree() { choice } else { 0 })?;
    Ok((target, Carried { isomorphism, a: field.evaluate(a)? }))
}

/// The default one, or else the first that differs from the field's. GF(4) has only its own.
fn other_modulus(spec: &FieldSpec) -> Result<String> {
    let field = spec.field()?;
    let standard = FieldSpec::new(&spec.order, None).field()?.modulus().clone();
    let mut moduli = [standard].into_iter().chain(irreducible_after(field.order(), None));
    Ok(moduli.find(|modulus| modulus != field.modulus()).as_ref().unwrap_or(field.modulus()).to_string())
}

fn operands(field: &FieldSpec, a: &str, other: &str) -> Result<Operands> {
    let ring = field.ring()?;
    Ok(Operands { a: ring.evaluate(a)?, other: ring.evaluate(other)?, ring })
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Calculated {
    /// Without its middle, if it is long.
    shown: Markup,
    /// Every digit, in the notation that was asked for.
    text: String,
    /// Every digit, as an expression that reads back the same.
    expression: String,
    /// How the text was read, where that may surprise.
    notes: Vec<Markup>,
    written: Written,
}

/// The value of an expression. `hex` says that the user chose hex input.
pub fn calculate(spec: FieldSpec, text: &str, hex: bool, notation: Notation) -> Result<Calculated> {
    let ring = spec.ring()?;
    let mut reader = EntryReader::new(&ring, [text], hex);
    let value = reader.read(text)?;
    let style = Style::new(&ring, notation)?;
    Ok(Calculated {
        shown: style.markup(&value),
        text: style.in_full(&value).to_string(),
        expression: ring.polynomial(&value).to_string(),
        notes: reader.remarks(),
        written: Written::by(&reader, &ring),
    })
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Costs(Vec<Cost>);

/// What one method took, or why it refused.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Cost {
    Taken { method: ElementMethod, counts: Counts, effort: Markup },
    Refused { method: ElementMethod, problem: Problem },
}

/// Inverts one element by every method there is.
pub fn count_operations(spec: FieldSpec, text: &str) -> Result<Costs> {
    let operand = operand(&spec, text)?;
    let cost = |&method: &ElementMethod| match method.method().answer(&operand) {
        Ok(Inverted { counts, effort, .. }) => Cost::Taken { method, counts, effort },
        Err(error) => Cost::Refused { method, problem: error.into() },
    };
    Ok(Costs(ElementMethod::METHODS.iter().map(cost).collect()))
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn spec(order: &str) -> FieldSpec {
        FieldSpec::new(order, None)
    }

    #[test]
    fn a_long_value_is_shown_in_part_and_copied_whole() {
        let found = calculate(spec("2^521 - 1"), "-1", false, Notation::Hex).unwrap();
        assert_eq!(found.text, format!("0x1{}e", "f".repeat(129)));
        assert!(found.shown.to_string().contains('…'));
        assert_eq!(
            calculate(spec("2^521 - 1"), &found.expression, false, Notation::Hex).unwrap().text,
            found.text
        );
    }

    #[test]
    fn every_method_is_counted_and_one_that_refuses_says_why() {
        let costs = json!(count_operations(spec("2^20"), "x").unwrap());
        let costs = costs.as_array().unwrap();
        assert_eq!(
            Value::from_iter(costs.iter().map(|cost| cost["method"].clone())),
            json!(ElementMethod::METHODS)
        );
        for cost in costs {
            let is_refused = cost["method"] == "search";
            assert_eq!(cost["problem"]["code"] == "limit", is_refused);
            assert_eq!(cost["counts"].is_object(), !is_refused);
        }
    }
}
