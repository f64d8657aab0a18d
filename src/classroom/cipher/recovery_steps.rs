//! Shows a key being recovered: the known blocks become a system, and row reduction solves it.

use super::strip::{Track, matrix_table};
use super::{Form, HillCipher, Recovery, Vectors};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Ring};
use crate::limits;
use crate::matrix::{Matrix, Side, System};
use crate::steps::frame::{CellRef, Explanation, Frame, Outline, Role, Table};
use crate::steps::solution::literal;
use crate::steps::style::counted;
use crate::steps::{Style, Trace};

/// The steps before the reduction.
const OPENING: [(&str, &str); 3] = [("Start", "Start"), ("Prepare", "Numbers"), ("Prepare", "Choose blocks")];
const KEYS_SHOWN: usize = 4;

struct RecoverySteps {
    known: Recovery,
    /// How many of the first blocks are reduced: the fewest that fix the key, if any do.
    blocks: usize,
    fixed: bool,
    /// Of the first n blocks, if there are so many.
    determinant: Option<Element>,
    reduction: Box<dyn Trace>,
    /// The reduction's outline, without the step that reads off its solutions.
    rounds: Outline,
    ciphers: Result<Vec<HillCipher>>,
}

impl Recovery {
    pub fn trace(self) -> Result<Box<dyn Trace>> {
        let (n, most) = (self.n, self.equations.len().min(limits::STEPPED_SIDE));
        let enough = (n..=most).find(|&blocks| self.is_fixed_by(blocks));
        let blocks = enough.unwrap_or(most);
        let part = |rows, first: usize| {
            Matrix::from_fn(self.alphabet.ring(), rows, n, |i, j| self.equations[i][first + j].clone())
        };
        let determinant = (blocks >= n).then(|| part(n, 0)?.determinant()).transpose()?;
        let (plain, coded) = (part(blocks, 0)?, part(blocks, n)?);
        let system = System::new(&plain, &coded, Side::Right)?;
        let reduction = system.trace_with(["P", "X", "C"])?;
        let mut rounds = reduction.outline();
        rounds.chapters.retain(|chapter| chapter.title != "Result");
        let (fixed, ciphers) = (enough.is_some(), self.ciphers());
        Ok(Box::new(RecoverySteps { known: self, blocks, fixed, determinant, reduction, rounds, ciphers }))
    }
}

impl Trace for RecoverySteps {
    fn ring(&self) -> &Ring {
        self.known.alphabet.ring()
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        OPENING.into_iter().for_each(|(title, phase)| outline.push(title, phase));
        outline.push("Prepare", "Equations");
        outline.chapters.extend(self.rounds.chapters.iter().skip(1).cloned());
        outline.push("Result", "Result");
        outline
    }

    fn frame(&self, step: usize, style: &Style) -> Frame {
        match step.checked_sub(OPENING.len()) {
            None => self.opening(step, style),
            Some(step) if step < self.rounds.steps() => {
                let mut frame = self.reduction.frame(step, style);
                frame.tables[0].columns.iter_mut().for_each(|column| column.label = None);
                if step == 0 {
                    let unknown = match self.known.vectors {
                        Vectors::Column => "the transpose of $K$",
                        Vectors::Row => "$K$",
                    };
                    frame.sentence = format!(
                        "Write each block as a row, plain beside coded. Then $P·X = C$, where $X$ is {unknown}."
                    );
                }
                frame
            }
            Some(_) => self.conclusion(style),
        }
    }

    fn explain(&self, step: usize, cell: CellRef, style: &Style) -> Explanation {
        let Recovery { alphabet, vectors, n, plain, .. } = &self.known;
        match (step.checked_sub(OPENING.len()), &self.ciphers) {
            (None, _) => {
                let form = if cell.row < self.tracks(step).len() / 2 { Form::Plain } else { Form::Coded };
                alphabet.explain_symbol(self.tracks(step)[cell.row].numbers[cell.column], form, style).into()
            }
            (Some(step), _) if step < self.rounds.steps() => self.reduction.explain(step, cell, style),
            (_, Ok(ciphers)) => {
                let i = if *vectors == Vectors::Column { cell.row } else { cell.column };
                let key = (ciphers[cell.table].key(), "K");
                let mut lines = vectors.explain(&format!("c_{}", i + 1), key, &plain.numbers[..*n], i, style);
                lines[0].note = format!("a check on block 1: {}", lines[0].note);
                lines.into()
            }
            (_, Err(_)) => Explanation::default(),
        }
    }
}

impl RecoverySteps {
    fn tracks(&self, step: usize) -> Vec<Track<'_>> {
        let Recovery { plain, coded, .. } = &self.known;
        let mut tracks = Vec::new();
        for (label, message, form) in [("plain", plain, Form::Plain), ("coded", coded, Form::Coded)] {
            tracks.push(Track { label, numbers: &message.numbers, symbols: Some(form) });
            tracks.extend((step > 0).then_some(Track {
                label: "number",
                numbers: &message.numbers,
                symbols: None,
            }));
        }
        tracks
    }

    fn opening(&self, step: usize, style: &Style) -> Frame {
        let Recovery { alphabet, n, vectors, equations, plain, coded } = &self.known;
        let places = 0..equations.len().min(limits::STEPPED_SIDE) * n;
        let mut table = alphabet.strip(&self.tracks(step), places, Some(*n), style);
        let sentence = match step {
            0 => {
                let product = vectors.product("K", "p");
                let reports = [plain, coded].into_iter().filter_map(|message| message.report());
                let reports: String = reports.map(|report| format!(" {}", literal(&report))).collect();
                format!(
                    "Each known block $p$ and its coded block $c$ give an equation for the key: $c = {product}$.{reports}"
                )
            }
            1 => {
                table.mark(Role::Changed, |i, _| i % 2 == 1);
                format!("Give each symbol its number: {}.", alphabet.numbering(style))
            }
            _ => {
                table.mark(Role::PivotRow, |i, j| i % 2 == 1 && j < self.blocks * n);
                self.choice(style)
            }
        };
        let focus = (step == 1).then_some((1, 0));
        Frame::of_table(sentence, table.captioned("Known blocks"), focus)
    }

    /// Why these blocks are taken.
    fn choice(&self, style: &Style) -> String {
        let (ring, n, taken) = (self.ring(), self.known.n, counted(self.blocks, "block"));
        let Some(determinant) = &self.determinant else {
            return format!("A {n} × {n} key takes at least {n} blocks to fix. See what {taken} can tell.");
        };
        let opening = format!(
            "The matrix of the first {} has determinant {}",
            counted(n, "plain block"),
            style.math(determinant)
        );
        if ring.inv(determinant).is_some() {
            return format!("{opening}, which has an inverse, so no more are needed.");
        }
        let fault = if determinant.is_zero() {
            String::new()
        } else {
            format!(", which {}", ring.why_no_inverse(determinant))
        };
        let way_on = if self.fixed {
            format!("With {taken}, the key is fixed.")
        } else {
            format!("See what {taken} can tell.")
        };
        format!("{opening}{fault}, so it has no inverse. {way_on}")
    }

    fn conclusion(&self, style: &Style) -> Frame {
        let ciphers = match &self.ciphers {
            Ok(ciphers) => ciphers,
            Err(error) => {
                let later = self.fixed && self.blocks * self.known.n < self.known.plain.numbers.len();
                let opening = if later {
                    "These blocks allow one matrix, and it fails as a key for the whole text. "
                } else {
                    ""
                };
                return Frame {
                    sentence: format!("{opening}{}", literal(&error.to_string())),
                    ..Frame::default()
                };
            }
        };
        let sentence = match (ciphers.len(), self.fixed, self.known.vectors) {
            (1, true, Vectors::Row) => "The reduction left $K$ beside the identity. It fits every known block.".into(),
            (1, true, Vectors::Column) => {
                "The reduction left $X$ beside the identity. Its transpose is $K$, which fits every known block.".into()
            }
            (1, ..) => "Trying every value that the equations allow, just one invertible key fits all the known text.".into(),
            (count, ..) => {
                let shown = if count > KEYS_SHOWN { format!(", of which {KEYS_SHOWN} are shown") } else { String::new() };
                format!("Trying every value that the equations allow, {count} invertible keys fit{shown}. More plain text would tell them apart.")
            }
        };
        let table = |(index, cipher): (usize, &HillCipher)| -> Table {
            let caption = if ciphers.len() == 1 { "Key $K$".into() } else { format!("Key {}", index + 1) };
            matrix_table(&caption, cipher.key(), Some(Role::Result), style)
        };
        let tables = ciphers.iter().take(KEYS_SHOWN).enumerate().map(table).collect();
        Frame { sentence, tables, focus: Some(CellRef::default()) }
    }
}
