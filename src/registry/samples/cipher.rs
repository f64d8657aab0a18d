use super::Sampled;
use crate::classroom::cipher::{CodingInput, KnownText};
use crate::field::Arithmetic;
use crate::random::Random;
use crate::registry::{DecryptionMethod, EncryptionMethod, RecoveryMethod};
use crate::{Alphabet, HillCipher, Padding, Ring, Vectors};

fn in_letters(text: &str) -> CodingInput {
    let letters = Alphabet::letters();
    let cipher = HillCipher::new(&letters, &letters.ring().matrix("3 3; 2 5").unwrap(), Vectors::Column);
    CodingInput { cipher: cipher.unwrap(), text: text.into(), padding: Padding::Symbol('X') }
}

/// A letter for each element, if there are enough.
fn symbols(ring: &Ring) -> Option<&'static str> {
    Alphabet::LETTERS.get(..usize::try_from(ring.size()).ok()?)
}

fn word(symbols: &str, length: usize, random: &mut Random) -> String {
    (0..length).map(|_| char::from(symbols.as_bytes()[random.below(symbols.len() as u64) as usize])).collect()
}

/// Each way round, and one that is too long to be in view at once.
fn plaintexts(ring: &Ring, random: &mut Random) -> Vec<CodingInput> {
    let Some(symbols) = symbols(ring) else { return Vec::new() };
    let alphabet = Alphabet::new(symbols, ring).unwrap();
    let cases = [
        (alphabet.clone(), 2, Vectors::Column, 13, Padding::RepeatLast),
        (alphabet.clone().counted_from_one(), 3, Vectors::Row, 8, Padding::Symbol('A')),
        (alphabet, 1, Vectors::Column, 2, Padding::Count),
    ];
    let input = |(alphabet, n, vectors, length, padding)| {
        let cipher = HillCipher::new(&alphabet, &ring.random_invertible(n, 1).unwrap(), vectors).unwrap();
        CodingInput { cipher, text: word(symbols, length, random), padding }
    };
    cases.map(input).into()
}

impl Sampled for EncryptionMethod {
    fn examples() -> Vec<(&'static str, CodingInput)> {
        vec![("With padding, and a mark that is left out", in_letters("ACT!"))]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<CodingInput> {
        plaintexts(ring, random)
    }
}

impl Sampled for DecryptionMethod {
    fn examples() -> Vec<(&'static str, CodingInput)> {
        vec![("Two blocks", in_letters("HIAT"))]
    }

    fn samples(ring: &Ring, random: &mut Random) -> Vec<CodingInput> {
        let encrypted = |input: CodingInput| CodingInput {
            text: input.cipher.encode(&input.text, input.padding).unwrap(),
            ..input
        };
        plaintexts(ring, random).into_iter().map(encrypted).collect()
    }
}

impl Sampled for RecoveryMethod {
    fn examples() -> Vec<(&'static str, KnownText)> {
        let known =
            |plain, coded| KnownText::read(&Alphabet::letters(), 2, Vectors::Column, plain, coded).unwrap();
        vec![("From two blocks", known("HELP", "HIAT")), ("Where two keys fit", known("SEND", "CILU"))]
    }

    /// Too little text, enough, and a ciphertext that has nothing to do with it.
    fn samples(ring: &Ring, random: &mut Random) -> Vec<KnownText> {
        let Some(symbols) = symbols(ring) else { return Vec::new() };
        let alphabet = Alphabet::new(symbols, ring).unwrap();
        let key = ring.random_invertible(2, 1).unwrap();
        let plain = word(symbols, 8, random);
        let unrelated = word(symbols, 8, random);
        let mut samples = Vec::new();
        for vectors in [Vectors::Column, Vectors::Row] {
            let coded =
                HillCipher::new(&alphabet, &key, vectors).unwrap().encode(&plain, Padding::None).unwrap();
            for (length, coded) in [(2, &coded), (7, &coded), (8, &unrelated)] {
                samples.push(KnownText::read(&alphabet, 2, vectors, &plain[..length], coded).unwrap());
            }
        }
        samples
    }
}
