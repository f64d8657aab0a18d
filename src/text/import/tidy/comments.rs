//! Sets comments aside, and joins the lines that a backslash or MATLAB's three dots continue.

use super::{Aside, GONE};
use crate::text::import::scan::{ends, is_digit, leading, near, near_end, starts};
use crate::text::import::words::has_word;

enum Mark {
    /// A comment to the end of the line, after a sign of this length.
    Line(usize),
    /// A comment up to this sign.
    Block(&'static str),
    /// The line goes on in the next, after this filling.
    Continuation(&'static str),
}

/// The same signs are comments in one language and operators in another.
#[derive(Clone, Copy)]
struct CommentSigns {
    latex: bool,
    bracketed: bool,
    /// In NumPy's nested brackets, three dots stand for entries that were left out.
    nested: bool,
}

pub fn set_aside(text: &str, latex: bool, aside: &mut Aside) -> String {
    let language = CommentSigns { latex, bracketed: text.contains('['), nested: text.contains("[[") };
    let mut kept = String::with_capacity(text.len());
    let mut rest = text;
    // Line ends that were taken out, and are put back at the next one.
    let mut owed = 0;
    while let Some(at) = next_sign(rest.as_bytes()) {
        keep(&mut kept, &rest[..at], &mut owed);
        rest = &rest[at..];
        let (comment, after) = match mark(near_end(&kept), near(rest), language) {
            None => {
                kept += &rest[..1];
                rest = &rest[1..];
                continue;
            }
            Some(Mark::Continuation(filling)) => {
                kept += filling;
                rest = rest.split_once('\n').map_or("", |(_, after)| after);
                owed += 1;
                continue;
            }
            Some(Mark::Line(sign)) => leading(&rest[sign..], |c| c != '\n'),
            Some(Mark::Block(end)) => match rest[2..].split_once(end) {
                Some(parts) => parts,
                // A comment that never closes is left for the grammars to refuse.
                None => break,
            },
        };
        aside.add_remark(comment);
        kept.push(GONE);
        owed += comment.matches('\n').count();
        rest = after;
    }
    keep(&mut kept, rest, &mut owed);
    kept
}

fn keep(kept: &mut String, mut piece: &str, owed: &mut usize) {
    if *owed > 0
        && let Some(end) = piece.find('\n')
    {
        *kept += &piece[..end];
        kept.extend(std::iter::repeat_n(['\n', GONE], std::mem::take(owed)).flatten());
        piece = &piece[end..];
    }
    *kept += piece;
}

/// Where a comment or a continuation may next begin.
fn next_sign(text: &[u8]) -> Option<usize> {
    (0..text.len()).find(|&at| {
        matches!(text[at..], [b'#' | b'%' | b'/' | b'\\', ..] | [b'(', b'*', ..] | [b'.', b'.', b'.', ..])
    })
}

/// What the sign at the start of `ahead` is, if it is not part of the matrix or of the code around it.
fn mark(behind: &str, ahead: &str, language: CommentSigns) -> Option<Mark> {
    let before = behind.trim_ascii_end();
    let opens_line = before.is_empty() || behind[before.len()..].contains('\n');
    let apart = opens_line || before.len() < behind.len() || ends(before, ",;");
    let following = leading(&ahead[1..], |c| "/\\#. ".contains(c)).1;
    let remark = leading(following, |c| c != '\n').0.trim_ascii_end();
    // After a closing bracket the sign may be an operator, as in `% p`, `// 2` or Mathematica's `// Transpose`.
    let is_operand = remark.starts_with(is_digit)
        || ends(before, ")]}") && !remark.is_empty() && !has_word(leading(remark, |c| c != '(').0);
    let is_function = ends(before, ")]}") && remark.starts_with(char::is_uppercase) && !remark.contains(' ')
        || before.ends_with("}}") && remark.starts_with(char::is_uppercase)
        || before.ends_with("Form")
        || ends(behind, "]");
    match ahead.as_bytes() {
        [b'%', ..] if language.latex => (!ends(behind, "\\")).then_some(Mark::Line(1)),
        _ if language.latex => None,
        [b'\\', b'\n', ..] => Some(Mark::Continuation("")),
        [b'.', b'.', b'.', ..] if language.bracketed && !language.nested && !opens_line => {
            starts(following, "\n").then_some(Mark::Continuation(" "))
        }
        [b'/', b'*', ..] => Some(Mark::Block("*/")),
        [b'(', b'*', ..] => Some(Mark::Block("*)")),
        [b'\\', b'\\', ..] if apart => Some(Mark::Line(2)),
        [b'/', b'/', ..] if opens_line || !is_operand && !is_function => Some(Mark::Line(2)),
        // R's operators.
        [b'%', b'*' | b'/' | b'^' | b'o' | b'x', b'%', ..] => None,
        [b'%', b'=', ..] => None,
        [b'%', b'%', ..] if !opens_line && starts(ahead[2..].trim_ascii_start(), "0123456789p") => None,
        [b'%', b' ', ..] if opens_line => Some(Mark::Line(1)),
        // A spreadsheet's percentage, as in `50 %;20 %`.
        [b'%'] | [b'%', b'\n' | b'\t' | b';' | b',' | b'"', ..] if !language.bracketed && !opens_line => None,
        [b'%', ..] if apart && !is_operand => Some(Mark::Line(1)),
        // Not a spreadsheet's #REF! or ####, nor Mathematica's # + 1.
        [b'#', b' ', ..] if apart && !starts(following, "+-&") => Some(Mark::Line(1)),
        [b'#', b'#', ..] if opens_line && has_word(remark) => Some(Mark::Line(1)),
        _ => None,
    }
}
