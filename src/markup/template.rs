//! Makes sentences and formulas of the templates in the source code.
//!
//! `{name}` stands for an argument. In a sentence, mathematics stands between dollar signs. There, one letter is a
//! variable and a longer word is upright. `^` and `_` take a number, a letter, a word, an argument or a part in round
//! brackets, and `^` also takes any of those with a minus sign: `M^-1`, `a^(q - 2)`, `R_{row}`.
//!
//! Every template gives some formula: a character with no other meaning stands for itself.

use super::{Argument, Bracket, Formula, Markup, Piece, Sign};

/// The signs that bind more loosely than a sum.
const RELATIONS: [&str; 17] =
    ["=", "≠", "≡", "≢", "≈", "<", ">", "≤", "≥", "←", "→", "↔", "↦", "∈", "×", "|", "mod"];

/// A whole sentence, label or note: `say!("Row {row} of $M$ is 0.", row = i + 1)`.
macro_rules! say {
    ($($input:tt)+) => { $crate::markup::fill_in!(Markup, $($input)+) };
}

/// A formula: `formula!("{a}·{b} - x^{k}", a, b, k = i + 1)`.
macro_rules! formula {
    ($($input:tt)+) => { $crate::markup::fill_in!(Formula, $($input)+) };
}

macro_rules! fill_in {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($made:ident, $template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        // This has the compiler check the names. With `concat!`, it takes no missing one from the variables in scope.
        _ = format_args!(concat!($template) $(, $name = "")*);
        $crate::markup::$made::from_template(
            $template,
            stringify!($($name)*),
            &[$(&$crate::markup::fill_in!(@value $name $($value)?)),*],
        )
    }};
}
pub(crate) use {fill_in, formula, say};

#[derive(Clone, Copy)]
struct Arguments<'a> {
    /// A word for each value.
    names: &'a str,
    values: &'a [&'a dyn Argument],
}

impl<'a> Arguments<'a> {
    /// Takes an argument's name and its closing brace off the front of a template.
    fn take_from(self, template: &mut &str) -> Option<&'a dyn Argument> {
        let (name, rest) = template.split_once('}')?;
        *template = rest;
        self.names.split_ascii_whitespace().position(|known| known == name).map(|index| self.values[index])
    }
}

impl Markup {
    pub fn from_template(mut template: &str, names: &str, values: &[&dyn Argument]) -> Self {
        let arguments = Arguments { names, values };
        let mut markup = Self::default();
        while let Some(start) = template.find(['{', '$']) {
            markup.push(Piece::Prose(template[..start].into()));
            let opens_math = template[start..].starts_with('$');
            template = &template[start + 1..];
            if opens_math {
                let (math, rest) = template.split_once('$').unwrap_or((template, ""));
                markup.push(Piece::Math(Formula::from_template(math, names, values)));
                template = rest;
            } else if let Some(argument) = arguments.take_from(&mut template) {
                markup.push(argument.in_prose());
            }
        }
        markup.push(Piece::Prose(template.into()));
        markup
    }
}

impl Formula {
    pub fn from_template(template: &str, names: &str, values: &[&dyn Argument]) -> Self {
        TemplateParser { rest: template, arguments: Arguments { names, values }, depth: 0 }.list()
    }
}

/// One function for each level of precedence, from the loosest down.
struct TemplateParser<'a> {
    rest: &'a str,
    arguments: Arguments<'a>,
    /// The brackets that are open.
    depth: usize,
}

impl<'a> TemplateParser<'a> {
    fn list(&mut self) -> Formula {
        let mut items = vec![self.relation()];
        while self.take(",") {
            items.push(self.relation());
        }
        if items.len() == 1 { items.remove(0) } else { Formula::List(items) }
    }

    fn relation(&mut self) -> Formula {
        let mut left = self.sum();
        while let Some(sign) = RELATIONS.into_iter().find(|sign| self.take(sign)) {
            left = Formula::Relation(Box::new(left), sign, Box::new(self.sum()));
        }
        left
    }

    fn sum(&mut self) -> Formula {
        let first = if self.take("-") { Sign::Minus } else { Sign::Plus };
        let mut terms = vec![(first, self.product())];
        loop {
            if self.take("+") {
                terms.push((Sign::Plus, self.product()));
            } else if self.take("-") {
                terms.push((Sign::Minus, self.product()));
            } else {
                return Formula::signed_sum(terms);
            }
        }
    }

    fn product(&mut self) -> Formula {
        let mut factors = vec![self.adjacent()];
        loop {
            if self.take("·") {
                factors.push(self.adjacent());
            } else if self.take("/") {
                factors =
                    vec![Formula::Quotient(Box::new(Formula::product(factors)), Box::new(self.adjacent()))];
            } else {
                return Formula::product(factors);
            }
        }
    }

    fn adjacent(&mut self) -> Formula {
        let mut parts = Vec::new();
        while self.has_operand() {
            parts.push(self.scripted());
        }
        if parts.len() > 1 { Formula::Adjacent(parts) } else { parts.pop().unwrap_or_default() }
    }

    fn scripted(&mut self) -> Formula {
        let mut base = self.atom();
        loop {
            if self.take("^") {
                base = base.power(self.script());
            } else if self.take("_") {
                base = base.subscript(self.script());
            } else {
                return base;
            }
        }
    }

    fn script(&mut self) -> Formula {
        if self.take("-") {
            self.script().negated()
        } else if self.take("(") {
            self.inside(")")
        } else {
            self.atom()
        }
    }

    fn atom(&mut self) -> Formula {
        if self.take("{") {
            self.arguments.take_from(&mut self.rest).map(Argument::in_math).unwrap_or_default()
        } else if self.take("(") {
            Formula::Bracketed(Bracket::Round, Box::new(self.inside(")")))
        } else if self.take("[") {
            Formula::Bracketed(Bracket::Square, Box::new(self.inside("]")))
        } else if self.rest.starts_with("0x") {
            Formula::Code(self.take_while(|c| c.is_ascii_alphanumeric()).into())
        } else if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
            Formula::number(self.take_while(|c| c.is_ascii_digit()))
        } else if self.rest.starts_with(char::is_alphabetic) {
            Formula::name(self.take_while(char::is_alphabetic))
        } else {
            let mut rest = self.rest.chars();
            let symbol = rest.next().map(Formula::Symbol);
            self.rest = rest.as_str();
            symbol.unwrap_or_default()
        }
    }

    fn inside(&mut self, closing: &str) -> Formula {
        self.depth += 1;
        let inside = self.list();
        self.depth -= 1;
        self.take(closing);
        inside
    }

    fn has_operand(&self) -> bool {
        let rest = self.rest.trim_start();
        let closes = self.depth > 0 && rest.starts_with([')', ']']);
        let is_sign = rest.starts_with([',', '+', '-', '·', '/'])
            || RELATIONS.iter().any(|sign| rest.starts_with(sign));
        !(rest.is_empty() || closes || is_sign)
    }

    fn take(&mut self, sign: &str) -> bool {
        self.rest = self.rest.trim_start();
        let after = self.rest.strip_prefix(sign);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }
}
