//! Tells a run of names, such as a header, from a run of entries.

use crate::text::import::scan::{is_digit, is_number, listed, starts, trailing};
use crate::text::import::words::{VALUES, has_word, is_caption};

/// What a run of cells is.
#[derive(Clone, Copy, PartialEq)]
pub enum Labels {
    /// Words, or names such as V1, V2, which cannot be entries.
    Sure,
    /// Short names such as x, y. Two of them may be a row with a slip.
    Letters,
    /// A series such as A, B or c2, c1, where entries may be hex.
    HexSeries,
    /// Any other names that are hex too.
    Hex,
    /// 0, 1, 2 or 1, 2, 3.
    Counting,
    Entries,
}

/// What could be an entry, and so no label.
#[derive(Clone, Copy)]
pub struct Entries {
    /// The bits of an entry in bare hex, or 0 where there can be none.
    pub hex_bits: usize,
    pub has_variable: bool,
}

pub fn kind(cells: &[String], entries: Entries) -> Labels {
    let all = |test: &dyn Fn(&str) -> bool| cells.iter().all(|cell| test(cell));
    let mut distinct: Vec<_> = cells.iter().map(|cell| cell.to_lowercase()).collect();
    distinct.sort_unstable();
    distinct.dedup();
    let Some(first) = cells.first().filter(|_| distinct.len() == cells.len()) else { return Labels::Entries };
    if all(&is_number) {
        let counts = is_series(cells) && (first == "0" || first == "1" && cells.len() > 1);
        return if counts { Labels::Counting } else { Labels::Entries };
    }
    if all(&is_word) {
        return Labels::Sure;
    }
    if !all(&|cell| is_name(cell) || is_word(cell)) {
        return Labels::Entries;
    }
    let fits_hex =
        |cell: &str| u64::from_str_radix(cell, 16).is_ok_and(|n| (n.ilog2() as usize) < entries.hex_bits);
    if all(&fits_hex) {
        return if is_series(&distinct) && cells.len() > 1 { Labels::HexSeries } else { Labels::Hex };
    }
    let stem = trailing(first, in_index).0;
    let is_numbered = all(&|cell| trailing(cell, in_index).0 == stem && cell != stem);
    // Where x is an entry, x2 may be a power that lost its sign. No power is written x1 or x0.
    let may_be_power = |cell: &String| {
        let (letter, index) = trailing(cell, is_digit);
        entries.has_variable && listed(letter, "x z a") && !index.is_empty()
    };
    let has_first_index = cells.iter().any(|cell| listed(trailing(cell, is_digit).1, "0 1"));
    match cells.len() {
        1 if is_numbered && stem == "V" => Labels::Sure,
        1 => Labels::Entries,
        _ if cells.iter().any(may_be_power) && !has_first_index => Labels::Entries,
        _ if is_numbered && !(entries.has_variable && stem == "x") => Labels::Sure,
        // Among two, O, l and I are more likely slips for 0 and 1, and another script a garbled power.
        2 if cells.iter().any(|cell| !cell.is_ascii() || listed(cell, "o l i") && cell != "i") => {
            Labels::Entries
        }
        _ => Labels::Letters,
    }
}

fn in_index(c: char) -> bool {
    matches!(c, '0'..='9' | '₀'..='₉')
}

/// Whether the cells run on as a, b, c do, or V1, V2, V3, in this order.
pub fn is_series(cells: &[String]) -> bool {
    cells.windows(2).all(|pair| {
        let ((stem, m), (same, n)) = (trailing(&pair[0], is_digit), trailing(&pair[1], is_digit));
        match (stem.as_bytes(), same.as_bytes()) {
            ([a], [b]) if m.is_empty() && n.is_empty() => a + 1 == *b,
            _ => stem == same && m.parse::<u16>().is_ok_and(|m| n.parse() == Ok(u32::from(m) + 1)),
        }
    })
}

/// A letter or a short name, with any number after it.
fn is_name(cell: &str) -> bool {
    let stem = trailing(cell, in_index).0;
    stem.starts_with(char::is_alphabetic)
        && stem.chars().all(|c| c.is_alphabetic() || "_. ".contains(c))
        && !listed(stem, VALUES)
        && !cell.starts_with("Ox")
        && !(cell.len() > 1 && cell.contains(['O', 'l']) && cell.chars().all(|c| "oOlI01".contains(c)))
}

pub fn is_word(cell: &str) -> bool {
    has_word(cell)
        && (!starts(cell, "0123456789#") || is_caption(cell))
        && !cell.contains(['+', '(', '[', '^'])
}
