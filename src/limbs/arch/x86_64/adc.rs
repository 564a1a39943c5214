//! Sums and differences by `adc` and `sbb`, which every x86-64 has.

use core::arch::asm;
use core::slice;

use crate::limbs::word::{Slot, add_word, sub_word};

const BLOCK: usize = 16;

/// Assembly for the words at these indices.
macro_rules! words {
    ($indices:literal) => {
        concat!(
            ".irp i, ",
            $indices,
            "\n",
            "mov {word}, [{a} + 8*\\i]\n",
            ".if {SUBTRACT}\n sbb {word}, [{b} + 8*\\i]\n",
            ".else\n adc {word}, [{b} + 8*\\i]\n .endif\n",
            "mov [{out} + 8*\\i], {word}\n",
            ".endr",
        )
    };
}

/// `out = a ± b` over `len` words, and the carry.
///
/// One chain of carries would allow only a word a cycle. So each block starts a chain of its own, and
/// takes in the carry from below afterwards, which seldom goes past its first word.
///
/// # Safety
/// `a` and `b` are readable and `out` is writable for `len` words. `out` may equal either.
#[inline(always)]
unsafe fn carry_through<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    let mut at = len % BLOCK;
    // SAFETY: these words are the first of the `len`.
    let mut carry = unsafe { short::<SUBTRACT>(out, a, b, at) };
    while at < len {
        let own: u8;
        // SAFETY: whole blocks are left, and the assembly reads each word of one before it writes its
        // place. That initializes the block, which nothing else refers to while the slice is used.
        let block = unsafe {
            asm!(
                "xor {word:e}, {word:e}",
                words!("0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15"),
                "setc {own}",
                SUBTRACT = const SUBTRACT as u8,
                out = in(reg) out.add(at),
                a = in(reg) a.add(at),
                b = in(reg) b.add(at),
                word = out(reg) _,
                own = lateout(reg_byte) own,
                options(nostack),
            );
            slice::from_raw_parts_mut(out.add(at), BLOCK)
        };
        let passes =
            if SUBTRACT { sub_word(block, carry.into()) } else { add_word(block, carry.into()) };
        (carry, at) = (passes | (own != 0), at + BLOCK);
    }
    carry
}

/// [`carry_through`] in one chain.
///
/// # Safety
/// The same.
#[inline(always)]
unsafe fn short<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> bool {
    let carry: u64;
    // SAFETY: the first loop takes `len % 4` words and the second the rest, each from all three
    // pointers, and a word is read before its place is written. `lea` and `dec` keep the carry.
    unsafe {
        asm!(
            "test {odd}, {odd}",
            "jz 3f",
            "2:",
            words!("0"),
            ".irp pointer, {a}, {b}, {out}", "lea \\pointer, [\\pointer + 8]", ".endr",
            "dec {odd}",
            "jnz 2b",
            "3:",
            "jrcxz 5f",
            "4:",
            words!("0, 1, 2, 3"),
            ".irp pointer, {a}, {b}, {out}", "lea \\pointer, [\\pointer + 32]", ".endr",
            "dec rcx",
            "jnz 4b",
            "5:",
            "setc cl",
            SUBTRACT = const SUBTRACT as u8,
            out = inout(reg) out => _,
            a = inout(reg) a => _,
            b = inout(reg) b => _,
            odd = inout(reg) len % 4 => _,
            word = out(reg) _,
            inout("rcx") len / 4 => carry,
            options(nostack),
        );
    }
    carry != 0
}

#[inline(always)]
fn into<const SUBTRACT: bool>(out: &mut [impl Slot], a: &[u64], b: &[u64]) -> bool {
    assert!(out.len() == a.len() && a.len() == b.len());
    // SAFETY: the three slices have this length, and a `Slot` is laid out as a word.
    unsafe { carry_through::<SUBTRACT>(out.as_mut_ptr().cast(), a.as_ptr(), b.as_ptr(), a.len()) }
}

#[inline(always)]
fn in_place<const SUBTRACT: bool, const REVERSED: bool>(a: &mut [u64], b: &[u64]) -> bool {
    assert!(a.len() == b.len());
    let out = a.as_mut_ptr();
    let (first, second) = (out.cast_const(), b.as_ptr());
    let (first, second) = if REVERSED { (second, first) } else { (first, second) };
    // SAFETY: both slices have this length, and the output is one of the operands.
    unsafe { carry_through::<SUBTRACT>(out, first, second, b.len()) }
}

#[inline]
pub(crate) fn add(out: &mut [impl Slot], a: &[u64], b: &[u64]) -> bool {
    into::<false>(out, a, b)
}

#[inline]
pub(crate) fn sub(out: &mut [impl Slot], a: &[u64], b: &[u64]) -> bool {
    into::<true>(out, a, b)
}

#[inline]
pub(crate) fn add_assign(a: &mut [u64], b: &[u64]) -> bool {
    in_place::<false, false>(a, b)
}

#[inline]
pub(crate) fn sub_assign(a: &mut [u64], b: &[u64]) -> bool {
    in_place::<true, false>(a, b)
}

#[inline]
pub(crate) fn sub_reversed(a: &mut [u64], b: &[u64]) -> bool {
    in_place::<true, true>(a, b)
}
