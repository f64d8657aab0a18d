//! Reads a polynomial over GF(p^t), such as `z^2 + (x + 1)z + x`. It has two letters: its variable, and the field's root.

use super::lines::on_one_line;
use super::printed::Unwrapped;
use super::{PolynomialDomain, check};
use crate::error::{Result, fail};
use crate::field::{Field, Polynomial};
use crate::markup::excerpt;
use crate::text::Notation;
use crate::text::expression::variable::{is_generator, same_name, spelling};
use crate::text::expression::{Expression, Grammar, PRIME_ROOT};

/// In a text with two letters, the first of these is the variable.
const VARIABLES: [&str; 5] = ["z", "X", "y", "Y", "x"];

/// Of one text. More than this cannot be meant, in any spelling.
const MOST_NAMES: usize = 16;

/// What x is in a text that has no other letter.
#[derive(Clone, Copy, PartialEq)]
pub enum LoneX {
    Root,
    Variable,
}

/// How a text writes its coefficients, as far as it shows.
pub struct CoefficientSpelling {
    pub notation: Option<Notation>,
    pub root: Option<String>,
}

/// As in an entry, a decimal number is a base-p code unless the text names the root.
pub fn read_over_extension(
    field: &Field,
    text: &str,
    lone_x: LoneX,
) -> Result<(Polynomial, CoefficientSpelling)> {
    let line = with_products_marked(field, &on_one_line(text)?);
    let printed = Unwrapped::of(&line, field)?;
    let (expression, marks) = Grammar { conjugates: false, ..Grammar::of(field) }.parse(printed.body)?;
    let names = names_in(&expression);
    let variable = printed.variable.or_else(|| variable_among(field, &names, lone_x));
    let constants: Vec<_> = names.iter().filter(|name| variable != Some(name)).collect();
    let mut roots = constants.iter().filter(|name| !is_generator(name));
    let root = roots.next();
    if let Some(first) = root
        && let Some(second) = roots.find(|name| !same_name(first, name))
    {
        fail!(
            Syntax,
            "“{first}” and “{second}” cannot both be the field's letter. Write a polynomial in z with coefficients in x, such as z^2 + x*z + 1.",
            first = excerpt(first),
            second = excerpt(second)
        );
    }
    let numbers_are_codes = !check(&marks, field)? && constants.is_empty();
    let notation = notation_in(field, &expression, &constants);
    let variable = variable.map(String::from);
    let mut domain = PolynomialDomain { variable, numbers_are_codes, ..PolynomialDomain::new(field) };
    Ok((domain.read(&expression)?, CoefficientSpelling { notation, root: root.map(|name| spelling(name)) }))
}

/// Texts keep x for polynomials, so only a power of it that no polynomial has shows the power notation.
fn notation_in(field: &Field, expression: &Expression, constants: &[&String]) -> Option<Notation> {
    let mut has_power = false;
    expression.for_each_leaf(&mut |leaf, exponent| {
        if let (&Expression::Name(name), Some(exponent)) = (leaf, exponent)
            && constants.iter().any(|constant| *constant == name)
        {
            has_power |= name != "x" || *exponent >= field.degree().into();
        }
    });
    match expression.has_leaf(&|leaf| matches!(leaf, Expression::Code(_, 16))) {
        true => Some(Notation::Hex),
        false => has_power.then_some(Notation::Power),
    }
}

fn variable_among<'a>(field: &Field, names: &'a [String], lone_x: LoneX) -> Option<&'a str> {
    let [name] = names else {
        let is_free = |letter: &&str| *letter == "x" || !letter.starts_with(field.letter());
        return VARIABLES.into_iter().filter(is_free).find(|letter| names.iter().any(|name| name == letter));
    };
    let is_variable = match spelling(name).parse() {
        Ok('x') => name == "X" || lone_x == LoneX::Variable,
        Ok(letter) => !is_root_letter(field, letter),
        Err(_) => false,
    };
    is_variable.then_some(name)
}

/// Whether the user or books use it for the root.
fn is_root_letter(field: &Field, letter: char) -> bool {
    letter == field.letter() || matches!(letter, 'x' | 'a' | 'w' | 'α'..='ω')
}

/// Each spelling once. Here X and x are two letters.
fn names_in(expression: &Expression) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    expression.for_each_leaf(&mut |leaf, _| {
        if let Expression::Name(name) = *leaf
            && name != PRIME_ROOT
            && names.len() < MOST_NAMES
            && !names.iter().any(|known| known == name)
        {
            names.push(name.into());
        }
    });
    names
}

/// Writes `xz` and `α x`, which the grammar has no product for, as `x·z` and `α·x`.
fn with_products_marked(field: &Field, text: &str) -> String {
    let is_product = |root: char, variable: char| {
        let is_variable = VARIABLES.iter().any(|letter| letter.starts_with(variable));
        is_root_letter(field, root) && is_variable && root != variable
    };
    let characters: Vec<char> = text.chars().collect();
    let words: Vec<_> = characters.chunk_by(|a, b| a.is_alphabetic() == b.is_alphabetic()).collect();
    let mut marked = String::new();
    for (index, word) in words.iter().enumerate() {
        match (index.checked_sub(1).map(|before| words[before]), *word, words.get(index + 1).copied()) {
            (_, &[root, variable], _) if is_product(root, variable) => marked.extend([root, '·', variable]),
            (Some(&[root]), [' '], Some(&[variable])) if is_product(root, variable) => marked.push('·'),
            _ => marked.extend(*word),
        }
    }
    marked
}
