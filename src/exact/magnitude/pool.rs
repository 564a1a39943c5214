//! Each thread's free lists of short blocks, which spare most short results a call to the allocator.
//!
//! They hold at most 140 kB, and are freed when the thread ends. Without `std` there are none.

#![deny(unsafe_code)]

use super::block::Block;

/// A short capacity is a multiple of this.
pub(super) const GRAIN: usize = 4;
pub(super) const MAX_SHORT: usize = 128;

#[cfg(feature = "std")]
mod lists {
    use core::cell::Cell;

    use super::{Block, GRAIN, MAX_SHORT};

    const DEPTH: usize = 7;

    struct List {
        len: Cell<usize>,
        blocks: [Cell<Option<Block>>; DEPTH],
    }

    std::thread_local! {
        static LISTS: [List; MAX_SHORT / GRAIN] = const {
            [const { List { len: Cell::new(0), blocks: [const { Cell::new(None) }; DEPTH] } };
                MAX_SHORT / GRAIN]
        };
    }

    /// Runs `work` on the list for a short capacity, unless the thread is ending.
    #[inline(always)]
    fn with_list<T>(capacity: usize, work: impl FnOnce(&List) -> Option<T>) -> Option<T> {
        LISTS.try_with(|lists| work(lists.get(capacity / GRAIN - 1)?)).ok()?
    }

    #[inline(always)]
    pub(in super::super) fn take(capacity: usize) -> Option<Block> {
        with_list(capacity, |list| {
            let last = list.len.get().wrapping_sub(1);
            let block = list.blocks.get(last)?.take();
            list.len.set(last);
            block
        })
    }

    /// Keeps a short block if there is room, and otherwise frees it.
    #[inline(always)]
    pub(in super::super) fn give(block: Block, capacity: usize) {
        with_list(capacity, |list| {
            let len = list.len.get();
            list.blocks.get(len)?.set(Some(block));
            list.len.set(len + 1);
            Some(())
        });
    }
}

#[cfg(not(feature = "std"))]
mod lists {
    use super::Block;

    pub(in super::super) fn take(_: usize) -> Option<Block> {
        None
    }

    pub(in super::super) fn give(_: Block, _: usize) {}
}

pub(super) use self::lists::{give, take};
