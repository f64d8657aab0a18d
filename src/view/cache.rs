//! Keeps the last few costly values, so that stateless calls do not pay for them again.

use std::cell::RefCell;

use crate::error::Result;

pub struct Recent<K, V> {
    capacity: usize,
    /// The most recently used is last.
    entries: RefCell<Vec<(K, V)>>,
}

impl<K: PartialEq, V: Clone> Recent<K, V> {
    pub const fn new(capacity: usize) -> Self {
        Self { capacity, entries: RefCell::new(Vec::new()) }
    }

    pub fn get_or_make(&self, key: K, make: impl FnOnce(&K) -> Result<V>) -> Result<V> {
        let found = self.entries.borrow().iter().position(|(known, _)| *known == key);
        let value = match found {
            Some(index) => self.entries.borrow_mut().remove(index).1,
            None => make(&key)?,
        };
        let mut entries = self.entries.borrow_mut();
        if entries.len() == self.capacity {
            entries.remove(0);
        }
        entries.push((key, value.clone()));
        Ok(value)
    }
}
