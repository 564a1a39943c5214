//! Room on the stack for sources that ask questions of other sources.
//!
//! A limit runs its user's closure, which may evaluate another limit, and so on to any depth. That
//! recursion passes through code that is not ours, so it cannot be made a loop. Instead it moves to
//! a new segment of stack, on the same thread, whenever the present one is nearly full.

use std::cell::Cell;

use crate::{Error, ErrorKind, Result};

/// What a source and its closure are sure to have.
const RESERVE_BYTES: usize = 256 << 10;
const SEGMENT_BYTES: usize = 4 << 20;
/// Ends a recursion that has no base case.
const MAX_SEGMENTS: u32 = 128;

thread_local!(static SEGMENTS: Cell<u32> = const { Cell::new(0) });

/// Counts a segment until its work returns or unwinds.
struct Segment;

impl Segment {
    fn claim() -> Result<Self> {
        if SEGMENTS.get() == MAX_SEGMENTS {
            return Err(Error::new(ErrorKind::Limit, "limits are nested too deeply"));
        }
        SEGMENTS.set(SEGMENTS.get() + 1);
        Ok(Self)
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        SEGMENTS.set(SEGMENTS.get() - 1);
    }
}

pub(super) fn with_room<T>(work: impl FnOnce() -> T) -> Result<T> {
    if stacker::remaining_stack().is_some_and(|bytes| bytes >= RESERVE_BYTES) {
        return Ok(work());
    }
    let _segment = Segment::claim()?;
    Ok(stacker::grow(SEGMENT_BYTES, work))
}
