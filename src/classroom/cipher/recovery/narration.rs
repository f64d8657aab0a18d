use super::{Recovery, RecoveryStep};
use crate::classroom::cipher::strip::{self, Track};
use crate::classroom::cipher::{HillCipher, KnownText, TextKind, Vectors};
use crate::field::{Arithmetic, Ring};
use crate::limits;
use crate::markup::{Markup, counted, formula, say};
use crate::steps::matrix::rows::{self, RowPhase, RowStep};
use crate::steps::{About, Heading, Line, Method, Narration, Needs, Panel, Role, Run, Scene, Style, Table};

pub const METHOD: Method<KnownText> = Method {
    label: "Known plaintext",
    needs: Needs::Ring,
    legend: &[
        (Role::Pivot, "pivot"),
        (Role::PivotRow, "in use"),
        (Role::Multiplier, "multiplier"),
        (Role::Changed, "new"),
        (Role::Blocked, "no pivot"),
        (Role::Result, "key"),
    ],
    about,
    run: |known| Ok(Run::of(Recovery::new(known)?)),
};

const KEYS_SHOWN: usize = 4;

fn about() -> About {
    let mut terms = strip::terms();
    terms.extend([
        (say!("$P$ and $C$"), say!("The known blocks of plaintext, and their blocks of ciphertext, one to a row.")),
        (say!("$X$"), say!("The unknown in $P·X = C$. It is $K$ if blocks are rows, and $K$ with its rows and columns swapped, its transpose, if they are columns.")),
        rows::pivot_term(),
    ]);
    About {
        summary: say!("Solve for the key, from text that is known"),
        what: say!(
            "It finds the key from the ciphertext and the plaintext that the message is known to begin with. The known blocks give a system of linear equations, and row reduction solves it."
        ),
        why: say!(
            "Each number of the ciphertext is a sum of entries of $K$, each times a known number. With enough blocks, only one $K$ fits them all. This is why the Hill cipher keeps no secret."
        ),
        terms,
        source: say!("The known-plaintext attack on the Hill cipher, as in any textbook of cryptography."),
    }
}

impl Narration for Recovery {
    type Step = RecoveryStep;

    fn ring(&self) -> &Ring {
        self.known.alphabet.ring()
    }

    fn steps(&self) -> &[RecoveryStep] {
        &self.steps
    }

    fn heading(&self, step: &RecoveryStep) -> Heading {
        let prepare = |name| Heading::stage(0, say!("Prepare"), name);
        match step {
            RecoveryStep::Start => Heading::start(),
            RecoveryStep::Numbers => prepare(say!("Numbers")),
            RecoveryStep::ChooseBlocks => prepare(say!("Choose blocks")),
            RecoveryStep::Reduce(step) if step.phase == RowPhase::Start => prepare(say!("Equations")),
            RecoveryStep::Reduce(step) => self.reduction.heading(step),
            RecoveryStep::Result => Heading::result(),
        }
    }

    fn scene<'a>(&'a self, step: &'a RecoveryStep, style: &Style) -> Scene<'a> {
        let known = &self.known;
        match step {
            RecoveryStep::Start => {
                let sentence = say!(
                    "Each known block $p$ of plaintext, with its block $c$ of ciphertext, gives an equation for the key: $c = {product}$.",
                    product = known.vectors.product(formula!("K"), formula!("p"))
                );
                let sentence = sentence.then(known.plain.remark()).then(known.coded.remark());
                Scene::of(sentence, self.strip(step, style))
            }
            RecoveryStep::Numbers => {
                let strip = self.strip(step, style).marked(Role::Changed, |i, _| i % 2 == 1);
                Scene::of(known.alphabet.numbering(style), strip.focused((1, 0)))
            }
            RecoveryStep::ChooseBlocks => {
                let strip = self
                    .strip(step, style)
                    .marked(Role::PivotRow, |i, j| i % 2 == 1 && j < self.blocks * known.n);
                Scene::of(self.choice(style), strip)
            }
            RecoveryStep::Reduce(step) => self.reducing(step, style),
            RecoveryStep::Result => self.conclusion(style),
        }
    }
}

impl Recovery {
    fn tracks(&self, step: &RecoveryStep) -> Vec<Track<'_>> {
        let KnownText { plain, coded, .. } = &self.known;
        let plaintext = Track::Symbols(TextKind::Plaintext, &plain.numbers);
        let ciphertext = Track::Symbols(TextKind::Ciphertext, &coded.numbers);
        match step {
            RecoveryStep::Start => vec![plaintext, ciphertext],
            _ => vec![plaintext, Track::Numbers(&plain.numbers), ciphertext, Track::Numbers(&coded.numbers)],
        }
    }

    fn strip(&self, step: &RecoveryStep, style: &Style) -> Panel<'_> {
        let KnownText { alphabet, n, equations, .. } = &self.known;
        let places = 0..equations.len().min(limits::STEPPED_SIDE) * n;
        let tracks = self.tracks(step);
        alphabet.strip(&tracks, places, Some(*n), style).captioned(say!("Known blocks")).explained(
            move |row, place, style| {
                let kind = if row < tracks.len() / 2 { TextKind::Plaintext } else { TextKind::Ciphertext };
                alphabet.explain_symbol(kind, tracks[row].numbers()[place], style)
            },
        )
    }

    /// Why these blocks are taken.
    fn choice(&self, style: &Style) -> Markup {
        let ring = self.ring();
        let n = self.known.n;
        let taken = counted(self.blocks, "block");
        let way_on = match self.is_fixed {
            true => say!("With {taken}, the key is fixed.", taken),
            false => say!("See what {taken} can tell.", taken),
        };
        let Some(determinant) = &self.determinant else {
            return say!("A {n} × {n} key takes at least {n} blocks to fix.", n).then(way_on);
        };
        let opening = say!(
            "The plaintext's first {n} × {n} matrix, with a block in each row, has the determinant {value}.",
            n,
            value = style.write(determinant)
        );
        if ring.inv(determinant).is_some() {
            return opening.then(say!("That has an inverse, so no more blocks are needed."));
        }
        let fault = match determinant.is_zero() {
            true => say!("So it has no inverse."),
            false => say!(
                "That shares the factor {factor} with {m}, so it has no inverse.",
                factor = ring.shared_factor(determinant),
                m = ring.characteristic()
            ),
        };
        opening.then(fault).then(way_on)
    }

    fn reducing<'a>(&'a self, step: &'a RowStep, style: &Style) -> Scene<'a> {
        let mut scene = self.reduction.scene(step, style);
        let frame = &mut scene.frame;
        frame.tables[0].columns.iter_mut().for_each(|column| column.label = None);
        if step.phase == RowPhase::Start {
            frame.sentence = say!("Write each block as a row, plaintext beside ciphertext.").then(match self
                .known
                .vectors
            {
                Vectors::Column => say!("Then $P·X = C$, where $X$ is the transpose of $K$."),
                Vectors::Row => say!("Then $P·X = C$, where $X$ is $K$."),
            });
        }
        scene
    }

    fn conclusion<'a>(&'a self, style: &Style) -> Scene<'a> {
        let ciphers = match &self.ciphers {
            Ok(ciphers) => ciphers,
            Err(error) => {
                let mut sentence = error.message();
                if self.is_fixed && self.blocks * self.known.n < self.known.plain.numbers.len() {
                    sentence =
                        say!("These blocks allow one matrix, and it fails as a key for the whole text.")
                            .then(sentence);
                }
                return Scene::new(sentence, Vec::new());
            }
        };
        let sentence = match (ciphers.len(), self.is_fixed, self.known.vectors) {
            (1, true, Vectors::Row) => {
                say!("The reduction left $K$ beside the identity. It fits every known block.")
            }
            (1, true, Vectors::Column) => {
                say!(
                    "The reduction left $X$ beside the identity. Its transpose is $K$, which fits every known block."
                )
            }
            (1, ..) => say!(
                "Of all the matrices that the equations allow, just one has an inverse and fits all the known text."
            ),
            (count @ ..=KEYS_SHOWN, ..) => {
                say!(
                    "Of all the matrices that the equations allow, these {count} have an inverse and fit. More plaintext would tell them apart.",
                    count
                )
            }
            (count, ..) => say!(
                "Of all the matrices that the equations allow, {count} have an inverse and fit, and {shown} are shown. More plaintext would tell them apart.",
                count,
                shown = KEYS_SHOWN
            ),
        };
        let panel = |(cipher, number): (&'a HillCipher, usize)| {
            let caption = if ciphers.len() == 1 { say!("Key $K$") } else { say!("Key {number}", number) };
            Table::of_matrix(cipher.key(), caption, style)
                .explained(|row, column, style| self.check_key(cipher, row, column, style))
                .marked_whole(Role::Result)
        };
        Scene::new(sentence, ciphers.iter().zip(1..=KEYS_SHOWN).map(panel).collect())
            .focused_on(&[Role::Result])
    }

    /// An entry of a key is checked by the number of the first block that it goes into.
    fn check_key(&self, cipher: &HillCipher, row: usize, column: usize, style: &Style) -> Vec<Line> {
        let KnownText { vectors, n, plain, .. } = &self.known;
        let i = if *vectors == Vectors::Column { row } else { column };
        let name = formula!("c_{place}", place = i + 1);
        let note = match vectors {
            Vectors::Column => say!("a check: row {row} of $K$ times block 1", row = i + 1),
            Vectors::Row => say!("a check: block 1 times column {column} of $K$", column = i + 1),
        };
        style.worked(name, &vectors.terms(cipher.key(), &plain.numbers[..*n], i), note)
    }
}
