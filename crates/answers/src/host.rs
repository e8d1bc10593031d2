//! What a computation needs from the front end that runs it.

use crate::Message;
use std::fmt;
use std::num::NonZero;
use std::ops::ControlFlow;

/// How much a message matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remark {
    /// The answer may not be the one that the user wanted.
    Warning,
    /// A fact about this answer.
    Note,
    /// Advice that is worth giving once, however many graphs it applies to.
    Hint,
}

/// The front end of a computation. `()` ignores all remarks, and never stops the work.
pub trait Host {
    /// Receives a message for the user.
    fn remark(&mut self, _kind: Remark, _message: Message) {}

    /// Learns how far a long search has come, and says whether it should go on.
    fn proceed(&mut self, _stage: fmt::Arguments) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// The number of threads that one large graph may use. No answer depends on it.
    fn threads(&self) -> NonZero<usize> {
        NonZero::<usize>::MIN
    }
}

impl Host for () {}
