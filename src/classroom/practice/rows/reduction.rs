//! Free row reduction: any valid moves, towards an inverse, a solution or the reduced form.

use serde::{Deserialize, Serialize};

use super::{Move, Outlook, Tableau};
use crate::classroom::practice::marking::{Answer, Marking};
use crate::error::{Result, fail};
use crate::markup::{Formula, Markup, formula, say};
use crate::matrix::Matrix;
use crate::steps::{Line, Role, Style, Table};

/// Work by hand has at most this many rows, and twice as many columns.
pub const HAND_ROWS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Goal {
    /// From [M | I] to [I | M⁻¹].
    Invert,
    /// The last column is the right-hand side.
    Solve,
    Reduce,
}

/// What the student's arithmetic for one move came to.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RowMarking {
    pub marking: Marking,
    /// For the first entry that is wrong.
    pub working: Vec<Line>,
}

pub struct Reduction {
    goal: Goal,
    pub now: Tableau,
    /// The last move, and what it was made on.
    last: Option<(Move, Tableau)>,
}

pub fn check_size(rows: usize, columns: usize) -> Result<()> {
    if rows > HAND_ROWS || columns > 2 * HAND_ROWS {
        fail!(
            Limit,
            "Work by hand can have at most {most} rows and {widest} columns.",
            most = HAND_ROWS,
            widest = 2 * HAND_ROWS
        );
    }
    Ok(())
}

impl Reduction {
    pub fn new(matrix: &Matrix, goal: Goal) -> Result<Self> {
        let columns = matrix.columns();
        check_size(matrix.rows(), columns)?;
        let now = match goal {
            Goal::Invert => Tableau::beside(matrix, None)?,
            Goal::Solve if columns == 1 => {
                fail!(
                    InvalidArgument,
                    "A system needs a column for each unknown, and one for the right-hand side."
                )
            }
            _ => Tableau::new(matrix, columns - usize::from(goal == Goal::Solve)),
        };
        Ok(Self { goal, now, last: None })
    }

    pub fn make(&mut self, step: Move) -> Result<()> {
        step.check(&self.now.ring, self.now.rows.len())?;
        let next = self.now.after(&step);
        self.last = Some((step, std::mem::replace(&mut self.now, next)));
        Ok(())
    }

    /// Marks the row that the student worked out for a move, without making the move.
    pub fn mark(&self, step: &Move, typed: &[Vec<String>], style: &Style) -> Result<RowMarking> {
        let now = &self.now;
        step.check(&now.ring, now.rows.len())?;
        let right = now.after(step).rows.swap_remove(step.row);
        let given = Answer::new(typed, style).elements(1, now.width())?;
        let Some(column) = given[0].iter().zip(&right).position(|(a, b)| a != b) else {
            return Ok(RowMarking { marking: Marking::correct(), working: Vec::new() });
        };
        let marking = Marking::wrong(say!("The entry in column {column} is not right.", column = column + 1))
            .because(now.diagnose(step, &given[0]), style)
            .comparing(&given, &[right]);
        Ok(RowMarking { marking, working: step.work_out(&now.rows, column, style) })
    }

    /// The matrix as it stands, with the last move for its caption.
    pub fn table(&self, style: &Style) -> Table {
        let Tableau { rows, split, .. } = &self.now;
        let mut table = Table::of_rows(rows, style).labelled(|i| say!("$R_{row}$", row = i + 1));
        table.group([*split, self.now.width() - split].map(|span| (Markup::default(), span)));
        if let Some((step, before)) = &self.last {
            table.caption = Some(step.formula(style).into());
            table.mark(Role::Changed, |i, j| before.rows[i][j] != rows[i][j]);
        }
        if matches!(self.now.outlook(), Outlook::Reduced { rank } if rank == *split && rank == rows.len()) {
            table.mark(Role::Result, |_, j| j >= *split);
        }
        table
    }

    /// What the matrix shows once no move is left to make.
    pub fn conclusion(&self, style: &Style) -> Option<Markup> {
        let Tableau { rows, split, .. } = &self.now;
        let rank = match self.now.outlook() {
            Outlook::Next(..) => return None,
            Outlook::Reduced { rank } => rank,
            Outlook::Stuck { column } => {
                let column = column + 1;
                return Some(match self.goal {
                    Goal::Invert => say!(
                        "No move gives column {column} a pivot with an inverse, so the matrix has no inverse.",
                        column
                    ),
                    _ => say!(
                        "No move gives column {column} a pivot with an inverse, so the reduction stops here.",
                        column
                    ),
                });
            }
        };
        let side = |i: usize| style.write(&rows[i][*split]);
        let contradiction = (rank..rows.len()).find(|&i| self.now.leading(i).is_some());
        Some(match (self.goal, contradiction) {
            (Goal::Invert, None) => say!("The left half is the identity, so the right half is the inverse."),
            (Goal::Invert, Some(i)) => {
                say!("The left half of row {row} is zero, so the matrix has no inverse.", row = i + 1)
            }
            (Goal::Solve, Some(i)) => {
                say!("Row {row} says $0 = {side}$, so there is no solution.", row = i + 1, side = side(i))
            }
            (Goal::Solve, None) if rank == *split => {
                let values = (0..rank).map(|i| formula!("u_{row} = {value}", row = i + 1, value = side(i)));
                say!("The solution is {values}.", values = Formula::List(values.collect()))
            }
            (Goal::Solve, None) => {
                say!("There are many solutions: an unknown whose column has no pivot can take any value.")
            }
            (Goal::Reduce, _) => say!("This is the reduced row echelon form. The rank is {rank}.", rank),
        })
    }
}
