//! Kubitsky's matrices, a few to a step. Their rows and columns count from 0, as the powers of x do.

mod explain;

use super::matrices::{Application, Mark, grid, is_pictured};
use super::{answer, at, single};
use crate::field::{Element, Ring};
use crate::steps::brief::short;
use crate::steps::element::matrices::Rows;
use crate::steps::element::minors::{Goal, Minors, bands};
use crate::steps::element::{Counts, Inversion};
use crate::steps::frame::{Cell, CellRef, Explanation, Frame, Outline, Role, Row, Table};
use crate::steps::style::{cell, counted};
use crate::steps::{Style, Trace};

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Start,
    FieldBands,
    Invert,
    Operational,
    ElementBands,
    Combine,
    /// That of this column.
    Minor(usize),
    Determinant,
    Result,
}

#[derive(Clone, Copy, PartialEq)]
enum Name {
    P1,
    P2,
    P2Inverse,
    P,
    A1,
    A2,
    A,
}

/// One table of a frame.
#[derive(Clone, Copy, PartialEq)]
enum Panel {
    Coefficients,
    Given(Name),
    Found(Name),
    /// A with this column struck out, or replaced by c.
    Struck(usize),
    /// The minors that are known so far, and at the end b's coefficients.
    Minors,
    Determinant,
    Product,
    Answer,
}

impl Name {
    fn symbol(self) -> &'static str {
        ["P_1", "P_2", "P_2^{-1}", "P", "A_1", "A_2^{*}", "A"][self as usize]
    }
}

impl Minors {
    fn phases(&self) -> Vec<Phase> {
        let mut phases = vec![Phase::Start];
        // In a prime field nothing is reduced, and these matrices are empty.
        if self.field.degree() > 1 {
            phases.extend([Phase::FieldBands, Phase::Invert, Phase::Operational, Phase::ElementBands]);
        }
        phases.push(Phase::Combine);
        phases.extend((0..self.minors.len()).map(Phase::Minor));
        phases.extend((!self.minors.is_empty()).then_some(Phase::Determinant));
        phases.push(Phase::Result);
        phases
    }

    /// The last is the one that the step is about.
    fn panels(&self, phase: Phase) -> Vec<Panel> {
        use {Name::*, Panel::*};
        match phase {
            Phase::Start => vec![Coefficients],
            Phase::FieldBands => vec![Found(P1), Found(P2)],
            Phase::Invert => vec![Given(P2), Found(P2Inverse)],
            Phase::Operational => vec![Given(P1), Given(P2Inverse), Found(P)],
            Phase::ElementBands => vec![Found(A1), Found(A2)],
            Phase::Combine if self.field.degree() == 1 => vec![Found(A)],
            Phase::Combine => vec![Given(A1), Given(P), Given(A2), Found(A)],
            Phase::Minor(j) => vec![Struck(j), Minors],
            Phase::Determinant => vec![Given(A), Minors, Determinant],
            Phase::Result if self.minors.is_empty() => vec![Product, Answer],
            Phase::Result => vec![Minors, Answer],
        }
    }

    fn named(&self, name: Name) -> Rows {
        let m = self.field.degree();
        let band = |g: &[Element], columns, index: usize| std::mem::take(&mut bands(g, m, columns)[index]);
        match name {
            Name::P1 | Name::P2 => {
                band(self.field.modulus().coefficients(), m - 1, usize::from(name == Name::P2))
            }
            Name::A1 | Name::A2 => band(&self.field.coefficients(&self.a), m, usize::from(name == Name::A2)),
            Name::P2Inverse => self.p2_inverse.clone(),
            Name::P => self.operational.clone(),
            Name::A => self.matrix.clone(),
        }
    }

    /// The polynomials that the work starts from, with their coefficients.
    fn givens(&self) -> Vec<(&'static str, Vec<Element>)> {
        let mut givens = vec![("a", self.field.coefficients(&self.a))];
        match &self.goal {
            Goal::Inverse => givens.push(("c", self.field.coefficients(&Element::ONE))),
            Goal::Product(b) => givens.push(("b", self.field.coefficients(b))),
            Goal::Quotient(c) => givens.push(("c", self.field.coefficients(c))),
        }
        givens.extend((self.field.degree() > 1).then(|| ("f", self.field.modulus().coefficients().to_vec())));
        givens
    }

    /// A, or for a quotient, A with c in column j.
    fn with_column(&self, j: usize) -> Rows {
        let mut matrix = self.matrix.clone();
        if let Goal::Quotient(c) = &self.goal {
            matrix.iter_mut().zip(self.field.coefficients(c)).for_each(|(row, c)| row[j] = c);
        }
        matrix
    }

    fn is_quotient(&self) -> bool {
        matches!(self.goal, Goal::Quotient(_))
    }

    /// M for a minor, and D for one of Cramer's determinants.
    fn letter(&self) -> char {
        if self.is_quotient() { 'D' } else { 'M' }
    }

    fn sought(&self) -> &'static str {
        match self.goal {
            Goal::Inverse => "a^{-1}",
            Goal::Product(_) => "a·b",
            Goal::Quotient(_) => "c/a",
        }
    }

    fn application(&self) -> Application<'_> {
        let (vector, product) = (self.givens().swap_remove(1).1, self.field.coefficients(&self.result));
        Application { field: &self.field, names: ["A", "b", "c"], matrix: &self.matrix, vector, product }
    }

    fn draw(&self, panel: Panel, phase: Phase, style: &Style) -> Table {
        let (field, m) = (&self.field, self.field.degree());
        let matrix =
            |name: Name, mark: Mark| grid(field, &format!("${}$", name.symbol()), &self.named(name), mark);
        let cells = |values: &[Element], role| values.iter().map(|value| cell(short(value), role)).collect();
        match panel {
            Panel::Coefficients => {
                let rows = self.givens().into_iter();
                let rows = rows.map(|(name, values)| Row::new(&format!("${name}$"), cells(&values, None)));
                let headings: Vec<_> = (0..m + usize::from(m > 1)).map(|j| format!("$x^{j}$")).collect();
                Table::headed(&headings, rows.collect())
            }
            Panel::Given(name) => {
                matrix(name, &|i, _| (phase == Phase::Determinant && i == 0).then_some(Role::PivotRow))
            }
            Panel::Found(name) => matrix(name, &|_, _| Some(Role::Changed)),
            Panel::Struck(j) if self.is_quotient() => {
                grid(field, "$A$", &self.with_column(j), &|_, column| {
                    (column == j).then_some(Role::Multiplier)
                })
            }
            Panel::Struck(j) => matrix(Name::A, &|i, column| {
                Some(if i == 0 || column == j { Role::Spent } else { Role::PivotRow })
            }),
            Panel::Minors => {
                let minor = |(j, value)| match phase {
                    Phase::Minor(current) if j > current => Cell::default(),
                    _ => cell(short(value), (phase == Phase::Minor(j)).then_some(Role::Changed)),
                };
                let mut rows = vec![Row::new(
                    &format!("${}_j$", self.letter()),
                    self.minors.iter().enumerate().map(minor).collect(),
                )];
                if phase == Phase::Result {
                    rows.push(Row::new(
                        "$b_j$",
                        cells(&field.coefficients(&self.result), Some(Role::Result)),
                    ));
                }
                let headings: Vec<_> = (0..m).map(|j| j.to_string()).collect();
                Table::headed(&headings, rows).captioned("For each column $j$")
            }
            Panel::Determinant => {
                single("\\text{det }A", cell(short(&self.determinant), Some(Role::Changed)))
            }
            Panel::Product => self.application().table(Role::Result),
            Panel::Answer => answer(self.sought(), &self.result, style),
        }
    }

    fn sentence(&self, phase: Phase, style: &Style) -> String {
        let (is_prime, letter) = (self.field.degree() == 1, self.letter());
        let result = || format!("${} = {}$", self.sought(), style.write(&self.result));
        match phase {
            Phase::Start if is_prime => "In a prime field an element has one coefficient, so $A·b = c$ is a single equation.".into(),
            Phase::Start => "Write $a·b = f·q + c$, with $f$ the modulus. Comparing coefficients will turn it into $A·b = c$.".into(),
            Phase::FieldBands => "Each column holds $f$, one place lower than the last. $P_1$ gives the low coefficients of $f·q$, and $P_2$ the high ones.".into(),
            Phase::Invert => "$P_2$ is triangular with ones on its diagonal, so back substitution inverts it.".into(),
            Phase::Operational => "$P = P_1·P_2^{-1}$ is the field's operational matrix. It depends on the modulus alone.".into(),
            Phase::ElementBands => "Do the same with $a$: $A_1$ gives the low coefficients of $a·b$, and $A_2^{*}$ the high ones.".into(),
            Phase::Combine if is_prime => "There are no high coefficients to reduce, so $A$ is just $a$.".into(),
            Phase::Combine => "$A = A_1 - P·A_2^{*}$ multiplies by $a$ and reduces by the modulus, in one step.".into(),
            Phase::Minor(j) if self.is_quotient() => format!("Put $c$ in column {j} of $A$. The determinant is then $D_{j}$."),
            Phase::Minor(j) => format!("Strike out row 0 and column {j} of $A$. The determinant of the rest is the minor $M_{j}$."),
            Phase::Determinant if self.is_quotient() => "Find the determinant of $A$ itself.".into(),
            Phase::Determinant => "Row 0 and its minors, with alternating signs, give the determinant of $A$.".into(),
            Phase::Result if self.minors.is_empty() => format!("$A$ times the coefficients of $b$ gives those of the product: {}.", result()),
            Phase::Result => {
                let sign = if self.is_quotient() { "" } else { "(-1)^j·" };
                let rule = if self.field.is_binary() { format!("{letter}_j") } else { format!("{sign}{letter}_j / \\text{{det }}A") };
                format!("By Cramer's rule, the coefficient of $x^j$ is $b_j = {rule}$. So {}.", result())
            }
        }
    }
}

impl Trace for Minors {
    fn ring(&self) -> &Ring {
        &self.field
    }

    fn outline(&self) -> Outline {
        let (of_field, of_element) = ("The field's matrix", "The element's matrix");
        let minors = if self.is_quotient() { "Determinants" } else { "Minors" };
        let mut outline = Outline::default();
        for phase in self.phases() {
            match phase {
                Phase::Start => outline.push("Start", "Start"),
                Phase::FieldBands => outline.push(of_field, "Write $P_1$, $P_2$"),
                Phase::Invert => outline.push(of_field, "Invert $P_2$"),
                Phase::Operational => outline.push(of_field, "Form $P$"),
                Phase::ElementBands => outline.push(of_element, "Write $A_1$, $A_2^{*}$"),
                Phase::Combine => outline.push(of_element, "Form $A$"),
                Phase::Minor(j) => outline.push(minors, format!("Find ${}_{j}$", self.letter())),
                Phase::Determinant => outline.push(minors, "Find $\\text{det }A$"),
                Phase::Result => outline.push("Result", "Result"),
            }
        }
        outline
    }

    fn frame(&self, step: usize, style: &Style) -> Frame {
        let phase = self.phases()[step];
        let panels = self.panels(phase);
        let tables: Vec<_> = panels.iter().map(|&panel| self.draw(panel, phase, style)).collect();
        let last = tables.len() - 1;
        let focus = match (phase, panels[last]) {
            (Phase::Minor(j), _) => at(last, 0, j),
            (_, Panel::Found(_)) if is_pictured(&self.field) => None,
            (_, Panel::Found(_)) => at(last, 0, tables[last].columns.len() - 1),
            _ => at(last, 0, 0),
        };
        Frame { sentence: self.sentence(phase, style), tables, focus }
    }

    fn explain(&self, step: usize, cell: CellRef, style: &Style) -> Explanation {
        let phase = self.phases()[step];
        self.explain_panel(self.panels(phase)[cell.table], phase, cell, style).into()
    }
}

impl Inversion for Minors {
    fn inverse(&self) -> &Element {
        &self.result
    }

    fn counts(&self) -> Counts {
        self.counts
    }

    fn effort(&self) -> String {
        counted(self.minors.len(), "minor")
    }
}
