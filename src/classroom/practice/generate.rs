//! Draws exercises. Links name them, so what a seed gives must never change: every choice here depends
//! on [`Random`] and on mathematical facts alone, and never on the route that some method takes.

use num_traits::ToPrimitive;

use super::exercise::{Given, SecretWord};
use super::topics::eigenvalues::eigenvalues;
use super::topics::euclid::euclid_rows;
use super::topics::minimal::conjugates_of;
use super::topics::order::possible_orders;
use super::topics::parity_check::draw_generator;
use super::topics::syndrome::DamagedWord;
use super::{Exercise, Kind, Level, Recipe};
use crate::field::{Arithmetic, Element, Polynomial, Polynomials, Ring};
use crate::matrix::Matrix;
use crate::poly::is_irreducible;
use crate::random::Random;

/// This many are drawn and ranked by effort, and the level picks a rank. So one level's exercises are alike.
const POOL: usize = 7;
/// A ring suits a recipe if `PROBES` draws give `VARIETY` different exercises.
const PROBES: usize = 400;
const VARIETY: usize = 4;

const SHORT_WORDS: &str = "BIRD BOAT CAKE CAVE CODE DAWN DESK DUCK FARM FIRE FISH FROG GATE GOLD HARP HILL \
    IRON JUMP KITE LAKE LAMP LION MILK MOON NEST PARK RAIN RING ROAD ROOT SALT SHIP SNOW STAR TENT TREE \
    UNIT WAVE WIND WOLF";
const LONG_WORDS: &str = "ANCHOR BASKET BRIDGE CAMERA CANDLE CASTLE CIPHER CIRCLE DEGREE DESERT DRAGON \
    ENGINE FACTOR FLOWER FOREST GARDEN GUITAR HAMMER ISLAND JUNGLE LADDER LETTER MARKET MATRIX MIRROR NUMBER \
    ORANGE PENCIL PLANET PUZZLE RABBIT ROCKET SECRET SILVER SQUARE SUMMER TURTLE VECTOR WINDOW WINTER";

impl Recipe {
    /// `ring` is that of the recipe's [setting](Self::setting), where draws are known to succeed.
    pub fn exercise(&self, ring: &Ring, seed: u32) -> Exercise {
        let seed = u64::from(seed) | (self.kind as u64) << 32 | (self.level as u64) << 40;
        let mut drawer = Drawer::new(*self, ring, seed);
        let mut pool: Vec<_> = std::iter::repeat_with(|| drawer.draw()).flatten().take(POOL).collect();
        let mut ranks: Vec<usize> =
            pool.iter().enumerate().map(|(i, (_, effort))| effort * POOL + i).collect();
        ranks.sort_unstable();
        Exercise { ring: ring.clone(), given: pool.swap_remove(ranks[self.level.of([1, 3, 5])] % POOL).0 }
    }

    pub(super) fn has_variety(&self, ring: &Ring) -> bool {
        let mut drawer = Drawer::new(*self, ring, 0);
        let mut seen = Vec::new();
        // Over GF(2), few matrices are of use.
        let probes = if drawer.size == 2 { 10 * PROBES } else { PROBES };
        // Some degrees have few irreducible polynomials, but the reducible ones make up for them.
        self.kind == Kind::Irreducible
            || (0..probes).filter_map(|_| drawer.draw()).any(|(given, _)| {
                if !seen.contains(&given) {
                    seen.push(given);
                }
                seen.len() == VARIETY
            })
    }
}

/// What to give, and a rough count of the work in it.
type Drawn = Option<(Given, usize)>;

struct Drawer<'a> {
    recipe: Recipe,
    ring: &'a Ring,
    size: u64,
    random: Random,
    /// Tossed once, so that half of the polynomials are irreducible.
    heads: bool,
}

impl<'a> Drawer<'a> {
    fn new(recipe: Recipe, ring: &'a Ring, seed: u64) -> Self {
        let mut random = Random::new(seed);
        let size = ring.size().to_u64().expect("exercises are set in small rings");
        Self { recipe, ring, size, heads: random.below(2) == 0, random }
    }

    /// Nothing if the draw is trivial, or too long for the level.
    fn draw(&mut self) -> Drawn {
        match self.recipe.kind {
            Kind::Multiply => self.product(),
            Kind::Invert | Kind::Euclid => self.unit(),
            Kind::Irreducible => self.polynomial(),
            Kind::Matrix => self.inversion(),
            Kind::Solve => self.system(),
            Kind::Decode => self.message(),
            Kind::Adjugate => self.for_adjugate(),
            Kind::Eigenvalues => self.for_eigenvalues(),
            Kind::Order => self.for_order(),
            Kind::Minimal => self.for_minimal(),
            Kind::ParityCheck => self.generator(),
            Kind::Syndrome => self.damaged_word(),
        }
    }

    fn product(&mut self) -> Drawn {
        let ring = self.ring;
        let a = self.element(self.size);
        let b = self.element(self.size);
        let [f, g] = [&a, &b].map(|factor| ring.polynomial(factor));
        let terms = [&f, &g].map(|factor| factor.terms().count());
        let needs_modulus = match ring.degree() {
            1 => &a.0 * &b.0 > ring.size() * 2u8,
            t => f.degree()? + g.degree()? >= t && terms != [1, 1],
        };
        let short = terms[0].max(terms[1]) <= self.recipe.level.of([2, 3, 5]);
        let effort = self.weight(&a) * self.weight(&b);
        (needs_modulus && short && a != b && !self.is_plain(&a) && !self.is_plain(&b))
            .then_some((Given::Multiply(a, b), effort))
    }

    fn unit(&mut self) -> Drawn {
        let a = self.element(self.size);
        let inverse = self.ring.inv(&a).filter(|inverse| *inverse != a && !self.is_plain(&a))?;
        let divisions = euclid_rows(self.ring, &a).len() - 2;
        let wanted = self.recipe.level.of(if self.ring.degree() == 1 { [3, 4, 5] } else { [2, 3, 4] });
        let effort = 4 * divisions + self.weight(&a) + self.weight(&inverse);
        match self.recipe.kind {
            Kind::Euclid => (divisions == wanted).then_some((Given::Euclid(a), effort)),
            _ => (divisions <= wanted).then_some((Given::Invert(a), effort)),
        }
    }

    /// Where q − 1 is prime, every element would have the same order.
    fn for_order(&mut self) -> Drawn {
        let a = self.element(self.size);
        let effort = self.weight(&a);
        (!self.is_plain(&a) && possible_orders(self.ring).len() > 2).then_some((Given::Order(a), effort))
    }

    /// Never x, whose minimal polynomial is the modulus.
    fn for_minimal(&mut self) -> Drawn {
        let a = self.element(self.size);
        let effort = 4 * conjugates_of(self.ring, &a).len() + self.weight(&a);
        (a.0 > *self.ring.characteristic()).then_some((Given::Minimal(a), effort))
    }

    fn polynomial(&mut self) -> Drawn {
        let level = self.recipe.level;
        let polynomials = Polynomials(self.ring);
        let lower = (0..level.degree(self.size as u32)).map(|_| self.element(self.size));
        let f: Polynomial = polynomials.with(lower.chain([Element::ONE]).collect());
        let is_root = |a: u64| polynomials.evaluate(&f, &Element(a.into())).is_zero();
        // At the third level, looking for roots never settles it.
        let obvious =
            f.terms().count() < 3 || is_root(0) || level == Level::Third && (1..self.size).any(is_root);
        (!obvious && is_irreducible(self.ring, &f) == self.heads).then_some((Given::Irreducible(f), 0))
    }

    fn inversion(&mut self) -> Drawn {
        let (matrix, inverse) = self.awkward_matrix()?;
        let effort = self.total_weight(&matrix) + self.total_weight(&inverse);
        Some((Given::Matrix(matrix), effort))
    }

    fn system(&mut self) -> Drawn {
        let (a, _) = self.awkward_matrix()?;
        let x = self.matrix(a.rows(), 1, self.size)?;
        let b = a.mul(&x).ok()?;
        let effort = self.total_weight(&a) + self.total_weight(&x);
        let used = x.to_rows().iter().filter(|row| !row[0].is_zero()).count();
        (used >= 2 && b != x).then_some((Given::Solve(a, b), effort))
    }

    fn message(&mut self) -> Drawn {
        let level = self.recipe.level;
        let (side, bound, words) = level.of([(2, 10, SHORT_WORDS), (2, 12, LONG_WORDS), (3, 6, LONG_WORDS)]);
        let (small, inverse) = self.invertible(side, bound)?;
        let words: Vec<_> = words.split(' ').collect();
        let word = words[self.random.below(words.len() as u64) as usize];
        // The matrix that the student starts from is the one with small entries.
        let gives_inverse = level == Level::First;
        let key = if gives_inverse { inverse } else { small };
        Some((Given::Decode(SecretWord { key, word, gives_inverse }), 0))
    }

    /// The second level has small entries. A determinant of 1 would leave nothing to divide by.
    fn for_adjugate(&mut self) -> Drawn {
        let small = if self.ring.degree() == 1 { 5 } else { 2 * self.ring.characteristic().to_u64()? };
        let bound = self.recipe.level.of([self.size, small.min(self.size), self.size]);
        let (matrix, _) = self.invertible(self.recipe.side_for_minors(), bound)?;
        let effort = self.total_weight(&matrix);
        (self.uses_x(&matrix) && matrix.determinant().ok()? != Element::ONE)
            .then_some((Given::Adjugate(matrix), effort))
    }

    /// At the third level, and only there, a root is repeated or lies outside the field. The diagonal is never the answer.
    fn for_eigenvalues(&mut self) -> Drawn {
        let n = self.recipe.side_for_minors();
        let matrix = self.matrix(n, n, self.size)?;
        let values = eigenvalues(&matrix).ok()?;
        let is_plain = values.iter().all(|value| (0..n).any(|i| matrix.get(i, i) == *value));
        let suits = (values.len() < n) == (self.recipe.level == Level::Third);
        let effort = self.total_weight(&matrix);
        (suits && !is_plain && self.uses_x(&matrix)).then_some((Given::Eigenvalues(matrix), effort))
    }

    fn generator(&mut self) -> Drawn {
        let generator = draw_generator(self.ring, self.recipe.level, &mut self.random)?;
        let effort = self.total_weight(&generator);
        Some((Given::ParityCheck(generator), effort))
    }

    fn damaged_word(&mut self) -> Drawn {
        let damaged = DamagedWord::draw(self.ring, self.recipe.level, &mut self.random)?;
        let effort = self.total_weight(&damaged.checks);
        Some((Given::Syndrome(damaged), effort))
    }

    /// In GF(p^t), whether enough entries are more than constants.
    fn uses_x(&self, matrix: &Matrix) -> bool {
        let count = matrix.to_rows().iter().flatten().filter(|a| a.0 >= *self.ring.characteristic()).count();
        self.ring.degree() == 1 || count >= matrix.rows()
    }

    /// At the third level, and only there, the pivots cannot all be taken from the diagonal as they come.
    fn awkward_matrix(&mut self) -> Option<(Matrix, Matrix)> {
        let ring = self.ring;
        let n = self.recipe.side(ring);
        let (matrix, inverse) = self.invertible(n, self.size)?;
        let corner_is_unit = |k| {
            let minor = Matrix::from_fn(ring, k, k, |i, j| matrix.get(i, j)).and_then(|m| m.determinant());
            minor.is_ok_and(|minor| ring.inv(&minor).is_some())
        };
        let straight = (1..n).all(corner_is_unit);
        (self.uses_x(&matrix) && straight != (self.recipe.level == Level::Third && n > 2))
            .then_some((matrix, inverse))
    }

    /// A matrix and its inverse. No row is nearly empty, and neither it nor a transpose is the answer.
    fn invertible(&mut self, n: usize, bound: u64) -> Option<(Matrix, Matrix)> {
        let matrix = self.matrix(n, n, bound)?;
        let rows = matrix.to_rows();
        let filled = rows.iter().all(|row| row.iter().filter(|a| !a.is_zero()).count() >= 2);
        let symmetric = (0..n).all(|i| (0..i).all(|j| rows[i][j] == rows[j][i]));
        if !filled || symmetric {
            return None;
        }
        let inverse = matrix.inverse().ok().filter(|inverse| *inverse != matrix)?;
        Some((matrix, inverse))
    }

    fn matrix(&mut self, rows: usize, columns: usize, bound: u64) -> Option<Matrix> {
        let entries: Vec<_> = (0..rows * columns).map(|_| self.element(bound)).collect();
        Matrix::from_fn(self.ring, rows, columns, |i, j| entries[i * columns + j].clone()).ok()
    }

    fn element(&mut self, bound: u64) -> Element {
        Element(self.random.below(bound).into())
    }

    /// 0 and ±1, or in GF(p^t) any constant.
    fn is_plain(&self, a: &Element) -> bool {
        match self.ring.degree() {
            1 => *a <= Element::ONE || self.ring.neg(a) == Element::ONE,
            _ => a.0 < *self.ring.characteristic(),
        }
    }

    /// How much there is to an element: the bits of its coefficients, and its degree.
    fn weight(&self, a: &Element) -> usize {
        let f = self.ring.polynomial(a);
        f.terms().map(|(_, c)| c.0.bits() as usize).sum::<usize>() + f.degree().unwrap_or(0)
    }

    fn total_weight(&self, matrix: &Matrix) -> usize {
        matrix.to_rows().iter().flatten().map(|a| self.weight(a)).sum()
    }
}
