//! Reads typed lists of elements: the terms of a sequence, and points.

use super::EntryReader;
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Ring};
use crate::limits;
use crate::markup::{Markup, excerpt, say};

/// Terms between commas, or else between spaces. In a field of up to 10 elements, a run of digits such as
/// `10011010` is one term for each digit.
pub fn read_sequence(ring: &Ring, text: &str) -> Result<Vec<Element>> {
    check_length(text)?;
    let text = without_brackets(text);
    let is_term = |digit: char| digit.to_digit(10).is_some_and(|digit| ring.size() > digit.into());
    let terms = if ring.size() <= 10u8.into() && text.chars().all(|c| c.is_whitespace() || is_term(c)) {
        text.matches(is_term).collect()
    } else {
        items(text)
    };
    read_all(ring, &terms, |index| say!("Term {place}", place = index + 1))
}

/// Such as `(1, 8), (3, 10)` or `1 8; 3 10`.
pub fn read_points(ring: &Ring, text: &str) -> Result<Vec<(Element, Element)>> {
    let values = read_all(ring, &coordinates(text)?, |index| say!("Point {place}", place = index / 2 + 1))?;
    Ok(values.chunks(2).map(|pair| (pair[0].clone(), pair[1].clone())).collect())
}

/// The two of each point in turn.
pub fn coordinates(text: &str) -> Result<Vec<&str>> {
    check_length(text)?;
    let mut entries = Vec::new();
    for (place, point) in (1usize..).zip(points(text.trim())) {
        let pair = items(without_brackets(point));
        if pair.len() != 2 {
            fail!(
                Syntax,
                "Point {place}, “{point}”, is not two values. Write points as (1, 8), (3, 10).",
                place,
                point = excerpt(point)
            );
        }
        entries.extend(pair);
    }
    Ok(entries)
}

/// `place` names the entry with this index, for an error.
fn read_all(ring: &Ring, entries: &[&str], place: fn(usize) -> Markup) -> Result<Vec<Element>> {
    let mut reader = EntryReader::new(ring, entries, false).without_hex_choice();
    entries
        .iter()
        .enumerate()
        .map(|(index, entry)| reader.read(entry).map_err(|error| error.about(place(index))))
        .collect()
}

fn check_length(text: &str) -> Result<()> {
    if text.len() > limits::EXPRESSION {
        fail!(Limit, "A list can have at most {most} MiB of text.", most = limits::EXPRESSION >> 20);
    }
    Ok(())
}

fn points(text: &str) -> Vec<&str> {
    let is_point = |part: &&str| without_brackets(part) != *part && items(without_brackets(part)).len() == 2;
    let bracketed = |text| {
        Some(parts(text, |c| is_comma(c) || c.is_whitespace())).filter(|parts| parts.iter().all(is_point))
    };
    // A list of two points in brackets of its own would also pass for one point.
    let in_list = Some(without_brackets(text)).filter(|inside| *inside != text).and_then(bracketed);
    in_list.or_else(|| bracketed(text)).unwrap_or_else(|| match parts(text, |c| c == ';' || c == '\n') {
        // Such as (1, 8), (3): the part at fault is then named alone.
        lines if lines.len() == 1 && text.starts_with(['(', '[']) => parts(text, is_comma),
        lines => lines,
    })
}

/// Between commas, an empty item is kept, so that it is refused.
pub fn items(text: &str) -> Vec<&str> {
    match split_outside_brackets(text.trim().trim_end_matches(is_comma), is_comma) {
        whole if whole.len() == 1 => parts(whole[0], char::is_whitespace),
        items => items,
    }
}

fn is_comma(c: char) -> bool {
    c == ',' || c == ';'
}

/// Those that are not empty.
fn parts(text: &str, separates: impl Fn(char) -> bool) -> Vec<&str> {
    split_outside_brackets(text, separates).into_iter().filter(|part| !part.is_empty()).collect()
}

fn split_outside_brackets(text: &str, separates: impl Fn(char) -> bool) -> Vec<&str> {
    let mut depth = 0;
    let is_cut = |c: char| {
        depth += nesting(c);
        depth == 0 && separates(c)
    };
    text.split(is_cut).map(str::trim).collect()
}

/// What stands inside, if one pair of brackets holds the whole text.
pub fn without_brackets(text: &str) -> &str {
    let text = text.trim();
    let mut depth = 0;
    let closing = text.find(|c| {
        depth += nesting(c);
        depth <= 0
    });
    if text.starts_with(['(', '[']) && closing == Some(text.len() - 1) {
        &text[1..text.len() - 1]
    } else {
        text
    }
}

fn nesting(c: char) -> i32 {
    match c {
        '(' | '[' | '{' => 1,
        ')' | ']' | '}' => -1,
        _ => 0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Field;

    fn sequence(order: &str, text: &str) -> String {
        match read_sequence(&Field::new(order).unwrap(), text) {
            Ok(terms) => terms.iter().map(Element::to_string).collect::<Vec<_>>().join(" "),
            Err(error) => error.to_string(),
        }
    }

    fn pairs(order: &str, text: &str) -> String {
        match read_points(&Field::new(order).unwrap(), text) {
            Ok(points) => points.iter().map(|(a, b)| format!("({a} {b})")).collect(),
            Err(error) => error.to_string(),
        }
    }

    #[test]
    fn a_sequence_is_read_however_it_is_separated() {
        for text in ["1 0 0 1", "1001", "10 01", "1, 0, 0, 1,", "[1,0,0,1]", "(1; 0; 0; 1)"] {
            assert_eq!(sequence("2", text), "1 0 0 1", "{text}");
        }
        assert_eq!(sequence("17", "10 3 20"), "10 3 3");
        assert_eq!(sequence("7", "10, 3"), "3 3");
        assert_eq!(sequence("4", "(x + 1)^2, x + 1, 1"), "2 3 1");
        assert!(sequence("7", "1,,2").starts_with("Term 2: "));
        assert!(sequence("4", "1 x + 1").starts_with("Term 3: "));
    }

    #[test]
    fn points_are_read_with_or_without_brackets() {
        for text in [
            "(1, 8), (3, 10)",
            "(1,8) (3,10)",
            "[(1, 8), (3, 10)]",
            "[[1, 8], [3, 10]]",
            "1 8; 3 10",
            "1, 8\n3, 10",
        ] {
            assert_eq!(pairs("17", text), "(1 8)(3 10)", "{text}");
        }
        assert_eq!(pairs("17", "(1, 8)"), "(1 8)");
        assert_eq!(pairs("4", "(x + 1, (x + 1)^2), (0, x)"), "(3 2)(0 2)");
        assert!(pairs("17", "(1, 8), (3)").starts_with("Point 2, “(3)”, is not two values."));
        assert!(pairs("17", "(1, 8), (3, ?)").starts_with("Point 2: "));
        assert!(pairs("17", "1, 8, 3, 10").starts_with("Point 1, "));
    }
}
