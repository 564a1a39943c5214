//! Powers with a complex operand or a complex value, rounded to flonums.
//!
//! `exp(y · log x)` magnifies the error of the logarithm by `|y|`, so it is taken in exact reals. A
//! part is zero just when the angle `Im(y · log x)` is a multiple of π/2. By Baker's theorem that
//! needs each term of the angle to be a rational multiple of π, and those are reduced exactly.

use super::MAX_LOG;
use super::complex::exact_parts;
use super::complex_log::ComplexLog;
use super::pair::{Reals, with_sign};
use crate::tower::complex::Flonums;
use crate::tower::{Context, Number};
use crate::{Error, Integer, Rational, Real, Result};

/// Up to this size an integer power is quicker to multiply out exactly.
const MAX_EXACT_BITS: u64 = 2048;
/// The magnitude is taken to a relative 2^−96, which is 2^−43 ulp.
const MAGNITUDE_BITS: u64 = 96;
/// Flonum operands give an angle of at most this many bits before the point.
const FLONUM_ANGLE_BITS: u64 = 1035;

impl Context {
    /// `x^y`, where one of them is complex, or `x` is negative and `y` is no integer.
    pub(super) fn complex_power(&self, x: &Number, y: &Number) -> Result<Number> {
        if self.is_zero(y)? {
            return Ok(1.0.into());
        }
        if x.scalar().is_none() && y.to_flonum() == Some(0.5) {
            return self.inexact(&self.sqrt(x)?);
        }
        if self.is_zero(x)? {
            return self.power_of_zero(x, y);
        }
        if *x == Number::ONE && y.is_exact() {
            return Ok(Number::ONE);
        }
        if x.is_nan() || !y.is_finite() || (x.is_infinite() && !self.is_zero(y.parts().1)?) {
            // No part of the result is both finite and other than zero.
            return self.exp(&self.mul(y, &self.log(x)?)?);
        }
        if x.is_infinite() {
            return self.power_of_infinity(x, y);
        }
        let parts = match self.short_integer_power(x, y)? {
            Some(parts) => parts,
            None => self.power_by_logarithm(x, y)?,
        };
        self.round_power(parts, x, y)
    }

    fn power_of_zero(&self, x: &Number, y: &Number) -> Result<Number> {
        match (self.is_positive(y.parts().0)?, x.is_exact()) {
            (true, exact) => Ok(if exact { Number::ZERO } else { 0.0.into() }),
            (false, true) => Err(Error::division_by_zero()),
            (false, false) if y.scalar().is_some() && !y.is_nan() => Ok(f64::INFINITY.into()),
            (false, false) => Ok(f64::NAN.into()),
        }
    }

    /// The limit along the axis or the diagonal that `x` lies on, for a real-valued `y`.
    fn power_of_infinity(&self, x: &Number, y: &Number) -> Result<Number> {
        let unit = |part: &Number| match part.to_flonum() {
            Some(part) => with_sign(f64::from(part.is_infinite()), part).into(),
            None => Number::ZERO,
        };
        let ray = Number::from_parts(unit(x.parts().0), unit(x.parts().1));
        let (cos, sin) = self.direction(&self.complex_log(&ray)?, y)?;
        let log = if self.is_negative(y.parts().0)? { -MAX_LOG } else { MAX_LOG };
        let magnitude = Real::from(log).exp();
        self.round_power((&magnitude * cos, magnitude * sin), &ray, y)
    }

    fn short_integer_power(&self, x: &Number, y: &Number) -> Result<Option<Reals>> {
        let (x, y) = (self.exact(x)?, self.exact(y)?);
        let Some(((a, b), n)) = exact_parts(&x).zip(y.to_fixnum()) else { return Ok(None) };
        if n.unsigned_abs().saturating_mul(a.bits() + b.bits()) > MAX_EXACT_BITS {
            return Ok(None);
        }
        // The exact power is not kept, so the caller's limit on its size does not apply.
        let power = Self::default().rational_power((a, b), &n.into())?;
        let parts = power.as_ref().and_then(exact_parts);
        Ok(parts.map(|(re, im)| (re.clone().into(), im.clone().into())))
    }

    fn power_by_logarithm(&self, x: &Number, y: &Number) -> Result<Reals> {
        let log = self.complex_log(x)?;
        let (cos, sin) = self.direction(&log, y)?;
        let magnitude = if x.scalar().is_some() && y.scalar().is_some() {
            self.real_power(&self.abs(x)?, y)?
        } else {
            let ((a, b), (c, d)) = (log.parts(), y.parts());
            let log = self.clamped_log(a * self.real_operand(c)? - b * self.real_operand(d)?)?;
            // A rational's exponential is transcendental, so no part is a tie that needs a proof.
            Real::from(log.enclose(MAGNITUDE_BITS, self.limits())?.into_inner().0).exp()
        };
        Ok((&magnitude * cos, magnitude * sin))
    }

    /// The cosine and the sine of `Im(y · log)`.
    fn direction(&self, log: &ComplexLog, y: &Number) -> Result<Reals> {
        let (c, d) = (self.real_operand(y.parts().0)?, self.real_operand(y.parts().1)?);
        let (quadrant, quarter_turns) = match c.to_rational() {
            Some(c) => {
                let turns: Rational = c * &log.half_turns * 2;
                let whole = turns.round();
                (whole.clone(), Real::from(turns - whole))
            }
            None => (Integer::ZERO, &c * &log.half_turns * 2),
        };
        let angle = Real::pi() * quarter_turns / 2 + c * &log.offset + d * &log.re;
        self.check_angle(&angle)?;
        let (cos, sin) = (angle.cos(), angle.sin());
        let (cos, sin) = if quadrant.bit(0) { (-sin, cos) } else { (cos, sin) };
        Ok(if quadrant.bit(1) { (-cos, -sin) } else { (cos, sin) })
    }

    /// Each bit of an angle before its point costs one more bit of π, an arctangent and a logarithm.
    fn check_angle(&self, angle: &Real) -> Result<()> {
        let bits = FLONUM_ANGLE_BITS + self.limits().max_extra_bits().min(u32::MAX.into());
        let scaled = angle.abs().mul_power_of_two(-bits.cast_signed());
        if scaled.compare_within(&1.into(), 0, self.limits())?.is_le() {
            return Ok(());
        }
        let message = format!("the angle of the power has more than {bits} bits before its point");
        Err(Error::at_limit(crate::Limit::ExtraBits, message))
    }

    /// Rounds the parts of `x^y`, and gives a sign to one that is exactly zero.
    fn round_power(&self, parts: Reals, x: &Number, y: &Number) -> Result<Number> {
        let is_zero = |part: &Real| part.to_rational().is_some_and(|part| part.is_zero());
        let zeros = (is_zero(&parts.0), is_zero(&parts.1));
        let (re, im) = self.rounded_parts(parts)?;
        if zeros == (false, false) {
            return Ok(Number::from_flonums((re, im)));
        }
        let signed: Flonums = match self.infinitesimal_turn(x, y)? {
            Some(turn) => (-turn * im.signum(), turn * re.signum()),
            None => (0.0, with_sign(0.0, self.flonum_parts(x)?.1)),
        };
        Ok(Number::from_flonums(if zeros.0 { (signed.0, im) } else { (re, signed.1) }))
    }

    /// The signed zero by which the angle of `x^y` changes, if a float zero in an operand is read as
    /// an infinitesimal.
    fn infinitesimal_turn(&self, x: &Number, y: &Number) -> Result<Option<f64>> {
        let ((a, b), (c, d)) = (x.parts(), y.parts());
        let sign = |part: &Number| self.nearest(part).map(f64::signum);
        Ok(match [a, b, d].map(Number::to_flonum) {
            [_, Some(b @ 0.0), _] => Some(b * sign(a)? * sign(c)?),
            [Some(a @ 0.0), ..] => Some(-a * sign(b)? * sign(c)?),
            [.., Some(d @ 0.0)] => Some(d * sign(self.log(x)?.parts().0)?),
            _ => None,
        })
    }
}
