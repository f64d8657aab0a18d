use num_bigint::BigUint;

use super::{OrderSearch, PrimitivityStep};
use crate::field::Ring;
use crate::field::factoring::{Trial, value_of};
use crate::markup::{Argument, Formula, Markup, counted, formula, say};
use crate::steps::polynomial::Tested;
use crate::steps::working::elided;
use crate::steps::{
    About, Cell, Heading, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Tested> = Method {
    label: "By the order",
    needs: Needs::Field,
    legend: &[
        (Role::Pivot, "prime"),
        (Role::Changed, "new"),
        (Role::Blocked, "1 too soon"),
        (Role::Result, "the order"),
    ],
    about,
    run: |tested| Ok(Run::of(OrderSearch::new(tested)?)),
};

const PRIME_COLUMN: usize = 1;
const EXPONENT_COLUMN: usize = 2;
const POWER_COLUMN: usize = 3;

fn about() -> About {
    About {
        summary: say!("One power for each prime factor"),
        what: say!(
            "It finds the order of $f$, and so whether $f$ is primitive. It starts from a $k$ with $x^k ≡ 1$ modulo $f$, and divides $k$ by each of its primes $r$ for as long as that stays true."
        ),
        why: say!(
            "The order divides every such $k$. If it is less than $k$, it divides some $k/r$. Modulo an irreducible $f$ of degree $n$ there is a field of $q^n$ elements, so $k = q^n - 1$ will do to start."
        ),
        terms: vec![
            (
                say!("Order"),
                say!(
                    "The least $k > 0$ with $x^k ≡ 1$ modulo $f$. It is also called the period or the exponent of $f$."
                ),
            ),
            (
                say!("Primitive"),
                say!(
                    "Of degree $n$ and order $q^n - 1$, so that the powers of $x$ are all the remainders but 0. Such a polynomial is irreducible. A constant factor makes no difference here."
                ),
            ),
            (say!("$q$"), say!("The number of elements in the field of the coefficients.")),
            (say!("lcm"), say!("The least common multiple.")),
        ],
        source: say!("R. Lidl and H. Niederreiter, Finite Fields, chapter 3."),
    }
}

impl OrderSearch {
    fn start(&self, style: &Style) -> Markup {
        let question =
            say!("Is $f = {f}$ primitive over {field}?", f = style.polynomial(&self.f), field = self.ring());
        question.then(match self.is_irreducible() { _ if self.order.is_none() => say!("Its constant term is 0."),
            true => say!(
                "It is irreducible. It is primitive if ${x}^k ≡ 1$ modulo $f$ first at $k = {size} - 1$.",
                x = style.variable(),
                size = Formula::term(None, &self.ring.q().in_math(), self.degree())
            ),
            false => say!("It has these factors, so it cannot be. Find its order: the least $k$ with ${x}^k ≡ 1$ modulo $f$.", x = style.variable()),
        })
    }

    fn why_multiple(&self) -> Markup {
        let k = value_of(&self.multiple);
        let why = match self.is_irreducible() {
            true if k == self.largest_order() => {
                say!("Modulo $f$ there is a field with {k} elements besides 0, so the order divides that.", k)
            }
            true => {
                say!("The small primes of $q^n - 1$ are enough here: the order divides their part of it.")
            }
            false => say!(
                "A factor of degree $d$ has an order that divides $q^d - 1$. Take the lcm of these, times a power of $p$ if a factor is repeated."
            ),
        };
        match self.multiple.values().sum() {
            0 | 1u32 => why.then(say!("Start from $k = {k}$.", k)),
            _ => why.then(say!("Start from $k = {k} = {factors}$.", k, factors = self.multiple.in_math())),
        }
    }

    fn conclusion(&self, style: &Style) -> Markup {
        let field = self.ring();
        let largest = self.largest_order();
        match &self.order {
            None => say!(
                "{x} divides $f$, so no power of {x} is 1 modulo $f$. It has no order, and is not primitive.",
                x = style.variable()
            ),
            Some(order) if *order == largest => {
                say!(
                    "No prime can be taken out, so the order is {order}, and $f$ is primitive over {field}.",
                    order,
                    field
                )
            }
            Some(order) => {
                say!(
                    "The order is {order}. That is less than {largest}, so $f$ is not primitive over {field}.",
                    order,
                    largest,
                    field
                )
            }
        }
    }

    /// The first `count` trials.
    fn trial_rows(&self, count: usize, style: &Style) -> Vec<Row> {
        let row = |trial: &Trial<_>| {
            let Trial { k, prime, power, is_one } = trial;
            let mut cells: Vec<_> = [k, prime, &trial.exponent()].map(|n| Cell::of(n, None)).into();
            cells.push(style.polynomial_cell(power, is_one.then_some(Role::Blocked)));
            Row::unlabelled(cells)
        };
        self.trials[..count].iter().map(row).collect()
    }

    /// Square-and-multiply, with a line for each binary digit of the exponent.
    fn explain_power(&self, exponent: &BigUint, style: &Style) -> Vec<Line> {
        let x = style.variable();
        let digits = exponent.bits() as usize;
        let line = |index: usize| {
            let reached = exponent >> (digits - 1 - index);
            let value = style.polynomial(&self.power(&reached));
            let note = match (index, reached.bit(0)) {
                (0, _) => say!("modulo {f}", f = style.polynomial(&self.f)),
                (_, false) => say!("square, and reduce"),
                (_, true) => say!("square, multiply by {x}, and reduce", x),
            };
            Line::new(formula!("{x}^{reached} ≡ {value}", x, reached, value), note)
        };
        elided(digits, line, |count| say!("{lines} left out", lines = counted(count, "line")))
    }

    fn explain_k(&self, row: usize) -> Line {
        let Some(above) = row.checked_sub(1).map(|above| &self.trials[above]) else {
            return Line::new(
                formula!("k = {factors}", factors = self.multiple.in_math()),
                say!("a multiple of the order"),
            );
        };
        match above.is_one {
            true => Line::new(
                formula!("k = {k}", k = Formula::number(above.exponent())),
                say!("$k/r$ of the row above, whose power was 1"),
            ),
            false => Line::new(
                formula!("k = {k}", k = Formula::number(&above.k)),
                say!("as in the row above, whose power was not 1"),
            ),
        }
    }

    fn explain_trial(&self, row: usize, column: usize, style: &Style) -> Vec<Line> {
        if column == 0 {
            return vec![self.explain_k(row)];
        }
        let Trial { k, prime, .. } = &self.trials[row];
        let smaller = self.trials[row].exponent();
        match column {
            PRIME_COLUMN => vec![Line::new(
                formula!("r = {r}", r = Formula::number(prime)),
                say!("a prime that divides $k$"),
            )],
            EXPONENT_COLUMN => vec![Line::bare(formula!("{k} = {prime}·{smaller}", k, prime, smaller))],
            _ => self.explain_power(&smaller, style),
        }
    }

    fn trial_panel(&self, rows: Vec<Row>, style: &Style) -> Panel<'_> {
        let headings =
            [say!("$k$"), say!("prime $r$"), say!("$k/r$"), say!("${x}^(k/r) mod f$", x = style.variable())];
        Table::headed(headings, rows).explained(|row, column, style| self.explain_trial(row, column, style))
    }

    fn trying(&self, index: usize, style: &Style) -> Scene<'_> {
        let x = style.variable();
        let Trial { prime, is_one, .. } = &self.trials[index];
        let smaller = self.trials[index].exponent();
        let mut rows = self.trial_rows(index + 1, style);
        rows[index].cells[PRIME_COLUMN].role = Some(Role::Pivot);
        rows[index].cells[POWER_COLUMN].role.get_or_insert(Role::Changed);
        let sentence = match is_one {
            true => say!(
                "${x}^{smaller} ≡ 1$ already, so the order divides {smaller}. Go on with that as $k$.",
                x,
                smaller
            ),
            false => say!(
                "${x}^{smaller}$ is not 1 modulo $f$, so this {prime} must stay in $k$.",
                x,
                smaller,
                prime
            ),
        };
        Scene::of(sentence, self.trial_panel(rows, style).focused((index, POWER_COLUMN)))
    }
}

impl Narration for OrderSearch {
    type Step = PrimitivityStep;

    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn steps(&self) -> &[PrimitivityStep] {
        &self.steps
    }

    fn heading(&self, step: &PrimitivityStep) -> Heading {
        let name = match *step {
            PrimitivityStep::Start => return Heading::start(),
            PrimitivityStep::Multiple => say!("A multiple"),
            PrimitivityStep::Try(index) => say!("Try {prime}", prime = self.trials[index].prime),
            PrimitivityStep::Result => return Heading::result(),
        };
        Heading::stage(0, say!("The order"), name)
    }

    fn scene(&self, step: &PrimitivityStep, style: &Style) -> Scene<'_> {
        match (*step, &self.order) {
            (PrimitivityStep::Start, _) => {
                Scene::of(self.start(style), style.factor_panel(&self.factors, None))
            }
            (_, None) => Scene::of(self.conclusion(style), style.factor_panel(&self.factors, None)),
            (PrimitivityStep::Multiple, _) => {
                let row = Row::unlabelled(vec![Cell::of(value_of(&self.multiple), Some(Role::Changed))]);
                Scene::of(self.why_multiple(), self.trial_panel(vec![row], style).focused((0, 0)))
            }
            (PrimitivityStep::Try(index), _) => self.trying(index, style),
            (PrimitivityStep::Result, Some(order)) => {
                let mut rows = self.trial_rows(self.trials.len(), style);
                rows.push(Row::new(say!("order"), vec![Cell::of(order, Some(Role::Result))]));
                Scene::of(self.conclusion(style), self.trial_panel(rows, style)).focused_on(&[Role::Result])
            }
        }
    }
}
