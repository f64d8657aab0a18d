use super::{Extraction, ExtractionStep, Finding, squares_before_one};
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Formula, Markup, counted, formula, say};
use crate::steps::element::Subject;
use crate::steps::element::powers::explain_power;
use crate::steps::element::tables::{answer, check, rows_in_view};
use crate::steps::working::{Term, elided, work_out};
use crate::steps::{
    About, Heading, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Subject> = Method {
    label: "Tonelli–Shanks",
    needs: Needs::Field,
    legend: &[(Role::Changed, "new"), (Role::Blocked, "not a square"), (Role::Result, "answer")],
    about,
    run: |subject| Ok(Run::of(Extraction::new(subject)?)),
};

const ROWS_SHOWN: usize = 8;

fn about() -> About {
    About {
        summary: say!("Guess a root, and correct it"),
        what: say!(
            "It first tests whether $a$ is a square. If so, it takes a power of $a$ as a guess $r$, and corrects that until $r^2 = a$. The other root is $-r$. In a field of even size, one power gives the only root."
        ),
        why: say!(
            "All along, $r^2 = a·e$. Squaring the error $e$ again and again reaches $-1$ and then 1. Each correction $b$ is chosen so that $b^2$ reaches $-1$ at the same time. So $e·b^2$ reaches 1 sooner, and in the end the error is 1 itself."
        ),
        terms: vec![
            (say!("$q$, $s$ and $u$"), say!("The field has $q$ elements, and $q - 1 = 2^s·u$ with $u$ odd.")),
            (
                say!("Euler's criterion"),
                say!(
                    "For odd $q$, the power $a^((q - 1)/2)$ is 1 if $a$ is a square, and $-1$ if it is not."
                ),
            ),
            (say!("Guess, $r$, and error, $e$"), say!("Two elements with $r^2 = a·e$.")),
            (
                say!("$n$ and $c$"),
                say!(
                    "An element that is not a square, and $c = n^u$. It takes $s$ squarings to turn $c$ into 1."
                ),
            ),
            (say!("Correction, $b$"), say!("A power of $c$, by which the guess is multiplied.")),
        ],
        source: say!("A. Tonelli, 1891, and D. Shanks, 1973."),
    }
}

impl Extraction {
    fn name(&self, finding: &Finding) -> Formula {
        match finding {
            Finding::HalfPower | Finding::Criterion => formula!("a^{half}", half = self.field.size() / 2u8),
            Finding::FirstRoot | Finding::Root { .. } => formula!("r"),
            Finding::FirstError | Finding::Error { .. } => formula!("e"),
            Finding::NonSquare => formula!("n"),
            Finding::Tuner { .. } => formula!("c"),
            Finding::Correction { .. } => formula!("b"),
        }
    }

    /// How many values are known by this step.
    fn known(&self, step: ExtractionStep) -> usize {
        match step {
            ExtractionStep::Start => 0,
            ExtractionStep::Find(index) => index + 1,
            ExtractionStep::Result => self.findings.len(),
        }
    }

    fn finding_panel(&self, step: ExtractionStep, style: &Style) -> Panel<'_> {
        let row = |index: usize| {
            let (finding, value) = &self.findings[index];
            let role = match step {
                _ if index >= self.known(step) => return Row::default(),
                _ if self.roots.is_empty() => Some(Role::Blocked),
                ExtractionStep::Find(current) if current == index => Some(Role::Changed),
                _ => None,
            };
            Row::new(self.name(finding).into(), vec![style.cell(value).marked(role)])
        };
        let latest = self.known(step).checked_sub(1);
        let shown = rows_in_view(latest.unwrap_or(0), self.findings.len(), ROWS_SHOWN);
        Table::new(1, shown.clone().map(row).collect())
            .numbered_from(shown.start)
            .explained(|index, _, style| self.explain_finding(index, style))
            .focused(latest.map(|index| (index, 0)))
    }

    fn root_panel(&self, style: &Style) -> Panel<'_> {
        let rows = self.roots.iter().map(|root| Row::unlabelled(vec![answer(root, style)]));
        Table::headed([say!("square root")], rows.collect())
            .explained(|i, _, style| check(formula!("r^2"), &self.roots[i], &self.roots[i], style))
            .focused((0, 0))
    }

    fn sentence(&self, step: ExtractionStep, style: &Style) -> Markup {
        let a = style.write(&self.a);
        match (step, &self.roots[..]) {
            (ExtractionStep::Start, _) => say!("Find each $r$ with $r^2 = a$, where $a = {a}$.", a),
            (ExtractionStep::Find(index), _) => self.finding_sentence(index),
            (ExtractionStep::Result, []) => {
                say!("{a} is not a square in {field}, so it has no square root there.", a, field = self.field)
            }
            (ExtractionStep::Result, [root]) => {
                say!("The only square root of {a} is {root}.", a, root = style.write(root))
            }
            (ExtractionStep::Result, [first, .., second]) => say!(
                "The square roots of {a} are $r$ and $-r$: {first} and {second}.",
                a,
                first = style.write(first),
                second = style.write(second)
            ),
        }
    }

    fn finding_sentence(&self, index: usize) -> Markup {
        let (finding, value) = &self.findings[index];
        let name = self.name(finding);
        let u = &self.odd;
        let verdict = match *value == Element::ONE {
            true => say!("It is 1, so $r$ is a root."),
            false => say!("It is not 1, so $r$ needs correcting."),
        };
        match finding {
            Finding::HalfPower => say!(
                "Every element has $a^{q} = a$, so {name} is a square root.",
                q = self.field.size(),
                name
            ),
            Finding::Criterion if *value == Element::ONE => {
                say!("Use Euler's criterion: {name} is 1, so $a$ is a square.", name)
            }
            Finding::Criterion => {
                say!("Use Euler's criterion: {name} is $-1$, so $a$ is not a square.", name)
            }
            Finding::FirstRoot => say!(
                "Write $q - 1 = 2^{s}·{u}$. The first guess is $r = a^(({u} + 1)/2)$, whose square is $a·a^{u}$.",
                s = self.twos as usize,
                u
            ),
            Finding::FirstError => say!("So $r^2 = a·e$, with the error $e = a^{u}$.", u).then(verdict),
            Finding::NonSquare => {
                say!("The corrections come from an element $n$ that is not a square. Try elements in turn.")
            }
            Finding::Tuner { .. } => {
                say!(
                    "Let $c = n^{u}$. It takes {squarings} to turn $c$ into 1.",
                    u,
                    squarings = counted(self.twos as usize, "squaring")
                )
            }
            Finding::Correction { squarings, .. } => say!(
                "It takes {count} to turn $e$ into 1. Let $b = c^{exponent}$, so that $b^2$ takes just as many.",
                count = counted(*squarings as usize, "squaring"),
                exponent = self.correction_exponent(*squarings)
            ),
            Finding::Root { .. } => say!("Multiply the guess $r$ by $b$."),
            Finding::Error { .. } => {
                say!("Multiply the error $e$ by $b^2$, so that $r^2 = a·e$ still holds.").then(verdict)
            }
        }
    }

    fn explain_finding(&self, index: usize, style: &Style) -> Vec<Line> {
        let (finding, value) = &self.findings[index];
        let half = self.field.size() >> 1;
        match finding {
            Finding::HalfPower | Finding::Criterion => explain_power(&self.a, &half, style),
            Finding::FirstRoot => explain_power(&self.a, &self.first_exponent(), style),
            Finding::FirstError => explain_power(&self.a, &self.odd, style),
            Finding::NonSquare => {
                let mut lines = explain_power(value, &half, style);
                let stated = formula!("n = {n}", n = style.write(value));
                lines.push(Line::new(
                    stated,
                    say!("that power is $-1$, so by Euler's criterion it is not a square"),
                ));
                lines
            }
            Finding::Tuner { non_square } => explain_power(non_square, &self.odd, style),
            Finding::Correction { tuner, error, squarings, .. } => {
                let squares = squares_before_one(&self.field, error);
                let line = |done: usize| {
                    let [before, after] = [&squares[done], squares.get(done + 1).unwrap_or(&Element::ONE)]
                        .map(|e| style.write(e));
                    Line::new(
                        formula!("{before}^2 = {after}", before, after),
                        say!("squaring {count} of $e$", count = done + 1),
                    )
                };
                let mut lines = elided(squares.len(), line, |left_out| {
                    say!("{more}", more = counted(left_out, "more squaring"))
                });
                let exponent = self.correction_exponent(*squarings);
                lines.push(Line::bare(formula!("b = c^{exponent}", exponent)));
                lines.extend(explain_power(tuner, &exponent, style));
                lines
            }
            Finding::Root { before, correction, .. } => {
                work_out(formula!("r ← r·b"), &[Term::product(before, correction)], style)
            }
            Finding::Error { before, correction, .. } => {
                let mut lines = work_out(formula!("b^2"), &[Term::product(correction, correction)], style);
                let square = self.field.mul(correction, correction);
                lines.extend(work_out(formula!("e ← e·b^2"), &[Term::product(before, &square)], style));
                lines
            }
        }
    }
}

impl Narration for Extraction {
    type Step = ExtractionStep;

    fn ring(&self) -> &Ring {
        &self.field
    }

    fn steps(&self) -> &[ExtractionStep] {
        &self.steps
    }

    fn heading(&self, step: &ExtractionStep) -> Heading {
        let finding = match *step {
            ExtractionStep::Start => return Heading::start(),
            ExtractionStep::Find(index) => &self.findings[index].0,
            ExtractionStep::Result => return Heading::result(),
        };
        let name = say!("Find {name}", name = self.name(finding));
        match *finding {
            Finding::HalfPower => Heading::stage(0, say!("One power"), Markup::default()),
            Finding::Criterion => Heading::stage(0, say!("Is it a square?"), Markup::default()),
            Finding::FirstRoot | Finding::FirstError => Heading::stage(1, say!("A first guess"), name),
            Finding::NonSquare | Finding::Tuner { .. } => Heading::stage(2, say!("A non-square"), name),
            Finding::Correction { round, .. }
            | Finding::Root { round, .. }
            | Finding::Error { round, .. } => Heading::round(round, say!("Correction {round}", round), name),
        }
    }

    fn scene(&self, &step: &ExtractionStep, style: &Style) -> Scene<'_> {
        let has_roots = matches!(step, ExtractionStep::Result) && !self.roots.is_empty();
        let mut panels = vec![self.finding_panel(step, style)];
        panels.extend(has_roots.then(|| self.root_panel(style)));
        Scene::new(self.sentence(step, style), panels)
    }
}
