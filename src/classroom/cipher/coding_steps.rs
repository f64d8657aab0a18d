//! Shows a message being coded or decoded: text, numbers, blocks, products, text.

use std::ops::Range;

use super::alphabet::{element, number};
use super::strip::{Track, matrix_table};
use super::{Coding, Form, Vectors};
use crate::error::{Result, excerpt, fail};
use crate::field::Ring;
use crate::steps::frame::{CellRef, Explanation, Frame, Line, Outline, Role, Table};
use crate::steps::solution::literal;
use crate::steps::style::subscripted;
use crate::steps::{Style, Trace};

const MOST_SYMBOLS: usize = 4096;
/// While a block is multiplied, about this many symbols around it stay in view.
const IN_VIEW: usize = 12;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Text,
    Numbers,
    Blocks,
    InverseKey,
    /// Of this block.
    Product(usize),
    Result,
}

/// What each row of the strip holds.
#[derive(Clone, Copy, PartialEq)]
enum Content {
    Given,
    Number,
    Product,
    Written,
}

struct CodingSteps {
    coding: Coding,
    n: usize,
    stages: Vec<Stage>,
}

impl Coding {
    pub fn trace(self) -> Result<Box<dyn Trace>> {
        let (n, length) = (self.cipher.key().rows(), self.message.numbers.len());
        if length == 0 {
            fail!(Empty, "The message has no symbol of the alphabet yet.");
        }
        if length > MOST_SYMBOLS {
            fail!(Limit, "Steps are shown for at most {MOST_SYMBOLS} symbols, not {length}.");
        }
        let mut stages = vec![Stage::Text, Stage::Numbers, Stage::Blocks];
        stages.extend((self.from == Form::Coded).then_some(Stage::InverseKey));
        stages.extend((0..self.input.len() / n).map(Stage::Product).chain([Stage::Result]));
        Ok(Box::new(CodingSteps { coding: self, n, stages }))
    }
}

impl Trace for CodingSteps {
    fn ring(&self) -> &Ring {
        self.coding.cipher.alphabet.ring()
    }

    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        for stage in &self.stages {
            match stage {
                Stage::Text => outline.push("Start", "Start"),
                Stage::Numbers => outline.push("Prepare", "Numbers"),
                Stage::Blocks => outline.push("Prepare", "Blocks"),
                Stage::InverseKey => outline.push("Prepare", "Inverse key"),
                Stage::Product(block) => outline.push("Multiply", self.block_name(*block)),
                Stage::Result => outline.push("Result", "Result"),
            }
        }
        outline
    }

    fn frame(&self, step: usize, style: &Style) -> Frame {
        let (stage, cipher) = (self.stages[step], &self.coding.cipher);
        let key = || matrix_table("Key $K$", cipher.key(), None, style);
        let (tables, focus) = match stage {
            Stage::Text => (vec![self.strip(stage, style), key()], None),
            Stage::Numbers => (vec![self.strip(stage, style)], Some((0, 1))),
            Stage::Blocks => (vec![self.strip(stage, style)], None),
            Stage::InverseKey => {
                let inverse = matrix_table("$K^{-1}$", cipher.inverse_key(), Some(Role::Changed), style);
                (vec![key(), inverse], Some((1, 0)))
            }
            Stage::Product(block) => (self.product(block, style), Some((2, 0))),
            Stage::Result => (vec![self.strip(stage, style)], Some((0, 3))),
        };
        let focus = focus.map(|(table, row)| CellRef { table, row, column: 0 });
        Frame { sentence: self.sentence(stage, style), tables, focus }
    }

    fn explain(&self, step: usize, cell: CellRef, style: &Style) -> Explanation {
        let (stage, CellRef { table, row, column }) = (self.stages[step], cell);
        let key_table = usize::from(self.coding.cipher.vectors == Vectors::Row);
        match (stage, table) {
            (Stage::Text, 1) | (Stage::InverseKey, 0) => self.explain_key(Form::Plain, cell, style),
            (Stage::InverseKey, _) => self.explain_key(Form::Coded, cell, style),
            (Stage::Product(_), _) if table == key_table => self.explain_key(self.coding.from, cell, style),
            (Stage::Product(block), 0 | 1) => {
                self.explain_at(Content::Number, block * self.n + row + column, style)
            }
            (Stage::Product(block), 2) => {
                self.explain_at(Content::Product, block * self.n + row + column, style)
            }
            _ => {
                let (content, place) = (Self::contents(stage)[row], self.places(stage).start + column);
                if place < self.track(content, stage).numbers.len() {
                    self.explain_at(content, place, style)
                } else {
                    Vec::new()
                }
            }
        }
        .into()
    }
}

impl CodingSteps {
    /// The names of the matrix, the block and their product.
    fn names(&self) -> [&'static str; 3] {
        if self.coding.from == Form::Plain { ["K", "p", "c"] } else { ["K^{-1}", "c", "p"] }
    }

    /// Its symbols, if they are few.
    fn block_name(&self, block: usize) -> String {
        let Coding { cipher, input, from, .. } = &self.coding;
        if self.n > IN_VIEW / 2 {
            return format!("Block {}", block + 1);
        }
        let symbols = input[block * self.n..][..self.n].iter().map(|&n| cipher.alphabet.markup(n, *from));
        let gap = if cipher.alphabet.is_bytes() { " " } else { "" };
        format!("“{}”", symbols.collect::<Vec<_>>().join(gap))
    }

    fn contents(stage: Stage) -> &'static [Content] {
        match stage {
            Stage::Text => &[Content::Given],
            Stage::Product(_) => &[Content::Given, Content::Product],
            Stage::Result => &[Content::Given, Content::Number, Content::Product, Content::Written],
            _ => &[Content::Given, Content::Number],
        }
    }

    fn places(&self, stage: Stage) -> Range<usize> {
        match stage {
            Stage::Text | Stage::Numbers => 0..self.coding.message.numbers.len(),
            Stage::Product(block) => {
                let length = (IN_VIEW / self.n).max(1) * self.n;
                let start = block * self.n / length * length;
                start..self.coding.input.len().min(start + length)
            }
            _ => 0..self.coding.input.len(),
        }
    }

    fn track(&self, content: Content, stage: Stage) -> Track<'_> {
        let Coding { input, output, from, .. } = &self.coding;
        let symbols = |numbers, form| Track {
            label: if form == Form::Plain { "plain" } else { "coded" },
            numbers,
            symbols: Some(form),
        };
        // A block's product joins the strip after its step, so that a class can be asked for it.
        let done = if let Stage::Product(block) = stage { block * self.n } else { output.len() };
        match content {
            Content::Given => symbols(input, *from),
            Content::Number => Track { label: "number", numbers: input, symbols: None },
            Content::Product => Track { label: "product", numbers: &output[..done], symbols: None },
            Content::Written => symbols(output, self.coding.to()),
        }
    }

    fn strip(&self, stage: Stage, style: &Style) -> Table {
        let tracks: Vec<_> =
            Self::contents(stage).iter().map(|&content| self.track(content, stage)).collect();
        let (places, cut) = (self.places(stage), !matches!(stage, Stage::Text | Stage::Numbers));
        let mut table =
            self.coding.cipher.alphabet.strip(&tracks, places.clone(), cut.then_some(self.n), style);
        match stage {
            Stage::Numbers => table.mark(Role::Changed, |i, _| i == 1),
            Stage::Blocks => table.mark(Role::Changed, |_, j| j >= self.coding.message.numbers.len()),
            Stage::Product(block) => {
                table.mark(Role::PivotRow, |i, j| i == 0 && (places.start + j) / self.n == block)
            }
            Stage::Result => {
                let kept = places.end - self.coding.padding_found().unwrap_or(0);
                table.mark(Role::Result, |i, j| i == 3 && j < kept);
                table.mark(Role::Spent, |i, j| i == 3 && j >= kept);
            }
            _ => {}
        }
        // Beside a product there is no room for a caption.
        Table { caption: (!matches!(stage, Stage::Product(_))).then(|| "Message".into()), ..table }
    }

    /// The matrix, the block, their product, and where the block is in the message.
    fn product(&self, block: usize, style: &Style) -> Vec<Table> {
        let (Coding { cipher, input, output, from, .. }, [matrix, given, made]) =
            (&self.coding, self.names());
        let vector = |caption: String, numbers: &[usize], role| {
            let entries: Vec<_> = numbers[block * self.n..][..self.n].iter().copied().map(element).collect();
            let length = if cipher.vectors == Vectors::Column { 1 } else { self.n };
            let rows: Vec<_> = entries.chunks(length).map(<[_]>::to_vec).collect();
            let mut table = Table::of_rows(&rows, |_| String::new(), style);
            table.mark(role, |_, _| true);
            table.captioned(&caption)
        };
        let mut tables = vec![
            matrix_table(&format!("${matrix}$"), cipher.matrix(*from), Some(Role::Multiplier), style),
            vector(format!("${given}$"), input, Role::PivotRow),
            vector(format!("${made} = {}$", cipher.vectors.product(matrix, given)), output, Role::Changed),
            self.strip(Stage::Product(block), style),
        ];
        if cipher.vectors == Vectors::Row {
            tables.swap(0, 1);
        }
        tables
    }

    fn sentence(&self, stage: Stage, style: &Style) -> String {
        let (coding, n, [matrix, given, _]) = (&self.coding, self.n, self.names());
        let (cipher, alphabet) = (&coding.cipher, &coding.cipher.alphabet);
        let remark =
            |report: Option<String>| report.map(|text| format!(" {}", literal(&text))).unwrap_or_default();
        let verb = if coding.from == Form::Plain { "Code" } else { "Decode" };
        match stage {
            Stage::Text => {
                format!("{verb} this message, with the key $K$.{}", remark(coding.message.report()))
            }
            Stage::Numbers => format!("Give each symbol its number: {}.", alphabet.numbering(style)),
            Stage::Blocks => format!(
                "The key is {n} × {n}, so cut the numbers into blocks of {n}.{}",
                remark(coding.padding_report().filter(|_| coding.from == Form::Plain))
            ),
            Stage::InverseKey => {
                "Coding multiplied each block by $K$, so multiplying by $K^{-1}$ undoes it.".into()
            }
            Stage::Product(block) => {
                let way = if cipher.vectors == Vectors::Column { "column" } else { "row" };
                let product = cipher.vectors.product(matrix, given);
                format!("Write block {} as the {way} ${given}$, and work out ${product}$.", block + 1)
            }
            Stage::Result => match coding.text() {
                Ok(text) => format!(
                    "Turn the products back into symbols: “{}”.{}",
                    literal(&excerpt(text)),
                    remark(coding.padding_report().filter(|_| coding.from == Form::Coded))
                ),
                Err(error) => literal(&error.to_string()),
            },
        }
    }

    fn explain_at(&self, content: Content, place: usize, style: &Style) -> Vec<Line> {
        let (coding, [matrix, _, made]) = (&self.coding, self.names());
        let (cipher, i) = (&coding.cipher, place % self.n);
        match content {
            Content::Given | Content::Number => {
                cipher.alphabet.explain_symbol(coding.input[place], coding.from, style)
            }
            Content::Written => cipher.alphabet.explain_symbol(coding.output[place], coding.to(), style),
            Content::Product => {
                let (name, block) = (format!("{made}_{}", i + 1), &coding.input[place - i..][..self.n]);
                cipher.vectors.explain(&name, (cipher.matrix(coding.from), matrix), block, i, style)
            }
        }
    }

    /// An entry of the key is given. One of its inverse is checked, by the same entry of their product.
    fn explain_key(&self, from: Form, CellRef { row, column, .. }: CellRef, style: &Style) -> Vec<Line> {
        let cipher = &self.coding.cipher;
        if from == Form::Plain {
            let value = style.write(&cipher.key().get(row, column));
            return vec![Line::new(
                format!("{} = {value}", subscripted("k", row, column)),
                "as given in the key",
            )];
        }
        let line: Vec<_> = Vectors::Row.factors(cipher.inverse_key(), column).iter().map(number).collect();
        let name = subscripted("(K·K^{-1})", row, column);
        let mut lines = Vectors::Column.explain(&name, (cipher.key(), "K"), &line, row, style);
        lines[0].note = format!("a check: row {} of $K$ times this column", row + 1);
        lines
    }
}
