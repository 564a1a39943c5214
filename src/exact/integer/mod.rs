//! The integer type: its storage, its sign and its order.

mod arithmetic;
mod bits;
mod divide;
mod factor;
mod logic;
mod operand;
mod power;
mod product;
mod quotient;
mod radix;
mod sum;

use core::cmp::Ordering;

pub(crate) use self::operand::Operand;
pub(crate) use self::radix::check_radix;
use super::magnitude::Magnitude;

/// An integer of any size, in 16 bytes. Every `i64` is stored inline, and a clone of a larger value
/// shares its limbs.
///
/// The operators work on values, references and primitives. `/` and `%` truncate and panic on zero,
/// as Rust's do; `>>` floors; the bit operators see two's complement. Operators are bounded by
/// memory alone, and panic if it runs out: only the methods that return a `Result` consult
/// [`Limits`](crate::Limits). A conversion to or from num-bigint's types is one linear copy.
///
/// ```
/// use numtower::Integer;
///
/// let n: Integer = Integer::from(i64::MAX) + 1;
/// assert_eq!((&n * &n).to_string(), "85070591730234615865843651857942052864");
/// assert_eq!(Integer::from(12).gcd(&n), Integer::from(4));
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Integer(pub(super) Repr);

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Repr {
    Small(i64),
    /// These two are trimmed, and never a value that an `i64` holds. With the sign in the tag, an
    /// `Integer` is passed in two registers.
    Positive(Magnitude),
    Negative(Magnitude),
}

impl Integer {
    /// The integer 0.
    pub const ZERO: Self = Self(Repr::Small(0));
    /// The integer 1.
    pub const ONE: Self = Self(Repr::Small(1));

    /// −1, 0 or 1.
    #[inline]
    pub fn sign(&self) -> i32 {
        match &self.0 {
            Repr::Small(value) => value.signum() as i32,
            Repr::Positive(_) => 1,
            Repr::Negative(_) => -1,
        }
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Small(0))
    }

    /// Whether this is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.sign() < 0
    }

    /// Whether this is 0 or above.
    #[inline]
    pub fn is_non_negative(&self) -> bool {
        self.sign() >= 0
    }

    /// Whether this is above 0.
    #[inline]
    pub fn is_positive(&self) -> bool {
        self.sign() > 0
    }

    /// Whether 2 divides this.
    #[inline]
    pub fn is_even(&self) -> bool {
        !self.is_odd()
    }

    /// Whether 2 does not divide this.
    #[inline]
    pub fn is_odd(&self) -> bool {
        self.operand().words().first().is_some_and(|low| low & 1 == 1)
    }

    /// The absolute value.
    #[inline]
    #[must_use]
    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The absolute value, if a `u64` holds it.
    #[inline]
    pub(super) fn magnitude_word(&self) -> Option<u64> {
        match &self.0 {
            Repr::Small(value) => Some(value.unsigned_abs()),
            Repr::Positive(long) | Repr::Negative(long) => (long.len() == 1).then(|| long[0]),
        }
    }

    #[cold]
    fn compare_on_heap(&self, other: &Self) -> Ordering {
        self.sign().cmp(&other.sign()).then_with(|| {
            let order = self.compare_magnitudes(other);
            if self.is_negative() { order.reverse() } else { order }
        })
    }
}

impl Default for Integer {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Repr::Small(a), Repr::Small(b)) => a.cmp(b),
            _ => self.compare_on_heap(other),
        }
    }
}

/// The operators, which for words are one instruction where an `Ordering` takes four.
macro_rules! comparisons {
    ($($op:ident $holds:ident),*) => {$(
        #[inline]
        fn $op(&self, other: &Self) -> bool {
            match (&self.0, &other.0) {
                (Repr::Small(a), Repr::Small(b)) => a.$op(b),
                _ => self.compare_on_heap(other).$holds(),
            }
        }
    )*};
}

impl PartialOrd for Integer {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    comparisons!(lt is_lt, le is_le, gt is_gt, ge is_ge);
}
