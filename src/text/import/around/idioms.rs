//! The code by which programs build a matrix, put it in a field or show it, and leave its entries as they are.

use winnow::combinator::{alt, opt, peek, preceded, separated, terminated};
use winnow::error::EmptyError;
use winnow::prelude::*;

use super::StatedSide;
use crate::text::import::scan::{is_digit, listed, trailing};
use crate::text::import::token::{Kind, Parsed, Token, a, among, inner_tokens, items, one};

/// Functions that give the matrix that they are given.
const BUILDERS: &str = "matrix mat array asarray asmatrix tensor int uint float double single logical bool bigint smatrix \
    sym sparse full dm domainmatrix immutablematrix immutabledensematrix mutabledensematrix mutablematrix dataframe \
    matrixform tableform print println display disp printarray pprint structure";
/// Functions that give it over a field, which their other arguments name.
pub const CONVERTERS: &str = "gf mod map fromfinitefieldindex polynomialmod";
/// Functions that give a field or a space of matrices, which can be called in turn.
const PARENTS: &str =
    "gf field finitefield zmod integers matrixspace kmatrixspace rmatrixspace matrixalgebra matrixring";
/// The usual names for such a field or space.
const PARENT_NAMES: [&str; 11] = ["field", "F", "K", "GF", "FF", "Fq", "Fp", "MS", "M", "R", "Z"];

/// What is applied to a value.
#[derive(Clone, Copy)]
pub struct Callee<'a> {
    pub name: &'a str,
    /// The first arguments of `MatrixSpace(F, 2)(…)`.
    pub parent: Option<Token<'a>>,
    /// It has Magma's `!` after it, the brackets of a type, or a bracket that was not copied whole.
    has_sign: bool,
}

impl Callee<'_> {
    /// With no sign and no bracket of a call, a name such as M is a factor.
    pub fn applies_to(&self, holder: &Token) -> bool {
        match self.name {
            _ if self.has_sign => true,
            // R's list, whose round brackets are the matrix.
            "c" => holder.kind == Kind::Matrix && !holder.spaced,
            name if self.parent.is_none() && is_parent_name(name) => holder.opens("(") && !holder.spaced,
            name => holder.kind == Kind::Group || !holder.spaced || listed(name, "matrix smatrix"),
        }
    }
}

/// What stands between the start of a value and the token that holds the matrix.
pub fn opening<'a>(input: &mut &[Token<'a>]) -> Parsed<Option<Callee<'a>>> {
    // Magma's `\[` starts a list of integers.
    let (_, callee, _) = (opt((field_one, among("*"))), opt(callee), opt(among("\\"))).parse_next(input)?;
    Ok(callee)
}

fn callee<'a>(input: &mut &[Token<'a>]) -> Parsed<Callee<'a>> {
    // Java's `new int[][]`, and Julia's `@SMatrix` and `SMatrix{2, 2}`.
    let name = preceded(opt(alt((among("new"), terminated(among("@"), peek(among("smatrix")))))), path)
        .parse_next(input)?;
    let of_type = |bracket: &Token| bracket.is("[] [,]") || bracket.opens("{") && name == "SMatrix";
    let is_type = opt((one(of_type), opt(one(of_type)))).parse_next(input)?.is_some();
    let parent = opt(one(|arguments| arguments.opens("(") && listed(name, PARENTS))).parse_next(input)?;
    let has_sign = opt(among("! (")).parse_next(input)?.is_some() || is_type;
    let stem = trailing(name, is_digit).0;
    let is_known = parent.is_some()
        || listed(stem, BUILDERS)
        || listed(stem, CONVERTERS)
        || is_parent_name(name)
        || ["Any", "c"].contains(&name);
    if is_known { Ok(Callee { name, parent, has_sign }) } else { Err(EmptyError) }
}

/// Whether a function gives a space of matrices.
pub fn is_space(function: &str) -> bool {
    listed(function, PARENTS) && function.contains("Matrix")
}

pub fn is_parent_name(name: &str) -> bool {
    PARENT_NAMES.contains(&trailing(name, |c| is_digit(c) || c == '_').0)
}

/// The last name of `np.array`.
fn path<'a>(input: &mut &[Token<'a>]) -> Parsed<&'a str> {
    let names: Vec<Token> = separated(1.., a(Kind::Word), among(".")).parse_next(input)?;
    Ok(names[names.len() - 1].text)
}

/// `np.uint8`, or `'int32'`.
pub fn number_type(input: &mut &[Token]) -> Parsed {
    let is_type =
        |name: &&str| listed(trailing(name, |c| is_digit(c) || c == '_').0, "int uint float bool object");
    alt((path, a(Kind::Quoted).map(|name| name.inner()))).verify(is_type).void().parse_next(input)
}

/// `One(F)`, `Mod(1, 7)` or `Z(7)^0`, which programs multiply a matrix by to put it in their field.
fn field_one(input: &mut &[Token]) -> Parsed {
    let residue =
        a(Kind::Group).verify(|arguments| arguments.inner().split(',').next().map(str::trim) == Some("1"));
    let power = (a(Kind::Word), opt(a(Kind::Group)), among("^"), among("0"));
    alt(((among("one"), a(Kind::Group)).void(), (among("mod"), residue).void(), power.void()))
        .parse_next(input)
}

pub fn reshape(input: &mut &[Token]) -> Parsed<Vec<StatedSide>> {
    let sizes = |bracket: Token| {
        let mut inside = inner_tokens(&bracket);
        if let [pair] = inside[..] {
            inside = inner_tokens(&pair);
        }
        let sizes: Vec<_> = items(&inside).map(StatedSide::of).collect();
        (sizes.len() == 2 && !bracket.text.contains(['=', '\'', '"'])).then_some(sizes)
    };
    preceded((among("."), among("reshape")), a(Kind::Group).verify_map(sizes)).parse_next(input)
}

/// Code after a value that changes only its type, or how it is shown.
pub fn method(input: &mut &[Token]) -> Parsed {
    let form = among("matrixform tableform traditionalform inputform texform grid");
    alt((
        (among("."), among("astype view change_ring copy tolist"), a(Kind::Group)).void(),
        (among("*"), field_one).void(),
        (among("//"), form).void(),
        (among("as"), among("const")).void(),
    ))
    .parse_next(input)
}
