//! Products, against their definition.

use galois_lab::{Element, ErrorKind};
use num_bigint::BigUint;

use super::samples::{Samples, table};

/// Each side in turn takes every short length, and those around each power of two up to past the largest tile.
pub fn around_tile_edges(samples: &mut Samples) {
    // A product with a side of 1 is still a whole tile's work along the other, and the definition stays cheap.
    let longest = 2050;
    let (long, short) = (samples.rows(1, longest).remove(0), samples.rows(1, 1));
    let other = samples.rows(longest, 1);
    let scaled = samples.naive_product(&short, &vec![long.clone()]).remove(0);
    let mut dot = Element::ZERO;
    for n in 1..longest {
        dot = samples.field.add(&dot, &samples.field.mul(&long[n - 1], &other[n - 1][0]));
        if n > 20 && ![n - 1, n, n + 1].iter().any(|n| n.is_power_of_two()) {
            continue;
        }
        let row = |entries: &[Element]| samples.matrix(&table(1, n, |_, j| entries[j].clone()));
        let column = |entries: &[Element]| samples.matrix(&table(n, 1, |i, _| entries[i].clone()));
        let (single, down) = (samples.matrix(&short), samples.matrix(&other[..n].to_vec()));
        assert_eq!(single.mul(&row(&long)).unwrap(), row(&scaled), "{n} columns");
        assert_eq!(column(&long).mul(&single).unwrap(), column(&scaled), "{n} rows");
        assert_eq!(row(&long).mul(&down).unwrap().to_rows(), [[dot.clone()]], "{n} deep");
    }
    for (rows, depth, columns) in [(2, 4, 3), (3, 5, 7), (4, 2, 9), (9, 7, 17), (450, 2, 3)] {
        let (left, right) = (samples.rows(rows, depth), samples.rows(depth, columns));
        let product = samples.matrix(&left).mul(&samples.matrix(&right)).unwrap();
        assert_eq!(product.to_rows(), samples.naive_product(&left, &right), "{rows} × {depth} × {columns}");
    }
}

/// Long sums of one product over and over, for the entries whose limbs are the largest of either sign.
pub fn nearest_to_overflow(samples: &Samples) {
    const DEPTH: usize = 521;
    let field = &samples.field;
    let order = samples.order();
    let mut codes = vec![&order - 1u8, &order / 2u8, &order / 2u8 + 1u8];
    if field.degree() == 1 {
        for limb in [9, 11, 12, 13, 14, 16] {
            let tops =
                (1..=4).map(|count| (1..=count).map(|k| BigUint::ONE << (limb * k - 1)).sum::<BigUint>());
            for top in tops.filter(|top| *top < &order * 2u8) {
                // All limbs at their least, all at their greatest, and a left entry with every bit set.
                let ones = (BigUint::ONE << top.bits()) - 1u8;
                codes.extend([&order * 2u8 - &top, &ones - &top, ones / 2u8]);
            }
        }
    }
    let entries: Vec<_> =
        codes.iter().map(|code| field.evaluate(&(code % &order).to_string()).unwrap()).collect();

    let n = entries.len();
    let (left, right) = (table(n, DEPTH, |i, _| entries[i].clone()), vec![entries.clone(); DEPTH]);
    let depth = (0..DEPTH).fold(Element::ZERO, |sum, _| field.add(&sum, &Element::ONE));
    let expected = table(n, n, |i, j| field.mul(&depth, &field.mul(&entries[i], &entries[j])));
    assert_eq!(samples.matrix(&left).mul(&samples.matrix(&right)).unwrap().to_rows(), expected);
}

/// Lists of codes against the entries, at a width that fills no whole word.
pub fn through_codes(samples: &mut Samples) {
    let rows = samples.rows(2, 77);
    let matrix = samples.matrix(&rows);
    let Ok(codes) = matrix.to_codes::<u64>() else {
        return assert_eq!(samples.field.from_codes(1, 1, &[1u8]).unwrap_err().kind(), ErrorKind::Limit);
    };
    assert!(codes.iter().map(u64::to_string).eq(rows.concat().iter().map(Element::to_string)));
    assert_eq!(samples.field.from_codes(2, 77, &codes).unwrap(), matrix);
}
