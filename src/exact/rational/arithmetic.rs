//! The operators on rationals. Each tries integers in a word, then parts in words, then the heap.

use core::mem;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::binary::Binary;
use super::{Ratio, Rational, Repr, Sign, henrici};
use crate::exact::halt::or_panic;
use crate::exact::{Integer, Operand};
use crate::limbs::{Halt, Hook, Outcome, UNSTOPPED};
use crate::{Error, Result};

/// One of the four operations, at each size of operand.
trait Operation {
    /// `None` if the result is no `i64`.
    fn on_small(a: i64, b: i64) -> Option<i64>;
    /// `None` if double words overflow.
    fn on_words(x: (i64, u64), y: (i64, u64)) -> Option<Rational>;
    fn on_binaries(x: Binary, y: Binary) -> Rational;
    fn on_integers(a: Operand, b: Operand, hook: Hook) -> Outcome<Rational>;
    /// `None` if the result need not be an integer.
    fn in_place(a: &mut Integer, b: Operand) -> Option<Outcome>;
    fn on_ratios(x: &Ratio, y: &Ratio, hook: Hook) -> Outcome<Rational>;
}

struct Sum<const SUBTRACT: bool>;
struct Product;
struct Quotient;

impl<const SUBTRACT: bool> Operation for Sum<SUBTRACT> {
    #[inline]
    fn on_small(a: i64, b: i64) -> Option<i64> {
        if SUBTRACT { a.checked_sub(b) } else { a.checked_add(b) }
    }

    #[inline]
    fn on_words((a, b): (i64, u64), (c, d): (i64, u64)) -> Option<Rational> {
        let c = i128::from(c);
        henrici::add_words((a.into(), b), (if SUBTRACT { -c } else { c }, d))
    }

    fn on_binaries(x: Binary, y: Binary) -> Rational {
        x.sum(if SUBTRACT { y.negated() } else { y })
    }

    #[inline]
    fn on_integers(a: Operand, b: Operand, _: Hook) -> Outcome<Rational> {
        a.plus(b.negated_if(SUBTRACT)).map(Rational::from)
    }

    fn in_place(a: &mut Integer, b: Operand) -> Option<Outcome> {
        Some(a.try_add_assign(b.negated_if(SUBTRACT)))
    }

    fn on_ratios(x: &Ratio, y: &Ratio, hook: Hook) -> Outcome<Rational> {
        henrici::add(x, y, SUBTRACT, hook)
    }
}

impl Operation for Product {
    #[inline]
    fn on_small(a: i64, b: i64) -> Option<i64> {
        a.checked_mul(b)
    }

    #[inline]
    fn on_words((a, b): (i64, u64), (c, d): (i64, u64)) -> Option<Rational> {
        Some(henrici::mul_words((a ^ c) < 0, (a.unsigned_abs(), b), (c.unsigned_abs(), d)))
    }

    fn on_binaries(x: Binary, y: Binary) -> Rational {
        x.product(y)
    }

    #[inline]
    fn on_integers(a: Operand, b: Operand, hook: Hook) -> Outcome<Rational> {
        a.times(b, hook).map(Rational::from)
    }

    fn in_place(a: &mut Integer, b: Operand) -> Option<Outcome> {
        Some(a.try_mul_assign(b, UNSTOPPED))
    }

    fn on_ratios(x: &Ratio, y: &Ratio, hook: Hook) -> Outcome<Rational> {
        let parts @ [a, b, ..] = [&x.numerator, &x.denominator, &y.numerator, &y.denominator];
        if core::ptr::eq(x, y) {
            // The square of a ratio in lowest terms is in lowest terms.
            return Ok(Rational::from_coprime(a.try_mul(a, hook)?, b.try_mul(b, hook)?));
        }
        henrici::mul(parts, hook)
    }
}

impl Operation for Quotient {
    #[inline]
    fn on_small(_: i64, _: i64) -> Option<i64> {
        None
    }

    #[inline]
    fn on_words((a, b): (i64, u64), (c, d): (i64, u64)) -> Option<Rational> {
        (c != 0)
            .then(|| henrici::mul_words((a ^ c) < 0, (a.unsigned_abs(), b), (d, c.unsigned_abs())))
    }

    fn on_binaries(x: Binary, y: Binary) -> Rational {
        x.quotient(y)
    }

    fn on_integers(a: Operand, b: Operand, hook: Hook) -> Outcome<Rational> {
        assert!(b.bits() != 0, "{DIVIDE_BY_ZERO}");
        Rational::reduce(a.to_integer(), b.to_integer(), hook)
    }

    fn in_place(_: &mut Integer, _: Operand) -> Option<Outcome> {
        None
    }

    fn on_ratios(x: &Ratio, y: &Ratio, hook: Hook) -> Outcome<Rational> {
        assert!(!y.numerator.is_zero(), "{DIVIDE_BY_ZERO}");
        henrici::mul([&x.numerator, &x.denominator, &y.denominator, &y.numerator], hook)
    }
}

const DIVIDE_BY_ZERO: &str = "attempt to divide by zero";

impl Rational {
    #[inline]
    fn on_small<O: Operation>(&self, other: &Self) -> Option<i64> {
        O::on_small(self.to_fixnum()?, other.to_fixnum()?)
    }

    #[inline(never)]
    fn combine<O: Operation>(&self, other: &Self) -> Self {
        if let (Some(x), Some(y)) = (self.word_parts(), other.word_parts())
            && let Some(result) = O::on_words(x, y)
        {
            return result;
        }
        or_panic(self.combine_on_heap::<O>(other, UNSTOPPED))
    }

    #[inline(never)]
    fn combine_on_heap<O: Operation>(&self, other: &Self, hook: Hook) -> Outcome<Self> {
        if let (Some(a), Some(b)) = (self.integer_operand(), other.integer_operand()) {
            return O::on_integers(a, b, hook);
        }
        if let (Repr::Binary(x), Repr::Binary(y)) = (&self.0, &other.0) {
            return Ok(O::on_binaries(*x, *y));
        }
        let (x, y) = (self.parts(), other.parts());
        if self.is_integer() && other.is_integer() {
            return O::on_integers(x.numerator.operand(), y.numerator.operand(), hook);
        }
        O::on_ratios(&x, &y, hook)
    }

    /// [`combine`](Self::combine), reusing the words of an integer that nothing else shares.
    #[inline(never)]
    fn combine_owned<O: Operation>(mut self, other: &Self) -> Self {
        if let (Repr::Big(_, _), Some(b)) = (&self.0, other.integer_operand())
            && let Some(outcome) = self.update_long_integer(|a| O::in_place(a, b)).flatten()
        {
            or_panic(outcome);
            return self;
        }
        self.combine::<O>(other)
    }

    #[inline(always)]
    fn try_combine<O: Operation>(&self, other: &Self, hook: Hook) -> Outcome<Self> {
        match self.word_parts().and(other.word_parts()) {
            Some(_) => Ok(self.combine::<O>(other)),
            None => self.combine_on_heap::<O>(other, hook),
        }
    }

    pub(crate) fn try_add(&self, other: &Self, hook: Hook) -> Outcome<Self> {
        self.try_combine::<Sum<false>>(other, hook)
    }

    pub(crate) fn try_sub(&self, other: &Self, hook: Hook) -> Outcome<Self> {
        self.try_combine::<Sum<true>>(other, hook)
    }

    pub(crate) fn try_mul(&self, other: &Self, hook: Hook) -> Outcome<Self> {
        self.try_combine::<Product>(other, hook)
    }

    /// The divisor is not zero.
    pub(crate) fn try_div(&self, divisor: &Self, hook: Hook) -> Outcome<Self> {
        self.try_combine::<Quotient>(divisor, hook)
    }

    /// `self / divisor` without the panic.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    #[inline]
    pub fn checked_div(&self, divisor: &Self) -> Result<Self> {
        if divisor.is_zero() {
            return Err(Error::division_by_zero());
        }
        self.try_div(divisor, UNSTOPPED).map_err(Halt::into_error)
    }

    /// `1 / self`.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    pub fn recip(&self) -> Result<Self> {
        match self.sign() {
            0 => Err(Error::division_by_zero()),
            1 => Ok(Self::from_coprime(self.denominator(), self.numerator())),
            _ => Ok(match self.small_parts() {
                Some((n, d)) => Self::from_words(-(d as i64), n.unsigned_abs()),
                None => Self::from_coprime(-self.denominator(), -self.numerator()),
            }),
        }
    }

    /// The absolute value.
    #[inline]
    #[must_use]
    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }
}

macro_rules! operator {
    ($Op:ident $op:ident $Assign:ident $assign:ident: $Operation:ty) => {
        impl $Op<&Rational> for &Rational {
            type Output = Rational;
            #[inline]
            fn $op(self, other: &Rational) -> Rational {
                match self.on_small::<$Operation>(other) {
                    Some(result) => Rational::small(result),
                    None => self.combine::<$Operation>(other),
                }
            }
        }

        impl $Assign<&Rational> for Rational {
            #[inline]
            fn $assign(&mut self, other: &Rational) {
                *self = match self.on_small::<$Operation>(other) {
                    Some(result) => Rational::small(result),
                    None => mem::take(self).combine_owned::<$Operation>(other),
                };
            }
        }
    };
}

operator!(Add add AddAssign add_assign: Sum<false>);
operator!(Sub sub SubAssign sub_assign: Sum<true>);
operator!(Mul mul MulAssign mul_assign: Product);
operator!(Div div DivAssign div_assign: Quotient);

impl Rem<&Rational> for &Rational {
    type Output = Rational;

    fn rem(self, divisor: &Rational) -> Rational {
        self.remainder(divisor).expect(DIVIDE_BY_ZERO)
    }
}

impl RemAssign<&Rational> for Rational {
    fn rem_assign(&mut self, divisor: &Self) {
        *self = &*self % divisor;
    }
}

impl Neg for Rational {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        if let Some((numerator, denominator)) = self.small_parts() {
            return Self::from_double_words(-i128::from(numerator), denominator.into());
        }
        match self.0 {
            Repr::Binary(x) => Self::from_odd_word(!x.is_negative(), x.odd(), x.exponent()),
            Repr::Big(sign, magnitude) => {
                Self(Repr::Big(Sign::new(!sign.is_negative()), magnitude))
            }
            _ => Self::from_coprime(-self.numerator(), self.denominator()),
        }
    }
}

impl Neg for &Rational {
    type Output = Rational;

    #[inline]
    fn neg(self) -> Rational {
        -self.clone()
    }
}
