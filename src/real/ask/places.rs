//! Rounding to an integer or to a number of decimal places.
//!
//! Rounding never falls as its argument rises, so where both ends of a ball round alike, the value
//! does too. Otherwise a narrow ball holds one boundary, and a sign says which side the value is on.

use crate::limbs::Halt;
use crate::real::Real;
use crate::real::ball::{Ball, Work};
use crate::real::engine::Search;
use crate::{Error, ErrorKind, Integer, Limits, Rational, Result, Rounding};

/// The question that a rounding may leave undecided.
pub(super) const AT_BOUNDARY: &str = "the value is exactly where the rounding changes";

/// A rounded value in units of the last place.
pub(super) struct Units {
    pub(super) count: Integer,
    /// Why `count` is only one of the two candidates, if it is.
    pub(super) doubt: Option<Error>,
}

impl Real {
    /// The integer that this rounds to in `mode`.
    ///
    /// # Errors
    /// Those of [every question](Self#errors). A value on a boundary of the rounding is `Undecided`
    /// unless that can be proved.
    pub fn round_with(&self, mode: Rounding, limits: &Limits) -> Result<Integer> {
        let Units { count, doubt } = self.round_to_places(0, mode, limits)?;
        doubt.map_or(Ok(count), Err)
    }

    /// The greatest integer that is not above this.
    ///
    /// # Errors
    /// As [`round_with`](Self::round_with).
    pub fn floor(&self, limits: &Limits) -> Result<Integer> {
        self.round_with(Rounding::Floor, limits)
    }

    /// The least integer that is not below this.
    ///
    /// # Errors
    /// As [`round_with`](Self::round_with).
    pub fn ceiling(&self, limits: &Limits) -> Result<Integer> {
        self.round_with(Rounding::Ceiling, limits)
    }

    /// The quotient rounded in `mode`, and the remainder `self − quotient · divisor`.
    ///
    /// # Errors
    /// As [`round_with`](Self::round_with).
    pub fn div_round(
        &self,
        divisor: &Self,
        mode: Rounding,
        limits: &Limits,
    ) -> Result<(Integer, Self)> {
        // A known sign lets a multiple of the divisor be seen as one.
        divisor.sign(limits)?;
        let quotient = (self / divisor).round_with(mode, limits)?;
        Ok((quotient.clone(), self - divisor * quotient))
    }

    /// `x div y` and `x mod y`, as [`Integer::div_mod`] defines them.
    ///
    /// ```
    /// use numtower::{Limits, Real};
    ///
    /// let (turns, angle) = Real::from(100).div_mod(&(Real::pi() * -2), &Limits::new())?;
    /// assert_eq!((turns.to_string(), format!("{angle:.5}")), ("-16".into(), "-0.53096".into()));
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`round_with`](Self::round_with).
    pub fn div_mod(&self, divisor: &Self, limits: &Limits) -> Result<(Integer, Self)> {
        match divisor.sign(limits)? {
            0 => self.check(limits).map(|()| (Integer::ZERO, self.clone())),
            sign => self.div_round(divisor, Rounding::of_div(sign < 0), limits),
        }
    }

    /// `self · 10^places` rounded in `mode`.
    pub(super) fn round_to_places(
        &self,
        places: u64,
        mode: Rounding,
        limits: &Limits,
    ) -> Result<Units> {
        // log₂ 10 < 3.322
        let scale_bits = places.saturating_mul(3322).div_ceil(1000);
        limits.check_bits(scale_bits)?;
        let (fives, places) = (
            Integer::from(5).try_pow(places, limits).map_err(Halt::into_error)?,
            places.cast_signed(),
        );
        if let Some(value) = self.to_rational() {
            let scaled = value.numerator().try_mul(&fives, limits).map_err(Halt::into_error)?
                << places.cast_unsigned();
            let (count, _) = scaled
                .try_div_round(&value.denominator(), mode, limits)
                .map_err(Halt::into_error)?;
            return Ok(Units { count, doubt: None });
        }
        let scale = Ball::exact(fives, places);
        let (mut search, narrow) = (Search::new(self), -scale.top() - 3);
        loop {
            let value = search.value(limits)?;
            let radius = value.ball.radius().top();
            if radius <= -scale.top() + 1 {
                let length = (value.ball.top() + scale.top()).max(0);
                limits.check_bits(length.cast_unsigned())?;
                let scaled = value.ball.mul(&scale, Work { bits: length + 64, limits })?;
                let [low, high] = scaled.ends().map(|end| end.to_integer(mode));
                if low == high {
                    return Ok(Units { count: low, doubt: None });
                }
                if radius <= narrow {
                    return self.at_boundary(&search, &scaled, places, mode, limits);
                }
            }
            search.narrow(&value, narrow, limits)?;
        }
    }

    /// Rounds a value whose scaled ball is narrow and holds a boundary.
    fn at_boundary(
        &self,
        search: &Search,
        scaled: &Ball,
        places: i64,
        mode: Rounding,
        limits: &Limits,
    ) -> Result<Units> {
        // Every boundary is a whole number of halves.
        let halves = scaled.clone().scaled(1).to_integer(Rounding::HalfEven);
        let boundary = Rational::try_from_scaled(&halves * 5u8, 10, -places - 1, limits)
            .map_err(Halt::into_error)?;
        let (side, doubt) = match search.turn_to(&(self - boundary)).sign(AT_BOUNDARY, limits) {
            Ok(side) => (side, None),
            Err(error) if error.kind() == ErrorKind::Undecided => (0, Some(error)),
            Err(error) => return Err(error),
        };
        Ok(Units { count: (halves * 2u8 + side).shr_round(2, mode), doubt })
    }
}
