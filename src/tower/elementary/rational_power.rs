//! The powers of an exact number that have rational parts.

use super::complex::exact_parts;
use crate::tower::{Context, Number};
use crate::{Integer, Rational, Real, Result};

impl Context {
    /// `(a + bi)^y`, if it has rational parts.
    pub(super) fn rational_power(
        &self,
        (a, b): (&Rational, &Rational),
        y: &Rational,
    ) -> Result<Option<Number>> {
        let (exponent, degree) = (y.numerator(), y.denominator());
        if b.is_zero() && (y.is_integer() || a.is_non_negative()) {
            let root = if y.is_integer() { Some(a.clone()) } else { self.exact_root(a, &degree)? };
            return root
                .map(|root| Ok(root.pow_within(&exponent, self.limits())?.into()))
                .transpose();
        }
        if y.is_integer() {
            return self.gaussian_power(a, b, &exponent).map(Some);
        }
        if degree.is_odd() {
            let root = self.exact_odd_root(a, b, &degree)?;
            return root.map(|(a, b)| self.gaussian_power(&a, &b, &exponent)).transpose();
        }
        let may_leave_line = self.is_contagious() || !b.is_zero();
        let root = if may_leave_line { self.exact_complex_sqrt(a, b)? } else { None };
        match root.as_ref().and_then(exact_parts) {
            Some(root) => self.rational_power(root, &(y * 2)),
            None => Ok(None),
        }
    }

    /// The parts of the principal root of `a + bi`, if they are rational and `b` is not 0. A
    /// negative number has no such root of an odd degree above 1.
    fn exact_odd_root(
        &self,
        a: &Rational,
        b: &Rational,
        degree: &Integer,
    ) -> Result<Option<(Rational, Rational)>> {
        // Such a root is no unit, so each factor adds half a bit to a numerator or a denominator.
        if b.is_zero() || *degree > Integer::from(2 * (a.bits() + b.bits() + 1)) {
            return Ok(None);
        }
        let Some(norm) = self.exact_root(&self.norm(a, b)?, degree)? else { return Ok(None) };
        // Times this, the root is an algebraic integer, so rational parts are whole.
        let scale = self.common_denominator(a, b)?;
        let magnitude = Real::from(self.product(&self.product(&norm, &scale)?, &scale)?).sqrt();
        let angle = Real::from(b.clone()).atan2(&Real::from(a.clone()))
            / Real::from(Rational::from(degree));
        // No algebraic number is π/4 short of an integer, so this floor can be decided.
        let whole = |part: Real| (part + Real::pi() / Real::from(4)).floor(self.limits());
        let re = self.quotient(&whole(&magnitude * angle.cos())?.into(), &scale)?;
        let im = self.quotient(&whole(&magnitude * angle.sin())?.into(), &scale)?;
        let is_root = self.norm(&re, &im)? == norm
            && exact_parts(&self.gaussian_power(&re, &im, degree)?) == Some((a, b));
        Ok(is_root.then_some((re, im)))
    }

    /// `(a + bi)^exponent`. The denominator is raised apart, so that no step needs a gcd.
    fn gaussian_power(&self, a: &Rational, b: &Rational, exponent: &Integer) -> Result<Number> {
        if exponent.is_negative() {
            let norm = self.norm(a, b)?;
            return self.gaussian_power(
                &self.quotient(a, &norm)?,
                &-self.quotient(b, &norm)?,
                &-exponent,
            );
        }
        let denominator = self.common_denominator(a, b)?;
        let (a, b) = (self.product(a, &denominator)?, self.product(b, &denominator)?);
        let norm_log = self.norm(&a, &b)?.bits() - 1;
        // Only ±i has a norm of 1, and its powers repeat.
        let count = match norm_log {
            0 if denominator == Rational::ONE => {
                u64::from(exponent.bit(0)) + 2 * u64::from(exponent.bit(1))
            }
            _ => exponent.to_u64().unwrap_or(u64::MAX),
        };
        self.limits().check_bits(norm_log.saturating_mul(count) / 2)?;
        let denominator = denominator.pow_within(exponent, self.limits())?;
        let numerator = self.repeated(&Number::from_parts(a.into(), b.into()), count)?;
        self.div(&numerator, &denominator.into())
    }

    fn repeated(&self, x: &Number, count: u64) -> Result<Number> {
        let Some(top) = count.checked_ilog2() else { return Ok(Number::ONE) };
        (0..top).rev().try_fold(x.clone(), |power, bit| {
            let square = self.mul(&power, &power)?;
            if count >> bit & 1 == 1 { self.mul(&square, x) } else { Ok(square) }
        })
    }
}
