//! Between the algebra and [`Real`].

use std::sync::Mutex;

use super::cell::{indeterminate, not_refining};
use super::{Digit, Matrix, Sign, SignedDigits, Tensor, Vector};
use crate::limbs::Halt;
use crate::real::Real;
use crate::real::ball::Ball;
use crate::real::engine::{Fault, Source, Value};
use crate::real::kernel::Work;
use crate::real::node::lock;
use crate::real::signs::Signs;
use crate::real::sources::{most_steps, value_between};
use crate::{Error, Integer, Limits, Rational, Result};

impl Matrix {
    /// The value at any real. `∞` is a division by zero.
    pub fn apply(&self, x: &Real) -> Real {
        let [above, below] = [0, 1].map(|row| self.row_at(row, x));
        above / below
    }

    fn row_at(&self, row: usize, x: &Real) -> Real {
        x * self.0[0].0[row].clone() + self.0[1].0[row].clone()
    }
}

impl Tensor {
    /// The value at any two reals. `∞` is a division by zero.
    pub fn apply(&self, x: &Real, y: &Real) -> Real {
        let [far, near] = self.matrices();
        let [above, below] = [0, 1].map(|row| x * far.row_at(row, y) + near.row_at(row, y));
        above / below
    }
}

impl Real {
    /// The infinite product `M₀(M₁(…))`, where every factor after the first must
    /// [refine](Matrix::is_refining). The factors are multiplied as a balanced tree.
    ///
    /// One that does not refine is a `Domain` error. If the intervals stop narrowing, the real is as
    /// [`between`](Self::between) the last ends. `factor` must not ask about the real that it defines.
    ///
    /// ```
    /// use numtower::Real;
    /// use numtower::real::lft::Matrix;
    ///
    /// let e = Real::from_product(|n| Matrix::from_rows([2 * n + 2, 2 * n + 1], [2 * n + 1, 2 * n]));
    /// assert_eq!(format!("{e:.10}"), "2.7182818285");
    /// ```
    pub fn from_product(factor: impl Fn(u64) -> Matrix + Send + Sync + 'static) -> Self {
        Self::from_source(Product { factor, start: Mutex::new((0, Matrix::identity())) })
    }

    /// `a₀ + b₀/(a₁ + b₁/(a₂ + …))`, where `term(n)` is `(aₙ, bₙ)`. Only the first pair may be
    /// negative. It is the [product](Self::from_product) of [`Matrix::from_fraction_term`].
    ///
    /// ```
    /// let four_over_pi = numtower::Real::from_continued_fraction(|n| (2 * n + 1, (n + 1) * (n + 1)));
    /// assert_eq!(format!("{:.10}", 4 / four_over_pi), "3.1415926536");
    /// ```
    pub fn from_continued_fraction<T: Into<Integer>>(
        term: impl Fn(u64) -> (T, T) + Send + Sync + 'static,
    ) -> Self {
        Self::from_product(move |n| {
            let (a, b) = term(n);
            Matrix::from_fraction_term(a, b)
        })
    }

    /// A sign matrix and `count` digit matrices whose interval holds the value. There are several
    /// such, and no boundary makes this `Undecided`.
    ///
    /// # Errors
    /// Those of [every question](Self#errors).
    pub fn signed_digits(&self, count: usize, limits: &Limits) -> Result<SignedDigits> {
        limits.check_bits(count as u64)?;
        let sign = match self.compare_within(&0.into(), 1, limits)? as i32 {
            1 => Sign::Positive,
            -1 => Sign::Negative,
            _ => Sign::Zero,
        };
        // The digits put z, which lies in [−1, 1], within 2^−count of c / 2^count.
        let z = (&Sign::Zero.matrix() * &sign.matrix().inverse()).apply(self);
        let (low, high) = z.narrowed(count as u64 + 1, limits)?;
        let unit = Integer::ONE << count;
        let c = ((low + high) * Rational::from(unit.clone()) / 2u8).round();
        let (one, size) =
            (if c.is_negative() { Digit::Minus } else { Digit::Plus }, c.abs().min(unit - 1u8));
        let digit = |place| if size.bit(place) { one } else { Digit::Zero };
        Ok(SignedDigits { sign, digits: (0..count as u64).rev().map(digit).collect() })
    }
}

struct Product<F> {
    factor: F,
    /// How many factors have been multiplied, and their product.
    start: Mutex<(u64, Matrix)>,
}

/// The value lies between the two columns of any start of the product, if `∞` does not.
impl<F: Fn(u64) -> Matrix + Send + Sync> Source for Product<F> {
    fn evaluate(&self, work: Work) -> Result<Value, Fault> {
        let (count, product) = &mut *lock(&self.start);
        let times = |a: &Matrix, b: &Matrix| a.try_mul(b, work.limits).map_err(Halt::into_error);
        let mut factor = |n| {
            let factor = (self.factor)(n);
            work.limits.check_cancel()?;
            if n == 0 || factor.is_refining() { Ok(factor) } else { Err(not_refining(n)) }
        };
        loop {
            let value = bounded_value(product, work)?;
            let gained = match value {
                Some(value) if value.blur.is_none() || *count >= most_steps(work.bits) => {
                    return Ok(value);
                }
                None if *count >= most_steps(work.bits) => return Err(Error::too_wide().into()),
                _ => value.map_or(1, |value| value.ball.accuracy().max(1)),
            };
            // Guess that the bits keep coming at the same rate, but at most double the length.
            let share = ((work.bits - gained) as f64 / gained as f64 + 0.02).clamp(0.02, 1.0);
            let end = *count + 8 + (*count as f64 * share) as u64;
            work.limits.check_bits(product.bits())?;
            *product = times(product, &Matrix::tree(*count..end, &mut factor, &times)?)?;
            *count = end;
        }
    }
}

fn bounded_value(product: &Matrix, work: Work) -> Result<Option<Value>> {
    // A zero column stands for no point, and leaves the map a constant.
    let ends = match product.columns() {
        [p, q] if p.is_zero() && q.is_zero() => return Err(indeterminate()),
        [p, q] if p.is_zero() => [q, q],
        [p, q] if q.is_zero() => [p, p],
        [p, q] => [p, q],
    };
    if ends[0].0[1].sign() * ends[1].0[1].sign() <= 0 {
        return Ok(None);
    }
    let [p, q] = ends.map(|Vector([a, b])| Ball::from(a).div(&Ball::from(b), work.plus(16)));
    Ok(Some(value_between(&[p?, q?], Signs::ANY, work.bits)))
}
