//! "Check my work": finds the first of a run of matrices that does not follow from the one before.

use serde::Serialize;

use super::reduction::check_size;
use super::{Action, Move, Outlook, Tableau};
use crate::classroom::practice::marking::Marking;
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Markup, say};
use crate::matrix::{Howell, Matrix};
use crate::steps::{Line, Style};

/// Where the work goes wrong. Places count from 0.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct WorkFault {
    pub matrix: usize,
    /// None where the whole matrix is at fault.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<usize>,
    /// Empty where the entry cannot be told.
    pub columns: Vec<usize>,
    pub marking: Marking,
    pub working: Vec<Line>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Audit {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault: Option<WorkFault>,
    /// How many matrices are in order, from the first.
    pub checked: usize,
    pub verdict: Marking,
}

impl WorkFault {
    pub(super) fn in_row(row: usize, message: Markup) -> Self {
        Self {
            matrix: 0,
            row: Some(row),
            columns: Vec::new(),
            marking: Marking::wrong(message),
            working: Vec::new(),
        }
    }
}

impl Audit {
    pub(super) fn faulty(fault: WorkFault) -> Self {
        let matrix = fault.matrix + 1;
        let message = match fault.row {
            Some(row) => say!(
                "Matrix {matrix} is the first that does not follow: see its row {row}.",
                matrix,
                row = row + 1
            ),
            None => say!("Matrix {matrix} is the first that does not follow.", matrix),
        };
        Self { checked: fault.matrix, fault: Some(fault), verdict: Marking::wrong(message) }
    }
}

pub(super) fn first_of(matrices: &[Matrix]) -> Result<&Matrix> {
    let Some(first) = matrices.first() else { fail!(Empty, "Enter the matrix that you started from.") };
    Ok(first)
}

/// The columns past the first square are taken for the right half.
pub fn audit(matrices: &[Matrix], style: &Style) -> Result<Audit> {
    let first = first_of(matrices)?;
    let (height, width) = (first.rows(), first.columns());
    check_size(height, width)?;
    if let Some(odd) = matrices.iter().position(|matrix| (matrix.rows(), matrix.columns()) != (height, width))
    {
        fail!(
            SizeMismatch,
            "Matrix {matrix} is not {height} × {width}, as the first is.",
            matrix = odd + 1,
            height,
            width
        );
    }
    let work: Vec<_> = matrices.iter().map(|matrix| Tableau::new(matrix, height.min(width))).collect();
    let fault = (1..work.len()).find_map(|matrix| {
        let fault = Transition { before: &work[matrix - 1], after: &work[matrix].rows, style }.fault()?;
        Some(WorkFault { matrix, ..fault })
    });
    if let Some(fault) = fault {
        return Ok(Audit::faulty(fault));
    }
    let last = Tableau { split: width, ..work[work.len() - 1].clone() };
    let verdict = match last.outlook() {
        Outlook::Next(..) => Marking::unfinished(say!(
            "Each matrix follows from the one before, but the last is not fully reduced yet."
        )),
        _ => Marking::right(say!("Each matrix follows from the one before, and the last is fully reduced.")),
    };
    Ok(Audit { fault: None, checked: work.len(), verdict })
}

/// From one matrix to the next.
struct Transition<'a> {
    before: &'a Tableau,
    after: &'a [Vec<Element>],
    style: &'a Style,
}

/// A way that a student may have meant to get a row: a move, if any, and the rows that it was made on.
type Intent = (Option<Move>, Tableau);

impl Transition<'_> {
    fn fault(&self) -> Option<WorkFault> {
        let Tableau { ring, rows, .. } = self.before;
        let all = || 0..rows.len();
        if let Some(row) = all().find(|&i| !spans(ring, rows, &self.after[i])) {
            return Some(self.explain(row));
        }
        // Where every row at all is a combination of those before, that test says nothing.
        let width = self.before.width();
        let unit =
            |k| (0..width).map(|j| if j == k { Element::ONE } else { Element::ZERO }).collect::<Vec<_>>();
        if (0..width).all(|k| spans(ring, rows, &unit(k)))
            && let Some(row) = all().find(|&i| !self.is_one_move(i))
        {
            let fault = self.explain(row);
            let advice = say!("If you made several moves on it at once, enter the matrix between them.");
            return Some(WorkFault { marking: fault.marking.adding(advice), ..fault });
        }
        let lost = all().find(|&i| !spans(ring, self.after, &rows[i]))?;
        Some(WorkFault::in_row(
            lost,
            say!(
                "Row {row} cannot be turned back into what it was. A row was overwritten, or scaled by a factor with no inverse.",
                row = lost + 1
            ),
        ))
    }

    /// Whether a new row is a combination of at most two old ones, or was cleared by a row just written.
    fn is_one_move(&self, row: usize) -> bool {
        let Tableau { ring, rows, .. } = self.before;
        let pair = |i: usize, j: usize| spans(ring, &[rows[i].clone(), rows[j].clone()], &self.after[row]);
        (0..rows.len()).any(|i| (0..=i).any(|j| pair(i, j)))
            || self.intents(row).iter().any(|intent| self.misses(row, intent).is_empty())
    }

    /// The columns where the row that was written is not the one that was meant.
    fn misses(&self, row: usize, (step, on): &Intent) -> Vec<usize> {
        let meant = step.as_ref().map_or_else(|| on.clone(), |step| on.after(step));
        (0..on.width()).filter(|&j| meant.rows[row][j] != self.after[row][j]).collect()
    }

    /// For a row that none of its [`Self::intents`] gives.
    fn explain(&self, row: usize) -> WorkFault {
        let written = &self.after[row];
        let intents = self.intents(row);
        let misses = |intent: &Intent| self.misses(row, intent);
        let fewest = intents.iter().map(|intent| misses(intent).len()).min().unwrap_or(0);

        // One miscalculated entry is a simpler account than a slip that spoils several.
        let nearly = intents.iter().any(|intent| intent.0.is_some() && misses(intent).len() == 1);
        for intent @ (step, on) in intents.iter().filter(|intent| !nearly || misses(intent).len() == 1) {
            let Some(step) = step else { continue };
            let slips = on.diagnose(step, written);
            if !slips.is_empty() {
                let fault = self.against(row, intent, misses(intent));
                return WorkFault { marking: fault.marking.because(slips, self.style), ..fault };
            }
        }

        let mut nearest: Vec<_> = intents.iter().filter(|intent| misses(intent).len() == fewest).collect();
        if nearest.iter().any(|intent| is_usual(intent)) {
            nearest.retain(|intent| is_usual(intent));
        }
        let columns = misses(nearest[0]);
        if 3 * fewest <= written.len() && nearest.iter().all(|intent| misses(intent) == columns) {
            return self.against(row, nearest[0], columns);
        }
        match self.culprits(row)[..] {
            [column] => WorkFault {
                columns: vec![column],
                ..WorkFault::in_row(
                    row,
                    say!(
                        "Row {row} does not follow from the matrix before, but would with another entry in column {column}.",
                        row = row + 1,
                        column = column + 1
                    ),
                )
            },
            _ => WorkFault::in_row(
                row,
                say!("Row {row} does not follow from the matrix before.", row = row + 1),
            ),
        }
    }

    /// The moves that someone reducing the matrix might make on this row: none, a swap, a scaling that makes
    /// its first entry 1, or a subtraction that clears an entry. The other row may be one just written.
    fn intents(&self, row: usize) -> Vec<Intent> {
        let before = self.before;
        let ring = &before.ring;
        let mut intents = vec![(None, before.clone())];
        if let Some(factor) = before.leading(row).and_then(|j| ring.inv(&before.rows[row][j])) {
            intents
                .extend((factor != Element::ONE).then(|| (Some(Move::scale(row, factor)), before.clone())));
        }
        for source in (0..before.rows.len()).filter(|&i| i != row) {
            let mut updated = before.clone();
            if spans(ring, &before.rows, &self.after[source]) {
                updated.rows[source].clone_from(&self.after[source]);
            }
            for on in [before, &updated] {
                let clearing = on
                    .leading(source)
                    .filter(|&j| !on.rows[row][j].is_zero())
                    .and_then(|j| Some(ring.mul(&on.rows[row][j], &ring.inv(&on.rows[source][j])?)));
                intents
                    .extend(clearing.map(|factor| (Some(Move::subtract(row, factor, source)), on.clone())));
            }
            if self.after[source][..before.split] != before.rows[source][..before.split] {
                intents.push((Some(Move::swap(row, source)), before.clone()));
            }
        }
        intents
    }

    /// The columns without which the row would follow.
    fn culprits(&self, row: usize) -> Vec<usize> {
        let without = |row: &[Element], j: usize| [&row[..j], &row[j + 1..]].concat();
        let excuses = |&j: &usize| {
            let rows: Vec<_> = self.before.rows.iter().map(|row| without(row, j)).collect();
            spans(&self.before.ring, &rows, &without(&self.after[row], j))
        };
        (0..self.before.width()).filter(excuses).collect()
    }

    fn against(&self, row: usize, (step, on): &Intent, columns: Vec<usize>) -> WorkFault {
        let style = self.style;
        let j = columns[0];
        let [number, column] = [row + 1, j + 1];
        let written = style.write(&self.after[row][j]);
        let Some(step) = step else {
            let old = style.write(&on.rows[row][j]);
            let message = say!(
                "Row {number} looks like a copy, but the row before has {old} in column {column}, not {written}.",
                number,
                old,
                column,
                written
            );
            return WorkFault { columns, ..WorkFault::in_row(row, message) };
        };
        let message = say!(
            "Row {number} looks like {operation}, but that gives {right} in column {column}, not {written}.",
            number,
            operation = step.formula(style),
            right = style.write(&on.after(step).rows[row][j]),
            column,
            written
        );
        WorkFault { columns, working: step.work_out(&on.rows, j, style), ..WorkFault::in_row(row, message) }
    }
}

/// Rows are usually cleared by one whose pivot is 1 already.
fn is_usual((step, on): &Intent) -> bool {
    let source = step.as_ref().filter(|step| step.action == Action::Subtract).map(|step| step.source);
    source.is_none_or(|i| on.leading(i).is_some_and(|j| on.rows[i][j] == Element::ONE))
}

/// Whether `target` is a sum of multiples of `rows`.
fn spans(ring: &Ring, rows: &[Vec<Element>], target: &[Element]) -> bool {
    Howell::of(ring, target.len(), rows).contains(target)
}
