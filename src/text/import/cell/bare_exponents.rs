//! Recognises the prints in which `z2` is z²: GAP's for large fields, and Macaulay2's.

use crate::error::{Result, fail};
use crate::field::{Arithmetic, Ring};
use crate::markup::excerpt;
use crate::text::import::around::Around;
use crate::text::import::scan::{is_digit, near, starts, trailing};
use crate::text::import::table::{Arrangement, COMMA, TextTable};
use crate::text::import::token::{Kind, flat_tokens};

/// GAP prints the elements of larger fields as polynomials, with no sign before an exponent.
const GAP_TABLES: u32 = 1 << 16;

/// The names that end in digits, such as `z2`, in cells with no sign of a power or a product.
fn numbered_names<'a>(table: &TextTable<'a>) -> Vec<&'a str> {
    if table.rows.iter().any(|row| row.contains(['^', '*'])) {
        return Vec::new();
    }
    let words = table.rows.iter().flat_map(|row| flat_tokens(row)).filter(|token| token.kind == Kind::Word);
    words.map(|word| word.text).take(1 << 12).collect()
}

/// Whether the cells are like GAP's `1+z+2z4` and `0z`. Sage would write `z4` alone as the name of a root.
pub fn is_gap_view(table: &TextTable, ring: &Ring) -> bool {
    if ring.size() <= GAP_TABLES.into()
        || table.layout != Arrangement::Brackets
        || !table.rows.iter().any(|row| row.contains('z'))
    {
        return false;
    }
    let names = numbered_names(table);
    let is_power = |name: &&str| {
        name.strip_prefix('z').is_some_and(|exponent| exponent.bytes().all(|c| c.is_ascii_digit()))
    };
    let has_zero = table.rows.iter().any(|row| table.cells(row).any(|cell| cell == "0z"));
    let is_spaced_as_gap = near(table.rows[0]).starts_with(' ') && table.separator == COMMA;
    !names.is_empty()
        && names.iter().all(is_power)
        && (has_zero
            || names.iter().any(|name| *name != names[0])
            || is_spaced_as_gap && names[0] != "z" && names[0] != format!("z{}", ring.degree()))
}

/// Whether the cells are like Macaulay2's `a2+a+1`, in rows between bars.
pub fn is_macaulay(table: &TextTable, around: &Around, ring: &Ring) -> Result<bool> {
    if !table.is_framed() {
        return Ok(false);
    }
    let names = numbered_names(table);
    let letter = |name: &&str| trailing(name, is_digit).0.to_string();
    let Some(example) = names.iter().find(|name| name.ends_with(is_digit)) else { return Ok(false) };
    let has_one_letter =
        names.iter().all(|name| letter(name) == letter(example)) && letter(example).len() == 1;
    if !has_one_letter
        || table.rows.iter().any(|row| table.cells(row).any(|cell| cell.len() > 1 && starts(cell, "0")))
    {
        return Ok(false);
    }
    let is_session = around.aside.prompt.as_deref().is_some_and(|prompt| starts(prompt, "i"))
        || around.head.trim_ascii().starts_with('o');
    let may_be_hex = ring.is_binary() && example.bytes().all(|c| c.is_ascii_hexdigit());
    if may_be_hex && !is_session && !table.rows.iter().any(|row| row.contains('+')) {
        let (letter, exponent) = example.split_at(1);
        fail!(
            Ambiguous,
            "{example} may be hex, or Macaulay2's way to write a power. Write {letter}^{exponent}, or choose hex input.",
            example = excerpt(example),
            letter = excerpt(letter),
            exponent = excerpt(exponent)
        );
    }
    Ok(true)
}
