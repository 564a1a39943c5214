//! The shortest decimal in the interval of numbers that round to a binary fraction.
//!
//! The value is `c · 2^q`, and its neighbours are a step of `2^q` away; just above a power of two the
//! lower one is half as far. The interval reaches half way to each. Scaled by the `10^-k` that
//! makes its length at least 1 and less than 10, it holds an integer, and at most one multiple of
//! ten. That multiple has the fewest digits; without it the integer nearest to the value wins.

use super::layout::Decimal;
use crate::float::{Dyadic, Grid};
use crate::limbs::{Halt, Hook, Outcome, UNSTOPPED};
use crate::literal::powers::{log10_of_power_of_two, power_of_ten};
use crate::{Integer, Result, Rounding};

/// The place of a value among its neighbours.
#[derive(Clone, Copy)]
pub(super) struct Spacing {
    /// `q`.
    pub(super) step: i64,
    /// Whether the lower neighbour is half a step away.
    pub(super) narrow_below: bool,
}

/// The scaled interval, counted from the floor `s` of the scaled value.
struct Candidates {
    least: i64,
    greatest: i64,
    /// 0 or 1.
    nearest: i64,
}

impl Candidates {
    /// What to add to `s`. `last_digit` is `None` for a one-digit `s`, which 10 is no shorter than.
    #[inline]
    fn choose(&self, last_digit: Option<i64>) -> i64 {
        let nearest = self.nearest.max(self.least).min(self.greatest);
        let Some(digit) = last_digit else { return nearest };
        let ten = if -digit >= self.least { -digit } else { 10 - digit };
        if ten <= self.greatest { ten } else { nearest }
    }
}

/// The shortest decimal that rounds to `x` on `grid`. `x` is not zero, and counted in steps.
#[inline]
pub(super) fn shortest_on_grid(x: Dyadic, grid: Grid) -> Decimal {
    let narrow_below = x.significand == 1 << (grid.precision - 1) && x.exponent > grid.min_quantum;
    let spacing = Spacing { step: x.exponent, narrow_below };
    match u64::try_from(x.significand) {
        Ok(word) => spacing.shortest_of_word(word),
        Err(_) => spacing.shortest(&x.significand.into()),
    }
}

/// The bits after the point in the word path's fixed-point numbers.
const POINT: u32 = 56;

impl Spacing {
    /// A tie goes to the even significand. Below a power of two that is the power, even at width 1.
    #[inline]
    fn closed_ends(self, even: bool) -> (bool, bool) {
        (even | self.narrow_below, even)
    }

    /// For a step within the range of a float format.
    fn shortest(self, significand: &Integer) -> Decimal {
        self.try_shortest(significand, UNSTOPPED).expect("a float has few digits")
    }

    pub(super) fn try_shortest(self, significand: &Integer, hook: Hook) -> Result<Decimal> {
        let (digits, k) = self.shortest_digits(significand, hook).map_err(Halt::into_error)?;
        Decimal::new(&digits, k, hook)
    }

    fn shortest_digits(self, significand: &Integer, hook: Hook) -> Outcome<(Integer, i64)> {
        let k = log10_of_power_of_two(self.step, self.narrow_below);
        // A quarter of a step, scaled, is 2^(q − 2 − k) · 5^−k.
        let power = |twos: i64, fives: i64| {
            Integer::from(5)
                .try_pow(fives.max(0).unsigned_abs(), hook)?
                .try_shl(twos.max(0).unsigned_abs())
        };
        let twos = self.step - 2 - k;
        let (quarter, one) = (power(twos, -k)?, power(-twos, k)?);
        let (floor, rest) =
            (significand << 2u64).try_mul(&quarter, hook)?.try_div_rem(&one, hook)?;
        let floor_of = |x: Integer, closed: bool| {
            let (quotient, rest) = x.div_mod(&one);
            quotient.to_i64().expect("the interval is shorter than 10")
                - i64::from(rest.is_zero() && !closed)
        };
        let (low_closed, high_closed) = self.closed_ends(significand.is_even());
        let half = (&rest << 1u64).cmp(&one);
        let candidates = Candidates {
            least: -floor_of((&quarter << u64::from(!self.narrow_below)) - &rest, low_closed),
            greatest: floor_of((&quarter << 1u64) + &rest, high_closed),
            nearest: Rounding::HalfEven.rounds_away(false, floor.is_odd(), half).into(),
        };
        let last_digit = (&floor % 10u64).to_i64().filter(|_| floor >= Integer::from(10));
        Ok((floor + candidates.choose(last_digit), k))
    }

    #[inline]
    pub(super) fn shortest_of_word(self, significand: u64) -> Decimal {
        self.shortest_in_words(significand).unwrap_or_else(|| self.shortest(&significand.into()))
    }

    /// The same, if 128 bits of `10^-k` can tell.
    #[inline]
    fn shortest_in_words(self, significand: u64) -> Option<Decimal> {
        let k = log10_of_power_of_two(self.step, self.narrow_below);
        let (power, exponent) = power_of_ten(-k)?;
        // The scaled step is below 14, so the shift is from 68 to 71 and the value below 2^68.
        let shift = (-(exponent + self.step)) as u32 - POINT;
        let c = u128::from(significand);
        let value = (c * (power >> 64) + ((c * u128::from(power as u64)) >> 64)) >> (shift - 64);
        let half_step = ((power >> 64) as u64 >> (shift - 63)) as i64;
        let (floor, rest) = (value >> POINT, value as i64 & ((1 << POINT) - 1));

        // The true ends and twice the true value are multiples of 2^(q − 2 − k) · 5^−k.
        let coarse = k <= 20 && k + 2 - self.step <= 48;
        let (low_closed, high_closed) = self.closed_ends(significand.is_multiple_of(2));
        let (below, low_exact) =
            settle((half_step >> u32::from(self.narrow_below)) - rest, coarse)?;
        let (above, high_exact) = settle(half_step + rest, coarse)?;
        let (halves, tie) = settle(2 * rest, coarse)?;
        let candidates = Candidates {
            least: i64::from(low_exact & !low_closed) - below,
            greatest: above - i64::from(high_exact & !high_closed),
            nearest: i64::from(halves > i64::from(tie & floor.is_multiple_of(2))),
        };
        // `floor` may be one short of an integer value, which is then the nearest all the same.
        let last_digit = u64::try_from(floor).map_or_else(|_| floor % 10, |low| (low % 10).into());
        let last_digit = (floor >= 10).then_some(last_digit as i64);
        Some(Decimal::of_words(floor.wrapping_add_signed(candidates.choose(last_digit).into()), k))
    }
}

/// The floor of a number that lies within 4 units of the fixed-point `x`, and whether the number is
/// an integer. That near to an integer only a `coarse` one, whose denominator is at most 2^48, is
/// settled: it is the integer.
#[inline]
fn settle(x: i64, coarse: bool) -> Option<(i64, bool)> {
    const ERROR: i64 = 4;
    let near = (x + ERROR) & ((1 << POINT) - 1) <= 2 * ERROR;
    (coarse | !near).then_some(((x + ERROR) >> POINT, near))
}

#[cfg(test)]
mod tests {
    use quickcheck::{Arbitrary, Gen};

    use super::*;

    #[test]
    fn words_agree_with_exact_arithmetic_and_seldom_give_up() {
        let mut random = Gen::from_size_and_seed(100, 2);
        let mut next = || u64::arbitrary(&mut random);
        let mut gave_up = 0;
        for round in 0..40_000 {
            let width = 1 + next() % 64;
            let bits = if round % 3 == 0 { next() << (next() % 64) } else { next() };
            let significand = (bits | 1 << 63) >> (64 - width);
            let reach = if round % 2 == 0 { 1200 } else { 90 };
            let step = (next() % (2 * reach)) as i64 - reach as i64;
            let spacing = Spacing { step, narrow_below: significand.is_power_of_two() };
            match spacing.shortest_in_words(significand) {
                None => gave_up += 1,
                Some(fast) => {
                    assert_eq!(fast, spacing.shortest(&significand.into()), "{significand} {step}");
                }
            }
        }
        assert!(gave_up < 200, "{gave_up} of 40000 needed exact arithmetic");
    }
}
