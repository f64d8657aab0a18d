//! The three tasks that Kubitsky's matrix serves, and the sentence of each step.

use super::{Minors, MinorsStep, Sought};
use crate::error::Result;
use crate::field::Ring;
use crate::markup::{Markup, counted, formula, say};
use crate::steps::element::{Inverted, Operand, Operands, require_field};
use crate::steps::{About, Heading, Legend, Method, Narration, Needs, Role, Run, Scene, Style};

pub const INVERSE: Method<Operand, Inverted> =
    Method { label: "Minors", needs: Needs::Field, legend: LEGEND, about: about_inverse, run: invert };

pub const PRODUCT: Method<Operands> = Method {
    label: "Kubitsky's matrix",
    needs: Needs::Field,
    legend: LEGEND,
    about: about_product,
    run: |Operands { ring, a, other }| {
        Ok(Run::of(Minors::new(&require_field(ring)?, a, Sought::Product(other.clone()))?))
    },
};

pub const QUOTIENT: Method<Operands> = Method {
    label: "Cramer's rule",
    needs: Needs::Field,
    legend: LEGEND,
    about: about_quotient,
    run: |Operands { ring, a, other }| {
        Ok(Run::of(Minors::new(&require_field(ring)?, a, Sought::Quotient(other.clone()))?))
    },
};

const LEGEND: Legend = &[
    (Role::PivotRow, "used"),
    (Role::Multiplier, "coefficients put in"),
    (Role::Changed, "new"),
    (Role::Spent, "struck out"),
    (Role::Result, "answer"),
];

fn about_product() -> About {
    About {
        summary: say!("The matrix of $a$, times $b$"),
        what: say!(
            "It builds the matrix $A$ that multiplies by $a$, and applies it to the coefficients of $b$."
        ),
        why: say!(
            "To say that $a·b$ reduces to $c$ is to say that $a·b = f·q + c$ for some $q$. The high coefficients of that equation give $q$. Putting it into the low ones leaves $A·b = c$, a set of linear equations in the coefficients."
        ),
        terms: vec![
            (say!("$f$ and $q$"), say!("The modulus, and the quotient of $a·b$ by it.")),
            (
                say!("Low and high coefficients"),
                say!(
                    "Those of the powers below the degree of $f$, and the rest. Rows and columns count from 0, as the powers do."
                ),
            ),
            (
                say!("$P_1$ and $P_2$"),
                say!("The matrices that turn $q$ into the low and the high coefficients of $f·q$."),
            ),
            (say!("$P$"), say!("The operational matrix, $P_1·P_2^-1$. It depends on the field alone.")),
            (
                say!("$A_1$ and $A_2^*$"),
                say!("The matrices that turn $b$ into the low and the high coefficients of $a·b$."),
            ),
            (say!("$A$"), say!("The matrix $A_1 - P·A_2^*$, which multiplies by $a$ and reduces.")),
        ],
        source: say!(
            "V. I. Kubitsky, on inversion in $GF(2^m)$ by combinational circuits, 2010. The paper has $p = 2$, where signs vanish and $det A = 1$."
        ),
    }
}

fn about_quotient() -> About {
    let mut about = about_product();
    about.summary = say!("Cramer's rule on the matrix of $a$");
    about.what = say!(
        "It builds the matrix $A$ that multiplies by $a$, and solves $A·b = c$ for $b = c/a$ by Cramer's rule."
    );
    about.terms.push((
        say!("Cramer's rule"),
        say!("Unknown $j$ is $D_j/det A$, where $D_j$ is the determinant of $A$ with $c$ in place of column $j$."),
    ));
    about
}

fn about_inverse() -> About {
    let mut about = about_quotient();
    about.what = say!(
        "It builds the matrix $A$ that multiplies by $a$, and solves $A·b = c$ with $c = 1$ by Cramer's rule. Then $b$ is the inverse."
    );
    about.terms.push((
        say!("Minor, $M_j$"),
        say!("The determinant of $A$ without row 0 and column $j$. As $c = 1$, it gives $D_j = (-1)^j·M_j$."),
    ));
    about
}

fn invert(operand: &Operand) -> Result<Run<Inverted>> {
    let minors = Minors::new(&operand.field()?, &operand.a, Sought::Inverse)?;
    let effort = say!("{minors}", minors = counted(minors.cramer.minors.len(), "minor"));
    let inverted = Inverted { inverse: minors.result.clone(), counts: minors.counts, effort };
    Ok(Run::of(minors).answering(inverted))
}

impl Minors {
    fn sentence(&self, step: MinorsStep, style: &Style) -> Markup {
        let is_prime = self.field.degree() == 1;
        match step {
            MinorsStep::Start if is_prime => {
                say!("In a prime field an element has one coefficient, so $a·b = c$ is a single equation.")
            }
            MinorsStep::Start => say!(
                "Write $a·b = f·q + c$, with $f$ the modulus and $q$ a quotient. Comparing coefficients will turn that into $A·b = c$, for a matrix $A$."
            ),
            MinorsStep::FieldBands => say!(
                "Each column holds $f$, one place lower than the last. $P_1$ gives the low coefficients of $f·q$, and $P_2$ the high ones."
            ),
            MinorsStep::Invert => say!(
                "$P_2$ is triangular with ones on its diagonal, so it is inverted from the bottom row up."
            ),
            MinorsStep::Operational => {
                say!("$P = P_1·P_2^-1$ is the field's operational matrix. It depends on the modulus alone.")
            }
            MinorsStep::ElementBands => {
                say!(
                    "Do the same with $a$: $A_1$ gives the low coefficients of $a·b$, and $A_2^*$ the high ones."
                )
            }
            MinorsStep::Combine if is_prime => {
                say!("There are no high coefficients to reduce, so the matrix $A$ is just $a$.")
            }
            MinorsStep::Combine => {
                say!("$A = A_1 - P·A_2^*$ multiplies by $a$ and reduces by the modulus, in one step.")
            }
            MinorsStep::Minor(j) if self.is_quotient() => {
                say!("Put $c$ in column {j} of $A$. The determinant is then $D_{j}$.", j)
            }
            MinorsStep::Minor(j) => {
                say!(
                    "Strike out row 0 and column {j} of $A$. The determinant of the rest is the minor $M_{j}$.",
                    j
                )
            }
            MinorsStep::Determinant if self.is_quotient() => say!("Find the determinant of $A$ itself."),
            MinorsStep::Determinant => {
                say!("Row 0 and its minors, with alternating signs, give the determinant of $A$.")
            }
            MinorsStep::Result => self.conclusion(style),
        }
    }

    fn conclusion(&self, style: &Style) -> Markup {
        let found =
            formula!("{name} = {value}", name = self.result_name(), value = style.write(&self.result));
        let rule = match self.sought {
            Sought::Product(_) => {
                return say!("$A$ times the coefficients of $b$ gives those of the product: {found}.", found);
            }
            _ if self.field.is_binary() => formula!("{letter}_j", letter = self.letter()),
            Sought::Inverse => formula!("(-1)^j·M_j/det A"),
            Sought::Quotient(_) => formula!("D_j/det A"),
        };
        say!(
            "By Cramer's rule, the coefficient of ${x}^j$ is $b_j = {rule}$. So {found}.",
            x = style.root(),
            rule,
            found
        )
    }
}

impl Narration for Minors {
    type Step = MinorsStep;

    fn ring(&self) -> &Ring {
        &self.field
    }

    fn steps(&self) -> &[MinorsStep] {
        &self.steps
    }

    fn heading(&self, step: &MinorsStep) -> Heading {
        let of_field = |name| Heading::stage(0, say!("The field's matrix"), name);
        let of_element = |name| Heading::stage(1, say!("The element's matrix"), name);
        let of_cramer = |name| {
            Heading::stage(2, if self.is_quotient() { say!("Determinants") } else { say!("Minors") }, name)
        };
        match *step {
            MinorsStep::Start => Heading::start(),
            MinorsStep::FieldBands => of_field(say!("Write $P_1$, $P_2$")),
            MinorsStep::Invert => of_field(say!("Invert $P_2$")),
            MinorsStep::Operational => of_field(say!("Form $P$")),
            MinorsStep::ElementBands => of_element(say!("Write $A_1$, $A_2^*$")),
            MinorsStep::Combine => of_element(say!("Form $A$")),
            MinorsStep::Minor(j) => of_cramer(say!("Find ${letter}_{j}$", letter = self.letter(), j)),
            MinorsStep::Determinant => of_cramer(say!("Find $det A$")),
            MinorsStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &MinorsStep, style: &Style) -> Scene<'_> {
        Scene::new(self.sentence(step, style), self.panels(step, style))
    }
}
