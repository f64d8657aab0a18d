//! What a code is: its size and matrices, which come at once, and its distance and weights, which may take long.

use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::Serialize;

use crate::code::LinearCode;
use crate::code::layout::{MessagePlace, PowerOrder};
use crate::code::polynomial::PolynomialCode;
use crate::code::roots::Family;
use crate::code::weights::of_dual;
use crate::error::Result;
use crate::field::Arithmetic;
use crate::limits;
use crate::markup::{Argument, Bracket, Formula, Markup, counted, group_digits, say};
use crate::matrix::Matrix;
use crate::steps::Style;
use crate::steps::code::places;
use crate::text::Notation;
use crate::view::ShownRows;
use crate::view::code::CodeSpec;
use crate::view::matrix::MatrixData;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct CodeFacts {
    length: usize,
    dimension: usize,
    pub(super) lines: Vec<Markup>,
    /// G and then H, as far as there are any and they are small enough to show.
    matrices: Vec<CodeMatrixView>,
    /// The rows of the table of coset leaders, or 0 if there are too many.
    cosets: usize,
    has_array: bool,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CodeMatrixView {
    matrix: MatrixData,
    shown: ShownRows,
}

pub fn describe_code(spec: CodeSpec, notation: Notation) -> Result<CodeFacts> {
    let code = spec.code()?;
    let style = Style::new(code.field(), notation)?;
    let (n, k) = (code.length(), code.dimension());
    let mut lines = vec![say!(
        "A code over {field} of length $n = {n}$ and dimension $k = {k}$.",
        field = code.field(),
        n,
        k
    )];
    if let CodeSpec::Generator { matrix } | CodeSpec::ParityCheck { matrix } = &spec {
        lines.extend(dependence(&matrix.matrix()?)?);
    }
    if let Some(polynomial) = code.polynomial() {
        lines.extend(polynomials(polynomial, &Style::new(polynomial.widest_field(), notation)?));
    }
    let mut matrices = Vec::new();
    if n <= limits::STEPPED_SIDE {
        let view = |matrix| CodeMatrixView {
            matrix: MatrixData::of(matrix),
            shown: ShownRows(matrix.map(|a| style.markup(&a))),
        };
        matrices.extend([code.generator()?].into_iter().chain(code.parity_check()?).map(view));
    }
    let cosets = code.listed_cosets().filter(|_| matrices.len() == 2).unwrap_or(0);
    Ok(CodeFacts { length: n, dimension: k, lines, matrices, cosets, has_array: code.has_standard_array() })
}

fn dependence(given: &Matrix) -> Result<Option<Markup>> {
    let independent = given.independent_rows()?;
    let rank = independent.len();
    let dependent: Vec<_> = (0..given.rows()).filter(|row| !independent.contains(row)).collect();
    Ok(match dependent[..] {
        [] => None,
        [row] => Some(say!(
            "Row {row} adds nothing to the rows above it, and is left out: the rank is {rank}.",
            row = row + 1,
            rank
        )),
        _ => Some(say!(
            "Rows {rows} add nothing to the rows above them, and are left out: the rank is {rank}.",
            rows = places(&dependent),
            rank
        )),
    })
}

/// g, h, and each convention in force.
fn polynomials(code: &PolynomialCode, style: &Style) -> Vec<Markup> {
    let mut lines = vec![say!("$g = {g}$", g = style.polynomial_in_full(&code.generator))];
    let power = style.variable().power(code.length.in_math());
    lines.push(match code.check_polynomial() {
        Some(h) => say!("$h = ({power} - 1)/g = {h}$", power, h = style.polynomial(&h)),
        None => say!("It is shortened: $g$ does not divide ${power} - 1$, so the code is not cyclic.", power),
    });
    if let Some(roots) = code.roots.as_ref().filter(|roots| roots.run > 0) {
        let (first, last) = (roots.first, roots.first + roots.run - 1);
        let beta = style.write(&roots.beta);
        lines.push(match roots.family {
            Family::ReedSolomon => say!(
                "The roots of $g$ run from $β^{first}$ to $β^{last}$, where $β = {beta}$ is primitive.",
                first,
                last,
                beta
            ),
            Family::Bch => say!(
                "The roots of $g$ include $β^{first}$ to $β^{last}$, where $β = {beta}$ has order {n}.",
                first,
                last,
                beta,
                n = code.length
            ),
        });
    }
    let order = match code.layout.order {
        PowerOrder::HighestFirst => say!("A word has its highest power first."),
        PowerOrder::LowestFirst => say!("A word has its lowest power first."),
    };
    lines.push(order.then(match code.layout.message {
        MessagePlace::First => say!("It starts with its message."),
        MessagePlace::Last => say!("It ends with its message."),
        MessagePlace::Multiplied => say!("It is its message times $g$."),
    }));
    lines
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Sentences(pub Vec<Markup>);

/// d, a word that has it, and whether the code is perfect or MDS.
pub fn measure_code(spec: CodeSpec, notation: Notation) -> Result<Sentences> {
    let code = spec.code()?;
    let style = Style::new(code.field(), notation)?;
    let d = code.minimum_distance()?;
    let t = (d - 1) / 2;
    let most = code.redundancy() + 1;
    let near = code.ball_sizes().nth(t).expect("t is below n");
    let syndromes = code.field().size().pow(code.redundancy() as u32);
    Ok(Sentences(vec![
        say!(
            "The minimum distance is $d = {d}$, the weight of {word}.",
            d,
            word = Formula::list(Bracket::Round, code.lightest_word()?.iter().map(|a| style.write(a)))
        ),
        say!(
            "So it mends {errors}, or fills {erasures}.",
            errors = counted(t, "error"),
            erasures = counted(d - 1, "erasure")
        ),
        match code.is_perfect()? {
            true => say!(
                "It is perfect: every word is within {symbols} of one codeword.",
                symbols = counted(t, "symbol")
            ),
            false if syndromes.bits() > 32 => say!(
                "It is not perfect: some words are more than {symbols} from every codeword.",
                symbols = counted(t, "symbol")
            ),
            false => say!(
                "It is not perfect: the errors of weight up to {t} take {near} of the {syndromes} syndromes.",
                t,
                near,
                syndromes
            ),
        },
        match d == most {
            true => say!("It is MDS: $d = n - k + 1$, the most that any code can have."),
            false => say!("It is not MDS, which would take $d = n - k + 1 = {most}$.", most),
        },
    ]))
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct WeightChart {
    pub(super) caption: Markup,
    /// For each weight that some word has.
    pub(super) bars: Vec<WeightBar>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct WeightBar {
    weight: usize,
    pub(super) count: Markup,
    /// Of the largest count.
    share: f64,
}

pub fn chart_weights(spec: CodeSpec, dual: bool) -> Result<WeightChart> {
    let code = spec.code()?;
    let own = code.weights()?;
    let weights = if dual { of_dual(own, &code.field().size()) } else { own.to_vec() };
    let largest = weights.iter().max().expect("n is not 0");
    let bar = |(weight, count): (usize, &BigUint)| WeightBar {
        weight,
        count: short(count),
        share: (count * 1000u16 / largest).to_f64().unwrap_or(0.0) / 1000.0,
    };
    let bars: Vec<_> =
        weights.iter().enumerate().filter(|(_, count)| **count != BigUint::ZERO).map(bar).collect();
    let caption = match bars.get(1) {
        _ if !dual => how_counted(&code)?,
        Some(lightest) => say!(
            "The dual, which $H$ generates, is a $[{n}, {k}]$ code with distance {d}.",
            n = code.length(),
            k = code.redundancy(),
            d = lightest.weight
        ),
        None => say!("The dual holds only the zero word."),
    };
    Ok(WeightChart { caption, bars })
}

fn how_counted(code: &LinearCode) -> Result<Markup> {
    Ok(match code.is_mds()? {
        true => say!("The weights of an MDS code follow from $n$, $k$ and the size of the field."),
        false if code.is_counted_by_dual() => say!(
            "The dual has fewer words, so those were counted. The MacWilliams identity then gives these."
        ),
        false => say!("A word's weight is the number of its symbols that are not 0."),
    })
}

/// With every digit while that fits beside a bar, and then with the first three.
fn short(count: &BigUint) -> Markup {
    match count.to_string() {
        digits if digits.len() <= 12 => Markup::verbatim(group_digits(digits)),
        digits => {
            let leading = Formula::number(format!("{}.{}…", &digits[..1], &digits[1..3]));
            say!("${leading} × 10^{exponent}$", leading, exponent = digits.len() - 1)
        }
    }
}
