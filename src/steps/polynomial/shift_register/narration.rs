use num_bigint::BigUint;

use super::{RegisterStep, ShiftRegister};
use crate::field::Ring;
use crate::markup::{Formula, Markup, counted, formula, say};
use crate::steps::{Cell, ExplainedRow, Heading, Line, Narration, Panel, Role, Row, Scene, Style, Table};

impl ShiftRegister {
    fn rule_sentence(&self, style: &Style) -> Markup {
        let length = self.taps.len();
        let rule = say!(
            "The shortest rule over {field} has length {length}: {rule}, from $n = {length}$ on.",
            field = self.ring(),
            length,
            rule = self.recurrence.formula(|c| style.coefficient(c)).abridged()
        );
        rule.then(match self.given < 2 * length {
            true => say!(
                "Other rules of this length fit too: it takes {enough} terms to settle it.",
                enough = 2 * length
            ),
            false => say!("Books name it by either of these polynomials."),
        })
    }

    fn clock_sentence(&self, clock: usize, style: &Style) -> Markup {
        if clock == 0 {
            return say!(
                "A shift register of {cells} follows this rule. Load it with the first terms, the newest in cell 1.",
                cells = counted(self.taps.len(), "cell")
            );
        }
        let shifted = say!(
            "Multiply each cell by its tap and add, for {new}. It enters cell 1, the rest move along, and {out} drops out.",
            new = style.coefficient(&self.terms[self.held(clock, 0)]),
            out = style.coefficient(&self.terms[clock - 1])
        );
        shifted.then(match self.repeats {
            _ if clock < self.clocks() => Markup::default(),
            Some(earlier) => {
                say!("The cells are as they were at clock {earlier}, so from here it repeats.", earlier)
            }
            None => say!("The later clocks are not shown."),
        })
    }

    fn conclusion(&self) -> Markup {
        let Some(period) = &self.period else {
            return say!(
                "The period is not determined: it takes factors of some $q^d - 1$ that are out of reach."
            );
        };
        let largest = self.recurrence.ring.q().pow(self.taps.len() as u32) - 1u8;
        match self.recurrence.preperiod() {
            0 if *period == largest => {
                say!(
                    "The output has period {period}, the longest for its length: the characteristic polynomial is primitive.",
                    period
                )
            }
            0 => say!("The output has period {period}.", period),
            lead => say!(
                "After {terms}, the output repeats with period {period}.",
                terms = counted(lead, "term"),
                period
            ),
        }
    }

    fn summary(&self, with_period: bool, style: &Style) -> Panel<'_> {
        let row = |label, f| Row::new(label, vec![style.polynomial_cell(f, Some(Role::Result))]);
        let characteristic = self.recurrence.characteristic_polynomial();
        let mut rows = vec![
            row(say!("connection polynomial"), self.recurrence.connection_polynomial())
                .explained(|_, style| self.explain_connection(style)),
            row(say!("characteristic polynomial"), &characteristic)
                .explained(|_, style| self.explain_characteristic(style)),
        ];
        rows.extend(self.period.as_ref().filter(|_| with_period).map(period_row));
        let last = rows.len() - 1;
        Panel::stacked(rows, &|rows| Table::new(1, rows)).focused((last, 0))
    }

    fn explain_connection(&self, style: &Style) -> Line {
        let connection = style.polynomial_in_full(self.recurrence.connection_polynomial());
        Line::new(formula!("C = {connection}", connection), say!("from the last row of the table"))
    }

    fn explain_characteristic(&self, style: &Style) -> Line {
        let reversed = formula!(
            "{x}^{length}·C(1/{x}) = {characteristic}",
            x = style.variable(),
            length = self.taps.len(),
            characteristic = style.polynomial_in_full(&self.recurrence.characteristic_polynomial())
        );
        Line::new(reversed, say!("the coefficients of $C$ in reverse"))
    }

    /// The taps, and the cells at each clock so far.
    fn history(&self, last: usize, style: &Style) -> Panel<'_> {
        let cell = |value| Cell::of(style.coefficient(value), None);
        let mut rows = vec![Row::new(say!("taps"), self.taps.iter().map(cell).collect())];
        for clock in 0..=last {
            let cells = (0..self.taps.len()).map(|place| cell(&self.terms[self.held(clock, place)]));
            let out = clock
                .checked_sub(1)
                .map(|n| say!("out: $s_{n} = {value}$", n, value = style.coefficient(&self.terms[n])));
            rows.push(Row::new(say!("clock {clock}", clock), cells.collect()).noted(out));
        }
        let mut table = Table::headed((1..=self.taps.len()).map(|place| say!("cell {place}", place)), rows);
        if last > 0 {
            table
                .mark(Role::Multiplier, |row, place| [0, last].contains(&row) && !self.taps[place].is_zero());
        }
        table.mark(Role::Changed, |row, place| row == last + 1 && (last == 0 || place == 0));
        table
            .captioned(say!("The shift register"))
            .explained(|row, place, style| self.explain_register(row, place, style))
            .focused((last + 1, 0))
    }

    fn explain_register(&self, row: usize, place: usize, style: &Style) -> Vec<Line> {
        let Some(clock) = row.checked_sub(1) else {
            let tap = formula!("-c_{i} = {tap}", i = place + 1, tap = style.coefficient(&self.taps[place]));
            let term = Formula::term(None, &style.variable(), place + 1);
            return vec![Line::new(tap, say!("minus the coefficient of {term} in $C$", term))];
        };
        let n = self.held(clock, place);
        let value = style.coefficient(&self.terms[n]);
        if clock == 0 || place > 0 {
            let note =
                if clock == 0 { say!("as given") } else { say!("moved along from cell {place}", place) };
            return vec![Line::new(formula!("s_{n} = {value}", n, value), note)];
        }
        let used = self.taps.iter().zip(self.terms[..n].iter().rev()).filter(|(tap, _)| !tap.is_zero());
        let sum =
            Formula::sum(used.map(|(tap, term)| Formula::product([tap, term].map(|c| style.coefficient(c)))))
                .abridged();
        vec![
            Line::new(formula!("s_{n} = {sum}", n, sum), say!("each tap times its cell in the row above")),
            Line::new(formula!("= {value}", value), say!("in {field}", field = self.ring())),
        ]
    }
}

impl Narration for ShiftRegister {
    type Step = RegisterStep;

    fn ring(&self) -> &Ring {
        &self.recurrence.ring.field
    }

    fn steps(&self) -> &[RegisterStep] {
        &self.steps
    }

    fn heading(&self, step: &RegisterStep) -> Heading {
        match *step {
            RegisterStep::Rule => Heading::stage(0, say!("The rule"), Markup::default()),
            RegisterStep::Clock(0) => Heading::stage(1, say!("Run the register"), say!("Load")),
            RegisterStep::Clock(clock) => {
                Heading::stage(1, say!("Run the register"), say!("Clock {clock}", clock))
            }
            RegisterStep::Result => Heading::result(),
        }
    }

    fn scene(&self, step: &RegisterStep, style: &Style) -> Scene<'_> {
        match *step {
            RegisterStep::Rule => Scene::of(self.rule_sentence(style), self.summary(false, style)),
            RegisterStep::Clock(clock) => {
                Scene::of(self.clock_sentence(clock, style), self.history(clock, style))
            }
            RegisterStep::Result => Scene::of(self.conclusion(), self.summary(true, style)),
        }
    }
}

fn period_row(period: &BigUint) -> ExplainedRow<'_> {
    Row::new(say!("period"), vec![Cell::of(period, Some(Role::Result))]).explained(move |_, style| {
        let note =
            say!("the least $k$ for which $C$ divides ${x}^k - 1$, which is its order", x = style.variable());
        Line::new(Formula::number(period), note)
    })
}
