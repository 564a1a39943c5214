//! Bounds on the work that one call may do, and a way to stop it early.

#[cfg(any(feature = "scheme", feature = "lang"))]
mod budget;
mod cancel;
#[cfg(feature = "real")]
pub(crate) mod cost;
#[cfg(feature = "std")]
mod deadline;
#[cfg(feature = "real")]
mod room;
#[cfg(feature = "real")]
mod tally;

use alloc::format;
use core::fmt::Display;

#[cfg(any(feature = "scheme", feature = "lang"))]
pub(crate) use self::budget::Budget;
pub use self::cancel::Cancel;
#[cfg(feature = "std")]
use self::deadline::Deadline;
#[cfg(feature = "real")]
pub(crate) use self::room::make_room;
#[cfg(feature = "real")]
pub use self::tally::Tally;
#[cfg(doc)]
use crate::ErrorKind;
use crate::{Error, Limit, Result};

/// How much work a call may do before it gives a [`Limit`](ErrorKind::Limit) error.
///
/// ```
/// use numtower::{ErrorKind, Limits, Rational};
///
/// let limits = Limits::new().with_max_bits(64);
/// let error = Rational::from(10).pow_within(&20.into(), &limits).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Limit);
/// ```
#[derive(Clone, Debug)]
pub struct Limits {
    max_bits: u64,
    max_extra_bits: u64,
    max_nesting: usize,
    max_depth: usize,
    max_steps: u64,
    max_memory: usize,
    gauge: Option<fn() -> usize>,
    cancel: Option<Cancel>,
    #[cfg(feature = "std")]
    deadline: Option<Deadline>,
    #[cfg(feature = "real")]
    tally: Option<Tally>,
}

impl Limits {
    /// The default limits.
    pub const fn new() -> Self {
        Self {
            max_bits: 1 << 26,
            max_extra_bits: 1 << 17,
            max_nesting: 10_000,
            max_depth: 4_000_000,
            max_steps: 200_000_000,
            max_memory: 1 << 30,
            gauge: None,
            cancel: None,
            #[cfg(feature = "std")]
            deadline: None,
            #[cfg(feature = "real")]
            tally: None,
        }
    }

    /// The most bits in the numerator or the denominator of an exact result. The default is 2^26,
    /// about 20 million decimal digits.
    pub const fn max_bits(&self) -> u64 {
        self.max_bits
    }

    /// Sets [`max_bits`](Self::max_bits), to no less than 64 and no more than 2^48: machine words
    /// are never refused, and sums of sizes never overflow.
    #[must_use]
    pub fn with_max_bits(mut self, bits: u64) -> Self {
        self.max_bits = bits.clamp(64, 1 << 48);
        self
    }

    /// The most extra precision spent on one sign, floor or comparison of an exact real, before it
    /// is [`Undecided`](ErrorKind::Undecided). The default is 2^17 bits.
    pub const fn max_extra_bits(&self) -> u64 {
        self.max_extra_bits
    }

    /// Sets [`max_extra_bits`](Self::max_extra_bits), to no more than 2^48.
    #[must_use]
    pub fn with_max_extra_bits(mut self, bits: u64) -> Self {
        self.max_extra_bits = bits.min(1 << 48);
        self
    }

    /// How deep source text may nest. The default is 10,000.
    pub const fn max_nesting(&self) -> usize {
        self.max_nesting
    }

    /// Sets [`max_nesting`](Self::max_nesting).
    #[must_use]
    pub fn with_max_nesting(mut self, levels: usize) -> Self {
        self.max_nesting = levels;
        self
    }

    /// The most calls that an interpreter keeps waiting for a result. The default is 4,000,000.
    pub const fn max_depth(&self) -> usize {
        self.max_depth
    }

    /// Sets [`max_depth`](Self::max_depth).
    #[must_use]
    pub fn with_max_depth(mut self, calls: usize) -> Self {
        self.max_depth = calls;
        self
    }

    /// The most steps that an interpreter or a search spends on one question. The default is
    /// 200,000,000.
    ///
    /// Long arithmetic counts by its size. The count is the same on every machine, and bounds the
    /// time only roughly: a timeout does that.
    pub const fn max_steps(&self) -> u64 {
        self.max_steps
    }

    /// Sets [`max_steps`](Self::max_steps).
    #[must_use]
    pub fn with_max_steps(mut self, steps: u64) -> Self {
        self.max_steps = steps;
        self
    }

    /// The most bytes that a parser's tree, an interpreter's values or the solver's boxes may take.
    /// The default is 1 GiB.
    ///
    /// These are estimates, which miss scratch space and most of what an exact real refers to.
    /// A [gauge](Self::with_memory_gauge) misses nothing.
    pub const fn max_memory(&self) -> usize {
        self.max_memory
    }

    /// Sets [`max_memory`](Self::max_memory).
    #[must_use]
    pub fn with_max_memory(mut self, bytes: usize) -> Self {
        self.max_memory = bytes;
        self
    }

    /// Makes work stop once `bytes_in_use` gives a quarter more than [`max_memory`](Self::max_memory).
    /// The quarter is for garbage and spare capacity. It is called wherever work can be cancelled,
    /// so it must be quick, as the count of a counting allocator is.
    ///
    /// ```
    /// use numtower::{Limit, Limits};
    ///
    /// let limits = Limits::new().with_max_memory(1000).with_memory_gauge(|| 2000);
    /// assert_eq!(limits.check_cancel().unwrap_err().limit(), Some(Limit::Memory));
    /// ```
    #[must_use]
    pub fn with_memory_gauge(mut self, bytes_in_use: fn() -> usize) -> Self {
        self.gauge = Some(bytes_in_use);
        self
    }

    /// What the gauge reads, or 0 without one.
    #[cfg(feature = "scheme")]
    pub(crate) fn memory_in_use(&self) -> usize {
        self.gauge.map_or(0, |gauge| gauge())
    }

    /// Makes work under these limits stop once `cancel` is raised.
    #[must_use]
    pub fn with_cancel(mut self, cancel: Cancel) -> Self {
        self.cancel = Some(cancel);
        self
    }

    /// Makes work under these limits stop once `timeout` has passed. The time runs from this call,
    /// or from the last [`restart_timeout`](Self::restart_timeout), and clones share it.
    ///
    /// No thread is started: the work reads the clock between its steps, and in a run of cheap steps
    /// only at every 16th.
    ///
    /// ```
    /// use std::time::Duration;
    /// use numtower::{Integer, Limit, Limits};
    ///
    /// let limits = Limits::new().with_timeout(Duration::ZERO);
    /// let error = Integer::from(3).pow_within(&1_000_000.into(), &limits).unwrap_err();
    /// assert_eq!(error.limit(), Some(Limit::Time));
    /// ```
    ///
    /// # Panics
    /// On a target that has no clock, such as `wasm32-unknown-unknown`.
    #[cfg(feature = "std")]
    #[must_use]
    pub fn with_timeout(mut self, timeout: core::time::Duration) -> Self {
        self.deadline = Some(Deadline::after(timeout));
        self
    }

    /// Gives these limits and their clones the whole [timeout](Self::with_timeout) again, as a REPL
    /// does before each input.
    #[cfg(feature = "std")]
    pub fn restart_timeout(&self) {
        self.deadline.iter().for_each(Deadline::restart);
    }

    /// Makes questions about reals add their work to `tally`, and stop once it is past
    /// [`max_steps`](Self::max_steps). Without one, their work is not counted.
    #[cfg(feature = "real")]
    #[must_use]
    pub fn with_tally(mut self, tally: Tally) -> Self {
        self.tally = Some(tally);
        self
    }

    /// The tally that was [given](Self::with_tally), if any.
    #[cfg(feature = "real")]
    pub fn tally(&self) -> Option<&Tally> {
        self.tally.as_ref()
    }

    /// Refuses a result that needs `bits` bits, if that is too many or the work is cancelled.
    ///
    /// # Errors
    /// [`ErrorKind::Limit`].
    #[inline]
    pub fn check_bits(&self, bits: u64) -> Result<()> {
        if bits > self.max_bits {
            return Err(self.too_many_bits());
        }
        self.check_cancel()
    }

    /// Refuses source text that is nested `levels` deep, if that is too many.
    ///
    /// # Errors
    /// [`ErrorKind::Limit`].
    #[inline]
    pub fn check_nesting(&self, levels: usize) -> Result<()> {
        if levels > self.max_nesting {
            return Err(past(
                Limit::Nesting,
                "the text nests deeper than",
                self.max_nesting,
                "levels",
            ));
        }
        Ok(())
    }

    /// Refuses to keep `calls` calls waiting, if that is too many.
    ///
    /// # Errors
    /// [`ErrorKind::Limit`].
    #[inline]
    pub fn check_depth(&self, calls: usize) -> Result<()> {
        if calls > self.max_depth {
            return Err(past(
                Limit::Depth,
                "the recursion is deeper than",
                self.max_depth,
                "calls",
            ));
        }
        Ok(())
    }

    /// Refuses to hold `bytes` bytes, if that is too many.
    ///
    /// # Errors
    /// [`ErrorKind::Limit`].
    #[inline]
    pub fn check_memory(&self, bytes: usize) -> Result<()> {
        if bytes > self.max_memory {
            return Err(past(
                Limit::Memory,
                "the work takes more than",
                self.max_memory,
                "bytes of memory",
            ));
        }
        Ok(())
    }

    /// Stops a parser whose output takes `bytes`. A short text is read under any limit on memory.
    #[cfg(feature = "real")]
    #[inline]
    pub(crate) fn check_parsed(&self, bytes: usize) -> Result<()> {
        const SHORT: usize = 1 << 20;
        if bytes <= SHORT {
            return Ok(());
        }
        self.check_memory(bytes - SHORT).and_then(|()| self.check_cancel())
    }

    /// Stops work that has taken `steps` steps, if that is too many or the work is cancelled.
    ///
    /// # Errors
    /// [`ErrorKind::Limit`].
    #[inline]
    pub fn check_steps(&self, steps: u64) -> Result<()> {
        if steps > self.max_steps {
            return Err(past(Limit::Steps, "the work takes more than", self.max_steps, "steps"));
        }
        self.check_cancel()
    }

    /// Stops work that has been cancelled or is past its timeout or its gauge of memory. Long
    /// computations call this between their steps.
    ///
    /// # Errors
    /// [`ErrorKind::Limit`].
    #[inline]
    pub fn check_cancel(&self) -> Result<()> {
        self.interruption().map_or(Ok(()), |limit| Err(Error::interrupted(limit)))
    }

    /// Why work must stop now, wherever it is.
    #[inline]
    pub(crate) fn interruption(&self) -> Option<Limit> {
        if self.cancel.as_ref().is_some_and(Cancel::is_raised) {
            return Some(Limit::Cancelled);
        }
        #[cfg(feature = "std")]
        if self.deadline.as_ref().is_some_and(Deadline::has_passed) {
            return Some(Limit::Time);
        }
        let is_over =
            |gauge: fn() -> usize| gauge() > self.max_memory.saturating_add(self.max_memory / 4);
        self.gauge.is_some_and(is_over).then_some(Limit::Memory)
    }

    #[cold]
    pub(crate) fn too_many_bits(&self) -> Error {
        past(Limit::Bits, "the exact result needs more than", self.max_bits, "bits")
    }
}

#[cold]
fn past(limit: Limit, what: &str, most: impl Display, unit: &str) -> Error {
    Error::at_limit(limit, format!("{what} {most} {unit}"))
}

impl Default for Limits {
    fn default() -> Self {
        Self::new()
    }
}
