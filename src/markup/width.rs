//! Estimates how wide markup is in print, so that tables can be fitted to a sheet.

use super::typeset::TextRun;
use super::{Formula, Markup, Piece};

const SCRIPT_SIZE: f32 = 0.75;

impl Markup {
    /// In ems, erring on the wide side.
    pub fn width(&self) -> f32 {
        let of_piece = |piece: &Piece| match piece {
            Piece::Prose(text) => of_text(text),
            Piece::Math(formula) => formula.width(),
        };
        self.0.iter().map(of_piece).sum()
    }
}

impl Formula {
    pub fn width(&self) -> f32 {
        of_runs(&self.runs())
    }
}

fn of_runs(runs: &[TextRun]) -> f32 {
    let of_run = |run: &TextRun| match run {
        TextRun::Symbols(text) | TextRun::Upright { upright: text } => of_text(text),
        TextRun::Raised { sup: script } | TextRun::Lowered { sub: script } => SCRIPT_SIZE * of_runs(script),
    };
    runs.iter().map(of_run).sum()
}

fn of_text(text: &str) -> f32 {
    let of_glyph = |c: char| match c {
        ' ' | ',' | '.' | '·' | '(' | ')' | '[' | ']' => 0.35,
        'a'..='l' | 'n'..='v' | 'x'..='z' | '0'..='9' => 0.58,
        _ if c.is_ascii() => 0.85,
        _ => 1.1,
    };
    text.chars().map(of_glyph).sum()
}
