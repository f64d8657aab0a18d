use super::{Eigen, EigenStep};
use crate::field::{Arithmetic, Element, Polynomial, Ring};
use crate::markup::{Formula, Markup, counted, formula, say};
use crate::matrix::{Diagonal, Eigenspace, Matrix, Spectrum};
use crate::steps::matrix::characteristic::{self, characteristic_term, factor_panel, factored};
use crate::steps::matrix::cofactors;
use crate::steps::matrix::rows::{self, RowPhase};
use crate::steps::working::{Term, work_out};
use crate::steps::{About, Heading, Line, Method, Narration, Needs, Panel, Role, Scene, Style, Table};

pub const METHOD: Method<Matrix> = Method {
    label: "Roots, then null spaces",
    needs: Needs::Field,
    legend: &[
        (Role::Pivot, "pivot, or this entry"),
        (Role::Spent, "struck out"),
        (Role::PivotRow, "used"),
        (Role::Multiplier, "multiplier"),
        (Role::Changed, "new"),
        (Role::Blocked, "no pivot"),
        (Role::Result, "answer"),
    ],
    about,
    run: |matrix| characteristic::followed_by(matrix, Eigen::new(matrix)?),
};

fn about() -> About {
    let own = vec![
        (
            say!("Eigenvalue, $λ$"),
            say!(
                "A number with $M·x = λ·x$ for some column $x$ that is not zero. Such an $x$ is an eigenvector."
            ),
        ),
        characteristic_term(),
        (
            say!("Multiplicity"),
            say!("How many times an eigenvalue is a root of the characteristic polynomial."),
        ),
        (
            say!("$P$ and $D$"),
            say!(
                "The columns of $P$ are independent eigenvectors. $D$ has their eigenvalues on its diagonal, and 0 elsewhere."
            ),
        ),
        rows::free_term(),
    ];
    About {
        summary: say!("Factor the characteristic polynomial, and solve for each root"),
        what: say!(
            "It finds the roots of the characteristic polynomial. For each root $λ$ it reduces $M - λ I$, and reads off the eigenvectors. If there are enough of them, it writes $M$ as $P·D·P^-1$."
        ),
        why: say!(
            "$M·x = λ·x$ says that $(M - λ I)·x = 0$. With eigenvectors for the columns of $P$, that is $M·P = P·D$. An irreducible factor of degree $d$ above 1 has its roots in $GF(q^d)$, where $q$ is the size of this field."
        ),
        terms: [own, cofactors::terms()].concat(),
        source: say!("Any textbook of linear algebra."),
    }
}

/// Whether M = P·D·P⁻¹, and where any other eigenvalues lie.
pub fn verdict(spectrum: &Spectrum, style: &Style) -> Markup {
    let ring = style.ring();
    let degree = spectrum.extension_degree() * ring.degree();
    let extension = formula!("GF({p}^{degree})", p = ring.characteristic(), degree);
    let elsewhere = match spectrum.spaces.is_empty() {
        true => say!(
            "No eigenvalue lies in {ring}. The least field that holds them all is {extension}.",
            ring,
            extension
        ),
        false => say!(
            "Some eigenvalues lie outside {ring}. The least field that holds them all is {extension}.",
            ring,
            extension
        ),
    };
    match spectrum.diagonal() {
        Diagonal::Found => say!("There are enough independent eigenvectors, so $M = P·D·P^-1$."),
        Diagonal::NeedsExtension => elsewhere.then(say!("So over {ring} there is no $P$ with $M = P·D·P^-1$.", ring)),
        Diagonal::TooFewVectors(space) => say!(
            "The eigenvalue {value} has multiplicity {multiplicity}, but only {vectors}. So there is no $P$ with $M = P·D·P^-1$.",
            value = style.write(&space.value),
            multiplicity = space.multiplicity,
            vectors = counted(space.basis.rows(), "independent eigenvector")
        )
        .then(if spectrum.splits() { Markup::default() } else { elsewhere }),
    }
}

impl Narration for Eigen {
    type Step = EigenStep;

    fn ring(&self) -> &Ring {
        self.matrix.ring()
    }

    fn steps(&self) -> &[EigenStep] {
        &self.steps
    }

    fn heading(&self, step: &EigenStep) -> Heading {
        match *step {
            EigenStep::Roots => Heading::stage(0, say!("Eigenvalues"), Markup::default()),
            EigenStep::Reduce { space, step } => {
                let title = say!(
                    "Eigenvalue {number} of {count}",
                    number = space + 1,
                    count = self.null_spaces.len()
                );
                let step = &self.null_spaces[space].steps()[step];
                let name = match step.phase {
                    RowPhase::Start => say!("Subtract"),
                    phase => phase.name(),
                };
                Heading::round(space, title, name)
            }
            EigenStep::Result => Heading::result(),
        }
    }

    fn scene(&self, step: &EigenStep, style: &Style) -> Scene<'_> {
        match (*step, &self.diagonal) {
            (EigenStep::Roots, _) => {
                let sentence = say!(
                    "The characteristic polynomial is {product}. Each factor of degree 1 gives an eigenvalue.",
                    product = factored(&self.spectrum.factors, style)
                );
                Scene::of(sentence, self.roots(style).focused((0, 0)))
            }
            (EigenStep::Reduce { space, step }, _) => self.reduction(space, step, style),
            (EigenStep::Result, Some([p, d])) => {
                let p = Table::of_rows(p, style)
                    .captioned(say!("$P$"))
                    .explained(|i, j, style| self.explain_p(i, j, style));
                let d = Table::of_rows(d, style)
                    .captioned(say!("$D$"))
                    .explained(|i, j, style| self.explain_d(i, j, style));
                let panels = vec![p.marked_whole(Role::Result).focused((0, 0)), d.marked_whole(Role::Result)];
                Scene::new(verdict(&self.spectrum, style), panels)
            }
            (EigenStep::Result, None) => Scene::of(verdict(&self.spectrum, style), self.roots(style)),
        }
    }
}

impl Eigen {
    /// The factors, each with its root beside it.
    fn roots(&self, style: &Style) -> Panel<'_> {
        let note = |g: &Polynomial| match g.coefficients().len() - 1 {
            1 => say!("$λ = {value}$", value = style.write(&style.ring().neg(&g.coefficient(0)))),
            d => say!(
                "roots in $GF({p}^{t})$",
                p = style.ring().characteristic(),
                t = d * style.ring().degree()
            ),
        };
        let Spectrum { characteristic, factors, .. } = &self.spectrum;
        let mut panel = factor_panel(characteristic, factors, style);
        panel.table.rows.iter_mut().zip(factors).for_each(|(row, (g, _))| row.note = Some(note(g)));
        panel
    }

    fn reduction(&self, space: usize, step: usize, style: &Style) -> Scene<'_> {
        let null_space = &self.null_spaces[space];
        let step = &null_space.steps()[step];
        let eigenspace = &self.spectrum.spaces[space];
        let value = style.write(&eigenspace.value);
        let mut scene = null_space.scene(step, style);
        match step.phase {
            RowPhase::Start => {
                scene.explain_instead(move |i, j, style| {
                    (i == j).then(|| self.subtraction(space, i, style).into())
                });
                scene.frame.tables[0].mark(Role::Changed, |i, j| i == j);
                scene.focus_on(&[Role::Changed]);
                scene.frame.sentence = say!(
                    "For $λ = {value}$, subtract {value} from the diagonal of $M$. The eigenvectors solve $(M - λ I)·X = 0$, so reduce this matrix.",
                    value
                );
            }
            RowPhase::Result => {
                scene.frame.sentence = say!(
                    "Each free unknown gives an eigenvector, so $λ = {value}$ has {vectors}.",
                    value,
                    vectors = counted(eigenspace.basis.rows(), "independent eigenvector")
                )
            }
            _ => {}
        }
        scene
    }

    /// An entry on the diagonal of M − λI.
    fn subtraction(&self, space: usize, i: usize, style: &Style) -> Vec<Line> {
        let value = &self.spectrum.spaces[space].value;
        let given = self.matrix.get(i, i);
        let name = formula!("{entry} ← {entry} - λ", entry = Formula::entry('m', i, i));
        work_out(name, &[Term::of(&given), Term::of(value).subtracted()], style)
    }

    /// The eigenspace of a column of P, and the column's place in its basis.
    fn vector(&self, column: usize) -> (&Eigenspace, usize) {
        self.spectrum.vectors().nth(column).expect("each column has a vector")
    }

    fn explain_p(&self, i: usize, j: usize, style: &Style) -> Vec<Line> {
        let (space, vector) = self.vector(j);
        let note = say!(
            "column {j} is the eigenvector $N_{k}$ for $λ = {eigenvalue}$",
            j = j + 1,
            k = vector + 1,
            eigenvalue = style.write(&space.value)
        );
        style.stated(Formula::entry('p', i, j), &space.basis.get(vector, i), note)
    }

    fn explain_d(&self, i: usize, j: usize, style: &Style) -> Vec<Line> {
        let name = Formula::entry('d', i, j);
        match i == j {
            true => style.stated(
                name,
                &self.vector(j).0.value,
                say!("the eigenvalue of column {j} of $P$", j = j + 1),
            ),
            false => style.stated(name, &Element::ZERO, say!("off the diagonal")),
        }
    }
}
