use super::Lookup;
use super::narration::SyndromeRow;
use crate::markup::{Formula, say};
use crate::steps::code::writing::indexed;
use crate::steps::working::Term;
use crate::steps::{Line, Style};

impl Lookup {
    pub(super) fn explain_held(&self, held: SyndromeRow, j: usize, style: &Style) -> Vec<Line> {
        let name = |letter| indexed(letter, j + 1);
        match held {
            SyndromeRow::Check(i) => {
                style.stated(Formula::entry('h', i, j), &self.checks[i][j], say!("an entry of $H$"))
            }
            SyndromeRow::Received => style.explain_received(name('r'), &self.received[j]),
            SyndromeRow::Syndrome => {
                let note = say!("row {row} of $H$ times $r$", row = j + 1);
                style.worked_dot(name('s'), self.checks[j].iter().zip(&self.word), note)
            }
            SyndromeRow::Leader(i) => {
                let leader = &self.leaders[i];
                let Some(position) = j.checked_sub(self.checks.len()) else {
                    let note = say!("row {row} of $H$ times this leader", row = j + 1);
                    return style.worked_dot(name('s'), self.checks[j].iter().zip(&leader.word), note);
                };
                let note = say!(
                    "this leader has weight {weight}, and no word with its syndrome has less",
                    weight = leader.weight
                );
                style.stated(indexed('e', position + 1), &leader.word[position], note)
            }
            SyndromeRow::Error(i) => style.stated(
                name('e'),
                &self.errors[i][j],
                say!("from a lightest word that has the syndrome of $r$"),
            ),
            SyndromeRow::Codeword => {
                let terms = [Term::of(&self.word[j]), Term::of(&self.errors[0][j]).subtracted()];
                style.worked(name('c'), &terms, say!("what was received, less the error"))
            }
            SyndromeRow::Message => {
                let [_, message] = self.decoded.as_ref().expect("a message is shown only if there is one");
                style.stated(
                    name('m'),
                    &message[j],
                    say!("how much of row {row} of $G$ is in $c$", row = j + 1),
                )
            }
        }
    }
}
