//! A value's sign, and its place in the chain Q ⊇ Q₁₀ ⊇ Q₂ ⊇ Z ⊇ Z≥0 ⊇ Z>0.

use super::{Rational, Repr};
use crate::exact::Integer;
use crate::exact::halt::or_panic;
use crate::limbs::{Hook, Outcome, UNSTOPPED};

impl Rational {
    /// Whether the decimal expansion ends: the denominator divides a power of ten.
    pub fn is_decimal_fraction(&self) -> bool {
        or_panic(self.try_is_decimal_fraction(UNSTOPPED))
    }

    pub(crate) fn try_is_decimal_fraction(&self, hook: Hook) -> Outcome<bool> {
        let denominator = self.denominator();
        let odd = &denominator >> denominator.trailing_zeros().unwrap_or(0);
        Ok(match odd.to_u64() {
            // Every power of five in a word divides the greatest.
            Some(odd) => 5u64.pow(27).is_multiple_of(odd),
            None => odd.remove_factor(5, hook)?.0 == Integer::ONE,
        })
    }

    /// Whether the binary expansion ends: the denominator is a power of two.
    #[inline]
    pub fn is_binary_fraction(&self) -> bool {
        self.denominator_log2().is_some()
    }

    /// The `e` with a denominator of `2^e`, if there is one.
    #[inline]
    pub(super) fn denominator_log2(&self) -> Option<u64> {
        match &self.0 {
            Repr::BigRatio(ratio) => ratio.denominator.exact_log2(),
            Repr::Binary(x) => Some(x.denominator_log2()),
            _ => self.denominator().exact_log2(),
        }
    }

    /// Whether the denominator is 1.
    #[inline]
    pub fn is_integer(&self) -> bool {
        match self.0 {
            Repr::Small(_, _) | Repr::Big(_, _) => true,
            Repr::Binary(x) => x.exponent() >= 0,
            Repr::SmallRatio(_, _) | Repr::BigRatio(_) => false,
        }
    }

    /// Whether this is one of 0, 1, 2, …
    #[inline]
    pub fn is_non_negative_integer(&self) -> bool {
        self.is_integer() && self.is_non_negative()
    }

    /// Whether this is one of 1, 2, 3, …
    #[inline]
    pub fn is_positive_integer(&self) -> bool {
        self.is_integer() && self.is_positive()
    }

    /// −1, 0 or 1.
    #[inline]
    pub fn sign(&self) -> i32 {
        match &self.0 {
            Repr::Small(_, value) | Repr::SmallRatio(_, value) => value.signum() as i32,
            Repr::Binary(x) => 1 - 2 * i32::from(x.is_negative()),
            Repr::Big(sign, _) => 1 - 2 * i32::from(sign.is_negative()),
            Repr::BigRatio(ratio) => ratio.numerator.sign(),
        }
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Small(_, 0))
    }

    /// Whether this is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.sign() < 0
    }

    /// Whether this is 0 or above.
    #[inline]
    pub fn is_non_negative(&self) -> bool {
        self.sign() >= 0
    }

    /// Whether this is above 0.
    #[inline]
    pub fn is_positive(&self) -> bool {
        self.sign() > 0
    }
}
