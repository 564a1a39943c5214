//! Sums, products, quotients and square roots of balls.
//!
//! In the error bounds the operands are `a ± r` and `b ± s`.

use std::borrow::Cow;

use super::{Ball, Bound, NOISE_BITS, Significand, Work};
use crate::limbs::Halt;
use crate::{Integer, Result};

/// Below this accuracy the formulas for a radius overshoot, and the ends give a tighter ball.
const WIDE_BITS: i64 = 12;
/// Bits kept beyond those asked for, so that cutting the operands costs little accuracy.
const GUARD_BITS: i64 = 4;

impl Ball {
    pub(in crate::real) fn is_wide(&self) -> bool {
        !self.is_exact() && self.accuracy() < WIDE_BITS
    }

    pub(in crate::real) fn add(&self, other: &Self, bits: i64) -> Self {
        let (sum, exponent, radius) = self.sum(other, false, bits);
        Self::new(sum, exponent, radius, bits)
    }

    pub(in crate::real) fn sub(&self, other: &Self, bits: i64) -> Self {
        let (difference, exponent, radius) = self.sum(other, true, bits);
        Self::new(difference, exponent, radius, bits)
    }

    /// The error is `r + s`, and what is cut from a term that is far smaller than the other.
    pub(super) fn sum(&self, other: &Self, subtract: bool, bits: i64) -> (Integer, i64, Bound) {
        let self_leads = self.top() >= other.top();
        let (large, small) = if self_leads { (self, other) } else { (other, self) };
        let small = match large.top() - small.top() {
            // Terms of like size may cancel, and then their last bits count.
            ..=2 => Cow::Borrowed(small),
            gap => small.cut_to(bits + GUARD_BITS - gap),
        };
        let (a, b) = if self_leads { (large, &*small) } else { (&*small, large) };
        let (sum, exponent) = match subtract {
            true => a.midpoint_plus(&-&b.significand, b.exponent),
            false => a.midpoint_plus(&b.significand, b.exponent),
        };
        (sum, exponent, a.radius + b.radius)
    }

    /// The midpoint plus `term · 2^exponent`, exactly, as a significand and an exponent.
    pub(super) fn midpoint_plus(&self, term: &Integer, exponent: i64) -> (Integer, i64) {
        if term.is_zero() {
            (self.significand.clone(), self.exponent)
        } else if self.significand.is_zero() {
            (term.clone(), exponent)
        } else if self.exponent >= exponent {
            (self.significand.scaled(self.exponent - exponent) + term, exponent)
        } else {
            (term.scaled(exponent - self.exponent) + &self.significand, self.exponent)
        }
    }

    /// The error is at most `|a|·s + |b|·r + r·s`, and 2 units from a truncated product.
    pub(in crate::real) fn mul(&self, other: &Self, work: Work) -> Result<Self> {
        let bits = work.bits;
        if self.is_wide() && other.is_wide() {
            let [low, high] = self.ends();
            return Ok(low.mul(other, work)?.hull(&high.mul(other, work)?, bits));
        }
        let kept = self.useful_bits(other, bits);
        let a = self.cut_to(kept);
        let b = if std::ptr::eq(self, other) { None } else { Some(other.cut_to(kept)) };
        let b = b.as_ref().unwrap_or(&a);
        let radius = a.size() * b.radius + b.upper() * a.radius;
        let exponent = a.exponent + b.exponent;
        let (a, b) = (&a.significand, &b.significand);
        let excess = a.length() + b.length() - kept;
        if excess <= 64 {
            return Ok(Self::new(work.product(a, b)?, exponent, radius, bits));
        }
        let radius = radius + Bound::power_of_two(exponent + excess + 1);
        Ok(Self::new(work.high_product(a, b, excess)?, exponent + excess, radius, bits))
    }

    pub(in crate::real) fn square(&self, work: Work) -> Result<Self> {
        if !self.is_wide() {
            return self.mul(self, work);
        }
        let magnitude = self.abs(work.bits);
        magnitude.mul(&magnitude, work)
    }

    /// For a divisor whose `lower` is not zero. The error is at most `(r + |a/b|·s) / (|b| − s)`,
    /// and 1 unit from the division.
    pub(in crate::real) fn div(&self, divisor: &Self, work: Work) -> Result<Self> {
        let bits = work.bits;
        assert!(!divisor.lower().is_zero(), "the divisor may be zero");
        if divisor.is_wide() {
            let [low, high] = divisor.ends();
            return Ok(self.div(&low, work)?.hull(&self.div(&high, work)?, bits));
        }
        if divisor.is_exact() && divisor.significand.length() == 1 {
            return Ok(self
                .rounded(bits)
                .scaled(-divisor.exponent)
                .negated_if(divisor.leans_negative()));
        }
        if self.significand.is_zero() {
            return Ok(Self::around_zero(self.radius / divisor.lower()));
        }
        let kept = self.useful_bits(divisor, bits);
        let (a, b) = (self.cut_to(kept), divisor.cut_to(kept));
        let shift = (kept + b.significand.length() - a.significand.length()).max(0);
        let dividend = a.significand.scaled(shift);
        let quotient = dividend
            .operand()
            .quotient(b.significand.operand(), work.limits)
            .map_err(Halt::into_error)?;
        let exponent = a.exponent - b.exponent - shift;
        let unit = Bound::power_of_two(exponent);
        let size = Bound::above_long(&quotient, exponent) + unit;
        Ok(Self::new(quotient, exponent, (a.radius + size * b.radius) / b.lower() + unit, bits))
    }

    /// The square roots of the points that are not negative. The slope is at most `1 / (2√(a − r))`,
    /// and the integer root is short by under 1 unit.
    pub(in crate::real) fn sqrt(&self, work: Work) -> Result<Self> {
        let bits = work.bits;
        if self.is_wide() {
            let [low, high] = self.ends();
            return Ok(low.sqrt(work)?.hull(&high.sqrt(work)?, bits));
        }
        if self.is_zero() || self.leans_negative() {
            return Ok(0.into());
        }
        let kept = self.useful_bits(self, bits);
        let a = self.cut_to(kept);
        if a.is_exact() && a.significand.length() == 1 && a.exponent % 2 == 0 {
            return Ok(Self::exact(1.into(), a.exponent / 2));
        }
        let shift = (2 * kept - a.significand.length()).max(0);
        let shift = shift + ((a.exponent - shift) & 1);
        let exponent = (a.exponent - shift) / 2;
        let spread = (a.radius * (Bound::ONE / a.lower()).sqrt()).scaled(-1);
        let root = a.significand.scaled(shift).try_sqrt(work.limits).map_err(Halt::into_error)?;
        Ok(Self::new(root, exponent, spread + Bound::power_of_two(exponent), bits))
    }

    /// A product or quotient is no more accurate than either operand.
    fn useful_bits(&self, other: &Self, bits: i64) -> i64 {
        let accuracy = self.accuracy().min(other.accuracy()).max(0);
        bits.min(accuracy + NOISE_BITS) + GUARD_BITS
    }

    /// The same ball with a midpoint of about `bits` bits, where that saves work.
    fn cut_to(&self, bits: i64) -> Cow<'_, Self> {
        let excess = self.significand.length() - bits;
        if bits <= 0 {
            Cow::Owned(Self::around_zero(self.upper()))
        } else if excess <= 64 {
            Cow::Borrowed(self)
        } else {
            let exponent = self.exponent + excess;
            let radius = self.radius + Bound::power_of_two(exponent);
            Cow::Owned(Self { significand: self.significand.scaled(-excess), exponent, radius })
        }
    }
}
