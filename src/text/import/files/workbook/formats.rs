//! How a workbook shows its numbers, where that changes what they mean.

use std::collections::BTreeMap;

use super::xml::Xml;
use crate::error::Result;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Format {
    #[default]
    Plain,
    /// With zeros in front, to so many digits.
    Padded(u8),
    /// A date or a time, which is kept as a count of days. Typing 1/2 makes one.
    Date,
}

/// The format of each style that a cell can have.
pub fn of_styles(part: &str) -> Result<Vec<Format>> {
    let mut xml = Xml::new(part);
    let mut custom = BTreeMap::new();
    while let Some(tag) = xml.next_in("")?.filter(|tag| tag.name() != "cellXfs") {
        if tag.name() == "numFmt" {
            custom.insert(tag.number("numFmtId")?, of_code(&tag.attribute("formatCode").unwrap_or_default()));
        }
    }
    let mut formats = Vec::new();
    while let Some(tag) = xml.next_in("cellXfs")? {
        if tag.name() == "xf" {
            let id = tag.number("numFmtId")?;
            formats.push(custom.get(&id).copied().unwrap_or(built_in(id.unwrap_or(0))));
        }
    }
    Ok(formats)
}

/// The numbers are those of ECMA-376, with its East Asian and Thai dates.
fn built_in(id: usize) -> Format {
    if matches!(id, 14..=22 | 27..=36 | 45..=47 | 50..=58 | 71..=81) { Format::Date } else { Format::Plain }
}

/// Reads a code such as `000`, `d-mmm` or `0;[Red]-0`.
fn of_code(code: &str) -> Format {
    if code.bytes().all(|c| c == b'0') {
        return u8::try_from(code.len()).map_or(Format::Plain, Format::Padded);
    }
    let mut rest = code.chars();
    while let Some(c) = rest.next() {
        match c.to_ascii_lowercase() {
            '"' => _ = rest.find(|&c| c == '"'),
            '[' => _ = rest.find(|&c| c == ']'),
            '\\' | '_' | '*' => _ = rest.next(),
            'd' | 'm' | 'y' | 'h' | 's' => return Format::Date,
            _ => {}
        }
    }
    Format::Plain
}
