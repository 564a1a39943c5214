//! The operators on integers: a checked word operation inline, and the heap out of line.

use core::mem;
use core::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign,
    Mul, MulAssign, Neg, Not, Rem, RemAssign, Sub, SubAssign,
};

use super::{Integer, Operand, Repr};
use crate::exact::halt::or_panic;
use crate::limbs::word::rarely;
use crate::limbs::{Outcome, UNSTOPPED};

/// An operator from its three forms: on words, into new limbs, and in place.
macro_rules! operator {
    ($Op:ident $op:ident $Assign:ident $assign:ident: $word:expr, $fresh:expr, $in_place:expr) => {
        impl $Op<&Integer> for &Integer {
            type Output = Integer;
            #[inline]
            fn $op(self, other: &Integer) -> Integer {
                if let (Repr::Small(a), Repr::Small(b)) = (&self.0, &other.0)
                    && let Some(result) = $word(*a, *b)
                {
                    return Integer(Repr::Small(result));
                }
                self.combine(other, $fresh)
            }
        }

        impl $Assign<&Integer> for Integer {
            #[inline]
            fn $assign(&mut self, other: &Integer) {
                if let (Repr::Small(a), Repr::Small(b)) = (&mut self.0, &other.0)
                    && let Some(result) = $word(*a, *b)
                {
                    *a = result;
                } else {
                    // Passing by value lets a caller's accumulator stay in registers.
                    *self = mem::take(self).combine_owned(other, $in_place);
                }
            }
        }
    };
}

operator!(Add add AddAssign add_assign: i64::checked_add, |a, b| a.plus(b), Integer::try_add_assign);
operator!(Sub sub SubAssign sub_assign: i64::checked_sub,
    |a, b| a.plus(b.negated_if(true)), |a, b| a.try_add_assign(b.negated_if(true)));
operator!(Mul mul MulAssign mul_assign: i64::checked_mul,
    |a, b| a.times(b, UNSTOPPED), |a, b| a.try_mul_assign(b, UNSTOPPED));
operator!(Div div DivAssign div_assign: i64::checked_div,
    |a, b| a.quotient(b, UNSTOPPED), |a, b| a.try_div_assign(b, UNSTOPPED));
operator!(Rem rem RemAssign rem_assign: i64::checked_rem, |a, b| a.remainder(b, UNSTOPPED),
    |a, b| a.operand().remainder(b, UNSTOPPED).map(|rest| *a = rest));
operator!(BitAnd bitand BitAndAssign bitand_assign: |a, b| Some(a & b),
    |a, b| a.bitwise(b, u64::bitand), |a, b| a.bitwise_assign(b, u64::bitand));
operator!(BitOr bitor BitOrAssign bitor_assign: |a, b| Some(a | b),
    |a, b| a.bitwise(b, u64::bitor), |a, b| a.bitwise_assign(b, u64::bitor));
operator!(BitXor bitxor BitXorAssign bitxor_assign: |a, b| Some(a ^ b),
    |a, b| a.bitwise(b, u64::bitxor), |a, b| a.bitwise_assign(b, u64::bitxor));

impl Integer {
    #[inline(always)]
    fn combine(&self, other: &Self, fresh: impl Fn(Operand, Operand) -> Outcome<Self>) -> Self {
        out_of_line(|| or_panic(fresh(self.operand(), other.operand())))
    }

    #[inline(always)]
    fn combine_owned(self, other: &Self, update: impl Fn(&mut Self, Operand) -> Outcome) -> Self {
        out_of_line(move || {
            let mut result = self;
            or_panic(update(&mut result, other.operand()));
            result
        })
    }
}

/// Keeps `work` out of the caller's loop over words, without having it compiled for size.
#[inline(always)]
fn out_of_line<T>(work: impl FnOnce() -> T) -> T {
    #[inline(never)]
    fn call<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
    rarely();
    call(work)
}

impl Neg for &Integer {
    type Output = Integer;

    #[inline]
    fn neg(self) -> Integer {
        -self.clone()
    }
}

impl Neg for Integer {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        match self.0 {
            Repr::Small(value) => (-i128::from(value)).into(),
            Repr::Positive(long) if *long == [1 << 63] => i64::MIN.into(),
            Repr::Positive(long) => Self(Repr::Negative(long)),
            Repr::Negative(long) => Self(Repr::Positive(long)),
        }
    }
}

impl Not for Integer {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        self ^ -1
    }
}

impl Not for &Integer {
    type Output = Integer;

    #[inline]
    fn not(self) -> Integer {
        self ^ -1
    }
}
