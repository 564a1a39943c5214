//! The functions of a complex number: what must happen to exact parts before flonums take over.

use core::f64::consts::LN_2;

use super::near_one::{self, NearOne};
use super::periodic::Turn;
use super::{branch, root};
use crate::float::ops;
use crate::tower::complex::Flonums;
use crate::tower::{Context, Number};
use crate::{Integer, Rational, Real, Result};

/// How a circular function comes from its hyperbolic twin `f`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum QuarterTurn {
    /// `f(z)`.
    Neither,
    /// `f(iz)`.
    There,
    /// `−i·f(iz)`.
    ThereAndBack,
}

/// How an inverse function behaves far from the origin.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Growth {
    Bounded,
    /// One part is ±log 2|z|, and the other depends on the angle alone.
    Logarithmic,
}

/// Where an inverse function branches, and how it is found near there.
#[derive(Clone, Copy)]
pub(super) enum Branches {
    AtOne(NearOne),
    /// At ±i, where it is its twin with the parts swapped.
    AtI(NearOne),
}

/// Exact parts are scaled down to this exponent, which is far out and still finite.
const FAR_EXPONENT: i64 = 1000;

impl Context {
    pub(super) fn complex_sqrt(&self, z: &Number) -> Result<Number> {
        let Some((a, b)) = exact_parts(z) else {
            return Ok(Number::from_flonums(branch::sqrt(self.flonum_parts(z)?)));
        };
        if let Some(root) = root::exact_complex_sqrt(a, b) {
            return Ok(root);
        }
        self.require_flonums(z)?;
        let major =
            ((Real::from(a * a + b * b).sqrt() + Real::from(a.abs())) / Real::from(2)).sqrt();
        let minor = Real::from(b.abs() / 2) / &major;
        let (re, im) = if a.is_negative() { (minor, major) } else { (major, minor) };
        let im = if b.is_negative() { -im } else { im };
        self.rounded_parts(re, im)
    }

    pub(super) fn complex_log(&self, z: &Number) -> Result<Number> {
        self.require_flonums(z)?;
        let Some((a, b)) = exact_parts(z) else {
            return Ok(Number::from_flonums(branch::log(self.flonum_parts(z)?)));
        };
        let log_norm = self.nearest(&self.log(&(a * a + b * b).into())?)?;
        Ok(Number::from_flonums((log_norm / 2.0, self.nearest(&self.angle(z)?)?)))
    }

    pub(super) fn periodic(
        &self,
        f: fn(f64, Turn) -> Flonums,
        quarter_turn: QuarterTurn,
        z: &Number,
    ) -> Result<Number> {
        self.require_flonums(z)?;
        let (a, b) = z.parts();
        let (re, im) = match quarter_turn {
            QuarterTurn::Neither => f(self.nearest(a)?, self.turn(b)?),
            _ => f(-self.nearest(b)?, self.turn(a)?),
        };
        let turned_back = quarter_turn == QuarterTurn::ThereAndBack;
        Ok(Number::from_flonums(if turned_back { (im, -re) } else { (re, im) }))
    }

    pub(super) fn inverse(
        &self,
        f: fn(Flonums) -> Flonums,
        growth: Growth,
        branches: Branches,
        z: &Number,
    ) -> Result<Number> {
        self.require_flonums(z)?;
        match (branches, exact_parts(z)) {
            (Branches::AtOne(f), Some((a, b))) if near_one::is_near_one(a, b) => {
                return f(self, a, b).map(Number::from_flonums);
            }
            (Branches::AtI(f), Some((a, b))) if near_one::is_near_one(b, a) => {
                return f(self, b, a).map(branch::swap).map(Number::from_flonums);
            }
            _ => {}
        }
        let excess = match exact_parts(z) {
            Some((a, b)) if growth == Growth::Logarithmic => {
                a.abs().max(b.abs()).floor_log2_abs() - FAR_EXPONENT
            }
            _ => 0,
        };
        if excess <= 0 {
            return Ok(Number::from_flonums(f(self.flonum_parts(z)?)));
        }
        let nearer = self.mul(z, &Rational::from_binary(Integer::ONE, -excess).into())?;
        let (re, im) = f(self.flonum_parts(&nearer)?);
        let grow = |part: f64| part + (excess as f64 * LN_2).copysign(part);
        Ok(Number::from_flonums(if re.abs() > im.abs() { (grow(re), im) } else { (re, grow(im)) }))
    }

    pub(super) fn inverse_tangent(&self, z: &Number) -> Result<Number> {
        let (a, b) = z.parts();
        if a.to_fixnum() == Some(0) && matches!(b.to_fixnum(), Some(-1 | 1)) {
            return Err(self.outside_domain(z, "has no inverse tangent"));
        }
        self.inverse(branch::atan, Growth::Bounded, Branches::AtI(near_one::atanh), z)
    }

    /// The cosine and the sine of a real number.
    pub(super) fn turn(&self, angle: &Number) -> Result<Turn> {
        match self.as_flonum(angle) {
            Some(angle) => Ok(Turn { cos: ops::cos(angle), sin: ops::sin(angle) }),
            None => Ok(Turn {
                cos: self.nearest(&self.cos(angle)?)?,
                sin: self.nearest(&self.sin(angle)?)?,
            }),
        }
    }

    /// The inexact complex number nearest to `re + im·i`.
    pub(super) fn rounded_parts(&self, re: Real, im: Real) -> Result<Number> {
        Ok(Number::from_flonums((self.nearest(&re.into())?, self.nearest(&im.into())?)))
    }

    /// Refuses a complex result that is not rational, where the policy would want it exact.
    pub(super) fn require_flonums(&self, z: &Number) -> Result<()> {
        if self.is_contagious() {
            return Ok(());
        }
        Err(self.wrong_type(z, "a real number: only the contagious policy rounds complex results"))
    }

    /// The parts, rounded. An exact zero real part takes the sign of the imaginary one, which puts
    /// it on the side of a cut that the reports' formulas give.
    fn flonum_parts(&self, z: &Number) -> Result<Flonums> {
        let (a, b) = z.parts();
        let im = self.nearest(b)?;
        Ok((if a.to_fixnum() == Some(0) { 0f64.copysign(im) } else { self.nearest(a)? }, im))
    }
}

pub(super) fn exact_parts(z: &Number) -> Option<(&Rational, &Rational)> {
    let (re, im) = z.parts();
    re.as_rational().zip(im.as_rational())
}

/// `x` with the sign of `sign`. A NaN counts as positive, since its sign bit varies by processor.
pub(super) fn with_sign(x: f64, sign: f64) -> f64 {
    if sign.is_nan() { x.abs() } else { x.copysign(sign) }
}
