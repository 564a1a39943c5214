//! The number type: its storage, and the ways in and out.

use alloc::sync::Arc;
use core::mem::{self, ManuallyDrop};
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::complex::Complex;
use crate::{Integer, Rational};

/// Any number of the tower, in 16 bytes. Every `i64`, every small ratio and every `f64` is stored
/// inline, and a clone of anything else shares its storage.
///
/// A [`Context`](crate::Context) does the arithmetic. `==` and `Hash` are Scheme's `eqv?`: 1 is not
/// 1.0, the float zeros differ, and all NaNs are the same. An exact real equals only its
/// clones. For numeric equality see
/// [`Context::equal`](crate::Context::equal) and [`NumericKey`](super::NumericKey).
///
/// ```
/// use numtower::{Context, Number};
///
/// let sum = Context::default().add(&i64::MAX.into(), &Number::ONE)?;
/// assert_eq!(sum.to_fixnum(), None);
/// assert_eq!(sum.to_string(), "9223372036854775808");
/// assert_ne!(Number::from(1), Number::from(1.0));
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone)]
pub struct Number(ManuallyDrop<Repr>);

/// The other variants use the spare values of `Rational`'s tag.
#[derive(Clone)]
pub(super) enum Repr {
    Rational(Rational),
    Flonum(f64),
    Constant(Arc<Constant>),
    Complex(Arc<Complex>),
    /// Its address is its identity, since equality of reals cannot always be decided.
    #[cfg(feature = "real")]
    Real(Arc<crate::Real>),
}

/// A rational that is slow to round, beside its nearest flonum. It is never a fixnum.
pub(super) struct Constant {
    pub(super) value: Rational,
    pub(super) nearest: f64,
}

/// A borrowed look inside a [`Number`], to match on.
///
/// ```
/// use numtower::Number;
/// use numtower::tower::View;
///
/// assert!(matches!("6/3".parse::<Number>()?.view(), View::Fixnum(2)));
/// assert!(matches!("0.5|1".parse::<Number>()?.view(), View::Flonum(0.5)));
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum View<'a> {
    /// An exact integer that an `i64` holds.
    Fixnum(i64),
    /// Any other exact integer, or a fraction.
    Rational(&'a Rational),
    /// A float, which may be −0, infinite or NaN.
    Flonum(f64),
    /// A complex number. Its parts are both exact rationals or both flonums.
    Complex {
        /// The real part.
        re: &'a Number,
        /// The imaginary part, which is never an exact 0.
        im: &'a Number,
    },
    /// An exact real that is not known to be rational.
    #[cfg(feature = "real")]
    Real(&'a crate::Real),
}

impl Number {
    /// The exact 0.
    pub const ZERO: Self = Self::new(Repr::Rational(Rational::ZERO));
    /// The exact 1.
    pub const ONE: Self = Self::new(Repr::Rational(Rational::ONE));

    #[inline]
    pub(super) const fn new(repr: Repr) -> Self {
        Self(ManuallyDrop::new(repr))
    }

    #[inline]
    pub(super) fn repr(&self) -> &Repr {
        &self.0
    }

    /// The value of a rational that has no flonum beside it.
    #[inline]
    pub(super) fn rational_mut(&mut self) -> Option<&mut Rational> {
        if let Repr::Rational(x) = &mut *self.0 { Some(x) } else { None }
    }

    /// The storage, leaving a 0 in its place.
    #[inline]
    pub(super) fn take(&mut self) -> Repr {
        mem::replace(&mut self.0, Repr::Rational(Rational::ZERO))
    }

    /// What the number is.
    #[inline]
    pub fn view(&self) -> View<'_> {
        match self.repr() {
            Repr::Rational(x) => x.to_fixnum().map_or(View::Rational(x), View::Fixnum),
            Repr::Flonum(x) => View::Flonum(*x),
            Repr::Constant(x) => View::Rational(&x.value),
            Repr::Complex(z) => View::Complex { re: &z.re, im: &z.im },
            #[cfg(feature = "real")]
            Repr::Real(x) => View::Real(x),
        }
    }

    /// The value of an exact integer that an `i64` holds.
    #[inline]
    pub fn to_fixnum(&self) -> Option<i64> {
        if let Repr::Rational(x) = self.repr() { x.to_fixnum() } else { None }
    }

    /// The value of a flonum. Nothing is rounded: [`Context::inexact`](crate::Context::inexact)
    /// does that.
    #[inline]
    pub fn to_flonum(&self) -> Option<f64> {
        if let Repr::Flonum(x) = *self.repr() { Some(x) } else { None }
    }

    /// The value of an exact integer or a fraction.
    #[inline]
    pub fn as_rational(&self) -> Option<&Rational> {
        match self.repr() {
            Repr::Rational(x) => Some(x),
            Repr::Constant(x) => Some(&x.value),
            _ => None,
        }
    }

    /// The same number, prepared for float operations that use it again and again. A rational that
    /// takes more than one machine instruction to round is rounded now, and carries that flonum
    /// beside its exact value. Call this on the literals of a program.
    ///
    /// ```
    /// use numtower::{Context, Number};
    ///
    /// let planck = "6.62607015e-34".parse::<Number>()?.into_constant();
    /// assert!(planck.is_exact());
    /// assert_eq!(Context::default().float_operand(&planck)?, 6.62607015e-34);
    /// # Ok::<(), numtower::Error>(())
    /// ```
    #[must_use]
    pub fn into_constant(mut self) -> Self {
        let is_quick = |(n, d): (i64, u64)| d == 1 || n.unsigned_abs().max(d) <= 1 << 53;
        match self.take() {
            Repr::Rational(value) if !value.small_parts().is_some_and(is_quick) => {
                Self::new(Repr::Constant(Arc::new(Constant {
                    nearest: value.nearest_f64(),
                    value,
                })))
            }
            other => Self::new(other),
        }
    }

    /// Scheme's `exact?`: whether no part is a flonum.
    #[inline]
    pub fn is_exact(&self) -> bool {
        !self.has_flonum(|_| true)
    }

    /// Whether this is an integer that is not stored as a flonum.
    #[inline]
    pub fn is_exact_integer(&self) -> bool {
        self.as_rational().is_some_and(Rational::is_integer)
    }

    /// The paper's `float?`: whether this is a flonum, the infinities and NaN included.
    #[inline]
    #[doc(alias = "is_flonum")]
    pub fn is_float(&self) -> bool {
        self.to_flonum().is_some()
    }

    /// Whether this is a flonum that denotes no rational: an infinity or a NaN.
    #[inline]
    pub fn is_float_not_rational(&self) -> bool {
        self.to_flonum().is_some_and(|x| !x.is_finite())
    }

    /// Whether no part is infinite or NaN.
    #[inline]
    pub fn is_finite(&self) -> bool {
        !self.has_flonum(|x| !x.is_finite())
    }

    /// Whether a part is infinite.
    #[inline]
    pub fn is_infinite(&self) -> bool {
        self.has_flonum(f64::is_infinite)
    }

    /// Whether a part is NaN.
    #[inline]
    pub fn is_nan(&self) -> bool {
        self.has_flonum(f64::is_nan)
    }

    #[inline]
    fn has_flonum(&self, test: impl Fn(f64) -> bool) -> bool {
        match self.repr() {
            Repr::Flonum(x) => test(*x),
            Repr::Complex(z) => z.flonums().is_some_and(|(re, im)| test(re) || test(im)),
            _ => false,
        }
    }
}

/// The compiler's own drop code would decode two nested tags for every fixnum, which takes longer
/// than adding two of them.
impl Drop for Number {
    #[inline]
    fn drop(&mut self) {
        // Not `cold`: the branch weights that it brings make an `Err` beside it seem likely.
        #[inline(never)]
        fn release(x: &mut Number) {
            drop(x.take());
        }
        if self.to_fixnum().is_none() && !self.is_float() {
            release(self);
        }
    }
}

// As without the feature `real`: a panic can lose a real's cache, but never makes it wrong.
impl UnwindSafe for Number {}
impl RefUnwindSafe for Number {}

impl Default for Number {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<f64> for Number {
    #[inline]
    fn from(x: f64) -> Self {
        Self::new(Repr::Flonum(x))
    }
}

impl From<f32> for Number {
    #[inline]
    fn from(x: f32) -> Self {
        f64::from(x).into()
    }
}

macro_rules! from_exact {
    ($($exact:ty),*) => {$(
        impl From<$exact> for Number {
            #[inline]
            fn from(x: $exact) -> Self {
                Self::new(Repr::Rational(x.into()))
            }
        }
    )*};
}

from_exact!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
from_exact!(Integer, Rational, num_bigint::BigInt);
