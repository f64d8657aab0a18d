//! A message on its disks, and what comes back after a loss.

use serde::{Deserialize, Serialize};

use crate::code::storage::Storage;
use crate::error::{Result, fail};
use crate::limits;
use crate::markup::{Markup, counted, say};
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::steps::code::places;
use crate::text::Notation;
use crate::view::Problem;
use crate::view::field::FieldSpec;
use crate::view::matrix::MatrixData;

/// A disk shows this many of its bytes.
const BYTES_SHOWN: usize = 16;

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct StorageSpec {
    encoder: EncoderSpec,
    message: String,
}

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum EncoderSpec {
    Cauchy {
        field: FieldSpec,
        n: usize,
        k: usize,
    },
    Vandermonde {
        field: FieldSpec,
        n: usize,
        k: usize,
    },
    /// If it is `systematic`, the identity goes above the matrix.
    Own {
        matrix: MatrixData,
        systematic: bool,
    },
}

impl EncoderSpec {
    fn matrix(&self) -> Result<Matrix> {
        match self {
            Self::Cauchy { n, .. } | Self::Vandermonde { n, .. } if *n > limits::STEPPED_SIDE => {
                fail!(Limit, "At most {most} rows can be stored here.", most = limits::STEPPED_SIDE)
            }
            Self::Cauchy { field, n, k } => Matrix::cauchy_encoder(&field.ring()?, *n, *k),
            Self::Vandermonde { field, n, k } => Matrix::vandermonde_encoder(&field.ring()?, *n, *k),
            Self::Own { matrix, systematic: true } => matrix.matrix()?.under_identity(),
            Self::Own { matrix, systematic: false } => matrix.matrix(),
        }
    }
}

impl StorageSpec {
    pub(super) fn storage(&self) -> Result<Storage> {
        Storage::new(&self.encoder.matrix()?, &self.message)
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Disks {
    pub(super) disks: Vec<Disk>,
    /// How many rows may be lost, if any k are enough.
    spare: usize,
    /// The message as it is rebuilt, or else why it cannot be.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) text: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) problem: Option<Problem>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Disk {
    bytes: Vec<Markup>,
    /// Its part of the message, if it holds a data row as it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) text: Option<String>,
}

pub fn store_message(spec: StorageSpec, lost: LostRows, notation: Notation) -> Result<Disks> {
    let storage = spec.storage()?;
    let style = Style::new(storage.data.ring(), notation)?;
    let k = storage.data.rows();
    let width = storage.data.columns();
    let identity = Matrix::identity(storage.data.ring(), k)?.to_rows();
    let disk = |(i, coding): (usize, &Vec<_>)| {
        let bytes = (0..width.min(BYTES_SHOWN)).map(|j| style.markup(&storage.stored.get(i, j)));
        let text = || (0..width).filter_map(|j| storage.character(i, j)).take(BYTES_SHOWN).collect();
        Disk {
            bytes: bytes.chain((width > BYTES_SHOWN).then(|| say!("…"))).collect(),
            text: (identity.get(i) == Some(coding)).then(text),
        }
    };
    let rebuilt = storage.rebuild(&lost.0);
    Ok(Disks {
        disks: storage.encoder.to_rows().iter().enumerate().map(disk).collect(),
        spare: storage.encoder.rows() - k,
        problem: rebuilt.clone().err().map(Problem::from),
        text: rebuilt.ok(),
    })
}

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct LostRows(pub Vec<usize>);

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct EncoderCheck {
    verdict: Markup,
    /// Rows whose loss cannot be made good, though they are no more than n − k.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) fatal: Option<Vec<usize>>,
}

pub fn check_encoder(spec: EncoderSpec) -> Result<EncoderCheck> {
    let encoder = spec.matrix()?;
    let k = encoder.columns();
    if encoder.rows() < k {
        fail!(SizeMismatch, "With fewer rows than columns, the matrix cannot hold the data.");
    }
    let fatal = encoder.fatal_loss()?;
    let verdict = match fatal.as_deref() {
        None => say!("It is MDS: the message comes back from any {rows}.", rows = counted(k, "row")),
        Some([]) => say!("The matrix is singular, so the message cannot come back even if no row is lost."),
        Some([row]) => {
            say!("It is not MDS: without row {row}, the rows that are left are dependent.", row = row + 1)
        }
        Some(rows) => say!(
            "It is not MDS: without rows {rows}, those that are left are dependent.",
            rows = places(rows)
        ),
    };
    Ok(EncoderCheck { verdict, fatal })
}
