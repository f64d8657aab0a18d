use super::{FactoringStep, Factorisation, Work};
use crate::field::{Element, Polynomial, Ring};
use crate::markup::{Markup, counted, say};
use crate::poly::factored;
use crate::steps::{CellRef, Explanation, Frame, Heading, Narration, Role, Row, Style, Table};

/// A product with more characters is left to the table.
const LONGEST_PRODUCT: usize = 100;

/// One row of a step's work.
pub(super) struct Entry<'a> {
    pub part: WorkRow,
    pub value: &'a Polynomial,
}

/// What a row of a step's work holds.
#[derive(Clone, Copy)]
pub(super) enum WorkRow {
    ToFactor,
    /// x^(q^d) − x.
    AllOfDegree(usize),
    ToSplit(usize),
    Random,
    Splitter(usize),
    /// Of the first row and the row above.
    Gcd,
    Rest,
    Factor,
    Left,
}

impl WorkRow {
    fn label(self, style: &Style) -> Markup {
        match self {
            Self::ToFactor => say!("to factor"),
            Self::AllOfDegree(d) => {
                say!("${power} - {x}$", power = style.frobenius_power(d), x = style.variable())
            }
            Self::ToSplit(_) => say!("to split"),
            Self::Random => say!("$a$"),
            Self::Splitter(_) => say!("$b$"),
            Self::Gcd => say!("gcd"),
            Self::Rest => say!("the rest"),
            Self::Factor => say!("factor"),
            Self::Left => say!("left"),
        }
    }

    fn role(self) -> Option<Role> {
        match self {
            Self::Gcd | Self::Rest | Self::Left => Some(Role::Changed),
            Self::Factor => Some(Role::Pivot),
            _ => None,
        }
    }
}

impl Factorisation {
    pub(super) fn entries<'a>(&'a self, step: &'a FactoringStep) -> Vec<Entry<'a>> {
        let newest = || &self.factors[step.found - 1].0;
        let rows = match &step.work {
            Work::Gather { degree, left, search } => {
                vec![
                    (WorkRow::ToFactor, left),
                    (WorkRow::AllOfDegree(*degree), &search.difference),
                    (WorkRow::Gcd, &search.gcd),
                ]
            }
            Work::Split { degree, split } => vec![
                (WorkRow::ToSplit(*degree), &split.whole),
                (WorkRow::Random, &split.random),
                (WorkRow::Splitter(*degree), &split.splitter),
                (WorkRow::Gcd, &split.parts[0]),
                (WorkRow::Rest, &split.parts[1]),
            ],
            Work::DivideOut { before, after } => {
                vec![(WorkRow::ToFactor, before), (WorkRow::Factor, newest()), (WorkRow::Left, after)]
            }
            Work::LastFactor => vec![(WorkRow::Factor, newest())],
            Work::Result => Vec::new(),
        };
        rows.into_iter().map(|(part, value)| Entry { part, value }).collect()
    }

    fn sentence(&self, step: &FactoringStep, style: &Style) -> Markup {
        match &step.work {
            Work::Gather { degree, left, .. } => {
                let subject = match step.found {
                    0 if *left != self.f => say!("Make $f$ monic."),
                    0 => say!("Now factor $f$."),
                    _ => say!("Go on with what is left."),
                };
                subject.then(say!(
                    "Its gcd with ${power} - {x}$ gathers its factors of degree {degree}, once each.",
                    power = style.frobenius_power(*degree),
                    x = style.variable(),
                    degree
                ))
            }
            Work::Split { degree, .. } => say!(
                "Draw a random $a$, and let $b = {b}$. About half the factors divide $b$, so a gcd parts them from the rest.",
                b = self.splitter(*degree)
            ),
            Work::DivideOut { .. } => {
                let (factor, times) = &self.factors[step.found - 1];
                let factor = style.polynomial(factor);
                match times {
                    1 => say!("Divide out {factor}. It goes in only once.", factor),
                    2 => say!("Divide out {factor}. It goes in twice.", factor),
                    _ => say!("Divide out {factor}. It goes in {times} times.", factor, times),
                }
            }
            Work::LastFactor => {
                say!("What is left has no factor of up to half its degree, so it is the last factor.")
            }
            Work::Result => self.conclusion(style),
        }
    }

    fn conclusion(&self, style: &Style) -> Markup {
        let field = self.ring();
        let product = factored(&self.f, &self.factors, |factor| style.polynomial(factor));
        match (&self.factors[..], self.f.coefficients().last()) {
            ([(_, 1)], Some(leading)) if *leading != Element::ONE => say!(
                "$f = {product}$ is irreducible over {field}: the constant {leading} does not count as a factor.",
                product,
                field,
                leading = style.coefficient(leading)
            ),
            ([(_, 1)], _) => say!("$f = {product}$ is irreducible over {field}.", product, field),
            _ if product.to_string().len() <= LONGEST_PRODUCT => {
                say!("$f = {product}$, so it is reducible over {field}.", product, field)
            }
            _ => say!(
                "$f$ is reducible over {field}, with {factors}.",
                field,
                factors = counted(self.factors.len(), "different factor")
            ),
        }
    }
}

impl Narration for Factorisation {
    type Step = FactoringStep;

    fn ring(&self) -> &Ring {
        &self.ring.field
    }

    fn steps(&self) -> &[FactoringStep] {
        &self.steps
    }

    fn heading(&self, step: &FactoringStep) -> Heading {
        let name = match step.work {
            Work::Gather { degree, .. } => say!("Degree {degree}", degree),
            Work::Split { .. } => say!("Split"),
            Work::DivideOut { .. } => say!("Divide out"),
            Work::LastFactor => say!("Last factor"),
            Work::Result => return Heading::result(),
        };
        Heading::stage(0, say!("Factorisation"), name)
    }

    fn frame(&self, step: &FactoringStep, style: &Style) -> Frame {
        let sentence = self.sentence(step, style);
        if let Work::Result = step.work {
            return Frame::of_table(sentence, style.factor_table(&self.factors, Some(Role::Result)), None);
        }
        let row = |Entry { part, value }| {
            Row::new(part.label(style), vec![style.polynomial_cell(value, part.role())])
        };
        let table =
            Table::new(1, self.entries(step).into_iter().map(row).collect()).captioned(say!("This step"));
        let focus = table.first(Role::Changed);
        let mut frame = Frame::of_table(sentence, table, focus);
        if step.found > 0 {
            frame.tables.push(style.factor_table(&self.factors[..step.found], None));
        }
        frame
    }

    fn explain(&self, step: &FactoringStep, cell: CellRef, style: &Style) -> Explanation {
        match (&step.work, cell.table) {
            (Work::Result, _) | (_, 1) => style.explain_factor(&self.factors[cell.row]),
            _ => self.explain_entry(step, cell.row, style),
        }
        .into()
    }
}
