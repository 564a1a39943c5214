//! Binary logarithms in fixed point, to judge the size of a result before computing it.

use super::Integer;

/// The bits after the point in a logarithm.
const FRACTION_BITS: u32 = 56;

/// A logarithm is less than this many units of its last place below the true one.
pub(super) const MAX_ERROR: i128 = 2;

/// A lower bound on log₂|x| in fixed point, for non-zero `x`. It is exact for a power of two.
pub(super) fn estimate(x: &Integer) -> i128 {
    // The mantissa is in [1, 2). Squaring it doubles its logarithm, which brings the next bit of
    // that in front of the point. All the truncations together cost under 2^-61.
    let mut mantissa = x.leading_word();
    let mut logarithm = i128::from(x.bits() - 1);
    for _ in 0..FRACTION_BITS {
        let square = u128::from(mantissa).pow(2);
        let bit = (square >> 127) as u32;
        mantissa = (square >> (63 + bit)) as u64;
        logarithm = 2 * logarithm + i128::from(bit);
    }
    logarithm
}

/// A lower bound on the bits in `base^exponent`, for non-zero `base`. For any power that memory
/// can hold, it is at most one short.
pub(super) fn power_bits(base: &Integer, exponent: u64) -> u64 {
    let whole = estimate(base).saturating_mul(exponent.into()) >> FRACTION_BITS;
    u64::try_from(whole + 1).unwrap_or(u64::MAX)
}
