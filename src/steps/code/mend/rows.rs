//! The rows that the steps show, and where their entries come from.

use super::Mending;
use crate::code::words::filled;
use crate::field::{Arithmetic, Element, Polynomial, Polynomials};
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::code::writing::indexed;
use crate::steps::working::Term;
use crate::steps::{ExplainedRow, Line, Role, Row, Style};

impl Mending {
    pub(super) fn received_row(&self, style: &Style) -> ExplainedRow<'_> {
        style.received_row(&self.code.layout.turned(self.received.clone())).explained(|j, style| {
            style.explain_received(indexed('r', self.power_at(j)), &self.received[self.power_at(j)])
        })
    }

    pub(super) fn inverse_row(&self, style: &Style) -> ExplainedRow<'_> {
        self.by_position(say!("$1/X$"), &|power| self.inverse_location(power), style).explained(|j, style| {
            let power = self.power_at(j);
            style.stated(
                formula!("1/X = β^-{power}", power),
                &self.inverse_location(power),
                self.with_beta(style),
            )
        })
    }

    pub(super) fn searched_row(&self, style: &Style) -> ExplainedRow<'_> {
        let working = |j, style: &Style| {
            style.worked_value(
                formula!("Λ(1/X)"),
                &self.errors.connection,
                &self.inverse_location(self.power_at(j)),
            )
        };
        self.by_position(say!("$Λ(1/X)$"), &|power| self.searched[power].clone(), style)
            .explained(working)
            .marked(Role::Pivot, &|j| self.searched[self.power_at(j)].is_zero())
    }

    pub(super) fn error_row(&self, style: &Style) -> ExplainedRow<'_> {
        let working = |j, style: &Style| {
            let fault = self.fault_at(self.power_at(j));
            let note = if fault.is_zero() {
                say!("nothing was added here")
            } else {
                say!("the value $Y$ at this location")
            };
            style.stated(indexed('e', self.power_at(j)), &fault, note)
        };
        self.by_position(say!("error $e$"), &|power| self.fault_at(power), style)
            .explained(working)
            .marked(Role::Multiplier, &|j| !self.fault_at(self.power_at(j)).is_zero())
    }

    pub(super) fn mended_row(&self, word: &[Element], style: &Style) -> ExplainedRow<'_> {
        let working = |j, style: &Style| {
            let power = self.power_at(j);
            let received = self.received[power].clone().unwrap_or_default();
            let terms = [Term::of(&received), Term::of(&self.fault_at(power)).subtracted()];
            style.worked(indexed('c', power), &terms, say!("what was received, less the error"))
        };
        self.by_position(say!("$c = r - e$"), &|power| word[power].clone(), style)
            .explained(working)
            .marked_whole(Role::Result)
    }

    pub(super) fn root_row(&self, style: &Style) -> ExplainedRow<'_> {
        let roots: Vec<_> = (0..self.syndromes.len()).map(|j| self.roots.nth(j)).collect();
        style.word_row(say!("root"), &roots, None).explained(move |j, style| {
            style.stated(
                formula!("β^{exponent}", exponent = self.roots.first + j),
                &roots[j],
                self.with_beta(style),
            )
        })
    }

    pub(super) fn syndrome_row(&self, style: &Style) -> ExplainedRow<'_> {
        style.word_row(say!("syndrome"), &self.syndromes, None).explained(|j, style| {
            let word = Polynomials(self.field()).with(filled(&self.received));
            let name = formula!("S_{j} = r(β^{exponent})", j = j + 1, exponent = self.roots.first + j);
            style.worked_value(name, &word, &self.roots.nth(j))
        })
    }

    pub(super) fn cleared_row(&self, style: &Style) -> ExplainedRow<'_> {
        style.word_row(say!("cancelled"), &self.cleared, None).explained(|j, style| {
            let power = self.erased.len() + j;
            let note = say!("the coefficient of {power} in $S·Γ$", power = style.monomial(power));
            style.worked_coefficient(
                indexed('T', j + 1),
                [self.erasure_locator.coefficients(), &self.syndromes],
                power,
                note,
            )
        })
    }

    pub(super) fn erasure_locator_row(&self, style: &Style) -> ExplainedRow<'_> {
        lowest_first(say!("$Γ$"), &self.erasure_locator, style).explained(|j, style| {
            let factor = |i: &usize| formula!("1 - β^{i}·{z}", i, z = style.variable());
            let factors = Formula::product(self.erased.iter().map(factor)).abridged();
            let mut lines =
                vec![Line::new(formula!("Γ = {factors}", factors), say!("one factor for each erasure"))];
            lines.extend(style.stated(
                indexed('Γ', j),
                &self.erasure_locator.coefficient(j),
                say!("multiply out"),
            ));
            lines
        })
    }

    pub(super) fn error_locator_row(&self, style: &Style) -> ExplainedRow<'_> {
        lowest_first(say!("$Λ$"), &self.errors.connection, style).explained(|j, style| {
            let note = match j {
                0 => say!("a locator always starts with 1"),
                _ => say!("as the steps for the locator found it"),
            };
            style.stated(indexed('Λ', j), &self.errors.connection.coefficient(j), note)
        })
    }

    pub(super) fn locator_row(&self, style: &Style) -> ExplainedRow<'_> {
        lowest_first(say!("$Ψ$"), &self.locator, style).explained(|j, style| {
            let factors = [self.errors.connection.coefficients(), self.erasure_locator.coefficients()];
            let note = say!("the coefficient of {power} in $Λ·Γ$", power = style.monomial(j));
            style.worked_coefficient(indexed('Ψ', j), factors, j, note)
        })
    }

    pub(super) fn derivative_row(&self, style: &Style) -> ExplainedRow<'_> {
        let locator = self.locator_name();
        lowest_first(say!("${locator}′$", locator), &self.derivative, style).explained(move |j, style| {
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
        })
    }

    pub(super) fn evaluator_row(&self, style: &Style) -> ExplainedRow<'_> {
        lowest_first(say!("$Ω$"), &self.evaluator, style).explained(|j, style| {
            let note = say!(
                "the coefficient of {power} in $S·{locator}$",
                power = style.monomial(j),
                locator = self.locator_name()
            );
            style.worked_coefficient(indexed('Ω', j), [self.locator.coefficients(), &self.syndromes], j, note)
        })
    }

    pub(super) fn fault_row(&self, power: usize, fault: &Element, style: &Style) -> ExplainedRow<'_> {
        let value = |f| Polynomials(self.field()).evaluate(f, &self.inverse_location(power));
        let entries = [self.location(power), value(&self.evaluator), value(&self.derivative), fault.clone()];
        style
            .word_row(say!("at {power}", power = style.monomial(power)), &entries, None)
            .explained(move |column, style| self.explain_fault(power, &entries, column, style))
            .marked(Role::Changed, &|column| column == 3)
    }

    fn power_at(&self, position: usize) -> usize {
        self.code.layout.power(position, self.code.length)
    }

    /// `entry` takes the power of a position.
    fn by_position(&self, label: Markup, entry: &dyn Fn(usize) -> Element, style: &Style) -> Row {
        Row::new(label, (0..self.code.length).map(|j| style.cell(&entry(self.power_at(j)))).collect())
    }

    fn with_beta(&self, style: &Style) -> Markup {
        say!("with $β = {beta}$", beta = style.write(&self.roots.beta))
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

/// Even the zero polynomial has a cell.
fn lowest_first(label: Markup, f: &Polynomial, style: &Style) -> Row {
    Row::new(label, (0..=f.degree().unwrap_or(0)).map(|power| style.cell(&f.coefficient(power))).collect())
}
