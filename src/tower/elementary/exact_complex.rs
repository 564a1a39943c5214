//! The functions of `x + yi` for rational parts, as exact reals.
//!
//! No formula subtracts irrational terms, so a part that is zero is so by construction, and can be
//! rounded. The inverse functions follow Kahan, as in `branch`.

use super::MAX_LOG;
use super::complex::swap;
use super::complex_log::ComplexLog;
use crate::{Rational, Real};

/// A real and an imaginary part.
pub(super) type Reals = (Real, Real);

pub(super) fn sqrt(x: &Rational, y: &Rational) -> Reals {
    let (re, im) = sqrt_above(x, y);
    (re, if y.is_negative() { -im } else { im })
}

/// `√(x + |y|i)`.
fn sqrt_above(x: &Rational, y: &Rational) -> Reals {
    let major = ((Real::from(x * x + y * y).sqrt() + Real::from(x.abs())) / 2).sqrt();
    let minor = if y.is_zero() { 0.into() } else { Real::from(y.abs() / 2) / &major };
    if x.is_negative() { (minor, major) } else { (major, minor) }
}

pub(super) fn log(x: &Rational, y: &Rational) -> Reals {
    ComplexLog::new(x, y, y.is_negative()).parts()
}

pub(super) fn exp(x: &Rational, y: &Rational) -> Reals {
    let (size, y) = (clamped(x).exp(), Real::from(y.clone()));
    (&size * y.cos(), size * y.sin())
}

pub(super) fn sinh(x: &Rational, y: &Rational) -> Reals {
    let (x, y) = (clamped(x), Real::from(y.clone()));
    (x.sinh() * y.cos(), x.cosh() * y.sin())
}

pub(super) fn cosh(x: &Rational, y: &Rational) -> Reals {
    let (x, y) = (clamped(x), Real::from(y.clone()));
    (x.cosh() * y.cos(), x.sinh() * y.sin())
}

pub(super) fn tanh(x: &Rational, y: &Rational) -> Reals {
    let (x, y) = (clamped(x), Real::from(y.clone()));
    let (sinh, cos) = (x.sinh(), y.cos());
    let denominator = &sinh * &sinh + &cos * &cos;
    (sinh * x.cosh() / &denominator, y.sin() * cos / denominator)
}

/// An argument for an exponential that rounds as that of `x` does.
fn clamped(x: &Rational) -> Real {
    x.clone().clamp((-MAX_LOG).into(), MAX_LOG.into()).into()
}

pub(super) fn sin(x: &Rational, y: &Rational) -> Reals {
    swap(sinh(y, x))
}

pub(super) fn cos(x: &Rational, y: &Rational) -> Reals {
    cosh(&-y, x)
}

pub(super) fn tan(x: &Rational, y: &Rational) -> Reals {
    swap(tanh(y, x))
}

pub(super) fn asin(x: &Rational, y: &Rational) -> Reals {
    let [(a, b), (c, d)] = roots(x, y);
    (Real::from(x.clone()).atan2(&(&a * &c + &b * &d)), (a * d + b * c).asinh() * side(x, y))
}

pub(super) fn acos(x: &Rational, y: &Rational) -> Reals {
    let (re, im) = acosh(x, y);
    (im * side(x, y), re * -side(x, y))
}

pub(super) fn acosh(x: &Rational, y: &Rational) -> Reals {
    let [(a, b), (c, d)] = roots(x, y);
    ((&a * d + b * &c).asinh(), a.atan2(&c) * (2 * side(x, y)))
}

/// `√(1 − z)` and `√(1 + z)`, without the signs of their imaginary parts.
fn roots(x: &Rational, y: &Rational) -> [Reals; 2] {
    [sqrt_above(&(Rational::ONE - x), y), sqrt_above(&(x + 1), y)]
}

/// `z` is not ±1.
pub(super) fn atanh(x: &Rational, y: &Rational) -> Reals {
    let norm = |x: Rational| &x * &x + y * y;
    let angle = Real::from((y + y).abs()).atan2(&(Rational::ONE - norm(x.clone())).into());
    (Real::from(norm(x + 1) / norm(x - 1)).log() / 4, angle * side(x, y) / 2)
}

pub(super) fn asinh(x: &Rational, y: &Rational) -> Reals {
    swap(asin(y, x))
}

/// `z` is not ±i.
pub(super) fn atan(x: &Rational, y: &Rational) -> Reals {
    swap(atanh(y, x))
}

/// The sign of `y`. That is 0 only where the parts were swapped, and then the reports' formulas take
/// the side of the cut with the sign of `x`.
fn side(x: &Rational, y: &Rational) -> i32 {
    if y.is_zero() { x.sign() } else { y.sign() }
}
