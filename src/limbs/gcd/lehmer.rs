//! Lehmer's method: the leading two words of a pair give nearly a word's worth of steps, which one
//! pass then applies to the whole.

use core::iter::zip;

use crate::limbs::word::{split, wide_mul};

/// Steps as rows, with entries below 2^63.
pub(super) type Steps = [[u64; 2]; 2];

const NONE: Steps = [[1, 0], [0, 1]];

/// Steps that leave both members at least `2^floor`, if any are found. The floor is more than half of
/// their bits.
#[inline(always)]
pub(super) fn steps([a, b]: [u128; 2], floor: u32) -> Option<Steps> {
    let first @ [[p, q], [r, s]] = by_leading_words([a, b], floor);
    if q | r == 0 {
        return None;
    }
    let times = |x: u128, y: u64| x.wrapping_mul(y.into());
    let pair = [times(a, s).wrapping_sub(times(b, q)), times(b, p).wrapping_sub(times(a, r))];
    let [top, bottom] = by_leading_words(pair, floor);
    Some(first.map(|[x, y]| [x * top[0] + y * bottom[0], x * top[1] + y * bottom[1]]))
}

/// Euclid's steps on the leading 64 bits, which gain at most 31.
#[inline(always)]
fn by_leading_words([a, b]: [u128; 2], floor: u32) -> Steps {
    let cut = 64u32.saturating_sub((a | b).leading_zeros());
    let (mut a, mut b) = ((a >> cut) as u64, (b >> cut) as u64);
    let Some(floor) = 1u64.checked_shl((floor + 1).saturating_sub(cut).max(33)) else {
        return NONE;
    };
    if a.min(b) < floor {
        return NONE;
    }
    // Entries stay below 2^31, so a word holds a column.
    let (mut left, mut right) = (1u64, 1u64 << 32);
    loop {
        let (quotient, rest) = (a / b, a % b);
        if rest < floor {
            break;
        }
        (a, right) = (rest, right + quotient * left);
        let (quotient, rest) = (b / a, b % a);
        if rest < floor {
            break;
        }
        (b, left) = (rest, left + quotient * right);
    }
    [[left & 0xffff_ffff, right & 0xffff_ffff], [left >> 32, right >> 32]]
}

/// Multiplies a pair by the inverse of `steps`.
#[inline(always)]
pub(super) fn undo(a: &mut [u64], b: &mut [u64], [[p, q], [r, s]]: Steps) {
    let (mut a_carry, mut b_carry) = (0i64, 0i64);
    let combine = |plus: u128, minus: u128, carry: i64| {
        let (low, high) = split(plus.wrapping_sub(minus).wrapping_add_signed(carry.into()));
        (low, high.cast_signed())
    };
    for (a, b) in zip(a, b) {
        let (x, y) = (*a, *b);
        (*a, a_carry) = combine(wide_mul(s, x), wide_mul(q, y), a_carry);
        (*b, b_carry) = combine(wide_mul(p, y), wide_mul(r, x), b_carry);
    }
}

/// Multiplies a row of earlier steps by `steps`, and gives the words that it grows by.
#[inline(always)]
pub(super) fn append(left: &mut [u64], right: &mut [u64], [[p, q], [r, s]]: Steps) -> [u64; 2] {
    let (mut left_carry, mut right_carry) = (0, 0);
    for (left, right) in zip(left, right) {
        let (x, y) = (*left, *right);
        (*left, left_carry) = split(wide_mul(p, x) + wide_mul(r, y) + u128::from(left_carry));
        (*right, right_carry) = split(wide_mul(q, x) + wide_mul(s, y) + u128::from(right_carry));
    }
    [left_carry, right_carry]
}
