use super::{Minimal, MinimalStep, is_zero};
use crate::field::{Polynomial, Ring};
use crate::markup::{Markup, formula, say};
use crate::matrix::Matrix;
use crate::steps::matrix::characteristic::{self, characteristic_term, factor_panel, factored};
use crate::steps::matrix::cofactors;
use crate::steps::matrix::minors::in_lambda;
use crate::steps::working::Term;
use crate::steps::{About, Cell, Heading, Line, Method, Narration, Needs, Panel, Role, Scene, Style, Table};

pub const METHOD: Method<Matrix> = Method {
    label: "Lowering the powers",
    needs: Needs::Field,
    legend: cofactors::LEGEND,
    about,
    run: |matrix| characteristic::followed_by(matrix, Minimal::new(matrix)?),
};

fn about() -> About {
    let minimal = (
        say!("Minimal polynomial"),
        say!(
            "The polynomial $f$ of least degree, with leading coefficient 1, for which $f(M)$ is the zero matrix."
        ),
    );
    About {
        summary: say!("Try the divisors of the characteristic polynomial"),
        what: say!(
            "It factors the characteristic polynomial. Then it lowers the power of each repeated factor, for as long as putting $M$ in place of $λ$ still gives the zero matrix."
        ),
        why: say!(
            "By the Cayley–Hamilton theorem, $M$ is a root of its characteristic polynomial. So the minimal polynomial divides that, and it has the same irreducible factors. Only their powers can be lower."
        ),
        terms: [vec![minimal, characteristic_term()], cofactors::terms()].concat(),
        source: say!("Any textbook of linear algebra."),
    }
}

impl Narration for Minimal {
    type Step = MinimalStep;

    fn ring(&self) -> &Ring {
        &self.ring
    }

    fn steps(&self) -> &[MinimalStep] {
        &self.steps
    }

    fn heading(&self, step: &MinimalStep) -> Heading {
        match step {
            MinimalStep::Factor => Heading::stage(0, say!("Factor"), Markup::default()),
            MinimalStep::Trial { factors, lowered, .. } => Heading::round(
                *lowered,
                say!("Lower factor {number}", number = lowered + 1),
                say!("To the power {power}", power = factors[*lowered].1),
            ),
            MinimalStep::Result(_) => Heading::result(),
        }
    }

    fn scene<'a>(&'a self, step: &'a MinimalStep, style: &Style) -> Scene<'a> {
        match step {
            MinimalStep::Factor => {
                let sentence = say!(
                    "The characteristic polynomial is {product}. The minimal polynomial has each of these factors, to at most that power.",
                    product = factored(&self.factors, style)
                );
                Scene::of(sentence, factor_panel(&self.characteristic, &self.factors, style).focused((0, 0)))
            }
            MinimalStep::Trial { factors, value, .. } => {
                let panel = Table::of_rows(value, style)
                    .captioned(say!("$f(M)$"))
                    .explained(|i, j, style| self.explain_value(&self.product(factors), (i, j), style))
                    .marked_whole(Role::Changed)
                    .marked(Role::Blocked, |i, j| !value[i][j].is_zero());
                let sentence = say!("Try $f = {product}$.", product = factored(factors, style)).then(
                    match is_zero(value) {
                        true => say!("$f(M)$ is the zero matrix, so the lower power is enough."),
                        false => say!("$f(M)$ is not the zero matrix, so this power is too low."),
                    },
                );
                Scene::of(sentence, panel).focused_on(&[Role::Blocked, Role::Changed])
            }
            MinimalStep::Result(factors) => {
                let sentence = match self.factors.iter().all(|(_, power)| *power == 1) {
                    true => say!(
                        "No factor is repeated, so the minimal polynomial is the characteristic polynomial."
                    ),
                    false => say!(
                        "No power can go lower, so the minimal polynomial is {product}.",
                        product = factored(factors, style)
                    ),
                };
                let f = self.product(factors);
                let cell = Cell::of(in_lambda(&f, style).abridged(), Some(Role::Result));
                let working = move |style: &Style| {
                    let line = formula!(
                        "{product} = {f}",
                        product = factored(factors, style),
                        f = in_lambda(&f, style)
                    );
                    Line::new(line, say!("multiplied out"))
                };
                Scene::of(sentence, Panel::single(say!("minimal polynomial"), cell, working))
            }
        }
    }
}

impl Minimal {
    /// An entry of f(M).
    fn explain_value(&self, f: &Polynomial, (i, j): (usize, usize), style: &Style) -> Vec<Line> {
        let terms: Vec<_> = f.terms().map(|(k, c)| Term::product(c, &self.powers[k].get(i, j))).collect();
        let note = say!("each coefficient, times this entry of that power of $M$");
        let mut lines =
            vec![Line::new(formula!("f = {f}", f = in_lambda(f, style).abridged()), say!("multiplied out"))];
        lines.extend(style.worked(formula!("entry"), &terms, note));
        lines
    }
}
