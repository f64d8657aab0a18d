use super::OpeningQuestion;
use crate::field::Ring;
use crate::markup::{Formula, Markup, say};
use crate::steps::{Cell, Heading, Legend, Line, Narration, Role, Row, Scene, Style, Table};

pub const LEGEND: Legend = &[
    (Role::Pivot, "divisor"),
    (Role::Changed, "new"),
    (Role::Blocked, "shows a factor"),
    (Role::Result, "factors"),
];

/// The terms of the steps that every test has.
pub fn shared_terms() -> Vec<(Markup, Markup)> {
    vec![
        (
            say!("Irreducible"),
            say!(
                "Not a product of polynomials of lower degree. That depends on the field: $x^2 + 1$ is irreducible over $GF(3)$, but is $(x + 2)(x + 3)$ over $GF(5)$."
            ),
        ),
        (say!("Monic"), say!("With 1 as the coefficient of its highest power.")),
        (say!("Root"), say!("An element $a$ with $f(a) = 0$. Then $x - a$ is a factor of $f$.")),
        (
            say!("Root test"),
            say!(
                "Trying every element for a root. Fabricius's report of 1963 took a polynomial with none to be irreducible, which is safe only in degrees 2 and 3."
            ),
        ),
        (say!("$q$"), say!("The number of elements in the field of the coefficients.")),
        (
            say!("gcd"),
            say!("The greatest common divisor: the monic polynomial of highest degree that divides both."),
        ),
        (
            say!("Split"),
            say!(
                "Parting factors of one degree by a gcd with a polynomial made from a random one (Cantor and Zassenhaus, 1981)."
            ),
        ),
    ]
}

impl Narration for OpeningQuestion {
    type Step = ();

    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn steps(&self) -> &[()] {
        &[()]
    }

    fn heading(&self, (): &()) -> Heading {
        Heading::start()
    }

    fn scene(&self, (): &(), style: &Style) -> Scene<'_> {
        let question = say!(
            "Is $f = {f}$ irreducible over {field}?",
            f = style.polynomial(&self.f),
            field = self.ring()
        );
        let plan = match self.tries_roots {
            true => say!("First look for a root, which would give a factor."),
            false => {
                say!("There are too many elements to try each for a root, but the test finds roots too.")
            }
        };
        let coefficients = self.f.coefficients();
        let headings =
            (0..coefficients.len()).rev().map(|power| Formula::term(None, &style.variable(), power).into());
        let cells = coefficients.iter().rev().map(|c| Cell::of(style.coefficient(c), None));
        let table = Table::headed(headings, vec![Row::unlabelled(cells.collect())]);
        let panel = table
            .captioned(say!("The coefficients of $f$"))
            .explained(|_, column, style| self.explain_coefficient(coefficients.len() - 1 - column, style));
        Scene::of(question.then(plan), panel)
    }
}

impl OpeningQuestion {
    fn explain_coefficient(&self, power: usize, style: &Style) -> Line {
        let note = match power {
            0 => say!("the constant term, in {field}", field = self.ring()),
            _ => say!(
                "the coefficient of {term}, in {field}",
                term = Formula::term(None, &style.variable(), power),
                field = self.ring()
            ),
        };
        Line::new(style.coefficient(&self.f.coefficients()[power]), note)
    }
}
