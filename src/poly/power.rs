//! Powers modulo a polynomial.

use num_bigint::BigUint;

use crate::field::{
    Arithmetic, Element, Polynomial, Polynomials, Quotient, Representation, Ring, with_arithmetic,
};

/// `base`^`exponent` modulo `f`, which is not constant.
pub fn power_modulo(field: &Ring, base: &Polynomial, exponent: &BigUint, f: &Polynomial) -> Polynomial {
    let (_, base) = Polynomials(field).div_rem(base, f);
    if field.degree() > 1 {
        return with_arithmetic!(field.for_long_loops(), |coefficients| {
            let decode = |g: &Polynomial| g.map(|c| coefficients.decode(&c.0));
            let power = Quotient::new(coefficients.clone(), &decode(f)).pow(&decode(&base), exponent);
            power.map(|c| Element(coefficients.encode(c)))
        });
    }
    // Over GF(p), the whole polynomial may fit machine words.
    let p = field.characteristic();
    with_arithmetic!(&Representation::quotient(p, f), |modulo_f| {
        let power = modulo_f.pow(&modulo_f.decode(&base.code(p)), exponent);
        Polynomial::from_code(&modulo_f.encode(&power), p)
    })
}
