//! Roots of any degree, by Newton's method with doubling precision.

use alloc::vec;
use alloc::vec::Vec;

use crate::limbs::add::{add_word, compare, sub_word, trimmed};
use crate::limbs::arch;
use crate::limbs::bits::{bit_len, word_at};
use crate::limbs::div::{by_word, quotient};
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::mul::power;
use crate::limbs::scratch::{pad, zeros};
use crate::limbs::shift::shl;

/// The `degree`th root of `a`, for a degree of at least 2. It may have zeros at its top.
pub(crate) fn nth_root(a: &[u64], degree: u32, hook: Hook) -> Outcome<Vec<u64>> {
    let degree = u64::from(degree);
    let root_bits = bit_len(a).div_ceil(degree);
    let exceeds = |x: &[u64]| Ok(compare(&power(trimmed(x), degree, hook)?, a).is_gt());
    // A step from an error of 2^low leaves under degree · 2^(2·low − root_bits), which is below 1.
    let low = root_bits.saturating_sub(bit_len(&[degree]) + 1) / 2;
    if low == 0 {
        // A root this short is found a bit at a time.
        let mut root = 1 << (root_bits - 1);
        for bit in (0..root_bits - 1).rev() {
            root |= u64::from(!exceeds(&[root | 1 << bit])?) << bit;
        }
        return Ok(vec![root]);
    }
    let mut rough = nth_root(trimmed(&shifted_right(a, degree * low)?), degree as u32, hook)?;
    let len = rough.len() + 1;
    pad(&mut rough, len)?;
    add_word(&mut rough, 1);
    let above = shifted_left(trimmed(&rough), low)?;
    // The power of `above` is that of `rough` and a shift, which the dividend takes instead.
    let divisor = power(trimmed(&rough), degree - 1, hook)?;
    let mut dividend = shifted_right(a, (degree - 1) * low)?;
    pad(&mut dividend, divisor.len())?;
    let mut root = zeros(dividend.len() - divisor.len() + 1)?;
    quotient(&mut root, &dividend, &divisor, hook)?;
    pad(&mut root, above.len() + 1)?;
    let carry = arch::add_mul_word(&mut root[..above.len()], &above, degree - 1);
    add_word(&mut root[above.len()..], carry);
    by_word::div_rem(&mut root, degree);
    // A step never lands below the floor of the root.
    while exceeds(&root)? {
        sub_word(&mut root, 1);
    }
    Ok(root)
}

fn shifted_left(a: &[u64], count: u64) -> Outcome<Vec<u64>> {
    let start = (count / 64) as usize;
    let mut out = zeros(start + a.len() + 1)?;
    out[start + a.len()] = shl(&mut out[start..start + a.len()], a, (count % 64) as u32);
    Ok(out)
}

fn shifted_right(a: &[u64], count: u64) -> Outcome<Vec<u64>> {
    let mut out = zeros(a.len() - (count / 64) as usize)?;
    (count..).step_by(64).zip(&mut out).for_each(|(start, word)| *word = word_at(a, start));
    Ok(out)
}
