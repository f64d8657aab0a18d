//! The product M·B, entry by entry: a row of M times a column of B.

mod narration;

pub use narration::{METHOD, row_times_column};

use super::{Factors, check_stepped};
use crate::error::Result;
use crate::matrix::Matrix;

struct Product {
    left: Matrix,
    right: Matrix,
    product: Matrix,
    steps: Vec<ProductStep>,
}

enum ProductStep {
    Start,
    Entry { row: usize, column: usize },
    Result,
}

impl Product {
    fn new(Factors { left, right }: &Factors) -> Result<Self> {
        check_stepped(left)?;
        check_stepped(right)?;
        let product = left.mul(right)?;
        let mut steps = vec![ProductStep::Start];
        for row in 0..product.rows() {
            steps.extend((0..product.columns()).map(|column| ProductStep::Entry { row, column }));
        }
        steps.push(ProductStep::Result);
        Ok(Self { left: left.clone(), right: right.clone(), product, steps })
    }
}
