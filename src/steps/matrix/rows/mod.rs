//! What the methods that work by row operations share: a tape that records them, and the telling of one step.

mod count;
mod explain;
mod narration;
mod pivot;
mod read_off;
mod sentences;
mod store;
mod tape;

pub use count::count_solutions;
pub use narration::{LEGEND, RowMethod, group_inversion, mark_pivots};
pub use pivot::Seek;
pub use read_off::ReadOff;
pub use sentences::{entry_term, free_term, howell_term, lack_of_pivot, pivot_term};
pub use store::{Operation, Store};
pub use tape::{PivotRound, RowPhase, RowStep, RowSteps};
