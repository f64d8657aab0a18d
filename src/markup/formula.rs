//! A formula as a tree. It holds no brackets that precedence implies: `typeset` adds those.

/// A longer formula loses its middle when it is abridged.
const LONGEST: usize = 72;
/// The characters that it keeps at each end.
const KEPT: usize = 24;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Formula {
    /// What stands before the sign in a line that goes on from the last, such as `= 5`.
    #[default]
    Nothing,
    /// Decimal digits.
    Number(String),
    /// Digits that may include letters, such as `0x1b`.
    Code(String),
    Letter(char),
    /// An upright name, such as `det`.
    Word(String),
    /// Any other character, such as `…`.
    Symbol(char),
    Subscript(Box<Self>, Box<Self>),
    Power(Box<Self>, Box<Self>),
    /// Parts with no sign between them: `2x`, `f(3)` or `det M`.
    Adjacent(Vec<Self>),
    Product(Vec<Self>),
    Quotient(Box<Self>, Box<Self>),
    Sum(Vec<(Sign, Self)>),
    /// Two sides and a sign such as `=`, `←` or `mod`.
    Relation(Box<Self>, &'static str, Box<Self>),
    /// Items with commas between them.
    List(Vec<Self>),
    Bracketed(Bracket, Box<Self>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Plus,
    Minus,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
}

impl Formula {
    /// A whole number that is not negative, with every digit.
    pub fn number(n: impl ToString) -> Self {
        Self::Number(n.to_string())
    }

    /// A name as the user gave it: a letter in italics, or a longer word upright.
    pub fn name(name: &str) -> Self {
        name.parse().map_or_else(|_| Self::Word(name.into()), Self::Letter)
    }

    /// The entry of a matrix with this letter, in a row and column that count from 0.
    pub fn entry(letter: char, row: usize, column: usize) -> Self {
        let comma = if row.max(column) < 9 { "" } else { "," };
        Self::Letter(letter).subscript(Self::Number(format!("{}{comma}{}", row + 1, column + 1)))
    }

    /// With no terms it is 0.
    pub fn signed_sum(terms: impl IntoIterator<Item = (Sign, Self)>) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        match terms[..] {
            [] => Self::number(0),
            [(Sign::Plus, _)] => terms.remove(0).1,
            _ => Self::Sum(terms),
        }
    }

    pub fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        Self::signed_sum(terms.into_iter().map(|term| (Sign::Plus, term)))
    }

    /// With no factors it is 1.
    pub fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        let mut factors: Vec<_> = factors.into_iter().collect();
        match factors.len() {
            0 => Self::number(1),
            1 => factors.remove(0),
            _ => Self::Product(factors),
        }
    }

    /// Such as `3 or 5 or 15`.
    pub fn either(choices: impl IntoIterator<Item = Self>) -> Self {
        let or = |these, that| Self::Relation(Box::new(these), "or", Box::new(that));
        choices.into_iter().reduce(or).unwrap_or_default()
    }

    pub fn list(bracket: Bracket, items: impl IntoIterator<Item = Self>) -> Self {
        Self::Bracketed(bracket, Box::new(Self::List(items.into_iter().collect())))
    }

    pub fn negated(self) -> Self {
        Self::Sum(vec![(Sign::Minus, self)])
    }

    pub fn power(self, exponent: Self) -> Self {
        Self::Power(Box::new(self), Box::new(exponent))
    }

    pub fn subscript(self, index: Self) -> Self {
        Self::Subscript(Box::new(self), Box::new(index))
    }

    pub fn transposed(self) -> Self {
        self.power(Self::Word("T".into()))
    }

    /// A polynomial's term, such as `1`, `x`, `2x^3` or `(x + 1)z`. No coefficient stands for 1.
    pub fn term(coefficient: Option<Self>, variable: &Self, power: usize) -> Self {
        let monomial = match power {
            0 => return coefficient.unwrap_or_else(|| Self::number(1)),
            1 => variable.clone(),
            _ => variable.clone().power(Self::number(power)),
        };
        match coefficient {
            None => monomial,
            Some(c @ (Self::Number(_) | Self::Sum(_))) => Self::Adjacent(vec![c, monomial]),
            Some(c) => Self::Product(vec![c, monomial]),
        }
    }

    /// Whether it opens with a sign, and so goes on from the line before.
    pub fn continues(&self) -> bool {
        matches!(self, Self::Relation(left, ..) if **left == Self::Nothing || left.continues())
    }

    /// Leaves out the middle of each long number, sum or list.
    pub fn abridged(self) -> Self {
        if self.length() <= LONGEST {
            return self;
        }
        let shorten = |part: Box<Self>| Box::new(part.abridged());
        let ellipsis = Self::Symbol('…');
        match self {
            Self::Number(digits) => Self::Number(without_middle(&digits)),
            Self::Code(digits) => Self::Code(without_middle(&digits)),
            Self::Sum(terms) => {
                let kept = ends(terms, |(_, term)| term.length() + " + ".len(), (Sign::Plus, ellipsis));
                Self::Sum(kept.into_iter().map(|(sign, term)| (sign, term.abridged())).collect())
            }
            Self::List(items) => {
                let kept = ends(items, |item| item.length() + ", ".len(), ellipsis);
                Self::List(kept.into_iter().map(Self::abridged).collect())
            }
            Self::Adjacent(parts) => Self::Adjacent(parts.into_iter().map(Self::abridged).collect()),
            Self::Product(factors) => Self::Product(factors.into_iter().map(Self::abridged).collect()),
            Self::Power(base, exponent) => Self::Power(shorten(base), shorten(exponent)),
            Self::Quotient(above, below) => Self::Quotient(shorten(above), shorten(below)),
            Self::Relation(left, sign, right) => Self::Relation(shorten(left), sign, shorten(right)),
            Self::Bracketed(bracket, inside) => Self::Bracketed(bracket, shorten(inside)),
            other => other,
        }
    }

    fn length(&self) -> usize {
        self.to_string().chars().count()
    }
}

fn without_middle(digits: &str) -> String {
    let head: String = digits.chars().take(KEPT).collect();
    let tail: String = digits.chars().skip(digits.chars().count() - KEPT).collect();
    format!("{head}…{tail}")
}

/// The items that fit at each end, and at least one, with `gap` for the rest.
fn ends<T>(mut items: Vec<T>, length: impl Fn(&T) -> usize, gap: T) -> Vec<T> {
    let fitting = |items: &mut dyn Iterator<Item = &T>| {
        let mut used = 0;
        let fits = |item: &&T| {
            used += length(item);
            used <= KEPT
        };
        items.take_while(fits).count().max(1)
    };
    let head = fitting(&mut items.iter());
    let tail = fitting(&mut items.iter().rev());
    if head + tail < items.len() {
        items.splice(head..items.len() - tail, [gap]);
    }
    items
}
