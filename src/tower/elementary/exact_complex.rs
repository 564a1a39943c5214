//! The functions of `x + yi` for rational parts, as exact reals.
//!
//! No formula subtracts irrational terms, so a part that is zero is so by construction, and can be
//! rounded. The inverse functions follow Kahan, as in `branch`.

use super::MAX_LOG;
use super::complex_log::ComplexLog;
use super::pair::{Reals, swap};
use crate::tower::Context;
use crate::{Rational, Real, Result};

pub(super) fn sqrt(cx: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    let (re, im) = sqrt_above(cx, x, y)?;
    Ok((re, if y.is_negative() { -im } else { im }))
}

/// `√(x + |y|i)`.
fn sqrt_above(cx: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    let major = ((Real::from(cx.norm(x, y)?).sqrt() + Real::from(x.abs())) / 2).sqrt();
    let minor = if y.is_zero() { 0.into() } else { Real::from(y.abs() / 2) / &major };
    Ok(if x.is_negative() { (minor, major) } else { (major, minor) })
}

pub(super) fn log(cx: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    Ok(ComplexLog::new(cx, x, y, y.is_negative())?.parts())
}

pub(super) fn exp(_: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    let (size, y) = (clamped(x).exp(), Real::from(y.clone()));
    Ok((&size * y.cos(), size * y.sin()))
}

pub(super) fn sinh(_: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    let (x, y) = (clamped(x), Real::from(y.clone()));
    Ok((x.sinh() * y.cos(), x.cosh() * y.sin()))
}

pub(super) fn cosh(_: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    let (x, y) = (clamped(x), Real::from(y.clone()));
    Ok((x.cosh() * y.cos(), x.sinh() * y.sin()))
}

pub(super) fn tanh(_: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    let (x, y) = (clamped(x), Real::from(y.clone()));
    let (sinh, cos) = (x.sinh(), y.cos());
    let denominator = &sinh * &sinh + &cos * &cos;
    Ok((sinh * x.cosh() / &denominator, y.sin() * cos / denominator))
}

/// An argument for an exponential that rounds as that of `x` does.
fn clamped(x: &Rational) -> Real {
    x.clone().clamp((-MAX_LOG).into(), MAX_LOG.into()).into()
}

pub(super) fn sin(cx: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    Ok(swap(sinh(cx, y, x)?))
}

pub(super) fn cos(cx: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    cosh(cx, &-y, x)
}

pub(super) fn tan(cx: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    Ok(swap(tanh(cx, y, x)?))
}

pub(super) fn asin(cx: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    let [(a, b), (c, d)] = roots(cx, x, y)?;
    Ok((Real::from(x.clone()).atan2(&(&a * &c + &b * &d)), (a * d + b * c).asinh() * side(x, y)))
}

pub(super) fn acos(cx: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    let (re, im) = acosh(cx, x, y)?;
    Ok((im * side(x, y), re * -side(x, y)))
}

pub(super) fn acosh(cx: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    let [(a, b), (c, d)] = roots(cx, x, y)?;
    Ok(((&a * d + b * &c).asinh(), a.atan2(&c) * (2 * side(x, y))))
}

/// `√(1 − z)` and `√(1 + z)`, without the signs of their imaginary parts.
fn roots(cx: &Context, x: &Rational, y: &Rational) -> Result<[Reals; 2]> {
    Ok([sqrt_above(cx, &(Rational::ONE - x), y)?, sqrt_above(cx, &(x + 1), y)?])
}

/// `z` is not ±1.
pub(super) fn atanh(cx: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    let angle = Real::from(y.abs() * 2u8).atan2(&(Rational::ONE - cx.norm(x, y)?).into());
    let ratio = cx.quotient(&cx.norm(&(x + 1), y)?, &cx.norm(&(x - 1), y)?)?;
    Ok((Real::from(ratio).log() / 4, angle * side(x, y) / 2))
}

pub(super) fn asinh(cx: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    Ok(swap(asin(cx, y, x)?))
}

/// `z` is not ±i.
pub(super) fn atan(cx: &Context, x: &Rational, y: &Rational) -> Result<Reals> {
    Ok(swap(atanh(cx, y, x)?))
}

/// The sign of `y`. That is 0 only where the parts were swapped, and then the reports' formulas take
/// the side of the cut with the sign of `x`.
fn side(x: &Rational, y: &Rational) -> i32 {
    if y.is_zero() { x.sign() } else { y.sign() }
}
