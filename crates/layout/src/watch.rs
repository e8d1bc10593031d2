//! Telling the caller how far the work is, and giving it a chance to stop.

use crate::error::LayoutError;
use core::fmt;
use core::ops::ControlFlow;

/// The number of steps between two calls of the callback. A step takes a few nanoseconds.
const INTERVAL: usize = 1 << 18;

/// The three phases that each component goes through.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Phase {
    /// Deciding which edges cross.
    Topology,
    /// Deciding the angles and bends.
    Shape,
    /// Deciding the lengths.
    Metrics,
}

impl fmt::Display for Phase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Topology => "reducing crossings",
            Self::Shape => "reducing bends",
            Self::Metrics => "compacting",
        })
    }
}

/// The progress of [`layout_with`](crate::layout_with).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Progress {
    /// The phase of the current component.
    pub phase: Phase,
    /// The number of vertices in the components that are finished.
    pub vertices_done: usize,
}

/// Counts steps of work, and calls the caller's callback at regular intervals.
pub(crate) struct Watch<'a> {
    pub(crate) progress: Progress,
    steps: usize,
    callback: &'a mut dyn FnMut(Progress) -> ControlFlow<()>,
}

impl<'a> Watch<'a> {
    /// The first steps that are spent lead to a call, so even a short run can be stopped.
    pub(crate) fn new(callback: &'a mut dyn FnMut(Progress) -> ControlFlow<()>) -> Self {
        let progress = Progress { phase: Phase::Topology, vertices_done: 0 };
        Self { progress, steps: INTERVAL, callback }
    }

    pub(crate) fn call(&mut self) -> ControlFlow<()> {
        self.steps = 0;
        (self.callback)(self.progress)
    }

    #[inline]
    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), LayoutError> {
        self.steps = self.steps.saturating_add(steps);
        if self.steps >= INTERVAL && self.call().is_break() {
            return Err(LayoutError::Stopped);
        }
        Ok(())
    }
}

/// The callback of a caller who has none.
pub(crate) fn never_stop(_: Progress) -> ControlFlow<()> {
    ControlFlow::Continue(())
}
