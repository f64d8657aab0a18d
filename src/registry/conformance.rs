//! What every method must do, in several rings and every notation.

use super::samples::{Sampled, ring};
use crate::field::{Arithmetic, Element};
use crate::markup::{Bracket, Formula, Sign};
use crate::random::Random;
use crate::steps::{Frame, Line, Needs, Outline, Role, Style, TableWindow, Trace};
use crate::{ErrorKind, Notation, Ring};

const RINGS: [&str; 7] = ["2", "7", "3^2", "2^4", "2^61 - 1", "mod 7", "mod 26"];
const NOTATIONS: [Notation; 6] = [
    Notation::Polynomial,
    Notation::Integer,
    Notation::Hex,
    Notation::HexLowFirst,
    Notation::Power,
    Notation::Vector,
];

pub fn check<T: Sampled>() {
    for method in T::METHODS.iter().map(|id| id.method()) {
        let about = (method.about)();
        assert!([about.what, about.why, about.source].iter().all(|text| text.to_string().ends_with('.')));
        let mut played = 0;
        for ring in RINGS.map(ring) {
            let is_offered = method.needs == Needs::Ring || ring.is_field();
            for input in T::samples(&ring, &mut Random::new(3)) {
                match method.trace(&input) {
                    Ok(trace) => {
                        assert!(is_offered, "{} runs in {ring}, where it is not offered", method.label);
                        play(&trace);
                        played += 1;
                    }
                    Err(error) => {
                        let expected = if is_offered { ErrorKind::Limit } else { ErrorKind::NotAField };
                        assert_eq!(error.kind(), expected, "{} in {ring}: {error}", method.label);
                    }
                }
            }
        }
        assert!(played >= 3, "{} has too few samples", method.label);
    }
}

fn play(trace: &Trace) {
    let Outline { legend, chapters, .. } = trace.outline();
    let legends: Vec<_> = chapters
        .iter()
        .flat_map(|chapter| vec![chapter.legend.as_ref().unwrap_or(&legend); chapter.steps.len()])
        .collect();
    assert_eq!(trace.outline().headings().filter(|heading| !heading.is_empty()).count(), trace.count());
    for notation in NOTATIONS {
        if notation == Notation::Power && !trace.ring().is_field() {
            continue;
        }
        let mut style = Style::new(trace.ring(), notation).unwrap();
        style.storage = notation == Notation::Vector;
        for (step, legend) in legends.iter().enumerate() {
            let scene = trace.scene(step, &style);
            let frame = &scene.frame;
            let place = format!("in {}, {notation:?}, at step {step}: {}", trace.ring(), frame.sentence);
            check_frame(frame, legend, &place);
            for (at, cell) in frame.cells() {
                // The page may ask about a blank cell too.
                let lines = scene.explain(at, &style).lines;
                assert!(cell.text.is_empty() || !lines.is_empty(), "{at:?} has no explanation {place}");
                if notation == Notation::Polynomial {
                    check_arithmetic(&lines, trace.ring(), &place);
                }
            }
        }
    }
    check_window(trace);
}

fn check_frame(frame: &Frame, legend: &[(Role, &str)], place: &str) {
    assert!(frame.sentence.to_string().ends_with(['.', '?']), "no whole sentence {place}");
    assert!(frame.focus.is_none_or(|focus| frame.cell(focus).is_some()), "no cell has the focus {place}");
    for table in &frame.tables {
        let grouped = table.groups.iter().map(|group| group.span).sum();
        assert!([0, table.columns.len()].contains(&grouped), "the groups do not fit {place}");
        assert!(
            table.rows.iter().all(|row| row.cells.len() <= table.columns.len()),
            "a row is too long {place}"
        );
    }
    for role in frame.cells().filter_map(|(_, cell)| cell.role) {
        assert!(legend.iter().any(|(known, _)| *known == role), "the legend lacks {role:?} {place}");
    }
}

/// Asking for part of a table changes nothing in that part.
fn check_window(trace: &Trace) {
    let window = TableWindow { rows: (1, 3), columns: (1, 4) };
    let whole = Style::new(trace.ring(), Notation::Polynomial).unwrap();
    let mut windowed = Style::new(trace.ring(), Notation::Polynomial).unwrap();
    windowed.window = Some(window);
    for step in 0..trace.count() {
        let expected = trace.scene(step, &whole).frame;
        let found = trace.scene(step, &windowed).frame;
        assert_eq!((&found.sentence, found.focus), (&expected.sentence, expected.focus));
        for (at, cell) in
            expected.cells().filter(|(at, _)| at.table > 0 || window.contains(at.row, at.column))
        {
            assert_eq!(found.cell(at), Some(cell));
        }
    }
}

/// Along each chain of equals signs, the sides that name no unknown have one value.
fn check_arithmetic(lines: &[Line], ring: &Ring, place: &str) {
    let mut known = None;
    for line in lines {
        if !line.continues {
            known = None;
        }
        follow(&line.math, ring, &mut known, &format!("“{}” {place}", line.math));
    }
}

fn follow(chain: &Formula, ring: &Ring, known: &mut Option<Element>, place: &str) {
    let side = match chain {
        Formula::Relation(left, sign, right) => {
            follow(left, ring, known, place);
            if *sign != "=" {
                *known = None;
            }
            // The right side of any other sign, such as the 8 of `100 mod 8`, may not be what the next `=` refers to.
            if !["=", "←"].contains(sign) {
                return;
            }
            right
        }
        first => first,
    };
    if let Some(value) = value(side, ring) {
        assert_eq!(*known.get_or_insert(value.clone()), value, "wrong arithmetic in {place}");
    }
}

fn value(formula: &Formula, ring: &Ring) -> Option<Element> {
    match formula {
        Formula::Number(digits) => Some(ring.integer(&digits.parse().ok()?)),
        // Over GF(p), an identity between polynomials holds at any point.
        Formula::Letter('x') if ring.degree() == 1 => Some(ring.integer(&5u8.into())),
        Formula::Letter('x') => Some(ring.as_field()?.root()),
        Formula::Bracketed(Bracket::Round, inside) => value(inside, ring),
        Formula::Sum(terms) => terms.iter().try_fold(Element::ZERO, |sum, (sign, term)| {
            let term = value(term, ring)?;
            Some(if *sign == Sign::Plus { ring.add(&sum, &term) } else { ring.sub(&sum, &term) })
        }),
        Formula::Product(factors) | Formula::Adjacent(factors) => factors
            .iter()
            .try_fold(Element::ONE, |product, factor| Some(ring.mul(&product, &value(factor, ring)?))),
        Formula::Quotient(above, below) => {
            Some(ring.mul(&value(above, ring)?, &ring.inv(&value(below, ring)?)?))
        }
        Formula::Power(base, exponent) => match exponent.to_string().as_str() {
            "-1" => ring.inv(&value(base, ring)?),
            digits => Some(ring.pow(&value(base, ring)?, &digits.parse().ok()?)),
        },
        _ => None,
    }
}
