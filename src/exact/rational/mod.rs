//! The rational type: its storage, its parts and its place in the tower.

mod arithmetic;
mod binary;
mod compare;
mod fraction;
mod henrici;
mod log;
mod power;
mod predicates;
mod radix;
mod round;
mod scaled;
mod simplest;

use alloc::borrow::Cow;
use alloc::sync::Arc;
use core::borrow::Borrow;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive};

use self::binary::Binary;
use super::big::Operand;
use super::{Integer, big, integer, word};
use crate::Result;

/// A rational number of any size, always in lowest terms, in 16 bytes. An `i64` over a denominator
/// below 2^56 is stored inline, and so is the value of every `f64`. A clone of a larger value shares
/// its limbs.
///
/// The operators work on values, references, [`Integer`]s and primitives. `/` and `%` panic on
/// zero, and `%` has the sign of its left side, as Rust's do. Operators are bounded by memory
/// alone: only the methods that return a `Result` consult [`Limits`](crate::Limits).
///
/// ```
/// use numtower::Rational;
///
/// let sum = Rational::new(1, 10)? + Rational::new(2, 10)?;
/// assert_eq!(sum.to_string(), "3/10");
/// assert_eq!(format!("{:.3}", sum / 7), "0.043");
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone)]
pub struct Rational(Repr);

/// A value is in the first variant that can hold it. The tag is one byte, and its spare values let
/// an enum around a `Rational` stay at 16 bytes.
#[derive(Clone)]
enum Repr {
    /// With zeros beside it the tag is stored as a word, in half the time that a byte takes.
    Small(#[expect(dead_code, reason = "only written")] [u8; 7], i64),
    SmallRatio(Denominator, i64),
    Binary(Binary),
    Big(Arc<BigInt>),
    BigRatio(Arc<BigRational>),
}

/// A denominator in the seven bytes beside the tag.
#[derive(Clone, Copy)]
struct Denominator([u8; 7]);

impl Denominator {
    const END: u64 = 1 << 56;

    #[inline]
    fn new(value: u64) -> Self {
        let [bytes @ .., _] = value.to_le_bytes();
        Self(bytes)
    }

    #[inline]
    fn get(self) -> u64 {
        let mut bytes = [0; 8];
        bytes[..7].copy_from_slice(&self.0);
        u64::from_le_bytes(bytes)
    }
}

/// A numerator and a positive denominator, in lowest terms.
type Operands<'a> = (Operand<'a>, Operand<'a>);

impl Rational {
    /// The number 0.
    pub const ZERO: Self = Self::small(0);
    /// The number 1.
    pub const ONE: Self = Self::small(1);

    #[inline]
    const fn small(value: i64) -> Self {
        Self(Repr::Small([0; 7], value))
    }

    /// `numerator / denominator`, put in lowest terms.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    #[inline]
    pub fn new(numerator: impl Into<Integer>, denominator: impl Into<Integer>) -> Result<Self> {
        Self::reduce(numerator.into(), denominator.into())
    }

    fn reduce(mut numerator: Integer, mut denominator: Integer) -> Result<Self> {
        if denominator.is_zero() {
            return Err(crate::Error::division_by_zero());
        }
        let common = numerator.gcd(&denominator);
        if common != Integer::ONE {
            numerator /= &common;
            denominator /= &common;
        }
        if denominator.is_negative() {
            (numerator, denominator) = (-numerator, -denominator);
        }
        Ok(Self::from_coprime(numerator, denominator))
    }

    /// The ratio of parts that have no common factor. The denominator is positive.
    #[inline]
    pub(crate) fn from_coprime(numerator: Integer, denominator: Integer) -> Self {
        match (numerator.to_i64(), denominator.to_u64()) {
            (_, Some(1)) => numerator.into(),
            (Some(numerator), Some(denominator)) => Self::from_words(numerator, denominator),
            _ => Self::from_long_parts(numerator.into(), denominator.into()),
        }
    }

    /// [`from_coprime`](Self::from_coprime) for words.
    #[inline]
    fn from_words(numerator: i64, denominator: u64) -> Self {
        match denominator {
            1 => Self::small(numerator),
            ..Denominator::END => Self(Repr::SmallRatio(Denominator::new(denominator), numerator)),
            _ => Self::from_wide_words(numerator.into(), denominator.into()),
        }
    }

    /// [`from_coprime`](Self::from_coprime) for double words.
    #[inline]
    fn from_double_words(numerator: i128, denominator: u128) -> Self {
        match (i64::try_from(numerator), u64::try_from(denominator)) {
            (Ok(numerator), Ok(denominator)) => Self::from_words(numerator, denominator),
            _ => Self::from_wide_words(numerator, denominator),
        }
    }

    /// Coprime parts that do not fit inline.
    #[inline(never)]
    fn from_wide_words(numerator: i128, denominator: u128) -> Self {
        if denominator == 1 {
            return BigInt::from(numerator).into();
        }
        Self::from_long_parts(numerator.into(), denominator.into())
    }

    /// [`from_coprime`](Self::from_coprime) for heap values.
    fn from_big(numerator: BigInt, denominator: BigInt) -> Self {
        match (big::to_i64(&numerator), denominator.to_u64()) {
            (_, Some(1)) => numerator.into(),
            (Some(n), Some(d @ ..Denominator::END)) => Self::from_words(n, d),
            _ => Self::from_long_parts(numerator, denominator),
        }
    }

    /// Coprime parts of a ratio that is neither small nor an integer.
    #[inline]
    fn from_long_parts(numerator: BigInt, denominator: BigInt) -> Self {
        Self(match Binary::from_ratio(&numerator, &denominator) {
            Some(x) => Repr::Binary(x),
            None => Repr::BigRatio(Arc::new(BigRational::new_raw(numerator, denominator))),
        })
    }

    /// An integer that no `i64` holds.
    #[inline(never)]
    fn from_long_integer(value: impl Borrow<BigInt> + Into<Arc<BigInt>>) -> Self {
        Self(
            Binary::from_integer(value.borrow())
                .map_or_else(|| Repr::Big(value.into()), Repr::Binary),
        )
    }

    /// The numerator in lowest terms, which carries the sign.
    #[inline]
    pub fn numerator(&self) -> Integer {
        match &self.0 {
            Repr::Small(_, numerator) | Repr::SmallRatio(_, numerator) => (*numerator).into(),
            Repr::Binary(x) => x.numerator().into(),
            Repr::Big(value) => Integer(integer::Repr::Big(value.clone())),
            Repr::BigRatio(ratio) => ratio.numer().into(),
        }
    }

    /// The denominator in lowest terms, which is positive.
    #[inline]
    pub fn denominator(&self) -> Integer {
        match &self.0 {
            Repr::Small(_, _) | Repr::Big(_) => Integer::ONE,
            Repr::SmallRatio(denominator, _) => denominator.get().into(),
            Repr::Binary(x) => x.denominator().into(),
            Repr::BigRatio(ratio) => ratio.denom().into(),
        }
    }

    /// The numerator and the denominator of an `i64` over a denominator below 2^56.
    #[inline]
    pub(crate) fn small_parts(&self) -> Option<(i64, u64)> {
        match self.0 {
            Repr::Small(_, value) => Some((value, 1)),
            Repr::SmallRatio(denominator, numerator) => Some((numerator, denominator.get())),
            Repr::Binary(_) | Repr::Big(_) | Repr::BigRatio(_) => None,
        }
    }

    /// The numerator and the denominator if words hold them, wherever they are stored.
    #[inline]
    fn word_parts(&self) -> Option<(i64, u64)> {
        match &self.0 {
            Repr::BigRatio(ratio) => Some((big::to_i64(ratio.numer())?, ratio.denom().to_u64()?)),
            Repr::Binary(x) => x.word_parts(),
            _ => self.small_parts(),
        }
    }

    fn operands(&self) -> Operands<'_> {
        let owned = Cow::Owned;
        match &self.0 {
            Repr::Small(_, value) => (owned((*value).into()), owned(BigInt::one())),
            Repr::SmallRatio(d, n) => (owned((*n).into()), owned(d.get().into())),
            Repr::Binary(x) => (owned(x.numerator()), owned(x.denominator())),
            Repr::Big(value) => (Cow::Borrowed(value), owned(BigInt::one())),
            Repr::BigRatio(ratio) => (Cow::Borrowed(ratio.numer()), Cow::Borrowed(ratio.denom())),
        }
    }

    /// The parts, whose limbs are copied only if they are shared.
    pub(super) fn into_operands(self) -> Operands<'static> {
        let (numerator, denominator) = match self.0 {
            Repr::Small(_, value) => (value.into(), BigInt::one()),
            Repr::SmallRatio(d, n) => (n.into(), d.get().into()),
            Repr::Binary(x) => (x.numerator(), x.denominator()),
            Repr::Big(value) => (Arc::unwrap_or_clone(value), BigInt::one()),
            Repr::BigRatio(ratio) => Arc::unwrap_or_clone(ratio).into_raw(),
        };
        (Cow::Owned(numerator), Cow::Owned(denominator))
    }

    #[inline]
    pub(crate) fn numerator_bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(_, value) | Repr::SmallRatio(_, value) => word::bits(value.unsigned_abs()),
            Repr::Binary(x) => x.numerator_bits(),
            Repr::Big(value) => value.bits(),
            Repr::BigRatio(ratio) => ratio.numer().bits(),
        }
    }

    #[inline]
    pub(crate) fn denominator_bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(_, _) | Repr::Big(_) => 1,
            Repr::SmallRatio(denominator, _) => word::bits(denominator.get()),
            Repr::Binary(x) => x.denominator_log2() + 1,
            Repr::BigRatio(ratio) => ratio.denom().bits(),
        }
    }

    /// The bits in the longer of numerator and denominator: the size that
    /// [`Limits::max_bits`](crate::Limits::max_bits) bounds.
    #[inline]
    pub fn bits(&self) -> u64 {
        self.numerator_bits().max(self.denominator_bits())
    }

    /// The value, if it is an integer.
    #[inline]
    pub fn to_integer(&self) -> Option<Integer> {
        self.is_integer().then(|| self.numerator())
    }

    /// The value, if an `i64` holds it exactly. `ToPrimitive::to_i64` truncates instead.
    #[inline]
    pub fn to_fixnum(&self) -> Option<i64> {
        if let Repr::Small(_, value) = self.0 { Some(value) } else { None }
    }
}

impl Default for Rational {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<Integer> for Rational {
    #[inline]
    fn from(value: Integer) -> Self {
        match value.0 {
            integer::Repr::Small(value) => Self::small(value),
            integer::Repr::Big(value) => Self::from_long_integer(value),
        }
    }
}

impl From<BigInt> for Rational {
    fn from(value: BigInt) -> Self {
        big::to_i64(&value).map_or_else(|| Self::from_long_integer(value), Self::small)
    }
}
