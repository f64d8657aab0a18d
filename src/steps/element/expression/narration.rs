//! An expression's operations as a list, whose values are filled in one to a step.

use super::{Evaluation, EvaluationStep, ExpressionAction, Origin, Value};
use crate::field::{Element, Ring};
use crate::markup::{Formula, Markup, counted, formula, say};
use crate::steps::element::Typed;
use crate::steps::element::tables::rows_in_view;
use crate::steps::{
    About, Cell, Explanation, Heading, Line, Method, Narration, Needs, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Typed> = Method {
    label: "In order",
    needs: Needs::Ring,
    legend: &[(Role::PivotRow, "used"), (Role::Changed, "new"), (Role::Result, "answer")],
    about,
    run: |typed| Ok(Run::of(Evaluation::new(typed)?)),
};

const ROWS_SHOWN: usize = 32;

fn about() -> About {
    About {
        summary: say!("One operation at a time"),
        what: say!(
            "It works out an expression one operation at a time: brackets first, then powers, then products and quotients, then sums."
        ),
        why: say!(
            "The usual rules of arithmetic all hold here, and reducing a value never changes the element that it stands for. So each result can be reduced at once, and stays small. To divide is to multiply by an inverse."
        ),
        terms: vec![
            (say!("$r_1, r_2, …$"), say!("The results of the first operation, the second, and so on.")),
            (say!("Inverse"), say!("The inverse of an element is the one that multiplies it to give 1.")),
            (
                say!("Modulus"),
                say!(
                    "The prime or the polynomial that counts as 0. To reduce is to keep the remainder on dividing by it."
                ),
            ),
            (
                say!("Square and multiply"),
                say!(
                    "A power is built up from the bits of its exponent: a square for each bit, and one more factor for each bit that is 1."
                ),
            ),
        ],
        source: say!("Any textbook on finite fields."),
    }
}

/// What the result of the action with this index is called.
fn name(index: usize) -> Formula {
    formula!("r_{number}", number = index + 1)
}

impl ExpressionAction {
    fn verb(&self) -> Markup {
        match self {
            Self::Read => say!("Read"),
            Self::Negate(_) => say!("Negate"),
            Self::Invert(_) => say!("Invert"),
            Self::Raise(..) => say!("Raise"),
            Self::Add(..) => say!("Add"),
            Self::Subtract(..) => say!("Subtract"),
            Self::Multiply(..) => say!("Multiply"),
        }
    }

    /// With earlier results under their names.
    fn formula(&self, result: &Element, style: &Style) -> Formula {
        let write = |a: &Value| match a.origin {
            Origin::Action(index) => name(index),
            _ => style.write(&a.element),
        };
        match self {
            Self::Read => style.write(result),
            Self::Negate(a) => write(a).negated(),
            Self::Invert(a) => formula!("{a}^-1", a = write(a)),
            Self::Raise(a, exponent) => formula!("{a}^{exponent}", a = write(a), exponent),
            Self::Add(a, b) => formula!("{a} + {b}", a = write(a), b = write(b)),
            Self::Subtract(a, b) => formula!("{a} - {b}", a = write(a), b = write(b)),
            Self::Multiply(a, b) => formula!("{a}·{b}", a = write(a), b = write(b)),
        }
    }

    fn sentence(&self, style: &Style) -> Markup {
        let write = |a: &Value| style.write(&a.element);
        match self {
            Self::Read => say!("This is an element as it stands, so there is nothing to work out."),
            Self::Negate(a) => say!("Negate {a}.", a = write(a)),
            Self::Invert(a) => {
                say!("A quotient or a negative power needs an inverse: find that of {a}.", a = write(a))
            }
            Self::Raise(a, exponent) => say!("Raise {a} to the power {exponent}.", a = write(a), exponent),
            Self::Add(a, b) => say!("Add {a} and {b}.", a = write(a), b = write(b)),
            Self::Subtract(a, b) => say!("Subtract {b} from {a}.", a = write(a), b = write(b)),
            Self::Multiply(a, b) => say!("Multiply {a} by {b}.", a = write(a), b = write(b)),
        }
    }

    fn uses(&self, index: usize) -> bool {
        let is_it = |a: &Value| a.origin == Origin::Action(index);
        match self {
            Self::Read => false,
            Self::Negate(a) | Self::Invert(a) | Self::Raise(a, _) => is_it(a),
            Self::Add(a, b) | Self::Subtract(a, b) | Self::Multiply(a, b) => is_it(a) || is_it(b),
        }
    }
}

impl Evaluation {
    /// How many actions are done once this step is.
    fn done(&self, step: EvaluationStep) -> usize {
        match step {
            EvaluationStep::Start => 0,
            EvaluationStep::Do(index) => index + 1,
            EvaluationStep::Result => self.actions.len(),
        }
    }

    fn explain_action(&self, step: EvaluationStep, index: usize, style: &Style) -> Explanation {
        let (action, result) = &self.actions[index];
        if index < self.done(step) {
            return action.explain(name(index), result, style);
        }
        let planned =
            formula!("{name} = {action}", name = name(index), action = action.formula(result, style));
        Line::new(planned, say!("still to do")).into()
    }

    fn row(&self, step: EvaluationStep, index: usize, style: &Style) -> Row {
        let (action, result) = &self.actions[index];
        let role = match step {
            EvaluationStep::Do(current) if current == index => Some(Role::Changed),
            EvaluationStep::Do(current) if self.actions[current].0.uses(index) => Some(Role::PivotRow),
            EvaluationStep::Result if index + 1 == self.actions.len() => Some(Role::Result),
            _ => None,
        };
        let found = if index < self.done(step) { style.cell(result).marked(role) } else { Cell::default() };
        Row::new(name(index).into(), vec![Cell::of(action.formula(result, style), None), found])
    }
}

impl Narration for Evaluation {
    type Step = EvaluationStep;

    fn ring(&self) -> &Ring {
        &self.ring
    }

    fn steps(&self) -> &[EvaluationStep] {
        &self.steps
    }

    fn heading(&self, step: &EvaluationStep) -> Heading {
        match *step {
            EvaluationStep::Start => Heading::start(),
            EvaluationStep::Do(index) => Heading::stage(0, say!("Working"), self.actions[index].0.verb()),
            EvaluationStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &EvaluationStep, style: &Style) -> Scene<'_> {
        let count = self.actions.len();
        let sentence = match step {
            EvaluationStep::Start => say!(
                "Take brackets first, then powers, products and sums. That makes {operations}.",
                operations = counted(count, "operation")
            ),
            EvaluationStep::Do(index) => self.actions[index].0.sentence(style),
            EvaluationStep::Result => {
                say!("The value is {value}.", value = style.write(&self.actions[count - 1].1))
            }
        };
        let latest = self.done(step).checked_sub(1);
        let shown = rows_in_view(latest.unwrap_or(0), count, ROWS_SHOWN);
        let rows = shown.clone().map(|index| self.row(step, index, style)).collect();
        let table = Table::headed([say!("operation"), say!("value")], rows).numbered_from(shown.start);
        let panel = table.explained(move |index, _, style| self.explain_action(step, index, style));
        Scene::of(sentence, panel.focused(latest.map(|index| (index, 1))))
    }
}
