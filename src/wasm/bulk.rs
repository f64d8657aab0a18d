//! Carries what may be large with a single copy: matrices, texts and pictures.

use std::cell::RefCell;

use js_sys::{BigUint64Array, JsString, Object, Uint8Array, Uint8ClampedArray, Uint16Array, Uint32Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::ImageData;

use super::boundary::{Incoming, Outgoing, malformed};
use crate::error::{ErrorKind, Result, fail};
use crate::field::Ring;
use crate::limits::check_text;
use crate::markup::say;
use crate::matrix::Matrix;
use crate::view::field::FieldSpec;
use crate::view::formats::Content;
use crate::view::large::Image;
use crate::view::library::flat::Codes;
use crate::view::matrix::{MatrixData, bytes_of, room_for};

#[wasm_bindgen]
extern "C" {
    /// A [`MatrixData`] whose bytes stay in JavaScript.
    type HeldMatrix;
    #[wasm_bindgen(method, getter)]
    fn field(this: &HeldMatrix) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn rows(this: &HeldMatrix) -> usize;
    #[wasm_bindgen(method, getter)]
    fn columns(this: &HeldMatrix) -> usize;
    #[wasm_bindgen(method, getter)]
    fn bytes(this: &HeldMatrix) -> Uint8Array;
    #[wasm_bindgen(method, setter)]
    fn set_field(this: &HeldMatrix, field: &JsValue);
    #[wasm_bindgen(method, setter)]
    fn set_rows(this: &HeldMatrix, rows: usize);
    #[wasm_bindgen(method, setter)]
    fn set_columns(this: &HeldMatrix, columns: usize);
    #[wasm_bindgen(method, setter)]
    fn set_bytes(this: &HeldMatrix, bytes: &Uint8Array);
}

thread_local! {
    /// The last matrix's ring, and the [`FieldSpec`] that names it in JavaScript. Reading or writing that name
    /// takes several times as long as inverting a small matrix.
    static LAST_RING: RefCell<Option<(Ring, JsValue)>> = const { RefCell::new(None) };
}

fn ring_named(name: JsValue) -> Result<Ring> {
    LAST_RING.with_borrow_mut(|last| match last {
        Some((ring, known)) if *known == name => Ok(ring.clone()),
        _ => {
            let spec: FieldSpec = serde_wasm_bindgen::from_value(name.clone()).map_err(malformed)?;
            Ok(last.insert((spec.ring()?, name)).0.clone())
        }
    })
}

fn name_of(ring: &Ring) -> Result<JsValue> {
    LAST_RING.with_borrow_mut(|last| match last {
        Some((known, name)) if known.is(ring) => Ok(name.clone()),
        _ => {
            let name = serde_wasm_bindgen::to_value(&FieldSpec::of(ring)).map_err(malformed)?;
            Ok(last.insert((ring.clone(), name)).1.clone())
        }
    })
}

impl Incoming<Matrix> for Ts<MatrixData> {
    fn receive(self) -> Result<Matrix> {
        let held: HeldMatrix = JsValue::from(self).unchecked_into();
        let mut matrix = Matrix::zeros(&ring_named(held.field())?, held.rows(), held.columns())?;
        let bytes = held.bytes();
        bytes.copy_to(room_for(&mut matrix, bytes.length() as usize)?);
        Ok(matrix)
    }
}

impl Outgoing<Ts<MatrixData>> for Matrix {
    fn send(self) -> Result<Ts<MatrixData>> {
        let held: HeldMatrix = Object::new().unchecked_into();
        held.set_field(&name_of(self.ring())?);
        held.set_rows(self.rows());
        held.set_columns(self.columns());
        held.set_bytes(&bytes_of(&self).into());
        Ok(Ts::new_unchecked(held.into()))
    }
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Uint8Array | Uint16Array | Uint32Array | BigUint64Array")]
    pub type JsCodes;
}

impl Incoming<Codes> for JsCodes {
    fn receive(self) -> Result<Codes> {
        (self.dyn_ref().map(Uint8Array::to_vec).map(Codes::U8))
            .or_else(|| self.dyn_ref().map(Uint16Array::to_vec).map(Codes::U16))
            .or_else(|| self.dyn_ref().map(Uint32Array::to_vec).map(Codes::U32))
            .or_else(|| self.dyn_ref().map(BigUint64Array::to_vec).map(Codes::U64))
            .ok_or_else(|| {
                ErrorKind::InvalidArgument.because(say!("Codes come as an array of unsigned integers."))
            })
    }
}

impl Outgoing<JsCodes> for Codes {
    fn send(self) -> Result<JsCodes> {
        Ok(match self {
            Self::U8(codes) => Uint8Array::from(&codes[..]).unchecked_into(),
            Self::U16(codes) => Uint16Array::from(&codes[..]).unchecked_into(),
            Self::U32(codes) => Uint32Array::from(&codes[..]).unchecked_into(),
            Self::U64(codes) => BigUint64Array::from(&codes[..]).unchecked_into(),
        })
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

impl Incoming<Content> for JsContent {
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

impl Outgoing<ImageData> for Image {
    fn send(self) -> Result<ImageData> {
        // From a copy: an image made from a slice would be a view of the engine's whole memory.
        let pixels = Uint8ClampedArray::from(&self.pixels[..]);
        ImageData::new_with_js_u8_clamped_array(&pixels, self.width as u32)
            .map_err(|_| ErrorKind::Limit.because(say!("The browser could not make the picture.")))
    }
}
