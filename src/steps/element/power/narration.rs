//! Square-and-multiply, with the matrix that does each step beside the powers so far.

use super::{FieldMatrix, Ladder, LadderStep, PowerMove, exponent, unreduced};
use crate::error::Result;
use crate::field::Ring;
use crate::markup::{Argument, Formula, Markup, counted, formula, say};
use crate::steps::element::coefficients::drawing::{Application, grid};
use crate::steps::element::tables::{answer, rows_in_view};
use crate::steps::element::{Counted, Inverted, Operand};
use crate::steps::{
    About, Cell, Heading, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Operand, Inverted> = Method {
    label: "Power",
    needs: Needs::Field,
    legend: &[
        (Role::PivotRow, "columns used"),
        (Role::Multiplier, "multiplier"),
        (Role::Changed, "new"),
        (Role::Result, "answer"),
    ],
    about,
    run,
};

/// The ladder's columns.
pub(super) const BIT: usize = 0;
pub(super) const POWER: usize = 1;
const PRODUCT: usize = 2;

/// A longer exponent is written as a product of powers.
const SPELLED_BITS: u64 = 20;

fn about() -> About {
    About {
        summary: say!("$a^(q - 2)$ by square-and-multiply"),
        what: say!(
            "It raises the element $a$ to the power $q - 2$. Repeated squaring gives $a, a^2, a^4, …$, and the bits of the exponent say which of those to multiply together. Two matrices, made once for the field, do all the reducing."
        ),
        why: say!(
            "In a field of $q$ elements, every $a$ but 0 has $a^(q - 1) = 1$, so $a·a^(q - 2) = 1$. Reducing by the modulus and raising to the power $p$ both respect sums, so a matrix can do each of them."
        ),
        terms: vec![
            (
                say!("$q$ and $p$"),
                say!("The number of elements in the field, and the prime that it is a power of."),
            ),
            (
                say!("$MM$"),
                say!(
                    "The multiplication matrix. It turns the coefficients of a product, just multiplied out, into those of the reduced product."
                ),
            ),
            (
                say!("$SM$"),
                say!(
                    "The squaring matrix. It turns an element's coefficients into those of its square, or for odd $p$, of its $p$-th power."
                ),
            ),
            (say!("$s$"), say!("The power of $a$ that belongs to the bit in hand.")),
            (say!("$r$"), say!("The product of the powers whose bits are 1, so far. It starts as 1.")),
            (
                say!("$v$"),
                say!(
                    "The coefficients that a matrix is applied to, constant term first. Rows and columns count from 0."
                ),
            ),
        ],
        source: say!(
            "C. Kościelny, “Computing in $GF(2^m)$ Using GAP”, 1997. The paper has $p = 2$. For odd $p$, the exponent is read in base $p$, and each digit in bits."
        ),
    }
}

fn run(operand: &Operand) -> Result<Run<Inverted>> {
    let ladder = Ladder::new(&operand.field()?, &operand.a);
    let powers =
        counted(ladder.rungs.len().saturating_sub(1), if ladder.only_squares() { "square" } else { "power" });
    let products = counted(ladder.rungs.iter().filter(|rung| rung.is_set).count(), "product");
    let effort = say!("{powers}, {products}", powers, products);
    let inverted = Inverted { inverse: ladder.inverse.clone(), counts: ladder.counts, effort };
    Ok(Run::of(ladder).answering(inverted))
}

impl FieldMatrix {
    pub(super) fn name(self) -> Formula {
        match self {
            Self::Mm => formula!("MM"),
            Self::Sm => formula!("SM"),
        }
    }
}

impl Ladder {
    /// Whether the exponent is read in bits alone.
    fn only_squares(&self) -> bool {
        self.field.is_binary() || self.field.degree() == 1
    }

    /// A rung's s as a power of a, such as a⁸.
    pub(super) fn name(&self, index: usize) -> Formula {
        let rung = &self.rungs[index];
        let p = self.field.characteristic();
        let weight = p.pow(rung.digit as u32) << rung.bit;
        if weight.bits() <= SPELLED_BITS {
            return formula!("a^{weight}", weight);
        }
        let base = if p.bits() <= SPELLED_BITS { p.in_math() } else { formula!("p") };
        let factors =
            [(formula!("2"), rung.bit), (base, rung.digit)].into_iter().filter(|(_, power)| *power > 0);
        formula!("a").power(Formula::product(factors.map(|(base, power)| base.power(power.in_math()))))
    }

    pub(super) fn application(&self, rung: usize, action: PowerMove) -> Application<'_> {
        let field = &self.field;
        let [a, b] = self.factors(rung, action);
        let vector = match action {
            PowerMove::Raise => field.coefficients(a),
            _ => unreduced(&Counted::under(field), field, a, b),
        };
        let product = if action == PowerMove::Multiply { formula!("r") } else { formula!("s") };
        Application {
            field,
            names: [action.matrix().name(), formula!("v"), product],
            matrix: self.matrix(action.matrix()),
            vector,
            product: field.coefficients(self.rungs[rung].result(action)),
        }
    }

    /// The rung that a step has reached.
    pub(super) fn reached(&self, step: LadderStep) -> usize {
        match step {
            LadderStep::Climb(rung, _) => rung,
            LadderStep::Result => self.rungs.len().saturating_sub(1),
            _ => 0,
        }
    }

    /// A bit of the exponent, with its s and r if they are known by this step.
    pub(super) fn row(&self, step: LadderStep, index: usize, style: &Style) -> Row {
        let rung = &self.rungs[index];
        let reached = self.reached(step);
        let now = match step {
            LadderStep::Climb(current, action) if current == index => Some(action),
            _ => None,
        };
        let s = match now {
            Some(PowerMove::Multiply) => style.cell(&rung.s).marked(Some(Role::Multiplier)),
            Some(_) => style.cell(&rung.s).marked(Some(Role::Changed)),
            None if index <= reached => style.cell(&rung.s),
            None => Cell::default(),
        };
        let r = match now {
            Some(PowerMove::Multiply) => style.cell(&rung.r).marked(Some(Role::Changed)),
            _ if step == LadderStep::Result && index == reached => {
                style.cell(&rung.r).marked(Some(Role::Result))
            }
            _ if index < reached || (index == 0 && !rung.is_set) => style.cell(&rung.r),
            _ => Cell::default(),
        };
        Row::new(self.name(index).into(), vec![Cell::of(usize::from(rung.is_set), None), s, r])
    }

    fn ladder_panel(&self, step: LadderStep, focus: usize, style: &Style) -> Panel<'_> {
        // Long elements push the matrix below the ladder, which must leave it room.
        let shown =
            rows_in_view(self.reached(step), self.rungs.len(), if self.field.degree() > 8 { 3 } else { 8 });
        let rows = shown.clone().map(|index| self.row(step, index, style)).collect();
        Table::headed([say!("bit"), say!("power $s$"), say!("product $r$")], rows)
            .numbered_from(shown.start)
            .explained(move |index, column, style| self.explain_rung(step, index, column, style))
            .focused((self.reached(step), focus))
    }

    fn move_panel(&self, rung: usize, action: PowerMove, style: &Style) -> Panel<'_> {
        self.application(rung, action).panel(
            Role::Changed,
            style,
            move |j, style| self.explain_weight(rung, action, j, style),
            move |i, j, style| self.explain_entry(action.matrix(), i, j, style),
        )
    }

    fn sentence(&self, step: LadderStep, style: &Style) -> Markup {
        let p = self.field.characteristic();
        let x = style.root();
        match step {
            LadderStep::Start => {
                let e = exponent(&self.field);
                let reason = say!(
                    "The field has $q = {q}$ elements, so $a^(q - 1) = 1$ and $a^-1 = a^(q - 2)$.",
                    q = self.field.order().size()
                );
                reason.then(match self.only_squares() {
                    _ if self.rungs.is_empty() => say!("Here that exponent is 0."),
                    true => say!("Take the bits of {e}, from the lowest.", e),
                    false => {
                        say!("Write {e} in base {p}, and take the bits of each digit, from the lowest.", e, p)
                    }
                })
            }
            LadderStep::Build(FieldMatrix::Mm) => {
                say!(
                    "Column $i$ of the multiplication matrix $MM$ is ${x}^i$, reduced by the modulus. So $MM$ reduces any product.",
                    x
                )
            }
            LadderStep::Build(FieldMatrix::Sm) if self.field.is_binary() => {
                say!(
                    "Column $i$ of the squaring matrix $SM$ is ${x}^(2i)$, reduced by the modulus. So $SM$ squares any element.",
                    x
                )
            }
            LadderStep::Build(FieldMatrix::Sm) => say!(
                "Column $i$ of the matrix $SM$ is ${x}^({p}i)$, reduced by the modulus. So $SM$ raises any element to the power {p}.",
                x,
                p
            ),
            LadderStep::Climb(rung, action) => self.climbing(rung, action),
            LadderStep::Result => {
                say!(
                    "Every bit is used, so the product $r$ is $a^(q - 2)$: $a^-1 = {inverse}$.",
                    inverse = style.write(&self.inverse)
                )
            }
        }
    }

    fn climbing(&self, rung: usize, action: PowerMove) -> Markup {
        let power = self.name(rung);
        let source = || self.name(self.source(rung));
        let sentence = match action {
            PowerMove::Raise => {
                return say!(
                    "$SM$ times the coefficients $v$ of {source} gives those of {power}.",
                    source = source(),
                    power
                );
            }
            PowerMove::Square => say!("Square {source} to get {power}.", source = source(), power),
            PowerMove::Multiply => say!("This bit is 1, so multiply the product $r$ by {power}.", power),
        };
        if self.field.degree() == 1 {
            sentence
        } else {
            sentence.then(say!("Multiply out to get $v$, and let $MM$ reduce it."))
        }
    }
}

impl Narration for Ladder {
    type Step = LadderStep;

    fn ring(&self) -> &Ring {
        &self.field
    }

    fn steps(&self) -> &[LadderStep] {
        &self.steps
    }

    fn heading(&self, step: &LadderStep) -> Heading {
        match *step {
            LadderStep::Start => Heading::start(),
            LadderStep::Build(which) => Heading::stage(0, say!("The field's matrices"), which.name().into()),
            LadderStep::Climb(rung, action) => {
                let name = match action {
                    PowerMove::Multiply => say!("Multiply"),
                    PowerMove::Raise if !self.field.is_binary() => say!("Raise to $p$"),
                    _ => say!("Square"),
                };
                Heading::round(
                    rung,
                    say!("Bit {bit} of {bits}", bit = rung + 1, bits = self.rungs.len()),
                    name,
                )
            }
            LadderStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &LadderStep, style: &Style) -> Scene<'_> {
        let panels = match step {
            // In GF(2) the exponent is 0, which has no bits.
            LadderStep::Start if self.rungs.is_empty() => Vec::new(),
            LadderStep::Result if self.rungs.is_empty() => {
                vec![Panel::single(say!("$a^-1$"), answer(&self.inverse, style), |style| self.check(style))]
            }
            LadderStep::Start => vec![self.ladder_panel(step, POWER, style)],
            LadderStep::Result => vec![self.ladder_panel(step, PRODUCT, style)],
            LadderStep::Build(which) => {
                let matrix = self.matrix(which);
                let table = grid(&self.field, &which.name(), matrix, &|_, _| None);
                vec![
                    table
                        .explained(move |i, j, style| self.explain_entry(which, i, j, style))
                        .focused((0, matrix[0].len() - 1)),
                ]
            }
            LadderStep::Climb(rung, action) => {
                let focus = if action == PowerMove::Multiply { PRODUCT } else { POWER };
                let mut panels = vec![self.ladder_panel(step, focus, style)];
                panels.extend((self.field.degree() > 1).then(|| self.move_panel(rung, action, style)));
                panels
            }
        };
        Scene::new(self.sentence(step, style), panels)
    }
}
