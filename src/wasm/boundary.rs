//! Carries values and errors across.

use js_sys::{Object, Reflect};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::error::{Error, ErrorKind, Result};
use crate::markup::{Verbatim, say};

/// Exports functions under their JavaScript names. The types are those that JavaScript sees.
macro_rules! bind {
    ($($name:ident = $($path:ident)::+($($argument:ident: $type:ty),*) -> $answer:ty;)+) => {$(
        #[wasm_bindgen::prelude::wasm_bindgen]
        #[allow(non_snake_case)]
        pub fn $name($($argument: $type),*) -> $crate::Result<$answer> {
            let answer = $($path)::+($($crate::wasm::boundary::Incoming::receive($argument)?),*)?;
            $crate::wasm::boundary::Outgoing::send(answer)
        }
    )+};
}
pub(super) use bind;

/// What JavaScript passes for a `T`.
pub trait Incoming<T> {
    fn receive(self) -> Result<T>;
}

/// What JavaScript gets as a `Js`.
pub trait Outgoing<Js> {
    fn send(self) -> Result<Js>;
}

impl<T: Tsify + DeserializeOwned> Incoming<T> for Ts<T> {
    fn receive(self) -> Result<T> {
        serde_wasm_bindgen::from_value(self.into()).map_err(malformed)
    }
}

impl<T: Tsify + Serialize> Outgoing<Ts<T>> for T {
    fn send(self) -> Result<Ts<T>> {
        serde_wasm_bindgen::to_value(&self).map(Ts::new_unchecked).map_err(malformed)
    }
}

impl<T, Js: Incoming<T>> Incoming<Option<T>> for Option<Js> {
    fn receive(self) -> Result<Option<T>> {
        self.map(Js::receive).transpose()
    }
}

impl<Js, T: Outgoing<Js>> Outgoing<Option<Js>> for Option<T> {
    fn send(self) -> Result<Option<Js>> {
        self.map(T::send).transpose()
    }
}

/// The types that wasm-bindgen carries by itself.
macro_rules! crosses_as_it_is {
    ($($type:ty),+) => {$(
        impl<'a> Incoming<$type> for $type {
            fn receive(self) -> Result<Self> {
                Ok(self)
            }
        }

        impl<'a> Outgoing<$type> for $type {
            fn send(self) -> Result<Self> {
                Ok(self)
            }
        }
    )+};
}
crosses_as_it_is!((), bool, u32, usize, &'a str, &'a [u8], Vec<u8>, String, Vec<String>);

pub fn malformed(error: serde_wasm_bindgen::Error) -> Error {
    ErrorKind::InvalidArgument
        .because(say!("The request is not one that the engine knows: {error}", error = Verbatim(error)))
}

/// Thrown as an `Error` with a `code`, and with a `row` and `column` if it has a place. The page draws its
/// `markup`, which is not listed among its properties, as it is no part of the npm package's API.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        let set = |name: &str, value: JsValue| _ = Reflect::set(&thrown, &name.into(), &value);
        set("code", error.kind().code().into());
        if let Some((row, column)) = error.place() {
            set("row", row.into());
            set("column", column.into());
        }
        if let Ok(markup) = serde_wasm_bindgen::to_value(&error.message()) {
            let unlisted = Object::new();
            _ = Reflect::set(&unlisted, &"value".into(), &markup);
            _ = Reflect::define_property(&thrown, &"markup".into(), &unlisted);
        }
        thrown.into()
    }
}

#[wasm_bindgen(start)]
fn start() {
    // Without this, a bug shows only as "unreachable executed".
    console_error_panic_hook::set_once();
}
