//! The ring that a text names or implies. `mentions` collects what it says, and `weigh` makes one ring of that.

mod calls;
mod letter;
mod mentions;
mod modulus;
mod phrases;
mod sums;
mod symbols;
mod weigh;

pub use mentions::{Conway, Mentions};
pub use modulus::PolynomialRole;
pub use sums::polynomial;
pub use symbols::{field_name, modulo};

use super::{Report, Setting};
use crate::error::{Error, ErrorKind, Result};
use crate::field::{Field, Ring};
use crate::markup::{Argument, say};
use crate::text::choice::Doubt;

impl Mentions {
    /// The ring to read the entries in.
    pub fn ring(&mut self, setting: Setting, report: &mut Report) -> Result<Ring> {
        let chosen = setting.ring;
        let named = self.weigh(setting)?;
        let ring = match named.as_ref().map(|named| (&named.ring, named.with_modulus)) {
            Some((ring, false)) => with_assumed_modulus(ring, report),
            Some((ring, true)) => ring.clone(),
            None if self.is_session => with_assumed_modulus(chosen, report),
            None => chosen.clone(),
        };
        report.named = (named.is_some() || ring != *chosen).then(|| ring.clone());
        if !setting.may_switch && ring != *chosen {
            return Err(other_field(&ring, chosen));
        }
        Ok(ring)
    }
}

/// Where the text leaves the modulus open, says which one is used, and offers Conway's.
fn with_assumed_modulus(ring: &Ring, report: &mut Report) -> Ring {
    let Some(mut field) = ring.as_field().filter(|field| field.degree() > 1) else { return ring.clone() };
    if let Some(conway) = Field::conway(field.order()).ok().filter(|conway| *conway != field) {
        let readings = [
            say!("{modulus}", modulus = field.modulus()),
            say!("Conway's, as in Sage, GAP, Magma and galois"),
        ];
        if report.choices.offer(Doubt::Modulus, readings) == 1 {
            field = conway;
        }
    }
    report.notes.push(say!(
        "The text names no modulus, so it is read with {modulus}. Check that it was made with that one.",
        modulus = field.modulus()
    ));
    Ring::clone(&field)
}

fn other_field(stated: &Ring, chosen: &Ring) -> Error {
    let modulus =
        |ring: &Ring| ring.as_field().filter(|_| ring.degree() > 1).map(|field| field.modulus().in_math());
    let (theirs, ours) = (modulus(stated), modulus(chosen));
    let (stated, chosen) = (stated.full_name(), chosen.full_name());
    let cause = match (theirs, ours) {
        (Some(theirs), Some(ours)) => say!(
            "The text is over {stated} with the modulus {theirs}, not {chosen} with the modulus {ours}.",
            stated,
            theirs,
            chosen,
            ours
        ),
        (Some(theirs), None) => {
            say!("The text is over {stated} with the modulus {theirs}, not {chosen}.", stated, theirs, chosen)
        }
        (None, _) => say!("The text is over {stated}, not {chosen}.", stated, chosen),
    };
    ErrorKind::FieldMismatch.because(cause.then(say!("Switch to its field.")))
}
