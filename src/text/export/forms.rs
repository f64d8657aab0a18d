//! What each form writes around and between the entries.

use super::Form;
use super::entries::{EntryStyle, as_code};
use crate::error::{Result, fail};
use crate::field::{Field, Ring};
use crate::poly::ModulusKind;
use crate::text::Notation;

/// A spreadsheet shows a longer number in scientific notation, and saves it to CSV as shown.
const SPREADSHEET_DIGITS: usize = 11;
const MATLAB_DEGREE: usize = 16;
/// MATLAB's numbers are floats.
const MATLAB_BITS: u64 = 53;

const CODES: EntryStyle = EntryStyle::Plain(Notation::Integer);
const LISTS: [&str; 4] = ["  [", ", ", "]", ",\n"];

pub struct Framework {
    pub(super) head: String,
    /// Before a row, between its entries, after it, and between rows.
    pub(super) marks: [&'static str; 4],
    pub(super) spelling: EntryStyle,
    pub(super) tail: String,
    /// What the user should know before relying on it.
    pub caveat: Option<&'static str>,
}

impl Framework {
    /// Fails where the form cannot express the ring.
    pub fn of(form: Form, ring: &Ring, (rows, columns): (usize, usize), notation: Notation) -> Result<Self> {
        let (p, t, field) = (ring.characteristic(), ring.degree(), ring.named_field());
        let extension = field.as_ref().filter(|_| t > 1);
        let modulus = extension.map(|field| field.modulus().to_string()).unwrap_or_default();
        let modulus_in =
            |variable| extension.map(|field| as_code(field.modulus(), variable)).unwrap_or_default();
        let f = modulus_in("x");
        let notation = match notation {
            Notation::Integer | Notation::Hex | Notation::Power => notation,
            _ => Notation::Polynomial,
        };
        // The ring where t is 1, by the program's name for a field or for the integers modulo m.
        let simple = |field_name: &str, ring_name: &str| {
            format!("{}({p})", if field.is_some() { field_name } else { ring_name })
        };
        let mut caveat = None;
        let (head, marks, spelling, tail): (String, _, _, String) = match form {
            Form::Text => (String::new(), ["", "  ", "\n", ""], EntryStyle::Plain(notation), String::new()),
            Form::Csv => {
                let largest = if notation == Notation::Integer { p.pow(t as u32) - 1u8 } else { p - 1u8 };
                let too_long = notation != Notation::Hex && largest.to_string().len() > SPREADSHEET_DIGITS;
                caveat = too_long.then_some("In hex, as a spreadsheet would round such long numbers.");
                let spelling = EntryStyle::Plain(if too_long { Notation::Hex } else { notation });
                (String::new(), ["", ",", "\r\n", ""], spelling, String::new())
            }
            Form::Json => {
                let ring = match (&field, t) {
                    (None, _) => format!("Z/{p}"),
                    (_, 1) => p.to_string(),
                    _ => format!("{p}^{t}\",\n  \"modulus\": \"{modulus}"),
                };
                let head = format!("{{\n  \"order\": \"{ring}\",\n  \"rows\": [\n");
                (head, ["    [\"", "\", \"", "\"]", ",\n"], CODES, "\n  ]\n}\n".into())
            }
            Form::Latex => {
                let ring =
                    if t > 1 { format!("GF({p}^{t}), modulus {modulus}") } else { simple("GF", "Integers") };
                let head = format!("% Over {ring}\n\\[\n\\left(\\begin{{array}}{{*{{{columns}}}{{c}}}}\n");
                (
                    head,
                    ["  ", " & ", "", " \\\\\n"],
                    EntryStyle::Latex(notation),
                    "\n\\end{array}\\right)\n\\]\n".into(),
                )
            }
            Form::Sage => {
                let ring = match extension {
                    Some(_) => format!("x = polygen(GF({p}))\nF.<z> = GF({p}^{t}, modulus={f})"),
                    None => format!("F = {}", simple("GF", "Zmod")),
                };
                (format!("{ring}\nM = matrix(F, [\n"), LISTS, EntryStyle::Code, "\n])\n".into())
            }
            Form::Galois => {
                let arguments = match (&field, t) {
                    (None, _) => {
                        fail!(NotAField, "galois has fields only, and not {ring}.", ring = ring.full_name())
                    }
                    (_, 1) => p.to_string(),
                    _ => format!("{p}**{t}, irreducible_poly=\"{modulus}\""),
                };
                (
                    format!("import galois\n\nGF = galois.GF({arguments})\nM = GF([\n"),
                    LISTS,
                    CODES,
                    "\n])\n".into(),
                )
            }
            Form::Gap => {
                let (ring, spelling) = match extension {
                    Some(field) if is_conway(field) => {
                        (format!("F := GF({p}^{t});;\nz := Z({p}^{t})"), EntryStyle::Code)
                    }
                    // GAP adds no integer to an element of an extension that it built.
                    Some(_) => (
                        format!(
                            "x := Indeterminate(GF({p}), \"x\");;\nF := AlgebraicExtension(GF({p}), {f});;\nz := RootOfDefiningPolynomial(F)"
                        ),
                        EntryStyle::GapCode,
                    ),
                    None => (format!("F := {}", simple("GF", "ZmodnZ")), EntryStyle::Code),
                };
                (format!("{ring};;\nM := [\n"), LISTS, spelling, "\n] * One(F);\n".into())
            }
            Form::Magma => {
                let ring = match extension {
                    Some(_) => format!("P<x> := PolynomialRing(GF({p}));\nF<z> := ext<GF({p}) | {f}>"),
                    None => format!("F := {}", simple("GF", "Integers")),
                };
                (
                    format!("{ring};\nM := Matrix(F, {rows}, {columns}, [\n"),
                    ["  ", ", ", "", ",\n"],
                    EntryStyle::Code,
                    "\n]);\n".into(),
                )
            }
            Form::Matlab => {
                let (call, arguments) = match extension {
                    Some(field) if ring.is_binary() && t <= MATLAB_DEGREE => {
                        if field.is_primitive(&field.root()) == Some(false) {
                            caveat = Some("MATLAB's manual asks for a primitive modulus, which this is not.");
                        }
                        ("gf", format!("{t}, {}", field.modulus().code(p)))
                    }
                    Some(_) => fail!(
                        InvalidArgument,
                        "MATLAB's gf has only $GF(2)$ to $GF(2^{t})$, and not {ring}.",
                        t = MATLAB_DEGREE,
                        ring = ring.full_name()
                    ),
                    None if ring.is_binary() => ("gf", "1".into()),
                    None if p.bits() > MATLAB_BITS => fail!(
                        InvalidArgument,
                        "MATLAB rounds numbers past $2^{bits}$, so it cannot hold {ring}.",
                        bits = MATLAB_BITS,
                        ring = ring.full_name()
                    ),
                    None => {
                        caveat = Some(
                            "MATLAB has no type for these residues: they are plain numbers, and inv is not theirs.",
                        );
                        ("mod", p.to_string())
                    }
                };
                let comment = caveat.map(|caveat| format!("% {caveat}\n")).unwrap_or_default();
                (
                    format!("{comment}M = {call}([\n"),
                    ["  ", " ", "", ";\n"],
                    CODES,
                    format!("\n], {arguments});\n"),
                )
            }
            Form::Pari => {
                let (ring, one) = match extension {
                    Some(_) => {
                        (format!("z = ffgen(Mod(1, {p}) * ({}), 'z);\n", f.replace('x', "'x")), "z^0".into())
                    }
                    None => (String::new(), format!("Mod(1, {p})")),
                };
                // With no semicolon, the brackets would make a vector.
                let (open, close) = if rows == 1 { ("Mat(", ")") } else { ("", "") };
                (
                    format!("{ring}M = {open}[\\\n"),
                    ["  ", ", ", "", ";\\\n"],
                    EntryStyle::Code,
                    format!("]{close} * {one};\n"),
                )
            }
            Form::Mathematica => {
                let (head, tail) = match &field {
                    Some(_) => {
                        let definition = if t > 1 { format!("{} &", modulus_in("#1")) } else { "1".into() };
                        (
                            format!("F = FiniteField[{p}, {definition}];\nM = Map[F, {{\n"),
                            "\n}, {2}];\n".into(),
                        )
                    }
                    None => ("M = Mod[{\n".into(), format!("\n}}, {p}];\n")),
                };
                (head, ["  {", ", ", "}", ",\n"], CODES, tail)
            }
        };
        Ok(Self { head, marks, spelling, tail, caveat })
    }
}

fn is_conway(field: &Field) -> bool {
    ModulusKind::of(field.order()) == ModulusKind::Conway && *field == Field::standard(field.order())
}
