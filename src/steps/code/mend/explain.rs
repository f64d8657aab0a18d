use super::Mending;
use super::tables::MendRow;
use crate::code::words::filled;
use crate::field::{Arithmetic, Element, Polynomials};
use crate::markup::{Formula, formula, say};
use crate::steps::code::writing::indexed;
use crate::steps::working::Term;
use crate::steps::{Line, Style};

impl Mending {
    pub(super) fn explain(&self, held: MendRow, j: usize, style: &Style) -> Vec<Line> {
        let entries = self.entries(held);
        let stated = |name, note| style.stated(name, &entries[j], note);
        let product = |name, f: &[Element], g: &[Element], power, note| {
            style.worked_coefficient(name, [f, g], power, note)
        };
        let power = || self.code.layout.power(j, self.code.length);
        let beta = say!("with $β = {beta}$", beta = style.write(&self.roots.beta));
        let locator = self.locator_name();
        let gamma = self.erasure_locator.coefficients();
        match held {
            MendRow::Received => style.explain_received(indexed('r', power()), &self.received[power()]),
            MendRow::Inverses => stated(formula!("1/X = β^-{power}", power = power()), beta),
            MendRow::Searched => style.worked_value(
                formula!("Λ(1/X)"),
                &self.errors.connection,
                &self.inverse_location(power()),
            ),
            MendRow::Error if entries[j].is_zero() => {
                stated(indexed('e', power()), say!("nothing was added here"))
            }
            MendRow::Error => stated(indexed('e', power()), say!("the value $Y$ at this location")),
            MendRow::Mended => {
                let received = self.received[power()].clone().unwrap_or_default();
                let terms = [Term::of(&received), Term::of(&self.fault_at(power())).subtracted()];
                style.worked(indexed('c', power()), &terms, say!("what was received, less the error"))
            }
            MendRow::Message if self.code.offsets().is_none() => {
                stated(formula!("m"), say!("a coefficient of $c/g$"))
            }
            MendRow::Message => stated(formula!("m"), say!("as it stands in the codeword")),
            MendRow::Roots => stated(formula!("β^{exponent}", exponent = self.roots.first + j), beta),
            MendRow::Syndromes => {
                let word = Polynomials(self.field()).with(filled(&self.received));
                let name = formula!("S_{j} = r(β^{exponent})", j = j + 1, exponent = self.roots.first + j);
                style.worked_value(name, &word, &self.roots.nth(j))
            }
            MendRow::Cleared => {
                let power = self.erased.len() + j;
                let note = say!("the coefficient of {power} in $S·Γ$", power = style.monomial(power));
                product(indexed('T', j + 1), gamma, &self.syndromes, power, note)
            }
            MendRow::ErasureLocator => {
                let factor = |i: &usize| formula!("1 - β^{i}·{z}", i, z = style.variable());
                let factors = Formula::product(self.erased.iter().map(factor)).abridged();
                let whole =
                    Line::new(formula!("Γ = {factors}", factors), say!("one factor for each erasure"));
                [whole].into_iter().chain(stated(indexed('Γ', j), say!("multiply out"))).collect()
            }
            MendRow::ErrorLocator if j == 0 => {
                stated(indexed('Λ', 0), say!("a locator always starts with 1"))
            }
            MendRow::ErrorLocator => stated(indexed('Λ', j), say!("as the steps for the locator found it")),
            MendRow::Locator => {
                let note = say!("the coefficient of {power} in $Λ·Γ$", power = style.monomial(j));
                product(indexed('Ψ', j), self.errors.connection.coefficients(), gamma, j, note)
            }
            MendRow::Derivative => {
                let times = self.field().integer(&(j + 1).into());
                let note = say!(
                    "{next} times the coefficient of {power} in {locator}",
                    next = j + 1,
                    power = style.monomial(j + 1),
                    locator
                );
                style.worked(
                    formula!("{locator}′_{j}", locator, j),
                    &[Term::product(&times, &self.locator.coefficient(j + 1))],
                    note,
                )
            }
            MendRow::Evaluator => {
                let note =
                    say!("the coefficient of {power} in $S·{locator}$", power = style.monomial(j), locator);
                product(indexed('Ω', j), self.locator.coefficients(), &self.syndromes, j, note)
            }
            MendRow::Equation(i, row) => {
                let term = indexed(self.cleared_letter(), self.tried[i].0.rows() + row - j);
                stated(term, say!("what multiplies $Λ_{j}$ in equation {row}", j = j + 1, row = row + 1))
            }
            MendRow::Fault(i) => self.explain_fault(self.faults[i].0, &entries, j, style),
        }
    }

    /// `entries` are X, the two values at 1/X, and Y.
    fn explain_fault(&self, power: usize, entries: &[Element], column: usize, style: &Style) -> Vec<Line> {
        let field = self.field();
        let inverse = self.inverse_location(power);
        match column {
            0 => style.stated(
                formula!("X = β^{power}", power),
                &entries[0],
                say!("the location of {term}", term = style.monomial(power)),
            ),
            1 => style.worked_value(formula!("Ω(1/X)"), &self.evaluator, &inverse),
            2 => style.worked_value(
                formula!("{locator}′(1/X)", locator = self.locator_name()),
                &self.derivative,
                &inverse,
            ),
            _ => {
                let twist = field.mul(&entries[0], &field.pow(&inverse, &self.roots.first.into()));
                let factors = (self.roots.first != 1).then_some(&twist).into_iter().chain([&entries[1]]);
                let above = Formula::product(factors.map(|a| style.write(a)));
                vec![
                    Line::new(formula!("Y = {formula}", formula = self.forney()), say!("Forney's formula")),
                    Line::bare(formula!("= -{above}/{below}", above, below = style.write(&entries[2]))),
                    Line::bare(formula!("= {value}", value = style.in_full(&entries[3]))),
                ]
            }
        }
    }
}
