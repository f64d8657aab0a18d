//! Lets long work say how far it has come, without a callback in every signature.

use std::cell::RefCell;

/// Hears the task, the units done, and their total where that is known.
type Listener = Box<dyn FnMut(&str, usize, Option<usize>)>;

thread_local! {
    static LISTENER: RefCell<Option<Listener>> = const { RefCell::new(None) };
}

#[cfg(any(test, feature = "wasm"))]
pub fn listen(listener: Listener) {
    LISTENER.set(Some(listener));
}

/// Cheap enough for each turn of an outer loop: the listener does the throttling.
pub fn report(task: &str, done: usize, total: Option<usize>) {
    LISTENER.with_borrow_mut(|listener| {
        if let Some(listener) = listener {
            listener(task, done, total);
        }
    });
}
