//! Powers and roots.

use num_integer::Roots;

use super::{Integer, Repr};
use crate::exact::log2;
use crate::exact::magnitude::Buffer;
use crate::limbs::{Halt, Hook, Outcome, UNSTOPPED, mul, root};
use crate::{Error, ErrorKind, Limits, Result};

impl Integer {
    /// `self^exponent` under the default [`Limits`]. `0^0` is 1.
    ///
    /// # Errors
    /// [`ErrorKind::Limit`] if the result is too large.
    pub fn pow(&self, exponent: u64) -> Result<Self> {
        self.pow_within(&exponent.into(), &Limits::new())
    }

    /// `self^exponent`. The bases 0, 1 and −1 take an exponent of any size.
    ///
    /// # Errors
    /// [`ErrorKind::Limit`] if the result is too large, and [`ErrorKind::Domain`] for a negative
    /// exponent, which needs a [`Rational`](crate::Rational).
    pub fn pow_within(&self, exponent: &Self, limits: &Limits) -> Result<Self> {
        if exponent.is_negative() {
            let message = "an integer power needs an exponent of at least 0: use a rational base";
            return Err(Error::new(ErrorKind::Domain, message));
        }
        let exponent = exponent.saturating_exponent();
        self.check_power(exponent, limits)?;
        let power = self.try_pow(exponent, limits).map_err(Halt::into_error)?;
        limits.check_bits(power.bits())?;
        Ok(power)
    }

    /// `|self|`, or the greatest word of the same parity. Only 0 and ±1 have powers that high.
    pub(in crate::exact) fn saturating_exponent(&self) -> u64 {
        self.magnitude_word().unwrap_or_else(|| u64::MAX - u64::from(self.is_even()))
    }

    /// Refuses `self^exponent` from its size. A power within a bit of the limit may get through.
    pub(in crate::exact) fn check_power(&self, exponent: u64, limits: &Limits) -> Result<()> {
        if self.bits().saturating_mul(exponent) <= limits.max_bits() {
            return limits.check_cancel();
        }
        limits.check_bits(log2::power_bits(self, exponent))
    }

    pub(crate) fn try_pow(&self, exponent: u64, hook: Hook) -> Outcome<Self> {
        match (&self.0, exponent) {
            (_, 0) => return Ok(Self::ONE),
            (_, 1) => return Ok(self.clone()),
            (Repr::Small(-1..=1), _) if exponent.is_multiple_of(2) => return Ok(self.abs()),
            (Repr::Small(-1..=1), _) => return Ok(self.clone()),
            (Repr::Small(base), 2..128) if (self.bits() - 1) * exponent < 128 => {
                if let Some(power) = i128::from(*base).checked_pow(exponent as u32) {
                    return Ok(power.into());
                }
            }
            _ => {}
        }
        if let Some(twos @ 1..) = self.trailing_zeros() {
            let odd = self.try_shr(twos)?.try_pow(exponent, hook)?;
            return odd.try_shl(twos.saturating_mul(exponent));
        }
        let base = self.operand();
        let mut power = Buffer::new(mul::pow_len(base.words(), exponent)?)?;
        let len = mul::pow(&mut power, base.words(), exponent, hook)?;
        power.truncate(len);
        Ok(Self::from_buffer(self.is_negative() && exponent % 2 == 1, power))
    }

    /// The floor of the square root.
    ///
    /// # Errors
    /// [`ErrorKind::Domain`] if `self` is negative.
    pub fn sqrt(&self) -> Result<Self> {
        self.check_root(2)?;
        self.try_sqrt(UNSTOPPED).map_err(Halt::into_error)
    }

    /// The floor of the square root of the absolute value.
    #[inline]
    pub(crate) fn try_sqrt(&self, hook: Hook) -> Outcome<Self> {
        if let Some(word) = self.magnitude_word() {
            return Ok(word.isqrt().into());
        }
        let a = self.operand();
        let mut floor = Buffer::new(a.words().len().div_ceil(2))?;
        root::sqrt(&mut floor, a.words(), hook)?;
        Ok(Self::from_buffer(false, floor))
    }

    /// The floor `s` of the square root, and `self − s²`.
    ///
    /// # Errors
    /// [`ErrorKind::Domain`] if `self` is negative.
    pub fn sqrt_rem(&self) -> Result<(Self, Self)> {
        self.check_root(2)?;
        self.try_sqrt_rem(UNSTOPPED).map_err(Halt::into_error)
    }

    /// [`sqrt_rem`](Self::sqrt_rem) of the absolute value.
    pub(crate) fn try_sqrt_rem(&self, hook: Hook) -> Outcome<(Self, Self)> {
        if let Some(word) = self.magnitude_word() {
            let floor = word.isqrt();
            return Ok((floor.into(), (word - floor * floor).into()));
        }
        let a = self.operand();
        let len = a.words().len().div_ceil(2);
        let (mut floor, mut rest) = (Buffer::new(len)?, Buffer::new(len + 1)?);
        root::sqrt_rem(&mut floor, &mut rest, a.words(), hook)?;
        Ok((Self::from_buffer(false, floor), Self::from_buffer(false, rest)))
    }

    /// The `degree`th root, rounded towards zero.
    ///
    /// # Errors
    /// [`ErrorKind::Domain`] if the degree is 0, or is even and `self` is negative.
    pub fn root(&self, degree: u32) -> Result<Self> {
        self.check_root(degree)?;
        self.try_root(degree, UNSTOPPED).map_err(Halt::into_error)
    }

    /// [`root`](Self::root), where that is defined.
    pub(crate) fn try_root(&self, degree: u32, hook: Hook) -> Outcome<Self> {
        match (self.magnitude_word(), degree) {
            (Some(word), _) => Ok(Self::from_word(self.is_negative(), word.nth_root(degree))),
            (None, 1) => Ok(self.clone()),
            (None, 2) => self.try_sqrt(hook),
            (None, _) => {
                let floor = root::nth_root(self.operand().words(), degree, hook)?;
                Ok(Self::from_buffer(self.is_negative(), Buffer::copy(&floor)?))
            }
        }
    }

    fn check_root(&self, degree: u32) -> Result<()> {
        let message = match degree {
            0 => "a root needs a degree of at least 1",
            _ if degree.is_multiple_of(2) && self.is_negative() => {
                "a negative number has no even root"
            }
            _ => return Ok(()),
        };
        Err(Error::new(ErrorKind::Domain, message))
    }
}
