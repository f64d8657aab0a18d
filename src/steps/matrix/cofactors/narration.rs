use super::{Expansion, ExpansionOf, ExpansionStep};
use crate::field::{Arithmetic, Polynomial, Ring};
use crate::markup::{Formula, Markup, Sign, formula, say};
use crate::steps::matrix::minors::{Along, Square, in_lambda, minor_term, sign};
use crate::steps::matrix::{Determinant, as_given};
use crate::steps::{
    About, Cell, Heading, Legend, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Determinant> = Method {
    label: "Cofactors",
    needs: Needs::Ring,
    legend: LEGEND,
    about,
    run: |input| {
        let square = Square::of(&input.matrix, "Only a square matrix has a determinant.")?;
        Ok(Run::of(Expansion::new(square, input.along, ExpansionOf::Determinant)?))
    },
};

pub const LEGEND: Legend = &[
    (Role::Pivot, "this entry"),
    (Role::Spent, "struck out"),
    (Role::PivotRow, "used"),
    (Role::Multiplier, "multiplier"),
    (Role::Changed, "new"),
    (Role::Blocked, "stops it"),
    (Role::Result, "answer"),
];

/// The columns of the table of terms.
const ENTRY: usize = 0;
const SIGN: usize = 1;
const MINOR: usize = 2;

fn about() -> About {
    About {
        summary: say!("Expand along a row or a column"),
        what: say!(
            "It goes along one row or column. It multiplies each entry by its minor and by a sign, and adds up those terms. A row or column with many zeros saves the most work."
        ),
        why: say!(
            "Each product in a determinant takes exactly one entry from this row or column. Collecting the products that take the same entry leaves that entry times its minor, with a sign."
        ),
        terms: terms(),
        source: say!("Any textbook of linear algebra, as Laplace's expansion."),
    }
}

pub fn terms() -> Vec<(Markup, Markup)> {
    vec![
        minor_term(),
        (
            say!("Sign"),
            say!(
                "Plus where the row and column numbers have an even sum, and otherwise minus. A minor with its sign is a cofactor."
            ),
        ),
    ]
}

impl Narration for Expansion {
    type Step = ExpansionStep;

    fn ring(&self) -> &Ring {
        &self.square.ring
    }

    fn steps(&self) -> &[ExpansionStep] {
        &self.steps
    }

    fn heading(&self, step: &ExpansionStep) -> Heading {
        let title = match self.along {
            Along::Row(i) => say!("Along row {row}", row = i + 1),
            Along::Column(j) => say!("Along column {column}", column = j + 1),
        };
        match *step {
            ExpansionStep::Start => Heading::start(),
            ExpansionStep::Term(k) => Heading::stage(0, title, say!("Term {k}", k = k + 1)),
            ExpansionStep::Sum if self.subject == ExpansionOf::TowardsRoots => {
                Heading::stage(0, title, say!("Add up"))
            }
            ExpansionStep::Sum => Heading::result(),
        }
    }

    fn scene(&self, &step: &ExpansionStep, style: &Style) -> Scene<'_> {
        let of_matrix = |table: Table| {
            table
                .captioned(self.matrix_name().into())
                .explained(|i, j, style| self.explain_entry((i, j), style))
        };
        let is_along = |i, j| (0..self.square.side()).any(|k| self.along.place(k) == (i, j));
        let matrix = of_matrix(self.square.table(style)).marked(Role::PivotRow, is_along);
        let panels = match step {
            ExpansionStep::Start => vec![matrix, self.term_panel(0, style)],
            ExpansionStep::Term(k) => {
                let terms = self
                    .term_panel(k + 1, style)
                    .marked(Role::Changed, |i, j| i == k && j >= MINOR)
                    .marked(Role::Pivot, |i, j| (i, j) == (k, ENTRY));
                vec![
                    of_matrix(self.square.struck_table(self.along.place(k), style)),
                    terms.focused((k, MINOR)),
                ]
            }
            ExpansionStep::Sum => {
                let role =
                    if self.subject == ExpansionOf::TowardsRoots { Role::Changed } else { Role::Result };
                let value =
                    Cell::of(in_lambda(&self.square.expand(self.along), style).abridged(), Some(role));
                let sum = Panel::single(self.name().into(), value, |style| {
                    self.square.add_up(self.name(), self.along, style)
                });
                vec![matrix, self.term_panel(self.square.side(), style), sum]
            }
        };
        Scene::new(self.sentence(step, style), panels)
    }
}

impl Expansion {
    fn matrix_name(&self) -> Formula {
        if self.subject == ExpansionOf::Determinant { formula!("M") } else { formula!("λ I - M") }
    }

    fn name(&self) -> Formula {
        if self.subject == ExpansionOf::Determinant { formula!("det M") } else { formula!("det(λ I - M)") }
    }

    /// With the first `known` rows filled.
    fn term_panel(&self, known: usize, style: &Style) -> Panel<'_> {
        let cell = |f: &Polynomial| Cell::of(in_lambda(f, style).abridged(), None);
        let row = |k| {
            let place = self.along.place(k);
            let sign = Cell::of(Formula::Symbol(if sign(place) == Sign::Plus { '+' } else { '-' }), None);
            let [entry, minor, term] =
                [self.square.entry(place), &self.square.minor(place), &self.square.term(place)].map(cell);
            Row::unlabelled(vec![entry, sign, minor, term])
        };
        let headings = [say!("entry"), say!("sign"), say!("minor"), say!("term")];
        let mut rows: Vec<_> = (0..known).map(row).collect();
        rows.resize(self.square.side(), Row::default());
        Table::headed(headings, rows)
            .explained(|k, column, style| self.explain_term(self.along.place(k), column, style))
    }

    fn explain_term(&self, place: (usize, usize), column: usize, style: &Style) -> Vec<Line> {
        match column {
            ENTRY => self.explain_entry(place, style),
            SIGN => {
                let one = Formula::signed_sum([(sign(place), Formula::number(1))]);
                let line = formula!("(-1)^({i} + {j}) = {one}", i = place.0 + 1, j = place.1 + 1, one);
                vec![Line::new(line, say!("from the row and column numbers"))]
            }
            MINOR => self.square.explain_minor(place, style),
            _ => self.square.work_out(formula!("term"), &[place], style),
        }
    }

    fn sentence(&self, step: ExpansionStep, style: &Style) -> Markup {
        match step {
            ExpansionStep::Start => {
                let subject = match self.subject {
                    ExpansionOf::Determinant => Markup::default(),
                    _ => say!(
                        "The characteristic polynomial is the determinant of $λ I - M$: negate $M$, and add $λ$ on the diagonal."
                    ),
                };
                subject.then(match self.along {
                    Along::Row(i) => {
                        say!("Expand along row {row}: each of its entries gives one term.", row = i + 1)
                    }
                    Along::Column(j) => say!(
                        "Expand along column {column}: each of its entries gives one term.",
                        column = j + 1
                    ),
                })
            }
            ExpansionStep::Term(k) if self.square.entry(self.along.place(k)).is_zero() => {
                say!("This entry is 0, so its term is 0 whatever its minor is.")
            }
            ExpansionStep::Term(k) => {
                let (i, j) = self.along.place(k);
                say!(
                    "Strike out row {row} and column {column}, and find the determinant of the rest. Multiply that minor by the entry and its sign.",
                    row = i + 1,
                    column = j + 1
                )
            }
            ExpansionStep::Sum => {
                let value = in_lambda(&self.square.expand(self.along), style).abridged();
                say!("Add up the terms: ${name} = {value}$.", name = self.name(), value)
            }
        }
    }

    fn explain_entry(&self, (i, j): (usize, usize), style: &Style) -> Vec<Line> {
        let constant = self.square.entry((i, j)).coefficient(0);
        if self.subject == ExpansionOf::Determinant {
            return as_given('m', (i, j), &constant, style);
        }
        let name = Formula::entry('m', i, j);
        let given = style.write(&style.ring().neg(&constant));
        let value = in_lambda(self.square.entry((i, j)), style);
        vec![match i == j {
            true => Line::new(
                formula!("λ - {name} = λ - {given} = {value}", name, given, value),
                say!("on the diagonal"),
            ),
            false => Line::new(
                formula!("-{name} = -{given} = {value}", name, given, value),
                say!("off the diagonal"),
            ),
        }]
    }
}
