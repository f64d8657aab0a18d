//! The intermediate values of each method, as the stepper shows them.

use serde_json::Value;

use super::isomorphism::Carried;
use super::{Counts, Inverted, Operand, Operands, Typed, explain_inverse, expression, minors};
use super::{Logarithm, Subject, conjugates, isomorphism, order, square_roots};
use crate::registry::{ElementMethod, LogarithmMethod, Task};
use crate::steps::{Frame, Style, Table, Trace};
use crate::{Element, Field, Notation};

fn aes() -> Field {
    Field::with_modulus("2^8", "0x11b").unwrap()
}

fn run(field: &Field, a: &str, method: ElementMethod) -> (Trace, Inverted) {
    let operand = Operand::new(field, &field.evaluate(a).unwrap()).unwrap();
    (method.method().trace(&operand).unwrap(), method.method().answer(&operand).unwrap())
}

fn evaluation(field: &Field, text: &str) -> Trace {
    expression::METHOD.trace(&Typed { ring: (**field).clone(), text: text.into(), hex: false }).unwrap()
}

fn frames(trace: &Trace, notation: Notation) -> Vec<Frame> {
    let style = Style::new(trace.ring(), notation).unwrap();
    (0..trace.count()).map(|step| trace.scene(step, &style).frame).collect()
}

/// Each filled row, with its cells between bars.
fn rows(table: &Table) -> Vec<String> {
    let filled = table.rows.iter().filter(|row| !row.cells.is_empty());
    filled
        .map(|row| row.cells.iter().map(|cell| cell.text.to_string()).collect::<Vec<_>>().join("|"))
        .collect()
}

fn last_rows(trace: &Trace, notation: Notation) -> Vec<String> {
    rows(&frames(trace, notation).pop().unwrap().tables[0])
}

/// The rows of the first table with this caption.
fn captioned(frames: &[Frame], caption: &str) -> Vec<String> {
    let has_it = |table: &&Table| table.caption.as_ref().is_some_and(|own| own.to_string() == caption);
    rows(frames.iter().flat_map(|frame| &frame.tables).find(has_it).unwrap())
}

fn inverse_working(field: &Field, a: &str, notation: Notation) -> Vec<String> {
    let lines = explain_inverse(&field.evaluate(a).unwrap(), &Style::new(field, notation).unwrap()).lines;
    lines.iter().map(|line| line.math.to_string()).collect()
}

#[test]
fn an_inverse_along_the_way_is_worked_back_through_its_divisions() {
    let expected = [
        "1759 = 3·550 + 109",
        "550 = 5·109 + 5",
        "109 = 21·5 + 4",
        "5 = 1·4 + 1",
        "1 = 5 - 4",
        "= 5 - (109 - 21·5)",
        "= 22·5 - 109",
        "= 22(550 - 5·109) - 109",
        "= 22·550 - 111·109",
        "= 22·550 - 111(1759 - 3·550)",
        "= 355·550 - 111·1759",
        "1 ≡ 355·550",
        "550^-1 = 355",
    ];
    assert_eq!(inverse_working(&Field::new("1759").unwrap(), "550", Notation::Integer), expected);
}

#[test]
fn the_factor_that_back_substitution_ends_on_gives_the_last_remainder() {
    for order in ["101", "2^6", "3^4", "5^3"] {
        let field = Field::new(order).unwrap();
        for a in (2u8..).map_while(|code| field.element(code.into()).ok()) {
            let lines = inverse_working(&field, &a.to_string(), Notation::Polynomial);
            let (remainder, product) = lines[lines.len() - 2].split_once('≡').unwrap();
            // Naming x makes a number a coefficient, and not a code.
            let zero = if field.degree() > 1 { "x - x" } else { "0" };
            assert!(
                field.evaluate(&format!("{product} - {remainder} + {zero}")).unwrap().is_zero(),
                "{lines:?}"
            );
        }
    }
}

#[test]
fn the_power_notation_works_in_exponents() {
    let field = Field::new("2^4").unwrap();
    assert_eq!(inverse_working(&field, "x^3", Notation::Power), ["(x^3)^-1 = x^(15 - 3) = x^12"]);
    assert_eq!(inverse_working(&field, "1", Notation::Power), ["1^-1 = 1"]);
    assert_eq!(
        inverse_working(&Field::new("7").unwrap(), "2", Notation::Power),
        ["(3^2)^-1 = 3^(6 - 2) = 3^4"]
    );

    let style = Style::new(&field, Notation::Power).unwrap();
    let trace = evaluation(&field, "(x^3)^7");
    let lines = trace.scene(1, &style).explain(trace.scene(1, &style).frame.focus.unwrap(), &style).lines;
    let working: Vec<_> = lines.iter().map(|line| line.math.to_string()).collect();
    assert_eq!(working, ["(x^3)^7 = x^(3·7) = x^21", "= x^6"]);
}

#[test]
fn euclid_fills_the_table_for_550_in_gf_1759() {
    let (euclid, inverted) = run(&Field::new("1759").unwrap(), "550", ElementMethod::Euclid);
    let expected = [
        "|1|0|1759|0|1|550|||",
        "3|0|1|550|1|-3|109|1|-3|109",
        "5|1|-3|109|-5|16|5|-5|16|5",
        "21|-5|16|5|106|-339|4|106|-339|4",
        "1|106|-339|4|-111|355|1|-111|355|1",
    ];
    let frames = frames(&euclid, Notation::Integer);
    for i in 0..expected.len() {
        assert_eq!(rows(&frames[3 * i].tables[0]), expected[..=i]);
    }
    assert_eq!(rows(&frames[1].tables[0])[1], "3|||||||||");
    assert_eq!(rows(&frames[2].tables[0])[1], "3|||||||1|-3|109");
    assert_eq!(inverted.inverse.to_string(), "355");
    // Of the 12 products and 12 differences, those with the starting zeros are free.
    assert_eq!(inverted.counts, Counts { additions: 9, multiplications: 11, divisions: 4 });
}

#[test]
fn euclid_fills_the_table_for_a_polynomial_under_the_aes_modulus() {
    let (euclid, inverted) = run(&aes(), "x^7 + x + 1", ElementMethod::Euclid);
    let t = ["1|x|x^4 + x^3 + x^2 + 1", "x^3 + x^2 + 1|x^4 + x^3 + x + 1|x", "x^6 + x^2 + x + 1|x^7|1"];
    let expected = [
        "|1|0|x^8 + x^4 + x^3 + x + 1|0|1|x^7 + x + 1|||".into(),
        format!("x|0|1|x^7 + x + 1|{0}|{0}", t[0]),
        format!("x^3 + x^2 + 1|{}|{1}|{1}", t[0], t[1]),
        format!("x^3 + x^2 + x|{}|{1}|{1}", t[1], t[2]),
    ];
    assert_eq!(last_rows(&euclid, Notation::Polynomial), expected);
    assert_eq!(inverted.inverse.to_string(), "128");
}

#[test]
fn euclid_scales_when_b3_ends_as_another_constant() {
    let (euclid, _) = run(&Field::with_modulus("3^2", "x^2 + 2x + 2").unwrap(), "x", ElementMethod::Euclid);
    assert_eq!(last_rows(&euclid, Notation::Polynomial)[1], "x + 2|0|1|x|1|2x + 1|2|1|2x + 1|2");
    let Frame { sentence, tables, .. } = frames(&euclid, Notation::Polynomial).pop().unwrap();
    assert_eq!(rows(&tables[1]), ["x + 2"]);
    assert_eq!(sentence.to_string(), "B_3 is 2, not 1, so multiply B_2 by 2^-1 = 2: x^-1 = x + 2.");
}

#[test]
fn the_search_tries_each_integer_until_one_is_left() {
    let (search, inverted) = run(&Field::new("7").unwrap(), "3", ElementMethod::Search);
    let trials = rows(&frames(&search, Notation::Integer)[5].tables[0]);
    assert_eq!(trials, ["1|3|0|3", "2|6|0|6", "3|9|1|2", "4|12|1|5", "5|15|2|1"]);
    assert_eq!(inverted.counts, Counts { additions: 0, multiplications: 5, divisions: 0 });
}

#[test]
fn the_search_finds_a_constant_product_and_then_scales() {
    // With x² = x + 1, 2x times x, x + 1 and x + 2 is 2x + 2, x + 2 and 2.
    let (search, _) = run(&Field::new("3^2").unwrap(), "2x", ElementMethod::Search);
    let frames = frames(&search, Notation::Polynomial);
    assert_eq!(rows(&frames[3].tables[0]), ["x|2x + 2", "x + 1|x + 2", "x + 2|2"]);
    assert_eq!(rows(&frames[5].tables[0]), ["1|2|0|2", "2|4|1|1"]);
    assert_eq!(rows(&frames[6].tables[0]), ["2x + 1"]);
}

#[test]
fn power_squares_by_sm_and_multiplies_by_mm() {
    // Modulo x⁴ + x + 1 the powers of x are 1, 2, 4, 8, 3, 6, 12, 11, 5, 10, 7, 14, 15, 13, 9.
    let (power, inverted) = run(&Field::new("2^4").unwrap(), "x", ElementMethod::Power);
    let frames = frames(&power, Notation::Integer);
    let mm = ["1|0|0|0|1|0|0", "0|1|0|0|1|1|0", "0|0|1|0|0|1|1", "0|0|0|1|0|0|1"];
    assert_eq!(captioned(&frames, "MM"), mm);
    assert_eq!(captioned(&frames, "SM"), ["1|0|1|0", "0|0|1|0", "0|1|0|1", "0|0|0|1"]);
    assert_eq!(last_rows(&power, Notation::Integer), ["0|2|1", "1|4|4", "1|3|12", "1|5|9"]);
    // The last product is (x³ + x²)(x² + 1) = x⁵ + x⁴ + x³ + x², which MM turns into x³ + 1.
    let product = rows(&frames[frames.len() - 2].tables[1]);
    assert_eq!(product[0], "0|0|1|1|1|1|0");
    assert_eq!(
        product[1..],
        [1, 0, 0, 1].iter().zip(mm).map(|(c, row)| format!("{row}|{c}")).collect::<Vec<_>>()
    );
    assert_eq!(inverted.effort.to_string(), "3 squares, 3 products");
}

#[test]
fn power_takes_base_p_digits_for_odd_p() {
    // 7 is 21 in base 3. With x² = x + 1, x³ = 2x + 1, x⁶ = 2x + 2 and x⁷ = x + 2.
    let (power, _) = run(&Field::new("3^2").unwrap(), "x", ElementMethod::Power);
    assert_eq!(captioned(&frames(&power, Notation::Integer), "SM"), ["1|1", "0|2"]);
    assert_eq!(last_rows(&power, Notation::Polynomial), ["1|x|x", "0|2x + 1|x", "1|2x + 2|x + 2"]);
    let (prime, _) = run(&Field::new("13").unwrap(), "2", ElementMethod::Power);
    assert_eq!(last_rows(&prime, Notation::Integer), ["1|2|2", "1|4|8", "0|3|8", "1|9|7"]);
}

#[test]
fn minors_gives_every_matrix_and_minor_of_the_vectors() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../../../tests/vectors/minors.json")).unwrap();
    assert_eq!(cases.len(), 3);
    let line =
        |row: &Value| row.as_array().unwrap().iter().map(Value::to_string).collect::<Vec<_>>().join("|");
    let lines = |rows: &Value| rows.as_array().unwrap().iter().map(line).collect::<Vec<_>>();
    for case in cases {
        let field = Field::with_modulus(case["order"].as_str().unwrap(), case["modulus"].as_str().unwrap());
        let (minors, inverted) = run(&field.unwrap(), &case["element"].to_string(), ElementMethod::Minors);
        let frames = frames(&minors, Notation::Integer);
        assert_eq!(captioned(&frames, "P"), lines(&case["P"]));
        assert_eq!(captioned(&frames, "A"), lines(&case["A"]));
        let [_, found, determinant] = &frames[frames.len() - 2].tables[..] else { panic!() };
        assert_eq!(rows(found), [line(&case["minors"])]);
        assert_eq!(rows(determinant), [case["determinant"].to_string()]);
        assert_eq!(inverted.inverse.to_string(), case["inverse"].to_string());
    }
}

#[test]
fn minors_gives_every_product_and_quotient_of_small_fields() {
    for order in ["5", "2^4", "3^3", "5^2"] {
        let field = Field::new(order).unwrap();
        let style = Style::new(&field, Notation::Integer).unwrap();
        let answer = |trace: Trace| rows(&trace.scene(trace.count() - 1, &style).frame.tables[1]);
        let elements: Vec<_> = (0u8..).map_while(|code| field.element(code.into()).ok()).collect();
        for (a, b) in elements.iter().flat_map(|a| elements.iter().map(move |b| (a, b))) {
            let c = field.mul(a, b);
            let with =
                |other: &Element| Operands { ring: (*field).clone(), a: a.clone(), other: other.clone() };
            assert_eq!(answer(minors::PRODUCT.trace(&with(b)).unwrap()), [c.to_string()]);
            let quotient = minors::QUOTIENT.trace(&with(&c)).ok().map(answer);
            assert_eq!(quotient, (!a.is_zero()).then(|| vec![b.to_string()]));
        }
    }
}

#[test]
fn large_matrices_are_pictures() {
    let field = Field::with_modulus("2^250", "x^250 + x^103 + 1").unwrap();
    let style = Style::new(&field, Notation::Hex).unwrap();
    let picture =
        run(&field, "x + 1", ElementMethod::Power).0.scene(1, &style).frame.tables.remove(0).picture.unwrap();
    // Each pixel is a 2 × 2 block of MM. Columns 250 and 251 are x^103 + 1 and x^104 + x.
    assert_eq!((picture.height, picture.width), (125, 250));
    let column: Vec<_> = (0..125).filter(|i| picture.shades[i * 250 + 125] > 0).collect();
    assert_eq!(column, [0, 51, 52]);
}

#[test]
fn an_expression_lists_its_operations_but_not_its_spelling() {
    let field = Field::new("3^2").unwrap();
    let listed = |text| last_rows(&evaluation(&field, text), Notation::Polynomial);
    assert_eq!(listed("2x + 1"), ["2x + 1|2x + 1"]);
    let expected = ["(x + 1)^2|2", "x^-1|x + 2", "r_1·r_2|2x + 1", "r_3 - 1|2x"];
    assert_eq!(listed("(x + 1)^2 / x - 1"), expected);
    assert_eq!(listed("1/x"), ["x^-1|x + 2"]);
    assert_eq!(listed("-x^-3"), ["x^-1|x + 2", "r_1^3|2x", "-r_2|x"]);
}

/// The rows of each table of the last frame.
fn last_tables(trace: &Trace) -> Vec<Vec<String>> {
    let style = Style::new(trace.ring(), Notation::Integer).unwrap();
    trace.scene(trace.count() - 1, &style).frame.tables.iter().map(rows).collect()
}

fn all_elements(field: &Field) -> impl Iterator<Item = Element> {
    (0u16..).map_while(|code| field.element(code.into()).ok())
}

#[test]
fn the_steps_agree_with_the_fast_path_on_every_element_of_small_fields() {
    for field in ["2", "3", "97", "2^6", "3^4", "7^2"].map(|order| Field::new(order).unwrap()) {
        for a in all_elements(&field) {
            let subject = Subject { ring: (*field).clone(), a: a.clone() };
            let order = order::METHOD.trace(&subject).map(|trace| last_tables(&trace)[1][0].clone());
            assert_eq!(order, field.element_order(&a));

            let minimal = field.minimal_polynomial(&a).unwrap().to_string().replace('x', "z");
            let expected =
                [field.trace(&a).unwrap().to_string(), field.norm(&a).unwrap().to_string(), minimal];
            assert_eq!(last_tables(&conjugates::METHOD.trace(&subject).unwrap())[1..].concat(), expected);

            let roots: Vec<_> = field.square_roots(&a).unwrap().iter().map(Element::to_string).collect();
            assert_eq!(last_tables(&square_roots::METHOD.trace(&subject).unwrap())[1..].concat(), roots);
        }
    }
}

#[test]
fn both_ways_to_a_logarithm_agree_with_the_fast_path() {
    let by_steps = |field: &Field, a: &Element, base: &Element, method: &LogarithmMethod| {
        let asked = Logarithm { ring: (**field).clone(), a: a.clone(), base: Some(base.clone()) };
        method.method().trace(&asked).map(|trace| last_tables(&trace).concat().pop().unwrap())
    };
    for method in LogarithmMethod::METHODS {
        for field in ["2", "37", "2^4", "5^2"].map(|order| Field::new(order).unwrap()) {
            for (a, base) in
                all_elements(&field).flat_map(|a| all_elements(&field).map(move |base| (a.clone(), base)))
            {
                assert_eq!(by_steps(&field, &a, &base, method), field.log(&a, Some(&base)));
            }
        }
        let field = Field::new("809").unwrap();
        let [a, base] = ["525", "3"].map(|text| field.evaluate(text).unwrap());
        assert_eq!(by_steps(&field, &a, &base, method).unwrap(), "309");
    }
}

#[test]
fn the_change_of_basis_gives_the_image_of_every_element() {
    let [from, to] =
        ["x^3 + 2x + 1", "x^3 + x^2 + 2"].map(|modulus| Field::with_modulus("27", modulus).unwrap());
    for each in from.isomorphisms(&to).unwrap() {
        for a in all_elements(&from) {
            let image = each.map(&a).unwrap().to_string();
            let trace = isomorphism::METHOD.trace(&Carried { isomorphism: each.clone(), a }).unwrap();
            assert_eq!(last_tables(&trace), [[image]]);
        }
    }
}
