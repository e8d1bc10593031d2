//! Asking Linux for transparent huge pages behind large blocks.
//!
//! The first write to each page of a new array is a page fault. With pages of 2 MiB instead of
//! 4 KiB there are far fewer of those, and fewer misses in the address translation cache.

#![allow(unsafe_code)]

use std::sync::atomic::{AtomicBool, Ordering};

/// A block of this size contains a whole huge page, wherever it starts.
const SMALLEST_BLOCK: usize = 4 << 20;

static IS_ALLOWED: AtomicBool = AtomicBool::new(false);

/// Tells whether there is enough free memory for huge pages. Once there has been and no longer is,
/// the process gets no more of them, not even for blocks that have already asked.
pub(super) fn allow(is_allowed: bool) {
    if IS_ALLOWED.swap(is_allowed, Ordering::Relaxed) && !is_allowed {
        // SAFETY: The call only sets a flag of this process, and takes no pointer.
        #[cfg(target_os = "linux")]
        unsafe {
            let (on, unused): (libc::c_ulong, libc::c_ulong) = (1, 0);
            libc::prctl(libc::PR_SET_THP_DISABLE, on, unused, unused, unused);
        }
    }
}

/// Asks for huge pages if the block is large. A system that has none ignores the request.
#[inline]
pub(super) fn request(block: *mut u8, size: usize) {
    if size >= SMALLEST_BLOCK && IS_ALLOWED.load(Ordering::Relaxed) {
        // The range includes the allocator's header, which is in the block's first page. Advice for
        // only part of a mapping would split it, and `realloc` would then have to copy the block.
        // SAFETY: This advice changes neither the contents of any page nor the access to it.
        #[cfg(target_os = "linux")]
        unsafe {
            let offset = block.addr() % libc::sysconf(libc::_SC_PAGESIZE) as usize;
            libc::madvise(block.wrapping_sub(offset).cast(), offset + size, libc::MADV_HUGEPAGE);
        }
        #[cfg(not(target_os = "linux"))]
        let _ = block;
    }
}
