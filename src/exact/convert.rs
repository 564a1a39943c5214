//! Conversions among `Integer`, `Rational`, the integer primitives and num's big types. One to or from
//! a big type is a linear copy.

use alloc::format;

use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::halt::or_panic;
use super::integer::Repr;
use super::magnitude::Buffer;
use super::{Integer, Rational};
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
                Integer::from(value).into()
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
try_from_owned!(BigRational => Rational);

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
            Repr::Positive(_) | Repr::Negative(_) => None,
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
    fn to_primitive<P: TryFrom<i64> + TryFrom<i128> + TryFrom<u128>>(&self) -> Option<P> {
        if let Repr::Small(value) = self.0 {
            return P::try_from(value).ok();
        }
        let magnitude = match *self.operand().words() {
            [low] => u128::from(low),
            [low, high] => u128::from(high) << 64 | u128::from(low),
            _ => return None,
        };
        match self.is_negative() {
            true => P::try_from(0i128.checked_sub_unsigned(magnitude)?).ok(),
            false => P::try_from(magnitude).ok(),
        }
    }

    /// A primitive that no `i64` holds.
    #[inline]
    fn from_wide(value: impl ToPrimitive) -> Self {
        match value.to_i128() {
            Some(value) => Self::from_double_word(value < 0, value.unsigned_abs()),
            None => Self::from_double_word(false, value.to_u128().unwrap_or(u128::MAX)),
        }
    }

    fn from_num(negative: bool, magnitude: &BigUint) -> Self {
        if let Some(word) = magnitude.to_u64() {
            return Self::from_word(negative, word);
        }
        let digits = magnitude.iter_u64_digits();
        let mut words = or_panic(Buffer::new(digits.len()));
        words.iter_mut().zip(digits).for_each(|(word, digit)| *word = digit);
        Self::from_buffer(negative, words)
    }
}

impl From<&BigInt> for Integer {
    fn from(value: &BigInt) -> Self {
        Self::from_num(value.sign() == Sign::Minus, value.magnitude())
    }
}

impl From<BigUint> for Integer {
    fn from(value: BigUint) -> Self {
        Self::from_num(false, &value)
    }
}

impl From<&Integer> for BigInt {
    fn from(value: &Integer) -> Self {
        if let Some(small) = value.to_i64() {
            return small.into();
        }
        let (sign, value) =
            (if value.is_negative() { Sign::Minus } else { Sign::Plus }, value.operand());
        if cfg!(target_endian = "little") {
            return Self::from_slice(sign, bytemuck::cast_slice(value.words()));
        }
        let halves = value.words().iter().flat_map(|&word| [word as u32, (word >> 32) as u32]);
        Self::new(sign, halves.collect())
    }
}

impl From<&BigInt> for Rational {
    fn from(value: &BigInt) -> Self {
        Integer::from(value).into()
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
impl TryFrom<&BigRational> for Rational {
    type Error = Error;

    fn try_from(value: &BigRational) -> Result<Self> {
        Self::new(value.numer(), value.denom())
    }
}

impl From<&Rational> for BigRational {
    fn from(value: &Rational) -> Self {
        Self::new_raw(value.numerator().into(), value.denominator().into())
    }
}

macro_rules! from_owned {
    ($($From:ty => $To:ty),*) => {$(
        impl From<$From> for $To {
            fn from(value: $From) -> Self {
                Self::from(&value)
            }
        }
    )*};
}

from_owned!(BigInt => Integer, BigInt => Rational, Integer => BigInt, Rational => BigRational);

impl From<&Integer> for Integer {
    #[inline]
    fn from(value: &Self) -> Self {
        value.clone()
    }
}

impl From<&Integer> for Rational {
    #[inline]
    fn from(value: &Integer) -> Self {
        value.clone().into()
    }
}
