//! The end of a run without memory: from any thread, at once, and with no need for more.

use crate::failure::FAILED;
use crate::output::unfinished;
use crate::signals::PULSE;
use orthohedra_answers::text::Printable;
use signal_hook::low_level::exit;
use std::fmt::Arguments;
use std::io::{self, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

static IS_ENDING: AtomicBool = AtomicBool::new(false);

/// Tells the cause, keeps the whole records, and exits.
pub(super) fn end(cause: Arguments) -> ! {
    if IS_ENDING.swap(true, Ordering::SeqCst) {
        // The first caller will exit, unless this is its own tidying up that needs memory.
        thread::sleep(20 * PULSE);
        exit(FAILED.into());
    }
    let partial = unfinished::abandon_for_good();
    let advice = "if the input has many large graphs, a lower --jobs holds fewer at once";
    _ = writeln!(io::stderr(), "orthohedra: out of memory: {cause}; {advice}");
    if let Some(name) = partial.as_deref().map(Path::display).map(Printable) {
        _ = writeln!(io::stderr(), "orthohedra: the results so far are in {name}");
    }
    exit(FAILED.into())
}
