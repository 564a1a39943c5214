//! Signs and comparisons.

use std::cmp::Ordering;

use crate::limbs::Halt;
use crate::real::Real;
use crate::real::engine::Search;
use crate::{Limits, Result};

impl Real {
    /// −1, 0 or 1.
    ///
    /// # Errors
    /// Those of [every question](Self#errors). A zero that cannot be proved is `Undecided`.
    pub fn sign(&self, limits: &Limits) -> Result<i32> {
        Search::new(self).sign("the value is zero", limits)
    }

    /// The order of the two.
    ///
    /// ```
    /// use numtower::{Limits, Real};
    ///
    /// let (pi, e) = (Real::pi(), Real::e());
    /// assert!(pi.pow(&e).compare(&e.pow(&pi), &Limits::new())?.is_lt());
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [every question](Self#errors). An equality that cannot be proved is `Undecided`.
    pub fn compare(&self, other: &Self, limits: &Limits) -> Result<Ordering> {
        if let (Some(x), Some(y)) = (self.rational(), other.rational()) {
            return x.try_cmp(y, limits).map_err(Halt::into_error);
        }
        Ok(Search::new(&(self - other)).sign("the two values are equal", limits)?.cmp(&0))
    }

    /// The order of the two, or `Equal` if they are within `2^−bits` of each other. `Less` and
    /// `Greater` are always true, and no equality makes this `Undecided`.
    ///
    /// # Errors
    /// Those of [every question](Self#errors).
    pub fn compare_within(&self, other: &Self, bits: u64, limits: &Limits) -> Result<Ordering> {
        // A ball that holds zero and has a radius below this is within the tolerance.
        let top = -2 - bits.min(1 << 48).cast_signed();
        let mut search = Search::new(&(self - other));
        loop {
            let value = search.value(limits)?;
            match value.signs.only() {
                Some(sign) => return Ok(sign.cmp(&0)),
                None if value.ball.radius().top() <= top => return Ok(Ordering::Equal),
                None => search.narrow(&value, top, limits)?,
            }
        }
    }
}
