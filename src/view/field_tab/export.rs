//! The tab's lists and tables as text to copy.

use num_traits::ToPrimitive;
use serde::Deserialize;

use crate::error::{Result, fail};
use crate::field::{Element, Field};
use crate::markup::Markup;
use crate::text::Notation;
use crate::view::field::FieldSpec;

/// The largest order with arrays. A code then fits 16 bits.
const LARGEST_ARRAYS: usize = 1 << 16;
const VALUES_TO_A_LINE: usize = 12;
/// A longer table is cut into several, so that LaTeX can break the page between them.
const LATEX_ROWS: usize = 40;

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum TableForm {
    Csv,
    Latex,
}

impl TableForm {
    pub fn write(self, headings: &[Markup], rows: &[Vec<Markup>]) -> String {
        match self {
            Self::Csv => [headings].into_iter().chain(rows.iter().map(Vec::as_slice)).map(csv_line).collect(),
            Self::Latex => {
                let tables: String =
                    rows.chunks(LATEX_ROWS).map(|rows| latex_table(headings, rows)).collect();
                format!("% This needs \\usepackage{{amsmath, graphicx}}.\n{tables}")
            }
        }
    }
}

/// It shrinks to the width of the page if it must.
fn latex_table(headings: &[Markup], rows: &[Vec<Markup>]) -> String {
    let line =
        |cells: &[Markup]| cells.iter().map(Markup::to_latex).collect::<Vec<_>>().join(" & ") + " \\\\\n";
    let columns = "c".repeat(headings.len() - 1);
    let head = line(headings);
    let body: String = rows.iter().map(|row| line(row)).collect();
    let fitted = r"\noindent\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}";
    format!("\n{fitted}{{%\n\\begin{{tabular}}{{c|{columns}}}\n{head}\\hline\n{body}\\end{{tabular}}}}\n")
}

fn csv_line(cells: &[Markup]) -> String {
    let quoted = |cell: &Markup| match cell.to_string() {
        text if text.contains([',', '"']) => format!("\"{}\"", text.replace('"', "\"\"")),
        text => text,
    };
    cells.iter().map(quoted).collect::<Vec<_>>().join(",") + "\r\n"
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Language {
    C,
    Python,
    Rust,
}

/// The tables that a program multiplies with, indexed by code.
pub fn export_arrays(spec: FieldSpec, language: Language) -> Result<String> {
    let field = spec.field()?;
    let Some(q @ ..=LARGEST_ARRAYS) = field.order().q().to_usize() else {
        fail!(
            Limit,
            "Arrays are written for fields of up to {most} elements. Choose a smaller p or t.",
            most = LARGEST_ARRAYS
        );
    };
    let whole = field.subfield(field.degree())?;
    let antilog: Vec<usize> = whole.powers().filter_map(|power| power.0.to_usize()).collect();
    let mut log = vec![0; q];
    let mut inverse = vec![0; q];
    for (k, &code) in antilog.iter().enumerate() {
        log[code] = k;
        inverse[code] = antilog[(q - 1 - k) % (q - 1)];
    }

    let comment = if language == Language::Python { "#" } else { "//" };
    let mut text: String =
        heading(&field, whole.generator())?.lines().map(|line| format!("{comment} {line}\n")).collect();
    let bits = if q <= 256 { 8 } else { 16 };
    if language == Language::C {
        text += "#include <stdint.h>\n";
    }
    for (name, values) in [("GF_ANTILOG", antilog), ("GF_LOG", log), ("GF_INVERSE", inverse)] {
        let line = |values: &[usize]| {
            format!("   {}\n", values.iter().map(|value| format!(" {value},")).collect::<String>())
        };
        let body: String = values.chunks(VALUES_TO_A_LINE).map(line).collect();
        let length = values.len();
        text += &match language {
            Language::C => format!("\nstatic const uint{bits}_t {name}[{length}] = {{\n{body}}};\n"),
            Language::Python => format!("\n{name} = [\n{body}]\n"),
            Language::Rust => format!("\npub static {name}: [u{bits}; {length}] = [\n{body}];\n"),
        };
    }
    Ok(text)
}

fn heading(field: &Field, generator: &Element) -> Result<String> {
    let name = match field.degree() {
        1 => format!("{}. An element is its remainder.", **field),
        _ => format!(
            "{} modulo {}. An element is its base-{} code.",
            **field,
            field.modulus(),
            field.characteristic()
        ),
    };
    Ok(format!(
        "{name}\nGF_ANTILOG[k] is g^k, for the primitive element g = {}, and GF_LOG undoes it.\n\
         0 has no logarithm and no inverse: its entries hold 0.",
        field.write(generator, Notation::Integer)?
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The numbers in each of the three arrays.
    fn arrays(order: &str, modulus: Option<&str>, language: Language) -> Vec<Vec<usize>> {
        let text = export_arrays(FieldSpec::new(order, modulus), language).unwrap();
        let numbers = |block: &str| {
            let lines = block.lines().filter(|line| line.starts_with(' '));
            lines
                .flat_map(|line| line.split_terminator(','))
                .map(|value| value.trim().parse().unwrap())
                .collect()
        };
        text.split("\n\n").skip(1).map(numbers).collect()
    }

    #[test]
    fn the_arrays_for_aes_are_the_published_ones() {
        for language in [Language::C, Language::Python, Language::Rust] {
            let [antilog, log, inverse] = arrays("2^8", Some("0x11b"), language).try_into().unwrap();
            assert_eq!([antilog.len(), log.len(), inverse.len()], [255, 256, 256]);
            assert_eq!(antilog[..10], [0x01, 0x03, 0x05, 0x0f, 0x11, 0x33, 0x55, 0xff, 0x1a, 0x2e]);
            assert_eq!(log[1..8], [0x00, 0x19, 0x01, 0x32, 0x02, 0x1a, 0xc6]);
            assert_eq!([inverse[0], inverse[1], inverse[2], inverse[0x53]], [0, 1, 0x8d, 0xca]);
        }
    }

    #[test]
    fn over_a_prime_field_they_agree_with_integers() {
        for p in [2, 257] {
            let [antilog, log, inverse] = arrays(&p.to_string(), None, Language::Python).try_into().unwrap();
            assert!((1..p).all(|a| antilog[log[a]] == a && a * inverse[a] % p == 1));
        }
    }
}
