//! Reads the matrix of a tidied text, and reports how.

use super::cells::{SEMICOLON, Separator, TAB};
use super::dialect::Dialect;
use super::lines::{neighbours, stated_size};
use super::mentions::MATRIX;
use super::numbers::{Origin, Rounding, has_only_short_numbers};
use super::scan::{is_number, lines, starts};
use super::table::Table;
use super::tidy::Tidied;
use super::{brackets, labels};
use crate::error::{ErrorKind, Result, excerpt, fail};
use crate::field::Ring;
use crate::matrix::Matrix;
use crate::progress;
use crate::text::EntryReader;

/// Bytes of titles, comments and code around a matrix.
const MOST_AROUND: usize = 1 << 20;
const MOST_SKIPPED_SHOWN: usize = 8;

/// How a text was read. It is filled as far as the reading gets, even if that then fails.
#[derive(Default)]
pub struct Report {
    /// In markup, each choice that was made.
    pub notes: Vec<String>,
    /// The lines that are not part of the matrix, or their starts.
    pub skipped: Vec<String>,
    /// The ring that the text names.
    pub named: Option<Ring>,
}

/// A matrix whose shape and ring are settled.
pub struct Source<'a> {
    table: Table<'a>,
    width: usize,
    dialect: Dialect,
    /// Whether every cell is digits alone.
    bare: bool,
    chosen: Ring,
    /// The ring that the text names, or else the chosen one.
    ring: Ring,
    hex: bool,
}

impl<'a> Source<'a> {
    /// Finds the matrix, over whichever ring the text names.
    pub fn find(tidied: &'a Tidied, chosen: &Ring, hex: bool, report: &mut Report) -> Result<Self> {
        Self::new(tidied, chosen, hex, true, report)
    }

    /// Finds the matrix, and refuses it if the text names another ring.
    pub fn find_over(tidied: &'a Tidied, ring: &Ring, hex: bool, report: &mut Report) -> Result<Self> {
        let source = Self::new(tidied, ring, hex, false, report)?;
        source.refuse_other_field().map(|()| source)
    }

    fn new(
        tidied: &'a Tidied,
        chosen: &Ring,
        hex: bool,
        may_switch: bool,
        report: &mut Report,
    ) -> Result<Self> {
        let (table, around) = locate(tidied, chosen, hex, report)?;
        let origin = match table.separator {
            TAB | SEMICOLON => Origin::Sheet,
            Separator::Mark(b',') if !table.bracketed => Origin::Csv,
            _ => Origin::Program,
        };
        let (width, dialect) = (table.width(), Dialect::new(origin, &around));
        if let Err(error) = &width
            && error.kind() == ErrorKind::Limit
        {
            return Err(error.clone());
        }
        let (chosen, ring) = (chosen.clone(), chosen.clone());
        let mut source = Self { table, width: 0, dialect, bare: true, chosen, ring, hex };
        // Dots that stand for missing entries say more than the ragged rows that they cause.
        source.survey(report)?;
        source.width = width?;
        if let Some((ring, with_modulus)) = source.dialect.mentions.resolve(&source.chosen, may_switch)? {
            if !with_modulus {
                report
                    .notes
                    .push("The text names no modulus. Check that it was made with the one shown.".into());
            }
            report.named = Some(ring.clone());
            source.ring = ring;
        }
        source.dialect.settle(&source.ring)?;
        source.width = source.table.split_digits(source.width, &source.ring)?;
        let Table { rows, separator, bracketed, head, tail, .. } = &source.table;
        for line in neighbours(head, tail) {
            if stated_size(line).is_some_and(|(m, n)| rows.len() < m || source.width < n) {
                fail!(
                    SizeMismatch,
                    "The text states “{}”, but the entries make {} × {}. Copy all of it, or delete that line.",
                    excerpt(line),
                    rows.len(),
                    source.width
                );
            }
        }
        let layout = match (tidied.latex, bracketed) {
            (true, _) => "in LaTeX",
            (_, true) => "in brackets",
            _ => "in plain rows",
        };
        let between = if source.width > 1 {
            format!(", with {} between the entries", separator.name())
        } else {
            String::new()
        };
        report.notes.insert(0, format!("Read as {} × {} {layout}{between}.", rows.len(), source.width));
        Ok(source)
    }

    /// Looks over every cell for damage, and for the fields that it names.
    fn survey(&mut self, report: &mut Report) -> Result<()> {
        let mut rounding = Rounding::default();
        for (i, row) in self.table.rows.iter().enumerate().filter(|(_, row)| !has_only_short_numbers(row)) {
            for (j, cell) in self.table.cells(row).enumerate() {
                rounding.add(cell, i, j);
                if !is_number(cell) && !cell.is_empty() {
                    self.bare = false;
                    self.dialect.plain(cell).map_err(|error| error.at(i, j))?;
                }
            }
        }
        if let Some((i, j)) =
            rounding.first.filter(|_| !rounding.ruled_out && self.dialect.origin != Origin::Program)
        {
            let cause =
                "Every long number ends in zeros after 15 digits, as when a spreadsheet has rounded it.";
            if rounding.zeros > 2 {
                let way_out = "Format the cells as text and enter them again, or if they are exact, put spaces between them.";
                return Err(ErrorKind::Ambiguous.because(format!("{cause} {way_out}")).at(i, j));
            }
            report.notes.push(cause.into());
        }
        Ok(())
    }

    pub fn is_over_other_field(&self) -> bool {
        self.ring != self.chosen
    }

    fn refuse_other_field(&self) -> Result<()> {
        if !self.is_over_other_field() {
            return Ok(());
        }
        let describe = |ring: &Ring| match ring.as_field().filter(|_| ring.degree() > 1) {
            Some(field) => format!("{ring} with the modulus {}", excerpt(field.modulus())),
            None => ring.to_string(),
        };
        fail!(
            FieldMismatch,
            "The text is over {}, not {}. Switch to its field.",
            describe(&self.ring),
            describe(&self.chosen)
        )
    }

    pub fn shape(&self) -> (usize, usize) {
        (self.table.rows.len(), self.width)
    }

    /// Each entry as a plain expression, for a grid to hold.
    pub fn cells(&mut self) -> Result<Vec<Vec<String>>> {
        let plain = |row: &&'a str| {
            self.table.cells(row).take(self.width).map(|cell| Ok(self.dialect.plain(cell)?.into())).collect()
        };
        self.table.rows.iter().map(plain).collect()
    }

    pub fn matrix(&mut self, report: &mut Report) -> Result<Matrix> {
        let Self { table, width, dialect, ring, .. } = self;
        let mut matrix = Matrix::zeros(ring, table.rows.len(), *width)?;
        let to_survey = table.rows.iter().filter(|_| !self.bare).flat_map(|row| table.cells(row));
        let entries = to_survey
            .filter(|cell| !is_number(cell) || starts(cell, "0"))
            .filter_map(|cell| dialect.plain(cell).ok());
        let mut reader =
            EntryReader::new(ring, entries, self.hex && (ring.is_binary() || *ring == self.chosen));
        let (mut codes, mut large) = (Vec::new(), Vec::new());
        for (i, row) in table.rows.iter().enumerate() {
            progress::report("Reading the matrix", i, Some(table.rows.len()));
            let keep = |digits: &[u8]| reader.read_small(digits).map(|code| codes.push(code)).is_some();
            if table.margin == 0 && table.separator.each_number(row, *width, keep).is_some() {
                matrix.set_row_codes(i, codes.drain(..));
                continue;
            }
            codes.clear();
            for (j, cell) in table.cells(row).take(*width).enumerate() {
                let code = match reader.read_small(cell.as_bytes()) {
                    Some(code) => code,
                    None => {
                        let entry = dialect.plain(cell).map_err(|error| error.at(i, j))?;
                        match reader.read_small(entry.as_bytes()) {
                            Some(code) => code,
                            None => {
                                large.push((j, reader.read(&entry).map_err(|error| error.at(i, j))?));
                                0
                            }
                        }
                    }
                };
                codes.push(code);
            }
            matrix.set_row_codes(i, codes.drain(..));
            large.drain(..).for_each(|(j, entry)| matrix.set(i, j, &entry));
        }
        report.notes.extend(reader.notes());
        Ok(matrix)
    }
}

/// Finds the table, and gives the text around it.
pub fn locate<'a>(
    tidied: &'a Tidied,
    ring: &Ring,
    hex: bool,
    report: &mut Report,
) -> Result<(Table<'a>, String)> {
    let Tidied { text, aside, latex, has_brackets, numeric } = tidied;
    let in_brackets = if *has_brackets { brackets::find(text, *latex)? } else { None };
    let (mut table, header) = match in_brackets {
        Some(table) => (table, None),
        None => {
            let mut table = super::lines::find(text, *latex, *numeric)?;
            let hex = (ring.is_binary() && ring.degree() > 1 || hex).then_some(hex);
            let header = labels::drop_labels(&mut table, hex)?;
            (table, header)
        }
    };
    if aside.len() + table.head.len() + table.tail.len() > MOST_AROUND {
        fail!(Limit, "The text around a matrix can have at most {} MiB.", MOST_AROUND >> 20);
    }
    let around = format!("{aside}{}{MATRIX}{}", table.head, table.tail);
    if around.contains("utput truncated") || around.contains(" more rows") {
        fail!(Syntax, "The output was truncated, so rows are missing. Print the matrix in full.");
    }
    if around.contains("MatrixMarket") {
        fail!(Syntax, "A Matrix Market file lists entries, not rows. Save the matrix as CSV.");
    }
    let shown = around.replace(MATRIX, if table.bracketed { "…" } else { "\n" });
    let mut skipped =
        lines(&shown).chain(header).map(str::trim_ascii).filter(|line| line.contains(char::is_alphanumeric));
    report.skipped = skipped.by_ref().take(MOST_SKIPPED_SHOWN).map(excerpt).collect();
    let more = skipped.count();
    if more > 0 {
        report.skipped.push(format!("and {more} more"));
    }
    report.notes.append(&mut table.notes);
    Ok((table, around))
}
