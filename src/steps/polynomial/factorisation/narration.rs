use super::{FactoringStep, Factorisation, Work};
use crate::field::{Element, Ring};
use crate::markup::{Markup, counted, say};
use crate::poly::factored;
use crate::steps::{Heading, Narration, Panel, Role, Scene, Style, Table};

/// A product with more characters is left to the table.
const LONGEST_PRODUCT: usize = 100;

impl Factorisation {
    fn sentence(&self, step: &FactoringStep, style: &Style) -> Markup {
        match &step.work {
            Work::Gather { degree, left, .. } => {
                let subject = match step.found {
                    0 if *left != self.f => say!("Make $f$ monic."),
                    0 => say!("Now factor $f$."),
                    _ => say!("Go on with what is left."),
                };
                subject.then(say!(
                    "Its gcd with ${power} - {x}$ gathers its factors of degree {degree}, once each.",
                    power = style.frobenius_power(*degree),
                    x = style.variable(),
                    degree
                ))
            }
            Work::Split { degree, .. } => say!(
                "Draw a random $a$, and let $b = {b}$. About half the factors divide $b$, so a gcd parts them from the rest.",
                b = self.splitter(*degree)
            ),
            Work::DivideOut { .. } => {
                let (factor, times) = &self.factors[step.found - 1];
                let factor = style.polynomial(factor);
                match times {
                    1 => say!("Divide out {factor}. It goes in only once.", factor),
                    2 => say!("Divide out {factor}. It goes in twice.", factor),
                    _ => say!("Divide out {factor}. It goes in {times} times.", factor, times),
                }
            }
            Work::LastFactor => {
                say!("What is left has no factor of up to half its degree, so it is the last factor.")
            }
            Work::Result => self.conclusion(style),
        }
    }

    fn conclusion(&self, style: &Style) -> Markup {
        let field = self.ring();
        let product = factored(&self.f, &self.factors, |factor| style.polynomial(factor));
        match (&self.factors[..], self.f.coefficients().last()) {
            ([(_, 1)], Some(leading)) if *leading != Element::ONE => say!(
                "$f = {product}$ is irreducible over {field}: the constant {leading} does not count as a factor.",
                product,
                field,
                leading = style.coefficient(leading)
            ),
            ([(_, 1)], _) => say!("$f = {product}$ is irreducible over {field}.", product, field),
            _ if product.to_string().len() <= LONGEST_PRODUCT => {
                say!("$f = {product}$, so it is reducible over {field}.", product, field)
            }
            _ => say!(
                "$f$ is reducible over {field}, with {factors}.",
                field,
                factors = counted(self.factors.len(), "different factor")
            ),
        }
    }
}

impl Narration for Factorisation {
    type Step = FactoringStep;

    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn steps(&self) -> &[FactoringStep] {
        &self.steps
    }

    fn heading(&self, step: &FactoringStep) -> Heading {
        let name = match step.work {
            Work::Gather { degree, .. } => say!("Degree {degree}", degree),
            Work::Split { .. } => say!("Split"),
            Work::DivideOut { .. } => say!("Divide out"),
            Work::LastFactor => say!("Last factor"),
            Work::Result => return Heading::result(),
        };
        Heading::stage(0, say!("Factorisation"), name)
    }

    fn scene<'a>(&'a self, step: &'a FactoringStep, style: &Style) -> Scene<'a> {
        let sentence = self.sentence(step, style);
        if let Work::Result = step.work {
            return Scene::of(sentence, style.factor_panel(&self.factors, Some(Role::Result)));
        }
        let mut panels = vec![Panel::stacked(self.rows(step, style), &|rows| {
            Table::new(1, rows).captioned(say!("This step"))
        })];
        panels.extend((step.found > 0).then(|| style.factor_panel(&self.factors[..step.found], None)));
        Scene::new(sentence, panels).focused_on(&[Role::Changed])
    }
}
