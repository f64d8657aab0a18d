//! Tables and worked solutions as LaTeX.

use super::printed::{WRAP, has_headings, is_new};
use super::{Printed, Worked};
use crate::markup::{Markup, say};
use crate::steps::{Cell, Line, Role, Table};

/// The ems that a line of working has to the left of its note.
const SHORT_LINE: f32 = 28.0;

/// A whole file, with the commands that the fragments here use.
pub fn document(body: &str) -> String {
    format!("{}\n\\begin{{document}}\n{body}\n\\end{{document}}\n", include_str!("preamble.tex"))
}

impl Worked {
    /// The steps, as part of the body of a [`document`].
    pub fn latex(&self) -> String {
        let mut latex = String::new();
        for (number, step) in self.steps.iter().enumerate() {
            let heading = step.heading.to_latex();
            latex += &format!("\\step{{{number}}}{{{heading}}}{{{}}}\n", step.sentence.to_latex());
            latex += &tables(&step.tables);
            for lines in &step.working {
                let lines: String = lines.iter().map(line).collect();
                latex += &format!("\\begin{{working}}\n{lines}\\end{{working}}\n");
            }
            latex.push('\n');
        }
        latex
    }
}

fn line(Line { math, note, continues }: &Line) -> String {
    let command = if math.width() <= SHORT_LINE { "shortline" } else { "longline" };
    let indent = if *continues { "\\quad" } else { "" };
    format!("\\{command}{{{indent}{}}}{{{}}}\n", Markup::from(math.clone()).to_latex(), note.to_latex())
}

/// Tables side by side, as many to a line as fit.
pub fn tables(tables: &[Printed]) -> String {
    if tables.is_empty() {
        return String::new();
    }
    let fitted = |Printed { table, bracketed, .. }: &Printed| {
        let body = match &table.picture {
            Some(picture) => say!(
                "(${rows} × {columns}$, too large to print)",
                rows = picture.height,
                columns = picture.width
            )
            .to_latex(),
            None if *bracketed => format!("$\\left({}\\right)$", tabular(table)),
            None => tabular(table),
        };
        match &table.caption {
            Some(caption) => format!("\\fit{{\\captioned{{{}}}{{{body}}}}}", wrapped(caption, 2.0 * WRAP)),
            None => format!("\\fit{{{body}}}"),
        }
    };
    let tables: Vec<_> = tables.iter().map(fitted).collect();
    format!("\\begin{{tables}}\n{}\n\\end{{tables}}\n", tables.join("\\qquad\n"))
}

fn tabular(table: &Table) -> String {
    let columns = table.columns.len();
    let rows = &table.rows;
    let labelled = rows.iter().any(|row| !row.label.is_empty());
    let noted = rows.iter().any(|row| row.note.is_some());
    let line = |label: Option<&Markup>, cells: Vec<String>, note: Option<&Markup>| {
        let note =
            noted.then(|| note.map(|note| format!("\\small {}", wrapped(note, WRAP))).unwrap_or_default());
        let all: Vec<_> = labelled.then(|| aside(label)).into_iter().chain(cells).chain(note).collect();
        // The length keeps `\\` from taking a bracket or a star that opens the next line as its own.
        format!("{} \\\\{}\n", all.join(" & "), if labelled { "" } else { "[0pt]" })
    };

    let mut layout: Vec<_> = table.groups.iter().map(|group| "c".repeat(group.span)).collect();
    let grouped: usize = table.groups.iter().map(|group| group.span).sum();
    layout.extend((grouped < columns || columns == 0).then(|| "c".repeat((columns - grouped).max(1))));
    let left = if labelled { "r" } else { "" };
    let right = if noted { "l" } else { "" };
    let mut latex = format!("\\begin{{tabular}}{{{left}{}{right}}}\n", layout.join("|"));

    if !table.groups.is_empty() {
        let heads = table
            .groups
            .iter()
            .map(|g| format!("\\multicolumn{{{}}}{{c}}{{{}}}", g.span, aside(Some(&g.label))));
        latex += &line(None, heads.collect(), None);
    }
    if has_headings(table) {
        let heads = table.columns.iter().map(|column| aside(column.label.as_ref()));
        latex += &line(None, heads.collect(), None);
        latex += "\\hline\n";
    }
    for row in rows {
        let cells = (0..columns).map(|j| row.cells.get(j).map(cell).unwrap_or_default());
        latex += &line(Some(&row.label), cells.collect(), row.note.as_ref());
    }
    latex + "\\end{tabular}"
}

fn aside(label: Option<&Markup>) -> String {
    let label = label.filter(|label| !label.is_empty());
    label.map(|label| format!("\\aside{{{}}}", label.to_latex())).unwrap_or_default()
}

fn cell(cell: &Cell) -> String {
    let mut text = wrapped(&cell.text, WRAP);
    if let Some(value) = &cell.unwritten {
        text += &format!("\\unwritten{{{}}}", value.to_latex());
    }
    let command = match cell.role {
        Some(Role::Changed) if cell.text.is_empty() => return "\\blank".into(),
        Some(Role::Pivot) => "pivot",
        Some(Role::Multiplier) => "multiplier",
        Some(Role::Result) => "result",
        Some(Role::Blocked) => "blocked",
        Some(Role::Spent) => "spent",
        _ if is_new(cell) => "changed",
        _ => return text,
    };
    format!("\\{command}{{{text}}}")
}

fn wrapped(text: &Markup, widest: f32) -> String {
    if text.width() > widest { format!("\\wrapped{{{}}}", text.to_latex()) } else { text.to_latex() }
}
