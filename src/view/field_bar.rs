//! What the field bar shows: the checks on p and t, the field's description, and the menu of moduli.

use num_bigint::BigUint;
use serde::Serialize;

use super::Problem;
use super::field::{FieldSpec, order_named, order_text};
use super::listing::{amount, page, write_rule};
use crate::error::{ErrorKind, Result};
use crate::field::integers::{as_power, is_prime};
use crate::field::{Field, IntegersMod, Order, Polynomial, Ring};
use crate::poly::{ModulusKind, count_irreducible, irreducible_after, well_known};
use crate::steps::brief::short;
use crate::steps::polynomial::math;
use crate::text::{Notation, Writer, read_characteristic, read_degree, read_polynomial};

#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct OrderCheck {
    #[serde(skip_serializing_if = "Option::is_none")]
    order: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    p_problem: Option<Problem>,
    #[serde(skip_serializing_if = "Option::is_none")]
    t_problem: Option<Problem>,
    /// Where the typed p is a prime power, the fields that may have been meant.
    suggestions: Vec<Suggestion>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Suggestion {
    p: String,
    t: String,
}

pub fn check_order(p: &str, t: &str) -> Result<OrderCheck> {
    let (p, t) = (read_characteristic(p), read_degree(t));
    let mut check = OrderCheck { t_problem: t.clone().err().map(Problem::from), ..OrderCheck::default() };
    match (p.clone().and_then(|p| Order::new(&p, 1)), t) {
        (Ok(prime), Ok(t)) => match Order::check_size(prime.p(), t) {
            Ok(()) => check.order = Some(order_text(&prime.with_degree(t))),
            Err(error) => check.t_problem = Some(error.into()),
        },
        (Ok(_), Err(_)) => {}
        (Err(error), t) => {
            if let (Ok(p), ErrorKind::NotPrime) = (p, error.kind()) {
                check.suggestions = suggest(&p, t.unwrap_or(1));
            }
            check.p_problem = Some(error.into());
        }
    }
    Ok(check)
}

/// Checks the m of the integers modulo m. What is wrong with it is the `pProblem`.
pub fn check_modulus(m: &str) -> Result<OrderCheck> {
    Ok(match IntegersMod::new(m) {
        Ok(ring) => OrderCheck { order: Some(FieldSpec::of(&ring).order), ..OrderCheck::default() },
        Err(error) => OrderCheck { p_problem: Some(error.into()), ..OrderCheck::default() },
    })
}

/// The field with that many elements, and then its extension of degree t.
fn suggest(prime_power: &BigUint, t: usize) -> Vec<Suggestion> {
    let (p, exponent) = as_power(prime_power);
    let degrees = std::iter::once(exponent).chain((t > 1).then(|| exponent.saturating_mul(t)));
    degrees.filter(|_| is_prime(&p)).map(|t| Suggestion { p: p.to_string(), t: t.to_string() }).collect()
}

/// `name`, `size`, `modulus`, `rule` and `reading` are markup.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct FieldDescription {
    spec: FieldSpec,
    name: String,
    size: String,
    degree: usize,
    binary: bool,
    modulus: String,
    rule: String,
    labels: Vec<String>,
    is_default: bool,
    well_known: Vec<NamedModulus>,
    /// How typed numbers are read.
    reading: String,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct NamedModulus {
    name: String,
    modulus: String,
}

pub fn describe_field(spec: FieldSpec) -> Result<FieldDescription> {
    let ring = spec.ring()?;
    let Some(field) = ring.named_field() else { return Ok(describe_integers(&ring)) };
    let (order, t, p) = (field.order(), field.degree(), short(field.characteristic()));
    let standard = if spec.modulus.is_none() { Some(field.clone()) } else { known_default(order)? };
    let named = |(name, modulus): (&str, Polynomial)| NamedModulus {
        name: name.into(),
        modulus: modulus.to_string(),
    };
    Ok(FieldDescription {
        spec: FieldSpec::of(&field),
        name: format!("${}$", order.name()),
        size: format!("{} elements", amount(order.q())),
        degree: t,
        binary: field.is_binary(),
        modulus: math(field.modulus()),
        rule: write_rule(&field),
        labels: labels(&field, standard.as_ref()),
        is_default: standard.is_some_and(|standard| standard == field),
        well_known: well_known(order).map(named).collect(),
        reading: match t {
            1 => format!("Numbers are reduced mod {p}."),
            _ => format!("A number alone is a base-{p} code: {p} is $x$."),
        },
    })
}

/// The integers modulo m have no modulus and no rule, so those are empty.
fn describe_integers(ring: &Ring) -> FieldDescription {
    let m = short(ring.characteristic());
    FieldDescription {
        spec: FieldSpec::of(ring),
        name: format!("$\\text{{Z}}_{{{m}}}$"),
        size: format!("{} elements", amount(ring.characteristic())),
        degree: 1,
        binary: false,
        modulus: String::new(),
        rule: String::new(),
        labels: vec![if ring.is_field() { "a field, as m is prime" } else { "not a field" }.into()],
        is_default: true,
        well_known: Vec::new(),
        reading: format!("Numbers are reduced mod {m}."),
    }
}

/// The field with the default modulus, unless finding that would hold up a user who chose another.
fn known_default(order: &Order) -> Result<Option<Field>> {
    (order.q().bits() <= 256)
        .then(|| FieldSpec { order: order_text(order), modulus: None }.field())
        .transpose()
}

fn labels(field: &Field, standard: Option<&Field>) -> Vec<String> {
    let kind = standard.filter(|&standard| standard == field).map(|_| match ModulusKind::of(field.order()) {
        ModulusKind::Conway => "Conway",
        ModulusKind::LowestWeight => "lowest weight",
    });
    let names =
        well_known(field.order()).filter(|(_, modulus)| modulus == field.modulus()).map(|(name, _)| name);
    kind.into_iter().chain(names).map(String::from).collect()
}

/// Both are left out where the factors of q − 1 are not found.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RootDescription {
    #[serde(skip_serializing_if = "Option::is_none")]
    primitive: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    order: Option<String>,
}

pub fn describe_root(spec: FieldSpec) -> Result<RootDescription> {
    let field = spec.field()?;
    let order = field.multiplicative_order(&field.root()).map(short);
    Ok(RootDescription { primitive: field.is_primitive(&field.root()), order })
}

pub fn describe_notation(spec: FieldSpec, notation: Notation) -> Result<String> {
    Ok(Writer::new(&spec.ring()?, notation)?.legend())
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ModulusPage {
    /// How many there are in all, in markup.
    count: String,
    rows: Vec<ModulusRow>,
    more: bool,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ModulusRow {
    modulus: String,
    shown: String,
    labels: Vec<String>,
}

pub fn list_moduli(order: &str, after: Option<String>, limit: usize) -> Result<ModulusPage> {
    let order = order_named(order)?;
    let after = after.map(|text| read_polynomial(order.prime_field(), &text)).transpose()?;
    let standard = known_default(&order)?;
    let (rows, more) = page(irreducible_after(&order, after.as_ref()), limit, |modulus| {
        let field = Field::unchecked(&order, modulus);
        let mut labels = labels(&field, standard.as_ref());
        labels.extend((field.is_primitive(&field.root()) == Some(true)).then(|| "primitive".into()));
        ModulusRow { modulus: field.modulus().to_string(), shown: math(field.modulus()), labels }
    });
    Ok(ModulusPage { count: amount(&count_irreducible(&order)), rows, more })
}
