//! Division with an integer quotient and a remainder.

use core::fmt;
use core::str::FromStr;

use super::contagion::Exactness;
use super::operator::Operator;
use super::{Context, Number};
use crate::error::find_named;
use crate::limbs::Halt;
use crate::{Error, Result, Rounding};

/// How a division rounds its quotient: the six of SRFI 141. The remainder is always
/// `x − quotient · y`.
///
/// ```
/// use numtower::Context;
/// use numtower::tower::Division;
///
/// let divide = |division| Context::default().div_rem(&(-7).into(), &2.into(), division);
/// assert_eq!(divide(Division::Floor)?, ((-4).into(), 1.into()));
/// assert_eq!(divide(Division::Truncate)?, ((-3).into(), (-1).into()));
/// assert_eq!("euclidean".parse(), Ok(Division::Euclidean));
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Division {
    /// Towards −∞, so the remainder has the divisor's sign: `modulo`.
    Floor,
    /// Towards +∞.
    Ceiling,
    /// Towards zero, so the remainder has the dividend's sign: `quotient` and `remainder`.
    Truncate,
    /// To nearest, a tie to the even quotient.
    Round,
    /// So that `0 ≤ remainder < |y|`: R6RS's `div` and `mod`.
    Euclidean,
    /// So that `−|y|/2 ≤ remainder < |y|/2`: R6RS's `div0` and `mod0`.
    Balanced,
}

impl Division {
    /// Every division.
    pub const ALL: &[Self] =
        &[Self::Floor, Self::Ceiling, Self::Truncate, Self::Round, Self::Euclidean, Self::Balanced];

    /// The name in SRFI 141.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Floor => "floor",
            Self::Ceiling => "ceiling",
            Self::Truncate => "truncate",
            Self::Round => "round",
            Self::Euclidean => "euclidean",
            Self::Balanced => "balanced",
        }
    }

    #[inline]
    fn rounding(self, negative_divisor: bool) -> Rounding {
        match (self, negative_divisor) {
            (Self::Floor, _) | (Self::Euclidean, false) => Rounding::Floor,
            (Self::Ceiling, _) | (Self::Euclidean, true) => Rounding::Ceiling,
            (Self::Truncate, _) => Rounding::Truncate,
            (Self::Round, _) => Rounding::HalfEven,
            (Self::Balanced, false) => Rounding::HalfCeiling,
            (Self::Balanced, true) => Rounding::HalfFloor,
        }
    }
}

impl fmt::Display for Division {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Division {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        find_named("division", name, Self::ALL, Self::name)
    }
}

impl Context {
    /// The paper's `x div y` and `x mod y`. A positive `y` gives `0 ≤ mod < y`, a negative one
    /// `y/2 ≤ mod < −y/2`, and `x div 0` is 0.
    pub fn div_mod(&self, x: &Number, y: &Number) -> Result<(Number, Number)> {
        self.scalar(x)?;
        match self.compare(y, &Number::ZERO)? {
            Some(order) if order.is_eq() => {
                let exactness = self.exactness(&[x, y]);
                Ok((self.result(0, exactness)?, self.result(self.operand(x)?, exactness)?))
            }
            Some(order) if order.is_lt() => self.div_rem(x, y, Division::Balanced),
            _ => self.div_rem(x, y, Division::Floor),
        }
    }

    /// The integer quotient and the remainder of two real numbers. On flonums both are worked out
    /// exactly and then rounded, `x` must be finite, and a zero `y` is still an error.
    pub fn div_rem(&self, x: &Number, y: &Number, division: Division) -> Result<(Number, Number)> {
        self.scalar(x)?;
        let mode = division.rounding(self.is_negative(y)?);
        match self.exactness(&[x, y]) {
            Exactness::Exact => self.div_round(&self.exact(x)?, &self.exact(y)?, mode),
            Exactness::Inexact => self.div_round_inexact(x, y, mode),
        }
    }

    /// As [`div_rem`](Self::div_rem), for operands that must be integers.
    #[inline]
    pub fn integer_div_rem(
        &self,
        x: &Number,
        y: &Number,
        division: Division,
    ) -> Result<(Number, Number)> {
        let (n, d) = match (x.to_fixnum(), y.to_fixnum()) {
            (Some(n), Some(d)) => (n.into(), d.into()),
            _ => (self.integer(x)?, self.integer(y)?),
        };
        let mode = division.rounding(d.is_negative());
        if self.is_contagious() && (x.is_float() || y.is_float()) {
            return self.div_round_inexact(x, y, mode);
        }
        if d.is_zero() {
            return Err(Error::division_by_zero());
        }
        let (quotient, remainder) =
            n.try_div_round(&d, mode, self.limits()).map_err(Halt::into_error)?;
        Ok((quotient.into(), remainder.into()))
    }

    /// The quotient of [`integer_div_rem`](Self::integer_div_rem), which is often much quicker to
    /// find alone.
    pub fn integer_div(&self, x: &Number, y: &Number, division: Division) -> Result<Number> {
        let [n, d] = [x, y].map(|x| x.as_rational()?.integer_operand());
        if let (Some(n), Some(d)) = (n, d)
            && d.bits() != 0
        {
            let inwards = if n.is_negative() == d.is_negative() {
                Rounding::Floor
            } else {
                Rounding::Ceiling
            };
            if [Rounding::Truncate, inwards].contains(&division.rounding(d.is_negative())) {
                let short = x.to_fixnum().zip(y.to_fixnum()).and_then(|(n, d)| n.checked_div(d));
                return match short {
                    Some(quotient) => Ok(quotient.into()),
                    None => {
                        n.quotient(d, self.limits()).map(Number::from).map_err(Halt::into_error)
                    }
                };
            }
        }
        Ok(self.integer_div_rem(x, y, division)?.0)
    }

    /// The operands are exact.
    fn div_round(&self, x: &Number, y: &Number, mode: Rounding) -> Result<(Number, Number)> {
        if let (Some(x), Some(y)) = (x.as_rational(), y.as_rational()) {
            let whole_bits =
                |x: &crate::Rational| x.numerator_bits() as i64 - x.denominator_bits() as i64;
            if !x.is_zero() && !y.is_zero() {
                self.limits().check_bits((whole_bits(x) - whole_bits(y) - 1).max(0) as u64)?;
            }
            if y.is_zero() {
                return Err(Error::division_by_zero());
            }
            let (quotient, remainder) =
                x.try_div_round(y, mode, self.limits()).map_err(Halt::into_error)?;
            return Ok((self.bounded(quotient.into())?, self.bounded(remainder)?));
        }
        let quotient = self.round_with(&self.div(x, y)?, mode)?;
        let remainder = self.sub(x, &self.mul(&quotient, y)?)?;
        Ok((quotient, remainder))
    }

    fn div_round_inexact(
        &self,
        x: &Number,
        y: &Number,
        mode: Rounding,
    ) -> Result<(Number, Number)> {
        let dividend = self.entering(x, Exactness::Inexact)?;
        if self.is_zero(y)? {
            return Err(Error::division_by_zero());
        }
        let sign = Operator::Div.on_flonums(self.stand_in(x)?, self.stand_in(y)?);
        let (quotient, remainder) = match y.to_flonum() {
            Some(y) if y.is_nan() => (y, y),
            // The limit as `y` grows: `x / y` is as any fraction below a half with its sign.
            Some(y) if y.is_infinite() => {
                let small = if self.is_zero(x)? { 0.0 } else { 0.25f64.copysign(sign) };
                let quotient = self.nearest(&self.round_with(&small.into(), mode)?)?;
                (quotient, if quotient == 0.0 { self.nearest(x)? } else { -quotient * y })
            }
            _ => {
                let divisor = self.entering(y, Exactness::Inexact)?;
                let (quotient, remainder) = match (dividend.as_rational(), divisor.as_rational()) {
                    // Neither result is kept exactly, so its size is not held against it.
                    (Some(x), Some(y)) => {
                        let (q, r) =
                            x.try_div_round(y, mode, self.limits()).map_err(Halt::into_error)?;
                        (q.into(), r.into())
                    }
                    _ => self.div_round(&dividend, &divisor, mode)?,
                };
                (self.nearest(&quotient)?, self.nearest(&remainder)?)
            }
        };
        Ok((quotient.copysign(sign).into(), remainder.into()))
    }
}
