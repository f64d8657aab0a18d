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
    About, Cell, CellRef, Explanation, Frame, Heading, Method, Narration, Needs, Role, Row, Run, Style,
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

/// What a row holds.
#[derive(Clone, Copy, PartialEq)]
enum EncodingRow {
    Message,
    Generator,
    Dividend,
    Remainder,
    Codeword,
}

impl Encoding {
    fn rows(&self, step: EncodingStep) -> &'static [EncodingRow] {
        use EncodingRow::*;
        match step {
            EncodingStep::Start => &[Generator, Message],
            EncodingStep::Result if self.code.offsets().is_none() => &[Generator, Message, Codeword],
            EncodingStep::Shift => &[Generator, Message, Dividend],
            EncodingStep::Remainder => &[Generator, Message, Dividend, Remainder],
            EncodingStep::Result => &[Generator, Message, Dividend, Remainder, Codeword],
        }
    }

    fn row(&self, held: EncodingRow, role: Option<Role>, style: &Style) -> Row {
        let code = &self.code;
        let part = |label, f: &Polynomial, count: usize| {
            let cell = |power| {
                if power < count { style.cell(&f.coefficient(power)).marked(role) } else { Cell::default() }
            };
            Row::new(label, code.layout.turned((0..code.length).map(cell).collect()))
        };
        match held {
            EncodingRow::Message => part(say!("message $m$"), &self.message, code.dimension()),
            EncodingRow::Generator => part(say!("$g$"), &code.generator, code.redundancy() + 1),
            EncodingRow::Dividend => part(say!("shifted"), &self.dividend, code.length),
            EncodingRow::Remainder => part(say!("remainder"), &self.remainder, code.redundancy()),
            EncodingRow::Codeword => style.word_row(say!("codeword $c$"), &self.codeword, Some(Role::Result)),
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

    fn frame(&self, &step: &EncodingStep, style: &Style) -> Frame {
        let Encoding { code, .. } = &*self.encoding;
        let held = self.encoding.rows(step);
        let row = |one: &EncodingRow| {
            self.encoding.row(*one, (held.last() == Some(one)).then_some(Role::Changed), style)
        };
        let table = style.by_powers(code.layout, code.length, held.iter().map(row).collect());
        let first_check = code.offsets().map_or(0, |offsets| offsets.checks).min(code.length - 1);
        let focus = (step == EncodingStep::Result)
            .then(|| (held.len() - 1, code.layout.power(first_check, code.length)));
        Frame::of_table(self.encoding.sentence(step, style), table, focus)
    }

    fn explain(&self, &step: &EncodingStep, cell: CellRef, style: &Style) -> Explanation {
        let Encoding { code, message, dividend, remainder, codeword } = &*self.encoding;
        let power = code.layout.power(cell.column, code.length);
        let of =
            |letter, f: &Polynomial, note| style.stated(indexed(letter, power), &f.coefficient(power), note);
        let name = indexed('c', power);
        let lines = match (self.encoding.rows(step)[cell.row], code.offsets()) {
            (EncodingRow::Message, _) => of('m', message, say!("as given")),
            (EncodingRow::Generator, _) => {
                of('g', &code.generator, say!("in $g = {g}$", g = style.polynomial(&code.generator)))
            }
            (EncodingRow::Dividend, _) => {
                of('a', dividend, say!("in the shifted message, $a = {a}$", a = style.polynomial(dividend)))
            }
            (EncodingRow::Remainder, _) => {
                of('r', remainder, say!("in the remainder, $r = {r}$", r = style.polynomial(remainder)))
            }
            (EncodingRow::Codeword, None) => {
                let factors = [message.coefficients(), code.generator.coefficients()];
                style.worked_coefficient(
                    name,
                    factors,
                    power,
                    say!("each product in $m·g$ that has this power"),
                )
            }
            (EncodingRow::Codeword, Some(offsets)) => {
                match power.checked_sub(offsets.checks).filter(|&j| j < code.redundancy()) {
                    Some(j) => style.worked(
                        name,
                        &[Term::of(&remainder.coefficient(j)).subtracted()],
                        say!("a check symbol, from minus the remainder"),
                    ),
                    None => style.stated(name, &codeword[cell.column], say!("a symbol of the message")),
                }
            }
        };
        lines.into()
    }
}
