//! Putting off an interrupt until the output is in order.

use crate::failure::{Failure, Result};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;
use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

static CAUGHT: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// From now on a first interrupt only makes [`check`] fail. A second one ends the program.
pub(crate) fn catch() -> Result {
    let is_second = Arc::new(AtomicBool::new(false));
    let register = |signal| {
        flag::register_conditional_default(signal, is_second.clone())?;
        flag::register(signal, is_second.clone())?;
        flag::register_usize(signal, CAUGHT.clone(), signal as usize).map(drop)
    };
    [SIGINT, SIGTERM].into_iter().try_for_each(register).map_err(Failure::system)?;
    // With a handler, passing the limit on file size is an error from `write`, like a full disk.
    #[cfg(unix)]
    flag::register(signal_hook::consts::SIGXFSZ, Arc::default()).map_err(Failure::system)?;
    Ok(())
}

pub(crate) fn check() -> Result {
    if CAUGHT.load(Ordering::Relaxed) == 0 { Ok(()) } else { Err(Failure::Interrupted) }
}

/// Dies of the caught signal, so that a calling shell stops too.
pub(crate) fn pass_on() -> ExitCode {
    let signal = CAUGHT.load(Ordering::Relaxed);
    _ = signal_hook::low_level::emulate_default_handler(signal as i32);
    ExitCode::from(128 + signal as u8)
}
