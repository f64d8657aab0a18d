use super::{Lagrange, LagrangeStep, PointPart, PointWork};
use crate::field::{Arithmetic, Ring};
use crate::markup::{Formula, Markup, counted, formula, say};
use crate::steps::polynomial::Points;
use crate::steps::{
    About, Cell, Heading, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Points> = Method {
    label: "Lagrange interpolation",
    needs: Needs::Field,
    legend: &[
        (Role::Pivot, "this point"),
        (Role::Multiplier, "used"),
        (Role::Changed, "new"),
        (Role::Result, "answer"),
    ],
    about,
    run: |points| Ok(Run::of(Lagrange::new(points)?)),
};

const POINT_COLUMN: usize = 0;
const VALUE_COLUMN: usize = 1;
const NUMERATOR_COLUMN: usize = 2;
const BASIS_COLUMN: usize = 3;
const WEIGHTED_COLUMN: usize = 4;

fn about() -> About {
    About {
        summary: say!("One polynomial for each point, added up"),
        what: say!(
            "It finds the polynomial $f$ of degree below $n$ that passes through $n$ points $(a_i, b_i)$. For each point it builds an $L_i$ that is 1 there and 0 at the others. Then $f = b_1·L_1 + … + b_n·L_n$."
        ),
        why: say!(
            "At $a_i$ every term of that sum is 0 but one, which is $b_i$. No other polynomial of such a degree will do: its difference from $f$ would have more roots than its degree."
        ),
        terms: vec![
            (
                say!("$N_i$"),
                say!("The product of $x - a_j$ over all the other points, so that it is 0 at each of them."),
            ),
            (say!("$L_i$"), say!("The basis polynomial: $N_i$ divided by its value at $a_i$.")),
            (
                say!("Shared secret"),
                say!(
                    "In Shamir's scheme the secret is $f(0)$, and each person holds one point. Enough of them can find $f$, and fewer learn nothing of the secret."
                ),
            ),
        ],
        source: say!(
            "J.-L. Lagrange, 1795. The shared secret is from A. Shamir, How to share a secret, 1979."
        ),
    }
}

impl PointWork {
    fn column(self) -> usize {
        match self {
            Self::Vanish => NUMERATOR_COLUMN,
            Self::Scale => BASIS_COLUMN,
            Self::Weigh => WEIGHTED_COLUMN,
        }
    }
}

impl Lagrange {
    fn sentence(&self, step: LagrangeStep, style: &Style) -> Markup {
        let (index, work) = match step {
            LagrangeStep::Start => {
                return say!(
                    "Find the $f$ over {field} with $f(a_i) = b_i$ at {points}. Just one has a degree below {n}.",
                    field = self.ring(),
                    points = counted(self.parts.len(), "point"),
                    n = self.parts.len()
                );
            }
            LagrangeStep::Result => {
                return say!(
                    "Add the last column: over {field}, $f = {f}$. If the points are shares of a secret, it is $f(0) = {secret}$.",
                    field = self.ring(),
                    f = style.polynomial(&self.sum),
                    secret = style.coefficient(&self.sum.coefficient(0))
                );
            }
            LagrangeStep::Point(index, work) => (index, work),
        };
        let part = &self.parts[index];
        let [a, b, value] = [&part.a, &part.b, &part.denominator].map(|c| style.coefficient(c));
        let i = index + 1;
        match work {
            PointWork::Vanish if self.parts.len() == 1 => say!("There is no other point, so $N_1 = 1$."),
            PointWork::Vanish => {
                say!(
                    "Multiply ${x} - a_j$ over the other points, for an $N_{i}$ that is 0 at each of them.",
                    x = style.variable(),
                    i
                )
            }
            PointWork::Scale => {
                say!("Divide by $N_{i}({a}) = {value}$, for an $L_{i}$ that is 1 at {a}.", i, a, value)
            }
            PointWork::Weigh => say!(
                "Multiply by {b}. This has the value {b} at {a}, and is still 0 at the other points.",
                a,
                b
            ),
        }
    }

    /// The product of `at` − a over the other points.
    fn differences(&self, index: usize, at: &Formula, style: &Style) -> Formula {
        let others = self.parts.iter().filter(|other| other.a != self.parts[index].a);
        Formula::product(others.map(|other| formula!("{at} - {a}", at, a = style.coefficient(&other.a))))
    }

    fn explain_sum(&self, style: &Style) -> Vec<Line> {
        let sum = Formula::sum(self.parts.iter().map(|part| style.polynomial(&part.weighted)));
        let total = formula!("= {f}", f = style.polynomial_in_full(&self.sum));
        vec![
            Line::bare(formula!("f = {sum}", sum)),
            Line::new(total, say!("add, over {field}", field = self.ring())),
        ]
    }

    fn explain_part(&self, index: usize, column: usize, style: &Style) -> Vec<Line> {
        let field = self.ring();
        let PointPart { a, b, numerator, denominator, basis, weighted } = &self.parts[index];
        let inverse = style.coefficient(&field.inv(denominator).unwrap_or_default());
        let [a, b, denominator] = [a, b, denominator].map(|c| style.coefficient(c));
        let i = index + 1;
        let multiplied_out = |f| {
            Line::new(
                formula!("= {f}", f = style.polynomial_in_full(f)),
                say!("multiply out, over {field}", field),
            )
        };
        match column {
            POINT_COLUMN => vec![Line::new(formula!("a_{i} = {a}", i, a), say!("as given"))],
            VALUE_COLUMN => vec![Line::new(formula!("b_{i} = {b}", i, b), say!("as given"))],
            NUMERATOR_COLUMN => {
                let product = self.differences(index, &style.variable(), style);
                vec![Line::bare(formula!("N_{i} = {product}", i, product)), multiplied_out(numerator)]
            }
            BASIS_COLUMN => {
                let product = self.differences(index, &a, style);
                vec![
                    Line::new(
                        formula!("N_{i}({a}) = {product} = {denominator}", i, a, product, denominator),
                        say!("in {field}", field),
                    ),
                    Line::new(
                        formula!(
                            "L_{i} = {inverse}·{numerator}",
                            i,
                            inverse,
                            numerator = style.polynomial(numerator)
                        ),
                        say!("since ${denominator}·{inverse} = 1$", denominator, inverse),
                    ),
                    multiplied_out(basis),
                ]
            }
            _ => vec![
                Line::bare(formula!("b_{i}·L_{i} = {b}·{basis}", i, b, basis = style.polynomial(basis))),
                multiplied_out(weighted),
            ],
        }
    }
}

impl Narration for Lagrange {
    type Step = LagrangeStep;

    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn steps(&self) -> &[LagrangeStep] {
        &self.steps
    }

    fn heading(&self, step: &LagrangeStep) -> Heading {
        match *step {
            LagrangeStep::Start => Heading::start(),
            LagrangeStep::Point(index, work) => {
                let name = match work {
                    PointWork::Vanish => say!("Zero at the others"),
                    PointWork::Scale => say!("One here"),
                    PointWork::Weigh => say!("Its value here"),
                };
                Heading::round(index, say!("Point {i} of {n}", i = index + 1, n = self.parts.len()), name)
            }
            LagrangeStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &LagrangeStep, style: &Style) -> Scene<'_> {
        let row = |(index, part): (usize, &PointPart)| {
            let mut cells: Vec<_> = [&part.a, &part.b].map(|c| Cell::of(style.coefficient(c), None)).into();
            let works = [
                (PointWork::Vanish, &part.numerator),
                (PointWork::Scale, &part.basis),
                (PointWork::Weigh, &part.weighted),
            ];
            let done = works.into_iter().filter(|(work, _)| LagrangeStep::Point(index, *work) <= step);
            cells.extend(done.map(|(_, f)| style.polynomial_cell(f, None)));
            Row::new(say!("$i = {i}$", i = index + 1), cells)
                .explained(move |column, style| self.explain_part(index, column, style))
        };
        let mut rows: Vec<_> = self.parts.iter().enumerate().map(row).collect();
        if step == LagrangeStep::Result {
            let mut cells = vec![Cell::default(); WEIGHTED_COLUMN];
            cells.push(style.polynomial_cell(&self.sum, Some(Role::Result)));
            rows.push(Row::new(say!("$f$"), cells).explained(|_, style| self.explain_sum(style)));
        }
        let layout = |rows| {
            Table::headed(
                [say!("$a_i$"), say!("$b_i$"), say!("$N_i$"), say!("$L_i$"), say!("$b_i·L_i$")],
                rows,
            )
        };
        let mut panel = Panel::stacked(rows, &layout);
        if let LagrangeStep::Point(index, work) = step {
            let table = &mut panel.table;
            table.mark(Role::Pivot, |i, j| (i, j) == (index, POINT_COLUMN));
            table.mark(Role::Multiplier, |i, j| match work {
                PointWork::Vanish => i != index && j == POINT_COLUMN,
                PointWork::Scale => (i, j) == (index, NUMERATOR_COLUMN),
                PointWork::Weigh => i == index && [VALUE_COLUMN, BASIS_COLUMN].contains(&j),
            });
            table.mark(Role::Changed, |i, j| (i, j) == (index, work.column()));
        }
        Scene::of(self.sentence(step, style), panel).focused_on(&[Role::Changed, Role::Result])
    }
}
