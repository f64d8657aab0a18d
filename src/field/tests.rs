//! What every representation must do, against its own sums and products of two elements.

use super::convolution::KARATSUBA_LENGTH;
use super::{Arithmetic, Element, Field, Ring, with_arithmetic};
use crate::random::Random;

const ORDERS: [&str; 14] = [
    "3",
    "509",
    "2^2",
    "2^16",
    "2^17",
    "2^64",
    "2^70",
    "3^2",
    "3^10",
    "251^2",
    "257^2",
    "2^63 - 25",
    "2^64 - 59",
    "(2^89 - 1)^2",
];

fn draw(field: &Ring, count: usize, random: &mut Random) -> Vec<Element> {
    (0..count).map(|_| Element(random.below_big(&field.size()))).collect()
}

#[test]
fn long_products_and_squares_agree_with_the_definition() {
    let mut random = Random::new(1);
    let long = KARATSUBA_LENGTH;
    for order in ORDERS {
        let field = Field::new(order).unwrap();
        for lengths in [(1, 1), (2, 7), (8, 8), (long, long), (long + 1, 2 * long + 3), (long + 2, long + 1)]
        {
            let (a, b) = (draw(&field, lengths.0, &mut random), draw(&field, lengths.1, &mut random));
            let by_definition = |a: &[Element], b: &[Element]| {
                let term = |k: usize| {
                    field.dot(a.iter().skip((k + 1).saturating_sub(b.len())).zip(b.iter().take(k + 1).rev()))
                };
                Vec::from_iter((0..a.len() + b.len() - 1).map(term))
            };
            assert_eq!(field.convolve(&a, &b), by_definition(&a, &b), "{order}, {lengths:?}");
            let square = with_arithmetic!(field.for_long_loops(), |fast| {
                let values = fast.decode_all(&a);
                fast.encode_all(&fast.convolve(&values, &values))
            });
            assert_eq!(square, by_definition(&a, &a), "{order}, {lengths:?}");
        }
    }
}

#[test]
fn tables_agree_with_the_polynomials_that_they_stand_for() {
    let mut random = Random::new(2);
    // In the last two, x is not primitive.
    let chosen =
        [("2^8", "0x11b"), ("3^2", "x^2 + 1")].map(|(order, modulus)| Field::with_modulus(order, modulus));
    for field in ["2^2", "2^16", "3^10", "7^3", "251^2"].map(Field::new).into_iter().chain(chosen) {
        let field = field.unwrap();
        let tables = super::Tables::of(&field).unwrap();
        let edges = [Element::ZERO, Element::ONE, field.neg(&Element::ONE), Element(field.size() - 1u8)];
        let elements = [edges.to_vec(), draw(&field, 30, &mut random)].concat();
        let values = tables.decode_all(&elements);
        for (a, u) in elements.iter().zip(&values) {
            assert_eq!(tables.inv(u).map(|inverse| Element(inverse.into())), field.inv(a));
            let mut row = values.clone();
            tables.subtract_multiple(&mut row, u, &values);
            for ((b, v), rest) in elements.iter().zip(&values).zip(row) {
                let product = field.mul(a, b);
                let expected = [field.add(a, b), field.sub(a, b), field.sub(b, &product), product];
                assert_eq!(
                    tables.encode_all(&[tables.add(u, v), tables.sub(u, v), rest, tables.mul(u, v)]),
                    expected
                );
            }
        }
    }
    assert!(
        ["65521", "2^17", "257^2"]
            .iter()
            .all(|order| super::Tables::of(&Field::new(order).unwrap()).is_none())
    );
}
