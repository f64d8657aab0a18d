use super::{Combination, CombinationStep};
use crate::field::Ring;
use crate::markup::{Formula, say};
use crate::steps::code::Sending;
use crate::steps::code::writing::{by_positions, code_term, generator_term, indexed, textbook};
use crate::steps::matrix::row_label;
use crate::steps::working::Term;
use crate::steps::{About, Heading, Line, Method, Narration, Needs, Panel, Role, Run, Scene, Style};

pub const METHOD: Method<Sending> = Method {
    label: "By the matrix",
    needs: Needs::Field,
    legend: &[(Role::PivotRow, "row in use"), (Role::Changed, "sum so far"), (Role::Result, "codeword")],
    about,
    run: |sending| Ok(Run::of(Combination::new(sending)?)),
};

fn about() -> About {
    About {
        summary: say!("Add up multiples of the rows"),
        what: say!(
            "It finds the codeword $c = m·G$: each row of $G$ times its symbol of the message $m$, all added up."
        ),
        why: say!("The rows of $G$ are independent, so each message gets a codeword of its own."),
        terms: vec![
            code_term(),
            generator_term(),
            (say!("$g_23$"), say!("The entry of $G$ in row 2 and column 3.")),
        ],
        source: textbook(),
    }
}

impl Narration for Combination {
    type Step = CombinationStep;

    fn ring(&self) -> &Ring {
        &self.ring
    }

    fn steps(&self) -> &[CombinationStep] {
        &self.steps
    }

    fn heading(&self, step: &CombinationStep) -> Heading {
        match *step {
            CombinationStep::Start => Heading::start(),
            CombinationStep::Add(i) => {
                Heading::stage(0, say!("Add the rows"), say!("Row {row}", row = i + 1))
            }
            CombinationStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &CombinationStep, style: &Style) -> Scene<'_> {
        let k = self.message.len();
        let row = |i: usize| {
            let role = matches!(step, CombinationStep::Add(used) if used == i).then_some(Role::PivotRow);
            let note = say!("times $m_{i} = {symbol}$", i = i + 1, symbol = style.write(&self.message[i]));
            style.word_row(row_label(i), &self.generator[i], role).noted(Some(note)).explained(
                move |j, style| {
                    style.stated(Formula::entry('g', i, j), &self.generator[i][j], say!("an entry of $G$"))
                },
            )
        };
        let message = style.word(&self.message);
        let (sentence, sum) = match step {
            CombinationStep::Start => (
                say!(
                    "Each symbol of the message {message} says how much to take of one row of $G$.",
                    message
                ),
                style.word_row(say!("sum"), &[], None).explained(|_, _| Vec::new()),
            ),
            CombinationStep::Add(i) => (
                say!(
                    "Add {symbol} times row {row} to the sum.",
                    symbol = style.write(&self.message[i]),
                    row = i + 1
                ),
                style
                    .word_row(say!("sum"), &self.sums[i + 1], Some(Role::Changed))
                    .explained(move |j, style| self.explain_sum(i, j, style)),
            ),
            CombinationStep::Result => (
                say!("The sum is $c = m·G$, the codeword for {message}.", message),
                style
                    .word_row(say!("$c$"), &self.sums[k], Some(Role::Result))
                    .explained(|j, style| self.explain_symbol(j, style)),
            ),
        };
        let focus = sum.row.cells.len().checked_sub(1).map(|last| (k, last));
        let rows = (0..k).map(row).chain([sum]).collect();
        Scene::of(
            sentence,
            Panel::stacked(rows, &|rows| by_positions(self.sums[0].len(), rows)).focused(focus),
        )
    }
}

impl Combination {
    /// Once row i is added.
    fn explain_sum(&self, i: usize, j: usize, style: &Style) -> Vec<Line> {
        let terms = [Term::of(&self.sums[i][j]), Term::product(&self.message[i], &self.generator[i][j])];
        style.worked(indexed('c', j + 1), &terms, say!("the sum so far, and the new row's part"))
    }

    fn explain_symbol(&self, j: usize, style: &Style) -> Vec<Line> {
        let pairs = self.message.iter().zip(self.generator.iter().map(|entries| &entries[j]));
        style.worked_dot(
            indexed('c', j + 1),
            pairs,
            say!("the message times column {column} of $G$", column = j + 1),
        )
    }
}
