//! The system's allocator, with three additions. A refusal ends the run in order, small blocks are
//! reused through [free lists](super::free_lists), and large blocks get [`huge_pages`].
//!
//! On a refusal Rust would abort, and its hook for that is not stable.

#![allow(unsafe_code)]

use super::free_lists::SizeClass;
use super::{exhaustion, huge_pages};
use crate::signals::PULSE;
use std::alloc::{GlobalAlloc, Layout, System};

pub(crate) struct Allocator;

// SAFETY: Every block comes from `System`. A request that has a size class always gets a block with
// the layout of that class, which is at least as large and as aligned. Any other request is passed
// on as it is. A block is in a free list only between its release and its next use. Nothing here
// unwinds.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let class = SizeClass::of(layout);
        class.and_then(SizeClass::take).unwrap_or_else(|| {
            // SAFETY: The caller's size is not zero, and nor is that of a class.
            unsafe { alloc_from_system(class.map_or(layout, SizeClass::layout)) }
        })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        if SizeClass::of(layout).is_none() {
            // SAFETY: The caller keeps the same contract.
            return granted(unsafe { System.alloc_zeroed(layout) }, layout.size());
        }
        // SAFETY: The caller keeps the same contract, and `alloc` never returns null.
        unsafe {
            let block = self.alloc(layout);
            block.write_bytes(0, layout.size());
            block
        }
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: The caller guarantees that the new size is valid for this alignment.
        let resized = unsafe { Layout::from_size_align_unchecked(size, layout.align()) };
        match (SizeClass::of(layout), SizeClass::of(resized)) {
            // SAFETY: The block came from `System` with this layout.
            (None, None) => granted(unsafe { System.realloc(block, layout, size) }, size),
            (old, new) if old == new => block,
            // SAFETY: The two blocks are distinct, and each has room for the bytes that are copied.
            _ => unsafe {
                let moved = self.alloc(resized);
                moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                self.dealloc(block, layout);
                moved
            },
        }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        let class = SizeClass::of(layout);
        // SAFETY: The block came from `System` with its class's layout, or else with the caller's.
        unsafe {
            if !class.is_some_and(|class| class.keep(block)) {
                System.dealloc(block, class.map_or(layout, SizeClass::layout));
            }
        }
    }
}

/// It is not inlined, so that taking a block from a free list saves no registers.
///
/// # Safety
/// The size must not be zero.
#[inline(never)]
unsafe fn alloc_from_system(layout: Layout) -> *mut u8 {
    // SAFETY: The caller keeps the same contract.
    granted(unsafe { System.alloc(layout) }, layout.size())
}

#[inline]
fn granted(block: *mut u8, size: usize) -> *mut u8 {
    if block.is_null() {
        refused(size);
    }
    huge_pages::request(block, size);
    block
}

#[cold]
#[inline(never)]
fn refused(size: usize) -> ! {
    // Answers that are on their way can still be written.
    std::thread::sleep(PULSE);
    exhaustion::end(format_args!("the system refuses another {size} bytes"))
}
