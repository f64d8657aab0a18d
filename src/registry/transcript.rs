//! The whole narration of each method on its examples, as text that a person can read.
//!
//! The records are in `tests/narrations`. `INSTA_UPDATE=always cargo test reads_as_recorded` writes them again.

use std::collections::HashSet;

use super::samples::Sampled;
use crate::Notation;
use crate::markup::Markup;
use crate::steps::{About, Cell, Line, Style, Table, Trace};

pub fn compare<T: Sampled>(task: &str) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("../../tests/narrations");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    for id in T::METHODS {
        let method = id.method();
        let mut text = about(method.label, (method.about)());
        for (title, input) in T::examples() {
            text += &format!("# {title}\n\n");
            text += &method
                .trace(&input)
                .map_or_else(|error| format!("Refused: {error}\n\n"), |trace| steps(&trace));
        }
        let name = format!("{}.{}", task.replace('_', "-"), serde_json::json!(id).as_str().unwrap());
        settings.bind(|| insta::assert_snapshot!(name, text));
    }
}

fn about(label: &str, About { summary, what, why, terms, source }: About) -> String {
    let terms: String = terms.iter().map(|(term, meaning)| format!("- {term}: {meaning}\n")).collect();
    format!("# {label}\n\n{summary}\n{what}\n{why}\n{terms}{source}\n\n")
}

/// A working stands only where it first appears.
fn steps(trace: &Trace) -> String {
    let style = Style::new(trace.ring(), Notation::Polynomial).unwrap();
    let mut text = String::new();
    let mut seen = HashSet::new();
    for (step, heading) in trace.outline().headings().enumerate() {
        let scene = trace.scene(step, &style);
        let frame = &scene.frame;
        text += &format!("## {step}. {heading}\n{}\n", frame.sentence);
        text.extend(frame.tables.iter().map(table));
        text += "\n";
        let filled = frame.cells().filter(|(_, cell)| !cell.text.is_empty()).map(|(at, _)| at);
        for at in frame.focus.into_iter().chain(filled) {
            let working: String = scene.explain(at, &style).lines.iter().map(line).collect();
            if seen.insert(working.clone()) {
                let first = if frame.focus == Some(at) { ", shown first" } else { "" };
                text += &format!(
                    "  Table {}, row {}, column {}{first}:\n",
                    at.table + 1,
                    at.row + 1,
                    at.column + 1
                );
                text += &working;
            }
        }
        text += "\n";
    }
    text
}

fn line(Line { math, note, .. }: &Line) -> String {
    if note.is_empty() { format!("    {math}\n") } else { format!("    {math}   — {note}\n") }
}

fn table(table: &Table) -> String {
    let mut text = String::from("\n");
    text.extend(table.caption.iter().map(|caption| format!("  {caption}\n")));
    if !table.groups.is_empty() {
        let groups: Vec<_> =
            table.groups.iter().map(|group| format!("{} ({})", group.label, group.span)).collect();
        text += &format!("  Groups: {}\n", groups.join(", "));
    }
    // Each line's label and cells, and its note.
    let mut lines: Vec<(Vec<String>, String)> = Vec::new();
    if table.columns.iter().any(|column| column.label.is_some()) {
        let labels = table.columns.iter().map(|column| optional(&column.label));
        lines.push(([String::new()].into_iter().chain(labels).collect(), String::new()));
    }
    for row in &table.rows {
        let cells = (0..table.columns.len()).map(|j| row.cells.get(j).map(cell).unwrap_or_default());
        lines.push(([row.label.to_string()].into_iter().chain(cells).collect(), optional(&row.note)));
    }
    let width = |j: usize| lines.iter().map(|(cells, _)| cells[j].chars().count()).max().unwrap();
    for (cells, note) in &lines {
        let cells: String =
            cells.iter().enumerate().map(|(j, cell)| format!(" {cell:0$} |", width(j))).collect();
        text += format!(" {cells} {note}").trim_end();
        text += "\n";
    }
    text
}

fn cell(cell: &Cell) -> String {
    let before = cell.before.as_ref().map(|before| format!("{before} → ")).unwrap_or_default();
    let unwritten = cell.unwritten.as_ref().map(|value| format!(" (would be {value})")).unwrap_or_default();
    let role = cell.role.map(|role| format!(" <{role:?}>")).unwrap_or_default();
    format!("{before}{}{unwritten}{role}", cell.text)
}

fn optional(markup: &Option<Markup>) -> String {
    markup.as_ref().map(Markup::to_string).unwrap_or_default()
}
