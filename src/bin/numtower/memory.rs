//! Counts every allocation, so that `--max-memory` bounds what no estimate sees.

use std::alloc::System;

use cap::Cap;

/// What the command may take for itself: its tables, its buffers and the tree of a short text.
const OWN_BYTES: usize = 3 << 20;

/// It refuses nothing, as most refusals would abort. The work reads the count and stops.
#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

pub(crate) fn bytes_in_use() -> usize {
    ALLOCATOR.allocated().saturating_sub(OWN_BYTES)
}
