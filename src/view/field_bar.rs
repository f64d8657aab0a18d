//! What the field bar shows: the checks on p and t, the field's description, and the menu of moduli.

use num_bigint::BigUint;
use serde::Serialize;

use super::Problem;
use super::field::{FieldSpec, order_named, order_text};
use super::label::Label;
use super::listing::{Amount, page};
use crate::error::{ErrorKind, Result};
use crate::field::integers::{as_power, is_prime};
use crate::field::{Field, IntegersMod, Order, Polynomial, Ring};
use crate::markup::{Argument, Formula, Markup, Verbatim, say};
use crate::poly::{ModulusKind, Monics, irreducible_after, well_known};
use crate::text::{read_characteristic, read_degree, read_polynomial};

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
    let p = read_characteristic(p);
    let t = read_degree(t);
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

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct FieldDescription {
    spec: FieldSpec,
    /// What the coefficients of an element live in.
    prime_field: FieldSpec,
    prime_field_name: Markup,
    name: Markup,
    /// The number of elements.
    size: Markup,
    degree: usize,
    binary: bool,
    /// The integers modulo a prime are one too.
    is_field: bool,
    modulus: Markup,
    rule: Markup,
    labels: Vec<Label>,
    is_default: bool,
    /// Whether the default modulus of this order is Conway's by rule.
    defaults_to_conway: bool,
    well_known: Vec<NamedModulus>,
    /// How typed numbers are read.
    reading: Markup,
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
    let order = field.order();
    let p = field.characteristic();
    let standard = if spec.modulus.is_none() { Some(field.clone()) } else { known_default(order)? };
    let named = |(name, modulus): (&str, Polynomial)| NamedModulus {
        name: name.into(),
        modulus: modulus.to_string(),
    };
    Ok(FieldDescription {
        spec: FieldSpec::of(&field),
        prime_field: FieldSpec::new(order_text(&order.with_degree(1)), None),
        prime_field_name: order.with_degree(1).full_name().into(),
        name: order.full_name().into(),
        size: Amount(order.q()).markup(),
        degree: field.degree(),
        binary: field.is_binary(),
        is_field: true,
        modulus: field.modulus().in_math().into(),
        rule: say!(
            "${power} = {lower}$",
            power = Formula::term(None, &field.root_name(), field.degree()),
            lower = field.in_root(&field.rule()).abridged()
        ),
        labels: Label::of_modulus(&field, standard.as_ref()),
        is_default: standard.is_some_and(|standard| standard == field),
        defaults_to_conway: matches!(ModulusKind::of(order), ModulusKind::Conway),
        well_known: well_known(order).map(named).collect(),
        reading: match field.degree() {
            1 => say!("Numbers are reduced mod {p}.", p),
            _ => say!("A number alone is a base-{p} code: {p} is {root}.", p, root = field.root_name()),
        },
    })
}

/// The integers modulo m have no modulus and no rule, so those are empty.
fn describe_integers(ring: &Ring) -> FieldDescription {
    let m = ring.characteristic();
    let name = say!("${integers}_{m}$", integers = Verbatim("Z"), m);
    FieldDescription {
        spec: FieldSpec::of(ring),
        prime_field: FieldSpec::of(ring),
        prime_field_name: name.clone(),
        name,
        size: Amount(m).markup(),
        degree: 1,
        binary: false,
        is_field: ring.is_field(),
        modulus: Markup::default(),
        rule: Markup::default(),
        labels: vec![Label::of_integers(ring)],
        is_default: true,
        defaults_to_conway: false,
        well_known: Vec::new(),
        reading: say!("Numbers are reduced mod {m}.", m),
    }
}

/// The field with the default modulus, unless finding that would hold up a user who chose another.
fn known_default(order: &Order) -> Result<Option<Field>> {
    (order.q().bits() <= 256).then(|| FieldSpec::new(order_text(order), None).field()).transpose()
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RootDescription {
    /// Says whether it is primitive.
    label: Label,
    /// The same, with its order.
    sentence: Markup,
}

pub fn describe_root(spec: FieldSpec) -> Result<RootDescription> {
    let field = spec.field()?;
    let all = field.order().q() - 1u8;
    let order = field.multiplicative_order(&field.root());
    let root = field.root_name();
    let sentence = match &order {
        Some(order) if *order == all => {
            say!(
                "Primitive: {root} has order {order}, so its powers are all the elements of {field} but 0.",
                root,
                order,
                field
            )
        }
        Some(order) => say!(
            "Not primitive: {root} has order {order}, so its powers reach only that many of the {all} elements of {field} other than 0.",
            root,
            order,
            all,
            field
        ),
        None => say!(
            "Whether it is primitive is not determined: the factors of ${q} - 1$ were not found.",
            q = field.order().size()
        ),
    };
    Ok(RootDescription { label: Label::of_primitivity(&field, order.map(|order| order == all)), sentence })
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ModulusPage {
    /// How many there are in all.
    count: Markup,
    rows: Vec<ModulusRow>,
    more: bool,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ModulusRow {
    modulus: String,
    shown: Markup,
    labels: Vec<Label>,
}

pub fn list_moduli(order: &str, after: Option<String>, limit: usize) -> Result<ModulusPage> {
    let order = order_named(order)?;
    let after = after.map(|text| read_polynomial(order.prime_field(), &text)).transpose()?;
    let standard = known_default(&order)?;
    let (rows, more) = page(irreducible_after(&order, after.as_ref()), limit, |modulus| {
        let field = Field::unchecked(&order, modulus);
        let mut labels = Label::of_modulus(&field, standard.as_ref());
        labels.extend(
            (field.is_primitive(&field.root()) == Some(true))
                .then(|| Label::of_primitivity(&field, Some(true))),
        );
        ModulusRow { modulus: field.modulus().to_string(), shown: field.modulus().formula().into(), labels }
    });
    Ok(ModulusPage { count: Amount(&Monics::of(&order).count_irreducible()).markup(), rows, more })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spec(order: &str, modulus: Option<&str>) -> FieldSpec {
        FieldSpec::new(order, modulus)
    }

    #[test]
    fn a_field_is_described_with_its_name_and_rule() {
        let described = |order| {
            let FieldDescription { name, size, rule, .. } = describe_field(spec(order, None)).unwrap();
            [name, size, rule].map(|markup| markup.to_string())
        };
        assert_eq!(described("3^2"), ["GF(3^2)", "9", "x^2 = x + 1"]);
        assert_eq!(described("(2^61 - 1)^2")[0], "GF((2^61 - 1)^2)");
        assert_eq!(described("Z/26"), ["Z_26", "26", ""]);
    }

    #[test]
    fn the_root_of_the_aes_modulus_is_not_primitive() {
        let root = describe_root(spec("2^8", Some("0x11b"))).unwrap();
        assert!(root.sentence.to_string().starts_with("Not primitive: x has order 51,"));
    }

    #[test]
    fn a_prime_power_typed_for_p_suggests_its_fields() {
        let suggested = check_order("4", "3").unwrap().suggestions;
        assert_eq!(
            suggested.iter().map(|Suggestion { p, t }| format!("{p}^{t}")).collect::<Vec<_>>(),
            ["2^2", "2^6"]
        );
    }
}
