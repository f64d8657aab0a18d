use super::{Strides, StridesStep};
use crate::field::{Arithmetic, Ring};
use crate::markup::{Markup, formula, say};
use crate::steps::element::tables::{logarithm_panel, rows_in_view};
use crate::steps::element::{Logarithm, explain_inverse};
use crate::steps::working::{Term, work_out};
use crate::steps::{
    About, Heading, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Logarithm> = Method {
    label: "Baby-step giant-step",
    needs: Needs::Field,
    legend: &[
        (Role::PivotRow, "used"),
        (Role::Changed, "new"),
        (Role::Pivot, "they meet"),
        (Role::Result, "answer"),
    ],
    about,
    run: |logarithm| Ok(Run::of(Strides::new(logarithm)?)),
};

const GIANTS_SHOWN: usize = 6;

fn about() -> About {
    About {
        summary: say!("Two short lists that must meet"),
        what: say!(
            "It lists the first $m$ powers of the base $g$. Then it divides the element $a$ by $g^m$ again and again, until the result is in that list."
        ),
        why: say!(
            "The logarithm is below $n$, so it is $i·m + j$ for some $i$ and $j$ below $m$. Then $a·g^(-i·m) = g^j$: giant step $i$ meets baby step $j$. That takes at most $2m$ products, where trying every power could take $m^2$."
        ),
        terms: vec![
            (say!("Logarithm, $k$"), say!("The least $k ≥ 0$ with $g^k = a$.")),
            (say!("$n$"), say!("The order of $g$: the least $n > 0$ with $g^n = 1$.")),
            (say!("$m$"), say!("The square root of $n$, rounded up.")),
            (
                say!("Baby step"),
                say!("A power $g^j$. In the table, $j$ is the row's number plus the column's."),
            ),
            (say!("Giant step"), say!("The element $a$ after $i$ divisions by $g^m$.")),
        ],
        source: say!("D. Shanks, 1971."),
    }
}

impl Strides {
    /// That of the table of baby steps. Polynomials take more room than numbers.
    fn width(&self) -> usize {
        self.m().min(if self.field.degree() > 1 { 4 } else { 10 })
    }

    fn baby_panel(&self, step: StridesStep, style: &Style) -> Panel<'_> {
        let known = match step {
            StridesStep::Start => 1,
            StridesStep::Baby(j) => j + 1,
            _ => self.m(),
        };
        let role = |j: usize| match step {
            StridesStep::Baby(current) if j == current => Some(Role::Changed),
            StridesStep::Baby(current) if j + 1 == current => Some(Role::PivotRow),
            StridesStep::Stride if j + 1 == self.m() => Some(Role::PivotRow),
            StridesStep::Giant(i) if i < self.last_giant() => None,
            StridesStep::Giant(_) | StridesStep::Result if j == self.met => Some(Role::Pivot),
            _ => None,
        };
        let row = |first: usize| {
            let cells =
                (first..known.min(first + self.width())).map(|j| style.cell(&self.babies[j]).marked(role(j)));
            Row::new(say!("$j = {first}$", first), cells.collect())
        };
        let headings = (0..self.width()).map(|offset| say!("+{offset}", offset));
        Table::headed(headings, (0..self.m()).step_by(self.width()).map(row).collect())
            .captioned(say!("Baby steps, $g^j$"))
            .explained(|i, j, style| self.explain_baby(i * self.width() + j, style))
    }

    fn stride_panel(&self, style: &Style) -> Panel<'_> {
        let stride = style.cell(&self.stride).marked(Some(Role::Changed));
        Panel::single(say!("$g^-{m}$", m = self.m()), stride, |style| {
            let mut explanation = explain_inverse(&self.field.pow(&self.base, &self.m().into()), style);
            explanation.lines.splice(..0, self.next_power(self.m(), style));
            explanation
        })
    }

    fn giant_panel(&self, reached: usize, style: &Style) -> Panel<'_> {
        let row = |i: usize| {
            let role = match reached.checked_sub(i) {
                None => return Row::default(),
                Some(_) if i == self.last_giant() => Some(Role::Pivot),
                Some(0) => Some(Role::Changed),
                Some(_) => None,
            };
            Row::new(say!("$i = {i}$", i), vec![style.cell(&self.giants[i]).marked(role)])
        };
        let shown = rows_in_view(reached, self.m(), GIANTS_SHOWN);
        let table = Table::headed([say!("$a·g^(-{m}i)$", m = self.m())], shown.clone().map(row).collect());
        table
            .numbered_from(shown.start)
            .captioned(say!("Giant steps"))
            .explained(|i, _, style| self.explain_giant(i, style))
            .focused((reached, 0))
    }

    fn sentence(&self, step: StridesStep, style: &Style) -> Markup {
        let m = self.m();
        match step {
            StridesStep::Start => say!(
                "Find $k$ with $g^k = a$, for $g = {g}$ and $a = {a}$. The order of $g$ is {n}, which is at most ${m}^2$. So $k = {m}i + j$, with $i$ and $j$ below {m}.",
                g = style.write(&self.base),
                a = style.write(&self.giants[0]),
                n = self.order,
                m
            ),
            StridesStep::Baby(j) => say!("Multiply by $g$ for the next baby step, $g^{j}$.", j),
            StridesStep::Stride => {
                say!("A giant step takes {m} off the exponent, so it multiplies by $g^-{m}$. Find that.", m)
            }
            StridesStep::Giant(i) => {
                let taken = match i {
                    0 => say!("Start the giant steps at $a$ itself."),
                    _ => say!("Multiply by $g^-{m} = {stride}$.", m, stride = style.write(&self.stride)),
                };
                let value = style.write(&self.giants[i]);
                taken.then(match i == self.last_giant() {
                    true => say!("{value} is the baby step $g^{j}$, so stop.", value, j = self.met),
                    false => say!("{value} is not among the baby steps, so go on.", value),
                })
            }
            StridesStep::Result => say!(
                "Giant step {i} meets baby step {j}, so the logarithm is $k = {m}·{i} + {j} = {k}$.",
                i = self.last_giant(),
                j = self.met,
                m,
                k = self.logarithm()
            ),
        }
    }

    fn explain_baby(&self, j: usize, style: &Style) -> Vec<Line> {
        match j {
            0 => vec![Line::new(formula!("g^0 = 1"), say!("the first baby step"))],
            _ => self.next_power(j, style),
        }
    }

    fn next_power(&self, j: usize, style: &Style) -> Vec<Line> {
        let name = formula!("g^{j} = g^{before}·g", j, before = j - 1);
        work_out(name, &[Term::product(&self.babies[j - 1], &self.base)], style)
    }

    fn explain_giant(&self, i: usize, style: &Style) -> Vec<Line> {
        let Some(before) = i.checked_sub(1) else {
            return vec![Line::new(
                formula!("a = {a}", a = style.write(&self.giants[0])),
                say!("the element itself"),
            )];
        };
        let name = formula!("a·g^-{taken}", taken = i * self.m());
        style.worked(
            name,
            &[Term::product(&self.giants[before], &self.stride)],
            say!("the giant step before, times $g^-{m}$", m = self.m()),
        )
    }
}

impl Narration for Strides {
    type Step = StridesStep;

    fn ring(&self) -> &Ring {
        &self.field
    }

    fn steps(&self) -> &[StridesStep] {
        &self.steps
    }

    fn heading(&self, step: &StridesStep) -> Heading {
        match *step {
            StridesStep::Start => Heading::start(),
            StridesStep::Baby(j) => Heading::round(j, say!("Baby step {j}", j), say!("Multiply")),
            StridesStep::Stride => Heading::stage(0, say!("The size of a giant step"), Markup::default()),
            StridesStep::Giant(i) => {
                Heading::round(self.m() + i, say!("Giant step {i}", i), say!("Look it up"))
            }
            StridesStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &StridesStep, style: &Style) -> Scene<'_> {
        let babies = self.baby_panel(step, style);
        let panels = match step {
            StridesStep::Start => vec![babies.focused((0, 0))],
            StridesStep::Baby(j) => vec![babies.focused((j / self.width(), j % self.width()))],
            StridesStep::Stride => vec![babies, self.stride_panel(style)],
            StridesStep::Giant(i) => vec![babies, self.giant_panel(i, style)],
            StridesStep::Result => vec![
                babies,
                self.giant_panel(self.last_giant(), style),
                logarithm_panel(&self.base, self.logarithm().into()),
            ],
        };
        Scene::new(self.sentence(step, style), panels)
    }
}
