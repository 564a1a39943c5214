//! Each thread's free lists, which spare most results of up to 1,024 words a call to the allocator.
//!
//! They hold at most 230 kB, and are freed when the thread ends. Without `std` there are none.

#![deny(unsafe_code)]

#[cfg(feature = "std")]
use core::cell::Cell;

use super::block::Block;

pub(super) const MAX_POOLED: usize = 1024;

/// The number of a list, and the capacity of its blocks: the least that holds `words`, which is at most
/// [`MAX_POOLED`]. Capacities go by fours up to 32, and then take four steps to double.
#[inline(always)]
pub(super) fn size_class(words: usize) -> (usize, usize) {
    let last = words.saturating_sub(1);
    let step = (last | 16).ilog2() as usize - 2;
    (4 * (step - 2) + (last >> step), ((last >> step) + 1) << step)
}

#[cfg(feature = "std")]
struct List {
    len: Cell<usize>,
    blocks: [Cell<Option<Block>>; 4],
}

#[cfg(feature = "std")]
std::thread_local! {
    static LISTS: [List; 28] = const {
        [const { List { len: Cell::new(0), blocks: [const { Cell::new(None) }; 4] } }; 28]
    };
}

/// A block from a list, unless that is empty or the thread is ending.
#[cfg(feature = "std")]
#[inline(always)]
pub(super) fn take(list: usize) -> Option<Block> {
    let take = |list: &List| {
        let last = list.len.get().wrapping_sub(1);
        let block = list.blocks.get(last)?.take();
        list.len.set(last);
        block
    };
    LISTS.try_with(|lists| take(lists.get(list)?)).ok()?
}

/// Keeps a block if its list has room, and otherwise frees it.
#[cfg(feature = "std")]
#[inline(always)]
pub(super) fn give(list: usize, block: Block) {
    let give = |list: &List| {
        let len = list.len.get();
        list.blocks.get(len)?.set(Some(block));
        list.len.set(len + 1);
        Some(())
    };
    _ = LISTS.try_with(|lists| give(lists.get(list)?));
}

#[cfg(not(feature = "std"))]
pub(super) fn take(_: usize) -> Option<Block> {
    None
}

#[cfg(not(feature = "std"))]
pub(super) fn give(_: usize, _: Block) {}

#[cfg(test)]
mod tests {
    use super::*;

    /// The soundness of `Buffer` rests on this.
    #[test]
    fn a_list_has_one_capacity_which_holds_what_is_asked_for() {
        let mut capacities = [None; 28];
        for words in 0..=MAX_POOLED {
            let (list, capacity) = size_class(words);
            assert!((words..=words + words / 4 + 4).contains(&capacity) && capacity <= MAX_POOLED);
            assert_eq!(size_class(capacity), (list, capacity));
            assert_eq!(*capacities[list].get_or_insert(capacity), capacity);
        }
    }
}
