//! Temporary words: on the stack while they are few, and otherwise from an allocation that may fail.

use alloc::vec::Vec;

use super::hook::{Halt, Outcome};

/// Runs `work` on `len` zeros.
#[inline(always)]
pub(crate) fn with_scratch<T>(
    len: usize,
    work: impl FnOnce(&mut [u64]) -> Outcome<T>,
) -> Outcome<T> {
    // Only the array that is chosen gets cleared.
    let (mut short, mut medium, mut long, mut heap);
    let scratch: &mut [u64] = if len <= 24 {
        short = [0; 24];
        &mut short
    } else if len <= 96 {
        medium = [0; 96];
        &mut medium
    } else if len <= 384 {
        long = [0; 384];
        &mut long
    } else {
        heap = zeros(len)?;
        &mut heap
    };
    work(&mut scratch[..len])
}

pub(crate) fn zeros(len: usize) -> Outcome<Vec<u64>> {
    bytemuck::try_zeroed_vec(len).map_err(|()| Halt::OutOfMemory)
}

/// An empty vector with room for `capacity` items.
pub(crate) fn reserved<T>(capacity: usize) -> Outcome<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity).map_err(|_| Halt::OutOfMemory)?;
    Ok(items)
}

/// Lengthens `words` to `len` with zeros.
pub(crate) fn pad(words: &mut Vec<u64>, len: usize) -> Outcome {
    if let Some(more) = len.checked_sub(words.len()) {
        words.try_reserve(more).map_err(|_| Halt::OutOfMemory)?;
        words.resize(len, 0);
    }
    Ok(())
}
