//! Where each conjugate and coefficient comes from.

use super::Conjugation;
use crate::field::Element;
use crate::markup::{Formula, counted, formula, say};
use crate::steps::element::powers::line_then_power;
use crate::steps::working::{Term, elided, work_out};
use crate::steps::{Line, Style};

impl Conjugation {
    pub(super) fn explain_minimal(&self, style: &Style) -> Vec<Line> {
        let factors = self.conjugates.iter().map(|c| formula!("z - {c}", c = style.write(c)));
        vec![
            Line::new(Formula::product(factors), say!("a factor for each conjugate")),
            Line::new(formula!("= {minimal}", minimal = self.written_minimal()), say!("multiplied out")),
        ]
    }

    pub(super) fn explain_trace(&self, style: &Style) -> Vec<Line> {
        let terms: Vec<_> = (0..self.field.degree()).map(|index| Term::of(self.conjugate(index))).collect();
        work_out(formula!("Tr(a)"), &terms, style)
    }

    pub(super) fn explain_conjugate(&self, index: usize, style: &Style) -> Vec<Line> {
        let Some(before) = index.checked_sub(1) else {
            return vec![Line::new(
                formula!("a_0 = {a}", a = style.write(self.conjugate(0))),
                say!("the element itself"),
            )];
        };
        let p = self.field.characteristic();
        let rule = Line::bare(formula!("a_{index} = a_{before}^{p}", index, before, p));
        line_then_power(rule, self.conjugate(before), p, style)
    }

    pub(super) fn explain_coefficient(&self, index: usize, power: usize, style: &Style) -> Vec<Line> {
        let one = [Element::ONE];
        let before = index.checked_sub(1).map_or(&one[..], |before| self.products[before].coefficients());
        let shifted = power.checked_sub(1).map(|lower| Term::of(&before[lower]));
        let scaled = before.get(power).map(|c| Term::product(self.conjugate(index), c).subtracted());
        let note = match (&shifted, &scaled) {
            (None, _) => say!("$-a_{index}$ times the constant term before", index),
            (_, None) => say!("$z$ times the leading term before"),
            _ => say!(
                "in the row above: the entry to the left, less $a_{index}$ times the one in this column",
                index
            ),
        };
        let terms: Vec<_> = shifted.into_iter().chain(scaled).collect();
        style.worked(formula!("c_{power}", power), &terms, note)
    }

    /// One factor at a time.
    pub(super) fn explain_norm(&self, style: &Style) -> Vec<Line> {
        let t = self.field.degree();
        let up_to = |count: usize| {
            (0..count).fold(Element::ONE, |product, index| self.field.mul(&product, self.conjugate(index)))
        };
        let line = |done: usize| {
            let index = done + 1;
            let [before, factor, after] =
                [&up_to(index), self.conjugate(index), &up_to(index + 1)].map(|a| style.write(a));
            let note = say!("multiply by $a_{index}$", index = index % self.count());
            Line::new(formula!("{before}·{factor} = {after}", before, factor, after), note)
        };
        let mut lines =
            elided(t - 1, line, |left_out| say!("{factors}", factors = counted(left_out, "more factor")));
        lines.push(Line::bare(formula!("N(a) = {norm}", norm = style.write(&self.norm))));
        lines
    }
}
