//! The principal logarithm of a finite number other than 0, with nothing rounded.

use super::pair::Reals;
use crate::limbs::Halt;
use crate::tower::{Context, Number};
use crate::{Rational, Real, Result};

/// `re + (π · half_turns + offset)·i`.
///
/// By Niven's theorem, only the axes and the diagonals have both a rational slope and a rational
/// angle in turns. So `offset` is an exact 0 on those, and elsewhere no rational multiple of π.
pub(super) struct ComplexLog {
    pub(super) re: Real,
    /// The angle of an axis or a diagonal near the number, so that a small `offset` cancels nothing.
    pub(super) half_turns: Rational,
    pub(super) offset: Real,
}

impl ComplexLog {
    /// The logarithm of `x + yi`. `is_below` gives the sign of `y`, even if that is zero.
    pub(super) fn new(cx: &Context, x: &Rational, y: &Rational, is_below: bool) -> Result<Self> {
        let along = |x: &Rational, y: &Rational| -> Result<i32> {
            let order = (x.abs() * 2u8).try_cmp(&y.abs(), cx.limits()).map_err(Halt::into_error)?;
            Ok(if order.is_lt() { 0 } else { x.sign() })
        };
        let (u, v) = (along(x, y)?, along(y, x)?);
        let eighths = if v == 0 { 2 - 2 * u } else { 2 - u };
        // The slope of the number once the ray through (u, v) is turned onto the real axis.
        let slope = cx.quotient(&cx.sum(&(y * u), &(x * -v))?, &cx.sum(&(x * u), &(y * v))?)?;
        Ok(Self {
            re: Real::from(cx.norm(x, y)?).log() / 2,
            half_turns: Rational::from(if is_below { -eighths } else { eighths }) / 4,
            offset: Real::from(slope).atan(),
        })
    }

    pub(super) fn parts(&self) -> Reals {
        (self.re.clone(), Real::pi() * &self.half_turns + &self.offset)
    }
}

impl Context {
    pub(super) fn complex_log(&self, z: &Number) -> Result<ComplexLog> {
        if let Some(x) = z.as_real() {
            let half_turns = u8::from(self.is_negative(z)?).into();
            return Ok(ComplexLog { re: x.abs().log(), half_turns, offset: 0.into() });
        }
        let (x, y) = z.parts();
        let is_below = self.nearest(y)?.is_sign_negative();
        ComplexLog::new(self, &self.rational_operand(x)?, &self.rational_operand(y)?, is_below)
    }
}
