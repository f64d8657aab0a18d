//! What the Cipher tab asks for, and the library's calls on the Hill cipher.

mod alphabet;

pub use alphabet::{AlphabetDescription, AlphabetSpec, describe_alphabet, key_from_word, left_out};
use serde::{Deserialize, Serialize};

use super::Problem;
use super::matrix::MatrixData;
use crate::classroom::cipher::{CodingInput, HillCipher, KnownText, Padding, TextKind, Vectors};
use crate::error::{Result, fail};
use crate::markup::{Markup, excerpt};
use crate::registry::{DecryptionMethod, EncryptionMethod, RecoveryMethod, Task};
use crate::steps::{Style, Trace};
use crate::text::Notation;

/// Keys that the page lists, when the known text leaves several.
const KEYS_LISTED: usize = 24;

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "task", rename_all = "kebab-case")]
pub enum CipherJob {
    Encrypt(CodingJob),
    Decrypt(CodingJob),
    RecoverKey(RecoveryJob),
}

impl CipherJob {
    pub fn trace(&self) -> Result<Trace> {
        match self {
            Self::Encrypt(job) => EncryptionMethod::trace(None, &job.input()?),
            Self::Decrypt(job) => DecryptionMethod::trace(None, &job.input()?),
            Self::RecoverKey(job) => RecoveryMethod::trace(None, &job.input()?),
        }
    }
}

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CodingJob {
    alphabet: AlphabetSpec,
    vectors: Vectors,
    key: MatrixData,
    /// `none`, `repeat`, `count`, or one symbol.
    padding: String,
    text: String,
}

impl CodingJob {
    fn input(&self) -> Result<CodingInput> {
        let cipher = HillCipher::new(&self.alphabet.alphabet()?, &self.key.matrix()?, self.vectors)?;
        Ok(CodingInput { cipher, text: self.text.clone(), padding: read_padding(&self.padding)? })
    }
}

fn read_padding(text: &str) -> Result<Padding> {
    Ok(match (text, text.parse()) {
        ("none", _) => Padding::None,
        ("repeat", _) => Padding::RepeatLast,
        ("count", _) => Padding::Count,
        ("", _) => {
            fail!(InvalidArgument, "The symbol to pad with is empty. Type one, or choose another padding.")
        }
        (_, Ok(symbol)) => Padding::Symbol(symbol),
        _ => fail!(
            InvalidArgument,
            "The padding must be one symbol, or none, repeat or count, not “{text}”.",
            text = excerpt(text)
        ),
    })
}

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RecoveryJob {
    alphabet: AlphabetSpec,
    vectors: Vectors,
    /// The key's.
    size: usize,
    /// What the message is known to begin with.
    plaintext: String,
    ciphertext: String,
}

impl RecoveryJob {
    fn input(&self) -> Result<KnownText> {
        KnownText::read(
            &self.alphabet.alphabet()?,
            self.size,
            self.vectors,
            &self.plaintext,
            &self.ciphertext,
        )
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CodedMessage {
    text: String,
    /// What became of the padding.
    #[serde(skip_serializing_if = "Option::is_none")]
    padding: Option<String>,
}

/// Encrypts or decrypts what the alphabet has of the message: [`left_out`] reports the rest.
pub fn code_message(job: CodingJob, from: TextKind) -> Result<CodedMessage> {
    let coding = job.input()?.code(from)?;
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
    shown: Vec<Vec<Markup>>,
    /// The whole message, decrypted with it, or else why it cannot be.
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<Problem>,
}

pub fn list_keys(job: RecoveryJob, notation: Notation) -> Result<RecoveredKeys> {
    let known = job.input()?;
    let ciphers = known.ciphers()?;
    let style = Style::new(ciphers[0].key().ring(), notation)?;
    let describe = |cipher: &HillCipher| {
        let text = known.read_with(cipher);
        RecoveredKey {
            key: MatrixData::of(cipher.key()),
            shown: cipher.key().map(|a| style.markup(&a)),
            problem: text.clone().err().map(Problem::from),
            text: text.ok(),
        }
    };
    Ok(RecoveredKeys { count: ciphers.len(), keys: ciphers.iter().take(KEYS_LISTED).map(describe).collect() })
}

/// For the library, which refuses characters outside the alphabet.
pub fn hill_code(job: CodingJob, from: TextKind) -> Result<String> {
    let CodingInput { cipher, text, padding } = job.input()?;
    match from {
        TextKind::Plaintext => cipher.encode(&text, padding),
        TextKind::Ciphertext => cipher.decode(&text, padding),
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Keys(Vec<MatrixData>);

/// For the library: every key that fits.
pub fn hill_recover(job: RecoveryJob) -> Result<Keys> {
    let RecoveryJob { alphabet, size, vectors, plaintext, ciphertext } = job;
    let ciphers = HillCipher::recover(&alphabet.alphabet()?, size, vectors, &plaintext, &ciphertext)?;
    Ok(Keys(ciphers.iter().map(|cipher| MatrixData::of(cipher.key())).collect()))
}
