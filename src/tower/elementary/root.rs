//! Roots: the rational ones, and the real root of any degree.

use crate::float::ops;
use crate::tower::{Context, Number};
use crate::{Rational, Result};

impl Context {
    /// The real cube root of a real number.
    pub fn cbrt(&self, x: &Number) -> Result<Number> {
        match x.to_flonum() {
            Some(x) if self.is_contagious() => Ok(ops::cbrt(x).into()),
            _ => self.root(x, &3.into()),
        }
    }

    /// The real root of a real number, for a positive integer `degree`. An odd root of a negative
    /// number is negative, and an even one is a `Domain` error.
    pub fn root(&self, x: &Number, degree: &Number) -> Result<Number> {
        let (negative, order) = (self.is_negative(x)?, self.integer(degree)?);
        if !order.is_positive() {
            return Err(self.outside_domain(degree, "is no degree: a root's is at least 1"));
        }
        if negative && order.is_even() {
            return Err(self.outside_domain(x, "is negative, so it has no real even root"));
        }
        let root = match x.to_flonum() {
            Some(value) if value == 0.0 || !value.is_finite() => return self.operand(x),
            _ => self.pow(&self.exact(&self.abs(x)?)?, &Rational::new(1, order)?.into())?,
        };
        self.result(if negative { root.negated() } else { root }, self.exactness(&[x, degree]))
    }

    /// The principal square root of `a + bi`, if its parts are rational.
    pub(super) fn exact_complex_sqrt(&self, a: &Rational, b: &Rational) -> Result<Option<Number>> {
        let sqrt = |x: Rational| self.exact_root(&x, &2.into());
        if let Some(magnitude) = sqrt(self.norm(a, b)?)?
            && let Some(re) = sqrt(self.sum(&magnitude, a)? / 2)?
            && let Some(im) = sqrt(self.sum(&magnitude, &-a)? / 2)?
        {
            let im = if b.is_negative() { -im } else { im };
            return Ok(Some(Number::from_parts(re.into(), im.into())));
        }
        Ok(None)
    }
}
