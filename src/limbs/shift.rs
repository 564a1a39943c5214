//! Shifts by less than a word.

use super::arch;
use super::word::Slot;

/// Below this many words a loop in line is quicker than a call to the vector code.
const SHORT: usize = 8;

/// `out = a · 2^count`, and the bits that leave the top. It sets every slot of `out`, which is as
/// long as `a`.
#[inline]
pub(crate) fn shl(out: &mut [impl Slot], a: &[u64], count: u32) -> u64 {
    assert!(out.len() == a.len());
    if a.len() >= SHORT && count != 0 {
        return arch::shl(out, a, count);
    }
    let mut below = 0;
    for (out, &word) in out.iter_mut().zip(a) {
        out.set(word << count | below);
        below = high_bits(word, count);
    }
    below
}

/// `out = ⌊a / 2^count⌋`. It sets every slot of `out`, which is as long as `a`.
#[inline]
pub(crate) fn shr(out: &mut [impl Slot], a: &[u64], count: u32) {
    assert!(out.len() == a.len());
    if a.len() >= SHORT && count != 0 {
        return arch::shr(out, a, count);
    }
    let mut above = 0;
    for (out, &word) in out.iter_mut().zip(a).rev() {
        out.set(word >> count | above);
        above = low_bits(word, count);
    }
}

/// `a ·= 2^count`, and the bits that leave the top.
#[inline]
pub(crate) fn shl_assign(a: &mut [u64], count: u32) -> u64 {
    let mut below = 0;
    for word in a {
        (*word, below) = (*word << count | below, high_bits(*word, count));
    }
    below
}

/// `a = ⌊a / 2^count⌋`.
#[inline]
pub(crate) fn shr_assign(a: &mut [u64], count: u32) {
    for at in 1..a.len() {
        a[at - 1] = a[at - 1] >> count | low_bits(a[at], count);
    }
    if let Some(top) = a.last_mut() {
        *top >>= count;
    }
}

/// The top `count` bits, moved to the bottom.
#[inline(always)]
pub(crate) fn high_bits(word: u64, count: u32) -> u64 {
    word >> 1 >> (63 - count)
}

/// The bottom `count` bits, moved to the top.
#[inline(always)]
fn low_bits(word: u64, count: u32) -> u64 {
    word << 1 << (63 - count)
}
