//! The punched cards of Fabricius's 1963 programs.
//!
//! A deck is a card with n and p, the rows of the matrix, and for t > 1 a card with the modulus as a rule.

use num_bigint::BigUint;

use crate::error::{Result, fail};
use crate::field::{Element, Field, Order, Polynomial, Polynomials, Ring};
use crate::markup::excerpt;
use crate::matrix::Matrix;
use crate::{limits, progress};

const COLUMNS: usize = 4;
const FIELDS: usize = 20;

/// One deck of a run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Deck {
    /// The line of its first card, counted from 1.
    pub card: usize,
    /// Its matrix, over the field that its cards name.
    pub matrix: Result<Matrix>,
}

impl Deck {
    /// Reads a run of decks over fields GF(p^t). A deck states p, but not t.
    ///
    /// A deck whose field does not exist is reported, and the next is read. A damaged card ends the run.
    ///
    /// ```
    /// let decks = galois_lab::Deck::read_run("   2   7\n   1   2\n   3   4\n", 1)?;
    /// assert_eq!(decks[0].matrix.clone()?.inverse()?.to_cards()?, "   5   1\n   5   3\n");
    /// # Ok::<(), galois_lab::Error>(())
    /// ```
    pub fn read_run(text: &str, t: usize) -> Result<Vec<Self>> {
        limits::check_text(text.len())?;
        if !(1..=limits::DEGREE).contains(&t) {
            fail!(InvalidArgument, "t must be a whole number from 1 to {most}.", most = limits::DEGREE);
        }
        let lines = text.trim_start_matches('\u{feff}').lines().flat_map(|line| line.split('\r'));
        let mut lines = lines.enumerate().filter(|(_, line)| !line.trim().is_empty());
        let (mut hopper, mut decks) = (Hopper { lines: &mut lines, card: 0 }, Vec::new());
        while let Some((index, first)) = hopper.lines.next() {
            if decks.len() == limits::MATRIX_SIDE {
                fail!(Limit, "A run can have at most {most} decks.", most = limits::MATRIX_SIDE);
            }
            progress::report("Reading the decks", decks.len(), None);
            hopper.card = index + 1;
            let read = hopper.deck(first, t);
            let damaged = read.is_err();
            decks.push(Self { card: index + 1, matrix: read.and_then(|matrix| matrix) });
            if damaged {
                break;
            }
        }
        if decks.is_empty() {
            fail!(Empty, "There are no cards. The first holds n and p, in four columns each.");
        }
        Ok(decks)
    }
}

struct Hopper<'a, 't> {
    lines: &'a mut dyn Iterator<Item = (usize, &'t str)>,
    /// The number of the card in hand.
    card: usize,
}

impl Hopper<'_, '_> {
    /// The outer error is damage, after which the start of the next deck cannot be known.
    fn deck(&mut self, first: &str, t: usize) -> Result<Result<Matrix>> {
        let (n, p) = match self.fields(first, 2)?[..] {
            [n @ (1..), p @ (2..)] => (n as usize, p),
            _ => fail!(OutOfRange, "Card {card}: n must be at least 1, and p at least 2.", card = self.card),
        };
        limits::check_side(n)?;
        // The list grows with the cards that are there, not with what the first card claims.
        let mut rows = Vec::new();
        for _ in 0..n {
            rows.push(self.numbers(n * t)?);
        }
        let mut rule = if t > 1 { self.numbers(t)? } else { Vec::new() };
        in_card_order(&mut rule);
        let prime = BigUint::from(p as u16);
        let rule = Polynomial::from_code(&code(&rule, p), &prime);
        Ok(Order::new(&prime, t).and_then(|order| {
            let polynomials = Polynomials(order.prime_field());
            let modulus = polynomials.sub(&polynomials.monomial(Element::ONE, t), &rule);
            let field = if t > 1 { Field::checked(&order, &modulus)? } else { Field::standard(&order) };
            Matrix::from_fn(&field, n, n, |i, j| Element(code(&rows[i][j * t..][..t], p)))
        }))
    }

    /// So many numbers, from as many new cards as they need.
    fn numbers(&mut self, count: usize) -> Result<Vec<i16>> {
        let mut numbers = Vec::new();
        while numbers.len() < count {
            let Some((index, line)) = self.lines.next() else {
                fail!(
                    Syntax,
                    "The deck ends too soon, after card {card}. Check n and t, and that no card is missing.",
                    card = self.card
                );
            };
            self.card = index + 1;
            numbers.extend(self.fields(line, FIELDS.min(count - numbers.len()))?);
        }
        Ok(numbers)
    }

    /// Numbers stand at the right of their fields, and may touch. A card that lost its layout is read by its spaces.
    fn fields(&self, line: &str, count: usize) -> Result<Vec<i16>> {
        let line = &line.trim_end().replace('\u{a0}', " ");
        let number = |field: &str| field.trim_start().parse().ok().filter(|_| field.len() <= COLUMNS);
        let fixed = (0..count).map(|i| number(line.get(i * COLUMNS..(i + 1) * COLUMNS)?));
        let fixed = fixed.collect::<Option<Vec<_>>>().filter(|_| line.len() == count * COLUMNS);
        let spaced = || line.split_whitespace().take(count + 1).map(number).collect::<Option<Vec<_>>>();
        match fixed.or_else(spaced) {
            Some(numbers) if numbers.len() == count => Ok(numbers),
            _ => fail!(
                Syntax,
                "Card {card} should hold {count} whole numbers in fields of {most} columns, but is “{line}”. Check the card, and t.",
                card = self.card,
                count,
                most = COLUMNS,
                line = excerpt(line)
            ),
        }
    }
}

/// The base-p code of coefficients that come constant term first, and need not be reduced.
fn code(coefficients: &[i16], p: i16) -> BigUint {
    coefficients.iter().rev().fold(BigUint::ZERO, |code, c| code * p as u16 + c.rem_euclid(p) as u16)
}

/// The rule's coefficients are punched constant term first, except where t = 2.
fn in_card_order<T>(rule: &mut [T]) {
    if rule.len() == 2 {
        rule.reverse();
    }
}

impl Matrix {
    /// The rows as cards, as the 1963 programs punched an inverse.
    pub fn to_cards(&self) -> Result<String> {
        let ring = self.ring();
        check_fits(ring, (self.rows(), self.columns()))?;
        let mut cards = String::new();
        for i in 0..self.rows() {
            punch(
                &mut cards,
                &(0..self.columns()).flat_map(|j| ring.coefficients(&self.get(i, j))).collect::<Vec<_>>(),
            );
            limits::check_text(cards.len())?;
        }
        Ok(cards)
    }

    /// A whole deck, which [`Deck::read_run`] reads back.
    pub fn to_deck(&self) -> Result<String> {
        let (n, ring, mut cards) = (self.rows(), self.ring(), String::new());
        let p = Element(ring.characteristic().clone());
        punch(&mut cards, &[Element(n.into()), p.clone()]);
        cards += &self.to_cards()?;
        if let Some(field) = ring.as_field().filter(|field| field.degree() > 1) {
            let rule = field.coefficients(&Element(field.rule().code(&p.0)));
            let mut rule: Vec<_> =
                rule.into_iter().map(|a| if a.is_zero() { p.clone() } else { a }).collect();
            in_card_order(&mut rule);
            punch(&mut cards, &rule);
        }
        Ok(cards)
    }
}

/// Refuses a matrix that a deck cannot hold.
pub fn check_fits(ring: &Ring, (rows, columns): (usize, usize)) -> Result<()> {
    if rows != columns {
        fail!(NotSquare, "A deck holds only a square matrix.");
    }
    if ring.as_field().is_none() || ring.characteristic().to_string().len() > COLUMNS {
        fail!(InvalidArgument, "Cards hold only fields whose p has at most {most} digits.", most = COLUMNS);
    }
    Ok(())
}

fn punch(cards: &mut String, numbers: &[Element]) {
    for card in numbers.chunks(FIELDS) {
        card.iter().for_each(|number| *cards += &format!("{number:>COLUMNS$}"));
        cards.push('\n');
    }
}
