//! Scoped threads for work that must be done even if the system has no thread to give.

extern crate std;

use std::sync::{Arc, Mutex, PoisonError};
use std::thread::{Builder, Scope};

/// Starts `work` on a scoped thread, and returns a function that waits for its result.
///
/// If the system refuses to start a thread, the returned function does the work on the thread that
/// calls it. A panic in `work` is passed on to that caller. This needs the feature `threads`.
///
/// ```
/// use orthohedra_graph::toolkit::spawn_or_defer;
///
/// let sums = std::thread::scope(|scope| {
///     let first_half = spawn_or_defer(scope, || (0..50).sum::<u32>());
///     ((50..100).sum::<u32>(), first_half())
/// });
/// assert_eq!(sums, (3725, 1225));
/// ```
pub fn spawn_or_defer<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: impl FnOnce() -> T + Send + 'scope,
) -> impl FnOnce() -> T {
    // A failed spawn drops its closure, so both sides hold the work, and only one takes it.
    let work = Arc::new(Mutex::new(Some(work)));
    let run = move || {
        let work = work.lock().unwrap_or_else(PoisonError::into_inner).take();
        work.expect("either the thread or its caller runs the work")()
    };
    let thread = Builder::new().spawn_scoped(scope, run.clone());
    move || match thread {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => run(),
    }
}
