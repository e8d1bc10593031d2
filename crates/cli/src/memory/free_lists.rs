//! Free lists of small blocks, one set for each worker thread.
//!
//! A stream of small graphs allocates and frees the same few dozen arrays for every graph. A worker
//! therefore keeps a few freed blocks of each size, and takes them again without calling the system's
//! allocator.

#![allow(unsafe_code)]

use std::alloc::Layout;
use std::cell::Cell;
use std::ptr;

/// Blocks have 8, 24, 40, ... bytes. These are the sizes that glibc itself rounds up to.
const STEP: usize = 16;
const SMALLEST: usize = size_of::<*mut u8>();
const CLASS_COUNT: usize = 128;
const LARGEST: usize = SMALLEST + (CLASS_COUNT - 1) * STEP;

/// A worker keeps at most this many blocks of each size, which is at most 1 MiB in all.
const BLOCKS_PER_LIST: usize = 8;

/// A stack of free blocks. The first word of each block points to the block below it.
struct FreeList {
    top: Cell<*mut u8>,
    /// How many more blocks the list accepts.
    room: Cell<usize>,
}

thread_local! {
    // With a constant value and no destructor, using this on Linux never allocates.
    static LISTS: [FreeList; CLASS_COUNT] = const {
        [const { FreeList { top: Cell::new(ptr::null_mut()), room: Cell::new(0) } }; CLASS_COUNT]
    };
}

/// Lets the calling thread keep freed blocks. They are never given back, so only a thread that
/// lasts for the whole run should call this.
pub(crate) fn keep_freed_blocks() {
    LISTS.with(|lists| lists.iter().for_each(|list| list.room.set(BLOCKS_PER_LIST)));
}

/// The requests that are served by blocks of the same size.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct SizeClass(usize);

impl SizeClass {
    /// The class of a request, or `None` if no free list serves it.
    #[inline]
    pub(super) fn of(layout: Layout) -> Option<Self> {
        let fits = layout.size() <= LARGEST && layout.align() <= SMALLEST;
        let class = Self((layout.size() + STEP - 1 - SMALLEST) / STEP);
        (cfg!(target_os = "linux") && fits).then_some(class)
    }

    /// The layout of the blocks of this class.
    #[inline]
    pub(super) fn layout(self) -> Layout {
        // SAFETY: The alignment is a power of two, and the size is at most `LARGEST`.
        unsafe { Layout::from_size_align_unchecked(SMALLEST + self.0 * STEP, SMALLEST) }
    }

    /// Removes a block from this thread's list, if it has one.
    #[inline]
    pub(super) fn take(self) -> Option<*mut u8> {
        LISTS.with(|lists| {
            let list = &lists[self.0];
            let block = Some(list.top.get()).filter(|block| !block.is_null())?;
            // SAFETY: The list owns the block, and `keep` has written its first word.
            list.top.set(unsafe { block.cast::<*mut u8>().read() });
            list.room.set(list.room.get() + 1);
            Some(block)
        })
    }

    /// Adds a block to this thread's list. Returns `false` instead if the list is full.
    ///
    /// # Safety
    /// The block must have this class's [`layout`](Self::layout), and must no longer be in use.
    #[inline]
    pub(super) unsafe fn keep(self, block: *mut u8) -> bool {
        LISTS.with(|lists| {
            let list = &lists[self.0];
            let Some(room) = list.room.get().checked_sub(1) else { return false };
            list.room.set(room);
            // SAFETY: Every class has the size and the alignment for a pointer.
            unsafe { block.cast::<*mut u8>().write(list.top.replace(block)) };
            true
        })
    }
}
