//! Encodes by division, as a CRC does: shift the message, divide by g, and subtract the remainder.
//! Where the message is not to be seen in the codeword, it is just multiplied by g.

mod narration;

use std::rc::Rc;

pub use narration::METHOD;

use super::{Sending, stepped_polynomial};
use crate::code::polynomial::PolynomialCode;
use crate::code::words::check_message;
use crate::error::Result;
use crate::field::{Element, Polynomial, Polynomials, Ring};
use crate::limits;

struct Encoding {
    code: PolynomialCode,
    message: Polynomial,
    /// The message times the code's shift, and what is left of that. Both are 0 where it is multiplied by g.
    dividend: Polynomial,
    remainder: Polynomial,
    codeword: Vec<Element>,
}

/// The steps on one side of the long division.
struct AroundDivision {
    encoding: Rc<Encoding>,
    steps: Vec<EncodingStep>,
}

#[derive(Clone, Copy, PartialEq)]
enum EncodingStep {
    Start,
    Shift,
    Remainder,
    Result,
}

impl Encoding {
    fn new(Sending { code, message }: &Sending) -> Result<Self> {
        check_message(message.len(), code.dimension())?;
        let code = stepped_polynomial(code)?.clone();
        let polynomials = Polynomials::<Ring>(&code.field);
        let message = code.layout.polynomial(&code.field, message);
        let dividend = code
            .offsets()
            .map_or(polynomials.zero(), |offsets| polynomials.mul(&message, &code.shift(offsets)));
        let remainder = polynomials.div_rem(&dividend, &code.generator).1;
        let moved = |f, power| polynomials.mul(f, &polynomials.monomial(Element::ONE, power));
        let codeword = match code.offsets() {
            Some(offsets) => {
                polynomials.sub(&moved(&message, offsets.message), &moved(&remainder, offsets.checks))
            }
            None => polynomials.mul(&message, &code.generator),
        };
        Ok(Self { codeword: code.layout.word(&codeword, code.length), code, message, dividend, remainder })
    }

    fn shows_division(&self) -> bool {
        self.dividend.degree().max(self.code.generator.degree()) <= Some(limits::STEPPED_SIDE)
    }
}
