//! A long number times one word: stored, added or subtracted.
//!
//! `mulx` leaves the flags alone, so one chain of carries (`adox`) can join the halves of the
//! products while a second (`adcx`) adds them to the output.

use core::arch::asm;
use core::{mem, slice};

use super::features::Adx;
use crate::limbs::word::{Slot, add_word, join, split};

const STORE: u8 = 0;
const ADD: u8 = 1;
const SUBTRACT: u8 = 2;

/// `LEN` words of a row, where `LEN` is 1 or even. A difference is a sum with the complement and 1.
///
/// # Safety
/// The processor has ADX and BMI2. `a` is readable and `out` writable for `LEN` words, and `out` is
/// readable too unless the mode is `STORE`, in which it may equal `a`.
#[inline(always)]
unsafe fn block<const MODE: u8, const LEN: usize>(
    out: *mut u64,
    a: *const u64,
    factor: u64,
    mut carry: u64,
) -> u64 {
    macro_rules! word {
        ($at:literal, $carry_in:literal, $carry_out:literal) => {
            concat!(
                "mulx ",
                $carry_out,
                ", {low}, [{a} + ",
                $at,
                "]\n",
                ".if {MODE} == {STORE}\n",
                "adc {low}, ",
                $carry_in,
                "\n",
                ".else\n",
                "adox {low}, ",
                $carry_in,
                "\n",
                ".if {MODE} == {SUBTRACT}\n not {low}\n .endif\n",
                "adcx {low}, [{out} + ",
                $at,
                "]\n",
                ".endif\n",
                "mov [{out} + ",
                $at,
                "], {low}",
            )
        };
    }
    // SAFETY: only the words at indices below `LEN` are touched, each read before it is written.
    unsafe {
        asm!(
            "xor {zero:e}, {zero:e}",
            ".if {MODE} == {SUBTRACT}", "stc", ".endif",
            ".irp i, 0, 2, 4, 6, 8, 10, 12, 14",
            ".if \\i < {LEN}",
            word!("8*\\i", "{carry}", "{high}"),
            ".if {LEN} == 1",
            "mov {carry}, {high}",
            ".else",
            word!("8*\\i + 8", "{high}", "{carry}"),
            ".endif",
            ".endif",
            ".endr",
            ".if {MODE} != {STORE}", "adox {carry}, {zero}", ".endif",
            ".if {MODE} == {SUBTRACT}", "sbb {carry}, -1", ".else", "adc {carry}, 0", ".endif",
            MODE = const MODE,
            LEN = const LEN,
            STORE = const STORE,
            SUBTRACT = const SUBTRACT,
            out = in(reg) out,
            a = in(reg) a,
            carry = inout(reg) carry,
            low = out(reg) _,
            high = out(reg) _,
            zero = out(reg) _,
            in("rdx") factor,
            options(nostack),
        );
    }
    carry
}

/// A whole row, in blocks of 16 words and then one for each bit of the rest.
///
/// # Safety
/// As [`block`], for `len` words.
#[inline(always)]
unsafe fn row<const MODE: u8>(
    mut out: *mut u64,
    mut a: *const u64,
    len: usize,
    factor: u64,
    mut carry: u64,
) -> u64 {
    macro_rules! take {
        ($words:literal) => {
            // SAFETY: the blocks follow one another, and their lengths add up to `len`.
            unsafe {
                carry = block::<MODE, $words>(out, a, factor, carry);
                (out, a) = (out.add($words), a.add($words));
            }
        };
    }
    for _ in 0..len / 16 {
        if MODE != STORE {
            take!(16);
            continue;
        }
        // As in `adc`, the block does not wait for the carry from below, which is added afterwards.
        let below = mem::take(&mut carry);
        take!(16);
        // SAFETY: the block has just been written, and nothing else refers to it.
        let block = unsafe { slice::from_raw_parts_mut(out.sub(16), 16) };
        let (sum, passes) = join(block[0], block[1]).overflowing_add(below.into());
        (block[0], block[1]) = split(sum);
        if passes {
            carry += u64::from(add_word(&mut block[2..], 1));
        }
    }
    if len & 8 != 0 {
        take!(8);
    }
    if len & 4 != 0 {
        take!(4);
    }
    if len & 2 != 0 {
        take!(2);
    }
    // SAFETY: one word is left if the length is odd.
    if len & 1 != 0 { unsafe { block::<MODE, 1>(out, a, factor, carry) } } else { carry }
}

impl Adx {
    #[inline]
    pub(super) fn mul_word(self, out: &mut [impl Slot], a: &[u64], factor: u64) -> u64 {
        assert!(out.len() == a.len());
        // SAFETY: `self` shows the features, both slices have this length, and a `Slot` is laid out
        // as a word.
        unsafe { row::<STORE>(out.as_mut_ptr().cast(), a.as_ptr(), a.len(), factor, 0) }
    }

    #[inline]
    pub(super) fn mul_word_assign(self, a: &mut [u64], factor: u64, carry: u64) -> u64 {
        let words = a.as_mut_ptr();
        // SAFETY: `self` shows the features, and a row may be stored over its operand.
        unsafe { row::<STORE>(words, words, a.len(), factor, carry) }
    }

    #[inline(always)]
    pub(super) fn add_mul_word(self, out: &mut [u64], a: &[u64], factor: u64) -> u64 {
        assert!(out.len() == a.len());
        // SAFETY: `self` shows the features, and both slices have this length.
        unsafe { row::<ADD>(out.as_mut_ptr(), a.as_ptr(), a.len(), factor, 0) }
    }

    #[inline(always)]
    pub(super) fn sub_mul_word(self, out: &mut [u64], a: &[u64], factor: u64) -> u64 {
        assert!(out.len() == a.len());
        // SAFETY: `self` shows the features, and both slices have this length.
        unsafe { row::<SUBTRACT>(out.as_mut_ptr(), a.as_ptr(), a.len(), factor, 0) }
    }
}
