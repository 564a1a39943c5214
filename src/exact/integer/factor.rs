//! Common factors, and dividing repeated factors out.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use super::Integer;
use crate::exact::halt::or_panic;
use crate::exact::magnitude::Buffer;
use crate::exact::word;
use crate::limbs::div::by_word;
use crate::limbs::{Hook, Outcome, UNSTOPPED, gcd};

impl Integer {
    /// The greatest common divisor, which is never negative. That of 0 and 0 is 0.
    #[inline]
    #[must_use]
    pub fn gcd(&self, other: &Self) -> Self {
        or_panic(self.try_gcd(other, UNSTOPPED))
    }

    #[inline]
    pub(crate) fn try_gcd(&self, other: &Self, hook: Hook) -> Outcome<Self> {
        match (self.magnitude_word(), other.magnitude_word()) {
            (Some(a), Some(b)) => Ok(word::gcd(a, b).into()),
            _ => self.long_gcd(other, hook),
        }
    }

    fn long_gcd(&self, other: &Self, hook: Hook) -> Outcome<Self> {
        let (x, y) = (self.operand(), other.operand());
        let (a, b) = match (x.words(), y.words()) {
            ([], _) => return Ok(y.abs().to_integer()),
            (_, []) => return Ok(x.abs().to_integer()),
            ([1], _) | (_, [1]) => return Ok(Self::ONE),
            (&[word], long) | (long, &[word]) => {
                return Ok(word::gcd(word, by_word::remainder(long, word)).into());
            }
            both => both,
        };
        if self.exact_log2().or_else(|| other.exact_log2()).is_some() {
            return Self::ONE
                .try_shl(self.trailing_zeros().min(other.trailing_zeros()).unwrap_or(0));
        }
        let mut common = Buffer::new(a.len().min(b.len()))?;
        gcd::gcd(&mut common, a, b, hook)?;
        Ok(Self::from_buffer(false, common))
    }

    /// The gcd, and the `x` and `y` with `self · x + other · y = gcd` that Euclid's algorithm finds.
    pub(in crate::exact) fn try_extended_gcd(
        &self,
        other: &Self,
        hook: Hook,
    ) -> Outcome<[Self; 3]> {
        match (self.sign(), other.sign()) {
            (0, 0) => return Ok([Self::ZERO, Self::ONE, Self::ZERO]),
            (sign, 0) => return Ok([self.abs(), sign.into(), Self::ZERO]),
            (0, sign) => return Ok([other.abs(), Self::ZERO, sign.into()]),
            _ => {}
        }
        let (a, b) = (self.operand(), other.operand());
        let mut common = Buffer::new(a.words().len().min(b.words().len()))?;
        let (negative, x) = gcd::extended_gcd(&mut common, a.words(), b.words(), hook)?;
        let common = Self::from_buffer(false, common);
        let x = Self::from_buffer(negative != self.is_negative(), Buffer::copy(&x)?);
        let rest = common.operand().plus(self.try_mul(&x, hook)?.operand().negated_if(true))?;
        Ok([common, x, rest.operand().exact_quotient(b, hook)?])
    }

    /// `self / divisor`, for a positive divisor of `self`.
    #[inline]
    pub(crate) fn without_factor(&self, divisor: &Self, hook: Hook) -> Outcome<Cow<'_, Self>> {
        Ok(match (self.to_i64(), divisor.to_i64()) {
            (_, Some(1)) => Cow::Borrowed(self),
            (Some(a), Some(divisor)) => Cow::Owned((a / divisor).into()),
            _ => Cow::Owned(match divisor.exact_log2() {
                Some(twos) => self.try_shr(twos)?,
                None => self.operand().exact_quotient(divisor.operand(), hook)?,
            }),
        })
    }

    /// The least common multiple, which is never negative. It is 0 if either operand is.
    #[must_use]
    pub fn lcm(&self, other: &Self) -> Self {
        if self.is_zero() { Self::ZERO } else { (self / self.gcd(other) * other).abs() }
    }

    /// Divides by `factor` as often as it goes, and counts. The factor is at least 2. Zero gives a
    /// count of 0.
    pub(crate) fn remove_factor(&self, factor: u64, hook: Hook) -> Outcome<(Self, u64)> {
        self.remove_powers(&factor.into(), u64::MAX, hook)
    }

    /// [`remove_factor`](Self::remove_factor), but `at_most` times.
    fn remove_powers(&self, factor: &Self, at_most: u64, hook: Hook) -> Outcome<(Self, u64)> {
        let Some(zeros) = self.trailing_zeros() else { return Ok((Self::ZERO, 0)) };
        let twos = factor.trailing_zeros().unwrap_or(0);
        let at_most = zeros.checked_div(twos).map_or(at_most, |allowed| allowed.min(at_most));
        let (rest, count) = match factor.try_shr(twos)? {
            odd if odd == Self::ONE => (self.clone(), at_most),
            odd if self.to_i64().is_some() => self.remove_one_by_one(&odd, at_most)?,
            odd => self.remove_by_squaring(odd, at_most, hook)?,
        };
        Ok((rest.try_shr(twos * count)?, count))
    }

    pub(crate) fn divided_exactly(&self, divisor: &Self, hook: Hook) -> Outcome<Option<Self>> {
        let (quotient, rest) = self.try_div_rem(divisor, hook)?;
        Ok(rest.is_zero().then_some(quotient))
    }

    fn remove_one_by_one(&self, factor: &Self, at_most: u64) -> Outcome<(Self, u64)> {
        let (mut rest, mut count) = (self.clone(), 0);
        while count < at_most
            && let Some(quotient) = rest.divided_exactly(factor, UNSTOPPED)?
        {
            (rest, count) = (quotient, count + 1);
        }
        Ok((rest, count))
    }

    /// Divides by f, f², f⁴, … while they go, then by the same powers on the way back down.
    fn remove_by_squaring(&self, factor: Self, at_most: u64, hook: Hook) -> Outcome<(Self, u64)> {
        let (mut rest, mut count) = (self.clone(), 0);
        let mut divide = |power: &Self, times: u64| -> Outcome<Option<u64>> {
            if times > at_most - count {
                return Ok(None);
            }
            hook.poll()?;
            let Some(quotient) = rest.divided_exactly(power, hook)? else { return Ok(None) };
            (rest, count) = (quotient, count + times);
            Ok(Some(rest.bits()))
        };
        let mut powers = Vec::new();
        let mut power = factor;
        while let Some(bits_left) = divide(&power, 1 << powers.len())? {
            powers.push(power.clone());
            if 2 * power.bits() - 1 > bits_left {
                break;
            }
            power = power.try_mul(&power, hook)?;
        }
        for (level, power) in powers.iter().enumerate().rev() {
            divide(power, 1 << level)?;
        }
        Ok((rest, count))
    }

    /// Puts non-zero `self / base^exponent` in lowest terms without forming the power, for a base
    /// of at least 2. Returns the numerator, and reports the denominator as powers to multiply.
    pub(in crate::exact) fn cancel_power(
        mut self,
        base: &Self,
        mut exponent: u64,
        mut denominator: impl FnMut(&Self, u64) -> Outcome,
        hook: Hook,
    ) -> Outcome<Self> {
        // Each copy of the base cancels its gcd with what is left. That gcd only ever shrinks, so
        // it stays the same for as long as it divides.
        while exponent > 0 {
            let common = self.try_gcd(base, hook)?;
            if common == Self::ONE {
                denominator(base, exponent)?;
                break;
            }
            let (rest, count) = self.remove_powers(&common, exponent, hook)?;
            denominator(&*base.without_factor(&common, hook)?, count)?;
            (self, exponent) = (rest, exponent - count);
        }
        Ok(self)
    }

    /// Whether positive `self` divides `base^exponent`, for a base of at least 2.
    pub(in crate::exact) fn divides_power(
        self,
        base: &Self,
        exponent: u64,
        hook: Hook,
    ) -> Outcome<bool> {
        Ok(self.cancel_power(base, exponent, |_, _| Ok(()), hook)? == Self::ONE)
    }
}
