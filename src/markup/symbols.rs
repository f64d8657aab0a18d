//! How each character is written for pdfLaTeX, with nothing but its standard fonts.

/// Each symbol with the name of its command in mathematics.
#[rustfmt::skip]
const COMMANDS: &[(char, &str)] = &[
    ('←', "leftarrow"), ('→', "to"), ('↔', "leftrightarrow"), ('↦', "mapsto"), ('⇒', "Rightarrow"),
    ('⇔', "Leftrightarrow"), ('↑', "uparrow"), ('↓', "downarrow"), ('·', "cdot"), ('⋅', "cdot"),
    ('×', "times"), ('÷', "div"), ('±', "pm"), ('∘', "circ"), ('⊕', "oplus"), ('⊗', "otimes"),
    ('•', "bullet"), ('∗', "ast"), ('≡', "equiv"), ('≠', "neq"), ('≤', "leq"), ('≥', "geq"), ('≈', "approx"),
    ('≅', "cong"), ('∈', "in"), ('∉', "notin"), ('⊂', "subset"), ('⊆', "subseteq"), ('∣', "mid"),
    ('∤', "nmid"), ('∑', "sum"), ('∏', "prod"), ('√', "surd"), ('∞', "infty"), ('∅', "emptyset"),
    ('…', "ldots"), ('⋯', "cdots"), ('⋮', "vdots"), ('⋱', "ddots"), ('⌊', "lfloor"), ('⌋', "rfloor"),
    ('⌈', "lceil"), ('⌉', "rceil"), ('⟨', "langle"), ('⟩', "rangle"), ('✓', "checkmark"), ('✗', "times"),
    ('□', "square"), ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "varepsilon"),
    ('ζ', "zeta"), ('η', "eta"), ('θ', "theta"), ('ι', "iota"), ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"),
    ('ν', "nu"), ('ξ', "xi"), ('π', "pi"), ('ρ', "rho"), ('σ', "sigma"), ('ς', "varsigma"), ('τ', "tau"),
    ('υ', "upsilon"), ('φ', "varphi"), ('χ', "chi"), ('ψ', "psi"), ('ω', "omega"), ('Γ', "Gamma"),
    ('Δ', "Delta"), ('Θ', "Theta"), ('Λ', "Lambda"), ('Ξ', "Xi"), ('Π', "Pi"), ('Σ', "Sigma"),
    ('Υ', "Upsilon"), ('Φ', "Phi"), ('Ψ', "Psi"), ('Ω', "Omega"), ('≢', "not\\equiv"), ('⊥', "perp"),
    ('ℤ', "mathbb{Z}"), ('𝔽', "mathbb{F}"), ('ℕ', "mathbb{N}"),
];

/// The raised and the lowered characters, and in the same order the plain ones that they stand for.
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿᵀ";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉";
const PLAIN: &str = "0123456789-+nT";

/// The Latin letters that the standard fonts lack.
const UNBUILT: &str = "ÐðÞþĄąĘęĮįŲųĐđĦħĸĿŀŉŊŋŦŧſ";

/// A character inside mathematics.
pub fn in_math(c: char) -> String {
    match c {
        '−' => "-".into(),
        '′' => "'".into(),
        '{' | '}' | '#' | '%' | '&' => format!("\\{c}"),
        _ if c.is_ascii_alphanumeric() || "+-*/=<>()[]|!?.,:;".contains(c) => c.into(),
        _ => math_only(c).unwrap_or_else(|| format!("\\text{{{}}}", in_prose(c))),
    }
}

/// A character outside mathematics. One that no standard font has is named by its code point.
pub fn in_prose(c: char) -> String {
    match c {
        '{' | '}' | '#' | '%' | '&' | '_' => format!("\\{c}"),
        '$' => "{\\upshape\\char36}".into(),
        '\\' | '^' | '~' | '"' | '`' | '<' | '>' | '|' => format!("\\texttt{{\\char{}}}", u32::from(c)),
        '␣' => "\\texttt{\\char32}".into(),
        // Braces keep two of these from joining into a dash or a quotation mark.
        '-' | '\'' => format!("{c}{{}}"),
        '\u{a0}' | '\u{202f}' => "~".into(),
        '−' => "$-$".into(),
        '′' => "$'$".into(),
        _ if c.is_whitespace() => " ".into(),
        ' '..='~' | '–' | '—' | '‘' | '’' | '“' | '”' | '¡' | '¿' => c.into(),
        'À'..='ſ' if c.is_alphabetic() && !UNBUILT.contains(c) => c.into(),
        _ => match math_only(c) {
            Some(math) => format!("${math}$"),
            None => format!("\\texttt{{[U+{:04X}]}}", u32::from(c)),
        },
    }
}

fn math_only(c: char) -> Option<String> {
    if let Some((_, name)) = COMMANDS.iter().find(|(symbol, _)| *symbol == c) {
        return Some(format!("\\{name}"));
    }
    [('^', RAISED), ('_', LOWERED)].into_iter().find_map(|(sign, forms)| {
        let (_, plain) = forms.chars().zip(PLAIN.chars()).find(|(form, _)| *form == c)?;
        Some(format!("{{}}{sign}{{{plain}}}"))
    })
}
