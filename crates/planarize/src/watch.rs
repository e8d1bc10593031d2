//! Counting steps, and giving the caller a chance to stop.

use crate::error::PlanarizeError;
use core::ops::ControlFlow;

/// The number of steps between two calls of the callback. A step takes a few nanoseconds.
const INTERVAL: u64 = 1 << 18;

/// The number of steps that testing or inserting one edge counts as.
pub(crate) const EDGE_TEST: usize = 32;

pub(crate) struct Watch<'a> {
    steps: u64,
    next_call: u64,
    callback: &'a mut dyn FnMut() -> ControlFlow<()>,
}

impl<'a> Watch<'a> {
    pub(crate) fn new(callback: &'a mut dyn FnMut() -> ControlFlow<()>) -> Self {
        Self { steps: 0, next_call: INTERVAL, callback }
    }

    pub(crate) fn steps(&self) -> u64 {
        self.steps
    }

    #[inline]
    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), PlanarizeError> {
        self.steps += steps as u64;
        if self.steps >= self.next_call {
            self.next_call = self.steps + INTERVAL;
            if (self.callback)().is_break() {
                return Err(PlanarizeError::Stopped);
            }
        }
        Ok(())
    }
}

/// The callback of a caller who has none.
pub(crate) fn never_stop() -> ControlFlow<()> {
    ControlFlow::Continue(())
}
