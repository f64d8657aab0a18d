//! Takes off what only dresses a cell: quotes, emphasis, and LaTeX's fonts, colours and padding.

use std::borrow::Cow;

use crate::text::import::family::FONTS;
use crate::text::import::scan::{group, is_number, listed, near, offset};
use crate::text::import::table::unquoted;
use crate::text::import::token::{DEPTH, Kind, flat_tokens, tokens};

/// Commands whose first argument is not part of the entry.
const UNSEEN: &str = r"\phantom \hphantom \vphantom \color \textcolor \cellcolor \hspace";
const SWITCHES: &str = r"\bf \tt \rm \it \displaystyle \textstyle \small";

pub fn without_dress(cell: &str) -> Cow<'_, str> {
    let cell = unquoted(cell);
    if !cell.contains('\\') && !cell.contains("_{") {
        return cell.into();
    }
    let plain = without_padding(cell);
    let mut bare = plain.trim_ascii();
    for _ in 0..DEPTH {
        // Braces that only bounded a font or a colour must not make a byte of `{10}`.
        let is_dressed = plain.len() < cell.len() && !cell.contains(r"\{");
        bare = match tokens(bare).take(3).collect::<Vec<_>>()[..] {
            [font, text] if font.is(FONTS) && text.opens("{") => unquoted(text.inner().trim_ascii()),
            [text] if text.opens("{") && is_dressed => text.inner().trim_ascii(),
            _ => break,
        };
    }
    bare.to_string().into()
}

fn without_padding(cell: &str) -> String {
    let mut plain = String::new();
    let mut rest = cell;
    while let Some(token) = flat_tokens(rest).next() {
        let (space, from) = rest.split_at(offset(rest, token.text));
        plain += space;
        rest = &from[token.text.len()..];
        let argument = group(near(rest)).map(|(content, _)| (content, &rest[content.len() + 2..]));
        match (token.text, argument) {
            (command, Some((_, after))) if token.kind == Kind::Command && listed(command, UNSEEN) => {
                rest = after
            }
            // Sage's LaTeX for the name z8.
            ("z_", Some((degree, after))) if is_number(degree) => {
                plain.extend(["z", degree]);
                rest = after;
            }
            (r"\{" | r"\}", _) => plain += &token.text[1..],
            (r"\," | r"\;" | r"\:" | r"\!" | r"\ " | r"\quad" | "~", _) => plain.push(' '),
            _ if token.is(SWITCHES) => plain.push(' '),
            (text, _) => plain += text,
        }
    }
    plain
}
