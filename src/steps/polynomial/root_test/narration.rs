use super::{RootStep, RootTest, point};
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::{Formula, Markup, counted, formula, say};
use crate::steps::{Cell, Heading, Line, Narration, Role, Row, Scene, Style, Table};

impl RootTest {
    /// x − root.
    fn factor(&self, root: usize, style: &Style) -> Formula {
        style.polynomial(&self.ring.polynomials().vanishing_at(&point(root)))
    }

    fn verdict(&self) -> Markup {
        let field = self.ring();
        match (self.roots().count(), self.f.degree().unwrap_or(0)) {
            (_, 1) => say!("$f$ has a root, but its only factor is itself: degree 1 is always irreducible."),
            (0, 2 | 3) => say!(
                "No value is 0, so no factor has degree 1. Below degree 4, that proves $f$ irreducible over {field}.",
                field
            ),
            (0, _) => say!(
                "No value is 0, so no factor has degree 1. Fabricius's program of 1963 stopped here, but $f$ may have larger factors."
            ),
            (roots, _) => say!(
                "$f$ has {roots}, so it has a factor of degree 1 and is reducible over {field}.",
                roots = counted(roots, "root"),
                field
            ),
        }
    }
}

impl Narration for RootTest {
    type Step = RootStep;

    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn steps(&self) -> &[RootStep] {
        &self.steps
    }

    fn heading(&self, step: &RootStep) -> Heading {
        let name = match *step {
            // The outline is the same in every notation.
            RootStep::Try(code) if self.ring().degree() > 1 => say!("Element {number}", number = code + 1),
            RootStep::Try(code) => say!("Try {code}", code),
            RootStep::Verdict => say!("Any root?"),
        };
        Heading::stage(0, say!("Root test"), name)
    }

    fn scene(&self, step: &RootStep, style: &Style) -> Scene<'_> {
        let tried = match *step {
            RootStep::Try(code) => Some(code),
            RootStep::Verdict => None,
        };
        let rows = self.values.iter().enumerate().map(|(code, value)| {
            let is_known = tried.is_none_or(|tried| code <= tried);
            let is_root = is_known && value.is_zero();
            let role =
                if tried == Some(code) { Some(Role::Changed) } else { is_root.then_some(Role::Blocked) };
            let cell = is_known.then(|| Cell::of(style.coefficient(value), role));
            let note = is_root.then(|| say!("{factor} divides $f$", factor = self.factor(code, style)));
            Row::new(say!("$f({a})$", a = style.coefficient(&point(code))), Vec::from_iter(cell)).noted(note)
        });
        let sentence = tried.map_or_else(
            || self.verdict(),
            |code| {
                let a = style.coefficient(&point(code));
                let put = say!("Put {a} for {x}.", a, x = style.variable());
                put.then(match self.values[code].is_zero() {
                    true => say!(
                        "The value is 0, so {a} is a root, and {factor} divides $f$.",
                        a,
                        factor = self.factor(code, style)
                    ),
                    false => say!("The value is not 0, so {a} is not a root.", a),
                })
            },
        );
        let focus = tried.or_else(|| self.roots().next()).map(|code| (code, 0));
        let table = Table::new(1, rows.collect()).captioned(say!("The values of $f$"));
        Scene::of(sentence, table.explained(|code, _, style| self.explain_value(code, style)).focused(focus))
    }
}

impl RootTest {
    fn explain_value(&self, code: usize, style: &Style) -> Vec<Line> {
        let field = self.ring();
        let at = point(code);
        let a = style.coefficient(&at);
        let substituted = Formula::sum(self.f.terms().map(|(power, c)| {
            let coefficient = (power == 0 || *c != Element::ONE).then(|| style.coefficient(c));
            let monomial = (power > 0).then(|| Formula::term(None, &a, power));
            Formula::product(coefficient.into_iter().chain(monomial))
        }));
        let value_of =
            |(power, c): (usize, &Element)| style.coefficient(&field.mul(c, &field.pow(&at, &power.into())));
        let terms = Formula::sum(self.f.terms().map(value_of));
        let value = style.coefficient(&self.values[code]);
        let first = formula!("f({a}) = {sum}", a, sum = substituted.clone().abridged());
        let mut lines = vec![Line::new(first, say!("put {a} for {x}", a, x = style.variable()))];
        if terms != substituted {
            let note = say!("work out each term in {field}", field);
            lines.push(Line::new(formula!("= {terms}", terms = terms.clone().abridged()), note));
        }
        if value != terms {
            lines.push(Line::new(formula!("= {value}", value), say!("add in {field}", field)));
        }
        lines
    }
}
