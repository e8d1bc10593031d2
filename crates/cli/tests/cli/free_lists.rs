//! The free lists of the program's allocator.

#![allow(unsafe_code)]

#[path = "../../src/memory/free_lists.rs"]
mod lists;

use lists::{SizeClass, keep_freed_blocks};
use std::alloc::{Layout, alloc, dealloc};

#[test]
fn a_class_has_room_for_each_of_its_requests() {
    for size in 1..3000 {
        for align in [1, 2, 4, 8, 16, 64] {
            let class = SizeClass::of(Layout::from_size_align(size, align).unwrap());
            assert_eq!(class.is_some(), size <= 2040 && align <= 8);
            if let Some(block) = class.map(SizeClass::layout) {
                assert!((size..size + 16).contains(&block.size()) && block.align() >= align);
            }
        }
    }
}

#[test]
fn only_a_worker_keeps_blocks_and_only_eight_of_a_size() {
    let class = SizeClass::of(Layout::new::<[u32; 25]>()).unwrap();
    // SAFETY: Each block has the layout of the class, is used for nothing else, and is freed once.
    unsafe {
        let blocks = [(); 9].map(|()| alloc(class.layout()));
        assert!(!class.keep(blocks[0]));
        keep_freed_blocks();
        assert_eq!(blocks.iter().filter(|&&block| class.keep(block)).count(), 8);
        assert!(std::iter::from_fn(|| class.take()).eq(blocks[..8].iter().rev().copied()));
        blocks.into_iter().for_each(|block| dealloc(block, class.layout()));
    }
}
