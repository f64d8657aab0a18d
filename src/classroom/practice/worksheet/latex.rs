//! A handout as one LaTeX file.

use super::handout::{Handout, Item, Variant};
use crate::steps::solution::latex::{document, tables};

const COMMANDS: &str = r"% A variant starts a new sheet, with its title and the choices that make it again.
\newcommand{\variant}[2]{\clearpage\setcounter{page}{1}{\Large\bfseries#1\par}\aside{#2}\par}
\newcommand{\nameline}{\bigskip Name: \rule{8cm}{0.4pt}\par}
% A blank has room for a polynomial.
\renewcommand{\blank}{\rule[-2pt]{7em}{0.4pt}}
% A question is one box, with its number, so it never breaks across two sheets.
\newenvironment{question}[1]{\par\bigskip\begin{minipage}{\linewidth}\raggedright\setlength{\parskip}{4pt}\textbf{Question #1.} }{\end{minipage}\par}
";

impl Handout {
    pub fn latex(&self) -> String {
        let mut body = COMMANDS.to_string();
        for Variant { title, origin, setting, items } in &self.variants {
            body += &format!("\n\\variant{{{}}}{{{}}}\n", title.to_latex(), origin.to_latex());
            if items.iter().any(|item| item.space > 0) {
                body += "\\nameline\n";
            }
            if !setting.is_empty() {
                body += &format!("\\bigskip {}\\par\n", setting.to_latex());
            }
            body.extend(items.iter().zip(1..).map(|(item, number)| question(item, number)));
        }
        document(&body)
    }
}

fn question(item: &Item, number: usize) -> String {
    let mut latex = format!("\n\\begin{{question}}{{{number}}}\n{}\\par\n", item.prompt.to_latex());
    if !item.setting.is_empty() {
        latex += &format!("\\aside{{{}}}\\par\n", item.setting.to_latex());
    }
    latex += &tables(&item.tables);
    if let Some(answer) = &item.answer {
        latex += &format!("\\textbf{{Answer:}} {}\\par\n", answer.to_latex());
    }
    if item.space > 0 {
        latex += &format!("\\vspace{{{}\\baselineskip}}\n", item.space);
    }
    latex + "\\end{question}\n" + &item.worked.as_ref().map(|worked| worked.latex()).unwrap_or_default()
}
