//! The search, one trial to a step, with the last few in view.

use num_bigint::BigUint;

use super::{Search, SearchStep, candidate};
use crate::error::Result;
use crate::field::{Element, Ring};
use crate::markup::{Markup, counted, formula, say};
use crate::steps::element::tables::{answer, check, rows_in_view};
use crate::steps::element::{Inverted, Operand};
use crate::steps::working::{Term, work_out};
use crate::steps::{
    About, Cell, Heading, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Operand, Inverted> = Method {
    label: "Search",
    needs: Needs::Field,
    legend: &[
        (Role::Multiplier, "on trial"),
        (Role::Changed, "new"),
        (Role::Pivot, "ends the search"),
        (Role::Result, "answer"),
    ],
    about,
    run,
};

const ROWS_SHOWN: usize = 5;

fn about() -> About {
    About {
        summary: say!("Candidate by candidate, as in 1963"),
        what: say!(
            "It multiplies the element $a$ by one candidate after another, until the product is a constant. Then it tries $1, 2, 3, …$ to invert that constant, and multiplies the candidate by what it finds. If $a$ is a constant already, only the second search is needed."
        ),
        why: say!(
            "If $a·c$ is a constant whose inverse is $I$, then $a·(I·c) = 1$. Every element of a field but 0 has an inverse, so both searches end. They are simple but slow: the number of trials grows with the size of the field."
        ),
        terms: vec![
            (
                say!("Candidate, $c$"),
                say!("An element that is not a constant. They are tried from the simplest up."),
            ),
            (say!("Constant"), say!("An element that is just a number, below the field's prime $p$.")),
            (say!("$I$"), say!("The integer that is on trial as the constant's inverse.")),
            (
                say!("$k$"),
                say!("The number of times that $p$ is taken from a product, to leave its remainder."),
            ),
        ],
        source: say!(
            "E. P. Fabricius, “A Technique for Determining the Inverse of a Matrix with Elements in Certain Galois Fields”, Kansas State University, 1963."
        ),
    }
}

fn run(operand: &Operand) -> Result<Run<Inverted>> {
    let search = Search::new(&operand.field()?, &operand.a)?;
    let effort = say!("{trials}", trials = counted(search.products.len() + search.multiples.len(), "trial"));
    let inverted = Inverted { inverse: search.inverse.clone(), counts: search.counts, effort };
    Ok(Run::of(search).answering(inverted))
}

/// The trials up to the current one, of which there are `total`. The first cell of each is what it tries, and the last
/// is what it gives.
fn trials(
    headings: Vec<Markup>,
    current: Option<usize>,
    total: usize,
    trial: impl Fn(usize) -> Row,
) -> Table {
    let marked = |index: usize| {
        if Some(index) > current {
            return Row::default();
        }
        let mut row = trial(index);
        let last = row.cells.len() - 1;
        for (column, cell) in row.cells.iter_mut().enumerate() {
            cell.role = match column {
                _ if column == last && index + 1 == total => Some(Role::Pivot),
                _ if Some(index) != current => None,
                0 => Some(Role::Multiplier),
                _ => Some(Role::Changed),
            };
        }
        row
    };
    // There are always as many rows, so that the table keeps its size.
    let shown = rows_in_view(current.unwrap_or(0), usize::MAX, ROWS_SHOWN);
    Table::headed(headings, shown.clone().map(marked).collect()).numbered_from(shown.start)
}

impl Search {
    /// The k that leaves I·m − k·p between 0 and p, which is the only one that can make it 1.
    fn k(&self, i: usize) -> BigUint {
        &self.constant().0 * i / self.field.characteristic()
    }

    fn candidates(&self, current: Option<usize>, style: &Style) -> Panel<'_> {
        let total = self.products.len();
        let table = trials(vec![say!("candidate $c$"), say!("$a·c$")], current, total, |index| {
            let cells = vec![style.cell(&candidate(&self.field, index)), style.cell(&self.products[index])];
            let verdict = if index + 1 == total { say!("a constant") } else { say!("not a constant") };
            Row::unlabelled(cells).noted(Some(verdict))
        });
        let working = |index, _, style: &Style| {
            work_out(formula!("a·c"), &[Term::product(&self.a, &candidate(&self.field, index))], style)
        };
        table.explained(working).focused(current.map(|index| (index, 1)))
    }

    fn integers(&self, current: Option<usize>) -> Panel<'_> {
        let m = &self.constant().0;
        let p = self.field.characteristic();
        let total = self.multiples.len();
        let headings = vec![say!("$I$"), say!("$I·{m}$", m), say!("$k$"), say!("$I·{m} - k·{p}$", m, p)];
        let table = trials(headings, current, total, |index| {
            let i = index + 1;
            let numbers = [i.into(), m * i, self.k(i), self.multiples[index].0.clone()];
            let verdict = if i == total { say!("found") } else { say!("not 1") };
            Row::unlabelled(numbers.map(|number| Cell::of(number, None)).into()).noted(Some(verdict))
        });
        table
            .captioned(say!("The inverse of {m} mod {p}", m, p))
            .explained(|index, _, _| self.explain_integer(index))
            .focused(current.map(|index| (index, 3)))
    }

    fn sentence(&self, step: SearchStep, style: &Style) -> Markup {
        let a = style.write(&self.a);
        let inverse = style.write(&self.inverse);
        let m = &self.constant().0;
        let p = self.field.characteristic();
        match step {
            SearchStep::Start if self.products.is_empty() => {
                say!("Try $I = 1, 2, 3, …$ until $I·{m}$ is 1 more than some multiple $k·{p}$ of {p}.", m, p)
            }
            SearchStep::Start => {
                say!("Multiply $a = {a}$ by each candidate in turn, until the product is a constant.", a)
            }
            SearchStep::Candidate(index) => {
                let c = style.write(&candidate(&self.field, index));
                if index + 1 < self.products.len() {
                    say!("Try {c}. Its product with $a$ is not a constant, so go on.", c)
                } else {
                    say!(
                        "Try {c}. Its product with $a$ is the constant {m}. Next, find the inverse of {m}.",
                        c,
                        m
                    )
                }
            }
            SearchStep::Integer(index) if index + 1 < self.multiples.len() => say!(
                "Try $I = {i}$. The product ${i}·{m}$ leaves {rest} mod {p}, so go on.",
                i = index + 1,
                m,
                rest = &self.multiples[index].0,
                p
            ),
            SearchStep::Integer(index) => {
                say!(
                    "Try $I = {i}$. The product ${i}·{m}$ leaves 1 mod {p}, so {i} is the inverse of {m}.",
                    i = index + 1,
                    m,
                    p
                )
            }
            SearchStep::Result => match self.found() {
                None => say!("The inverse of {a} is {inverse}.", a, inverse),
                Some((c, i)) => say!(
                    "Multiply the candidate {c} by {i}, the inverse of {m}: $a^-1 = {inverse}$.",
                    c = style.write(&c),
                    i = i.0,
                    m,
                    inverse
                ),
            },
        }
    }

    fn explain_inverse(&self, style: &Style) -> Vec<Line> {
        match self.found() {
            Some((c, i)) if i != Element::ONE => {
                work_out(formula!("a^-1 = I·c"), &[Term::product(&i, &c)], style)
            }
            _ => check(formula!("a·a^-1"), &self.a, &self.inverse, style),
        }
    }

    fn explain_integer(&self, index: usize) -> Vec<Line> {
        let i = index + 1;
        let m = &self.constant().0;
        let p = self.field.characteristic();
        let product = m * i;
        let k = self.k(i);
        vec![
            Line::bare(formula!("I·{m} = {i}·{m} = {product}", m, i, product)),
            Line::new(formula!("k = {k}", k), say!("the quotient of {product} by {p}", product, p)),
            Line::new(
                formula!("{product} - {k}·{p} = {rest}", product, k, p, rest = &self.multiples[index].0),
                say!("the remainder: no other $k$ could leave 1"),
            ),
        ]
    }
}

impl Narration for Search {
    type Step = SearchStep;

    fn ring(&self) -> &Ring {
        &self.field
    }

    fn steps(&self) -> &[SearchStep] {
        &self.steps
    }

    fn heading(&self, step: &SearchStep) -> Heading {
        match *step {
            SearchStep::Start => Heading::start(),
            SearchStep::Candidate(index) => {
                Heading::round(index, say!("Candidate {number}", number = index + 1), say!("Try"))
            }
            SearchStep::Integer(index) => {
                Heading::round(self.products.len() + index, say!("Integer {i}", i = index + 1), say!("Try"))
            }
            SearchStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &SearchStep, style: &Style) -> Scene<'_> {
        let panel = match step {
            SearchStep::Start if self.products.is_empty() => self.integers(None),
            SearchStep::Start => self.candidates(None, style),
            SearchStep::Candidate(index) => self.candidates(Some(index), style),
            SearchStep::Integer(index) => self.integers(Some(index)),
            SearchStep::Result => Panel::single(say!("$a^-1$"), answer(&self.inverse, style), |style| {
                self.explain_inverse(style)
            }),
        };
        Scene::of(self.sentence(step, style), panel)
    }
}
