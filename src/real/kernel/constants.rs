//! π, by the Chudnovskys' series, and the keeping of a constant at the highest precision asked for.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::series::Series;
use super::{GUARD_BITS, Work, table};
use crate::Integer;
use crate::Result;
use crate::real::ball::{Ball, Bound};

pub(super) struct Constant(Mutex<Option<Arc<Ball>>>);

static PI: Constant = Constant(Mutex::new(None));
pub(super) static E: Constant = Constant(Mutex::new(None));

impl Constant {
    fn kept(&self) -> MutexGuard<'_, Option<Arc<Ball>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The value, from `compute` unless enough of it is kept.
    pub(super) fn get(
        &self,
        work: Work,
        compute: impl FnOnce(Work) -> Result<Ball>,
    ) -> Result<Ball> {
        let kept = self.kept().clone();
        if let Some(value) = kept.filter(|value| value.accuracy() >= work.bits) {
            return Ok(value.rounded(work.bits));
        }
        // The extra bits serve the slightly longer requests that tend to follow.
        let value = Arc::new(compute(work.plus(8 * GUARD_BITS))?);
        self.kept().replace(Arc::clone(&value));
        Ok(value.rounded(work.bits))
    }
}

/// Frees what the process keeps between questions: the digits of π and e, and up to 20 MB of tables
/// that speed up a long run of elementary functions.
pub fn forget_constants() {
    *PI.kept() = None;
    *E.kept() = None;
    table::forget();
}

pub(in crate::real) fn pi(work: Work) -> Result<Ball> {
    PI.get(work, chudnovsky)
}

/// `π = 426880·√10005 / Σ (A + B·k) · Π_{j ≤ k} −(6j − 5)(2j − 1)(6j − 1) / (j³ · 640320³ / 24)`.
///
/// Each factor of the product is below `2^−47`, and the terms alternate and shrink, so the tail is
/// less than its first term, which is below `2^30 · (k + 1) · 2^(−47k)`.
fn chudnovsky(work: Work) -> Result<Ball> {
    const A: i64 = 13_591_409;
    const B: i64 = 545_140_134;
    const TWOS: i64 = 15;
    const ODD_PART: u64 = (640_320u64.pow(3) / 24) >> TWOS;
    let term = |j: i64| {
        let k = j.cast_unsigned();
        let above = Integer::from(5 - 6 * j) * (2 * k - 1) * (6 * k - 1);
        [above, Integer::from(j) * k * k * ODD_PART, Integer::from(B) * k + A]
    };
    let bits = work.bits;
    let count = bits / 47 + 1;
    let [sum, below] = Series { term, shift: TWOS }.sum(count, work)?;
    let tail = Bound::above(count.cast_unsigned() + 2, 30 - 47 * (count + 1)) * below.upper();
    let sum = sum.add(&below.mul(&A.into(), work)?, bits).widened(tail, bits);
    let root = Ball::from(10_005 * 426_880 * 426_880).sqrt(work)?;
    root.mul(&below, work)?.div(&sum, work)
}
