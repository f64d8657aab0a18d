//! A message on its way: encoded, damaged and decoded.

use serde::{Deserialize, Serialize};

use crate::code::LinearCode;
use crate::code::layout::MessagePlace;
use crate::code::words::{check_message, check_word, erasures, errors};
use crate::error::{Error, ErrorKind, Result, fail};
use crate::field::{Arithmetic, Element};
use crate::markup::{Markup, counted, formula, say};
use crate::random::Random;
use crate::steps::Style;
use crate::steps::code::{Receiving, Sending, places};
use crate::text::{Notation, read_word};
use crate::view::code::CodeSpec;

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Channel {
    code: CodeSpec,
    /// Blank for a sample.
    message: String,
    /// The word that arrives. Blank for the message's codeword.
    word: String,
    /// Positions in that word. Those past its end are passed over.
    damaged: Vec<usize>,
    erased: Vec<usize>,
}

/// A blank message stands for a sample, so that a change of code leaves something to look at.
pub(super) fn sending(code: LinearCode, text: &str) -> Result<Sending> {
    let field = code.field();
    let mut message = read_word(field, text)?;
    if message.is_empty() {
        let mut random = Random::new(2);
        let sample = |i| {
            Some(if i == 0 {
                Element::ONE
            } else {
                Element(random.below_big(&field.size().min(256u16.into())))
            })
        };
        message = (0..code.dimension()).map(sample).collect();
    }
    check_message(message.len(), code.dimension())?;
    let Some(message) = message.into_iter().collect() else {
        fail!(InvalidArgument, "A message has no erasures. Put the ? in the received word.");
    };
    Ok(Sending { code, message })
}

impl Channel {
    pub(super) fn receiving(&self) -> Result<Receiving> {
        let code = self.code.code()?;
        let field = code.field();
        let mut word = read_word(field, &self.word)?;
        if word.is_empty() {
            let Sending { message, .. } = sending(code.clone(), &self.message)?;
            word = code.encode(&message)?.into_iter().map(Some).collect();
        }
        check_word(word.len(), code.length())?;
        for (position, symbol) in word.iter_mut().enumerate() {
            if self.erased.contains(&position) {
                *symbol = None;
            } else if let Some(symbol) = symbol.as_mut().filter(|_| self.damaged.contains(&position)) {
                // Each position has an error of its own, which is never 0.
                let error =
                    Random::new(position as u64).below_big(&(field.size().min(256u16.into()) - 1u8)) + 1u8;
                *symbol = field.add(symbol, &Element(error));
            }
        }
        Ok(Receiving { code, word })
    }
}

/// A BCH word is written in the field of its roots, as its steps are.
fn style_of(code: &LinearCode, notation: Notation) -> Result<Style> {
    Style::new(code.polynomial().map_or(code.field(), |code| code.widest_field()), notation)
}

fn shown(word: &[Element], style: &Style) -> Vec<Markup> {
    word.iter().map(|symbol| style.markup(symbol)).collect()
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Encoded {
    /// As it could be typed.
    pub(super) message: String,
    pub(super) codeword: Vec<Markup>,
    /// The first position of the check symbols, and the end, where the layout sets them apart.
    checks: (usize, usize),
}

pub fn encode_typed(spec: CodeSpec, message: &str, notation: Notation) -> Result<Encoded> {
    let code = spec.code()?;
    let given = read_word(code.field(), message)?.len();
    let Sending { code, message } = sending(code.clone(), message)
        .map_err(|error| offering_size(error, &spec, given, code.redundancy()))?;
    let style = style_of(&code, notation)?;
    let checks = match code.polynomial().map(|code| code.layout.message) {
        Some(MessagePlace::First) => (code.dimension(), code.length()),
        Some(MessagePlace::Last) => (0, code.redundancy()),
        _ => (0, 0),
    };
    // These two notations do not read back.
    let typed = if matches!(notation, Notation::Vector | Notation::HexLowFirst) {
        &style_of(&code, Notation::Hex)?
    } else {
        &style
    };
    let symbols: Vec<_> = message.iter().map(|symbol| typed.in_full(symbol).to_string()).collect();
    let gap = if symbols.iter().any(|symbol| symbol.contains(' ')) { ", " } else { " " };
    Ok(Encoded { message: symbols.join(gap), codeword: shown(&code.encode(&message)?, &style), checks })
}

/// A CRC or a Reed–Solomon code can be cut to fit a message of `given` symbols.
fn offering_size(error: Error, spec: &CodeSpec, given: usize, checks: usize) -> Error {
    let other_way = match *spec {
        _ if error.kind() != ErrorKind::SizeMismatch => return error,
        CodeSpec::Cyclic { shortened: true, .. } => formula!("n = {n}", n = given + checks),
        CodeSpec::ReedSolomon { length, .. } if given < length => formula!("k = {given}", given),
        _ => return error,
    };
    error.then(say!("Or keep the message, and make {other_way}.", other_way))
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ShownWord(pub Vec<Markup>);

pub fn receive_word(channel: Channel, notation: Notation) -> Result<ShownWord> {
    let Receiving { code, word } = channel.receiving()?;
    let style = style_of(&code, notation)?;
    Ok(ShownWord(
        word.iter().map(|symbol| symbol.as_ref().map_or(say!("?"), |symbol| style.markup(symbol))).collect(),
    ))
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Mended {
    pub(super) verdict: Markup,
    /// Whether it is known not to be what was sent.
    pub(super) astray: bool,
    codeword: Vec<Markup>,
    message: Vec<Markup>,
    /// The positions that were wrong or erased.
    changed: Vec<usize>,
}

pub fn decode_typed(channel: Channel, notation: Notation) -> Result<Mended> {
    let Receiving { code, word } = channel.receiving()?;
    let style = style_of(&code, notation)?;
    // The steps go no further than the roots do, so neither does this.
    let by_roots = code.polynomial().and_then(|code| code.mend(&word));
    let codeword = by_roots.unwrap_or_else(|| Ok(code.decode(&word)?.codeword))?;
    let message = code.message_of(&codeword)?;
    let astray =
        channel.word.trim().is_empty() && sending(code.clone(), &channel.message)?.message != message;
    let wrong = errors(&word, &codeword);
    let erased = erasures(&word);
    let mended = match wrong[..] {
        [] => say!("No error is found."),
        [position] => say!("The error at position {position} is mended.", position = position + 1),
        _ => say!("The errors at positions {positions} are mended.", positions = places(&wrong)),
    };
    let filled = match erased.len() {
        0 => Markup::default(),
        count => say!("That also fills {erasures}.", erasures = counted(count, "erasure")),
    };
    let verdict = match astray {
        true => {
            say!("This is a codeword, but not the one that was sent. The damage left the word nearer to it.")
        }
        false if wrong.is_empty() && !erased.is_empty() => {
            say!("It fills {erasures}, and finds no error.", erasures = counted(erased.len(), "erasure"))
        }
        false => mended.then(filled),
    };
    Ok(Mended {
        verdict,
        astray,
        codeword: shown(&codeword, &style),
        message: shown(&message, &style),
        changed: [wrong, erased].concat(),
    })
}
