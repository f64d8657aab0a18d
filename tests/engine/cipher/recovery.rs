//! Recovering a key from known plain text.

use galois_lab::{Alphabet, ErrorKind, HillCipher, IntegersMod, Padding, Vectors};
use proptest::prelude::*;

use super::coding::{alphabets, letters, seeded};
use crate::support::*;

fn recover(size: usize, plain: &str, coded: &str) -> galois_lab::Result<Vec<HillCipher>> {
    HillCipher::recover(&Alphabet::letters(), size, Vectors::Column, plain, coded)
}

#[test]
fn later_blocks_make_up_for_first_ones_with_no_inverse() {
    assert_eq!(recover(2, "SENDMORE", "CILUOAVXOATFOX").unwrap(), [letters("7 8; 11 11", Vectors::Column)]);
}

#[test]
fn blocks_can_fix_a_key_though_no_two_are_invertible() {
    // The pairs of (1, 0), (1, 2) and (0, 13) have the determinants 2, 13 and 13.
    let cipher = letters("3 3; 2 5", Vectors::Column);
    let coded = cipher.encode("BABCAN", Padding::None).unwrap();
    assert_eq!(recover(2, "BABCAN", &coded).unwrap(), [cipher]);
}

#[test]
fn too_little_or_wrong_text_is_refused() {
    assert_refused(recover(2, "HELPHE", "HIATHA"), ErrorKind::NoSolution, "No invertible 2 × 2 key");
    assert_refused(recover(2, "BAAB", "CBED"), ErrorKind::NoSolution, "No invertible");
    assert_refused(recover(3, "ACT", "POH"), ErrorKind::NotDetermined, "more of the plaintext");
    assert_refused(recover(3, "AC", "POH"), ErrorKind::NotDetermined, "9 known symbols");
    assert_refused(recover(2, "HELP", "HI"), ErrorKind::SizeMismatch, "only 2");
    assert_refused(recover(0, "HELP", "HIAT"), ErrorKind::Limit, "1 to 64");
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_keys_found_are_those_that_trying_every_key_finds(seed: u64, plain in "[A-F]{2,7}", by_rows: bool) {
        let ring = IntegersMod::new("6").unwrap();
        let alphabet = Alphabet::new("ABCDEF", &ring).unwrap();
        let vectors = if by_rows { Vectors::Row } else { Vectors::Column };
        let cipher = HillCipher::new(&alphabet, &ring.random_invertible(2, seed).unwrap(), vectors).unwrap();
        let coded = cipher.encode(&plain, Padding::Symbol('B')).unwrap();

        let key = |k: u32| ring.matrix(&format!("{} {}; {} {}", k % 6, k / 6 % 6, k / 36 % 6, k / 216)).unwrap();
        let every = (0..1296).filter_map(|k| HillCipher::new(&alphabet, &key(k), vectors).ok());
        let fitting: Vec<_> = every.filter(|c| c.decode(&coded, Padding::None).unwrap().starts_with(&plain)).collect();
        let found = HillCipher::recover(&alphabet, 2, vectors, &plain, &coded).unwrap();
        prop_assert_eq!(found.len(), fitting.len());
        prop_assert!(fitting.iter().all(|cipher| found.contains(cipher)));
    }

    #[test]
    fn enough_text_gives_just_the_key(n in 1..5usize, seed: u64, picks in prop::collection::vec(0..1000usize, 120)) {
        for (alphabet, symbols) in alphabets() {
            let plain: String = picks.iter().map(|pick| symbols[pick % symbols.len()]).collect();
            for vectors in [Vectors::Column, Vectors::Row] {
                let key = alphabet.ring().random_invertible(n, seed).unwrap();
                let cipher = HillCipher::new(&alphabet, &key, vectors).unwrap();
                let coded = cipher.encode(&plain, Padding::None).unwrap();
                prop_assert_eq!(HillCipher::recover(&alphabet, n, vectors, &plain, &coded).unwrap(), [cipher]);
            }
        }
    }
}
