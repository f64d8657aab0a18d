//! What each step of mending says.

use super::{Failure, MendStep, Mending};
use crate::code::layout::PowerOrder;
use crate::code::words::weight;
use crate::markup::{Formula, Markup, counted, formula, say};
use crate::steps::Style;

impl Mending {
    /// Forney's formula, with this code's first root.
    pub(super) fn forney(&self) -> Formula {
        let locator = self.locator_name();
        match self.roots.first {
            0 => formula!("-X·Ω(1/X)/{locator}′(1/X)", locator),
            1 => formula!("-Ω(1/X)/{locator}′(1/X)", locator),
            first => formula!("-X^-{power}·Ω(1/X)/{locator}′(1/X)", power = first - 1, locator),
        }
    }

    pub(super) fn sentence(&self, step: MendStep, style: &Style) -> Markup {
        let erased = self.erased.len();
        let errors = counted(self.errors.length, "error");
        let z = style.variable();
        match step {
            MendStep::Start => {
                let reading = match self.code.layout.order {
                    PowerOrder::HighestFirst => say!("Read the received word as a polynomial $r$, with its highest power first."),
                    PowerOrder::LowestFirst => say!("Read the received word as a polynomial $r$, with its lowest power first."),
                };
                reading.then(if erased > 0 { say!("Take each erased symbol to be 0 for now.") } else { Markup::default() })
            }
            MendStep::Syndromes => say!(
                "Work out $r$ at each of the consecutive roots of $g$, from $β^{first}$ on, where $β = {beta}$.",
                first = self.roots.first,
                beta = style.write(&self.roots.beta)
            )
            .then(match weight(&self.syndromes) {
                0 => say!("They are all 0, as for a codeword."),
                _ => say!("A codeword would give 0 each time."),
            }),
            MendStep::Erasures => {
                say!("The position of ${z}^i$ has the location $X = β^i$. Multiply $1 - X·{z}$ over the erasures, to get their locator $Γ$.", z)
            }
            MendStep::Clear => say!(
                "Multiply $S = S_1 + S_2·{z} + …$ by $Γ$. From {power} on, the erasures cancel, and the coefficients $T_1, T_2, …$ come from the errors alone.",
                z,
                power = style.monomial(erased)
            ),
            MendStep::Try(i) => self.attempt(i, style),
            MendStep::Locator if self.errors.length == 0 => say!("No error can be located, so the error locator is $Λ = 1$."),
            MendStep::Locator => {
                say!("So the error locator is $Λ = {locator}$, which stands for {errors}.", locator = style.polynomial(&self.errors.connection), errors)
            }
            MendStep::Search => {
                say!("The position of ${z}^i$ has the location $X = β^i$. Try each one: there is an error wherever $Λ(1/X) = 0$.", z)
            }
            MendStep::Evaluator => {
                let both = if erased > 0 { say!("$Ψ = Λ·Γ$ locates the errors and the erasures.") } else { Markup::default() };
                both.then(say!(
                    "Find the derivative of {locator}. For the evaluator $Ω$, multiply $S = S_1 + S_2·{z} + …$ by {locator}, and keep the terms below {power}.",
                    locator = self.locator_name(),
                    z,
                    power = style.monomial(self.syndromes.len())
                ))
            }
            MendStep::Forney => say!("At each location, Forney's formula gives what was added there: $Y = {formula}$.", formula = self.forney()),
            MendStep::Result => match self.outcome {
                Ok(_) if self.faults.is_empty() => say!("The word is a codeword already, so there is nothing to mend."),
                Ok(_) => say!("Subtract those values. Every syndrome of the mended word is 0, so it is a codeword."),
                Err(failure) => self.why(failure).then(say!("So the word is undecodable.")),
            },
        }
    }

    fn attempt(&self, i: usize, style: &Style) -> Markup {
        let (matrix, determinant) = &self.tried[i];
        let letter = Formula::Letter(self.cleared_letter());
        let size = matrix.rows();
        let term = |j: usize| match j {
            0 => formula!("{letter}_{last}", letter, last = size + 1),
            _ => formula!("Λ_{j}·{letter}_{earlier}", j, letter, earlier = size + 1 - j),
        };
        let sum = Formula::sum((0..=size).map(term)).abridged();
        let suppose = match size {
            1 => say!("With 1 error, ${sum} = 0$. Write that as $M·Λ = B$.", sum),
            _ => say!(
                "With {size} errors, ${sum} = 0$, and the same holds further along. Write {size} such equations as $M·Λ = B$.",
                size,
                sum
            ),
        };
        suppose.then(match determinant.is_zero() {
            true => say!("But $det M = 0$, so there are not that many."),
            false => say!(
                "As $det M = {determinant}$ is not 0, there is one solution.",
                determinant = style.write(determinant)
            ),
        })
    }

    fn why(&self, failure: Failure) -> Markup {
        let errors = counted(self.errors.length, "error");
        match failure {
            Failure::TooManyErasures => say!(
                "Each erasure takes one syndrome, and this word has {erasures} but only {syndromes}.",
                erasures = counted(self.erased.len(), "erasure"),
                syndromes = counted(self.roots.run, "syndrome")
            ),
            Failure::LocatorTooLong => say!(
                "Each error takes two syndromes, and the locator stands for {errors} with only {left} to go by.",
                errors,
                left = self.cleared.len()
            ),
            Failure::TooFewRoots(found) => say!(
                "The locator stands for {errors}, but it has {roots} among the positions that are not erased. There are more errors than the code can mend.",
                errors,
                roots = counted(found, "root")
            ),
            Failure::OutsideField => {
                say!(
                    "A value lies outside {field}, so it cannot be what went wrong. There are more errors than the code can mend.",
                    field = self.code.field
                )
            }
            Failure::NotACodeword => say!(
                "Mending what was found would still leave a syndrome that is not 0. There are more errors than the code can mend."
            ),
        }
    }
}
