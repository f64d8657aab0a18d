use super::{Gcd, GcdStep};
use crate::field::Ring;
use crate::markup::{Markup, formula, say};
use crate::steps::polynomial::Pair;
use crate::steps::{
    About, ExplainedRow, Heading, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Pair> = Method {
    label: "Euclid's algorithm",
    needs: Needs::Field,
    legend: &[
        (Role::PivotRow, "dividend"),
        (Role::Pivot, "divisor"),
        (Role::Changed, "new"),
        (Role::Result, "answer"),
    ],
    about,
    run: |pair| Ok(Run::of(Gcd::new(pair)?)),
};

const REMAINDER_COLUMN: usize = 3;

fn about() -> About {
    About {
        summary: say!("Divide, and go on with the remainder"),
        what: say!(
            "It finds the gcd of $a$ and $b$: divide one by the other, and go on with the divisor and the remainder. Then it follows the same divisions to write the gcd as $s·a + t·b$."
        ),
        why: say!(
            "Since $R = A - Q·B$, whatever divides $A$ and $B$ also divides $B$ and $R$, and the other way round. So the gcd stays the same while the degrees fall."
        ),
        terms: vec![
            (
                say!("gcd"),
                say!(
                    "The greatest common divisor: the monic polynomial of highest degree that divides both."
                ),
            ),
            (say!("Monic"), say!("With 1 as the coefficient of its highest power.")),
            (say!("$A, B$"), say!("The dividend and the divisor of a row.")),
            (say!("$Q, R$"), say!("Its quotient and remainder.")),
            (say!("Bézout coefficients"), say!("The polynomials $s$ and $t$ with $s·a + t·b = gcd(a, b)$.")),
        ],
        source: say!(
            "Euclid's Elements, Book VII, for whole numbers. Any textbook of algebra has it for polynomials."
        ),
    }
}

impl Gcd {
    /// The divisions before `row`, and its own A and B. With `divided`, it has its Q and R too.
    fn division_rows(
        &self,
        row: usize,
        divided: bool,
        is_active: bool,
        style: &Style,
    ) -> Vec<ExplainedRow<'_>> {
        let write = |i: usize| {
            let cell = |f, role| style.polynomial_cell(f, (is_active && i == row).then_some(role));
            let remainder = |offset| self.remainders.remainder(i + offset);
            let mut cells = vec![cell(remainder(0), Role::PivotRow), cell(remainder(1), Role::Pivot)];
            if i < row || divided {
                cells.extend([
                    cell(&self.remainders.table.quotients[i], Role::Changed),
                    cell(remainder(2), Role::Changed),
                ]);
            }
            Row::unlabelled(cells).explained(move |column, style| self.explain_division(i, column, style))
        };
        (0..=row).map(write).collect()
    }

    fn found(&self, style: &Style) -> Markup {
        let field = self.ring();
        match self.remainders.remainder(self.remainders.divisions() + 1).is_zero() {
            true => say!(
                "$B$ is 0, so the gcd over {field} is $A$ made monic: {gcd}.",
                field,
                gcd = style.polynomial(&self.remainders.gcd)
            ),
            false => say!(
                "$B$ is a constant other than 0, and only constants divide it. So the gcd over {field} is 1.",
                field
            ),
        }
    }

    fn explain_division(&self, row: usize, column: usize, style: &Style) -> Vec<Line> {
        let value = || style.polynomial_in_full(self.remainders.remainder(row + column));
        let line = match (row, column) {
            (0, 0) => Line::new(formula!("A = a = {value}", value = value()), say!("as given")),
            (0, 1) => Line::new(formula!("B = b = {value}", value = value()), say!("as given")),
            (_, 0) => Line::new(formula!("A = {value}", value = value()), say!("$B$ of the row above")),
            (_, 1) => Line::new(formula!("B = {value}", value = value()), say!("$R$ of the row above")),
            _ => return self.remainders.division(row).working(style),
        };
        vec![line]
    }
}

impl Narration for Gcd {
    type Step = GcdStep;

    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn steps(&self) -> &[GcdStep] {
        &self.steps
    }

    fn heading(&self, step: &GcdStep) -> Heading {
        let division = |index: usize, name| {
            Heading::round(
                index,
                say!("Division {i} of {count}", i = index + 1, count = self.remainders.divisions()),
                name,
            )
        };
        match *step {
            GcdStep::Start => Heading::start(),
            GcdStep::Divide(index) => division(index, say!("Divide")),
            GcdStep::MoveAlong(index) => division(index, say!("Move along")),
            GcdStep::Found => Heading::stage(0, say!("The gcd"), Markup::default()),
            GcdStep::Combine(1) => Heading::stage(1, say!("Bézout coefficients"), say!("$a$ and $b$")),
            GcdStep::Combine(place) => {
                Heading::stage(1, say!("Bézout coefficients"), say!("Remainder {i}", i = place - 1))
            }
            GcdStep::Result => Heading::result(),
        }
    }

    fn scene(&self, step: &GcdStep, style: &Style) -> Scene<'_> {
        let (sentence, rows, focus) = match *step {
            GcdStep::Start => (
                say!(
                    "Start with the two polynomials $a$ and $b$ as $A$ and $B$. Divide until $B$ is 0 or another constant."
                ),
                self.division_rows(0, false, true, style),
                None,
            ),
            GcdStep::Divide(index) => (
                say!("Divide $A$ by $B$, for a quotient $Q$ and a remainder $R$ of lower degree than $B$."),
                self.division_rows(index, true, true, style),
                Some((index, REMAINDER_COLUMN)),
            ),
            GcdStep::MoveAlong(index) => (
                say!("$B$ and $R$ have the same common divisors as $A$ and $B$, so they take their places."),
                self.division_rows(index + 1, false, true, style),
                None,
            ),
            GcdStep::Found => {
                let mut rows = self.division_rows(self.remainders.divisions(), false, false, style);
                let focus = (rows.len(), 0);
                rows.push(
                    Row::new(
                        say!("gcd"),
                        vec![style.polynomial_cell(&self.remainders.gcd, Some(Role::Result))],
                    )
                    .explained(|_, style| self.remainders.conclusion(style)),
                );
                (self.found(style), rows, Some(focus))
            }
            GcdStep::Combine(place) => return self.combining(place, style),
            GcdStep::Result => return self.result(style),
        };
        let layout = |rows| {
            Table::headed([say!("$A$"), say!("$B$"), say!("$Q$"), say!("$R$")], rows)
                .captioned(say!("Euclid's algorithm"))
        };
        Scene::of(sentence, Panel::stacked(rows, &layout).focused(focus))
    }
}
