//! Roots, powers, logarithms and trigonometry.
//!
//! Every function gives a rational result where exact operands have one. Otherwise the paper's
//! policies give an exact real, and `Contagious` gives flonums. No operand is rounded first: those
//! that flonums hold go to the float functions, and the others to exact reals.

mod branch;
mod complex;
mod complex_log;
mod complex_power;
mod exact_complex;
mod function;
mod logarithm;
mod pair;
mod parts;
mod periodic;
mod polar;
mod power;
mod rational_power;
mod root;

use core::cmp::Ordering;

use self::function::Function;
use super::{Context, Number};
use crate::float::{Float, Format};
use crate::{Rational, Real, Result};

/// `e^±MAX_LOG` is out of the flonums' range whatever sine multiplies it, and within an exact real's.
const MAX_LOG: i64 = 1 << 48;

macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident $row:ident;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name(&self, x: &Number) -> Result<Number> {
            self.evaluate(&function::$row, x)
        }
    )*};
}

impl Context {
    /// π: an exact real, or under `Contagious` the nearest flonum.
    pub fn pi(&self) -> Number {
        if self.is_contagious() { core::f64::consts::PI.into() } else { Real::pi().into() }
    }

    /// The base of the natural logarithm: an exact real, or under `Contagious` the nearest flonum.
    pub fn e(&self) -> Number {
        if self.is_contagious() { core::f64::consts::E.into() } else { Real::e().into() }
    }

    functions! {
        /// The principal square root.
        ///
        /// Like every function here, it is exact where it can be. Otherwise the paper's policies
        /// give an exact real and refuse to leave the real line, and `Contagious` gives a flonum or
        /// a complex number.
        ///
        /// ```
        /// use numtower::{Context, Policy};
        ///
        /// let (paper, scheme) = (Context::default(), Context::new(Policy::Contagious));
        /// assert_eq!(paper.sqrt(&2.into())?.to_string(), "1.41421356237309504880...");
        /// assert_eq!(scheme.sqrt(&2.into())?, std::f64::consts::SQRT_2.into());
        /// assert_eq!(scheme.sqrt(&"-9/4".parse()?)?.to_string(), "+3/2i");
        /// # Ok::<(), numtower::Error>(())
        /// ```
        sqrt SQRT;
        /// e to the power `x`.
        exp EXP;
        /// The natural logarithm. That of an exact 0 is a `Domain` error.
        log LOG;
        /// The sine.
        sin SIN;
        /// The cosine.
        cos COS;
        /// The tangent.
        tan TAN;
        /// The inverse sine.
        asin ASIN;
        /// The inverse cosine.
        acos ACOS;
        /// The inverse tangent. That of an exact ±i is a `Domain` error.
        atan ATAN;
        /// The hyperbolic sine.
        sinh SINH;
        /// The hyperbolic cosine.
        cosh COSH;
        /// The hyperbolic tangent.
        tanh TANH;
        /// The inverse hyperbolic sine.
        asinh ASINH;
        /// The inverse hyperbolic cosine.
        acosh ACOSH;
        /// The inverse hyperbolic tangent. That of an exact ±1 is a `Domain` error.
        atanh ATANH;
    }

    #[inline]
    fn evaluate(&self, function: &Function, x: &Number) -> Result<Number> {
        match x.to_flonum() {
            Some(x) if self.is_contagious() && x > function.domain.0 && x < function.domain.1 => {
                Ok((function.on_flonum)(x).into())
            }
            _ => self.evaluate_in_full(function, &self.operand(x)?),
        }
    }

    fn evaluate_in_full(&self, function: &Function, x: &Number) -> Result<Number> {
        if x.scalar().is_none() {
            return (function.on_complex)(self, x);
        }
        if x.to_fixnum().is_some_and(|x| function.poles.contains(&x)) {
            return Err(self.outside_domain(x, &format!("has no {}", function.name)));
        }
        if !self.is_outside(function, x)? {
            return self.evaluate_on_real_line(function, x);
        }
        match function.off_real_line {
            Some(parts) if self.is_contagious() => {
                let (re, im) = parts(self, x)?;
                self.rectangular(re, im)
            }
            _ => Err(self.outside_domain(x, &format!("has no real {}", function.name))),
        }
    }

    /// Whether the function of a real `x` is complex.
    fn is_outside(&self, function: &Function, x: &Number) -> Result<bool> {
        let (least, greatest) = function.domain;
        if let Some(x) = x.to_flonum() {
            // The logarithm of −0 lies on the cut, as R7RS has it.
            let below_pole = x == 0.0 && x.is_sign_negative() && function.poles.contains(&0);
            return Ok(x < least || x > greatest || below_pole);
        }
        let passes = |end: f64, side| -> Result<bool> {
            Ok(end.is_finite() && self.compare(x, &(end as i64).into())? == Some(side))
        };
        Ok(passes(least, Ordering::Less)? || passes(greatest, Ordering::Greater)?)
    }

    fn evaluate_on_real_line(&self, function: &Function, x: &Number) -> Result<Number> {
        if let Some(x) = x.as_rational()
            && let Some(value) = (function.rational)(self, x)?
        {
            return Ok(value.into());
        }
        match self.as_flonum(x) {
            Some(x) => Ok((function.on_flonum)(x).into()),
            None => self.settle((function.on_real)(&self.real_operand(x)?)),
        }
    }

    /// The flonum with just the value of `x`, if there is one and results here are flonums.
    fn as_flonum(&self, x: &Number) -> Option<f64> {
        let held = |x: &Rational| Float::holding(x, Format::F64).map(Float::nearest_f64);
        self.is_contagious().then(|| x.to_flonum().or_else(|| held(x.as_rational()?)))?
    }

    /// The flonums with which two real numbers can enter a float function and lose nothing: their
    /// own values, or a proxy for one where the other is a zero, an infinity or a NaN.
    fn flonum_operands(&self, x: &Number, y: &Number) -> Result<Option<(f64, f64)>> {
        let is_special = |x: f64| x == 0.0 || !x.is_finite();
        Ok(match (self.as_flonum(x), self.as_flonum(y)) {
            (Some(x), None) if is_special(x) => Some((x, self.proxy(y)?)),
            (None, Some(y)) if is_special(y) => Some((self.proxy(x)?, y)),
            (x, y) => x.zip(y),
        })
    }

    /// A flonum in the same order with −1, 0 and 1 as the exact real number `x`.
    fn proxy(&self, x: &Number) -> Result<f64> {
        let size = match self.compare(&self.abs(x)?, &Number::ONE)? {
            Some(Ordering::Less) => 0.5,
            Some(Ordering::Equal) => 1.0,
            _ => 2.0,
        };
        Ok(size * self.nearest(&self.sign(x)?)?)
    }

    /// The true value of a function of exact operands, as the policy hands it back.
    fn settle(&self, value: Real) -> Result<Number> {
        let value = self.checked(value)?;
        if self.is_contagious() && value.as_rational().is_none() {
            return self.inexact(&value);
        }
        Ok(value)
    }
}
