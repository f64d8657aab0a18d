//! A matrix as one flat list of codes, row by row.

use num_traits::ToPrimitive;

use super::Matrix;
use crate::error::{Result, fail};
use crate::field::{Arithmetic, Ring};
use crate::markup::Verbatim;
use crate::vector::unroll;

impl Ring {
    /// The matrix with these base-p codes, row by row. It takes a ring of up to 2^64 elements.
    ///
    /// ```
    /// let field = galois_lab::Field::new("7")?;
    /// let matrix = field.from_codes(2, 2, &[2u8, 3, 1, 2])?;
    /// assert_eq!(matrix.inverse()?.to_codes::<u8>()?, [2, 4, 6, 2]);
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn from_codes<C: Copy + Into<u64>>(
        &self,
        rows: usize,
        columns: usize,
        codes: &[C],
    ) -> Result<Matrix> {
        self.largest_code()?;
        Matrix::of_codes(self, rows, columns, codes)
    }

    /// Refuses a ring whose codes do not fit a word.
    pub(crate) fn largest_code(&self) -> Result<u64> {
        let Some(largest) = (self.size() - 1u8).to_u64() else {
            fail!(
                Limit,
                "A list of codes takes up to $2^64$ elements, and there are more in {ring}. Use rows of entries.",
                ring = self.full_name()
            );
        };
        Ok(largest)
    }
}

impl Matrix {
    /// As [`Ring::from_codes`], in a ring of any size.
    pub(crate) fn of_codes<C: Copy + Into<u64>>(
        ring: &Ring,
        rows: usize,
        columns: usize,
        codes: &[C],
    ) -> Result<Self> {
        let mut matrix = Self::zeros(ring, rows, columns)?;
        check_count(rows, columns, codes.len())?;
        let (largest, width) = ((ring.size() - 1u8).to_u64().unwrap_or(u64::MAX), matrix.entries.width());
        for (i, codes) in codes.chunks(columns).enumerate() {
            if let Err(j) = pack(codes, matrix.entries.row_mut(i), width, largest) {
                ring.element(codes[j].into().into()).map_err(|error| error.at(i, j))?;
            }
        }
        Ok(matrix)
    }

    /// The base-p codes of the entries, row by row. `C` must hold every code of the ring.
    pub fn to_codes<C: Copy + TryFrom<u64>>(&self) -> Result<Vec<C>> {
        let Ok(largest) = C::try_from(self.ring.largest_code()?) else {
            fail!(
                OutOfRange,
                "The codes of {ring} do not all fit a {integer}.",
                ring = self.ring.full_name(),
                integer = Verbatim(std::any::type_name::<C>())
            );
        };
        let mut codes = vec![largest; self.rows() * self.columns()];
        for (i, codes) in codes.chunks_mut(self.columns()).enumerate() {
            unpack(self.entries.row(i), self.entries.width(), codes);
        }
        Ok(codes)
    }
}

/// Refuses a list of codes that does not have one for each entry.
pub fn check_count(rows: usize, columns: usize, codes: usize) -> Result<()> {
    if rows.checked_mul(columns) != Some(codes) {
        fail!(
            SizeMismatch,
            "A {rows} × {columns} matrix needs one code for each entry, and the list has {codes}.",
            rows,
            columns,
            codes
        );
    }
    Ok(())
}

/// Fills an empty row. The error is the place of a code that is too large.
#[inline(never)]
fn pack<C: Copy + Into<u64>>(codes: &[C], row: &mut [u64], width: usize, largest: u64) -> Result<(), usize> {
    let (mut word, mut done) = (0, 0);
    // Over GF(2) an inverse is so quick that this would outlast it, if the bits did not go eight at a time.
    let eights = if width == 1 { codes.as_chunks::<8>().0 } else { &[] };
    for k in 0..eights.len() {
        let (mut byte, mut seen) = (0, 0);
        unroll!(I in [0, 1, 2, 3, 4, 5, 6, 7] => {
            let code: u64 = eights[k][I].into();
            (byte, seen) = (byte | code << I, seen | code);
        });
        if seen > 1 {
            break;
        }
        word = row[k / 8] | byte << (k % 8 * 8);
        (row[k / 8], done) = (word, done + 8);
    }
    for j in done..codes.len() {
        let (code, bit) = (codes[j].into(), j * width);
        if code > largest {
            return Err(j);
        }
        word = if bit % 64 == 0 { code } else { word | code << (bit % 64) };
        row[bit / 64] = word;
    }
    Ok(())
}

/// Undoes [`pack`], into a type that holds every code.
#[inline(never)]
fn unpack<C: Copy + TryFrom<u64>>(row: &[u64], width: usize, codes: &mut [C]) {
    let mask = u64::MAX >> (64 - width);
    let eights = if width == 1 { codes.as_chunks_mut::<8>().0 } else { &mut [] };
    for k in 0..eights.len() {
        let byte = row[k / 8] >> (k % 8 * 8);
        unroll!(I in [0, 1, 2, 3, 4, 5, 6, 7] => put(&mut eights[k][I], byte >> I & 1));
    }
    for j in 8 * eights.len()..codes.len() {
        put(&mut codes[j], row[j * width / 64] >> (j * width % 64) & mask);
    }
}

#[inline(always)]
fn put<C: TryFrom<u64>>(place: &mut C, code: u64) {
    if let Ok(code) = C::try_from(code) {
        *place = code;
    }
}
