//! Progress through a known number of multiplications.

use crate::progress;

/// Reports come in this many parts, as a count of multiplications can pass 2^32.
const PARTS: u64 = 10_000;

pub struct Meter {
    task: Option<&'static str>,
    done: u64,
    total: u64,
    /// The part that was last reported.
    reported: Option<u64>,
}

impl Meter {
    pub fn start(task: &'static str, total: u64) -> Self {
        let mut meter = Self { task: Some(task), done: 0, total: total.max(1), reported: None };
        meter.advance(0);
        meter
    }

    /// For a part of some work that has a meter already.
    pub fn silent() -> Self {
        Self { task: None, done: 0, total: 1, reported: None }
    }

    pub fn done(&self) -> u64 {
        self.done
    }

    pub fn advance(&mut self, work: u64) {
        self.reach(self.done + work);
    }

    pub fn reach(&mut self, done: u64) {
        self.done = done;
        let part = done * PARTS / self.total;
        if let Some(task) = self.task
            && self.reported.replace(part) != Some(part)
        {
            progress::report(task, part as usize, Some(PARTS as usize));
        }
    }
}
