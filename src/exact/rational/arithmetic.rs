//! The operators on rationals. Each tries integers in a word, then parts in words, then the heap.

use alloc::sync::Arc;
use core::mem;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use num_bigint::BigInt;

use super::binary::Binary;
use super::{Operands, Rational, Repr, henrici};
use crate::exact::{Integer, integer, kernels};
use crate::{Error, Result};

/// One of the four operations, at each size of operand.
trait Operation {
    /// `None` if the result is no `i64`.
    fn on_small(a: i64, b: i64) -> Option<i64>;
    /// `None` if double words overflow.
    fn on_words(x: (i64, u64), y: (i64, u64)) -> Option<Rational>;
    fn on_binaries(x: Binary, y: Binary) -> Rational;
    fn on_integers(a: Integer, b: Integer) -> Rational;
    /// `None` if the result need not be an integer.
    fn on_borrowed_integers(a: &BigInt, b: &BigInt) -> Option<BigInt>;
    fn on_heap(x: Operands<'_>, y: Operands<'_>) -> Rational;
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

    fn on_integers(a: Integer, b: Integer) -> Rational {
        if SUBTRACT { a - b } else { a + b }.into()
    }

    fn on_borrowed_integers(a: &BigInt, b: &BigInt) -> Option<BigInt> {
        Some(if SUBTRACT { a - b } else { a + b })
    }

    fn on_heap(x: Operands<'_>, y: Operands<'_>) -> Rational {
        henrici::add(x, y, SUBTRACT)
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

    fn on_integers(a: Integer, b: Integer) -> Rational {
        (a * b).into()
    }

    fn on_borrowed_integers(a: &BigInt, b: &BigInt) -> Option<BigInt> {
        Some(kernels::mul(a, b))
    }

    fn on_heap((a, b): Operands<'_>, (c, d): Operands<'_>) -> Rational {
        if core::ptr::eq(&*a, &*c) {
            // The square of a ratio in lowest terms is in lowest terms.
            return Rational::from_big(kernels::mul(&a, &a), kernels::mul(&b, &b));
        }
        henrici::mul((a, b), (c, d))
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

    fn on_integers(a: Integer, b: Integer) -> Rational {
        Rational::reduce(a, b).expect(DIVIDE_BY_ZERO)
    }

    fn on_borrowed_integers(_: &BigInt, _: &BigInt) -> Option<BigInt> {
        None
    }

    fn on_heap(x: Operands<'_>, (c, d): Operands<'_>) -> Rational {
        assert!(c.bits() != 0, "{DIVIDE_BY_ZERO}");
        henrici::mul(x, (d, c))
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
        self.combine_on_heap::<O>(other)
    }

    #[inline(never)]
    fn combine_on_heap<O: Operation>(&self, other: &Self) -> Self {
        if let (Repr::Binary(x), Repr::Binary(y)) = (&self.0, &other.0) {
            return O::on_binaries(*x, *y);
        }
        let (x, y) = (self.operands(), other.operands());
        if self.is_integer()
            && other.is_integer()
            && let Some(result) = O::on_borrowed_integers(&x.0, &y.0)
        {
            return result.into();
        }
        O::on_heap(x, y)
    }

    /// [`combine`](Self::combine), reusing limbs that nothing else shares.
    #[inline(never)]
    fn combine_owned<O: Operation>(self, other: &Self) -> Self {
        match self.0 {
            Repr::Big(value) if other.is_integer() => {
                O::on_integers(Integer(integer::Repr::Big(value)), other.numerator())
            }
            Repr::BigRatio(ref ratio) if Arc::strong_count(ratio) == 1 && self.bits() > 64 => {
                O::on_heap(self.into_operands(), other.operands())
            }
            _ => self.combine::<O>(other),
        }
    }

    /// `self / divisor` without the panic.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    #[inline]
    pub fn checked_div(&self, divisor: &Self) -> Result<Self> {
        if divisor.is_zero() { Err(Error::division_by_zero()) } else { Ok(self / divisor) }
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
        if let Repr::Binary(x) = self.0 {
            return Self::from_odd_word(!x.is_negative(), x.odd(), x.exponent());
        }
        let (numerator, denominator) = self.into_operands();
        Self::from_big(-numerator.into_owned(), denominator.into_owned())
    }
}

impl Neg for &Rational {
    type Output = Rational;

    #[inline]
    fn neg(self) -> Rational {
        -self.clone()
    }
}
