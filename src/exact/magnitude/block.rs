//! One allocation: a header, and the words after it.

use alloc::alloc::{Layout, alloc, alloc_zeroed, dealloc};
use core::ptr::NonNull;
use core::sync::atomic::AtomicUsize;

use crate::limbs::{Halt, Outcome};

#[repr(C, align(8))]
pub(super) struct Header {
    pub(super) owners: AtomicUsize,
    /// The words in use, which are all initialized.
    pub(super) len: usize,
    pub(super) capacity: usize,
}

/// The sole owner of an allocation, whose header is initialized and counts one owner.
pub(super) struct Block(pub(super) NonNull<Header>);

impl Block {
    /// Room for `capacity` words, none of them in use. They are initialized only if `zeroed`.
    pub(super) fn allocate(capacity: usize, zeroed: bool) -> Outcome<Self> {
        let layout = layout(capacity).ok_or(Halt::OutOfMemory)?;
        // SAFETY: the layout is not empty, since it has the header.
        let start = unsafe { if zeroed { alloc_zeroed(layout) } else { alloc(layout) } };
        let header = NonNull::new(start.cast::<Header>()).ok_or(Halt::OutOfMemory)?;
        // SAFETY: the allocation starts with room for a header, at its alignment.
        unsafe { header.write(Header { owners: AtomicUsize::new(1), len: 0, capacity }) };
        Ok(Self(header))
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        // SAFETY: this is the only owner, and the capacity, which never changes, gave the layout.
        unsafe {
            let layout = layout(self.0.as_ref().capacity).unwrap_unchecked();
            dealloc(self.0.as_ptr().cast(), layout);
        }
    }
}

/// The header's size is a multiple of 8, so the words follow it without a gap.
#[inline]
fn layout(capacity: usize) -> Option<Layout> {
    Some(Layout::new::<Header>().extend(Layout::array::<u64>(capacity).ok()?).ok()?.0)
}
