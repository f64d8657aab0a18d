//! Both readings of a line that has two, each with a text that can only mean it.

use serde::Serialize;

use super::field::FieldSpec;
use crate::error::Result;
use crate::markup::{Argument, Markup, say};
use crate::steps::Style;
use crate::text::rewording::{carets_as_powers, carets_as_xor, code_or_bits};
use crate::text::{EntryReader, Notation, read_polynomial};

/// It has no readings where the text leaves no doubt.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Rewordings {
    question: Markup,
    readings: Vec<Reworded>,
    /// The one in force, unless the text is refused as it stands.
    #[serde(skip_serializing_if = "Option::is_none")]
    taken: Option<usize>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Reworded {
    name: Markup,
    text: String,
    /// What that comes to. It is empty if the text is refused.
    value: Markup,
}

/// For a `^` between hex numbers.
pub fn reword_element(spec: FieldSpec, text: &str, hex: bool, notation: Notation) -> Result<Rewordings> {
    let ring = spec.ring()?;
    let reader = |text: &str| EntryReader::new(&ring, [text], hex);
    // In 53^ff, only the exponent shows that the digits are hex.
    let is_hex = reader(text).reads_hex() || reader(&text.replace('^', "+")).reads_hex();
    let Some(xor) = carets_as_xor(&ring, text, is_hex) else { return Ok(Rewordings::default()) };
    let power = carets_as_powers(&ring, text, is_hex).filter(|power| reader(power).reads_hex() == is_hex);
    let style = Style::new(&ring, notation)?;
    let reworded = |name, text: String| {
        let value = reader(&text).read(&text);
        Reworded { name, value: value.map(|value| style.markup(&value)).unwrap_or_default(), text }
    };
    let taken = (power.is_some() && reader(text).read(text).is_ok()).then_some(0);
    let power = power.map(|power| reworded(say!("A power"), power));
    Ok(Rewordings {
        question: say!("What does ^ mean between these hex numbers?"),
        readings: power.into_iter().chain([reworded(say!("XOR, which adds"), xor)]).collect(),
        taken,
    })
}

/// For digits such as `11001` over GF(2).
pub fn reword_polynomial(over: FieldSpec, text: &str) -> Result<Rewordings> {
    let ring = over.ring()?;
    let Some([code, bits]) = code_or_bits(&ring, text).filter(|_| ring.degree() == 1) else {
        return Ok(Rewordings::default());
    };
    let reworded = |name, text: String| {
        let value = read_polynomial(&ring, &text).map(|f| f.in_math().into());
        Reworded { name, value: value.unwrap_or_default(), text }
    };
    Ok(Rewordings {
        question: say!("What are these digits?"),
        taken: Some(0),
        readings: vec![
            reworded(say!("A code, in decimal"), code),
            reworded(say!("Bits, highest power first"), bits),
        ],
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spec(order: &str) -> FieldSpec {
        FieldSpec::of(&crate::Field::new(order).unwrap())
    }

    fn told(offer: Result<Rewordings>) -> Vec<String> {
        offer
            .unwrap()
            .readings
            .iter()
            .map(|Reworded { text, value, .. }| format!("{text} is {value}"))
            .collect()
    }

    #[test]
    fn a_caret_between_hex_numbers_is_a_power_or_xor() {
        let offer = |text, hex| told(reword_element(spec("2^8"), text, hex, Notation::Integer));
        assert_eq!(offer("0x02 ^ 0x03", false), ["0x02³ is 8", "0x02 ⊕ 0x03 is 1"]);
        assert_eq!(offer("{02}^{04}", false), ["{02}⁴ is 16", "{02} ⊕ {04} is 6"]);
        assert_eq!(offer("01^ff", false), ["01 ⊕ ff is 254"]);
        assert_eq!(offer("ff^01", false), ["ff¹ is 255", "ff ⊕ 01 is 254"]);
        assert_eq!(offer("10^01", true), ["10¹ is 16", "10 ⊕ 01 is 17"]);
        assert_eq!(offer("0x02^0x02^0x03", false), ["0x02**0x02³ is 29", "0x02 ⊕ 0x02 ⊕ 0x03 is 3"]);
        for sure in ["0x02^3", "x^0x03", "10^01", "0x02**0x03", "0x02³", "0x02 ⊕ 0x03"] {
            assert_eq!(offer(sure, false), [""; 0], "{sure}");
        }
    }

    #[test]
    fn ones_and_zeros_are_a_code_or_bits() {
        let offer = |order, text| told(reword_polynomial(spec(order), text));
        assert_eq!(offer("2", "g = 101"), ["g = 0x65 is x^6 + x^5 + x^2 + 1", "g = 0b101 is x^2 + 1"]);
        for (order, sure) in [("2", "0101"), ("2", "1"), ("2", "121"), ("3", "101"), ("4", "101")] {
            assert_eq!(offer(order, sure), [""; 0], "{sure}");
        }
    }
}
