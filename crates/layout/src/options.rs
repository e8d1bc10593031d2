//! The caller's choices.

/// The spacing of a [`Layout`](crate::Layout), and how hard to look for a good one.
///
/// [`layout_with`](crate::layout_with) has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    pub(crate) gap: u32,
    pub(crate) effort: u64,
    pub(crate) seed: u64,
    pub(crate) max_crossings: usize,
}

impl Options {
    /// The default of [`gap`](Self::gap).
    pub const DEFAULT_GAP: u32 = 20;

    /// The default of [`effort`](Self::effort).
    pub const DEFAULT_EFFORT: u64 = 100;

    /// The default of [`max_crossings`](Self::max_crossings).
    pub const DEFAULT_MAX_CROSSINGS: usize = 250_000;

    /// Returns the default options, in which the seed is 0.
    pub const fn new() -> Self {
        Self {
            gap: Self::DEFAULT_GAP,
            effort: Self::DEFAULT_EFFORT,
            seed: 0,
            max_crossings: Self::DEFAULT_MAX_CROSSINGS,
        }
    }

    /// Sets the least distance between two boxes. Routes keep about half of this distance from each
    /// other, except where they leave a box side by side.
    #[must_use]
    pub const fn gap(self, gap: u32) -> Self {
        Self { gap, ..self }
    }

    /// Sets the budget of the searches for fewer crossings, fewer bends and less area. They take
    /// steps in proportion to it, and with 0 the initial drawing is returned. No clock is read, so
    /// the result is the same on every machine.
    #[must_use]
    pub const fn effort(self, effort: u64) -> Self {
        Self { effort, ..self }
    }

    /// Sets the seed of the random choices. Another seed gives another drawing of a nonplanar
    /// graph or of a diagram.
    #[must_use]
    pub const fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Sets the most crossings that the drawing may have. If the search finds no such drawing, the
    /// result is [`TooDense`](crate::LayoutError::TooDense).
    ///
    /// To refuse a hopeless graph early, the search is skipped if the initial drawing exceeds this
    /// limit by more than 10,000 crossings.
    #[must_use]
    pub const fn max_crossings(self, max_crossings: usize) -> Self {
        Self { max_crossings, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}
