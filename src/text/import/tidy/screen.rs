//! Undoes what a program does to fit a screen: drawn lines, raised exponents and blocks of columns.

use super::blocks::Blocks;
use super::{Aside, GONE};
use crate::error::{Result, fail};
use crate::markup::excerpt;
use crate::text::import::scan::{ends, has_letter, is_digit, leading, near};
use crate::text::polynomial::with_exponents;

/// Whether a text of numbers and brackets may have a drawn line, or R's labels.
pub fn may_have_marks(text: &str) -> bool {
    text.contains("--")
        || text.contains('[') && (text.contains("[-]") || near(text).contains("[,") || text.contains("[1,]"))
}

pub fn undo(text: &str, aside: &mut Aside) -> Result<String> {
    let mut plain = String::with_capacity(text.len());
    let mut lines = text.split('\n').peekable();
    let mut blocks = Blocks::default();
    while let Some(line) = lines.next() {
        let trimmed = line.trim_ascii();
        if ends(trimmed, "*") && trimmed.starts_with("1.0e") || trimmed.starts_with("Common scale factor") {
            fail!(
                Syntax,
                "These numbers were rounded to share a factor, “{line}”. Print them with mat2str.",
                line = excerpt(trimmed)
            );
        }
        let below = lines.peek().copied().unwrap_or("");
        if may_be_exponents(line, below)
            && let Some(joined) = with_exponents(line, below)
        {
            lines.next();
            plain.extend([GONE, '\n']);
            plain += &joined;
        } else if is_rule(trimmed) || blocks.take(trimmed, below, plain.len(), aside)? {
            plain.push(GONE);
        } else {
            plain += line;
        }
        plain.push('\n');
    }
    blocks.put_back(&mut plain)?;
    Ok(plain)
}

/// A drawn line, such as `|---|---|` or `[---+--]`, or the fence around code.
fn is_rule(line: &str) -> bool {
    let drawn = leading(line, |c| "-=+|:[]─━ ".contains(c)).1.is_empty();
    line.starts_with("```") && !line.contains(['[', '{'])
        || drawn
            && ["--", "==", "|-", "-|", "-+", "──", "━", ":-", "[-]"].iter().any(|part| line.contains(part))
}

/// Whether a line may hold the exponents that SymPy and Mathematica print above a row.
fn may_be_exponents(line: &str, below: &str) -> bool {
    let digits_alone = leading(line, |c| is_digit(c) || "[] ".contains(c)).1.is_empty();
    digits_alone && line.contains(is_digit) && below.contains(['[', '{']) && has_letter(below)
}
