//! A file as people save it reads the same as a clean one.

use galois_lab::{ErrorKind, Field};

use crate::support::*;

#[test]
fn every_encoding_reads_the_same() {
    let field = Field::new("3^3").unwrap();
    let text = "Clé\r\nx² – 1;x\r\n1;2·x²\r\n";
    let marked = format!("\u{feff}{text}");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    for bytes in [
        text.into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        b"Cl\xe9\r\nx\xb2\xa0\x96 1;x\r\n1;2\xb7x\xb2\r\n".to_vec(),
    ] {
        assert_eq!(codes(&field.matrix_from_bytes(&bytes).unwrap()), [["11", "3"], ["1", "18"]], "{bytes:?}");
    }
}

#[test]
fn a_letter_anywhere_in_a_long_file_survives() {
    let field = Field::new("3^3").unwrap();
    for spaces in 4085..4100 {
        let text = format!("{}𝑥, 1, 𝑥²", " ".repeat(spaces));
        let bytes: Vec<_> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        assert_eq!(codes(&field.matrix_from_bytes(&bytes).unwrap()), [["3", "1", "9"]]);
        let bytes = [" ".repeat(spaces).as_bytes(), b"x, 1, x\xb2"].concat();
        assert_eq!(codes(&field.matrix_from_bytes(&bytes).unwrap()), [["3", "1", "9"]]);
    }
}

#[test]
fn what_is_not_text_is_refused() {
    let field = Field::new("3^3").unwrap();
    assert_refused(field.matrix_from_bytes(b"PK\x03\x04\x14\0"), ErrorKind::Syntax, "paste its cells");
    assert_refused(field.matrix_from_bytes(b"\xd0\xcf\x11\xe0\xa1"), ErrorKind::Syntax, "paste its cells");
    assert_refused(field.matrix_from_bytes(b"\x93NUMPY\x01\0v\0"), ErrorKind::Syntax, "damaged");
    assert_refused(field.matrix_from_bytes(b"\x89PNG\r\n\x1a\n\0\0"), ErrorKind::Syntax, "not a plain text");
    assert_refused(field.matrix_from_bytes(b"\xff\xfe1\0 \x002"), ErrorKind::Syntax, "cut off");
    // In code page 437 this is x² + 1.
    assert_refused(field.matrix_from_bytes(b"x\xfd + 1,1\n1,0"), ErrorKind::Syntax, "Row 1, column 1");
}
