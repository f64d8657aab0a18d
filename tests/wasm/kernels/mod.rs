//! Every kernel against the teaching path and the ring's own arithmetic.
//! `tests/kernels.rs` runs the same tests natively.

mod elimination;
mod moduli;
mod polynomials;
mod products;
mod samples;

use samples::Samples;

/// One module of tests for each field. The first number is a size past two of its kernel's panels,
/// and past those that are too small for a kernel.
macro_rules! test_fields {
    ($($name:ident: $size:literal, $order:literal $(, $modulus:literal)?;)*) => {$(
        mod $name {
            #[cfg(target_arch = "wasm32")]
            use wasm_bindgen_test::wasm_bindgen_test as test;

            use super::*;

            fn samples() -> Samples {
                Samples::new($order, &[$($modulus)?])
            }

            #[test]
            fn products() {
                products::around_tile_edges(&mut samples());
                products::nearest_to_overflow(&samples());
                products::through_codes(&mut samples());
            }

            #[test]
            fn polynomials() {
                polynomials::division_undoes_a_product(&mut samples());
                polynomials::factors_multiply_back(&mut samples());
            }

            #[test]
            fn elimination() {
                elimination::agrees_with_the_teaching_path(&mut samples(), $size);
                elimination::zero_pivot_in_every_position(&mut samples(), $size);
                elimination::every_rank(&mut samples(), $size);
                elimination::many_panels(&mut samples(), $size);
            }
        }
    )*};
}

// The fields on both sides of each cut-off, and dense moduli beside the default ones.
test_fields! {
    gf_2: 131, "2";
    gf_2_3: 19, "2^3";
    gf_2_8: 19, "2^8", "0x11b";
    gf_2_9: 11, "2^9";
    gf_2_16: 11, "2^16";
    gf_2_31: 7, "2^31";
    gf_2_64: 5, "2^64";
    gf_2_65: 5, "2^65";
    gf_2_100: 5, "2^100", "0x1fffffffffffffffffffffffff";
    gf_2_163: 5, "2^163";
    gf_2_571: 3, "2^571", "x^571 + x^10 + x^5 + x^2 + 1";
    gf_2_1024: 3, "2^1024", "x^1024 + x^19 + x^6 + x + 1";
    gf_3: 35, "3";
    gf_5: 35, "5";
    gf_7: 35, "7";
    gf_11: 35, "11";
    gf_251: 35, "251";
    gf_257: 19, "257";
    gf_2897: 19, "2897";
    gf_11579: 19, "11579";
    gf_11587: 19, "11587";
    gf_65521: 19, "65521";
    gf_65537: 19, "65537";
    prime_of_22_bits: 19, "4194301";
    prime_of_24_bits: 19, "16777213";
    prime_of_26_bits: 19, "67108859";
    prime_of_27_bits: 19, "67108879";
    prime_of_31_bits: 19, "2147483647";
    prime_of_32_bits: 19, "4294967291";
    prime_of_33_bits: 13, "4294967311";
    prime_of_61_bits: 13, "2305843009213693951";
    prime_of_64_bits: 13, "18446744073709551557";
    prime_of_65_bits: 13, "18446744073709551629";
    prime_of_96_bits: 13, "79228162514264337593543950319";
    prime_of_127_bits: 13, "170141183460469231731687303715884105727";
    prime_of_254_bits: 13, "21888242871839275222246405745257275088548364400416034343698204186575808495617";
    prime_of_521_bits: 13, "6864797660130609714981900799081393217269435300143305409394463459185543183397656052122559640661454554977296311391480858037121987999716643812574028291115057151";
    gf_3_5: 19, "3^5";
    gf_7_3: 11, "7^3";
    gf_3_7: 7, "3^7";
    gf_3_8: 7, "3^8";
    gf_5_4: 7, "5^4";
    gf_127_2: 11, "127^2";
    gf_251_2: 11, "251^2";
    gf_65521_2: 7, "65521^2";
    gf_5_16: 5, "5^16";
    gf_251_9: 3, "251^9";
    square_of_a_61_bit_prime: 5, "2305843009213693951^2";
    square_of_a_64_bit_prime: 9, "18446744073709551557^2";
    gf_3_41: 3, "3^41";
    cube_of_a_32_bit_prime: 5, "4294967291^3";
    fifth_power_of_a_33_bit_prime: 3, "4294967311^5";
    square_of_a_65_bit_prime: 5, "18446744073709551629^2";
    cube_of_a_127_bit_prime: 3, "170141183460469231731687303715884105727^3";
}
