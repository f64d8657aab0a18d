use super::{RegisterLetters, RegisterWork, Synthesis, SynthesisStep};
use crate::error::{Result, fail};
use crate::field::Ring;
use crate::markup::{Formula, Markup, say};
use crate::poly::{LinearRecurrence, Recurrence};
use crate::steps::polynomial::Sequence;
use crate::steps::polynomial::shift_register::ShiftRegister;
use crate::steps::{About, Cell, Heading, Method, Narration, Needs, Role, Row, Run, Scene, Style, Table};

pub const METHOD: Method<Sequence> = Method {
    label: "Berlekamp–Massey",
    needs: Needs::Field,
    legend: &[
        (Role::Pivot, "term"),
        (Role::Multiplier, "used"),
        (Role::Changed, "new"),
        (Role::Result, "answer"),
    ],
    about,
    run,
};

const STEPPED_TERMS: usize = 128;

/// The columns. The first row is the start, so term n has row n + 1.
pub(super) const TERM_COLUMN: usize = 0;
pub(super) const DISCREPANCY_COLUMN: usize = 1;
pub(super) const CONNECTION_COLUMN: usize = 2;
pub(super) const LENGTH_COLUMN: usize = 3;

fn run(Sequence { ring, terms }: &Sequence) -> Result<Run> {
    ring.check_terms(terms)?;
    if terms.len() > STEPPED_TERMS {
        fail!(
            Limit,
            "These steps are shown for up to {most} terms. Here there are {count}.",
            most = STEPPED_TERMS,
            count = terms.len()
        );
    }
    let synthesis =
        Synthesis::new(&ring.field, terms, RegisterLetters { term: 's', connection: 'C', first_index: 0 });
    let recurrence = LinearRecurrence { ring: ring.clone(), rule: synthesis.rule_for(terms.len()).clone() };
    Ok(Run::of(synthesis).then(ShiftRegister::new(recurrence, terms)))
}

fn about() -> About {
    About {
        summary: say!("Mend the rule at each term that it gets wrong"),
        what: say!(
            "It finds the shortest rule $s_n + c_1·s_(n - 1) + … + c_L·s_(n - L) = 0$ that the terms follow. It checks the rule so far on each new term, and corrects it when it fails. Then it runs the shift register that follows the rule."
        ),
        why: say!(
            "An earlier rule $B$ also failed once, by some $b$. Shifted to fail at the same term, and scaled by $d/b$, it cancels the new fault and spoils no earlier term. Massey proved that no shorter rule can do."
        ),
        terms: vec![
            (
                say!("$L$"),
                say!(
                    "The length: how many earlier terms the rule uses. The least is the sequence's linear complexity."
                ),
            ),
            (
                say!("Discrepancy $d$"),
                say!("The left side of the rule at the new term. It is 0 if the rule holds there."),
            ),
            (
                say!("$B, b$"),
                say!(
                    "The rule before the length last grew, and the discrepancy that ended it. Both start as 1."
                ),
            ),
            (
                say!("Connection polynomial $C$"),
                say!("$1 + c_1·x + … + c_L·x^L$. Massey and most books on ciphers use this one."),
            ),
            (
                say!("Characteristic polynomial"),
                say!(
                    "$x^L + c_1·x^(L - 1) + … + c_L$: the same coefficients in reverse. Most books on algebra use this one."
                ),
            ),
            (
                say!("Shift register"),
                say!(
                    "A row of $L$ cells that hold the last $L$ terms. At each clock they move along, and the next term comes in."
                ),
            ),
            (say!("Tap"), say!("What a cell is multiplied by for the next term: $-c_1, …, -c_L$.")),
            (say!("Period"), say!("The length of the part of the output that repeats.")),
        ],
        source: say!(
            "J. L. Massey, Shift-register synthesis and BCH decoding, 1969, after E. R. Berlekamp, 1968."
        ),
    }
}

impl Synthesis {
    pub(super) fn term_name(&self, n: usize) -> Formula {
        Formula::Letter(self.letters.term).subscript(Formula::number(n + self.letters.first_index))
    }

    pub(super) fn connection_name(&self) -> Formula {
        Formula::Letter(self.letters.connection)
    }

    fn sentence(&self, step: SynthesisStep, style: &Style) -> Markup {
        let c = self.connection_name();
        let SynthesisStep::Term(n, work) = step else {
            return say!(
                "Find the shortest rule ${s}_n + c_1·{s}_(n - 1) + … + c_L·{s}_(n - L) = 0$ over {field}, kept as ${c} = 1 + c_1·{x} + … + c_L·{x}^L$. Start with ${c} = 1$ and $L = 0$.",
                s = Formula::Letter(self.letters.term),
                field = self.field,
                c,
                x = style.variable()
            );
        };
        let round = &self.rounds[n];
        let term = self.term_name(n);
        let d = style.coefficient(&round.discrepancy);
        match (work, round.discrepancy.is_zero()) {
            (RegisterWork::Check, true) => {
                say!("Try the rule on {term}. It holds: the discrepancy $d$ is 0.", term)
            }
            (RegisterWork::Check, false) => {
                say!("Try the rule on {term}. It fails, with the discrepancy $d = {d}$.", term, d)
            }
            (RegisterWork::Correct, true) => {
                say!("There is nothing to correct, so {c} and $L$ stay as they are.", c)
            }
            (RegisterWork::Correct, false) => say!(
                "Cancel the fault with a shifted multiple of an earlier rule, $B = {spare}$.",
                spare = style.polynomial(&round.spare)
            )
            .then(match round.after.length > self.rule_for(n).length {
                true => say!("That takes a longer rule: $L = {length}$.", length = round.after.length),
                false => say!("$L$ need not grow."),
            }),
        }
    }

    fn mark(&self, table: &mut Table, n: usize, work: RegisterWork) {
        let row = n + 1;
        table.mark(Role::Pivot, |i, j| (i, j) == (row, TERM_COLUMN));
        match work {
            RegisterWork::Check => {
                let used = row - self.rule_for(n).length..row;
                table.mark(Role::Multiplier, |i, j| {
                    (j == TERM_COLUMN && used.contains(&i)) || (i, j) == (n, CONNECTION_COLUMN)
                });
                table.mark(Role::Changed, |i, j| (i, j) == (row, DISCREPANCY_COLUMN));
            }
            RegisterWork::Correct => table.mark(Role::Changed, |i, j| i == row && j >= CONNECTION_COLUMN),
        }
    }
}

impl Narration for Synthesis {
    type Step = SynthesisStep;

    fn ring(&self) -> &Ring {
        &self.field
    }

    fn steps(&self) -> &[SynthesisStep] {
        &self.steps
    }

    fn heading(&self, step: &SynthesisStep) -> Heading {
        let SynthesisStep::Term(n, work) = *step else { return Heading::start() };
        let name = if work == RegisterWork::Check { say!("Check the rule") } else { say!("Correct it") };
        Heading::round(n, say!("Term {i} of {count}", i = n + 1, count = self.terms.len()), name)
    }

    fn scene(&self, &step: &SynthesisStep, style: &Style) -> Scene<'_> {
        let rule_cells =
            |rule: &Recurrence| [style.polynomial_cell(&rule.connection, None), Cell::of(rule.length, None)];
        let mut rows = vec![Row::new(
            say!("start"),
            [[Cell::default(), Cell::default()], rule_cells(&self.empty)].concat(),
        )];
        for (n, (term, round)) in self.terms.iter().zip(&self.rounds).enumerate() {
            let mut cells = vec![Cell::of(style.coefficient(term), None)];
            if SynthesisStep::Term(n, RegisterWork::Check) <= step {
                cells.push(Cell::of(style.coefficient(&round.discrepancy), None));
            }
            if SynthesisStep::Term(n, RegisterWork::Correct) <= step {
                cells.extend(rule_cells(&round.after));
            }
            rows.push(Row::new(self.term_name(n).into(), cells));
        }
        let mut table =
            Table::headed([say!("term"), say!("$d$"), self.connection_name().into(), say!("$L$")], rows);
        if let SynthesisStep::Term(n, work) = step {
            self.mark(&mut table, n, work);
        }
        let panel = table.explained(|row, column, style| self.explain_cell(row, column, style));
        Scene::of(self.sentence(step, style), panel).focused_on(&[Role::Changed])
    }
}
