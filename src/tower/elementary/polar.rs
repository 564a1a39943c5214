//! Magnitude and angle.

use core::f64::consts::FRAC_PI_2;

use super::complex::exact_parts;
use crate::float::ops;
use crate::tower::{Context, Number};
use crate::{Error, ErrorKind, Real, Result};

impl Context {
    /// The distance of `z` from 0.
    pub fn magnitude(&self, z: &Number) -> Result<Number> {
        let z = &self.operand(z)?;
        let (re, im) = z.parts();
        match exact_parts(z) {
            _ if z.scalar().is_some() => self.abs(z),
            Some((a, b)) => self.sqrt(&self.norm(a, b)?.into()),
            None => Ok(ops::hypot(self.nearest(re)?, self.nearest(im)?).into()),
        }
    }

    /// The angle of `z`, from −π to π. That of an exact 0 is a `Domain` error.
    pub fn angle(&self, z: &Number) -> Result<Number> {
        let z = self.operand(z)?;
        let (re, im) = z.parts();
        self.atan2(im, re)
    }

    /// The angle of the point `(x, y)`, from −π to π. Two exact zeros are a `Domain` error.
    pub fn atan2(&self, y: &Number, x: &Number) -> Result<Number> {
        self.scalar(y)?;
        self.scalar(x)?;
        let (y, x) = (&self.operand(y)?, &self.operand(x)?);
        match (y.to_fixnum(), x.to_fixnum(), y.to_flonum()) {
            (Some(0), Some(0), _) => {
                return Err(Error::new(ErrorKind::Domain, "an exact 0 has no angle"));
            }
            (Some(0), ..) if x.is_exact() && self.is_positive(x)? => return Ok(Number::ZERO),
            // The reports count a float zero as off the axis that an exact 0 is on.
            (_, Some(0), Some(y @ 0.0)) => return Ok(FRAC_PI_2.copysign(y).into()),
            _ => {}
        }
        match self.flonum_operands(y, x)? {
            Some((y, x)) => Ok(ops::atan2(y, x).into()),
            None => self.settle(self.real_operand(y)?.atan2(&self.real_operand(x)?)),
        }
    }

    /// The number with this magnitude and angle. It is real if either is an exact 0.
    pub fn make_polar(&self, magnitude: &Number, angle: &Number) -> Result<Number> {
        self.scalar(magnitude)?;
        self.scalar(angle)?;
        let (magnitude, angle) = (&self.operand(magnitude)?, &self.operand(angle)?);
        if magnitude.to_fixnum() == Some(0) || angle.to_fixnum() == Some(0) {
            return Ok(magnitude.clone());
        }
        let exactness = self.exactness(&[magnitude, angle]);
        let parts = match (self.as_flonum(magnitude), self.as_flonum(angle)) {
            // On the axis even an infinite magnitude has no imaginary part.
            (_, Some(zero @ 0.0)) => {
                (self.nearest(magnitude)?, self.nearest(&self.sign(magnitude)?)? * zero)
            }
            (_, Some(angle)) if !angle.is_finite() => (f64::NAN, f64::NAN),
            (Some(length), Some(turn)) if magnitude.is_float() || angle.is_float() => {
                (length * ops::cos(turn), length * ops::sin(turn))
            }
            (Some(length), None) if length == 0.0 || !length.is_finite() => {
                let angle = self.real_operand(angle)?;
                let along = |x: Real| x.sign(self.limits()).map(|sign| length * f64::from(sign));
                (along(angle.cos())?, along(angle.sin())?)
            }
            _ => {
                let (length, angle) = (self.real_operand(magnitude)?, self.real_operand(angle)?);
                let (re, im) = (&length * angle.cos(), length * angle.sin());
                let z = self.rectangular(self.settle(re)?, self.settle(im)?)?;
                return self.result(z, exactness);
            }
        };
        Ok(Number::from_flonums(parts))
    }
}
