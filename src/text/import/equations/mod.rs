//! Linear equations as text, such as `3x + 2y = 1`, which give the augmented matrix.
//!
//! `typeset`, `layout`, `prose` and `numbering` get at the bare equations, and `products` spells out what stands side by
//! side. `unknowns` tells them from the field's root, and `linear` works out their coefficients.

mod layout;
mod linear;
mod numbering;
mod products;
mod prose;
mod typeset;
mod unknowns;

pub use layout::EquationLines;

use self::linear::Linear;
use self::unknowns::{UnknownNames, has_hex};
use super::{Report, Setting, check_shape, ring_around};
use crate::error::{Error, Result, fail};
use crate::field::{Arithmetic, Ring};
use crate::markup::{Verbatim, counted, say};
use crate::matrix::Matrix;
use crate::text::EntryReader;
use crate::text::expression::{Expression, Grammar, Marks};

type Equation<'a> = [(Expression<'a>, Marks<'a>); 2];

impl EquationLines {
    /// The coefficients, with the constants as the last column. The report gets the names of the unknowns.
    pub fn matrix(&self, setting: Setting, report: &mut Report) -> Result<Matrix> {
        let ring = ring_around(&self.titles_and_modulus(), setting, report)?;
        let hex = setting.hex && has_hex(&ring);
        let grammar = Grammar { bare_hex: hex, ..Grammar::of(&ring) };
        let typed = self.sides()?;
        let last_index = typed.as_flattened().iter().filter_map(|side| products::last_index(side)).max();
        let spell_out = |side| products::spell_out(side, last_index, grammar, &ring);
        let spelled = each(&typed, |[left, right]| Ok([spell_out(left)?, spell_out(right)?]))?;
        let equations = each(&spelled, |[left, right]| Ok([grammar.parse(left)?, grammar.parse(right)?]))?;
        let residues =
            each(&equations, |[(_, left), (_, right)]| Ok(left.check(&ring)? | right.check(&ring)?))?;
        let names = UnknownNames::of(&equations, &ring, hex)?;
        let shown = ring.lettered(names.free_letter(ring.letter()));
        let coefficients =
            CoefficientReader { ring: &ring, shown: &shown, hex, residues: residues.contains(&true) };

        let mut reading = coefficients.read(&equations, &names, names.evident_root());
        // A letter that multiplies an unknown can only be the field's root.
        if let Err((_, clash)) = &reading
            && names.evident_root().is_none()
            && let Some(root) = names.likely_root(clash)
        {
            reading = coefficients.read(&equations, &names, Some(root));
        }
        let Reading { rows, unknowns, reader } = reading.map_err(|(error, _)| error)?;
        names.refuse_doubtful(&unknowns, reader.letter().is_none() && ring.degree() > 1)?;

        report.notes.push(say!(
            "Read as {equations} in {unknowns}. The last column holds the constants.",
            equations = counted(rows.rows(), "equation"),
            unknowns = Verbatim(unknowns::listed(&unknowns))
        ));
        report.notes.extend(
            reader.letter().map(|root| say!("“{root}” is the root of the modulus.", root = Verbatim(root))),
        );
        report.notes.extend(reader.remarks_on_numbers());
        report.unknowns = unknowns;
        let typed =
            reader.letter().filter(|root| root.parse().is_ok_and(|letter| ring.can_be_lettered(letter)));
        report.letter = (ring.degree() > 1).then(|| typed.unwrap_or(shown.letter().into()));
        Ok(rows)
    }
}

/// How the numbers of a system are read.
struct CoefficientReader<'a> {
    ring: &'a Ring,
    /// The same, with a letter for its root that no unknown has.
    shown: &'a Ring,
    hex: bool,
    residues: bool,
}

struct Reading<'a> {
    rows: Matrix,
    unknowns: Vec<String>,
    reader: EntryReader<'a>,
}

impl<'a> CoefficientReader<'a> {
    /// A failure comes with the names that made the equation not linear, if any did.
    fn read(
        &self,
        equations: &[Equation],
        names: &UnknownNames,
        root: Option<&str>,
    ) -> Result<Reading<'a>, (Error, Vec<String>)> {
        let reader = EntryReader::of_coefficients(self.shown, root, self.hex, self.residues);
        let doubts_codes = root.is_some() && !self.hex && !self.residues;
        let mut linear = Linear::new(self.ring, reader, names.unknowns(root), doubts_codes);
        match self.rows(equations, &mut linear) {
            Ok(rows) => Ok(Reading { rows, unknowns: linear.unknowns, reader: linear.reader }),
            Err(error) => Err((error, linear.clash)),
        }
    }

    fn rows(&self, equations: &[Equation], linear: &mut Linear) -> Result<Matrix> {
        let mut rows = Vec::new();
        each(equations, |[(left, _), (right, _)]| {
            let form = linear.difference(left, right)?;
            // With no unknown, `α^2 = α + 1` states the modulus.
            match form.is_constant() && (left.has_name() || right.has_name()) {
                true if form.constant.is_zero() => {}
                true => fail!(FieldMismatch, "This has no unknown, and is false with the chosen modulus."),
                false => rows.push(form),
            }
            Ok(())
        })?;
        let constants = linear.unknowns.len();
        if constants == 0 {
            fail!(Syntax, "The equations have no unknown.");
        }
        check_shape(self.ring, rows.len(), constants + 1)?;
        let mut matrix = Matrix::zeros(self.ring, rows.len(), constants + 1)?;
        for (i, form) in rows.into_iter().enumerate() {
            matrix.set(i, constants, &self.ring.neg(&form.constant));
            for (j, coefficient) in form.into_terms(self.ring) {
                let sum = self.ring.add(&matrix.get(i, j), &coefficient);
                matrix.set(i, j, &sum);
            }
        }
        Ok(matrix)
    }
}

/// Does something with each equation, and names the one that fails.
fn each<E, T>(
    equations: impl IntoIterator<Item = E>,
    mut read: impl FnMut(E) -> Result<T>,
) -> Result<Vec<T>> {
    let blame = |index: usize, error: Error| error.about(say!("Equation {equation}", equation = index + 1));
    equations
        .into_iter()
        .enumerate()
        .map(|(i, equation)| read(equation).map_err(|error| blame(i, error)))
        .collect()
}
