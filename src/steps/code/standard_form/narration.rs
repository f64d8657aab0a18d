use super::{CodeMatrix, FormStep, GivenMatrix, StandardForm, reduce};
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Formula, Markup, counted, formula, say};
use crate::steps::code::writing::{checks_term, code_term, generator_term, places, textbook};
use crate::steps::matrix::rows;
use crate::steps::working::Term;
use crate::steps::{
    About, Column, Heading, Line, Method, Narration, Needs, Panel, Role, Run, Scene, Style, Table,
};

pub const METHOD: Method<GivenMatrix> = Method {
    label: "Standard form",
    needs: Needs::Field,
    legend: rows::LEGEND,
    about,
    run: |given| reduce(given).map(|(reduction, form)| Run::of(reduction).then(form)),
};

fn about() -> About {
    About {
        summary: say!("From one matrix of a code to the other"),
        what: say!(
            "It reduces $G$ to $[I | A]$, moving columns if it must. Then $H = [-A^T | I]$, with the columns moved back. From $H = [A | I]$ it finds $G = [I | -A^T]$ in the same way."
        ),
        why: say!(
            "$[I | A]$ times the transpose of $[-A^T | I]$ is $-A + A = 0$, so every codeword passes every check. Without the minus sign it would be $2A$."
        ),
        terms: vec![
            code_term(),
            generator_term(),
            checks_term(),
            (say!("$A^T$"), say!("The transpose of $A$, whose rows are the columns of $A$.")),
            (say!("Rank"), say!("The number of independent rows, which is the number of pivots.")),
            rows::pivot_term(),
            rows::entry_term(),
        ],
        source: textbook(),
    }
}

impl StandardForm {
    /// The columns as this step shows them.
    fn columns(&self, step: FormStep) -> Vec<usize> {
        let mut columns = self.order();
        if !matches!(step, FormStep::Move | FormStep::ReadOff) {
            columns.sort_unstable();
        }
        columns
    }

    fn table(&self, rows: &[Vec<Element>], step: FormStep, style: &Style) -> Table {
        let columns = self.columns(step);
        let rows: Vec<Vec<_>> =
            rows.iter().map(|row| columns.iter().map(|&j| row[j].clone()).collect()).collect();
        let column = |&id: &usize| Column { id, label: Some(say!("{number}", number = id + 1)) };
        Table { columns: columns.iter().map(column).collect(), ..Table::of_rows(&rows, style) }
    }

    /// Names the two parts of a table, if this step has its columns in the standard order.
    fn group(&self, table: &mut Table, step: FormStep, over_pivots: Markup, over_free: Markup) {
        let mut parts = [(over_pivots, self.pivots.len()), (over_free, self.free.len())];
        if self.kind == CodeMatrix::ParityCheck {
            parts.reverse();
        }
        if step != FormStep::Result && self.columns(step) == self.order() {
            table.group(parts);
        }
    }

    fn reduced_panel(&self, step: FormStep, style: &Style) -> Panel<'_> {
        let [given, _] = self.kind.letters();
        let columns = self.columns(step);
        let mut table = self.table(&self.reduced, step, style).captioned(say!("{given}, reduced", given));
        table.mark(Role::Pivot, |i, j| step != FormStep::Result && self.pivots[i] == columns[j]);
        self.group(&mut table, step, say!("$I$"), say!("$A$"));
        table.explained(move |i, column, style| {
            let j = columns[column];
            style.stated(
                Formula::entry('m', i, j),
                &self.reduced[i][j],
                say!("as the row operations left it"),
            )
        })
    }

    fn other_panel(&self, step: FormStep, style: &Style) -> Panel<'_> {
        let [_, other] = self.kind.letters();
        let mut table = self.table(&self.other, step, style).captioned(other.into());
        self.group(&mut table, step, say!("$-A^T$"), say!("$I$"));
        table.explained(move |row, column, style| self.explain_other(row, self.columns(step)[column], style))
    }

    fn explain_other(&self, row: usize, j: usize, style: &Style) -> Vec<Line> {
        let name = Formula::entry(if self.kind == CodeMatrix::Generator { 'h' } else { 'g' }, row, j);
        match self.pivots.iter().position(|&pivot| pivot == j) {
            None => style.stated(name, &self.other[row][j], say!("from the identity")),
            Some(i) => {
                let note = say!("minus the entry of $A$ in row {i} and column {j}", i = i + 1, j = row + 1);
                style.worked(name, &[Term::of(&self.reduced[i][self.free[row]]).subtracted()], note)
            }
        }
    }

    fn check_panel(&self, style: &Style) -> Panel<'_> {
        let [generator, checks] = self.pair();
        let products = |g: &Vec<Element>| checks.iter().map(|h| self.ring().dot(g.iter().zip(h))).collect();
        let table = Table::of_rows(&generator.iter().map(products).collect::<Vec<_>>(), style);
        table.captioned(say!("$G·H^T$")).explained(move |i, j, style| {
            let note = say!("row {i} of $G$ times row {j} of $H$", i = i + 1, j = j + 1);
            let name = formula!("G_{i}·H_{j}", i = i + 1, j = j + 1);
            style.worked_dot(name, generator[i].iter().zip(&checks[j]), note)
        })
    }

    /// G and H.
    fn pair(&self) -> [Vec<Vec<Element>>; 2] {
        let mut pair = [self.given.to_rows(), self.other.clone()];
        if self.kind == CodeMatrix::ParityCheck {
            pair.reverse();
        }
        pair
    }

    fn rank(&self) -> Markup {
        let rank = self.pivots.len();
        let dropped = match self.dependent[..] {
            [] => Markup::default(),
            [row] => say!(
                "Row {row} of the given matrix adds nothing to those above it, so drop the row of zeros.",
                row = row + 1
            ),
            _ => say!(
                "Rows {rows} of the given matrix add nothing to those above them, so drop the rows of zeros.",
                rows = places(&self.dependent)
            ),
        };
        let pivots = counted(rank, "pivot");
        dropped.then(match self.kind {
            CodeMatrix::Generator => {
                say!("With {pivots}, the rank is {rank}, and that is the dimension $k$.", pivots, rank)
            }
            CodeMatrix::ParityCheck => say!(
                "With {pivots}, the rank is {rank}, so the dimension is $k = {n} - {rank} = {k}$.",
                pivots,
                rank,
                n = self.given.columns(),
                k = self.free.len()
            ),
        })
    }

    fn sentence(&self, step: FormStep) -> Markup {
        let [given, other] = self.kind.letters();
        let columns = places(&self.pivots);
        match (step, self.kind) {
            (FormStep::Rank, _) => self.rank(),
            (FormStep::Move, CodeMatrix::Generator) => {
                say!(
                    "The pivots are in columns {columns}. Swap columns until those come first, and remember where each was.",
                    columns
                )
            }
            (FormStep::Move, CodeMatrix::ParityCheck) => {
                say!(
                    "The pivots are in columns {columns}. Swap columns until those come last, and remember where each was.",
                    columns
                )
            }
            (FormStep::ReadOff, kind) => {
                let rule = match kind {
                    CodeMatrix::Generator => say!("From $[I | A]$, write down $[-A^T | I]$."),
                    CodeMatrix::ParityCheck => say!("From $[A | I]$, write down $[I | -A^T]$."),
                };
                rule.then(match self.ring().is_binary() {
                    true => say!("Here $-1 = 1$, so the minus sign changes nothing."),
                    false => say!(
                        "Keep the minus sign: here $-1 = {minus_one}$.",
                        minus_one = self.ring().characteristic() - 1u8
                    ),
                })
            }
            (FormStep::MoveBack, _) => {
                say!("Swap the columns back, so that {other} belongs to the code that was given.", other)
            }
            (FormStep::Result, _) if self.pivots.is_empty() => {
                say!("Every row of {given} is zero, so it has no standard form.", given)
            }
            (FormStep::Result, _) if self.free.is_empty() => {
                say!("Every column of {given} has a pivot, so {other} has no rows at all.", given, other)
            }
            (FormStep::Result, _) => say!("This is {other}. As a check, every entry of $G·H^T$ is 0.", other),
        }
    }
}

impl Narration for StandardForm {
    type Step = FormStep;

    fn ring(&self) -> &Ring {
        self.given.ring()
    }

    fn steps(&self) -> &[FormStep] {
        &self.steps
    }

    fn heading(&self, step: &FormStep) -> Heading {
        let [_, other] = self.kind.letters();
        let title = say!("Find {other}", other);
        match step {
            FormStep::Rank => Heading::stage(0, title, say!("Rank")),
            FormStep::Move => Heading::stage(0, title, say!("Swap columns")),
            FormStep::ReadOff => Heading::stage(0, title, say!("Read off")),
            FormStep::MoveBack => Heading::stage(0, title, say!("Swap back")),
            FormStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &FormStep, style: &Style) -> Scene<'_> {
        let panels = match step {
            _ if self.reduced.is_empty() => Vec::new(),
            _ if step < FormStep::ReadOff || self.other.is_empty() => vec![self.reduced_panel(step, style)],
            FormStep::Result => vec![
                self.reduced_panel(step, style),
                self.other_panel(step, style).marked_whole(Role::Result),
                self.check_panel(style).focused((0, 0)),
            ],
            _ => {
                let columns = self.columns(step);
                let other = self
                    .other_panel(step, style)
                    .marked(Role::Changed, |_, j| self.pivots.contains(&columns[j]));
                vec![self.reduced_panel(step, style), other]
            }
        };
        Scene::new(self.sentence(step), panels).focused_on(&[Role::Changed])
    }
}
