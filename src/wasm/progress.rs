//! Passes reports of progress to JavaScript.

use std::time::Duration;

use js_sys::Function;
use wasm_bindgen::prelude::*;
use web_time::Instant;

const BETWEEN_REPORTS: Duration = Duration::from_millis(80);

/// Has `listener` called a few times a second during long work.
#[wasm_bindgen(js_name = onProgress)]
pub fn on_progress(
    #[wasm_bindgen(unchecked_param_type = "(task: string, done: number, total: number | undefined) => void")]
    listener: Function,
) {
    let mut last = Instant::now();
    crate::progress::listen(Box::new(move |task, done, total| {
        if last.elapsed() >= BETWEEN_REPORTS {
            last = Instant::now();
            _ = listener.call3(&JsValue::UNDEFINED, &task.into(), &done.into(), &total.into());
        }
    }));
}
