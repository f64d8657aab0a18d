use num_bigint::BigUint;

use super::{CodeLength, CosetFactoring, CosetStep};
use crate::code::cyclotomic::{Coset, Cyclotomy};
use crate::field::{Arithmetic, Polynomial, Ring};
use crate::markup::{Bracket, Formula, Markup, counted, formula, say};
use crate::steps::code::writing::{indexed, textbook};
use crate::steps::working::elided;
use crate::steps::{
    About, Cell, Heading, Line, Method, Narration, Needs, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<CodeLength> = Method {
    label: "Cyclotomic cosets",
    needs: Needs::Field,
    legend: &[(Role::PivotRow, "coset in use"), (Role::Changed, "new"), (Role::Result, "factor")],
    about,
    run: |length| Ok(Run::of(CosetFactoring::new(length)?)),
};

fn about() -> About {
    About {
        summary: say!("One factor for each coset of exponents"),
        what: say!(
            "It sorts the exponents from 0 to $n - 1$ into cosets. Each coset gives one irreducible factor, whose roots are $β$ to those exponents."
        ),
        why: say!(
            "In a field with $q$ elements, $a^q = a$ for each of them. So a polynomial over it that has the root $β^s$ also has $β^(s·q)$, and so the whole coset."
        ),
        terms: vec![
            (
                say!("$β$"),
                say!(
                    "An element of order $n$: $β^n = 1$, and no lower power is. It may lie in a larger field."
                ),
            ),
            (say!("Cyclotomic coset $C_s$"), say!("The numbers $s, s·q, s·q^2, …$ modulo $n$.")),
            (
                say!("Cyclic code"),
                say!(
                    "A linear code in which turning a codeword by one place gives a codeword. Each product of these factors generates one."
                ),
            ),
        ],
        source: textbook(),
    }
}

impl CosetFactoring {
    fn unity(&self, n: usize, style: &Style) -> Formula {
        formula!("{power} - 1", power = style.monomial(n))
    }

    fn in_beta(&self, f: &Polynomial, style: &Style) -> Formula {
        f.formula_in(&formula!("β"), |c| style.coefficient(c)).abridged()
    }

    fn sentence(&self, step: CosetStep, style: &Style) -> Markup {
        let Cyclotomy { length, period, minimal, cosets, .. } = &self.cyclotomy;
        let whole = self.unity(*length, style);
        let part = self.unity(*period, style);
        let times = self.cyclotomy.multiplicity();
        match step {
            CosetStep::Start => {
                let repeated = match times {
                    1 => Markup::default(),
                    _ => say!(
                        "Over {field}, ${whole} = {part}^{times}$, so factor {part}.",
                        field = self.ring(),
                        whole,
                        part,
                        times
                    ),
                };
                repeated.then(say!(
                    "The roots of {part} are the powers of an element $β$ of order {period}. Take one with ${rule} = 0$.",
                    part,
                    period,
                    rule = self.in_beta(minimal, style)
                ))
            }
            CosetStep::Gather(i) => say!(
                "Take {s}, the least exponent that is left. Multiply it by $q = {q}$ modulo {period}, again and again, until it comes back.",
                s = cosets[i].exponents[0],
                q = self.ring().size(),
                period
            ),
            CosetStep::Multiply(_) => say!(
                "Multiply out the factors ${x} - β^j$ for the $j$ of this coset. Every coefficient then lies in {field}.",
                x = style.variable(),
                field = self.ring()
            ),
            CosetStep::Result => {
                let factors = counted(cosets.len(), "irreducible factor");
                let found = match times {
                    1 => say!("So {whole} has {factors}.", whole, factors),
                    _ => say!("So {whole} has {factors}, each {times} times.", whole, factors, times),
                };
                let codes = BigUint::from(times + 1).pow(cosets.len() as u32);
                found.then(say!("Each way to choose among them gives a cyclic code, which makes {codes} of length {length}.", codes, length))
            }
        }
    }

    fn explain_coset(&self, Coset { exponents, .. }: &Coset) -> Vec<Line> {
        let line = |i: usize| {
            let next = exponents[(i + 1) % exponents.len()];
            let step = formula!(
                "{j}·{q} mod {n} = {next}",
                j = exponents[i],
                q = self.ring().size(),
                n = self.cyclotomy.period,
                next
            );
            Line::new(
                step,
                if i + 1 == exponents.len() { say!("back at the start") } else { Markup::default() },
            )
        };
        elided(exponents.len(), line, |count| say!("{count} more", count))
    }

    fn explain_factor(&self, Coset { exponents, sums, factor }: &Coset, style: &Style) -> Vec<Line> {
        let x = style.variable();
        if exponents[..] == [0] {
            return vec![Line::new(
                formula!("{x} - β^0 = {factor}", x, factor = style.polynomial(factor)),
                say!("the factor for the root 1"),
            )];
        }
        let linear = exponents.iter().map(|j| formula!("{x} - β^{j}", x, j));
        let term = |(power, sum): (usize, &Polynomial)| {
            Formula::term((power < exponents.len()).then(|| self.in_beta(sum, style)), &x, power)
        };
        let expanded =
            Formula::sum(sums.iter().enumerate().rev().filter(|(_, sum)| !sum.is_zero()).map(term))
                .abridged();
        let rule = self.in_beta(&self.cyclotomy.minimal, style);
        vec![
            Line::new(Formula::product(linear).abridged(), say!("one factor for each root")),
            Line::new(
                formula!("= {expanded}", expanded),
                say!("multiply out, with $β^{n} = 1$", n = self.cyclotomy.period),
            ),
            Line::new(
                formula!("= {factor}", factor = style.polynomial_in_full(factor)),
                say!("since ${rule} = 0$", rule),
            ),
        ]
    }
}

impl Narration for CosetFactoring {
    type Step = CosetStep;

    fn ring(&self) -> &Ring {
        &self.cyclotomy.field
    }

    fn steps(&self) -> &[CosetStep] {
        &self.steps
    }

    fn heading(&self, step: &CosetStep) -> Heading {
        let round = |i: usize, name| {
            Heading::round(
                i,
                say!("Coset {i} of {count}", i = i + 1, count = self.cyclotomy.cosets.len()),
                name,
            )
        };
        match *step {
            CosetStep::Start => Heading::start(),
            CosetStep::Gather(i) => round(i, say!("Gather")),
            CosetStep::Multiply(i) => round(i, say!("Multiply out")),
            CosetStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &CosetStep, style: &Style) -> Scene<'_> {
        let cosets = &self.cyclotomy.cosets;
        let row = |coset: &Coset| {
            let members =
                Formula::list(Bracket::Curly, coset.exponents.iter().map(Formula::number)).abridged();
            Row::new(
                indexed('C', coset.exponents[0]).into(),
                vec![Cell::of(members, None), style.polynomial_cell(&coset.factor, None)],
            )
        };
        let (shown, focus) = match step {
            CosetStep::Start => (0, None),
            CosetStep::Gather(i) => (i + 1, Some((i, 0))),
            CosetStep::Multiply(i) => (i + 1, Some((i, 1))),
            CosetStep::Result => (cosets.len(), None),
        };
        let mut rows: Vec<_> = cosets[..shown].iter().map(row).collect();
        rows.resize(shown.max(1), Row::default());
        if let Some((i, column)) = focus {
            rows[i].cells.truncate(column + 1);
            rows[i].cells[0].role = Some(Role::PivotRow);
            rows[i].cells[column].role = Some(Role::Changed);
        }
        let mut table = Table::headed([say!("exponents"), say!("factor")], rows);
        table.mark(Role::Result, |_, j| j == 1 && matches!(step, CosetStep::Result));
        let panel = table.explained(|i, column, style| match column {
            0 => self.explain_coset(&cosets[i]),
            _ => self.explain_factor(&cosets[i], style),
        });
        Scene::of(self.sentence(step, style), panel.focused(focus))
    }
}
