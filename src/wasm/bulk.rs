//! Carries what may be large with a single copy: matrices, texts and pictures.

use js_sys::{JsString, Uint8Array, Uint8ClampedArray};
use serde::{Deserialize, Serialize};
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::ImageData;

use super::boundary::{Answer, Argument, malformed};
use crate::error::{ErrorKind, Result, fail};
use crate::limits::check_text;
use crate::matrix::Matrix;
use crate::view::field::FieldSpec;
use crate::view::formats::Content;
use crate::view::large::Image;
use crate::view::matrix::{MatrixData, bytes_of, room_for};

/// A [`MatrixData`] whose bytes stay in JavaScript.
#[derive(Serialize, Deserialize)]
struct HeldMatrix {
    field: FieldSpec,
    rows: usize,
    columns: usize,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    bytes: Uint8Array,
}

impl Argument<Matrix> for Ts<MatrixData> {
    fn receive(self) -> Result<Matrix> {
        let held: HeldMatrix = serde_wasm_bindgen::from_value(self.into()).map_err(malformed)?;
        let mut matrix = Matrix::zeros(&held.field.ring()?, held.rows, held.columns)?;
        held.bytes.copy_to(room_for(&mut matrix, held.bytes.length() as usize)?);
        Ok(matrix)
    }
}

impl Answer<Ts<MatrixData>> for Matrix {
    fn send(self) -> Result<Ts<MatrixData>> {
        let held = HeldMatrix {
            field: FieldSpec::of(self.ring()),
            rows: self.rows(),
            columns: self.columns(),
            bytes: bytes_of(&self).into(),
        };
        serde_wasm_bindgen::to_value(&held).map(Ts::new_unchecked).map_err(malformed)
    }
}

#[wasm_bindgen]
extern "C" {
    /// A text or a file's bytes, left in JavaScript until its length is known to be within the limit.
    #[wasm_bindgen(typescript_type = "string | Uint8Array")]
    pub type JsContent;

    /// On a long text this is several times faster than wasm-bindgen's own loop.
    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &JsString) -> Uint8Array;
}

impl Argument<Content> for JsContent {
    fn receive(self) -> Result<Content> {
        let copy_in = |bytes: &Uint8Array| check_text(bytes.length() as usize).map(|()| bytes.to_vec());
        if let Some(text) = self.dyn_ref::<JsString>() {
            check_text(text.length() as usize)?;
            let utf8 = copy_in(&TextEncoder::new().encode(text))?;
            return Ok(Content::Text(String::from_utf8(utf8).unwrap_or_default()));
        }
        match self.dyn_ref() {
            Some(bytes) => copy_in(bytes).map(Content::Bytes),
            None => fail!(InvalidArgument, "A matrix is read from a string or a Uint8Array."),
        }
    }
}

impl Answer<ImageData> for Image {
    fn send(self) -> Result<ImageData> {
        // From a copy: an image made from a slice would be a view of the engine's whole memory.
        let pixels = Uint8ClampedArray::from(&self.pixels[..]);
        ImageData::new_with_js_u8_clamped_array(&pixels, self.width as u32)
            .map_err(|_| ErrorKind::Limit.because("The browser could not make the picture."))
    }
}
