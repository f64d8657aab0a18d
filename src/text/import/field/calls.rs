//! Mentions of a field that are calls: `GF(9, modulus=f)`, `Zmod(26)` or `gf(M, 4)`.

use super::mentions::{Conway, Mentions, whole};
use super::modulus::PolynomialRole;
use super::symbols::{CONSTRUCTORS, MODULO, RESIDUE_RINGS};
use crate::field::integers::as_power;
use crate::text::import::scan::listed;
use crate::text::import::token::{Kind, MATRIX, Token, inner_tokens, items, keyed};
use crate::text::read_integer;

/// The codes of the moduli that MATLAB's `gf` takes by default for t = 1 to 16. Several are not Conway's.
const MATLAB_MODULI: [u32; 16] =
    [3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643];
/// Options of a constructor that leave its elements as they are, or that are read elsewhere.
const HARMLESS_OPTIONS: &str = "name names prefix impl implementation proof verify compile check_irreducible \
    check_prime elem_cache cached variable order primitive_element";

impl Mentions {
    /// `builds` says that the call stands in code, and not in a title.
    pub(super) fn add_call(&mut self, function: &Token, arguments: &Token, builds: bool) {
        let inside = inner_tokens(arguments);
        let positional: Vec<_> = items(&inside).filter(|item| keyed(item).is_none()).take(4).collect();
        let holds_matrix =
            |item: &[Token]| item.iter().any(Token::holds_matrix) || self.value_of(item) == Some(MATRIX);
        let has_matrix = positional.first().is_some_and(|first| holds_matrix(first));
        if function.is("gf") && has_matrix {
            self.add_matlab(&positional[1..]);
        } else if function.is(CONSTRUCTORS) || function.is("ffgen ffinit z") {
            self.extends |= function.is("ffgen finitefield");
            let Some((order, taken)) = self.order_in(&inside) else { return };
            self.add_order(&order);
            if function.text == "Z" {
                self.conway = Conway::Named;
            } else if function.is(CONSTRUCTORS) && arguments.opens("(") {
                let is_default = self.add_options(&inside, taken);
                if builds && is_default && whole(&order).is_ok_and(|order| as_power(&order).1 > 1) {
                    self.imply_conway();
                }
            }
        } else if function.is(RESIDUE_RINGS) || function.is(MODULO) || function.is("polynomialmod inv_mod") {
            self.has_modulus |= function.is(MODULO);
            if let Some(m) = positional.last().and_then(|last| self.number(last)) {
                self.add_residues(&m, true);
            }
        } else if function.is("poly pol polrev polynomial degrees") {
            self.add_modulus_call(function.text, arguments, PolynomialRole::Possible);
        } else if has_matrix {
            // As in GF256([[1, 2]]).
            self.add_symbol(&[*function], true);
        } else {
            self.extends |= function.is("extensionfield extension algebraicextension");
        }
    }

    /// The order in `GF(9)`, `GF(3, 2)`, `GF((3, 2))` or `GF(order=9)`, and how many arguments give it.
    fn order_in(&self, arguments: &[Token]) -> Option<(String, usize)> {
        let mut given = items(arguments);
        let first = given.next()?;
        let power = |p: &[Token], t: &[Token]| Some(format!("({})^({})", self.number(p)?, self.number(t)?));
        if let [pair] = first
            && let [p, t] = items(&inner_tokens(pair)).collect::<Vec<_>>()[..]
        {
            return Some((power(p, t)?, 1));
        }
        match given.next().and_then(|second| power(first, second)) {
            Some(order) => Some((order, 2)),
            None => Some((self.number(keyed(first).map_or(first, |(_, value)| value))?, 1)),
        }
    }

    /// Reads the arguments of a constructor after those that give the order. Gives whether they leave the modulus to it.
    fn add_options(&mut self, arguments: &[Token], taken: usize) -> bool {
        let mut is_default = true;
        for (i, item) in items(arguments).skip(taken).enumerate() {
            match keyed(item).unwrap_or(("modulus", item)) {
                // The name of the root.
                (_, [name])
                    if i == 0 && item.len() == 1 && name.kind == Kind::Quoted && !name.text.contains('+') => {
                }
                (_, [none]) if none.text == "None" => {}
                (key, value) if listed(key, "modulus irreducible_poly") => {
                    is_default = false;
                    // A name that the text does not define leaves the modulus open.
                    let is_open =
                        matches!(value, [name] if name.kind == Kind::Word && self.value_of(value).is_none());
                    if !self.add_modulus(value, PolynomialRole::Given, Some(key)) && !is_open {
                        self.refuse(item);
                    }
                }
                (key, [form]) if listed(key, "repr display") && listed(form.inner(), "int poly power") => {}
                (key, _) if listed(key, HARMLESS_OPTIONS) => {}
                _ => self.refuse(item),
            }
        }
        is_default
    }

    /// The t and the modulus in MATLAB's `gf(M, t, modulus)`.
    fn add_matlab(&mut self, arguments: &[&[Token]]) {
        let Some(t) = arguments.first().and_then(|t| self.number(t)) else { return };
        self.add_order(&format!("2^({t})"));
        let degree = read_integer(&t).ok().and_then(|t| usize::try_from(t).ok());
        if let Some(modulus) = arguments.get(1) {
            self.add_modulus(modulus, PolynomialRole::Given, None);
        } else if let Some(default) = degree.and_then(|t| MATLAB_MODULI.get(t.checked_sub(1)?)) {
            self.add_written(default.to_string(), PolynomialRole::Given);
        }
    }

    /// Whether a call that follows these tokens is code, as in `F = GF(9)`, and not prose, as in `Let F = GF(9)`.
    pub(super) fn is_in_code(&self, before: &[Token], within: &str) -> bool {
        match before {
            [.., word, name, _] if word.kind == Kind::Word && name.kind == Kind::Word => false,
            [.., Token { text: ">", .. }, Token { text: "=", .. }] => true,
            [.., Token { text: ":=", .. }] | [.., Token { text: "galois", .. }, Token { text: ".", .. }] => {
                true
            }
            [.., sign] if sign.text == "=" => self.is_code,
            _ => within.to_ascii_lowercase().contains("matri") || listed(within, "one change_ring"),
        }
    }
}
