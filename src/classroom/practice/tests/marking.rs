use super::super::exercise::{Given, SecretWord};
use super::super::marking::{Grade, Marking};
use super::super::slip::Slip;
use super::*;
use crate::field::Element;
use crate::text::read_polynomial;
use Grade::{Right, Unfinished, Wrong};

pub fn mark(exercise: &Exercise, answer: &str) -> Marking {
    exercise.mark(&cells(answer), &style(&exercise.ring)).unwrap()
}

#[track_caller]
pub fn check(exercise: &Exercise, answers: &[&str], verdict: Grade, slips: &[Slip]) {
    for answer in answers {
        let marking = mark(exercise, answer);
        assert_eq!((marking.verdict, &marking.slips[..]), (verdict, slips), "{answer}: {}", marking.message);
    }
}

pub fn set(ring: Ring, given: impl Fn(&Ring) -> Given) -> Exercise {
    Exercise { given: given(&ring), ring }
}

fn product(ring: Ring, a: &str, b: &str) -> Exercise {
    set(ring, |ring| Given::Multiply(ring.evaluate(a).unwrap(), ring.evaluate(b).unwrap()))
}

#[test]
fn a_product_is_accepted_in_any_spelling_but_not_as_the_question() {
    // With x² = x + 1: (2x + 1)(x + 1) = 2x² + 3x + 1 = 2x² + 1 = 2x + 3 = 2x.
    let exercise = product(ring("3^2"), "2x + 1", "x + 1");
    check(
        &exercise,
        &["2x", "2*x", "-x", "−x", "0 + 2x", "2α", "6", "0x6", "x^5", "(2x)", "x + x", "2x + 6"],
        Right,
        &[],
    );
    let copies = [
        "(2x + 1)(x + 1)",
        "(x+1)*(2x+1)",
        "7*4",
        "0x7*0x4",
        "2x(x+1) + (x+1)",
        "x^3*x^2",
        "(2x+1)/(x+1)^-1",
        "(2x+1)(x+1) + 0",
    ];
    check(&exercise, &copies, Unfinished, &[]);
    check(&exercise, &["2x^2 + 3x + 1", "2x^2 + 1", "1 - x^2", "19"], Unfinished, &[Slip::NotReduced]);
    check(&exercise, &["5x + 3", "2x + 3", "-x - 3"], Unfinished, &[Slip::CoefficientsNotReduced]);
    // With x² = −x − 1 it is x + 2; 7·4 = 28 is 1 modulo 9, and so is the product without its x².
    check(&exercise, &["x + 2", "5"], Wrong, &[Slip::FlippedRule]);
    check(&exercise, &["1"], Wrong, &[Slip::CodesAsIntegers, Slip::TermsDropped]);
    check(&exercise, &["0", "2", "x", "2x + 2"], Wrong, &[]);
}

#[test]
fn a_product_of_bytes_is_marked_in_hex_too() {
    // The worked example of FIPS 197.
    let exercise = product(Ring::clone(&Field::with_modulus("2^8", "0x11b").unwrap()), "0x57", "0x83");
    check(
        &exercise,
        &["0xc1", "c1", "C1", "193", "0b11000001", "x^7 + x^6 + 1", "x^6(x + 1) + 1"],
        Right,
        &[],
    );
    check(
        &exercise,
        &["0x2b79", "x^13 + x^11 + x^9 + x^8 + x^6 + x^5 + x^4 + x^3 + 1"],
        Unfinished,
        &[Slip::NotReduced],
    );
    check(&exercise, &["0x79"], Wrong, &[Slip::TermsDropped]);
    check(&exercise, &["0x85"], Wrong, &[Slip::CodesAsIntegers]);
}

#[test]
fn a_product_of_remainders_must_be_reduced() {
    let exercise = product(ring("13"), "5", "7");
    check(&exercise, &["9", "-4", "22"], Right, &[]);
    check(&exercise, &["35"], Unfinished, &[Slip::CoefficientsNotReduced]);
    check(&exercise, &["5*7", "5 × 7", "(5)(7)"], Unfinished, &[]);
    check(&exercise, &["8"], Wrong, &[]);
}

#[test]
fn an_inverse_must_be_worked_out() {
    let exercise = set(ring("1759"), |ring| Given::Invert(ring.evaluate("550").unwrap()));
    check(&exercise, &["355", "-1404"], Right, &[]);
    check(&exercise, &["1/550", "550^-1", "550⁻¹", "550^1757", "2/1100"], Unfinished, &[]);
    assert_eq!(mark(&exercise, "2").message.to_string(), "550·2 = 1100, not 1.");

    // 29 = 2·12 + 5, 12 = 2·5 + 2, 5 = 2·2 + 1: the cofactors are −2, 5, −12, or by adding 2, 5, 12.
    let exercise = set(ring("29"), |ring| Given::Invert(ring.evaluate("12").unwrap()));
    check(&exercise, &["12"], Wrong, &[Slip::AddedForSubtracted]);
}

#[test]
fn euclids_table_is_marked_as_far_as_it_goes() {
    let exercise = set(ring("1759"), |ring| Given::Euclid(ring.evaluate("550").unwrap()));
    let table = "3, 1, -3, 109; 5, -5, 16, 5; 21, 106, -339, 4; 1, -111, 355, 1";
    check(
        &exercise,
        &[&format!("{table}; 355"), &format!("{}; 355", table.replace("-3,", "1756,"))],
        Right,
        &[],
    );
    check(&exercise, &["3", "3, 1, -3, 109", table, &format!("{table}; 1/550")], Unfinished, &[]);
    check(&exercise, &["3, 1, 3, 109"], Wrong, &[Slip::AddedForSubtracted]);
    check(&exercise, &["4", "3, 1, -4", &format!("{table}; 354")], Wrong, &[]);
    assert_eq!(mark(&exercise, "3, 2").entries[0], [Right, Wrong, Unfinished, Unfinished]);
    let hints = exercise.hints(&cells("3, 1, -3, 109"), &style(&exercise.ring)).unwrap();
    assert_eq!(hints.worked[1].math.to_string(), "T_2 = 1 - 5(-3) = 16");
}

#[test]
fn reducible_needs_a_factor() {
    let asking =
        |text: &'static str| set(ring("2"), |ring| Given::Irreducible(read_polynomial(ring, text).unwrap()));
    let square = asking("x^4 + x^2 + 1");
    check(
        &square,
        &[
            "reducible, x^2 + x + 1",
            "reducible, 7",
            "reducible, (x^2+x+1)^2",
            "reducible, (x^2+x+1)(x^2+x+1)",
        ],
        Right,
        &[],
    );
    check(
        &square,
        &["reducible", "reducible, 1", "reducible, x^4 + x^2 + 1", "reducible, (2x+1)(x^4+x^2+1)"],
        Unfinished,
        &[],
    );
    check(&square, &["irreducible", "reducible, x + 1", "reducible, (x+1)^4"], Wrong, &[]);
    assert!(mark(&square, "irreducible").message.to_string().contains("no root"));
    check(&asking("x^3 + x + 1"), &["irreducible"], Right, &[]);
    check(&asking("x^3 + x + 1"), &["reducible, x + 1"], Wrong, &[]);
}

#[test]
fn a_wrong_inverse_is_diagnosed_only_by_a_slip_that_gives_it() {
    // The determinant is −10 = 1 modulo 11.
    let exercise = set(ring("11"), |ring| Given::Matrix(ring.matrix("2 3; 4 1").unwrap()));
    check(&exercise, &["1, 8; 7, 2", "1, -3; -4, 2", "-1/10, 3/10; 2/5, -1/5"], Right, &[]);
    check(&exercise, &["1, 7; 8, 2"], Wrong, &[Slip::Transposed]);
    // With ad + bc = 3 for the determinant, whose inverse is 4.
    check(&exercise, &["4, 10; 6, 8"], Wrong, &[Slip::AddedForSubtracted]);
    // Without the first scaling on the right, the first column comes out twice as large.
    check(&exercise, &["2, 8; 3, 2", "1, 0; 0, 1"], Wrong, &[Slip::RightHalfForgotten]);
    check(&exercise, &["1, 8; 7, 3", "2, 3; 4, 1"], Wrong, &[]);
    assert_eq!(mark(&exercise, "1, 8; 7, 3").entries, [[Right, Right], [Right, Wrong]]);
    let blank = exercise.mark(&cells("1, 8; 7"), &style(&exercise.ring)).unwrap_err();
    assert_eq!(blank.place(), Some((2, 2)));
}

#[test]
fn a_decrypted_word_is_marked_whatever_its_case() {
    let exercise = set(ring("Z/26"), |ring| {
        Given::Decode(SecretWord {
            key: ring.matrix("3 3; 2 5").unwrap(),
            word: "HELP",
            gives_inverse: false,
        })
    });
    assert_eq!(
        exercise.question(&style(&exercise.ring)).unwrap().prompt.to_string(),
        "Decrypt the word HIAT."
    );
    check(&exercise, &["HELP", "he lp", "Help!"], Right, &[]);
    check(&exercise, &["HIAT", "HELM", "HEL"], Wrong, &[]);
    check(&exercise, &["7 4 11 15"], Unfinished, &[]);
    // K·(7, 8) = (19, 2) and K·(0, 19) = (5, 17). K⁻¹ is 15 17; 20 9, and (7, 8)·K⁻¹ = (5, 9).
    check(&exercise, &["TCFR"], Wrong, &[Slip::KeyNotInverted]);
    check(&exercise, &["FJQP"], Wrong, &[Slip::Transposed]);
}

#[test]
fn an_answer_is_read_in_the_notation_of_its_question() {
    let mark = |exercise: &Exercise, notation, text: &str| {
        exercise.mark(&[vec![text.into()]], &exercise.style(notation).unwrap())
    };
    // FIPS 197 has 0x53·0xca = 1.
    let aes = Ring::clone(&Field::with_modulus("2^8", "0x11b").unwrap());
    let inverse = set(aes, |ring| Given::Invert(ring.evaluate("0xca").unwrap()));
    for (text, verdict) in [("35", Right), ("0x53", Right), ("x^6 + x^4 + x + 1", Right), ("53", Wrong)] {
        assert_eq!(mark(&inverse, Notation::HexLowFirst, text).unwrap().verdict, verdict, "{text}");
    }
    // With x² = x + 1: (2x + 1)(x + 1) = 2x² + 3x + 1 = 2x.
    let product = product(ring("3^2"), "2x + 1", "x + 1");
    for (texts, verdict) in [
        (&["[0, 2]", "(0,2)", "0 2", "[0, −1]", "2x", "6"][..], Right),
        (&["[1, 3, 2]", "[1, 0, 2]", "[3, 5]"], Unfinished),
        (&["[2, 0]"], Wrong),
    ] {
        for text in texts {
            assert_eq!(mark(&product, Notation::Vector, text).unwrap().verdict, verdict, "{text}");
        }
    }
    let in_alpha = Exercise { ring: product.ring.lettered('α'), ..product.clone() };
    assert_eq!(mark(&in_alpha, Notation::Vector, "[0, 2]").unwrap().verdict, Right);
    assert!(mark(&product, Notation::Vector, "[2]").unwrap_err().to_string().contains("all 2 coefficients"));
}

#[test]
fn forgetting_to_divide_by_the_determinant_is_named() {
    // The determinant is 9, and the adjugate 5 23; 24 3.
    let key = |ring: &Ring| ring.matrix("3 3; 2 5").unwrap();
    let slip = &[Slip::NotDividedByDeterminant];
    check(
        &set(ring("Z/26"), |ring| Given::Matrix(key(ring))),
        &["5, 23; 24, 3", "5, -3; -2, 3"],
        Wrong,
        slip,
    );
    // The adjugate takes (7, 8) to (11, 10), and (0, 19) to (21, 5).
    check(
        &set(ring("Z/26"), |ring| Given::Solve(key(ring), ring.matrix("7; 8").unwrap())),
        &["11; 10"],
        Wrong,
        slip,
    );
    let secret =
        |ring: &Ring| Given::Decode(SecretWord { key: key(ring), word: "HELP", gives_inverse: false });
    check(&set(ring("Z/26"), secret), &["LKVF"], Wrong, slip);
}

#[test]
fn several_slips_are_named_as_possibilities() {
    let exercise = product(ring("3^2"), "2x + 1", "x + 1");
    let [several, one] = ["1", "x + 2"].map(|answer| mark(&exercise, answer));
    assert!(several.message.to_string().contains("More than one slip") && several.possibilities.len() == 2);
    assert!(one.message.to_string().contains("flipped the sign") && one.possibilities.is_empty());
}

/// GF(p²) on codes, with x² = `rule`, as a student does it. With no rule, the codes are integers modulo p².
#[derive(Clone, Copy)]
struct Student {
    p: i64,
    rule: Option<[i64; 2]>,
}

impl Student {
    /// a + k·b·c.
    fn add_product(self, a: i64, k: i64, b: i64, c: i64) -> i64 {
        let p = self.p;
        let Some([r0, r1]) = self.rule else { return (a + k * b * c).rem_euclid(p * p) };
        let top = (b / p) * (c / p);
        let low = a % p + k * ((b % p) * (c % p) + top * r0);
        let high = a / p + k * ((b / p) * (c % p) + (b % p) * (c / p) + top * r1);
        low.rem_euclid(p) + p * high.rem_euclid(p)
    }

    fn inverse(self, a: i64) -> Option<i64> {
        (1..self.p * self.p).find(|&b| self.add_product(0, 1, a, b) == 1)
    }

    /// The right half after Gauss–Jordan elimination, with `slip` made in every elimination.
    fn reduce(self, mut rows: Vec<Vec<i64>>, slip: Option<Slip>) -> Option<Vec<Vec<i64>>> {
        let n = rows.len();
        for k in 0..n {
            let (found, inverse) = (k..n).find_map(|i| Some((i, self.inverse(rows[i][k])?)))?;
            rows.swap(k, found);
            rows[k] = rows[k].iter().map(|&a| self.add_product(0, 1, inverse, a)).collect();
            let (pivot, sign) =
                (rows[k].clone(), if slip == Some(Slip::AddedForSubtracted) { 1 } else { -1 });
            let reach = if slip == Some(Slip::RightHalfForgotten) { n } else { pivot.len() };
            for row in rows.iter_mut().enumerate().filter(|(i, _)| *i != k).map(|(_, row)| row) {
                let factor = std::mem::take(&mut row[k]);
                (k + 1..reach).for_each(|j| row[j] = self.add_product(row[j], sign, factor, pivot[j]));
            }
        }
        Some(rows.into_iter().map(|row| row[n..].into()).collect())
    }

    fn answer(self, exercise: &Exercise, slip: Option<Slip>) -> Option<Vec<Vec<i64>>> {
        let code = |a: &Element| a.to_string().parse::<i64>().unwrap();
        let beside = |a: &crate::Matrix, b: &crate::Matrix| {
            let a = if slip == Some(Slip::Transposed) { a.transpose().unwrap() } else { a.clone() };
            a.to_rows().iter().zip(b.to_rows()).map(|(a, b)| a.iter().chain(&b).map(code).collect()).collect()
        };
        match &exercise.given {
            Given::Multiply(a, b) => Some(vec![vec![self.add_product(0, 1, code(a), code(b))]]),
            Given::Invert(a) => Some(vec![vec![self.inverse(code(a))?]]),
            Given::Matrix(m) => {
                self.reduce(beside(m, &crate::Matrix::identity(m.ring(), m.rows()).unwrap()), slip)
            }
            Given::Solve(a, b) => self.reduce(beside(a, b), slip),
            _ => None,
        }
    }
}

#[test]
fn each_slip_is_diagnosed_when_it_is_made() {
    // GF(25) has the modulus x² + 4x + 2, so x² = x + 3.
    let careful = Student { p: 5, rule: Some([3, 1]) };
    let students = [
        (Slip::FlippedRule, Student { rule: Some([-3, -1]), ..careful }, None),
        (Slip::CodesAsIntegers, Student { rule: None, ..careful }, None),
        (Slip::TermsDropped, Student { rule: Some([0, 0]), ..careful }, None),
        (Slip::AddedForSubtracted, careful, Some(Slip::AddedForSubtracted)),
        (Slip::RightHalfForgotten, careful, Some(Slip::RightHalfForgotten)),
        (Slip::Transposed, careful, Some(Slip::Transposed)),
    ];
    for (slip, student, in_rows) in students {
        let mut made = 0;
        for (kind, level) in [Kind::Multiply, Kind::Invert, Kind::Matrix, Kind::Solve]
            .into_iter()
            .flat_map(|kind| LEVELS.map(|level| (kind, level)))
        {
            for exercise in exercises(kind, level, "5^2", 4) {
                let Some(answer) = student.answer(&exercise, in_rows) else { continue };
                let typed: Vec<Vec<_>> =
                    answer.iter().map(|row| row.iter().map(i64::to_string).collect()).collect();
                let marking = exercise.mark(&typed, &style(&exercise.ring)).unwrap();
                if careful.answer(&exercise, None).as_ref() == Some(&answer) {
                    assert_eq!(marking.verdict, Right);
                    continue;
                }
                assert!(
                    marking.verdict == Wrong && marking.slips.contains(&slip),
                    "{slip:?} in {exercise:?}"
                );
                made += 1;
            }
        }
        assert!(made >= 15, "{slip:?}: {made}");
    }
}

#[test]
fn no_slip_is_claimed_for_a_product_that_it_does_not_give() {
    for exercise in exercises(Kind::Multiply, Level::Second, "5^2", 20) {
        for code in 0..25 {
            for slip in mark(&exercise, &code.to_string()).slips {
                let rule = match slip {
                    Slip::FlippedRule => Some([-3, -1]),
                    Slip::TermsDropped => Some([0, 0]),
                    Slip::CodesAsIntegers => None,
                    _ => panic!("{slip:?} cannot give the code {code} in {exercise:?}"),
                };
                assert_eq!(Student { p: 5, rule }.answer(&exercise, None), Some(vec![vec![code]]));
            }
        }
    }
}
