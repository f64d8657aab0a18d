use std::ops::Range;
use std::rc::Rc;

use super::{Locating, MendStep, Mending};
use crate::error::Result;
use crate::field::Ring;
use crate::markup::{Markup, say};
use crate::steps::code::Receiving;
use crate::steps::code::writing::polynomial_term;
use crate::steps::matrix::{Equations, Letters, solve};
use crate::steps::polynomial::berlekamp_massey::{self, Synthesis};
use crate::steps::{About, Heading, Method, Narration, Needs, Role, Run, Scene, Style};

pub const PETERSON: Method<Receiving> = Method {
    label: "Peterson",
    needs: Needs::Field,
    legend: &[
        (Role::Changed, "new"),
        (Role::Pivot, "root"),
        (Role::Multiplier, "error"),
        (Role::Spent, "erased"),
        (Role::Blocked, "singular"),
        (Role::Result, "answer"),
    ],
    about: || {
        about(
            say!("Find the locator by solving equations"),
            say!(
                "The syndromes give linear equations for the locator's coefficients. Their matrix is singular if it is larger than the number of errors, so the sizes are tried from the largest down."
            ),
            say!("Peterson (1960), and Gorenstein and Zierler (1961). The values are by Forney (1965)."),
        )
    },
    run: |receiving| run(receiving, Locating::Peterson),
};

pub const BERLEKAMP_MASSEY: Method<Receiving> = Method {
    label: "Berlekamp–Massey",
    about: || {
        about(
            say!("Find the locator as the shortest recurrence"),
            say!(
                "The locator is the shortest recurrence that gives the syndromes, which is built up one term at a time."
            ),
            say!("Berlekamp (1968) and Massey (1969). The values are by Forney (1965)."),
        )
    },
    run: |receiving| run(receiving, Locating::BerlekampMassey),
    ..PETERSON
};

fn about(summary: Markup, locating: Markup, source: Markup) -> About {
    About {
        summary,
        what: say!("It finds the syndromes, then a polynomial whose roots tell where the errors are, and then their values.").then(locating),
        why: say!("A codeword is 0 at every root of $g$, so the syndromes come from the errors alone. An error has two unknowns, its place and its value, and an erasure has one. So it takes two syndromes for each error and one for each erasure."),
        terms: vec![
            polynomial_term(),
            (say!("Syndromes $S_1, S_2, …$"), say!("The values of the received word $r$ at the consecutive roots of $g$, which are powers of $β$.")),
            (say!("Location $X$"), say!("$β^i$, for the position of the power $i$.")),
            (say!("Error locator $Λ$"), say!("The polynomial with constant term 1 whose roots are $1/X$ for the errors.")),
            (say!("Erasure locator $Γ$"), say!("The same for the erasures: the symbols that are known to be missing.")),
            (say!("$T_1, T_2, …$"), say!("The syndromes with the erasures cancelled.")),
            (say!("$Ψ$, $Ψ′$"), say!("$Λ·Γ$, which locates both, and its derivative.")),
            (say!("Evaluator $Ω$"), say!("The first terms of $S·Ψ$, where $S$ has the syndromes for coefficients.")),
            (say!("Value $Y$"), say!("What was added to the symbol at a location.")),
        ],
        source,
    }
}

/// Some of the steps.
struct Telling {
    mending: Rc<Mending>,
    steps: Range<usize>,
}

fn run(receiving: &Receiving, locating: Locating) -> Result<Run> {
    let mending = Rc::new(Mending::new(receiving, locating)?);
    let telling = |steps| Telling { mending: mending.clone(), steps };
    let count = mending.steps.len();
    let Some(cut) = mending.steps.iter().position(|&step| step == MendStep::Locator) else {
        return Ok(Run::of(telling(0..count)));
    };
    let mut run = Run::of(telling(0..cut));
    if let Some((matrix, _)) = mending.tried.last().filter(|_| mending.errors.length > 0) {
        let letters = Some(Letters { matrix: 'M', unknown: 'Λ', right: 'B' });
        let equations = Equations { letters, ..Equations::of(matrix, &mending.right_side(matrix.rows())?) };
        run =
            run.including(say!("Solve"), (solve::ON_THE_RIGHT.run)(&equations)?, solve::ON_THE_RIGHT.legend);
    } else if locating == Locating::BerlekampMassey && !mending.cleared.is_empty() {
        let letters = berlekamp_massey::RegisterLetters {
            term: mending.cleared_letter(),
            connection: 'Λ',
            first_index: 1,
        };
        let synthesis = Synthesis::new(&mending.roots.field, &mending.cleared, letters);
        run = run.including(say!("Recurrence"), Run::of(synthesis), berlekamp_massey::METHOD.legend);
    }
    Ok(run.then(telling(cut..count)))
}

impl Narration for Telling {
    type Step = MendStep;

    fn ring(&self) -> &Ring {
        self.mending.field()
    }

    fn steps(&self) -> &[MendStep] {
        &self.mending.steps[self.steps.clone()]
    }

    fn heading(&self, step: &MendStep) -> Heading {
        match *step {
            MendStep::Start => Heading::stage(0, say!("Syndromes"), say!("Read")),
            MendStep::Syndromes => Heading::stage(0, say!("Syndromes"), say!("Evaluate")),
            MendStep::Erasures => Heading::stage(1, say!("Erasures"), say!("Locate")),
            MendStep::Clear => Heading::stage(1, say!("Erasures"), say!("Cancel them out")),
            MendStep::Try(i) => Heading::stage(
                2,
                say!("Count the errors"),
                say!("Try {size}", size = self.mending.tried[i].0.rows()),
            ),
            MendStep::Locator => Heading::stage(3, say!("Positions"), say!("Locator")),
            MendStep::Search => Heading::stage(3, say!("Positions"), say!("Search")),
            MendStep::Evaluator => Heading::stage(4, say!("Values"), say!("Evaluator")),
            MendStep::Forney => Heading::stage(4, say!("Values"), say!("Forney's formula")),
            MendStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &MendStep, style: &Style) -> Scene<'_> {
        Scene::new(self.mending.sentence(step, style), self.mending.panels(step, style))
            .focused_on(&[Role::Pivot, Role::Changed])
    }
}
