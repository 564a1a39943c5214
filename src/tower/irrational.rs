//! Exact reals among the numbers: the way in, and the questions that take work to answer.

use alloc::sync::Arc;

use super::number::Repr;
use super::operator::Operator;
use super::scalar::Scalar;
use super::{Context, Number};
use crate::float::Format;
use crate::literal::Printer;
use crate::{Error, ErrorKind, Integer, Rational, Real, Result, Rounding};

/// A real this many bits closer to a rational than chance would have it is tried as that rational.
const COINCIDENCE_BITS: u64 = 64;

/// A real that is known to be rational becomes an integer or a fraction.
impl From<Real> for Number {
    fn from(x: Real) -> Self {
        x.to_rational().map_or_else(|| Self::new(Repr::Real(Arc::new(x))), Self::from)
    }
}

impl Number {
    /// The exact real, if this is one that is not known to be rational.
    #[inline]
    pub fn as_real(&self) -> Option<&Real> {
        if let Repr::Real(x) = self.repr() { Some(x) } else { None }
    }
}

impl Context {
    /// The value of `x` as an exact real, where the policy lets an exact operation have it.
    pub fn real_operand(&self, x: &Number) -> Result<Real> {
        match self.scalar(x)? {
            Scalar::Real(x) => Ok(x.clone()),
            x => Ok(self.finite(x)?.into_owned().into()),
        }
    }

    /// A real as a number, once it is proved to be defined.
    pub(super) fn checked(&self, x: Real) -> Result<Number> {
        x.check(self.limits())?;
        x.to_rational().map_or_else(|| Ok(x.into()), |x| self.bounded(x))
    }

    pub(super) fn apply_to_reals(
        &self,
        operator: Operator,
        x: &Number,
        y: &Number,
    ) -> Result<Number> {
        let (x, y) = (self.real_operand(x)?, self.real_operand(y)?);
        self.checked(match operator {
            Operator::Add => x + y,
            Operator::Sub => x - y,
            Operator::Mul => x * y,
            Operator::Div => x / y,
        })
    }

    /// The order of two admitted real numbers.
    pub(super) fn compare_reals(
        &self,
        x: &Number,
        y: &Number,
    ) -> Result<Option<core::cmp::Ordering>> {
        if x.is_finite() && y.is_finite() {
            return self.real_operand(x)?.compare(&self.real_operand(y)?, self.limits()).map(Some);
        }
        let [x, y] = [x, y].map(|x| x.to_flonum().unwrap_or(0.0));
        Ok(x.partial_cmp(&y))
    }

    pub(super) fn nearest_to_real(&self, x: &Real) -> Result<f64> {
        Ok(x.to_float(Format::F64, Rounding::HalfEven, self.limits())?.nearest_f64())
    }

    /// About 16 digits of `x`, for a message. Its exponent may be past the range of a double.
    pub(super) fn approximation(&self, x: &Real) -> Result<String> {
        let nearest = self.nearest_to_real(x)?;
        if nearest.is_normal() || x.sign(self.limits())? == 0 {
            return Ok(format!("{nearest:?}"));
        }
        let exponent = x.floor_log_abs(&10.into(), self.limits())?;
        let scale = Real::from(10).pow(&exponent.into());
        Ok(format!("{:?}e{exponent}", self.nearest_to_real(&(x / scale))?))
    }

    /// The integer that `x` equals, if there is one.
    pub(super) fn real_as_integer(&self, x: &Real) -> Result<Option<Integer>> {
        if x.is_rational() == Some(false) {
            return Ok(None);
        }
        let candidate = x.enclose(2, self.limits())?.end().floor();
        Ok(x.compare(&candidate.clone().into(), self.limits())?.is_eq().then_some(candidate))
    }

    /// The rational that `x` equals, or `None` if it is proved irrational.
    pub(super) fn real_as_rational(&self, x: &Real) -> Result<Option<Rational>> {
        if x.is_rational() == Some(false) {
            return Ok(None);
        }
        let message = "cannot tell whether this exact real is rational";
        self.guess_rational(x)?.map(Some).ok_or_else(|| Error::new(ErrorKind::Undecided, message))
    }

    /// A fraction with a word-sized denominator that `x` is proved to equal.
    fn guess_rational(&self, x: &Real) -> Result<Option<Rational>> {
        let bits = 2 * u64::from(u64::BITS) + COINCIDENCE_BITS;
        if self.limits().check_bits(bits).is_err() {
            return Ok(None);
        }
        let (low, high) = x.enclose(bits, self.limits())?.into_inner();
        let guess = low.simplest_within(&(&high - &low), self.limits())?;
        if guess.denominator().bits() > u64::from(u64::BITS) {
            return Ok(None);
        }
        match x.compare(&guess.clone().into(), self.limits()) {
            Err(error) if error.kind() == ErrorKind::Undecided => Ok(None),
            order => Ok(order?.is_eq().then_some(guess)),
        }
    }

    /// [`round_fraction_by`](Self::round_fraction_by) for an exact real.
    pub(super) fn round_real_by(
        &self,
        base: &Integer,
        digits: u64,
        round: impl FnOnce(&Number) -> Result<Number>,
        x: &Real,
    ) -> Result<Rational> {
        if x.sign(self.limits())? == 0 {
            return Ok(Rational::ZERO);
        }
        let places = Integer::from(digits - 1) - x.floor_log_abs(base, self.limits())?;
        let scale = Rational::from(base).pow_within(&places, self.limits())?;
        let scaled = x * &scale;
        let rounded = self.integer(&round(&scaled.clone().into())?)?;
        if (scaled - rounded.clone()).abs().compare(&1.into(), self.limits())?.is_ge() {
            let message = "the rounding function must move its argument by less than 1";
            return Err(Error::new(ErrorKind::Domain, message));
        }
        Operator::Div.on_rationals(&rounded.into(), &scale, self.limits())
    }

    pub(super) fn print_real(&self, x: &Real, printer: &Printer, places: u64) -> Result<String> {
        let decimal = x.to_decimal(places, Rounding::HalfEven, self.limits())?;
        let value =
            if x.is_rational().is_none() { self.guess_rational(x)? } else { x.to_rational() };
        value.map_or_else(
            || Ok(format!("{decimal}...")),
            |value| self.print(&value.into(), printer, places),
        )
    }
}
