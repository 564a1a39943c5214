//! Operations on heap integers that `Integer` and `Rational` share.

use alloc::borrow::Cow;
use core::cmp::Ordering;

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Rounding, kernels};

/// A heap integer that is borrowed, or owned and so free to be overwritten. num-bigint keeps one
/// limb inline, so an operand made from a word does not allocate.
pub(super) type Operand<'a> = Cow<'a, BigInt>;

/// `x`, if an `i64` holds it. Unlike num-bigint's own, this does not branch on the sign.
#[inline]
pub(super) fn to_i64(x: &BigInt) -> Option<i64> {
    (i128::from(x.magnitude().to_u64()?) * i128::from(sign(x))).try_into().ok()
}

/// −1, 0 or 1.
#[inline]
pub(super) fn sign(x: &BigInt) -> i32 {
    i32::from(x.sign() == Sign::Plus) - i32::from(x.sign() == Sign::Minus)
}

/// The top 64 bits of non-zero `|x|`, with the highest bit set.
pub(super) fn leading_word(x: &BigInt) -> u64 {
    let mut words = x.iter_u64_digits();
    let [high, low] = [(); 2].map(|()| words.next_back().unwrap_or(0));
    let both = u128::from(high) << 64 | u128::from(low);
    (both << high.leading_zeros() >> 64) as u64
}

/// Non-zero `|x|` as `(odd, zeros)` for `odd · 2^zeros`, if a word holds the odd part.
#[inline]
pub(super) fn odd_word(x: &BigInt) -> Option<(u64, u64)> {
    let zeros = x.trailing_zeros()?;
    let spare = 64u64.checked_sub(x.bits() - zeros)?;
    Some((leading_word(x) >> spare, zeros))
}

/// The `e` with `|x| = 2^e`, if there is one.
pub(super) fn exact_log2(x: &BigInt) -> Option<u64> {
    x.trailing_zeros().filter(|&zeros| zeros + 1 == x.bits())
}

/// `a · b`, in `a`'s own limbs where `b` is a single one.
pub(super) fn mul(a: Operand<'_>, b: &BigInt) -> BigInt {
    match a {
        Cow::Owned(a) if b.bits() <= 64 => a * b,
        a => kernels::mul(&a, b),
    }
}

/// `a / divisor`, for a positive divisor of `a`.
pub(super) fn div_exact<'a>(a: Operand<'a>, divisor: &BigInt) -> Operand<'a> {
    if divisor.is_one() {
        return a;
    }
    Cow::Owned(match exact_log2(divisor) {
        Some(shift) => a.into_owned() >> shift,
        None => kernels::exact_quotient(&a, divisor),
    })
}

/// The quotient rounded in `mode`, and its remainder. The divisor is not zero.
pub(super) fn div_round(a: &BigInt, divisor: &BigInt, mode: Rounding) -> (BigInt, BigInt) {
    let (quotient, rest) = kernels::div_rem(a, divisor);
    if mode == Rounding::Truncate {
        return (quotient, rest);
    }
    let negative = a.is_negative() != divisor.is_negative();
    let odd = quotient.magnitude().bit(0);
    if rest.is_zero() || !mode.rounds_away(negative, odd, compare_with_half(&rest, divisor)) {
        (quotient, rest)
    } else if negative {
        (quotient - 1, rest + divisor)
    } else {
        (quotient + 1, rest - divisor)
    }
}

/// Compares `|part|` with `|whole| / 2`, for non-zero `part`.
fn compare_with_half(part: &BigInt, whole: &BigInt) -> Ordering {
    let by_size = (part.bits() + 1).cmp(&whole.bits());
    by_size.then_with(|| (part.magnitude() << 1u8).cmp(whole.magnitude()))
}

/// `x / 2^shift` rounded in `mode`.
pub(super) fn shr_round(x: &BigInt, shift: u64, mode: Rounding) -> BigInt {
    let magnitude = x.magnitude();
    let mut kept = if shift < x.bits() { magnitude >> shift } else { BigUint::ZERO };
    if let Some(zeros) = x.trailing_zeros().filter(|&zeros| zeros < shift) {
        let half = if magnitude.bit(shift - 1) { (shift - 1).cmp(&zeros) } else { Ordering::Less };
        if mode.rounds_away(x.is_negative(), kept.bit(0), half) {
            kept += 1u8;
        }
    }
    BigInt::from_biguint(x.sign(), kept)
}
