//! The words of a long number: one counted allocation behind a thin pointer.
//!
//! A [`Buffer`] is being written and has one owner. A [`Magnitude`] is finished, and may be shared.
//!
//! A block of up to [`MAX_SHORT`] words is allocated as zeros and never made uninitialized, so all its
//! words can be read, and one from a free list needs no clearing. That, and a length apart from the
//! capacity, are why this is no `triomphe::ThinArc`.

#![allow(unsafe_code, reason = "the layout of one allocation, and its count of owners")]

mod block;
mod pool;

use core::hash::{Hash, Hasher};
use core::mem::{ManuallyDrop, MaybeUninit};
use core::ops::{Deref, DerefMut};
use core::ptr::NonNull;
use core::slice;
use core::sync::atomic::{Ordering, fence};

use self::block::{Block, Header};
use self::pool::{MAX_POOLED, size_class};
use crate::limbs::{Halt, Outcome, add, arch, shift};

/// A capacity that [`size_class`] gives.
const MAX_SHORT: usize = 64;

/// One of the counted owners of a block. Its words and length change only through a [`Buffer`].
pub(crate) struct Magnitude(NonNull<Header>);

// SAFETY: as with `Arc<[u64]>`, the count is atomic, and only a sole owner writes anything else.
unsafe impl Send for Magnitude {}
// SAFETY: as for `Send`.
unsafe impl Sync for Magnitude {}

impl Magnitude {
    #[inline(always)]
    fn header(&self) -> &Header {
        // SAFETY: this owner keeps the block alive.
        unsafe { self.0.as_ref() }
    }

    #[inline(always)]
    fn start(&self) -> *mut u64 {
        self.0.as_ptr().wrapping_add(1).cast()
    }

    /// The acquiring load orders every former owner's reads before what this one does next.
    #[inline(always)]
    fn is_sole_owner(&self) -> bool {
        self.header().owners.load(Ordering::Acquire) == 1
    }

    /// The words for writing, unless they are shared.
    #[inline]
    pub(super) fn into_buffer(self) -> Result<Buffer, Self> {
        if self.is_sole_owner() { Ok(Buffer(self)) } else { Err(self) }
    }
}

impl Deref for Magnitude {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        // SAFETY: the words in use are initialized, and nothing writes them while this is borrowed.
        unsafe { slice::from_raw_parts(self.start(), self.header().len) }
    }
}

impl Clone for Magnitude {
    #[inline]
    fn clone(&self) -> Self {
        let owners = &self.header().owners;
        // Only forgotten clones can count this high, and a count that wrapped would free too soon.
        if owners.fetch_add(1, Ordering::Relaxed) > isize::MAX as usize {
            owners.fetch_sub(1, Ordering::Relaxed);
            panic!("a number has too many owners");
        }
        Self(self.0)
    }
}

impl Drop for Magnitude {
    #[inline]
    fn drop(&mut self) {
        #[inline(never)]
        fn release(this: ManuallyDrop<Magnitude>) {
            if !this.is_sole_owner() {
                if this.header().owners.fetch_sub(1, Ordering::Release) != 1 {
                    return;
                }
                fence(Ordering::Acquire);
                this.header().owners.store(1, Ordering::Relaxed);
            }
            // No other owner is left, so the block is this one's to give up.
            let (capacity, block) = (this.header().capacity, Block(this.0));
            if capacity <= MAX_POOLED {
                pool::give(size_class(capacity).0, block);
            }
        }
        // By value, so that the caller's number need not have an address.
        release(ManuallyDrop::new(Self(self.0)));
    }
}

impl PartialEq for Magnitude {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl Eq for Magnitude {}

impl Hash for Magnitude {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}

/// A magnitude with one owner.
pub(super) struct Buffer(Magnitude);

impl Buffer {
    /// No words yet, and room for at least `capacity`. That many are initialized if `zeroed`.
    #[inline(always)]
    fn with_capacity(capacity: usize, zeroed: bool) -> Outcome<Self> {
        let block = if capacity <= MAX_POOLED {
            let (list, whole) = size_class(capacity);
            pool::take(list).map_or_else(|| Block::allocate(whole, whole <= MAX_SHORT), Ok)?
        } else {
            Block::allocate(capacity, zeroed)?
        };
        let mut buffer = Self(Magnitude(ManuallyDrop::new(block).0));
        // SAFETY: the block has this capacity, and no words need to be initialized for a length of 0.
        unsafe {
            if zeroed && (MAX_SHORT + 1..=MAX_POOLED).contains(&capacity) {
                buffer.0.start().write_bytes(0, capacity);
            }
            buffer.set_len(0);
        }
        Ok(buffer)
    }

    /// # Safety
    /// The first `len` words are within the capacity, and are initialized.
    #[inline(always)]
    unsafe fn set_len(&mut self, len: usize) {
        // SAFETY: this is the only owner, and it is borrowed for writing.
        unsafe { (*self.0.0.as_ptr()).len = len };
    }

    /// `len` arbitrary words.
    #[inline(always)]
    pub(super) fn new(len: usize) -> Outcome<Self> {
        let mut buffer = Self::with_capacity(len, true)?;
        // SAFETY: the room is initialized.
        unsafe { buffer.set_len(len) };
        Ok(buffer)
    }

    /// `len` words from `write`, which spares a long buffer the pass that would clear it.
    ///
    /// # Safety
    /// `write` sets every slot to a word, and none to anything else.
    #[inline(always)]
    unsafe fn written(len: usize, write: impl FnOnce(&mut [MaybeUninit<u64>])) -> Outcome<Self> {
        let mut buffer = Self::with_capacity(len, false)?;
        // SAFETY: the slots are within the capacity, and `write` initializes them.
        unsafe {
            write(slice::from_raw_parts_mut(buffer.0.start().cast(), len));
            buffer.set_len(len);
        }
        Ok(buffer)
    }

    /// `len` words from `write`, and above them the word that it gives.
    ///
    /// # Safety
    /// As [`written`](Self::written).
    #[inline(always)]
    unsafe fn with_carry(
        len: usize,
        write: impl FnOnce(&mut [MaybeUninit<u64>]) -> u64,
    ) -> Outcome<Self> {
        let with_top = |out: &mut [MaybeUninit<u64>]| {
            let carry = write(&mut out[..len]);
            out[len].write(carry);
        };
        // SAFETY: `write` sets all slots but the last, which gets the carry.
        unsafe { Self::written(len.checked_add(1).ok_or(Halt::OutOfMemory)?, with_top) }
    }

    #[inline]
    pub(super) fn copy(a: &[u64]) -> Outcome<Self> {
        Self::copy_with_room(a, a.len())
    }

    #[inline]
    fn copy_with_room(a: &[u64], capacity: usize) -> Outcome<Self> {
        let mut buffer = Self::with_capacity(capacity.max(a.len()), false)?;
        // SAFETY: the new block has the room, and the copy initializes the words.
        unsafe {
            buffer.0.start().copy_from_nonoverlapping(a.as_ptr(), a.len());
            buffer.set_len(a.len());
        }
        Ok(buffer)
    }

    /// `a + b`, where `a` is no shorter.
    #[inline(always)]
    pub(super) fn sum(a: &[u64], b: &[u64]) -> Outcome<Self> {
        // SAFETY: `add` sets every slot.
        unsafe { Self::with_carry(a.len(), |out| add::add(out, a, b).into()) }
    }

    /// `a − b`, where `a` is no less.
    #[inline(always)]
    pub(super) fn difference(a: &[u64], b: &[u64]) -> Outcome<Self> {
        // SAFETY: `sub` sets every slot.
        unsafe { Self::written(a.len(), |out| _ = add::sub(out, a, b)) }
    }

    #[inline(always)]
    pub(super) fn multiple(a: &[u64], factor: u64) -> Outcome<Self> {
        // SAFETY: `mul_word` sets every slot.
        unsafe { Self::with_carry(a.len(), |out| arch::mul_word(out, a, factor)) }
    }

    /// `a · 2^count`.
    #[inline]
    pub(super) fn shifted_left(a: &[u64], count: u64) -> Outcome<Self> {
        let zeros = usize::try_from(count / 64).map_err(|_| Halt::OutOfMemory)?;
        let write = |out: &mut [MaybeUninit<u64>]| {
            let (low, high) = out.split_at_mut(zeros);
            low.fill(MaybeUninit::new(0));
            shift::shl(high, a, (count % 64) as u32)
        };
        // SAFETY: the low slots get zeros, and `shl` sets all the others.
        unsafe { Self::with_carry(zeros.saturating_add(a.len()), write) }
    }

    /// `⌊a / 2^count⌋`.
    #[inline]
    pub(super) fn shifted_right(a: &[u64], count: u64) -> Outcome<Self> {
        let a = &a[(count / 64).min(a.len() as u64) as usize..];
        // SAFETY: `shr` sets every slot.
        unsafe { Self::written(a.len(), |out| shift::shr(out, a, (count % 64) as u32)) }
    }

    /// Lengthens to `len` with zeros. If that fails, nothing has changed.
    #[inline]
    pub(super) fn pad(&mut self, len: usize) -> Outcome {
        if len > self.0.header().capacity {
            // A number that grows once is likely to grow again.
            *self = Self::copy_with_room(self, len.saturating_add(len / 8))?;
        }
        for at in self.len()..len {
            // SAFETY: the word is within the capacity, and follows those that are initialized.
            unsafe {
                self.0.start().add(at).write(0);
                self.set_len(at + 1);
            }
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn truncate(&mut self, len: usize) {
        // SAFETY: these words were in use.
        unsafe { self.set_len(len.min(self.len())) };
    }

    /// Drops the zeros at the top.
    #[inline(always)]
    pub(super) fn trim(&mut self) {
        // Whether a result needs its top word cannot be predicted, so that takes no branch.
        let len = self.len() - usize::from(self.last() == Some(&0));
        self.truncate(add::trimmed(&self[..len]).len());
    }

    /// The finished number. It moves to a smaller block if most of this one would be wasted.
    #[inline(always)]
    pub(super) fn finish(self) -> Magnitude {
        #[cold]
        fn shrunk(buffer: Buffer) -> Magnitude {
            Buffer::copy(&buffer).unwrap_or(buffer).0
        }
        if self.0.header().capacity > 2 * self.len() + 16 { shrunk(self) } else { self.0 }
    }
}

impl Deref for Buffer {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        &self.0
    }
}

impl DerefMut for Buffer {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u64] {
        // SAFETY: the words in use are initialized, and this is their only owner.
        unsafe { slice::from_raw_parts_mut(self.0.start(), self.len()) }
    }
}
