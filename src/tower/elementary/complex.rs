//! The functions of a complex number: flonum formulas for flonum parts, exact reals for exact ones.

use super::branch;
use super::exact_complex;
use super::pair::Reals;
use crate::tower::complex::Flonums;
use crate::tower::{Context, Number};
use crate::{Rational, Result};

impl Context {
    pub(super) fn complex(
        &self,
        z: &Number,
        on_flonums: fn(Flonums) -> Flonums,
        on_rationals: fn(&Self, &Rational, &Rational) -> Result<Reals>,
    ) -> Result<Number> {
        self.require_flonums(z)?;
        Ok(Number::from_flonums(match exact_parts(z) {
            Some((a, b)) => self.rounded_parts(on_rationals(self, a, b)?)?,
            None => on_flonums(self.flonum_parts(z)?),
        }))
    }

    pub(super) fn complex_sqrt(&self, z: &Number) -> Result<Number> {
        match exact_parts(z).map_or(Ok(None), |(a, b)| self.exact_complex_sqrt(a, b))? {
            Some(root) => Ok(root),
            None => self.complex(z, branch::sqrt, exact_complex::sqrt),
        }
    }

    pub(super) fn complex_atan(&self, z: &Number) -> Result<Number> {
        let (a, b) = z.parts();
        if a.to_fixnum() == Some(0) && matches!(b.to_fixnum(), Some(-1 | 1)) {
            return Err(self.outside_domain(z, "has no inverse tangent"));
        }
        self.complex(z, branch::atan, exact_complex::atan)
    }

    /// Each part rounded once.
    pub(super) fn rounded_parts(&self, (re, im): Reals) -> Result<Flonums> {
        Ok((self.nearest(&re.into())?, self.nearest(&im.into())?))
    }

    pub(super) fn flonum_parts(&self, z: &Number) -> Result<Flonums> {
        let (re, im) = z.parts();
        Ok((self.nearest(re)?, self.nearest(im)?))
    }

    /// Refuses a complex result that is not rational, where the policy would want it exact.
    pub(super) fn require_flonums(&self, z: &Number) -> Result<()> {
        if self.is_contagious() {
            return Ok(());
        }
        Err(self.wrong_type(z, "a real number: only the contagious policy rounds complex results"))
    }
}

pub(super) fn exact_parts(z: &Number) -> Option<(&Rational, &Rational)> {
    let (re, im) = z.parts();
    re.as_rational().zip(im.as_rational())
}
