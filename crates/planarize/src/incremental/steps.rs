//! Counts the elementary steps of the incremental structure, so that the unit tests can bound them.
//! In any other build, counting does nothing.

#[cfg(test)]
extern crate std;

#[cfg(test)]
std::thread_local! {
    static STEPS: core::cell::Cell<usize> = const { core::cell::Cell::new(0) };
}

#[inline(always)]
pub(super) fn count_step() {
    #[cfg(test)]
    STEPS.set(STEPS.get() + 1);
}

/// The steps of this thread since the last call.
#[cfg(test)]
pub(super) fn take_steps() -> usize {
    STEPS.take()
}
