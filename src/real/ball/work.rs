//! What a long operation on balls is given beside its operands.

use crate::limbs::Halt;
use crate::{Integer, Limits, Result};

/// The significant bits to work with, and the limits on the work.
#[derive(Clone, Copy)]
pub(in crate::real) struct Work<'a> {
    pub(in crate::real) bits: i64,
    pub(in crate::real) limits: &'a Limits,
}

impl Work<'_> {
    pub(in crate::real) fn at(self, bits: i64) -> Self {
        Self { bits, ..self }
    }

    pub(in crate::real) fn plus(self, bits: i64) -> Self {
        self.at(self.bits + bits)
    }

    /// `a · b`, exactly.
    #[inline]
    pub(in crate::real) fn product(self, a: &Integer, b: &Integer) -> Result<Integer> {
        a.try_mul(b, self.limits).map_err(Halt::into_error)
    }

    /// `a · b / 2^shift`, short of the true magnitude by less than 2.
    #[inline]
    pub(in crate::real) fn high_product(
        self,
        a: &Integer,
        b: &Integer,
        shift: i64,
    ) -> Result<Integer> {
        a.mul_shr(b, shift.cast_unsigned(), self.limits).map_err(Halt::into_error)
    }
}
