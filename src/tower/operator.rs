//! The four operations, on each kind of real operand.

use crate::limbs::{Halt, Hook};
use crate::{Error, Rational, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Operator {
    Add,
    Sub,
    Mul,
    Div,
}

impl Operator {
    #[inline]
    pub(super) fn on_fixnums(self, x: i64, y: i64) -> Option<i64> {
        match self {
            Self::Add => x.checked_add(y),
            Self::Sub => x.checked_sub(y),
            Self::Mul => x.checked_mul(y),
            Self::Div => None,
        }
    }

    #[inline]
    pub(super) fn on_flonums(self, x: f64, y: f64) -> f64 {
        match self {
            Self::Add => x + y,
            Self::Sub => x - y,
            Self::Mul => x * y,
            Self::Div => x / y,
        }
    }

    #[inline]
    pub(super) fn on_rationals(self, x: &Rational, y: &Rational, hook: Hook) -> Result<Rational> {
        let outcome = match self {
            Self::Add => x.try_add(y, hook),
            Self::Sub => x.try_sub(y, hook),
            Self::Mul => x.try_mul(y, hook),
            Self::Div if y.is_zero() => return Err(Error::division_by_zero()),
            Self::Div => x.try_div(y, hook),
        };
        outcome.map_err(Halt::into_error)
    }
}
