//! What the Cipher tab asks for, and the library's calls on the Hill cipher.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::field::FieldSpec;
use super::matrix::MatrixData;
use super::{Problem, TextRows};
use crate::classroom::cipher::{Alphabet, Coding, Form, HillCipher, Padding, Recovery, Vectors};
use crate::error::{Result, excerpt, fail};
use crate::field::integers::{as_power, is_prime};
use crate::field::{Arithmetic, Element, Ring};
use crate::steps::solution::setting;
use crate::steps::{Style, Trace};
use crate::text::Notation;

/// Keys that the page lists, when the known text leaves several.
const KEYS_LISTED: usize = 24;

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct AlphabetSpec {
    /// Left out for the bytes of UTF-8.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    symbols: Option<String>,
    /// Whether the symbols stand for the elements of a field, and not for integers modulo their number.
    galois: bool,
    /// The field's, if it is not the default.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    modulus: Option<String>,
    /// The order of the key's ring, where that is given. Otherwise the ring follows from the symbols.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    order: Option<String>,
    from_one: bool,
}

impl AlphabetSpec {
    fn alphabet(&self) -> Result<Alphabet> {
        let size = self.symbols.as_deref().map_or(Ok(256), Alphabet::count)?;
        let ring = self.ring(size)?;
        let alphabet = match &self.symbols {
            Some(symbols) => Alphabet::new(symbols, &ring)?,
            None => Alphabet::bytes(&ring)?,
        };
        Ok(if self.from_one { alphabet.counted_from_one() } else { alphabet })
    }

    /// The ring that an alphabet of this many symbols stands for.
    fn ring(&self, size: usize) -> Result<Ring> {
        let order = match &self.order {
            Some(order) => order.clone(),
            None if !self.galois => format!("Z/{size}"),
            None if is_prime(&as_power(&BigUint::from(size)).0) => size.to_string(),
            None => fail!(
                NotPrime,
                "No field has {size} elements, as {size} is not a power of a prime. Work modulo {size}, or change the number of symbols."
            ),
        };
        let ring = FieldSpec { order, modulus: self.modulus.clone() }.ring()?;
        if ring.size() != size.into() {
            fail!(
                FieldMismatch,
                "The alphabet has {size} symbols, but a key over {ring} needs {}. Change the alphabet or the key's ring.",
                excerpt(ring.size())
            );
        }
        Ok(ring)
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct AlphabetDescription {
    field: FieldSpec,
    /// In markup, the ring and the notation.
    setting: String,
    /// Each symbol as plain text, with its number in markup. Empty for bytes.
    symbols: Vec<(String, String)>,
}

pub fn describe_alphabet(spec: AlphabetSpec, notation: Notation) -> Result<AlphabetDescription> {
    let alphabet = spec.alphabet()?;
    let (ring, style) = (alphabet.ring(), Style::new(alphabet.ring(), notation, false)?);
    let pair = |number: usize| (alphabet.shown(number), style.math(&Element(number.into())));
    let symbols = alphabet.numbers().filter(|_| !alphabet.is_bytes()).map(pair).collect();
    Ok(AlphabetDescription { field: FieldSpec::of(ring), setting: setting(ring, notation)?, symbols })
}

/// The cells of the key that a word fills, row by row.
pub fn key_from_word(spec: AlphabetSpec, word: &str) -> Result<TextRows> {
    let numbers = spec.alphabet()?.read(word, Form::Plain)?.whole()?.numbers;
    let n = numbers.len().isqrt();
    if n * n != numbers.len() || !(1..=crate::limits::STEPPED_SIDE).contains(&n) {
        fail!(NotSquare, "A key word fills a square, so it has 4, 9, 16, … symbols, not {}.", numbers.len());
    }
    Ok(TextRows(numbers.chunks(n).map(|row| row.iter().map(usize::to_string).collect()).collect()))
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum CipherMethod {
    Encode,
    Decode,
    Recover,
}

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CipherJob {
    method: CipherMethod,
    alphabet: AlphabetSpec,
    vectors: Vectors,
    /// `none`, `repeat`, `count`, or one symbol.
    padding: String,
    /// Read when coding and recovering.
    plain: String,
    /// Read when decoding and recovering.
    coded: String,
    /// For coding and decoding.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    key: Option<MatrixData>,
    /// Of the key to recover.
    size: usize,
}

impl CipherJob {
    pub fn trace(&self) -> Result<Box<dyn Trace>> {
        if self.method == CipherMethod::Recover { self.recovery()?.trace() } else { self.coding()?.trace() }
    }

    fn cipher(&self) -> Result<HillCipher> {
        let Some(key) = &self.key else { fail!(InvalidArgument, "Coding and decoding need a key.") };
        HillCipher::new(&self.alphabet.alphabet()?, &key.matrix()?, self.vectors)
    }

    fn padding(&self) -> Result<Padding> {
        Ok(match (self.padding.as_str(), self.padding.parse()) {
            ("none", _) => Padding::None,
            ("repeat", _) => Padding::RepeatLast,
            ("count", _) => Padding::Count,
            ("", _) => fail!(
                InvalidArgument,
                "The symbol to pad with is empty. Type one, or choose another padding."
            ),
            (_, Ok(symbol)) => Padding::Symbol(symbol),
            (other, _) => fail!(
                InvalidArgument,
                "The padding must be one symbol, or none, repeat or count, not “{}”.",
                excerpt(other)
            ),
        })
    }

    fn coding(&self) -> Result<Coding> {
        let (text, from) = if self.method == CipherMethod::Encode {
            (&self.plain, Form::Plain)
        } else {
            (&self.coded, Form::Coded)
        };
        self.cipher()?.code(self.alphabet.alphabet()?.read(text, from)?, from, self.padding()?)
    }

    fn recovery(&self) -> Result<Recovery> {
        let alphabet = self.alphabet.alphabet()?;
        let (plain, coded) =
            (alphabet.read(&self.plain, Form::Plain)?, alphabet.read(&self.coded, Form::Coded)?);
        Recovery::new(&alphabet, self.size, self.vectors, plain, coded)
    }
}

/// In plain text, what reading leaves out of a message.
pub fn left_out(spec: AlphabetSpec, text: &str, coded: bool) -> Result<Option<String>> {
    Ok(spec.alphabet()?.read(text, if coded { Form::Coded } else { Form::Plain })?.report())
}

/// All plain text.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CodedMessage {
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    padding: Option<String>,
}

/// Codes or decodes what the alphabet has of the message: [`left_out`] reports the rest.
pub fn code_message(job: CipherJob) -> Result<CodedMessage> {
    let coding = job.coding()?;
    Ok(CodedMessage { text: coding.text()?, padding: coding.padding_report() })
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RecoveredKeys {
    count: usize,
    /// The first few.
    keys: Vec<RecoveredKey>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RecoveredKey {
    key: MatrixData,
    /// In markup.
    shown: Vec<Vec<String>>,
    /// The whole message, decoded with it, or else why it cannot be.
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<Problem>,
}

pub fn list_keys(job: CipherJob, notation: Notation) -> Result<RecoveredKeys> {
    let recovery = job.recovery()?;
    let ciphers = recovery.ciphers()?;
    let style = Style::new(ciphers[0].key().ring(), notation, false)?;
    let describe = |cipher: &HillCipher| {
        let (key, text) = (cipher.key(), recovery.read_with(cipher));
        let problem = text.clone().err().map(Problem::from);
        RecoveredKey {
            key: MatrixData::of(key),
            shown: key.map(|a| style.math(&a)),
            text: text.ok(),
            problem,
        }
    };
    Ok(RecoveredKeys { count: ciphers.len(), keys: ciphers.iter().take(KEYS_LISTED).map(describe).collect() })
}

/// For the library, which refuses characters outside the alphabet.
pub fn hill_code(job: CipherJob) -> Result<String> {
    match job.method {
        CipherMethod::Encode => job.cipher()?.encode(&job.plain, job.padding()?),
        _ => job.cipher()?.decode(&job.coded, job.padding()?),
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Keys(Vec<MatrixData>);

/// For the library: every key that fits.
pub fn hill_recover(job: CipherJob) -> Result<Keys> {
    let CipherJob { alphabet, size, vectors, plain, coded, .. } = job;
    let ciphers = HillCipher::recover(&alphabet.alphabet()?, size, vectors, &plain, &coded)?;
    Ok(Keys(ciphers.iter().map(|cipher| MatrixData::of(cipher.key())).collect()))
}
