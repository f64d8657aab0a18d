//! The whole narration of each method on small examples, as text that a person can read.

use std::collections::HashSet;
use std::fmt::Write;

use crate::classroom::cipher::{Form, Recovery};
use crate::matrix::{Side, System};
use crate::poly::Sieve;
use crate::steps::element::{Calculation, Goal, Minors};
use crate::steps::frame::{Cell, CellRef, Table};
use crate::steps::linear::freyre::polynomials::for_levels;
use crate::steps::polynomial::{Gcd, LongDivision, SubfieldSteps, Test};
use crate::steps::solution::markup::{Piece, pieces};
use crate::steps::{Style, Trace};
use crate::*;

fn plain(markup: &str) -> String {
    let mut open = vec![String::new()];
    for piece in pieces(markup) {
        match piece {
            Piece::Prose(c) | Piece::Math(c) => open.last_mut().unwrap().push(c),
            Piece::Words(text) | Piece::Code(text) => *open.last_mut().unwrap() += text,
            Piece::Script(sign) => {
                open.last_mut().unwrap().push(sign);
                open.push(String::new());
            }
            Piece::EndScript => {
                let script = open.pop().unwrap();
                let simple = script.trim_start_matches('-').chars().all(char::is_alphanumeric);
                *open.last_mut().unwrap() += &if simple { script } else { format!("({script})") };
            }
            Piece::Dollar => {}
        }
    }
    open.concat()
}

fn cell(cell: &Cell) -> String {
    let before = cell.before.as_ref().map(|before| format!("{} → ", plain(before)));
    let role = cell.role.map(|role| format!(" <{role:?}>"));
    format!("{}{}{}", before.unwrap_or_default(), plain(&cell.text), role.unwrap_or_default())
}

fn table(table: &Table) -> String {
    let mut text = String::new();
    if let Some(caption) = &table.caption {
        writeln!(text, "  {}", plain(caption)).unwrap();
    }
    if !table.groups.is_empty() {
        let groups: Vec<_> =
            table.groups.iter().map(|g| format!("{} ({})", plain(&g.label), g.span)).collect();
        writeln!(text, "  Groups: {}", groups.join(", ")).unwrap();
    }
    let mut lines: Vec<(Vec<String>, String)> = Vec::new();
    if table.columns.iter().any(|column| column.label.is_some()) {
        let labels = table.columns.iter().map(|column| plain(column.label.as_deref().unwrap_or("")));
        lines.push(([String::new()].into_iter().chain(labels).collect(), String::new()));
    }
    for row in &table.rows {
        let cells = (0..table.columns.len()).map(|j| row.cells.get(j).map(cell).unwrap_or_default());
        lines.push((
            [plain(&row.label)].into_iter().chain(cells).collect(),
            plain(row.note.as_deref().unwrap_or("")),
        ));
    }
    for (cells, note) in &lines {
        let mut line = String::from(" ");
        for (j, cell) in cells.iter().enumerate() {
            let width = lines.iter().map(|(cells, _)| cells[j].chars().count()).max().unwrap();
            write!(line, " {cell:width$} |").unwrap();
        }
        writeln!(text, "{}", format!("{line} {note}").trim_end()).unwrap();
    }
    text
}

fn transcript(trace: &dyn Trace) -> String {
    let style = Style::new(trace.ring(), Notation::Polynomial, false).unwrap();
    let (mut text, mut seen, mut step) = (String::new(), HashSet::new(), 0);
    for chapter in trace.outline().chapters {
        for phase in &chapter.phases {
            let name = if *phase == chapter.title {
                plain(phase)
            } else {
                format!("{}: {}", plain(&chapter.title), plain(phase))
            };
            let frame = trace.frame(step, &style);
            writeln!(text, "## {step}. {name}\n{}", plain(&frame.sentence)).unwrap();
            let mut cells: Vec<_> = frame.focus.into_iter().collect();
            for (t, drawn) in frame.tables.iter().enumerate() {
                write!(text, "\n{}", table(drawn)).unwrap();
                for (row, entries) in drawn.rows.iter().enumerate() {
                    let filled = entries.cells.iter().enumerate().filter(|(_, cell)| !cell.text.is_empty());
                    cells.extend(filled.map(|(column, _)| CellRef { table: t, row, column }));
                }
            }
            text.push('\n');
            for at in cells {
                let mut working = String::new();
                for line in trace.explain(step, at, &style).lines {
                    let note = if line.note.is_empty() {
                        String::new()
                    } else {
                        format!("   — {}", plain(&line.note))
                    };
                    writeln!(working, "    {}{note}", plain(&line.math)).unwrap();
                }
                if seen.insert(working.clone()) {
                    let focus = if frame.focus == Some(at) { ", shown first" } else { "" };
                    write!(
                        text,
                        "  Table {}, row {}, column {}{focus}:\n{working}",
                        at.table + 1,
                        at.row + 1,
                        at.column + 1
                    )
                    .unwrap();
                }
            }
            text.push('\n');
            step += 1;
        }
    }
    text
}

type Run = Result<Box<dyn Trace>>;

fn record<I>(name: &str, examples: &[(&str, I)], run: impl Fn(&I) -> Run) {
    let mut text = String::new();
    for (title, input) in examples {
        let told =
            run(input).map_or_else(|error| format!("Refused: {error}\n\n"), |trace| transcript(&*trace));
        write!(text, "# {title}\n\n{told}").unwrap();
    }
    insta::with_settings!({snapshot_path => "../tests/narrations", prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(name, text);
    });
}

fn ring(name: &str) -> Ring {
    match name.strip_prefix("mod ") {
        Some(m) => Ring::clone(&IntegersMod::new(m).unwrap()),
        None => Ring::clone(&Field::new(name).unwrap()),
    }
}

fn matrix(over: &str, text: &str) -> Matrix {
    ring(over).matrix(text).unwrap()
}

fn boxed(trace: Result<impl Trace + 'static>) -> Run {
    Ok(Box::new(trace?))
}

#[test]
fn matrices() {
    let squares = [
        ("Over GF(9), with a swap", matrix("9", "0, x; x + 1, 2")),
        ("Singular, over GF(7)", matrix("7", "1 2 3; 2 4 6; 1 0 1")),
        ("Modulo 26, with no unit in the first column", matrix("mod 26", "2 1; 13 3")),
    ];
    for (id, method) in [
        ("cycle", InversionMethod::Cycle),
        ("gauss-jordan", InversionMethod::GaussJordan),
        ("freyre", InversionMethod::Freyre),
    ] {
        record(&format!("inverse.{id}"), &squares, |m| m.inversion_trace(method));
    }
    record("determinant.elimination", &squares, Matrix::determinant_trace);
    let wide = [("Of rank 2, over GF(7)", matrix("7", "1 2 3; 2 4 6; 1 0 1"))];
    record("rref.gauss-jordan", &wide, Matrix::echelon_trace);
    record("null-space.gauss-jordan", &wide, Matrix::null_space_trace);
    let pair = |a, b| (matrix("7", a), matrix("7", b));
    let systems =
        [("Many solutions", pair("1 2 3; 0 1 4", "6; 5")), ("No solution", pair("1 2; 2 4", "1; 3"))];
    record("solve.gauss-jordan", &systems, |(a, b)| System::new(a, b, Side::Right)?.trace());
    let left = [("One solution", pair("1 2; 3 4", "4 6"))];
    record("solve-left.gauss-jordan", &left, |(a, y)| System::new(a, y, Side::Left)?.trace());
    record("solve-left.freyre", &left, |(a, y)| a.freyre_trace(&for_levels(a, &[])?, Some(y)));
    record("product.row-by-column", &[("Over GF(7)", pair("1 2; 3 4", "5; 6"))], |(a, b)| a.product_trace(b));
}

#[test]
fn elements() {
    let element = |over, text| (ring(over), ring(over).evaluate(text).unwrap());
    let units = [
        ("3 in GF(7)", element("7", "3")),
        ("x + 1 in GF(8)", element("8", "x + 1")),
        ("2x in GF(9)", element("9", "2x")),
    ];
    for (id, method) in [
        ("euclid", ElementMethod::Euclid),
        ("search", ElementMethod::Search),
        ("power", ElementMethod::Power),
        ("minors", ElementMethod::Minors),
    ] {
        record(&format!("element-inverse.{id}"), &units, |(ring, a)| Ok(ring.inversion(a, method)?));
    }
    let field = Field::new("9").unwrap();
    let pair = [("2x + 1 and x + 2 in GF(9)", ["2x + 1", "x + 2"].map(|text| field.evaluate(text).unwrap()))];
    record("element-product.minors", &pair, |[a, b]| boxed(Minors::new(&field, a, Goal::Product(b.clone()))));
    record("element-quotient.minors", &pair, |[a, c]| {
        boxed(Minors::new(&field, a, Goal::Quotient(c.clone())))
    });
    record("expression.in-order", &[("In GF(9)", "(2x + 1)(x + 2) + 1/x - x^100")], |text| {
        boxed(Calculation::new(&field, text))
    });
}

#[test]
fn polynomials() {
    let read = |p, text| {
        let ring = PolynomialRing::new(p).unwrap();
        let f = ring.read(text).unwrap();
        (ring, f)
    };
    let tested = [
        ("x^4 + 1 over GF(3)", read("3", "x^4 + 1")),
        ("x^4 + x + 1 over GF(2)", read("2", "x^4 + x + 1")),
        ("2x^3 + x over GF(3)", read("3", "2x^3 + x")),
        ("x^4 + x^2 + 1 over GF(2)", read("2", "x^4 + x^2 + 1")),
    ];
    record("irreducibility.ben-or", &tested, |(ring, f)| ring.examination(f, Test::BenOr));
    record("irreducibility.trial-division", &tested, |(ring, f)| ring.examination(f, Test::TrialDivision));
    let (ring, a) = read("3", "x^3 + 2x + 1");
    let pair = [("x^3 + 2x + 1 and 2x^2 + 1 over GF(3)", ring.read("2x^2 + 1").unwrap())];
    record("division.long-division", &pair, |b| boxed(LongDivision::new(&ring, &a, b)));
    record("gcd.euclid", &pair, |b| boxed(Gcd::new(&ring, &a, b)));
    record("sieve.strike-out", &[("Degree 4 over GF(2)", 4)], |&t| boxed(Sieve::new(&read("2", "x").0, t)));
    record("subfield.by-powers", &[("GF(4) inside GF(16)", 2)], |&s| {
        boxed(Ok(SubfieldSteps::new(Field::new("16")?.subfield(s)?)))
    });
}

#[test]
fn cipher() {
    let letters = Alphabet::letters();
    let cipher = HillCipher::new(&letters, &matrix("mod 26", "3 3; 2 5"), Vectors::Column).unwrap();
    let code = |text: &str, from| cipher.code(letters.read(text, from)?, from, Padding::Symbol('X'))?.trace();
    record("encrypt.hill", &[("With padding, and a mark that is left out", "HEY!")], |text| {
        code(text, Form::Plain)
    });
    record("decrypt.hill", &[("Two blocks", "HIAT")], |text| code(text, Form::Coded));
    record("recover-key.known-text", &[("From two blocks", ["HELP", "HIAT"])], |[plain, coded]| {
        let [plain, coded] = [plain, coded].map(|text| letters.read(text, Form::Plain).unwrap());
        Recovery::new(&letters, 2, Vectors::Column, plain, coded)?.trace()
    });
}
