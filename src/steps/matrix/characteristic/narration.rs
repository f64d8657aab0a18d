use super::expansion;
use crate::field::{Polynomial, Polynomials};
use crate::markup::{Formula, Markup, formula, say};
use crate::matrix::Matrix;
use crate::poly;
use crate::steps::matrix::cofactors::{self, ExpansionOf};
use crate::steps::matrix::minors::in_lambda;
use crate::steps::{About, Cell, Line, Method, Needs, Panel, Row, Run, Style, Table};

pub const METHOD: Method<Matrix> = Method {
    label: "Cofactors",
    needs: Needs::Field,
    legend: cofactors::LEGEND,
    about,
    run: |matrix| Ok(Run::of(expansion(matrix, ExpansionOf::Characteristic)?)),
};

fn about() -> About {
    About {
        summary: say!("Expand $det(λ I - M)$"),
        what: say!(
            "It forms $λ I - M$, whose entries are polynomials in $λ$, and expands its determinant along one row or column."
        ),
        why: say!(
            "$M·x = λ·x$ has a solution other than $x = 0$ just when $λ I - M$ is singular. So the roots of this determinant are the eigenvalues. Some books take $det(M - λ I)$, which has the opposite sign when $n$ is odd."
        ),
        terms: [vec![characteristic_term()], cofactors::terms()].concat(),
        source: say!("Any textbook of linear algebra."),
    }
}

/// For a method's About.
pub fn characteristic_term() -> (Markup, Markup) {
    (
        say!("Characteristic polynomial"),
        say!("$det(λ I - M)$, a polynomial in $λ$. Its roots are the eigenvalues of $M$."),
    )
}

/// Of a monic polynomial in λ.
pub fn factored(factors: &[(Polynomial, usize)], style: &Style) -> Formula {
    poly::factored(&Polynomials(style.ring()).one(), factors, |g| in_lambda(g, style)).abridged()
}

pub fn factor_panel<'a>(f: &'a Polynomial, factors: &'a [(Polynomial, usize)], style: &Style) -> Panel<'a> {
    let row = |(g, power): &(Polynomial, usize)| {
        Row::unlabelled(vec![Cell::of(in_lambda(g, style).abridged(), None), Cell::of(power, None)])
    };
    Table::headed([say!("factor"), say!("its power")], factors.iter().map(row).collect())
        .explained(|i, _, style| explain_factor(f, &factors[i], style))
}

/// Divides the polynomial by a factor's whole power.
fn explain_factor(f: &Polynomial, (g, power): &(Polynomial, usize), style: &Style) -> Vec<Line> {
    let mut rest = f.clone();
    poly::divide_out(style.ring(), &mut rest, g);
    let [f, g, rest] = [f, g, &rest].map(|polynomial| in_lambda(polynomial, style).abridged());
    let line = formula!("{f} = {power}·{rest}", f, power = Formula::term(None, &g, *power), rest);
    vec![Line::new(line, say!("by long division, and {g} does not divide the rest", g))]
}
