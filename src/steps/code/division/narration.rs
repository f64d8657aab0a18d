use std::rc::Rc;

use super::{AroundDivision, Encoding, EncodingStep};
use crate::code::layout::{Layout, PowerOrder};
use crate::error::Result;
use crate::field::{Polynomial, Ring};
use crate::markup::{Markup, say};
use crate::poly::PolynomialRing;
use crate::steps::code::Sending;
use crate::steps::code::writing::{code_term, indexed, polynomial_term, textbook};
use crate::steps::polynomial::{Pair, division};
use crate::steps::working::Term;
use crate::steps::{
    About, Cell, ExplainedRow, Heading, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style,
};

pub const METHOD: Method<Sending> = Method {
    label: "By the polynomial",
    needs: Needs::Field,
    legend: &[(Role::Changed, "new"), (Role::Result, "codeword")],
    about,
    run,
};

fn about() -> About {
    About {
        summary: say!("Divide, and keep the remainder as the check symbols"),
        what: say!(
            "It shifts the message $m$ to make room for $n - k$ check symbols, divides by $g$, and subtracts the remainder. A CRC is this remainder. Where the message need not be seen in the codeword, $m·g$ will do."
        ),
        why: say!(
            "A polynomial less its remainder is a multiple of $g$, and so a codeword. The remainder has a lower degree than $g$, so it leaves the message as it is."
        ),
        terms: vec![
            code_term(),
            polynomial_term(),
            (
                say!("$m_2$, $c_2$"),
                say!("The coefficients of the second power in the message and the codeword."),
            ),
        ],
        source: textbook(),
    }
}

fn run(sending: &Sending) -> Result<Run> {
    use EncodingStep::*;
    let encoding = Rc::new(Encoding::new(sending)?);
    let framing = |steps: &[EncodingStep]| AroundDivision { encoding: encoding.clone(), steps: steps.into() };
    if encoding.code.offsets().is_none() {
        return Ok(Run::of(framing(&[Start, Result])));
    }
    if !encoding.shows_division() {
        return Ok(Run::of(framing(&[Start, Shift, Remainder, Result])));
    }
    let ring = PolynomialRing::over(encoding.code.widest_field());
    let pair = Pair { ring, a: encoding.dividend.clone(), b: encoding.code.generator.clone() };
    let dividing = (division::METHOD.run)(&pair)?;
    Ok(Run::of(framing(&[Start, Shift]))
        .including(say!("Divide"), dividing, division::METHOD.legend)
        .then(framing(&[Result])))
}

impl Encoding {
    fn rows(&self, step: EncodingStep, style: &Style) -> Vec<ExplainedRow<'_>> {
        let Self { code, message, dividend, remainder, .. } = self;
        let in_g = say!("in $g = {g}$", g = style.polynomial(&code.generator));
        let in_shifted = say!("in the shifted message, $a = {a}$", a = style.polynomial(dividend));
        let in_remainder = say!("in the remainder, $r = {r}$", r = style.polynomial(remainder));
        let generator = self.row(say!("$g$"), ('g', &code.generator), code.redundancy() + 1, in_g, style);
        let message =
            self.row(say!("message $m$"), ('m', message), code.dimension(), say!("as given"), style);
        let shifted = self.row(say!("shifted"), ('a', dividend), code.length, in_shifted, style);
        let remainder = self.row(say!("remainder"), ('r', remainder), code.redundancy(), in_remainder, style);
        let codeword = style
            .word_row(say!("codeword $c$"), &self.codeword, Some(Role::Result))
            .explained(|column, style| self.explain_symbol(column, style));
        match step {
            EncodingStep::Start => vec![generator, message.marked_whole(Role::Changed)],
            EncodingStep::Result if code.offsets().is_none() => vec![generator, message, codeword],
            EncodingStep::Shift => vec![generator, message, shifted.marked_whole(Role::Changed)],
            EncodingStep::Remainder => {
                vec![generator, message, shifted, remainder.marked_whole(Role::Changed)]
            }
            EncodingStep::Result => vec![generator, message, shifted, remainder, codeword],
        }
    }

    /// The first `count` coefficients of a polynomial that has a letter, each under its power.
    fn row<'a>(
        &'a self,
        label: Markup,
        (letter, f): (char, &'a Polynomial),
        count: usize,
        note: Markup,
        style: &Style,
    ) -> ExplainedRow<'a> {
        let code = &self.code;
        let mut cells: Vec<_> =
            (0..count.min(code.length)).map(|power| style.cell(&f.coefficient(power))).collect();
        cells.resize(code.length, Cell::default());
        Row::new(label, code.layout.turned(cells)).explained(move |column, style| {
            let power = code.layout.power(column, code.length);
            style.stated(indexed(letter, power), &f.coefficient(power), note.clone())
        })
    }

    fn explain_symbol(&self, column: usize, style: &Style) -> Vec<Line> {
        let Self { code, message, remainder, codeword, .. } = self;
        let power = code.layout.power(column, code.length);
        let name = indexed('c', power);
        let Some(offsets) = code.offsets() else {
            let factors = [message.coefficients(), code.generator.coefficients()];
            return style.worked_coefficient(
                name,
                factors,
                power,
                say!("each product in $m·g$ that has this power"),
            );
        };
        match power.checked_sub(offsets.checks).filter(|&j| j < code.redundancy()) {
            Some(j) => style.worked(
                name,
                &[Term::of(&remainder.coefficient(j)).subtracted()],
                say!("a check symbol, from minus the remainder"),
            ),
            None => style.stated(name, &codeword[column], say!("a symbol of the message")),
        }
    }

    fn sentence(&self, step: EncodingStep, style: &Style) -> Markup {
        let m = style.polynomial(&self.message);
        let Layout { order, .. } = self.code.layout;
        let Some(offsets) = self.code.offsets().filter(|_| step != EncodingStep::Start) else {
            return match (step, order) {
                (EncodingStep::Start, PowerOrder::HighestFirst) => {
                    say!("Read the message with its highest power first: $m = {m}$.", m)
                }
                (EncodingStep::Start, PowerOrder::LowestFirst) => {
                    say!("Read the message with its lowest power first: $m = {m}$.", m)
                }
                _ => say!("Multiply it by $g$. The codeword is $c = m·g$."),
            };
        };
        let shift = style.polynomial(&self.code.shift(offsets));
        let up = style.monomial(offsets.checks);
        match (step, offsets.checks) {
            (EncodingStep::Shift, 0) => say!(
                "Multiply it by {shift}, which makes room for the check symbols. Next, divide that by $g$.",
                shift
            ),
            (EncodingStep::Shift, _) => say!(
                "The check symbols will stand above the message, from {up} on. So multiply it by {shift}, which undoes {up} modulo $g$. Next, divide that by $g$.",
                up,
                shift
            ),
            (EncodingStep::Remainder, _) => {
                say!("Divide by $g$. That is too long to write out, and only the remainder matters.")
            }
            (_, 0) => say!(
                "Subtract the remainder from the shifted message. What is left is a multiple of $g$, and still shows the message."
            ),
            _ => say!(
                "Subtract {up} times the remainder from the message. What is left is a multiple of $g$, and still shows the message.",
                up
            ),
        }
    }
}

impl Narration for AroundDivision {
    type Step = EncodingStep;

    fn ring(&self) -> &Ring {
        self.encoding.code.widest_field()
    }

    fn steps(&self) -> &[EncodingStep] {
        &self.steps
    }

    fn heading(&self, step: &EncodingStep) -> Heading {
        match step {
            EncodingStep::Start => Heading::stage(0, say!("The message"), say!("Read")),
            EncodingStep::Shift => Heading::stage(0, say!("The message"), say!("Shift")),
            EncodingStep::Remainder => Heading::stage(1, say!("Divide"), Markup::default()),
            EncodingStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &EncodingStep, style: &Style) -> Scene<'_> {
        let Encoding { code, .. } = &*self.encoding;
        let rows = self.encoding.rows(step, style);
        let first_check = code.offsets().map_or(0, |offsets| offsets.checks).min(code.length - 1);
        let focus = (step == EncodingStep::Result)
            .then(|| (rows.len() - 1, code.layout.power(first_check, code.length)));
        let panel = Panel::stacked(rows, &|rows| style.by_powers(code.layout, code.length, rows));
        Scene::of(self.encoding.sentence(step, style), panel.focused(focus))
    }
}
