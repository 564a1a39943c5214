//! Sums and differences by `adc` and `sbb`, which every x86-64 has.

use core::arch::asm;

use crate::limbs::word::Slot;

/// `out = a ± b` over `len` words, and the carry.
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
    macro_rules! words {
        ($indices:literal, $bytes:literal) => {
            concat!(
                ".irp i, ",
                $indices,
                "\n",
                "mov {word}, [{a} + 8*\\i]\n",
                ".if {SUBTRACT}\n sbb {word}, [{b} + 8*\\i]\n",
                ".else\n adc {word}, [{b} + 8*\\i]\n .endif\n",
                "mov [{out} + 8*\\i], {word}\n",
                ".endr\n",
                "lea {a}, [{a} + ",
                $bytes,
                "]\n",
                "lea {b}, [{b} + ",
                $bytes,
                "]\n",
                "lea {out}, [{out} + ",
                $bytes,
                "]",
            )
        };
    }
    let carry: u64;
    // SAFETY: the first loop takes `len % 4` words and the second the rest, each from all three
    // pointers, and a word is read before its place is written. `lea` and `dec` keep the carry.
    unsafe {
        asm!(
            "test {odd}, {odd}",
            "jz 3f",
            "2:",
            words!("0", "8"),
            "dec {odd}",
            "jnz 2b",
            "3:",
            "jrcxz 5f",
            ".p2align 4",
            "4:",
            words!("0, 1, 2, 3", "32"),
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
