use super::{SieveStep, Sifting};
use crate::field::Ring;
use crate::markup::{Markup, formula, say};
use crate::poly::{Monics, Sieve};
use crate::steps::{
    About, Cell, Heading, Line, Method, Narration, Needs, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Monics> = Method {
    label: "The sieve",
    needs: Needs::Field,
    legend: &[
        (Role::Blocked, "struck out now"),
        (Role::Spent, "struck out before"),
        (Role::Result, "irreducible"),
    ],
    about,
    run: |monics| Ok(Run::of(Sifting::new(monics)?)),
};

/// A larger sieve shows codes.
const WRITTEN_OUT: usize = 32;
const WRITTEN_COLUMNS: usize = 5;
const CODE_COLUMNS: usize = 24;

fn about() -> About {
    About {
        summary: say!("Strike out the multiples"),
        what: say!(
            "It finds all the monic irreducible polynomials of one degree. Write down every monic one, and strike out the multiples of each irreducible polynomial of up to half that degree."
        ),
        why: say!(
            "A reducible polynomial has an irreducible factor of at most half its degree, so it is struck out."
        ),
        terms: vec![
            (say!("Irreducible"), say!("Not a product of polynomials of lower degree over the same field.")),
            (say!("Monic"), say!("With 1 as the coefficient of its highest power.")),
            (
                say!("Root"),
                say!("An element $a$ at which a polynomial is 0. It is then a multiple of $x - a$."),
            ),
            (
                say!("Code"),
                say!(
                    "The coefficients as the digits of one number, whose base is the number of elements in the field. Over $GF(2)$, $x^3 + x + 1$ is 1011 in base 2, or 11."
                ),
            ),
        ],
        source: say!("The sieve of Eratosthenes, which finds prime numbers in the same way."),
    }
}

impl Sifting {
    fn shows_codes(&self) -> bool {
        self.places().len() > WRITTEN_OUT
    }

    /// A multiple of q where one fits, so that the multiples of x stand in columns.
    fn columns(&self) -> usize {
        let size = self.places().len();
        let most =
            if self.shows_codes() { CODE_COLUMNS.min(2 * size.isqrt()) } else { size.min(WRITTEN_COLUMNS) };
        if self.sieve.q <= most { most - most % self.sieve.q } else { most }
    }

    fn sentence(&self, step: SieveStep, style: &Style) -> Markup {
        let &Sieve { q, degree, .. } = &self.sieve;
        let field = self.ring();
        let size = self.places().len();
        let left = self.left_after(step);
        match step {
            SieveStep::Start if self.shows_codes() => say!(
                "Write down all {size} monic polynomials of degree {degree} over {field}. Each stands as its code: its coefficients are the digits in base {q}.",
                size,
                degree,
                field,
                q
            ),
            SieveStep::Start => say!(
                "Write down all {size} monic polynomials of degree {degree} over {field}.",
                size,
                degree,
                field
            ),
            SieveStep::Strike(index) => {
                let struck = say!(
                    "Strike out the multiples of {divisor}. That removes {count} and leaves {left}.",
                    divisor = style.polynomial(&self.sieve.divisors[index]),
                    count = self.struck_by(step).count(),
                    left
                );
                // The first q divisors are those of degree 1.
                struck.then(match index + 1 == q {
                    true if degree > 3 => {
                        say!("These have no root, so Fabricius's program of 1963 would keep them all.")
                    }
                    true => say!("What is left has no root."),
                    false => Markup::default(),
                })
            }
            SieveStep::Result => say!(
                "A reducible one has a factor of at most half its degree, so what is left is irreducible over {field}: {left} of {size}.",
                field,
                left,
                size
            ),
        }
    }
}

impl Narration for Sifting {
    type Step = SieveStep;

    fn ring(&self) -> &Ring {
        &self.sieve.ring.field
    }

    fn steps(&self) -> &[SieveStep] {
        &self.steps
    }

    fn heading(&self, step: &SieveStep) -> Heading {
        match *step {
            SieveStep::Start => Heading::start(),
            SieveStep::Strike(index) => {
                let divisor = self.sieve.ring.formula(&self.sieve.divisors[index]);
                Heading::stage(0, say!("Sieve"), say!("By {divisor}", divisor))
            }
            SieveStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &SieveStep, style: &Style) -> Scene<'_> {
        let size = self.places().len();
        let columns = self.columns();
        let cell = |place: usize| {
            let role = match self.struck_at(place, step) {
                Some(at) if at == step => Some(Role::Blocked),
                Some(_) => Some(Role::Spent),
                None => (step == SieveStep::Result).then_some(Role::Result),
            };
            match self.shows_codes() {
                true => Cell::of(size + place, role),
                false => style.polynomial_cell(&self.sieve.monic(self.sieve.degree, place), role),
            }
        };
        let row = |first: usize| Row::unlabelled((first..size.min(first + columns)).map(cell).collect());
        let table = Table::new(columns, self.places().step_by(columns).map(row).collect())
            .captioned(say!("Monic polynomials of degree {degree}", degree = self.sieve.degree));
        let panel = table.explained(move |i, j, style| self.explain_place(step, i * columns + j, style));
        Scene::of(self.sentence(step, style), panel).focused_on(&[Role::Blocked])
    }
}

impl Sifting {
    fn explain_place(&self, step: SieveStep, place: usize, style: &Style) -> Vec<Line> {
        let f = style.polynomial(&self.sieve.monic(self.sieve.degree, place));
        let code = self.places().len() + place;
        match self.sieve.struck[place].as_ref().filter(|_| self.struck_at(place, step).is_some()) {
            Some((divisor, cofactor)) => {
                let [g, h] =
                    [&self.sieve.divisors[*divisor], cofactor].map(|factor| style.polynomial(factor));
                vec![
                    Line::new(f, say!("code {code}", code)),
                    Line::new(formula!("= {g}·{h}", g, h), say!("so it is struck out")),
                ]
            }
            None if step == SieveStep::Result => {
                vec![Line::new(f, say!("code {code}: irreducible over {field}", code, field = self.ring()))]
            }
            None => vec![Line::new(f, say!("code {code}: not struck out so far", code))],
        }
    }
}
