use super::{Building, BuildingStep, RootRound};
use crate::code::LinearCode;
use crate::code::layout::Layout;
use crate::code::roots::Family;
use crate::field::{Arithmetic, Polynomial, Ring};
use crate::markup::{Formula, Markup, counted, formula, say};
use crate::steps::code::writing::{code_term, indexed, polynomial_term, textbook};
use crate::steps::{
    About, Cell, ExplainedRow, Heading, Line, Method, Narration, Needs, Panel, Role, Row, Run, Scene, Style,
    Table,
};

pub const METHOD: Method<LinearCode> = Method {
    label: "From the roots",
    needs: Needs::Field,
    legend: &[
        (Role::Multiplier, "factor in use"),
        (Role::Changed, "new"),
        (Role::Spent, "not needed again"),
        (Role::Result, "generator"),
    ],
    about,
    run: |code| Ok(Run::of(Building::new(code)?)),
};

fn about() -> About {
    About {
        summary: say!("Multiply one factor for each root"),
        what: say!(
            "It builds the least $g$ that has some consecutive powers of $β$ for roots. A Reed–Solomon code takes a linear factor for each. A BCH code has its symbols in the prime field, so it takes each root's minimal polynomial."
        ),
        why: say!(
            "Every codeword is 0 at those roots. With $δ - 1$ of them in a row, a word of fewer than $δ$ terms cannot be, as its equations would have a Vandermonde matrix. So the distance is at least $δ$."
        ),
        terms: vec![
            code_term(),
            polynomial_term(),
            (
                say!("$β$"),
                say!(
                    "For a Reed–Solomon code, a primitive element: one whose powers are all the elements but 0. For a BCH code, its power of order $n$."
                ),
            ),
            (
                say!("Conjugates"),
                say!(
                    "An element's powers $a, a^p, a^(p^2), …$. A polynomial over $GF(p)$ that has one for a root has them all."
                ),
            ),
            (say!("Minimal polynomial"), say!("The one whose roots are just those conjugates.")),
        ],
        source: textbook(),
    }
}

impl Building {
    fn root_name(&self, i: usize) -> Formula {
        formula!("β^{j}", j = self.roots.first + i)
    }

    /// The product so far, times the factor of root i.
    fn product_panel(&self, i: usize, style: &Style) -> Panel<'_> {
        let RootRound { before, factor, after, .. } = &self.rounds[i];
        let width = after.coefficients().len();
        let product =
            coefficient_row(say!("product"), after, width, style).explained(move |column, style| {
                let power = width - 1 - column;
                let note = say!("each product of two terms that has this power");
                style.worked_coefficient(
                    indexed('g', power),
                    [before.coefficients(), factor.coefficients()],
                    power,
                    note,
                )
            });
        let rows = vec![
            known_row(say!("so far"), before.clone(), width, style),
            known_row(say!("factor"), factor.clone(), width, style).marked_whole(Role::Multiplier),
            product.marked_whole(Role::Changed),
        ];
        Panel::stacked(rows, &|rows| style.by_powers(Layout::default(), width, rows)).focused((2, 1))
    }

    fn result_panel(&self, style: &Style) -> Panel<'_> {
        let g = self.product();
        let width = g.coefficients().len();
        let row = known_row(say!("$g$"), g, width, style).marked_whole(Role::Result);
        Panel::stacked(vec![row], &|rows| style.by_powers(Layout::default(), width, rows))
    }

    /// With the factors of the first `known` roots.
    fn root_panel(&self, known: usize, style: &Style) -> Panel<'_> {
        let row = |(i, round): (usize, &RootRound)| {
            let mut cells = vec![style.cell(&self.roots.nth(i))];
            cells.extend(
                (i < known)
                    .then(|| style.polynomial_cell(&round.factor, round.repeats.and(Some(Role::Spent)))),
            );
            Row::new(self.root_name(i).into(), cells)
        };
        let mut rows: Vec<_> = self.rounds.iter().enumerate().map(row).collect();
        rows.resize(rows.len().max(1), Row::default());
        Table::headed([say!("root"), say!("its factor")], rows)
            .explained(|i, column, style| self.explain_root(i, column, style))
    }

    fn sentence(&self, step: BuildingStep, style: &Style) -> Markup {
        let beta = style.write(&self.roots.beta);
        let powers = counted(self.roots.count, "consecutive power");
        let (n, k) = (self.code.length, self.code.dimension());
        match (step, self.roots.family) {
            (BuildingStep::Start, Family::ReedSolomon) => {
                say!(
                    "Take the primitive element $β = {beta}$. With $n - k = {r}$ check symbols, $g$ has {powers} of it for roots.",
                    beta,
                    r = n - k,
                    powers
                )
            }
            (BuildingStep::Start, Family::Bch) => {
                say!(
                    "Take $β = {beta}$, which has order {n}. For distance {d}, $g$ needs {powers} of it for roots.",
                    beta,
                    n,
                    d = self.roots.count + 1,
                    powers
                )
            }
            (BuildingStep::Factor(i), Family::ReedSolomon) => {
                say!(
                    "The root {root} needs the factor ${x} - {root}$.",
                    root = self.root_name(i),
                    x = style.variable()
                )
            }
            (BuildingStep::Factor(i), Family::Bch) => match self.rounds[i].repeats {
                Some(j) => say!(
                    "{root} is a conjugate of {earlier}, so its minimal polynomial is in the product already.",
                    root = self.root_name(i),
                    earlier = self.root_name(j)
                ),
                None => say!(
                    "The coefficients must lie in {field}, so {root} brings its conjugates with it. Their factors make its minimal polynomial.",
                    field = self.code.field,
                    root = self.root_name(i)
                ),
            },
            (BuildingStep::Multiply(_), _) => say!("Multiply the product so far by this factor."),
            (BuildingStep::Result, _) => say!(
                "So $g$ has degree {r}, which leaves $k = {n} - {r} = {k}$ symbols for the message. With {roots} in a row, the distance is at least {d}.",
                r = n - k,
                n,
                k,
                roots = counted(self.roots.run, "root"),
                d = self.roots.run + 1
            ),
        }
    }

    fn explain_root(&self, i: usize, column: usize, style: &Style) -> Vec<Line> {
        if column == 0 {
            let note = say!("with $β = {beta}$", beta = style.write(&self.roots.beta));
            return style.stated(self.root_name(i), &self.roots.nth(i), note);
        }
        let RootRound { exponents, factor, .. } = &self.rounds[i];
        let named = exponents.iter().map(|j| formula!("{x} - β^{j}", x = style.variable(), j));
        let linear = |&j: &usize| {
            style.polynomial(&style.linear_factor(&self.ring().pow(&self.roots.beta, &j.into())))
        };
        let note = match self.roots.family {
            Family::Bch => say!(
                "each exponent is {p} times the one before, modulo {n}",
                p = self.ring().characteristic(),
                n = self.code.length
            ),
            Family::ReedSolomon => Markup::default(),
        };
        let mut lines = vec![
            Line::new(Formula::product(named).abridged(), note),
            Line::bare(formula!(
                "= {product}",
                product = Formula::product(exponents.iter().map(linear)).abridged()
            )),
        ];
        if exponents.len() > 1 {
            lines.push(Line::new(
                formula!("= {factor}", factor = style.polynomial_in_full(factor)),
                say!("multiply out"),
            ));
        }
        lines
    }
}

impl Narration for Building {
    type Step = BuildingStep;

    fn ring(&self) -> &Ring {
        &self.roots.field
    }

    fn steps(&self) -> &[BuildingStep] {
        &self.steps
    }

    fn heading(&self, step: &BuildingStep) -> Heading {
        let round = |i: usize, name| {
            Heading::round(i, say!("Root {i} of {count}", i = i + 1, count = self.rounds.len()), name)
        };
        match *step {
            BuildingStep::Start => Heading::start(),
            BuildingStep::Factor(i) => round(i, say!("Its factor")),
            BuildingStep::Multiply(i) => round(i, say!("Multiply")),
            BuildingStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &BuildingStep, style: &Style) -> Scene<'_> {
        let up_to = |now: usize, role| {
            self.root_panel(now + 1, style)
                .marked(role, |i, j| (i, j) == (now, 1) && self.rounds[i].repeats.is_none())
        };
        let panels = match step {
            BuildingStep::Start => vec![self.root_panel(0, style)],
            BuildingStep::Factor(i) => vec![up_to(i, Role::Changed).focused((i, 1))],
            BuildingStep::Multiply(i) => vec![up_to(i, Role::Multiplier), self.product_panel(i, style)],
            BuildingStep::Result => vec![self.root_panel(self.rounds.len(), style), self.result_panel(style)],
        };
        Scene::new(self.sentence(step, style), panels)
    }
}

/// From the power `width` − 1 down.
fn coefficient_row(label: Markup, f: &Polynomial, width: usize, style: &Style) -> Row {
    let cell = |power| f.coefficients().get(power).map_or_else(Cell::default, |c| style.cell(c));
    Row::new(label, (0..width).rev().map(cell).collect())
}

/// For a polynomial that an earlier step found.
fn known_row(label: Markup, f: Polynomial, width: usize, style: &Style) -> ExplainedRow<'static> {
    coefficient_row(label, &f, width, style).explained(move |column, style| {
        let power = width - 1 - column;
        let note = say!(
            "the coefficient of {power} in {f}",
            power = style.monomial(power),
            f = style.polynomial(&f)
        );
        Line::new(style.in_full(&f.coefficient(power)), note)
    })
}
