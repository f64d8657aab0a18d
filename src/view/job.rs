//! A task, the method for it and its input, as the page names them.

use std::rc::Rc;

use serde::Deserialize;

use super::cache::Recent;
use super::calculator_tab::ElementJob;
use super::cipher_tab::CipherJob;
use super::codes_tab::CodeJob;
use super::field_tab::subfields::SubfieldJob;
use super::matrix_tab::MatrixJob;
use super::polynomials_tab::PolynomialJob;
use super::practice_tab::PracticeJob;
use crate::error::Result;
use crate::steps::Trace;

thread_local! {
    static TRACES: Recent<Job, Rc<Trace>> = const { Recent::new(2) };
}

#[derive(PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Job {
    Matrix(MatrixJob),
    Polynomial(PolynomialJob),
    Subfield(SubfieldJob),
    Element(ElementJob),
    Cipher(CipherJob),
    Code(CodeJob),
    Practice(PracticeJob),
}

impl Job {
    /// The stepper asks about one job many times, so its trace is kept.
    pub fn trace(self) -> Result<Rc<Trace>> {
        TRACES.with(|traces| traces.get_or_make(self, |job| job.run().map(Rc::new)))
    }

    fn run(&self) -> Result<Trace> {
        match self {
            Self::Matrix(job) => job.trace(),
            Self::Polynomial(job) => job.trace(),
            Self::Subfield(job) => job.trace(),
            Self::Element(job) => job.trace(),
            Self::Cipher(job) => job.trace(),
            Self::Code(job) => job.trace(),
            Self::Practice(job) => job.trace(),
        }
    }
}
