//! Stores a message as n rows, from any k of which it can be rebuilt.
//!
//! The bytes fill the k rows of D, and E·D is stored. The rows that survive are M·D, where M holds the same rows of E.

use super::Submatrix;
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Element, Ring};
use crate::markup::counted;
use crate::matrix::Matrix;

#[derive(Clone)]
pub struct Storage {
    /// E, which is n × k.
    pub encoder: Matrix,
    pub message: String,
    /// D. Zeros fill it up.
    pub data: Matrix,
    /// E·D.
    pub stored: Matrix,
}

impl Storage {
    pub fn new(encoder: &Matrix, message: &str) -> Result<Self> {
        let ring = encoder.ring();
        ring.require_field("Lost rows are rebuilt only over a field.")?;
        let k = encoder.columns();
        if encoder.rows() < k {
            fail!(
                SizeMismatch,
                "The matrix has {k} columns, one for each data row, so it needs at least {k} rows.",
                k
            );
        }
        if message.is_empty() {
            fail!(Empty, "Type a message to store.");
        }
        if let Some(byte) = message.bytes().max().filter(|&byte| ring.size() <= byte.into()) {
            fail!(
                OutOfRange,
                "The message has the byte {byte}, and {ring} has too few elements for that. Take $GF(2^8)$.",
                byte,
                ring = ring.full_name()
            );
        }
        let width = message.len().div_ceil(k);
        let byte = |i, j| Element(message.as_bytes().get(i * width + j).copied().unwrap_or(0).into());
        let data = Matrix::from_fn(ring, k, width, byte)?;
        Ok(Self { stored: encoder.mul(&data)?, encoder: encoder.clone(), message: message.into(), data })
    }

    pub fn surviving(&self, lost: &[usize]) -> Vec<usize> {
        (0..self.encoder.rows()).filter(|row| !lost.contains(row)).collect()
    }

    /// The first surviving rows of E that are independent. There are k if the message can be rebuilt.
    pub fn usable(&self, lost: &[usize]) -> Result<Vec<usize>> {
        let surviving = self.surviving(lost);
        if surviving.is_empty() {
            return Ok(surviving);
        }
        Ok(self
            .encoder
            .with_rows(&surviving)?
            .independent_rows()?
            .into_iter()
            .map(|i| surviving[i])
            .collect())
    }

    /// The message, from nothing but the rows that survive and its length.
    pub fn rebuild(&self, lost: &[usize]) -> Result<String> {
        let k = self.encoder.columns();
        let usable = self.usable(lost)?;
        let left = self.surviving(lost).len();
        if left < k {
            fail!(
                Undecodable,
                "Too many rows are lost. Finding {k} takes as many equations, and the rows that are left give {left}. Bring back {lacking}.",
                k = counted(k, "data row"),
                left,
                lacking = k - left
            );
        }
        if usable.len() < k {
            fail!(
                Undecodable,
                "Enough rows are left, but their rows of the matrix are dependent: the rank is {count}, not {k}. So more than one message fits them.",
                count = usable.len(),
                k
            );
        }
        let data = self.encoder.with_rows(&usable)?.inverse()?.mul(&self.stored.with_rows(&usable)?)?;
        Ok(self.read(&data))
    }

    /// The text that some data rows hold.
    pub fn read(&self, data: &Matrix) -> String {
        let bytes = data.to_rows().concat().into_iter().take(self.message.len());
        String::from_utf8_lossy(&bytes.map(|a| a.0.try_into().unwrap_or(b'?')).collect::<Vec<u8>>()).into()
    }

    /// The character that starts at this entry of D, if one does.
    pub fn character(&self, row: usize, column: usize) -> Option<char> {
        self.message.get(row * self.data.columns() + column..)?.chars().next()
    }
}

impl Matrix {
    /// The identity above a Cauchy matrix.
    pub(crate) fn cauchy_encoder(ring: &Ring, n: usize, k: usize) -> Result<Self> {
        let points = points(ring, n, k)?;
        Self::cauchy(ring, &points[k..], &points[..k])?.under_identity()
    }

    /// A Vandermonde matrix times the inverse of its top. Merely setting the identity above one would not be MDS.
    pub(crate) fn vandermonde_encoder(ring: &Ring, n: usize, k: usize) -> Result<Self> {
        let points = points(ring, n, k)?;
        Self::vandermonde(ring, &points, k)?.mul(&Self::vandermonde(ring, &points[..k], k)?.inverse()?)
    }

    pub(crate) fn under_identity(&self) -> Result<Self> {
        let identity = Self::identity(self.ring(), self.columns())?;
        Self::from_rows(self.ring(), &[identity.to_rows(), self.to_rows()].concat())
    }

    /// For an encoder, n − k rows whose loss leaves a singular matrix. `None` if any k rows will do.
    pub(crate) fn fatal_loss(&self) -> Result<Option<Vec<usize>>> {
        let k = self.columns();
        let top: Vec<_> = (0..k).collect();
        let bottom: Vec<_> = (k..self.rows()).collect();
        let Ok(inverse) = self.with_rows(&top)?.inverse() else { return Ok(Some(bottom)) };
        if bottom.is_empty() {
            return Ok(None);
        }
        // The lost data rows are the submatrix's columns, and its rows are all that is left to find them by.
        let lost = |Submatrix { rows, columns }| {
            columns
                .into_iter()
                .chain(bottom.iter().copied().filter(|row| !rows.contains(&(row - k))))
                .collect()
        };
        Ok(self.with_rows(&bottom)?.mul(&inverse)?.singular_submatrix()?.map(lost))
    }
}

/// The elements with the codes 0 to n − 1.
fn points(ring: &Ring, n: usize, k: usize) -> Result<Vec<Element>> {
    if n <= k {
        fail!(
            InvalidArgument,
            "To survive a loss, store more rows than the {k} that hold the data: make n at least {next}.",
            k,
            next = k + 1
        );
    }
    if ring.size() < n.into() {
        fail!(
            InvalidArgument,
            "Each stored row needs an element of its own, so over {ring} n is at most {size}.",
            ring = ring.full_name(),
            size = ring.size()
        );
    }
    Ok((0..n).map(|code| Element(code.into())).collect())
}
