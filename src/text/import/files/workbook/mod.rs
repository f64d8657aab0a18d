//! An `.xlsx` workbook: a `package` of `xml` parts, in which each `sheet` refers to shared strings and `formats`.

mod formats;
mod package;
mod sheet;
mod xml;

use self::formats::Format;
use self::package::Package;
use self::sheet::Sheet;
use self::xml::Xml;
use crate::error::{Error, ErrorKind, Result, fail};
use crate::markup::{Markup, Verbatim, excerpt, say};
use crate::text::choice::Doubt;
use crate::text::import::Report;

pub const MAGIC: &[u8] = b"PK\x03\x04";

/// What the sheets of a workbook share.
#[derive(Default)]
struct Shared {
    strings: Strings,
    /// One for each style of a cell.
    formats: Vec<Format>,
    /// The program that wrote it left the formulas to be worked out on opening, so their values are dummies.
    is_stale: bool,
}

/// Many short texts, in little more memory than their characters take.
#[derive(Default)]
struct Strings {
    text: String,
    ends: Vec<u32>,
}

impl Strings {
    fn push(&mut self, string: &str) {
        self.text += string;
        self.ends.push(self.text.len() as u32);
    }

    fn get(&self, index: usize) -> Option<&str> {
        let end = *self.ends.get(index)?;
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        self.text.get(start as usize..end as usize)
    }
}

/// The text of the one sheet that is filled, or of the one that the user chose.
pub fn read(bytes: &[u8], report: &mut Report) -> Result<String> {
    let mut package = Package::open(bytes)?;
    let main = package.links("")?.into_iter().find(|link| link.is("officeDocument"));
    let Some(main) = main.filter(|main| main.part.ends_with("workbook.xml")) else {
        fail!(
            Syntax,
            "This packed file is no .xlsx workbook. Save it as one or as CSV, or paste its cells here."
        );
    };
    let links = package.links(&main.part)?;
    let mut shared = Shared::default();
    if let Some(link) = links.iter().find(|link| link.is("sharedStrings")) {
        let part = package.unpack(&link.part)?;
        let mut xml = Xml::new(&part);
        while xml.find("si")?.is_some() {
            shared.strings.push(&xml.rich_text("si")?);
        }
    }
    if let Some(link) = links.iter().find(|link| link.is("styles")) {
        shared.formats = formats::of_styles(&package.unpack(&link.part)?)?;
    }

    let contents = package.unpack(&main.part)?;
    shared.is_stale = Xml::new(&contents).find("calcPr")?.is_some_and(|tag| tag.is_set("fullCalcOnLoad"));
    let mut xml = Xml::new(&contents);
    let mut filled = Vec::new();
    while let Some(tag) = xml.find("sheet")? {
        let id = tag.attribute("id").ok_or_else(damaged)?;
        let part = package.unpack(&links.iter().find(|link| link.id == id).ok_or_else(damaged)?.part)?;
        if Sheet::is_filled(&part)? {
            filled.push((excerpt(tag.attribute("name").unwrap_or_default()).0, part));
        }
    }
    let (name, part) = &filled[choose(&filled, report)?];
    let sheet = Sheet::read(part, &shared)?;
    report.notes.push(say!("The cells are from the sheet “{name}”.", name = Verbatim(name)));
    if sheet.has_hidden_cells {
        report.notes.push(say!("Its hidden rows and columns are read too."));
    }
    sheet.text()
}

fn choose(sheets: &[(String, String)], report: &mut Report) -> Result<usize> {
    let names = || sheets.iter().map(|(name, _)| name);
    match sheets.len() {
        0 => fail!(Empty, "Every sheet of the workbook is empty."),
        1 => Ok(0),
        count => report.choices.ask(Doubt::Sheet, names().map(Markup::verbatim)).ok_or_else(|| {
            let first: Vec<_> = names().take(4).map(|name| format!("“{name}”")).collect();
            let names = Verbatim(first.join(", "));
            ErrorKind::Ambiguous.because(match count > first.len() {
                true => say!(
                    "The workbook has {count} filled sheets: {names} and more. Only one can be read.",
                    count,
                    names
                ),
                false => say!(
                    "The workbook has {count} filled sheets: {names}. Only one can be read.",
                    count,
                    names
                ),
            })
        }),
    }
}

fn damaged() -> Error {
    ErrorKind::Syntax.because(say!(
        "The workbook is damaged or cut off. Open it and save it again, or paste its cells here."
    ))
}
