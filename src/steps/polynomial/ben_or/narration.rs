use num_traits::ToPrimitive;

use super::{BenOr, BenOrStep};
use crate::field::Ring;
use crate::markup::{Markup, formula, say};
use crate::steps::polynomial::Tested;
use crate::steps::polynomial::examination::{LEGEND, examine, shared_terms};
use crate::steps::polynomial::remainders::Remainders;
use crate::steps::{About, Heading, Line, Method, Narration, Needs, Role, Row, Scene, Style, Table};

pub const METHOD: Method<Tested> = Method {
    label: "By gcds (Ben-Or)",
    needs: Needs::Field,
    legend: LEGEND,
    about,
    run: |tested| examine(tested, |tested| Ok(BenOr::new(tested))),
};

/// Up to this q, an explanation writes out the q-th power before it is reduced.
const SPREAD_SHOWN: usize = 100;
const POWER_COLUMN: usize = 0;
const GCD_COLUMN: usize = 1;

fn about() -> About {
    About {
        summary: say!("One gcd for each degree that a factor could have"),
        what: say!(
            "It decides whether $f$ is irreducible. For $d = 1, 2, …$ up to half the degree of $f$, it takes the gcd of $f$ and $x^(q^d) - x$. A quick search for roots comes before it, and the factors of $f$ come after."
        ),
        why: say!(
            "$x^(q^d) - x$ is the product of all the monic irreducible polynomials whose degree divides $d$, so one gcd tries them all. A reducible $f$ has a factor of at most half its degree. So if every gcd is 1, there is no factor."
        ),
        terms: shared_terms(),
        source: say!("M. Ben-Or, Probabilistic algorithms in finite fields, 1981."),
    }
}

impl BenOr {
    fn idea(&self, style: &Style) -> Markup {
        if self.half == 0 {
            return say!("A polynomial of degree 1 has no room for a smaller factor.");
        }
        say!(
            "With $q = {q}$, ${x}^(q^d) - {x}$ is the product of all monic irreducible polynomials whose degree divides $d$. Try each $d$ up to {half}, half the degree of $f$.",
            q = self.ring.field.order().size(),
            x = style.variable(),
            half = self.half
        )
    }

    fn finding(&self, d: usize, style: &Style) -> Markup {
        let field = self.ring();
        let search = &self.searches[d - 1];
        let all = formula!("{power} - {x}", power = style.frobenius_power(d), x = style.variable());
        if search.difference.is_zero() {
            say!(
                "$f$ divides {all}, so all its factors have degree {d}. It is reducible over {field}.",
                all,
                d,
                field
            )
        } else if search.finds_factor() {
            say!(
                "$f$ shares {gcd} with {all}, so it has a factor of degree {d}. It is reducible over {field}.",
                gcd = style.polynomial(&search.gcd),
                all,
                d,
                field
            )
        } else if d < self.half {
            say!("The gcd is 1: $f$ shares nothing with {all}, so no factor has degree {d}.", all, d)
        } else {
            say!(
                "The gcd is 1, so no factor has degree {d} or less. That makes $f$ irreducible over {field}.",
                d,
                field
            )
        }
    }

    fn explain_power(&self, d: usize, style: &Style) -> Vec<Line> {
        let name = style.frobenius_power(d);
        let value = style.polynomial_in_full(&self.searches[d - 1].power);
        let reduction = say!("the remainder on dividing by {f}", f = style.polynomial(&self.f));
        if d == 1 {
            return vec![Line::new(formula!("{name} ≡ {value}", name, value), reduction)];
        }
        let previous = &self.searches[d - 2].power;
        let raised =
            formula!("{name} ≡ ({base})^{q}", name, base = style.polynomial(previous), q = self.ring.q());
        let mut lines = vec![Line::new(raised, say!("from the row above"))];
        if let Some(q @ ..=SPREAD_SHOWN) = self.ring.q().to_usize() {
            let spread = style.polynomial(&self.ring.polynomials().spread(previous, q));
            let note =
                say!("over {field}, this only multiplies each exponent by {q}", field = self.ring(), q);
            lines.push(Line::new(formula!("= {spread}", spread), note));
        }
        lines.push(Line::new(formula!("≡ {value}", value), reduction));
        lines
    }

    fn explain_gcd(&self, d: usize, style: &Style) -> Vec<Line> {
        let difference = &self.searches[d - 1].difference;
        let reduced = formula!(
            "{power} - {x} ≡ {difference}",
            power = style.frobenius_power(d),
            x = style.variable(),
            difference = style.polynomial(difference)
        );
        let mut lines = vec![Line::new(reduced, say!("modulo $f$"))];
        lines.extend(Remainders::new(&self.ring, &self.f, difference).working(style));
        lines
    }
}

impl Narration for BenOr {
    type Step = BenOrStep;

    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn steps(&self) -> &[BenOrStep] {
        &self.steps
    }

    fn heading(&self, step: &BenOrStep) -> Heading {
        let name = match *step {
            BenOrStep::Idea => say!("The idea"),
            BenOrStep::Power { d } => say!("Power for $d = {d}$", d),
            BenOrStep::Gcd { d } => say!("Gcd for $d = {d}$", d),
        };
        Heading::stage(0, say!("Ben-Or's test"), name)
    }

    fn scene(&self, step: &BenOrStep, style: &Style) -> Scene<'_> {
        let (sentence, focus) = match *step {
            BenOrStep::Idea => (self.idea(style), None),
            BenOrStep::Power { d: 1 } => (
                say!("Reduce {power} modulo $f$.", power = style.frobenius_power(1)),
                Some((0, POWER_COLUMN)),
            ),
            BenOrStep::Power { d } => (
                say!(
                    "The $q$-th power of the row above is {power}. Reduce it modulo $f$.",
                    power = style.frobenius_power(d)
                ),
                Some((d - 1, POWER_COLUMN)),
            ),
            BenOrStep::Gcd { d } => (self.finding(d, style), Some((d - 1, GCD_COLUMN))),
        };
        let row = |i: usize| {
            let values = self.searches.get(i).into_iter().flat_map(|search| [&search.power, &search.gcd]);
            // The cells are filled in reading order.
            let filled = values.enumerate().filter(|&(column, _)| Some((i, column)) <= focus);
            let cells = filled.map(|(column, value)| {
                let is_factor = column == GCD_COLUMN && self.searches[i].finds_factor();
                let role = if is_factor {
                    Some(Role::Blocked)
                } else {
                    (focus == Some((i, column))).then_some(Role::Changed)
                };
                style.polynomial_cell(value, role)
            });
            Row::new(say!("$d = {d}$", d = i + 1), cells.collect())
        };
        let x = style.variable();
        let headings = [say!("${x}^(q^d) mod f$", x), say!("$gcd(f, {x}^(q^d) - {x})$", x)];
        let table = Table::headed(headings, (0..self.half.max(1)).map(row).collect());
        let panel =
            table.captioned(say!("Looking for a factor of degree $d$")).explained(|row, column, style| {
                match column {
                    POWER_COLUMN => self.explain_power(row + 1, style),
                    _ => self.explain_gcd(row + 1, style),
                }
            });
        Scene::of(sentence, panel.focused(focus))
    }
}
