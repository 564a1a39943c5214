//! Conversions among `Integer`, `Rational`, the integer primitives and num's big types.

use alloc::format;
use alloc::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::integer::Repr;
use super::{Integer, Rational, big};
use crate::{Error, ErrorKind, Result};

macro_rules! primitives {
    ($($P:ident)*) => {$(
        impl From<$P> for Integer {
            #[inline]
            fn from(value: $P) -> Self {
                match value.to_i64() {
                    Some(small) => Self(Repr::Small(small)),
                    None => Self::from_wide(value),
                }
            }
        }

        impl From<$P> for Rational {
            #[inline]
            fn from(value: $P) -> Self {
                match value.to_i64() {
                    Some(small) => Integer::from(small).into(),
                    None => BigInt::from(value).into(),
                }
            }
        }

        impl TryFrom<&Integer> for $P {
            type Error = Error;
            #[inline]
            fn try_from(value: &Integer) -> Result<Self> {
                value.to_primitive().ok_or_else(|| out_of_range(stringify!($P)))
            }
        }

        impl TryFrom<&Rational> for $P {
            type Error = Error;
            #[inline]
            fn try_from(value: &Rational) -> Result<Self> {
                Self::try_from(&Integer::try_from(value)?)
            }
        }

        try_from_owned!(Integer => $P);
        try_from_owned!(Rational => $P);
    )*};
}

macro_rules! try_from_owned {
    ($From:ty => $To:ty) => {
        impl TryFrom<$From> for $To {
            type Error = Error;
            #[inline]
            fn try_from(value: $From) -> Result<Self> {
                Self::try_from(&value)
            }
        }
    };
}

primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
try_from_owned!(Rational => Integer);
try_from_owned!(Rational => BigInt);
try_from_owned!(Integer => BigUint);

#[cold]
fn out_of_range(target: &str) -> Error {
    Error::new(ErrorKind::Inexact, format!("the integer is outside the range of {target}"))
}

impl Integer {
    /// The value, if an `i64` holds it.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Repr::Small(value) => Some(value),
            Repr::Big(_) => None,
        }
    }

    /// The value, if a `u64` holds it.
    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        self.to_primitive()
    }

    /// The value, if a `u128` holds it.
    #[inline]
    pub(crate) fn to_u128(&self) -> Option<u128> {
        self.to_primitive()
    }

    #[inline]
    fn to_primitive<P: TryFrom<i64> + for<'a> TryFrom<&'a BigInt>>(&self) -> Option<P> {
        match &self.0 {
            Repr::Small(value) => P::try_from(*value).ok(),
            Repr::Big(value) => P::try_from(&**value).ok(),
        }
    }

    /// A primitive that no `i64` holds.
    #[inline(never)]
    fn from_wide(value: impl Into<BigInt>) -> Self {
        Self(Repr::Big(Arc::new(value.into())))
    }
}

impl From<BigInt> for Integer {
    fn from(value: BigInt) -> Self {
        Self(big::to_i64(&value).map_or_else(|| Repr::Big(Arc::new(value)), Repr::Small))
    }
}

impl From<BigUint> for Integer {
    fn from(value: BigUint) -> Self {
        BigInt::from(value).into()
    }
}

impl From<Integer> for BigInt {
    fn from(value: Integer) -> Self {
        match value.0 {
            Repr::Small(value) => value.into(),
            Repr::Big(value) => Arc::unwrap_or_clone(value),
        }
    }
}

impl TryFrom<&Rational> for Integer {
    type Error = Error;

    #[inline]
    fn try_from(value: &Rational) -> Result<Self> {
        let not_whole = || Error::new(ErrorKind::Inexact, "the value is not an integer: round it");
        value.to_integer().ok_or_else(not_whole)
    }
}

impl TryFrom<&Rational> for BigInt {
    type Error = Error;

    fn try_from(value: &Rational) -> Result<Self> {
        Integer::try_from(value).map(Self::from)
    }
}

impl TryFrom<&Integer> for BigUint {
    type Error = Error;

    fn try_from(value: &Integer) -> Result<Self> {
        BigInt::from(value).try_into().map_err(|_| out_of_range("BigUint"))
    }
}

/// A `BigRational` need not be in lowest terms, and fails only if its denominator is zero.
impl TryFrom<BigRational> for Rational {
    type Error = Error;

    fn try_from(value: BigRational) -> Result<Self> {
        let (numerator, denominator) = value.into_raw();
        Self::new(numerator, denominator)
    }
}

impl TryFrom<&BigRational> for Rational {
    type Error = Error;

    fn try_from(value: &BigRational) -> Result<Self> {
        value.clone().try_into()
    }
}

impl From<Rational> for BigRational {
    fn from(value: Rational) -> Self {
        let (numerator, denominator) = value.into_operands();
        Self::new_raw(numerator.into_owned(), denominator.into_owned())
    }
}

macro_rules! from_borrowed {
    ($($From:ty => $To:ty),*) => {$(
        impl From<&$From> for $To {
            #[inline]
            fn from(value: &$From) -> Self {
                value.clone().into()
            }
        }
    )*};
}

from_borrowed!(
    BigInt => Integer, BigInt => Rational, Integer => BigInt, Integer => Integer,
    Integer => Rational, Rational => BigRational
);
