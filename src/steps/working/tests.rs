use super::*;
use crate::Notation;
use crate::random::Random;

fn lines(field: &Field, notation: Notation, terms: &[Term]) -> Vec<[String; 2]> {
    let lines = work_out(formula!("m"), terms, &Style::new(field, notation).unwrap());
    lines.into_iter().map(|line| [line.math.to_string(), line.note.to_string()]).collect()
}

#[test]
fn shows_the_product_the_modulus_and_the_reduction() {
    let field = Field::new("3^2").unwrap();
    let [a, b] = ["2x + 1", "2x + 2"].map(|text| field.evaluate(text).unwrap());
    let expected = [
        ["m = (2x + 1) - (2x + 2)(2x + 2)", ""],
        ["= (2x + 1) - (4x^2 + 8x + 4)", "multiply out"],
        ["= (2x + 1) - (x^2 + 2x + 1)", "coefficients mod 3"],
        ["= (2x + 1) - 2", "replace x^2 by x + 1, mod 3"],
        ["= 2x - 1", "subtract"],
        ["= 2x + 2", "coefficients mod 3"],
    ];
    let terms = [Term::of(&a), Term::product(&b, &b).subtracted()];
    assert_eq!(lines(&field, Notation::Polynomial, &terms), expected);
}

#[test]
fn powers_are_multiplied_by_their_exponents_and_added_as_polynomials() {
    // Modulo x⁴ + x + 1, x⁷ is x³ + x + 1 and x⁹ is x³ + x.
    let field = Field::new("2^4").unwrap();
    let [a, b, c] = ["x^7", "x^11", "x^13"].map(|text| field.evaluate(text).unwrap());
    let product = [
        ["m = x^11·x^13", ""],
        ["= x^(11 + 13)", "to multiply, add the exponents"],
        ["= x^24", ""],
        ["= x^9", "since x^15 = 1"],
    ];
    assert_eq!(lines(&field, Notation::Power, &[Term::product(&b, &c)]), product);
    let difference = lines(&field, Notation::Power, &[Term::of(&a), Term::product(&b, &c).subtracted()]);
    assert_eq!(difference[4..], [["= (x^3 + x + 1) - (x^3 + x)", "as polynomials"], ["= 1", "subtract"]]);
}

#[test]
fn every_line_has_the_value_that_the_field_computes() {
    let mut random = Random::new(1);
    for order in ["2", "7", "2^8", "3^3", "5^4", "2^61-1"] {
        let field = Field::new(order).unwrap();
        for notation in [Notation::Hex, Notation::Power].repeat(15) {
            let [a, b, c] = [(); 3].map(|()| Element(random.below_big(field.order().q())));
            let value = field.sub(&a, &field.mul(&b, &c));
            let lines = lines(&field, notation, &[Term::of(&a), Term::product(&b, &c).subtracted()]);
            assert!(lines.last().unwrap()[0].ends_with(&field.write(&value, notation).unwrap()));
            // A line that has lost its middle has no value to compare.
            for [math, _] in lines.into_iter().filter(|[math, _]| !math.contains('…')) {
                // Naming the variable makes each number a coefficient.
                let tail = if field.degree() > 1 { " + 0*x" } else { "" };
                let text = format!("{}{tail}", math.rsplit('=').next().unwrap());
                assert_eq!(field.evaluate(&text).unwrap(), value, "{math} in {order}");
            }
        }
    }
}
