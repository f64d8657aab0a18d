//! What the Calculator tab asks for.

use serde::{Deserialize, Serialize};

use super::Problem;
use super::field::FieldSpec;
use super::written::Written;
use crate::error::Result;
use crate::markup::Markup;
use crate::registry::{ElementMethod, ElementProductMethod, ElementQuotientMethod, ExpressionMethod, Task};
use crate::steps::element::{Counts, Inverted, Operand, Operands, Typed};
use crate::steps::{Style, Trace};
use crate::text::{EntryReader, Notation};

/// Each text is an expression. With no `method`, a task takes its first.
#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "task", rename_all = "kebab-case")]
pub enum ElementJob {
    Expression {
        #[serde(default)]
        method: Option<ExpressionMethod>,
        field: FieldSpec,
        text: String,
        #[serde(default)]
        hex: bool,
    },
    Inverse {
        #[serde(default)]
        method: Option<ElementMethod>,
        field: FieldSpec,
        a: String,
    },
    /// a·b.
    Product {
        #[serde(default)]
        method: Option<ElementProductMethod>,
        field: FieldSpec,
        a: String,
        b: String,
    },
    /// c/a.
    Quotient {
        #[serde(default)]
        method: Option<ElementQuotientMethod>,
        field: FieldSpec,
        a: String,
        c: String,
    },
}

impl ElementJob {
    pub fn trace(&self) -> Result<Trace> {
        match self {
            Self::Expression { method, field, text, hex } => {
                Task::trace(*method, &Typed { ring: field.ring()?, text: text.clone(), hex: *hex })
            }
            Self::Inverse { method, field, a } => Task::trace(*method, &operand(field, a)?),
            Self::Product { method, field, a, b } => Task::trace(*method, &operands(field, a, b)?),
            Self::Quotient { method, field, a, c } => Task::trace(*method, &operands(field, a, c)?),
        }
    }
}

fn operand(field: &FieldSpec, a: &str) -> Result<Operand> {
    let ring = field.ring()?;
    Operand::new(&ring, &ring.evaluate(a)?)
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
    /// Beside a power, which alone may only repeat the question: the same element as a polynomial or a number.
    #[serde(skip_serializing_if = "Option::is_none")]
    expanded: Option<Markup>,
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
    let shown = style.markup(&value);
    let expanded = Style::new(&ring, Notation::Polynomial)?.markup(&value);
    Ok(Calculated {
        expanded: (notation == Notation::Power && expanded != shown).then_some(expanded),
        shown,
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
