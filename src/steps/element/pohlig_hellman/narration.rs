use super::{Descent, DescentStep};
use crate::field::Ring;
use crate::markup::{Markup, counted, say};
use crate::steps::element::Logarithm;
use crate::steps::element::powers::factored;
use crate::steps::element::tables::{logarithm_panel, rows_in_view};
use crate::steps::{
    About, Cell, Heading, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Logarithm> = Method {
    label: "Pohlig–Hellman",
    needs: Needs::Field,
    legend: &[(Role::PivotRow, "used"), (Role::Changed, "new"), (Role::Result, "answer")],
    about,
    run: |logarithm| Ok(Run::of(Descent::new(logarithm)?)),
};

const DIGITS_SHOWN: usize = 6;

fn about() -> About {
    About {
        summary: say!("One prime of the order at a time"),
        what: say!(
            "It splits the order $n$ of the base $g$ into prime powers, and finds the logarithm $k$ modulo each, one digit at a time. Then it joins those remainders into $k$."
        ),
        why: say!(
            "Raising $g^k = a$ to the power $n/r$ gives $h^k = a^(n/r)$. As $h^r = 1$, only $k$ mod $r$ matters there, and that is the lowest digit. Dividing the known digits out of $a$ lays the next one bare in the same way. So the work depends on the largest prime in $n$, and not on $n$."
        ),
        terms: vec![
            (say!("Logarithm, $k$"), say!("The least $k ≥ 0$ with $g^k = a$.")),
            (
                say!("$n$ and $r$"),
                say!(
                    "The order of $g$, which is the least $n > 0$ with $g^n = 1$, and a prime that divides it."
                ),
            ),
            (say!("$h$"), say!("The small base $g^(n/r)$, which has only $r$ different powers.")),
            (say!("Digit, $d$"), say!("A digit of $k$ in base $r$. Its place is 1, $r$, $r^2$ and so on.")),
            (say!("Rest"), say!("The element $a$, divided by $g$ to the power that the lower digits make.")),
            (say!("Probe"), say!("The power of the rest that equals $h^d$.")),
            (
                say!("Chinese remainder theorem"),
                say!(
                    "Remainders modulo numbers that share no factor fix one remainder modulo their product."
                ),
            ),
        ],
        source: say!("S. Pohlig and M. Hellman, 1978."),
    }
}

impl Descent {
    /// For each prime power: the logarithm's remainder, and at the end what it gives with those above.
    fn remainder_panel(&self, step: DescentStep) -> Panel<'_> {
        let (found, joined) = match step {
            DescentStep::Start => (0, 0),
            DescentStep::SmallBase(part) => (part, 0),
            DescentStep::Digit(part, digit) => {
                (part + usize::from(digit + 1 == self.parts[part].digits.len()), 0)
            }
            DescentStep::Join(part) => (self.parts.len(), part + 1),
            DescentStep::Result => (self.parts.len(), self.parts.len()),
        };
        let row = |index: usize| {
            let part = &self.parts[index];
            let (own_role, joined_role) = match step {
                DescentStep::Digit(current, _) if current == index => (Some(Role::Changed), None),
                DescentStep::Join(current) if current == index => (Some(Role::PivotRow), Some(Role::Changed)),
                DescentStep::Join(current) if current == index + 1 => (None, Some(Role::PivotRow)),
                _ => (None, None),
            };
            let mut cells = vec![Cell::of(&part.modulus, None)];
            cells.extend((index < found).then(|| Cell::of(part.congruence().remainder, own_role)));
            cells.extend((index < joined).then(|| Cell::of(part.joined.formula(), joined_role)));
            Row::unlabelled(cells)
        };
        let mut headings = vec![say!("modulo"), say!("$k$ leaves")];
        headings.extend((joined > 0).then(|| say!("together")));
        Table::headed(headings, (0..self.parts.len()).map(row).collect())
            .explained(|index, column, _| self.explain_remainder(index, column))
    }

    fn digit_panel(&self, part: usize, current: usize, style: &Style) -> Panel<'_> {
        let part = &self.parts[part];
        let row = |index: usize| {
            if index > current {
                return Row::default();
            }
            let digit = &part.digits[index];
            let role = (index == current).then_some(Role::Changed);
            let [rest, probe] = [&digit.rest, &digit.probe].map(|a| style.cell(a).marked(role));
            Row::unlabelled(vec![Cell::of(&digit.place, None), rest, probe, Cell::of(&digit.value, role)])
        };
        let shown = rows_in_view(current, part.digits.len(), DIGITS_SHOWN);
        let headings = [say!("place"), say!("rest"), say!("probe"), say!("digit $d$")];
        Table::headed(headings, shown.clone().map(row).collect())
            .numbered_from(shown.start)
            .explained(|index, column, style| self.explain_digit(part, &part.digits[index], column, style))
            .focused((current, 2))
    }

    fn small_base_panel(&self, part: usize, role: Role, style: &Style) -> Panel<'_> {
        let part = &self.parts[part];
        Panel::single(say!("$h$"), style.cell(&part.small_base).marked(Some(role)), |style| {
            self.explain_small_base(part, style)
        })
    }

    fn sentence(&self, step: DescentStep, style: &Style) -> Markup {
        let g = style.write(&self.base);
        let a = style.write(&self.a);
        match step {
            DescentStep::Start => say!(
                "Find $k$ with $g^k = a$, for $g = {g}$ and $a = {a}$. The order of $g$ is $n = {n}$, so find $k$ modulo each prime power in that.",
                g,
                a,
                n = factored(&self.factors)
            ),
            DescentStep::SmallBase(index) => {
                let part = &self.parts[index];
                say!(
                    "Modulo {modulus}, $k$ has {digits} in base {r}. Take $h = g^{exponent}$, which has only {r} different powers: one for each value of a digit.",
                    modulus = part.modulus,
                    digits = counted(part.digits.len(), "digit"),
                    r = part.prime,
                    exponent = &self.order / &part.prime
                )
            }
            DescentStep::Digit(index, number) => {
                let part = &self.parts[index];
                let digit = &part.digits[number];
                let next_place = &digit.place * &part.prime;
                let exponent = &self.order / &next_place;
                let probing = match number {
                    0 => say!("Raise $a$ to the power {exponent}.", exponent),
                    _ => say!(
                        "Divide $a$ by $g^{known}$, and raise the rest to the power {exponent}.",
                        known = digit.known,
                        exponent
                    ),
                };
                probing.then(say!(
                    "That gives $h^{d}$, so the digit is {d}, and $k ≡ {known} mod {next_place}$.",
                    d = digit.value,
                    known = digit.with_lower(),
                    next_place
                ))
            }
            DescentStep::Join(index) => say!(
                "Join $k ≡ {before}$ and $k ≡ {own}$, by the Chinese remainder theorem.",
                before = self.parts[index - 1].joined.formula(),
                own = self.parts[index].congruence().formula()
            ),
            DescentStep::Result => {
                say!(
                    "That fixes $k$ modulo the whole order, {n}. So the logarithm is {k}.",
                    n = self.order,
                    k = self.logarithm()
                )
            }
        }
    }
}

impl Narration for Descent {
    type Step = DescentStep;

    fn ring(&self) -> &Ring {
        &self.field
    }

    fn steps(&self) -> &[DescentStep] {
        &self.steps
    }

    fn heading(&self, step: &DescentStep) -> Heading {
        let of_part = |part: usize, name| {
            Heading::stage(part, say!("Modulo {modulus}", modulus = self.parts[part].modulus), name)
        };
        match *step {
            DescentStep::Start => Heading::start(),
            DescentStep::SmallBase(part) => of_part(part, say!("Find $h$")),
            DescentStep::Digit(part, digit) => of_part(part, say!("Digit {number}", number = digit + 1)),
            DescentStep::Join(part) => Heading::stage(
                self.parts.len(),
                say!("Joining the remainders"),
                say!("With {modulus}", modulus = self.parts[part].modulus),
            ),
            DescentStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &DescentStep, style: &Style) -> Scene<'_> {
        let remainders = self.remainder_panel(step);
        let panels = match step {
            DescentStep::Start => vec![remainders],
            DescentStep::SmallBase(part) => {
                vec![remainders, self.small_base_panel(part, Role::Changed, style)]
            }
            DescentStep::Digit(part, digit) => vec![
                remainders,
                self.small_base_panel(part, Role::PivotRow, style),
                self.digit_panel(part, digit, style),
            ],
            DescentStep::Join(part) => vec![remainders.focused((part, 2))],
            DescentStep::Result => vec![remainders, logarithm_panel(&self.base, self.logarithm())],
        };
        Scene::new(self.sentence(step, style), panels)
    }
}
