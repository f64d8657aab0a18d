use super::{Lookup, LookupStep};
use crate::code::words::{erasures, weight};
use crate::field::Ring;
use crate::markup::{Markup, Verbatim, group_digits, say};
use crate::steps::code::Receiving;
use crate::steps::code::writing::{checks_term, textbook};
use crate::steps::{About, Heading, Method, Narration, Needs, Role, Run, Scene, Style};

pub const METHOD: Method<Receiving> = Method {
    label: "By the syndrome",
    needs: Needs::Field,
    legend: &[
        (Role::PivotRow, "this syndrome"),
        (Role::Multiplier, "error"),
        (Role::Changed, "new"),
        (Role::Spent, "erased"),
        (Role::Blocked, "tie"),
        (Role::Result, "answer"),
    ],
    about,
    run: |receiving| Ok(Run::of(Lookup::new(receiving)?)),
};

fn about() -> About {
    About {
        summary: say!("Look up the likeliest error"),
        what: say!(
            "It finds the syndrome of the received word $r$, looks up the lightest error $e$ with that syndrome, and takes the codeword $c = r - e$."
        ),
        why: say!(
            "Every codeword has the syndrome 0, so $r = c + e$ has the same syndrome as $e$. Few errors are likelier than many, so the lightest $e$ is the best guess."
        ),
        terms: vec![
            checks_term(),
            (say!("Syndrome $s$"), say!("$H·r^T$: the result of each check on the word.")),
            (say!("Weight"), say!("The number of symbols in a word that are not 0.")),
            (say!("Coset"), say!("All the words that have one syndrome.")),
            (
                say!("Coset leader"),
                say!("A word of least weight in its coset. If several tie, no codeword is the nearest."),
            ),
            (say!("Erasure"), say!("A symbol that is known to be missing, shown as ?.")),
        ],
        source: textbook(),
    }
}

impl Lookup {
    fn sentence(&self, step: LookupStep, style: &Style) -> Markup {
        let has_erasures = !erasures(&self.received).is_empty();
        let syndrome = style.word(&self.syndrome);
        let least = self.weight;
        match step {
            LookupStep::Start if has_erasures => {
                say!("Write the received word $r$ under $H$, and take each erased symbol to be 0 for now.")
            }
            LookupStep::Start => say!(
                "Write the received word $r$ under $H$. Each row of $H$ is a check that every codeword passes."
            ),
            LookupStep::Syndrome => say!("Multiply each row of $H$ by $r$, entry by entry, and add.").then(
                match weight(&self.syndrome) {
                    0 => say!("The syndrome is 0, so every check is passed."),
                    _ => say!("The syndrome is not 0, so this is no codeword."),
                },
            ),
            LookupStep::Leader if has_erasures => say!(
                "Search for an error with the syndrome {syndrome}. It may be anything at the erasures, and elsewhere its least weight is {least}.",
                syndrome,
                least
            ),
            LookupStep::Leader if self.leaders.is_empty() => say!(
                "A table would be too long, so try errors of weight 0, 1, 2, … in turn. The first with the syndrome {syndrome} has weight {least}.",
                syndrome,
                least
            ),
            LookupStep::Leader => {
                say!(
                    "Look up {syndrome} in the table. The lightest word with that syndrome has weight {least}.",
                    syndrome,
                    least
                )
            }
            LookupStep::Result => match self.count {
                0 => say!(
                    "Some codewords differ only in the erased positions. Nothing tells them apart, so the word is undecodable."
                ),
                1 => say!(
                    "Subtract the error, to get the nearest codeword $c$. The message is the $m$ with $m·G = c$."
                ),
                count => say!(
                    "It is a tie: {count} errors of weight {least} have this syndrome. To pick one would be a guess, so the word is undecodable.",
                    count = Verbatim(group_digits(count)),
                    least
                ),
            },
        }
    }
}

impl Narration for Lookup {
    type Step = LookupStep;

    fn ring(&self) -> &Ring {
        &self.ring
    }

    fn steps(&self) -> &[LookupStep] {
        &self.steps
    }

    fn heading(&self, step: &LookupStep) -> Heading {
        match step {
            LookupStep::Start => Heading::start(),
            LookupStep::Syndrome => Heading::stage(0, say!("Find the error"), say!("Syndrome")),
            LookupStep::Leader => Heading::stage(0, say!("Find the error"), say!("Leader")),
            LookupStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &LookupStep, style: &Style) -> Scene<'_> {
        Scene::new(self.sentence(step, style), self.panels(step, style))
    }
}
