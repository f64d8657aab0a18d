//! Keeps the last few costly values, so that stateless calls do not pay for them again.

use std::cell::RefCell;

use crate::error::Result;

pub struct Recent<K, V> {
    /// The most that the entries may weigh together. The one in use stays, whatever it weighs.
    budget: usize,
    weigh: fn(&K, &V) -> usize,
    /// The most recently used is last.
    entries: RefCell<Vec<(K, V)>>,
}

impl<K: PartialEq, V: Clone> Recent<K, V> {
    /// Keeps this many values.
    pub const fn new(capacity: usize) -> Self {
        Self::weighed(capacity, |_, _| 1)
    }

    /// Keeps as many values as fit the budget. They are weighed at each use, as a value may grow.
    pub const fn weighed(budget: usize, weigh: fn(&K, &V) -> usize) -> Self {
        Self { budget, weigh, entries: RefCell::new(Vec::new()) }
    }

    pub fn get_or_make(&self, key: K, make: impl FnOnce(&K) -> Result<V>) -> Result<V> {
        let found = self.entries.borrow().iter().rposition(|(known, _)| *known == key);
        let value = match found {
            Some(index) => self.entries.borrow_mut().remove(index).1,
            None => make(&key)?,
        };
        let mut entries = self.entries.borrow_mut();
        let mut weight = (self.weigh)(&key, &value);
        let first_too_many = entries.iter().rposition(|(key, value)| {
            weight += (self.weigh)(key, value);
            weight > self.budget
        });
        if let Some(index) = first_too_many {
            entries.drain(..=index);
        }
        entries.push((key, value.clone()));
        Ok(value)
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::rc::Rc;

    use super::*;

    #[test]
    fn the_least_recently_used_go_once_the_values_outgrow_the_budget() {
        let recent = Recent::weighed(10, |_, weight: &Rc<Cell<usize>>| weight.get());
        let get = |key: char| recent.get_or_make(key, |_| Ok(Rc::new(Cell::new(3)))).unwrap();
        let kept = || recent.entries.borrow().iter().map(|(key, _)| *key).collect::<String>();
        "abcad".chars().for_each(|key| drop(get(key)));
        assert_eq!(kept(), "cad");
        get('d').set(7);
        get('c');
        assert_eq!(kept(), "dc");
        get('c').set(99);
        get('c');
        assert_eq!(kept(), "c");
    }
}
