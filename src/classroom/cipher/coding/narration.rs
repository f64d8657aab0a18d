use std::ops::Range;

use super::{CodingInput, CodingStep, CodingSteps, IN_VIEW};
use crate::classroom::cipher::alphabet::element;
use crate::classroom::cipher::hill::Coding;
use crate::classroom::cipher::strip::{self, Track};
use crate::classroom::cipher::{TextKind, Vectors};
use crate::field::Ring;
use crate::markup::{Formula, Markup, Verbatim, excerpt, formula, say};
use crate::steps::{About, Heading, Method, Narration, Needs, Panel, Role, Run, Scene, Style, Table};

pub const ENCRYPT: Method<CodingInput> = Method {
    label: "Hill cipher",
    needs: Needs::Ring,
    legend: &[
        (Role::PivotRow, "this block"),
        (Role::Multiplier, "key"),
        (Role::Changed, "new"),
        (Role::Result, "ciphertext"),
    ],
    about: || About {
        summary: say!("Multiply each block by the key"),
        what: say!(
            "It turns a message into numbers, cuts those into blocks, and multiplies each block by the key $K$. The products, turned back into symbols, are the ciphertext."
        ),
        why: say!(
            "Each symbol of a product depends on the whole block, so a letter is not always replaced by the same one. As $K$ has an inverse, no two blocks have the same product, and the message can be got back."
        ),
        terms: terms(),
        source: source(),
    },
    run: |input| Ok(Run::of(CodingSteps::new(input, TextKind::Plaintext)?)),
};

pub const DECRYPT: Method<CodingInput> = Method {
    label: "Hill cipher",
    needs: Needs::Ring,
    legend: &[
        (Role::PivotRow, "this block"),
        (Role::Multiplier, "inverse key"),
        (Role::Changed, "new"),
        (Role::Spent, "padding"),
        (Role::Result, "plaintext"),
    ],
    about: || About {
        summary: say!("Multiply each block by the key's inverse"),
        what: say!(
            "It turns the ciphertext into numbers, cuts those into blocks, and multiplies each block by $K^-1$. The products, turned back into symbols, are the plaintext."
        ),
        why: say!(
            "Each block was multiplied by $K$. Multiplying by $K^-1$ on the same side undoes that, as their product is the identity."
        ),
        terms: terms(),
        source: source(),
    },
    run: |input| Ok(Run::of(CodingSteps::new(input, TextKind::Ciphertext)?)),
};

fn terms() -> Vec<(Markup, Markup)> {
    let mut terms = strip::terms();
    terms.push((say!("Padding"), say!("Symbols added to the plaintext to fill its last block.")));
    terms.push((say!("$k_12$"), say!("The entry of $K$ in row 1 and column 2.")));
    terms
}

fn source() -> Markup {
    say!("L. S. Hill, “Cryptography in an algebraic alphabet”, American Mathematical Monthly 36, 1929.")
}

/// What a step calls the parts of `made = matrix·given`.
pub(super) struct ProductNames {
    pub matrix: Formula,
    pub given: Formula,
    pub made: Formula,
}

impl Narration for CodingSteps {
    type Step = CodingStep;

    fn ring(&self) -> &Ring {
        self.coding.cipher.alphabet.ring()
    }

    fn steps(&self) -> &[CodingStep] {
        &self.steps
    }

    fn heading(&self, step: &CodingStep) -> Heading {
        let prepare = |name| Heading::stage(0, say!("Prepare"), name);
        match *step {
            CodingStep::Start => Heading::start(),
            CodingStep::Numbers => prepare(say!("Numbers")),
            CodingStep::Blocks => prepare(say!("Blocks")),
            CodingStep::InverseKey => prepare(say!("Inverse key")),
            CodingStep::Product { block } => Heading::stage(1, say!("Multiply"), self.block_name(block)),
            CodingStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &CodingStep, style: &Style) -> Scene<'_> {
        let Coding { input, output, from, message, .. } = &self.coding;
        let key = || self.matrix_panel(say!("Key $K$"), TextKind::Plaintext, style);
        let symbols = Track::Symbols(*from, input);
        let numbers = Track::Numbers(input);
        let typed = message.numbers.len();
        let whole = |tracks, length, block| {
            let mut strip = self.strip(tracks, 0..length, block, style);
            strip.table.caption = Some(say!("Message"));
            strip
        };
        let panels = match step {
            CodingStep::Start => vec![whole(vec![symbols], typed, None), key()],
            CodingStep::Numbers => vec![
                whole(vec![symbols, numbers], typed, None)
                    .marked(Role::Changed, |i, _| i == 1)
                    .focused((1, 0)),
            ],
            CodingStep::Blocks => vec![
                whole(vec![symbols, numbers], input.len(), Some(self.n))
                    .marked(Role::Changed, |_, j| j >= typed),
            ],
            CodingStep::InverseKey => {
                let inverse = self.matrix_panel(say!("$K^-1$"), TextKind::Ciphertext, style);
                vec![key(), inverse.marked_whole(Role::Changed).focused((0, 0))]
            }
            CodingStep::Product { block } => self.product(block, style),
            CodingStep::Result => {
                let tracks =
                    vec![symbols, numbers, Track::Products(output), Track::Symbols(self.coding.to(), output)];
                let kept = input.len() - self.coding.padding_found().unwrap_or(0);
                let strip = whole(tracks, input.len(), Some(self.n))
                    .marked(Role::Result, |i, j| i >= 2 && j < kept)
                    .marked(Role::Spent, |i, j| i == 3 && j >= kept);
                vec![strip.focused((3, 0))]
            }
        };
        Scene::new(self.sentence(step, style), panels)
    }
}

impl CodingSteps {
    pub(super) fn names(&self) -> ProductNames {
        match self.coding.from {
            TextKind::Plaintext => {
                ProductNames { matrix: formula!("K"), given: formula!("p"), made: formula!("c") }
            }
            TextKind::Ciphertext => {
                ProductNames { matrix: formula!("K^-1"), given: formula!("c"), made: formula!("p") }
            }
        }
    }

    /// Its symbols, if they are few.
    fn block_name(&self, block: usize) -> Markup {
        if self.n > IN_VIEW / 2 {
            return say!("Block {number}", number = block + 1);
        }
        let alphabet = &self.coding.cipher.alphabet;
        let numbers = &self.coding.input[self.block(block)];
        let symbols: Vec<_> =
            numbers.iter().map(|&number| alphabet.shown_in(self.coding.from, number)).collect();
        say!("“{symbols}”", symbols = Verbatim(symbols.join(if alphabet.is_bytes() { " " } else { "" })))
    }

    /// The matrix that multiplies this kind of text: the key, or its inverse.
    fn matrix_panel(&self, caption: Markup, from: TextKind, style: &Style) -> Panel<'_> {
        Table::of_matrix(self.coding.cipher.matrix(from), caption, style).explained(
            move |row, column, style| match from {
                TextKind::Plaintext => self.explain_key(row, column, style),
                TextKind::Ciphertext => self.check_inverse(row, column, style),
            },
        )
    }

    /// `block` is the length of a block, once the message has been cut up.
    fn strip<'a>(
        &'a self,
        tracks: Vec<Track<'a>>,
        places: Range<usize>,
        block: Option<usize>,
        style: &Style,
    ) -> Panel<'a> {
        self.coding.cipher.alphabet.strip(&tracks, places.clone(), block, style).explained(
            move |row, column, style| self.explain_place(tracks[row], places.start + column, style),
        )
    }

    /// The part of the message around a block.
    fn surroundings(&self, block: usize, style: &Style) -> Panel<'_> {
        let Coding { input, output, from, .. } = &self.coding;
        let length = (IN_VIEW / self.n).max(1) * self.n;
        let start = block * self.n / length * length;
        // A block's product joins the strip after its step, so that a class can be asked for it.
        let tracks = vec![Track::Symbols(*from, input), Track::Products(&output[..block * self.n])];
        self.strip(tracks, start..input.len().min(start + length), Some(self.n), style)
            .marked(Role::PivotRow, |i, j| i == 0 && self.block(block).contains(&(start + j)))
    }

    /// The two factors, their product, and where the block is in the message.
    fn product<'a>(&'a self, block: usize, style: &Style) -> Vec<Panel<'a>> {
        let coding = &self.coding;
        let vectors = coding.cipher.vectors;
        let vector = |caption: Formula, track: Track<'a>| {
            let entries: Vec<_> = track.numbers()[self.block(block)].iter().copied().map(element).collect();
            let width = if vectors == Vectors::Column { 1 } else { self.n };
            let rows: Vec<_> = entries.chunks(width).map(<[_]>::to_vec).collect();
            // In a vector, either the row or the column is 0.
            Table::of_rows(&rows, style).captioned(caption.into()).explained(move |row, column, style| {
                self.explain_place(track, block * self.n + row + column, style)
            })
        };
        let ProductNames { matrix, given, made } = self.names();
        let product = vectors.product(matrix.clone(), given.clone());
        let mut panels = vec![
            self.matrix_panel(matrix.into(), coding.from, style).marked_whole(Role::Multiplier),
            vector(given, Track::Numbers(&coding.input)).marked_whole(Role::PivotRow),
            vector(formula!("{made} = {product}", made, product), Track::Products(&coding.output))
                .marked_whole(Role::Changed)
                .focused((0, 0)),
            self.surroundings(block, style),
        ];
        if vectors == Vectors::Row {
            panels.swap(0, 1);
        }
        panels
    }

    fn sentence(&self, step: CodingStep, style: &Style) -> Markup {
        let coding = &self.coding;
        let encrypts = coding.from == TextKind::Plaintext;
        let padding = |is_told: bool| {
            coding.padding_report().filter(|_| is_told).map(Markup::verbatim).unwrap_or_default()
        };
        match step {
            CodingStep::Start if encrypts => {
                say!("Encrypt this message with the key $K$.").then(coding.message.remark())
            }
            CodingStep::Start => say!("Decrypt this message, which was encrypted with the key $K$.")
                .then(coding.message.remark()),
            CodingStep::Numbers => coding.cipher.alphabet.numbering(style),
            CodingStep::Blocks => {
                say!("The key is {n} × {n}, so cut the numbers into blocks of {n}.", n = self.n)
                    .then(padding(encrypts))
            }
            CodingStep::InverseKey => {
                say!("Encrypting multiplied each block by $K$, so multiplying by $K^-1$ undoes it.")
            }
            CodingStep::Product { block } => {
                let number = block + 1;
                let ProductNames { matrix, given, .. } = self.names();
                let product = coding.cipher.vectors.product(matrix, given.clone());
                match coding.cipher.vectors {
                    Vectors::Column => say!(
                        "Write block {number} as the column {given}, and work out {product}.",
                        number,
                        given,
                        product
                    ),
                    Vectors::Row => say!(
                        "Write block {number} as the row {given}, and work out {product}.",
                        number,
                        given,
                        product
                    ),
                }
            }
            CodingStep::Result => match coding.text() {
                Ok(text) => {
                    say!("Turn the products back into symbols: “{text}”.", text = Verbatim(excerpt(text)))
                        .then(padding(!encrypts))
                }
                Err(error) => error.message(),
            },
        }
    }
}
