//! Solves M·X = B by reducing [M | B], and X·M = Y by reducing its transpose.

use super::method::RowMethod;
use super::narrate::lack_of_pivot;
use super::read_off::ReadOff;
use super::store::Store;
use super::tape::{Phase, RowSteps, Step};
use crate::error::{Result, fail};
use crate::matrix::{Reduced, Side, System};
use crate::steps::frame::{CellRef, Frame, Line};
use crate::steps::linear::groups;
use crate::steps::{Style, Trace};

impl RowSteps {
    /// As [`Self::reduced`], but refuses a system that stopped for want of a unit.
    pub(crate) fn solved(&self) -> Result<Reduced> {
        if let Some(round) = self.stopped_at() {
            fail!(
                NotAField,
                "Over {}, a system is solved only if each unknown gets a unit for its pivot, and unknown {} does not.",
                self.ring(),
                round.index + 1
            );
        }
        self.reduced()
    }
}

/// What the steps call the matrix, the unknowns and the right-hand sides.
type Names = [&'static str; 3];

impl System<'_> {
    /// In mathematics, such as `M·X = B`.
    pub fn equation(&self) -> String {
        self.equation_with(self.usual_names())
    }

    pub fn steps(&self) -> Result<RowSteps> {
        self.steps_with(self.usual_names())
    }

    pub fn trace(&self) -> Result<Box<dyn Trace>> {
        self.trace_with(self.usual_names())
    }

    pub fn trace_with(&self, names: Names) -> Result<Box<dyn Trace>> {
        let steps = self.steps_with(names)?;
        let read_off = ReadOff::new(steps.reduced()?, names[1]);
        Ok(Box::new(Solve { steps, read_off, side: self.side, equation: self.equation_with(names) }))
    }

    fn usual_names(&self) -> Names {
        ["M", "X", if self.side == Side::Right { "B" } else { "Y" }]
    }

    fn equation_with(&self, [matrix, unknown, right]: Names) -> String {
        match self.side {
            Side::Right => format!("{matrix}·{unknown} = {right}"),
            Side::Left => format!("{unknown}·{matrix} = {right}"),
        }
    }

    fn steps_with(&self, names: Names) -> Result<RowSteps> {
        let (matrix, right) = self.equations()?;
        let mark = if self.side == Side::Left { "^{\\text{T}}" } else { "" };
        let [left_name, _, right_name] = names.map(|name| format!("{name}{mark}"));
        RowSteps::reduce(&matrix, Some(&right), [&left_name, &right_name])
    }
}

struct Solve {
    steps: RowSteps,
    read_off: ReadOff,
    side: Side,
    equation: String,
}

impl RowMethod for Solve {
    fn steps(&self) -> &RowSteps {
        &self.steps
    }

    fn annotate(&self, frame: &mut Frame, step: &Step, store: &Store, style: &Style) {
        let ([left, right], equation) = (&self.steps.names, &self.equation);
        let unknowns = self.steps.matrix.columns();
        let [over_left, over_right] = match step.phase {
            Phase::Start => [format!("${left}$"), format!("${right}$")],
            _ => ["coefficients".into(), "right side".into()],
        };
        frame.tables[0].groups =
            groups([(over_left, unknowns), (over_right, store.rows[0].len() - unknowns)]);
        self.read_off.annotate(frame, step, style);
        match (step.phase, self.side) {
            (Phase::Start, Side::Right) => {
                frame.sentence = format!(
                    "To solve ${equation}$, write ${left}$ beside ${right}$. Each row is one equation."
                )
            }
            (Phase::Start, Side::Left) => {
                frame.sentence = format!(
                    "In ${equation}$ each column is one equation. Transpose, so that each row is, and write ${left}$ beside ${right}$."
                )
            }
            (Phase::NoPivot, _) => {
                let lack = lack_of_pivot(step, store, style);
                frame.sentence =
                    format!("{lack}. Without a unit to divide by, the solutions cannot be read off.");
            }
            _ => {}
        }
    }

    fn explain_added(&self, cell: CellRef, style: &Style) -> Vec<Line> {
        self.read_off.explain(cell, style)
    }
}
