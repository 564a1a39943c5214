//! An allocator that raises a flag at a chosen allocation. Unlike a timer, it stops the same work
//! at the same point on every run.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::sync::OnceLock;

use numtower::{Cancel, Limits};

static FLAG: OnceLock<Cancel> = OnceLock::new();

thread_local! {
    /// The allocations that this thread has left before the flag is raised.
    static LEFT: Cell<u64> = const { Cell::new(u64::MAX) };
}

struct Trigger;

#[global_allocator]
static ALLOCATOR: Trigger = Trigger;

// SAFETY: every request goes to `System` unchanged, and the counting allocates nothing.
unsafe impl GlobalAlloc for Trigger {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if LEFT.replace(LEFT.get().saturating_sub(1)) == 1
            && let Some(flag) = FLAG.get()
        {
            flag.raise();
        }
        // SAFETY: the caller's contract is that of `System`.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the block came from `System`, with this layout.
        unsafe { System.dealloc(block, layout) }
    }
}

fn flag() -> &'static Cancel {
    FLAG.get_or_init(Cancel::new)
}

/// Limits that [`cancelling_after`] cancels.
pub(crate) fn limits() -> Limits {
    Limits::new().with_cancel(flag().clone())
}

/// Runs `work` with the flag raised from that many allocations on. Also gives how many came first.
pub(crate) fn cancelling_after<T>(allocations: u64, work: impl FnOnce() -> T) -> (T, u64) {
    if allocations == 0 {
        flag().raise();
    }
    LEFT.set(allocations);
    let result = work();
    let made = allocations - LEFT.replace(u64::MAX);
    flag().reset();
    (result, made)
}
