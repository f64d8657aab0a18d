use super::polynomials::write;
use super::steps::{Freyre, FreyreStep, LevelPhase};
use super::tail;
use crate::field::Ring;
use crate::markup::{Markup, say};
use crate::steps::matrix::{Equations, Inverse, Inversion};
use crate::steps::{About, Heading, Legend, Method, Narration, Needs, Role, Run, Scene, Style};

const LABEL: &str = "Freyre's polynomials";
const LEGEND: Legend = &[
    (Role::Pivot, "the level's tail"),
    (Role::PivotRow, "the level's head"),
    (Role::Multiplier, "multiplier"),
    (Role::Changed, "changed"),
    (Role::Blocked, "zero tail"),
    (Role::Result, "answer"),
];

pub const INVERSE: Method<Inversion, Inverse> = Method {
    label: LABEL,
    needs: Needs::Field,
    legend: LEGEND,
    about,
    run: |input| {
        let freyre = Freyre::new(&input.matrix, &input.polynomials, None)?;
        let decomposition = freyre.decomposition.clone();
        Ok(Run::of(freyre).answering(Box::new(|| decomposition.complete()?.inverse())))
    },
};

pub const SOLVE: Method<Equations> = Method {
    label: LABEL,
    needs: Needs::Field,
    legend: LEGEND,
    about,
    run: |equations| {
        Ok(Run::of(Freyre::new(&equations.matrix, &equations.polynomials, Some(&equations.right))?))
    },
};

fn about() -> About {
    About {
        summary: say!("Rows as polynomials, one level at a time"),
        what: say!(
            "It rewrites an $n × n$ matrix $M$ as $n$ levels, each a multiplication of polynomials. To solve $X·M = Y$, it undoes the levels on $Y$, one after another."
        ),
        why: say!(
            "Undoing level $i$ is a linear map that sends $b_i$ to the unit vector $e_i$, and leaves $e_1$ to $e_(i - 1)$ alone. Undoing them all sends row $i$ of $M$ to $e_i$ for every $i$, and that is what multiplying by $M^-1$ does."
        ),
        terms: vec![
            (
                say!("Level"),
                say!("One of the $n$ stages. Level $i$ has a vector $b_i$ and a polynomial $g_i$."),
            ),
            (say!("Head"), say!("At level $i$, the first $i - 1$ entries of a row.")),
            (
                say!("Tail"),
                say!("The other entries, read as a polynomial in $z$ with its constant term first."),
            ),
            (say!("$b_i$"), say!("Row $i$ of $M$, with the levels before it undone.")),
            (
                say!("$g_i$"),
                say!(
                    "An irreducible polynomial: one with no factor of lower degree, other than constants. Tails are multiplied modulo it."
                ),
            ),
            (say!("$u_i$"), say!("The inverse of the tail of $b_i$, modulo $g_i$.")),
            (say!("$e_i$"), say!("The row that has 1 in place $i$, and 0 elsewhere.")),
            (say!("$v_j$"), say!("Entry $j$ of the row that is being worked on.")),
        ],
        source: say!(
            "A paper by Freyre, Díaz and Morgado, on inverting a matrix over GF(p) through polynomials."
        ),
    }
}

impl Narration for Freyre {
    type Step = FreyreStep;

    fn ring(&self) -> &Ring {
        self.decomposition.ring()
    }

    fn steps(&self) -> &[FreyreStep] {
        &self.steps
    }

    fn heading(&self, step: &FreyreStep) -> Heading {
        let n = self.side();
        let name = |phase| match phase {
            LevelPhase::Split => say!("Split"),
            LevelPhase::Invert => say!("Invert the tail"),
            LevelPhase::Tails => say!("Multiply tails"),
            LevelPhase::Heads => say!("Correct heads"),
        };
        match *step {
            FreyreStep::Start => Heading::start(),
            FreyreStep::Decompose(level, phase) => {
                Heading::round(level, say!("Level {i} of {n}", i = level + 1, n), name(phase))
            }
            FreyreStep::Solve(level, phase) => {
                Heading::round(n + level, say!("Solve, level {i} of {n}", i = level + 1, n), name(phase))
            }
            FreyreStep::Row(j) => {
                Heading::stage(0, say!("The inverse, row by row"), say!("Solve for $e_{j}$", j = j + 1))
            }
            FreyreStep::Result => Heading::result(),
        }
    }

    fn scene(&self, &step: &FreyreStep, style: &Style) -> Scene<'_> {
        let mut scene = Scene::new(self.sentence(step, style), self.panels(step, style)).focused_on(&[
            Role::Changed,
            Role::Blocked,
            Role::Pivot,
        ]);
        // The working of an entry whose value changes teaches the most.
        let changed = scene.frame.cells().find(|(_, cell)| cell.before.is_some()).map(|(at, _)| at);
        scene.frame.focus = changed.or(scene.frame.focus);
        scene
    }
}

impl Freyre {
    fn sentence(&self, step: FreyreStep, style: &Style) -> Markup {
        match step {
            FreyreStep::Start => say!(
                "Rewrite $M$ in levels, one for each row. Level $i$ splits every row into a head, its first $i - 1$ entries, and a tail, the rest."
            ),
            FreyreStep::Decompose(level, phase) => self.decomposing(level, phase, style),
            FreyreStep::Solve(level, LevelPhase::Tails) => say!(
                "Undo level {i} on each row of $Y$: multiply its tail by $u_{i}$, modulo $g_{i} = {g}$.",
                i = level + 1,
                g = write(&self.decomposition.levels[level].modulus, style)
            ),
            FreyreStep::Solve(level, _) => say!(
                "In each row of $Y$, take the new tail's constant term $c$, and subtract $c$ times the head of $b_{i}$ from the head.",
                i = level + 1
            ),
            FreyreStep::Row(j) => say!(
                "Row {j} of $M^-1$ solves $X·M = e_{j}$, so undo every level on that unit vector, in order.",
                j = j + 1
            ),
            FreyreStep::Result if self.inverts => {
                say!("Each unit vector has given its row, so this is $M^-1$.")
            }
            FreyreStep::Result => {
                say!(
                    "With every level undone, $Y$ has become the $X$ with $X·M = Y$. No inverse matrix was formed."
                )
            }
        }
    }

    fn decomposing(&self, level: usize, phase: LevelPhase, style: &Style) -> Markup {
        let i = level + 1;
        let Some(current) = self.decomposition.levels.get(level) else {
            return say!("Level {i} fails: the tail of $b_{i}$ is 0 and has no inverse.", i).then(
                match level {
                    0 => say!("Row 1 is zero, so $M$ is singular."),
                    _ => say!("Row {i} is a combination of the rows above it, so $M$ is singular.", i),
                },
            );
        };
        let g = write(&current.modulus, style);
        match phase {
            LevelPhase::Split => {
                let vector = match level {
                    0 => say!("Row 1 is $b_1$, and is all tail."),
                    _ => say!("With the earlier levels undone, row {i} is $b_{i}$.", i),
                };
                let tail = write(&tail(self.ring(), &current.vector, level), style);
                vector.then(say!("Read its tail as a polynomial, constant term first: {tail}.", tail))
            }
            LevelPhase::Invert => say!(
                "This level works modulo the irreducible $g_{i} = {g}$. The inverse of that tail is $u_{i} = {u}$.",
                i,
                g,
                u = write(&current.inverse, style)
            ),
            LevelPhase::Tails => {
                say!(
                    "Undo level {i} on each row below: multiply its tail by $u_{i}$, modulo $g_{i} = {g}$.",
                    i,
                    g
                )
            }
            LevelPhase::Heads => say!(
                "In each row below, take the new tail's constant term $c$, and subtract $c$ times the head of $b_{i}$ from the head.",
                i
            ),
        }
    }
}
