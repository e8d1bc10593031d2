//! Ending with a message and with the output in order when memory runs out.
//!
//! That shows in two ways. Under `ulimit -v`, or where the system promises no more than it has, a
//! request is refused, and the [`Allocator`] sees it. Linux usually grants every request and kills
//! the program once it has touched too many pages, so a thread watches what is left.

mod allocator;
mod exhaustion;
mod free_lists;
mod gauge;
mod huge_pages;

pub(crate) use allocator::Allocator;
pub(crate) use free_lists::keep_freed_blocks;

use gauge::Gauge;
use std::env;
use std::num::NonZero;
use std::path::Path;
use std::thread;
use std::time::Duration;

/// An upper bound on how fast one thread can fill memory, even in huge pages, since the kernel must
/// clear each new page.
const BYTES_PER_MILLISECOND: u64 = 32 << 20;

/// Huge pages fill the memory faster than the watch could follow near its end. So they are used
/// only while each thread has this much left.
const ROOM_FOR_HUGE_PAGES: u64 = 256 << 20;

/// A run that holds less is not what has filled the memory.
const HARMLESS_BYTES: u64 = 32 << 20;

/// The environment variable that turns the watch off, when it is set and not empty.
const OFF_SWITCH: &str = "ORTHOHEDRA_NO_MEMORY_WATCH";

/// Starts the watch. A run can do without it, so a failure to start is no error.
pub(crate) fn watch() {
    if cfg!(target_os = "linux") && env::var_os(OFF_SWITCH).is_none_or(|value| value.is_empty()) {
        _ = thread::Builder::new().name("memory watch".into()).spawn(keep_watch);
    }
}

/// The watch goes by the pages in use, and not by requests or estimates, which would refuse input that fits.
fn keep_watch() -> Option<()> {
    // Most runs are over before the first look.
    thread::sleep(Duration::from_millis(10));
    let gauge = Gauge::new(Path::new("/"));
    let threads = thread::available_parallelism().map_or(1, NonZero::get) as u64;
    let mut held_before = 0;
    loop {
        let (held, room) = (gauge.held()?, gauge.room()?);
        // The margin is for what is taken between the last look and the end.
        let margin = (held / 16).clamp(16 << 20, 256 << 20);
        if room < margin && held > held_before.max(HARMLESS_BYTES) {
            let (held, room) = (held >> 20, room >> 20);
            exhaustion::end(format_args!(
                "the run holds {held} MiB, and only {room} MiB are left \
                 ({OFF_SWITCH}=1 turns this check off)"
            ));
        }
        held_before = held;
        let room_per_thread = room.saturating_sub(margin) / threads;
        huge_pages::allow(room_per_thread >= ROOM_FOR_HUGE_PAGES);
        let until_full = room_per_thread / BYTES_PER_MILLISECOND;
        thread::sleep(Duration::from_millis(until_full.clamp(2, 200)));
    }
}
