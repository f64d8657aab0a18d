use super::{BasisStep, Carried, ChangeOfBasis};
use crate::field::{Element, Ring};
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::element::coefficients::drawing::{Application, coefficient, grid};
use crate::steps::element::tables::{answer, rows_in_view};
use crate::steps::working::{Term, work_out};
use crate::steps::{
    About, Heading, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Carried> = Method {
    label: "Change of basis",
    needs: Needs::Field,
    legend: &[
        (Role::PivotRow, "used"),
        (Role::Multiplier, "coefficients put in"),
        (Role::Changed, "new"),
        (Role::Result, "answer"),
    ],
    about,
    run: |carried| Ok(Run::of(ChangeOfBasis::new(carried)?)),
};

const ROWS_SHOWN: usize = 9;

fn about() -> About {
    About {
        summary: say!("The same field, under another modulus"),
        what: say!(
            "It sends the old field's variable to a root $r$ of the old modulus in the new field. The powers of $r$ then make a matrix $T$, which turns any element's old coefficients into its new ones."
        ),
        why: say!(
            "Sums and products in the old field follow from one rule: that the modulus is 0. As $r$ obeys the same rule, putting $r$ for the variable keeps every sum and product. The old modulus has $t$ roots in the new field, so there are $t$ isomorphisms."
        ),
        terms: vec![
            (
                say!("Isomorphism, $φ$"),
                say!(
                    "A renaming of all the elements that keeps sums and products. $φ(a)$ is the image of $a$."
                ),
            ),
            (say!("$f$ and $t$"), say!("The old modulus, and its degree.")),
            (
                say!("$r$"),
                say!(
                    "A root of $f$ in the new field. The steps take it as found, by factoring $f$ there, and check it."
                ),
            ),
            (
                say!("$T$"),
                say!(
                    "The change-of-basis matrix. Column $j$ holds the coefficients of $r^j$. Rows and columns count from 0."
                ),
            ),
        ],
        source: say!(
            "Any textbook on finite fields. That fields of one size are isomorphic is due to E. H. Moore, 1893."
        ),
    }
}

impl ChangeOfBasis {
    /// The highest power of r that is known by this step.
    fn reached(&self, step: BasisStep) -> usize {
        match step {
            BasisStep::Start => 1,
            BasisStep::Power(j) => j,
            _ => self.to.degree(),
        }
    }

    fn power_panel(&self, step: BasisStep, style: &Style) -> Panel<'_> {
        let row = |j: usize| {
            let role = match step {
                _ if j > self.reached(step) => return Row::default(),
                BasisStep::Power(current) if j == current => Some(Role::Changed),
                BasisStep::Verify if !self.from.modulus().coefficients()[j].is_zero() => Some(Role::PivotRow),
                _ => None,
            };
            Row::new(say!("$r^{j}$", j), vec![style.cell(&self.powers[j]).marked(role)])
        };
        let shown = rows_in_view(self.reached(step), self.powers.len(), ROWS_SHOWN);
        Table::new(1, shown.clone().map(row).collect())
            .numbered_from(shown.start)
            .captioned(say!("In the new field"))
            .explained(|j, _, style| self.explain_power(j, style))
    }

    fn application_panel(&self, style: &Style) -> Panel<'_> {
        let application = Application {
            field: &self.to,
            names: [formula!("T"), formula!("a"), formula!("b")],
            matrix: &self.matrix,
            vector: self.from.coefficients(&self.a),
            product: self.to.coefficients(&self.image),
        };
        let of_vector = |j: usize, _: &Style| {
            vec![Line::new(
                formula!("a_{j} = {c}", j, c = &self.from.coefficients(&self.a)[j].0),
                say!("the coefficient of ${x}^{j}$ in $a$", x = self.from.root_name(), j),
            )]
        };
        application.panel(Role::Changed, style, of_vector, |i, j, style| self.explain_entry(i, j, style))
    }

    /// As a polynomial in the old field's letter.
    fn old(&self, a: &Element) -> Formula {
        self.from.in_root(&self.from.polynomial(a)).abridged()
    }

    fn sentence(&self, step: BasisStep, style: &Style) -> Markup {
        match step {
            BasisStep::Start => say!(
                "The old field has $f = {f} = 0$, and the new one has ${g} = 0$. Send {x} to $r = {r}$, which is a root of $f$ there.",
                f = self.from.in_root(self.from.modulus()).abridged(),
                g = style.in_root(self.to.modulus()),
                x = self.from.root_name(),
                r = style.write(&self.root)
            ),
            BasisStep::Power(j) => say!(
                "Multiply by $r$ in the new field. Then ${x}^{j}$ goes to $r^{j}$.",
                x = self.from.root_name(),
                j
            ),
            BasisStep::Verify => {
                say!("Check that $f(r) = 0$. Then $r$ obeys the same rule as {x}.", x = self.from.root_name())
            }
            BasisStep::Matrix => say!(
                "Write the coefficients of $r^j$ down column $j$, constant term first. That is the matrix $T$."
            ),
            BasisStep::Apply => {
                say!(
                    "$T$ times the coefficients of $a = {a}$ gives those of its image, $b$.",
                    a = self.old(&self.a)
                )
            }
            BasisStep::Result => say!(
                "So {a} becomes {image} in the new field.",
                a = self.old(&self.a),
                image = style.write(&self.image)
            ),
        }
    }

    fn explain_power(&self, j: usize, style: &Style) -> Vec<Line> {
        match j {
            0 => vec![Line::new(formula!("r^0 = 1"), say!("1 stays 1"))],
            1 => vec![Line::new(
                formula!("r = {r}", r = style.write(&self.root)),
                say!("found by factoring $f$ in the new field"),
            )],
            _ => work_out(
                formula!("r^{j} = r^{before}·r", j, before = j - 1),
                &[Term::product(&self.powers[j - 1], &self.root)],
                style,
            ),
        }
    }

    fn explain_entry(&self, i: usize, j: usize, style: &Style) -> Vec<Line> {
        let power =
            formula!("r^{j} = {power}", j, power = style.in_root(&self.to.polynomial(&self.powers[j])));
        vec![coefficient(formula!("T_({i}, {j})", i, j), &self.matrix[i][j], i, power, style)]
    }

    /// A polynomial over GF(p), with r put for its variable.
    fn at_root(&self, name: Formula, coefficients: &[Element], style: &Style) -> Vec<Line> {
        let used = coefficients.iter().zip(&self.powers).rev().filter(|(c, _)| !c.is_zero());
        let term = |(c, power): (&Element, _)| {
            if *c == Element::ONE { Term::of(power) } else { Term::product(c, power) }
        };
        style.worked(
            name,
            &used.map(term).collect::<Vec<_>>(),
            say!("put $r$ for {x}", x = self.from.root_name()),
        )
    }
}

impl Narration for ChangeOfBasis {
    type Step = BasisStep;

    fn ring(&self) -> &Ring {
        &self.to
    }

    fn steps(&self) -> &[BasisStep] {
        &self.steps
    }

    fn heading(&self, step: &BasisStep) -> Heading {
        match *step {
            BasisStep::Start => Heading::start(),
            BasisStep::Power(j) => Heading::stage(0, say!("The powers of the root"), say!("$r^{j}$", j)),
            BasisStep::Verify => Heading::stage(0, say!("The powers of the root"), say!("Check")),
            BasisStep::Matrix => Heading::stage(1, say!("The change of basis"), say!("Write $T$")),
            BasisStep::Apply => Heading::stage(1, say!("The change of basis"), say!("Apply $T$")),
            BasisStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &BasisStep, style: &Style) -> Scene<'_> {
        let powers = || self.power_panel(step, style);
        let t = self.to.degree();
        let panels = match step {
            BasisStep::Start | BasisStep::Power(_) => vec![powers().focused((self.reached(step), 0))],
            BasisStep::Verify => {
                let zero = style.cell(&Element::ZERO).marked(Some(Role::Changed));
                let working =
                    |style: &Style| self.at_root(formula!("f(r)"), self.from.modulus().coefficients(), style);
                vec![powers(), Panel::single(say!("$f(r)$"), zero, working)]
            }
            BasisStep::Matrix => {
                let matrix = grid(&self.to, &formula!("T"), &self.matrix, &|_, _| None);
                vec![
                    powers(),
                    matrix.explained(|i, j, style| self.explain_entry(i, j, style)).focused((0, t - 1)),
                ]
            }
            BasisStep::Apply => vec![self.application_panel(style).focused((1, t))],
            BasisStep::Result => {
                let working =
                    |style: &Style| self.at_root(formula!("φ(a)"), &self.from.coefficients(&self.a), style);
                vec![Panel::single(say!("$φ(a)$"), answer(&self.image, style), working)]
            }
        };
        Scene::new(self.sentence(step, style), panels)
    }
}
