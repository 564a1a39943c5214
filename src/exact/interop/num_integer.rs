//! The traits of num-integer. They panic on a zero divisor and on a root that does not exist.

use num_integer::ExtendedGcd;

use super::num_traits::or_panic;
use crate::exact::halt;
use crate::limbs::UNSTOPPED;
use crate::{Integer, Rounding};

impl num_integer::Integer for Integer {
    fn div_floor(&self, divisor: &Self) -> Self {
        self.div_mod_floor(divisor).0
    }

    fn mod_floor(&self, divisor: &Self) -> Self {
        self.div_mod_floor(divisor).1
    }

    fn div_mod_floor(&self, divisor: &Self) -> (Self, Self) {
        or_panic(self.div_round(divisor, Rounding::Floor))
    }

    fn div_ceil(&self, divisor: &Self) -> Self {
        or_panic(self.div_round(divisor, Rounding::Ceiling)).0
    }

    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        self.div_rem_truncated(divisor)
    }

    fn gcd(&self, other: &Self) -> Self {
        self.gcd(other)
    }

    fn lcm(&self, other: &Self) -> Self {
        self.lcm(other)
    }

    fn extended_gcd(&self, other: &Self) -> ExtendedGcd<Self> {
        let [gcd, x, y] = halt::or_panic(self.try_extended_gcd(other, UNSTOPPED));
        ExtendedGcd { gcd, x, y }
    }

    fn is_multiple_of(&self, other: &Self) -> bool {
        self.remainder(other).map_or(self.is_zero(), |rest| rest.is_zero())
    }

    fn is_even(&self) -> bool {
        self.is_even()
    }

    fn is_odd(&self) -> bool {
        self.is_odd()
    }
}

impl num_integer::Roots for Integer {
    fn nth_root(&self, degree: u32) -> Self {
        or_panic(self.root(degree))
    }

    fn sqrt(&self) -> Self {
        or_panic(self.sqrt())
    }
}
