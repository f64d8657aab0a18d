//! Prints markup as LaTeX. Every character is escaped, so text is never a command.

use super::symbols::{in_math, in_prose};
use super::typeset::TextRun;
use super::{Formula, Markup, Piece};

/// A longer word or number may break across lines.
const UNBROKEN: usize = 24;
/// TeX puts its own space around these.
const SPACED: &str = "+-−=<>·×÷←→↔↦≡≢≠≈≤≥∈⊕";

impl Markup {
    /// For a document that loads amsmath and amssymb.
    pub fn to_latex(&self) -> String {
        let mut printer = Printer { may_break: true, ..Printer::default() };
        for piece in &self.0 {
            match piece {
                Piece::Prose(text) => text.chars().for_each(|c| printer.character(c, in_prose(c))),
                Piece::Math(formula) => printer.math(formula),
            }
        }
        printer.latex
    }
}

impl Formula {
    /// Without dollar signs, and in one piece.
    pub fn to_latex(&self) -> String {
        let mut printer = Printer::default();
        printer.runs(&self.runs());
        printer.latex
    }
}

#[derive(Default)]
struct Printer {
    latex: String,
    may_break: bool,
    /// The characters since the last space.
    unbroken: usize,
}

impl Printer {
    fn math(&mut self, formula: &Formula) {
        if *formula == Formula::Nothing {
            return;
        }
        // Two dollars in a row would open a display.
        if self.latex.ends_with('$') {
            self.latex += "{}";
        }
        self.latex += "$";
        self.runs(&formula.runs());
        self.latex += "$";
    }

    fn runs(&mut self, runs: &[TextRun]) {
        for run in runs {
            match run {
                TextRun::Symbols(text) => self.symbols(text),
                TextRun::Upright { upright } => self.upright(upright),
                TextRun::Raised { sup } => self.script('^', sup),
                TextRun::Lowered { sub } => self.script('_', sub),
            }
        }
    }

    fn symbols(&mut self, text: &str) {
        let characters: Vec<char> = text.chars().collect();
        for (i, &c) in characters.iter().enumerate() {
            let before = i.checked_sub(1).map(|i| characters[i]);
            let after = characters.get(i + 1).copied();
            let latex = match c {
                ' ' if [before, after].into_iter().flatten().any(|next| SPACED.contains(next)) => " ".into(),
                ' ' => "\\ ".into(),
                // Within a number, a comma takes no space.
                ',' if after != Some(' ') => "{,}".into(),
                _ => in_math(c),
            };
            self.character(c, latex);
        }
    }

    fn upright(&mut self, text: &str) {
        if text.len() <= UNBROKEN {
            self.latex += &format!("\\text{{{}}}", text.chars().map(in_prose).collect::<String>());
        } else {
            text.chars().for_each(|c| self.character(c, format!("\\text{{{}}}", in_prose(c))));
        }
    }

    fn script(&mut self, sign: char, runs: &[TextRun]) {
        self.latex += &format!("{sign}{{");
        self.runs(runs);
        self.latex += "}";
    }

    fn character(&mut self, c: char, latex: String) {
        self.unbroken = if c == ' ' { 0 } else { self.unbroken + 1 };
        if self.may_break && self.unbroken > UNBROKEN && self.unbroken % 4 == 1 {
            self.latex += "\\allowbreak{}";
        }
        let ends_in_command = self.latex.trim_end_matches(|c: char| c.is_ascii_alphabetic()).ends_with('\\');
        if ends_in_command && latex.starts_with(|c: char| c.is_ascii_alphabetic()) {
            self.latex += " ";
        }
        self.latex += &latex;
    }
}
