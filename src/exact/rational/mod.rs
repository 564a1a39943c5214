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
#[cfg(feature = "real")]
mod root;
mod round;
mod scaled;
mod simplest;

use alloc::borrow::Cow;
use alloc::sync::Arc;

use self::binary::Binary;
use super::magnitude::Magnitude;
use super::{Integer, Operand, integer, word};
use crate::Result;
use crate::limbs::{Halt, Hook, Outcome, UNSTOPPED, bits};

/// A rational number of any size, always in lowest terms, in 16 bytes. An `i64` over a denominator
/// below 2^56 is stored inline, and so is the value of every `f64`. A clone of a larger value shares
/// its limbs.
///
/// The operators work on values, references, [`Integer`]s and primitives. `/` and `%` panic on
/// zero, and `%` has the sign of its left side, as Rust's do. Operators are bounded by memory
/// alone, and panic if it runs out: only the methods that return a `Result` consult
/// [`Limits`](crate::Limits). A conversion to or from num's big types is one linear copy.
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
    Big(Sign, Magnitude),
    BigRatio(Arc<Ratio>),
}

/// A sign that fills the bytes beside the tag, so that the two are stored and copied as one word.
#[derive(Clone, Copy, PartialEq)]
struct Sign([u8; 7]);

impl Sign {
    #[inline]
    fn new(negative: bool) -> Self {
        let [bytes @ .., _] = u64::from(negative).to_le_bytes();
        Self(bytes)
    }

    #[inline]
    fn is_negative(self) -> bool {
        self.0[0] != 0
    }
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
#[derive(Clone, PartialEq, Hash)]
struct Ratio {
    numerator: Integer,
    denominator: Integer,
}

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
        let (numerator, denominator) = (numerator.into(), denominator.into());
        if denominator.is_zero() {
            return Err(crate::Error::division_by_zero());
        }
        Self::reduce(numerator, denominator, UNSTOPPED).map_err(Halt::into_error)
    }

    /// [`new`](Self::new), for a denominator other than zero.
    pub(crate) fn reduce(
        mut numerator: Integer,
        mut denominator: Integer,
        hook: Hook,
    ) -> Outcome<Self> {
        let common = numerator.try_gcd(&denominator, hook)?;
        if common != Integer::ONE {
            numerator = numerator.without_factor(&common, hook)?.into_owned();
            denominator = denominator.without_factor(&common, hook)?.into_owned();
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
            (Some(n), Some(d @ ..Denominator::END)) => Self::from_words(n, d),
            _ => Self::from_long_parts(numerator, denominator),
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
            return Integer::from(numerator).into();
        }
        Self::from_long_parts(numerator.into(), denominator.into())
    }

    /// Coprime parts of a ratio that is neither small nor an integer.
    fn from_long_parts(numerator: Integer, denominator: Integer) -> Self {
        Self(match Binary::from_ratio(&numerator, &denominator) {
            Some(x) => Repr::Binary(x),
            None => Repr::BigRatio(Arc::new(Ratio { numerator, denominator })),
        })
    }

    /// An integer that no `i64` holds.
    #[inline]
    fn from_long_integer(negative: bool, magnitude: Magnitude) -> Self {
        match Binary::from_integer(negative, &magnitude) {
            Some(x) => Self(Repr::Binary(x)),
            None => Self(Repr::Big(Sign::new(negative), magnitude)),
        }
    }

    /// The numerator in lowest terms, which carries the sign.
    #[inline]
    pub fn numerator(&self) -> Integer {
        match &self.0 {
            Repr::Small(_, numerator) | Repr::SmallRatio(_, numerator) => (*numerator).into(),
            Repr::Binary(x) => x.numerator(),
            Repr::Big(sign, magnitude) => Integer::long(sign.is_negative(), magnitude.clone()),
            Repr::BigRatio(ratio) => ratio.numerator.clone(),
        }
    }

    /// The denominator in lowest terms, which is positive.
    #[inline]
    pub fn denominator(&self) -> Integer {
        match &self.0 {
            Repr::Small(_, _) | Repr::Big(_, _) => Integer::ONE,
            Repr::SmallRatio(denominator, _) => denominator.get().into(),
            Repr::Binary(x) => x.denominator(),
            Repr::BigRatio(ratio) => ratio.denominator.clone(),
        }
    }

    /// The numerator and the denominator of an `i64` over a denominator below 2^56.
    #[inline]
    pub(crate) fn small_parts(&self) -> Option<(i64, u64)> {
        match self.0 {
            Repr::Small(_, value) => Some((value, 1)),
            Repr::SmallRatio(denominator, numerator) => Some((numerator, denominator.get())),
            Repr::Binary(_) | Repr::Big(_, _) | Repr::BigRatio(_) => None,
        }
    }

    /// The numerator and the denominator if words hold them, wherever they are stored.
    #[inline]
    fn word_parts(&self) -> Option<(i64, u64)> {
        match &self.0 {
            Repr::BigRatio(ratio) => Some((ratio.numerator.to_i64()?, ratio.denominator.to_u64()?)),
            Repr::Binary(x) => x.word_parts(),
            _ => self.small_parts(),
        }
    }

    #[inline]
    fn parts(&self) -> Cow<'_, Ratio> {
        match &self.0 {
            Repr::BigRatio(ratio) => Cow::Borrowed(ratio),
            _ => Cow::Owned(Ratio { numerator: self.numerator(), denominator: self.denominator() }),
        }
    }

    /// An integer whose words are stored as they are, and not as a word and an exponent.
    #[inline(always)]
    pub(crate) fn integer_operand(&self) -> Option<Operand<'_>> {
        match &self.0 {
            Repr::Small(_, value) => Some(Operand::short(*value)),
            Repr::Big(sign, magnitude) => Some(Operand::long(sign.is_negative(), magnitude)),
            _ => None,
        }
    }

    /// Lets `change` rewrite a long integer, which is the only owner of its words if this was, and
    /// gives what it gives.
    #[inline]
    pub(crate) fn update_long_integer<T>(
        &mut self,
        change: impl FnOnce(&mut Integer) -> T,
    ) -> Option<T> {
        match core::mem::take(self).0 {
            Repr::Big(sign, magnitude) => {
                let mut integer = Integer::long(sign.is_negative(), magnitude);
                let result = change(&mut integer);
                *self = integer.into();
                Some(result)
            }
            other => {
                self.0 = other;
                None
            }
        }
    }

    #[inline]
    pub(crate) fn numerator_bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(_, value) | Repr::SmallRatio(_, value) => word::bits(value.unsigned_abs()),
            Repr::Binary(x) => x.numerator_bits(),
            Repr::Big(_, magnitude) => bits::bit_len(magnitude),
            Repr::BigRatio(ratio) => ratio.numerator.bits(),
        }
    }

    #[inline]
    pub(crate) fn denominator_bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(_, _) | Repr::Big(_, _) => 1,
            Repr::SmallRatio(denominator, _) => word::bits(denominator.get()),
            Repr::Binary(x) => x.denominator_log2() + 1,
            Repr::BigRatio(ratio) => ratio.denominator.bits(),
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
        let negative = value.is_negative();
        match value.0 {
            integer::Repr::Small(value) => Self::small(value),
            integer::Repr::Positive(long) | integer::Repr::Negative(long) => {
                Self::from_long_integer(negative, long)
            }
        }
    }
}
