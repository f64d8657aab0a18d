//! Carrying elements from one modulus to another.

use std::rc::Rc;

use serde::Serialize;

use super::TextRows;
use super::cache::Recent;
use super::field::FieldSpec;
use super::grid::{read_rows, write_cells};
use crate::error::{Result, fail};
use crate::markup::Markup;
use crate::matrix::Matrix;
use crate::poly::Isomorphism;
use crate::text::Notation;

thread_local! {
    static FOUND: Recent<[FieldSpec; 2], Rc<[Isomorphism]>> = const { Recent::new(4) };
}

/// Finding them takes far longer than using one, so they are kept.
pub(super) fn between(from: &FieldSpec, to: &FieldSpec) -> Result<Rc<[Isomorphism]>> {
    let find = |[from, to]: &[FieldSpec; 2]| Ok(from.field()?.isomorphisms(&to.field()?)?.into());
    FOUND.with(|found| found.get_or_make([from.clone(), to.clone()], find))
}

/// They count from 0, in the code order of their images.
pub(super) fn numbered(from: &FieldSpec, to: &FieldSpec, index: usize) -> Result<Isomorphism> {
    let Some(isomorphism) = between(from, to)?.get(index).cloned() else {
        fail!(InvalidArgument, "These fields have no isomorphism number {index}.", index);
    };
    Ok(isomorphism)
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CarriedCells {
    cells: TextRows,
    /// Where the root went.
    image: Markup,
}

/// A grid's cells under another modulus, by the first isomorphism.
pub fn carry_cells(
    from: FieldSpec,
    to: FieldSpec,
    cells: TextRows,
    hex: bool,
    shown: Notation,
) -> Result<CarriedCells> {
    let isomorphism = numbered(&from, &to, 0)?;
    let carry_row = |row: &Vec<_>| row.iter().map(|entry| isomorphism.map(entry)).collect();
    let rows: Vec<_> = read_rows(from, cells, hex)?.to_rows().iter().map(carry_row).collect::<Result<_>>()?;
    let to = &isomorphism.to;
    Ok(CarriedCells {
        cells: write_cells(Matrix::from_rows(to, &rows)?, Some(hex), Some(shown))?,
        image: to.in_root(&to.polynomial(isomorphism.image())).abridged().into(),
    })
}
