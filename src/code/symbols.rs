//! The fastest arithmetic that a field has for long loops over single symbols.

use crate::field::{Field, Representation, Residues, Ring, Tables};

/// It has fewer cases than [`Representation`], since each loop is compiled once for each case.
#[derive(Clone)]
pub enum Symbols {
    Tables(Tables),
    Residues(Residues),
    General(Ring),
}

impl Symbols {
    pub fn of(field: &Field) -> Self {
        match (field.representation(), field.for_long_loops()) {
            (_, Representation::Tables(tables)) => Self::Tables(tables.clone()),
            (Representation::Residues(residues), _) => Self::Residues(residues.clone()),
            _ => Self::General(Ring::clone(field)),
        }
    }

    /// Roughly how many times as long as the fastest it takes to multiply.
    pub fn slowness(&self) -> u64 {
        if matches!(self, Self::General(_)) { 64 } else { 1 }
    }
}

/// Evaluates `$body` with `$arithmetic` bound to the concrete [`Arithmetic`] of some [`Symbols`].
macro_rules! with_symbols {
    ($symbols:expr, |$arithmetic:ident| $body:expr) => {
        match $symbols {
            $crate::code::symbols::Symbols::Tables($arithmetic) => $body,
            $crate::code::symbols::Symbols::Residues($arithmetic) => $body,
            $crate::code::symbols::Symbols::General($arithmetic) => $body,
        }
    };
}
pub(super) use with_symbols;
