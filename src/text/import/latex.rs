//! Rewrites LaTeX as a bracket with a line for each row, and `&` between the entries.

use super::lines::has_word;
use super::scan::{ends, group, in_name, is_number, leading, listed, near, near_end, starts, trailing};

/// Commands that only space, size or rule. A font's braces stay behind as harmless brackets.
const SILENT: &str = ", ; : ! quad qquad hline toprule midrule bottomrule displaystyle big bigl bigr bigg biggl \
    biggr mathtt texttt mathrm mathbf textbf mathit text mbox bar overline";

pub fn is_latex(text: &str) -> bool {
    text.contains("\\begin{") || text.contains("matrix{") || (text.contains('&') && text.contains("\\\\"))
}

pub fn plain(text: &str) -> String {
    let (mut plain, mut rest, mut inside) = (String::with_capacity(text.len()), text, false);
    // With no environment, the rows still end at \\ alone.
    let bare = !text.contains("\\begin{") && !text.contains("matrix{");
    // Where the formula in hand starts. Within one, a new line is only a space.
    let mut formula = 0;
    loop {
        let (run, from) = leading(rest, |c| !matches!(c, '\\' | '\n' | '$' | '~'));
        plain += run;
        let Some(after) = from.strip_prefix('\\') else {
            let Some(after) = from.get(1..) else { return plain };
            plain.push(if inside || bare || starts(from, "~") { ' ' } else { '\n' });
            formula = if starts(from, "$") { plain.len() } else { formula };
            rest = after;
            continue;
        };
        let (mut command, mut after) = leading(after, |c| c.is_ascii_alphabetic());
        if command.is_empty() {
            (command, after) = after.split_at(after.chars().next().map_or(0, char::len_utf8));
        }
        let (argument, past_argument) =
            group(near(after)).map_or(("", after), |(argument, _)| (argument, &after[argument.len() + 2..]));
        let is_table = argument.contains("matrix") || listed(argument, "array tabular");
        rest = after;
        match command {
            "begin" | "end" if !is_table => {
                plain.push('\n');
                (formula, rest) = (plain.len(), past_argument);
            }
            "begin" | "pmatrix" | "matrix" => {
                // What stands right before a matrix multiplies it.
                let written = plain[formula..].trim_ascii_end();
                let factor = trailing(near_end(written), |c| c != '\n' && c != '=').1;
                if factor.contains("frac")
                    || factor.contains('^') && !has_word(factor)
                    || is_number(factor.trim_ascii())
                {
                    plain.truncate(formula + written.len());
                }
                let before = plain.trim_end_matches(' ');
                plain += if before.ends_with(in_name) || ends(before, "})") { " * [" } else { " [" };
                inside = true;
                rest = if command == "begin" {
                    without_layout(past_argument, argument)
                } else {
                    after.get(1..).unwrap_or("")
                };
            }
            "end" => {
                plain.push(']');
                (inside, rest) = (false, continued(past_argument));
            }
            "\\" | "cr" => {
                plain.push('\n');
                rest = if starts(after, "[") { past_argument } else { after };
            }
            // Around the matrix, a bracket is only its outline.
            "left" | "right" if !inside => {
                rest = continued(leading(after.trim_start_matches('\\'), |c| "()[]{}|.".contains(c)).1)
            }
            "left" | "right" => {}
            "[" | "]" | "(" | ")" => {
                plain.push('\n');
                formula = plain.len();
            }
            "cdot" | "times" => plain.push('*'),
            "gamma" => plain.push('γ'),
            "phantom" | "hphantom" | "label" | "tag" | "cline" => rest = past_argument,
            _ if command == " " || listed(command, SILENT) => plain.push(' '),
            _ => {
                plain.push('\\');
                plain += command;
            }
        }
    }
}

/// Brings an operator or a closing bracket on a later line up to the matrix that it follows.
fn continued(text: &str) -> &str {
    let next = text.trim_ascii_start();
    if ["^", "+", "\\right", "\\cdot", "\\times"].iter().any(|start| next.starts_with(start)) {
        next
    } else {
        text
    }
}

/// Skips the placement and the column layout that follow the name of an environment.
fn without_layout<'a>(mut text: &'a str, environment: &str) -> &'a str {
    for opener in ["[", if environment.contains("matrix") { "" } else { "{" }] {
        let next = text.trim_ascii_start();
        if starts(next, opener)
            && let Some((_, rest)) = group(next)
        {
            text = rest;
        } else if starts(next, opener) {
            return "";
        }
    }
    text
}
