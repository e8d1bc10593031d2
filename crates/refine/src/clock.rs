//! Counting moves, and telling the caller how far the search is.

use core::ops::ControlFlow;

/// The moves between two reports of progress.
const PERIOD: u64 = 1 << 16;

/// The progress of a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    moves: u64,
    effort: u64,
    size: u64,
}

impl Progress {
    /// The number of moves tried so far, which is at most [`Progress::effort`].
    pub fn moves(&self) -> u64 {
        self.moves
    }

    /// The total number of moves that is planned. The search may need fewer.
    pub fn effort(&self) -> u64 {
        self.effort
    }

    /// The size of the best shape so far.
    ///
    /// In the first half of its search, [`Goal::Open`](crate::Goal::Open) looks for the smallest
    /// shape, and this is the size of that shape. If the search is stopped during that half, it
    /// returns that shape only if the shape is also no worse than the input by the standard of
    /// `Goal::Open`.
    pub fn size(&self) -> u64 {
        self.size
    }
}

/// Measures time in moves. The search never reads a real clock.
pub(crate) struct Clock<'a> {
    moves: u64,
    effort: u64,
    next_report: u64,
    is_stopped: bool,
    watch: &'a mut dyn FnMut(Progress) -> ControlFlow<()>,
}

impl<'a> Clock<'a> {
    pub(crate) fn new(effort: u64, watch: &'a mut dyn FnMut(Progress) -> ControlFlow<()>) -> Self {
        Self { moves: 0, effort, next_report: 0, is_stopped: false, watch }
    }

    pub(crate) fn moves(&self) -> u64 {
        self.moves.min(self.effort)
    }

    pub(crate) fn is_stopped(&self) -> bool {
        self.is_stopped
    }

    /// Whether the search may continue with a phase that ends at move number `end`.
    #[inline]
    pub(crate) fn is_before(&self, end: u64) -> bool {
        self.moves < end && !self.is_stopped
    }

    /// The move number at which this percentage of the moves from now until `end` will have been
    /// made.
    pub(crate) fn after_percent(&self, percent: u8, end: u64) -> u64 {
        let left = u128::from(end.saturating_sub(self.moves));
        self.moves + (left * u128::from(percent) / 100) as u64
    }

    #[inline]
    pub(crate) fn spend(&mut self, moves: u64, best_size: u64) {
        self.moves += moves;
        if self.moves >= self.next_report && !self.is_stopped {
            self.next_report = self.moves + PERIOD;
            let progress = Progress { moves: self.moves(), effort: self.effort, size: best_size };
            self.is_stopped = (self.watch)(progress).is_break();
        }
    }
}
