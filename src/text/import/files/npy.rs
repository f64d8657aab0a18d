//! NumPy's `.npy`: a version, a header that is a Python dictionary, and the entries as they lie in memory.

use winnow::ascii::{digit1, multispace0};
use winnow::combinator::{alt, delimited, opt, repeat, terminated};
use winnow::prelude::*;
use winnow::token::{one_of, take_till};

use super::float::whole_number;
use super::listing::count;
use crate::error::{Result, fail};
use crate::field::Ring;
use crate::markup::{excerpt, say};
use crate::matrix::Matrix;
use crate::progress;
use crate::text::EntryReader;
use crate::text::expression::token::Lexed;
use crate::text::import::{Report, check_shape};

pub const MAGIC: &[u8] = b"\x93NUMPY";
/// NumPy itself loads no longer one unasked.
const LONGEST_HEADER: usize = 10_000;

struct Header<'a> {
    /// Such as `<i8`: the byte order, the kind, and the bytes of one entry.
    dtype: &'a str,
    by_columns: bool,
    shape: Vec<usize>,
}

struct Type {
    big_endian: bool,
    kind: u8,
    bytes: usize,
}

/// `file` is what follows the magic bytes.
pub fn read(file: &[u8], ring: &Ring, report: &mut Report) -> Result<Matrix> {
    let Some((header, data)) = split(file) else {
        fail!(Syntax, "The header of this NumPy file is damaged, or describes records and not numbers.");
    };
    let (rows, columns) = match header.shape[..] {
        [columns] => (1, columns),
        [rows, columns] => (rows, columns),
        _ => fail!(
            SizeMismatch,
            "The array has {count} dimensions, and a matrix has 2.",
            count = header.shape.len()
        ),
    };
    let entry = Type::of(header.dtype)?;
    check_shape(ring, rows, columns)?;
    let stated = rows * columns * entry.bytes;
    if data.len() != stated {
        fail!(
            SizeMismatch,
            "A {rows} × {columns} array of this type has {stated} bytes, but the file has {count}. Save it again, alone.",
            rows,
            columns,
            stated,
            count = data.len()
        );
    }
    let mut matrix = Matrix::zeros(ring, rows, columns)?;
    let mut reader = EntryReader::new(ring, [""; 0], false).without_hex_choice();
    let mut codes = vec![0; columns];
    // The entries of the row in hand that took the slow way.
    let mut others = Vec::new();
    for i in 0..rows {
        progress::report("Reading the matrix", i, Some(rows));
        for (j, code) in codes.iter_mut().enumerate() {
            let start = entry.bytes * if header.by_columns { j * rows + i } else { i * columns + j };
            let (negative, n) =
                entry.integer(&data[start..][..entry.bytes]).map_err(|error| error.at(i, j))?;
            let small = reader.read_small_integer(negative, n);
            if small.is_none() {
                let text = format!("{}{n}", if negative { "-" } else { "" });
                others.push((j, reader.read(&text).map_err(|error| error.at(i, j))?));
            }
            *code = small.unwrap_or(0);
        }
        matrix.set_row_codes(i, codes.iter().copied());
        others.drain(..).for_each(|(j, entry)| matrix.set(i, j, &entry));
    }
    report.notes.push(say!("Read as {rows} × {columns} from a NumPy array.", rows, columns));
    report.notes.extend(reader.remarks());
    Ok(matrix)
}

fn split(file: &[u8]) -> Option<(Header<'_>, &[u8])> {
    let (length, rest) = match *file {
        [1, 0, a, b, ref rest @ ..] => ([a, b, 0, 0], rest),
        [2 | 3, 0, a, b, c, d, ref rest @ ..] => ([a, b, c, d], rest),
        _ => return None,
    };
    let length = Some(u32::from_le_bytes(length) as usize).filter(|&length| length <= LONGEST_HEADER)?;
    let (text, data) = rest.split_at_checked(length)?;
    Some((header.parse(str::from_utf8(text).ok()?).ok()?, data))
}

/// `{'descr': '<i8', 'fortran_order': False, 'shape': (2, 3), }`, with its keys in any order.
fn header<'a>(text: &mut &'a str) -> Lexed<Header<'a>> {
    let sign = |c: char| (multispace0, c, multispace0);
    let quoted = || delimited(one_of(['\'', '"']), take_till(0.., ['\'', '"']), one_of(['\'', '"']));
    // Python 2 wrote an L after a long integer.
    let side = || terminated(digit1.verify_map(count), (opt('L'), opt(sign(','))));
    let (mut dtype, mut by_columns, mut shape) = (None, None, None);
    sign('{').parse_next(text)?;
    for _ in 0..3 {
        match terminated(quoted(), sign(':')).parse_next(text)? {
            "descr" => dtype = Some(quoted().parse_next(text)?),
            "fortran_order" => {
                by_columns = Some(alt(("True".value(true), "False".value(false))).parse_next(text)?)
            }
            "shape" => shape = Some(delimited(sign('('), repeat(0.., side()), sign(')')).parse_next(text)?),
            _ => break,
        }
        opt(sign(',')).parse_next(text)?;
    }
    sign('}')
        .verify_map(|_| Some(Header { dtype: dtype?, by_columns: by_columns?, shape: shape.take()? }))
        .parse_next(text)
}

impl Type {
    fn of(dtype: &str) -> Result<Self> {
        match *dtype.as_bytes() {
            [order @ (b'<' | b'>' | b'|'), kind @ (b'b' | b'i' | b'u'), bytes @ b'1']
            | [order @ (b'<' | b'>'), kind @ (b'i' | b'u'), bytes @ (b'2' | b'4' | b'8')]
            | [order @ (b'<' | b'>'), kind @ b'f', bytes @ (b'4' | b'8')] => {
                Ok(Self { big_endian: order == b'>', kind, bytes: usize::from(bytes - b'0') })
            }
            _ => fail!(
                Syntax,
                "The array has the type “{dtype}”, and only integers, booleans, float32 and float64 are read. \
                 Convert it with astype, or write it with savetxt.",
                dtype = excerpt(dtype)
            ),
        }
    }

    /// Whether an entry is negative, and its magnitude.
    fn integer(&self, bytes: &[u8]) -> Result<(bool, u64)> {
        let append = |bits: u64, byte: &u8| bits << 8 | u64::from(*byte);
        let bits = if self.big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rfold(0, append) };
        let unused = 64 - 8 * self.bytes;
        let signed = match (self.kind, self.bytes) {
            (b'u', _) => return Ok((false, bits)),
            (b'b', _) => i64::from(bits != 0),
            (b'i', _) => (bits << unused) as i64 >> unused,
            (_, 4) => whole_number(f32::from_bits(bits as u32).into(), f32::MANTISSA_DIGITS)?,
            _ => whole_number(f64::from_bits(bits), f64::MANTISSA_DIGITS)?,
        };
        Ok((signed < 0, signed.unsigned_abs()))
    }
}
