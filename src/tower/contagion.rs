//! The Scheme reports' rule for an exact operand beside a flonum.
//!
//! The exact operand is rounded first. Where that would overflow or underflow, the exact result is
//! rounded once instead.

use super::operator::Operator;
use super::scalar::{Scalar, finite_value};
use super::{Context, Number};
use crate::{Rational, Result};

/// Whether a result that was worked out exactly is handed back so, or as a flonum.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Exactness {
    Exact,
    Inexact,
}

impl Context {
    /// Two flonums that the policy leaves to the hardware.
    #[inline]
    pub(super) fn flonum_pair(&self, x: &Number, y: &Number) -> Option<(f64, f64)> {
        x.to_flonum().zip(y.to_flonum()).filter(|_| self.is_contagious())
    }

    pub(super) fn exactness(&self, operands: &[&Number]) -> Exactness {
        let inexact = self.is_contagious() && !operands.iter().all(|x| x.is_exact());
        if inexact { Exactness::Inexact } else { Exactness::Exact }
    }

    pub(super) fn result(&self, x: impl Into<Number>, exactness: Exactness) -> Result<Number> {
        match exactness {
            Exactness::Exact => Ok(x.into()),
            Exactness::Inexact => self.inexact(&x.into()),
        }
    }

    /// The flonum that stands for a real `x` in mixed arithmetic, unless rounding would overflow or
    /// underflow.
    #[inline]
    pub(super) fn rounded_in_range(&self, x: &Number) -> Result<Option<f64>> {
        let nearest = self.nearest(x)?;
        let is_same = || {
            x.is_float()
                || x.as_rational().is_some_and(|x| finite_value(nearest).as_ref() == Some(x))
        };
        Ok((nearest.is_normal() || is_same()).then_some(nearest))
    }

    /// The exact value with which a real `x` enters an operation of this exactness.
    pub(super) fn entering(&self, x: &Number, exactness: Exactness) -> Result<Number> {
        self.scalar(x)?;
        let rounded = match exactness {
            Exactness::Exact => None,
            Exactness::Inexact => self.rounded_in_range(x)?,
        };
        self.exact(&rounded.map_or_else(|| x.clone(), Number::from))
    }

    /// `x operator y` for real numbers, of which one is a flonum.
    pub(super) fn apply_mixed(&self, operator: Operator, x: &Number, y: &Number) -> Result<f64> {
        if let (Some(x), Some(y)) = (self.rounded_in_range(x)?, self.rounded_in_range(y)?) {
            return Ok(operator.on_flonums(x, y));
        }
        let scales = matches!(operator, Operator::Mul | Operator::Div);
        let absorbs = |x: f64| !x.is_finite() || (scales && x == 0.0);
        if [x, y].into_iter().filter_map(Number::to_flonum).any(absorbs) {
            return Ok(operator.on_flonums(self.stand_in(x)?, self.stand_in(y)?));
        }
        match (x.scalar().and_then(Scalar::rational), y.scalar().and_then(Scalar::rational)) {
            // The result is not kept, so its size is not held against it.
            (Some(x), Some(y)) => {
                operator.on_rationals(&x, &y, self.limits()).map(|x| Rational::nearest_f64(&x))
            }
            _ => self.nearest(&self.apply(operator, &self.exact(x)?, &self.exact(y)?)?),
        }
    }

    /// A flonum that acts as a real `x` does beside a zero, an infinity or a NaN.
    pub(super) fn stand_in(&self, x: &Number) -> Result<f64> {
        match self.rounded_in_range(x)? {
            Some(x) => Ok(x),
            None => self.nearest(&self.sign(x)?),
        }
    }
}
