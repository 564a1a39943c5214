//! Two ways to sum a series: binary splitting for short terms, and rectangular splitting for a long
//! argument.

use super::{Work, leading_zeros};
use crate::Integer;
use crate::Result;
use crate::real::ball::Significand;
use crate::real::ball::{Ball, Bound};

/// The first terms of `Σ weight(k) · Π_{j ≤ k} above(j) / (below(j) · 2^shift)`, from `k = 1`.
///
/// Term `k` is the matrix `y ↦ above · (y + weight) / (below · 2^shift)`, and the sum is their
/// product, taken as a balanced tree.
pub(super) struct Series<F> {
    /// Gives `[above, below, weight]`.
    pub(super) term: F,
    pub(super) shift: i64,
}

/// A run of `n` terms as `y ↦ (above · y + sum) / (below · 2^(n · shift))`.
struct Run {
    above: Integer,
    below: Integer,
    sum: Integer,
}

impl<F: Fn(i64) -> [Integer; 3]> Series<F> {
    /// The sum of terms 1 to `count`, as an exact numerator and denominator.
    pub(super) fn sum(&self, count: i64, work: Work) -> Result<[Ball; 2]> {
        let run = self.run(1, count.max(1) + 1, false, work)?;
        Ok([Ball::exact(run.sum, -self.shift * count.max(1)), Ball::exact(run.below, 0)])
    }

    /// `above` is left out unless more terms follow.
    fn run(&self, start: i64, end: i64, is_followed: bool, work: Work) -> Result<Run> {
        if end - start == 1 {
            let [above, below, weight] = (self.term)(start);
            return Ok(Run { sum: &above * &weight, above, below });
        }
        work.limits.check_cancel()?;
        let middle = start.midpoint(end);
        let left = self.run(start, middle, true, work)?;
        let right = self.run(middle, end, is_followed, work)?;
        let early = work.product(&left.sum, &right.below)?.scaled(self.shift * (end - middle));
        Ok(Run {
            sum: early + work.product(&left.above, &right.sum)?,
            above: if is_followed {
                work.product(&left.above, &right.above)?
            } else {
                Integer::ZERO
            },
            below: work.product(&left.below, &right.below)?,
        })
    }
}

/// The least `n` with `2^(−n · zeros) / n! ≤ 2^−bits`, or a little more.
pub(super) fn taylor_terms(zeros: i64, bits: i64) -> i64 {
    let (mut count, mut gained) = (0, 0);
    while gained < bits {
        count += 1;
        gained += zeros + i64::from(i64::ilog2(count));
    }
    count
}

/// `Σ c(k)·y^k` for `|y| < 1/16`, where `c(0) = 1` and `ratio(k)` is `c(k + 1) / c(k) ≤ 1` as a
/// numerator and a denominator. `terms` says how many leave a tail that starts below `2^−bits`, when
/// `|y| < 2^−zeros`.
///
/// Smith's rectangular splitting takes about `2√n` long products for `n` terms. Horner's rule runs
/// over a table of `y^0 … y^m`, and multiplies by `y^m` once a block. Block `i` is worth under
/// `2^(−i·m·zeros)`, so it works with that many bits fewer.
///
/// In units of a block's last bit, a power is off by under 4 (3 from the table, 1 from cutting it),
/// and a division by under 1, so a term adds 5 to the error. Entering a block adds 7: 2 from the
/// product, and 4·16/15 from `y^m`. The tail adds 2. The slope in `y` is below 2.
fn power_series(
    y: &Ball,
    terms: impl FnOnce(i64, i64) -> i64,
    ratio: impl Fn(u64) -> [u64; 2],
    work: Work,
) -> Result<Ball> {
    let bits = work.bits.max(4) + 16;
    let zeros = (-y.upper().top()).min(bits);
    assert!(zeros >= 4, "the argument of a series is not small");
    let terms = terms(zeros, bits);
    let block = (terms / 2).isqrt().max(1);
    let powers = powers(fixed_point(y, bits), block, work.at(bits))?;

    // The sum so far is `sum / divisor`, which saves all divisions but one for each word of divisors.
    let (mut sum, mut divisor) = (Integer::ZERO, 1u64);
    for first in (0..(terms + block - 1) / block).rev().map(|index| index * block) {
        work.limits.check_cancel()?;
        let cut = (first * zeros).min(bits);
        let shift = bits - ((first + block) * zeros).min(bits);
        sum = work.high_product(&sum, &powers[block as usize].scaled(-cut), shift)?;
        for k in (first..terms.min(first + block)).rev() {
            let [above, below] = ratio(k.cast_unsigned());
            divisor = match divisor.checked_mul(below) {
                Some(product) => product,
                None => {
                    sum /= divisor;
                    below
                }
            };
            if above != 1 {
                sum *= above;
            }
            sum += powers[(k - first) as usize].scaled(-cut) * divisor;
        }
    }
    let error = y.radius().scaled(1) + Bound::above(12 * terms.cast_unsigned() + 3, -bits);
    Ok(Ball::new(sum / divisor, -bits, error, bits))
}

/// `Σ y^k / k!`, which is `e^y`.
pub(super) fn exponential(y: &Ball, work: Work) -> Result<Ball> {
    power_series(y, taylor_terms, |k| [1, k + 1], work)
}

/// `Σ 2·y^k / (2k + 2)!`, which is `2·(cosh x − 1) / x²` at `y = x²`.
pub(super) fn versine_ratio(y: &Ball, work: Work) -> Result<Ball> {
    let terms = |zeros, bits| taylor_terms(zeros / 2, bits) / 2 + 1;
    power_series(y, terms, |k| [1, (2 * k + 3) * (2 * k + 4)], work)
}

/// The midpoint times `2^bits`, cut to an integer.
pub(super) fn fixed_point(x: &Ball, bits: i64) -> Integer {
    let (significand, exponent) = x.parts();
    significand.scaled(exponent + bits)
}

/// `y^0` to `y^last` in fixed point. An error of `e` in the factors leaves `2 + 2e/16`, so under 3.
fn powers(y: Integer, last: i64, work: Work) -> Result<Vec<Integer>> {
    let mut powers = vec![Integer::ONE.scaled(work.bits), y];
    for k in 2..=last as usize {
        work.limits.check_cancel()?;
        // Squares are cheaper than products.
        powers.push(work.high_product(&powers[k / 2], &powers[k - k / 2], work.bits)?);
    }
    Ok(powers)
}

/// `atanh z`, or with `alternating` `atan z`, for `|z| < 1/8`: `z · Σ (±z²)^k / (2k + 1)`.
pub(super) fn arctangent(z: &Ball, alternating: bool, work: Work) -> Result<Ball> {
    let square =
        z.square(work.at((work.bits - 2 * leading_zeros(z)).max(32)))?.negated_if(alternating);
    let ratio =
        power_series(&square, |zeros, bits| bits / zeros + 1, |k| [2 * k + 1, 2 * k + 3], work)?;
    z.mul(&ratio, work)
}
