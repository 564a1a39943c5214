//! Arithmetic on machine words. Nothing here allocates.

use super::Rounding;
pub(super) use crate::limbs::gcd::binary::{word_gcd as gcd, word_gcds as gcds};

/// `numerator / denominator` rounded to an integer. The denominator is not zero.
#[inline]
pub(super) fn div_round(negative: bool, numerator: u64, denominator: u64, mode: Rounding) -> i128 {
    let (quotient, rest) = (numerator / denominator, numerator % denominator);
    let half = rest.cmp(&(denominator - rest));
    let away = rest != 0 && mode.rounds_away(negative, quotient % 2 == 1, half);
    let magnitude = i128::from(quotient) + i128::from(away);
    if negative { -magnitude } else { magnitude }
}

/// The number of bits up to and including the highest one.
#[inline]
pub(super) fn bits(magnitude: u64) -> u64 {
    (u64::BITS - magnitude.leading_zeros()).into()
}
