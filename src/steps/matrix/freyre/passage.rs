//! One vector on its way through the levels. Each level is two moves: first the tail, then the head.

use std::cell::RefCell;

use super::Decomposition;
use crate::field::Element;

/// The vector is kept after about this many of its moves. The others are replayed from the nearest.
const CHECKPOINTS: usize = 16;

/// Checkpoints are made when a frame first needs them, so the steps can start before the answer is known.
pub struct Passage(RefCell<Vec<Vec<Element>>>);

impl Passage {
    pub fn new(vector: Vec<Element>) -> Self {
        Self(RefCell::new(vec![vector]))
    }

    pub fn after(&self, moves: usize, decomposition: &Decomposition) -> Vec<Element> {
        let ring = decomposition.ring();
        let mut kept = self.0.borrow_mut();
        let spacing = 2 * kept[0].len().div_ceil(CHECKPOINTS);
        let nearest = (moves / spacing).min(kept.len() - 1);
        let mut vector = kept[nearest].clone();
        for index in nearest * spacing..moves {
            let level = &decomposition.levels[index / 2];
            match index % 2 {
                0 => level.undo_tail(ring, &mut vector),
                _ => level.undo_head(ring, &mut vector),
            }
            if index + 1 == kept.len() * spacing {
                kept.push(vector.clone());
            }
        }
        vector
    }
}
