use std::rc::Rc;

use super::{AroundInversion, Loss, RebuildStep, Rebuilding, Rebuilt};
use crate::error::Result;
use crate::field::Ring;
use crate::markup::{Markup, Verbatim, counted, say};
use crate::steps::code::writing::places;
use crate::steps::matrix::Inversion;
use crate::steps::{About, Heading, Method, Narration, Needs, Role, Run, Scene, Style};

pub const METHOD: Method<Loss> = Method {
    label: "By inverting",
    needs: Needs::Field,
    legend: &[
        (Role::Changed, "new"),
        (Role::Spent, "lost"),
        (Role::PivotRow, "in use"),
        (Role::Result, "message"),
    ],
    about,
    run,
};

fn about() -> About {
    About {
        summary: say!("Invert the rows that survive"),
        what: say!(
            "It stores $E·D$, where $D$ holds the message, with one row on each disk. After a loss it takes $k$ rows that survive, inverts the same rows of $E$, and multiplies. This is how RAID 6 and other storage systems rebuild a disk."
        ),
        why: say!(
            "Each stored row is one row of $E$ times $D$. So the survivors are $S = M·D$, and $D = M^-1·S$. If any $k$ rows of $E$ are independent, it does not matter which are lost."
        ),
        terms: vec![
            (
                say!("Byte"),
                say!(
                    "A number from 0 to 255, taken as the element with that code. Text becomes bytes by UTF-8."
                ),
            ),
            (
                say!("$E$"),
                say!(
                    "The $n × k$ matrix that codes the data. With the identity on top it is systematic: the data is stored as it is, above the check rows."
                ),
            ),
            (say!("$M$, $S$"), say!("The rows of $E$ that are used, and the same rows of what was stored.")),
            (
                say!("MDS"),
                say!(
                    "Maximum distance separable: any $k$ rows are enough. Cauchy and Vandermonde matrices give such an $E$."
                ),
            ),
        ],
        source: say!("Reed and Solomon (1960). The Cauchy matrix is from Blömer and others (1995)."),
    }
}

fn run(loss: &Loss) -> Result<Run> {
    use RebuildStep::*;
    let rebuilding = Rc::new(Rebuilding::new(loss)?);
    let framing =
        |steps: &[RebuildStep]| AroundInversion { rebuilding: rebuilding.clone(), steps: steps.into() };
    let Some(Rebuilt { matrix, .. }) = &rebuilding.rebuilt else {
        return Ok(Run::of(framing(&[Cut, Store, Lose, Result])));
    };
    let inverting = (loss.inverting.run)(&Inversion::of(matrix))?;
    let before = Run::of(framing(&[Cut, Store, Lose, Keep]));
    Ok(before.including(say!("Invert"), inverting, loss.inverting.legend).then(framing(&[Multiply, Result])))
}

impl Rebuilding {
    fn sentence(&self, step: RebuildStep) -> Markup {
        let (n, k) = (self.storage.encoder.rows(), self.storage.encoder.columns());
        let left = self.storage.surviving(&self.lost).len();
        let lost: Vec<_> = (0..n).filter(|row| self.lost.contains(row)).collect();
        match (step, &self.rebuilt) {
            (RebuildStep::Cut, _) => say!(
                "Cut the message into {rows}, and write it as bytes. Each byte is an element of {field}.",
                rows = counted(k, "row"),
                field = self.storage.data.ring()
            ),
            (RebuildStep::Store, _) => say!(
                "Multiply by $E$, to get {rows}. Store each one on a disk of its own.",
                rows = counted(n, "row")
            ),
            (RebuildStep::Lose, _) => match lost[..] {
                [] => say!("No disk has failed yet. Click a row beside the message to lose it."),
                [row] => say!("A disk fails, and row {row} is lost.", row = row + 1),
                _ => say!("Disks fail, and rows {rows} are lost.", rows = places(&lost)),
            },
            (RebuildStep::Keep, _) => say!(
                "Take {rows} from those that survive, and call them $S$. The same rows of $E$ make a square matrix $M$ with $S = M·D$, so invert $M$.",
                rows = counted(k, "independent row")
            ),
            (RebuildStep::Multiply, _) => {
                say!("Multiply the surviving rows by $M^-1$. That undoes $M$, and leaves $D$.")
            }
            (RebuildStep::Result, Some(rebuilt)) => say!(
                "Read the bytes as text. The message is back: “{text}”.",
                text = Verbatim(self.storage.read(&rebuilt.data))
            ),
            (RebuildStep::Result, None) if left < k => say!(
                "Each column of $D$ has {unknowns}, and the surviving rows give only {equations}. Many messages fit them, so it cannot be rebuilt.",
                unknowns = counted(k, "unknown"),
                equations = counted(left, "equation")
            ),
            (RebuildStep::Result, None) => say!(
                "The surviving rows of $E$ have rank {rank}, not {k}, so no $M$ made of them has an inverse. Many messages fit them, so it cannot be rebuilt.",
                rank = self.usable.len(),
                k
            ),
        }
    }
}

impl Narration for AroundInversion {
    type Step = RebuildStep;

    fn ring(&self) -> &Ring {
        self.rebuilding.storage.data.ring()
    }

    fn steps(&self) -> &[RebuildStep] {
        &self.steps
    }

    fn heading(&self, step: &RebuildStep) -> Heading {
        match step {
            RebuildStep::Cut => Heading::stage(0, say!("Store, and lose"), say!("Cut")),
            RebuildStep::Store => Heading::stage(0, say!("Store, and lose"), say!("Code")),
            RebuildStep::Lose => Heading::stage(0, say!("Store, and lose"), say!("Lose")),
            RebuildStep::Keep => Heading::stage(0, say!("Store, and lose"), say!("Keep")),
            RebuildStep::Multiply => Heading::stage(1, say!("Rebuild"), say!("Multiply")),
            RebuildStep::Result if self.rebuilding.rebuilt.is_some() => {
                Heading::stage(1, say!("Rebuild"), say!("Read"))
            }
            RebuildStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &RebuildStep, style: &Style) -> Scene<'_> {
        Scene::new(self.rebuilding.sentence(step), self.rebuilding.panels(step, style))
    }
}
