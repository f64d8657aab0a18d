use num_traits::ToPrimitive;

use super::{POWERS_STEPPED, SubfieldPowers, SubfieldStep};
use crate::field::{Order, Ring, Subfield};
use crate::markup::{Formula, Markup, formula, say};
use crate::steps::working::{Term, work_out};
use crate::steps::{
    About, Cell, Heading, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style, Table,
};

pub const METHOD: Method<Subfield> = Method {
    label: "By powers",
    needs: Needs::Field,
    legend: &[(Role::Changed, "new"), (Role::Result, "the subfield")],
    about,
    run: |subfield| Ok(Run::of(SubfieldPowers::new(subfield))),
};

/// Up to this degree, a product is explained term by term.
const WORKED_DEGREE: usize = 8;
/// It comes after those of e and α, and the higher powers follow it.
const BETA_ROW: usize = 2;

fn about() -> About {
    About {
        summary: say!("The powers of one generator"),
        what: say!(
            "It finds the subfield $GF(p^s)$ inside $GF(p^t)$, for an $s$ that divides $t$. It takes $β = α^e$, with $e = (p^t - 1)/(p^s - 1)$, and lists the powers of $β$."
        ),
        why: say!(
            "The powers of a primitive $α$ repeat after $p^t - 1$, so those of $β$ repeat after $p^s - 1$. With 0, they are the $p^s$ solutions of $a^(p^s) = a$, and sums and products of solutions are solutions too."
        ),
        terms: vec![
            (
                say!("Subfield"),
                say!("A part of a field that is a field itself, with the same sums and products."),
            ),
            (say!("Primitive element"), say!("One whose powers are all the elements of the field but 0.")),
            (say!("Generator"), say!("An element whose powers are all the elements of the subfield but 0.")),
            (
                say!("Square-and-multiply"),
                say!(
                    "Finding a high power by squaring once for each binary digit of the exponent, and multiplying where that is 1."
                ),
            ),
        ],
        source: say!("C. Kościelny, Computing in $GF(2^m)$ Using GAP, 1997."),
    }
}

/// The paper's α, with a prime where the user's root has that letter.
fn alpha_name(style: &Style) -> Formula {
    if style.ring().letter() == 'α' { formula!("α′") } else { formula!("α") }
}

impl SubfieldPowers {
    /// The subfield's.
    fn order(&self) -> Order {
        self.subfield.field.order().with_degree(self.subfield.degree)
    }

    fn power_name(&self, index: usize) -> Formula {
        match self.powers[index].0.to_usize() {
            Some(k) if k <= u32::MAX as usize => Formula::term(None, &formula!("β"), k),
            _ => formula!("β^({size} - 1)", size = self.order().size()),
        }
    }

    fn exponent_formula(&self) -> Formula {
        formula!("({q} - 1)/({size} - 1)", q = self.subfield.field.order().size(), size = self.order().size())
    }

    fn sentence(&self, step: SubfieldStep, style: &Style) -> Markup {
        let size = self.order().size();
        let name = alpha_name(style);
        match step {
            SubfieldStep::Start => say!(
                "{s} divides {t}, so {field} has just one subfield with {size} elements. Find a generator $β$, whose powers are all of them but 0.",
                s = self.subfield.degree,
                t = self.subfield.field.degree(),
                field = self.subfield.field,
                size
            ),
            SubfieldStep::Exponent => {
                say!(
                    "Leaving out 0, the field is $e = {e}$ times as large as the subfield.",
                    e = self.exponent_formula()
                )
            }
            SubfieldStep::Alpha if self.subfield.has_primitive_alpha() => say!(
                "Take ${name} = {alpha}$, the first primitive element: its powers are all the elements but 0.",
                name,
                alpha = style.write(&self.subfield.alpha)
            ),
            SubfieldStep::Alpha => say!(
                "Take ${name} = {alpha}$, the first element whose $e$-th power generates the subfield.",
                name,
                alpha = style.write(&self.subfield.alpha)
            ),
            SubfieldStep::Power(0) => {
                say!(
                    "Let $β = {name}^e$. Then $β^({size} - 1) = 1$, so $β$ lies in the subfield.",
                    name,
                    size
                )
            }
            SubfieldStep::Power(_) => say!("Multiply by $β$ for the next element."),
            SubfieldStep::Result => say!(
                "${last} = 1$, and no lower power is. With 0, the powers of $β$ are the {size} elements of the subfield.",
                last = self.power_name(self.powers.len() - 1),
                size
            ),
        }
    }

    fn explain_exponent(&self) -> Vec<Line> {
        vec![
            Line::bare(formula!("e = {e}", e = self.exponent_formula())),
            Line::bare(formula!("= {e}", e = Formula::number(&self.subfield.exponent))),
        ]
    }

    fn explain_alpha(&self, style: &Style) -> Vec<Line> {
        let note = match self.subfield.has_primitive_alpha() {
            true => say!("the primitive element with the least code"),
            false => say!("the first element whose $e$-th power generates the subfield"),
        };
        style.stated(alpha_name(style), &self.subfield.alpha, note)
    }

    fn explain_power(&self, index: usize, style: &Style) -> Vec<Line> {
        let (k, power) = &self.powers[index];
        let stated = |name, note| {
            vec![Line::new(name, note), Line::bare(formula!("= {value}", value = style.in_full(power)))]
        };
        if index == 0 {
            return stated(
                formula!("β = {name}^e", name = alpha_name(style)),
                say!("by square-and-multiply"),
            );
        }
        let (j, previous) = &self.powers[index - 1];
        let product = formula!(
            "{name} = {before}·β",
            name = self.power_name(index),
            before = self.power_name(index - 1)
        );
        if *k != j + 1u8 {
            stated(self.power_name(index), say!("by square-and-multiply"))
        } else if self.ring().degree() <= WORKED_DEGREE {
            work_out(product, &[Term::product(previous, &self.subfield.beta)], style)
        } else {
            stated(product, say!("multiply, and reduce by the modulus"))
        }
    }
}

impl Narration for SubfieldPowers {
    type Step = SubfieldStep;

    fn ring(&self) -> &Ring {
        &self.subfield.field
    }

    fn steps(&self) -> &[SubfieldStep] {
        &self.steps
    }

    fn heading(&self, step: &SubfieldStep) -> Heading {
        let generator = |name| Heading::stage(0, say!("Generator"), name);
        match *step {
            SubfieldStep::Start => Heading::start(),
            SubfieldStep::Exponent => generator(say!("Exponent")),
            SubfieldStep::Alpha => generator(say!("Choose $α$")),
            SubfieldStep::Power(0) => generator(say!("Find $β$")),
            SubfieldStep::Power(index) => {
                Heading::stage(1, say!("Powers"), say!("Find {power}", power = self.power_name(index)))
            }
            SubfieldStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &SubfieldStep, style: &Style) -> Scene<'_> {
        let row = |name: Formula, cell: Cell, filled_at: SubfieldStep| {
            let cell = cell.marked((filled_at == step).then_some(Role::Changed));
            Row::new(name.into(), if filled_at <= step { vec![cell] } else { Vec::new() })
        };
        let mut rows = vec![
            row(formula!("e"), Cell::of(&self.subfield.exponent, None), SubfieldStep::Exponent)
                .explained(|_, _| self.explain_exponent()),
            row(alpha_name(style), style.cell(&self.subfield.alpha), SubfieldStep::Alpha)
                .explained(|_, style| self.explain_alpha(style)),
        ];
        // β has its row from the start.
        let shown = (0..self.powers.len()).filter(|&index| index == 0 || SubfieldStep::Power(index) <= step);
        rows.extend(shown.map(|index| {
            row(self.power_name(index), style.cell(&self.powers[index].1), SubfieldStep::Power(index))
                .explained(move |_, style| self.explain_power(index, style))
        }));
        let mut panel = Panel::stacked(rows, &|rows| {
            Table::new(1, rows).captioned(say!("The subfield {order}", order = self.order()))
        });
        if step == SubfieldStep::Result {
            panel.table.mark(Role::Result, |row, _| row >= BETA_ROW);
            if self.subfield.group_size > POWERS_STEPPED.into() {
                panel.table.rows[BETA_ROW + POWERS_STEPPED - 1].note =
                    Some(say!("the powers between are left out"));
            }
        }
        Scene::of(self.sentence(step, style), panel).focused_on(&[Role::Changed])
    }
}
