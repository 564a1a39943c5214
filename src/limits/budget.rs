//! The count of one piece of work against its [`Limits`].

use super::{Limits, Tally};
use crate::Result;

/// The most steps between two looks at the tally, the clock, the gauge and the flag.
const STRIDE: u64 = 256;

/// An interpreter counts its steps here, in a plain word. Questions about reals are put with
/// [`limits`](Self::limits) and add theirs to the tally, and the two counts are merged at intervals.
pub(crate) struct Budget {
    /// They hold `tally`.
    limits: Limits,
    tally: Tally,
    steps: u64,
    /// How many of `steps` the tally has.
    shared: u64,
    /// The count at which the limits are next checked.
    due: u64,
}

impl Budget {
    /// Goes on from the tally of `limits`, if they have one.
    pub(crate) fn new(limits: &Limits) -> Self {
        let tally = limits.tally().cloned().unwrap_or_default();
        let (limits, steps) = (limits.clone().with_tally(tally.clone()), tally.steps());
        Self { limits, tally, steps, shared: steps, due: 0 }
    }

    pub(crate) fn limits(&self) -> &Limits {
        &self.limits
    }

    #[cfg(feature = "lang")]
    pub(crate) fn steps(&self) -> u64 {
        self.steps
    }

    /// Starts from zero, for the next piece of work under the same limits.
    #[cfg(feature = "scheme")]
    pub(crate) fn restart(&mut self) {
        self.tally.reset();
        (self.steps, self.shared, self.due) = (0, 0, 0);
    }

    /// Counts steps that the next [`charge`](Self::charge) will check.
    #[inline]
    pub(crate) fn count(&mut self, steps: u64) {
        self.steps = self.steps.saturating_add(steps);
    }

    #[inline]
    pub(crate) fn charge(&mut self, steps: u64) -> Result<()> {
        self.count(steps);
        if self.steps < self.due { Ok(()) } else { self.check() }
    }

    #[cold]
    fn check(&mut self) -> Result<()> {
        self.merge();
        self.limits.check_steps(self.steps)?;
        self.due = self.steps.saturating_add(STRIDE).min(self.limits.max_steps());
        Ok(())
    }

    /// Gives the tally the steps that it lacks, and takes those that others have added.
    pub(crate) fn merge(&mut self) {
        self.steps = self.tally.add(self.steps - self.shared);
        self.shared = self.steps;
    }
}

impl Drop for Budget {
    fn drop(&mut self) {
        self.merge();
    }
}
