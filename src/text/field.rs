//! Reads a field: its order, or p and t apart, and its modulus.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::entry::is_binary_code;
use super::expression::token::number;
use super::integer::read_integer;
use super::polynomial::read_polynomial;
use super::polynomial::split_label;
use crate::error::{ErrorKind, Result, fail};
use crate::field::factoring::small_factor;
use crate::field::integers::as_power;
use crate::field::{Field, IntegersMod, Order, Polynomial, Ring};
use crate::limits::ORDER_BITS;
use crate::markup::{Markup, Verbatim, excerpt, say};

impl Field {
    /// The field of this order, such as `"256"`, `"2^8"` or `"GF(2^61 - 1)"`.
    ///
    /// Its modulus is the Conway polynomial up to order 2^24. Above that it is the first irreducible
    /// polynomial of lowest weight.
    pub fn new(order: &str) -> Result<Self> {
        Ok(Self::standard(&read_order(order)?))
    }

    /// The field of this order with this modulus: a polynomial, its base-p code, a rule such as `x^2 = x + 1`,
    /// or `"conway"`. Bits and bare hex, such as `11001` and `11D`, are taken where no other reading has degree t.
    pub fn with_modulus(order: &str, modulus: &str) -> Result<Self> {
        Self::read_modulus(&read_order(order)?, modulus)
    }

    pub(crate) fn read_modulus(order: &Order, modulus: &str) -> Result<Self> {
        if modulus.trim().is_empty() {
            fail!(
                Empty,
                "The modulus is empty. Type an irreducible polynomial of degree {t}.",
                t = order.t()
            );
        }
        if modulus.trim().trim_matches(['"', '\'']).eq_ignore_ascii_case("conway") {
            return Self::conway(order);
        }
        Self::checked(order, &read_of_degree_t(order, modulus)?)
    }
}

/// The usual reading of a polynomial, unless only its bits or its bare hex have the degree that the order needs.
pub(super) fn read_of_degree_t(order: &Order, text: &str) -> Result<Polynomial> {
    let fits = |f: &Polynomial| f.degree() == Some(order.t());
    match read_polynomial(order.prime_field(), text) {
        Ok(usual) if fits(&usual) => Ok(usual),
        usual => unprefixed_codes(order, text).find(fits).map_or(usual, Ok),
    }
}

/// Over GF(2), what a text is as bits and as hex: `1 0001 1011`, `11B`, `11Bh`, or the AES standard's `{01}{1b}`.
fn unprefixed_codes(order: &Order, text: &str) -> impl Iterator<Item = Polynomial> {
    let text = split_label(text).map_or(text, |(_, value)| value);
    let digits = text.trim().trim_end_matches(['h', 'H']).replace(['{', '}', '_', ' '], "");
    let is_code = order.prime_field().is_binary()
        && !is_binary_code(&digits)
        && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    let marked_as_hex = text.contains(['h', 'H']);
    [2, 16]
        .into_iter()
        .filter(move |&radix| is_code && (radix == 16 || !marked_as_hex))
        .filter_map(move |radix| number(&digits, radix).ok())
        .map(|code| Polynomial::from_code(&code, order.p()))
}

impl IntegersMod {
    /// The integers modulo `m`, such as `"26"` or `"2^32"`.
    pub fn new(m: &str) -> Result<Self> {
        let m = read_size(m, "m", "m must be a whole number from 2 up.")?;
        Ok(Self(Ring::residues(&m)))
    }
}

pub fn read_order(text: &str) -> Result<Order> {
    let text = text.trim();
    let bare = ["GF(", "gf("].iter().find(|name| text.starts_with(**name)).map_or(text, |_| &text[2..]);
    let q = read_size(bare, "The order", "The order must be a prime power, such as 7 or 2^8.")?;
    let (p, t) = as_power(&q);
    Order::new(&p, t).map_err(|error| match error.kind() {
        ErrorKind::NotPrime => {
            let typed = excerpt(bare);
            let cause = match small_factor(&p) {
                Some(d) => {
                    say!("No field has {typed} elements: it is ${d} × {rest}$.", typed, d, rest = &q / &d)
                }
                None => say!("No field has {typed} elements.", typed),
            };
            ErrorKind::NotPrime
                .because(cause.then(say!("Choose a prime or a power of one, such as 7 or 2^8.")))
        }
        _ => error,
    })
}

/// The p of GF(p^t), not yet tested for being prime.
pub fn read_characteristic(text: &str) -> Result<BigUint> {
    read_size(text, "p", "p must be a prime, such as 2, 3 or 5.")
}

/// The t of GF(p^t), not yet tested against the limit.
pub fn read_degree(text: &str) -> Result<usize> {
    let t = read_at_least(text, 1, "t must be a whole number from 1 up.")?;
    Ok(t.and_then(|t| t.to_usize()).unwrap_or(usize::MAX))
}

/// A number of elements, within the limit. `rule` is a sentence that says what it must be.
fn read_size(text: &str, name: &str, rule: &str) -> Result<BigUint> {
    match read_at_least(text, 2, rule)? {
        Some(size) if size <= BigUint::ONE << ORDER_BITS => Ok(size),
        _ => fail!(Limit, "{name} can be at most $2^{bits}$.", name = Verbatim(name), bits = ORDER_BITS),
    }
}

/// `None` for a number that is too large to work out.
fn read_at_least(text: &str, least: u8, rule: &str) -> Result<Option<BigUint>> {
    let error = match read_integer(text).map(|n| n.to_biguint().filter(|n| *n >= least.into())) {
        Ok(Some(n)) => return Ok(Some(n)),
        Err(error) if error.kind() == ErrorKind::Limit => return Ok(None),
        Ok(None) => {
            ErrorKind::InvalidArgument.because(say!("{typed} is too small.", typed = excerpt(text.trim())))
        }
        Err(error) if error.kind() == ErrorKind::Empty => ErrorKind::Empty.because(say!("This is empty.")),
        Err(error) => error,
    };
    Err(error.then(Markup::verbatim(rule)))
}
