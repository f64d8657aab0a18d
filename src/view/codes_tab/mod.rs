//! What the Codes tab asks for.

pub mod cyclic;
pub mod facts;
pub mod linear;
pub mod mds;
pub mod storage;
#[cfg(test)]
mod tests;
pub mod words;

use serde::Deserialize;
use storage::StorageSpec;
use words::Channel;

use super::code::CodeSpec;
use super::field::FieldSpec;
use super::matrix::MatrixData;
use crate::error::Result;
use crate::markup::Markup;
use crate::registry::{
    CosetMethod, GeneratorMethod, InversionMethod, MatrixEncodingMethod, MendingMethod,
    PolynomialEncodingMethod, RebuildMethod, StandardFormMethod, SyndromeMethod, Task,
};
use crate::steps::code::cosets::CodeLength;
use crate::steps::code::rebuild::Loss;
use crate::steps::code::standard_form::{CodeMatrix, GivenMatrix};
use crate::steps::{Trace, solution};
use crate::text::Notation;

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "task", rename_all = "kebab-case")]
pub enum CodeJob {
    Rebuild { storage: StorageSpec, lost: Vec<usize>, method: InversionMethod },
    StandardForm { matrix: MatrixData, given: CodeMatrix },
    Factor { field: FieldSpec, length: usize },
    Generator { code: CodeSpec },
    Encode { code: CodeSpec, message: String },
    Syndrome { channel: Channel },
    Mend { channel: Channel, method: MendingMethod },
}

impl CodeJob {
    pub fn trace(&self) -> Result<Trace> {
        match self {
            Self::Rebuild { storage, lost, method } => RebuildMethod::trace(
                None,
                &Loss { storage: storage.storage()?, lost: lost.clone(), inverting: method.method() },
            ),
            Self::StandardForm { matrix, given } => {
                StandardFormMethod::trace(None, &GivenMatrix { matrix: matrix.matrix()?, kind: *given })
            }
            Self::Factor { field, length } => {
                CosetMethod::trace(None, &CodeLength { ring: field.ring()?, length: *length })
            }
            Self::Generator { code } => GeneratorMethod::trace(None, &code.code()?),
            Self::Encode { code, message } => {
                let sending = words::sending(code.code()?, message)?;
                match sending.code.generator_polynomial() {
                    Some(_) => PolynomialEncodingMethod::trace(None, &sending),
                    None => MatrixEncodingMethod::trace(None, &sending),
                }
            }
            Self::Syndrome { channel } => SyndromeMethod::trace(None, &channel.receiving()?),
            Self::Mend { channel, method } => method.method().trace(&channel.receiving()?),
        }
    }
}

/// Where the arithmetic is done, and how its elements are written.
pub fn describe_setting(spec: FieldSpec, notation: Notation) -> Result<Markup> {
    let field = spec.field()?;
    solution::setting(&field, notation)
}
