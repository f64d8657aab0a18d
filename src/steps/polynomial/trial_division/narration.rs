use super::TrialDivision;
use crate::field::Ring;
use crate::markup::{Markup, say};
use crate::steps::polynomial::Tested;
use crate::steps::polynomial::examination::{LEGEND, examine, shared_terms};
use crate::steps::polynomial::remainders::Division;
use crate::steps::{About, Heading, Line, Method, Narration, Needs, Role, Row, Scene, Style, Table};

pub const METHOD: Method<Tested> = Method {
    label: "By trial division",
    needs: Needs::Field,
    legend: LEGEND,
    about,
    run: |tested| examine(tested, TrialDivision::new),
};

const DIVISOR_COLUMN: usize = 0;
const REMAINDER_COLUMN: usize = 2;

fn about() -> About {
    About {
        summary: say!("Divide by each small irreducible polynomial"),
        what: say!(
            "It decides whether $f$ is irreducible, by dividing it by each monic irreducible polynomial of up to half its degree. A quick search for roots comes before it, and the factors of $f$ come after."
        ),
        why: say!(
            "If $f = g·h$, then $g$ or $h$ has at most half the degree of $f$, and so has each irreducible factor of that one. So if none of these divides $f$, it has no factor."
        ),
        terms: shared_terms(),
        source: say!("Any textbook of algebra. It is how a whole number is tested for being prime."),
    }
}

impl TrialDivision {
    fn explain_division(&self, division: &Division, column: usize, style: &Style) -> Vec<Line> {
        if column == DIVISOR_COLUMN {
            let note = say!("monic, and irreducible over {field}", field = self.ring());
            return vec![Line::new(style.polynomial_in_full(&division.divisor), note)];
        }
        division.working(style)
    }

    fn sentence(&self, index: usize, style: &Style) -> Markup {
        let field = self.ring();
        let division = &self.divisions[index];
        let divisor = style.polynomial(&division.divisor);
        if division.is_exact() {
            return say!(
                "Dividing by {divisor} leaves no remainder, so $f$ is reducible over {field}.",
                divisor,
                field
            );
        }
        let remainder = style.polynomial(&division.remainder);
        let outcome =
            say!("Dividing by {divisor} leaves {remainder}, so it is not a factor.", divisor, remainder);
        if index + 1 < self.divisions.len() {
            return outcome;
        }
        outcome.then(say!(
            "It was the last to try, up to degree {half}, so $f$ is irreducible over {field}.",
            half = self.half,
            field
        ))
    }
}

impl Narration for TrialDivision {
    type Step = usize;

    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn steps(&self) -> &[usize] {
        &self.steps
    }

    fn heading(&self, &index: &usize) -> Heading {
        let divisor = self.ring.formula(&self.divisions[index].divisor);
        Heading::stage(0, say!("Trial division"), say!("Try {divisor}", divisor))
    }

    fn scene(&self, &index: &usize, style: &Style) -> Scene<'_> {
        let rows = self.divisions[..=index].iter().enumerate().map(|(i, division)| {
            let new = (i == index).then_some(Role::Changed);
            Row::unlabelled(vec![
                style.polynomial_cell(&division.divisor, new.and(Some(Role::Pivot))),
                style.polynomial_cell(&division.quotient, new),
                style.polynomial_cell(
                    &division.remainder,
                    if division.is_exact() { Some(Role::Blocked) } else { new },
                ),
            ])
        });
        let table = Table::headed([say!("divisor"), say!("quotient"), say!("remainder")], rows.collect());
        let panel = table
            .captioned(say!("Dividing $f$"))
            .explained(|row, column, style| self.explain_division(&self.divisions[row], column, style));
        Scene::of(self.sentence(index, style), panel.focused((index, REMAINDER_COLUMN)))
    }
}
